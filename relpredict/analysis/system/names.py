"""The named blocks under `items`, each read once; and warnings where a file seems to mean one item but has two."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block, Kind, series
from relpredict.analysis.system.conditions import NO_CONDITIONS, Scope
from relpredict.analysis.system.graphs import upwards
from relpredict.analysis.system.logic import LOGIC_KEYS
from relpredict.core.errors import Fault, quote, suggest
from relpredict.core.section import Section
from relpredict.core.text import fold, some
from relpredict.core.yamlfile import YamlMap

_DEEP = 10
_KEYS_OF_NAMES = {fold(key) for key in ("use", "of", *LOGIC_KEYS)} - {"atleast"}
_USE = "If they are one, define it once under `items:`, and write {use: NAME} in each place"


class Place(NamedTuple):
    """Where a block stands, and what it takes from the groups around it.

    `level` counts the groups written around it, and `depth` also those through which a name led here.
    """

    level: int = 0
    depth: int = 0
    mttr: float | None = None
    test_interval: float | None = None
    scope: Scope = NO_CONDITIONS

    def inside(self) -> "Place":
        return self._replace(level=self.level + 1, depth=self.depth + 1)


class NamedBlocks:
    """A named block is read where it is first used, and takes what the groups around that place give."""

    def __init__(self, items: Section, read: Callable[[Section, str, Place], Block]) -> None:
        self._items, self._read = items, read
        self._blocks: dict[str, tuple[Block, Place]] = {}
        self._being_read: list[str] = []
        self._moved: dict[str, dict[str, None]] = {}

    def use(self, name: str, place: Place, path: str, line: int | None) -> Block:
        """`path` and `line` say where the name stands. After a fault, a harmless block is returned."""
        if name not in self._items.data:
            remedy = suggest(name, self._items.data) if self._items.data else "Define it under `items:`."
            return self._fault(f"{quote(name)} is not among the items", remedy, path, line)
        if name in self._being_read:
            loop = " → ".join([*self._being_read[self._being_read.index(name) :], name])
            return self._fault(f"{quote(name)} holds itself: {loop}", "Remove one of these uses.", path, line)
        if name not in self._blocks:
            # Far down a chain of names, what lies below is read first, so that the recursion goes no deeper.
            for unread in list(upwards(name, self._unread_within)) if place.depth > _DEEP else [name]:
                if unread not in self._blocks:
                    self._blocks[unread] = self._named(unread, place), place
        block, first = self._blocks[name]
        for key in ("mttr", "test_interval"):
            taken = getattr(first, key)
            if getattr(place, key) != taken and any(
                getattr(one, key) == taken for one in block.walk() if one.mean_rate
            ):
                self._moved.setdefault(key, {})[name] = None
        if place.scope.values != first.scope.values and block.boards():
            self._moved.setdefault("conditions", {})[name] = None
        return block

    def _unread_within(self, name: str) -> Iterator[str]:
        for used in _names_in(self._items.data[name]):
            if used in self._items.data and used not in self._blocks and used not in self._being_read:
                yield used

    def _named(self, name: str, place: Place) -> Block:
        self._being_read.append(name)
        block = self._read(self._items, name, place._replace(level=0))
        self._being_read.pop()
        if block.count > 1 or block.named:
            block = series(name, self._items.path_to(name), (block,))
        return replace(block, named=True)

    def _fault(self, cause: str, remedy: str, path: str, line: int | None) -> Block:
        self._items.faults.add(Fault(cause, remedy, self._items.file, line, path))
        return Block("", path, Kind.RATE)

    def read_the_rest(self, place: Place) -> Iterator[str]:
        """Finds the faults of the items that nothing uses, and gives the warnings."""
        for key, names in self._moved.items():
            differ = f"the groups that use {some(names)} differ in {key}"
            yield f"{differ}, and the first one's is taken; give the item its own"
        if unused := [name for name in self._items.data if name not in self._blocks]:
            for name in unused:
                self.use(name, place, "", None)
            yield f"nothing in the system uses {some(unused)}, so the result leaves it out; name it with `use`"


def _names_in(entry: object, holds_names: bool = False) -> Iterator[str]:
    """The names that a block, as it is written, refers to."""
    if isinstance(entry, Mapping):
        for key, value in entry.items():
            yield from _names_in(value, fold(str(key)) in _KEYS_OF_NAMES)
    elif isinstance(entry, list):
        for value in entry:
            yield from _names_in(value, holds_names)
    elif holds_names:
        yield str(entry).strip()


class Repeats:
    """Two blocks of one name are two items, and so are a YAML anchor and its alias."""

    def __init__(self, items: Section) -> None:
        self._spellings: dict[str, list[str]] = defaultdict(list)
        self._items = {_loosely(str(name)) for name in items.data}
        self._first_paths = {id(entry): f"{items.path}.{name}" for name, entry in items.data.items()}
        self._in_two_files: dict[str, None] = {}
        self._aliases: dict[str, str] = {}

    def note_name(self, name: str, path: str) -> None:
        if not self._within_alias(path):
            self._spellings[_loosely(name)].append(name)

    def note_inner_file(self, root: Block) -> None:
        """A file does not see the items of the one around it, so its user may have defined one of them again."""
        for block in root.walk():
            if block is not root and _loosely(block.name) in self._items:
                self._in_two_files[block.name] = None

    def note_entry(self, entry: object, path: str) -> None:
        """An alias gives the very same mapping again."""
        if isinstance(entry, YamlMap) and "use" not in entry and not self._within_alias(path):
            first = self._first_paths.setdefault(id(entry), path)
            if first != path:
                self._aliases[path] = first

    def _within_alias(self, path: str) -> bool:
        last = next(reversed(self._aliases), None)
        return last is not None and f"{path}.".startswith(f"{last}.")

    def warnings(self) -> Iterator[str]:
        alike = (names for names in self._spellings.values() if len(names) > 1)
        if repeated := [" or ".join(dict.fromkeys(names)) for names in alike]:
            yield f"several blocks are named {some(repeated)}, and each counts as an item of its own. {_USE}"
        if self._aliases:
            pairs = some((f"{alias} repeats {first}" for alias, first in self._aliases.items()), 3)
            yield f"a YAML alias makes a second, independent copy: {pairs}. {_USE}"
        if self._in_two_files:
            yield (
                f"an inner file has its own {some(self._in_two_files)}, which is not the item of that name here. "
                "If they are one, write the blocks that share it in one file, with {use: NAME} in each"
            )


def _loosely(name: str) -> str:
    """A name without its case and spaces. Signs stay, since +12V and -12V are two things."""
    return "".join(name.casefold().replace("_", " ").split())
