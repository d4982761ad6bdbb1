"""``rcomp new`` and ``rcomp lab``."""

from argparse import Namespace
from pathlib import Path
from typing import Any


def add_commands(commands: Any) -> None:
    new = commands.add_parser("new", help="copy the lectures into a folder of your own")
    new.add_argument("folder", type=Path, metavar="DIR")
    new.set_defaults(run=_new)

    lab = commands.add_parser("lab", help="open your copy of the lectures in JupyterLab")
    lab.add_argument(
        "folder",
        type=Path,
        nargs="?",
        default="my-course",
        metavar="DIR",
        help="default: my-course",
    )
    lab.add_argument("--no-browser", action="store_true", help="only print the address")
    lab.set_defaults(run=_lab)

    for command in (new, lab):
        command.add_argument("--with-solutions", action="store_true", help="copy the solutions too")


def _new(options: Namespace) -> None:
    from ..course.workspace import fill

    added, kept = fill(options.folder, options.with_solutions)
    print(
        f"Your work is in {options.folder.resolve()}: {added} files added, {kept} left untouched."
    )


def _lab(options: Namespace) -> None:
    from ..course.lab import open_lab

    _new(options)
    print("Starting JupyterLab. Keep this window open; press Ctrl+C twice to stop.", flush=True)
    open_lab(options.folder, open_browser=not options.no_browser)
