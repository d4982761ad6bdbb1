"""Finds a Chromium-based browser, for printing the book and for the browser tests."""

import os
import shutil
from pathlib import Path

_COMMANDS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
_USUAL_PLACES = (
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
    "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
#: Keeps the browser from calling home.
QUIET_FLAGS = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
)


def find_chromium() -> str | None:
    """The browser named by ``RCOMP_CHROMIUM``, or else Chromium, Chrome or Edge if installed."""
    if chosen := os.environ.get("RCOMP_CHROMIUM"):
        return shutil.which(chosen)
    installed = (place for place in _USUAL_PLACES if Path(place).exists())
    return next(filter(None, map(shutil.which, _COMMANDS)), None) or next(installed, None)
