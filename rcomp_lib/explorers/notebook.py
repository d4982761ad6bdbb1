"""An explorer in Jupyter: the kernel computes each frame, and the site's script draws it."""

import base64
import itertools
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from html import escape
from typing import Any

import ipywidgets as widgets
import traitlets
from anywidget import AnyWidget
from IPython.display import display

from ..drawing.render import draw
from ..drawing.style import Picture
from . import catalogue, scripts
from .definition import Choice, Control, Explorer, Frame, Slider
from .packing import pack

#: Marks an explorer's output, so that the site builder can put its own sliders there.
EXPLORER_MIME = "application/vnd.rcomp.explorer+json"
_WIDGET_MIME = "application/vnd.jupyter.widget-view+json"


class _View(AnyWidget):
    _esm = scripts.joined("notebook.js")
    _css = scripts.source("explorer.css")
    #: The index of each control's setting.
    settings = traitlets.List(traitlets.Int()).tag(sync=True)
    frames = traitlets.Unicode().tag(sync=True)


def _widget(control: Control, setting: Any) -> Any:
    common = {"description": control.label, "value": setting}
    if isinstance(control, Slider):
        options = [(control.shown(stop), stop) for stop in control.settings()]
        return widgets.SelectionSlider(options=options, **common)
    if isinstance(control, Choice):
        return widgets.Dropdown(options=control.options, **common)
    return widgets.Checkbox(**common)


class LiveExplorer:
    """An explorer in a notebook. It shows when it is the last line of a cell.

    ``frame`` is what it shows at present. ``controls``, ``image`` and ``readouts`` are ordinary
    widgets that keep in step with it, for a program to set or to arrange in its own way.
    """

    def __init__(self, explorer: Explorer, name: str = "") -> None:
        self._explorer, self.name = explorer, name
        self._stops = [control.settings() for control in explorer.controls]
        self.view = _View(settings=list(map(list.index, self._stops, explorer.defaults())))
        self._show(explorer.opening_frame)
        self.view.observe(self._redraw, "settings")
        self.view.on_msg(self._send_cycle)

    def _settings(self) -> list[Any]:
        return [stops[index] for stops, index in zip(self._stops, self.view.settings, strict=True)]

    def _show(self, frame: Frame) -> None:
        self.frame = frame
        sampled = [[setting] for setting in self._settings()]
        self.view.frames = pack(self._explorer, self._stops, sampled, [frame])

    @contextmanager
    def _showing_failure(self) -> Iterator[None]:
        """ipywidgets sends a callback's error to a log that nobody reads, so put it on the plot."""
        try:
            yield
        except Exception as error:
            self._show(self._explorer.empty_frame(f"This explorer failed: {error!r}"))
            raise

    def _redraw(self, _change: object) -> None:
        with self._showing_failure():
            self._show(self._explorer.frame(self._settings()))

    def _send_cycle(self, *_: object) -> None:
        """Every phase of an animation at the present settings, for the browser to play."""
        sampled = [
            control.settings() if control is self._explorer.phase else [setting]
            for control, setting in zip(self._explorer.controls, self._settings(), strict=True)
        ]
        frames = map(self._explorer.frame, itertools.product(*sampled))
        with self._showing_failure():
            self.view.frames = pack(self._explorer, self._stops, sampled, frames)

    @cached_property
    def controls(self) -> dict[str, Any]:
        made = list(map(_widget, self._explorer.controls, self._settings()))

        def to_view(_change: object) -> None:
            self.view.settings = list(map(list.index, self._stops, [each.value for each in made]))

        def from_view(_change: object) -> None:
            for widget, setting in zip(made, self._settings(), strict=True):
                widget.unobserve(to_view, "value")
                widget.value = setting
                widget.observe(to_view, "value")

        for widget in made:
            widget.observe(to_view, "value")
        self.view.observe(from_view, "settings")
        return {c.name: widget for c, widget in zip(self._explorer.controls, made, strict=True)}

    def _following(self, widget: Any, value: Any) -> Any:
        traitlets.dlink((self.view, "frames"), (widget, "value"), lambda _: value(self.frame))
        return widget

    @cached_property
    def image(self) -> Any:
        return self._following(widgets.Image(), lambda frame: draw(frame.panels, "").png())

    @cached_property
    def readouts(self) -> Any:
        def html(frame: Frame) -> str:
            lines = [f"{name}: {value}" for name, value in frame.readouts.items()]
            return "<br>".join(map(escape, [*lines, frame.message]))

        return self._following(widgets.HTML(), html)

    def still(self) -> Picture:
        """The present frame as a Matplotlib figure."""
        return draw(self.frame.panels, self._explorer.description)

    def _ipython_display_(self) -> None:
        # The still is what a saved or untrusted notebook shows until its cell is run.
        still = self.still()
        bundle = {
            _WIDGET_MIME: {"version_major": 2, "version_minor": 0, "model_id": self.view.model_id},
            EXPLORER_MIME: {"name": self.name},
            "image/png": base64.b64encode(still.png()).decode(),
            "text/plain": self._explorer.description,
        }
        display(bundle, raw=True, metadata={"image/png": {"width": still.screen_width}})


def explore(name: str) -> LiveExplorer:
    """Open one of the course's explorers or animations, such as ``explore("clearance")``."""
    return LiveExplorer(catalogue.find(name), name)
