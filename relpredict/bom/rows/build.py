"""The items of a table to the rows of a BOM."""

from relpredict.bom.model import Row
from relpredict.bom.rows.alternates import settle_alternates
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.depths import find_depths
from relpredict.bom.rows.item_rows import ItemReader
from relpredict.bom.rows.items import rows_of
from relpredict.bom.rows.panels import keep_one_board
from relpredict.bom.rows.repeated_lists import apply_not_fitted_lists, drop_second_table
from relpredict.bom.rows.second_sources import drop_second_sources, settle_alternate_groups
from relpredict.bom.rows.several_boards import divide_among_boards
from relpredict.bom.rows.variants import Variants
from relpredict.bom.sheet_choice import Page
from relpredict.core.errors import Faults


def make_rows(body: Body, page: Page, variants: Variants, faults: Faults, decimal_comma: bool) -> list[Row]:
    """Read each item by itself, then apply what links items: alternates, repeated lists, boards and levels."""
    ItemReader(body, variants, faults, decimal_comma).read_items()
    depths = find_depths(body, page.sheet.indents)
    settle_alternates(body)
    drop_second_sources(body, depths.of_items)
    settle_alternate_groups(body, depths.of_items)
    drop_second_table(body)
    only_in_lists = apply_not_fitted_lists(body)
    divide_among_boards(body, page.above_header())
    if variants.board:
        keep_one_board(body.items, variants.board)
    if depths.of_items or body.plan.all("assembly"):
        # Most BOMs have one level, and need not import the rules for more.
        from relpredict.bom.rows.levels import multiply_down

        multiply_down(body, depths)
    return rows_of(body.items) + only_in_lists
