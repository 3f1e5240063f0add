"""Text to rows: CSV with any usual delimiter, and tables drawn with bars."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple, Protocol

from relpredict.core.errors import Fault, InputError
from relpredict.formats.known_words import is_header_name
from relpredict.formats.limits import MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, cell_too_long, check_size
from relpredict.formats.table import CellTable, indents_of, make_sheet

if TYPE_CHECKING:
    from _csv import Reader

_DELIMITERS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma"}
_NO_DELIMITER = "\x1f"
_LARGE_TEXT = 10_000_000
_SAMPLE_LINES = 120
_LONGEST_RECORD = 2_000


class ListReader(Protocol):
    """Reads text that has no columns as a list of the caller's own kind, or gives None if it is not one.

    `sample` holds the first lines that are not empty. With `strict`, the text could also be read as columns.
    """

    def __call__(self, text: str, sample: list[str], label: str, *, strict: bool) -> CellTable | None: ...


class _DelimiterMerit(NamedTuple):
    """The most header names that a delimiter sets apart in one line, and about how many lines it splits evenly."""

    names: int
    even_lines: float


def read_text(text: str, label: str, read_list: ListReader | None) -> CellTable:
    text = _plain_lines(text, label)
    if declared := re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE):
        # The declaration's line break stays, so that the rows keep their numbers.
        return _read_delimited(text[declared.end() - 1 :], declared[1].replace('"', ","), label)
    sample = [line[:5000] for line in text[:200_000].split("\n") if line.strip()][:_SAMPLE_LINES]
    merits = {delimiter: _merit(sample, delimiter) for delimiter in _DELIMITERS}
    delimiter = max(merits, key=lambda delimiter: merits[delimiter])
    merit = merits[delimiter]
    if not merit.names and _merit(sample, ":").names > 2:
        return _read_delimited(text, ":", label)
    if delimiter == "\t" and _is_lined_up_with_tabs(sample):
        text = _without_padding(text)
    if not merit.names:
        table = _read_undelimited(text, sample, label, read_list)
        if table is None and merit.even_lines < len(sample) / 2:
            from relpredict.formats.aligned_text import read_spaced

            table = read_spaced(text, sample, label)
        if table:
            return table
    if delimiter == "|" and any(re.fullmatch(r"[\s|:+=-]*--[\s|:+=-]*", line) for line in sample):
        return _read_drawn(text, label)
    return _read_delimited(text, delimiter, label)


def _read_undelimited(text: str, sample: list[str], label: str, read_list: ListReader | None) -> CellTable | None:
    """Text in which no delimiter sets header names apart, if it has another form that is known."""
    from relpredict.formats.aligned_text import aligned_header, read_aligned

    header = aligned_header(sample)
    if _has_tab_columns(sample, has_header=bool(header)):
        as_list = read_list(text, sample, label, strict=True) if read_list else None
        return as_list or _read_delimited(_without_padding(text), "\t", label)
    if header:
        return read_aligned(text, header, label)
    if _is_one_column(sample):
        return _read_delimited(text, _NO_DELIMITER, label)
    return read_list(text, sample, label, strict=False) if read_list else None


def _has_tab_columns(sample: list[str], has_header: bool) -> bool:
    """Whether runs of tabs part most lines, a header among them, into the same number of cells."""
    rows = [cells for cells in map(_between_tabs, sample) if len(cells) > 1]
    is_even = len(rows) >= 0.7 * len(sample) and len(set(map(len, rows))) == 1
    return is_even and (not has_header or any(is_header_name(cell.strip()) for cell in rows[0]))


def _between_tabs(line: str) -> list[str]:
    return [cell for cell in line.split("\t") if cell.strip()]


def _without_padding(text: str) -> str:
    return re.sub(r"(?m)^[ \t]+|(?<=\t)[ \t]+", "", text)


def _plain_lines(text: str, label: str) -> str:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\0", "").rstrip()
    lines = text.count("\n")
    if lines > MAX_ROWS:
        # Spreadsheets save formatted but empty rows as bare delimiters.
        filled = text.rstrip(",;\t\n ")
        rest_of_last_line = text[len(filled) :].partition("\n")[0]
        text, lines = filled + rest_of_last_line, filled.count("\n")
    check_size(lines, 1, label)
    if len(text) > MAX_CELLS:
        most = max(map(text.count, _DELIMITERS))
        # A line has one cell more than it has delimiters, unless it is empty.
        last_cells = 0 if "\n\n" in text else lines
        check_size(1, 1, label, cells=most + last_cells)
    return text + "\n"


def _reader(lines: Iterable[str], delimiter: str, strict: bool = False) -> "Reader":
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _merit(sample: list[str], delimiter: str) -> _DelimiterMerit:
    rows = [next(_reader([line], delimiter)) for line in sample if delimiter in line]
    rows = [row for row in rows if len(row) > 1]
    if not rows:
        return _DelimiterMerit(0, 0)
    names = 0
    for row in rows[:40]:
        names = max(names, sum(is_header_name(cell) for cell in row[:60] if not cell[-1:].isdigit()))
        if names > 2:
            break
    of_usual_width = max(Counter(map(len, rows)).values())
    split_inside_quotes = sum(any(cell.count('"') % 2 for cell in row) for row in rows)
    return _DelimiterMerit(names if names > 1 else 0, (len(rows) + of_usual_width - split_inside_quotes) / 2)


def _is_lined_up_with_tabs(sample: list[str]) -> bool:
    """Whether tabs are padding: the header has runs of them, and lines of as many cells have different numbers."""
    header = next((line for line in sample if sum(map(is_header_name, line.split("\t")[:60])) > 1), "")
    full = [line for line in sample if len(_between_tabs(line)) == len(_between_tabs(header))]
    places = {tuple(bool(cell.strip()) for cell in line.rstrip().split("\t")) for line in full}
    is_ragged = len({line.count("\t") for line in full}) > 1
    return bool(re.search(r"\t *\t", header.strip())) and len(places) > 1 and is_ragged


def _is_one_column(sample: list[str]) -> bool:
    """A lone header over cells whose commas are their own: `R1,R2` or `1,5`."""
    if len(sample) < 2 or any(delimiter in sample[0] for delimiter in _DELIMITERS):
        return False
    if any("\t" in line or ";" in line for line in sample):
        return False
    numbers = all(re.fullmatch(r"\s*-?\d+(,\d+)?\s*", line) for line in sample[1:])
    return numbers or is_header_name(sample[0])


def _read_delimited(text: str, delimiter: str, label: str) -> CellTable:
    if '="' in text:
        text = re.sub(r'(?<![^,;\t\n])(?:=("[^"\n]*")|"="("[^"\n]*")"")', r"\1\2", text)  # ="0402" keeps its zero
    warnings: list[str] = []
    lines = text.split("\n")[:-1]
    longest = max(map(len, lines), default=0)
    if longest >= MAX_COLUMNS:
        _check_longest_lines(lines, delimiter, label)
    # In a very large file, equal cells must share their memory.
    trim = lru_cache(maxsize=65_536)(str.strip) if len(text) > _LARGE_TEXT else str.strip
    try:
        rows = _trimmed(_reader(lines, delimiter, strict=True), trim)
    except csv.Error:
        rows = []
    numbers: Iterable[int] = range(1, len(rows) + 1)
    if len(rows) != len(lines):
        records = dict(_careful_records(lines, delimiter, label, warnings))
        rows, numbers = _trimmed(records.values(), trim), list(records)
    name = "none" if delimiter == _NO_DELIMITER else _DELIMITERS.get(delimiter, delimiter)
    has_short_cells = len(rows) == len(lines) and longest <= MAX_CELL_LENGTH
    table = make_sheet(rows, numbers, label, has_short_cells=has_short_cells, format="text", delimiter=name)
    table.warnings += warnings[:10]
    # A line with one of these may have an indented cell. One space after a comma is only usual.
    signs = [sign for sign in ("  ", '" ', f"{delimiter} ") if sign != ", " and sign in text]
    if signs or "\n " in text:
        numbered = ((number, lines[number - 1]) for number in numbers)
        spaced = ((number, line) for number, line in numbered if line[:1] == " " or any(map(line.count, signs)))
        table.indents = indents_of((number, _untrimmed(line, delimiter)) for number, line in spaced)
    return table


def _check_longest_lines(lines: list[str], delimiter: str, label: str) -> None:
    """Refuse a line with too many cells, or too long a cell, before the many lines above it are read."""
    for number, line in enumerate(lines, 1):
        if len(line) >= MAX_COLUMNS and '"' not in line and line.strip(f"{delimiter} "):
            check_size(1, line.count(delimiter) + 1, label)
            if max(map(len, line.split(delimiter))) > MAX_CELL_LENGTH:
                raise cell_too_long(label, number)


def _trimmed(records: Iterable[list[str]], trim: Callable[[str], str]) -> list[list[str]]:
    return [list(map(trim, record)) for record in records]


def _untrimmed(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line[:5000]], delimiter=delimiter))


def _careful_records(
    lines: list[str], delimiter: str, label: str, warnings: list[str]
) -> Iterator[tuple[int, list[str]]]:
    """Records with their first lines' numbers, where cells hold line breaks or quotes are out of place."""
    widths = Counter(
        len(next(_reader([line[:5000]], delimiter))) for line in lines[:_SAMPLE_LINES] if delimiter in line
    )
    width = widths.most_common(1)[0][0] if widths else 1
    start = 0
    while start < len(lines):
        ahead = (lines[index] + "\n" for index in range(start, len(lines)))
        reader = _reader(islice(ahead, _LONGEST_RECORD), delimiter, strict=True)
        try:
            cells, taken = next(reader), reader.line_num
        except csv.Error:
            cells, taken = _cells_despite_quote(lines[start], delimiter, width, label, start + 1, warnings), 1
        spanned = lines[start : start + taken]
        if taken > 1 and width > 1 and all(line.count(delimiter) == width - 1 for line in spanned):
            warnings.append(
                f"A quoted cell runs from row {start + 1} to row {start + taken}, which look like rows of their own, "
                "and they are read as one. If that is wrong, remove the quotes."
            )
        yield start + 1, cells
        start += taken


