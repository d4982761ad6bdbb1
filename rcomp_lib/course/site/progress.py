"""A progress bar for ``rcomp book``, fed by the process in which Sphinx runs."""

import os
import sys
from collections.abc import Iterable

from tqdm import tqdm

#: Set by ``rcomp book``, to ask for the reports.
VARIABLE = "RCOMP_BUILD_REPORTS"
_PREFIX = "rcomp-progress"
#: The part of the bar that each stage fills, in per cent.
_STAGES = {"Computing": (0, 70), "Reading": (70, 90), "Writing": (90, 100)}


def report(stage: str, done: int, total: int) -> None:
    if VARIABLE in os.environ:
        print(f"\n{_PREFIX} {stage} {min(done, total)} {total}", flush=True)


def follow(lines: Iterable[str]) -> None:
    """Show the reports among the builder's lines as a bar."""
    # A log file gets an occasional line, where a terminal gets a moving bar.
    pause = 0.1 if sys.stderr.isatty() else 20
    style = "{desc:<18}{percentage:3.0f} % |{bar:30}| {elapsed}"
    with tqdm(total=100, desc="Starting", bar_format=style, mininterval=pause, miniters=0) as bar:
        for line in lines:
            if line.startswith(_PREFIX):
                _, stage, done, total = line.split()
                start, end = _STAGES[stage]
                bar.set_description_str(f"{stage} {done}/{total}", refresh=False)
                bar.update(start + (end - start) * int(done) / int(total) - bar.n)
