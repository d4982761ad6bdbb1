"""Turns a notebook, as students get it, into its page: outputs, figures, forms and links."""

import ast
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import nbformat
from nbformat import NotebookNode, v4

from ...drawing.vector import FIGURE_MIME
from .answer_form import form_html
from .numbering import CAPTION, anchor
from .pictures import Pictures, is_picture

# Python puts the kernel's scratch file before a warning, and the line of code after it.
_PYTHON_WARNING = re.compile(r"^.*(?:\.py|>):\d+: (\w+: .*)(?:\n  .*)?", re.MULTILINE)
# A line should not break between a number and its % or °C.
_SPACE_BEFORE_SIGN = re.compile(r"(?<=\d) (?=[%°])")


def _statements(source: str) -> list[ast.stmt]:
    try:
        return ast.parse(source).body
    except SyntaxError:  # IPython's own, such as %time
        return []


def only_draws(source: str) -> bool:
    """Whether a cell just calls up a figure or an explorer: code that tells a reader nothing."""
    statements = _statements(source)
    return len(statements) == 1 and ast.unparse(statements[0]).startswith(("rc.explore(", "draw."))


def only_imports(source: str) -> bool:
    statements = _statements(source)
    return bool(statements) and all(isinstance(s, ast.Import | ast.ImportFrom) for s in statements)


def raw_html(html: str) -> str:
    """Markdown that puts this on the page as it stands."""
    return f"```{{raw}} html\n{html}\n```"


def _fold(cell: NotebookNode, what: str) -> None:
    cell.metadata["tags"] = [*cell.metadata.get("tags", []), "hide-input"]
    cell.metadata["mystnb"] = {"code_prompt_show": f"Show {what}", "code_prompt_hide": "Hide"}


@dataclass
class Page:
    """One page under construction."""

    name: str
    pictures: Pictures
    with_solutions: bool
    warn: Callable[[str], None]
    # The top of the page is left to its picture, so imports there wait for the first open code.
    _at_top: bool = True
    _imports: list[NotebookNode] = field(default_factory=list)

    def dress(self, notebook: NotebookNode) -> None:
        outputs = iter(self.pictures.computed.result(self.name))
        for cell in notebook.cells:
            if cell.cell_type == "code":
                cell.outputs = nbformat.from_dict(next(outputs))
            else:
                cell.source = _SPACE_BEFORE_SIGN.sub("\u00a0", cell.source)
        cells: list[NotebookNode] = []
        caption = None
        for cell, following in pairwise([*notebook.cells, v4.new_markdown_cell()]):
            if cell is not caption:
                shows = any(map(is_picture, cell.get("outputs", [])))
                caption = following if shows and CAPTION.match(following.source) else None
                cells += self._cells_for(cell, caption.source if caption else "")
        notebook.cells = cells

    def _cells_for(self, cell: NotebookNode, caption: str) -> Iterator[NotebookNode]:
        mark = cell.metadata.get("rcomp", {})
        role, exercise = mark.get("role"), mark.get("exercise")
        if role in ("exercise", "solution"):
            cell.source = f"({anchor(role, exercise)})=\n{cell.source}"
        if role == "solution":
            cell.source += f" ([back to the exercise](#{anchor('exercise', exercise)}))"
        if role == "solution-link":
            cell.source = f"[Solution to exercise {exercise}](#{anchor('solution', exercise)})"
        if role in ("answer", "turn"):
            yield v4.new_markdown_cell(raw_html(form_html(cell, self.with_solutions)))
        elif cell.cell_type == "code":
            html = "".join(self._picture(cell, one) for one in cell.outputs if is_picture(one))
            yield from self._code(cell)
            if html:
                self._at_top = False
                yield v4.new_markdown_cell(_figure(html, caption) if caption else raw_html(html))
        elif role != "words":  # a place to write, which a page cannot offer
            yield cell

    def _picture(self, cell: NotebookNode, output: NotebookNode) -> str:
        alt = cell.metadata.get("alt") or output.data.get("text/plain", "")
        if FIGURE_MIME in output.data and (not alt or alt.startswith("<")):
            self.warn('a figure has no description: use rc.plot, or give its cell "alt" metadata')
        return self.pictures.html(output, alt)

    def _code(self, cell: NotebookNode) -> Iterator[NotebookNode]:
        tags = cell.metadata.get("tags", [])
        cell.outputs = [output for output in cell.outputs if not is_picture(output)]
        for output in cell.outputs:
            if output.get("name") == "stderr":
                if "expect-warning" not in tags:
                    self.warn(f"a cell printed a warning: {output.text}")
                output.update(name="stdout", text=_PYTHON_WARNING.sub(r"\1", output.text))
        if only_imports(cell.source):
            _fold(cell, "the imports")
            if self._at_top:
                self._imports.append(cell)
            else:
                yield cell
        elif "layout" in tags:
            _fold(cell, "the code")
            yield cell
        elif cell.outputs or not only_draws(cell.source):
            yield from self._imports
            self._imports.clear()
            yield cell


def _figure(html: str, caption: str) -> str:
    name = anchor("figure", CAPTION.findall(caption)[0])
    opening = raw_html(f'<figure id="{name}">{html}<figcaption>')
    return f"{opening}\n\n{caption}\n\n{raw_html('</figcaption></figure>')}"
