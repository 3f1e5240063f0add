"""A user's own table files, checked against the built-in ones and laid over them row by row."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from relpredict.core.errors import BadValue, Fault, Faults, InputError, quote, suggest
from relpredict.core.files import Source
from relpredict.core.numbers import parse_flag, parse_number
from relpredict.core.section import Section
from relpredict.core.table_checks import misfits
from relpredict.core.tables import EVIDENCE_LEVELS, Table, Tables, shipped_file, shipped_file_ids
from relpredict.core.text import choose
from relpredict.core.yamlfile import read_yaml

FORMAT = 1
MAX_ENTRIES = 2000
# The product's own names, how files are read, and the tables of the commands that take no --tables.
FIXED = ("inputs/", "bom/", "parts/types", "testing/")
_TABLE_KEYS = ("title", "section", "source", "evidence", "note", "columns")


class _OwnTable(NamedTuple):
    """A built-in table with the user's rows laid over it, and those rows as the user's file has them."""

    table: Table
    written: Section
    row_names: list[object]


def load_overlay(folder: str, faults: Faults) -> Tables:
    """The tables of a run. Faults go to `faults`; where entries do not fit, the built-in tables serve."""
    own: list[_OwnTable] = []
    sources: dict[str, Source] = {}
    known = shipped_file_ids()
    for path in _files(Path(folder), faults):
        file_id = f"{path.absolute().parent.name}/{path.stem}"
        if file_id not in known:
            remedy = "Give it the folder and name of the file that it replaces. " + suggest(file_id, known, 0)
            faults.add(Fault("no built-in table file has this folder and name", remedy, str(path)))
        elif file_id.startswith(FIXED):
            faults.add(Fault("this file cannot be replaced", "Remove it; use --column or a library.", str(path)))
        elif file_id in sources:
            faults.add(Fault(f"a second file replaces {file_id}", "Keep one of the two.", str(path)))
        else:
            try:
                data, source = read_yaml(path, "tables")
            except InputError as error:
                faults.add(*error.faults)
                continue
            sources[file_id] = source._replace(name=f"{file_id}{path.suffix}")
            own += _read_file(file_id, Section(data, faults, str(path)))
    tables = Tables({each.table.id: each.table for each in own}, tuple(sources.values()))
    unfit = [fault for each in own for fault in _unfit_entries(each, tables)]
    faults.add(*unfit)
    # The BOM is still read, for its own faults, and must not meet entries that do not fit.
    return Tables() if unfit else tables


def _unfit_entries(own: _OwnTable, tables: Tables) -> Iterator[Fault]:
    written = own.written
    for row, error in misfits(own.table, own.row_names, tables):
        key = f"{written.path_to(row)}.{error.name}" if error.name else written.path_to(row)
        yield error.at(written.file, written.line_of(row), key)


def _files(folder: Path, faults: Faults) -> list[Path]:
    try:
        entries = list(islice(folder.glob("*/*"), MAX_ENTRIES + 1)) + list(islice(folder.iterdir(), MAX_ENTRIES + 1))
    except (OSError, ValueError):
        faults.add(Fault("there is no such folder", "Name the folder that holds your tables.", str(folder)))
        return []
    if len(entries) > MAX_ENTRIES:
        cause = f"the folder holds more than the limit of {MAX_ENTRIES:,} files"
        faults.add(Fault(cause, "Keep your tables in a folder of their own.", str(folder)))
        return []
    files = sorted(path for path in entries if path.suffix in (".yaml", ".yml") and not path.name.startswith("."))
    if not files:
        remedy = "Save `relpredict tables mil217f/resistors --yaml` as mil217f/resistors.yaml in it, and edit that."
        faults.add(Fault("the folder holds no table files", remedy, str(folder)))
    return files


def _read_file(file_id: str, file: Section) -> list[_OwnTable]:
    file.allow(("format", "version", "title", "tables"))
    file.require("version", "tables")
    file.check_format(FORMAT)
    shipped = {table_id.partition(".")[2]: table for table_id, table in shipped_file(file_id).items()}
    entries = file.section("tables")
    entries.allow(shipped)
    version = file.text("version") or ""
    return [_lay_over(table, entries.section(name), version) for name, table in shipped.items() if name in entries]


def _lay_over(shipped: Table, entry: Section, version: str) -> _OwnTable:
    body = "rows" if shipped.columns else "values"
    entry.allow((*_TABLE_KEYS, body))
    entry.require("source", "evidence", body)
    given = entry.section(body)
    keys = {str(key): key for key in shipped.data}
    columns = _columns(shipped, entry)
    data = {}
    for name, raw in given.data.items():
        try:
            key = keys[name] if name in keys else _new_key(name, shipped)
            if shipped.columns:
                data[key] = _row(raw, columns, shipped.data.get(key), shipped)
            else:
                data[key] = _like(raw, _examples(shipped.data.get(key), shipped.data.values()))
        except BadValue as error:
            given.fault(name, error.cause, error.remedy)
    evidence = entry.choice("evidence", EVIDENCE_LEVELS, "evidence level") or EVIDENCE_LEVELS[-1]
    source = f"your file: {entry.text('source')}"
    if not keys.keys() <= given.data.keys():
        # The rows that stay built in are no better evidenced than before.
        evidence = max(evidence, shipped.evidence, key=EVIDENCE_LEVELS.index)
        source += f"; other rows: {shipped.source}"
    table = shipped._replace(version=version, source=source, evidence=evidence, data={**shipped.data, **data})
    return _OwnTable(table, given, list(data))


def _columns(shipped: Table, entry: Section) -> list[str]:
    named = entry.raw("columns")
    if named is None:
        return list(shipped.columns)
    by_name = {str(column): column for column in shipped.columns}
    if not isinstance(named, list) or not all(isinstance(name, str) and name in by_name for name in named):
        entry.fault("columns", "these are not the table's columns", f"List some or all of: {', '.join(by_name)}.")
        return list(shipped.columns)
    return [by_name[name] for name in named]


def _new_key(name: str, shipped: Table) -> Any:
    """The key of an added row. Environments cannot be added, and a row in another case is taken for a slip."""
    keys = list(shipped.data)
    if {"GB", "GF", "GM"} <= set(keys) or any(str(key).casefold() == name.casefold() for key in keys):
        raise BadValue(f"{quote(name)} is no row of this table", suggest(name, map(str, keys)))
    return _like(name, keys)


def _row(raw: object, columns: list[str], old: Mapping[str, Any] | None, shipped: Table) -> dict[str, Any]:
    if isinstance(raw, dict):
        by_name = {str(column): column for column in shipped.columns}
        cells = {by_name[choose(name, by_name, "column")]: cell for name, cell in raw.items()}
    elif isinstance(raw, list) and len(raw) == len(columns):
        cells = dict(zip(columns, raw, strict=True))
    else:
        remedy = f"Write [{', '.join(map(str, columns))}], or {{column: value}} for the cells that change."
        raise BadValue(f"the row does not have {len(columns)} cells", remedy)
    missing = [str(column) for column in shipped.columns if column not in cells]
    if old is None and missing:
        raise BadValue("a new row needs every column", f"Check the row's name, or add {', '.join(missing)}.")
    row = dict(old or {})
    for column, cell in cells.items():
        row[column] = _like(cell, _examples(row.get(column), (other[column] for other in shipped.data.values())))
    return {column: row[column] for column in shipped.columns}


def _examples(own: object, siblings: Iterable[Any]) -> list[Any]:
    """What a cell may be like: its built-in value first, then those of its own kind beside it."""
    if own is None:
        return list(siblings)
    return [own, *(other for other in siblings if other is None or _kind(other) is _kind(own))]


def _kind(value: object) -> type:
    return float if type(value) is int else type(value)


def _like(raw: Any, examples: list[Any]) -> Any:
    """The user's text as a value of the same kind as one of the examples."""
    kinds = {_kind(example) for example in examples}
    if raw is None and type(None) in kinds:
        return None
    if isinstance(raw, list) and list in kinds:
        inner = [item for example in examples if isinstance(example, list) for item in example]
        return [_like(item, inner) for item in raw]
    if isinstance(raw, dict) and dict in kinds:
        inner = [item for example in examples if isinstance(example, dict) for item in example.values()]
        keys = {str(key): key for example in examples if isinstance(example, dict) for key in example}
        return {keys.get(name, name): _like(item, inner) for name, item in raw.items()}
    if isinstance(raw, str):
        if float in kinds or kinds == {type(None)}:
            try:
                return _number(raw, [example for example in examples if _kind(example) is float])
            except BadValue:
                if str not in kinds:
                    raise
        if str in kinds:
            return raw
        if bool in kinds:
            return parse_flag(raw)
    example = next((example for example in examples if example is not None), None)
    raise BadValue(f"{quote(raw)} is not the kind of value that stands here", f"Write one like {quote(example)}.")


def _number(raw: str, examples: list[float]) -> float:
    if raw.lstrip("+") == ".inf" and float("inf") in examples:
        return float("inf")
    number = parse_number(raw)
    if examples and number <= 0 < min(examples):
        raise BadValue(f"{quote(raw)} is not above zero", "Give a positive number: a part must keep a rate.")
    if examples and number < 0 <= min(examples):
        raise BadValue(f"{quote(raw)} is negative", "Give zero or more.")
    return int(number) if raw.lstrip("+-").isdigit() else number
