"""``rcomp exercises``, ``assign``, ``mark``, ``term`` and ``quiz``."""

import re
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

_MOST_LINES = 40


def _add_what_to_set(command: Any) -> None:
    what = command.add_mutually_exclusive_group()
    what.add_argument(
        "assignment", nargs="?", help="a ready assignment, such as lecture-03, or a .toml file"
    )
    what.add_argument("--exercises", nargs="+", metavar="IDS", help="such as 3.1,3.4,my-own.md")
    settings = command.add_argument_group("settings, which take the place of the assignment's own")
    settings.add_argument("--title")
    settings.add_argument("--due", metavar="DATE")
    settings.add_argument("--units", metavar="SI|IP", help="default: as each exercise is written")
    settings.add_argument("--tolerance", metavar="SHARE", help="default: 0.01")


def _add_roster_options(command: Any) -> None:
    command.add_argument("--column", metavar="HEADING", help="the platform's column for the marks")
    roster = command.add_argument_group("if the roster is not read as you mean it")
    roster.add_argument("--id-column", metavar="HEADING")
    roster.add_argument("--sheet", metavar="NAME", help="of a workbook with several")
    roster.add_argument("--encoding", metavar="NAME", help="such as cp1250")


def add_commands(commands: Any) -> None:
    exercises = commands.add_parser("exercises", help="list the exercises and ready assignments")
    exercises.add_argument("lectures", nargs="*", metavar="N", help="only these lessons")
    exercises.set_defaults(run=_exercises)

    assign = commands.add_parser(
        "assign", help="set an assignment, with each student's own numbers"
    )
    _add_what_to_set(assign)
    assign.add_argument("--out", type=Path, required=True, metavar="DIR", help="keep it private")
    who = assign.add_mutually_exclusive_group(required=True)
    who.add_argument(
        "--roster", type=Path, metavar="FILE", help="a class list, or your platform's export"
    )
    who.add_argument("--nbgrader", action="store_true", help="write an nbgrader source notebook")
    assign.add_argument(
        "--remove-unlisted", action="store_true", help="take out those who are not on this roster"
    )
    _add_roster_options(assign)
    assign.set_defaults(run=_assign)

    mark = commands.add_parser("mark", help="mark what was handed in, keeping earlier work")
    mark.add_argument("folder", type=Path, metavar="DIR", help="the folder that assign made")
    submissions = mark.add_argument(
        "submissions",
        type=Path,
        nargs="+",
        default=[],
        metavar="SUBMISSIONS",
        help="folders, zips and notebooks; none, to take in only your own marks and adjustments",
    )
    submissions.required = False  # with nargs="*", they could not follow an option
    mark.add_argument("--afresh", action="store_true", help="forget all earlier submissions")
    mark.add_argument("--roster", type=Path, metavar="FILE", help="a newer export of the class")
    _add_roster_options(mark)
    mark.add_argument(
        "--execute",
        action="store_true",
        help="run notebooks that have no outputs; their code can do anything that you can",
    )
    mark.add_argument(
        "--time-limit", type=float, default=120, metavar="SECONDS", help="for each; default: 120"
    )
    mark.set_defaults(run=_mark)

    term = commands.add_parser("term", help="join several assignments into one gradebook")
    term.add_argument("folders", type=Path, nargs="+", metavar="DIR", help="marked assignments")
    term.add_argument("--out", type=Path, required=True, metavar="FILE", help=".csv or .xlsx")
    term.add_argument("--weights", nargs="+", metavar="W", help="such as 1,1,2; default: equal")
    term.add_argument(
        "--drop-lowest",
        type=int,
        nargs="?",
        const=1,
        default=0,
        metavar="N",
        help="leave out each student's N lowest percentages; N is 1 unless given",
    )
    term.add_argument("--never-drop", type=Path, nargs="+", default=[], metavar="DIR")
    term.add_argument("--column", metavar="HEADING", help="the platform's column for the total")
    term.set_defaults(run=_term)

    quiz = commands.add_parser("quiz", help="export an assignment as a platform's question bank")
    _add_what_to_set(quiz)
    quiz.add_argument(
        "--format", required=True, choices=["moodle", "qti"], help="qti is for Canvas"
    )
    quiz.add_argument("--variants", type=int, default=20, metavar="N", help="default: 20")
    quiz.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help="it holds the answers"
    )
    quiz.add_argument("--no-concepts", action="store_true", help="leave out the concept questions")
    quiz.set_defaults(run=_quiz)


