"""The options of a BOM, given on its block, on a group around it or for the whole file. The nearest wins."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from relpredict.core.files import path_in
from relpredict.core.options import OptionSection
from relpredict.core.section import Section
from relpredict.prediction.options import BOARD_OPTIONS, OPTION_KINDS, OptionKind


class StatedOption(NamedTuple):
    """One option, and the keys among which it is written. The greater its `depth`, the nearer it is to a board."""

    name: str
    value: object
    keys: Section
    depth: int

    @property
    def place(self) -> tuple[str, str]:
        """The file, and the path to the key."""
        return self.keys.file, self.keys.path_to(self.name)

    @property
    def is_command_option(self) -> bool:
        return isinstance(self.keys, OptionSection)


@dataclass(frozen=True)
class Scope:
    """The options in force at one place in a system file, whose paths are relative to `folder`.

    `hidden` are those that nearer ones have replaced.
    """

    folder: Path = Path()
    stated: Mapping[str, StatedOption] = field(default_factory=dict)
    hidden: tuple[StatedOption, ...] = ()
    depth: int = 0

    @property
    def nearest(self) -> list[StatedOption]:
        """The options that are written at this very place."""
        return [option for option in self.stated.values() if option.depth == self.depth]

    @property
    def values(self) -> dict[str, object]:
        return {name: option.value for name, option in self.stated.items()}

    def within(self, keys: Section) -> "Scope":
        """The scope inside a block."""
        depth = self.depth + 1
        values = {name: self._value(keys, name) for name in BOARD_OPTIONS if name in keys}
        own = {name: StatedOption(name, value, keys, depth) for name, value in values.items() if value is not None}
        hidden = [self.stated[name] for name in own if name in self.stated]
        return Scope(self.folder, {**self.stated, **own}, (*self.hidden, *hidden), depth)

    def in_file(self, top: Section, folder: Path) -> "Scope":
        """The scope at the top of a file. The command's options, or the keys of the block that names it, beat it."""
        inner = Scope(folder, self.stated, self.hidden, self.depth).within(top)
        beating = {option.name: option._replace(depth=inner.depth + 1) for option in self.nearest}
        hidden = tuple(option for option in inner.hidden if option not in self.nearest)
        return Scope(folder, {**inner.stated, **beating}, hidden, inner.depth + 1)

    def beside(self, name: str) -> str:
        return path_in(self.folder, name)

    def _value(self, keys: Section, name: str) -> object:
        kind = OPTION_KINDS[name]
        if isinstance(keys, OptionSection):
            # The command's options go to the prediction as they are, and it checks them.
            return keys.raw(name)
        if kind is OptionKind.FLAG:
            return keys.flag(name)
        if kind is OptionKind.FILES:
            return [self.beside(file) for file in keys.file_names(name)]
        if kind is OptionKind.MAPPING:
            entries = keys.section(name)
            return {key: entries.text(key) or "" for key in entries.data}
        text = keys.text(name)
        if text and kind is OptionKind.FILE:
            return self.beside(text)
        if text and kind is OptionKind.FILE_OR_NAME:
            return self._file_or_name(text)
        return text

    def _file_or_name(self, name: str) -> str:
        path = self.beside(name)
        return path if os.path.isfile(path) or Path(name).suffix or os.path.dirname(name) else name


NO_CONDITIONS = Scope()
