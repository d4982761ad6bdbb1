"""Saving files under safe names, so that none is left half written and nobody's edits are lost."""

import contextlib
import hashlib
import io
import itertools
import json
import os
import re
import zipfile
from collections.abc import Container, Iterator, Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError, require

_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|(com|lpt)[0-9¹²³])(\..*)?", re.IGNORECASE)


def write_file(path: Path, content: str | bytes, private: bool = False) -> None:
    """Write a file whole or not at all. A private one is readable by its owner alone."""
    path.parent.mkdir(parents=True, exist_ok=True)
    # Two processes may write the same file at once, so each has a draft of its own.
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    draft.touch(0o600 if private else 0o666)
    try:
        draft.write_bytes(
            content.encode("utf-8", "replace") if isinstance(content, str) else content
        )
        draft.replace(path)
    except PermissionError:
        raise InputError(f"{path} cannot be replaced. Close it and run this again.") from None
    finally:
        draft.unlink(missing_ok=True)


@contextlib.contextmanager
def stored_json(path: Path, format: int, if_damaged: str) -> Iterator[dict[str, Any]]:
    """What was saved in this format. Any failure to take it apart means that it is damaged."""
    try:
        stored = json.loads(path.read_bytes())
        found = stored.pop("format")
        require(
            found == format, f"{path} has format {found}, from another release. Update the course."
        )
        yield stored
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError(if_damaged) from None


def file_stem(student_id: str, taken: Container[str] = ()) -> str:
    """The id itself where that is a safe name. ``taken`` holds the names in use, case-folded.

    >>> file_stem("007"), file_stem("EE/21/04"), file_stem("NUL")
    ('007', 'EE_21_04-fd30e235', 'NUL-ae6de182')
    """
    stem = re.sub(r"[^\w.@+-]", "_", student_id)[:50].strip(".-")
    if stem == student_id and not (
        _RESERVED_ON_WINDOWS.fullmatch(stem) or stem.casefold() in taken
    ):
        return stem
    digest = hashlib.sha256(student_id.encode()).hexdigest()[:8]
    return f"{stem.replace('.', '_') or 'id'}-{digest}"


def unused_name(path: Path, word: str) -> Path:
    """The first of ``marks-edited-1.csv``, ``marks-edited-2.csv`` … that does not exist."""
    names = (path.with_stem(f"{path.stem}-{word}-{number}") for number in itertools.count(1))
    return next(name for name in names if not name.exists())


def keep_copy(path: Path, word: str) -> Path:
    """Copy a file that is about to be replaced, and say where to."""
    copy = unused_name(path, word)
    write_file(copy, path.read_bytes(), private=True)
    return copy


def as_zip(members: Mapping[str, str | bytes]) -> bytes:
    """A zip that is the same whenever its members are."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, member in members.items():
            archive.writestr(zipfile.ZipInfo(name), member, zipfile.ZIP_DEFLATED)
    return content.getvalue()
