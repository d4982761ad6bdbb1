"""Sets an outline's slides in PowerPoint's placeholders, in type that the back row can read."""

import copy
import dataclasses
import io
import re
import textwrap
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

from PIL import Image
from pptx.enum.dml import MSO_THEME_COLOR
from pptx.enum.text import MSO_ANCHOR, PP_ALIGN
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls
from pptx.util import Inches, Pt

from .lettering import EQUATION_DPI, Run, plain, runs
from .pieces import Line, Slide
from .projection import DPI, LEGIBLE_SCALE
from .template import FIGURE_LAYOUTS, LAYOUTS, Place, empty_deck

#: No text is smaller than this, and running text goes on to another slide before it is below 24.
SMALLEST, _SMALLEST_TEXT = 18, 24
_LIVE = "Open the live explorer."
_GAP, _CODE_GAP = 0.5, 0.15  # of a line, between paragraphs and between lines of code
_WIDEST_COLUMN = 60  # letters
_BEFORE_UNIT = re.compile(
    r"(?<=\d) (?=[%°]|\d{3}\b|(?:K|[kM]?W|bar|k?Pa|[mc]?m³?|rev|rpm|Hz|USD)\b)"
)


def fits(lines: Sequence[Line], place: Place, points: int) -> bool:
    """Estimated from Arial's mean letter, since only PowerPoint can measure the text."""
    height = 0.0
    for text, style in lines:
        size, letter = (SMALLEST, 0.6) if style == "code" else (points, 0.49)
        letters = (72 * place.width - 15 - 30 * (style == "bullet")) / (size * letter)
        words = text if style in ("code", "result") else "".join(run.text for run in runs(text))
        gap = _CODE_GAP if style == "code" else _GAP
        height += size * (1.17 * len(textwrap.wrap(words, int(letters))) + gap)
    return height <= 72 * place.height


def _pages(slide: Slide) -> Iterator[Slide]:
    """A slide of text as one or more that fit, evenly filled."""
    place, lines = LAYOUTS["Text"][1], slide.lines
    if slide.layout != "Text" or fits(lines, place, _SMALLEST_TEXT):
        yield slide
    elif re.match(r"Predict|Question", slide.title) and fits(lines, place, SMALLEST + 2):
        yield slide  # a vote needs all its choices in sight
    else:
        if len(lines) == 1:
            lines = [Line(part) for part in re.split(r"(?<=[.?!]) (?=[A-Z])", lines[0].text)]
        half = (len(lines) + 1) // 2
        styles = [line.style for line in lines]
        if styles[0] == "code" and "result" in styles:
            half = styles.index("result")
        elif styles[0] == "code":
            starts = [i for i, line in enumerate(lines) if i and line.text[0] not in " )]}"]
            half = min(starts, key=lambda i: abs(2 * i - len(lines)), default=half)
        if len(lines) == 1:
            yield slide
            return
        yield from _pages(dataclasses.replace(slide, lines=lines[:half]))
        yield from _pages(dataclasses.replace(slide, lines=lines[half:], notes=[]))


def _write(shape: Any, lines: Sequence[Line], place: Place) -> None:
    sizes = range(place.points, SMALLEST, -2)
    points = next((size for size in sizes if fits(lines, place, size)), SMALLEST)
    frame = shape.text_frame
    for index, (text, style) in enumerate(lines):
        paragraph = frame.add_paragraph() if index else frame.paragraphs[0]
        gap = _CODE_GAP * SMALLEST if style == "code" else _GAP * points
        paragraph.space_before = Pt(gap * bool(index))
        if style == "bullet":
            settings = paragraph._p.get_or_add_pPr()
            settings.attrib.update({"marL": str(Pt(30)), "indent": str(-Pt(30))})
            settings.append(parse_xml(f'<a:buChar {nsdecls("a")} char="•"/>'))
        for piece in [Run(text)] if style in ("code", "result") else runs(text):
            run = paragraph.add_run()
            run.text = piece.text if style == "code" else _BEFORE_UNIT.sub("\u00a0", piece.text)
            font = run.font
            font.bold, font.italic = piece.bold or None, piece.italic or None
            if piece.lift:
                font._element.set("baseline", "30000" if piece.lift > 0 else "-20000")
            if style == "code":
                font.name, font.size = "Consolas", Pt(SMALLEST)
            elif points != place.points:
                font.size = Pt(points)
            if style == "result":
                font.color.theme_color = MSO_THEME_COLOR.ACCENT_1


