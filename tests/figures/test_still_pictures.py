"""Scenes drawn by Matplotlib, and their vector form for the site."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.colors import to_rgb

from rcomp_lib.drawing import charts, style, vector
from rcomp_lib.drawing.render import draw
from rcomp_lib.drawing.scene import Axis, Dots, Line, Panel, Part, placed
from rcomp_lib.drawing.sketch import Sketch

PHONE_COLUMN = 358


def panel(*labels):
    marks = [Line([0, 1], [0, 1], label) for label in labels]
    return Panel(Axis("Speed (rpm)", 0, 1), Axis("Flow (kg/s)", 0, 1), marks)


def least_widths(html):
    return [float(width) for width in re.findall(r"--least:(\d+)px", html)]


def test_a_part_turns_anticlockwise_about_its_origin_and_then_moves():
    (dot,) = placed([Part([Part([Dots(1, 0)], x=1)], x=5, y=1, turn=np.pi / 2)])
    assert (dot.x, dot.y) == pytest.approx((5, 3))


def test_a_legend_entry_that_panels_share_is_printed_once():
    text = vector.svg(draw([panel("Ideal", "Measured"), panel("Ideal")], ""))
    assert (text.count(">Ideal<"), text.count(">Measured<")) == (1, 1)


def test_plots_are_laid_out_again_to_be_read_on_a_phone_without_scrolling():
    wide, narrow = least_widths(vector.html(draw([panel("A"), panel("B")], "")))
    assert narrow <= PHONE_COLUMN < wide


def test_a_sketch_never_shrinks_its_lettering_below_ten_pixels_and_keeps_it_as_text():
    sketch = Sketch("", 10, 4, inches=7.5)
    sketch.text((5, 2), "<b> & co", fontsize=9)
    sketch.text((5, 1), "$p_2$")
    text = vector.svg(sketch.picture, "dark")
    assert least_widths(text) == [7.5 * 72 * 10 / 9]
    assert "<b> & co" in ElementTree.fromstring(text).itertext()
    assert style.INK not in text and style.in_the_dark(style.INK) in text


def contrast(*colours):
    """The contrast ratio of the Web Content Accessibility Guidelines."""
    rgb = np.array([to_rgb(colour) for colour in colours])
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    dim, bright = sorted(linear @ [0.2126, 0.7152, 0.0722])
    return (bright + 0.05) / (dim + 0.05)


def test_in_the_dark_curves_stand_out_from_the_page_and_words_from_their_fills():
    dark = style.in_the_dark
    for colour in (*style.SERIES, style.GREY, *map(style.gas_colour, (0, 0.3, 0.6, 1))):
        assert contrast(dark(colour), dark(style.PAPER)) > 3, colour
    for fill in (style.COLD, style.HOT, style.STEEL, style.OIL, style.PAPER):
        assert contrast(dark(style.INK), dark(fill)) > 4.5, fill


def test_the_lines_of_quality_stand_out_from_the_grid_in_both_themes():
    quality, _ = charts.dome("R134a")
    for theme in (str, style.in_the_dark):
        assert contrast(theme(quality.colour), theme(style.GRID)) > 2
