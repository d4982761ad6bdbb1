"""The course's explorers: one module each, named as the explorer is, holding ``explorer``."""

import importlib
import pkgutil

from ...errors import InputError
from ..definition import Explorer


def names() -> list[str]:
    """The name of every explorer."""
    return sorted(m.name for m in pkgutil.iter_modules(__path__) if not m.name.startswith("_"))


def find(name: str) -> Explorer:
    """The explorer of this name."""
    if name not in names():
        raise InputError(f'No explorer is called "{name}". Choose from: {", ".join(names())}.')
    return importlib.import_module(f"{__name__}.{name}").explorer
