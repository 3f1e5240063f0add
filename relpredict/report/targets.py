"""Files that a report must not replace."""

import io
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from relpredict.core.errors import Fault, Faults, InputError
from relpredict.core.files import Source, check_writable

_ENDS = 8192  # how many bytes at each end of a file are searched for the signs of a report
# What our reports have near their start, and no BOM does.
_OPENINGS = (
    rb'<meta name="generator" content="relpredict|<testsuites name="relpredict"|^\{\s*"schema": '
    # Columns that only our CSV reports have.
    rb"|^[^\n]*,(?:fit_each|delta_fit|gain_fit|ratio_\w+|hours_basis|unreliability|actual,allowed|cm)\b"
    # The listings of `tables`, whose part types would pass for a BOM.
    rb"|Built-in tables, version|Type,Meaning,Section\n"
)
# A report in plain text or Markdown ends with one of these.
_CLOSINGS = rb"no\s+forecast\s+of\s+field\s+life|Evidence\s+for\s+these\s+limits"


def check_report_target(path: Path, sources: Sequence[Source]) -> None:
    """A report may replace an earlier file, but no input, no part library, no effects file and no BOM.

    `-o *.csv` makes the first of several boards the output, so a BOM is refused even if it is no input of this run.
    """
    check_writable(path, sources)
    with suppress(OSError):
        if not path.is_file() or not path.stat().st_size or _is_report(path):
            return
        if _is_library(path):
            _refuse(path, "part library")
        if _is_effects_file(path):
            _refuse(path, "file of effects")
        if _is_bom(path):
            _refuse(path, "BOM")


def _refuse(path: Path, what: str) -> None:
    cause = f"this file is a {what}, and the report would replace it"
    raise InputError(Fault(cause, "Choose another name, or remove the file first.", str(path)))


def _is_report(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(_ENDS)
        file.seek(max(0, file.seek(0, io.SEEK_END) - _ENDS))
        end = file.read()
    if start.startswith(b"PK"):
        return _is_report_workbook(path)
    return bool(re.search(_OPENINGS, start) or re.search(_CLOSINGS, end))


def _is_report_workbook(path: Path) -> bool:
    """Our workbooks name the program as their author. One that is a template may hold a user's work."""
    from zipfile import BadZipFile, ZipFile

    with suppress(BadZipFile, KeyError), ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
        found = properties.read(_ENDS)
        return b"<dc:creator>relpredict" in found and not re.search(rb"<dc:title>(Part library|Effects file)", found)
    return False


def _is_library(path: Path) -> bool:
    with path.open("rb") as file:
        header = file.readline(_ENDS)
    return b"recognised" in header and b"used_by" in header


def _is_effects_file(path: Path) -> bool:
    from relpredict.analysis.fmeca.effects_file import read_effects
    from relpredict.analysis.fmeca.entries import column_role

    roles = set(map(column_role, read_effects(path, Faults()).headers))
    return not roles.isdisjoint(("end_effect", "severity", "safety"))


def _is_bom(path: Path) -> bool:
    from relpredict.prediction.board import load_board
    from relpredict.profile.model import Settings

    try:
        return bool(load_board(path, {}, Settings(), Faults()).items)
    except InputError:
        return False
