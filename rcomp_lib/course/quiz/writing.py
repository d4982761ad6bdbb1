"""``rcomp quiz``."""

from pathlib import Path

from ...errors import require
from ..assignments.model import Assignment
from ..saving import keep_copy, write_file
from . import moodle, qti
from .questions import make_quiz

_MOST_VARIANTS = 500


def write_quiz(
    assignment: Assignment, out: Path, format: str, variants: int, concepts: bool = True
) -> list[str]:
    """Write the question bank in the format "moodle" or "qti", and return what to tell its user."""
    writer, suffix = (moodle, ".xml") if format == "moodle" else (qti, ".zip")
    require(1 <= variants <= _MOST_VARIANTS, f"--variants is from 1 to {_MOST_VARIANTS}.")
    require(not out.is_dir(), f"{out} is a folder. Name a file, such as quiz{suffix}.")
    quiz = make_quiz(assignment, variants, concepts)
    told = list(quiz.remarks)
    require(
        bool(quiz.problems or quiz.concepts),
        " ".join([*told, "Nothing is left to ask. Set these with rcomp assign."]),
    )
    if out.exists():
        told.append(f"The earlier {out.name} is kept as {keep_copy(out, 'earlier')}.")
    write_file(out, writer.as_file(quiz), private=True)
    if out.suffix.lower() != suffix:
        told.append(f"The platform expects a name that ends in {suffix}: rename the file.")
    essays = sum(len(problem.essays) for problem in quiz.problems)
    numeric = sum(bool(problem.versions) for problem in quiz.problems)
    return [
        *told,
        f"{quiz.title}. Exercises with numbers: {numeric}; written parts: {essays}; concept "
        f"questions: {len(quiz.concepts)}. The file holds the answers: keep it private.",
        f"Upload {out} {writer.INSTRUCTIONS}.",
    ]
