"""Schematics for lecture 11: the gas above the piston, and each way in or out of it."""

import numpy as np

from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, INK, ORANGE, RED, Picture


def control_volume() -> Picture:
    """The cylinder in section, with everything that crosses the boundary of its gas."""
    sketch = Sketch(
        "A cylinder in section. A dashed line encloses the gas between piston and valve plate. "
        "Gas enters from the suction plenum past one reed, and leaves past another to the "
        "discharge plenum or through the gap round the piston. The piston does work on it, and "
        "the wall exchanges heat with it.",
        width=13,
        height=8,
    )
    sketch.block((3.6, 6.4), (5.6, 7.85), COLD)
    sketch.block((6.6, 9.4), (5.6, 7.85), HOT)
    for across in ((3.3, 3.8), (9.2, 9.7)):
        sketch.block(across, (0.9, 5.2))
    for across in ((3.3, 4.5), (5.3, 7.8), (8.5, 9.7)):
        sketch.block(across, (5.2, 5.6))
    sketch.block((4.0, 9.0), (1.2, 2.5))
    sketch.line([(6.5, 1.2), (7.1, 0.1)], GREY, lw=7)
    sketch.text((5.2, 1.8), "piston")
    sketch.block((3.92, 9.08), (2.62, 5.06), "none", edgecolor=GREEN, ls="--", lw=1.4)
    sketch.reed((6.3, 5.16), -1.95, -0.55, BLUE)
    sketch.reed((6.8, 5.65), 1.85, 0.5, RED)
    sketch.text((6.5, 4.0), "$m,\\ U,\\ V$", fontsize=13)
    sketch.text((5.0, 7.25), "suction\nplenum")
    sketch.text((8.0, 7.25), "discharge\nplenum")
    sketch.arrow((4.9, 6.1), (4.9, 5.0), BLUE)
    sketch.text((4.9, 6.35), "$\\dot m_{suc}$", fontsize=12)
    sketch.arrow((8.15, 4.6), (8.15, 5.85), RED)
    sketch.text((8.15, 4.3), "$\\dot m_{dis}$", fontsize=12)
    sketch.arrow((9.1, 2.5), (9.1, 0.5), INK)
    sketch.text((9.3, 0.45), "leakage $\\dot m_{leak}$", "left")
    sketch.arrow((3.0, 3.5), (4.7, 3.5), ORANGE)
    sketch.text((2.85, 3.5), "heat from\nthe wall $\\dot Q_w$", "right")
    sketch.arrow((6.5, 1.9), (6.5, 3.2), INK)
    sketch.text((6.7, 3.0), "work $-p\\,dV$", "left")
    sketch.callout((2.85, 4.7), "suction reed", (4.4, 4.65), "right")
    sketch.callout((10.1, 6.4), "discharge reed", (8.6, 6.13), "left")
    sketch.callout((10.1, 5.4), "valve plate", (9.5, 5.4), "left")
    sketch.callout((10.1, 3.6), "control volume", (9.08, 3.6), "left")
    return sketch.picture


def nozzle() -> Picture:
    """Still gas speeding up into a port, and the jet breaking up beyond it."""
    sketch = Sketch(
        "Still gas on the left speeds up smoothly into a narrow throat. Beyond it the jet breaks "
        "into eddies, and its pressure is not recovered.",
        width=13,
        height=4.4,
    )
    sketch.block((0.5, 6.5), (0.9, 4.2), COLD, lw=0, zorder=1)
    along = np.linspace(0, 1, 25)
    for side in (1, -1):
        wall = np.column_stack([4.7 + 1.8 * along, 2.55 + side * (0.4 + 1.25 * (1 - along) ** 3)])
        sketch.shape([*wall, (6.5, 2.55 + side * 1.65)])
        sketch.line([(6.5, 2.55 + side * 0.4), (11.6, 2.55 + side * 1.3)], GREY, ls=":")
    sketch.arrow((5.5, 2.55), (7.7, 2.55), BLUE)
    turn = np.linspace(0, 3.4 * np.pi, 50)
    swirl = 0.035 * turn[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])
    for centre in ((8.7, 2.55), (9.8, 2.95), (9.9, 2.05), (11.0, 2.6)):
        sketch.line(swirl + centre, BLUE, lw=1)
    sketch.text((2.5, 2.55), "$p_u,\\ \\rho_u,\\ h_u$", fontsize=13)
    sketch.text((7.1, 2.8), "$c$", fontsize=12)
    sketch.text((2.5, 0.45), "gas at rest")
    sketch.text((6.2, 0.45), "throat, at $\\Pi\\,p_u$")
    sketch.text((10.2, 0.45), "jet breaks up, still at $\\Pi\\,p_u$")
    return sketch.picture


