"""Starts JupyterLab for a student: on this computer only, and behind a token."""

import os
import secrets
from pathlib import Path

from . import content


def open_lab(folder: Path, open_browser: bool = True) -> None:
    """Serve the folder, open at the first lecture, until the student stops it."""
    # This environment's kernel must win over one that another installation calls "python3".
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    from jupyterlab.labapp import LabApp

    first = next(iter(content.lectures().values())).name
    # Given here, these override whatever an earlier Jupyter left in the user's configuration.
    settings = {
        "ServerApp.ip": "127.0.0.1",
        "ServerApp.root_dir": folder.resolve(),
        "ServerApp.allow_root": True,
        "IdentityProvider.token": secrets.token_hex(24),
        "LabApp.default_url": f"/lab/tree/{first}",
        "LabApp.open_browser": open_browser,
        "LabApp.app_settings_dir": Path(__file__).parent / "lab_settings",
        "LabApp.extension_manager": "readonly",
        "LabApp.check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
    }
    LabApp.launch_instance([f"--{name}={value}" for name, value in settings.items()])
