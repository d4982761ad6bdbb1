"""The decks of slides and the property tables: their files in the site, and the links to them."""

from collections.abc import Iterable
from html import escape
from pathlib import Path

from ..saving import write_file
from ..study.files import SYSTEMS, file_stem
from ..study.property_tables import REFRIGERANTS
from ..sync import read_notebook
from .computing import Computed

_DECKS, _PROPERTIES = "slides", "_static/properties"


def _deck_link(lecture: Path) -> str:
    title = read_notebook(lecture).cells[0].source.splitlines()[0].lstrip("# ")
    return f'<a href="../{_DECKS}/{lecture.stem}.pptx" download>{escape(title)}</a>'


def _sheet_links(refrigerant: str) -> str:
    address = f"../{_PROPERTIES}/{file_stem(refrigerant)}"
    return " ".join(f'<a href="{address}-{units}.html">{units}</a>' for units in SYSTEMS)


def list_downloads(page: str, lectures: Iterable[Path]) -> str:
    """A page of the book folder, with lists of links in place of their markers."""
    if "<!-- decks -->" in page:
        decks = "".join(f"<li>{_deck_link(path)}</li>" for path in lectures)
        page = page.replace("<!-- decks -->", f"<ul>{decks}</ul>")
    sheets = "".join(f"<li><b>{name}</b> {_sheet_links(name)}</li>" for name in REFRIGERANTS)
    return page.replace("<!-- printable sheets -->", f'<ul class="rcomp-sheets">{sheets}</ul>')


def write_downloads(site: Path, computed: Computed) -> None:
    for name, deck in computed.decks():
        write_file(site / _DECKS / name, deck)
    for name, text in computed.result("properties").items():
        write_file(site / _PROPERTIES / name, text)