def _place_picture(shape: Any, slide: Slide, place: Place) -> Any:
    picture = shape.insert_picture(io.BytesIO(slide.picture))
    # A placeholder crops its picture to fill the box. Fit the picture in the box instead.
    picture.crop_left = picture.crop_right = picture.crop_top = picture.crop_bottom = 0
    size = picture.image.size
    scale = min(place.scale_for(size), 1 / EQUATION_DPI if slide.layout == "Equation" else 1)
    width, height = (pixels * scale for pixels in size)
    left, top = place.left + (place.width - width) / 2, place.top + (place.height - height) / 2
    top = place.top if slide.layout == "Equation" else top
    picture.left, picture.top, picture.width, picture.height = map(
        Inches, (left, top, width, height)
    )
    picture._element.nvPicPr.cNvPr.set("descr", slide.description)
    return picture


def _place_table(shape: Any, rows: list[list[str]], place: Place) -> None:
    frame = shape.insert_table(len(rows), len(rows[0]))
    frame._element.nvGraphicFramePr.cNvPr.set("descr", f"A table of {', '.join(rows[0])}")
    # A heading may wrap, so it counts for its longest word. So may a sentence.
    letters = [
        3 + min(max(*map(len, heading.split() or [""]), *map(len, cells)), _WIDEST_COLUMN)
        for heading, *cells in zip(*rows, strict=True)
    ]
    points = place.points if sum(letters) < 66 else 20 if sum(letters) < 85 else SMALLEST
    for column, count in zip(frame.table.columns, letters, strict=True):
        column.width = Inches(place.width * count / sum(letters))
    for row, texts in zip(frame.table.rows, rows, strict=True):
        row.height = Inches(0.5)
        for cell, text, lowest in zip(row.cells, texts, rows[-1], strict=True):
            cell.text, cell.vertical_anchor = _BEFORE_UNIT.sub("\u00a0", text), MSO_ANCHOR.MIDDLE
            paragraph = cell.text_frame.paragraphs[0]
            paragraph.alignment = PP_ALIGN.RIGHT if re.match(r"[-−+]?\d", lowest) else PP_ALIGN.LEFT
            for run in paragraph.runs:
                run.font.size = Pt(points)


def _layout_for(slide: Slide, lines: list[Line]) -> str:
    """Of the two layouts for a figure, the first that holds its caption and shows it legibly."""
    if slide.layout != "Figure":
        return slide.layout
    size = Image.open(io.BytesIO(slide.picture)).size

    def merit(name: str) -> tuple[bool, float]:
        _, caption, picture = LAYOUTS[name]
        scale = min(DPI * picture.scale_for(size), 0.95 * LEGIBLE_SCALE)
        return fits(lines, caption, SMALLEST), scale

    return max(FIGURE_LAYOUTS, key=merit)


def _add(deck: Any, slide: Slide, page_address: str) -> None:
    lines = [Line(f"{slide.lines[0].text} *{_LIVE}*")] if slide.live else slide.lines
    name = _layout_for(slide, lines)
    layout, places = deck.slide_layouts.get_by_name(name), LAYOUTS[name]
    page = deck.slides.add_slide(layout)
    live = f"{page_address}#{slide.live}"
    for shape, place in zip(list(page.placeholders), places, strict=True):
        if place is places[0]:
            _write(shape, [Line(slide.title)], place)
        elif place.kind == "pic":
            picture = _place_picture(shape, slide, place)
            picture.click_action.hyperlink.address = live if slide.live else None
        elif place.kind == "tbl":
            _place_table(shape, slide.table, place)
        elif any(line.text for line in lines):
            _write(shape, lines, place)
            if slide.live:
                shape.text_frame.paragraphs[-1].runs[-1].hyperlink.address = live
        else:
            page.shapes._spTree.remove(shape._element)
    if name != "Title":
        page.shapes._spTree.append(copy.deepcopy(list(layout.placeholders)[-1]._element))
    if slide.notes:
        page.notes_slide.notes_text_frame.text = "\n".join(slide.notes)


def deck_file(slides: list[Slide], page_address: str) -> bytes:
    """The .pptx file. ``page_address`` is where the lecture's explorers are live."""
    deck = empty_deck()
    pages = [page for slide in slides for page in _pages(slide)]
    titles = [page.title for page in pages]
    for index, (title, page) in enumerate(zip(titles, pages, strict=True), 1):
        step, steps = titles[:index].count(title), titles.count(title)
        if title.startswith("Worked") and steps > 1:
            page = dataclasses.replace(page, title=f"{title} ({step}\u00a0of\u00a0{steps})")
        _add(deck, page, page_address)
    about = deck.core_properties
    about.title, about.author = plain(slides[0].title), "Refrigeration Compressors"
    about.last_modified_by, about.comments = "", "Text and figures under CC BY 4.0"
    about.created = about.modified = datetime.now()
    file = io.BytesIO()
    deck.save(file)
    return file.getvalue()
