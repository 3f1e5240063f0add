"""An effects file to fill in, written anew or refreshed. Nothing that a person wrote in it is lost."""

import csv
import io
import os
from collections.abc import Sequence
from pathlib import Path

from relpredict.analysis.fmeca.effects_file import EffectsFile, cannot_keep
from relpredict.analysis.fmeca.entries import AUTO_FIGURES, column_role
from relpredict.analysis.fmeca.refresh import Refresh, refresh_of
from relpredict.analysis.fmeca.result import Fmeca
from relpredict.core.errors import Fault, InputError
from relpredict.core.files import StrPath, check_writable, write_file
from relpredict.report.csvfile import for_excel, inert
from relpredict.report.report import format_of
from relpredict.report.template_file import as_text

ENDINGS = {".csv": "csv", ".xlsx": "xlsx", ".yaml": "yaml", ".yml": "yaml"}
_DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|"}


def save_effects(result: Fmeca, path: StrPath) -> Refresh:
    """Write the result's effects file, with a row added for each mode that is not judged and has none.

    The only file that this replaces is the one that the result was made from.
    """
    target, file = Path(path), result.effects
    format = format_of(target, None, ENDINGS)
    check_writable(target, result.prediction.sources)
    in_place = _is_the_file(target, file)
    if target.is_file() and target.stat().st_size and not in_place:
        remedy = f"To refresh it, add --effects {target}. Otherwise choose another name."
        raise InputError(Fault("the file exists, and may hold someone's work", remedy, str(target)))
    if in_place and target.read_bytes() != file.data:
        raise InputError(Fault("the file has changed since it was read", "Run the analysis again.", str(target)))
    if in_place and format != file.format:
        raise cannot_keep(target, f"it was not read as plain {format.upper()}")
    # YAML is only ever added to, which keeps its comments.
    refresh = refresh_of(result, may_drop=file.format != "yaml")
    if format == "yaml":
        from relpredict.report.effects_yaml import as_yaml

        data = as_yaml(file, refresh, target if in_place else None)
    elif format == "xlsx":
        from relpredict.report.workbook.effects import edited_workbook, new_workbook

        if file.format == "xlsx":
            data = edited_workbook(file, refresh, target if in_place else None)
        else:
            data = new_workbook(*_table(file, refresh, escape=False))
    else:
        data = _as_csv(file, refresh)
    write_file(target, data)
    return refresh


def _is_the_file(target: Path, file: EffectsFile) -> bool:
    source = file.source.path if file.source else None
    return source is not None and source.exists() and target.exists() and os.path.samefile(source, target)


def _table(file: EffectsFile, refresh: Refresh, escape: bool) -> tuple[list[list[str]], list[str], list[list[str]]]:
    """The rows above the header, the header, and the rows below it. `escape` guards new text against a spreadsheet."""
    headers = [*file.headers, *refresh.columns]
    roles = [column_role(header) for header in headers]

    def new(role: str, text: str) -> str:
        return inert(text if role in AUTO_FIGURES else as_text(role, text)) if escape else text

    def kept(cells: Sequence[str]) -> list[str]:
        if not escape:
            return [text.removeprefix("'") for text in cells]
        return [text if file.format == "csv" or not text.startswith(tuple("=+-@")) else f"'{text}" for text in cells]

    rows = []
    for number, cells in _old_rows(file):
        if number not in refresh.dropped:
            row = kept(cells) + [""] * len(refresh.columns)
            auto = refresh.updated.get(number, {})
            rows.append([new(role, auto[role]) if role in auto else old for role, old in zip(roles, row, strict=True)])
    rows += [[new(role, cells.get(role, "")) for role in roles] for cells in refresh.added]
    return [kept(row) for row in file.above], kept(headers), rows


def _old_rows(file: EffectsFile) -> list[tuple[int, Sequence[str]]]:
    """The comments of a YAML file become rows, each where it stood."""
    if file.format != "yaml":
        return list(file.rows.items())
    from relpredict.report.effects_yaml import comments

    blanks = [""] * (len(file.headers) - 1)
    rows: list[tuple[float, int, Sequence[str]]] = [(line - 0.5, 0, [text, *blanks]) for line, text in comments(file)]
    rows += [(number, number, cells) for number, cells in file.rows.items()]
    return [(number, cells) for _, number, cells in sorted(rows, key=lambda row: row[0])]


def _as_csv(file: EffectsFile, refresh: Refresh) -> bytes:
    above, headers, rows = _table(file, refresh, escape=True)
    out = io.StringIO()
    writer = csv.writer(out, delimiter=_DELIMITERS.get(file.delimiter, ","), lineterminator="\n")
    writer.writerows([*(row + [""] * (len(headers) - len(row)) for row in above), headers, *rows])
    data = out.getvalue().encode()
    # The file is made to be edited in a spreadsheet, so it gets the mark unasked where it needs one.
    return data if data.isascii() else for_excel(data)
