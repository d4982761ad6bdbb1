"""Runs one of the course's own notebooks in a fresh kernel."""

import tempfile

from nbclient import NotebookClient
from nbformat import NotebookNode


def execute(notebook: NotebookNode) -> None:
    """Fill in the notebook's outputs. It runs in a scratch folder, and a failing cell raises."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        NotebookClient(
            notebook,
            timeout=900,
            startup_timeout=300,
            extra_arguments=["--IPKernelApp.log_level=ERROR"],
            record_timing=False,
            coalesce_streams=True,
            store_widget_state=False,
            resources={"metadata": {"path": scratch}},
        ).execute()
