"""Reading an effects file: a table or YAML. Every cell is kept as it was written, so that a refresh loses none."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from relpredict.analysis.fmeca.entries import (
    COLUMNS,
    EFFECT_KEYS,
    SHARE_COLUMNS,
    EffectEntry,
    EffectEntryMaker,
    column_role,
)
from relpredict.core.errors import Fault, Faults, InputError, nearest, quote
from relpredict.core.files import Source, StrPath, load_file
from relpredict.core.section import Section
from relpredict.core.text import some
from relpredict.core.yamlfile import read_yaml
from relpredict.formats.book import Book, open_book
from relpredict.formats.header import find_header
from relpredict.formats.limits import MAX_FILE_BYTES
from relpredict.formats.struck_text import struck_warnings
from relpredict.formats.table import UNSAVED, CellTable, unsaved_formulas

FORMAT = 1
YAML_ENDINGS = (".yaml", ".yml")
# The list of entries may be named as a library's is.
YAML_LISTS = ("effects", "parts")
TITLE_ROWS = 30
_NAMING = frozenset({*EFFECT_KEYS, "type"})
_NO_TEXT = ("", "-", "–", "—")
# Unread, such a column would leave each row's judgement to hold for every mode or phase.
_NARROWING = {"mode": re.compile(r"(?<![a-z])modes?(?![a-z])"), "phase": re.compile(r"(?<![a-z])phases?(?![a-z])")}


@dataclass(frozen=True)
class EffectsFile:
    """`rows` holds each row's cells under `headers` by its number, and `above` the rows over the header.

    `format` is csv, xlsx or yaml, or empty for a kind of file that can be read but not written. `data` are its bytes.
    """

    source: Source | None = None
    label: str = ""
    entries: Sequence[EffectEntry] = ()
    warnings: Sequence[str] = ()
    headers: Sequence[str] = ()
    rows: Mapping[int, Sequence[str]] = field(default_factory=dict)
    above: Sequence[Sequence[str]] = ()
    format: str = ""
    data: bytes = field(default=b"", repr=False)
    delimiter: str = ""
    sheet: str = ""
    header_row: int = 1
    safety_function: str = ""


def cannot_keep(path: StrPath, why: str) -> InputError:
    cause = f"a refresh could not keep all that is in this file, since {why}"
    return InputError(Fault(cause, "Write to another name.", os.fspath(path)))


def read_effects(path: StrPath | None, faults: Faults) -> EffectsFile:
    if path is None:
        return EffectsFile()
    try:
        loaded = load_file(path, MAX_FILE_BYTES)
        if loaded.path.lower().endswith((*YAML_ENDINGS, ".json")):
            file = _read_yaml(loaded, faults)
        else:
            file = _read_book(open_book(loaded, "effects"), faults)
        return replace(file, data=loaded.data, safety_function=_safety_function(file, faults))
    except InputError as error:
        faults.add(*error.faults)
        return EffectsFile()


def _safety_function(file: EffectsFile, faults: Faults) -> str:
    columns = [at for at, header in enumerate(file.headers) if column_role(header) == "safety_function"]
    named = list(dict.fromkeys(row[at].removeprefix("'") for at in columns for row in file.rows.values() if row[at]))
    if len(named) > 1:
        cause = f"the file names several safety functions: {some(map(quote, named))}"
        faults.add(Fault(cause, "The safety columns hold for one. Give each its own file.", file.label))
    return named[0] if named else ""


def _read_book(book: Book, faults: Faults) -> EffectsFile:
    found = [(name, table, _header_row(table)) for name, table in book.filled_sheets()]
    if not found:
        raise book.empty(None)
    usable = [(name, table, start) for name, table, start in found if start is not None]
    if not usable:
        remedy = "Head the columns ref, mode, end_effect and severity; --write-effects writes a file to fill in."
        raise InputError(Fault("no header names both the parts and their effects", remedy, book.label))
    name, table, start = usable[0]
    unread = [other for other, _, _ in found if other != name]
    warnings = [f"{book.source.name}: only the sheet {name} is read, not {some(unread)}"] if unread else []
    return replace(_read_table(book, table, start, warnings, faults), sheet=name)


def _header_row(table: CellTable) -> int | None:
    roles = [set(map(column_role, row)) - {""} for row in table.rows[:TITLE_ROWS]]
    return find_header(bool(row & _NAMING and row - _NAMING) for row in roles)


def _read_table(book: Book, table: CellTable, start: int, warnings: list[str], faults: Faults) -> EffectsFile:
    label, name, headers = book.label, book.source.name, table.rows[start]
    table.fill_merged(start + 1)
    warnings += [f"{name}: {text}" for text in (*table.warnings, *struck_warnings(table))]
    warnings += _check_headers(headers, label, name, table.numbers[start], "column ", faults)
    roles = {at: role for at, role in enumerate(map(column_role, headers)) if role}
    in_percent = [role for at, role in roles.items() if _is_in_percent(headers[at])]
    width = max(at for at, header in enumerate(headers, 1) if header)
    maker = EffectEntryMaker(faults, label, name, "column ")
    rows = dict(zip(table.numbers[start + 1 :], table.rows[start + 1 :], strict=True))
    for number, row in rows.items():
        if UNSAVED in row and (unsaved := unsaved_formulas(row, roles, label, number)):
            faults.add(*unsaved)
        elif row[0].startswith("# "):
            continue
        elif table.widths and any(row[width:]):
            remedy = "Put quotes round a cell that holds the delimiter."
            faults.add(Fault("the row has more cells than the header", remedy, label, number))
        else:
            cells = {role: row[at].removeprefix("'") for at, role in roles.items() if row[at] not in _NO_TEXT}
            cells |= {role: cells[role] + "%" for role in in_percent if cells.get(role, "")[-1:].isdigit()}
            maker.add(cells, number)
    return EffectsFile(
        source=book.source,
        label=label,
        entries=maker.entries,
        warnings=warnings,
        headers=headers,
        rows=rows,
        above=table.rows[:start],
        format=_format(table),
        delimiter=str(table.layout.get("delimiter", "")),
        header_row=table.numbers[start],
    )


def _format(table: CellTable) -> str:
    """Text whose encoding or quotes are in doubt might not be written back as it was meant."""
    if table.layout.get("format") == "XLSX":
        return "xlsx"
    return "csv" if "delimiter" in table.layout and not table.warnings else ""


def _is_in_percent(header: str) -> bool:
    return "%" in header and column_role(header) in SHARE_COLUMNS


def _check_headers(
    headers: Sequence[str], label: str, name: str, row: int | None, prefix: str, faults: Faults
) -> list[str]:
    """A column that is given twice is a fault, and so is one that is nearly ours. The user's own get a warning."""
    roles = [column_role(header) for header in headers]
    own = []
    for at, (header, role) in enumerate(zip(headers, roles, strict=True)):
        if role and role in roles[:at]:
            faults.add(Fault(f"a second column gives {role}", "Keep one of the two.", label, row, prefix + header))
        elif header and not role:
            meant = nearest(header, [column for column in COLUMNS if column not in roles or not prefix], 0.85)
            if not meant:
                meant = _narrowing_role(header, roles)
            if meant:
                remedy = f"Did you mean {meant}? If not, give it a name less like that."
                faults.add(Fault(f"{quote(header)} is not a known column", remedy, label, row, prefix + header))
            own.append(quote(header))
    return [f"{name}: these columns are your own, and are kept but not read: {some(own)}"] if own else []


