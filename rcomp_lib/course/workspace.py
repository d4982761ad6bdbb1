"""Somebody's own folder of lectures or slides. What they have changed is never replaced."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from ..errors import require
from .lab_copies import copies
from .saving import write_file

FORMAT = 1
#: In the student's folder: the digest of each edition that was put there, the latest last.
RECORD = ".rcomp-editions.json"
# Release 1.0 kept no record, so the digests of what it copied come with the course.
_FIRST_RELEASE = Path(__file__).with_name("first_editions.json")


@dataclass
class Changes:
    """The names of the files that were added and renewed, and of new editions by changed file."""

    added: list[str] = field(default_factory=list)
    renewed: list[str] = field(default_factory=list)
    beside: dict[str, str] = field(default_factory=dict)
    kept: int = 0


def digest(name: str, content: bytes) -> str:
    """Of what was written in a file. Running a notebook, or saving it, does not alter this."""
    try:
        written = content.decode("utf-8-sig").replace("\r\n", "\n")
        if name.endswith(".ipynb"):
            cells = [(c["cell_type"], "".join(c["source"])) for c in json.loads(written)["cells"]]
            # Shift+Enter on the last cell adds an empty one.
            written = json.dumps([cell for cell in cells if cell[1].strip()])
        content = written.encode()
    except (ValueError, KeyError, TypeError):
        pass  # damaged, so unlike any edition, and left alone
    return hashlib.sha256(content).hexdigest()[:16]


def _read_record(folder: Path) -> dict[str, Any]:
    """The folder's ``editions`` by name, and whether it takes ``solutions``."""
    editions = {name: [first] for name, first in json.loads(_FIRST_RELEASE.read_bytes()).items()}
    is_newer, solutions = False, True
    # Without its record, at worst a new edition is put beside an unchanged file.
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        stored = json.loads((folder / RECORD).read_bytes())
        is_newer = stored["format"] > FORMAT
        editions |= {name: [*map(str, own)] for name, own in stored["editions"].items() if own}
        solutions = stored["solutions"] is not False
    require(
        not is_newer,
        f"{folder} was filled by a newer release. Update the course, or name another folder.",
    )
    return {"format": FORMAT, "solutions": solutions, "editions": editions}


def _is_unchanged(path: Path, editions: list[str]) -> bool:
    return path.is_file() and digest(path.name, path.read_bytes()) in editions


def _place_beside(target: Path, editions: list[str]) -> Path:
    """The first name for a new edition that holds none of the student's work."""
    endings = (f"-new{f'-{number}' * (number > 1)}" for number in count(1))
    places = (target.with_stem(target.stem + ending) for ending in endings)
    return next(path for path in places if not path.exists() or _is_unchanged(path, editions))


def deliver(
    folder: Path, files: Iterable[tuple[str, bytes]], record: dict[str, Any] | None = None
) -> Changes:
    """Put these files in the folder by name, or beside any that their owner has changed."""
    record = record or _read_record(folder)
    editions, changes = record["editions"], Changes()
    for name, content in files:
        target, latest = folder / name, digest(name, content)
        known = editions.get(name, [])
        editions[name] = [*(edition for edition in known if edition != latest), latest]
        if not target.exists():
            write_file(target, content)
            changes.added.append(name)
        elif _is_unchanged(target, editions[name][:-1]):
            write_file(target, content)
            changes.renewed.append(name)
        elif known[-1:] == [latest] or _is_unchanged(target, [latest]):
            changes.kept += 1
        else:
            place = _place_beside(target, editions[name])
            write_file(place, content)
            changes.beside[name] = place.relative_to(folder).as_posix()
    write_file(folder / RECORD, json.dumps(record))
    return changes


def fill(folder: Path, with_solutions: bool | None = None) -> Changes:
    """Bring a student's folder up to date. ``with_solutions`` is remembered for the next time."""
    require(not folder.is_file(), f"{folder} is a file. Name a folder for the lectures.")
    record = _read_record(folder)
    if with_solutions is not None:
        record["solutions"] = with_solutions
    files = ((name, text.encode()) for name, text in copies(record["solutions"]))
    return deliver(folder, files, record)
