"""The search index: each section's prose, so that a result leads to the place and quotes it.

``book/_static/search`` reads it. Sphinx's own search knows only whole pages, quotes their TeX,
and can quote nothing in a site that is opened from a folder.
"""

import json
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

_SILENT = (nodes.FixedTextElement, nodes.Invisible, nodes.system_message, nodes.title)
_SIGNS = {"times": "×", "cdot": "·", "approx": "≈", "le": "≤", "ge": "≥", "to": "→", "ln": "ln "}
# A reader who looks a word up wants the lecture that teaches it before a page that uses it.
_WEIGHTS = {"lectures/": 1.0, "book/glossary": 1.5, "solutions/": 0.4, "book/library": 0.5}
_OTHER_WEIGHT = 0.7


def plain_maths(tex: str) -> str:
    r"""A short formula as text.

    >>> plain_maths(r"\eta_v = \frac{V_a}{V_\text{sw}} \times 2")
    'ηv = Va/Vsw × 2'
    """

    def symbol(command: re.Match[str]) -> str:
        case = "CAPITAL" if command[1][0].isupper() else "SMALL"
        try:
            return unicodedata.lookup(f"GREEK {case} LETTER {command[1].replace('mbd', 'md')}")
        except KeyError:
            return _SIGNS.get(command[1], "")

    return re.sub(r"[{}_]|\\.", "", re.sub(r"\\([a-zA-Z]+)", symbol, tex.replace("}{", "/")))


def _is_entry(node: Any) -> bool:
    """Whether a node is a result of its own: a section, a glossary's term or a library name."""
    if isinstance(node, nodes.definition_list_item | addnodes.desc):
        return bool(node[0]["ids"])
    return isinstance(node, nodes.section)


def _words(node: Any) -> str:
    if isinstance(node, nodes.Text):
        return node.astext()
    if isinstance(node, nodes.math):
        return plain_maths(node.astext())
    if isinstance(node, _SILENT) or _is_entry(node) or node.get("nb_element") == "cell_code":
        return ""
    return _open_words(node.children) + ("" if isinstance(node, nodes.Inline) else " ")


def _open_words(siblings: list[Any]) -> str:
    """The words outside any ``<details>``: a snippet must not give away a hint or an answer."""
    words, depth = [], 0
    for node in siblings:
        if isinstance(node, nodes.raw):
            depth += node.astext().count("<details") - node.astext().count("</details")
        elif depth <= 0:
            words.append(_words(node))
    return "".join(words)


def _passages(doctree: Any) -> Iterator[tuple[str, str, str]]:
    for entry in doctree.findall(_is_entry):
        head, *body = entry.children
        heading = head.get("fullname") or _open_words(head.children)
        text = " ".join(_open_words(body).split())
        if text:
            yield (head["ids"] or entry["ids"])[0], heading.strip(), text


def collect(app: Sphinx, doctree: Any) -> None:
    """Keep a page's passages in Sphinx's environment, which outlives a build."""
    vars(app.env).setdefault("rcomp_passages", {})[app.env.docname] = list(_passages(doctree))


def write_index(app: Sphinx) -> None:
    env: Any = app.env
    sections = [
        {
            "url": f"{page}.html#{anchor}",
            "page": env.titles[page].astext(),
            "heading": heading,
            "text": text,
            "weight": next((w for s, w in _WEIGHTS.items() if page.startswith(s)), _OTHER_WEIGHT),
        }
        for page in sorted(env.found_docs)
        for anchor, heading, text in env.rcomp_passages[page]
    ]
    index = f"window.rcompSections = {json.dumps(sections, ensure_ascii=False)};\n"
    Path(app.outdir, "searchindex.js").write_text(index, encoding="utf-8")
