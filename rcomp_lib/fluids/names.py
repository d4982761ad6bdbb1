"""From a refrigerant's name as people write it to the name that CoolProp knows."""

import difflib
import re
from functools import cache

from ..errors import InputError

_NUMBERS = {
    "Ammonia": "R717",
    "CarbonDioxide": "R744",
    "n-Propane": "R290",
    "IsoButane": "R600a",
    "n-Butane": "R600",
    "Propylene": "R1270",
    "Ethane": "R170",
}


def _plain(name: str) -> str:
    return re.sub(r"[\s_()\-–‑]", "", name.lower().removesuffix(".mix"))


@cache
def _known() -> dict[str, str]:
    import CoolProp.CoolProp as coolprop

    blends = coolprop.get_global_param_string("predefined_mixtures").split(",")
    known = {_plain(blend): blend for blend in sorted(blends) if blend.startswith("R")}
    # A blend that CoolProp also has as one pseudo-pure fluid is faster and steadier in that form.
    for fluid in coolprop.get_global_param_string("FluidsList").split(","):
        for alias in (*coolprop.get_aliases(fluid), fluid):
            known[_plain(alias)] = fluid
    return known | {"r507": "R507A", "r1233zd": "R1233zd(E)", "r1234ze": "R1234ze(E)"}


def _shown(coolprop_name: str) -> str:
    return _NUMBERS.get(coolprop_name, re.sub(r"\.mix$", "", coolprop_name, flags=re.IGNORECASE))


def resolve(name: str) -> tuple[str, str]:
    """The name to show and CoolProp's name.

    >>> resolve("r 717"), resolve("R-513A")
    (('R717', 'Ammonia'), ('R513A', 'R513A.mix'))
    """
    known = _known()
    plain = re.sub(r"^(hcfc|hfc|cfc|hfo|hc)(?=\d)", "r", _plain(name))
    if plain not in known:
        # Air and argon have R numbers too, but whoever mistypes one is not after those.
        start = "R" if re.match(r"r\d", plain) else ""
        alike = [other for other, fluid in known.items() if _shown(fluid).startswith(start)]
        close = difflib.get_close_matches(plain, alike, n=6, cutoff=0.4)
        nearest = list(dict.fromkeys(_shown(known[match]) for match in close))[:4]
        raise InputError(
            f'No refrigerant is called "{name}". '
            + (f"The nearest names are {', '.join(nearest)}." if nearest else 'Try "R134a".')
        )
    return _shown(known[plain]), known[plain]
