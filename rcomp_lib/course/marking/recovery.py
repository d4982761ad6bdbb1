"""A folder marked by release 1.0 has no ``marking.json``. Its feedback pages hold the same work."""

import contextlib
import re
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...tables import read_table
from ..assignments.key import Key, Student
from .memory import Memory, Stray
from .submission import Submission

_EARLIER = "the notebook marked before"
_STATUSES = {
    "No notebook of yours was found": "missing",
    "Your file could not be read": "unreadable",
    "Your notebook holds no recorded answers": "no outputs",
}


def _submission(key: Key, student: Student, main: Any, folder: Path) -> Submission:
    found = Submission(_EARLIER, student.id)
    rows = (row("td") for table in main("table", class_="wide") for row in table("tr"))
    cells = (row[1] for row in rows if len(row) == 4 and row[1].get("class"))
    prompts = (bold.parent for bold in main.select(":scope > p > b") if "own words:" in bold.text)
    for number, task in enumerate(key.assignment.tasks, 1):
        for name, cell in zip(task.answers, cells, strict=False):
            found.recorded.add(task.id)
            if cell["class"] != ["blank"]:
                found.answers[task.id, name] = cell.get_text()[2:]
        for part, prompt in zip(task.written, prompts, strict=False):
            if (quote := prompt.find_next_sibling()) and quote.name == "blockquote":
                found.writing.answers[task.id, part.name] = quote.decode_contents()
        for picture in sorted(folder.glob(f"pictures/{student.stem}.{number}.?.*")):
            found.writing.add_picture(task.id, picture.suffix[1:], picture.read_bytes())
    return found


def _lasting_notes(folder: Path) -> dict[str, list[tuple[str, str]]]:
    """By student, the gradebook's notes that cannot be worked out again without the files."""
    lasting = r"(conflict|doubled|incomplete|possible copy(?=: answers were)): (.*?)"
    with contextlib.suppress(InputError):
        header, *rows = read_table(folder / "marks.csv").rows
        pattern = rf"(?:^|; ){lasting}(?=; [a-z ]+: |$)"
        return {row.cell(0): re.findall(pattern, row.cell(len(header.cells) - 1)) for row in rows}
    return {}


def recover(key: Key, folder: Path) -> Memory:
    """What can be read back from the feedback; an empty memory if there is none."""
    memory = Memory()
    if not (folder / "feedback").is_dir():
        return memory
    from bs4 import BeautifulSoup  # deferred: it is needed once in a folder's life

    notes = _lasting_notes(folder)
    for student in key.everyone.values():
        path = folder / "feedback" / f"{student.stem}.html"
        text = path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
        total = re.search(r"</bdi>: (?:([\d.]+) of |excused)", text)
        main = BeautifulSoup(text, "html.parser").main
        if not (total and main):
            if student.id in notes:
                fault = "their feedback page is lost or damaged, so give their notebook again"
                memory.strays.append(Stray(_EARLIER, "unreadable", fault, 0, student.stem + "/"))
            continue
        opening = text.partition("<h2>")[0]
        status = next((name for words, name in _STATUSES.items() if words in opening), "marked")
        memory.published[student.id] = [float(total[1]) if total[1] else None, status]
        if status == "unreadable":
            memory.strays.append(Stray(_EARLIER, status, "not read", 0, student.stem + "/"))
        elif status != "missing":
            memory.submissions.append(found := _submission(key, student, main, folder))
            found.remarks = notes.get(student.id, [])
    return memory
