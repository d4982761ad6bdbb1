"""An exercise: its statement, givens, answers and the worked solution that computes them."""

import contextlib
import dataclasses
import io
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import CodeType
from typing import Any

import numpy as np

import rcomp_lib

from ...errors import InputError
from ...units import Kind, kinds, magnitude_and_unit, pretty_unit, scale_of, si

PLACEHOLDER = re.compile(r"\{\{([A-Za-z_]\w*)\}\}")
TURN = "turn"
_TEMPERATURE_MARGIN = 0.5


@dataclass(frozen=True)
class Given:
    """A number with its unit, or a word such as a refrigerant, and how it may vary."""

    value: float | str
    unit: str = ""
    range: tuple[float, float] | None = None
    step: float | None = None
    choices: tuple[float | str, ...] = ()

    def options(self) -> list["Given"]:
        """Every value that a student's variant may have."""
        values = list(self.choices) or [self.value]
        if self.range and self.step:
            low, high = self.range
            count = int((high - low) / self.step + 1e-9)
            values = [round(low + index * self.step, 12) for index in range(count + 1)]
        return [dataclasses.replace(self, value=value) for value in values]

    @property
    def text(self) -> str:
        """As it is typed in Python: "200 mm"."""
        if isinstance(self.value, str):
            return self.value
        return f"{np.format_float_positional(self.value, trim='-')} {self.unit}".strip()

    @property
    def printed(self) -> str:
        """As it stands in a statement: "−10 °C"."""
        if isinstance(self.value, str):
            return self.value
        number = self.text.partition(" ")[0].replace("-", "−")
        return f"{number}\u00a0{pretty_unit(self.unit)}".strip("\u00a0")

    @property
    def argument(self) -> float | str:
        """As the solution receives it: a number in SI, or the word."""
        return si(self.text) if self.unit else self.value


def fill_in(template: str, givens: Mapping[str, Given]) -> str:
    """A statement with each ``{{name}}`` replaced by that given."""
    return PLACEHOLDER.sub(lambda found: givens[found[1]].printed, template)


@dataclass(frozen=True)
class Answer:
    """A number to find. It is right within the share ``tolerance``, or the margin ``within``."""

    label: str
    unit: str = ""
    tolerance: float = 0.01
    within: str = ""

    @property
    def is_temperature(self) -> bool:
        return self.unit in ("degC", "degF")

    @property
    def kind(self) -> Kind:
        """How to read what a student gives for it."""
        if self.unit in ("K", "delta_degF"):
            return kinds.TEMPERATURE_DIFFERENCE
        name = f"value in {pretty_unit(self.unit)}" if self.unit else "pure number"
        return Kind(name, self.unit, self.unit, self.unit, f"1.23 {self.unit}".strip())

    def margin(self, value: float) -> float:
        """How far from ``value``, in SI, an answer may be and still count as that value."""
        if self.within:
            number, unit = magnitude_and_unit(self.within, "within")
            return float(number * scale_of(unit).factor)  # a difference, even in degC or barg
        return _TEMPERATURE_MARGIN if self.is_temperature else self.tolerance * abs(value)


@dataclass(frozen=True)
class KnownSlip:
    """A mistake that this exercise invites.

    Either ``value`` is an expression in the solution's variables for the wrong ``answer``, or
    ``givens`` holds expressions for misread givens, with which the solution is run again (for
    every answer, or for the one named). ``omits`` names the effect that the exercise is about,
    if the mistake is to leave that out.
    """

    message: str
    answer: str = ""
    value: str = ""
    givens: Mapping[str, str] = dataclasses.field(default_factory=dict)
    omits: str = ""


@dataclass(frozen=True)
class Step:
    """A piece of the solution: "text", "code", or code that runs on the solution "page" only."""

    kind: str
    source: str


@dataclass(frozen=True, eq=False)
class Exercise:
    """One exercise. ``givens`` hold the book's values; ``with_givens`` makes a variant."""

    id: str
    title: str
    topic: str
    difficulty: str
    minutes: int
    template: str
    hint: str
    steps: tuple[Step, ...]
    givens: Mapping[str, Given]
    answers: Mapping[str, Answer]
    #: The parts answered in words: name and short prompt.
    written: Mapping[str, str]
    slips: tuple[KnownSlip, ...]
    #: Whether solving it runs a simulation, and so takes more than a few milliseconds.
    slow: bool = False
    #: The text of its file.
    source: str = ""
    #: Whether it takes Python, or None if its author does not say.
    python: bool | None = None
    #: Conditions on the solution's variables that every variant must meet.
    possible: tuple[str, ...] = ()
    #: Whether it stays in its own units when an assignment is set in SI or IP.
    fixed_units: bool = False
    #: The lines that a "Your turn" step gives the student to complete.
    start: str = ""
    #: Answers that an earlier edition asked for. The solution still sets them.
    former_answers: Mapping[str, Answer] = dataclasses.field(default_factory=dict)

    @property
    def is_turn(self) -> bool:
        """Whether it is a short step inside a lecture."""
        return self.difficulty == TURN

    @property
    def needs_python(self) -> bool:
        """Whether a calculator and property tables are not enough."""
        return self.slow if self.python is None else self.python

    @property
    def statement(self) -> str:
        """The statement in Markdown, with the givens filled in."""
        return fill_in(self.template, self.givens)

    def asking(self, names: Collection[str]) -> "Exercise":
        """The exercise that asks for just these answers, if one of them is a former answer."""
        if not any(name in self.former_answers for name in names):
            return self
        known = {**self.answers, **self.former_answers}
        return dataclasses.replace(self, answers={n: known[n] for n in names if n in known})

    def with_givens(self, givens: Mapping[str, Given]) -> "Exercise":
        """The same exercise with other numbers."""
        variant = dataclasses.replace(self, givens={**self.givens, **givens})
        variant.__dict__["_program"] = self._program  # compile once for a whole class
        return variant

    @cached_property
    def _program(self) -> CodeType:
        source = "\n".join(step.source for step in self.steps if step.kind == "code")
        return compile(source, f"<solution of exercise {self.id}>", "exec")

    @property
    def arguments(self) -> dict[str, Any]:
        """The givens as the solution receives them."""
        return {name: given.argument for name, given in self.givens.items()}

    def run(self, arguments: Mapping[str, Any]) -> dict[str, Any]:
        """Run the worked solution silently on these givens, and return its variables."""
        variables = {"np": np, "rc": rcomp_lib, **arguments}
        with contextlib.redirect_stdout(io.StringIO()):
            exec(self._program, variables)
        return variables

    @cached_property
    def variables(self) -> dict[str, Any]:
        """The solution's variables for this exercise's own givens."""
        return self.run(self.arguments)

    def solve(self) -> dict[str, float]:
        """Each answer in SI units."""
        if missing := [name for name in self.answers if name not in self.variables]:
            raise InputError(
                f"The solution of exercise {self.id} never sets {missing[0]}. "
                "Assign each answer to a variable of its name."
            )
        return {name: float(self.variables[name]) for name in self.answers}
