"""The slides that one piece of a lecture gives: a paragraph, equation, table, cell or figure."""

import ast
import base64
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_uppercase
from typing import Any, Literal, NamedTuple

from bs4 import BeautifulSoup

from ..site.numbering import CAPTION, anchor
from .lettering import equation_picture, plain

_DISPLAYED = re.compile(r"(\$\$.*?\$\$)", re.DOTALL)
FOLDED = re.compile(r"<details>\s*<summary>(.*?)</summary>(.*?)</details>", re.DOTALL)
_SENTENCE_END = re.compile(r"(?<=[.?!]) (?=[A-Z*$])")
_PRINTING = re.compile(r"rc\.(show|table)\(|\w+$")
_CODE_WIDTH = 80
_LAST_FOLD = re.compile(rf"( *).{{1,{_CODE_WIDTH - 9}}}([,=](?= )|(?=  #| [-+*/] ))")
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


def blocks(markdown: str) -> list[str]:
    """Paragraphs and displayed equations, in order."""
    return [
        block.strip()
        for part in _DISPLAYED.split(markdown)
        for block in ([part] if part.startswith("$$") else part.split("\n\n"))
        if block.strip()
    ]


def spoken(markdown: str) -> list[str]:
    """Prose for the speaker's notes, with whatever was folded laid open."""
    opened = blocks(FOLDED.sub(r"\1\n\n\2", markdown))
    lines = (line for b in opened for line in ([b] if b[:2] == "$$" else b.splitlines()))
    return [plain(re.sub(r"^[>#]+ ?", "", line)) for line in lines if line.strip("|-: >")]


def bullets(markdown: str) -> list[Line]:
    return [Line(item, "bullet") for item in re.findall(r"(?m)^(?:-|\d+\.) (.*)", markdown)]


def lettered(texts: list[str]) -> list[Line]:
    return [Line(f"**{x}.** {text}") for x, text in zip(ascii_uppercase, texts, strict=False)]


def key_equations(title: str, markdown: str) -> Iterator[Slide]:
    lead = ""
    for before, block in pairwise(["", *blocks(markdown)]):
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


def written_tables(title: str, markdown: str) -> Iterator[Slide]:
    for block in blocks(FOLDED.sub("", markdown)):
        if block.startswith("|"):
            heading, _rule, *body = (row.strip("|").split("|") for row in block.splitlines())
            rows = [[plain(text.strip()) for text in row] for row in (heading, *body)]
            yield Slide("Table", title, table=rows)


def _only_prints(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.For):
        return all(map(_only_prints, statement.body))
    return isinstance(statement, ast.Expr) and bool(_PRINTING.match(ast.unparse(statement)))


def working_lines(cell: Any) -> Iterator[Line]:
    """A cell's code, without the statements that only print, and folded to a slide's width."""
    source = [] if "layout" in cell.metadata.get("tags", ()) else cell.source.splitlines()
    for statement in filter(_only_prints, reversed(ast.parse(cell.source).body)):
        del source[statement.lineno - 1 : statement.end_lineno]
    for line in filter(str.strip, source):
        fold = _LAST_FOLD.match(line) if len(line) > _CODE_WIDTH else None
        parts = [fold[0], f"{fold[1]}    {line[fold.end() :].strip()}"] if fold else [line]
        yield from (Line(part, "code") for part in parts)


def printed_results(title: str, cell: Any, working: Sequence[Line] = ()) -> Iterator[Slide]:
    outputs = cell.get("outputs", [])
    printed = "".join(o.text for o in outputs if o.get("name") == "stdout").splitlines()
    if printed or len(working) > 1:
        yield Slide("Text", title, [*working, *(Line(line, "result") for line in printed)])
    yield from _tables(title, outputs)


def statement(title: str, markdown: str) -> Iterator[Slide]:
    """The first paragraph of a passage, with any equation that it leads into."""
    text, after, *_ = *blocks(markdown), "", ""
    only_points = re.fullmatch(r"Figure \d+\.\d+ [^.]*\.", text)
    if only_points or text.startswith(("$$", "|", "<", ">", "-", "#")):
        return
    *sentences, lead = _SENTENCE_END.split(text)
    if said := " ".join(sentences) if after.startswith("$$") else text:
        yield Slide("Text", title, [Line(said)])
    # A numbered equation gets its slide, and that last sentence, in any case.
    if after.startswith("$$") and r"\tag" not in after:
        picture = equation_picture(after.strip("$"))
        yield Slide("Equation", title, [Line(lead)], picture, plain(after))


def figure_slides(title: str, cell: Any, caption: str) -> list[Slide]:
    """A slide for each of a cell's pictures. There are several where a tall figure was parted."""
    pictures = [o["data"] for o in cell.get("outputs", ()) if "image/png" in o.get("data", {})]
    number = CAPTION.match(caption)
    slides = []
    for part, data in enumerate(pictures, 1):
        heading = f"{title} (row {part} of {len(pictures)})" if len(pictures) > 1 else title
        slide = Slide("Figure", heading, [Line(caption)] if number else [])
        slide.picture = base64.b64decode(data["image/png"])
        slide.description = data["text/plain"] or plain(caption)
        if number and "rc.explore(" in cell.source:
            slide.live = anchor("figure", number[1])
        slides.append(slide)
    return slides
