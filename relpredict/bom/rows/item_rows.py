"""Reading one item: its designators, its quantity, and which of its parts are fitted."""

from dataclasses import replace

from relpredict.bom.designators import PLAIN_LIST
from relpredict.bom.labels import has_digit
from relpredict.bom.limits import check_designators
from relpredict.bom.model import Row, warning
from relpredict.bom.rows.body import Body
from relpredict.bom.rows.designator_cell import RefCell, read_ref_cell
from relpredict.bom.rows.fitting import MarkFinder, cite, weigh_marks
from relpredict.bom.rows.items import TableItem
from relpredict.bom.rows.part_cells import PartCells
from relpredict.bom.rows.quantities import PartCount, decimal_mark_of, read_quantity
from relpredict.bom.rows.variants import Variants
from relpredict.bom.vocabulary import is_blank, words
from relpredict.core.errors import BadValue, Faults, quote
from relpredict.core.notes import Note, NoteKind
from relpredict.core.text import plural

QUANTITY_ZERO = "quantity 0"
DIFFER = "quantity and designators differ"
_SMALL_NUMBERS = {str(number): number for number in range(1, 300)}


class ItemReader:
    def __init__(self, body: Body, variants: Variants, faults: Faults, decimal_comma: bool) -> None:
        plan = body.plan
        self.body, self.plan, self.faults = body, plan, faults
        self.marks = MarkFinder(body, variants)
        self.part_cells = PartCells(plan, body.label)
        self.ref_column, self.unit_column = body.ref_column, plan.first("unit")
        self.assembly_column = plan.first("assembly")
        self.variant_qty_columns = variants.quantity_columns()
        self.qty_column = self.variant_qty_columns[0] if self.variant_qty_columns else body.qty_column
        quantities = set() if self.qty_column is None else body.distinct_cells(self.qty_column)
        self.decimal_mark = decimal_mark_of(quantities, decimal_comma)
        self._refs_expanded = 0

    def read_items(self) -> None:
        """Give each item its rows. Most items are plain, and the short way through them only saves time."""
        unusual = self._unusual_items()
        for place, item in enumerate(self.body.items):
            plain_row = None if place in unusual else self._plain_row(item)
            item.rows = (plain_row,) if plain_row else self._rows(item)

    def _unusual_items(self) -> set[int]:
        """The places of the items that may hold a mark, an error or a bulk unit. Equal cells are judged once."""
        items = self.body.items
        if self.marks.variants.chosen is not None or self.variant_qty_columns:
            return set(range(len(items)))
        places = {place for place, item in enumerate(items) if item.listed_as}
        for index in set(self.part_cells.used_columns) - {self.ref_column, self.qty_column}:
            cells = self.body.distinct_cells(index)
            unusual = self.part_cells.unusual_cells(index, cells) | self.marks.unusual_cells(index, cells)
            if index == self.unit_column:
                unusual |= {cell for cell in cells if cell.lower() in words("quantities", "bulk")}
            if unusual:
                places.update(place for place, item in enumerate(items) if item.cells[index] in unusual)
        return places

    def _plain_row(self, item: TableItem) -> Row | None:
        """The row of an item like `R1, R2` with the quantity 2, or with only one of the two. None for any other."""
        ref = item.ref
        if ref and not PLAIN_LIST.fullmatch(ref):
            return None
        refs = (ref,) if ref.isalnum() else tuple(ref.replace(",", " ").split())
        qty = _SMALL_NUMBERS.get(item.qty) if item.qty else len(refs)
        if not qty or (refs and qty != len(refs)):
            return None
        assembly = "" if self.assembly_column is None else item.cells[self.assembly_column]
        return Row(item.number, refs, qty, self.part_cells.as_given(item), "", assembly)

    def _rows(self, item: TableItem) -> list[Row]:
        """One row, or two if only some of the item's parts are fitted."""
        broken = self.part_cells.faults(item)
        self.faults.add(*broken.values())
        ref_cell = RefCell(()) if self.ref_column in broken else self._read_refs(item)
        refs = ref_cell.refs
        count = PartCount(1) if self.qty_column in broken else self._read_quantity(item, len(refs))

        found = self.marks.find(item)
        cells, cell_notes = self.part_cells.cleaned(item, found.list_words(), ref_cell.name)
        verdict = weigh_marks(found, refs)
        notes = [*found.notes, *cell_notes, *verdict.notes]

        unfitted = dict(verdict.unfitted_refs)
        for ref in set(ref_cell.unfitted).intersection(refs):
            unfitted[ref] = cite(ref_cell.mark, self.plan, self.ref_column)
        not_fitted = verdict.not_fitted or self._mark_of_whole_item(ref_cell, count)
        if not not_fitted:
            notes += self._quantity_notes(item, count, refs, len(unfitted))

        # With a quantity of 0, the row still says how many parts are left out.
        qty = count.number or len(refs)
        if count.number is None and not refs:
            qty = 1
        row = Row(item.number, refs, qty, cells, not_fitted, item.cell(self.assembly_column), tuple(notes))
        if not_fitted:
            return [row]
        if unfitted:
            return split_off(row, unfitted)
        if count.unfitted:
            reason = cite(count.mark, self.plan, self.qty_column)
            left_out = replace(row, refs=(), qty=count.unfitted, not_fitted=reason, notes=())
            return [replace(row, qty=qty - count.unfitted), left_out]
        return [row]

    def _mark_of_whole_item(self, ref_cell: RefCell, count: PartCount) -> str:
        """Why the designator cell or the quantity leaves out all of the item, or nothing."""
        if ref_cell.mark and not ref_cell.unfitted:
            return cite(ref_cell.mark, self.plan, self.ref_column)
        if count.mark and count.unfitted in (0, count.number):
            return cite(count.mark, self.plan, self.qty_column)
        return QUANTITY_ZERO if count.number == 0 else ""

    def _read_refs(self, item: TableItem) -> RefCell:
        try:
            ref_cell = read_ref_cell(item.ref)
        except BadValue as error:
            self.faults.add(error.at(self.body.label, item.number, self.plan.place(self.ref_column)))
            return RefCell(())
        if not PLAIN_LIST.fullmatch(item.ref):
            self._refs_expanded += len(ref_cell.refs)
            check_designators(self._refs_expanded, self.body.label, item.number)
        return ref_cell

    def _read_quantity(self, item: TableItem, designators: int) -> PartCount:
        """Where several variants have quantities and none is chosen, the largest counts."""
        columns: list[int | None] = [index for index in self.variant_qty_columns if has_digit(item.cells[index])]
        unit, counts = item.cell(self.unit_column), []
        for index in columns or [self.body.qty_column]:
            try:
                counts.append(read_quantity(item.cell(index), unit, designators, self.decimal_mark))
            except BadValue as error:
                self.faults.add(error.at(self.body.label, item.number, self.plan.place(index)))
        return max(counts, key=lambda count: count.number or 0, default=PartCount(designators or 1))

    def _quantity_notes(self, item: TableItem, count: PartCount, refs: tuple[str, ...], unfitted: int) -> list[Note]:
        if count.is_bulk:
            amount = f"{item.cell(self.qty_column)} {item.cell(self.unit_column)}".strip()
            items = plural(count.number, "item") if count.number and count.number > 1 else "one item"
            return [Note(NoteKind.ASSUMPTION, "bulk material", f"The quantity {quote(amount)} counts as {items}.")]
        if count.number is None:
            nothing_is_missing = self.qty_column is None and (self.ref_column is None or not is_blank(item.ref))
            if refs or nothing_is_missing:
                return []
            return [warning("no quantity", "The row has no quantity and no designator, so it counts as one part.")]
        refs_count_parts = len(refs) > 1 or has_digit("".join(refs))  # a lone name such as SCREW does not
        if not refs_count_parts or count.number in (len(refs), len(refs) - unfitted):
            return []
        text = f"The quantity is {count.number:,}, but the row names {plural(len(refs), 'designator')}."
        return [warning(DIFFER, f"{text} The quantity is used.")]


