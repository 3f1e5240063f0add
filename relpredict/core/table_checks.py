"""Whether a table's entries fit the other tables and the models. tables/checks.yaml holds and explains the checks."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from relpredict.core.errors import BadValue, quote, suggest
from relpredict.core.files import data_folder
from relpredict.core.inputs import input_specs
from relpredict.core.table_cache import load_shipped
from relpredict.core.tables import Table, Tables, shipped_file, shipped_file_ids, shipped_table

# Stands for the column where a check looks at a row's name. The one value of a table without columns has "".
ROW_NAME = "(name)"


@dataclass(frozen=True)
class TableCheck:
    """One check of tables/checks.yaml."""

    columns: Sequence[str] = ()
    row_name: bool = False
    rows: Sequence[str] = ("*",)
    skip_rows: Sequence[str] = ()
    where: Mapping[str, Sequence[object]] = field(default_factory=dict)
    unless: Mapping[str, Sequence[object]] = field(default_factory=dict)
    find: str = ""
    rows_of: Sequence[str] = ()
    words: Sequence[str] = ()
    spelt: str = "{}"
    or_family: bool = False
    built_in: bool = False
    keep: bool = False
    required: bool = False
    not_all_null: bool = False
    number: bool = False
    above: float | None = None
    below: float | None = None
    input: str = ""
    matches: str = ""
    like: str = ""
    compiles: Sequence[Sequence[str]] | None = None
    ends: bool = False

    def applies_to(self, name: str, row: Mapping[str, object]) -> bool:
        if not _is_among(name, self.rows) or _is_among(name, self.skip_rows):
            return False
        if any(row[column] in values for column, values in self.unless.items()):
            return False
        return all(row[column] in values for column, values in self.where.items())


@cache
def checks_file() -> Mapping[str, Any]:
    return dict(load_shipped(data_folder("tables") / "checks.yaml"))


def misfits(table: Table, row_names: Iterable[object], tables: Tables) -> Iterator[tuple[str, BadValue]]:
    """What is wrong in the named rows of a table: the row's name, and an error whose `name` is the column."""
    names = list(row_names)
    for patterns, checks in checks_file()["checks"].items():
        if _is_among(table.id, patterns.split()):
            for check in checks:
                yield from _Checker(TableCheck(**check), table, tables).misfits(names)


@cache
def matching_ids(pattern: str) -> list[str]:
    """The ids of the tables that a pattern names. Only their files are read."""
    files = [file_id for file_id in shipped_file_ids() if fnmatchcase(file_id, pattern.partition(".")[0])]
    return [table_id for file_id in files for table_id in shipped_file(file_id) if fnmatchcase(table_id, pattern)]


