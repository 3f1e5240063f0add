"""Typed access to one mapping of a user's YAML file. Each fault carries the path to its key."""

import os
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from typing import TypeVar

from relpredict.core.errors import BadValue, Fault, Faults, quote, suggest
from relpredict.core.numbers import bounded, parse_flag, parse_number
from relpredict.core.text import choose, fold

T = TypeVar("T")


class Section:
    """Getters return None for a key that is absent or wrong; a wrong one is added to `faults`.

    Keys match whatever their case or spacing.
    """

    def __init__(self, data: object, faults: Faults, file: str = "", path: str = "", line: int | None = None) -> None:
        self.faults, self.file, self.path = faults, file, path
        self.line = line or getattr(data, "line", None)
        self._lines: Mapping[str, int] = getattr(data, "lines", {})
        self.data = {str(key): value for key, value in data.items()} if isinstance(data, Mapping) else {}
        self._keys = {fold(key): key for key in self.data}
        if data is not None and not isinstance(data, Mapping):
            self.fault("", f"{quote(data)} stands where keys and values belong", "Write `key: value` lines here.")

    def reporting_to(self, faults: Faults) -> "Section":
        """The same mapping, for a later reader with faults of its own."""
        other = copy(self)
        other.faults = faults
        return other

    def __contains__(self, key: str) -> bool:
        return self.raw(key) is not None

    def _written(self, key: str) -> str:
        return key if key in self.data else self._keys.get(fold(key), key)

    def raw(self, key: str) -> object:
        return self.data.get(self._written(key))

    def path_to(self, key: str) -> str:
        return ".".join(piece for piece in (self.path, self._written(key)) if piece)

    def line_of(self, key: str) -> int | None:
        return self._lines.get(self._written(key), self.line)

    def fault(self, key: str, cause: str, remedy: str) -> None:
        self.faults.add(Fault(cause, remedy, self.file, self.line_of(key), self.path_to(key)))

    def allow(self, keys: Iterable[str]) -> None:
        """Report every key that is not among these, with the nearest that is."""
        names = list(keys)
        known = {fold(name) for name in names}
        for key in self.data:
            if fold(key) not in known:
                self.fault(key, f"{quote(key)} is not a known key here", suggest(key, names))
            elif self._keys[fold(key)] != key:
                self.fault(key, f"{quote(key)} is given twice", "Keep one of the two.")

    def check_format(self, newest: int) -> bool:
        """Whether this program reads the file's `format`, which may be left out."""
        known = (self.integer("format", low=1) or newest) <= newest
        if not known:
            self.fault("format", "the file is of a newer format than this program reads", "Upgrade relpredict.")
        return known

    def require(self, *keys: str) -> None:
        for key in keys:
            if key not in self:
                self.fault(key, f"{key} is missing", f"Add `{key}:` with its value.")

    def parsed(self, key: str, parse: Callable[[object], T]) -> T | None:
        """One value through a parser that raises `BadValue`."""
        value = self.raw(key)
        if value is None:
            return None
        try:
            if isinstance(value, Mapping | list):
                raise BadValue("a list or mapping stands where one value belongs", "Write a single value.")
            return parse(value)
        except BadValue as error:
            self.fault(key, error.cause, error.remedy)
            return None

    def text(self, key: str) -> str | None:
        return self.parsed(key, lambda value: str(value).strip())

    def file_names(self, key: str) -> list[str]:
        """One name, or a list of them."""
        names = self.raw(key)
        if not isinstance(names, list):
            return [name] if (name := self.text(key)) else []
        if not all(isinstance(name, str | os.PathLike) for name in names):
            self.fault(key, "an entry of the list is no file name", "List one file on each line.")
            return []
        return [os.fspath(name) for name in names]

    def flag(self, key: str) -> bool | None:
        return self.parsed(key, parse_flag)

    def choice(self, key: str, choices: Iterable[str], what: str = "") -> str | None:
        return self.parsed(key, lambda value: choose(value, choices, what or key))

    def number(
        self, key: str, unit: str = "", *, low: float | None = None, high: float | None = None, positive: bool = False
    ) -> float | None:
        """A number that may be followed by `unit`; see `parse_number`."""
        return self.parsed(key, lambda value: bounded(self._number(value, unit), low, high, positive=positive))

    def _number(self, value: object, unit: str, *, whole: bool = False) -> float:
        return parse_number(value, unit)

    def integer(self, key: str, *, low: int | None = None, high: int | None = None) -> int | None:
        value = self.parsed(key, lambda value: bounded(self._number(value, "", whole=True), low, high))
        if value is not None and not value.is_integer():
            self.fault(key, f"{value:g} is not a whole number", "Write a whole number.")
            return None
        return None if value is None else int(value)

    def section(self, key: str) -> "Section":
        """The mapping under a key; empty where the key is absent."""
        return Section(self.raw(key), self.faults, self.file, self.path_to(key), self.line_of(key))

    def sections(self, key: str) -> "list[Section]":
        """The list of mappings under a key. Paths count from 1, as people do."""
        items = self.raw(key)
        if items is None:
            return []
        if not isinstance(items, list):
            self.fault(key, f"{key} is not a list", "Start each entry on a line of its own with a dash.")
            return []
        path, line = self.path_to(key), self.line_of(key)
        return [
            Section(item, self.faults, self.file, f"{path}[{number}]", getattr(item, "line", line))
            for number, item in enumerate(items, 1)
        ]
