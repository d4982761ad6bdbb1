"""The lines of Python that are written for a student to start from."""

import json
from collections.abc import Iterable

from .model import Given


def literal(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def given_line(name: str, given: Given) -> str:
    if given.unit:
        return f"{name} = rc.si({literal(given.text)})"
    return f"{name} = {literal(given.text) if isinstance(given.value, str) else given.text}"


def answers_call(function: str, exercise_id: str, names: Iterable[str], named: bool = False) -> str:
    """A call with a blank for each answer, or if ``named`` its variable, laid out as ruff would."""
    arguments = [literal(exercise_id), *(f"{name}={name if named else None}" for name in names)]
    if len(arguments) <= 2:
        return f"{function}({', '.join(arguments)})"
    return f"{function}(\n" + "".join(f"    {argument},\n" for argument in arguments) + ")"
