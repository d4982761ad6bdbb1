"""The Sphinx extension named in ``_config.yml``, so that ``jupyter-book build .`` works too."""

import os
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import nbformat
from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util import logging

from ..content import lesson_of
from ..sync import read_notebook
from . import assets, contents, downloads, numbering, progress, search
from .computing import FRONT_PAGE_MACHINE, Computed
from .front import dress_front_page
from .pages import Page
from .pictures import Pictures
from .reference import list_attributes
from .typesetting import keep_stops_with_maths, let_tables_scroll

#: Names the folder for computed results, so that several editions of the book can share it.
COMPUTED_VARIABLE = "RCOMP_COMPUTED"
#: The site's public address, so that a deck's links still work once it is downloaded.
SITE_VARIABLE = "RCOMP_SITE_URL"
_ASSETS = "_static/computed"

logger = logging.getLogger(__name__)


def _report_computed(name: str, done: int, total: int) -> None:
    logger.info(f"computed {done} of {total}: {name}")
    progress.report("Computing", done, total)


class _Course:
    """Sphinx's event handlers, and the results that they share."""

    computed: Computed
    #: The page of each numbered figure and equation.
    homes: dict[str, str]
    #: The lectures that have slides.
    lectures: Sequence[Path] = ()

    def compute(self, app: Sphinx, *_: Any) -> list[str]:
        """Bring the results up to date, and name the pages that must be read again."""
        env: Any = app.env
        paths = {page: Path(env.doc2path(page)) for page in sorted(env.found_docs)}
        folder = Path(os.environ.get(COMPUTED_VARIABLE) or Path(app.outdir).parent / "computed")
        notebooks = {page: path for page, path in paths.items() if path.suffix == ".ipynb"}
        self.computed = Computed(folder, notebooks)
        self.computed.add_properties()
        if not app.config.rcomp_preview:
            self.computed.add_explorer(FRONT_PAGE_MACHINE)
            own = (path for page, path in notebooks.items() if page.startswith("lectures/"))
            self.lectures = [path for path in own if isinstance(lesson_of(path), int)]
            self.computed.add_decks(self.lectures, os.environ.get(SITE_VARIABLE) or "..")
        try:
            self.computed.bring_up_to_date(_report_computed)
        except RuntimeError as failure:
            raise SphinxError(str(failure)) from None
        self.homes = {
            numbering.anchor(*number): page
            for page, path in notebooks.items()
            if page.startswith("lectures/")
            for number in numbering.numbered(read_notebook(path))
        }
        before, env.rcomp_files = getattr(env, "rcomp_files", {}), self.computed.files
        renumbered, env.rcomp_homes = getattr(env, "rcomp_homes", {}) != self.homes, self.homes
        changed = [
            page
            for page, file in self.computed.files.items()
            if page in notebooks
            and (renumbered or before.get(page) != file or not self._assets(app, page).exists())
        ]
        return [app.config.root_doc, *changed]  # the front page shows something of every lecture

    @staticmethod
    def _assets(app: Sphinx, page: str) -> Path:
        return Path(app.outdir) / _ASSETS / page

    def _pictures(self, app: Sphinx, page: str) -> Pictures:
        folder = self._assets(app, page)
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        return Pictures(self.computed, folder, f"{'../' * page.count('/')}{_ASSETS}/{page}")

    def dress(self, app: Sphinx, page: str, source: list[str]) -> None:
        if page == app.config.root_doc:
            source[0] = dress_front_page(source[0], Path(app.srcdir), self._pictures(app, page))
        elif page in self.computed.files:
            notebook = nbformat.reads(source[0], as_version=4)
            Page(
                page,
                self._pictures(app, page),
                with_solutions=any(name.startswith("solutions/") for name in app.env.found_docs),
                warn=lambda message: logger.warning(message, location=page),
            ).dress(notebook)
            source[0] = nbformat.writes(notebook)
        else:
            source[0] = downloads.list_downloads(source[0], self.lectures)

    def finish(self, app: Sphinx, failure: Exception | None) -> None:
        if failure is None:
            downloads.write_downloads(Path(app.outdir), self.computed)
            assets.copy_mathjax(Path(app.outdir))
            search.write_index(app)

    def link(self, app: Sphinx, doctree: Any) -> None:
        page = app.env.docname
        # Elsewhere, as in the errata, "equation 4.3" may be a source's.
        if page.startswith(("lectures/", "solutions/")):
            addresses = {
                name: f"{app.builder.get_relative_uri(page, home)}#{name}"
                for name, home in self.homes.items()
            }
            numbering.link_mentions(doctree, addresses)
            numbering.mark_key_equations(doctree)


def _without_sphinx_search(app: Sphinx) -> None:
    vars(app.builder)["search"] = False


def _count_pages(app: Sphinx, event: str, stage: str) -> None:
    seen = set()

    def count(_: Sphinx, page: str, *__: Any) -> None:
        seen.add(page)
        progress.report(stage, len(seen), len(app.env.found_docs))

    app.connect(event, count)


def setup(app: Sphinx) -> dict[str, Any]:
    course = _Course()
    app.add_config_value("rcomp_preview", False, "env")
    app.setup_extension("sphinx.ext.autodoc")
    app.setup_extension("sphinx.ext.mathjax")
    app.connect("autodoc-process-docstring", list_attributes)
    app.connect("builder-inited", assets.write_explorer_assets)
    app.connect("builder-inited", _without_sphinx_search)
    app.connect("env-get-outdated", course.compute)
    app.connect("source-read", course.dress)
    for transform in (search.collect, course.link, let_tables_scroll, keep_stops_with_maths):
        app.connect("doctree-read", transform)
    app.connect("html-page-context", contents.list_checks)
    app.connect("html-page-context", contents.offer_menus)
    app.connect("html-page-context", assets.choose_assets, priority=900)
    app.connect("build-finished", course.finish)
    _count_pages(app, "source-read", "Reading")
    _count_pages(app, "html-page-context", "Writing")
    return {"parallel_read_safe": False}
