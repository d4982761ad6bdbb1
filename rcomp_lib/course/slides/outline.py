"""Which slides a lecture makes. Every word on them is taken from the lecture or its questions."""

import ast
import base64
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from string import ascii_uppercase
from typing import Any, Literal, NamedTuple

from bs4 import BeautifulSoup

from ..exercises.bank import Question
from .lettering import equation_picture, plain

_CAPTION = re.compile(r"\*\*Figure (\w+)\.(\d+)\.\*\*")
_DISPLAYED = re.compile(r"(\$\$.*?\$\$)", re.DOTALL)
_FOLDED = re.compile(r"<details>\s*<summary>(.*?)</summary>(.*?)</details>", re.DOTALL)
_SENTENCE_END = re.compile(r"(?<=[.?!]) (?=[A-Z*$])")
_HOW_TO_ANSWER = re.compile(r" ?Decide[^.]* open [^.]*\.")
_PRINTING = re.compile(r"rc\.(show|table)\(|\w+$")
_CODE_WIDTH = 80
_LAST_FOLD = re.compile(rf"( *).{{1,{_CODE_WIDTH - 9}}}(,(?= )|(?=  #| [-+*/] ))")
_ROWS_ON_A_SLIDE = 9  # under the heading


class Line(NamedTuple):
    """A paragraph of Markdown, or a line of code or of its printed result."""

    text: str
    style: Literal["text", "bullet", "code", "result"] = "text"


