"""The pages that marking writes: feedback for each student, and two for the instructor."""

import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ..assignments.files import write_file
from ..assignments.key import Key
from ..assignments.pages import page
from . import written
from .scoring import Outcome, Script
from .sorting import Note


def write_feedback(key: Key, scripts: Sequence[Script], folder: Path) -> None:
    """A page for each student. It is theirs to keep, so it says nothing of anybody else."""
    for script in scripts:
        text = page("feedback.html", assignment=key.assignment, script=script)
        write_file(folder / "feedback" / f"{script.student.stem}.html", text)


def _kind(outcome: Outcome) -> str:
    if outcome.status == "wrong" and outcome.remark:
        return "slip"
    return "wrong" if outcome.status == "unreadable" else outcome.status


def _questions(key: Key, scripts: Sequence[Script]) -> Iterator[dict[str, Any]]:
    for task, part in key.assignment.parts:
        if part.answer:
            outcomes = [script.outcomes[task.id, part.name] for script in scripts]
            slips = Counter(outcome.remark for outcome in outcomes if _kind(outcome) == "slip")
            counts = Counter(map(_kind, outcomes))
            yield {"task": task, "part": part, "counts": counts, "slips": slips.most_common(2)}


def write_summary(key: Key, scripts: Sequence[Script], notes: Sequence[Note], folder: Path) -> None:
    """The class at a glance, with the question that went worst first."""
    read = [script for script in scripts if script.was_read]
    totals = [script.total for script in read] or [0.0]
    suspicious = ("possible copy", "conflict")
    text = page(
        "summary.html",
        assignment=key.assignment,
        students=key.students,
        scripts=scripts,
        read=len(read),
        totals={
            "mean": statistics.mean(totals),
            "median": statistics.median(totals),
            "lowest": min(totals),
            "highest": max(totals),
        },
        waiting=sum(script.waiting for script in scripts),
        questions=sorted(_questions(key, read), key=lambda question: question["counts"]["right"]),
        borrowed=[note for note in notes if note.kind in suspicious],
        others=[note for note in notes if note.kind not in suspicious],
    )
    write_file(folder / "summary.html", text)


def _save_pictures(script: Script, task_id: str, number: int, folder: Path) -> Iterator[str]:
    pictures = script.submission.pictures.get(task_id, []) if script.submission else []
    for index, (suffix, content) in enumerate(pictures, 1):
        name = f"pictures/{script.student.stem}.{number}.{index}.{suffix}"
        write_file(folder / name, content)
        yield name


def write_written_answers(key: Key, scripts: Sequence[Script], folder: Path) -> None:
    """Every written answer, question by question, with a box for its mark."""
    questions = []
    for number, task in enumerate(key.assignment.tasks, 1):
        pictures = [list(_save_pictures(script, task.id, number, folder)) for script in scripts]
        for part in task.written:
            entries = [
                {
                    "student": script.student,
                    "outcome": script.outcomes[task.id, part.name],
                    "reference": written.reference(key, script.student, task, part),
                    "pictures": shown,
                    "file": script.submission.file if script.submission else "",
                }
                for script, shown in zip(scripts, pictures, strict=True)
            ]
            questions.append({"task": task, "part": part, "entries": entries})
    if questions:
        context = {"questions": questions, "columns": written.COLUMNS, "file": written.MARKS_FILE}
        text = page("written.html", assignment=key.assignment, **context)
        write_file(folder / "written.html", text)
