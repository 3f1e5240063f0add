"""Parts that are listed twice: in a second table, or in a list of those that are not fitted."""

from dataclasses import replace
from itertools import pairwise

from relpredict.bom.dnp_marks import list_title
from relpredict.bom.model import Row, Skipped
from relpredict.bom.rows.body import LIST, Body
from relpredict.bom.rows.item_rows import split_off
from relpredict.bom.rows.items import TableItem, rows_of
from relpredict.bom.vocabulary import words
from relpredict.core.text import some


def drop_second_table(body: Body) -> None:
    """Some exports list every part twice: one by one without quantities, and then grouped under a second header."""
    if not body.table_starts:
        return
    seen: set[str] = set()
    for start, end in pairwise([0, *body.table_starts, len(body.items)]):
        table = body.items[start:end]
        refs = {ref for row in rows_of(table) for ref in row.refs}
        if refs and refs == seen and _is_same_board(table, body.items[:start]):
            body.skipped += [Skipped(row.number, "listed a second time", some(row.refs, 12)) for row in rows_of(table)]
            for item in table:
                item.rows = []
        seen |= refs


def _is_same_board(table: list[TableItem], earlier: list[TableItem]) -> bool:
    """Two boards in one file may share designators. A repeat also has the same parts, and is laid out differently."""
    rows = rows_of(table)
    earlier_cells = {ref: row.own_cells for row in rows_of(earlier) for ref in row.refs}
    same_parts = [row for row in rows if row.refs and earlier_cells[row.refs[0]] == row.own_cells]
    is_grouped = len(rows) < len(earlier)
    adds_quantities = bool(table[0].qty) and not earlier[0].qty
    return (is_grouped or adds_quantities) and len(same_parts) >= 0.8 * len(rows) and not table[0].listed_as


def apply_not_fitted_lists(body: Body) -> list[Row]:
    """Mark the parts that a list or a sheet says are not fitted. Returns rows for those that the table lacks."""
    reasons = {ref: listing.reason for listing in body.listings for ref in listing.refs}
    reasons |= _drop_items_listed_again(body) | _gathered(body)
    if not reasons:
        return []
    for item in body.items:
        if item.rows and not item.rows[0].not_fitted and any(ref in reasons for ref in item.rows[0].refs):
            item.rows = [*split_off(item.rows[0], reasons), *item.rows[1:]]
    in_table = {ref for row in rows_of(body.items) for ref in row.refs}
    no_cells = ("",) * (len(body.plan.parts) + 1)  # one more for the section's title
    rows = []
    for listing in body.listings:
        refs = tuple(ref for ref in listing.refs if ref not in in_table)
        if refs:
            rows.append(Row(listing.number, refs, len(refs), no_cells, listing.reason))
    return rows


def _gathered(body: Body) -> dict[str, str]:
    """A row that says only `Parts not mounted` is about its designators wherever else they are listed."""
    gathering = [item for item in body.items if item.rows and item.rows[0].not_fitted and _only_gathers(item.rows[0])]
    if not gathering:
        return {}
    fitted = {(row.assembly, ref) for row in rows_of(body.items) if not row.not_fitted for ref in row.refs}
    reasons: dict[str, str] = {}
    for item in gathering:
        row = item.rows[0]
        again = {ref for ref in row.refs if (row.assembly, ref) in fitted}
        if not again or row.assembly:
            continue
        reasons |= dict.fromkeys(again, f"listed as not fitted in row {row.number}")
        rest = tuple(ref for ref in row.refs if ref not in again)
        item.rows = [replace(row, refs=rest, qty=len(rest))] if rest else []
        if not rest:
            body.skipped.append(Skipped(row.number, LIST, some(row.refs, 12)))
    return reasons


def _only_gathers(row: Row) -> bool:
    texts = [cell for cell in row.own_cells if cell]
    if len(texts) != 1 or list_title(texts[0]) is None:
        return False
    return not words("marks", "filler").isdisjoint(texts[0].lower().split())


def _drop_items_listed_again(body: Body) -> dict[str, str]:
    """Drop the items of a not-fitted table that repeat parts of the main one, and return each designator's reason.

    An item with another value is another part for the same place, and stays.
    """
    listed = [item for item in body.items if item.listed_as and item.rows]
    if not listed:
        return {}
    fields = [column.field for column in body.plan.parts.values()]

    def value_of(row: Row) -> str:
        return row.cells[fields.index("value")] if "value" in fields else ""

    main_rows = rows_of([item for item in body.items if not item.listed_as])
    main_values = {ref: value_of(row) for row in main_rows for ref in row.refs}
    reasons: dict[str, str] = {}
    for item in listed:
        row = item.rows[0]
        if row.refs and all(ref in main_values and value_of(row) in ("", main_values[ref]) for ref in row.refs):
            reasons |= dict.fromkeys(row.refs, row.not_fitted)
            body.skipped.append(Skipped(row.number, LIST, some(row.refs, 12)))
            item.rows = []
    return reasons
