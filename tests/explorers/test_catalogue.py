"""Every explorer, through its real widget: ipywidgets hides a callback's error in a notebook."""

import itertools
import json
import re

import numpy as np
import pytest

from rcomp_lib.course import content
from rcomp_lib.drawing.scene import Dots, placed
from rcomp_lib.explorers import catalogue
from rcomp_lib.explorers.definition import Slider
from rcomp_lib.explorers.notebook import explore
from rcomp_lib.explorers.packing import along
from rcomp_lib.explorers.sampling import site_stops


@pytest.fixture(scope="module", params=catalogue.names())
def name(request):
    """Keeps an explorer's tests together, so that one worker fits and caches its machine."""
    return request.param


def extremes(control):
    settings = control.settings()
    return [settings[0], settings[-1]] if isinstance(control, Slider) else settings


def dots_off_the_axes(panel):
    def off(values, axis):
        shares = np.subtract(values, axis.low) / (axis.high - axis.low)
        return np.any(abs(shares - 0.5) > 0.505)

    dots = [mark for mark in panel.marks if isinstance(mark, Dots)]
    return [(dot.x, dot.y) for dot in dots if off(dot.x, panel.x) or off(dot.y, panel.y)]


def test_every_corner_gives_curves_or_a_message(name):
    explorer = catalogue.find(name)
    opening = explorer.opening_frame
    for corner in itertools.product(*map(extremes, explorer.controls)):
        frame = explorer.frame(corner)
        marks = [mark for panel in frame.panels for mark in placed(panel.marks)]
        assert marks or frame.message, corner
        assert len(frame.panels) == len(opening.panels), corner
        assert list(frame.readouts) == list(opening.readouts), corner
        printed = " ".join(frame.readouts.values())
        assert not {"nan", "inf"} & set(printed.split()), corner
        assert not re.search(r"(?<!\w)-\d", f"{printed} {frame.message}"), corner
        for panel in frame.panels:
            assert dots_off_the_axes(panel) == [], corner
        for mark in marks:
            assert np.size(mark.x) == np.size(mark.y), corner
            assert not (np.isinf(mark.x).any() or np.isinf(mark.y).any()), corner


def test_the_opening_plots_fill_a_third_of_their_height(name):
    explorer = catalogue.find(name)
    for panel in explorer.opening_frame.panels:
        if not (panel.schematic or explorer.phase):  # an animation needs room for its whole cycle
            marks = placed([*panel.backdrop, *panel.marks])
            heights = np.concatenate([along(mark.y, panel.y) for mark in marks])
            low, high = along([panel.y.low, panel.y.high], panel.y)
            assert np.nanmax(heights) - np.nanmin(heights) > (high - low) / 3, panel.y.label


def test_each_control_changes_what_is_shown(name):
    def shown():
        sent = json.loads(live.view.frames)
        return sent["frames"], sent["parts"]

    live = explore(name)
    start, before = live.view.settings, shown()
    for index, control in enumerate(catalogue.find(name).controls):
        other = 0 if start[index] else len(control.settings()) // 2
        live.view.settings = [*start[:index], other, *start[index + 1 :]]
        assert shown() != before, control.name


def test_the_site_has_the_default_and_both_ends(name):
    for control in catalogue.find(name).controls:
        on_site = control.settings(on_site=True)
        assert {control.default, *extremes(control)} <= set(on_site) <= set(control.settings())


def test_a_lecture_uses_each():
    lectures = "".join(path.read_text(encoding="utf-8") for path in content.lectures().values())
    assert [name for name in catalogue.names() if f'rc.explore(\\"{name}\\")' not in lectures] == []


def test_at_most_one_slider_in_ten_has_five_stops_or_fewer():
    stops = {
        f"{name}: {control.name}": len(offered)
        for name, explorer in ((name, catalogue.find(name)) for name in catalogue.names())
        for control, offered in zip(explorer.controls, site_stops(explorer), strict=True)
        if isinstance(control, Slider)
    }
    coarse = [slider for slider, count in stops.items() if count <= 5]
    assert len(coarse) <= len(stops) / 10, coarse
