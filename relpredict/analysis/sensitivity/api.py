"""The two ranked lists of a sensitivity study."""

from dataclasses import dataclass
from typing import Unpack

from relpredict.analysis.sensitivity.improvements import Improvement, improvements
from relpredict.analysis.sensitivity.uncertainty import Uncertainty, uncertainty
from relpredict.analysis.sensitivity.whatif import WhatIf
from relpredict.core.files import Source
from relpredict.core.results import DISCLAIMER, JsonDict, envelope
from relpredict.core.tables import Table
from relpredict.prediction.board import BomSource
from relpredict.prediction.json_result import basis_dict, total_dict
from relpredict.prediction.line import Line
from relpredict.prediction.options import Options
from relpredict.prediction.predict import predict
from relpredict.prediction.result import Prediction


@dataclass(frozen=True)
class Sensitivity:
    prediction: Prediction
    uncertainty: Uncertainty
    improvements: list[Improvement]
    tables: tuple[Table, ...]

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.prediction.sources

    def to_dict(self) -> JsonDict:
        prediction, found = self.prediction, self.uncertainty
        swing_fields = ("input", "default", "low", "high", "low_fit", "high_fit", "reason")
        return {
            **envelope("sensitivity"),
            **basis_dict(prediction),
            "total": total_dict(prediction),
            "range": {"low_fit": found.low_fit, "high_fit": found.high_fit},
            "assumptions": [
                {**{name: getattr(swing, name) for name in swing_fields}, **_place(swing.lines)}
                for swing in found.swings
            ],
            "assumptions_by_input": [kind._asdict() for kind in found.kinds],
            "not_varied": found.not_varied,
            "changes": [
                {
                    "kind": each.kind,
                    "text": each.text,
                    **_place(each.lines),
                    "edits": dict(each.edits),
                    "gain_fit": each.gain,
                    "new_fit": prediction.total.fit - each.gain,
                    "assumed": each.assumed,
                }
                for each in self.improvements
            ],
            "tables": [table.to_dict() for table in self.tables],
            "warnings": list(prediction.warnings),
            "disclaimer": DISCLAIMER,
        }


def _place(lines: list[Line]) -> JsonDict:
    return {"rows": [line.row for line in lines], "refs": [ref for line in lines for ref in line.refs]}


def sensitivity(bom: BomSource, **options: Unpack[Options]) -> Sensitivity:
    """Rank a board's assumptions by how far they could move its rate, and design changes by what they would gain."""
    prediction = predict(bom, **options)
    board = WhatIf(prediction)
    found, changes = uncertainty(board), improvements(board)
    tables = {table.id: table for table in (*prediction.tables, *board.tables.used())}
    return Sensitivity(prediction, found, changes, tuple(tables[name] for name in sorted(tables)))
