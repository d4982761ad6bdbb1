"""Measures an explorer that is live in a browser: its fit, its stops and its blending error."""

import json
import random
import re

import numpy as np

from rcomp_lib.drawing.scene import Dots, Text, placed
from rcomp_lib.explorers.definition import Slider
from rcomp_lib.explorers.packing import along
from rcomp_lib.explorers.sampling import site_stops

#: Window sizes, and the height that the site's own bar takes from each.
LAPTOP, PHONE, TOP_BAR = (1280, 720), (390, 760), 48
#: The blending error allowed: a share of the axis for curves, and of the value for read-outs.
TOLERANCE = 0.02
_NUMBER = re.compile(r"[-−]?\d[\d,]*(?:\.\d+)?")

SETTLE = """async () => {
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}"""
# At the default, and with each control at each end. The last is pinned, which takes most room.
_LAYOUT = """async (root, room) => {
    const explorer = root.explorer, faults = new Set(), start = explorer.wanted;
    const ends = explorer.frames.controls.flatMap(({shown}, i) =>
        [0, shown.length - 1].map(at => start.with(i, at)));
    const box = part => part.getBoundingClientRect();
    const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
        && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
    const settle = () => { explorer.stage.measured = false; explorer.draw(); };
    const look = () => {
        const whole = box(root);
        if (whole.height > room) faults.add(`${Math.round(whole.height)} px high in ${room}`);
        for (const part of root.querySelectorAll('.rcomp-live :is(input, select, button, label, '
                + 'dt, dd, .rcomp-setting, .rcomp-legend span, .rcomp-message:not(:empty))')) {
            const {left, right, bottom} = box(part);
            if (left < whole.left || right > whole.right || bottom > whole.bottom
                    || part.scrollWidth > part.clientWidth + 8)
                faults.add(`"${part.textContent}" sticks out`);
        }
        for (const view of explorer.stage.views) {
            if (Math.min(view.box.w, view.box.h) < 70) faults.add('a panel is under 70 px');
            const texts = [...view.frame.querySelectorAll('text')].map(t => [t, box(t)]);
            texts.forEach(([a, one], i) => texts.slice(i + 1).forEach(([b, other]) => {
                if (meet(one, other)) faults.add(`"${a.textContent}" meets "${b.textContent}"`);
            }));
        }
    };
    for (const settings of [...ends, start]) { explorer.set(settings); settle(); look(); }
    const labels = explorer.stage.views.flatMap(view => [...view.labels.children]), clashes = [];
    labels.forEach((a, i) => labels.slice(i + 1).forEach(b => {
        if (meet(box(a), box(b))) clashes.push(`"${a.textContent}" meets "${b.textContent}"`);
    }));
    const height = Math.round(box(root).height);
    explorer.pin(true); settle(); look(); explorer.pin(false);
    explorer.stage.width = 0; settle();
    return {height, faults: [...faults], clashes};
}"""
_STOPS = """root => {
    const {frames} = root.explorer, start = frames.controls.map(control => control.start);
    const reached = (shown, i) =>
        new Set(shown.map((_, at) => frames.at(start.with(i, at), i).settings[i]));
    return frames.controls.flatMap(({kind, label, shown}, i) =>
        kind === 'Slider' ? [[label, [reached(shown, i).size, shown.length]]] : []);
}"""
_DRAWN = """(root, probes) => {
    const explorer = root.explorer, start = explorer.wanted;
    const drawn = probes.map(wanted => {
        explorer.set(wanted);
        const {frame, settings} = explorer.shown;
        const panels = explorer.stage.views.map(view =>
            view.shapes.map(({kind, runs}) => [kind, runs.map(run => [...run])]));
        return {settings, panels, values: frame.values.map(words => words.text)};
    });
    explorer.set(start);
    return JSON.stringify(drawn);
}"""


def layout(root, window):
    """Its height, what does not fit the window, and which labels of its marks overlap."""
    return root.evaluate(_LAYOUT, window[1] - TOP_BAR)


def stops(root):
    """For each slider, how many settings can be reached from the default, and how many it has."""
    return dict(root.evaluate(_STOPS))


def pictures_in_twenty_ticks(root):
    return root.evaluate(
        """async root => {
            const seen = new Set();
            for (let tick = -4; tick < 20; tick++) {
                await new Promise(requestAnimationFrame);
                if (tick >= 0) seen.add(root.querySelector('[clip-path]').innerHTML);
            }
            return seen.size;
        }"""
    )


def _fractions(x, y, panel):
    """Points as complex numbers, in shares of each axis."""
    (left, right), (bottom, top) = (along([a.low, a.high], a) for a in (panel.x, panel.y))
    return (x - left) / (right - left) + 1j * (y - bottom) / (top - bottom)


