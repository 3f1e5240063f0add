import io
from itertools import pairwise

import pdfplumber
import pytest

from relpredict.core.title_block import BLANK
from relpredict.report.document import Document
from relpredict.report.pdf.generic import render


class Printed:
    """A PDF file as an independent reader sees it."""

    def __init__(self, data, warnings=()):
        self.data, self.warnings = data, list(warnings)
        self.file = pdfplumber.open(io.BytesIO(data))
        self.pages = self.file.pages
        self.texts = [page.extract_text() for page in self.pages]
        self.text = "\n".join(self.texts)

    def page_of(self, text):
        """The number of the last page that holds a text."""
        return max(number for number, found in enumerate(self.texts, 1) if text in found)

    def check_legible(self):
        """All type is of 7 points or more, 1 cm inside the paper's edge, and no two words of a line overlap."""
        for page in self.pages:
            for char in page.chars:
                assert not char["upright"] or char["size"] > 6.99, char
                assert 28 < char["x0"] <= char["x1"] < page.width - 28, char
                assert 25 < char["top"] < char["bottom"] < page.height - 20, char
            across = sorted((round(char["bottom"]), char["x0"], char["x1"]) for char in page.chars if char["upright"])
            for before, after in pairwise(across):
                assert before[0] != after[0] or before[2] <= after[1] + 0.1, (page.page_number, before, after)


@pytest.fixture
def read_pdf():
    return lambda path: Printed(path.read_bytes())


@pytest.fixture
def printed():
    """Prints blocks, checks that they are legible, and reads them back."""

    def print_blocks(*blocks, title="Title", title_block=BLANK):
        warnings = []
        found = Printed(render(Document(title, "Subtitle", blocks, title_block), warnings.append), warnings)
        found.check_legible()
        return found

    return print_blocks
