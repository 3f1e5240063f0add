"""KiCost's fields: `kicost:manf#` for every variant, and `kicost.lite:dnp` or `kicost.lite:value` for one."""

from relpredict.bom.columns.header import Header
from relpredict.bom.vocabulary import is_blank, key, words
from relpredict.core.regex import Regex
from relpredict.formats.table import CellTable

_FIELD = Regex(r"(?i)kicost(?:\.(?P<variant>[^:]{1,60}))?:(?P<field>.{1,60})")
_MOST_FIELDS = 100


def apply_kicost_fields(table: CellTable, header: Header, variant: str | None) -> None:
    """Give each variant a column of the usual kind, and let the fields that apply overrule the plain ones."""
    fields = [(index, found) for index, name in enumerate(header.names) if (found := _FIELD.fullmatch(name))]
    body = table.rows[header.start :] if fields else []
    for index, found in sorted(fields[:_MOST_FIELDS], key=lambda field: bool(field[1]["variant"])):
        name, field = found["variant"], found["field"]
        if name:
            marks = _column(table, header, f"Variant {name}")
            if key(field) in ("dnp", "nopop"):
                for row in body:
                    row[marks] = _fitting(row[index])
                continue
        if not name or key(name) == key(variant or ""):
            plain = _column(table, header, field)
            for row in body:
                row[plain] = row[index] or row[plain]


def _column(table: CellTable, header: Header, name: str) -> int:
    """The column of this name, which is added if the table lacks it."""
    known = [key(other[:200]) for other in header.names]
    if key(name) in known:
        return known.index(key(name))
    for row in table.rows:
        if row is not header.names:
            row.append("")
    header.names.append(name)
    return len(known)


def _fitting(cell: str) -> str:
    if cell.lower() in words("answers", "no", "fitted"):
        return "fitted"
    return "" if is_blank(cell) else "DNP"
