"""Adds the files that were handed in to the memory. A bad one never stops the rest."""

from pathlib import Path

from ...errors import InputError, require
from ..assignments.key import Key
from ..platforms.receipts import messages_in
from ..spreadsheets import SUFFIXES
from .collecting import collect
from .memory import Memory, Stray
from .student_text import digest
from .submission import OTHER_ASSIGNMENT, read_submission

_LONGEST_MESSAGE = 2000


def _check_source(source: Path, folder: Path) -> None:
    inside, here = source.resolve(), folder.resolve()
    require(
        not here.is_relative_to(inside) and inside not in (here / "students", here / "upload"),
        f"{source} holds the notebooks as they were issued. Name a folder of submissions alone.",
    )
    require(
        source.suffix.lower() not in SUFFIXES or source.is_dir(),
        f"{source.name} is a table, not a submission. Give a class list after --roster.",
    )


def take_in(memory: Memory, source: Path, key: Key, folder: Path) -> None:
    """Read a folder, a zip or a file into the latest batch, skipping what was read before."""
    _check_source(source, folder)
    known = {(found.file, found.digest) for found in memory.submissions}
    strays, files, notebooks = [], 0, 0
    for file in collect(source):
        files += 1
        if (file.name, content := digest(file.content)) in known:
            notebooks += 1
        elif not file.fault and (messages := messages_in(file.name, file.content)) is not None:
            for writer, text in messages:
                short = text[:_LONGEST_MESSAGE] + "…" * (len(text) > _LONGEST_MESSAGE)
                strays.append(Stray(file.name, "message", short, memory.batches, writer))
        else:
            try:
                require(not file.fault, file.fault)
                submission = read_submission(file.name, file.content, key)
            except InputError as fault:
                strays.append(Stray(file.name, "unreadable", str(fault), memory.batches))
            else:
                submission.batch, submission.digest = memory.batches, content
                memory.submissions.append(submission)
                notebooks += 1
    require(bool(files), f"{source} holds no files. Nothing was marked.")
    require(
        bool(notebooks) or sum(stray.text == OTHER_ASSIGNMENT for stray in strays) < 2,
        f"The notebooks in {source} belong to another assignment. Nothing was marked.",
    )
    seen = {stray._replace(batch=0) for stray in memory.strays}
    memory.strays += [stray for stray in strays if stray._replace(batch=0) not in seen]