def _cells_despite_quote(
    line: str, delimiter: str, width: int, label: str, number: int, warnings: list[str]
) -> list[str]:
    """The cells of a line with a stray quote, which is mostly an inch mark."""
    if len(line) > MAX_CELL_LENGTH:
        raise cell_too_long(label, number)
    bare = line.strip().removesuffix(delimiter)
    quoted = bare[1:-1].split(f'"{delimiter}"')
    if bare.startswith('"') and bare.endswith('"') and len(quoted) > 1 and len(quoted) in (width, width - 1):
        return quoted
    cells: list[str] = next(_reader([line + "\n"], delimiter))
    if not cells[-1].endswith("\n"):
        return cells
    cells[-1:] = cells[-1].split(delimiter)
    if len(cells) not in (1, width):
        remedy = 'Close it or remove it. Inside a quoted cell, write a quote twice: "0.1"" header".'
        raise InputError(Fault("a quote opens here and is not closed", remedy, label, number))
    warnings.append(f"A quote in row {number} is not closed. The row is read without that quote.")
    return cells


def _read_drawn(text: str, label: str) -> CellTable:
    """A Markdown table, or a report ruled with bars."""
    from relpredict.formats.scan import SheetScan, TextRun, shown_table

    rows: list[list[str]] = []
    scan = SheetScan()
    for line in text.split("\n"):
        if len(line) > MAX_CELL_LENGTH:
            raise cell_too_long(label, len(rows) + 1)
        line = re.sub(r"!?\[([^\[\]]*)\]\([^()]*\)", r"\1", line.strip())
        line = re.sub(r"\*\*(?=\w)|(?<=[\w).:])\*\*|`|^#+ ", "", re.sub(r"<br ?/?>", " ", line))
        cells = re.split(r"(?<!\\)\|", line.removeprefix("|")) if line.strip("|:+=- \t") else []
        rows.append([re.sub(r"\\([|_*])", r"\1", cell).strip() for cell in cells])
        for column, cell in enumerate(rows[-1] if "~~" in line else ()):
            pieces = re.split(r"~~([^~]+)~~", cell)  # every second piece is struck through
            scan.runs[len(rows) - 1, column] = [TextRun(piece, at % 2 == 1) for at, piece in enumerate(pieces)]
            rows[-1][column] = "".join(pieces)
    return shown_table(enumerate(rows), scan, label, "text table")
