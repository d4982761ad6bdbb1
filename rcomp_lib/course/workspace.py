"""A student's own folder of lectures. A file that is already there is never touched."""

from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from . import content

_REFERENCE = "reference"
_SITE_ONLY = ("index", "library")


def _files(with_solutions: bool) -> Iterator[tuple[str, str]]:
    """Each file's name in the folder and its text, with links mended to suit the layout there."""
    for path in content.lectures().values():
        yield path.name, path.read_text(encoding="utf-8").replace("](../book/", f"]({_REFERENCE}/")
    folders = {"book": _REFERENCE} | ({"solutions": "solutions"} if with_solutions else {})
    for source, target in folders.items():
        for path in sorted((content.ROOT / source).glob("[!.]*.*")):
            if path.stem not in _SITE_ONLY:
                text = path.read_text(encoding="utf-8").replace("](../lectures/", "](../")
                yield f"{target}/{path.name}", text.replace("](../book/", f"](../{_REFERENCE}/")


def fill(folder: Path, with_solutions: bool = False) -> tuple[int, int]:
    """Copy in whatever the folder lacks. Returns how many files were added and how many kept."""
    if folder.is_file():
        raise InputError(f"{folder} is a file. Name a folder for the lectures.")
    added = kept = 0
    for name, text in _files(with_solutions):
        target = folder / name
        if target.exists():
            kept += 1
            continue
        target.parent.mkdir(parents=True, exist_ok=True)
        # Renamed into place, so that an interruption leaves no half notebook to be kept for ever.
        draft = target.with_name(f".{target.name}.part")
        draft.write_text(text, encoding="utf-8", newline="\n")
        draft.rename(target)
        added += 1
    return added, kept
