"""The result of `allocate`."""

from dataclasses import dataclass
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block
from relpredict.core.chance import Chance
from relpredict.core.checks import Check
from relpredict.core.files import Source
from relpredict.core.results import HOURS_PER_FIT, JsonDict, envelope, finite
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.prediction.json_result import boards_dict
from relpredict.prediction.result import Prediction
from relpredict.prediction.totals import mtbf_hours

# A prediction that equals its allowance meets it, whatever their rounding.
_SLACK = 1 + 1e-12


def unrated_items(block: Block) -> list[Block]:
    return [inner for inner in block.walk() if inner.planning.unrated]


class Allowance(NamedTuple):
    """What one copy of a block may have, and is predicted to have. `level` is 0 for the system itself.

    `share` is that of all its copies in the weights of its group. `hours` are those that it runs in the mission, if
    there is one. `predicted_fit` is None while nothing in the block has a rate.
    """

    block: Block
    level: int
    fit: float
    predicted_fit: float | None
    hours: float | None
    weight: float | None = None
    share: float = 1.0
    importance: float = 1.0

    @property
    def complete(self) -> bool:
        """Otherwise the prediction is a lower bound."""
        return not unrated_items(self.block) and all(board.total.complete for board in self.block.boards().values())

    @property
    def exceeded(self) -> bool:
        return self.predicted_fit is not None and self.predicted_fit > self.fit * _SLACK

    @property
    def met(self) -> bool | None:
        """None where it is not known, since the prediction is missing or only a lower bound."""
        if self.exceeded:
            return False
        return True if self.predicted_fit is not None and self.complete else None

    @property
    def margin_fit(self) -> float | None:
        return None if self.predicted_fit is None else self.fit - self.predicted_fit

    @property
    def margin(self) -> float | None:
        """The share of the allowance that is left, and below zero what is overspent."""
        return None if self.margin_fit is None or not self.fit else finite(self.margin_fit / self.fit)

    def chance_at(self, fit: float | None) -> Chance | None:
        """The reliability over the block's hours at this rate."""
        return None if fit is None or self.hours is None else Chance.of_hazard(fit * self.hours / HOURS_PER_FIT)

    def to_dict(self) -> JsonDict:
        allowed, predicted = self.chance_at(self.fit), self.chance_at(self.predicted_fit)
        return {
            "name": self.block.name,
            "path": self.block.path,
            "level": self.level,
            "count": self.block.count,
            "weight": self.weight,
            "share": self.share,
            "importance": self.importance,
            "operating_hours": self.hours,
            "allowance_fit": self.fit,
            "allowance_mtbf_hours": finite(mtbf_hours(self.fit)),
            "allowance_reliability": allowed and allowed.works,
            "predicted_fit": self.predicted_fit and finite(self.predicted_fit),
            "predicted_reliability": predicted and predicted.works,
            "margin_fit": self.margin_fit and finite(self.margin_fit),
            "margin": self.margin,
            "met": self.met,
            "complete": self.complete,
        }


@dataclass(frozen=True)
class Allocation:
    """`whole` is the system against its target, and `blocks` are in the file's order.

    One of `min_mtbf` and `min_reliability` is the target.
    """

    name: str
    method: str
    min_mtbf: float | None
    min_reliability: Chance | None
    whole: Allowance
    blocks: tuple[Allowance, ...]
    checks: tuple[Check, ...]
    predictions: tuple[Prediction, ...]
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    sources: tuple[Source, ...]
    title_block: TitleBlock = BLANK

    def __repr__(self) -> str:
        return f"Allocation({self.name!r}, {self.method}, target_fit={self.whole.fit:g})"

    def to_dict(self) -> JsonDict:
        whole = self.whole.to_dict()
        of_whole = ("predicted_fit", "predicted_reliability", "margin_fit", "margin", "met", "complete")
        return {
            **envelope("allocate"),
            "sources": [source.to_dict() for source in self.sources],
            "name": self.name,
            "method": self.method,
            "hours": self.whole.hours,
            "hours_basis": "elapsed",
            "min_mtbf": self.min_mtbf,
            "min_reliability": self.min_reliability and self.min_reliability.works,
            "target_fit": self.whole.fit,
            **{key: whole[key] for key in of_whole},
            "blocks": [block.to_dict() for block in self.blocks],
            "gates": [check.to_dict() for check in self.checks],
            "assumptions": list(self.assumptions),
            "warnings": list(self.warnings),
            **boards_dict(self.predictions),
        }
