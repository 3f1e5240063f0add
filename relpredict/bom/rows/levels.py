"""Multi-level BOMs: an assembly's quantity multiplies those of the rows beneath it, unless the file has done that."""

from dataclasses import replace
from itertools import compress
from typing import NamedTuple

from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.labels import has_digit
from relpredict.bom.limits import MAX_LEVELS, MAX_QUANTITY
from relpredict.bom.model import Row, Skipped
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.depths import Depths, is_a_part, parents_by_depth
from relpredict.bom.rows.item_rows import with_quantity
from relpredict.bom.rows.items import TableItem
from relpredict.bom.rows.parent_links import ParentLinks, find_links, is_holder, parents_first
from relpredict.core.errors import Fault, InputError, quote
from relpredict.core.text import some


class _Assembly(NamedTuple):
    path: str
    qty: int
    not_fitted: str


class _Child(NamedTuple):
    """A row, and the quantity that the file gives for its assembly."""

    row: Row
    parent_qty: int


def multiply_down(body: Body, depths: Depths) -> None:
    """An assembly's own row goes, and it passes its quantity down.

    A holder, such as a hybrid, is a part too: its row stays, and the quantities beneath it are those of one holder.
    """
    links = find_links(body)
    if links and not (depths.of_items and links.agree_with(parents_by_depth(depths.of_items))):
        _multiply_by_parents(body, links)
    elif depths.of_items:
        is_kept = [bool(item.rows) for item in body.items]
        items, kept_depths = list(compress(body.items, is_kept)), list(compress(depths.of_items, is_kept))
        _multiply_by_depths(body, items, kept_depths, depths.doubtful_column)


def _multiply_by_depths(body: Body, items: list[TableItem], depths: list[int], doubtful_column: int | None) -> None:
    parents = parents_by_depth(depths)
    with_contents = {place for place in parents if place is not None}
    holders = {place for place in with_contents if is_holder(items[place], body)}
    assemblies = {place for place in with_contents - holders if not is_a_part(items[place], body.plan)}
    children = [
        _Child(item.rows[0], items[parent].rows[0].qty)
        for item, parent in zip(items, parents, strict=True)
        if parent is not None and parent in assemblies
    ]
    are_totals = doubtful_column is None and _are_totals(children, body)
    # A single assembly at the top is the product itself, whose name would only lengthen every path.
    top = depths.index(min(depths)) if depths.count(min(depths)) == 1 else None
    if top is not None and top in assemblies:
        _check_top(items[top], body)

    open_assemblies: list[tuple[int, _Assembly]] = []
    for place, (item, depth) in enumerate(zip(items, depths, strict=True)):
        while open_assemblies and open_assemblies[-1][0] >= depth:
            open_assemblies.pop()
        within = open_assemblies[-1][1] if open_assemblies else None
        if within:
            item.rows = [_within(row, within, are_totals, body.label) for row in item.rows]
        if place not in assemblies and place not in holders:
            continue
        if len(open_assemblies) >= MAX_LEVELS:
            cause = f"assemblies are nested deeper than the limit of {MAX_LEVELS} levels"
            remedy = "If the column holds no levels, add --column level=."
            raise InputError(Fault(cause, remedy, body.label, item.number))

        row, holds = item.rows[0], place in holders
        path = name = row.refs[0] if holds and row.refs else _name(item, body.plan)
        if within and (top is None or len(open_assemblies) > 1) and not (holds and "/" in name):
            path = f"{within.path} / {name}"
        open_assemblies.append((depth, _Assembly(path, 1 if holds else row.qty or 1, _passed_down(row))))
        if not holds and doubtful_column is None:
            _skip_assembly(item, name, body)
    if doubtful_column is not None:
        rows = some(str(items[place].number) for place in sorted(assemblies))
        body.warnings.append(
            f"The cells of {quote(body.plan.name(doubtful_column))} are set off beneath row {rows}, as beneath an "
            "assembly. Such a row counts as a part, and also multiplies the rows beneath it. If that means "
            "nothing, add --column level=; if it does, call the row an assembly in its description."
        )


