"""A prediction as CSV: a row per line, and no total row."""

from collections.abc import Iterator
from functools import lru_cache

from relpredict.prediction.flat_table import Cell, FlatTable
from relpredict.prediction.result import Prediction
from relpredict.report.csvfile import inert

_REMEMBERED_CELLS, _REMEMBERED_ROWS = 32_768, 20_000


def pieces(prediction: Prediction) -> Iterator[bytes]:
    """Lines of one part differ only in their row and designators, so the rest is formatted once."""
    table = FlatTable(prediction)
    formatted: dict[tuple[object, ...], bytes] = {}
    yield ",".join(table.columns).encode() + b"\n"
    for line in prediction.lines:
        key = id(line.part), id(line.rate), line.qty, line.remark, line.assembly, line.row_notes
        rest = formatted.get(key)
        if rest is None:
            _row, _refs, *cells = table.row(line)
            rest = f"{','.join(map(_field, cells))}\n".encode()
            if len(formatted) < _REMEMBERED_ROWS:
                formatted[key] = rest
        refs = " ".join(line.refs)
        yield f"{line.row or ''},{refs if refs.isalnum() else _field(refs)},".encode() + rest


@lru_cache(maxsize=_REMEMBERED_CELLS)
def _field(cell: Cell) -> str:
    if isinstance(cell, int | float):
        return repr(cell).removesuffix(".0")
    text = inert(str(cell or ""))
    # Semicolons are quoted too, since some spreadsheets split on them and would then see a new cell.
    if "," in text or '"' in text or ";" in text:
        return '"' + text.replace('"', '""') + '"'
    return text
