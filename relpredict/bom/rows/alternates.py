"""Alternates: items that name another part for the place of the item above. Only one of the two is fitted."""

from dataclasses import replace
from itertools import pairwise

from relpredict.bom.labels import has_digit
from relpredict.bom.model import Row
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.item_rows import QUANTITY_ZERO
from relpredict.bom.rows.items import TableItem
from relpredict.bom.vocabulary import WORD, words
from relpredict.core.notes import Note, NoteKind

ALTERNATE = "an alternate"


def settle_alternates(body: Body) -> None:
    """Leave out each item that is called an alternate. Then, where a first choice has quantity 0, fit its alternate."""
    for index in body.plan.all("alternate", "ref", "item", "level", "hint", "type"):
        names = words("rows", "alternate")
        if body.plan.roles[index] == "alternate":
            names |= words("answers", "yes") | (words("rows", "ranks") - {"p"})
        whole_column = " ".join([item.cells[index] for item in body.items]).lower()
        if not any(name in whole_column for name in names):
            continue
        for above, item in pairwise(body.items):
            said = item.cells[index].lower().partition(" for ")[0].strip("().: ")
            if said in names and not item.rows[0].not_fitted and _shares_its_place(item, above, body):
                item.rows = [replace(item.rows[0], not_fitted=ALTERNATE, notes=())]
    for place, item in enumerate(body.items):
        if item.rows[0].not_fitted == QUANTITY_ZERO and item.rows[0].refs:
            _fit_alternate(place, body)


def _shares_its_place(item: TableItem, above: TableItem, body: Body) -> bool:
    if body.ref_column is not None:
        return not item.rows[0].refs or item.ref == above.ref
    return any(item.cells[index] for index in body.plan.all("alternate")) or item.qty == above.qty


def _fit_alternate(place: int, body: Body) -> None:
    """An item of quantity 0 hands its designators to the next item beneath it that has a quantity but none of those."""
    first_choice = body.items[place]
    replaced = first_choice.rows[0]
    numbering = [index for index in (body.item_column, body.plan.first("level")) if first_choice.cell(index)]
    is_numbered = bool(numbering) and body.item_column is not None
    for below in range(place + 1, len(body.items)):
        item = body.items[below]
        row = item.rows[0]
        if row.refs or _has_another_number(item, first_choice, numbering):
            return
        if row.not_fitted not in ("", QUANTITY_ZERO, ALTERNATE):
            return
        if row.not_fitted == QUANTITY_ZERO or not item.qty:
            continue
        if row.not_fitted == ALTERNATE or (not item.ref and _could_replace(row, replaced, is_numbered)):
            text = f"This is the alternate that is fitted in place of row {replaced.number}."
            note = Note(NoteKind.ASSUMPTION, "alternate", text)
            cells = _completed(row, replaced, body)
            item.rows = [replace(row, refs=replaced.refs, cells=cells, not_fitted="", notes=(note,))]
            reason = f"replaced by the alternate in row {row.number}"
            first_choice.rows = [replace(replaced, refs=(), qty=0, not_fitted=reason)]
        return


def _has_another_number(item: TableItem, first_choice: TableItem, numbering: list[int | None]) -> bool:
    """`numbering` are the columns in which the first choice has its item number and its level."""
    if not numbering or not all(map(item.cell, numbering)):
        return False
    return item.cell(numbering[0]) != first_choice.cell(numbering[0])


def _could_replace(row: Row, replaced: Row, under_same_number: bool) -> bool:
    """Whether a row is like the one above, and not the bare board that happens to follow it."""
    if row.qty > len(replaced.refs):
        return False
    if under_same_number or _words_of(row) & _words_of(replaced):
        return True
    return row.qty == len(replaced.refs) and (row.qty > 1 or any(map(has_digit, _words_of(row))))


def _words_of(row: Row) -> set[str]:
    return set(WORD.findall(" ".join(row.own_cells).lower()))


def _completed(row: Row, replaced: Row, body: Body) -> tuple[str, ...]:
    """The alternate's cells. Empty ones, such as the applied voltage, are the first choice's, but no part number is."""
    fields = [column.field for column in body.plan.parts.values()] + ["section"]
    columns = zip(fields, row.cells, replaced.cells, strict=True)
    return tuple(own if own or field == "mpn" else inherited for field, own, inherited in columns)
