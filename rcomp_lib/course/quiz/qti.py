"""QTI 1.2 as Canvas reads it: a quiz with a group for each number, of which one is drawn."""

import hashlib
from collections.abc import Sequence
from html import escape
from itertools import count
from xml.etree.ElementTree import Element

from ..assignments.pages import platform_html
from ..exercises.bank import Question
from ..saving import as_zip
from .markup import add, document, plain
from .questions import TYPE_A_NUMBER, Box, Quiz

INSTRUCTIONS = (
    "in Canvas, under Settings → Import Course Content → QTI .zip file. It becomes a quiz that "
    "draws one variant of each question"
)
# Classic quizzes keep four decimals, and the margin must survive that.
_SMALLEST_MARGIN = 0.001
_RESPONSE = "response1"


def _html(parent: Element, path: str, text: str) -> None:
    add(parent, f"{path}/mattext", text, texttype="text/html")


def _item(parent: Element, kind: str, title: str, text: str, points: float) -> Element:
    item = add(parent, "item", title=title)
    metadata = add(item, "itemmetadata/qtimetadata")
    for label, entry in {"question_type": kind, "points_possible": plain(points)}.items():
        field = add(metadata, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)
    _html(add(item, "presentation"), "material", text)
    return item


def _response(item: Element, tag: str) -> tuple[Element, Element]:
    """Where the student answers, and where that is judged."""
    response = add(item[1], tag, ident=_RESPONSE, rcardinality="Single")
    judging = add(item, "resprocessing")
    limits = {"maxvalue": "100", "minvalue": "0"}
    add(judging, "outcomes/decvar", **limits, varname="SCORE", vartype="Decimal")
    return response, judging


def _condition(judging: Element, go_on: bool = False) -> tuple[Element, Element]:
    condition = add(judging, "respcondition", None, **{"continue": "Yes" if go_on else "No"})
    return condition, add(condition, "conditionvar")


def _reply(item: Element, condition: Element, name: str, text: str) -> None:
    add(condition, "displayfeedback", feedbacktype="Response", linkrefid=name)
    _html(add(item, "itemfeedback", ident=name), "flow_mat/material", text)


def _group(parent: Element, title: str, points: float) -> Element:
    group = add(parent, "section", title=title)
    selection = add(group, "selection_ordering/selection")
    add(selection, "selection_number", "1")
    add(selection, "selection_extension/points_per_item", plain(points))
    return group


def _power_for(boxes: Sequence[Box]) -> int:
    """The power of ten in which to count, so that Canvas does not round the answer away."""
    smallest = min((box.right.margin for box in boxes if box.right.margin), default=1)
    return next(power for power in count(0, -3) if smallest / 10**power >= _SMALLEST_MARGIN)


def _numerical(group: Element, title: str, statement: str, box: Box, power: int) -> None:
    text = f"{statement}<p>Here give only this: {box.prompt(power)}.</p>{TYPE_A_NUMBER}"
    item = _item(group, "numerical_question", title, text, box.part.points)
    response, judging = _response(item, "response_str")
    add(add(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
    right, margin = box.right.value / 10**power, box.right.margin / 10**power
    condition, test = _condition(judging)
    add(either := add(test, "or"), "varequal", plain(right), respident=_RESPONSE)
    add(within := add(either, "and"), "vargte", plain(right - margin), respident=_RESPONSE)
    add(within, "varlte", plain(right + margin), respident=_RESPONSE)
    add(condition, "setvar", "100", action="Set", varname="SCORE")
    # Canvas gives full marks for every answer that is listed, so slips can only be commented on.
    if box.slips:
        lines = "".join(
            f"<li>About {plain(slip.value / 10**power, 3)}: {escape(slip.message)}</li>"
            for slip in box.slips
        )
        condition, test = _condition(judging, go_on=True)
        add(test, "other")
        comment = f"<p>Is yours one of these?</p><ul>{lines}</ul>"
        _reply(item, condition, "general_incorrect_fb", comment)


def _essay(parent: Element, title: str, text: str, points: float) -> None:
    item = _item(parent, "essay_question", title, text, points)
    response, judging = _response(item, "response_str")
    add(response, "render_fib/response_label", ident="answer1", rshuffle="No")
    add(_condition(judging)[1], "other")


def _concept(parent: Element, title: str, concept: Question) -> None:
    item = _item(parent, "multiple_choice_question", title, platform_html(concept.ask), 1)
    response, judging = _response(item, "response_lid")
    choices = add(response, "render_choice")
    options = {str(number): option for number, option in enumerate(concept.options, 1001)}
    for name, option in options.items():
        _html(add(choices, "response_label", ident=name), "material", platform_html(option.text))
        condition, test = _condition(judging, go_on=True)
        add(test, "varequal", name, respident=_RESPONSE)
        _reply(item, condition, f"{name}_fb", platform_html(option.feedback))
    for name in (name for name, option in options.items() if option.right):
        condition, test = _condition(judging)
        add(test, "varequal", name, respident=_RESPONSE)
        add(condition, "setvar", "100", action="Set", varname="SCORE")


def _fill(section: Element, quiz: Quiz) -> None:
    if quiz.brief:
        _item(section, "text_only_question", "Brief", quiz.brief, 0)
    for problem in quiz.problems:
        for boxes in zip(*(version.boxes for version in problem.versions), strict=True):
            title, power = f"{problem.task.id} {boxes[0].part.name}", _power_for(boxes)
            group = _group(section, title, boxes[0].part.points)
            for version, box in zip(problem.versions, boxes, strict=True):
                _numerical(group, title, version.statement, box, power)
        for essay in problem.essays:
            group = _group(section, essay.name, essay.part.points)
            for text in essay.texts:
                _essay(group, essay.name, text, essay.part.points)
    for title, concept in quiz.concepts.items():
        _concept(section, title, concept)


def as_file(quiz: Quiz) -> bytes:
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    assessment = add(root, "assessment", title=quiz.title)
    _fill(section := add(assessment, "section"), quiz)
    # Canvas may replace what it has imported under the same identifier, so each has its own.
    name = f"rcomp{hashlib.sha256(document(root)).hexdigest()[:16]}"
    for number, element in enumerate([*section.iter("section"), *section.iter("item")]):
        element.set("ident", f"{name}_{number}")
    assessment.set("ident", name)
    section.set("ident", "root_section")
    namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    manifest = Element("manifest", identifier=f"{name}_manifest", xmlns=namespace)
    add(metadata := add(manifest, "metadata"), "schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(manifest, "organizations")
    resource = add(manifest, "resources/resource", identifier=name, type="imsqti_xmlv1p2")
    add(resource, "file", href=(path := f"{name}/{name}.xml"))
    return as_zip({"imsmanifest.xml": document(manifest), path: document(root)})
