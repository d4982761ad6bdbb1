"""What a plant costs to run, and what a yearly saving is worth today (lecture 10)."""

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel

from ...errors import InputError, require
from ...results import Result, shown
from ...units import Input, Kind, Real, kinds, magnitude_and_unit, positive, to_si
from ..solving.sweeps import plain, require_matching

_MONEY = Kind("sum of money", "USD", "USD", "USD", "5000 USD")
_ELECTRICITY = Kind("electrical energy", "J", "kWh", "kWh", "3000 kWh")
_ENERGY_PRICE = Kind("price of energy", "USD/J", "USD/kWh", "USD/kWh", "0.1 USD/kWh", (-1, 1e-5))
_DEMAND_PRICE = Kind("price of power", "USD/W", "USD/kW", "USD/kW", "120 USD/kW", (-1, 2))
_HOURS_IN_LEAP_YEAR = 8784


def annual_cost(
    power: Input,
    hours: Input,
    energy_price: Input,
    demand_price: Input = 0.0,
    peak_power: Input = None,
) -> "AnnualCost":
    """A year's bill: c_E Σ W t for energy, and c_P W_peak for demand.

    ``power`` and ``hours`` are single values, or lists with one item for each band of weather.
    ``demand_price`` is charged once a year on ``peak_power``, by default the largest ``power``.
    The result has ``energy`` in J, and ``energy_cost``, ``demand_cost`` and ``total`` in USD.
    The tariff is that of problem 6.4 of *Compressors and Expansion Devices*:

    >>> bill = annual_cost("40 kW", "3000 h", "0.10 USD/kWh", "120 USD/kW", peak_power="50 kW")
    >>> round(bill.energy_cost), round(bill.demand_cost)
    (12000, 6000)
    """
    power, time, peak = _read_year(power, hours, peak_power)
    energy_price = positive(energy_price, _ENERGY_PRICE, "energy_price", or_zero=True)
    demand_price = positive(demand_price, _DEMAND_PRICE, "demand_price", or_zero=True)
    require_matching(energy_price, demand_price, peak)

    energy = plain(np.sum(power * time))
    energy_cost, demand_cost = energy * energy_price, peak * demand_price
    return AnnualCost(energy, peak, energy_cost, demand_cost, energy_cost + demand_cost)


def present_worth(yearly: Input, rate: Input, years: Input) -> Real:
    """Today's value in USD of a sum that comes at the end of each year: S (1 - (1 + i)^-Y) / i.

    ``rate`` is the discount rate i, as 0.08 or "8 %". At a rate of zero the value is S Y.
    This is the sum of the geometric series derived in lecture 10.

    >>> round(present_worth("1000 USD", "8 %", years=15))
    8559
    """
    amount = to_si(yearly, _MONEY, "yearly")
    rate = to_si(rate, kinds.NUMBER, "rate")
    require((rate > -1) & (rate < 1), 'rate is a fraction below 1. For 8 % write 0.08 or "8 %".')
    years = positive(years, Kind("plain number of years", "", "", "", "15"), "years")
    require_matching(amount, rate, years)

    growth = np.log1p(rate)
    # exprel(x) = (e^x - 1)/x stays exact through a rate of zero, where the usual form is 0/0.
    return plain(amount * years * exprel(-years * growth) / exprel(growth))


@dataclass(frozen=True, repr=False)
class AnnualCost(Result):
    """One year's electricity bill."""

    _TITLE = "A year's electricity"
    energy: Real = shown("Energy used", _ELECTRICITY)
    peak_power: Real = shown("Peak power", kinds.POWER)
    energy_cost: Real = shown("Energy charge", _MONEY)
    demand_cost: Real = shown("Demand charge", _MONEY)
    total: Real = shown("Total", _MONEY)


def _read_year(power: Input, hours: Input, peak_power: Input) -> tuple[Real, Real, Real]:
    """Each band's power and time, and the peak, in SI."""
    running = positive(power, kinds.POWER, "power", or_zero=True)
    time = positive(hours, kinds.TIME, "hours", or_zero=True)
    require(
        np.shape(running) == np.shape(time) and np.ndim(time) <= 1 and np.size(time) > 0,
        "Give one running time in hours for each power.",
    )
    total_time = np.sum(time)
    if 0 < total_time <= _HOURS_IN_LEAP_YEAR and not magnitude_and_unit(hours, "hours")[1]:
        raise InputError('hours has no unit, so it would be taken in seconds. Write "3000 h".')
    require(total_time <= 3600 * _HOURS_IN_LEAP_YEAR, "hours adds up to more than a year's 8760.")
    largest = plain(np.max(running))
    peak = largest if peak_power is None else positive(peak_power, kinds.POWER, "peak_power")
    require(peak >= largest * (1 - 1e-9), "peak_power is below the running power. Raise it.")
    return running, time, peak
