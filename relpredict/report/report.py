"""One result in every format that it has."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path
from warnings import warn as python_warning

from relpredict.core.checks import Check
from relpredict.core.errors import Fault, InputError
from relpredict.core.files import Source
from relpredict.core.results import JsonDict
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.report import csvfile
from relpredict.report.document import Document, Facts, Grid, Heading
from relpredict.report.notices import source_facts

FORMATS = ("table", "json", "csv", "md", "html", "xlsx", "pdf", "junit")
ENDINGS = {
    ".txt": "table",
    ".json": "json",
    ".csv": "csv",
    ".md": "md",
    ".html": "html",
    ".htm": "html",
    ".xlsx": "xlsx",
    ".pdf": "pdf",
    ".xml": "junit",
}
# What the terminal gets, unasked, when the report goes to files.
BESIDE_FILES = "headline"
BRIEF_WARNINGS = 5


def format_of(path: Path, otherwise: str | None = None, endings: Mapping[str, str] = ENDINGS) -> str:
    format = endings.get(path.suffix.lower(), otherwise)
    if not format:
        remedy = f"End it in one of {', '.join(endings)}."
        raise InputError(Fault("the file's ending names no format", remedy, str(path)))
    return format


@dataclass(eq=False, repr=False)
class Report:
    """`data` gives the JSON result. `document(everything)` serves the other formats, but for those in `special`.
    Those in `streamed` are made piece by piece while they are written, and are never refused.

    `sources` are the user's files behind the result. `incomplete` means that a line is unmodelled, and that this was
    not allowed. `headline` is shorter than the document, for the terminal when the report goes to files.
    `remarks` are the main figures as lines of text, for JUnit. `printed` is the document that gets signed, where it
    is more than `document` with the warnings and the provenance.
    """

    name: str
    data: Callable[[], JsonDict]
    document: Callable[[bool], Document]
    sources: Sequence[Source] = ()
    warnings: Sequence[str] = ()
    checks: Sequence[Check] = ()
    incomplete: bool = False
    special: Mapping[str, Callable[[], bytes]] = field(default_factory=dict)
    streamed: Mapping[str, Callable[[], Iterator[bytes]]] = field(default_factory=dict)
    headline: Callable[[], Document] | None = None
    remarks: Callable[[], Sequence[str]] = tuple
    title_block: TitleBlock = BLANK
    printed: Callable[[], Document] | None = None
    # Is told, while a format is rendered, of what that format cannot show.
    warn: Callable[[str], object] = python_warning

    def render(
        self, format: str, everything: bool = False, width: int = 100, colour: bool = False, *, excel: bool = False
    ) -> bytes:
        """`width` and `colour` are the terminal's. With `excel`, CSV starts with the UTF-8 byte-order mark."""
        return b"".join(self.pieces(format, everything, width, colour, excel=excel))

    def pieces(
        self, format: str, everything: bool = False, width: int = 100, colour: bool = False, *, excel: bool = False
    ) -> Iterable[bytes]:
        """As `render`, for writing: a long result is not held in memory whole."""
        start = [csvfile.for_excel(b"")] if excel and format == "csv" else []
        if format in self.streamed:
            return chain(start, self.streamed[format]())
        return [*start, self._render_whole(format, everything, width, colour)]

    def _render_whole(self, format: str, everything: bool, width: int, colour: bool) -> bytes:
        if format in self.special:
            return self.special[format]()
        if format not in ("table", BESIDE_FILES):
            return self._render_file(format, everything)
        from relpredict.report import terminal

        if format == BESIDE_FILES and self.headline and not everything:
            return terminal.render(self.headline(), width, colour)
        return terminal.render(self.document(everything), width, colour)

    def _render_file(self, format: str, everything: bool) -> bytes:
        """Each renderer is imported only when its format is asked for."""
        if format == "csv":
            return csvfile.render(self.document(True))
        if format == "json":
            from relpredict.report import jsonfile

            return jsonfile.render(self.data())
        if format == "junit":
            from relpredict.report import junit

            return junit.render(self.name, self.checks, [*self.remarks(), *self.warnings], self.incomplete)
        if format == "md":
            from relpredict.report import markdown

            return markdown.render(self._with_warnings(everything))
        document = self.for_customer(format)
        if format == "pdf":
            from relpredict.report.pdf import generic as pdf

            return pdf.render(document, self.warn)
        if format == "html":
            from relpredict.report.page import generic as page

            return page.render(document)
        from relpredict.report.workbook import generic as workbook

        return workbook.render(document)

    def for_customer(self, format: str) -> Document:
        """The whole document under its title block, for a PDF, a workbook or a page."""
        from relpredict.report.customer_wording import plain_blocks

        if format == "pdf" and self.printed:
            return replace(self.printed(), title_block=self.title_block)
        document = self.document(True)
        rows = [[text] for text in self.warnings]
        warnings = [Grid("Warnings", [Heading("Warning")], rows)] if rows else []
        blocks = plain_blocks([*document.blocks, *warnings, Facts("Provenance", source_facts(self.sources))])
        return replace(document, blocks=blocks, title_block=self.title_block)

    def _with_warnings(self, everything: bool) -> Document:
        """A terminal shows warnings beside the report, but a file must hold them."""
        document = self.document(everything)
        if not self.warnings:
            return document
        rows = [[text] for text in self.warnings]
        warnings = Grid("", [Heading("Warnings")], rows, brief=None if everything else BRIEF_WARNINGS)
        return replace(document, blocks=[*document.blocks, warnings])
