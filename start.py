"""Sets up the course in .venv, then runs it. Needs nothing but Python.

python start.py          open the first lecture in JupyterLab
python start.py test     run every test (or, with arguments, pytest on just those)
python start.py book     any other arguments go to the rcomp command; see --help
"""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last. An environment without it was interrupted, and cannot be trusted.
STAMP = VENV / "course-installed"
OLDEST_PYTHON = (3, 11)

PARALLEL = ["-n", "auto", "--maxprocesses", "4"]
TEST_STAGES = {
    "library, exercises and explorers": [*PARALLEL, "--ignore", "tests/browser"],
    "solutions against their stored outputs": [
        *PARALLEL,
        "--dist=loadfile",
        "--nbval",
        "solutions",
    ],
    "lectures": [*PARALLEL, "--dist=loadfile", "--nbval-lax", "lectures"],
    "JupyterLab and the built site, in a browser": [*PARALLEL, "--dist=worksteal", "tests/browser"],
}


def run(command: list, folder: Path | None = None) -> int:
    """Run a command to its end. Ctrl+C reaches it too, and it decides whether to stop."""
    child = subprocess.Popen([str(word) for word in command], cwd=folder)
    while True:
        try:
            return child.wait()
        except KeyboardInterrupt:
            continue


def fingerprint() -> str:
    recipe = b"".join((ROOT / name).read_bytes() for name in ("requirements.txt", "pyproject.toml"))
    return hashlib.sha256(recipe).hexdigest()


def installed() -> str | None:
    """The fingerprint of a finished installation that was made here and still runs, if any."""
    try:
        digest, _, place = STAMP.read_text(encoding="utf-8").partition(" ")
        works = place == str(ROOT) and run([PYTHON, "-c", ""]) == 0
    except OSError:
        return None
    return digest if works else None


def step(doing: str, command: list, mend: str) -> None:
    print(f"\n== {doing}", flush=True)
    if run(command):
        sys.exit(f"\nThe set-up stopped. {mend} Then run the same command again.")


def set_up() -> None:
    present = installed()
    if present == fingerprint():
        return
    if present is None:
        if Path(sys.prefix).resolve() == VENV:
            sys.exit('.venv must be made anew. Type "deactivate", then run the same command again.')
        shutil.rmtree(VENV, ignore_errors=True)
        step(
            "Making a private Python environment in .venv",
            [sys.executable, "-m", "venv", VENV],
            "Check that this folder is writable; on Debian or Ubuntu, install python3-venv.",
        )
    STAMP.unlink(missing_ok=True)
    pip = [PYTHON, "-m", "pip", "install", "--disable-pip-version-check", "--only-binary", ":all:"]
    step(
        "Installing packages: a few minutes, the first time only",
        [*pip, "-r", ROOT / "requirements.txt"],
        "Check the internet connection, and see book/troubleshooting.md.",
    )
    step(
        "Installing the course",
        [*pip, "--no-deps", "--no-build-isolation", "-e", ROOT],
        "Unpack the whole course into a folder that you can write to.",
    )
    STAMP.write_text(f"{fingerprint()} {ROOT}", encoding="utf-8")


def test(arguments: list[str]) -> int:
    stages = {" ".join(arguments): arguments} if arguments else TEST_STAGES
    for name, options in stages.items():
        print(f"\n== Testing {name}", flush=True)
        if status := run([PYTHON, "-m", "pytest", *options], ROOT):
            return status
    return 0


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("The course needs Python 3.11 or later. Install it from python.org and try again.")
    set_up()
    if arguments[:1] == ["test"]:
        return test(arguments[1:])
    return run([PYTHON, "-m", "rcomp_lib", *(arguments or ["lab", str(ROOT / "my-course")])])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
