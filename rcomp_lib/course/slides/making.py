"""Runs a lecture with its pictures drawn as PNG, and makes its deck. One process, one lecture."""

import base64
from pathlib import Path
from typing import Any

from IPython.display import display
from matplotlib.figure import Figure

from ...explorers.notebook import LiveExplorer
from ..exercises import bank
from ..site.shell import run_cells
from ..sync import own_cells, read_notebook
from .deck import deck_file
from .outline import outline
from .projection import projected


def _show_figure(figure: Figure) -> None:
    for picture in projected(figure):
        encoded = base64.b64encode(picture).decode()
        display({"image/png": encoded, "text/plain": getattr(figure, "alt", "")}, raw=True)


def _publish_stills(shell: Any) -> None:
    shows = shell.display_formatter.ipython_display_formatter
    shows.for_type(Figure, _show_figure)
    shows.for_type(LiveExplorer, lambda explorer: _show_figure(explorer.still()))


def make_deck(lecture: Path, site: str) -> bytes:
    """A lecture's deck, whose explorers link to the website at the address ``site``."""
    cells = own_cells(read_notebook(lecture))
    code = [cell for cell in cells if cell.cell_type == "code"]
    outputs = run_cells([cell.source for cell in code], _publish_stills)
    for cell, own in zip(code, outputs, strict=True):
        cell.outputs = own
    slides = outline(cells, bank.questions(int(lecture.name[:2])))
    return deck_file(slides, f"{site.rstrip('/')}/lectures/{lecture.stem}.html")
