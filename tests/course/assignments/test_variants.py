"""Every exercise in the bank as students get it, and how the numbers are dealt."""

import itertools
import json
import warnings

import pytest
from classroom import OWN_EXERCISE

from rcomp_lib import InputError, si
from rcomp_lib.course import content
from rcomp_lib.course.assignments.reader import assignment_from
from rcomp_lib.course.assignments.systems import answer_in, givens_in
from rcomp_lib.course.assignments.variants import Dealer, draw, options_in
from rcomp_lib.course.exercises import bank, soundness
from rcomp_lib.course.exercises.model import Answer, Given
from rcomp_lib.course.exercises.reader import parse_exercise
from rcomp_lib.results import describe

each_exercise = pytest.mark.parametrize("name", bank.exercise_ids(), ids="ex{}".format)
# Seeds in the exercise's own units, and in each system that changes its numbers.
SEEDS, SEEDS_IF_SLOW = (300, 60), (2, 1)


def task_of(name, folder=None):
    return assignment_from({"exercises": [name]}, folder or content.ROOT).tasks[0]


@each_exercise
def test_it_is_solvable_for_every_seed_without_a_second_draw(name):
    exercise = bank.find_exercise(name)
    book, as_written = exercise.solve(), options_in("", exercise)
    own, converted = SEEDS_IF_SLOW if exercise.slow else SEEDS
    solved = set()
    for units, seeds in (("", own), ("SI", converted), ("IP", converted)):
        options = options_in(units, exercise) if units else as_written
        for seed in range(seeds):
            givens = draw(options, "secret", seed, name)
            if (numbers := tuple(given.text for given in givens.values())) in solved:
                continue
            solved.add(numbers)
            with warnings.catch_warnings(action="error"):
                answers = (variant := exercise.with_givens(givens)).solve()
            assert not soundness.impossibilities(variant), numbers
            for key, value in answers.items():
                assert 0 < value / book[key] < float("inf"), (key, value, numbers)


@each_exercise
def test_the_text_kept_in_a_key_gives_the_answers_printed_in_the_book(name):
    task = task_of(name)
    kept = parse_exercise(name, task.source)
    answers = kept.with_givens(givens_in("", kept)).solve()
    lecture = content.lessons()[content.lesson_of(name)]
    cells = json.loads((content.ROOT / "solutions" / lecture.name).read_bytes())["cells"]
    printed = [
        line.strip()
        for cell in cells
        if "".join(cell["source"]).startswith(f"# The answers to exercise {name}\n")
        for line in cell["outputs"][0]["text"]
    ]
    assert printed == [
        f"{a.label}: {describe(answers[k], a.unit)}" for k, a in task.answers.items()
    ]


@each_exercise
def test_converted_givens_are_round_and_stay_inside_the_authors_ranges(name):
    exercise = bank.find_exercise(name)
    for units in ("SI", "IP"):
        for key, options in options_in(units, exercise).items():
            written = exercise.givens[key]
            if options[0].unit == written.unit:
                continue
            assert all(float(f"{option.value:.5g}") == option.value for option in options)
            if written.range:
                low, high = (si(f"{end} {written.unit}") for end in written.range)
                slack = 1e-9 * abs(high)
                assert all(low - slack <= option.argument <= high + slack for option in options)
                assert len(options) > 1, key


def converted(units, name, given):
    exercise = parse_exercise("own", OWN_EXERCISE).with_givens({name: given})
    return [option.text for option in options_in(units, exercise)[name]]


@pytest.mark.parametrize(
    ("units", "name", "given", "texts"),
    [
        ("IP", "t", Given(-10, "degC", (-11, -9), 1), ["14 degF"]),
        ("IP", "t", Given(-23.3, "degC"), ["-10 degF"]),
        ("IP", "superheat", Given(5, "K", choices=(5, 10)), ["9 delta_degF", "18 delta_degF"]),
        ("IP", "ambient", Given(300, "K"), ["540 degR"]),
        ("IP", "p", Given(1, "barg", (1, 1.2), 0.1), ["15 psig", "16 psig", "17 psig"]),
        ("IP", "capacity", Given(35.2, "kW"), ["10 tons"]),
        ("IP", "power", Given(35.2, "kW"), ["35.2 kW"]),
        ("IP", "speed", Given(1450, "rpm"), ["1450 rpm"]),
        ("SI", "t", Given(25, "degF"), ["-4 degC"]),
        ("SI", "capacity", Given(10, "tons"), ["35.2 kW"]),
        ("SI", "v", Given(0.02, "ft^3"), ["0.566 L"]),
        ("SI", "p", Given(2, "bar"), ["2 bar"]),
    ],
)
def test_conversions(units, name, given, texts):
    assert converted(units, name, given) == texts


def test_an_answer_is_shown_in_the_system_and_keeps_its_meaning():
    rise = answer_in("IP", Answer("Rise", "K", within="1 K"))
    assert (rise.unit, rise.kind.name, rise.margin(20)) == (
        "delta_degF",
        "temperature difference",
        1,
    )


def test_no_two_of_300_students_nor_the_book_share_their_answers():
    task = task_of("3.2")
    dealer = Dealer(task, "", "secret")
    dealt = [dealer.book, *(dealer.deal(f"s{number}").expected for number in range(300))]
    for one, other in itertools.combinations(dealt, 2):
        assert any(abs(one[name] / other[name] - 1) > 0.01 for name in one)


def test_in_a_small_class_even_a_single_answer_is_never_shared(tmp_path):
    (tmp_path / "own.md").write_text(OWN_EXERCISE, encoding="utf-8")
    dealer = Dealer(task_of("own.md", tmp_path), "", "secret")
    volumes = sorted(dealer.deal(f"s{number}").expected["swept"] for number in range(40))
    assert all(larger > 1.01 * smaller for smaller, larger in itertools.pairwise(volumes))


def test_numbers_that_are_not_possible_are_drawn_again(tmp_path):
    text = OWN_EXERCISE.replace("minutes = 5", 'minutes = 5\npossible = ["bore < 0.085"]')
    (tmp_path / "own.md").write_text(text, encoding="utf-8")
    dealer = Dealer(task_of("own.md", tmp_path), "", "secret")
    assert all(dealer.deal(str(number)).givens["bore"][0] < 85 for number in range(30))


def test_a_mistyped_condition_is_refused_and_not_passed_over(tmp_path):
    text = OWN_EXERCISE.replace("minutes = 5", 'minutes = 5\npossible = ["boar < 0.085"]')
    (tmp_path / "own.md").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match="boar"):
        Dealer(task_of("own.md", tmp_path), "", "secret")


def test_the_numbers_follow_from_the_secret_and_the_id():
    def givens(secret, student):
        return Dealer(task_of("3.2"), "", secret).deal(student).givens

    assert givens("one", "ann") == givens("one", "ann")
    assert givens("one", "ann") != givens("two", "ann")
    assert givens("one", "ann") != givens("one", "bo")


def test_numbers_that_cannot_be_solved_are_drawn_again_or_named(tmp_path):
    def dealer(condition):
        text = OWN_EXERCISE.replace("swept = np.pi", f"assert {condition}\nswept = np.pi")
        (tmp_path / "own.md").write_text(text, encoding="utf-8")
        return Dealer(task_of("own.md", tmp_path), "", "secret")

    mostly = dealer("bore < 0.075")
    assert all(mostly.deal(str(number)).givens["bore"][0] < 75 for number in range(30))
    with pytest.raises(InputError, match=r"own cannot be solved for bore = \d+ mm"):
        dealer("abs(bore - 0.06) + abs(stroke - 0.045) < 1e-9").deal("ann")
