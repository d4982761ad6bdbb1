"""``upload/``: the marks and the feedback, as the class's platform imports them."""

from collections.abc import Iterator, Mapping, Sequence

from ..platforms.link import Link
from ..saving import as_zip, write_file
from .assessing import Records
from .scoring import Script
from .sorting import Note, Pile


def some_of(labels: Sequence[str], most: int = 8) -> str:
    """A list of people that does not fill the screen."""
    return "; ".join(labels[:most]) + f"; and {len(labels) - most} more" * (len(labels) > most)


def doubts_about(link: Link, pile: Pile, scripts: Sequence[Script]) -> Iterator[Note]:
    """Signs that the export does not fit the work that was handed in."""
    for script in scripts:
        if script.student.id not in link.rows and (script.was_read or script.total):
            text = "they are not in the platform's export; give a newer one with --roster"
            yield Note(script.student.id, "not uploaded", text)
    # Moodle numbers its participants afresh for each assignment.
    numbered = [origin for name, origin in pile.origins.items() if link.handout_place(name)]
    numbered = [origin for origin in numbered if origin.platform == link.export.platform]
    if numbered and not any(map(link.student_who_sent, numbered)):
        text = (
            f"{link.export.table.name} is the worksheet of another Moodle assignment than these "
            "submissions, and Moodle will ignore its marks; give the right one with --roster"
        )
        yield Note("", "wrong worksheet", text)


def _feedback(link: Link, pile: Pile, pages: Mapping[str, bytes]) -> dict[str, bytes]:
    return {
        f"{place}feedback.html": pages[student]
        for student, row in link.rows.items()
        if student in pages
        if (place := link.export.feedback_place(row, pile.addresses.get(student)))
    }


def write_uploads(
    records: Records, pile: Pile, scripts: Sequence[Script], pages: Mapping[str, bytes]
) -> list[str]:
    """Write the files, and say which goes where."""
    link, assignment = records.link, records.key.assignment
    if link is None:
        return ["For files to upload, give your platform's export of the class with --roster."]
    export, everyone = link.export, records.adjustments.zero_for_missing
    # A 0 for work that may yet come would be published, and could replace a mark entered by hand.
    totals = {
        script.student.id: None if script.excused else script.total
        for script in scripts
        if everyone or script.has_mark
    }
    grades, feedback = (records.folder / "upload" / name for name in ("grades.csv", "feedback.zip"))
    write_file(grades, link.grades(totals, assignment.points, assignment.title))
    steps = [link.describe_column(assignment.points, assignment.title)]
    if left_out := len(scripts) - len(totals):
        steps.append(
            f"No mark is uploaded for the {left_out} with no work to mark. To upload 0, set "
            "zero_for_missing in adjustments.toml."
        )
    excused = [script.student.label for script in scripts if script.excused]
    if excused and not export.excused:
        steps.append(
            f"An import cannot excuse, so do that in {export.platform}: {some_of(excused)}."
        )
    steps.append(f"Upload {grades} {export.grades_go}.")
    if members := _feedback(link, pile, pages):
        write_file(feedback, as_zip(members))
        return [*steps, f"Upload {feedback} {export.feedback_goes}."]
    feedback.unlink(missing_ok=True)
    proviso = " except for files downloaded from it" if export.feedback_goes else ""
    why = f"takes no zip of feedback{proviso}"
    return [*steps, f"{export.platform} {why}: send the pages in {records.folder / 'feedback'}."]
