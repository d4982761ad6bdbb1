"""Figures and explorers as HTML, and the files that a page loads for them."""

import hashlib
import re
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

from ...drawing.vector import FIGURE_MIME
from ...explorers.notebook import EXPLORER_MIME
from ..saving import write_file
from .computing import Computed


def is_picture(output: Any) -> bool:
    return any(kind in output.get("data", {}) for kind in (EXPLORER_MIME, FIGURE_MIME))


@dataclass
class Pictures:
    """The pictures of one page. Their files go in ``folder``, which the page knows as ``url``."""

    computed: Computed
    folder: Path
    url: str

    def _file(self, name: str, text: str) -> str:
        # Named by content, so that a browser never shows an old one from its cache.
        stem, _, suffix = name.partition(".")
        file = f"{stem}-{hashlib.sha256(text.encode()).hexdigest()[:10]}.{suffix}"
        write_file(self.folder / file, text)
        return f"{self.url}/{file}"

    def html(self, output: Any, alt: str) -> str:
        if EXPLORER_MIME in output.data:
            return self.explorer(output.data[EXPLORER_MIME]["name"])
        return (
            f'<div class="rcomp-figure" role="img" aria-label="{escape(alt)}">'
            f"{output.data[FIGURE_MIME]['html']}</div>"
        )

    def explorer(self, name: str, form: str = "html") -> str:
        files = self.computed.explorer(name)
        script = self._file(f"{name}.js", files["script"])
        return f'{files[form]}<script defer src="{script}"></script>'

    def thumbnail(self, output: Any) -> str:
        """The picture as a file for each theme. A browser fetches one, when it nears the screen."""
        data = output["data"]
        drawn = data.get(FIGURE_MIME) or self.computed.explorer(data[EXPLORER_MIME]["name"])
        svg = re.findall(r"<svg .*?</svg>", drawn.get("card") or drawn["html"], re.DOTALL)[0]
        files = {
            theme: self._file("card.svg", svg.replace("<svg ", f'<svg data-theme="{theme}" ', 1))
            for theme in ("light", "dark")
        }
        return "".join(
            f'<img class="rcomp-in-{theme}" src="{url}" alt="" loading="lazy">'
            for theme, url in files.items()
        )
