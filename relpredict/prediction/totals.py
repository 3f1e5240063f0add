"""A board's rated lines, and their totals."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from relpredict.core.files import Source
from relpredict.core.inputs import Input
from relpredict.core.results import HOURS_PER_FIT, JsonDict
from relpredict.core.tables import Table
from relpredict.prediction.board import Board
from relpredict.prediction.doubts import Doubts
from relpredict.prediction.likely_range import LikelyRange
from relpredict.prediction.line import Group, Line, Status, rejoined
from relpredict.prediction.vita_total import VitaTotal, vita_total
from relpredict.profile.model import Settings
from relpredict.standards.rate import FIT_PER_FPMH
from relpredict.standards.registry import STANDARDS, UsedPhase


class TotalFigures(NamedTuple):
    """`mtbf_hours` is infinite for a rate of zero. An incomplete total is a lower bound on the rate."""

    fit: float
    fpmh: float
    mtbf_hours: float
    hours_basis: str
    parts: int
    complete: bool


class Total(TotalFigures):
    """A prediction's figures with their likely `range`, which is worked out when first read.

    The range is no member of the tuple, so a total unpacks into its six figures.
    """

    doubts: Doubts | None = None

    @cached_property
    def range(self) -> LikelyRange:
        if self.doubts is None:
            return LikelyRange(self.fit, self.fit, not self.complete)
        return self.doubts.likely_range(not self.complete)

    def detached(self) -> "Total":
        """The same with its range worked out, so that keeping it does not keep the board's parts."""
        total = Total(*self)
        total.range = self.range
        return total

    def __getstate__(self) -> JsonDict:
        return {"range": self.range}


class Subtotal(NamedTuple):
    name: str
    parts: int
    fit: float
    share: float


def mtbf_hours(fit: float) -> float:
    return HOURS_PER_FIT / fit if fit > 0 else math.inf


@dataclass(frozen=True, eq=False, repr=False)
class RatedBoard:
    """A board's failure rate, line by line.

    `conditions` are the board-wide inputs, and `phases` the profile as the standard used it. `tables` are those used.
    """

    lines: Sequence[Line]
    hours_basis: str
    conditions: Mapping[str, Input]
    phases: Sequence[UsedPhase]
    rating_warnings: tuple[str, ...]
    tables: tuple[Table, ...]
    board: Board
    settings: Settings

    @property
    def standard(self) -> str:
        return self.settings.std

    @property
    def edition(self) -> str:
        return STANDARDS[self.standard].edition

    @property
    def sources(self) -> tuple[Source, ...]:
        """Every file of the user's that went into the result, the BOM first."""
        return (*self.board.sources, *self.settings.sources)

    @cached_property
    def groups(self) -> list[Group]:
        alike: dict[tuple[int, int], list[Line]] = defaultdict(list)
        for line in self.lines:
            if line.rate:
                alike[id(line.part), id(line.rate)].append(line)
        return [
            Group(lines, sum(map(attrgetter("qty"), lines)), lines[0].part, lines[0].rate)
            for lines in alike.values()
            if lines[0].rate
        ]

    @cached_property
    def unrated(self) -> list[Line]:
        return [line for line in self.lines if line.rate is None]

    @cached_property
    def counts(self) -> dict[Status, int]:
        """The BOM's parts by status. What `--board` adds is no part."""
        counts = dict.fromkeys(Status, 0)
        counts[Status.RATED] = sum(group.qty for group in self.groups if group.lines[0].row is not None)
        for line in self.unrated:
            counts[line.status] += 0 if line.row is None else line.qty
        return counts

    @cached_property
    def total(self) -> Total:
        fit = math.fsum(group.fit for group in self.groups)
        parts = sum(self.counts.values()) - self.counts[Status.NOT_FITTED]
        total = Total(fit, fit / FIT_PER_FPMH, mtbf_hours(fit), self.hours_basis, parts, not self.unmodelled)
        total.doubts = self._doubts
        return total

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Those of reading and rating the board, and then those of the guesses that carry much of its total."""
        return (*self.rating_warnings, *self._doubts.warnings())

    @cached_property
    def _doubts(self) -> Doubts:
        return Doubts(self.groups, self.settings, self.conditions, self.hours_basis)

    @cached_property
    def vita_total(self) -> VitaTotal | None:
        """The total under `--defaults vita51`, where commercial quality factors dominate the handbook's."""
        return vita_total(self.groups, self.settings, self.hours_basis)

    @cached_property
    def unmodelled(self) -> list[Line]:
        return [line for line in self.unrated if line.status is Status.UNMODELLED]

    @cached_property
    def overstressed(self) -> list[Line]:
        rated = [line for group in self.groups if group.rate.overstressed for line in group.lines]
        return rated + [line for line in self.unmodelled if line.overstressed]

    @cached_property
    def ranked(self) -> list[Line]:
        """The rated lines, the largest rate first."""
        return sorted((line for line in self.lines if line.rate), key=lambda line: line.fit, reverse=True)

    @cached_property
    def ranked_rows(self) -> list[Line]:
        """As `ranked`, for a summary: the pieces into which a netlist split a line are one again."""
        if self.board.circuit is None:
            return self.ranked
        pieces: dict[object, list[Line]] = defaultdict(list)
        for line in self.ranked:
            pieces[(line.row, line.type, line.text) if line.row else id(line)].append(line)
        return sorted(map(rejoined, pieces.values()), key=lambda line: line.fit, reverse=True)

    @cached_property
    def families(self) -> list[Subtotal]:
        return self._subtotals((group.lines[0].family, group.lines[0], group.qty) for group in self.groups)

    @cached_property
    def assemblies(self) -> list[Subtotal]:
        """Empty unless the BOM names assemblies."""
        if not any(line.assembly for line in self.lines):
            return []
        return self._subtotals((line.assembly or "(top level)", line, line.qty) for line in self.lines if line.rate)

    def share(self, fit: float) -> float:
        return fit / self.total.fit if self.total.fit else 0.0

    def reliability(self, hours: float) -> float:
        """The probability of no failure in `hours`, counted on the result's own basis."""
        return math.exp(-self.total.fit * hours / HOURS_PER_FIT)

    def _subtotals(self, entries: Iterable[tuple[str, Line, int]]) -> list[Subtotal]:
        fits: dict[str, list[float]] = defaultdict(list)
        parts: dict[str, int] = defaultdict(int)
        for name, line, qty in entries:
            fits[name].append(qty * line.fit_each)
            parts[name] += 0 if line.row is None else qty
        totals = {name: math.fsum(found) for name, found in fits.items()}
        subtotals = [Subtotal(name, parts[name], fit, self.share(fit)) for name, fit in totals.items()]
        return sorted(subtotals, key=lambda subtotal: (-subtotal.fit, subtotal.name))
