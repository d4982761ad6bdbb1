"""Where the piston is at each crank angle."""

import math

from .jit import compilable


@compilable
def piston_travel(angle: float, stroke: float, rod_length: float) -> float:
    """Distance of the piston from top dead centre: r (1 - cos θ) + l - √(l² - r² sin² θ).

    Lengths in metres, the angle in radians from top dead centre.

    >>> round(piston_travel(math.pi / 2, stroke=0.02, rod_length=0.04), 5)
    0.01127
    """
    radius = stroke / 2
    offset = radius * math.sin(angle)
    # The rod's term is rearranged so that a very long rod loses no digits.
    tilt = offset**2 / (rod_length + math.sqrt(rod_length**2 - offset**2))
    return radius * (1 - math.cos(angle)) + tilt


@compilable
def circle_area(diameter: float) -> float:
    """Area of a bore, port or tube."""
    return math.pi / 4 * diameter**2
