"""``rcomp exercises``, ``rcomp assign`` and ``rcomp mark``."""

import re
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

_MOST_LINES = 40


def add_commands(commands: Any) -> None:
    exercises = commands.add_parser("exercises", help="list the exercises and ready assignments")
    exercises.add_argument("lectures", type=int, nargs="*", metavar="N", help="only these lectures")
    exercises.set_defaults(run=_exercises)

    assign = commands.add_parser(
        "assign", help="set an assignment, with each student's own numbers"
    )
    what = assign.add_mutually_exclusive_group()
    what.add_argument(
        "assignment", nargs="?", help="a ready assignment, such as lecture-03, or a .toml file"
    )
    what.add_argument("--exercises", nargs="+", metavar="IDS", help="such as 3.1,3.4,my-own.md")
    assign.add_argument("--out", type=Path, required=True, metavar="DIR", help="keep it private")
    who = assign.add_mutually_exclusive_group(required=True)
    who.add_argument("--roster", type=Path, metavar="FILE", help="the class list, CSV or XLSX")
    who.add_argument("--nbgrader", action="store_true", help="write an nbgrader source notebook")
    settings = assign.add_argument_group("settings, which take the place of the assignment's own")
    settings.add_argument("--title")
    settings.add_argument("--due", metavar="DATE")
    settings.add_argument("--units", metavar="SI|IP", help="default: as each exercise is written")
    settings.add_argument("--tolerance", metavar="SHARE", help="default: 0.01")
    roster = assign.add_argument_group("if the roster is not read as you mean it")
    roster.add_argument("--id-column", metavar="HEADING")
    roster.add_argument("--sheet", metavar="NAME", help="of a workbook with several")
    roster.add_argument("--encoding", metavar="NAME", help="such as cp1250")
    assign.set_defaults(run=_assign)

    mark = commands.add_parser("mark", help="mark the notebooks that were handed in")
    mark.add_argument("folder", type=Path, metavar="DIR", help="the folder that assign made")
    mark.add_argument("submissions", type=Path, metavar="SUBMISSIONS", help="a folder or a zip")
    mark.add_argument(
        "--execute",
        action="store_true",
        help="run notebooks that have no outputs; their code can do anything that you can",
    )
    mark.add_argument(
        "--time-limit", type=float, default=120, metavar="SECONDS", help="for each; default: 120"
    )
    mark.set_defaults(run=_mark)


def _print_table(rows: Sequence[Sequence[object]]) -> None:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    for row in rows:
        print(
            "  ".join(f"{cell!s:{width}}" for cell, width in zip(row, widths, strict=True)).rstrip()
        )


def _print_lines(lines: Sequence[str], rest: str) -> None:
    for line in lines[:_MOST_LINES]:
        # A file's name is the student's text, and must not steer the terminal.
        print("".join(character if character.isprintable() else "?" for character in line))
    if len(lines) > _MOST_LINES:
        print(f"… and {len(lines) - _MOST_LINES} more{rest}.")


def _exercises(options: Namespace) -> None:
    from ..course.assignments.reader import read_assignment, ready_assignments
    from ..course.exercises.bank import exercise_ids, find_exercise
    from ..errors import require

    rows: list[Sequence[object]] = [("Id", "Lecture", "Difficulty", "Minutes", "Topic: title")]
    for lecture in options.lectures or [None]:
        require(bool(exercise_ids(lecture)), f"There is no lecture {lecture}. They start at 0.")
        for exercise in map(find_exercise, exercise_ids(lecture)):
            about = f"{exercise.topic}: {exercise.title}" + " [written]" * bool(exercise.written)
            number = exercise.id.partition(".")[0]
            rows.append((exercise.id, number, exercise.difficulty, exercise.minutes, about))
    _print_table(rows)
    ready: list[Sequence[object]] = [("Ready assignment", "Exercises", "Title")]
    for name in ready_assignments():
        assignment = read_assignment(name)
        ids = [task.id for task in assignment.tasks if task.from_bank]
        if not options.lectures or {int(i.partition(".")[0]) for i in ids} & {*options.lectures}:
            ready.append((name, ",".join(ids), assignment.title))
    print()
    _print_table(ready)


def _assignment(options: Namespace) -> Any:
    from ..course.assignments.reader import assignment_from, read_assignment
    from ..errors import require

    given = {name: getattr(options, name) for name in ("title", "due", "units", "tolerance")}
    settings = {name: value for name, value in given.items() if value is not None}
    if options.assignment:
        return read_assignment(options.assignment, **settings)
    if options.exercises:
        ids = [name.strip() for name in re.split("[,;]", ",".join(options.exercises))]
        return assignment_from(settings | {"exercises": list(filter(None, ids))})
    require(
        not (settings or options.nbgrader),
        "Say what to set: an assignment, or --exercises 3.1,3.4.",
    )
    return None


def _assign(options: Namespace) -> None:
    from ..course.assignments import issuing, nbgrader
    from ..course.assignments.roster import read_roster

    assignment, folder = _assignment(options), options.out
    if options.nbgrader:
        print(f"Wrote {nbgrader.export(assignment, folder)}. It holds solutions: keep it private.")
        return
    roster = read_roster(options.roster, options.id_column, options.sheet, options.encoding)
    _print_lines(roster.remarks, "")
    issue = issuing.issue(assignment, roster.names, folder)
    students = issue.key.students
    print(f"{issue.key.assignment.title}: {len(issue.added)} added, {len(students)} in all.")
    renamed = [students[name] for name in issue.added if students[name].stem != name]
    _print_lines([f'The files of "{s.id}" are called {s.stem}.' for s in renamed], "")
    if issue.unlisted:
        print(f"{len(issue.unlisted)} who are not on this roster stay in the key.")
    print(f"Give each student their own file from {folder / 'students'} or {folder / 'sheets'}.")
    print(f"Keep {folder / 'key.json'} private, and back it up: marking needs it.")


def _mark(options: Namespace) -> None:
    from ..course.marking.batch import mark
    from ..errors import require

    require(options.time_limit > 0, "--time-limit is a number of seconds above 0.")
    folder = options.folder
    marking = mark(folder, options.submissions, options.time_limit if options.execute else None)
    labels = {name: student.label for name, student in marking.key.students.items()}
    lines = [
        f"{note.kind}: {labels.get(note.student, 'unknown student')}: {note.text}"
        for note in marking.notes
    ]
    _print_lines(lines, ", all in the summary")
    for copy in marking.set_aside:
        print(f"The gradebook had been edited. That version is kept as {copy}.")
    read = sum(script.was_read for script in marking.scripts)
    print(f"Marked {read} of {len(labels)} students: {folder / 'marks.csv'}")
    print(f"Summary: {folder / 'summary.html'}\nFeedback: {folder / 'feedback'}")
    if waiting := sum(script.waiting for script in marking.scripts):
        print(f"Written answers for you to mark, {waiting} in all: {folder / 'written.html'}")
