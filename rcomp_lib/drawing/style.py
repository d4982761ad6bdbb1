"""The house style, and the figure class that carries it and its description."""

import base64
import copy
import io
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import matplotlib as mpl
import numpy as np
from cycler import cycler
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import LinearSegmentedColormap, to_hex, to_rgb
from matplotlib.figure import Figure

# Okabe and Ito's palette, which people with any common colour blindness can tell apart.
BLUE, RED, GREEN, ORANGE, PURPLE, SKY = (
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#E69F00",
    "#CC79A7",
    "#56B4E9",
)
INK, GREY, STEEL, GRID = "#222222", "#6B6B6B", "#C4C8CC", "#E6E6E6"
COLD, HOT = "#CFE6F5", "#F8D9C0"
#: Moving parts are METAL and fixed ones STEEL. PAPER is the background, in either theme.
METAL, PAPER = "#8A939C", "#FFFFFF"
#: In a machine's section: the outline of a part, the oil and the windings.
EDGE, OIL, COPPER = "#4A525A", "#F3DF8E", "#C8793A"
SERIES = (BLUE, RED, GREEN, ORANGE, PURPLE, SKY, INK)
#: Series differ in dash as well as colour, so that they survive printing in grey.
DASHES = ("-", "--", "-.", ":")

WIDTH, PHONE_WIDTH = 7.4, 4.4
#: The widest drawing in inches, and its smallest lettering in points, that a phone shows whole.
NARROW_WIDTH, _NARROW_LETTERING = 5.2, 10.5
_SCREEN_DPI = 96

_SETTINGS: Any = {
    "font.size": 10.5,
    "text.color": INK,
    "axes.edgecolor": GREY,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 11,
    "axes.formatter.useoffset": False,
    "axes.prop_cycle": cycler(color=SERIES),
    "grid.color": GRID,
    "lines.linewidth": 2.0,
    "legend.frameon": False,
    "legend.fontsize": 9.5,
    "figure.facecolor": "white",
}
# Set for the whole kernel, so that a student's own Matplotlib plots match the lecture's.
mpl.rcParams.update(_SETTINGS)

_GAS = LinearSegmentedColormap.from_list("gas", ["#62B2EE", "#B39AE8", "#F28D86", "#EC6A2C"])
# Björn Ottosson's Oklab, in which lightness can be changed without changing the hue.
_RGB_TO_CONES = np.array(
    [[0.412221, 0.536333, 0.051446], [0.211903, 0.6807, 0.107397], [0.088302, 0.281719, 0.629979]]
)
_CONES_TO_LAB = np.array(
    [
        [0.210454, 0.793618, -0.004072],
        [1.977998, -2.428592, 0.450594],
        [0.025904, 0.782772, -0.808676],
    ]
)
_DARK_PAPER = "#14181e"


def gas_colour(share: float) -> str:
    """The colour of gas on its way from suction (0, blue) to discharge (1, red)."""
    return to_hex(_GAS(float(share)))


@lru_cache(maxsize=4096)
def in_the_dark(colour: str) -> str:
    """A colour's counterpart on a dark page: the same hue, with its lightness turned over.

    >>> in_the_dark("white"), in_the_dark(INK)
    ('#14181e', '#eaeaea')
    """
    rgb = np.array(to_rgb(colour))
    if rgb.min() == 1:
        return _DARK_PAPER
    lightness, a, b = _CONES_TO_LAB @ np.cbrt(_RGB_TO_CONES @ rgb**2.2)
    # Strong colours are lifted, or orange and sky blue would turn muddy.
    chroma = np.hypot(a, b)
    turned = np.clip(1.15 - 0.93 * lightness + 0.9 * chroma, 0.2 + 3 * chroma, 0.97)
    linear = np.linalg.solve(_RGB_TO_CONES, np.linalg.solve(_CONES_TO_LAB, [turned, a, b]) ** 3)
    return to_hex(tuple(linear.clip(0, 1) ** (1 / 2.2)))


class Picture(Figure):
    """A Matplotlib figure with a description for readers who cannot see it.

    It lives outside pyplot, and shows once when it is the last line of a cell.
    """

    def __init__(self, alt: str, width: float = WIDTH, height: float = 3.8) -> None:
        super().__init__(figsize=(width, height), layout="constrained")
        FigureCanvasAgg(self)
        self.alt = alt
        #: Makes the same picture arranged for a narrow screen, where there is such an arrangement.
        self.for_phone: Callable[[], Picture] | None = None

    def __repr__(self) -> str:
        return self.alt

    @property
    def screen_width(self) -> int:
        return round(self.get_figwidth() * _SCREEN_DPI)

    def narrowed(self) -> "Picture":
        """A copy of a drawing that fits a phone. Its labels need room to be 40 % larger."""
        narrow = copy.deepcopy(self)
        narrow.set_size_inches(self.get_size_inches() * NARROW_WIDTH / self.get_figwidth())
        for text in narrow.axes[0].texts:
            text.set_fontsize(_NARROW_LETTERING)
        return narrow

    def png(self) -> bytes:
        """The picture at twice screen resolution."""
        buffer = io.BytesIO()
        self.savefig(buffer, format="png", dpi=2 * _SCREEN_DPI)
        return buffer.getvalue()

    def _ipython_display_(self) -> None:
        from IPython.display import display

        bundle = {"image/png": base64.b64encode(self.png()).decode(), "text/plain": self.alt}
        display(bundle, raw=True, metadata={"image/png": {"width": self.screen_width}})
