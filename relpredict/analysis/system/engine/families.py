"""Counting and searching a family of cut sets in its zero-suppressed diagram, without listing it."""

import heapq
from collections.abc import Iterator, Sequence

import numpy as np

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.engine.diagrams import Diagram
from relpredict.analysis.system.engine.messages import FALSE, TERMINALS, TRUE

# A count stops here, and is then reported as too large to state.
COUNTLESS = 10**300
_LEAST_PROBABILITY = 1e-320


def count_sets(family: Diagram, ways: Sequence[int]) -> int:
    """How many sets there are, if each variable stands for that many `ways`."""
    counts = np.zeros(family.size, dtype=object)
    counts[TRUE] = 1
    for variable, nodes in family.layers:
        found = counts[family.highs[nodes]] * ways[variable] + counts[family.lows[nodes]]
        counts[nodes] = np.minimum(found, np.array(COUNTLESS, dtype=object))
    return int(counts[family.roots[0]])


def likeliest_sets(family: Diagram, probabilities: Sequence[float]) -> Iterator[list[int]]:
    """The sets of variables, the likeliest first."""
    logs = np.log(np.maximum(probabilities, _LEAST_PROBABILITY))
    best = np.full(family.size, -np.inf)
    best[TRUE] = 0
    for variable, nodes in family.layers:
        best[nodes] = np.maximum(logs[variable] + best[family.highs[nodes]], best[family.lows[nodes]])
    # Each entry is a start of a set, with how far its best completion falls short of the best of all.
    root = int(family.roots[0])
    waiting: list[tuple[float, int, tuple[int, ...]]] = [(0.0, root, ())] if root != FALSE else []
    while waiting:
        shortfall, node, chosen = heapq.heappop(waiting)
        while node >= TERMINALS:
            variable, high, low = int(family.variables[node]), int(family.highs[node]), int(family.lows[node])
            advantage = float(logs[variable] + best[high] - best[low])
            if advantage >= 0:
                if low != FALSE:
                    heapq.heappush(waiting, (shortfall + advantage, low, chosen))
                node, chosen = high, (*chosen, variable)
            else:
                heapq.heappush(waiting, (shortfall - advantage, high, (*chosen, variable)))
                node = low
        yield list(chosen)


def sums_of_the_rest(family: Diagram, probabilities: Sequence[float]) -> Array:
    """For each variable, Σ P(the rest of the set) over the sets that hold it."""
    below, above = np.zeros((2, family.size))
    below[TRUE] = above[family.roots[0]] = 1
    sums = np.zeros(len(probabilities))
    with np.errstate(over="ignore", invalid="ignore"):
        for variable, nodes in family.layers:
            below[nodes] = probabilities[variable] * below[family.highs[nodes]] + below[family.lows[nodes]]
        for variable, nodes in reversed(family.layers):
            sums[variable] = above[nodes] @ below[family.highs[nodes]]
            np.add.at(above, family.highs[nodes], above[nodes] * probabilities[variable])
            np.add.at(above, family.lows[nodes], above[nodes])
    return np.nan_to_num(sums, nan=np.inf)
