"""What the lines under a header turn out to be: items, stated totals, and lists of parts that are not fitted."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from relpredict.bom.model import Row


@dataclass(slots=True, eq=False, repr=False)
class TableItem:
    """A line of the table that holds a part or an assembly. A cell of a column that the file lacks is empty."""

    number: int
    cells: list[str]  # in the order of the plan's header
    ref: str
    qty: str
    item_number: str
    section: str  # the title that it stands under
    listed_as: str  # why it is not fitted, if it stands in a section or on a sheet of such parts
    rows: Sequence[Row] = ()  # once it is read: one row, or two if it is partly fitted

    def cell(self, column: int | None) -> str:
        return "" if column is None else self.cells[column]

    @property
    def plain_qty(self) -> int | None:
        """The quantity, if its cell holds nothing but digits."""
        return int(self.qty[:12]) if self.qty.isdecimal() else None


class StatedTotal(NamedTuple):
    """A number of parts that the file states in the row `number`."""

    number: int
    stated: int
    items_above: int


class Listing(NamedTuple):
    """Designators that a list outside the table says are not fitted."""

    number: int
    refs: tuple[str, ...]
    reason: str


def rows_of(items: list[TableItem]) -> list[Row]:
    return [row for item in items for row in item.rows]
