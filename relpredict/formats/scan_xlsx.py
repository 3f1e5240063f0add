"""The scan of an XLSX workbook, one sheet at a time."""

import posixpath
import re
from collections import Counter, defaultdict
from zipfile import ZipFile

from relpredict.formats import limits
from relpredict.formats.limits import check_long_texts, check_size, check_unpacked
from relpredict.formats.scan import CellPlace, CellStyle, SheetScan, whole
from relpredict.formats.table import UNSAVED, column_index, column_letters
from relpredict.formats.xlsx_styles import RichText, SharedStrings, read_styles
from relpredict.formats.xml_walk import XmlWalker, without_prefix

_DIGITS = "0123456789"
_NEEDS_THE_WALK = (b"<f", b":f>", b":f ", b't="e"', b"t='e'", b"strike")
_WITHOUT_ADDRESS = re.compile(rb"<c(?:>| [^r])")
_WHOLE_VALUE = re.compile(rb"v>\s*(\d+)")
_FILLED_CELL = re.compile(rb"""r=["']([A-Z]{1,3})(\d{1,9})["'][^<>]{0,99}><(?:\w{1,9}:)?(?:v>[^<]|is>|f[ >])""")
_FILLED_FAR_RIGHT = re.compile(_FILLED_CELL.pattern.replace(b"{1,3}", b"{3}"))
_MERGED = re.compile(rb"""mergeCell\s+ref=["']\$?([A-Z]{1,3})\$?(\d{1,9}):\$?([A-Z]{1,3})\$?(\d{1,9})""")
_STYLE = re.compile(rb"""s=["'](\d+)""")
_SAMPLE = 200_000


class XlsxScanner:
    """`book_path` is empty if the archive is no XLSX workbook."""

    def __init__(self, archive: ZipFile, label: str) -> None:
        self.archive, self.label = archive, label
        self.members = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self.book_path = self._find_book()
        folder, name = posixpath.split(self.book_path)
        book = _Attributes(self._read(self.book_path)).by_tag
        self.recalculates = any(option.get("fullCalcOnLoad") in ("1", "true") for option in book["calcPr"])
        links = _Attributes(self._read(f"{folder}/_rels/{name}.rels")).by_tag["Relationship"]
        targets = {link.get("Id"): posixpath.join(folder, link.get("Target", "")) for link in links}
        self.paths = {sheet.get("name"): targets.get(sheet.get("id"), "") for sheet in book["sheet"]}
        self.styles = read_styles(self._read(f"{folder}/styles.xml"))
        self._strings_path = f"{folder}/sharedStrings.xml"
        self._strings: SharedStrings | None = None

    def _find_book(self) -> str:
        """Most programs put the workbook in the folder xl/, but the archive's own index has the last word."""
        links = _Attributes(self._read("_rels/.rels")).by_tag["Relationship"]
        stated = [link.get("Target", "") for link in links if link.get("Type", "").endswith("/officeDocument")]
        paths = (posixpath.join("/", path) for path in (*stated, "xl/workbook.xml"))
        return next((path for path in paths if re.search(rb"<(\w+:)?workbook\b", self._read(path))), "")

    def _read(self, path: str) -> bytes:
        name = self.members.get(posixpath.normpath(path.replace("\\", "/")).lstrip("/").lower())
        return self.archive.read(name) if name else b""

    def scan(self, sheet: str) -> SheetScan:
        xml = self._read(self.paths.get(sheet, ""))
        if not xml:
            raise ValueError("the sheet is missing")
        height, width = _check_corners(xml, self.label)
        check_long_texts(xml, self.label)
        walker = _SheetWalker(self.label, self.styles, self._shared_strings())
        if not _lies_near(xml, height, width, self.label) or self._needs_the_walk(xml):
            walker.walk(xml)
        scan = walker.scan
        # Some libraries store 0 for every formula, and ask the spreadsheet to calculate them on opening.
        if self.recalculates and set(walker.results.values()) == {"0"}:
            scan.errors |= dict.fromkeys(walker.results, UNSAVED)
        for left, top, right, bottom in _MERGED.findall(xml):
            column, last_column = column_index(left.decode()), column_index(right.decode())
            scan.merge(int(top) - 1, column, int(bottom) - int(top) + 1, last_column - column + 1)
        return scan

    def _shared_strings(self) -> SharedStrings:
        if self._strings is None:
            xml = self._read(self._strings_path)
            self._strings = SharedStrings(xml, any(style.struck for style in self.styles.values()))
        return self._strings

    def _needs_the_walk(self, xml: bytes) -> bool:
        """Whether the sheet may hold more than plain values. Most sheets are spared the slow walk."""
        strings = self._shared_strings()
        # A drop-down list has a <formula1> after the cells, which says nothing of them.
        cells = xml.rpartition(b"sheetData>")[0] or xml
        if strings.runs or any(sign in cells for sign in _NEEDS_THE_WALK):
            return True
        if self.styles and not self.styles.keys().isdisjoint(index.decode() for index in set(_STYLE.findall(xml))):
            return True
        uses = Counter(_WHOLE_VALUE.findall(xml)) if strings.sizes else Counter()
        return sum(size * uses[index.encode()] for index, size in strings.sizes.items()) > limits.MAX_UNPACKED_BYTES