def _multiply_by_parents(body: Body, links: ParentLinks) -> None:
    """An assembly may be used in several others, and its contents may stand anywhere in the file."""
    contents = parents_first(links, body)
    names = {id(item): name for item, name in zip(body.items, links.names, strict=True)}
    uses: dict[str, list[TableItem]] = {name: [] for name in contents if name}
    for parent, items in contents.items():
        for item in items:
            name = names[id(item)]
            if name == parent and has_digit(name) and not item.ref:
                _skip_assembly(item, name, body)  # the top assembly may name itself
            elif name in uses and name != parent and not is_holder(item, body):
                uses[name].append(item)
    stated = {name: sum(item.rows[0].qty for item in items) for name, items in uses.items() if items}
    children = [_Child(item.rows[0], stated[name]) for name in stated for item in contents[name] if item.rows]
    are_totals = _are_totals(children, body)

    also_parts = []
    for name in stated:
        rows = [item.rows[0] for item in uses[name]]
        fitted = sum(row.qty for row in rows if not row.not_fitted)
        assembly = _Assembly(name, fitted or rows[0].qty or 1, "" if fitted else _passed_down(rows[0]))
        for item in contents[name]:
            item.rows = [_within(row, assembly, are_totals, body.label) for row in item.rows]
        for item in uses[name]:
            if is_a_part(item, body.plan):
                also_parts.append(quote(name))
            else:
                _skip_assembly(item, name, body)
    if also_parts:
        body.warnings.append(
            f"{some(also_parts)} is both a parent and a part with designators. It counts as a part, and also "
            "multiplies its contents. If it has no rate of its own, call it an assembly in its description."
        )


def _are_totals(children: list[_Child], body: Body) -> bool:
    """Whether the quantities are already multiplied by those of their assemblies. Says so, or warns of a doubt."""
    plan = body.plan
    if "qty" in plan.settled:
        return "total_qty" in plan.settled
    telling = [child for child in children if child.parent_qty > 1 and not child.row.not_fitted]
    if not telling or any(row.qty % parent_qty for row, parent_qty in telling):
        return False
    header = quote(plan.name(body.qty_column))
    named = [child for child in telling if child.row.refs]
    if named and not all(row.qty >= len(row.refs) * parent_qty for row, parent_qty in named):
        return False
    if plan.quantities_are_totals or (named and all(row.qty == len(row.refs) * times for row, times in named)):
        body.warnings.append(
            f"The quantities in {header} already include those of their assemblies, and are not multiplied again. "
            f"If each is for one of its assembly, add --column qty={header}."
        )
        return True
    if len(telling) > 1:
        body.warnings.append(
            f"Each quantity in {header} is a multiple of its assembly's, and is multiplied by it. If they are totals "
            f"already, add --column total_qty={header}; if not, --column qty={header} ends this warning."
        )
    return False


def _check_top(item: TableItem, body: Body) -> None:
    """Level 0 is the product itself, so a quantity there is that of an order."""
    qty = item.rows[0].qty
    if qty > 1 and item.cell(body.plan.first("level")) == "0":
        body.warnings.append(
            f"Row {item.number} is the product itself, at level 0, with the quantity {qty:,}, and all of them are "
            "counted. For one product, give quantities for one."
        )


def _passed_down(row: Row) -> str:
    """Why the contents of an assembly are not fitted, or nothing."""
    return f"its assembly: {row.not_fitted.removeprefix('its assembly: ')}" if row.not_fitted else ""


def _skip_assembly(item: TableItem, name: str, body: Body) -> None:
    body.skipped.append(Skipped(item.number, "assembly", f"{item.rows[0].qty} × {name}"))
    item.rows = []


def _name(item: TableItem, plan: ColumnPlan) -> str:
    for role in ("description", "value", "mpn", "type", "hint", "ref"):
        for index in plan.all(role):
            if item.cells[index]:
                return " ".join(item.cells[index].split())
    return "assembly"


def _within(row: Row, parent: _Assembly, is_total: bool, label: str) -> Row:
    if is_total:
        row = with_quantity(row, row.qty, parent.qty)
    elif row.qty * parent.qty > MAX_QUANTITY:
        cause = f"multiplied by its assemblies, the quantity is above the limit of {MAX_QUANTITY:,}"
        raise InputError(Fault(cause, "Give each quantity per one of its assembly.", label, row.number))
    qty = row.qty if is_total else row.qty * parent.qty
    return replace(row, qty=qty, assembly=row.assembly or parent.path, not_fitted=row.not_fitted or parent.not_fitted)
