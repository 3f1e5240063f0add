"""Any document as a PDF file."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, is_dataclass

from reportlab import rl_config

from relpredict.report.document import Document, Grid
from relpredict.report.pdf import limits
from relpredict.report.pdf.layout import typeset
from relpredict.report.pdf.lettering import missing_letters

# Spelling out the compressed pages in ASCII would only make them larger and slower.
rl_config.useA85 = 0


def render(document: Document, warn: Callable[[str], object]) -> bytes:
    """`warn` is told of characters that cannot be printed. The report says the same under its title block."""
    limits.check_rows(sum(len(block.rows) for block in document.blocks if isinstance(block, Grid)))
    texts = list(_texts(document))
    limits.check_characters(sum(map(len, texts)))
    if notice := missing_letters(texts):
        warn(notice)
    return typeset(document, notice)


def _texts(value: object) -> Iterator[str]:
    """Every text in a document, or in any part of one."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, Sequence):
        for each in value:
            yield from _texts(each)
    elif is_dataclass(value):
        yield from _texts([getattr(value, field.name) for field in fields(value)])
