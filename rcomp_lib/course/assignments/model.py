"""An assignment, holding everything about its exercises so that it outlives changes to the bank."""

from dataclasses import dataclass
from functools import cached_property

from ..exercises.model import Answer

#: A task's id and a part's name.
Place = tuple[str, str]


@dataclass(frozen=True)
class Part:
    """One thing that earns points: a number if it has an ``answer``, and otherwise words."""

    name: str
    label: str
    points: float
    answer: Answer | None = None
    #: How to mark the words. Only markers see it.
    guide: str = ""


@dataclass(frozen=True)
class Task:
    """An exercise, or a written part that belongs to the assignment itself."""

    id: str
    title: str
    template: str
    parts: tuple[Part, ...]
    #: The assignment's own words before the statement.
    lead: str = ""
    hint: str = ""
    #: The exercise file's text, from which a late student's variant is made.
    source: str = ""
    from_bank: bool = False

    @property
    def answers(self) -> dict[str, Answer]:
        return {part.name: part.answer for part in self.parts if part.answer}

    @property
    def written(self) -> list[Part]:
        return [part for part in self.parts if not part.answer]

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    @property
    def heading(self) -> str:
        return f"Exercise {self.id}: {self.title}" if self.from_bank else self.title


@dataclass(frozen=True)
class Assignment:
    """What is set. ``units`` is "SI", "IP", or empty for each exercise's own."""

    title: str
    tasks: tuple[Task, ...]
    due: str = ""
    units: str = ""
    brief: str = ""

    @property
    def points(self) -> float:
        return sum(task.points for task in self.tasks)

    @property
    def parts(self) -> list[tuple[Task, Part]]:
        return [(task, part) for task in self.tasks for part in task.parts]

    @cached_property
    def places(self) -> dict[Place, Part]:
        return {(task.id, part.name): part for task, part in self.parts}

    @cached_property
    def written(self) -> dict[Place, Part]:
        return {place: part for place, part in self.places.items() if not part.answer}


def score(points: float) -> str:
    """Points as they are printed.

    >>> score(4.0), score(10 / 3)
    ('4', '3.33')
    """
    return f"{round(points, 2):g}"


def worth(points: float) -> str:
    """Points with their noun."""
    return f"{score(points)} point{'' if score(points) == '1' else 's'}"
