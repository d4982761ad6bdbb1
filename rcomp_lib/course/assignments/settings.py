"""TOML files that an instructor types."""

import re
import tomllib
from pathlib import Path
from typing import Any

from ...errors import InputError, require
from ...tables import delimited
from ...tables.reader import read_bytes

# Between double quotes TOML reads \beta, \frac, \rho, \times and \nu as control characters.
_SPOILT_TEX = re.compile(r"[\b\f\r][a-z]|\$[^$\n]*(\t[a-z]|\nu(?![a-z]))[^$\n]*\$")
_SINGLE_QUOTES = " Put text that has backslashes in single quotes, as in '$\\eta_v$'."


def read_settings(path: Path, kind: str, format: int) -> dict[str, Any]:
    """The settings in a file, whose ``format`` must be this one."""
    content = read_bytes(path)
    try:
        text = delimited.text_of(content, path.name)
    except InputError:
        raise InputError(
            f"{path.name} is not UTF-8 text. Open it in a text editor, and save it with the "
            "encoding UTF-8."
        ) from None
    text = re.sub(r"\r\n?", "\n", text)
    text = re.sub(r"(?m)^[^=\n]*=[ \xa0]*", lambda found: found[0].replace("\xa0", " "), text)
    try:
        settings = tomllib.loads(text)
    except tomllib.TOMLDecodeError as fault:
        curly = bool(re.search(r"[=\[.]\s*[“”„‘]", text))
        mend = ' Use straight quotation marks ("), not curly ones.' * curly
        mend += _SINGLE_QUOTES * ("Unescaped" in str(fault) or "hex value" in str(fault))
        raise InputError(f"{path.name}: {fault}.{mend}") from None
    require(
        settings.pop("format", None) == format,
        f"{path.name}: this release reads {kind} format {format}. Start with format = {format}.",
    )
    return settings


def only(entry: Any, *known: str) -> None:
    """Refuse anything but a table of these settings."""
    require(isinstance(entry, dict), f"{entry!r:.40} should be a table of {', '.join(known)}.")
    for name in entry:
        require(name in known, f"the setting {name} is not known here. Use {', '.join(known)}.")


def text_of(entry: dict[str, Any], name: str) -> str:
    value = entry.get(name, "")
    require(isinstance(value, str), f"put {name} in quotes.")
    require(not _SPOILT_TEX.search(value), f"{name} has lost a backslash.{_SINGLE_QUOTES}")
    return value.strip()
