"""User input to SI and back. Pint converts, once, at the boundary; inside, all is SI floats."""

from . import kinds
from .convert import Input, Real, fraction, magnitude_and_unit, positive, quantity, si, to, to_si
from .kinds import Kind
from .spelling import STANDARD_ATMOSPHERE, scale_of
from .text import format_number, pretty_unit

__all__ = [
    "STANDARD_ATMOSPHERE",
    "Input",
    "Kind",
    "Real",
    "format_number",
    "fraction",
    "kinds",
    "magnitude_and_unit",
    "positive",
    "pretty_unit",
    "quantity",
    "scale_of",
    "si",
    "to",
    "to_si",
]
