"""Which slides a lecture makes. Every word on them is taken from the lecture or its questions."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ..exercises.bank import Question
from ..site.numbering import CAPTION
from .lettering import plain
from .pieces import (
    FOLDED,
    Line,
    Slide,
    blocks,
    bullets,
    figure_slides,
    key_equations,
    lettered,
    printed_results,
    spoken,
    statement,
    working_lines,
    written_tables,
)

_HOW_TO_ANSWER = re.compile(r" ?Decide[^.]* open [^.]*\.")


def _digest(title: str, cells: list[Any]) -> list[Slide]:
    """For a section with no figure or equation: its opening, first results and their meaning."""
    texts = [re.sub(r"\A#+ .*", "", c.source) * (c.cell_type == "markdown") for c in cells]
    slides = next(filter(None, ([*statement(title, text)] for text in texts)), [])
    for cell, remark in zip(cells, [*texts[1:], ""], strict=True):
        if shown := [*printed_results(title, cell)]:
            if slides and slides[-1].layout == shown[0].layout == "Text":
                slides[-1].lines += shown.pop(0).lines
            return [*slides, *shown, *statement(title, remark)]
    # With nothing to show, it says a little more, unless that would only lead into code.
    second = "\n\n".join(blocks(texts[0])[1:]) * all(texts)
    return [*slides, *statement(title, second)] or [Slide("Section", title)]


def _section(title: str, cells: list[Any], is_worked: bool) -> list[Slide]:
    slides: list[Slide] = []
    unspoken: list[str] = []
    for index, cell in enumerate(cells):
        made: list[Slide] = []
        text = re.sub(r"\A##? .*", "", cell.source) if cell.cell_type == "markdown" else ""
        following = cells[index + 1].source if index + 1 < len(cells) else ""
        if figures := figure_slides(title, cell, following):
            made = figures
        elif cell.cell_type == "code":
            made = [*printed_results(title, cell, [*working_lines(cell)])] if is_worked else []
        elif CAPTION.match(text):
            continue
        elif title.startswith("Predict") and FOLDED.search(text):
            ask = [
                Line(block) for block in blocks(_HOW_TO_ANSWER.sub("", text.split("<details>")[0]))
            ]
            choices = lettered([summary for summary, _ in FOLDED.findall(text)])
            made = [Slide("Text", f"{title}: vote", ask + choices)]
        elif (title == "Take-aways" or "able to" in text) and bullets(text):
            heading = title if title == "Take-aways" else "You will be able to"
            made = [Slide("Text", heading, bullets(text))]
        else:
            beside_code = any(c.cell_type == "code" for c in cells[max(index - 1, 0) : index + 2])
            if is_worked and beside_code and "<details>" not in text:
                made = [*statement(title, text)]
            made += [*key_equations(title, text), *written_tables(title, text)]
        if title == "The question" and index and text:
            # More than a pointer to the figure is the rest of the story, which the vote needs.
            story = blocks(text)[0]
            if len(story.split()) > 35 and "able to" not in story:
                made = [*statement(title, story), *made]
        unspoken += spoken(text)
        # Prose that follows a picture is about that picture.
        follows = slides and not made and index > 1 and CAPTION.match(cells[index - 1].source)
        if made or follows:
            (made or slides[-1:])[0].notes += unspoken
            unspoken = []
        slides += made
    slides = slides or _digest(title, cells)
    slides[-1].notes += unspoken
    return slides


def _concept_questions(questions: list[Question]) -> Iterator[Slide]:
    for number, question in enumerate(questions, 1):
        options = lettered([option.text for option in question.options])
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
    heading, hook, *_ = blocks(cells[0].source)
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
