"""Decks, opened again as PowerPoint files. One lecture is run; the others' text is only set."""

import io
import re

import pytest
from classroom import rcomp
from PIL import Image
from pptx import Presentation
from pptx.util import Pt

from rcomp_lib.course import content
from rcomp_lib.course.exercises import bank
from rcomp_lib.course.slides.deck import SMALLEST, deck_file, fits
from rcomp_lib.course.slides.lettering import plain
from rcomp_lib.course.slides.outline import outline
from rcomp_lib.course.slides.pieces import Line, Slide
from rcomp_lib.course.slides.projection import projected
from rcomp_lib.course.slides.template import LAYOUTS
from rcomp_lib.course.sync import read_notebook
from rcomp_lib.drawing.render import draw
from rcomp_lib.drawing.scene import Axis, Panel
from rcomp_lib.drawing.sketch import Sketch


def own_cells(number):
    return [c for c in read_notebook(content.lectures()[number]).cells if "rcomp" not in c.metadata]


def words(slide):
    return "\n".join(shape.text_frame.text for shape in slide.shapes if shape.has_text_frame)


def test_a_deck_holds_the_lecture_and_an_edited_one_is_kept(tmp_path, capsys):
    command = ["slides", "3", "--out", tmp_path, "--site", "https://example.edu/course/"]
    (tmp_path / "03-clearance.pptx").write_bytes(b"my own deck")
    assert rcomp(*command) == 0
    assert (tmp_path / "03-clearance.pptx").read_bytes() == b"my own deck"
    assert "03-clearance-new.pptx" in capsys.readouterr().out

    deck = Presentation(tmp_path / "03-clearance-new.pptx")
    assert deck.slide_width / deck.slide_height == pytest.approx(16 / 9)
    shapes = [shape for slide in deck.slides for shape in slide.shapes]
    assert all(shape.is_placeholder for shape in shapes)
    assert all(s.left + s.width <= deck.slide_width for s in shapes)
    assert all(s.top + s.height <= deck.slide_height for s in shapes)
    pictures = [shape for shape in shapes if hasattr(shape, "image")]
    assert all(picture._element.nvPicPr.cNvPr.get("descr") for picture in pictures)
    runs = [r for s in shapes if s.has_text_frame for p in s.text_frame.paragraphs for r in p.runs]
    assert min(run.font.size or Pt(28) for run in runs) >= Pt(18)

    source = "\n".join(cell.source for cell in own_cells(3))
    figures = re.findall(r"\*\*(Figure 3\.\d+)\.\*\*", source)
    shown = "\n".join(map(words, deck.slides))
    assert figures and all(f"{figure}." in shown for figure in figures)
    equations = re.findall(r"\\tag\{(.*?)\}", source)
    assert re.findall(r": equation (3\.\d+)", shown) == equations
    # The one more is the unnumbered equation that "Sizing a cylinder" leads into.
    assert len(pictures) == len(figures) + len(equations) + 1
    links = [link for picture in pictures if (link := picture.click_action.hyperlink.address)]
    assert len(links) == source.count("rc.explore(")
    assert links[0].startswith("https://example.edu/course/lectures/03-clearance.html#figure-3-")
    notes = "\n".join(s.notes_slide.notes_text_frame.text for s in deck.slides if s.has_notes_slide)
    assert "Parts are made to a tolerance" in notes and "$" not in notes + shown


@pytest.mark.parametrize("number", content.lectures())
def test_every_lecture_gives_each_kind_of_slide(number):
    cells, questions = own_cells(number), bank.questions(number)
    slides = outline(cells, questions)
    titles = [slide.title for slide in slides]
    for wanted in ("The question", "Predict first: vote", "Worked example", "Take-aways"):
        assert any(title.startswith(wanted) for title in titles), wanted
    assert any(slide.layout == "Equation" for slide in slides)
    assert all(slide.lines or slide.picture or slide.table for slide in slides)
    prose = [slide.lines[-1] for slide in slides if slide.layout == "Text"]
    assert not [text for text, style in prose if style == "text" and text.endswith((":", ", so"))]
    code = [line.text for slide in slides for line in slide.lines if line.style == "code"]
    assert not [line for line in code if "rc.show(" in line or len(line) > 80]
    for count in range(1, len(questions) + 1):
        assert titles[titles.index(f"Question {count}") + 1] == f"Question {count}: the answer"
    captions = [Line(cell.source) for cell in cells if cell.source.startswith("**Figure")]
    beside = LAYOUTS["Figure beside caption"][1]
    assert [c.text[:16] for c in captions if not fits([c, Line("Link")], beside, SMALLEST)] == []


