"""What a notebook holds: whose it is, its recorded answers and its writing. No code is run."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

from ...errors import InputError, require
from ..assignments import notebook, recording
from ..assignments.key import Key
from ..assignments.model import Place
from .student_text import Writing, bundles_of, digest, find_writing, source_of

_STRING = r'("(?:[^"\\\n]|\\.){0,400}")'
_FIRST_CELL = re.compile(rf"begin_assignment\(\s*code={_STRING},\s*student={_STRING}")
_LONGEST_ANSWER = 200
OTHER_ASSIGNMENT = "a notebook of another assignment"


@dataclass
class Submission:
    """One student's notebook, as far as it bears on marking."""

    file: str
    student: str
    answers: dict[Place, str] = field(default_factory=dict)
    writing: Writing = field(default_factory=Writing)
    #: The tasks whose recording cell has an output, and the latest time that one was run.
    recorded: set[str] = field(default_factory=set)
    time: str = ""
    #: Other students in whose notebooks some of the answers were recorded.
    recorded_by: set[str] = field(default_factory=set)
    #: The code cells, kept only while there is no recorded answer.
    code: list[str] = field(default_factory=list)
    #: The kind and text of each thing about it that the instructor should know.
    remarks: list[tuple[str, str]] = field(default_factory=list)
    #: The run of ``rcomp mark`` that first read it, and a digest of the file.
    batch: int = 0
    digest: str = ""

    @property
    def work(self) -> str:
        """A fingerprint of the answers, in numbers and in words."""
        words = [self.writing.fingerprint(place) for place in sorted(self.writing.answers)]
        return digest(json.dumps([sorted(self.answers.items()), words]).encode())


def _records(submission: Submission, cells: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The outputs of ``rc.record``, in the order of their cells' running where that is known."""
    found = []
    for cell in cells:
        count = cell.get("execution_count")
        for bundle in bundles_of(cell):
            if (record := bundle.get(recording.MEDIA_TYPE)) is None:
                continue
            try:
                # Some editors save JSON as they do text: as a string, or a list of its lines.
                record = record if isinstance(record, dict) else json.loads(source_of(record))
                record = record | {"answers": dict(record["answers"]), "time": str(record["time"])}
                found.append((count if isinstance(count, int) else 0, record))
            except (ValueError, KeyError, TypeError, RecursionError):
                submission.remarks.append(("incomplete", "an output of rc.record is damaged"))
    return [record for _, record in sorted(found, key=lambda pair: pair[0])]


def _stamp(stored: dict[str, Any], records: list[dict[str, Any]]) -> dict[str, Any]:
    """Whose notebook it is: by its metadata, which an editor may drop, or else by its cells."""
    if stamp := stored.get("metadata", {}).get("rcomp"):
        return stamp
    for cell in stored["cells"]:
        if found := _FIRST_CELL.search(source_of(cell.get("source", ""))):
            return {"code": json.loads(found[1]), "student": json.loads(found[2])}
    require(bool(records), "not an assignment's notebook")
    return records[-1]


def take_records(submission: Submission, records: list[dict[str, Any]], key: Key) -> None:
    """Enter the outputs of ``rc.record``. Of two answers to one part, the later run counts."""
    asked = {task.id: task.answers for task in key.assignment.tasks}
    replaced = {}
    for record in sorted(records, key=lambda record: str(record["time"])):
        task = record["exercise"]
        if record["code"] != key.code or task not in asked:
            continue
        require(record["format"] == recording.FORMAT, "from another release; update the course")
        submission.recorded.add(task)
        submission.time = max(submission.time, str(record["time"])[:32])
        for name in (name for name in asked[task] if name in record["answers"]):
            text = str(record["answers"][name])[:_LONGEST_ANSWER]
            if (earlier := submission.answers.get((task, name), text)) != text:
                replaced[task, name] = f"{task} {name} is {text}, run later, and not {earlier}"
            submission.answers[task, name] = text
            if record["student"] != submission.student and record["student"] in key.students:
                submission.recorded_by.add(record["student"])
    submission.remarks += [("recorded twice", text) for text in replaced.values()]


def _parse(file: str, stored: dict[str, Any], key: Key) -> Submission:
    cells, submission = stored["cells"], Submission(file, "")
    records = _records(submission, cells)
    stamp = _stamp(stored, records)
    require(stamp["code"] == key.code, OTHER_ASSIGNMENT)
    same_format = stamp.get("format", notebook.FORMAT) == notebook.FORMAT
    require(same_format, "from another release; update the course")
    student = key.everyone.get(stamp["student"])
    if student is None:
        raise InputError("a notebook of someone who is not in the key")
    submission.student = student.id
    take_records(submission, records, key)
    submission.writing = find_writing(cells, key, student)
    if not submission.recorded and any(task.answers for task in key.assignment.tasks):
        submission.code = [source_of(c["source"]) for c in cells if c["cell_type"] == "code"]
    return submission


def read_submission(file: str, content: bytes, key: Key) -> Submission:
    """Read a notebook, whatever it is called. An ``InputError`` says why it cannot be marked."""
    require(bool(content.strip()), "an empty file")
    encoding = json.detect_encoding(content)
    opening = content[:400].decode(encoding, "replace").lstrip()
    require(not opening.startswith("<"), "a web page, not a notebook; ask for the .ipynb file")
    require(opening.startswith("{") or file.lower().endswith(".ipynb"), "not a notebook")
    try:
        stored = json.loads(content.decode(encoding, "replace"))
    except (ValueError, RecursionError):
        raise InputError("damaged: cut short, or not a notebook at all") from None
    try:
        return _parse(file, stored, key)
    except InputError:
        raise
    except (KeyError, TypeError, AttributeError, ValueError):
        raise InputError("damaged: its contents are not laid out as a notebook's") from None
