"""Every exercise in the bank, and the notebooks generated from it.

Choose one lesson's tests with ``-k lecture03`` or ``-k labA``. RCOMP_SEEDS draws more variants.
"""

import math
import os
import random
import re
import symtable
from functools import cache
from string import ascii_lowercase

import pytest

import rcomp_lib as rc
from rcomp_lib.course import content, sync
from rcomp_lib.course.exercises import bank
from rcomp_lib.course.exercises.cells import marked_id
from rcomp_lib.course.exercises.practising import varies
from rcomp_lib.course.exercises.slips import outcome_of
from rcomp_lib.course.exercises.soundness import accepted_slips, impossibilities
from rcomp_lib.course.study.property_tables import REFRIGERANTS

SEEDS = int(os.environ.get("RCOMP_SEEDS", 36))
BEYOND_HAND_WORK = re.compile(
    r"rc\.(\w*balance\w*|\w+_map|calibrate|Capillary|CentrifugalStage|simulate_cylinder"
    r"|household_compressor|paper_case|part_load|residential_scroll|scroll_efficiencies)\("
    r"|np\.(polyfit|linalg|argm)|scipy"
)
FIXED_UNIT = re.compile(
    r"\d[ \u00a0]?(°[CF]|K|[kM]?Pa|m?bar[ga]?|psi[ag]?|[µcm]?m[²³]?|L|k?g|[kM]?J|N|ft[²³]?|lbm?"
    r"|Btu|tons?)(?![\w^])|\b(kilogram|kilojoule|cubic (metre|foot)|kelvin|litre|per pound)s?\b"
)


def label(lesson):
    return f"lecture{lesson:02d}" if isinstance(lesson, int) else f"lab{lesson}"


def each(names):
    return pytest.mark.parametrize(
        "name", names, ids=lambda name: f"{label(content.lesson_of(name))}-{name}"
    )


NUMERIC = [name for name in bank.exercise_ids() if bank.find_exercise(name).answers]
each_lesson = pytest.mark.parametrize("lesson", content.lessons(), ids=label)
each_lecture = pytest.mark.parametrize("lesson", content.lectures(), ids=label)


