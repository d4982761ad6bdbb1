"""What a student wrote or drew in a notebook, wherever they put it."""

import ast
import base64
import hashlib
import html
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..assignments import notebook
from ..assignments.key import Key, Student
from ..assignments.model import Place
from ..assignments.pages import markdown

_PICTURES = {"image/png": b"\x89PNG", "image/jpeg": b"\xff\xd8\xff"}
_MOST_PICTURES, _LONGEST_TEXT = 8, 20_000
# The byline and the table of answers may be worded otherwise than when they were issued.
_FURNITURE = re.compile(r"\*\*.* points?\*\*|\| `\w+` \|.* points? \|")
_PROSE = re.compile(r"[^\W\d]{2,}[,;:]? [^\W\d]+|[^\x00-\x7f]{6}")


@dataclass
class Writing:
    """Text is held as HTML that is safe to show."""

    #: The text under each prompt.
    answers: dict[Place, str] = field(default_factory=dict)
    #: Any other text, by the task that it stands in, or by "" outside them all.
    asides: dict[str, str] = field(default_factory=dict)
    #: The parts whose prompt has been deleted.
    unprompted: list[Place] = field(default_factory=list)
    #: By task, the names of its pictures; and their content, until that has been saved.
    pictures: dict[str, list[str]] = field(default_factory=dict)
    unsaved: dict[str, bytes] = field(default_factory=dict)

    def near(self, place: Place) -> dict[str, str]:
        """The other text in which this part's answer may be."""
        if place not in self.answers and place in self.unprompted:
            return self.asides
        wanted = [place[0]] if place in self.answers else [place[0], ""]
        return {where: self.asides[where] for where in wanted if where in self.asides}

    def may_answer(self, place: Place) -> bool:
        """Whether a marker has anything to look at."""
        return bool(place in self.answers or self.near(place) or place[0] in self.pictures)

    def fingerprint(self, place: Place) -> str:
        """A digest that changes with the answer to one part."""
        texts = [self.answers[place]] if place in self.answers else [*self.near(place).values()]
        pictures = self.pictures.get(place[0], [])
        plain = "".join(html.unescape(re.sub(r"<[^<>]*>", "", " ".join(texts))).split())
        return digest(f"{plain} {pictures}".encode(errors="replace"))

    def add_picture(self, task: str, suffix: str, content: bytes) -> None:
        if len(self.pictures.setdefault(task, [])) < _MOST_PICTURES:
            self.pictures[task].append(name := f"{digest(content)}.{suffix}")
            self.unsaved[name] = content


def digest(content: bytes) -> str:
    # The letter keeps a spreadsheet from taking it for a number.
    return "x" + hashlib.sha256(content).hexdigest()[:15]


def source_of(source: Any) -> str:
    return source if isinstance(source, str) else "".join(source)


def bundles_of(cell: dict[str, Any]) -> list[dict[str, Any]]:
    outputs = [output.get("data", {}) for output in cell.get("outputs") or []]
    return [*outputs, *(cell.get("attachments") or {}).values()]


def _pictures(cell: dict[str, Any]) -> Iterator[tuple[str, bytes]]:
    for bundle in bundles_of(cell):
        for kind in sorted(_PICTURES.keys() & bundle.keys()):
            try:
                content = base64.b64decode(source_of(bundle[kind]))
            except ValueError:
                continue
            if content.startswith(_PICTURES[kind]):
                yield kind.removeprefix("image/"), content


def _words_in_code(code: str) -> str:
    """The comments and sentences in a cell; or all of it, if it is not Python."""
    code = re.sub(r"(?m)^\s*(# Your working|# Run this cell first\..*|[%!].*)$", "", code)
    try:
        with warnings.catch_warnings(action="ignore"):
            nodes = list(ast.walk(ast.parse(code[:_LONGEST_TEXT])))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return code.strip()
    calls = (node for node in nodes if isinstance(node, ast.Call))
    # The strings in calls such as rc.record(…) and ax.set(…) are answers and labels.
    labels = {s for call in calls if isinstance(call.func, ast.Attribute) for s in ast.walk(call)}
    found = [
        (node.lineno, node.value)
        for node in nodes
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in labels
        if _PROSE.search(node.value)
    ]
    for number, line in enumerate(code.splitlines(), 1):
        if comment := re.search(r"(?:^|\s)#(.*\w.*)", line):
            found.append((number, comment[1]))
    return "\n".join(text.strip() for _, text in sorted(found))


def _as_html(pieces: list[tuple[str, bool]]) -> str:
    """Pieces of Markdown, or of code if so flagged."""
    shown, room = [], _LONGEST_TEXT
    for text, is_code in pieces:
        part = text[:room]
        shown.append(f"<pre>{html.escape(part)}</pre>" if is_code else str(markdown(part, False)))
        if (room := room - len(text)) < 0:
            return "".join(shown) + "<p>… (see the notebook)</p>"
    return "".join(shown)


def _placed(
    cells: list[dict[str, Any]], key: Key, student: Student
) -> Iterator[tuple[Place, dict[str, Any], str]]:
    """Each cell, after the place of the last one that we issued, and without our own text."""
    prompts = {notebook.prompt(part): place for place, part in key.assignment.written.items()}
    # By these our cells are known if an editor has dropped the comment that names them.
    openings = prompts | {f"## {task.heading}": (task.id, "") for task in key.assignment.tasks}
    ours = [c for c in notebook.student_cells(key, student) if notebook.MARKER.match(c["source"])]
    issued = {line.strip() for cell in ours for line in cell["source"].splitlines()} - {""}
    place = outside = ("", "")
    for cell in cells:
        text = source_of(cell.get("source", ""))
        if cell["cell_type"] != "code":
            first, marker = text.strip().partition("\n")[0].strip(), notebook.MARKER.search(text)
            if marker or first in openings or (first.startswith("#") and first in issued):
                place = (marker["task"], marker["part"]) if marker else openings.get(first, outside)
                lines = notebook.MARKER.sub("", text).splitlines()
                own = (x for x in lines if x.strip() not in issued and not _FURNITURE.fullmatch(x))
                text = "\n".join(own)
            for phrase in (*prompts, notebook.WRITE_HERE):
                text = text.replace(phrase, "")
        yield place, cell, text


def find_writing(cells: list[dict[str, Any]], key: Key, student: Student) -> Writing:
    """An answer is all that stands between its prompt and the next cell that we issued."""
    written = key.assignment.written
    with_words = {task for task, _ in written}
    placed = list(_placed(cells, key, student))
    met = {place for place, _, _ in placed}
    writing = Writing(unprompted=[place for place in written if place not in met])
    pieces: dict[Place, list[tuple[str, bool]]] = defaultdict(list)
    for place, cell, text in placed:
        is_code = cell["cell_type"] == "code"
        if is_code and (place not in written or text.strip() == "rc.unanswered()"):
            # Under an exercise that asks only for numbers, a comment is part of the working.
            matters = place[0] in with_words or writing.unprompted or (written and not place[0])
            text = _words_in_code(text) if matters else ""
        if text.strip():
            pieces[place if place in written else (place[0], "")].append((text.strip(), is_code))
        if place[0] in with_words:
            for suffix, content in _pictures(cell):
                writing.add_picture(place[0], suffix, content)
    for place, found in pieces.items():
        if place in written:
            writing.answers[place] = _as_html(found)
        else:
            writing.asides[place[0]] = _as_html(found)
    return writing
