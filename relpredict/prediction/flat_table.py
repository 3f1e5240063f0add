"""A prediction as one table with a row per line, for CSV and DataFrames."""

from collections.abc import Iterable, Iterator

from relpredict.prediction.line import Line
from relpredict.prediction.totals import RatedBoard

Cell = str | float | None

FIXED_COLUMNS = (
    "row", "refs", "qty", "status", "family", "type", "fit_each", "fit", "value", "description", "package", "mpn",
    "assembly", "confidence", "section", "remark", "warnings", "pinned", "mtbf_hours",
)  # fmt: skip


class FlatTable:
    """The fixed columns, then a column for each factor in use, then each input in use beside its origin."""

    def __init__(self, prediction: RatedBoard) -> None:
        factors: set[str] = set()
        inputs: set[str] = set()
        for group in prediction.groups:
            factors.update(group.rate.factors)
            inputs.update(group.part.inputs, group.rate.inputs)
        for line in prediction.unrated:
            inputs.update(line.part.inputs)

        self.columns = list(FIXED_COLUMNS)
        self._factor_at: dict[str, int] = {}
        self._input_at: dict[str, int] = {}
        for name in sorted(factors, key=lambda name: (name.lower(), name)):
            self._factor_at[name] = len(self.columns)
            self.columns.append(f"{name}_factor" if name in inputs else name)
        for name in sorted(inputs):
            self._input_at[name] = len(self.columns)
            self.columns += [name, f"{name}_origin"]

    def rows(self, lines: Iterable[Line]) -> Iterator[list[Cell]]:
        return map(self.row, lines)

    def row(self, line: Line) -> list[Cell]:
        """A cell for each column; None where the line lacks that factor or input."""
        cells = list(_fixed_cells(line).values())
        cells += [None] * (len(self.columns) - len(cells))
        if line.rate:
            for name, factor in line.rate.factors.items():
                cells[self._factor_at[name]] = factor.value
        for name, given in line.inputs.items():
            place = self._input_at[name]
            cells[place] = _yes_or_no(given.value) if isinstance(given.value, bool) else given.value
            cells[place + 1] = str(given.origin)
        return cells


def _fixed_cells(line: Line) -> dict[str, Cell]:
    """In the order of FIXED_COLUMNS."""
    part, rate = line.part, line.rate
    pinned = [name for name, factor in rate.factors.items() if factor.pinned] if rate and part.pinned else []
    return {
        "row": line.row,
        "refs": " ".join(line.refs),
        "qty": line.qty,
        "status": str(line.status),
        "family": line.family,
        "type": line.type,
        "fit_each": line.fit_each,
        "fit": line.fit,
        "value": part.value,
        "description": part.description,
        "package": part.package.name if part.package else "",
        "mpn": part.mpn,
        "assembly": line.assembly,
        "confidence": str(part.confidence),
        "section": rate.model.section if rate else "",
        "remark": line.remark,
        "warnings": "; ".join(line.warnings),
        "pinned": " ".join(pinned),
        "mtbf_hours": line.mtbf_hours,
    }


def _yes_or_no(flag: bool) -> str:
    return "yes" if flag else "no"
