"""The apparatus of laboratories A and B."""

from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREY, HOT, RED, Picture


def calorimeter() -> Picture:
    """A compressor on a calorimeter, with each reading marked where it is taken."""
    sketch = Sketch(
        "A calorimeter. The compressor feeds a water-cooled condenser, and the liquid passes a "
        "flow meter and a valve to an evaporator in an insulated tank with an electric heater. "
        "Pressure and temperature are read on both sides of the compressor, with its power and "
        "speed, the liquid's temperature and the heater's power.",
        width=9.6,
        height=7.2,
        inches=5.1,
    )
    sketch.circuit((1.7, 7.2), (1.9, 6.0), ("condenser", ""), valve_level=3.2)
    sketch.text((6.4, 3.95), "scroll", "right")
    sketch.text((4.45, 6.85), "cooled by water")
    sketch.box((4.45, 1.7), (3.4, 1.9), fill=GREY)
    sketch.box((4.45, 1.7), (3.1, 1.6), fill=COLD)
    sketch.text((4.45, 2.1), "evaporator")
    sketch.spring((3.25, 1.4), (5.65, 1.4), 0.35, 7)
    sketch.text((4.45, 0.35), "insulated, with a heater")
    sketch.text((2.1, 3.2), "valve", "left")
    sketch.dial((7.2, 0.9), "$p_1$", (6.9, 1.9))
    sketch.dial((8.4, 1.7), "$T_1$", (7.2, 2.2))
    sketch.dial((8.4, 6.4), "$p_2$", (7.2, 5.7))
    sketch.dial((8.4, 5.4), "$T_2$", (7.2, 4.9))
    sketch.dial((8.9, 4.4), r"$\dot W_{el}$", (7.7, 4.1))
    sketch.dial((8.9, 3.3), "$N$", (7.7, 3.75))
    sketch.dial((0.6, 5.6), "$T_3$", (1.7, 5.6))
    sketch.dial((0.6, 4.4), r"$\dot m$", (1.7, 4.4))
    sketch.dial((1.3, 0.9), r"$\dot Q_e$", (3.25, 1.4))
    return sketch.picture


def heat_pump() -> Picture:
    """A split heat pump between two test rooms, with each reading marked where it is taken."""
    sketch = Sketch(
        "A split heat pump in two rooms. Indoors, air passes the evaporator, a fan and a flow "
        "meter, and its temperature and dew point are read before and after. Outdoors are the "
        "compressor and the condenser. The refrigerant's pressure and temperature are read at "
        "the coil's exit, the suction, the discharge and the liquid line, where its flow is read.",
        width=9.6,
        height=8.4,
        inches=5.1,
    )
    sketch.line([(4.7, 0.1), (4.7, 8.3)], GREY, ls="--")
    sketch.text((4.5, 8.1), "indoors", "right")
    sketch.text((4.9, 8.1), "outdoors", "left")
    for side in (1.2, 2.8):
        sketch.line([(side, 1.0), (side, 7.2)], GREY)
    sketch.arrow((2.0, 0.6), (2.0, 1.7), GREY)
    sketch.arrow((2.0, 6.7), (2.0, 7.7), GREY)
    sketch.text((2.0, 0.3), "air")
    sketch.box((2.0, 3.1), (1.6, 1.9), "indoor\ncoil", COLD)
    sketch.circle((2.0, 5.1), 0.55)
    sketch.text((2.0, 5.1), "fan")
    sketch.pipe([(2.8, 3.7), (3.3, 3.7), (3.3, 4.3), (5.6, 4.3), (5.6, 6.0), (6.2, 6.0)], BLUE)
    sketch.compressor((6.8, 6.0), 0.6, heading=0)
    sketch.pipe([(7.4, 6.0), (8.2, 6.0), (8.2, 4.2)], RED)
    sketch.box((8.2, 3.5), (2.0, 1.4), "outdoor\ncoil", HOT)
    sketch.pipe([(8.2, 2.8), (8.2, 2.4), (3.8, 2.4)], RED)
    sketch.line([(3.8, 2.4), (2.8, 2.4)], BLUE, lw=2.2)
    sketch.valve((3.7, 2.4), 0.6)
    sketch.text((3.7, 1.85), "valve")
    sketch.dial((5.5, 7.0), "1", (5.9, 6.0))
    sketch.dial((8.4, 7.0), "2", (7.8, 6.0))
    sketch.dial((7.7, 1.4), "3", (7.7, 2.4))
    sketch.dial((3.95, 3.45), "5", (3.3, 3.95))
    sketch.dial((5.6, 1.4), r"$\dot m$", (5.6, 2.4))
    sketch.dial((6.8, 7.3), r"$\dot W_{el}$", (6.8, 6.5))
    sketch.dial((6.1, 3.3), "$T_H$", (7.0, 3.3))
    sketch.dial((0.55, 1.4), "in", (1.6, 1.4))
    sketch.dial((0.55, 6.2), "out", (1.6, 6.2))
    sketch.dial((3.7, 6.9), r"$\dot V_a$", (2.4, 6.9))
    sketch.dial((3.7, 5.5), r"$\dot W_f$", (2.5, 5.2))
    return sketch.picture
