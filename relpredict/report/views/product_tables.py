"""The tables of a whole product: each level's rate, and its largest parts."""

from relpredict.analysis.system.largest_parts import PartUse
from relpredict.analysis.system.result import BlockResult, SystemResult
from relpredict.core.text import some
from relpredict.prediction.totals import mtbf_hours
from relpredict.report.document import Cell, Grid, Heading
from relpredict.report.formatting import compact, number, percent, shorten
from relpredict.report.views.product import BRIEF_BLOCKS, indented

BRIEF_PARTS = 6
_BRIEF_USES = 3


def product_tables(result: SystemResult, everything: bool) -> list[Grid]:
    """A system without rates has neither table, and one without a BOM has no parts."""
    if not result.series_fit or (len(result.blocks) == 1 and not result.predictions):
        return []
    levels = _levels(result, everything)
    return [levels, _parts(result, everything)] if result.predictions else [levels]


def largest_remarks(result: SystemResult) -> list[str]:
    """The largest parts as a line of text, for JUnit."""
    parts = [f"{part.name} ({percent(part.share)})" for part in result.largest_parts[:BRIEF_PARTS]]
    return [f"Largest parts: {', '.join(parts)}"] if parts and result.predictions else []


def _levels(result: SystemResult, everything: bool) -> Grid:
    headings = [Heading("Block"), Heading("FIT each", "number"), Heading("MTBF each, h", "hours")]
    headings.append(Heading("Share, all copies", "bar"))
    rows = [[indented(one.block, one.level), *_rate_cells(one), one.share] for one in result.blocks]
    return Grid("Series rate by level", headings, rows, brief=None if everything else BRIEF_BLOCKS)


def _rate_cells(one: BlockResult) -> list[Cell]:
    """A block with unmodelled lines has only bounds."""
    if all(board.total.complete for board in one.block.boards().values()):
        return [one.fit, mtbf_hours(one.fit)] if one.fit else [None, None]
    return [f"≥ {number(one.fit)}", f"≤ {number(mtbf_hours(one.fit))}"]


def _parts(result: SystemResult, everything: bool) -> Grid:
    headings = [Heading("Part"), Heading("Type"), Heading("Where"), Heading("Qty", "int"), Heading("FIT", "number")]
    rows: list[list[Cell]] = []
    for part in result.largest_parts:
        uses = [_use(use, everything) for use in part.uses if part.type]
        where = "; ".join(uses) if everything else some(uses, _BRIEF_USES)
        rows.append([part.name, part.type, where, part.qty, part.fit, part.share])
    headings.append(Heading("Share", "percent"))
    return Grid("Largest parts", headings, rows, brief=None if everything else BRIEF_PARTS)


def _use(use: PartUse, everything: bool) -> str:
    refs = compact(use.refs)
    return f"{use.block.name} {refs if everything else shorten(refs, 20)}".strip()
