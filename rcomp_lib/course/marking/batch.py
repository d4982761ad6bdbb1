"""``rcomp mark``: adds a batch of files to those marked before, and writes the reports again."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from tqdm import tqdm

from ...errors import InputError, require
from ..assignments.enrolment import link_to, match_roster
from ..assignments.key import Key
from ..assignments.model import score
from ..assignments.roster import Roster
from ..platforms.link import write_link
from ..saving import keep_copy
from . import reports, written
from .adjustments import offer_file
from .assessing import Records, assess
from .copying import borrowed_numbers
from .gradebook import write_gradebook
from .intake import take_in
from .memory import MEMORY_FILE, Memory, write_memory
from .scoring import Script
from .sorting import Note, Pile
from .submission import take_records
from .uploads import doubts_about, some_of, write_uploads


@dataclass(frozen=True)
class Marking:
    """Every student's script, what needs attention, and the edited gradebooks set aside; then what
    differs from the last run (None if there was none), and what to upload where."""

    key: Key
    scripts: list[Script]
    notes: list[Note]
    set_aside: list[Path]
    changes: list[str] | None
    steps: list[str]


def _execute(pile: Pile, key: Key, seconds: float) -> None:
    from .rerunning import rerun  # deferred: it loads Jupyter's client

    without_outputs = [submission for submission in pile.chosen.values() if submission.code]
    for submission in tqdm(without_outputs, "Running notebooks", leave=False, disable=None):
        submission.remarks = []
        try:
            records, fault = rerun(submission.code, seconds)
            time = submission.time  # our own run says nothing of which file is the student's last
            take_records(submission, records, key)
            submission.time = time
        except (RuntimeError, InputError, KeyError, TypeError, AttributeError) as error:
            fault = f"it failed with {type(error).__name__}"
        text = "; ".join(filter(None, [f"{submission.file} had no outputs and was run", fault]))
        submission.remarks.append(("executed", text))
        if not fault:
            submission.code = []


def changes_since(memory: Memory, scripts: Sequence[Script]) -> Iterator[str]:
    """Each student whose total or status is not what the last run published."""

    def told(total: float | None, status: str) -> str:
        return status if total is None else score(total) + f" ({status})" * (status != "marked")

    for script in scripts:
        total, status = memory.published.get(script.student.id, [0, "missing"])
        if [total, status] != script.published:
            now = told(script.mark, script.standing)
            yield f"{script.student.label}: from {told(total, status)} to {now}"


def _relink(records: Records, roster: Roster | None, column: str | None) -> Iterator[Note]:
    key = records.key
    if roster:
        require(
            roster.export is not None,
            "This roster is not an export from Moodle, Canvas, Blackboard or Brightspace. To add "
            "students, give it to rcomp assign.",
        )
        roster = match_roster(key, roster)
        new = [name for name in roster.names if name not in key.everyone]
        require(len(new) < len(roster.names), "Nobody on this roster is in the assignment's key.")
        if new:
            text = f"{some_of(new)}; give this roster to rcomp assign to add them"
            yield Note("", "not in the key", text)
    records.link = link_to(key, roster, records.folder, records.link, column)


def _publish(records: Records, pile: Pile, scripts: list[Script], notes: list[Note]) -> Marking:
    key, memory, folder = records.key, records.memory, records.folder
    changes = list(changes_since(memory, scripts)) if memory.published else None
    # What the instructor gave is saved first, and what was published last. A run that stops in
    # between loses nothing, and the next one reports its changes.
    merged = written.markers_files(folder)
    written.write_marks_file(key, folder, memory.written)
    write_memory(memory, key, folder)
    written.put_away(merged)
    if records.link:
        write_link(records.link, folder)
    offer_file(key, folder)
    pages = reports.write_feedback(key, scripts, folder)
    reports.write_summary(key, scripts, notes, changes or [], folder)
    reports.write_written_answers(key, scripts, notes, folder)
    set_aside = write_gradebook(key, scripts, notes, folder)
    steps = write_uploads(records, pile, scripts, pages)
    if changes:
        with (folder / "changes.txt").open("a", encoding="utf-8", errors="replace") as log:
            log.writelines(f"{datetime.now():%Y-%m-%d %H:%M}  {change}\n" for change in changes)
    memory.published |= {script.student.id: script.published for script in scripts}
    write_memory(memory, key, folder)
    return Marking(key, scripts, notes, set_aside, changes, steps)


def mark(
    folder: Path,
    source: Path | Sequence[Path] = (),
    time_limit: float | None = None,
    *,
    afresh: bool = False,
    roster: Roster | None = None,
    column: str | None = None,
) -> Marking:
    """Mark what is in these folders, zips and files, together with all that was marked before.

    With a time limit, notebooks without outputs are run. ``afresh`` forgets earlier submissions.
    """
    sources = [source] if isinstance(source, Path) else list(source)
    records = Records.of(folder)
    key, memory = records.key, records.memory
    require(
        bool(sources or (not afresh and (memory.published or memory.batches))),
        "Name the submissions to mark: any folders, zips or notebooks.",
    )
    notes = list(_relink(records, roster, column))
    if afresh:
        memory.submissions, memory.strays, memory.batches = [], [], 0
    known = len(memory.submissions) + len(memory.strays)
    memory.batches += 1
    for path in sources:
        take_in(memory, path, key, folder)
    if len(memory.submissions) + len(memory.strays) == known:
        memory.batches -= 1
    pile = records.sorted()
    if time_limit:
        _execute(pile, key, time_limit)
    scripts, about_scripts = assess(records, pile)
    notes += doubts_about(records.link, pile, scripts) if records.link else []
    notes += [*borrowed_numbers(key, scripts), *about_scripts]
    if afresh and (folder / MEMORY_FILE).exists():
        keep_copy(folder / MEMORY_FILE, "before-afresh")
    return _publish(records, pile, scripts, list(dict.fromkeys(notes)))
