"""``--execute``: runs a student's code, with the instructor's own rights, to get its answers."""

import contextlib
import queue
import subprocess
import tempfile
import time
from collections.abc import Iterator
from typing import Any

import psutil
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from ..assignments.recording import MEDIA_TYPE

_START_SECONDS = 120
_MOST_RECORDS = 1000


@contextlib.contextmanager
def _kernel(folder: str) -> Iterator[tuple[Any, Any]]:
    # With no folders to search, the only kernel is this Python, whatever the notebook asks for.
    manager = KernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    manager.start_kernel(
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        extra_arguments=["--HistoryManager.enabled=False"],
    )
    client = manager.blocking_client()
    try:
        client.start_channels()
        client.wait_for_ready(_START_SECONDS)
        yield manager, client
    finally:
        if manager.is_alive():
            _kill_children(getattr(manager.provisioner, "pid", None))
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def _kill_children(kernel_pid: int | None) -> None:
    """Jupyter kills the kernel's process group, which misses detached children and Windows."""
    with contextlib.suppress(psutil.Error):
        for child in psutil.Process(kernel_pid).children(recursive=True) if kernel_pid else []:
            with contextlib.suppress(psutil.Error):
                child.kill()


def rerun(code: list[str], seconds: float) -> tuple[list[dict[str, Any]], str]:
    """The answers that these cells record in a scratch folder, and what went wrong, if anything.

    A failing cell does not stop the next. The time limit covers all of them together.
    """
    records: list[dict[str, Any]] = []
    fault = ""
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        _kernel(scratch) as (manager, client),
    ):
        deadline = time.monotonic() + seconds
        for source in code:
            request = client.execute(source, allow_stdin=False, stop_on_error=False)
            while True:
                if time.monotonic() > deadline:
                    return records, f"stopped at the time limit of {seconds:g} s"
                try:
                    message = client.get_iopub_msg(timeout=0.2)
                except queue.Empty:
                    if manager.is_alive():
                        continue
                    return records, "its kernel died"
                content = message["content"]
                if MEDIA_TYPE in content.get("data", {}) and len(records) < _MOST_RECORDS:
                    records.append(content["data"][MEDIA_TYPE])
                if message["msg_type"] == "error":
                    fault = fault or f"a cell raised {content['ename']:.40}"
                ours = message["parent_header"].get("msg_id") == request
                if ours and content.get("execution_state") == "idle":
                    break
    return records, fault
