"""The sheet that lists every line of the BOM, with its rate drawn from its family's sheet."""

from collections.abc import Mapping

from relpredict.core.text import some
from relpredict.prediction.line import Line
from relpredict.prediction.result import Prediction
from relpredict.report import details, wording
from relpredict.report.workbook import families
from relpredict.report.workbook.book import LONGEST_TEXT, ReportBook
from relpredict.report.workbook.listing import ListingColumn, ListingTab, RowCells
from relpredict.report.workbook.tab import CellEntry

TOTAL = "Total_FIT"
LINE = ListingColumn("Line", "id")
REFS = ListingColumn("Designators", widest=32)
ROW = ListingColumn("BOM row", "id")
QTY = ListingColumn("Qty", "int")
VALUE = ListingColumn("Value", widest=22)
DESCRIPTION = ListingColumn("Description", widest=36)
MPN = ListingColumn("Part number", widest=24)
PACKAGE = ListingColumn("Package", widest=16)
ASSEMBLY = ListingColumn("Assembly", widest=24)
TYPE = ListingColumn("Type", widest=24)
STATUS = ListingColumn("Status")
FIT = ListingColumn("FIT", "rate")
SHARE = ListingColumn("Share", "percent")
MTBF = ListingColumn("MTBF of one (h)", "hours")
_NOTE = (
    "Every line of the BOM. Its rate is calculated on its family's sheet, under the same line number; edit it there."
)


def share_entry(cell: str, share: float) -> CellEntry:
    return CellEntry(share, "", f"=IF({TOTAL}>0,{cell}/{TOTAL},0)")


def _texts(line: Line) -> dict[ListingColumn, str]:
    part = line.part
    package = part.package.name if part.package else ""
    return {VALUE: part.value, DESCRIPTION: part.description, MPN: part.mpn, PACKAGE: package}


def _designators(line: Line) -> str:
    """All of the line's designators, unless one cell cannot hold so many."""
    text = details.designators(line)
    if len(text) <= LONGEST_TEXT // 2:
        return text
    return some(line.refs, max(text.count(", ", 0, LONGEST_TEXT // 2), 1))


class PartsSheet(ListingTab):
    def __init__(self, book: ReportBook, prediction: Prediction) -> None:
        self._prediction = prediction
        examples = {id(line.part): line for line in prediction.lines}.values()
        used = {column for line in examples for column, text in _texts(line).items() if text}
        columns = [LINE, REFS, ROW, QTY, *(column for column in (VALUE, DESCRIPTION, MPN, PACKAGE) if column in used)]
        if prediction.assemblies:
            columns.append(ASSEMBLY)
        super().__init__(book, "Parts", [*columns, TYPE, STATUS, FIT, SHARE, MTBF], len(prediction.lines), frozen=2)

    def fill(self, sheets: Mapping[str, families.FamilySheet]) -> None:
        for number, line in enumerate(self._prediction.lines, 1):
            cells: RowCells = {LINE: number, ROW: line.row, REFS: _designators(line), QTY: line.qty}
            cells |= _texts(line)
            cells[ASSEMBLY] = line.assembly or "(top level)"
            cells[TYPE] = families.type_entry(line) if line.rate else line.type
            cells[STATUS] = "overstressed" if line.overstressed else wording.status(line)
            if line.rate:
                cells[FIT] = CellEntry(line.fit, "", f"={sheets[line.family].line_fit(self.cell(LINE))}")
                cells[SHARE] = share_entry(self.cell(FIT), self._prediction.share(line.fit))
                mtbf = sheets[line.family].line_mtbf(self.cell(LINE))
                cells[MTBF] = CellEntry(line.mtbf_hours or "∞", "", f"={mtbf}")
            self.add_cells(cells, wording.tone(line))
        self.finish(_NOTE)
