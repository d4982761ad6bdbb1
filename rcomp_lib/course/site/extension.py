"""The Sphinx extension named in ``_config.yml``, so that ``jupyter-book build .`` works too."""

import os
import shutil
from pathlib import Path
from typing import Any

import nbformat
from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util import logging

from .computing import Computed
from .pages import Page
from .reference import list_attributes

#: Names the folder for computed results, so that several editions of the book can share it.
COMPUTED_VARIABLE = "RCOMP_COMPUTED"
_ASSETS = "_static/computed"

logger = logging.getLogger(__name__)


class _Course:
    """Sphinx's event handlers, and the results that they share."""

    computed: Computed

    def compute(self, app: Sphinx, *_: Any) -> list[str]:
        """Bring the results up to date, and name the pages that must be read again."""
        env: Any = app.env
        paths = {page: Path(env.doc2path(page)) for page in sorted(env.found_docs)}
        folder = Path(os.environ.get(COMPUTED_VARIABLE) or Path(app.outdir).parent / "computed")
        notebooks = {page: path for page, path in paths.items() if path.suffix == ".ipynb"}
        self.computed = Computed(folder, notebooks)
        try:
            self.computed.bring_up_to_date(logger.info)
        except RuntimeError as failure:
            raise SphinxError(str(failure)) from None
        before, env.rcomp_files = getattr(env, "rcomp_files", {}), self.computed.files
        return [
            page
            for page, file in self.computed.files.items()
            if before.get(page) != file or not self._assets(app, page).exists()
        ]

    @staticmethod
    def _assets(app: Sphinx, page: str) -> Path:
        return Path(app.outdir) / _ASSETS / page

    def dress(self, app: Sphinx, page: str, source: list[str]) -> None:
        if page not in self.computed.files:
            return
        assets = self._assets(app, page)
        shutil.rmtree(assets, ignore_errors=True)
        assets.mkdir(parents=True)
        up = "../" * page.count("/")
        notebook = nbformat.reads(source[0], as_version=4)
        Page(
            page,
            self.computed,
            assets,
            assets_url=f"{up}{_ASSETS}/{page}",
            with_solutions=any(name.startswith("solutions/") for name in app.env.found_docs),
            warn=lambda message: logger.warning(message, location=page),
        ).dress(notebook)
        source[0] = nbformat.writes(notebook)


def _drop_thebe(_app: Sphinx, _page: str, _template: str, context: dict[str, Any], _: Any) -> None:
    """The theme adds Thebe's script twice, which throws; the book does not use it."""
    for kind in ("script_files", "css_files"):
        context[kind] = [
            file
            for file in context.get(kind, [])
            if "thebe" not in f"{file.filename}{file.attributes.get('body', '')}".lower()
        ]


def setup(app: Sphinx) -> dict[str, Any]:
    course = _Course()
    app.connect("env-get-outdated", course.compute)
    app.connect("source-read", course.dress)
    app.setup_extension("sphinx.ext.autodoc")
    app.connect("autodoc-process-docstring", list_attributes)
    app.connect("html-page-context", _drop_thebe, priority=900)
    return {"parallel_read_safe": False}