class _Checker:
    """One check, applied to one table."""

    def __init__(self, check: TableCheck, table: Table, tables: Tables) -> None:
        self.check, self.table, self.tables = check, table, tables
        self.columns = [ROW_NAME] if check.row_name else check.columns or table.columns or [""]
        self.choices: list[object] = list(check.words)
        self.chosen_from: list[str] = []
        for reference in check.rows_of:
            pattern, _, column = reference.partition(":")
            for table_id in self._in_reach(pattern):
                self.choices += _column(tables.table(table_id), column or ROW_NAME)
                self.chosen_from.append(table_id)
        if check.built_in:
            for table_id in self._in_reach(table.id.partition("/")[2]):
                self.choices += _column(shipped_table(table_id), self.columns[0])

    def _in_reach(self, pattern: str) -> list[str]:
        if "/" in pattern:
            return matching_ids(pattern)
        own = self.table.id.partition("/")[0]
        folders = dict.fromkeys([own, checks_file()["extends"].get(own, own)])
        return [table_id for folder in folders for table_id in matching_ids(f"{folder}/{pattern}")]

    def misfits(self, row_names: Iterable[object]) -> Iterator[tuple[str, BadValue]]:
        for name in row_names:
            row = _row(self.table, name)
            if not self.check.applies_to(str(name), row):
                continue
            for column in self.columns:
                try:
                    self._check_cell(row, column)
                except BadValue as error:
                    yield str(name), BadValue(error.cause, error.remedy, "" if column == ROW_NAME else column)

    def _check_cell(self, row: Mapping[str, Any], column: str) -> None:
        check, cell = self.check, row[column]
        if check.keep:
            self._check_kept(row[ROW_NAME], column)
        if cell is None:
            self._check_null(row, column)
            return
        if check.ends:
            self._check_chain(row[ROW_NAME], column)
        if check.find:
            cell = re.findall(check.find, str(cell))
        for value in cell if isinstance(cell, list) else [cell]:
            self._check_value(value, row)

    def _check_value(self, value: Any, row: Mapping[str, Any]) -> None:
        check = self.check
        if self.choices:
            self._check_choice(value)
        if check.number or check.above is not None or check.below is not None:
            _check_number(value, check.above, check.below)
        if check.matches and not re.fullmatch(check.matches, str(value), re.DOTALL):
            raise BadValue(f"{quote(value)} is not in the form that is read here", f"Write it like {check.like}.")
        if check.compiles is not None:
            _check_pattern(value, check.compiles)
        if check.input == "pair":
            name, _, text = value.partition("=")
            _check_input(name, text, in_text=True)
        elif check.input == "row":
            # The rows are named like `resistor stress` or `stress/resistor`.
            _check_input(row[ROW_NAME].rpartition(" ")[2].partition("/")[0], value, in_text=bool(check.find))
        elif check.input:
            _check_input(row[check.input], value, in_text=True)

    def _check_choice(self, value: Any) -> None:
        name = self.check.spelt.format(value) if isinstance(value, str) else value
        if name in self.choices or (self.check.or_family and name.partition(".")[0] in self.choices):
            return
        remedy = suggest(name, dict.fromkeys(str(choice) for choice in self.choices if choice))
        if not self.chosen_from:
            raise BadValue(f"{quote(name)} is not known here", remedy)
        raise BadValue(f"{quote(name)} is not in {' or '.join(self.chosen_from)}", remedy)

    def _check_null(self, row: Mapping[str, Any], column: str) -> None:
        if self.check.required:
            raise BadValue("this value is needed, and is null", "Give one.")
        if not self.check.not_all_null:
            return
        if column == self.columns[0] and all(row[other] is None for other in self.columns):
            raise BadValue("every cell of this row is null", "Give at least one value.")
        if all(cell is None for cell in _column(self.table, column)):
            raise BadValue("every cell of this column is null", "Give at least one value.")

    def _check_kept(self, name: object, column: str) -> None:
        built_in = shipped_table(self.table.id).data.get(name)
        if built_in and built_in[column] not in _column(self.table, column):
            lost = "null" if built_in[column] is None else quote(built_in[column])
            raise BadValue(f"no row is left with {lost}, which the models need", "Keep it in this row or another.")

    def _check_chain(self, start: object, column: str) -> None:
        # A table may be split by evidence level, as `discretes` and `discretes_one_source` are.
        group = self.table.id.removesuffix("_one_source") + "*"
        rows = {name: row for each in matching_ids(group) for name, row in self.tables.table(each).data.items()}
        name = start
        for _ in rows:
            name = rows[name][column]
            if name not in rows:
                return
        raise BadValue("these rows lead to each other in a circle", "End the chain with null.")


def _is_among(name: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def _row(table: Table, name: object) -> dict[str, Any]:
    cells = table.data[name] if table.columns else {"": table.data[name]}
    return {ROW_NAME: name, **cells}


def _column(table: Table, column: str) -> list[Any]:
    return [_row(table, name)[column] for name in table.data]


def _check_number(value: object, above: float | None = None, below: float | None = None) -> None:
    if not isinstance(value, int | float):
        raise BadValue(f"{quote(value)} is not a number", "Write it in digits, without a unit.")
    if above is not None and value <= above:
        raise BadValue(f"{value:g} is too small", f"Give a number above {above:g}.")
    if below is not None and value >= below:
        raise BadValue(f"{value:g} is too large", f"Give a number below {below:g}.")


def _check_pattern(pattern: str, replacements: Sequence[Sequence[str]]) -> None:
    for old, new in replacements:
        pattern = re.sub(old, new, pattern)
    try:
        re.compile(pattern)
    except (re.error, OverflowError, RecursionError) as error:
        remedy = "Pair its brackets, and put \\ before a mark that stands for itself."
        raise BadValue(f"this is not a regular expression: {getattr(error, 'msg', error)}", remedy) from None


def _check_input(name: str, value: Any, *, in_text: bool) -> None:
    """An input that takes a number must be given one. `in_text` says that the value is a piece of a longer text."""
    spec = input_specs().get(name)
    if spec is None or spec.kind in ("text", "flag"):
        return
    if in_text and re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", value):
        value = float(value)
    _check_number(value, above=0 if spec.low and spec.low > 0 else None)
