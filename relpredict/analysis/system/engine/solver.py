"""The diagrams of a formula, each made when it is first needed and all within one allowance of time."""

import time
from contextlib import suppress
from functools import cached_property
from typing import Any

from relpredict.analysis.system.engine.diagrams import Diagram
from relpredict.analysis.system.engine.messages import Built, Formula, NodeTable, TooHard
from relpredict.analysis.system.engine.process import LIBRARY
from relpredict.analysis.system.limits import MOST_HOLDING_STEPS, MOST_SECONDS, MOST_SECONDS_FOR_CUT_SETS


class Solver:
    """Serves one system. Equal formulas share their diagrams."""

    def __init__(self) -> None:
        self._seconds_left = float(MOST_SECONDS)
        self._solved: dict[Formula, Solved] = {}
        self.holding_steps_left = MOST_HOLDING_STEPS

    def solve(self, formula: Formula, coherent: bool) -> "Solved":
        """Raises `TooHard`."""
        if formula not in self._solved:
            self._solved[formula] = Solved(self, formula, coherent)
        return self._solved[formula]

    def ask(self, function: str, *arguments: object, most_seconds: float = MOST_SECONDS) -> Any:
        with LIBRARY.turn:
            start = time.monotonic()
            try:
                return LIBRARY.ask(function, arguments, min(most_seconds, self._seconds_left))
            finally:
                self._seconds_left -= time.monotonic() - start


class Solved:
    """`top` is the formula's own diagram. Each of the others is None where it would pass the limits."""

    def __init__(self, solver: Solver, formula: Formula, coherent: bool) -> None:
        self._solver, self.formula, self.coherent = solver, formula, coherent
        self._built: Built = solver.ask("diagram", formula)
        self.top = Diagram(self._built.top, self._built.order)

    @cached_property
    def steps(self) -> Diagram | None:
        """A root for each step."""
        return self._built.steps and Diagram(self._built.steps, self._built.order)

    @cached_property
    def _sets(self) -> NodeTable | None:
        with suppress(TooHard):
            arguments = (self._built.top, self.formula.variables, self.coherent)
            table: NodeTable = self._solver.ask("cut_sets", *arguments, most_seconds=MOST_SECONDS_FOR_CUT_SETS)
            return table
        return None

    @cached_property
    def cut_sets(self) -> Diagram | None:
        return self._sets and Diagram(self._sets, self._built.order)

    @cached_property
    def holding(self) -> Diagram | None:
        """A root for each variable: all the rest of some minimal cut set that holds it has failed."""
        if self._sets is None:
            return None
        work = self.formula.variables * len(self._sets.levels)
        if work > self._solver.holding_steps_left:
            return None
        self._solver.holding_steps_left -= work
        with suppress(TooHard):
            arguments = (self._sets, self.formula.variables)
            table: NodeTable = self._solver.ask("sets_holding", *arguments, most_seconds=MOST_SECONDS_FOR_CUT_SETS)
            by_variable = [root for _, root in sorted(zip(self._built.order, table.roots, strict=True))]
            return Diagram(table._replace(roots=by_variable), self._built.order)
        return None