@dataclass
class Slide:
    """``layout`` is a name in ``template.LAYOUTS``; ``live`` is an explorer's web anchor."""

    layout: str
    title: str
    lines: list[Line] = field(default_factory=list)
    picture: bytes = b""
    description: str = ""
    live: str = ""
    table: list[list[str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def _blocks(markdown: str) -> list[str]:
    """Paragraphs and displayed equations, in order."""
    return [
        block.strip()
        for part in _DISPLAYED.split(markdown)
        for block in ([part] if part.startswith("$$") else part.split("\n\n"))
        if block.strip()
    ]


def _spoken(markdown: str) -> list[str]:
    """Prose for the speaker's notes, with whatever was folded laid open."""
    blocks = _blocks(_FOLDED.sub(r"\1\n\n\2", markdown))
    lines = (line for b in blocks for line in ([b] if b[:2] == "$$" else b.splitlines()))
    return [plain(re.sub(r"^[>#]+ ?", "", line)) for line in lines if line.strip("|-: >")]


def _bullets(markdown: str) -> list[Line]:
    return [Line(item, "bullet") for item in re.findall(r"(?m)^(?:-|\d+\.) (.*)", markdown)]


def _options(texts: list[str]) -> list[Line]:
    return [Line(f"**{x}.** {text}") for x, text in zip(ascii_uppercase, texts, strict=False)]


def _key_equations(title: str, markdown: str) -> Iterator[Slide]:
    lead = ""
    for before, block in pairwise(["", *_blocks(markdown)]):
        if not block.startswith("$$"):
            sentences = [] if block.startswith(("#", "|", "<")) else _SENTENCE_END.split(block)
            # "Dividing one by the other," needs the sentence before it.
            lead = " ".join(sentences[-1:])
            lead = lead if len(lead.split()) > 9 else " ".join(sentences[-2:])
        elif tag := re.search(r"\\tag\{(.*?)\}", block):
            # A link word such as "so" means nothing without the algebra before it.
            opening = "… " * lead[:1].islower()
            lines = [Line(opening + lead)] if len(lead.split()) > 3 else []
            tex = block.strip("$")
            if before.startswith("$$") and not re.search(
                r"\\tag|\\begin", before + tex.replace(tag[0], "")
            ):
                # The lead-in is about both equations.
                tex = r"\\".join(x.strip("$").replace("=", "&=", 1) for x in (before, block))
            picture = equation_picture(tex)
            yield Slide("Equation", f"{title}: equation {tag[1]}", lines, picture, plain(block))


def _tables(title: str, outputs: list[Any]) -> Iterator[Slide]:
    for output in outputs:
        page = BeautifulSoup(output.get("data", {}).get("text/html", ""), "html.parser")
        rows = [[cell.text for cell in row(["th", "td"])] for row in page("tr")]
        body = rows[1:]
        count = math.ceil(len(body) / _ROWS_ON_A_SLIDE)
        for part in range(count):
            own = body[part * len(body) // count : (part + 1) * len(body) // count]
            yield Slide("Table", title, table=[rows[0], *own])


def _written_tables(title: str, markdown: str) -> Iterator[Slide]:
    for block in _blocks(_FOLDED.sub("", markdown)):
        if block.startswith("|"):
            heading, _rule, *body = (row.strip("|").split("|") for row in block.splitlines())
            rows = [[plain(text.strip()) for text in row] for row in (heading, *body)]
            yield Slide("Table", title, table=rows)


def _only_prints(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.For):
        return all(map(_only_prints, statement.body))
    return isinstance(statement, ast.Expr) and bool(_PRINTING.match(ast.unparse(statement)))


def _working(cell: Any) -> Iterator[Line]:
    """A cell's code, without the statements that only print, and folded to a slide's width."""
    source = [] if "layout" in cell.metadata.get("tags", ()) else cell.source.splitlines()
    for statement in filter(_only_prints, reversed(ast.parse(cell.source).body)):
        del source[statement.lineno - 1 : statement.end_lineno]
    for line in filter(str.strip, source):
        fold = _LAST_FOLD.match(line) if len(line) > _CODE_WIDTH else None
        parts = [fold[0], f"{fold[1]}    {line[fold.end() :].strip()}"] if fold else [line]
        yield from (Line(part, "code") for part in parts)


def _results(title: str, cell: Any, working: Sequence[Line] = ()) -> Iterator[Slide]:
    outputs = cell.get("outputs", [])
    printed = "".join(o.text for o in outputs if o.get("name") == "stdout").splitlines()
    if printed or len(working) > 1:
        yield Slide("Text", title, [*working, *(Line(line, "result") for line in printed)])
    yield from _tables(title, outputs)


def _statement(title: str, markdown: str) -> Iterator[Slide]:
    """The first paragraph of a passage, if it is prose that says more than where to look."""
    for block in _blocks(markdown)[:1]:
        only_points = re.fullmatch(r"Figure \d+\.\d+ [^.]*\.", block)
        if not only_points and not block.startswith(("$$", "|", "<", ">", "-", "#")):
            yield Slide("Text", title, [Line(block)])


def _figures(title: str, cell: Any, caption: str) -> list[Slide]:
    """A slide for each of a cell's pictures. There are several where a tall figure was parted."""
    pictures = [o["data"] for o in cell.get("outputs", ()) if "image/png" in o.get("data", {})]
    number = _CAPTION.match(caption)
    slides = []
    for part, data in enumerate(pictures, 1):
        heading = f"{title} (row {part} of {len(pictures)})" if len(pictures) > 1 else title
        slide = Slide("Figure", heading, [Line(caption)] if number else [])
        slide.picture = base64.b64decode(data["image/png"])
        slide.description = data["text/plain"] or plain(caption)
        if number and "rc.explore(" in cell.source:
            slide.live = f"figure-{number[1].lower()}-{number[2]}"
        slides.append(slide)
    return slides


def _digest(title: str, cells: list[Any]) -> list[Slide]:
    """For a section with no figure or equation: its opening, first results and their meaning."""
    texts = [re.sub(r"\A#+ .*", "", c.source) * (c.cell_type == "markdown") for c in cells]
    slides = [slide for text in texts for slide in _statement(title, text)][:1]
    for cell, remark in zip(cells, [*texts[1:], ""], strict=True):
        if results := [*_results(title, cell)]:
            return [*slides, *results, *_statement(title, remark)]
    return slides or [Slide("Section", title)]


def _section(title: str, cells: list[Any], is_worked: bool) -> list[Slide]:
    slides: list[Slide] = []
    unspoken: list[str] = []
    for index, cell in enumerate(cells):
        made: list[Slide] = []
        text = re.sub(r"\A##? .*", "", cell.source) if cell.cell_type == "markdown" else ""
        following = cells[index + 1].source if index + 1 < len(cells) else ""
        if figures := _figures(title, cell, following):
            made = figures
        elif cell.cell_type == "code":
            made = [*_results(title, cell, [*_working(cell)])] if is_worked else []
        elif _CAPTION.match(text):
            continue
        elif title.startswith("Predict") and _FOLDED.search(text):
            ask = [
                Line(block) for block in _blocks(_HOW_TO_ANSWER.sub("", text.split("<details>")[0]))
            ]
            choices = _options([summary for summary, _ in _FOLDED.findall(text)])
            made = [Slide("Text", f"{title}: vote", ask + choices)]
        elif (title == "Take-aways" or "able to" in text) and _bullets(text):
            heading = title if title == "Take-aways" else "You will be able to"
            made = [Slide("Text", heading, _bullets(text))]
        else:
            beside_code = any(c.cell_type == "code" for c in cells[max(index - 1, 0) : index + 2])
            if is_worked and beside_code and "<details>" not in text:
                made = [*_statement(title, text)]
            made += [*_key_equations(title, text), *_written_tables(title, text)]
        if title == "The question" and index and text:
            # More than a pointer to the figure is the rest of the story, which the vote needs.
            story = _blocks(text)[0]
            if len(story.split()) > 35 and "able to" not in story:
                made = [*_statement(title, story), *made]
        unspoken += _spoken(text)
        # Prose that follows a picture is about that picture.
        follows = slides and not made and index > 1 and _CAPTION.match(cells[index - 1].source)
        if made or follows:
            (made or slides[-1:])[0].notes += unspoken
            unspoken = []
        slides += made
    slides = slides or _digest(title, cells)
    slides[-1].notes += unspoken
    return slides


def _concept_questions(questions: list[Question]) -> Iterator[Slide]:
    for number, question in enumerate(questions, 1):
        options = _options([option.text for option in question.options])
        yield Slide("Text", f"Question {number}", [Line(question.ask), *options])
        answer = Slide("Text", f"Question {number}: the answer", [Line(question.ask)])
        for line, option in zip(options, question.options, strict=True):
            if option.right:
                answer.lines += [
                    Line(f"**{line.text.replace('**', '')}**"),
                    Line(option.feedback.strip()),
                ]
            answer.notes.append(plain(f"{line.text} {option.feedback.strip()}"))
        yield answer


def outline(cells: list[Any], questions: list[Question]) -> list[Slide]:
    """The slides for a lecture's own cells, which have been run."""
    heading, hook, *_ = _blocks(cells[0].source)
    titles = ["The question"]
    for cell in cells[1:]:
        opens = cell.cell_type == "markdown" and re.match(r"## (.*)", cell.source)
        titles.append(opens[1] if opens else titles[-1])
    pairs = groupby(zip(titles, cells, strict=True), key=lambda pair: pair[0])
    sections = [(title, [cell for _, cell in group]) for title, group in pairs]
    summary = Line(cells[0].metadata.get("summary", ""))
    slides = [
        Slide("Title", heading.lstrip("# "), [summary]),
        Slide("Text", titles[0], [Line(hook)]),
    ]
    for title, own in sections:
        if title == "Take-aways":
            slides += _concept_questions(questions)
        slides += _section(title, own, title.lower().startswith("worked example"))
    return slides
