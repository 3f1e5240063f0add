"""Telling items from the other lines under a header: titles, repeated headers, totals, wrapped lines and lists."""

from relpredict.bom.columns.later_headers import column_order, is_header
from relpredict.bom.columns.plan import ColumnPlan
from relpredict.bom.designators import designator_likeness
from relpredict.bom.dnp_marks import is_mark, list_title
from relpredict.bom.labels import has_digit, has_letter, is_short, label_kind, names_a_section, stated_count
from relpredict.bom.limits import check_designators
from relpredict.bom.model import Skipped
from relpredict.bom.rows.designator_cell import read_ref_cell
from relpredict.bom.rows.items import Listing, StatedTotal, TableItem
from relpredict.bom.rows.quantities import is_words
from relpredict.bom.vocabulary import is_blank, is_error
from relpredict.core.errors import BadValue
from relpredict.core.regex import Regex

# A line's kind is ITEM, or else the reason that the report gives for skipping it.
ITEM = "item"
DOUBTFUL = "no quantity and no designator"
OTHER_TABLE = "another table"
LIST = "list of parts that are not fitted"
_SECTION_TITLE = "section title"
_STARTS_AS_DESIGNATOR = Regex(r"[A-Z]{1,4}[0-9]")
_LONGEST_SHOWN = 120


