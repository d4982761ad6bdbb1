"""Compiles the turn once, and keeps the machine code on disk for later runs."""

import hashlib
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import event

from .. import records
from .jit import OPTIONS
from .turn import run_turn

MESSAGE = "Compiling the compressor model. This takes up to half a minute, and only the first time."


def source_digest() -> str:
    """A fingerprint of every file that goes into the kernel."""
    paths = [*sorted(Path(__file__).parent.glob("*.py")), Path(records.__file__)]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()


class _Announcer(event.Listener):
    """Speaks when numba starts to compile, which it does only if the disk has nothing to offer."""

    spoken = False

    def on_start(self, _: event.Event) -> None:
        if not self.spoken:
            print(MESSAGE, file=sys.stderr, flush=True)
        self.spoken = True

    def on_end(self, _: event.Event) -> None:
        """Nothing more to say."""


@cache
def compiled_turn() -> Callable[..., int]:
    """`run_turn` as machine code. It takes the table and a tuple of `records.KERNEL_ARRAYS`."""
    digest = source_digest()

    # numba watches this file alone for edits, but it also keys its cache on the variables that a
    # function closes over. Naming the digest retires the cache when any mechanism changes.
    def turn(table: Any, arrays: Any) -> int:
        _ = digest
        grid, machine, sums, valves, nodes, node_sums, links, link_sums, trace = arrays
        return run_turn(
            table, grid[0], machine[0], sums[0], valves, nodes, node_sums, links, link_sums, trace
        )

    arrays = numba.types.Tuple([numba.from_dtype(kind)[::1] for kind in records.KERNEL_ARRAYS])
    signature = numba.int64(numba.float64[:, :, ::1], arrays)
    with event.install_listener("numba:compile", _Announcer()):
        kernel: Callable[..., int] = numba.njit(signature, cache=True, **OPTIONS)(turn)
    return kernel
