"""``rcomp sync``: writes the exercise bank into the lectures and their solution notebooks."""

from pathlib import Path

import nbformat
from nbformat import NotebookNode, v4

from ..errors import InputError
from .content import KERNEL, Lesson, lesson_of
from .execution import execute
from .exercises.cells import lesson_cells, solution_cells

_METADATA = KERNEL | {"language_info": {"name": "python", "pygments_lexer": "ipython3"}}


def read_notebook(path: Path) -> NotebookNode:
    return nbformat.reads(path.read_text(encoding="utf-8"), as_version=4)


def own_cells(notebook: NotebookNode) -> list[NotebookNode]:
    """The cells that its author wrote, without those that come from the bank."""
    return [cell for cell in notebook.cells if "rcomp" not in cell.metadata]


def _write(notebook: NotebookNode, path: Path) -> None:
    notebook.metadata = nbformat.from_dict(_METADATA)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")


def solution_path(lecture: Path) -> Path:
    return lecture.parent.parent / "solutions" / lecture.name


def _lesson(path: Path) -> Lesson:
    if (lesson := lesson_of(path)) is None:
        raise InputError(f"Name {path.name} like 03-clearance.ipynb or lab-a-calorimeter.ipynb.")
    return lesson


def fresh_lecture(path: Path) -> NotebookNode:
    """The lecture without outputs, with the bank's present steps, questions and exercises."""
    notebook = read_notebook(path)
    own = own_cells(notebook)
    for cell in own:
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None)
    notebook.cells = list(lesson_cells(_lesson(path), own, path.name))
    return notebook


def fresh_solutions(lecture: Path) -> NotebookNode:
    """The lecture's solution notebook, not yet run."""
    heading = read_notebook(lecture).cells[0].source.splitlines()[0]
    cells = list(solution_cells(_lesson(lecture), heading))
    return v4.new_notebook(cells=cells, metadata=_METADATA)


def sync(lecture: Path) -> None:
    """Rewrite one lecture's generated cells, and run and store its solutions."""
    _write(fresh_lecture(lecture), lecture)
    solutions = fresh_solutions(lecture)
    execute(solutions)
    for cell in solutions.cells:
        for output in cell.get("outputs", []):
            # nbval compares text; pictures would only swell the repository.
            output.get("data", {}).pop("image/png", None)
            output.get("metadata", {}).clear()
    _write(solutions, solution_path(lecture))
