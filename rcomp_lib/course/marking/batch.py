"""``rcomp mark``: from a key and a pile of files to the gradebook and the reports."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

from ...errors import InputError, require
from ..assignments.key import Key, read_key
from . import reports
from .collecting import collect
from .copying import borrowed_numbers
from .gradebook import write_gradebook
from .scoring import Script, mark_student
from .sorting import Note, Pile, sort_files
from .submission import take_records
from .written import written_marks


@dataclass(frozen=True)
class Marking:
    """Every student's script, what needs attention, and the edited gradebooks set aside."""

    key: Key
    scripts: list[Script]
    notes: list[Note]
    set_aside: list[Path]


def _execute(pile: Pile, key: Key, seconds: float) -> None:
    from .rerunning import rerun  # deferred: it loads Jupyter's client

    without_outputs = [submission for submission in pile.chosen.values() if submission.code]
    for submission in tqdm(without_outputs, "Running notebooks", leave=False, disable=None):
        try:
            records, fault = rerun(submission.code, seconds)
            take_records(submission, records, key)
        except (RuntimeError, InputError, KeyError, TypeError, AttributeError) as error:
            fault = f"it failed with {type(error).__name__}"
        text = "; ".join(filter(None, [f"{submission.file} had no outputs and was run", fault]))
        pile.notes.append(Note(submission.student, "executed", text))


def _statuses(pile: Pile, key: Key, executed: bool) -> Iterator[tuple[str, str]]:
    """Each student's id and status. Adds a note where something is lacking."""
    unreadable = {note.student for note in pile.notes if note.kind == "unreadable"}
    numeric = [task.id for task in key.assignment.tasks if task.answers]
    for student in key.students:
        submission, status, lack = pile.chosen.get(student), "marked", ""
        if submission is None:
            status = "unreadable" if student in unreadable else "missing"
            lack = "no notebook of theirs was found" * (status == "missing")
        elif numeric and not submission.recorded:
            status, mend = "no outputs", "; ask for it again, or use --execute" * (not executed)
            lack = f"{submission.file} holds no recorded answers{mend}"
        elif unrun := [task for task in numeric if task not in submission.recorded]:
            text = f"{submission.file} has no output from rc.record for {', '.join(unrun)}"
            pile.notes.append(Note(student, "incomplete", text))
        if lack:
            pile.notes.append(Note(student, status, lack))
        yield student, status


def mark(folder: Path, source: Path, time_limit: float | None = None) -> Marking:
    """Mark what is in ``source``. With a time limit, notebooks without outputs are run."""
    key = read_key(folder)
    require(
        not folder.resolve().is_relative_to(source.resolve()),
        f"{source} holds the notebooks as they were issued. Name a folder of submissions alone.",
    )
    entered = written_marks(key, folder)
    pile = sort_files(collect(source), key)
    require(bool(pile.chosen or pile.notes), f"{source} holds no files. Nothing was marked.")
    if time_limit:
        _execute(pile, key, time_limit)
    scripts = [
        mark_student(key, key.students[student], pile.chosen.get(student), status, entered)
        for student, status in _statuses(pile, key, bool(time_limit))
    ]
    notes = [*borrowed_numbers(key, scripts), *pile.notes]
    set_aside = write_gradebook(key, scripts, notes, folder)
    reports.write_feedback(key, scripts, folder)
    reports.write_summary(key, scripts, notes, folder)
    reports.write_written_answers(key, scripts, folder)
    return Marking(key, scripts, notes, set_aside)
