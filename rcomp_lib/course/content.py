"""Where the lectures, solutions and book pages are: in the checkout, or inside the wheel."""

import json
import re
from collections.abc import Collection
from pathlib import Path
from typing import TypeAlias

from ..errors import InputError

PACKAGE = Path(__file__).resolve().parent.parent
IN_CHECKOUT = not (PACKAGE / "content").is_dir()
ROOT = PACKAGE.parent if IN_CHECKOUT else PACKAGE / "content"
BANK = PACKAGE / "course" / "bank"
#: The metadata of every notebook that the course writes.
KERNEL = {"kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"}}

#: A lecture's number, or a laboratory's letter.
Lesson: TypeAlias = int | str

_NAMES_A_LESSON = re.compile(r"(\d\d)-|lab-([a-z])-|(\d\d?|[A-Z])\.(?:\d+|[a-z])$")


def lectures() -> dict[int, Path]:
    """Each lecture's notebook, by number and in order."""
    return {int(path.name[:2]): path for path in sorted(ROOT.glob("lectures/[0-9][0-9]-*.ipynb"))}


def laboratories() -> dict[str, Path]:
    """Each laboratory's notebook, by letter and in order."""
    return {path.name[4].upper(): path for path in sorted(ROOT.glob("lectures/lab-[a-z]-*.ipynb"))}


def lessons() -> dict[Lesson, Path]:
    """The lectures, and then the laboratories."""
    return dict([*lectures().items(), *laboratories().items()])


def lesson_key(typed: Lesson) -> Lesson:
    """A lesson as the course keys it.

    >>> lesson_key("03"), lesson_key("a")
    (3, 'A')
    """
    return int(typed) if str(typed).isdecimal() else str(typed).upper()


def lesson_of(name: Path | str) -> Lesson | None:
    """The lesson to which a notebook, a page or an exercise belongs.

    >>> [lesson_of(name) for name in ("solutions/03-clearance", "lab-b-rig.ipynb", "A.1", "index")]
    [3, 'B', 'A', None]
    """
    found = _NAMES_A_LESSON.match(Path(name).name)
    return lesson_key(found[1] or found[2] or found[3]) if found else None


def chosen_lectures(numbers: Collection[Lesson]) -> list[Path]:
    """The notebooks of these lectures and laboratories, or of all if none is named."""
    every, chosen = lessons(), [lesson_key(number) for number in numbers]
    for lesson in chosen:
        if lesson not in every:
            raise InputError(
                f"There is no lecture {lesson}. They run from 0 to {max(lectures())}, "
                f"and the laboratories are {', '.join(laboratories())}."
            )
    return [every[lesson] for lesson in chosen or every]


def without_solutions(text: str) -> str:
    """A notebook's text, less its links to solutions and its cells tagged ``solution``."""
    notebook = json.loads(text)
    notebook["cells"] = [
        cell
        for cell in notebook["cells"]
        if cell["metadata"].get("rcomp", {}).get("role") != "solution-link"
        and "solution" not in cell["metadata"].get("tags", [])
    ]
    return json.dumps(notebook, indent=1, ensure_ascii=False) + "\n"
