"""Every explorer, through its real widgets: ipywidgets hides a callback's error in a notebook."""

import itertools

import numpy as np
import pytest

from rcomp_lib.course import content
from rcomp_lib.explorers import catalogue
from rcomp_lib.explorers.definition import Slider
from rcomp_lib.explorers.notebook import explore

pytestmark = pytest.mark.parametrize("name", catalogue.names())


def extremes(control):
    settings = control.settings()
    return [settings[0], settings[-1]] if isinstance(control, Slider) else settings


def test_every_corner_gives_curves_or_a_message(name):
    explorer = catalogue.find(name)
    opening = explorer.opening_frame
    for corner in itertools.product(*map(extremes, explorer.controls)):
        frame = explorer.frame(corner)
        marks = [mark for panel in frame.panels for mark in panel.marks]
        assert marks or frame.message, corner
        assert len(frame.panels) == len(opening.panels), corner
        assert list(frame.readouts) == list(opening.readouts), corner
        assert not {"nan", "inf"} & set(" ".join(frame.readouts.values()).split()), corner
        for mark in marks:
            assert np.size(mark.x) == np.size(mark.y), corner
            assert not np.isinf(np.asarray([np.ravel(mark.x), np.ravel(mark.y)], float)).any(), (
                corner
            )


def test_each_control_changes_what_is_shown(name):
    live = explore(name)
    for control in catalogue.find(name).controls:
        before = bytes(live.image.value), live.readouts.value
        other = next(setting for setting in extremes(control) if setting != control.default)
        live.controls[control.name].value = other
        assert (bytes(live.image.value), live.readouts.value) != before, control.name
        live.controls[control.name].value = control.default


def test_the_site_has_the_default_and_both_ends(name):
    for control in catalogue.find(name).controls:
        on_site = control.settings(on_site=True)
        assert {control.default, *extremes(control)} <= set(on_site) <= set(control.settings())


def test_a_lecture_uses_it(name):
    lectures = "".join(path.read_text(encoding="utf-8") for path in content.lectures().values())
    assert f'rc.explore(\\"{name}\\")' in lectures
