"""Seeded random systems against their full Markov chain, and others against a simulation. Neither shares any code."""

import heapq
import random

import numpy as np
import pytest
from scipy.linalg import expm

from relpredict import system
from relpredict.analysis.system.repair import teams

HOURS = 300


def random_system(seed):
    """Up to five named items, which several groups may use. Some systems have too few crews."""
    chooser = random.Random(seed)
    names = "abcde"[: chooser.randint(3, 5)]
    items = {name: {"mtbf": chooser.uniform(300, 3000), "mttr": chooser.choice([2, 5, 20])} for name in names}
    first, second = (chooser.sample(names, chooser.randint(1, 3)) for _ in range(2))
    rest = [name for name in names if name not in first + second]
    inner = [
        {"need": chooser.randint(1, len(some)), "parallel": [{"use": n} for n in some]} for some in (first, second)
    ]
    top = {"need": chooser.randint(1, 2), "parallel": inner + [{"use": name} for name in rest]}
    return items, top | ({"crews": chooser.randint(1, 2)} if seed % 2 else {})


def works(block, failed):
    if "use" in block:
        return block["use"] not in failed
    return sum(works(one, failed) for one in block["parallel"]) >= block["need"]


def full_chain(items, top):
    """A state lists the failed items in the order of their failure."""
    states = [()]
    for state in states:
        states += [(*state, name) for name in items if name not in state]
    place = {state: number for number, state in enumerate(states)}
    rates = np.zeros((len(states), len(states)))
    for state in states:
        for name, item in items.items():
            if name not in state:
                rates[place[state], place[(*state, name)]] = 1 / item["mtbf"]
            elif state.index(name) < top.get("crews", 9):
                rates[place[state], place[tuple(one for one in state if one != name)]] = 1 / item["mttr"]
    up = np.array([works(top, state) for state in states])
    generator = rates - np.diag(rates.sum(axis=1))
    shares = np.linalg.solve(np.vstack([np.ones(len(states)), generator.T[1:]]), np.eye(len(states))[0])
    alive = generator[np.ix_(up, up)]
    return {
        "mttf_hours": np.linalg.solve(-alive, np.ones(up.sum()))[0],
        "unreliability": expm(generator * up[:, None] * HOURS)[0, ~up].sum(),
        "unavailability": shares[~up].sum(),
        "failures_per_hour": shares[up] @ rates[np.ix_(up, ~up)].sum(axis=1),
    }


def found_for(items, top):
    return system({"hours": HOURS, "items": items, "system": top}).to_dict()["with_repair"]


@pytest.mark.parametrize("seed", range(24))
def test_small_systems_are_exact(seed):
    items, top = random_system(seed)
    found, expected = found_for(items, top), full_chain(items, top)
    assert found["exact"]
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-5, abs=0)


@pytest.mark.parametrize(("limit", "value"), [("MOST_STATES", 8), ("MOST_PIECES", 0)])
@pytest.mark.parametrize("seed", range(24))
def test_systems_too_large_for_a_chain_are_cautious(seed, limit, value, monkeypatch):
    monkeypatch.setattr(teams, limit, value)
    items, top = random_system(seed)
    found, expected = found_for(items, top), full_chain(items, top)
    assert found["mttf_hours"] <= expected["mttf_hours"] * (1 + 1e-6)
    assert all(found[key] >= expected[key] * (1 - 1e-6) for key in ("unreliability", "unavailability"))
    if "crews" not in top:
        assert found["mttf_hours"] > 0.85 * expected["mttf_hours"]
        assert found["failures_per_hour"] == pytest.approx(expected["failures_per_hour"], rel=1e-5)


def test_long_lanes_with_one_crew_stay_close():
    """While one lane is repaired the other may fail, so for λ ≪ μ the MTTF is μ / 2Λ², and U = 2(Λ/μ)²."""
    lane = {"series": [{"fit": 100 * number} for number in range(1, 61)], "count": 2}
    found = system({"hours": 8760, "mttr": 4, "system": {"parallel": [lane], "crews": 1}}).to_dict()["with_repair"]
    assert found["mttf_hours"] == pytest.approx(1 / (8 * 183e-6**2), rel=0.005)
    assert found["unavailability"] == pytest.approx(2 * (4 * 183e-6) ** 2, rel=0.005)
    assert not found["exact"]


def standby_life(chooser, means, repairs, switch):
    """One crew. A repaired unit becomes a spare, and the first spare in the list is taken."""
    now, running, queue, done = 0.0, 0, [], 0.0
    while True:
        now += chooser.expovariate(1 / means[running])
        while queue and done < now:
            queue.pop(0)
            done += chooser.expovariate(1 / repairs[queue[0]]) if queue else 0
        if not queue:
            done = now + chooser.expovariate(1 / repairs[running])
        queue.append(running)
        spares = [unit for unit in range(len(means)) if unit not in queue]
        if not spares or chooser.random() > switch:
            return now
        running = spares[0]


def test_unlike_cold_spares_with_a_switch():
    chooser, means, repairs = random.Random(18), [100, 40, 60], [30, 10, 50]
    lives = np.array([standby_life(chooser, means, repairs, 0.9) for _ in range(20_000)])
    units = [{"mtbf": mean, "mttr": repair} for mean, repair in zip(means, repairs, strict=True)]
    found = system({"hours": HOURS, "system": {"standby": units, "switch": 0.9, "crews": 1}}).with_repair
    assert found.mttf_hours == pytest.approx(lives.mean(), rel=0.025)
    assert found.reliability == pytest.approx((lives > HOURS).mean(), abs=0.013)


def pair_life(chooser, draw):
    events, failed = sorted((draw(chooser), False) for _ in range(2)), 0
    while True:
        now, is_repair = heapq.heappop(events)
        failed += -1 if is_repair else 1
        if failed == 2:
            return now
        heapq.heappush(events, (now + (draw(chooser) if is_repair else chooser.expovariate(1 / 10)), not is_repair))


@pytest.mark.parametrize(
    ("life", "draw"),
    [
        ({"weibull": {"beta": 3, "eta": 200}}, lambda chooser: chooser.weibullvariate(200, 3)),
        ({"weibull": {"beta": 0.6, "eta": 200}}, lambda chooser: chooser.weibullvariate(200, 0.6)),
        ({"lognormal": {"mu": 5, "sigma": 1}}, lambda chooser: chooser.lognormvariate(5, 1)),
    ],
)
def test_a_repaired_pair_that_wears_is_cautious(life, draw):
    chooser = random.Random(18)
    lives = np.array([pair_life(chooser, draw) for _ in range(3000)])
    result = system({"hours": HOURS, "system": {**life, "count": 2, "need": 1, "mttr": 10}})
    assert result.reliability <= result.with_repair.reliability < (lives > HOURS).mean()
    assert result.mttf_hours < result.with_repair.mttf_hours < lives.mean()
