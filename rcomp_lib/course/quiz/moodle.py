"""Moodle XML: a category for each exercise, from which a quiz draws one question at random."""

from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element

from ..assignments.model import worth
from ..assignments.pages import platform_html
from ..exercises.bank import Question
from .markup import add, document, plain
from .questions import TYPE_A_NUMBER, Box, Essay, Number, Quiz, Version

INSTRUCTIONS = (
    "in Moodle, under Question bank → Import → Moodle XML format. Then add one random question "
    "from each category to a quiz, worth the points in the category's name, and all the concept "
    "questions"
)


def _whole(points: Sequence[float]) -> list[int]:
    """Weights in the same proportion. Moodle prints the answers of a gap with any other weight."""
    for factor in range(1, 101):
        if all(abs(share * factor - round(share * factor)) < 1e-6 for share in points):
            break
    return [max(round(share * factor), int(share > 0)) for share in points]


def _reply(message: str) -> str:
    # Moodle decodes entities once on import. A tilde or a brace would end the reply.
    text = escape(escape(" ".join(message.split()), False), False)
    text = text.replace("\\", "\0").replace("#", r"\#").replace("}", r"\}")
    return text.replace("~", "&#126;").replace("\0", "&#92;")


def _gap(box: Box, weight: int) -> str:
    def span(number: Number) -> str:
        return f"{plain(number.value)}:{plain(number.margin)}"

    slips = "".join(f"~%0%{span(slip)}#{_reply(slip.message)}" for slip in box.slips)
    return f"<p>{box.prompt()}: {{{weight}:NUMERICAL:={span(box.right)}{slips}}} {box.unit}</p>"


def _category(root: Element, *names: str) -> None:
    path = "/".join(name.replace("/", "//") for name in names)
    add(add(root, "question", type="category"), "category/text", f"$course$/top/{path}")


def _html(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    add(element := add(parent, tag, format="html", **attributes), "text", text)
    return element


def _question(root: Element, kind: str, name: str, text: str) -> Element:
    question = add(root, "question", type=kind)
    add(question, "name/text", name)
    _html(question, "questiontext", text)
    return question


def _cloze(root: Element, name: str, version: Version) -> None:
    weights = _whole([box.part.points for box in version.boxes])
    gaps = "".join(map(_gap, version.boxes, weights))
    _question(root, "cloze", name, version.statement + TYPE_A_NUMBER + gaps)


def _essay(root: Element, name: str, text: str, essay: Essay) -> None:
    question = _question(root, "essay", name, text)
    add(question, "defaultgrade", plain(essay.part.points))
    add(question, "responseformat", "editorfilepicker")  # a plot can be pasted in
    _html(question, "graderinfo", platform_html(essay.part.guide))


def _concept(root: Element, name: str, concept: Question) -> None:
    question = _question(root, "multichoice", name, platform_html(concept.ask))
    # Not shuffled: an option or a reply may speak of those before it.
    for tag, value in {"defaultgrade": "1", "single": "true", "shuffleanswers": "0"}.items():
        add(question, tag, value)
    for option in concept.options:
        share = "100" if option.right else "0"
        answer = _html(question, "answer", platform_html(option.text), fraction=share)
        _html(answer, "feedback", platform_html(option.feedback))


def as_file(quiz: Quiz) -> bytes:
    root = Element("quiz")
    if quiz.brief:
        _category(root, quiz.title, "Brief")
        _question(root, "description", "Brief", quiz.brief)
    for problem in quiz.problems:
        task = problem.task
        if problem.versions:
            points = sum(box.part.points for box in problem.versions[0].boxes)
            _category(root, quiz.title, f"{task.id} {task.title} ({worth(points)})")
        for number, version in enumerate(problem.versions, 1):
            _cloze(root, f"{task.id} variant {number}", version)
        for essay in problem.essays:
            _category(root, quiz.title, f"{essay.name}, written ({worth(essay.part.points)})")
            for number, text in enumerate(essay.texts, 1):
                name = f"{essay.name} variant {number}" if len(essay.texts) > 1 else essay.name
                _essay(root, name, text, essay)
    if quiz.concepts:
        _category(root, quiz.title, "Concept questions")
    for name, concept in quiz.concepts.items():
        _concept(root, name, concept)
    return document(root)
