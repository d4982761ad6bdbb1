"""Saving files so that none is left half written, and nobody's edits are lost."""

import io
import itertools
import os
import zipfile
from collections.abc import Mapping
from pathlib import Path

from ..errors import InputError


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