def reed_valve() -> Picture:
    """A reed over its port, beside the mass and spring that stand for it."""
    sketch = Sketch(
        "On the left a thin reed, clamped at one end, bends away from its port towards a curved "
        "stop. On the right is its model: a mass on a spring and damper, at a lift y above a port "
        "of diameter d. Gas passes the port and then the curtain between seat and reed.",
        width=13,
        height=5.6,
    )
    for across in ((0.3, 3.7), (4.9, 5.7), (7.0, 8.9), (10.7, 12.6)):
        sketch.block(across, (1.3, 2.0))
    sketch.block((0.4, 1.1), (2.1, 2.6), GREY)
    sketch.reed((0.4, 2.05), 4.8, 0.85, RED)
    sketch.reed((1.1, 2.25), 4.1, 1.4, GREY)
    sketch.arrow((4.3, 0.9), (4.3, 2.45), BLUE)
    sketch.callout((0.9, 3.6), "clamp", (0.75, 2.6))
    sketch.callout((3.3, 4.0), "stop", (4.2, 3.1))
    sketch.callout((5.8, 3.3), "reed", (5.15, 2.9))
    sketch.text((3.0, 0.35), "The valve")

    sketch.block((8.6, 11.0), (2.8, 3.2), HOT)
    sketch.text((9.8, 3.0), "$m_r$")
    sketch.line([(8.5, 5.2), (11.1, 5.2)], lw=3)
    sketch.spring((9.2, 3.2), (9.2, 5.2), 0.5)
    sketch.line([(10.4, 3.2), (10.4, 3.9)])
    sketch.line([(10.15, 4.6), (10.15, 3.9), (10.65, 3.9), (10.65, 4.6)])
    sketch.line([(10.4, 5.2), (10.4, 4.25), (10.22, 4.25), (10.58, 4.25)])
    sketch.text((8.8, 4.3), "$k_r$", "right")
    sketch.text((10.85, 4.3), "$b_r$", "left")
    for edge in (8.9, 10.7):
        sketch.line([(edge, 2.0), (edge, 2.8)], GREEN, ls="--", lw=2)
    sketch.callout((7.5, 3.2), "curtain", (8.9, 2.6))
    sketch.line([(9.8, 1.4), (9.8, 2.3)], BLUE)
    for end in (8.1, 11.5):
        sketch.arrow((9.8, 2.3), (end, 2.3), BLUE)
    sketch.line([(11.0, 2.8), (12.1, 2.8)], GREY, lw=0.9)
    sketch.arrow((11.9, 2.0), (11.9, 2.8), INK, "<|-|>")
    sketch.text((12.1, 2.4), "$y$", "left")
    sketch.arrow((8.9, 1.1), (10.7, 1.1), INK, "<|-|>")
    sketch.text((10.85, 1.0), "$d$", "left")
    sketch.text((9.8, 0.35), "Its model")
    return sketch.picture


def piston_gap() -> Picture:
    """The gap between piston and bore, much enlarged, with the gas's speed across it."""
    sketch = Sketch(
        "The gap between piston and cylinder wall, much enlarged. Gas creeps along it from the "
        "cylinder to the shell, fastest in the middle and at rest on both walls.",
        width=13,
        height=4.6,
    )
    sketch.block((0.4, 12.6), (3.6, 4.4))
    sketch.block((3.0, 10.0), (1.0, 1.9))
    sketch.block((0.4, 3.0), (1.0, 3.6), HOT, lw=0, zorder=1)
    sketch.block((10.0, 12.6), (1.0, 3.6), COLD, lw=0, zorder=1)
    sketch.text((6.5, 4.0), "cylinder wall")
    sketch.text((6.5, 1.45), "piston")
    sketch.text((1.7, 2.3), "cylinder,\nat $p$")
    sketch.text((11.3, 2.3), "shell,\nat $p_1$")
    height = np.linspace(0, 1, 25)
    profile = np.column_stack([5 + 9 * height * (1 - height), 1.9 + 1.7 * height])
    sketch.line([*profile, profile[0]], BLUE)
    for tip, level in profile[4:-1:4]:
        sketch.arrow((5, level), (tip, level), BLUE)
    sketch.arrow((8.8, 1.9), (8.8, 3.6), INK, "<|-|>")
    sketch.text((9.0, 2.75), "$\\delta$", "left", fontsize=12)
    sketch.arrow((3.0, 0.7), (10.0, 0.7), INK, "<|-|>")
    sketch.text((6.5, 0.35), "sealing length $L_p$")
    return sketch.picture


def tube_cells() -> Picture:
    """A suction tube cut into cells, leading to a plenum."""
    sketch = Sketch(
        "A tube cut into four cells leads from the suction line to a plenum behind the valve. "
        "Each cell has a pressure at its centre, and each face between cells has a mass flow.",
        width=13,
        height=4.2,
    )
    sketch.block((2.4, 8.8), (1.6, 2.8), COLD, lw=0, zorder=1)
    sketch.block((8.8, 11.4), (0.6, 3.8), COLD, lw=0, zorder=1)
    for side in (1, -1):
        levels = 2.2 + side * np.array([1.6, 0.6, 0.6, 1.6, 1.6, 0.3])
        sketch.line(np.column_stack([[2.4, 2.4, 8.8, 8.8, 11.4, 11.4], levels]), lw=2.5)
    for face in np.linspace(2.4, 8.8, 5):
        sketch.line([(face, 1.6), (face, 2.8)], GREY, ls="--")
        sketch.arrow((face - 0.35, 2.2), (face + 0.4, 2.2), BLUE)
    for centre in (*np.linspace(3.2, 8.0, 4), 10.1):
        sketch.circle((centre, 2.2), 0.08, INK)
    sketch.arrow((11.1, 2.2), (12.0, 2.2), BLUE)
    sketch.text((1.0, 2.2), "suction\nline, $p_1$")
    sketch.text((10.1, 3.1), "plenum $V_{pl}$")
    sketch.text((12.25, 1.5), "to the\nvalve")
    sketch.callout((5.6, 3.6), "a cell keeps mass and energy", (4.8, 2.3))
    sketch.callout((5.6, 0.7), "a face keeps the mass flow $\\dot m$", (5.6, 1.7))
    return sketch.picture
