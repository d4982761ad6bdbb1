"""Dividing a column's heading into a name and a unit: "Power [kW]", "flow_kg_h", "PowerInW".

Each reader brings its own names.
"""

import re
from collections.abc import Callable
from contextlib import suppress

from ..errors import InputError
from ..units import scale_of

_BRACKETED = re.compile(r"(.*?)[\[(](.*)[\])]\W*")


def split_heading(
    text: str, name_of: Callable[[str], str | None], is_unit_of: Callable[[str, str], object]
) -> tuple[str, str] | None:
    """The name that a heading begins with, and its unit as written; None if it has no known name.

    Whatever stands in brackets is taken for the unit. Other words must satisfy ``is_unit_of``.
    """
    if (found := _BRACKETED.fullmatch(text)) and (name := name_of(found[1])):
        return name, found[2]
    for gap in re.finditer(r"[ _,:/]+", text):
        name, rest = name_of(text[: gap.start()]), re.sub("_(per_)?", "/", text[gap.end() :])
        if name and is_unit_of(name, rest):
            return name, rest
    if name := name_of(text):
        return name, ""
    # Programs run their words together, as in "MassFlowRateInlbhr".
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", re.sub(r"(?<=[a-z])In(?=\w+$)", " in ", text))
    return split_heading(spaced, name_of, is_unit_of) if spaced != text else None


def unit_like(example: str, text: str) -> str:
    """The text as a unit of the same kind as the example, or empty if it is not one.

    >>> [unit_like("kg/s", text) for text in ("[g/s]", "kg_h", "lbhr", "L/min")]
    ['g/s', 'kg/h', 'lb/hr', '']
    """
    text = text.strip("[]() ")
    per = re.sub("[_ ]+(per[_ ])?", "/", text.lower())
    joined = re.sub(r"^(lbm?|kg|g|btu)(?:p|per)?(hr?|s|min)$", r"\1/\2", text.lower())
    for spelling in (text, per, joined):
        with suppress(InputError):
            if scale_of(spelling).dimension == scale_of(example).dimension:
                return spelling
    return ""
