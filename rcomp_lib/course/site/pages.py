"""Turns a notebook, as students get it, into its page: outputs, sliders, forms and links."""

import ast
import base64
import hashlib
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode, v4
from PIL import Image

from ...explorers.notebook import EXPLORER_MIME
from .computing import Computed

# Python puts the kernel's scratch file before a warning, and the line of code after it.
_PYTHON_WARNING = re.compile(r"^.*(?:\.py|>):\d+: (\w+: .*)(?:\n  .*)?", re.MULTILINE)
# A line should not break between a number and its % or °C.
_SPACE_BEFORE_SIGN = re.compile(r"(?<=\d) (?=[%°])")


def _only_draws(source: str) -> bool:
    """Whether a cell just calls up a figure or an explorer: code that tells a reader nothing."""
    return source.startswith(("rc.explore(", "draw.")) and len(ast.parse(source).body) == 1


def _label(role: str, exercise: str) -> str:
    return f"{role}-{exercise.replace('.', '-')}"


@dataclass
class Page:
    """One page under construction. Pictures and data are written below ``assets``."""

    name: str
    computed: Computed
    assets: Path
    assets_url: str
    with_solutions: bool
    warn: Callable[[str], None]

    def dress(self, notebook: NotebookNode) -> None:
        outputs = iter(self.computed.outputs(self.name))
        cells: list[NotebookNode] = []
        for cell in notebook.cells:
            if cell.cell_type == "code":
                cell.outputs = nbformat.from_dict(next(outputs))
            cells += self._cells_for(cell)
        notebook.cells = cells

    def _cells_for(self, cell: NotebookNode) -> Iterator[NotebookNode]:
        mark = cell.metadata.get("rcomp", {})
        role, exercise = mark.get("role"), mark.get("exercise")
        if cell.cell_type == "markdown":
            cell.source = _SPACE_BEFORE_SIGN.sub("\u00a0", cell.source)
        if role in ("exercise", "solution"):
            cell.source = f"({_label(role, exercise)})=\n{cell.source}"
        if role == "solution":
            cell.source += f" ([back to the exercise](#{_label('exercise', exercise)}))"
        if role == "answer":
            # The form holds the expected numbers, so it goes wherever the solutions go.
            if self.with_solutions:
                form = "".join(o.text for o in cell.outputs if o.get("name") == "stdout")
                link = f"[Solution to exercise {exercise}](#{_label('solution', exercise)})"
                yield v4.new_markdown_cell(
                    f"```{{raw}} html\n{form}\n```\n\n{link}" if form else link
                )
        elif cell.cell_type == "code":
            yield from self._code(cell)
        elif role != "words":
            yield cell

    def _code(self, cell: NotebookNode) -> Iterator[NotebookNode]:
        pictures, rest = [], []
        for output in cell.outputs:
            data = output.get("data", {})
            if EXPLORER_MIME in data:
                pictures.append(self._explorer(data[EXPLORER_MIME]["name"]))
            elif "image/png" in data:
                pictures.append(self._figure(output, cell.metadata.get("alt", "")))
            else:
                rest.append(output)
            if output.get("name") == "stderr":
                if "expect-warning" not in cell.metadata.get("tags", []):
                    self.warn(f"a cell printed a warning: {output.text}")
                output.update(name="stdout", text=_PYTHON_WARNING.sub(r"\1", output.text))
        cell.outputs = rest
        if rest or not _only_draws(cell.source):
            yield cell
        for html in pictures:
            yield v4.new_markdown_cell(f"```{{raw}} html\n{html}\n```")

    def _asset(self, name: str, content: bytes) -> str:
        # Named by content, so that a browser never shows an old one from its cache.
        stem, _, suffix = name.partition(".")
        file = f"{stem}-{hashlib.sha256(content).hexdigest()[:10]}.{suffix}"
        self.assets.mkdir(parents=True, exist_ok=True)
        (self.assets / file).write_bytes(content)
        return f"{self.assets_url}/{file}"

    def _image(self, encoded: str, alt: str, width: int | None) -> str:
        png = base64.b64decode(encoded)
        pixels = Image.open(io.BytesIO(png))
        width = width or pixels.width
        url = self._asset("figure.png", png)
        # A link to the full picture, for lettering that is small on a phone.
        return (
            f'<a class="rcomp-figure" href="{url}"><img class="dark-light" src="{url}" '
            f'alt="{escape(alt)}" width="{width}" '
            f'height="{round(width * pixels.height / pixels.width)}"></a>'
        )

    def _figure(self, output: Any, alt: str) -> str:
        alt = alt or output.data.get("text/plain", "")
        if not alt or alt.startswith("<"):
            self.warn('a figure has no description: use rc.plot, or give its cell "alt" metadata')
        width = output.metadata.get("image/png", {}).get("width")
        return self._image(output.data["image/png"], alt, width)

    def _explorer(self, name: str) -> str:
        files = self.computed.explorer(name)
        opening = "; ".join(f"{label}: {value}" for label, value in files["opening"].items())
        script = self._asset(f"{name}.js", files["script"].encode())
        return (
            f'<div class="rcomp-explorer" data-explorer="{name}">'
            f'<div class="rcomp-title">Explorer: {escape(files["title"])}</div>'
            f'<div class="rcomp-still">{self._image(files["still"], files["description"], 710)}'
            f'<p>{escape(opening)}.</p></div></div><script defer src="{script}"></script>'
        )
