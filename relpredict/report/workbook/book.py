"""A workbook that stays within Excel's limits and gives the same bytes every time."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from tempfile import TemporaryDirectory
from typing import Any, NoReturn

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from relpredict.core.errors import Fault, InputError
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.core.version import VERSION
from relpredict.report.formatting import clean
from relpredict.report.workbook.styles import FONT, LOOKS

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
LONGEST_TEXT = 32_767
LONGEST_FORMULA = 8_192
LONGEST_SHEET_NAME = 31
# The earliest date that a zip file can hold stands for "no date".
_NO_DATE = datetime(1980, 1, 1)
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\'\"!\U00010000-\U0010ffff]")


def refuse(cause: str) -> NoReturn:
    remedy = "Write the report as .html, .csv or .json, or make the input smaller."
    raise InputError(Fault(cause, remedy, column="xlsx"))


@contextmanager
def scratch_files() -> Iterator[None]:
    """Around what may write to the temporary files of a long workbook."""
    try:
        yield
    except (OSError, FileCreateError) as error:
        cause = f"a long workbook needs temporary files, and they cannot be written ({error})"
        remedy = "Free some space in the folder for temporary files, or name another in TMPDIR."
        raise InputError(Fault(cause, remedy, column="xlsx")) from None


class ReportBook:
    def __init__(self, title: str, title_block: TitleBlock = BLANK) -> None:
        self.title, self.title_block = clean(title), title_block
        self._file = io.BytesIO()
        self._scratch: TemporaryDirectory[str] | None = None
        self.workbook = xlsxwriter.Workbook(self._file, {"in_memory": True, "default_format_properties": dict(FONT)})
        self.workbook.set_properties(
            {"title": self.title[:250], "author": f"relpredict {VERSION}", "created": _NO_DATE}
        )
        self.workbook.set_size(2000, 1200)
        self.workbook.set_tab_ratio(85)
        # Excel keeps this name for itself.
        self._names = {"history"}
        self._formats: dict[tuple[str, str], Any] = {}

    def add_worksheet(self, wanted: str, streamed: bool = False) -> Any:
        """A sheet under the nearest name that Excel allows and no other sheet has.

        A `streamed` sheet keeps only its last row in memory, so it must be written from top to bottom.
        """
        stem = " ".join(_NOT_IN_NAMES.sub(" ", clean(wanted)).split()) or "Table"
        if len(stem) > LONGEST_SHEET_NAME:
            stem = stem[: LONGEST_SHEET_NAME + 1].rsplit(" ", 1)[0][:LONGEST_SHEET_NAME].rstrip(",;(")
        name, copy = stem or "Table", 1
        while name.casefold() in self._names:
            copy += 1
            name = f"{stem[: LONGEST_SHEET_NAME - len(str(copy)) - 1]} {copy}"
        self._names.add(name.casefold())
        with scratch_files():
            if streamed and not self._scratch:
                self._scratch = TemporaryDirectory(prefix="relpredict-", ignore_cleanup_errors=True)
                self.workbook.tmpdir, self.workbook.in_memory = self._scratch.name, False
            # XlsxWriter reads this when it adds a sheet, and so the other sheets may be written in any order.
            self.workbook.constant_memory = streamed
            worksheet = self.workbook.add_worksheet(name)
        self.workbook.constant_memory = False
        return worksheet

    def format(self, looks: str, number_format: str = "General") -> Any:
        """`looks` are names from LOOKS with spaces between them; later ones win."""
        key = (looks, number_format)
        if key not in self._formats:
            properties = {"valign": "top", "num_format": number_format}
            for look in looks.split():
                properties.update(LOOKS[look])
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def finish(self) -> bytes:
        with scratch_files():
            self.workbook.close()
        if self._scratch:
            self._scratch.cleanup()
        return self._file.getvalue()
