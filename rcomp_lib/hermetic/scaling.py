"""Rules of similarity for making a larger or faster machine of the same family."""

from ..units import Real
from .design import Design

_LENGTHS = (
    "bore stroke rod_length piston_length journal_diameter journal_length journal_gap "
    "inlet_tube_length neck_length passage_length discharge_tube_length"
)
# A reed as stiff as its port is wide lifts by the same share of the port at the same pressure.
_OPENINGS = (
    "suction_port discharge_port suction_max_lift discharge_max_lift suction_stiffness "
    "discharge_stiffness inlet_tube_diameter neck_diameter passage_diameter discharge_tube_diameter"
)


def scaled_values(design: Design, displacement: Real, supply_frequency: Real) -> dict[str, Real]:
    """The parameters that change with size and speed. The piston gap and all ratios stay.

    Openings keep the gas's velocity, reeds keep their timing in crank angle, conductances go with
    surface area, and the motor's rating goes with the swept flow.
    """
    size, speed = displacement / design.displacement, supply_frequency / design.supply_frequency
    values = design.values()
    factors = (
        dict.fromkeys(_LENGTHS.split(), size ** (1 / 3))
        | dict.fromkeys(_OPENINGS.split(), (size * speed) ** (1 / 2))
        | {name: size for name in values if name.endswith("_volume")}
        | {name: size ** (2 / 3) for name in values if name.endswith("_ua")}
        | {name: speed for name in values if name.endswith("_frequency")}
        | {"motor_rating": size * speed, "inertia": size}
    )
    return {name: values[name] * factor for name, factor in factors.items()}
