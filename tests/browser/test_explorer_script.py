"""The script that draws explorers, on small ones whose right answers are known."""

import explorer_probes as probes
import numpy as np
import pytest
from explorer_probes import pictures_in_twenty_ticks
from inspect_explorer import open_alone
from playwright.sync_api import expect

from rcomp_lib.drawing.scene import Axis, Dots, Line, Panel, Part
from rcomp_lib.explorers.definition import Explorer, Frame, Phase, Slider
from rcomp_lib.explorers.sampling import site_script

X = np.linspace(0, 1, 30)
UNIT = Axis("x", 0, 1), Axis("y", -1.1, 1.1)


def cubic(size):
    message = "Surge <b>" if size > 7.5 else ""
    panels = [Panel(*UNIT, [Line(X, X * (size / 10) ** 3, "Curve")])] * 2
    return Frame(panels, {"Cube": f"{size**3 - 50:.1f} R134a"}, message)


def wave(size):
    return Frame([Panel(*UNIT, [Line(X, np.sin(size * 3 * X))])], {})


def climbing(size):
    return Frame([Panel(UNIT[0], Axis("y", 0, 4.2 if size < 4.2 else 11), [Dots(0.5, size)])], {})


def wheel(angle):
    marks = [Part([Dots(1, 0)], turn=angle), Dots(float(angle > 2), 0.5)]
    return Frame([Panel(Axis("", -2, 2), Axis("", -2, 2), marks, schematic=True)], {})


SIZE = Slider("size", "Size", 0, 10, 0.5, default=2, site_step=2)
CUBIC, WAVE = (Explorer("Test", "A curve.", [SIZE], function) for function in (cubic, wave))
WHEEL = Explorer("Wheel", "A wheel.", [Phase("angle", "Angle", 0, 360, 30, 0, "deg")], wheel)


@pytest.fixture
def show(new_page, tmp_path):
    def shown(explorer, **options):
        page = new_page(reuse=not options, **options)
        return open_alone(page, tmp_path, "test", site_script("test", explorer))

    return shown


def test_between_samples_a_cubic_is_exact_and_marked_as_blended(show):
    root = show(CUBIC)
    expect(root.locator("dd")).to_have_text("−42.0 R134a")
    root.get_by_label("Size").fill("7")
    expect(root.locator(".rcomp-setting")).to_have_text("3.5")
    expect(root.locator("dd")).to_have_text("≈−7.1 R134a")
    expect(root.locator(".rcomp-legend span")).to_have_text(["Curve"])


def test_at_the_edge_of_a_warning_the_slider_snaps_and_the_warning_is_on_the_plot(show):
    root = show(CUBIC)
    root.get_by_label("Size").fill("15")
    expect(root.locator(".rcomp-setting")).to_have_text("8.0")
    warning = root.get_by_role("status")
    expect(warning).to_have_text("Surge <b>")
    badge, plot = warning.bounding_box(), root.locator(".rcomp-panels").bounding_box()
    assert plot["y"] < badge["y"] < plot["y"] + plot["height"] - badge["height"]


def test_between_samples_the_wider_axis_is_shown_so_that_nothing_is_cut_off(show):
    root = show(Explorer("Test", "A dot.", [SIZE], climbing))
    root.get_by_label("Size").fill("9")
    expect(root.locator(".rcomp-setting")).to_have_text("4.5")
    assert root.evaluate("r => r.explorer.shown.frame.panels[0].axes.y.high") == 11


def test_the_probes_notice_a_curve_sampled_too_coarsely_and_a_window_too_low(show):
    root = show(WAVE)
    assert probes.blending_error(root, WAVE, 6)[0][0] > probes.TOLERANCE
    assert "px high" in probes.layout(root, (1280, 300))["faults"][0]


def test_a_pinned_curve_stays_as_a_ghost_until_reset(show):
    root = show(CUBIC)
    curve, ghost = root.locator("[clip-path] path").first, root.locator(".rcomp-ghost path")
    opening = curve.get_attribute("d")
    root.get_by_role("button", name="Pin").click()
    root.page.evaluate(probes.SETTLE)
    pinned = curve.get_attribute("d")
    root.get_by_label("Size").fill("12")
    expect(root.locator("dd")).to_have_text("166.0 R134a −42.0 R134a")
    assert ghost.first.get_attribute("d") == pinned != curve.get_attribute("d")
    root.get_by_role("button", name="Reset").click()
    expect(ghost).to_have_count(0)
    expect(root.locator("dd")).to_have_text("−42.0 R134a")
    assert curve.get_attribute("d")[:4] == opening[:4]


def test_curves_change_colour_with_the_theme(show):
    root = show(CUBIC)
    curve = root.locator("[clip-path] path").first
    expect(curve).to_have_attribute("stroke", "rgb(0,114,178)")
    root.page.evaluate("document.documentElement.dataset.theme = 'dark'")
    expect(curve).to_have_attribute("stroke", "rgb(100,188,255)")


def test_an_animation_moves_at_every_tick_of_the_display_but_not_off_screen_or_paused(show):
    root = show(WHEEL, reduced_motion="no-preference")
    assert pictures_in_twenty_ticks(root) >= 19
    root.evaluate("root => root.style.marginTop = '3000px'")
    root.page.evaluate(probes.SETTLE)
    assert pictures_in_twenty_ticks(root) == 1
    root.scroll_into_view_if_needed()
    assert pictures_in_twenty_ticks(root) > 10
    root.get_by_role("button", name="Pause").click()
    assert pictures_in_twenty_ticks(root) == 1


def test_with_reduced_motion_it_waits_and_scrubbing_turns_parts_but_never_smears_a_leap(show):
    root = show(WHEEL, reduced_motion="reduce")
    assert pictures_in_twenty_ticks(root) == 1
    root.get_by_label("Angle").fill("3.4")
    expect(root.locator(".rcomp-setting")).to_have_text("102°")
    rim, leaper = root.evaluate("r => r.explorer.stage.views[0].shapes.map(s => s.runs[0])")
    assert rim == pytest.approx([np.cos(np.radians(102)), np.sin(np.radians(102))], abs=1e-3)
    assert leaper == pytest.approx([0, 0.5])
    root.get_by_role("button", name="Play").click()
    assert pictures_in_twenty_ticks(root) > 10
