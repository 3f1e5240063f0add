"""Sums over a decision diagram, a whole level at a time."""

from collections.abc import Sequence
from decimal import Decimal, localcontext
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.engine.messages import FALSE, TERMINALS, TRUE, NodeTable
from relpredict.analysis.system.lives import Chances
from relpredict.core.chance import Chance

# Values held at once, which bounds the memory.
_MOST_VALUES = 4_000_000
# A difference this small beside its terms has lost too many digits, and is worked out again.
_CANCELLED = 1e-6
_LONG_DIGITS, _MOST_NODES_IN_LONG_DIGITS = 100, 200_000


class Slope(NamedTuple):
    """How a function depends on an input: Birnbaum's Q1 − Q0, and Q0, its probability if the input never failed."""

    importance: float
    if_perfect: float


class Diagram:
    """Nodes numbered from the bottom up. `layers` are each variable, with the nodes that test it."""

    def __init__(self, table: NodeTable, order: Sequence[int]) -> None:
        levels = np.asarray(table.levels)
        bottom_up = np.argsort(-levels, kind="stable")
        self.size = TERMINALS + len(levels)
        numbers = np.arange(self.size)
        numbers[TERMINALS + bottom_up] = np.arange(TERMINALS, self.size)
        terminals = [FALSE, TRUE]
        self.highs = np.append(terminals, numbers[np.asarray(table.highs)[bottom_up]])
        self.lows = np.append(terminals, numbers[np.asarray(table.lows)[bottom_up]])
        self.variables = np.append([-1, -1], np.asarray(order, dtype=int)[levels[bottom_up]])
        self.roots = numbers[table.roots]
        starts = np.flatnonzero(np.diff(self.variables)) + 1
        self.layers = [(int(self.variables[a]), slice(a, b)) for a, b in pairwise([*starts, self.size])]

    def chances(self, inputs: Chances) -> Chances:
        """`inputs` have a row for each variable, and the result a row for each root. Columns are separate cases."""
        cases = inputs.works.shape[1]
        at_once = max(1, _MOST_VALUES // self.size)
        works, fails = np.empty((2, len(self.roots), cases))
        for start in range(0, cases, at_once):
            some = slice(start, start + at_once)
            values = self._node_chances(inputs.works[:, some], inputs.fails[:, some])[self.roots]
            works[:, some], fails[:, some] = values[:, 0], values[:, 1]
        return Chances(np.minimum(works, 1), np.minimum(fails, 1))

    def _node_chances(self, works: NDArray[Any], fails: NDArray[Any]) -> NDArray[Any]:
        """P(F) = q·P(F1) + (1 − q)·P(F0), for "works" and for "fails" apart, so that nothing is subtracted."""
        values = np.zeros((self.size, 2, works.shape[1]), dtype=works.dtype)
        values[FALSE, 0] = values[TRUE, 1] = 1
        for variable, nodes in self.layers:
            values[nodes] = fails[variable] * values[self.highs[nodes]] + works[variable] * values[self.lows[nodes]]
        return values

    def slopes(self, inputs: Sequence[Chance]) -> list[Slope]:
        works, fails = np.array(inputs, dtype=float).reshape(-1, 2).T
        top, importances, magnitudes = self._importances(works, fails)
        if (abs(importances) < _CANCELLED * magnitudes).any() and self.size <= _MOST_NODES_IN_LONG_DIGITS:
            importances = self._importances_in_long_digits(inputs)
        if_perfect = top - fails * importances
        close = np.flatnonzero(if_perfect < _CANCELLED * top)
        at_once = max(1, _MOST_VALUES // max(1, len(inputs)))
        for start in range(0, len(close), at_once):
            some = close[start : start + at_once]
            if_perfect[some] = self._with_each_perfect(works, fails, some)
        return [Slope(float(one), float(other)) for one, other in zip(importances, if_perfect, strict=True)]

    def _importances(self, works: NDArray[Any], fails: NDArray[Any]) -> tuple[Any, NDArray[Any], NDArray[Any]]:
        """The top probability, each variable's Birnbaum importance, and the size of the terms that made it.

        The importance sums, over the variable's nodes, the chance of reaching the node times P(F1) − P(F0).
        """
        values = self._node_chances(works[:, None], fails[:, None])[:, :, 0]
        reached = np.zeros(self.size, dtype=works.dtype)
        reached[self.roots[0]] = 1
        importances, magnitudes = np.zeros_like(works), np.zeros_like(works)
        for variable, nodes in reversed(self.layers):
            high, low = values[self.highs[nodes]], values[self.lows[nodes]]
            # The difference is taken on the side that holds the digits.
            unlikely = low[:, 1] < low[:, 0]
            larger, smaller = np.where(unlikely, high[:, 1], low[:, 0]), np.where(unlikely, low[:, 1], high[:, 0])
            importances[variable] = (reached[nodes] * (larger - smaller)).sum()
            magnitudes[variable] = (reached[nodes] * larger).sum()
            np.add.at(reached, self.highs[nodes], reached[nodes] * fails[variable])
            np.add.at(reached, self.lows[nodes], reached[nodes] * works[variable])
        return values[self.roots[0], 1], importances, magnitudes

    def _importances_in_long_digits(self, inputs: Sequence[Chance]) -> Array:
        with localcontext(prec=_LONG_DIGITS):
            fails = np.array([Decimal(q) if q < p else 1 - Decimal(p) for p, q in inputs])
            return self._importances(1 - fails, fails)[1].astype(float)

    def _with_each_perfect(self, works: Array, fails: Array, variables: NDArray[np.intp]) -> Array:
        cases = Chances(*(np.repeat(side[:, None], len(variables), axis=1) for side in (works, fails)))
        columns = np.arange(len(variables))
        cases.works[variables, columns], cases.fails[variables, columns] = 1, 0
        top: Array = self.chances(cases).fails[0]
        return top

    def single_points(self) -> set[int]:
        """The variables whose failure alone makes the function true."""
        with_rest_working = np.arange(self.size)
        for _, nodes in self.layers:
            with_rest_working[nodes] = with_rest_working[self.lows[nodes]]
        found = set()
        node = self.roots[0]
        while node >= TERMINALS and with_rest_working[node] == FALSE:
            if with_rest_working[self.highs[node]] == TRUE:
                found.add(int(self.variables[node]))
            node = self.lows[node]
        return found


def as_cases(inputs: Sequence[Chance]) -> Chances:
    """One case, with a row for each input."""
    sides = np.array(inputs, dtype=float).reshape(-1, 2)
    return Chances(sides[:, :1], sides[:, 1:])
