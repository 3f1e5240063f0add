"""Reading an effects file: a table or YAML. Every cell is kept as it was written, so that a refresh loses none."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from relpredict.analysis.fmeca.entries import (
    AUTO_COLUMNS,
    COLUMNS,
    EFFECT_KEYS,
    SHARE_COLUMNS,
    EffectEntry,
    EffectEntryMaker,
    column_role,
)
from relpredict.core.errors import Fault, Faults, InputError, nearest, quote
from relpredict.core.files import Source, StrPath
from relpredict.core.section import Section
from relpredict.core.text import some
from relpredict.core.yamlfile import read_yaml
from relpredict.formats.book import Book, open_book
from relpredict.formats.header import find_header
from relpredict.formats.struck_text import struck_warnings
from relpredict.formats.table import UNSAVED, CellTable, unsaved_formulas

FORMAT = 1
YAML_ENDINGS = (".yaml", ".yml")
# The list of entries may be named as a library's is.
YAML_LISTS = ("effects", "parts")
TITLE_ROWS = 30
_NAMING = frozenset({*EFFECT_KEYS, "type"})
_NO_TEXT = ("-", "–", "—")


@dataclass(frozen=True)
class EffectsFile:
    """`rows` holds each row's cells under `headers` by its number, and `above` the rows over the header."""

    source: Source | None = None
    label: str = ""
    entries: Sequence[EffectEntry] = ()
    warnings: Sequence[str] = ()
    headers: Sequence[str] = ()
    rows: Mapping[int, Sequence[str]] = field(default_factory=dict)
    above: Sequence[Sequence[str]] = ()
    delimiter: str = ","


def read_effects(path: StrPath | None, faults: Faults) -> EffectsFile:
    if path is None:
        return EffectsFile()
    try:
        if os.fspath(path).lower().endswith((*YAML_ENDINGS, ".json")):
            return _read_yaml(path, faults)
        return _read_book(open_book(path, "effects"), faults)
    except InputError as error:
        faults.add(*error.faults)
        return EffectsFile()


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
    return _read_table(book, table, start, warnings, faults)


def _header_row(table: CellTable) -> int | None:
    roles = [set(map(column_role, row)) - {""} for row in table.rows[:TITLE_ROWS]]
    return find_header(bool(row & _NAMING and row - _NAMING) for row in roles)


def _read_table(book: Book, table: CellTable, start: int, warnings: list[str], faults: Faults) -> EffectsFile:
    label, name, headers = book.label, book.source.name, table.rows[start]
    table.fill_merged(start + 1)
    warnings += [f"{name}: {text}" for text in struck_warnings(table)]
    warnings += _check_headers(headers, label, name, table.numbers[start], "column ", faults)
    roles = {at: role for at, role in enumerate(map(column_role, headers)) if role and role not in AUTO_COLUMNS}
    in_percent = [role for at, role in roles.items() if role in SHARE_COLUMNS and "%" in headers[at]]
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
            cells = {
                role: row[at].removeprefix("'") for at, role in roles.items() if row[at] and row[at] not in _NO_TEXT
            }
            cells |= {role: cells[role] + "%" for role in in_percent if cells.get(role, "")[-1:].isdigit()}
            maker.add(cells, number)
    delimiter = str(table.layout.get("delimiter", ","))
    return EffectsFile(book.source, label, maker.entries, warnings, headers, rows, table.rows[:start], delimiter)


def _check_headers(
    headers: Sequence[str], label: str, name: str, row: int | None, prefix: str, faults: Faults
) -> list[str]:
    """A column that is given twice is a fault, and so is one that is nearly ours. The user's own get a warning."""
    roles = [column_role(header) for header in headers]
    own = []
    for at, (header, role) in enumerate(zip(headers, roles, strict=True)):
        if role and role in roles[:at] and prefix:
            faults.add(Fault(f"a second column gives {role}", "Keep one of the two.", label, row, prefix + header))
        elif header and not role:
            meant = nearest(header, [column for column in COLUMNS if column not in roles or not prefix], 0.85)
            if meant:
                remedy = f"Did you mean {meant}? If not, give it a name less like that."
                faults.add(Fault(f"{quote(header)} is not a known column", remedy, label, row, prefix + header))
            own.append(quote(header))
    return [f"{name}: these columns are your own, and are kept but not read: {some(own)}"] if own else []


def _read_yaml(path: StrPath, faults: Faults) -> EffectsFile:
    data, source = read_yaml(path, "effects")
    label = str(source.path or source.name)
    top = Section({"effects": data} if isinstance(data, list) else data, faults, label)
    top.allow(("format", "name", "description", "end_effects", *YAML_LISTS))
    top.check_format(FORMAT)
    if data is None:
        top.require("effects")
    sections = [section for name in YAML_LISTS for section in top.sections(name)]
    records = [*_end_effects(top), *((section.line, _texts(section)) for section in sections)]
    headers = list(dict.fromkeys(header for _, record in records for header in record))
    warnings = _check_headers(headers, label, source.name, None, "", faults)
    maker = EffectEntryMaker(faults, label, source.name, "")
    for line, record in records:
        by_role = {column_role(header): text for header, text in record.items() if text}
        maker.add({role: text for role, text in by_role.items() if role and role not in AUTO_COLUMNS}, line or 1)
    # Entries may share a line of YAML, so these are numbered apart from the lines.
    rows = {-at: [record.get(header, "") for header in headers] for at, (_, record) in enumerate(records, 1)}
    return EffectsFile(source, label, maker.entries, warnings, headers, rows)


def _end_effects(top: Section) -> list[tuple[int | None, dict[str, str]]]:
    """`end_effects` gives each name its severity, or a severity for each phase."""
    named = top.section("end_effects")
    records = []
    for name, value in named.data.items():
        if isinstance(value, Mapping):
            phases = named.section(name)
            for phase in phases.data:
                record = {"end_effect": name, "phase": phase, "severity": phases.text(phase) or ""}
                records.append((phases.line_of(phase), record))
        else:
            records.append((named.line_of(name), {"end_effect": name, "severity": named.text(name) or ""}))
    return records


def _texts(section: Section) -> dict[str, str]:
    texts = {}
    for header, value in section.data.items():
        if isinstance(value, str):
            texts[header] = value.strip()
        elif isinstance(value, list) and column_role(header) in ("ref", ""):
            texts[header] = ", ".join(map(str, value))
        else:
            texts[header] = (section.text(header) or "") if column_role(header) else str(value or "")
    return texts
