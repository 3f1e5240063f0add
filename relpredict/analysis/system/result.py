"""The result of evaluating a system."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from relpredict.analysis.system.blocks import Block, CommonCause, Kind, members_of
from relpredict.analysis.system.board_ranges import SystemRange, system_range
from relpredict.analysis.system.cut_sets import CutSets, single_points
from relpredict.analysis.system.evaluate import Evaluation
from relpredict.analysis.system.graphs import downwards
from relpredict.analysis.system.importance import FORMULAS, Importances, Measures, measures_dict
from relpredict.analysis.system.largest_parts import ProductPart, largest_parts, rate_of_all_copies, series_rates
from relpredict.analysis.system.lives import Life, chance_at
from relpredict.analysis.system.repair.result import PeriodicTest, WithRepair
from relpredict.core.chance import Chance, Outcome
from relpredict.core.checks import Check
from relpredict.core.files import Source
from relpredict.core.results import DISCLAIMER, HOURS_PER_FIT, JsonDict, envelope, finite
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.prediction.json_result import board_dict
from relpredict.prediction.result import Prediction
from relpredict.prediction.totals import mtbf_hours

CURVE_POINTS = 101


class BlockResult(NamedTuple):
    """One copy of a block. `copies` counts them in the whole system, and `level` is 0 for the system itself.

    `fit` is the series rate of all that the block holds. A group that holds a shared item has no `measures`, since
    it does not fail alone; nor, in a very large fault tree, a `chance`.
    """

    block: Block
    level: int
    copies: int
    chance: Chance | None
    fit: float
    measures: Measures | None
    single_point: bool
    shared: bool
    availability: Chance | None
    share: float  # of the system's series rate, for all its copies

    @property
    def importance(self) -> float | None:
        return self.measures and self.measures.importance

    @property
    def criticality(self) -> float | None:
        return self.measures and self.measures.criticality

    def to_dict(self) -> JsonDict:
        block = self.block
        details: JsonDict = {}
        if block.members:
            details = {"need": block.need, "units": block.units, "members": [one.path for one in block.members]}
            details |= {"crews": block.crews, "switch": block.switch and block.switch.works}
        if block.kind is Kind.WEIBULL:
            details = {"beta": block.beta, "eta_hours": block.eta}
        if block.kind is Kind.LOGNORMAL:
            details = {"median_hours": block.median, "sigma": block.sigma}
        if prediction := block.prediction:
            details = {"bom": board_dict(prediction)}
        if effect := block.effect:
            details["end_effect"] = {
                "names": list(effect.names),
                "judged_fit": effect.judged_fit,
                "share": effect.share,
            }
        return {
            "name": block.name,
            "path": block.path,
            "kind": block.kind.value,
            "level": self.level,
            "count": block.count,
            "copies": self.copies,
            **details,
            "fit": self.fit,
            "mtbf_hours": finite(mtbf_hours(self.fit)),
            "share": self.share,
            "reliability": self.chance and self.chance.works,
            "unreliability": self.chance and self.chance.fails,
            **measures_dict(self.measures),
            "shared": self.shared,
            "single_point_of_failure": self.single_point,
            "mttr_hours": block.mttr,
            "test_interval_hours": block.test_interval,
            **_availability_dict(self.availability),
        }


class CauseResult(NamedTuple):
    """The event of a common cause."""

    cause: CommonCause
    chance: Chance
    measures: Measures | None
    single_point: bool

    def to_dict(self) -> JsonDict:
        return {
            "name": self.cause.name,
            "path": self.cause.path,
            "beta": self.cause.beta,
            "members": [member.name for member in self.cause.members],
            "unreliability": self.chance.fails,
            **measures_dict(self.measures),
            "single_point_of_failure": self.single_point,
        }


class RankedEvent(NamedTuple):
    """An item or a common cause. Of a common cause's member, `fails` is the part that is its own."""

    name: str
    fails: float
    measures: Measures
    single_point: bool


def event_results(
    evaluation: Evaluation, importances: Importances, available: Mapping[Block, Chance]
) -> tuple[list[BlockResult], list[CauseResult]]:
    """Each block once, where the file first has it, and each common cause."""
    structure, root = evaluation.structure, evaluation.structure.root
    copies, exposed = root.copies(), single_points(structure)
    rates = series_rates(root, structure.shared)
    blocks = []
    for block, level in downwards(root, members_of):
        module = structure.of_event.get(block)
        can_fail = not block.members and bool(block.mean_rate or block.chance.fails)
        result = BlockResult(
            block=block,
            level=level,
            copies=copies[block],
            chance=evaluation.chances.get(block),
            fit=rates[block] * HOURS_PER_FIT,
            measures=importances.of.get(module) if module else None,
            single_point=can_fail and module in exposed,
            shared=block in structure.shared,
            availability=available.get(block),
            share=rate_of_all_copies(block, rates[block], copies) / rates[root] if rates[root] else 0.0,
        )
        blocks.append(result)
    causes = [
        CauseResult(event, evaluation.of[module], importances.of.get(module), module in exposed)
        for event, module in structure.of_event.items()
        if isinstance(event, CommonCause)
    ]
    return blocks, causes


