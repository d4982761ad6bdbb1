"""The Jupyter renderer: ipywidgets over one persistent figure."""

import base64
from html import escape
from typing import Any

import ipywidgets as widgets
from IPython.display import display

from . import catalogue
from .canvas import Canvas
from .definition import Choice, Control, Explorer, Frame, Slider

#: Marks an explorer's output, so that the site builder can put its own sliders there.
EXPLORER_MIME = "application/vnd.rcomp.explorer+json"
_WIDGET_MIME = "application/vnd.jupyter.widget-view+json"
_FRAME_INTERVAL_MS = 120


def _widget(control: Control) -> Any:
    common = {
        "description": control.label,
        "value": control.default,
        "style": {"description_width": "15em"},
        "layout": widgets.Layout(width="min(100%, 42em)"),
    }
    if isinstance(control, Slider):
        options = [(control.shown(setting), setting) for setting in control.settings()]
        return widgets.SelectionSlider(options=options, **common)
    if isinstance(control, Choice):
        return widgets.Dropdown(options=control.options, **common)
    return widgets.Checkbox(**common)


def _with_play_button(slider: Any) -> Any:
    last = len(slider.options) - 1
    play = widgets.Play(value=slider.index, max=last, interval=_FRAME_INTERVAL_MS, repeat=True)
    play.show_repeat = False
    # Linked in the browser, which drops frames when the kernel lags and so builds no backlog.
    widgets.jslink((play, "value"), (slider, "index"))
    return widgets.HBox([slider, play])


def _readouts(frame: Frame) -> str:
    cells = "".join(
        f"<div>{escape(name)}<br><b>{escape(value)}</b></div>"
        for name, value in frame.readouts.items()
    )
    return (
        '<div style="display:grid;grid-template-columns:repeat(auto-fill,minmax(12em,1fr));'
        f'gap:.4em 1em;line-height:1.35">{cells}</div>'
        '<p role="status" style="min-height:4.2em;line-height:1.4;margin:.5em 0 0;'
        f'color:var(--jp-warn-color0)">{escape(frame.message)}</p>'
    )


class LiveExplorer:
    """An explorer in a notebook. It shows when it is the last line of a cell."""

    def __init__(self, explorer: Explorer, name: str = "") -> None:
        self._explorer, self._name = explorer, name
        self._canvas = Canvas(explorer.opening_frame.panels)
        self.controls = {control.name: _widget(control) for control in explorer.controls}
        # Its size is given beforehand, so that the page stays still while a new picture loads.
        self.image = widgets.Image(
            format="jpeg", width=self._canvas.width, height=self._canvas.height
        )
        self.image.layout = widgets.Layout(width="100%", height="auto")
        self.readouts = widgets.HTML()
        self._show(explorer.opening_frame)
        rows = [widgets.HTML(f"<b>{escape(explorer.title)}</b>")]
        for control, widget in zip(explorer.controls, self.controls.values(), strict=True):
            widget.observe(self._redraw, "value")
            playable = isinstance(control, Slider) and control.play
            rows.append(_with_play_button(widget) if playable else widget)
        self._box = widgets.VBox([*rows, self.image, self.readouts], layout={"max_width": "740px"})

    def _show(self, frame: Frame) -> None:
        self._canvas.paint(frame.panels)
        self.image.value = self._canvas.jpeg()
        self.readouts.value = _readouts(frame)

    def _redraw(self, _change: object) -> None:
        try:
            self._show(self._explorer.frame([widget.value for widget in self.controls.values()]))
        except Exception as error:
            # ipywidgets sends a callback's error to a log that nobody reads.
            self.readouts.value = _readouts(Frame([], {}, f"This explorer failed: {error!r}"))
            raise

    def _ipython_display_(self) -> None:
        bundle = {
            _WIDGET_MIME: self._box._repr_mimebundle_()[_WIDGET_MIME],
            EXPLORER_MIME: {"name": self._name},
            "image/png": base64.b64encode(self._canvas.png()).decode(),
            "text/plain": self._explorer.description,
        }
        display(bundle, raw=True)


def explore(name: str) -> LiveExplorer:
    """Open one of the course's explorers, such as ``explore("clearance")``."""
    return LiveExplorer(catalogue.find(name), name)
