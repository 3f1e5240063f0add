"""Seeded random systems against a count over all their states, in exact fractions and apart from the product."""

import math
import random
from fractions import Fraction
from itertools import combinations, count, product

import pytest

import relpredict

PROBABILITIES = ("0.5", "0.3", "0.1", "0.02", "1e-3", "1e-9")
MOST_EVENTS = 9


class RandomSystem:
    """`file` is the system file, and `top` says from the set of failed events whether the system has failed."""

    def __init__(self, seed, negations):
        self.random, self.negations = random.Random(seed), negations
        self.names, self.chances, self.items, self.shared = count(1), {}, {}, {}
        for _ in range(self.random.randint(1, 4)):
            name = f"s{next(self.names)}"
            self.items[name], make = self.item(name) if self.random.random() < 0.8 else self.group(1)
            self.shared[name] = make(())
        diagram, make = self.group(3)
        self.top = make(())
        self.file = {"hours": 1, "items": self.items, "system": diagram}

    def item(self, name):
        chance = self.random.choice(PROBABILITIES)

        def make(copy):
            self.chances[name, copy] = Fraction(chance)
            return lambda failed: (name, copy) in failed

        return {"name": name, "unreliability": chance}, make

    def members(self, depth):
        """Each is the entry, and a maker of each of its copies."""
        names = self.random.sample(sorted(self.shared), self.random.randint(0, min(2, len(self.shared))))
        found = [({"use": name}, [lambda _, name=name: self.shared[name]]) for name in names]
        for _ in range(self.random.randint(2 - min(len(found), 2), 2)):
            entry, make = (
                self.group(depth - 1) if depth and self.random.random() < 0.6 else self.item(f"i{next(self.names)}")
            )
            copies = self.random.choice((1, 1, 1, 2, 3))
            found.append(
                ({**entry, "count": copies}, [lambda copy, n=n, make=make: make((*copy, n)) for n in range(copies)])
            )
        return found

    def group(self, depth):
        members = self.members(depth)
        entries, makers = [entry for entry, _ in members], [make for _, each in members for make in each]
        units, fatal = len(makers), self.random.randint(1, len(makers))
        kinds = [
            ({"series": entries}, lambda n: n >= 1),
            ({"parallel": entries}, lambda n: n == units),
            ({"parallel": entries, "need": units - fatal + 1}, lambda n: n >= fatal),
            ({"fails_if": {"atleast": fatal, "of": entries}}, lambda n: n >= fatal),
            ({"fails_if": {"and": entries}}, lambda n: n == units),
        ]
        if self.negations:
            kinds += [({"xor": entries}, lambda n: n % 2 == 1), ({"not": {"or": entries}}, lambda n: n == 0)]
        entry, has_failed = self.random.choice(kinds)

        def make(copy):
            inputs = [one(copy) for one in makers]
            return lambda failed: has_failed(sum(one(failed) for one in inputs))

        return entry, make


def systems(number, negations):
    candidates = (RandomSystem(seed, negations) for seed in count())
    small = (one for one in candidates if len(one.chances) <= MOST_EVENTS)
    return [next(small) for _ in range(number)]


class Enumerated:
    def __init__(self, system):
        self.chances = system.chances
        events = list(self.chances)
        sets = [frozenset(some) for size in range(len(events) + 1) for some in combinations(events, size)]
        self.weights = {
            failed: math.prod(q if event in failed else 1 - q for event, q in self.chances.items()) for failed in sets
        }
        self.failing = {failed for failed in sets if system.top(failed)}
        self.cut_sets = []
        for failed in sets:
            if failed in self.failing and not any(smaller <= failed for smaller in self.cut_sets):
                self.cut_sets.append(failed)

    def probability(self, holds):
        return sum(weight for failed, weight in self.weights.items() if holds(failed))


def near(value, slack=0):
    return pytest.approx(float(value), rel=1e-8, abs=slack + 1e-90)


@pytest.mark.parametrize("system", systems(60, negations=False) + systems(40, negations=True))
def test_a_random_system_agrees_with_all_its_states(system):
    truth, data = Enumerated(system), relpredict.system(system.file).to_dict()
    top = truth.probability(lambda failed: failed in truth.failing)
    assert (data["unreliability"], data["reliability"]) == (near(top), near(1 - top))
    assert data["cut_sets"]["count"] == len(truth.cut_sets)

    expected = sorted((math.prod(truth.chances[event] for event in one) for one in truth.cut_sets), reverse=True)
    listed = [one["probability"] for one in data["cut_sets"]["likeliest"] for _ in range(one["alike"])]
    assert len(listed) >= min(len(expected), 50)
    assert listed == [near(value) for value in expected[: len(listed)]]
    singles = {name for one in truth.cut_sets if len(one) == 1 for name, _ in one}
    assert set(data["single_points_of_failure"]) == singles

    first_copies = {name: (name, copy) for name, copy in reversed(truth.chances)}
    for block in data["blocks"]:
        if top and (event := first_copies.get(block["name"])) and "members" not in block:
            check_importances(block, event, truth, top, data["coherent"])


def check_importances(block, event, truth, top, coherent):
    q1 = truth.probability(lambda failed: failed | {event} in truth.failing)
    q0 = truth.probability(lambda failed: failed - {event} in truth.failing)
    holding = [one for one in truth.cut_sets if event in one]
    occurred = truth.probability(lambda failed: any(one <= failed for one in holding))
    assert block["importance"] == near(q1 - q0)
    assert block["criticality"] == near((top - q0) / top)
    # With NOT, Q1 is a difference, and keeps only the digits of Q0.
    slack = 0 if coherent else float(1e-12 * q0 / top)
    assert block["raw"] == near(q1 / top, slack)
    assert block["diagnostic"] == near(truth.chances[event] * q1 / top, slack)
    assert block["rrw"] == (near(top / q0) if q0 else None)
    if coherent:
        assert block["fussell_vesely"] == near(occurred / top)


@pytest.mark.parametrize("seed", range(10))
def test_a_random_network_agrees_with_all_its_states(seed):
    chooser = random.Random(seed)
    works = {name: chooser.choice((0.5, 0.8, 0.99)) for name in "abcdefg"}
    paths = [chooser.sample(sorted(works), chooser.randint(1, 4)) for _ in range(chooser.randint(2, 6))]
    expected = 0.0
    for states in product((True, False), repeat=len(works)):
        up = dict(zip(works, states, strict=True))
        if any(all(up[name] for name in path) for path in paths):
            expected += math.prod(p if up[name] else 1 - p for name, p in works.items())
    items = {name: {"probability": p} for name, p in works.items()}
    assert relpredict.system({"hours": 1, "items": items, "system": {"paths": paths}}).reliability == near(expected)
