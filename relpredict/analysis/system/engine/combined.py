"""Lives that are made of other lives."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.engine.diagrams import Diagram
from relpredict.analysis.system.lives import DEAD, PERFECT, Chances, Exponential, Fixed, Life, chance_at


@dataclass(frozen=True)
class Combined:
    """A decision diagram, with an independent life for each of its variables."""

    diagram: Diagram
    inputs: tuple[Life, ...]

    def at(self, hours: Array) -> Chances:
        distinct = {id(life): life for life in self.inputs}
        found = {key: life.at(hours) for key, life in distinct.items()}
        sides = np.array([found[id(life)] for life in self.inputs]).reshape(len(self.inputs), 2, len(hours))
        works, fails = self.diagram.chances(Chances(sides[:, 0], sides[:, 1]))
        return Chances(works[0], fails[0])


@dataclass(frozen=True)
class Pivoted:
    """R = r·R1 + (1 − r)·R0, where the rest has one life while the `pivot` works, and another after."""

    pivot: Life
    while_working: Life
    once_failed: Life

    def at(self, hours: Array) -> Chances:
        pivot, first, second = (life.at(hours) for life in (self.pivot, self.while_working, self.once_failed))
        works = pivot.works * first.works + pivot.fails * second.works
        return Chances(works, pivot.works * first.fails + pivot.fails * second.fails)


@dataclass(frozen=True)
class ShareOf:
    """A share of the largest probability of failure among the `lives`, or `of_rate`, of their largest hazard."""

    lives: tuple[Life, ...]
    share: float
    of_rate: bool

    def at(self, hours: Array) -> Chances:
        each = [life.at(hours) for life in self.lives]
        worst = Chances(np.min([one.works for one in each], axis=0), np.max([one.fails for one in each], axis=0))
        if self.of_rate:
            return Chances.of_hazard(self.share * worst.hazard)
        return Chances(1 - self.share + self.share * worst.works, self.share * worst.fails)


def combined(diagram: Diagram, inputs: Sequence[Life]) -> Life:
    return _fixed_if_all_are(Combined(diagram, tuple(inputs)), inputs)


def combined_vote(diagram: Diagram, inputs: Sequence[Life], fatal: int) -> Life:
    """The life of a vote in its simplest form, which keeps closed forms in reach of a standby group around it."""
    failing = [life for life in inputs if life != PERFECT]
    if len(failing) < fatal:
        return PERFECT
    if failing.count(DEAD) >= fatal:
        return DEAD
    if len(failing) == 1:
        return failing[0]
    rates = [life.rate for life in failing if isinstance(life, Exponential)]
    if fatal == 1 and len(rates) == len(failing):
        return Exponential(math.fsum(rates))
    return combined(diagram, inputs)


def share_of(lives: Sequence[Life], share: float, of_rate: bool) -> Life:
    distinct = tuple(dict.fromkeys(lives))
    if share and of_rate and len(distinct) == 1 and isinstance(distinct[0], Exponential):
        return Exponential(share * distinct[0].rate)
    return _fixed_if_all_are(ShareOf(distinct, share, of_rate), distinct) if share else PERFECT


def _fixed_if_all_are(life: Life, inputs: Sequence[Life]) -> Life:
    return Fixed(chance_at(life, 0.0)) if all(isinstance(one, Fixed) for one in inputs) else life
