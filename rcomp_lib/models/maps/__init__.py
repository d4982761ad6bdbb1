"""Compressor maps (lecture 06): reading, fitting, correcting and saving them."""

from .calibration import Calibration, calibrate
from .compressor_map import CompressorMap
from .envelope import Envelope, EnvelopeWarning
from .examples import example_map, printed_scroll_efficiency, scroll_efficiencies
from .fitting import fit_map
from .polynomial import fit_polynomial, rms
from .reading.reader import read_map

__all__ = [
    "Calibration",
    "CompressorMap",
    "Envelope",
    "EnvelopeWarning",
    "calibrate",
    "example_map",
    "fit_map",
    "fit_polynomial",
    "printed_scroll_efficiency",
    "read_map",
    "rms",
    "scroll_efficiencies",
]
