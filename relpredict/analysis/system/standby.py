"""Cold standby: a spare does not age until it is needed, so the units' lives add up.

Identical constant-rate units have a closed form. Any others are convolved numerically, to about eight figures.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from relpredict.analysis.system.curves import Array, Curve, fit_curve
from relpredict.analysis.system.lives import DEAD, EARLIEST, LATEST, PERFECT, Chances, Erlang, Exponential, Life
from relpredict.analysis.system.voting import Members

# Tabulated probabilities level off here, which keeps their log odds finite.
_FLOOR = 1e-150
_FIRST_EDGES = np.array([EARLIEST, -20.0, 0.0, 10.0, 20.0, 40.0, LATEST])
# Panels of the convolution, as distances below ln(t/2). Beyond the last, t − s is t to thirteen figures.
_DEPTHS = np.array([0, 0.05, 0.15, 0.3, 0.5, 0.8, 1.2, 1.8, 2.6, 3.8, 5.5, 8, 11, 15, 20, 25, 30])
_GAUSS_NODES, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(8)


@dataclass(frozen=True, eq=False)
class Tabulated:
    """A life as its log odds of failure, ln((1 − R) / R), over ln(hours): smooth, and exact in both tails."""

    log_odds: Curve
    slope: Curve

    def at(self, hours: Array) -> Chances:
        with np.errstate(divide="ignore"):
            return self.at_log(np.log(hours))

    def at_log(self, log_hours: Array) -> Chances:
        odds = np.exp(np.clip(self.log_odds(log_hours), -700, 700))
        return Chances(1 / (1 + odds), odds / (1 + odds))

    def density(self, log_hours: Array) -> Array:
        """dF / d(ln t)."""
        works, fails = self.at_log(log_hours)
        return works * fails * self.slope(log_hours)


@lru_cache(maxsize=2048)
def tabulate(life: Life) -> Tabulated:
    def log_odds(log_hours: Array) -> Array:
        works, fails = life.at(np.exp(log_hours))
        return np.log(fails + _FLOOR) - np.log(works + _FLOOR)

    def tolerance(values: Array) -> Array:
        """Nine figures near even odds, and fewer far out in a tail."""
        nearest = np.maximum(0, np.maximum(values.min(axis=0), -values.max(axis=0)))
        allowed: Array = 1e-9 * np.exp(nearest / 12)
        return allowed

    curve = fit_curve(log_odds, _FIRST_EDGES, tolerance)
    return Tabulated(curve, curve.derivative())


@dataclass(frozen=True)
class Succession:
    """The life A + B, by the convolution F(t) = ∫ F_B(t − s) dF_A(s).

    It ends by t only if A or B is shorter than t/2. Taking each as the short one in turn keeps both integrals away
    from the other's origin, where a density may be infinite.
    """

    first: Life
    second: Life

    def at(self, hours: Array) -> Chances:
        inside = (hours > 0) & np.isfinite(hours)
        works, fails = np.empty_like(hours), np.empty_like(hours)
        works[inside], fails[inside] = self._convolved(hours[inside])
        if not inside.all():
            # At the very start and at the very end, the pair has failed if and only if both have.
            a, b = self.first.at(hours[~inside]), self.second.at(hours[~inside])
            works[~inside], fails[~inside] = a.works + a.fails * b.works, a.fails * b.fails
        return Chances(np.clip(works, 0, 1), np.clip(fails, 0, 1))

    def _convolved(self, hours: Array) -> Chances:
        first, second = tabulate(self.first), tabulate(self.second)
        a, b = first.at(hours / 2), second.at(hours / 2)
        a_short = _with_short(first, second, hours)
        b_short = a_short if first is second else _with_short(second, first, hours)
        # Neither integral covers two long lives, and both cover two short ones.
        works = a_short.works + b_short.works + a.works * b.works
        return Chances(works, a_short.fails + b_short.fails - a.fails * b.fails)


def _with_short(short: Tabulated, other: Tabulated, hours: Array) -> Chances:
    """∫ R_other(t − s) dF_short(s) for s up to t/2, and the same of 1 − R_other, by Gauss panels in ln s."""
    top = np.log(hours / 2)[:, None]
    bottom = top - _DEPTHS[-1]
    # Panels also break wherever either life needed a new polynomial, so no steep wear-out falls inside one.
    own = np.tile(short.log_odds.edges, (len(hours), 1))
    mirrored = np.log(np.maximum(hours[:, None] - np.exp(other.log_odds.edges), _FLOOR))
    edges = np.sort(np.clip(np.hstack([top - _DEPTHS, own, mirrored]), bottom, top), axis=1)
    time, panel = np.nonzero(np.diff(edges, axis=1))
    half = (edges[time, panel + 1] - edges[time, panel]) / 2
    # A row for each Gauss node, and a column for each panel.
    log_s = edges[time, panel] + half * (_GAUSS_NODES[:, None] + 1)
    mass = short.density(log_s) * half * _GAUSS_WEIGHTS[:, None]
    rest = other.at(hours[time] - np.exp(log_s))
    # Below the last panel, the short life counts as over at once.
    at_once, whole = short.at_log(bottom[:, 0]).fails, other.at(hours)
    return Chances(
        np.bincount(time, (mass * rest.works).sum(axis=0), len(hours)) + at_once * whole.works,
        np.bincount(time, (mass * rest.fails).sum(axis=0), len(hours)) + at_once * whole.fails,
    )


def standby(members: Members, need: int = 1) -> Life:
    """The life of a cold standby group. With `need` above 1, its units all have one constant rate."""
    if need > 1:
        return _pooled(members, need)
    if len(members) == 1:
        return _repeated(*members[0])
    # Halving lets a group that differs in one unit reuse the other half's curve.
    middle = len(members) // 2
    return _sum_of(standby(members[:middle]), standby(members[middle:]))


def all_but_each(members: Members, outside: Life = DEAD) -> Iterator[Life]:
    """For each member in turn, the life of all the others and of `outside`, one after another.

    Members of one half share the sum of the other half, so the work grows only with their number.
    """
    if len(members) == 1:
        yield outside
        return
    middle = len(members) // 2
    first, second = members[:middle], members[middle:]
    yield from all_but_each(first, _sum_of(outside, standby(second)))
    yield from all_but_each(second, _sum_of(outside, standby(first)))


def _pooled(members: Members, need: int) -> Life:
    """`need` units run at a time, and the group lasts until its spares are used up and one more fails."""
    running = need - sum(count for life, count in members if life == PERFECT)
    if running <= 0:
        return PERFECT
    spares = sum(count for life, count in members if isinstance(life, Exponential)) - running
    if spares < 0:
        return DEAD
    rate = next(life.rate for life, _ in members if isinstance(life, Exponential))
    return _repeated(Exponential(running * rate), spares + 1)


def _repeated(life: Life, count: int) -> Life:
    """`count` units with the same life, one after another."""
    if count <= 1:
        return life if count else DEAD
    if isinstance(life, Exponential):
        return Erlang(life.rate, count)
    half = _repeated(life, count // 2)
    return _sum_of(_sum_of(half, half), life if count % 2 else DEAD)


def _sum_of(first: Life, second: Life) -> Life:
    if PERFECT in (first, second):
        return PERFECT
    if DEAD in (first, second):
        return second if first == DEAD else first
    if isinstance(first, Exponential) and first == second:
        return Erlang(first.rate, 2)
    return Succession(first, second)
