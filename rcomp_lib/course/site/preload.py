"""Imported once by the process that the book's workers are forked from, to load what is slow."""

import rcomp_lib

from ...fluids import get_fluid
from ...hermetic import warm_up
from ...units import si

for name in dir(rcomp_lib):
    getattr(rcomp_lib, name)
get_fluid("R134a")
si("1 bar")
warm_up()
