"""Finds the throttling or the speed at which a compressor just meets a load."""

from typing import Any

import numpy as np

from ...errors import InputError, require
from ...results import describe
from ...units import Real
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Compressor, Performance
from ..solving.held_warnings import held_warnings
from ..solving.sweeps import each_case
from ..solving.zero_search import NoCrossing, first_crossing

_DEEPEST_THROTTLING = 100.0  # K of saturation temperature


def _behind_throttle(op: OperatingPoint, saturation: Real) -> OperatingPoint:
    """What the compressor sees when its inlet is throttled to this saturation temperature."""
    inlet = op.fluid.at_enthalpy(op.fluid.dew_pressure(saturation), op.suction.enthalpy)
    require(
        np.logical_not(inlet.quality < 1 - 1e-6),
        f"Throttling makes this {op.refrigerant} vapour wet. Give it more superheat.",
    )
    superheat = np.maximum(inlet.temperature - saturation, 0.0)
    return OperatingPoint(op.refrigerant, saturation, op.condensing, superheat, op.subcooling)


def throttled_to_load(compressor: Compressor, full: Performance, load: Real) -> Performance:
    """The compressor behind a valve that is closed until the flow is ``load`` of the full flow."""
    op = full.op
    lowest = max(op.evaporating - _DEEPEST_THROTTLING, op.fluid.lowest_temperature)

    def saturation_for(share: float) -> float:
        def excess(saturation: float) -> float:
            flow = compressor.performance(_behind_throttle(op, saturation)).mass_flow
            return float(flow / full.mass_flow - share)

        try:
            return first_crossing(excess, op.evaporating, lowest)
        except NoCrossing as failure:
            if failure.already_past:
                return float(op.evaporating)
            raise InputError(
                f"Suction throttling cannot reach a load of {describe(share, '%', 2)}. "
                + str(failure.refusal or "Raise the load, or choose another method.")
            ) from None

    with held_warnings():  # about trial points, which are no concern of the user's
        saturation = each_case(saturation_for, load)
    return compressor.performance(_behind_throttle(op, saturation))


def speed_for_load(compressor: Any, full: Performance, load: Real) -> Real:
    """The speed that gives this share of the cooling, or the machine's slowest if that is more."""
    fastest, limits = compressor.speed, compressor.speed_range
    slowest = min(limits[0], fastest) if limits else fastest / 50

    def speed_for(share: float) -> float:
        def excess(speed: float) -> float:
            capacity = compressor.performance(full.op, speed=speed).capacity
            return float(capacity / full.capacity - share)

        try:
            return first_crossing(excess, fastest, slowest)
        except NoCrossing as failure:
            if failure.refusal:
                raise InputError(
                    f"Speed control cannot reach a load of {describe(share, '%', 2)}. "
                    f"{failure.refusal}"
                ) from None
            return float(fastest if failure.already_past else slowest)

    with held_warnings():
        return each_case(speed_for, load)