class Body:
    """The lines under a header, sorted from top to bottom into items and the rest."""

    def __init__(self, plan: ColumnPlan, label: str) -> None:
        self.plan, self.label = plan, label
        self.items: list[TableItem] = []
        self.skipped: list[Skipped] = []
        self.totals: list[StatedTotal] = []
        self.listings: list[Listing] = []
        self.warnings: list[str] = []
        self.header_rows: list[int] = []  # the numbers of the further headers over parts on the main sheet
        self.table_starts: list[int] = []  # for each further header, how many items came before it
        self.ref_columns = plan.all("ref")
        self.ref_column, self.qty_column, self.item_column = plan.first("ref"), plan.first("qty"), plan.first("item")
        self._distinct_cells: dict[int, set[str]] = {}
        # What the lines so far mean for the next one:
        self._section = ""
        self._sheet_mark = ""  # why all of this sheet is not fitted
        self._list_mark = ""  # why the list that is being read is not fitted
        self._list_row = 0  # the last row of that list, or 0 before its first
        self._row_above = 0  # the row of the item that the next line may continue, or 0
        self._refs_lacking: int | None = None  # how many designators that item lacks, once they are counted
        self._after_total = False
        self._order: list[int | None] | None = None  # where our columns stand, under a header in another order
        self._in_other_table = False
        self._refs_expanded = 0

    def read(self, rows: list[list[str]], numbers: list[int], header: list[str], section: str, mark: str = "") -> None:
        """Take the rows under `header`. With `mark`, they are all not fitted, for that reason."""
        self._section, self._sheet_mark, self._list_mark = section, mark, ""
        if header is not self.plan.header:
            self._start_table(header)
        for number, row in zip(numbers, rows, strict=True):
            if usual := self._usual_item(number, row):
                self.items.append(usual)
                self._row_above = self._list_row = number
                self._refs_lacking, self._after_total = None, False
                continue
            if self._list_row and number > self._list_row + 1:
                self._list_mark = ""  # an empty row ends a list
            line = self._as_item(number, row)
            kind = ITEM if self._is_clearly_item(line) else self._kind_of(line, row)
            if kind == ITEM:
                self.items.append(line)
                self._row_above = self._list_row = number
                self._refs_lacking, self._after_total = None, False
            else:
                self.skipped.append(Skipped(number, kind, _shown(row)))

    def distinct_cells(self, column: int) -> set[str]:
        """The different cells that the items have in a column. Ask once all rows are read."""
        if column not in self._distinct_cells:
            self._distinct_cells[column] = {item.cells[column] for item in self.items}
        return self._distinct_cells[column]

    def empty_cells(self, column: int, items: list[TableItem]) -> None:
        self._distinct_cells.pop(column, None)
        for item in items:
            item.cells[column] = ""
            if column == self.ref_column:
                item.ref = ""

    def _start_table(self, header: list[str]) -> None:
        self.table_starts.append(len(self.items))
        self._row_above, self._list_row, self._after_total = 0, 0, False
        order = column_order(header, self.plan)
        counting = [index for index in (self.ref_column, self.qty_column) if index is not None]
        self._in_other_table = all(order[index] is None for index in counting or self.plan.parts)
        is_same_table = order == list(range(len(header))) and not self._in_other_table
        self._order = None if is_same_table else order

    def _as_item(self, number: int, row: list[str]) -> TableItem:
        """The line with its cells in the first header's order, and with all its designators in one cell."""
        cells = row if self._order is None else [_cell(row, index) for index in self._order]
        if len(self.ref_columns) > 1:
            cells = list(cells)
            cells[self.ref_columns[0]] = ", ".join(cells[index] for index in self.ref_columns if cells[index])
        ref, qty = _cell(cells, self.ref_column), _cell(cells, self.qty_column)
        listed_as = self._list_mark or self._sheet_mark
        return TableItem(number, cells, ref, qty, _cell(cells, self.item_column), self._section, listed_as)

    def _usual_item(self, number: int, row: list[str]) -> TableItem | None:
        """A row of the main table with a designator and a quantity, which make an item by themselves."""
        if self._order is not None or self._list_mark or len(self.ref_columns) != 1 or self.qty_column is None:
            return None
        ref, qty = row[self.ref_columns[0]], row[self.qty_column]
        if not qty.isdecimal() or not _STARTS_AS_DESIGNATOR.match(ref):
            return None
        item_number = "" if self.item_column is None else row[self.item_column]
        return TableItem(number, row, ref, qty, item_number, self._section, self._sheet_mark)

    def _is_clearly_item(self, line: TableItem) -> bool:
        """Whether a line describes a part, and counts it in each way that the table does."""
        if self._in_other_table or not self._described_in(line):
            return False
        if _STARTS_AS_DESIGNATOR.match(line.ref):
            return self.qty_column is None or bool(line.qty)
        return self.ref_column is None and line.qty.isdecimal() and not any(map(label_kind, line.cells))

    def _described_in(self, line: TableItem) -> list[int]:
        """The columns in which the line says something about a part."""
        return [index for index in self.plan.parts if line.cells[index]]

    def _kind_of(self, line: TableItem, row: list[str]) -> str:
        """What a line is. One that bears on others, such as a title or a total, is also put into effect."""
        filled = [cell for cell in row if cell]
        if not any(has_letter(cell) or has_digit(cell) for cell in filled):
            return "rule"
        if is_header(row, self.plan):
            self._start_table(row)
            if not self._in_other_table and not self._sheet_mark:
                self.header_rows.append(line.number)
            return OTHER_TABLE if self._in_other_table else "repeated header"
        if self._in_other_table:
            return OTHER_TABLE
        has_qty = any(not is_blank(line.cell(index)) for index in (self.qty_column, *self.plan.variants.values()))
        if not has_qty and self._take_wrapped_line(line):
            return f"continues row {self._row_above}"
        if len(filled) <= 2 and self._take_list_line(line, filled):
            return LIST
        if designator_likeness(line.ref):
            return ITEM
        if kind := self._kind_by_label(line, filled):
            return kind
        if any(is_error(line.cell(index)) for index in (self.ref_column, self.qty_column, *self.plan.parts)):
            return ITEM  # so that the error is reported
        if len(filled) == 1:
            return self._kind_of_lone_cell(line, filled[0])
        return self._kind_without_designator(line, has_qty)

    def _designators(self, text: str) -> tuple[str, ...]:
        try:
            refs = read_ref_cell(text).refs
        except BadValue:
            return ()  # the item that holds them reports it
        self._refs_expanded += len(refs)
        check_designators(self._refs_expanded // 2, self.label, self._row_above)  # a cell may come here twice
        return refs

    def _take_wrapped_line(self, line: TableItem) -> bool:
        """If the line carries on the designators of the item above, add it to that item."""
        if self.ref_column is None or not self._row_above or self._after_total:
            return False
        if not has_digit(line.ref) or label_kind(line.ref):
            return False
        above, more_refs = self.items[-1], self._designators(line.ref)
        if not more_refs or not has_digit(above.ref) or line.item_number not in ("", above.item_number):
            return False
        if self._refs_lacking is None:
            self._refs_lacking = (above.plain_qty or 0) - len(self._designators(above.ref))
        lacks_refs, is_open_ended = self._refs_lacking > 0, above.ref.endswith((",", ";", "，", "-"))
        new_texts = [index for index in self._described_in(line) if line.cells[index] != above.cells[index]]
        if new_texts:  # the line may be another part, so it takes two signs
            lacks_number = bool(above.item_number) and not line.item_number
            is_wrapped = lacks_refs and (is_open_ended or lacks_number)
        else:
            is_wrapped = lacks_refs or is_open_ended
        if is_wrapped:
            self._refs_lacking -= len(more_refs)
            above.ref += line.ref if above.ref.endswith("-") else f", {line.ref}"
            above.cells = list(above.cells)  # the table may be read again
            above.cells[self.ref_column] = above.ref
            for index in new_texts:
                above.cells[index] = f"{above.cells[index]} {line.cells[index]}".strip()
        return is_wrapped

    def _take_list_line(self, line: TableItem, filled: list[str]) -> bool:
        """If the line is the title of a list of parts that are not fitted, or belongs to that list, note it."""
        text = " ".join(filled)
        mark = list_title(text)
        is_like_item = len(filled) == 2 and (filled[0] == line.ref or line.qty.isdecimal())
        if mark and (not is_like_item or list_title(filled[0])):
            reason = f"listed as {mark.word} in row {line.number}"
            if mark.names:
                self.listings.append(Listing(line.number, mark.names, reason))
                return True
            if mark.is_short or not self._may_be_title(line, text):
                return False
            self._section, self._list_mark = "", reason
            self._list_row = self._row_above = 0
            return True
        if line.listed_as and len(filled) == 1 and designator_likeness(text) and (refs := self._designators(text)):
            self.listings.append(Listing(line.number, refs, line.listed_as))
            self._list_row = line.number
            return True
        return False

    def _may_be_title(self, line: TableItem, mark: str) -> bool:
        """A mark on its own may also be an item, or the rest of a remark above. A title may be in the first column."""
        if self.ref_column is None and self.qty_column is None:
            return False
        return not any(line.cells[index] == mark for index in self.plan.all("dnp", "fitted", "hint") if index > 0)

    def _kind_by_label(self, line: TableItem, filled: list[str]) -> str:
        """What a line is, if it has the label of a total, of work or of a footer; otherwise nothing."""
        labels = [label_kind(cell) for cell in filled]
        other_texts = [cell for cell in filled if not label_kind(cell) and has_letter(cell)]
        has_qty, first = line.plain_qty is not None, filled[0]
        describes_part = any(line.cells[index] in other_texts for index in self.plan.parts)
        if "total" in labels and (not describes_part or (not has_qty and len(other_texts) == 1)):
            stated = stated_count(filled)
            return self._take_total(line, line.plain_qty if stated is None else stated)
        if "labour" in labels and is_blank(line.ref):
            return "labour"
        if len(filled) == 2 and filled[1].endswith(":"):
            return "remark"
        if labels[0] != "footer" or (len(filled) == 1 and names_a_section(first)):
            return ""
        # A part may have a footer's word too, as a jumper called REV does.
        if first.endswith((":", "：")):
            may_be_item = has_qty and bool(other_texts)
        elif self.qty_column is None:
            may_be_item = first[0].isalpha() and (self.ref_column is None or _is_capital_word(first))
        else:
            may_be_item = has_qty
        return "" if may_be_item else "remark"

    def _take_total(self, line: TableItem, stated: int | None) -> str:
        if stated is not None:
            self.totals.append(StatedTotal(line.number, stated, len(self.items)))
        self._after_total = True
        return "total"

    def _kind_of_lone_cell(self, line: TableItem, text: str) -> str:
        column = line.cells.index(text) if text in line.cells else None
        role = "" if column is None else self.plan.roles.get(column, "")
        is_title = names_a_section(text)
        if role == "qty" and text.isdecimal():
            last = self.skipped[-1] if self.skipped else None
            if last and last.number == line.number - 1 and last.reason == _SECTION_TITLE:
                return "remark"  # a figure under a label of its own, such as the number of boards
            return self._take_total(line, line.plain_qty)
        if not has_letter(text) and column not in self.plan.parts:
            return "no part"
        if not is_title and self._is_item_by_itself(text, role):
            return ITEM
        if not is_short(text) or role == "hint":
            return "remark"
        may_name_part = role in ("ref", "value", "mpn", "description", "type") and not is_title
        if may_name_part and self._row_above and not self._after_total:
            if has_digit(text) and role != "ref":
                return self._kind_of_uncounted_part(line)
            if self._row_above == line.number - 1:
                return DOUBTFUL
        self._section, self._list_mark, self._row_above = text, "", 0
        return _SECTION_TITLE

    def _is_item_by_itself(self, text: str, role: str) -> bool:
        """Whether one cell makes an item, in a file that needs no more."""
        if role == "ref" and self.qty_column is None:
            return _is_capital_word(text) or not self.plan.parts
        if role == "ref":
            return _is_capital_word(text) and has_digit(text)
        if role == "type" and " " not in text and text.islower():
            return True
        describes_part = any(column.field == role for column in self.plan.parts.values())
        return describes_part and self.ref_column is None and self.qty_column is None

    def _kind_without_designator(self, line: TableItem, has_qty: bool) -> str:
        """What a line of several cells is, if none of them is a usual designator."""
        described = self._described_in(line)
        if not described and not line.ref and not any(map(has_letter, line.cells)):
            is_sum = line.plain_qty is not None and not line.item_number
            return self._take_total(line, line.plain_qty) if is_sum else "no part"
        if self._is_remark_under_table(line):
            return DOUBTFUL if described else "remark"
        if has_qty or (self.qty_column is None and described and (line.ref or self.ref_column is None)):
            return ITEM
        if described and line.cell(self.plan.first("level")) == "0":
            return ITEM  # the product itself needs no quantity
        if line.item_number and (described or line.ref):
            is_new = not self.items or line.item_number != self.items[-1].item_number
            return ITEM if is_new else self._kind_of_uncounted_part(line)
        if not described:
            return DOUBTFUL if line.ref else "no part"
        if self._after_total or all(self.plan.roles[index] in ("description", "hint") for index in described):
            return DOUBTFUL
        return ITEM if line.ref else self._kind_of_uncounted_part(line)

    def _is_remark_under_table(self, line: TableItem) -> bool:
        """Words in the quantity column, on a line that is set apart from the items or has nothing of theirs."""
        if not self.items or line.ref or line.item_number or not is_words(line.qty):
            return False
        is_set_apart = self._after_total or line.number > self.items[-1].number + 1
        lacks_a_name = bool(self.items[-1].ref or self.items[-1].item_number)
        return is_set_apart + lacks_a_name + (" " in line.qty) >= 2

    def _kind_of_uncounted_part(self, line: TableItem) -> str:
        """With no quantity or designator, a line is a second source for the item just above, or else one more part."""
        if self.ref_column is None or any(map(is_mark, line.cells)):
            return ITEM
        filled = [cell for cell in line.cells if cell]
        if not self._row_above or line.number - self._row_above > 4:
            return ITEM if len(filled) > 1 else DOUBTFUL
        above, naming = self.items[-1], self.plan.all("value", "description", "type")
        if naming and all(line.cells[index] in ("", above.cells[index]) for index in naming):
            return f"continues row {self._row_above}"
        return DOUBTFUL if above.item_number or len(filled) == 1 else ITEM


def _cell(row: list[str], column: int | None) -> str:
    return "" if column is None else row[column]


def _is_capital_word(text: str) -> bool:
    return text.isupper() and " " not in text


def _shown(row: list[str]) -> str:
    """A skipped row as the report shows it."""
    text = " | ".join(" ".join(cell[:_LONGEST_SHOWN].split()) for cell in row if cell)
    return text if len(text) < _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
