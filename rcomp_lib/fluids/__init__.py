"""Refrigerant properties: the only part of the library that imports CoolProp.

Enthalpy and entropy use the IIR datum: saturated liquid at 0 °C has 200 kJ/kg and 1 kJ/(kg·K).
Water keeps the steam-table datum, and a gas that cannot be liquid at 0 °C keeps CoolProp's.
The datum is applied here as an offset; CoolProp's global reference state is never changed.
"""

from .fluid import Fluid, get_fluid
from .lookup import bubble_point, dew_point, state
from .states import State

__all__ = ["Fluid", "State", "bubble_point", "dew_point", "get_fluid", "state"]
