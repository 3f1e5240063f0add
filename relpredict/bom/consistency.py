"""Warnings for a file that contradicts itself, or may not mean what it seems to."""

from collections import defaultdict
from dataclasses import replace
from itertools import accumulate, pairwise

from relpredict.bom.board_counts import boards_in_header
from relpredict.bom.columns.cell_statistics import CellStatistics
from relpredict.bom.columns.headings import OWN_ROLES, guess_heading, is_of_kind
from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.designators import designator_likeness
from relpredict.bom.labels import has_digit
from relpredict.bom.model import Row, Skipped, warning
from relpredict.bom.rows.body import DOUBTFUL, OTHER_TABLE, Body
from relpredict.bom.rows.items import StatedTotal
from relpredict.bom.vocabulary import is_blank, words
from relpredict.core.errors import quote
from relpredict.core.text import some

REPEATED = "repeated designator"


def is_sure_table(plan: ColumnPlan, body: Body) -> bool:
    """Whether the header is the product's own, or most rows have designators, a quantity, a part number or an input."""
    if len(plan.header) > 1 and all(name in OWN_ROLES for name in plan.header):
        return True
    sample = body.items[:: len(body.items) // 200 + 1]
    named = [index for index in plan.all("qty", "mpn") if plan.header[index]]
    for index in (*body.ref_columns, *named, *plan.strict_inputs(), *plan.variants.values()):
        cells = CellStatistics([item.cells[index] for item in sample])
        test = designator_likeness if index in body.ref_columns else _is_number_or_code
        if cells.fill * cells.share(test) >= 0.5:
            return True
    return False


def _is_number_or_code(cell: str) -> bool:
    return has_digit(cell) and cell.count(" ") < 3


def note_repeats(rows: list[Row]) -> None:
    """A designator that is fitted twice in one assembly counts twice, as a switch and its cap do, with a warning."""
    refs = [ref for row in rows for ref in row.refs]
    if len(set(refs)) == len(refs):
        return
    first_rows: dict[tuple[str, str], int] = {}
    for place, row in enumerate(rows):
        if row.not_fitted:
            continue
        repeats = defaultdict(list)
        for ref in filter(has_digit, row.refs):
            if (row.assembly, ref) in first_rows:
                repeats[first_rows[row.assembly, ref]].append(ref)
            else:
                first_rows[row.assembly, ref] = row.number
        if repeats:
            where = some(f"{some(dict.fromkeys(names), 4)} in row {number}" for number, names in repeats.items())
            note = warning(REPEATED, f"Already listed: {where}. Both are counted.")
            rows[place] = replace(row, notes=(*row.notes, note))


def check_totals(totals: list[StatedTotal], body: Body, rows: list[Row]) -> list[str]:
    """A stated total may count parts or lines, with or without those that are not fitted, of a section or of all."""
    if not totals:
        return []
    fitted = sum(row.qty for row in rows if not row.not_fitted)
    everything = sum(row.qty for row in rows)
    sum_of_first = list(accumulate((item.plain_qty or 0 for item in body.items), initial=0))
    states_one_board = fitted > 0 and any(total.stated == fitted for total in totals[:20])
    warnings, last_total_at = [], 0
    for number, stated, items_above in totals:
        right_totals = {fitted, everything, len(body.items), sum_of_first[-1]}
        if items_above:
            # A subtotal counts from the top, from the total before it, or from its own header.
            header_at = max((start for start in body.table_starts[-1000:] if start <= items_above), default=0)
            for start in (0, last_total_at, max(header_at, last_total_at)):
                right_totals.add(sum_of_first[items_above] - sum_of_first[start])
        is_for_several_boards = states_one_board and stated % fitted == 0
        if stated not in right_totals and not is_for_several_boards:
            found = f"{fitted:,}" if fitted == everything else f"{fitted:,} fitted and {everything:,} in all"
            warnings.append(
                f"Row {number} states a total of {stated:,} parts, but the rows give {found}. The rows are used."
            )
        last_total_at = items_above
    return warnings[:5]


def check_counting(plan: ColumnPlan, body: Body, rows: list[Row]) -> list[str]:
    """Warn if quantities are missing, or seem to be for several boards or for an order."""
    if body.qty_column is None:
        if body.ref_column is None and not plan.variants and len(rows) > 1:
            return ["The file has no quantities and no designators, so each row counts as one part."]
        return []
    if "qty" not in plan.settled and _counts_the_lines(body):
        return [
            f"The quantities in {quote(plan.name(body.qty_column))} just count the lines, as item numbers do, but are "
            "used. If they are no quantities, add --column qty=, or name the right column."
        ]
    fitted = [row for row in rows[:500] if not row.not_fitted]
    parts_per_ref = {row.qty / len(row.refs) for row in fitted if row.refs}
    if parts_per_ref:
        times = max(parts_per_ref)
        if len(parts_per_ref) == 1 and times > 1 and len(fitted) >= 4 and not plan.all("level"):
            return [
                f"Every quantity is {times:g} times the number of designators, as if for {times:g} boards. "
                "To count the designators instead, add --column qty=."
            ]
        return []
    names = [name for name in plan.header if not boards_in_header(name)]
    if any(skipped.reason == "assembly" for skipped in body.skipped):
        names = [name for name in names if not is_of_kind(name, "total_qty")]
    roles = {role for name in names for role in guess_heading(name).roles}
    round_lots = [row for row in fitted if row.qty % 5 == 0]
    is_in_round_lots = len(fitted) >= 5 and len(round_lots) >= 0.7 * len(fitted)
    if (is_in_round_lots and plan.all("mpn")) or roles & {"order", "order_qty"}:
        return ["This looks like an order or a cart. Check that its quantities are for one board, without spares."]
    return []


def _counts_the_lines(body: Body) -> bool:
    """Whether the quantities go up in even steps, with a few gaps at most, and the designators do not explain it."""
    items = body.items[:200]
    numbers = [item.plain_qty for item in items if item.plain_qty is not None]
    steps = [after - before for before, after in pairwise(numbers)]
    if len(steps) < 3 or min(steps) < 1 or all(item.plain_qty == len(row.refs) for item in items for row in item.rows):
        return False
    needed = len(steps) if len(steps) < 6 else 0.8 * len(steps)
    return max(steps.count(1), steps.count(10)) >= needed


def check_placement_file(plan: ColumnPlan, body: Body) -> list[str]:
    """A pick-and-place file has a row for each part too, but may say nothing about it, or hold only one side."""
    if sum(is_of_kind(name, "placement") for name in plan.header) < 2:
        return []
    if not any(item.cells[index] for index in plan.all("value", "description", "mpn", "type") for item in body.items):
        return [
            "This is a placement file, with no values or part numbers, so each part is a guess from its designator. "
            "Give the board's BOM instead."
        ]
    sides = [index for index, name in enumerate(plan.header) if is_of_kind(name, "side")]
    if sides and len({item.cells[sides[0]] for item in body.items}) == 1:
        return [
            "This is a placement file for one side of the board. Parts on the other side, and those that are soldered "
            "by hand, may be missing. If so, give the board's BOM instead."
        ]
    return []


def check_fitted_columns(plan: ColumnPlan, body: Body) -> list[str]:
    """Warn of a column of only yeses and empty cells, whose author may have meant an empty cell as no."""
    warnings = []
    for index in plan.all("fitted"):
        cells = {item.cells[index].lower() for item in body.items}
        never_says_no = all(is_blank(cell) or cell in words("answers", "yes") for cell in cells)
        if "" in cells and len(cells) > 1 and never_says_no:
            warnings.append(
                f"Rows with nothing in {quote(plan.name(index))} count as fitted. Write no for those that are not."
            )
    return warnings


def check_skipped(skipped: list[Skipped]) -> list[str]:
    """Warn of rows that were passed over although they might be parts."""
    warnings = []
    if doubtful := [f"{row.number} ({quote(row.text, 40)})" for row in skipped if row.reason == DOUBTFUL]:
        warnings.append(
            f"Not counted, having no quantity and no designator: row {some(doubtful, 4)}. Give a part its quantity."
        )
    if others := [row.number for row in skipped if row.reason == OTHER_TABLE]:
        warnings.append(
            f"Rows {others[0]} to {others[-1]} are another table, without quantities or designators, and are not read."
        )
    return warnings
