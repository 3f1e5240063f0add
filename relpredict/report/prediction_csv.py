"""A prediction as CSV: a row per line, and no total row."""

from collections.abc import Iterator
from functools import lru_cache

from relpredict.prediction.flat_table import Cell, FlatTable
from relpredict.prediction.result import Prediction
from relpredict.report.csvfile import inert

_REMEMBERED_CELLS, _REMEMBERED_ROWS = 32_768, 20_000
_ROWS_IN_A_PIECE = 100


def pieces(prediction: Prediction) -> Iterator[bytes]:
    """Lines of one part differ only in their row and designators, so the rest is formatted once."""
    table = FlatTable(prediction)
    formatted: dict[tuple[object, ...], str] = {}
    rows = [",".join(table.columns) + "\n"]
    for line in prediction.lines:
        row, refs, qty, _, part, rate, remark, assembly, row_notes = line
        key = id(part), id(rate), qty, remark, assembly, row_notes
        rest = formatted.get(key)
        if rest is None:
            rest = ",".join(map(_field, table.row(line)[2:]))
            if len(formatted) < _REMEMBERED_ROWS:
                formatted[key] = rest
        names = " ".join(refs)
        rows.append(f"{row or ''},{names if names.isalnum() else _field(names)},{rest}\n")
        if len(rows) == _ROWS_IN_A_PIECE:
            yield "".join(rows).encode()
            rows.clear()
    yield "".join(rows).encode()


@lru_cache(maxsize=_REMEMBERED_CELLS)
def _field(cell: Cell) -> str:
    if isinstance(cell, int | float):
        return repr(cell).removesuffix(".0")
    text = inert(str(cell or ""))
    # Semicolons are quoted too, since some spreadsheets split on them and would then see a new cell.
    if "," in text or '"' in text or ";" in text:
        return '"' + text.replace('"', '""') + '"'
    return text