def _items(typed: Sequence[str]) -> list[str]:
    """A list that was typed with spaces, commas or semicolons between its items."""
    return [item.strip() for item in re.split("[,;]", ",".join(typed)) if item.strip()]


def _print_table(rows: Sequence[Sequence[object]]) -> None:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (f"{cell!s:{width}}" for cell, width in zip(row, widths, strict=True))
        print("  ".join(cells).rstrip())


def _print_lines(lines: Sequence[str], rest: str = "") -> None:
    for line in lines[:_MOST_LINES]:
        # A file's name is the student's text, and must not steer the terminal.
        print("".join(character if character.isprintable() else "?" for character in line))
    if len(lines) > _MOST_LINES:
        print(f"… and {len(lines) - _MOST_LINES} more{rest}.")


def _exercises(options: Namespace) -> None:
    from ..course.assignments.reader import read_assignment, ready_assignments
    from ..course.content import chosen_lectures, lesson_of
    from ..course.exercises.bank import exercise_ids, find_exercise

    rows: list[Sequence[object]] = [("Id", "Lecture", "Difficulty", "Minutes", "Topic: title")]
    named = _items(options.lectures)
    lessons = [lesson_of(path) for path in chosen_lectures(named)] if named else []
    for lecture in lessons or [None]:
        for exercise in map(find_exercise, exercise_ids(lecture)):
            about = f"{exercise.topic}: {exercise.title}" + " [written]" * bool(exercise.written)
            about += " [Python]" * exercise.needs_python
            number = exercise.id.partition(".")[0]
            rows.append((exercise.id, number, exercise.difficulty, exercise.minutes, about))
    _print_table(rows)
    ready: list[Sequence[object]] = [("Ready assignment", "Exercises", "Title")]
    for name in ready_assignments():
        assignment = read_assignment(name)
        ids = [task.id for task in assignment.tasks if task.from_bank]
        if not lessons or {*map(lesson_of, ids)} & {*lessons}:
            ready.append((name, ",".join(ids), assignment.title))
    print()
    _print_table(ready)


def _assignment(options: Namespace, needed: bool) -> Any:
    from ..course.assignments.reader import assignment_from, read_assignment
    from ..errors import require

    given = {name: getattr(options, name) for name in ("title", "due", "units", "tolerance")}
    settings = {name: value for name, value in given.items() if value is not None}
    if options.assignment:
        return read_assignment(options.assignment, **settings)
    if options.exercises:
        return assignment_from(settings | {"exercises": _items(options.exercises)})
    require(not (settings or needed), "Say what to set: an assignment, or --exercises 3.1,3.4.")
    return None