@dataclass(frozen=True)
class SystemResult(Outcome):
    """`blocks` are in the file's order, the system itself first.

    `mttf_hours` is infinite where the system may never fail, and not a number where it has no meaning.
    """

    name: str
    description: str
    hours: float
    mttf_hours: float
    blocks: tuple[BlockResult, ...]
    causes: tuple[CauseResult, ...]
    cut_sets: CutSets
    exact_fussell_vesely: bool
    evaluation: Evaluation
    checks: tuple[Check, ...]
    min_reliability: Chance | None
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    sources: tuple[Source, ...]
    with_repair: WithRepair | None = None
    periodic_test: PeriodicTest | None = None
    title_block: TitleBlock = BLANK

    def __repr__(self) -> str:
        return f"SystemResult({self.name!r}, reliability={self.chance}, mttf_hours={self.mttf_hours:g})"

    @property
    def chance(self) -> Chance:
        return self.evaluation.top

    @property
    def life(self) -> Life:
        return self.evaluation.lives.top

    @property
    def series_fit(self) -> float:
        """The logistic rate: every failure of every item, whether or not the system survives it."""
        return self.blocks[0].fit

    @property
    def has_life(self) -> bool:
        """Whether a series rate and R(t) mean anything: something fails with time, and what has failed stays so."""
        return bool(self.series_fit) and not math.isnan(self.mttf_hours)

    @property
    def availability(self) -> Chance | None:
        return self.blocks[0].availability

    @property
    def single_points(self) -> list[BlockResult]:
        return [result for result in self.blocks if result.single_point]

    @property
    def single_point_names(self) -> list[str]:
        """Of items and of common causes."""
        causes = [result.cause.name for result in self.causes if result.single_point]
        return [result.block.name for result in self.single_points] + causes

    @cached_property
    def ranked_events(self) -> list[RankedEvent]:
        """The most critical first."""
        results: dict[Block | CommonCause, BlockResult | CauseResult] = {one.cause: one for one in self.causes}
        results |= {one.block: one for one in self.blocks if not one.block.members}
        modules = self.evaluation.structure.of_event
        events = [
            RankedEvent(event.name, self.evaluation.of[modules[event]].fails, one.measures, one.single_point)
            for event, one in results.items()
            if one.chance and one.measures
        ]
        return sorted(events, key=lambda event: -event.measures.criticality)

    @cached_property
    def predictions(self) -> list[Prediction]:
        return list(self.blocks[0].block.boards().values())

    @cached_property
    def largest_parts(self) -> list[ProductPart]:
        return largest_parts({one.block: one.copies for one in self.blocks})

    @cached_property
    def range(self) -> SystemRange | None:
        """What the likely ranges of the BOMs come to; None where no block is a BOM."""
        weights = ((one.block, one.copies * abs(one.criticality or 0.0)) for one in self.blocks)
        return system_range(self.evaluation.structure, self.hours, weights)

    @property
    def complete(self) -> bool:
        return all(prediction.total.complete for prediction in self.predictions)

    def at(self, hours: float) -> Chance:
        """Reliability and unreliability after any time."""
        return chance_at(self.life, hours)

    def curve(self, until: float) -> list[tuple[float, Chance]]:
        """R(t) at even steps from the start."""
        hours = np.linspace(0, until, CURVE_POINTS)
        works, fails = self.life.at(hours)
        return [(float(t), Chance(float(r), float(f))) for t, r, f in zip(hours, works, fails, strict=True)]

    def to_dict(self) -> JsonDict:
        tables = {table.id: table for prediction in self.predictions for table in prediction.tables}
        return {
            **envelope("system"),
            "sources": [source.to_dict() for source in self.sources],
            "name": self.name,
            "hours": self.hours,
            "hours_basis": "elapsed",
            "report": self.title_block.to_dict(),
            "reliability": self.reliability,
            "unreliability": self.unreliability,
            "reliability_range": self.range and self.range.chances.to_dict(),
            "mttf_hours": finite(self.mttf_hours),
            "series_fit": self.series_fit,
            "series_range": self.range and self.range.series.to_dict(),
            "series_mtbf_hours": mtbf_hours(self.series_fit) if self.series_fit else None,
            **_availability_dict(self.availability),
            "with_repair": self.with_repair and self.with_repair.to_dict(),
            "periodic_test": self.periodic_test and self.periodic_test.to_dict(),
            "complete": self.complete,
            "single_points_of_failure": self.single_point_names,
            "coherent": self.evaluation.structure.is_coherent,
            "cut_sets": self.cut_sets.to_dict(),
            "importance_formulas": dict(FORMULAS),
            "fussell_vesely_exact": self.exact_fussell_vesely,
            "blocks": [result.to_dict() for result in self.blocks],
            "largest_parts": [part.to_dict() for part in self.largest_parts],
            "common_causes": [result.to_dict() for result in self.causes],
            "curve": [
                {"hours": hours, "reliability": chance.works, "unreliability": chance.fails}
                for hours, chance in self.curve(self.hours)[::5]
            ],
            "gates": [check.to_dict() for check in self.checks],
            "assumptions": list(self.assumptions),
            "warnings": list(self.warnings),
            "tables": [tables[name].to_dict() for name in sorted(tables)],
            "disclaimer": DISCLAIMER,
        }


def _availability_dict(availability: Chance | None) -> dict[str, float | None]:
    up, down = availability or (None, None)
    return {"availability": up, "unavailability": down}
