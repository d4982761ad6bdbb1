"""A lecture's Markdown and TeX for a slide: runs of text, and pictures of equations."""

import io
import re
from collections.abc import Iterator
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import Element

import matplotlib
from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.offsetbox import DrawingArea, HPacker, TextArea, VPacker
from mdit_py_plugins.dollarmath import dollarmath_plugin

from ...drawing.style import INK

EQUATION_DPI = 200
_MARGIN = 0.15  # inch
_MARKDOWN = MarkdownIt("commonmark").use(dollarmath_plugin, double_inline=True)
_ACCENTS = {"˙": "\u0307", "¨": "\u0308", "¯": "\u0304", "―": "\u0304", "^": "\u0302"}

_FUNCTIONS = ("sin", "cos", "tan", "ln", "exp")


class Run(NamedTuple):
    """Text in one style. ``lift`` is 1 for a superscript and -1 for a subscript."""

    text: str
    bold: bool = False
    italic: bool = False
    lift: int = 0


def _formula(node: Element, lift: int = 0) -> Iterator[Run]:
    def grouped(part: Element) -> list[Run]:
        inner = [*_formula(part, lift)]
        is_long = any(re.search("[-−+/ ]", run.text) for run in inner if run.lift == lift)
        return [Run("(", lift=lift), *inner, Run(")", lift=lift)] if is_long else inner

    text, parts = unescape(node.text or ""), [*node]
    if node.tag in ("msub", "msup", "msubsup"):
        yield from _formula(parts[0], lift)
        lifts = {"msub": [-1], "msup": [1], "msubsup": [-1, 1]}[node.tag]
        for part, own in zip(parts[1:], lifts, strict=True):
            is_prime = unescape(part.text or "") == "′"  # which is a raised sign already
            yield from _formula(part, lift or own * (not is_prime))
    elif node.tag == "mover":
        *rest, last = _formula(parts[0], lift)
        accent = _ACCENTS.get(unescape(parts[1].text or ""), "")
        yield from [*rest, last._replace(text=last.text + accent)]
    elif node.tag == "mfrac":
        yield from [*grouped(parts[0]), Run("/", lift=lift), *grouped(parts[1])]
    elif node.tag == "msqrt":
        yield from [Run("√(", lift=lift), *_formula(parts[0], lift), Run(")", lift=lift)]
    elif node.tag == "mspace":
        yield Run("\u202f" * (not lift and node.get("width", "-")[0] not in "-n"))
    elif text:
        spaced = node.tag == "mo" and text in "=+−×≈<>≤≥∝" and not lift
        is_symbol = node.tag == "mi" and len(text) == 1 and not node.get("mathvariant")
        yield Run(f"\u00a0{text}\u00a0" if spaced else text, italic=is_symbol, lift=lift)
    else:
        for index, part in enumerate(parts):
            inner = [*_formula(part, lift)]
            after = "".join(unescape(x) for later in parts[index + 1 :] for x in later.itertext())
            if part.tag == "mfrac" and after and after[0] not in "=+−≈<>),.":
                inner = [Run("(", lift=lift), *inner, Run(")", lift=lift)]  # π/4 D is not π/(4D)
            elif inner and inner[0].text in _FUNCTIONS and part.tag != "mrow":
                before, behind = index > 0, after[:1] != "("
                inner = [Run("\u202f" * before), *inner, Run("\u202f" * behind)]
            yield from inner


def runs(markdown: str) -> list[Run]:
    """One paragraph, with its emphasis and its mathematics.

    >>> [(run.text, run.lift) for run in runs("Hot $T_2$")]
    [('Hot ', 0), ('T', 0), ('2', -1)]
    """
    found: list[Run] = []
    inside = {"strong": False, "em": False}
    for token in _MARKDOWN.parseInline(markdown)[0].children or ():
        if token.tag in inside:
            inside[token.tag] = token.nesting > 0
        elif token.type.startswith("math"):
            found += _formula(convert_to_element(re.sub(r"\\tag\{.*?\}", "", token.content)))
        elif token.type in ("text", "code_inline", "softbreak"):
            found.append(
                Run(
                    " " if token.type == "softbreak" else token.content,
                    inside["strong"],
                    inside["em"],
                )
            )
    return [run for run in found if run.text]


def plain(markdown: str) -> str:
    """The same without styles, for notes and descriptions.

    >>> plain("[See](x.md) $p_1 V^n$")
    'See p_1V^n'
    """
    text, lift = "", 0
    for run in runs(markdown):
        text += ("", "^", "_")[run.lift] * (run.lift != lift) + run.text
        lift = run.lift
    return text


def equation_picture(tex: str, points: int = 44) -> bytes:
    """A displayed equation as a PNG, set by Matplotlib, with its lines aligned at any "&"."""
    tex = re.sub(r"\\tag\{.*?\}|\\(begin|end)\{(aligned|gathered|split)\}|\\[bB]igg?[lr]?", "", tex)
    tex = " ".join(tex.split()).replace(r"\frac", r"\dfrac").replace(r"\tfrac", r"\frac")
    tex = re.sub(r"(\\d?frac)\s*(\d)(\d)", r"\1{\2}{\3}", tex)
    # In an exponent a full-sized fraction would dwarf its base.
    tex = re.sub(r"(\^\{[^{}]*)\\dfrac", r"\1\\frac", tex)
    tex = re.sub(r"\\([lg]e)\b", r"\\\1q", tex).rstrip(",. ")
    tex = re.sub(r"(?<=[\w}])\s*(\\(?:sin|cos|tan|ln)\b)", r"\\,\1", tex)
    tex = tex.replace("'", "′")
    # Matplotlib takes the sign that opens a continued line for the sign of a number.
    tex = re.sub(r"(&\s*(?:\\q?quad\s*)?[-+])", r"\1\\,", tex)
    lines = [line.partition("&") for line in re.split(r"\\\\(?:\[\w+\])?", tex) if line.strip()]

    def piece(part: str) -> TextArea:
        text = f"${part.replace('&', ' ')}$" if part.strip() else ""
        return TextArea(text, textprops={"size": points, "color": INK})

    with matplotlib.rc_context({"mathtext.fontset": "stix"}):
        figure = Figure(dpi=EQUATION_DPI)
        renderer = FigureCanvasAgg(figure).get_renderer()
        lefts = [piece(left) for left, _, _ in lines]
        for left in lefts:
            left.set_figure(figure)
        widths = [left.get_bbox(renderer).width * 72 / EQUATION_DPI for left in lefts]
        rows = [
            HPacker(
                children=[DrawingArea(max(widths) - width, 0), left, piece(right)],
                pad=0,
                sep=points / 8,
            )
            for left, width, (_, _, right) in zip(lefts, widths, lines, strict=True)
        ]
        block = VPacker(children=[*rows], pad=0, sep=points / 2, align="left")
        figure.add_artist(block)
        block.set_figure(figure)
        extent = block.get_bbox(renderer)
        across, down = (side / EQUATION_DPI + 2 * _MARGIN for side in extent.size)
        figure.set_size_inches(across, down)
        block.set_offset(tuple(_MARGIN * EQUATION_DPI - extent.p0))
        picture = io.BytesIO()
        figure.savefig(picture, format="png", dpi=EQUATION_DPI)
    return picture.getvalue()
