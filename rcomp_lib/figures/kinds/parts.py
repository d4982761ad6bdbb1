"""The colours of gas in the cut-aways, pale enough for lettering and arrows to lie over them."""

from matplotlib.colors import LinearSegmentedColormap, to_hex

from ...drawing.style import COLD, HOT

_GAS = LinearSegmentedColormap.from_list("gas", [COLD, "#F7EFE4", HOT, "#F0A672"])


def gas(share: float) -> str:
    """The colour of gas that has been through this share of its compression."""
    return to_hex(_GAS(float(share)))


DISCHARGE = gas(1)
