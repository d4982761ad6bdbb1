"""The lectures' pictures: whole on a phone, and right for data other than the lectures' own."""

import inspect
from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib.text import Text

import rcomp_lib as rc
from rcomp_lib.drawing.sketch import Sketch
from rcomp_lib.figures import balance, cylinder_traces, exergy, hermetic_machine, inside_cylinder

PHONE_COLUMN = 358
DRAWINGS = [
    function
    for module in (inside_cylinder, hermetic_machine, exergy)
    for name, function in inspect.getmembers(module, inspect.isfunction)
    if function.__module__ == module.__name__
    and all(p.default is None for p in inspect.signature(function).parameters.values())
]


@pytest.mark.parametrize("drawing", DRAWINGS, ids=lambda function: function.__name__)
def test_a_wide_drawing_fits_a_phone_with_its_labels_whole_and_apart(drawing):
    narrow = drawing().for_phone()
    narrow.draw_without_rendering()
    labels = [text for axes in narrow.axes for text in axes.texts]
    pixels_per_point = PHONE_COLUMN / (72 * narrow.get_figwidth())
    assert min(text.get_fontsize() for text in labels) * pixels_per_point >= 10
    boxes = {text: Text.get_window_extent(text).padded(-1) for text in labels}
    page = narrow.bbox
    assert [text for text, box in boxes.items() if box.x0 < page.x0 or box.x1 > page.x1] == []
    words = [text for text in labels if not text.get_text().isdigit()]
    assert [(a, b) for a, b in combinations(words, 2) if boxes[a].overlaps(boxes[b])] == []


def test_the_copy_for_a_phone_leaves_the_wide_picture_as_it_was():
    sketch = Sketch("", 10, 4)
    sketch.callout((5, 2), "valve", (1, 1))
    sketch.text((2, 3), "small", fontsize=8)
    before = sketch.picture.png()
    assert sketch.picture.for_phone().png() != before
    assert sketch.picture.png() == before


def test_the_lift_is_written_between_source_and_sink_wherever_they_lie():
    machine = rc.Reciprocating("1170 cm^3", clearance=0.05, speed="1450 rpm")
    found = rc.balance_point(
        machine, "R290", evaporator_ua="6 kW/K", condenser_ua="15 kW/K", source=248, sink=273
    )
    (lift,) = balance.ladders({"Winter": found}).axes[0].texts
    assert -25 < lift.get_position()[1] < 0


def test_the_axis_of_valve_lift_holds_whichever_reed_opens_further():
    angle = np.linspace(0, 2 * np.pi, 9)
    lift = 1e-3 * np.sin(angle / 2)
    run = SimpleNamespace(
        angle=angle, suction_lift=lift, discharge_lift=2 * lift, suction_flow=lift
    )
    assert cylinder_traces.valve_action(run).axes[0].get_ylim()[1] > 2
