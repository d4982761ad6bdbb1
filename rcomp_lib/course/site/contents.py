"""The table of contents, as the menu, the front page's cards and a reader's progress show it."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from docutils import nodes
from sphinx.application import Sphinx

from .. import content
from ..exercises import bank


@cache
def read_parts(root: Path) -> list[tuple[str, list[str]]]:
    """Each part's caption and pages."""
    toc = yaml.safe_load((root / "_toc.yml").read_text(encoding="utf-8"))
    return [(part["caption"], [one["file"] for one in part["chapters"]]) for part in toc["parts"]]


def offer_menus(app: Sphinx, _: str, __: str, context: dict[str, Any], doctree: Any) -> None:
    """An ``html-page-context`` handler: gives the template ``contents`` and ``sections``."""
    titles = {
        page: title.astext().removeprefix("Solutions to ") for page, title in app.env.titles.items()
    }
    context["contents"] = [
        (caption, [(page, titles[page]) for page in pages])
        for caption, pages in read_parts(Path(app.srcdir))
    ]
    context["sections"] = [
        (section["ids"][0], section[0].astext())
        for section in (doctree.findall(nodes.section) if doctree else ())
        if isinstance(section.parent.parent, nodes.document)
    ]
    context["author"] = app.config.author


def list_checks(app: Sphinx, *_: Any) -> None:
    """Tell every page what can be solved in each lesson. Without solutions, nothing can."""
    lessons = {
        path.stem: {"exercises": bank.numeric_ids(lesson), "steps": bank.turn_ids(lesson)}
        for lesson, path in content.lessons().items()
        if f"solutions/{path.stem}" in app.env.found_docs
    }
    app.add_js_file(None, body=f"var rcompLessons = {json.dumps(lessons, separators=(',', ':'))};")
