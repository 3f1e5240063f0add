"""A BOM as it was exported, to rows."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from relpredict.bom import consistency
from relpredict.bom.columns.input_columns import duplicates
from relpredict.bom.columns.kicost_fields import apply_kicost_fields
from relpredict.bom.columns.plan import IGNORED, ColumnPlan
from relpredict.bom.columns.roles import make_plan
from relpredict.bom.columns.unquoted_commas import mend_spills
from relpredict.bom.date_cells import drop_dates, restore_item_numbers
from relpredict.bom.designators import designator_likeness
from relpredict.bom.freeform import TYPED, read_typed
from relpredict.bom.labels import has_digit, label_kind, names_a_section, stated_count
from relpredict.bom.merged_cells import MergedRows
from relpredict.bom.model import Bom, Column
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.build import make_rows
from relpredict.bom.rows.items import StatedTotal
from relpredict.bom.rows.panels import check_numbered_copies, panel_boards
from relpredict.bom.rows.subparts import split_subparts
from relpredict.bom.rows.variants import Variants
from relpredict.bom.sheet_choice import Page, SheetChoice, choose_sheet
from relpredict.bom.vocabulary import key
from relpredict.core.errors import BadValue, Fault, Faults, InputError, quote
from relpredict.core.files import StrPath
from relpredict.core.text import some
from relpredict.formats.book import Book, open_book
from relpredict.formats.decimal_mark import decimal_comma, decimal_marks
from relpredict.formats.struck_text import keep_struck_rows, struck_warnings

if TYPE_CHECKING:
    from pandas import DataFrame


def read_bom(
    source: "StrPath | DataFrame | Book",
    faults: Faults,
    *,
    sheet: str | int | None = None,
    columns: Mapping[str, str] | None = None,
    variant: str | None = None,
) -> Bom:
    """Read a path, `-` for standard input, or a DataFrame. `columns` maps a role to the header that has it.

    Faults in cells go into `faults`, and reading carries on. A file that cannot be read at all raises InputError.
    """
    overrides = columns or {}
    book = source if isinstance(source, Book) else open_book(source, "bom", read_typed)
    named_headers = {key(str(header)) for header in overrides.values()} - {""}
    choice = choose_sheet(book, sheet, variant, named_headers)
    page, label = choice.main, book.label
    table, header = page.sheet, page.header
    too_long = mend_spills(table, header)
    apply_kicost_fields(table, header, variant)
    date_warnings = restore_item_numbers(page)

    width = len(header.names)
    plan = make_plan(header.names, table.rows[header.start :], overrides, variant, label, width)
    header_row = None if header.place is None else table.numbers[header.place]
    _require_table(plan, page, label, bool(overrides))
    faults.add(*duplicates(plan, label, header_row))

    keep_struck_rows(table, plan.all("ref"))
    merged = MergedRows(table, header.start, plan)
    body = _body(plan, choice, label)
    if body.header_rows:
        from relpredict.bom.columns import stacked_sections as stacked

        too_long = stacked.longer_than_their_headers(too_long, table, body.header_rows)
        if stacked.add_later_columns(table, header, body.header_rows, plan, label):
            plan = make_plan(
                header.names, stacked.without_headers(table, header, body.header_rows), overrides, variant, label, width
            )
            body = _body(plan, choice, label)
        stacked.warn_of_unused_numbers(table, header, body.header_rows, plan)
    body.skipped += merged.skipped
    date_warnings += drop_dates(body, table, faults)
    variants = _variants(plan, body, page, variant, label)
    rows = make_rows(body, page, variants, faults, decimal_marks(table) == ",")
    consistency.note_repeats(rows)
    rows = split_subparts(rows, plan)

    warnings = [*choice.warnings, *table.warnings, *plan.warnings, *variants.warnings(), *_above_header(page, body)]
    warnings += date_warnings + merged.warnings + struck_warnings(table, header_row or 0, plan.free())
    warnings += _shifted(too_long, body, plan, label, faults) + consistency.check_skipped(body.skipped)
    warnings += consistency.check_counting(plan, body, rows) + consistency.check_fitted_columns(plan, body)
    warnings += body.warnings + consistency.check_placement_file(plan, body) + check_numbered_copies(body.items)
    if variant is None:
        warnings += consistency.check_totals(body.totals, body, rows)
    layout = dict(table.layout)
    if page.name:
        layout["sheet"] = page.name
    layout["header_row"] = header_row or "none"
    ignored = tuple((at, name) for at, name in enumerate(plan.header) if plan.roles.get(at) in (None, IGNORED, "item"))
    return Bom(
        source=book.source,
        label=label,
        columns=(*plan.parts.values(), Column("hint", "section")),
        rows=rows,
        layout=layout,
        mapping=_mapping(plan, body),
        skipped=tuple(sorted(body.skipped, key=lambda row: row.number)),
        warnings=tuple(warnings),
        decimal_comma=decimal_comma(table),
        is_loose=not overrides and (table.layout.get("format") == TYPED or not consistency.is_sure_table(plan, body)),
        ignored_columns=ignored,
        file_rows=dict(zip(table.numbers, table.rows, strict=True)) if ignored else {},
    )


def _mapping(plan: ColumnPlan, body: Body) -> tuple[tuple[str, str], ...]:
    """Each column with its role, but for those that have neither a name nor cells."""
    return tuple(
        (plan.name(index), plan.roles.get(index, IGNORED))
        for index, name in enumerate(plan.header)
        if name or index in plan.roles or any(item.cells[index] for item in body.items[:200])
    )


def _require_table(plan: ColumnPlan, page: Page, label: str, overruled: bool) -> None:
    if page.header.place is not None:
        if plan.parts or plan.all("ref"):
            return
        cause = f"no column says what the parts are (the header has {some(filter(None, plan.header), 8)})"
    else:
        if overruled or plan.all("ref") or (plan.all("qty") and plan.all("description", "mpn", "package")):
            return
        cause = f"no table of parts is found; the file starts with {quote(' '.join(page.sheet.rows[0]))}"
    remedy = "Give it a header such as ref,qty,value, or name its columns: --column ref=A --column value=B."
    raise InputError(Fault(cause, remedy, label))


def _body(plan: ColumnPlan, choice: SheetChoice, label: str) -> Body:
    body = Body(plan, label)
    sheet, header = choice.main.sheet, choice.main.header
    for number, row in choice.main.above_header():
        if (stated := stated_count(row)) is not None:
            body.totals.append(StatedTotal(number, stated, 0))
    title = " ".join(sheet.rows[header.place - 1]).strip() if header.place else ""
    section = title if names_a_section(title) else ""
    body.read(sheet.rows[header.start :], sheet.numbers[header.start :], plan.header, section)
    if not body.items:
        raise InputError(Fault("the table has a header but no parts", "Export the BOM again, with its rows.", label))
    for name, sheet, header in choice.not_fitted:
        body.read(
            sheet.rows[header.start :], sheet.numbers[header.start :], header.names, "", f"listed on the sheet {name}"
        )
    return body


def _variants(plan: ColumnPlan, body: Body, page: Page, variant: str | None, label: str) -> Variants:
    """A file or sheet that was exported for one variant, and says so, has nothing to choose."""
    titles = [page.name] + [cell.rpartition(":")[2] for _, row in page.above_header() for cell in row]
    exported_for = variant and not plan.all("variant") and key(variant) in map(key, titles)
    try:
        return Variants(plan, body.items, None if exported_for else variant, panel_boards(body.items))
    except BadValue as error:
        raise InputError(error.at(label, column="--variant")) from None


def _looks_like_a_part(row: list[str], body: Body) -> bool:
    ref, qty = body.ref_column, body.qty_column
    if qty is not None and not row[qty].isdecimal():
        return False
    if ref is not None:
        return bool(designator_likeness(row[ref]))
    is_described = any(has_digit(row[index]) for index in body.plan.parts)
    return qty is not None and is_described and not any(map(label_kind, row))


def _above_header(page: Page, body: Body) -> list[str]:
    parts = [str(number) for number, row in page.above_header() if _looks_like_a_part(row, body)]
    return [f"Row {some(parts)} is above the header and is not read. Move a part beneath it."] if parts else []


def _shifted(numbers: list[int], body: Body, plan: ColumnPlan, label: str, faults: Faults) -> list[str]:
    """Warn of rows with more cells than the header. If a shift could change an input, they are faults."""
    numbers = sorted(set(numbers).intersection(item.number for item in body.items)) if numbers else []
    if not numbers:
        return []
    remedy = "Put quotes round a cell that holds the delimiter, or add the missing header."
    if plan.strict_inputs():
        faults.add(*(Fault("the row has more cells than the header", remedy, label, number) for number in numbers))
        return []
    return [f"Row {some(map(str, numbers))} has more cells than the header, so cells may have shifted. {remedy}"]
