"""Values, part numbers, quantities and item numbers that a spreadsheet has turned into dates."""

from relpredict.bom.columns.headings import heading
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.items import TableItem
from relpredict.bom.sheet_choice import Page
from relpredict.core.dates import DATE_REMEDY, DateParts, date_parts, is_date
from relpredict.core.errors import Fault, Faults, quote
from relpredict.core.regex import Regex
from relpredict.core.text import some
from relpredict.formats.table import CellTable

_OUTLINE = Regex(r"\d{1,4}(?:\.\d{1,4}){0,9}")


def restore_item_numbers(page: Page) -> list[str]:
    """Turn dates in a column of item numbers or levels back into 1.1 and 1.2.1, where the rows above show how."""
    table, warnings = page.sheet, []
    for column, name in enumerate(page.header.names):
        if heading(name).roles.keys().isdisjoint(("item", "level")):
            continue
        seen: set[str] = set()
        restored, lost = [], []
        for number, row in zip(table.numbers[page.header.start :], table.rows[page.header.start :], strict=True):
            cell = row[column]
            if seen and (date := date_parts(cell, surely=True)) and (not _OUTLINE.fullmatch(cell) or len(cell) > 7):
                if outline := _next_item_number(date, seen):
                    row[column] = outline
                    restored.append(f"{outline} in row {number}")
                else:
                    lost.append(str(number))
            if _OUTLINE.fullmatch(row[column]):
                seen.add(row[column])
        start = f"A spreadsheet has turned numbers under {quote(name)} into dates"
        if restored:
            warnings.append(f"{start}. They are read as {some(restored)}. Format the column as text to settle it.")
        if lost:
            warnings.append(f"{start}, in row {some(lost)}, so levels may be lost. Format the column as text.")
    return warnings


def _next_item_number(date: DateParts, seen: set[str]) -> str:
    """The reading of a date that follows an earlier item number, as its first child or its next sibling."""
    pairs = [(date.day, date.month), (date.month, date.day)]
    readings = [(*pair, date.year % 100) for pair in pairs] + pairs
    if not date.day:  # 1.13 is no day, and becomes January 2013
        readings = [(date.month, date.year % 100), (date.year % 100, date.month)]
    following = []
    for *parent, last in readings:
        before = parent if last == 1 else [*parent, last - 1]
        number = ".".join(map(str, [*parent, last]))
        if ".".join(map(str, before)) in seen and number not in seen:
            following.append(number)
    return following[0] if following else ""


def drop_dates(body: Body, table: CellTable, faults: Faults) -> list[str]:
    """Empty the cells that hold a date in place of a part's text. The inputs' columns are left to their readers."""
    plan, warnings = body.plan, []
    typed_columns = {column for _, column in table.dates}
    for column in plan.all("ref", "qty", "value", "description", "package", "mpn"):
        role = plan.roles[column]
        # In text, 2020-01-15 may well be a part number.
        texts = body.distinct_cells(column) if role in ("qty", "value", "package") else set()
        dates = {text for text in texts if date_parts(text, surely=True)}
        if not dates and column not in typed_columns:
            continue
        items = [item for item in body.items if item.cells[column] in dates or _is_typed_date(item, column, table)]
        if role == "qty":
            for item in items:
                cause = f"the quantity {quote(item.qty)} is a date, not a number"
                faults.add(Fault(cause, DATE_REMEDY, body.label, item.number, plan.place(column)))
                item.qty = ""
        elif items:
            found = some(f"{quote(item.cells[column])} in row {item.number}" for item in items)
            warnings.append(f"A date under {quote(plan.name(column))} is not used: {found}. {DATE_REMEDY}")
        body.empty_cells(column, items)
    return warnings


def _is_typed_date(item: TableItem, column: int, table: CellTable) -> bool:
    return (item.number, column) in table.dates and is_date(item.cells[column])