def _reach(points, others, joined):
    """How far the visible points stray from the other curve."""
    points = points[(abs(points.real - 0.5) <= 0.5) & (abs(points.imag - 0.5) <= 0.5)]
    points = points[:: len(points) // 100 + 1, None]
    legs = np.nan_to_num(np.r_[np.diff(others), 0]) * joined
    known = np.isfinite(others)
    offsets, legs = points - others[known], legs[known]
    share = ((offsets * legs.conj()).real / np.maximum(abs(legs) ** 2, 1e-18)).clip(0, 1)
    return abs(offsets - share * legs).min(axis=1).max(initial=0)


def _curve_errors(drawn, frame):
    """For each drawn mark its distance from the model's, or None if the marks differ in kind."""
    errors = []
    for shapes, panel in zip(drawn["panels"], frame.panels, strict=True):
        true = [
            (mark, _fractions(along(mark.x, panel.x), along(mark.y, panel.y), panel))
            for mark in placed([*panel.backdrop, *panel.marks])
        ]
        true = [(mark, points) for mark, points in true if np.isfinite(points).any()]
        if [kind for kind, _ in shapes] != [type(mark).__name__ for mark, _ in true]:
            return None
        for (kind, runs), (mark, points) in zip(shapes, true, strict=True):
            flat = np.concatenate([[*run, np.nan, np.nan] for run in runs])
            ours, joined = _fractions(flat[::2], flat[1::2], panel), not isinstance(mark, Dots)
            # Most marks match point for point, and then need no search for the nearest.
            error = abs(ours[:-1] - points).max() if ours.size == points.size + 1 else np.inf
            if not error < TOLERANCE / 40:
                error = max(_reach(ours, points, joined), _reach(points, ours, joined))
            name = mark.text if isinstance(mark, Text) else getattr(mark, "label", "")
            errors.append((error, f"{kind} {len(errors)} {name}".strip()))
    return errors


def _numbers(text):
    printed = [number.replace(",", "").replace("−", "-") for number in _NUMBER.findall(text)]
    return [(float(number), 10.0 ** -len(number.partition(".")[2])) for number in printed]


def _readout_errors(drawn, frame, spans):
    errors = []
    for shown, (name, true) in zip(drawn["values"], frame.readouts.items(), strict=True):
        same_words = _NUMBER.sub("", shown) == _NUMBER.sub("", true)
        shares = [
            (abs(ours - value) - max(grain, its_grain)) / max(abs(value), spans[name] / 5, grain)
            for (ours, its_grain), (value, grain) in zip(
                _numbers(shown), _numbers(true), strict=False
            )
        ]
        errors.append((max([0, *shares]) if same_words else 1, f"{name}: {shown} for {true}"))
    return errors


def _value(settings, at):
    return settings[at] if isinstance(at, int) else np.interp(at, range(len(settings)), settings)


def blending_error(root, explorer, probes):
    """The worst error of curves and of read-outs against the model, at seeded random settings.

    Each is (error, where). What cannot blend in an animation may show the nearest step instead.
    """
    chance, offered = random.Random(explorer.title), site_stops(explorer)
    wanted = [
        [
            chance.uniform(0, len(each) - 1) if c is explorer.phase else chance.randrange(len(each))
            for c, each in zip(explorer.controls, offered, strict=True)
        ]
        for _ in range(probes)
    ]
    cases = []
    for drawn in json.loads(root.evaluate(_DRAWN, wanted)):
        choices = dict.fromkeys([tuple(drawn["settings"]), tuple(map(round, drawn["settings"]))])
        settings = [list(map(_value, offered, choice)) for choice in choices]
        cases.append((drawn, settings[0], [explorer.frame(each) for each in settings]))
    spans = {}
    for name in explorer.opening_frame.readouts:
        seen = [n for *_, frames in cases for n, _ in _numbers(frames[0].readouts[name])[:1]]
        spans[name] = np.ptp(seen) if seen else 0
    curves, readouts = [(0, "")], [(0, "")]
    for drawn, settings, frames in cases:
        pairs = zip(explorer.controls, settings, strict=True)
        where = ", ".join(f"{c.name}={f'{s:g}' if isinstance(c, Slider) else s}" for c, s in pairs)
        matched = [errors for f in frames if (errors := _curve_errors(drawn, f)) is not None]
        for worst, found in (
            (curves, matched or [[(1, "the marks differ in kind")]]),
            (readouts, [_readout_errors(drawn, frame, spans) for frame in frames]),
        ):
            worst += [(e, f"{what} at {where}") for e, what in map(min, zip(*found, strict=True))]
    return max(curves), max(readouts)