def _assign(options: Namespace) -> None:
    from ..course.assignments import issuing, nbgrader
    from ..course.assignments.roster import read_roster

    assignment, folder = _assignment(options, options.nbgrader), options.out
    if options.nbgrader:
        print(f"Wrote {nbgrader.export(assignment, folder)}. It holds solutions: keep it private.")
        return
    roster = read_roster(options.roster, options.id_column, options.sheet, options.encoding)
    _print_lines(roster.remarks)
    issue = issuing.issue(assignment, roster, folder, options.column, options.remove_unlisted)
    assignment, students, link = issue.key.assignment, issue.key.students, issue.link
    print(f"{assignment.title}: {len(issue.added)} added, {len(students)} in all.")
    renamed = [students[name] for name in issue.added if students[name].stem != name]
    _print_lines([f'The files of "{s.id}" are called {s.stem}.' for s in renamed])
    _print_lines([f"The name is now {students[name].label}." for name in issue.renamed])
    if options.remove_unlisted:
        _print_lines([f"Removed {issue.key.removed[name].label}." for name in issue.unlisted])
    elif issue.unlisted:
        print(
            f"{len(issue.unlisted)} who are not on this roster stay in the key. If they have left, "
            "add --remove-unlisted."
        )
    print(f"Keep {folder / 'key.json'} private, and back it up: marking needs it.")
    if link:
        _print_lines([link.describe_column(assignment.points, assignment.title)])
    if link and any(map(link.handout_place, students)):
        if absent := [s.label for s in students.values() if not link.handout_place(s.id)]:
            print("The zip has nothing for these, until you give a worksheet that lists them:")
            _print_lines([f"  {label}" for label in absent])
        print(f"Upload {folder / issuing.NOTEBOOK_ZIP} {link.export.feedback_goes}.")
        return
    if link:
        print(f"There is nothing to upload yet. {link.export.no_handout}")
    print(f"Give each student their own file from {folder / 'students'} or {folder / 'sheets'}.")


def _mark(options: Namespace) -> None:
    from ..course.assignments.roster import read_roster
    from ..course.marking.batch import mark
    from ..errors import require

    require(options.time_limit > 0, "--time-limit is a number of seconds above 0.")
    folder, roster = options.folder, None
    if options.roster:
        roster = read_roster(options.roster, options.id_column, options.sheet, options.encoding)
    marking = mark(
        folder,
        options.submissions,
        options.time_limit if options.execute else None,
        afresh=options.afresh,
        roster=roster,
        column=options.column,
    )
    labels = {name: f"{student.label}: " for name, student in marking.key.students.items()}
    # Early on nearly everyone is missing, which must not push the other notes off the screen.
    notes = sorted(marking.notes, key=lambda note: note.kind == "missing")
    lines = [f"{note.kind}: {labels.get(note.student, '')}{note.text}" for note in notes]
    _print_lines(lines, ", all in the summary")
    if marking.changes is not None:
        print("Changed since the last run:" if marking.changes else "No mark has changed.")
        _print_lines([f"  {change}" for change in marking.changes], ", all in the summary")
    for copy in marking.set_aside:
        print(f"The gradebook had been edited. That version is kept as {copy}.")
        print(f"To change a mark for good, use {folder / 'adjustments.toml'}.")
    read = sum(script.was_read for script in marking.scripts)
    print(f"Marked {read} of {len(labels)} students: {folder / 'marks.csv'}")
    if late := sum(bool(script.late) for script in marking.scripts):
        print(f"Flagged as late: {late}. Any penalty is set in {folder / 'adjustments.toml'}.")
    print(f"Summary: {folder / 'summary.html'}\nFeedback: {folder / 'feedback'}")
    if waiting := sum(script.waiting for script in marking.scripts):
        print(f"Written answers for you to mark, {waiting} in all: {folder / 'written.html'}")
        print("They count as 0 until then, in the files to upload too.")
    elif any(script.writing.asides for script in marking.scripts):
        print(f"Students' text, for you to read: {folder / 'written.html'}")
    _print_lines(marking.steps)


def _term(options: Namespace) -> None:
    from ..course.marking.term import write_term
    from ..errors import require

    typed = re.findall(r"[^,;\s]+", " ".join(options.weights or []))
    for weight in typed:
        is_number = bool(re.fullmatch(r"(\d+\.?\d*|\.\d+)%?", weight))
        require(is_number, f'--weights takes numbers, such as 1,1,2.5, and not "{weight}".')
    weights = [float(weight.removesuffix("%")) for weight in typed]
    settings = weights, options.drop_lowest, options.never_drop, options.column
    for line in write_term(options.folders, options.out, *settings):
        _print_lines([line])


def _quiz(options: Namespace) -> None:
    from ..course.quiz.writing import write_quiz

    assignment = _assignment(options, needed=True)
    settings = options.format, options.variants, not options.no_concepts
    print(*write_quiz(assignment, options.out, *settings), sep="\n")