def test_long_text_goes_on_to_more_slides_and_none_is_lost():
    points = [Line(f"Point {number} " + "and so on " * 15, "bullet") for number in range(9)]
    deck = Presentation(io.BytesIO(deck_file([Slide("Text", "Take-aways", points)], "")))
    assert len(deck.slides) > 1
    assert re.findall(r"Point (\d)", " ".join(map(words, deck.slides))) == list("012345678")


def test_mathematics_in_a_sentence_keeps_its_meaning():
    assert plain(r"$\frac{n-1}{n}$ of $\dot m$") == "(n\u00a0−\u00a01)/n of m\u0307"
    assert plain(r"$\frac{\pi}{4} D^2 L$") == "(π/4)D^2L"
    assert plain("state $1'$") == "state 1′"
    assert plain(r"$R \ln r$").split() == ["R", "ln", "r"]


def test_long_code_is_parted_between_statements_and_steps_are_counted_once():
    source = [*["a = 1"] * 8, "b = [", *["    2,"] * 9, "]", *["c = 3"] * 3]
    code = Slide("Text", "Worked", [Line(line, "code") for line in source])
    slides = [code, Slide("Text", "Aside", [Line("So.")]), Slide("Text", "Worked", [Line("Done.")])]
    shown = [*map(words, Presentation(io.BytesIO(deck_file(slides, ""))).slides)]
    assert all(text.count("[") == text.count("]") for text in shown)
    titles = [" ".join(text.splitlines()[0].split()) for text in shown]
    assert titles == ["Worked (1 of 3)", "Worked (2 of 3)", "Aside", "Worked (3 of 3)"]


def test_a_long_table_goes_on_under_its_heading():
    cells = own_cells(3)
    worked = next(i for i, cell in enumerate(cells) if cell.source.startswith("## Worked"))
    rows = "".join(f"<tr><td>{text}</td></tr>" for text in ["Heading", *range(21)])
    code = next(cell for cell in cells[worked:] if cell.cell_type == "code")
    code.outputs = [{"data": {"text/html": f"<table>{rows}</table>"}}]
    tables = [slide.table for slide in outline(cells, []) if slide.table]
    assert [table[0] for table in tables] == [["Heading"]] * 3
    assert [int(text) for table in tables for (text,) in table[1:]] == [*range(21)]


def lettering_on_a_slide(png):
    """The size in points of a figure's 10.5-point labels, in the layout that shows it largest."""
    picture = Image.open(io.BytesIO(png))
    width, height = (side / picture.info["dpi"][0] for side in picture.size)
    boxes = [LAYOUTS[name][2] for name in ("Figure", "Figure beside caption")]
    return 10.5 * max(min(box.width / width, box.height / height) for box in boxes)


@pytest.mark.parametrize(("panels", "slides"), [(1, 1), (2, 1), (3, 2), (4, 2)])
def test_plots_are_redrawn_for_the_back_row_and_a_tall_one_is_parted(panels, slides):
    figure = draw([Panel(Axis("x (m)", 0, 1), Axis("y (m)", 0, 1), [])] * panels, "Empty")
    sizes = [*map(lettering_on_a_slide, projected(figure))]
    assert len(sizes) == slides and min(sizes) > 15.5


def test_lettering_grows_only_while_labels_stay_apart():
    def lettering(apart):
        sketch = Sketch("Two labels", 10, 6)
        sketch.text((5, 3), "Suction", "right")
        sketch.text((5 - apart, 3), "Discharge", "right")
        return lettering_on_a_slide(*projected(sketch.picture))

    assert lettering(3) > 15.5 > 14 > lettering(0.7)


@pytest.mark.parametrize(("word", "says"), [("99", "no lecture 99"), ("C", "laboratory")])
def test_what_is_not_a_lecture_is_named(word, says, tmp_path, capsys):
    assert rcomp("slides", word, "--out", tmp_path) == 1
    assert says in capsys.readouterr().err
