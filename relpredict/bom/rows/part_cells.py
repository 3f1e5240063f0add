"""The cells that describe a part, without the placeholders, links and error values that would mislead."""

from relpredict.bom.columns.plan import IGNORED, ColumnPlan
from relpredict.bom.model import cell_picker, warning
from relpredict.bom.rows.items import TableItem
from relpredict.bom.vocabulary import is_error
from relpredict.core.errors import Fault
from relpredict.core.notes import Note
from relpredict.core.regex import Regex
from relpredict.formats.table import UNSAVED, unsaved_formula

_ROUNDED_NUMBER = Regex(r"[1-9][.,][0-9]+[Ee]\+[0-9]{2}")


class PartCells:
    """Makes `Row.cells`: a cell for each column that describes the part, and then the section's title."""

    def __init__(self, plan: ColumnPlan, label: str) -> None:
        self.plan, self.label = plan, label
        self.used_columns = [index for index, role in plan.roles.items() if role not in ("item", IGNORED)]
        self._distinct: dict[tuple[str, ...], tuple[str, ...]] = {}
        self._part_cells = cell_picker(list(plan.parts))

    def _shared(self, cells: list[str], section: str) -> tuple[str, ...]:
        """Equal parts share one tuple, so that a long BOM takes little memory."""
        part = (*cells, section)
        return self._distinct.setdefault(part, part)

    def as_given(self, item: TableItem) -> tuple[str, ...]:
        part = (*self._part_cells(item.cells), item.section)
        return self._distinct.setdefault(part, part)

    def unusual_cells(self, index: int, cells: set[str]) -> set[str]:
        """Those of a column's cells that cannot be taken as they are."""
        role = self.plan.roles[index]
        return {cell for cell in cells if is_error(cell) or _says_nothing(cell, role) or _is_rounded(cell, role)}

    def cleaned(self, item: TableItem, list_words: tuple[str, ...], name: str) -> tuple[tuple[str, ...], list[Note]]:
        """The item's cells, with those that would mislead emptied, and the warnings for that.

        A remark that starts with one of `list_words` only lists designators. `name` is a part's name from the
        designator cell; it goes into an empty description or value, or else takes the place of the section's title.
        """
        cells, notes = [], []
        for index, column in self.plan.parts.items():
            cell = item.cells[index]
            if _is_rounded(cell, column.field):
                text = f"A spreadsheet has rounded the part number to {cell}, so it is not used. Store it as text."
                notes.append(warning("part number lost", text))
                cell = ""
            elif is_error(cell):
                notes.append(warning("error in a cell", f"{column.header} holds {cell}, which is not used."))
                cell = ""
            elif _says_nothing(cell, column.field) or (column.field == "hint" and cell.startswith(list_words)):
                cell = ""
            if not cell and column.field in ("description", "value"):
                cell, name = name, ""
            cells.append(cell)
        return self._shared(cells, name or item.section), notes

    def faults(self, item: TableItem) -> dict[int, Fault]:
        """The errors and unsaved formulas in the columns that are used, by column."""
        faults = {}
        for index in self.used_columns:
            cell = item.cells[index]
            if cell == UNSAVED:
                faults[index] = unsaved_formula(self.label, item.number, self.plan.place(index))
            elif is_error(cell) and not self._is_harmless(index, cell):
                cause, remedy = f"the cell holds the error {cell}", "Mend the formula, or type the value in."
                faults[index] = Fault(cause, remedy, self.label, item.number, self.plan.place(index))
        return faults

    def _is_harmless(self, index: int, error: str) -> bool:
        """An error in a remark, or a failed look-up in a column of text, says only that nothing is known."""
        column = self.plan.parts.get(index)
        if column is None:
            return False
        is_optional = column.loose or column.field in ("description", "package", "mpn")
        return column.field == "hint" or (error == "#N/A" and is_optional)


def _says_nothing(cell: str, role: str) -> bool:
    """KiCad writes ~ for an empty field, and a link's words are no hint."""
    return cell == "~" or (role == "hint" and cell.startswith(("http://", "https://")))


def _is_rounded(cell: str, role: str) -> bool:
    """Whether a spreadsheet has turned a part number into 8.85E+11."""
    return role == "mpn" and bool(_ROUNDED_NUMBER.fullmatch(cell))
