"""The front page: its running compressor, and a card for each lecture in the table of contents."""

import re
from html import escape
from pathlib import Path

from nbformat import NotebookNode

from ..sync import read_notebook
from .computing import FRONT_PAGE_MACHINE, code_cells
from .contents import read_parts
from .pages import raw_html
from .pictures import Pictures, is_picture

_CAPTION = (
    "A piston compressor draws in cold vapour, squeezes it and pushes it out hot. "
    "The area of the loop is the work of one turn."
)
_TITLE = re.compile(r"# *(?:(\d+) |(Laboratory \w): )?(.*)")


def _summary(opening: NotebookNode) -> str:
    """What the first cell's metadata gives, or else its first sentence."""
    prose = opening.source.partition("\n")[2].strip()
    return opening.metadata.get("summary") or re.split(r"(?<=[.?!])\s", prose)[0]


def _thumbnail(page: str, notebook: NotebookNode, pictures: Pictures) -> str:
    shown = [
        ("thumbnail" in cell.metadata.get("tags", []), output)
        for cell, outputs in zip(code_cells(notebook), pictures.computed.result(page), strict=True)
        for output in filter(is_picture, outputs)
    ]
    return pictures.thumbnail(max(shown, key=lambda pair: pair[0])[1]) if shown else ""


def _card(root: Path, page: str, pictures: Pictures) -> str:
    notebook = read_notebook(root / f"{page}.ipynb")
    number, laboratory, title = _TITLE.findall(notebook.cells[0].source)[0]
    return (
        f'<li><a class="rcomp-card" href="../{page}.html">{_thumbnail(page, notebook, pictures)}'
        f"<small>{f'Lecture {number}' if number else laboratory}</small><b>{escape(title)}</b>"
        f'<span class="rcomp-summary">{escape(_summary(notebook.cells[0]))}</span></a></li>'
    )


def _cards(root: Path, pictures: Pictures) -> str:
    return "".join(
        f'<h3>{escape(caption)}</h3><ul class="rcomp-cards">{"".join(cards)}</ul>'
        for caption, pages in read_parts(root)
        if (cards := [_card(root, one, pictures) for one in pages if one.startswith("lectures/")])
    )


def dress_front_page(markdown: str, root: Path, pictures: Pictures) -> str:
    """Fill in the page's ``<!-- compressor -->``, which a preview may lack, and its cards."""
    parts = {"cards": _cards(root, pictures)}
    if f"explorer-{FRONT_PAGE_MACHINE}" in pictures.computed.files:
        machine = pictures.explorer(FRONT_PAGE_MACHINE, "bare")
        parts["compressor"] = (
            f'<figure class="rcomp-hero">{machine}<figcaption>{_CAPTION}</figcaption></figure>'
        )
    for name, html in parts.items():
        markdown = markdown.replace(f"<!-- {name} -->", raw_html(html))
    return markdown