@cache
def variants(name):
    """The book's numbers, then corners of the ranges and random draws, two to one."""
    exercise, chance = bank.find_exercise(name), random.Random(0)
    options = {key: given.options() for key, given in exercise.givens.items()}
    ends = {
        key: every if exercise.givens[key].choices else [every[0], every[-1]]
        for key, every in options.items()
    }
    drawn = {}
    for seed in range(max(2, SEEDS // 50) if exercise.slow else SEEDS):
        pool = options if seed % 3 == 2 else ends
        givens = {key: chance.choice(pool[key]) for key in pool}
        drawn[tuple(givens.values())] = exercise.with_givens(givens)
    return [exercise, *drawn.values()]


def refuse(name, find_faults):
    faulty = [(variant, found) for variant in variants(name) if (found := find_faults(variant))]
    if faulty:
        first, found = faulty[0]
        numbers = ", ".join(f"{key} = {given.text}" for key, given in first.givens.items())
        where = "the book's numbers" if first is variants(name)[0] else numbers
        share = f"{len(faulty)} of {len(variants(name))}"
        pytest.fail(f"{name}, in {share}: {'; '.join(found)}, for {where}")


@each(NUMERIC + bank.turn_ids())
def test_the_check_tells_right_from_wrong_and_names_each_declared_slip(name):
    exercise = bank.find_exercise(name)
    right = exercise.solve()
    assert rc.check(name, **right)
    for key, answer in exercise.answers.items():
        assert not rc.check(name, **right | {key: right[key] + 1.5 * answer.margin(right[key])})
    for slip in exercise.slips:
        told = repr(rc.check(name, **outcome_of(slip, exercise)))
        assert slip.message in told, f"{name}: never says {slip.message!r}"


@each(NUMERIC)
def test_it_declares_the_omission_of_the_effect_that_it_is_about(name):
    assert any(slip.omits for slip in bank.find_exercise(name).slips), f"{name}: no slip has omits"


@each(NUMERIC + bank.turn_ids())
def test_no_declared_slip_is_accepted_in_any_variant(name):
    refuse(name, accepted_slips)


@each(NUMERIC + bank.turn_ids())
def test_every_variant_is_physically_possible(name):
    exercise = bank.find_exercise(name)
    measured = content.lesson_of(name) in content.laboratories()
    assert varies(exercise) or exercise.is_turn or measured, f"{name}: no given varies"
    book = exercise.solve()

    def wrong_signs(variant):
        solved = variant.solve().items()
        return [f"{k} is {v}" for k, v in solved if not (math.isfinite(v) and v * book[k] > 0)]

    refuse(name, lambda variant: wrong_signs(variant) + impossibilities(variant))


@each(bank.exercise_ids())
def test_it_says_whether_it_needs_python(name):
    exercise = bank.find_exercise(name)
    code = "\n".join(step.source for step in exercise.steps if step.kind == "code")
    if found := BEYOND_HAND_WORK.search(code):
        decided = exercise.slow or exercise.python is not None
        assert decided, f"{name} uses {found[0]}: set python = true or false"


@each(bank.exercise_ids() + bank.turn_ids())
def test_the_look_up_has_the_refrigerants_of_work_done_by_hand(name):
    exercise = bank.find_exercise(name)
    code = "\n".join(step.source for step in exercise.steps if step.kind == "code")
    words = [option.text for given in exercise.givens.values() for option in given.options()]
    names = re.findall(r"\bR\d\d+[a-zA-Z]*", " ".join([*re.findall(r'"R\d.*?"', code), *words]))
    looks_up = re.search(r"rc\.(state|dew_point|bubble_point|OperatingPoint)", code)
    lacking = set(names) - {known.partition("(")[0] for known in REFRIGERANTS}
    assert exercise.needs_python or not (looks_up and lacking), f"{name}: no table of {lacking}"


@each(bank.exercise_ids())
def test_its_words_hold_in_either_system_of_units(name):
    exercise = bank.find_exercise(name)
    labels = [answer.label for answer in exercise.answers.values()]
    found = FIXED_UNIT.search("\n".join([exercise.template, *labels, *exercise.written.values()]))
    assert exercise.fixed_units or not found, f"{name}: {found[0]!r} would not be converted"


@each_lesson
def test_the_notebooks_are_what_rcomp_sync_writes(lesson):
    path = content.lessons()[lesson]
    assert sync.read_notebook(path).cells == sync.fresh_lecture(path).cells
    stored = sync.read_notebook(sync.solution_path(path))
    assert [c.source for c in stored.cells] == [c.source for c in sync.fresh_solutions(path).cells]
    assert any(cell.get("outputs") for cell in stored.cells)


def assigned(source):
    """The names that a cell sets outside any function or comprehension."""
    code = re.sub(r"(?m)^[%!].*", "", source)
    symbols = symtable.symtable(code, "cell", "exec").get_symbols()
    return {symbol.get_name() for symbol in symbols if symbol.is_assigned() or symbol.is_imported()}


@each_lesson
def test_three_steps_or_more_are_placed_in_order_and_disturb_nothing(lesson):
    cells = sync.read_notebook(content.lessons()[lesson]).cells
    ids = bank.turn_ids(lesson)
    placed = [name for name in map(marked_id, cells) if name]
    assert len(ids if lesson in content.lectures() else placed) >= 3, "fewer than three steps"
    assert ids == [f"{lesson}.{letter}" for letter in ascii_lowercase[: len(ids)]]
    assert [name for name in placed if name[-1].isalpha()] == ids
    assert len(set(placed)) == len(placed)
    own = [c.source for c in cells if c.cell_type == "code" and "rcomp" not in c.metadata]
    taken = set().union(*map(assigned, own))
    for turn in map(bank.find_exercise, ids):
        assert turn.answers and not turn.needs_python
        assert not assigned(turn.start) & taken, f"{turn.id} overwrites the lecture's variable"
        assert not turn.start or set(turn.answers) <= assigned(turn.start)


@each_lecture
def test_a_lecture_has_its_exercises_and_questions(lesson):
    ids = bank.exercise_ids(lesson)
    assert len(ids) >= 6
    assert ids == [f"{lesson}.{index + 1}" for index in range(len(ids))]
    assert {"drill", "design"} <= {bank.find_exercise(name).difficulty for name in ids}
    questions = bank.questions(lesson)
    assert len(questions) >= 3
    places = [[option.right for option in question.options].index(True) for question in questions]
    assert max(map(places.count, places)) <= len(places) / 2, "one letter is right too often"
    for question in questions:
        assert sum(option.right for option in question.options) == 1
        assert all(option.feedback and "$" not in option.text for option in question.options)
