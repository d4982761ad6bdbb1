"""``rcomp term``: several assignments' marks, joined into one gradebook."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import require
from ..assignments.names import bare_id, in_any_order
from ..platforms.link import Link
from ..saving import keep_copy, write_file
from ..spreadsheets import Cell, as_csv, as_xlsx
from .assessing import Records, assess
from .batch import changes_since
from .gradebook import was_edited
from .scoring import Script
from .uploads import some_of

_TITLE = "Term total"


@dataclass
class _Marked:
    """One assignment of the term."""

    records: Records
    scripts: list[Script]
    heading: str
    weight: float
    may_drop: bool

    def percent(self, script: Script) -> float:
        return 100 * script.total / self.records.key.assignment.points


@dataclass
class _Person:
    id: str
    name: str
    #: Their script in each assignment that they were set, by its place in the term.
    scripts: dict[int, Script] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.name or self.id


def _people(term: Sequence[_Marked]) -> list[_Person]:
    """Each student once, known by their id, or by another that a platform's export gives them."""
    people: list[_Person] = []
    known: dict[str, _Person] = {}
    for index, marked in enumerate(term):
        link = marked.records.link
        for script in marked.scripts:
            student, others = script.student, []
            if link and student.id in link.rows:
                cells = (link.rows[student.id].cell(column) for column in link.export.id_columns)
                # A bare number in one column may be somebody else's number in another.
                others = [cell for cell in map(bare_id, cells) if "@" in cell]
            ids = [student.id, bare_id(student.id), *others]
            found = (known[name] for name in ids if name in known)
            person = next((person for person in found if index not in person.scripts), None)
            if person is None:
                people.append(person := _Person(student.id, student.name))
            person.scripts[index], person.name = script, student.name or person.name
            known |= dict.fromkeys(ids, person) | {
                name: known[name] for name in ids[1:] if name in known
            }
    return people


def _total(person: _Person, term: Sequence[_Marked], drop: int) -> tuple[float | None, list[int]]:
    """The weighted mean in per cent, and which assignments were dropped. One always counts."""
    percents = {
        index: term[index].percent(script)
        for index, script in person.scripts.items()
        if not script.excused and term[index].weight
    }
    droppable = [index for index in percents if term[index].may_drop]
    # Of two equal marks, dropping the heavier helps more.
    droppable.sort(key=lambda index: (round(percents[index], 6), -term[index].weight))
    dropped = droppable[: min(drop, len(percents) - 1)]
    counted = [index for index in percents if index not in dropped]
    weight = sum(term[index].weight for index in counted)
    total = sum(term[index].weight * percents[index] for index in counted)
    return (total / weight if counted else None), dropped


def _row(person: _Person, term: Sequence[_Marked], drop: int) -> list[Cell]:
    total, dropped = _total(person, term, drop)
    cells: list[Cell] = []
    notes = []
    for index, marked in enumerate(term):
        script = person.scripts.get(index)
        cells.append(marked.percent(script) if script and not script.excused else None)
        said = [script.standing if script else "not set", "dropped" * (index in dropped)]
        if remark := ", ".join(word for word in said if word not in ("", "marked")):
            notes.append(f"{marked.heading}: {remark}")
    return [person.id, person.name, total, *cells, "; ".join(notes)]


def _warnings(term: Sequence[_Marked], people: Sequence[_Person]) -> Iterator[str]:
    for index, marked in enumerate(term):
        folder = marked.records.folder
        if any(changes_since(marked.records.memory, marked.scripts)):
            yield f"{folder} has newer marks than its gradebook. They count; run rcomp mark again."
        if was_edited(folder):
            yield f"Edits to {folder}'s gradebook do not count. Put them in adjustments.toml."
        if waiting := sum(script.waiting for script in marked.scripts):
            yield f"{folder} has written answers that count as 0 until they are marked: {waiting}."
        if absent := [str(person) for person in people if index not in person.scripts]:
            yield f"{folder} was not set for, and does not count for: {some_of(absent)}."
    partial = [person for person in people if person.name and len(person.scripts) < len(term)]
    names = Counter(in_any_order(person.name) for person in partial)
    if twice := [f"{p.name} ({p.id})" for p in partial if names[in_any_order(p.name)] > 1]:
        yield f"These may be one person under two ids: {some_of(twice)}."


