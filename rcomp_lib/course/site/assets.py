"""Gives each page just the scripts and style sheets that it uses.

A file under ``book/_static`` whose first line is a comment ``needs: MARKER…`` is loaded by the
pages whose HTML holds one of those markers; ``needs: *`` is every page.
"""

import re
import shutil
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from ...explorers import website
from ..saving import write_file

_EXPLORER_NEEDS = {"explorer.js": ["rcomp-explorer"], "explorer.css": ["rcomp-vector"]}
_NEEDS = re.compile(r"(?://|/\*) *needs: *(.+?) *(?:\*/)?$")
# Added to every page by Sphinx and Jupyter Book, for features that the book does not have.
_UNUSED = ("thebe", "doctools", "sphinx_highlight", "pygments", "mystnb")
_FOR_CODE = ("copybutton", "clipboard", "documentation_options")
_MATHJAX_PARTS = (
    "startup.js",
    "core.js",
    "a11y/assistive-mml.js",
    "input/tex.js",
    "input/tex/extensions",
    "output/chtml.js",
    "output/chtml",
)


@cache
def declared_needs(static: Path) -> dict[str, list[str]]:
    """The markers of each file that declares some, in the order of their paths."""
    needs = {}
    for path in sorted([*static.rglob("*.js"), *static.rglob("*.css")]):
        if found := _NEEDS.match(path.read_text(encoding="utf-8").partition("\n")[0]):
            needs[path.relative_to(static).as_posix()] = found[1].split()
    return needs


def choose_assets(app: Sphinx, page: str, _: str, context: dict[str, Any], __: Any) -> None:
    """An ``html-page-context`` handler."""
    html = "search-results" if page == "search" else context.get("body", "")
    needs = _EXPLORER_NEEDS | declared_needs(Path(app.srcdir, "book/_static"))
    for name, markers in needs.items():
        if any(marker == "*" or marker in html for marker in markers):
            if name.endswith(".js"):
                app.add_js_file(name, loading_method="defer", priority=900)
            else:
                app.add_css_file(name, priority=900)
    unused = _UNUSED if "<pre" in html else _UNUSED + _FOR_CODE
    for kind in ("script_files", "css_files"):
        kept = {}
        for file in context[kind]:
            text = f"{file.filename}{file.attributes.get('body', '')}".lower()
            if not any(word in text for word in unused):
                kept[text] = file
        context[kind] = list(kept.values())


def write_explorer_assets(app: Sphinx) -> None:
    """Before any page, since a page's link to a file holds that file's checksum."""
    for name, text in website.assets().items():
        write_file(Path(app.outdir, "_static", name), text)


def copy_mathjax(site: Path) -> None:
    """Copy the tenth of MathJax that the pages can ask for."""
    source = Path(str(resources.files("sphinx-mathjax-offline")), "static/mathjax")
    for part in _MATHJAX_PARTS:
        target = site / "_static/mathjax" / part
        if (source / part).is_dir():
            shutil.copytree(source / part, target, dirs_exist_ok=True)
        else:
            write_file(target, (source / part).read_bytes())
