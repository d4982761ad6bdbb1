"""What an inverter adds to a motor's power (lectures 14 and 15)."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.optimize import nnls

from ...errors import require
from ...parameters import Parameters, parameter
from ...units import Input, Real, kinds, positive
from ..arguments import Power, in_si, read_loss


@dataclass(frozen=True, repr=False)
class Inverter(Parameters):
    """A drive that loses a constant power, and a share of what it passes to the motor.

    >>> drive = Inverter("60 W", share="4 %")
    >>> round(drive.efficiency("600 W"), 3), round(drive.efficiency("3 kW"), 3)
    (0.877, 0.943)
    """

    _TITLE = "Inverter"
    constant_loss: Real = parameter("Constant loss", kinds.POWER, or_zero=True)
    share: Real = parameter("Further loss, as a share of the output", read=read_loss)

    @in_si
    def loss(self, output: Power) -> Real:
        """Heat given off, in W, while the motor takes this power."""
        return self.constant_loss + self.share * output

    @in_si
    def efficiency(self, output: Power) -> Real:
        """The motor's power over the power drawn."""
        return 1 / (1 + self.loss(output) / output)

    @classmethod
    def fit(cls, drawn: Input, output: Input) -> Self:
        """The straight line through measured losses, from the power in and the power out."""
        drawn = positive(drawn, kinds.POWER, "drawn")
        output = positive(output, kinds.POWER, "output")
        require(
            np.ndim(output) == 1 and np.shape(drawn) == np.shape(output) and np.ptp(output) > 0,
            "Give drawn and output as lists of the same length, at two or more loads.",
        )
        require(drawn >= output, "An inverter gives out less than it draws. Are the two swapped?")
        return cls(*nnls(np.c_[np.ones_like(output), output], drawn - output)[0].tolist())
