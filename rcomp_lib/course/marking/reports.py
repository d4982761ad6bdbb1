"""The pages that marking writes: feedback for each student, and two for the instructor."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import mean, median
from typing import Any

from ..assignments.key import Key
from ..assignments.pages import page
from ..saving import write_file
from . import written
from .scoring import Outcome, Script
from .sorting import Note


def write_feedback(key: Key, scripts: Sequence[Script], folder: Path) -> dict[str, bytes]:
    """A page for each student, by id. It is theirs to keep, so it says nothing of anybody else."""
    pages = {}
    for script in scripts:
        text = page("feedback.html", assignment=key.assignment, script=script)
        pages[script.student.id] = content = text.encode(errors="replace")
        path = folder / "feedback" / f"{script.student.stem}.html"
        if not path.exists() or path.read_bytes() != content:
            write_file(path, content)
    return pages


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


def write_summary(
    key: Key, scripts: Sequence[Script], notes: Sequence[Note], changes: Sequence[str], folder: Path
) -> None:
    """The class at a glance, with the question that went worst first."""
    read = [script for script in scripts if script.was_read]
    totals = [script.total for script in read if not script.excused] or [0.0]
    suspicious = ("possible copy", "conflict")
    text = page(
        "summary.html",
        assignment=key.assignment,
        students=key.students,
        scripts=scripts,
        read=len(read),
        changes=changes,
        totals={
            "mean": mean(totals),
            "median": median(totals),
            "lowest": min(totals),
            "highest": max(totals),
        },
        waiting=sum(script.waiting for script in scripts),
        questions=sorted(_questions(key, read), key=lambda question: question["counts"]["right"]),
        borrowed=[note for note in notes if note.kind in suspicious],
        others=[note for note in notes if note.kind not in suspicious],
    )
    write_file(folder / "summary.html", text)


def write_written_answers(
    key: Key, scripts: Sequence[Script], notes: Sequence[Note], folder: Path
) -> None:
    """Every written answer, question by question, with a box for its mark; then any other text."""
    doubts = defaultdict(list)
    for note in notes:
        doubts[note.student, note.place].append(note.text)
    questions, shown = [], set()
    for task, part in key.assignment.parts:
        if part.answer:
            continue
        place, entries = (task.id, part.name), []
        for script in scripts:
            student, nearby = script.student.id, script.writing.near(place)
            shown |= {(student, where) for where in nearby}
            entries.append(
                {
                    "script": script,
                    "outcome": script.outcomes[place],
                    "reference": written.reference(key, student, place),
                    "seen": script.writing.fingerprint(place),
                    "nearby": nearby.values(),
                    "doubts": doubts[student, place],
                }
            )
        questions.append({"task": task, "part": part, "entries": entries})
    others = [
        (script, where, text)
        for script in scripts
        for where, text in script.writing.asides.items()
        if (script.student.id, where) not in shown
    ]
    if questions or others:
        context = {"questions": questions, "others": others, "columns": written.PAGE_COLUMNS}
        text = page("written.html", assignment=key.assignment, **context)
        write_file(folder / "written.html", text)
    else:
        (folder / "written.html").unlink(missing_ok=True)
