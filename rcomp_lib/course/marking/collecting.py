"""The files that were handed in, from a folder or a zip. Nothing is ever unpacked to disk."""

import io
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, NamedTuple

from ...errors import InputError, require

MEGABYTE = 10**6
#: The largest notebook, or zip of one student's files.
MAX_FILE_BYTES = 20 * MEGABYTE


class ZipLimits(NamedTuple):
    files: int
    unpacked_bytes: int


CLASS_ZIP = ZipLimits(20_000, 2000 * MEGABYTE)
STUDENT_ZIP = ZipLimits(200, 50 * MEGABYTE)
# The other methods unpack without bound before their declared size can be checked.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_CLUTTER = {
    "__macosx",
    ".ipynb_checkpoints",
    "__pycache__",
    ".ds_store",
    "thumbs.db",
    "desktop.ini",
}


class HandedIn(NamedTuple):
    """A file's path among the submissions, and either its content or why it was not read."""

    name: str
    content: bytes = b""
    fault: str = ""


def _is_clutter(name: str) -> bool:
    parts = name.replace("\\", "/").lower().split("/")
    return any(part in _CLUTTER or part.startswith("._") for part in parts)


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _read(name: str, size: int, opener: Callable[[], IO[bytes]]) -> HandedIn:
    if size > MAX_FILE_BYTES:
        limit = MAX_FILE_BYTES // MEGABYTE
        return HandedIn(
            name, fault=f"too large: {size / MEGABYTE:.1f} MB, past the {limit} MB limit"
        )
    try:
        with opener() as stream:
            return HandedIn(name, stream.read(size))
    except Exception as fault:  # a damaged member fails in zipfile or zlib, in several ways
        return HandedIn(name, fault=f"cannot be read ({getattr(fault, 'strerror', None) or fault})")


def _member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> HandedIn:
    if member.flag_bits & 1:
        return HandedIn(name, fault="protected by a password")
    if member.compress_type not in _METHODS:
        return HandedIn(name, fault="packed by an unusual method; unzip it yourself")
    return _read(name, member.file_size, lambda: archive.open(member))


def _zipped(source: Path | IO[bytes], prefix: str, limits: ZipLimits) -> Iterator[HandedIn]:
    try:
        archive = zipfile.ZipFile(source)
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise InputError("a damaged zip; download it again") from None
    with archive:
        members = [member for member in archive.infolist() if not member.filename.endswith("/")]
        require(len(members) <= limits.files, f"a zip of more than {limits.files} files")
        # An oversized member is named and never read, so it does not count against the rest.
        room = limits.unpacked_bytes
        room -= sum(member.file_size for member in members if member.file_size <= MAX_FILE_BYTES)
        too_large = f"a zip that unpacks to more than {limits.unpacked_bytes // MEGABYTE} MB"
        require(room >= 0, too_large)
        for member in sorted(members, key=lambda member: member.filename):
            if _is_clutter(member.filename):
                continue
            file = _member(archive, member, prefix + member.filename)
            if file.fault or not _is_zip(file.name):
                yield file
            elif limits is STUDENT_ZIP:
                yield HandedIn(file.name, fault="a zip nested too deeply; unzip it yourself")
            else:
                for inner in _or_its_fault(io.BytesIO(file.content), file.name, STUDENT_ZIP):
                    room -= len(inner.content)
                    require(room >= 0, too_large)
                    yield inner


def _or_its_fault(source: Path | IO[bytes], name: str, limits: ZipLimits) -> Iterator[HandedIn]:
    try:
        yield from _zipped(source, f"{name}/", limits)
    except InputError as fault:
        yield HandedIn(name, fault=str(fault))


def _on_disk(path: Path, name: str) -> HandedIn:
    return _read(name, path.stat().st_size, lambda: path.open("rb"))


def collect(source: Path) -> Iterator[HandedIn]:
    """Every file in a folder and its zips, or in one zip, or a single notebook."""
    require(source.exists(), f"There is no {source}. Name the folder or zip of submissions.")
    if source.is_dir():
        for path in sorted(source.rglob("*")):
            name = path.relative_to(source).as_posix()
            if _is_clutter(name) or not path.is_file():
                continue
            if _is_zip(name):
                yield from _or_its_fault(path, name, CLASS_ZIP)
            else:
                yield _on_disk(path, name)
    elif _is_zip(source.name) or zipfile.is_zipfile(source):
        try:
            yield from _zipped(source, "", CLASS_ZIP)
        except InputError as fault:
            raise InputError(f"{source.name} is {fault}. Nothing was marked.") from None
    else:
        yield _on_disk(source, source.name)
