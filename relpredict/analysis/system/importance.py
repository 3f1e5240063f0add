"""The usual measures of how much an event matters, as in NASA's Fault Tree Handbook (2002), chapter 7."""

import math
from typing import NamedTuple

from relpredict.analysis.system.cut_sets import scaled_from
from relpredict.analysis.system.engine.diagrams import as_cases
from relpredict.analysis.system.engine.families import sums_of_the_rest
from relpredict.analysis.system.engine.modules import CopiesModule, LogicModule, Module, OwnModule, StandbyModule
from relpredict.analysis.system.evaluate import Evaluation
from relpredict.core.results import JsonDict, finite

# Q is the system's unreliability, Q1 and Q0 are the same with the event certain and impossible, and q is its own.
FORMULAS = {
    "importance": "Q1 − Q0",
    "criticality": "(Q − Q0) / Q",
    "fussell_vesely": "P(a minimal cut set that holds the event has occurred) / Q",
    "diagnostic": "q · Q1 / Q",
    "raw": "Q1 / Q",
    "rrw": "Q / Q0",
}


class Measures(NamedTuple):
    """See `FORMULAS`. The ratios are infinite or not a number where their divisor is zero."""

    importance: float
    criticality: float
    fussell_vesely: float
    diagnostic: float
    raw: float
    rrw: float


def measures_dict(measures: Measures | None) -> JsonDict:
    return {name: finite(getattr(measures, name)) if measures else None for name in FORMULAS}


class Importances:
    """The measures `of` each module. Unless `is_exact`, some Fussell-Vesely figures are upper bounds."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self.is_exact = True
        rest = self._rest_of_cut_sets()
        self.of = {module: self._measures(module, rest.get(module, math.nan)) for module in evaluation.effects}

    def _measures(self, module: Module, rest: float) -> Measures:
        importance, gain, if_perfect = self._evaluation.effects[module]
        top, fails = self._evaluation.top.fails, self._evaluation.of[module].fails
        if_failed = min(max(if_perfect + importance, 0.0), 1.0)
        if not top:
            return Measures(min(importance, 1.0), 0.0, 0.0, 0.0, math.inf if if_failed else math.nan, math.nan)
        return Measures(
            importance=min(importance, 1.0),
            criticality=min(gain / top, 1.0),
            fussell_vesely=min(fails * rest / top, 1.0),
            diagnostic=min(fails * if_failed / top, 1.0),
            raw=if_failed / top,
            rrw=top / if_perfect if if_perfect > 0 else math.inf,
        )

    def _rest_of_cut_sets(self) -> dict[Module, float]:
        """For each module, the probability that all the rest of some minimal cut set that holds it has failed."""
        rest = {self._evaluation.structure.top: 1.0}
        waiting = list(rest)
        while waiting:
            module = waiting.pop()
            for below, within in self._rest_within(module):
                if below not in rest:
                    rest[below] = rest[module] * within
                    waiting.append(below)
        return rest

    def _rest_within(self, module: Module) -> list[tuple[Module, float]]:
        if isinstance(module, OwnModule | StandbyModule):
            return [scaled_from(module, self._evaluation)]
        if isinstance(module, CopiesModule) or (isinstance(module, LogicModule) and module.solved.formula.is_one_vote):
            # In a vote, any others that are enough with this input are the rest of a minimal cut set.
            return list(zip(module.inputs, self._if_failed(module), strict=True))
        if isinstance(module, LogicModule):
            return list(zip(module.inputs, self._rest_in_diagram(module), strict=True))
        return []

    def _if_failed(self, module: CopiesModule | LogicModule) -> list[float]:
        return [slope.if_perfect + slope.importance for slope in self._evaluation.slopes(module)]

    def _rest_in_diagram(self, module: LogicModule) -> list[float]:
        inputs, solved = self._evaluation.inputs(module), module.solved
        if solved.holding:
            return [float(one) for one in solved.holding.chances(as_cases(inputs)).fails[:, 0]]
        self.is_exact = False
        bounds = self._if_failed(module) if solved.coherent else [1.0] * len(inputs)
        if solved.cut_sets is None:
            return bounds
        sums = sums_of_the_rest(solved.cut_sets, [one.fails for one in inputs])
        return [min(bound, float(total)) for bound, total in zip(bounds, sums, strict=True)]
