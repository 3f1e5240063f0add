"""Seeded groups with a common cause, whose members serve elsewhere too, against a count over all their states."""

import math
import random
from itertools import combinations

import pytest

import relpredict


@pytest.mark.parametrize("seed", range(40))
def test_random_common_causes_agree_with_all_the_states(seed):
    draw = random.Random(seed)
    chances, causes, items, gates, votes = {}, {}, {}, [], []
    for group in "ab":
        q, beta = draw.choice((0.1, 0.01, 1e-6)), draw.choice((0.02, 0.1, 0.5))
        names = [f"{group}{n}" for n in range(draw.randint(2, 3))]
        least = draw.randint(2, len(names))
        items |= {name: {"unreliability": q} for name in names}
        chances |= {group: beta * q} | dict.fromkeys(names, (1 - beta) * q)
        causes |= dict.fromkeys(names, group)
        gates.append({"atleast": least, "of": names, "common_cause": beta})
        votes.append((least, names))
    for _ in range(draw.randint(1, 2)):
        names = draw.sample(sorted(items), 3)
        least = draw.randint(1, 3)
        gates.insert(draw.randint(0, 2), {"atleast": least, "of": names})
        votes.append((least, names))
    fatal = draw.randint(1, len(votes))

    def has_failed(events):
        failed = {name for name in items if name in events or causes[name] in events}
        return sum(len(failed.intersection(names)) >= least for least, names in votes) >= fatal

    states = [frozenset(some) for size in range(len(chances) + 1) for some in combinations(chances, size)]
    failing = [state for state in states if has_failed(state)]
    top = sum(math.prod(q if event in state else 1 - q for event, q in chances.items()) for state in failing)
    minimal = [state for state in failing if not any(has_failed(state - {event}) for event in state)]

    result = relpredict.system({"hours": 1, "items": items, "system": {"atleast": fatal, "of": gates}})
    assert result.unreliability == pytest.approx(top, rel=1e-9, abs=0)
    assert result.cut_sets.count == len(minimal)
    assert len(result.to_dict()["single_points_of_failure"]) == sum(len(one) == 1 for one in minimal)
