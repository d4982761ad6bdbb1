"""Runs a notebook's code in this process, for a worker that has the library already loaded.

A kernel for each notebook would spend longer importing CoolProp than running the lesson.
"""

import contextlib
import io
import tempfile
from collections.abc import Callable, Iterable
from typing import Any

import matplotlib
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from nbformat import v4
from traitlets.config import Config

from ...explorers.website import publish_for_site

# The outputs of the cell that is running.
_outputs: list[Any] = []


class _Stream(io.TextIOBase):
    def __init__(self, name: str) -> None:
        self.stream_name = name

    def write(self, text: str) -> int:
        if _outputs and _outputs[-1].get("name") == self.stream_name:
            _outputs[-1].text += text
        elif text:
            _outputs.append(v4.new_output("stream", name=self.stream_name, text=text))
        return len(text)


def _keep(data: dict[str, Any], metadata: dict[str, Any] | None) -> None:
    _outputs.append(v4.new_output("display_data", data, metadata=metadata or {}))


class _Publisher(DisplayPublisher):
    def publish(self, data: Any, metadata: Any = None, *_: Any, **__: Any) -> None:
        _keep(data, metadata)


class _LastLine(DisplayHook):
    def write_output_prompt(self) -> None:
        """A page has no "Out[1]"."""

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        _keep(format_dict, md_dict)


class _Shell(InteractiveShell):
    def enable_gui(self, gui: Any = None) -> None:
        """Matplotlib's inline backend asks for this, and needs no event loop."""


def _run(shell: InteractiveShell, source: str) -> list[Any]:
    _outputs.clear()
    out: Any = _Stream("stdout")
    err: Any = _Stream("stderr")
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        outcome = shell.run_cell(source, store_history=True)
    if not outcome.success:
        error = outcome.error_before_exec or outcome.error_in_exec
        raise RuntimeError(f"{error!r} in this cell:\n{source}")
    return list(_outputs)


def run_cells(
    sources: Iterable[str], choose_outputs: Callable[[Any], None] = publish_for_site
) -> list[list[Any]]:
    """Each cell's outputs, as a kernel gives them. Call it once in a process."""
    config = Config({"HistoryManager": {"enabled": False}})
    shell = _Shell.instance(
        config=config, display_pub_class=_Publisher, displayhook_class=_LastLine
    )
    shell.separate_out = shell.separate_out2 = ""
    matplotlib.use("module://matplotlib_inline.backend_inline")
    choose_outputs(shell)
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        contextlib.chdir(scratch),
    ):
        return [_run(shell, source) for source in sources]
