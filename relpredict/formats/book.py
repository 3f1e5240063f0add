"""A file, standard input or a DataFrame as named sheets. The kind of file is judged by its content."""

import hashlib
import os
import re
from collections.abc import Callable, Collection, Iterator
from itertools import count
from typing import TYPE_CHECKING, NamedTuple

from relpredict.core.errors import BadValue, Fault, InputError
from relpredict.core.files import Source, StrPath, read_file
from relpredict.core.text import choose
from relpredict.formats.delimited import ListReader, read_text
from relpredict.formats.encodings import decode, encoding_doubts, refuse_other_kinds
from relpredict.formats.limits import MAX_FILE_BYTES, check_size
from relpredict.formats.table import CellTable, cell_text, make_sheet, visible

if TYPE_CHECKING:
    from pandas import DataFrame

_WORKBOOKS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
# The first record of Excel 2, 3, 4, 5 and 97, where no compound file is wrapped round the records.
_BARE_STREAM = re.compile(rb"\x09(?:\0\x04|[\x02\x04]\x06|\x08[\x08\x10])\0")
_WEB_ARCHIVE = re.compile(rb"(?i)\W{0,9}(?:[a-z-]+:.*\n(?:[ \t].*\n)*)*?content-type:\s*(?:multipart/|text/html)")


class Book(NamedTuple):
    """A file without sheets has one, whose name is empty."""

    source: Source
    label: str
    names: list[str]
    load: Callable[[str], CellTable]
    hidden: Collection[str] = ()

    def filled_sheets(self, wanted: str | int | None = None) -> Iterator[tuple[str, CellTable]]:
        """The sheets that are not empty, with their names, the hidden ones last. `wanted` narrows them to one."""
        shown_first = sorted(self.names, key=lambda name: name in self.hidden)
        for name in shown_first if wanted is None else [self._find(wanted)]:
            table = self.load(name)
            if table.rows:
                yield name, table

    def _find(self, wanted: str | int) -> str:
        """The sheet of this name or number."""
        text = str(wanted).strip()
        if text in self.names:
            return text
        if text in map(str, range(1, len(self.names) + 1)):
            return self.names[int(text) - 1]
        if self.names == [""]:
            raise InputError(Fault("this file has no sheets", "Leave --sheet out.", self.label, column="--sheet"))
        try:
            return choose(text, self.names, "sheet")
        except BadValue as error:
            raise InputError(error.at(self.label, column="--sheet")) from None

    def empty(self, wanted: str | int | None) -> InputError:
        """The error for when `filled_sheets` gives none."""
        sheet = "" if wanted is None else self._find(wanted)
        cause = f"the sheet {sheet} is empty" if sheet else "the file is empty"
        remedy = "Name another with --sheet." if sheet else "Export or save it again, and check that it has rows."
        return InputError(Fault(cause, remedy, self.label))


def open_book(given: "StrPath | DataFrame", role: str, read_list: ListReader | None = None) -> Book:
    """`read_list` is tried on text that has no columns."""
    if not isinstance(given, str | os.PathLike):
        return _frame_book(given, role)
    data, source = read_file(given, role, MAX_FILE_BYTES)
    label = os.fspath(given) if source.path else source.name
    if data.startswith(_WORKBOOKS):
        from relpredict.formats.workbook import Workbook

        workbook = Workbook(data, label)
        return Book(source, label, workbook.names, workbook.sheet, workbook.hidden)
    sheets = _read_sheets(data, label, read_list)
    return Book(source, label, list(sheets), sheets.__getitem__)


def _read_sheets(data: bytes, label: str, read_list: ListReader | None) -> dict[str, CellTable]:
    """The sheets of a file that is read all at once."""
    if _BARE_STREAM.match(data):
        from relpredict.formats.workbook import read_old_workbook

        return read_old_workbook(data, label)
    if _WEB_ARCHIVE.match(data[:3000]):
        from relpredict.formats.markup import read_web_archive

        return read_web_archive(data, label)
    refuse_other_kinds(data, label)
    text, encoding = decode(data, label)
    text = visible(text)
    if _is_markup(text):
        from relpredict.formats.markup import read_markup

        sheets = read_markup(text, label)
    else:
        sheets = {"": read_text(text, label, read_list)}
    for sheet in sheets.values():
        sheet.layout["encoding"] = encoding
        sheet.warnings += encoding_doubts(data, encoding)
    return sheets


def _is_markup(text: str) -> bool:
    """Whether text is XML or HTML. A Markdown page may open with an HTML comment or picture too."""
    start = text[:1000].lstrip()
    if not (start.startswith(("<?", "<!")) or (start.startswith("<") and start[1:2].isalpha())):
        return False
    has_markdown_rule = any(rule in text[:100_000] for rule in ("\n|--", "\n| --", "\n|:-", "\n| :-"))
    return "<?xml" in text[:100] or not has_markdown_rule


def _frame_book(frame: "DataFrame", role: str) -> Book:
    """Rows are numbered as in the CSV file that the frame would give: the header is row 1."""
    label = "DataFrame"
    if not hasattr(frame, "columns") or not hasattr(frame, "isna"):
        raise InputError(Fault(f"a {type(frame).__name__} cannot be read", "Give a file's path or a pandas DataFrame."))
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    check_size(len(frame), len(frame.columns), label)
    values = frame.astype(object).where(frame.notna(), "").to_numpy().tolist()
    rows = [[_frame_text(cell) for cell in row] for row in values]
    columns: list[object] = list(frame.columns)
    if columns != list(range(len(columns))):
        names = (_frame_text(name) for name in columns)
        rows.insert(0, ["" if name.startswith("Unnamed: ") else name for name in names])
    digest = hashlib.sha256("\n".join(map("\t".join, rows)).encode(errors="replace")).hexdigest()
    sheets = {"": make_sheet(rows, count(1), label, format=label)}
    return Book(Source(role, label, digest), label, [""], sheets.__getitem__)


def _frame_text(value: object) -> str:
    return ", ".join(map(cell_text, value)) if isinstance(value, list | tuple) else cell_text(value)
