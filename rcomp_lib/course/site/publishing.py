"""Copies a built site to its destination, replacing an earlier site and nothing else."""

import json
import shutil
from pathlib import Path

from ...errors import InputError

_MANIFEST = ".rcomp-site.json"
_FORMAT = 1


def check_destination(out: Path) -> None:
    """Refuse a folder that holds anything but an earlier site (or hidden files such as .git)."""
    if out.is_file() or (any(out.glob("[!.]*")) and not (out / _MANIFEST).exists()):
        raise InputError(f"{out} already holds other files. Give --out a new or empty folder.")


def _remove_earlier(out: Path) -> None:
    if not (out / _MANIFEST).exists():
        return
    listed = set(json.loads((out / _MANIFEST).read_text(encoding="utf-8"))["files"])
    for path in sorted(out.rglob("*"), reverse=True):
        name = path.relative_to(out).as_posix()
        if name in listed and (path.is_file() or not any(path.iterdir())):
            path.unlink() if path.is_file() else path.rmdir()


def publish(built: Path, out: Path) -> None:
    """Every file of the earlier site goes first, so no withdrawn solution can linger."""
    out.mkdir(parents=True, exist_ok=True)
    _remove_earlier(out)
    (built / ".nojekyll").touch()  # or GitHub Pages hides the folders that start with _
    names = sorted(path.relative_to(built).as_posix() for path in built.rglob("*"))
    manifest = json.dumps({"format": _FORMAT, "files": names}, indent=0)
    (out / _MANIFEST).write_text(manifest, encoding="utf-8")
    shutil.copytree(built, out, dirs_exist_ok=True)
