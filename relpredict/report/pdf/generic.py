"""Any document as a PDF file."""

import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, is_dataclass
from typing import Any

from reportlab import rl_config
from reportlab.pdfgen.canvas import Canvas

from relpredict.core.version import VERSION
from relpredict.report.document import Document, Grid
from relpredict.report.formatting import clean
from relpredict.report.pdf import front, limits, prose
from relpredict.report.pdf.layout import lay_out
from relpredict.report.pdf.lettering import missing_letters
from relpredict.report.pdf.marks import Drawable
from relpredict.report.pdf.pages import TOP_MARGIN, PrintedPage

# Spelling out the compressed pages in ASCII would only make them larger and slower.
rl_config.useA85 = 0


def render(document: Document, warn: Callable[[str], object]) -> bytes:
    """`warn` is told of characters that cannot be printed. The report says the same under its title block."""
    limits.check_rows(sum(len(block.rows) for block in document.blocks if isinstance(block, Grid)))
    texts = list(_texts(document))
    limits.check_characters(sum(map(len, texts)))
    if notice := missing_letters(texts):
        warn(notice)
    return _write(document, lay_out(document, notice))


def _texts(value: object) -> Iterator[str]:
    """Every text in a document, or in any part of one."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, Sequence):
        for each in value:
            yield from _texts(each)
    elif is_dataclass(value):
        yield from _texts([getattr(value, field.name) for field in fields(value)])


def _write(document: Document, pages: Sequence[PrintedPage]) -> bytes:
    file = io.BytesIO()
    # Starting in our own font keeps ReportLab from naming one that is not embedded.
    font: Any = prose.BODY.font
    # An invariant file holds no time of writing, so that the same input gives the same bytes.
    canvas = Canvas(file, invariant=True, pageCompression=True, initialFontName=font, lang="en")
    canvas.setDateFormatter(lambda *_: "")  # or else it would claim to be of the year 2000
    canvas.setTitle(clean(document.title))
    canvas.setSubject(clean(document.subtitle))
    canvas.setAuthor(clean(document.title_block.author))
    canvas.setCreator(f"relpredict {VERSION}")
    headings = 0
    for number, page in enumerate(pages, 1):
        canvas.setPageSize((page.format.paper_width, page.format.paper_height))
        left, top = page.format.margin, page.format.paper_height - TOP_MARGIN
        for down, strip in page.placed:
            if strip.bookmark:
                level, title, _ = strip.bookmark
                canvas.bookmarkPage(f"heading{headings}", fit="XYZ", top=top - down + 10)
                canvas.addOutlineEntry(clean(title), f"heading{headings}", level - 1, closed=level > 1)
                headings += 1
            _draw(canvas, strip.marks, left, top - down)
        _draw(canvas, front.running_marks(document, page.format, number, len(pages)), left, top)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def _draw(canvas: Canvas, marks: Sequence[Drawable], left: float, top: float) -> None:
    canvas.saveState()
    canvas.translate(left, top)
    for mark in marks:
        mark.draw(canvas)
    canvas.restoreState()
