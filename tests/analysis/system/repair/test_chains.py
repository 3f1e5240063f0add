"""The chains against closed forms, and against exact fractions."""

import math
from fractions import Fraction

import numpy as np
import pytest

from relpredict.analysis.system.lives import chance_at, mean_life
from relpredict.analysis.system.repair.alike import AlikeUnits
from relpredict.analysis.system.repair.chains import FirstFailure, long_run
from relpredict.analysis.system.repair.states import CrewPool, Plant, Stock, Team, explore
from relpredict.core.chance import CERTAIN


def close(value, rel=1e-9):
    return pytest.approx(value, rel=rel, abs=0)


def plant(units, need, rate, repair, crews, cold=False):
    return Plant(Team((Stock(units, rate, repair, CrewPool(crews)),), need, CERTAIN if cold else None))


def exact(units, need, rate, repair, crews, cold):
    """MTTF and unavailability by the textbook's recurrences, in fractions."""
    failing = [Fraction(rate) * (min(need, units - j) if cold else units - j) for j in range(units)]
    repairing = [min(j, crews) / Fraction(repair) for j in range(units + 1)]
    times, weights = [0], [Fraction(1)]
    for j in range(units):
        times.append((1 + repairing[j] * times[-1]) / failing[j])
        weights.append(weights[-1] * failing[j] / repairing[j + 1])
    fatal = units - need + 1
    return float(sum(times[: fatal + 1])), float(sum(weights[fatal:]) / sum(weights))


@pytest.mark.parametrize("cold", [False, True])
@pytest.mark.parametrize("rate", [1e-9, 1e-4, 3.0])
@pytest.mark.parametrize(("units", "need", "crews"), [(2, 1, 1), (5, 3, 2), (4, 1, 4), (30, 27, 1)])
def test_stiff_chains_keep_their_digits(units, need, crews, rate, cold):
    mttf, down = exact(units, need, rate, 1.0, crews, cold)
    group, alike = plant(units, need, rate, 1.0, crews, cold), AlikeUnits(units, need, rate, 1.0, crews, cold)
    assert mean_life(FirstFailure(explore(group, 100, until_failure=True).chain)) == close(mttf)
    assert alike.mttf() == close(mttf)
    steady = long_run(explore(group, 100, until_failure=False).chain)
    assert steady.availability.fails == close(down)
    assert alike.long_run().availability.fails == close(down)
    assert steady.frequency == close(alike.long_run().frequency)


@pytest.mark.parametrize("hours", [1e-6, 0.3, 7.0, 1e4, 1e17, 1e19])
def test_the_reliability_of_a_stiff_pair_is_that_of_its_two_roots(hours):
    rate, repair = 1e-9, 1.0
    fast = (3 * rate + repair + math.sqrt(rate**2 + 6 * rate * repair + repair**2)) / 2
    slow = 2 * rate**2 / fast
    fails = (-fast * math.expm1(-slow * hours) + slow * math.expm1(-fast * hours)) / (fast - slow)
    life = FirstFailure(explore(plant(2, 1, rate, 1 / repair, 1), 100, until_failure=True).chain)
    assert chance_at(life, hours).fails == close(fails, 1e-8)
    assert life.at(np.array([0, math.inf])).works.tolist() == [1, 0]


def test_states_left_out_count_as_failures():
    pool = CrewPool(1)
    group = Plant(Team(tuple(Stock(1, 1e-3 * n, 2.0 * n, pool) for n in range(1, 6)), 3))
    whole, cut = (explore(group, most, until_failure=False) for most in (400, 150))
    assert whole.whole and not cut.whole
    true, cautious = (long_run(one.chain).availability.fails for one in (whole, cut))
    assert true < cautious < 1.5 * true