def _check_corners(xml: bytes, label: str) -> tuple[int, int]:
    """The height and width that a sheet's first and last values show. The walk takes many seconds to get that far."""
    end = max(xml.rfind(b"v>"), xml.rfind(b"is>"), 0)
    cells = _FILLED_CELL.findall(xml, 0, _SAMPLE) + _FILLED_CELL.findall(xml, max(end - _SAMPLE, 0), end + 3)
    height = max((int(row) for _, row in cells), default=0)
    width = max((column_index(letters.decode()) + 1 for letters, _ in cells), default=0)
    check_size(height, width, label)
    return height, width


def _lies_near(xml: bytes, height: int, width: int, label: str) -> bool:
    """Whether every address is within about twice this height and width."""
    digits, last_column = str(height), column_letters(max(width, 26) - 1)
    rows = rf"\d{{1,{len(digits) - 1 or 1}}}|[1-{digits[0].replace('0', '1')}]\d{{{len(digits) - 1}}}"
    columns = "[A-Z]?" if len(last_column) == 1 else f"[A-{last_column[0]}]?[A-Z]?"
    stray = re.search(rf"""r(?<![\w:]r)\s*=\s*["'](?!{columns}(?:{rows})["'])""".encode(), xml)
    for cell in _FILLED_FAR_RIGHT.finditer(xml, stray.start()) if stray else ():
        check_size(height, column_index(cell[1].decode()) + 1, label)
    return height > 0 and stray is None and not _WITHOUT_ADDRESS.search(xml)


class _Attributes(XmlWalker):
    """The attributes of every element of a small file, by its tag."""

    def __init__(self, xml: bytes) -> None:
        self.by_tag: defaultdict[str, list[dict[str, str]]] = defaultdict(list)
        self.walk(xml)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.by_tag[without_prefix(tag)].append({without_prefix(name): text for name, text in attributes.items()})


class _SheetWalker(XmlWalker):
    """`results` are the saved values of the formulas."""

    def __init__(self, label: str, styles: dict[str, CellStyle], strings: SharedStrings) -> None:
        self.label, self.styles, self.strings = label, styles, strings
        self.scan = SheetScan()
        self.results: dict[CellPlace, str] = {}
        self.row = self.column = -1
        self.height = self.width = self.text_size = 0
        self.kind = self.value = self.style = ""
        self.children: list[str] = []
        self.inline: RichText | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = without_prefix(tag)
        if tag == "c":
            self._move_to(attributes.get("r"))
            self.kind, self.style = attributes.get("t", ""), attributes.get("s", "")
            self.value, self.children, self.inline = "", [], None
        elif tag == "row":
            self.row, self.column = whole(attributes.get("r"), self.row + 2) - 1, -1
        else:
            if tag in ("v", "is", "f"):
                self._check_size()
            self.children.append(tag)
            if self.inline is None and tag == "r":
                self.inline = RichText()
            if self.inline:
                self.inline.start(tag, attributes)

    def _move_to(self, address: str | None) -> None:
        if address:
            letters = address.rstrip(_DIGITS)
            self.row, self.column = int(address.removeprefix(letters)) - 1, column_index(letters[:9].upper())
        else:
            self.column += 1

    def _check_size(self) -> None:
        if self.row >= self.height or self.column >= self.width:
            self.height, self.width = max(self.height, self.row + 1), max(self.width, self.column + 1)
            check_size(self.height, self.width, self.label)

    def text(self, text: str) -> None:
        if self.inline:
            self.inline.text(text)
        elif self.children and self.children[-1] == "v":
            self.value += text.strip()

    def end(self, tag: str) -> None:
        if self.inline:
            self.inline.end()
        if self.children and without_prefix(tag) == "c":
            self._note_cell((self.row, self.column))

    def _note_cell(self, place: CellPlace) -> None:
        if self.style in self.styles:
            self.scan.styles[place] = self.styles[self.style]
        if self.inline:
            self.scan.runs[place] = self.inline.runs
        if self.kind == "s":
            if self.value in self.strings.runs:
                self.scan.runs[place] = self.strings.runs[self.value]
            if self.value in self.strings.sizes:
                self.text_size += self.strings.sizes[self.value]
                check_unpacked(self.text_size, self.label)
        if (self.kind == "e" or "f" in self.children) and min(place) >= 0:
            self._check_size()
            self._note_result(place)

    def _note_result(self, place: CellPlace) -> None:
        is_text = self.kind == "str" or "is" in self.children
        if not self.value and not is_text:
            self.scan.errors[place] = UNSAVED
        elif self.kind == "e":
            self.scan.errors[place] = self.value
        else:
            self.results[place] = self.value
