"""Copies a built site to its destination, replacing an earlier site and nothing else."""

import json
import shutil
from pathlib import Path

from ...errors import require
from ..saving import stored_json, write_file

_MANIFEST = ".rcomp-site.json"
_FORMAT = 1


def earlier_site(out: Path) -> set[str]:
    """The files of the site that is in ``out``. A folder that holds anything else is refused."""
    taken = f"{out} already holds other files. Give --out a new or empty folder."
    if (out / _MANIFEST).exists():
        with stored_json(out / _MANIFEST, _FORMAT, if_damaged=taken) as manifest:
            return set(manifest["files"])
    require(not out.is_file() and not any(out.glob("[!.]*")), taken)  # .git and the like may stay
    return set()


def publish(built: Path, out: Path) -> None:
    """Every file of the earlier site goes first, so no withdrawn solution can linger."""
    earlier = earlier_site(out)
    for path in sorted(out.rglob("*"), reverse=True):
        name = path.relative_to(out).as_posix()
        if name in earlier and (path.is_file() or not any(path.iterdir())):
            path.unlink() if path.is_file() else path.rmdir()
    (built / ".nojekyll").touch()  # or GitHub Pages hides the folders that start with _
    names = sorted(path.relative_to(built).as_posix() for path in built.rglob("*"))
    write_file(out / _MANIFEST, json.dumps({"format": _FORMAT, "files": names}, indent=0))
    shutil.copytree(built, out, dirs_exist_ok=True)
