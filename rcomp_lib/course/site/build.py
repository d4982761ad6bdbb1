"""``rcomp book``: stages an edition of the book, builds it, and copies the site out."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import platformdirs
import yaml

from ...errors import InputError
from .. import content
from . import progress
from .extension import COMPUTED_VARIABLE
from .printing import PDF_NAME, print_book, require_chromium
from .publishing import earlier_site, publish


@dataclass(frozen=True)
class Edition:
    """What a build leaves out. With ``lectures`` it is a quick preview of those alone."""

    with_solutions: bool = True
    lectures: Collection[content.Lesson] = ()

    @property
    def name(self) -> str:
        numbers = sorted(f"{one:02d}" if isinstance(one, int) else one for one in self.lectures)
        return "-".join(["book" if self.with_solutions else "without-solutions", *numbers])

    def includes(self, page: str) -> bool:
        if page.startswith("solutions/") and not self.with_solutions:
            return False
        return not self.lectures or content.lesson_of(page) in self.lectures


def work_folder() -> Path:
    """Where builds are kept between runs. An installed package may be read-only."""
    return content.ROOT / "_build" if content.IN_CHECKOUT else platformdirs.user_cache_path("rcomp")


def _read_yaml(name: str) -> Any:
    return yaml.safe_load((content.ROOT / name).read_text(encoding="utf-8"))


def _contents(edition: Edition) -> Any:
    toc = _read_yaml("_toc.yml")
    for part in toc["parts"]:
        part["chapters"] = [entry for entry in part["chapters"] if edition.includes(entry["file"])]
    toc["parts"] = [part for part in toc["parts"] if part["chapters"]]
    return toc


def _sources(edition: Edition) -> dict[str, bytes]:
    """Every source file of the edition. What is left out is never seen by the builder."""
    toc, config = _contents(edition), _read_yaml("_config.yml")
    if edition.lectures:
        config["sphinx"]["config"].update(
            suppress_warnings=["myst.xref_missing"], rcomp_preview=True
        )
    pages = [toc["root"], *(entry["file"] for part in toc["parts"] for entry in part["chapters"])]
    paths = [path for page in pages for path in content.ROOT.glob(f"{page}.*")]
    paths += [path for path in content.ROOT.glob("book/_*/**/*") if path.is_file()]
    files = {path.relative_to(content.ROOT).as_posix(): path.read_bytes() for path in paths}
    for name, data in files.items():
        if name.endswith(".ipynb") and not edition.with_solutions:
            files[name] = content.without_solutions(data.decode()).encode()
    settings = {"_toc.yml": toc, "_config.yml": config}
    return files | {name: yaml.safe_dump(value).encode() for name, value in settings.items()}


def _stage(edition: Edition) -> Path:
    """Mirror the edition's sources, touching only what changed so that Sphinx rereads only that."""
    folder = work_folder() / edition.name
    source, files = folder / "source", _sources(edition)
    present = {path.relative_to(source).as_posix() for path in source.rglob("*") if path.is_file()}
    if present != set(files):
        # Sphinx never deletes the page of a source that has gone.
        shutil.rmtree(folder, ignore_errors=True)
    for name, data in files.items():
        path = source / name
        if not path.exists() or path.read_bytes() != data:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
    return folder


def complaints(log: str, source: Path) -> str:
    """The warnings and errors in the builder's log, naming the real files and not their copies."""
    log = re.sub(r"\x1b\[[\d;]*m", "", log)
    # Jupyter Book follows them with a traceback through its own code, which adds nothing.
    own = re.split(r'Traceback .*\n  File "(?:<string>|.*jupyter_book)', log)[0]
    return (own.strip() or log.strip()).replace(f"{source}{os.sep}", "")


def _run_builder(edition: Edition) -> Path:
    """Build an edition with warnings fatal, and return the folder that holds the result."""
    folder = _stage(edition)
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build"]
    command += [str(folder / "source"), "--path-output", str(folder)]
    settings = {COMPUTED_VARIABLE: str(work_folder() / "computed"), progress.VARIABLE: "1"}
    environment = os.environ | settings | {"PYTHONUTF8": "1"}
    # Sphinx warns only about pages that it reads, so a failed build must not look up to date.
    unfinished = folder / "unfinished"
    command += ["-q", "-W", "--keep-going", *(["--all"] if unfinished.exists() else [])]
    unfinished.touch()
    with (
        (folder / "errors.log").open("w+", encoding="utf-8", errors="replace") as errors,
        subprocess.Popen(
            command, env=environment, stdout=subprocess.PIPE, stderr=errors, encoding="utf-8"
        ) as builder,
    ):
        progress.follow(builder.stdout or ())
        builder.wait()
        errors.seek(0)
        said = errors.read()
    if builder.returncode:
        print(complaints(said, folder / "source"), file=sys.stderr)
        raise InputError("The book was not built. Mend the warning or error above, and run again.")
    unfinished.unlink()
    return folder / "_build" / "html"


def build_site(out: Path, edition: Edition, pdf: bool = False) -> Path:
    """Build the website into ``out``, with the printed book if asked, and return its front door."""
    content.chosen_lectures(edition.lectures)  # refuses an unknown number
    earlier_site(out)  # refuses somebody's own folder
    browser = require_chromium() if pdf else None
    built = _run_builder(edition)
    (built / PDF_NAME).unlink(missing_ok=True)
    if browser:
        print("Printing the PDF; this takes a minute or two.", flush=True)
        print_book(built, _contents(edition), browser)
    publish(built, out)
    return out / "index.html"