def _upload(
    term: Sequence[_Marked], people: Sequence[_Person], drop: int, out: Path, column: str | None
) -> Iterator[str]:
    """The totals for the platform, by the export of the last assignment that has one."""
    linked = [(index, m.records.link) for index, m in enumerate(term) if m.records.link]
    index, link = linked[-1] if linked else (0, None)
    if link is None or (gradebook := link.export.gradebook()) is None:
        require(not column, "--column needs an assignment whose roster came from your platform.")
        yield "For a file to upload, give your platform's export to rcomp mark with --roster."
        return
    link = Link(gradebook, link.rows).aimed_at(column, _TITLE)
    totals, absent = {}, []
    for person in people:
        if (script := person.scripts.get(index)) and script.student.id in link.rows:
            totals[script.student.id] = _total(person, term, drop)[0]
        else:
            absent.append(str(person))
    path = out.with_name(f"{out.stem}-upload.csv")
    write_file(path, link.grades(totals, 100, _TITLE))
    if absent:
        yield f"Not in the last export, and so not in the upload: {some_of(absent)}."
    yield link.describe_column(100, _TITLE)
    yield f"Upload {path} {link.export.grades_go}."


def _read(
    folders: Sequence[Path], weights: Sequence[float], kept: Collection[Path]
) -> Iterator[_Marked]:
    places = [folder.resolve() for folder in folders]
    require(len(set(places)) == len(places), "An assignment is named twice. Take one out.")
    for folder in kept:
        require(folder.resolve() in places, f"--never-drop {folder} is not among the assignments.")
    names = [place.name for place in places]
    for folder, place, weight in zip(folders, places, weights, strict=True):
        records = Records.of(folder)
        require(
            bool(records.memory.published), f"{folder} has not been marked. Run rcomp mark first."
        )
        require(records.key.assignment.points > 0, f"{folder} is worth no points. Leave it out.")
        heading = place.name if names.count(place.name) == 1 else folder.as_posix()
        may_drop = place not in {path.resolve() for path in kept}
        yield _Marked(records, assess(records, records.sorted())[0], heading, weight, may_drop)


def write_term(
    folders: Sequence[Path],
    out: Path,
    weights: Sequence[float] | None = None,
    drop: int = 0,
    never_drop: Collection[Path] = (),
    column: str | None = None,
) -> list[str]:
    """Write the gradebook, in per cent, and return what the instructor should be told."""
    weights = weights or [1.0] * len(folders)
    require(
        len(weights) == len(folders),
        f"There are {len(folders)} assignments but {len(weights)} weights. Give one for each.",
    )
    require(any(weights), "At least one weight must be above 0.")
    require(0 <= drop < len(folders), f"--drop-lowest is from 0 to {len(folders) - 1} here.")
    require(out.suffix.lower() in (".csv", ".xlsx"), "--out names a .csv or an .xlsx file.")
    term = list(_read(folders, weights, never_drop))
    people = _people(term)
    told = list(_warnings(term, people))
    steps = list(_upload(term, people, drop, out, column))
    headings: list[Cell] = ["id", "name", "total", *(marked.heading for marked in term), "notes"]
    table = [headings, *(_row(person, term, drop) for person in people)]
    content = as_xlsx(table) if out.suffix.lower() == ".xlsx" else as_csv(table)
    if out.is_file() and out.read_bytes() != content:
        told.append(f"The earlier {out.name} is kept as {keep_copy(out, 'earlier')}.")
    write_file(out, content)
    shares = ", ".join(f"{m.heading} {100 * m.weight / sum(weights):.3g} %" for m in term)
    return [
        *told,
        f"Weights: {shares}.",
        f"Totals in per cent for {len(people)} students: {out}",
        *steps,
    ]
