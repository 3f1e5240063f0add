"""A repaired group of like units, of any size: a birth-and-death chain over the number that have failed."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.repair.chains import LongRun
from relpredict.core.chance import Chance


@dataclass(frozen=True)
class AlikeUnits:
    """`need` of the `units` must work. The survivors run on while the group is down, and `cold` spares do not age."""

    units: int
    need: int
    rate: float
    repair_hours: float
    crews: int
    cold: bool = False

    @cached_property
    def _log_failing(self) -> Array:
        """The rate of a further failure, with 0, 1, 2 … units failed."""
        working = np.arange(self.units, 0, -1.0)
        return np.log(self.rate * (np.minimum(working, self.need) if self.cold else working))

    @cached_property
    def _log_shares(self) -> Array:
        """The share of time with 0, 1, 2 … units failed: w(j + 1) = w(j) · failing(j) / repairing(j + 1)."""
        repairing = np.minimum(np.arange(1.0, self.units + 1), self.crews) / self.repair_hours
        weights = np.append(0.0, np.cumsum(self._log_failing - np.log(repairing)))
        weights -= weights.max()
        shares: Array = weights - np.log(np.exp(weights).sum())
        return shares

    def long_run(self) -> LongRun:
        spares = self.units - self.need
        shares = np.exp(self._log_shares)
        up, down = float(shares[: spares + 1].sum()), float(shares[spares + 1 :].sum())
        frequency = math.exp(self._log_shares[spares] + self._log_failing[spares])
        return LongRun(Chance(min(up, 1.0), min(down, 1.0)), frequency)

    def mttf(self) -> float:
        """From all working. The mean time from j failed to j + 1 is (w(0) + … + w(j)) / (w(j) · failing(j))."""
        states = self.units - self.need + 1
        shares = self._log_shares[:states]
        with np.errstate(over="ignore"):
            return float(np.exp(np.logaddexp.accumulate(shares) - shares - self._log_failing[:states]).sum())
