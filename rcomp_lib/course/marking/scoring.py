"""A student's mark for each part."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...results import describe
from ..assignments.key import Key, Student
from ..assignments.model import Part, Place
from ..exercises.checking import MESSAGES, judge, read_answer
from ..exercises.model import Answer
from ..exercises.slips import Slip, slips_around
from .student_text import Writing
from .submission import Submission
from .written import WrittenMark

BOOK_NUMBERS = MESSAGES["book"]


@dataclass(frozen=True)
class Outcome:
    """What became of one part.

    ``status`` is right, wrong, unreadable or blank for a number, and marked, waiting or blank for
    words. ``given`` is HTML for words. ``remark`` is the likely slip, or the instructor's comment.
    ``value`` is a wrong number in SI.
    """

    status: str
    points: float = 0.0
    given: str = ""
    remark: str = ""
    value: float | None = None
    expected: str = ""
    overridden: bool = False


@dataclass(frozen=True)
class Script:
    """A student's marked work. ``status`` says whether there was any, and if not why."""

    student: Student
    status: str
    outcomes: dict[Place, Outcome]
    submission: Submission | None
    #: What the platform says of its lateness, and the points that this costs.
    late: str = ""
    penalty: float = 0.0
    #: What the instructor has decided: a total of their own or none at all, and what to tell.
    overridden: float | None = None
    excused: bool = False
    comment: str = ""

    @property
    def earned(self) -> float:
        return sum(outcome.points for outcome in self.outcomes.values())

    @property
    def total(self) -> float:
        return self.earned - self.penalty if self.overridden is None else self.overridden

    @property
    def mark(self) -> float | None:
        """The total as it is published; None for a student who is excused."""
        return None if self.excused else round(self.total, 2)

    @property
    def published(self) -> list[float | str | None]:
        """The total and status, as they are remembered from one run to the next."""
        return [self.mark, "excused" if self.excused else self.status]

    @property
    def writing(self) -> Writing:
        return self.submission.writing if self.submission else Writing()

    @property
    def waiting(self) -> int:
        """How many written parts the instructor has still to mark."""
        if self.excused or self.overridden is not None:
            return 0
        return sum(outcome.status == "waiting" for outcome in self.outcomes.values())

    @property
    def has_mark(self) -> bool:
        """Whether the total says something, and is not just the 0 of work that has yet to come."""
        return self.was_read or self.excused or self.overridden is not None or self.earned > 0

    @property
    def standing(self) -> str:
        """The status as the gradebook gives it."""
        if self.excused or self.overridden is not None:
            return "excused" if self.excused else "overridden"
        return "written parts to mark" if self.was_read and self.waiting else self.status

    @property
    def was_read(self) -> bool:
        """Whether there were recorded answers to judge, even if blank."""
        return self.status == "marked"


def _number(
    key: Key, student: Student, task: str, part: Part, answer: Answer, given: str
) -> Outcome:
    variant = student.variants[task]
    right, book = variant.expected[part.name], key.book[task][part.name]

    def slips() -> list[Slip]:
        own = slips_around(answer, right, variant.slips[part.name])
        # The book prints four figures, so only a near copy of them is put down to it.
        return [Slip(book, answer.margin(book) / 4, BOOK_NUMBERS), *own]

    status, message = judge(answer, given, right, slips)
    expected = describe(right, answer.unit)
    if status == "wrong":
        slip = message.removeprefix(MESSAGES["wrong"]).removesuffix(MESSAGES["unexplained"]).strip()
        return Outcome(status, 0, given, slip, read_answer(answer, given), expected)
    remark = message if status == "unreadable" else ""
    return Outcome(status, part.points * (status == "right"), given, remark, None, expected)


def _words(writing: Writing, place: Place, entered: WrittenMark) -> Outcome:
    status = "waiting" if writing.may_answer(place) else "blank"
    status = status if entered.points is None else "marked"
    return Outcome(status, entered.points or 0, writing.answers.get(place, ""), entered.comment)


def mark_student(
    key: Key,
    student: Student,
    submission: Submission | None,
    status: str,
    entered: Mapping[Place, WrittenMark],
) -> Script:
    """Judge the numbers, and take the marks that the instructor has entered for the words."""
    found = submission or Submission("", student.id)
    outcomes = {
        place: _number(key, student, place[0], part, part.answer, found.answers.get(place, ""))
        if part.answer
        else _words(found.writing, place, entered[place])
        for place, part in key.assignment.places.items()
    }
    return Script(student, status, outcomes, submission)
