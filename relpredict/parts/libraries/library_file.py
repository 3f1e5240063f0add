"""One library file: a table or YAML that was written for relpredict, or a table as another program exported it."""

import os
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from relpredict.bom.freeform import read_typed
from relpredict.core.errors import Fault, Faults, InputError, quote, suggest
from relpredict.core.files import Source, StrPath
from relpredict.core.section import Section
from relpredict.core.yamlfile import read_yaml
from relpredict.formats.book import Book, open_book
from relpredict.formats.decimal_mark import decimal_comma
from relpredict.formats.header import find_header
from relpredict.formats.struck_text import struck_warnings
from relpredict.formats.table import CellTable, unsaved_formulas
from relpredict.parts.libraries.entries import Cell, EntryMaker
from relpredict.parts.libraries.export_choice import TITLE_ROWS, export_header
from relpredict.parts.libraries.export_table import ExportTable
from relpredict.parts.libraries.headings import (
    KEYS,
    LibraryHeading,
    heading_faults,
    heading_warnings,
    known_names,
    row_headings,
)
from relpredict.parts.libraries.library import Entry
from relpredict.parts.types import part_types

FORMAT = 1
YAML_ENDINGS = (".yaml", ".yml")
# A library may group its entries as a profile does.
_GROUPS = {"families": "type", "types": "type", "designators": "ref"}
_RESULT_KEYS = ("schema", "command", "version", "tables_version", "sources")


class LibraryFile(NamedTuple):
    """`untouched` is true for a template in which the user has stated nothing and written no note."""

    source: Source
    entries: Sequence[Entry] = ()
    exports: Sequence[ExportTable] = ()
    warnings: Sequence[str] = ()
    untouched: bool = False


def read_library_file(path: StrPath, order: int, faults: Faults) -> LibraryFile:
    if os.fspath(path).lower().endswith((*YAML_ENDINGS, ".json")):
        return _read_yaml(path, order, faults)
    book = open_book(path, "library", read_typed)
    # A company's database has a sheet for each kind of part, perhaps after a cover.
    exports: list[ExportTable] = []
    unread: list[str] = []
    for name, table in book.filled_sheets():
        if header := export_header(table, may_be_ours=not exports):
            faults.add(*header.faults(book.label, table.numbers[header.place]))
            exports.append(ExportTable(book, name if len(book.names) > 1 else "", table, header, order))
        elif not exports and (start := _own_header(table)) is not None:
            return _read_table(book, table, start, order, faults)
        else:
            unread.append(name)
    if not exports and not unread:
        raise book.empty(None)
    if not exports:
        keys = ", ".join((*KEYS, "type"))
        remedy = f"Head a column with one of {keys}; `relpredict template` writes a library to edit."
        raise InputError(Fault("no column says which parts the library is about", remedy, book.label))
    warnings = [
        f"{book.source.name}: the sheet {name} is no exported table of parts, and is not read" for name in unread
    ]
    warnings += [f"{book.source.name}: {text}" for export in exports for text in export.warnings]
    return LibraryFile(book.source, exports=exports, warnings=warnings)


def _own_header(table: CellTable) -> int | None:
    """The first row that names a key. Failing that, the first that names a type or family, and a fact."""
    roles = [{heading.role for heading in row_headings(row)} - {""} for row in table.rows[:TITLE_ROWS]]
    start = find_header(not row.isdisjoint(KEYS) for row in roles)
    if start is not None:
        return start
    return find_header(bool(row & {"type", "family"}) and len(row) > 1 for row in roles)


def _read_table(book: Book, table: CellTable, start: int, order: int, faults: Faults) -> LibraryFile:
    label, name = book.label, book.source.name
    rows = list(zip(table.numbers, table.rows, strict=True))
    if unsaved := [fault for number, row in rows for fault in unsaved_formulas(row, range(len(row)), label, number)]:
        raise InputError(*unsaved)
    headings = row_headings(table.rows[start])
    faults.add(*heading_faults(headings, label, table.numbers[start]))
    table.fill_merged(start + 1)
    warnings = heading_warnings(headings, name) + [f"{name}: {text}" for text in struck_warnings(table)]
    body = rows[start + 1 :]
    if not body:
        warnings.append(f"{name} has a header but no entries")
    maker = EntryMaker(order, faults, label, name, "column ", decimal_comma(table))
    width = max(at for at, heading in enumerate(headings, 1) if heading.text)
    for number, row in body:
        if any(row[width:]):
            remedy = "Put quotes round a cell that holds the delimiter."
            faults.add(Fault("the row has more cells than the header", remedy, label, number))
        elif not row[0].startswith("# "):
            pairs = zip(headings, row, strict=False)
            maker.add([Cell(heading, text.removeprefix("'"), number) for heading, text in pairs], number)
    return LibraryFile(book.source, maker.entries, warnings=warnings, untouched=maker.untouched)


def _read_yaml(path: StrPath, order: int, faults: Faults) -> LibraryFile:
    data, source = read_yaml(path, "library")
    maker = EntryMaker(order, faults, str(source.path or source.name), source.name, "", None)
    top = Section({"parts": data} if _is_bare(data) else data, faults, maker.label)
    top.allow(("format", "name", "description", "parts", *(_RESULT_KEYS if "command" in top else ())))
    top.check_format(FORMAT)
    if data is None:
        top.require("parts")
    for section, cells in _yaml_entries(top):
        for key, heading in zip(section.data, row_headings(section.data), strict=True):
            if not heading.role:
                section.fault(key, f"{quote(key)} is not a known key here", suggest(key, known_names()))
            elif heading.role == "ref" and isinstance(refs := section.raw(key), list):
                cells.append(Cell(heading, ", ".join(map(str, refs)), section.line_of(key)))
            else:
                cells.append(Cell(heading, section.text(key) or "", section.line_of(key)))
        maker.add(cells, section.line)
    return LibraryFile(source, maker.entries, untouched=maker.untouched)


def _is_bare(data: object) -> bool:
    """Whether the file holds only what would stand under `parts`."""
    if isinstance(data, Mapping):
        return bool(data) and "parts" not in data and all(isinstance(facts, Mapping) for facts in data.values())
    return isinstance(data, list)


def _yaml_entries(top: Section) -> Iterator[tuple[Section, list[Cell]]]:
    """`parts` is a list of entries, or a mapping from part numbers, patterns and kinds of part to their facts."""
    if not isinstance(top.raw("parts"), Mapping):
        for section in top.sections("parts"):
            yield section, []
        return
    parts = top.section("parts")
    for name in parts.data:
        facts = parts.section(name)
        if name in _GROUPS and all(isinstance(each, Mapping) for each in facts.data.values()):
            for member in facts.data:
                yield facts.section(member), _key_cells(facts, member, _GROUPS[name])
        else:
            is_kind = name.lower() in part_types() and "lambda_ref" in facts and "type" not in facts
            yield facts, _key_cells(parts, name, "type" if is_kind else "mpn")


def _key_cells(mapping: Section, name: str, role: str) -> list[Cell]:
    return [Cell(LibraryHeading(role, role), name, mapping.line_of(name))]
