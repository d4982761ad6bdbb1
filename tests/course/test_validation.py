import inspect
import json
import pkgutil
import re
from collections.abc import Iterator
from importlib import import_module

import pytest

from rcomp_lib.course import content, validation
from rcomp_lib.course.exercises.bank import find_exercise

PAGE = (content.ROOT / "book/validation.ipynb").read_text(encoding="utf-8")
TOPICS = [
    f"{module.name}.{name}".removesuffix(".comparisons")
    for module in pkgutil.iter_modules(validation.__path__)
    for name, function in inspect.getmembers(
        import_module(f"{validation.__name__}.{module.name}"), inspect.isfunction
    )
    if name[0] != "_" and function.__annotations__.get("return") == Iterator[validation.Comparison]
]


def topics_on(page):
    code = "".join("".join(cell["source"]) for cell in json.loads(page)["cells"])
    return re.findall(r'validation_table\("([\w.]+)"', code)


@pytest.mark.parametrize("topic", TOPICS)
def test_our_figures_meet_their_references(topic):
    checked = [item for item in validation.comparisons(topic) if item.tolerance is not None]
    assert checked
    assert [
        item for item in checked if not abs(item.gap(item.references[-1])) <= item.tolerance
    ] == []
    assert len(validation.validation_table(topic).rows) == len(validation.comparisons(topic))


def test_every_topic_is_on_the_validation_page_once():
    assert TOPICS and sorted(topics_on(PAGE)) == sorted(TOPICS)
    for topic in TOPICS:
        assert len(validation.validation_table(topic).rows) == len(validation.comparisons(topic))


@pytest.mark.parametrize("exercise", ["0.6", "3.2", "B.7"])
def test_the_page_without_solutions_answers_no_exercise(exercise):
    def gives_an_answer(page):
        answers = [pytest.approx(a, rel=1e-4) for a in find_exercise(exercise).solve().values()]
        rows = [row for topic in topics_on(page) for row in validation.comparisons(topic)]
        return any(row.ours in answers for row in rows)

    assert gives_an_answer(PAGE) and not gives_an_answer(content.without_solutions(PAGE))