def with_quantity(row: Row, qty: int, assemblies: int = 1) -> Row:
    """The row with this quantity, and without its warning if the designators of so many assemblies now agree."""
    if qty != assemblies * len(row.refs):
        return replace(row, qty=qty)
    return replace(row, qty=qty, notes=tuple(note for note in row.notes if note.topic != DIFFER))


def split_off(row: Row, reasons: dict[str, str]) -> list[Row]:
    """A row as its fitted parts and the others. `reasons` says why each of those designators is not fitted."""
    fitted = tuple(ref for ref in row.refs if ref not in reasons)
    unfitted = tuple(ref for ref in row.refs if ref in reasons)
    reason = reasons[unfitted[0]]
    if not fitted:
        return [replace(row, not_fitted=reason)]
    # A quantity of 6 for three fuses means two clips for each.
    parts_per_ref = row.qty // len(row.refs) if row.qty % len(row.refs) == 0 else 1
    unfitted_qty = parts_per_ref * len(unfitted)
    # The quantity may leave the unfitted parts out already, so it is not cut below one for each fitted designator.
    fitted_qty = max(row.qty - unfitted_qty, min(row.qty, len(fitted)))
    return [
        replace(row, refs=fitted, qty=fitted_qty),
        replace(row, refs=unfitted, qty=unfitted_qty, not_fitted=reason, notes=()),
    ]