def _narrowing_role(header: str, roles: Sequence[str]) -> str | None:
    """`mode` or `phase`, if the header has that word and no other column plays the role."""
    missing = (role for role in _NARROWING if role not in roles)
    return next((role for role in missing if _NARROWING[role].search(header.casefold())), None)


def _read_yaml(path: StrPath, faults: Faults) -> EffectsFile:
    data, source = read_yaml(path, "effects")
    label = str(source.path or source.name)
    top = Section({"effects": data} if isinstance(data, list) else data, faults, label)
    top.allow(("format", "name", "description", "safety_function", "end_effects", *YAML_LISTS))
    top.check_format(FORMAT)
    if data is None:
        top.require("effects")
    sections = [section for name in YAML_LISTS for section in top.sections(name)]
    records = [*_end_effects(top), *((section.line, _texts(section)) for section in sections)]
    if safety_function := top.text("safety_function"):
        records.insert(0, (top.line_of("safety_function"), {"safety_function": safety_function}))
    headers = list(dict.fromkeys(["ref", *(header for _, record in records for header in record)]))
    headers.sort(key=lambda header: COLUMNS.index(header) if header in COLUMNS else len(COLUMNS))
    warnings = _check_headers(headers, label, source.name, None, "", faults)
    maker = EffectEntryMaker(faults, label, source.name, "")
    for line, record in records:
        maker.add(
            {name: text for name, text in record.items() if text not in _NO_TEXT and column_role(name)}, line or 1
        )
    rows: dict[int, list[str]] = {}
    for at, (line, record) in enumerate(records, 1):
        # Entries may share a line of YAML.
        rows[line if line and line not in rows else -at] = [record.get(header, "") for header in headers]
    titles = [[text] for text in map(top.text, ("name", "description")) if text]
    return EffectsFile(source, label, maker.entries, warnings, headers, rows, titles, "yaml")


def _end_effects(top: Section) -> list[tuple[int | None, dict[str, str]]]:
    """`end_effects` gives each name its severity, or the cells of its own row. It may also be a list of such rows."""
    if isinstance(top.raw("end_effects"), list):
        return [(section.line, _texts(section)) for section in top.sections("end_effects")]
    named = top.section("end_effects")
    records = []
    for name, value in named.data.items():
        cells = _texts(named.section(name)) if isinstance(value, Mapping) else {"severity": named.text(name) or ""}
        records.append((named.line_of(name), {"end_effect": name, **cells}))
    return records


def _texts(section: Section) -> dict[str, str]:
    """An entry's cells: ours under their roles, and the user's own under their names."""
    texts = {}
    for header, value in section.data.items():
        role = column_role(header)
        if isinstance(value, str):
            text = value.strip()
        elif isinstance(value, list) and role in ("ref", "nets", ""):
            text = ", ".join(map(str, value))
        else:
            text = (section.text(header) or "") if role else str(value or "")
        if role in texts:
            section.fault(header, f"{role} is given twice", "Keep one of the two.")
        texts[role or header] = text + "%" if _is_in_percent(header) and text[-1:].isdigit() else text
    return texts
