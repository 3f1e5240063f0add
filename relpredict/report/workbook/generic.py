"""Any document as a workbook: a summary that reads like the page, and a sheet for each large table."""

from collections.abc import Sequence

from relpredict.core.text import plural
from relpredict.report.document import Bars, Block, Document, Facts, Grid, Paragraph, Plot
from relpredict.report.plotting import is_tornado
from relpredict.report.workbook.book import ReportBook
from relpredict.report.workbook.charts import PLOT_HEIGHT, ChartData, bars_height
from relpredict.report.workbook.flow import WIDTHS, Flow
from relpredict.report.workbook.listing import ListingColumn, list_grid

_MOST_ROWS_IN_FLOW = 25


def render(document: Document) -> bytes:
    book = ReportBook(document.title, document.title_block)
    summary = Flow(book, "Summary", document.title, document.subtitle)
    if not document.is_listing:
        summary.title_block()
    _write_blocks(summary, document.blocks)
    summary.finish()
    return book.finish()


def _write_blocks(flow: Flow, blocks: Sequence[Block]) -> None:
    main = next((block for block in blocks if isinstance(block, Grid) and block.main), None)
    sheets = {
        index: list_grid(flow.book, block, flow.book.title)
        for index, block in enumerate(blocks)
        if isinstance(block, Grid) and (block is main or not _fits(block))
    }
    data = ChartData(flow.book) if any(isinstance(block, Plot | Bars) for block in blocks) else None
    for index, block in enumerate(blocks):
        if isinstance(block, Paragraph):
            if index and not isinstance(blocks[index - 1], Paragraph):
                flow.section("", 0)
            for text in block.text.split("\n") if block.verbatim else [block.text]:
                flow.paragraph(text, block.tone)
        elif isinstance(block, Facts):
            flow.facts(block)
        elif isinstance(block, Grid) and _fits(block):
            _write_grid(flow, block)
        elif isinstance(block, Grid):
            flow.section(block.title, 0)
            flow.pointer(sheets[index], f"This table has a sheet of its own: {plural(len(block.rows), 'row')}.")
        elif isinstance(block, Plot) and data and (chart := data.plot(block)):
            flow.chart(block.title, chart, PLOT_HEIGHT)
        elif isinstance(block, Bars) and data and (chart := data.bars(block)):
            flow.chart(block.title, chart, bars_height(len(block.labels), len(block.series), is_tornado(block)))


def _fits(grid: Grid) -> bool:
    """Whether a table is legible in the summary's own columns."""
    if len(grid.rows) > _MOST_ROWS_IN_FLOW or len(grid.headings) > len(WIDTHS):
        return False
    widths = [*WIDTHS[: len(grid.headings) - 1], sum(WIDTHS[len(grid.headings) - 1 :])]
    cells = (pair for row in grid.rows for pair in zip(row, widths, strict=False))
    return all(len(cell) <= 1.5 * width for cell, width in cells if isinstance(cell, str))


def _write_grid(flow: Flow, grid: Grid) -> None:
    flow.section(grid.title, 15 * (len(grid.rows) + 2))
    flow.head([ListingColumn(heading.label, heading.style) for heading in grid.headings])
    for index, row in enumerate(grid.rows):
        flow.add(row, grid.tone(index))
