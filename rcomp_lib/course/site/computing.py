"""Computes the book's outputs, explorers, slides and tables, in parallel, keeping the results.

A result is kept under a digest of the whole library and one of its own code, so editing prose
costs nothing, and no change to the library can hide behind an old result.
"""

import base64
import hashlib
import json
import multiprocessing
import os
import re
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor, as_completed
from functools import partial
from importlib import metadata
from pathlib import Path
from typing import Any

from nbformat import NotebookNode

from ...drawing.render import draw
from ...drawing.vector import svg
from ...explorers import catalogue, website
from ...explorers.sampling import site_script
from ...hermetic import warm_up
from ..content import BANK, PACKAGE, lesson_of
from ..exercises import bank
from ..saving import write_file
from ..study.files import property_files
from ..study.property_tables import REFRIGERANTS
from ..sync import own_cells, read_notebook
from .answer_form import build_source
from .shell import run_cells

FRONT_PAGE_MACHINE = "clearance_cycle"

_EXPLORE = re.compile(r"""rc\.explore\(["'](\w+)["']\)""")
_DEPENDENCIES = ("CoolProp", "matplotlib", "numba", "numpy", "Pint", "scipy")
_MOST_WORKERS = 4


def _digest(pieces: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join(pieces)).hexdigest()[:16]


def library_digest(package: Path = PACKAGE) -> str:
    """Changes with any file of the library, or the version of a package that it computes with."""
    # The bank counts only for the lecture that it belongs to.
    apart = {"__pycache__", "content", BANK.name}
    files = [
        path
        for path in sorted(package.rglob("*"))
        if path.is_file() and apart.isdisjoint(path.relative_to(package).parts)
    ]
    versions = [metadata.version(name).encode() for name in _DEPENDENCIES]
    return _digest([*versions, *(path.name.encode() + path.read_bytes() for path in files)])


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def _notebook_outputs(path: Path) -> list[Any]:
    return run_cells([build_source(cell) for cell in code_cells(read_notebook(path))])


def _explorer_files(name: str) -> dict[str, Any]:
    explorer = catalogue.find(name)
    files = {"html": website.markup(name, explorer), "script": site_script(name, explorer)}
    # On a card, a machine reads better without the plot beside it.
    if machines := [panel for panel in explorer.opening_frame.panels if panel.schematic]:
        files["card"] = svg(draw(machines[:1], explorer.description))
    if name == FRONT_PAGE_MACHINE:
        files["bare"] = website.markup(name, explorer, bare=True)
    return files


def _deck(site: str, lecture: Path) -> str:
    from ..slides.making import make_deck

    return base64.b64encode(make_deck(lecture, site)).decode()


def _store(compute: Callable[[Any], Any], subject: Any, target: Path) -> None:
    try:
        text = json.dumps(compute(subject))
    except Exception as error:  # not every error survives the trip between processes
        raise RuntimeError(f"{subject} failed: {error}") from error
    write_file(target, text)


def _worker_context() -> Any:
    """Every job gets a fresh process. Where forking is safe, it starts with the library loaded."""
    if sys.platform != "linux":
        warm_up()  # or two notebooks would each compile the kernel, and say so on their pages
        return multiprocessing.get_context("spawn")
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([f"{__package__}.preload", __name__])
    return context


class Computed:
    """The results for a set of notebooks, keyed by page name, and for the explorers in them."""

    def __init__(self, folder: Path, notebooks: dict[str, Path]) -> None:
        self._folder = folder / f"library-{library_digest()}"
        #: Where each result is kept, by name.
        self.files: dict[str, Path] = {}
        self._jobs: dict[Path, tuple[Callable[[Any], Any], Any]] = {}
        explorers = set()
        for page, path in notebooks.items():
            sources = [cell.source for cell in code_cells(read_notebook(path))]
            # A page outside the lectures, such as the validation page, may use any exercise.
            lesson = lesson_of(path)
            own_bank = BANK if lesson is None else bank.folder(lesson)
            exercises = [file.read_bytes() for file in sorted(own_bank.rglob("*.md"))]
            self._add(page, _notebook_outputs, path, *map(str.encode, sources), *exercises)
            explorers.update(_EXPLORE.findall("\n".join(sources)))
        for name in sorted(explorers):
            self.add_explorer(name)

    def _add(self, name: str, compute: Callable[[Any], Any], subject: Any, *inputs: bytes) -> None:
        """``compute(subject)`` is due again whenever the library or the ``inputs`` change."""
        self.files[name] = self._folder / f"{name.replace('/', '-')}.{_digest(inputs)}.json"
        self._jobs[self.files[name]] = compute, subject

    def add_explorer(self, name: str) -> None:
        self._add(f"explorer-{name}", _explorer_files, name)

    def add_properties(self) -> None:
        self._add("properties", property_files, REFRIGERANTS)

    def add_decks(self, lectures: Iterable[Path], site: str) -> None:
        """Make these lectures' slides too, with links to the website at ``site``."""
        for path in lectures:
            questions = (bank.folder(int(path.name[:2])) / "questions.toml").read_bytes()
            # The generated cells differ between editions, and make no slides.
            own = json.dumps(own_cells(read_notebook(path)))
            inputs = site.encode(), own.encode(), questions
            self._add(f"deck-{path.stem}", partial(_deck, site), path, *inputs)

    def bring_up_to_date(self, report: Callable[[str, int, int], None]) -> None:
        """Compute whatever is missing, and raise if a cell or an explorer fails."""
        due = {target: job for target, job in self._jobs.items() if not target.exists()}
        if not due:
            return
        for outdated in set(self._folder.parent.glob("library-*")) - {self._folder}:
            shutil.rmtree(outdated, ignore_errors=True)
        workers = min(os.cpu_count() or 1, _MOST_WORKERS, len(due))
        with ProcessPoolExecutor(workers, _worker_context(), max_tasks_per_child=1) as pool:
            futures = {pool.submit(_store, *job, target): target for target, job in due.items()}
            for count, future in enumerate(as_completed(futures), 1):
                if future.exception():
                    pool.shutdown(cancel_futures=True)
                future.result()
                report(futures[future].name.partition(".")[0], count, len(due))

    def result(self, name: str) -> Any:
        """For a page, the outputs of each code cell. For the others, files' texts by name."""
        return json.loads(self.files[name].read_bytes())

    def explorer(self, name: str) -> dict[str, str]:
        return self.result(f"explorer-{name}")

    def decks(self) -> Iterator[tuple[str, bytes]]:
        """Each deck's file name and content."""
        for name in self.files:
            if name.startswith("deck-"):
                yield f"{name.removeprefix('deck-')}.pptx", base64.b64decode(self.result(name))
