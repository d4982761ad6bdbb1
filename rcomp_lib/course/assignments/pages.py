"""Self-contained web pages. Mathematics becomes MathML, which browsers draw with no script."""

import contextlib
import re
from collections.abc import Callable
from functools import cache, lru_cache
from html import escape, unescape
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import jinja2
from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from ...units import pretty_unit
from .model import score, worth
from .notebook import allowance, without_links

_COURSE = Path(__file__).parent.parent
# Students write mathematics too, so nothing that could link or restyle is let through.
_MATHML_ATTRIBUTES = {"display", "mathvariant", "stretchy", "fence", "form", "accent", "width"}


def _serialised(element: Element) -> str:
    # The converter's own serialiser leaves "<" in \text{…} unescaped.
    allowed = {name: value for name, value in element.items() if name in _MATHML_ATTRIBUTES}
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in allowed.items())
    inside = escape(unescape(element.text or "")) + "".join(map(_serialised, element))
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"


@lru_cache(maxsize=4096)
def _mathml(tex: str, display: bool) -> str:
    # A macro that expands into itself would never finish.
    if not re.search(r"\\(def|newcommand|newenvironment|DeclareMathOperator)", tex):
        with contextlib.suppress(Exception):  # the converter has a class for each kind of bad TeX
            return _serialised(convert_to_element(tex, display="block" if display else "inline"))
    return f"<code>{escape(tex)}</code>"


def _delimited(tex: str, display: bool) -> str:
    return rf"\[{escape(tex, False)}\]" if display else rf"\({escape(tex, False)}\)"


@cache
def _parser(trusted: bool, mathematics: Callable[[str, bool], str] = _mathml) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": trusted}).enable("table")
    if not trusted:
        parser.disable(["image", "link", "autolink", "reference"])
    return parser.use(
        dollarmath_plugin,
        allow_labels=False,
        double_inline=True,
        renderer=lambda tex, options: mathematics(tex, options["display_mode"]),
    )


@lru_cache(maxsize=256)
def markdown(text: str, trusted: bool = True) -> Markup:
    """Markdown as HTML. In a student's text, tags, links and pictures stay as they were typed."""
    return Markup(_parser(trusted).render(without_links(text) if trusted else text))


def platform_html(text: str) -> str:
    """Our own Markdown as HTML, with its TeX left for a learning platform to typeset."""
    return _parser(True, _delimited).render(without_links(text))


def inline(text: str) -> Markup:
    """A label as HTML, with no paragraph around it."""
    return Markup(_parser(True).renderInline(without_links(text)))


@cache
def _environment() -> jinja2.Environment:
    folders = [_COURSE / "assignments" / "templates", _COURSE / "marking" / "templates"]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    filters = (markdown, inline, score, worth, allowance, pretty_unit)
    environment.filters |= {function.__name__: function for function in filters}
    return environment


def page(template: str, **context: Any) -> str:
    """A template filled in. Whatever is not passed through ``markdown`` is escaped."""
    return _environment().get_template(template).render(context)
