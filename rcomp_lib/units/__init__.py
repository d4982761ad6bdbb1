"""User input to SI and back. Pint converts, once, at the boundary; inside, all is SI floats."""

from . import kinds
from .convert import Input, Real, fraction, positive, quantity, si, to, to_si
from .kinds import Kind
from .text import format_number, pretty_unit

__all__ = [
    "Input",
    "Kind",
    "Real",
    "format_number",
    "fraction",
    "kinds",
    "positive",
    "pretty_unit",
    "quantity",
    "si",
    "to",
    "to_si",
]
