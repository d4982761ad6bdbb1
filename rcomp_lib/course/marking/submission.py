"""What a notebook holds: whose it is, its recorded answers and its writing. No code is run."""

import base64
import binascii
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ...errors import InputError, require
from ..assignments import notebook, recording
from ..assignments.key import Key

_STRING = r'("(?:[^"\\\n]|\\.){0,400}")'
_FIRST_CELL = re.compile(rf"begin_assignment\(\s*code={_STRING},\s*student={_STRING}")
_PICTURES = {"image/png": b"\x89PNG", "image/jpeg": b"\xff\xd8\xff"}
_MOST_PICTURES, _LONGEST_TEXT, _LONGEST_ANSWER = 8, 20_000, 200

#: A task's id and a part's name.
Place = tuple[str, str]


@dataclass
class Submission:
    """One student's notebook, as far as it bears on marking."""

    file: str
    student: str
    answers: dict[Place, str] = field(default_factory=dict)
    writing: dict[Place, str] = field(default_factory=dict)
    #: By task, the suffix and content of each picture that goes with its writing.
    pictures: dict[str, list[tuple[str, bytes]]] = field(default_factory=dict)
    #: The tasks whose recording cell has an output, and the latest time that one was run.
    recorded: set[str] = field(default_factory=set)
    time: str = ""
    #: Other students in whose notebooks some of the answers were recorded.
    recorded_by: set[str] = field(default_factory=set)
    #: The code cells, kept only while there is no recorded answer.
    code: list[str] = field(default_factory=list)


def _text(source: Any) -> str:
    return source if isinstance(source, str) else "".join(source)


def _bundles(cell: dict[str, Any]) -> list[dict[str, Any]]:
    outputs = [output.get("data", {}) for output in cell.get("outputs") or []]
    return [*outputs, *(cell.get("attachments") or {}).values()]


def _pictures(cell: dict[str, Any]) -> Iterator[tuple[str, bytes]]:
    for bundle in _bundles(cell):
        for kind in _PICTURES.keys() & bundle.keys():
            try:
                content = base64.b64decode(_text(bundle[kind]))
            except binascii.Error:
                continue
            if content.startswith(_PICTURES[kind]):
                yield kind.removeprefix("image/"), content


def _stamp(stored: dict[str, Any], records: list[dict[str, Any]]) -> dict[str, Any]:
    """Whose notebook it is: by its metadata, which an editor may drop, or else by its cells."""
    if stamp := stored.get("metadata", {}).get("rcomp"):
        return stamp
    for cell in stored["cells"]:
        if found := _FIRST_CELL.search(_text(cell.get("source", ""))):
            return {"code": json.loads(found[1]), "student": json.loads(found[2])}
    require(bool(records), "not an assignment's notebook")
    return records[-1]


def take_records(submission: Submission, records: list[dict[str, Any]], key: Key) -> None:
    """Enter the outputs of ``rc.record``. Of two answers to one part, the lower one counts."""
    asked = {task.id: task.answers for task in key.assignment.tasks}
    for record in records:
        if record["code"] != key.code or record["exercise"] not in asked:
            continue
        require(record["format"] == recording.FORMAT, "from another release; update the course")
        submission.recorded.add(record["exercise"])
        submission.time = max(submission.time, str(record["time"])[:25])
        for name in asked[record["exercise"]].keys() & record["answers"].keys():
            text = str(record["answers"][name])
            submission.answers[record["exercise"], name] = text[:_LONGEST_ANSWER]
            if record["student"] != submission.student and record["student"] in key.students:
                submission.recorded_by.add(record["student"])


def _take_writing(submission: Submission, cells: list[dict[str, Any]], key: Key) -> None:
    """A written answer is all the text between its prompt and the next cell that we issued."""
    prompts = {
        (task.id, part.name): notebook.prompt(part)
        for task in key.assignment.tasks
        for part in task.written
    }
    illustrated = {task for task, _ in prompts}
    texts = defaultdict(list)
    pictures: dict[str, list[tuple[str, bytes]]] = defaultdict(list)
    place: Place = ("", "")
    for cell in cells:
        if cell["cell_type"] != "code":
            text = _text(cell.get("source", ""))
            if found := notebook.MARKER.match(text):
                place = found["task"], found["part"]
                text = text[found.end() :].replace(prompts.get(place, ""), "", 1)
            if place in prompts:
                texts[place].append(text.replace(notebook.WRITE_HERE, "").strip())
        if place[0] in illustrated:
            pictures[place[0]] += _pictures(cell)
    for place, pieces in texts.items():
        if whole := "\n\n".join(filter(None, pieces)):
            cut = len(whole) > _LONGEST_TEXT
            submission.writing[place] = whole[:_LONGEST_TEXT] + cut * " … (see the notebook)"
    submission.pictures = {
        task: found[:_MOST_PICTURES] for task, found in pictures.items() if found
    }


def _parse(file: str, stored: dict[str, Any], key: Key) -> Submission:
    cells = stored["cells"]
    bundles = [bundle for cell in cells for bundle in _bundles(cell)]
    records = [bundle[recording.MEDIA_TYPE] for bundle in bundles if recording.MEDIA_TYPE in bundle]
    stamp = _stamp(stored, records)
    require(stamp["code"] == key.code, "a notebook of another assignment")
    same_format = stamp.get("format", notebook.FORMAT) == notebook.FORMAT
    require(same_format, "from another release; update the course")
    require(stamp["student"] in key.students, "a notebook of someone who is not in the key")
    submission = Submission(file, stamp["student"])
    take_records(submission, records, key)
    _take_writing(submission, cells, key)
    if not submission.recorded and any(task.answers for task in key.assignment.tasks):
        submission.code = [_text(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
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
