"""The result of `spares`."""

from dataclasses import dataclass
from typing import NamedTuple

from relpredict.analysis.spares.demands import Demand
from relpredict.core.chance import Chance
from relpredict.core.files import Source
from relpredict.core.results import JsonDict, envelope
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.prediction.json_result import boards_dict
from relpredict.prediction.result import Prediction


class ItemStock(NamedTuple):
    """The spares of one item. All but `demand` are None for an item without a rate.

    `expected` is the fleet's mean demand, and `shortage` the mean number of demands that find no spare. `spares`
    reaches the confidence for this item alone, and `kit_spares` is its part of the kit that reaches it as a whole.
    """

    demand: Demand
    expected: float | None = None
    spares: int | None = None
    chance: Chance | None = None
    shortage: float | None = None
    kit_spares: int | None = None

    def to_dict(self) -> JsonDict:
        demand = self.demand
        return {
            "name": demand.name,
            "places": list(demand.places),
            "fitted": demand.fitted,
            "fit": demand.fit,
            "turnaround_hours": demand.turnaround,
            "expected_demands": self.expected,
            "stock": self.spares,
            "confidence": self.chance and self.chance.works,
            "expected_backorders": self.shortage,
            "kit_stock": self.kit_spares,
            "complete": demand.complete,
            "remark": demand.remark,
        }


class Kit(NamedTuple):
    """So many spares in all, and the chance that no item runs out."""

    spares: int
    chance: Chance

    def to_dict(self) -> JsonDict:
        return {"stock": self.spares, "confidence": self.chance.works}


@dataclass(frozen=True)
class Spares:
    """`kit` holds each item's own stock, and `full_kit` enough more to reach the confidence as a whole.

    `board` is the stock of whole boards, where the file is a BOM. It is no part of a kit.
    """

    name: str
    units: int
    hours: float
    hours_basis: str
    confidence: Chance
    items: tuple[ItemStock, ...]
    kit: Kit
    full_kit: Kit
    board: ItemStock | None
    predictions: tuple[Prediction, ...]
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    sources: tuple[Source, ...]
    title_block: TitleBlock = BLANK

    def __repr__(self) -> str:
        return f"Spares({self.name!r}, stock={self.kit.spares}, confidence={self.kit.chance})"

    @property
    def complete(self) -> bool:
        return all(prediction.total.complete for prediction in self.predictions)

    def to_dict(self) -> JsonDict:
        return {
            **envelope("spares"),
            "sources": [source.to_dict() for source in self.sources],
            "name": self.name,
            "units": self.units,
            "hours": self.hours,
            "hours_basis": self.hours_basis,
            "confidence": self.confidence.works,
            "complete": self.complete,
            "items": [item.to_dict() for item in self.items],
            "kit": self.kit.to_dict(),
            "full_kit": self.full_kit.to_dict(),
            "board": self.board and self.board.to_dict(),
            "assumptions": list(self.assumptions),
            "warnings": list(self.warnings),
            **boards_dict(self.predictions),
        }
