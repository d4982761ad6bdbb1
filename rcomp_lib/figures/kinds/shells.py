"""The two ways to lead the gas through a hermetic shell."""

from ...drawing.sketch import Sketch
from ...drawing.style import BLUE, COLD, COPPER, HOT, METAL, OIL, RED, STEEL, Picture


def _shell(sketch: Sketch, x: float, fill: str, motor: float, pump: float, name: str) -> None:
    sketch.block((x - 1.7, x + 1.7), (1.3, 6.0), fill, lw=3, zorder=1)
    sketch.block((x - 1.66, x + 1.66), (1.34, 1.7), OIL, lw=0, zorder=1)
    sketch.block((x - 0.1, x + 0.1), (1.5, 5.0), METAL)
    sketch.block((x - 0.6, x + 0.6), (motor - 0.85, motor + 0.85), COPPER)
    sketch.box((x, motor), (1.5, 1.2), "motor", STEEL)
    sketch.box((x, pump), (1.5, 0.8), "pump", STEEL)
    sketch.text((x, 0.65), name)


def shells() -> Picture:
    """A motor cooled by suction gas, and one cooled by discharge gas."""
    sketch = Sketch(
        "Two hermetic shells. In the low-side one, cold suction gas fills the shell and passes the "
        "motor on its way to the pump. In the high-side one it is piped straight to the pump, and "
        "the hot discharge gas fills the shell and passes the motor.",
        width=13,
        height=6.7,
    )
    _shell(sketch, 3.3, COLD, 3.0, 5.0, "Low-side shell:\nat suction pressure")
    sketch.pipe([(0.3, 2.2), (1.6, 2.2)], BLUE)
    sketch.line([(1.6, 2.2), (2.05, 2.2), (2.05, 5.0)], BLUE, ls="--")
    sketch.arrow((2.05, 5.0), (2.55, 5.0), BLUE)
    sketch.pipe([(4.05, 5.0), (6.2, 5.0)], RED)
    sketch.text((0.8, 2.65), "in", color=BLUE)
    sketch.text((5.7, 5.45), "out", color=RED)
    _shell(sketch, 9.7, HOT, 4.4, 2.4, "High-side shell:\nat discharge pressure")
    sketch.pipe([(6.7, 2.4), (8.95, 2.4)], BLUE)
    sketch.line([(10.45, 2.4), (10.95, 2.4), (10.95, 5.5), (11.4, 5.5)], RED, ls="--")
    sketch.pipe([(11.4, 5.5), (12.7, 5.5)], RED)
    sketch.text((7.2, 2.85), "in", color=BLUE)
    sketch.text((12.2, 5.95), "out", color=RED)
    return sketch.picture
