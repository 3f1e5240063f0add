"""A Markov chain's time to its first failure, and its long run.

Repair may be a billion times as fast as failure. So only positive numbers are added here, and none is subtracted:
a tiny probability keeps its digits.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.lives import LATEST, Chances
from relpredict.core.chance import Chance

# Terms of the series for one short step, in which half a jump is expected at most.
_TERMS = 18
_NEGLIGIBLE = 1e-280


class Chain(NamedTuple):
    """`rates[i, j]` is per hour from state i to state j. `start` has each state's probability at the outset."""

    rates: Array
    start: Array
    up: NDArray[np.bool_]


class LongRun(NamedTuple):
    """The steady state: the shares of time up and down, and the failures per hour of all that time."""

    availability: Chance
    frequency: float

    @classmethod
    def of_item(cls, rate: float, repair_hours: float) -> "LongRun":
        down_per_up = rate * repair_hours
        return cls(Chance(1 / (1 + down_per_up), down_per_up / (1 + down_per_up)), rate / (1 + down_per_up))

    @property
    def mean_up_hours(self) -> float:
        return self.availability.works / self.frequency if self.frequency else math.inf

    @property
    def mean_down_hours(self) -> float:
        return self.availability.fails / self.frequency if self.frequency else math.inf


def long_run(chain: Chain) -> LongRun:
    """The steady state, by Grassmann, Taksar and Heyman's elimination."""
    size = len(chain.start) + 1
    # A one-shot item parts the states into sets with no way between them. Starting afresh, too seldom to show in
    # any figure, joins them and gives each its share.
    rates = np.zeros((size, size))
    rates[1:, 1:] = chain.rates
    rates[0, 1:] = chain.start
    rates[1:, 0] = 1e-60 * chain.rates[chain.rates > 0].min(initial=1.0)
    for last in range(size - 1, 0, -1):
        rates[:last, last] /= rates[last, :last].sum()
        rates[:last, :last] += np.outer(rates[:last, last], rates[last, :last])
    weights = np.ones(size)
    for state in range(1, size):
        weights[state] = weights[:state] @ rates[:state, state]
        weights[: state + 1] /= weights[: state + 1].sum()
    shares, up = weights[1:] / weights[1:].sum(), chain.up
    frequency = shares[up] @ chain.rates[np.ix_(up, ~up)].sum(axis=1)
    return LongRun(Chance(float(shares[up].sum()), float(shares[~up].sum())), float(frequency))


class FirstFailure:
    """The life until a chain first enters a state that is down.

    The chances of moving within one short step are squared again and again, for steps twice as long each time. Once
    the survivors' states have settled, they fail at a constant rate, and no longer step is needed.
    """

    def __init__(self, chain: Chain) -> None:
        up = chain.up
        # All the states that are down become the last one, which is never left.
        rates = np.zeros((up.sum() + 1, up.sum() + 1))
        rates[:-1, :-1] = chain.rates[np.ix_(up, up)]
        rates[:-1, -1] = chain.rates[np.ix_(up, ~up)].sum(axis=1)
        leaving = rates.sum(axis=1)
        self._step = 2.0 ** math.floor(math.log2(0.5 / (leaving.max() or 1.0)))
        # The chain is looked at once in two steps on average, at random times, and moves or stays.
        jump = rates * 2 * self._step + np.diag(1 - leaving * 2 * self._step)
        after_jumps = [np.append(chain.start[up], chain.start[~up].sum())]
        for _ in range(len(jump) + _TERMS):
            after_jumps.append(after_jumps[-1] @ jump)
        self._after_jumps = np.array(after_jumps)
        self._moves = [_one_step(jump)]
        self._last_rate = self._settle(rates[:-1, -1])

    def _settle(self, failing: Array) -> float:
        """Adds longer steps until the survivors have settled or are gone, and returns their failure rate."""
        before, is_mixed = np.zeros_like(failing), np.count_nonzero(self._after_jumps[0, :-1]) > 1
        while True:
            alive = (self._after_jumps[0] @ self._moves[-1])[:-1]
            if alive.sum() < _NEGLIGIBLE:
                return 1 / self._longest_step
            shares = alive / alive.sum()
            rate = float(shares @ failing)
            # Survivors of different starts may differ in rate, which shows only once some of them have failed.
            too_soon = is_mixed and 0 < rate * self._longest_step < 1e-3
            settled = not too_soon and np.allclose(shares, before, rtol=1e-11, atol=_NEGLIGIBLE)
            if settled or self._longest_step > math.exp(LATEST):
                return rate
            before = shares
            doubled = self._moves[-1] @ self._moves[-1]
            doubled[doubled < _NEGLIGIBLE] = 0
            self._moves.append(doubled / doubled.sum(axis=1, keepdims=True))

    @property
    def _longest_step(self) -> float:
        return math.ldexp(self._step, len(self._moves) - 1)

    def at(self, hours: Array) -> Chances:
        early = np.minimum(hours, self._longest_step)
        # All the times past the longest step start from the same states.
        distinct, places = np.unique(early, return_inverse=True)
        steps, rest = np.divmod(distinct, self._step)
        states = _poisson(rest / (2 * self._step), len(self._after_jumps)) @ self._after_jumps
        for move in self._moves:
            steps, odd = np.divmod(steps, 2)
            states[odd > 0] = states[odd > 0] @ move
        states = states[places]
        alive = states[:, :-1].sum(axis=1)
        late = Chances.of_hazard(self._last_rate * (hours - early) if self._last_rate else np.zeros_like(hours))
        return Chances(np.minimum(alive * late.works, 1), np.minimum(states[:, -1] + alive * late.fails, 1))


def _poisson(means: Array, terms: int) -> Array:
    """A row for each mean, with the chances of 0, 1, 2 … events."""
    ratios = np.hstack([np.exp(-means)[:, None], means[:, None] / np.arange(1, terms)])
    return np.cumprod(ratios, axis=1)


def _one_step(jump: Array) -> Array:
    power, moves = np.eye(len(jump)), np.zeros_like(jump)
    for chance in _poisson(np.array([0.5]), _TERMS)[0]:
        moves += chance * power
        power = power @ jump
    return moves
