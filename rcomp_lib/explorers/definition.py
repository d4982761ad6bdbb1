"""What an explorer is: controls, and a function from their values to panels and read-outs."""

import dataclasses
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from ..drawing.render import draw
from ..drawing.scene import Panel
from ..drawing.style import Picture
from ..errors import InputError
from ..units import pretty_unit, si

_in_si = cache(si)
_NEGATIVE = re.compile(r"(?<!\w)-(\d[\d.]*)")


def _with_minus_signs(text: str) -> str:
    """Negative numbers as a book prints them, and no sign on one that was rounded to zero.

    >>> _with_minus_signs("R-22 at -7.1 °C, -0.0 %")
    'R-22 at −7.1 °C, 0.0 %'
    """
    return _NEGATIVE.sub(lambda found: f"−{found[1]}" if found[1].strip("0.") else found[1], text)


@dataclass(frozen=True)
class Slider:
    """A number, set in ``unit`` and passed to the explorer's function in SI.

    The reader can choose every ``step``. For the website the function is sampled at both ends,
    the default, and each ``site_step`` or the given ``samples``; the browser blends between those,
    or offers them alone if ``blend`` is false. ``play`` makes it a ``Phase``.
    """

    name: str
    label: str
    low: float
    high: float
    step: float
    default: float
    unit: str = ""
    site_step: float | None = None
    play: bool = False
    samples: tuple[float, ...] = ()
    blend: bool = True
    seconds: float = 6.0

    def _every(self, step: float) -> list[float]:
        count = int((self.high - self.low) / step + 1e-9)
        return [round(self.low + index * step, 10) for index in range(count + 1)]

    def settings(self, on_site: bool = False) -> list[Any]:
        """Every setting, or those that are sampled for the site."""
        if not on_site:
            return self._every(self.step)
        chosen = self.samples or self._every(self.site_step or self.step)
        return sorted({self.low, self.default, self._every(self.step)[-1], *chosen})

    def shown(self, setting: float) -> str:
        decimals = len(f"{self.step:.10f}".rstrip("0").partition(".")[2])
        unit = "°" if self.unit == "deg" else f" {pretty_unit(self.unit)}"
        return _with_minus_signs(f"{setting:.{decimals}f}{unit}".strip())

    def argument(self, setting: float) -> float:
        return _in_si(f"{setting} {self.unit}")


@dataclass(frozen=True)
class Phase(Slider):
    """An animation's clock, which runs from ``low`` to ``high`` in ``seconds`` and starts again.

    It is the first control. The browser blends between its steps at the display's rate.
    """

    play: bool = True


@dataclass(frozen=True)
class Choice:
    """One of a few named options, passed as its name. The first is the default."""

    name: str
    label: str
    options: Sequence[str]

    @property
    def default(self) -> str:
        return self.options[0]

    def settings(self, on_site: bool = False) -> list[Any]:
        return list(self.options)

    def shown(self, setting: str) -> str:
        return setting

    argument = shown


@dataclass(frozen=True)
class Switch:
    """On or off, passed as a bool."""

    name: str
    label: str
    default: bool = False

    def settings(self, on_site: bool = False) -> list[Any]:
        return [False, True]

    def shown(self, setting: bool) -> str:
        return "on" if setting else "off"

    def argument(self, setting: bool) -> bool:
        return setting


Control = Slider | Choice | Switch


@dataclass(frozen=True)
class Frame:
    """What one setting of the controls shows. Keep the read-outs' names the same in all frames."""

    panels: Sequence[Panel]
    readouts: Mapping[str, str]
    #: A warning, shown on the plot, such as "Wet discharge".
    message: str = ""

    def __post_init__(self) -> None:
        readouts = {name: _with_minus_signs(text) for name, text in self.readouts.items()}
        object.__setattr__(self, "readouts", readouts)
        object.__setattr__(self, "message", _with_minus_signs(self.message))


@dataclass(frozen=True)
class Explorer:
    """``function`` takes each control by name and returns a ``Frame`` or raises ``InputError``.

    ``description`` says in words what the picture shows.
    """

    title: str
    description: str
    controls: Sequence[Control]
    function: Callable[..., Frame]

    @property
    def phase(self) -> Slider | None:
        """The control that plays, if this is an animation."""
        return next((c for c in self.controls if isinstance(c, Slider) and c.play), None)

    def defaults(self) -> list[Any]:
        return [control.default for control in self.controls]

    def _call(self, settings: Sequence[Any]) -> Frame:
        pairs = zip(self.controls, settings, strict=True)
        return self.function(**{control.name: control.argument(value) for control, value in pairs})

    @cached_property
    def opening_frame(self) -> Frame:
        return self._call(self.defaults())

    def frame(self, settings: Sequence[Any]) -> Frame:
        """The frame for one setting of each control. A refusal gives empty axes and its message."""
        try:
            return self._call(settings)
        except InputError as refusal:
            return self.empty_frame(str(refusal))

    def empty_frame(self, message: str) -> Frame:
        opening = self.opening_frame
        panels = [dataclasses.replace(p, marks=(), backdrop=(), title="") for p in opening.panels]
        return Frame(panels, dict.fromkeys(opening.readouts, "—"), message)

    def still(self) -> Picture:
        """The opening frame as a picture, for print and for pages without scripts."""
        return draw(self.opening_frame.panels, self.description)
