"""Every exercise in the bank, and the notebooks generated from it."""

import math
import random

import pytest

import rcomp_lib as rc
from rcomp_lib.course import content, sync
from rcomp_lib.course.exercises import bank
from rcomp_lib.course.exercises.slips import likely_slips

NUMERIC = [name for name in bank.exercise_ids() if bank.find_exercise(name).answers]
each_exercise = pytest.mark.parametrize("name", NUMERIC, ids=lambda name: f"ex{name}")
each_lecture = pytest.mark.parametrize("number", content.lectures(), ids="lecture{:02d}".format)


@each_exercise
def test_the_check_tells_right_from_wrong_and_explains_each_listed_slip(name):
    exercise = bank.find_exercise(name)
    right = exercise.solve()
    assert rc.check(name, **right)
    for key, answer in exercise.answers.items():
        assert not rc.check(name, **right | {key: right[key] + 1.5 * answer.margin(right[key])})
    told = {slip.message for slips in likely_slips(exercise).values() for slip in slips}
    assert {slip.message for slip in exercise.slips} <= told


@each_exercise
def test_it_can_be_solved_at_the_ends_of_its_ranges(name):
    exercise, chance = bank.find_exercise(name), random.Random(0)
    ends = {key: given.options() for key, given in exercise.givens.items()}
    assert any(len(options) > 1 for options in ends.values()), "no given varies"
    book = exercise.solve()
    for _ in range(2 if exercise.slow else 24):
        corner = {
            key: chance.choice(
                options if exercise.givens[key].choices else [options[0], options[-1]]
            )
            for key, options in ends.items()
        }
        for key, value in exercise.with_givens(corner).solve().items():
            assert math.isfinite(value) and value * book[key] > 0, (key, value, corner)


@each_lecture
def test_the_notebooks_are_what_rcomp_sync_writes(number):
    path = content.lectures()[number]
    assert sync.read_notebook(path).cells == sync.fresh_lecture(path).cells
    stored = sync.read_notebook(sync.solution_path(path))
    assert [c.source for c in stored.cells] == [c.source for c in sync.fresh_solutions(path).cells]
    assert any(cell.get("outputs") for cell in stored.cells)


@each_lecture
def test_a_lecture_has_its_exercises_and_questions(number):
    ids = bank.exercise_ids(number)
    assert len(ids) >= 6
    assert ids == [f"{number}.{index + 1}" for index in range(len(ids))]
    assert {"drill", "design"} <= {bank.find_exercise(name).difficulty for name in ids}
    questions = bank.questions(number)
    assert len(questions) >= 3
    for question in questions:
        assert sum(option.right for option in question.options) == 1
        assert all(option.feedback and "$" not in option.text for option in question.options)
