"""Asks pip whether every pinned requirement has a wheel on each supported system and Python."""

import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

from packaging.requirements import Requirement

REQUIREMENTS = Path(__file__).resolve().parent.parent / "requirements.txt"
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
SYSTEMS = {
    "win_amd64": {"sys_platform": "win32", "os_name": "nt", "platform_system": "Windows"},
    "macosx_14_0_arm64": {
        "sys_platform": "darwin",
        "os_name": "posix",
        "platform_system": "Darwin",
    },
}


def pins(platform: str, python: str) -> list[str]:
    """The pins that apply there. pip itself would judge the markers by this machine."""
    there = SYSTEMS[platform] | {"python_version": python, "python_full_version": f"{python}.9"}
    lines = REQUIREMENTS.read_text(encoding="utf-8").splitlines()
    every = [Requirement(line) for line in lines if not line.startswith("#")]
    return [f"{r.name}{r.specifier}" for r in every if not r.marker or r.marker.evaluate(there)]


def has_wheels(platform: str, python: str, folder: str) -> bool:
    command = [sys.executable, "-m", "pip", "download", "-q", "--no-deps", "--only-binary=:all:"]
    command += ["--platform", platform, "--python-version", f"{python}.9", "--dest", folder]
    found = subprocess.run([*command, *pins(platform, python)], check=False).returncode == 0
    print(f"{platform}, Python {python}: {'all wheels found' if found else 'MISSING'}", flush=True)
    return found


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as downloads:
        outcomes = [has_wheels(*target, downloads) for target in product(SYSTEMS, PYTHONS)]
    sys.exit(not all(outcomes))
