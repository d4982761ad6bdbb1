"""Adds each result's attributes, with their units, to the library reference."""

import dataclasses
import inspect
from typing import Any

from ...results import Result
from ...units import pretty_unit


def _attribute(field: dataclasses.Field[Any]) -> str:
    unit = pretty_unit(field.metadata["kind"].base) if "kind" in field.metadata else ""
    return f"``{field.name}``" + (f" ({unit})" if unit else "")


def list_attributes(
    _app: object, what: str, _name: str, subject: Any, _options: object, lines: list[str]
) -> None:
    """An ``autodoc-process-docstring`` handler, for a result class or whatever returns one."""
    result = subject
    if what in ("function", "method"):
        result = inspect.signature(subject, eval_str=True).return_annotation
    if isinstance(result, type) and issubclass(result, Result) and dataclasses.is_dataclass(result):
        fields = [field for field in dataclasses.fields(result) if not field.name.startswith("_")]
        lead = "Attributes" if what == "class" else "The result has"
        lines += ["", f"{lead}: {', '.join(map(_attribute, fields))}.", ""]
