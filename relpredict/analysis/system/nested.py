"""The files of one system: the outermost, and those that its blocks name."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block, CommonCause, Kind, series
from relpredict.analysis.system.boards import Boards
from relpredict.analysis.system.limits import MOST_BLOCKS
from relpredict.core.errors import Fault, Faults, InputError
from relpredict.core.files import Source, read_file
from relpredict.core.options import OptionSection
from relpredict.core.section import Section
from relpredict.core.text import fold
from relpredict.core.yamlfile import MAX_BYTES, parse_yaml
from relpredict.prediction.options import BOARD_OPTIONS

FORMAT = 1
FILE_KEYS = ("system", "file")
_TOP_KEYS = (
    "format", "name", "description", "hours", "min_reliability", "min_mtbf", "mttr", "test_interval", "items", "system",
    "report", *BOARD_OPTIONS,
)  # fmt: skip
_START = "A system file has `hours:`, and `system:` with its blocks; `relpredict system --help` shows one."
# A tag, after any byte-order mark. YAML can start with `<<:`.
STARTS_AS_XML = re.compile(rb"[\xef\xbb\xbf\xfe\xff\0\s]*<\0*[^<\0]")


def file_label(file: Source | None) -> str:
    """What faults call the file."""
    return str(file.path or file.name) if file else ""


def top_of(data: object, label: str, faults: Faults) -> Section:
    """The keys at the top of a system file. Raises `InputError` for a file that is none."""
    if not isinstance(data, Mapping):
        raise InputError(Fault("the file is empty" if data is None else "this is no system file", _START, label))
    top = Section(data, faults, label)
    if not top.check_format(FORMAT):
        faults.raise_if_any()
    top.allow(_TOP_KEYS)
    written = {fold(key) for key in top.data}
    for key in BOARD_OPTIONS:
        if fold(key) in written and key not in top:
            top.fault(key, f"{key} has no value", "Give it one, or remove the key.")
    if "system" not in top:
        top.fault("system", "system is missing", _START)
    return top


class InnerFile(NamedTuple):
    """A file that a block names: the keys at its top, or the root of an Open-PSA tree."""

    source: Source
    content: Section | Block


# Reads the blocks of a file, given the keys at its top and its folder.
ReadRoot = Callable[[Section, Path], Block]


@dataclass
class SystemFiles:
    """What the readers of all the files share. Unless it `needs_rates`, a block may have no life yet."""

    boards: Boards
    outermost: Source | None
    hours: float | None
    needs_rates: bool = True
    blocks: int = 0
    has_lives: bool = True
    warnings: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    _opened: dict[str, InnerFile] = field(default_factory=dict)
    _being_read: list[str] = field(default_factory=list)

    def count_blocks(self, number: int, keys: Section) -> None:
        self.blocks += number
        if self.blocks > MOST_BLOCKS:
            cause = f"the system has more than the limit of {MOST_BLOCKS:,} blocks"
            raise InputError(Fault(cause, "Use count, or split it.", keys.file, keys.line, keys.path))

    def block_of(self, keys: Section, key: str, path: str, read_root: ReadRoot) -> Block:
        """The file at `path`, which `key` names, as one block. After a fault, a harmless one."""
        if self._is_in_a_loop(keys, key, path) or not (file := self._open(keys, key, path)):
            return Block("", keys.path, Kind.RATE)
        if isinstance(file.content, Block):
            name, root = file.source.name, file.content
            self.count_blocks(len(list(root.walk())), keys)
        else:
            self._being_read.append(path)
            root = read_root(file.content, Path(path).parent)
            self._being_read.pop()
            name = file.content.text("name") or file.source.name
            for key_of_gate, target in (("min_reliability", "least reliability"), ("min_mtbf", "least MTBF")):
                if key_of_gate in file.content:
                    self.assumptions.append(f"The {target} of {file.source.name} is not judged within this system.")
        name = keys.text("name") or name
        if not root.members or root.named or root.encloses:
            root = series(name, "", (root,))
        inside = _relabelled(root, lambda block: (name if block is root else block.name, f"{keys.path}.{block.path}"))
        return replace(inside, path=keys.path, encloses=True, source=file.source)

    def _is_in_a_loop(self, keys: Section, key: str, path: str) -> bool:
        outermost = [str(self.outermost.path)] if self.outermost and self.outermost.path else []
        around = [*outermost, *self._being_read]
        for start, outer in enumerate(around):
            if os.path.isfile(path) and os.path.samefile(outer, path):
                loop = " → ".join(os.path.basename(name) for name in [*around[start:], path])
                keys.fault(key, f"the file holds itself: {loop}", "Remove one of these blocks.")
                return True
        return False

    def _open(self, keys: Section, key: str, path: str) -> InnerFile | None:
        """A fault of the file as a whole is told at the key that names it."""
        if path not in self._opened:
            try:
                data, source = read_file(path, "system", MAX_BYTES)
                if STARTS_AS_XML.match(data):
                    self._opened[path] = InnerFile(source, self._tree(data, source))
                else:
                    self._opened[path] = InnerFile(source, top_of(parse_yaml(data, path), path, keys.faults))
            except InputError as error:
                for fault in error.faults:
                    if fault.row is None and not fault.column:
                        keys.fault(key, f"{fault.file}: {fault.cause}", fault.remedy)
                    else:
                        keys.faults.add(fault)
                return None
        file = self._opened[path]
        return file if isinstance(file.content, Block) or "system" in file.content else None

    def _tree(self, data: bytes, source: Source) -> Block:
        from relpredict.analysis.system.open_psa.tree import read_tree

        tree = read_tree(data, file_label(source), self.hours, OptionSection({}, Faults()))
        self.warnings += [f"{source.name}: {warning}" for warning in tree.warnings]
        self.assumptions += tree.assumptions
        self.has_lives &= tree.has_lives
        return tree.root


def with_names_told_apart(root: Block) -> Block:
    """A name that several files, or uses of one file, have in common gets those of the blocks around it in front."""
    if not any(block.source for block in root.walk()):
        return root
    around: dict[Block, tuple[str, ...]] = {root: ()}
    places: dict[str, set[tuple[str, ...]]] = defaultdict(set)
    for block in root.walk():
        places[block.name].add(around[block])
        inside = (*around[block], block.name) if block.source and block is not root else around[block]
        around |= dict.fromkeys(block.members, inside)

    def label(block: Block) -> tuple[str, str]:
        is_shared = len(places[block.name]) > 1
        return " / ".join([*around[block], block.name]) if is_shared else block.name, block.path

    return _relabelled(root, label)


def _relabelled(root: Block, label: Callable[[Block], tuple[str, str]]) -> Block:
    """The same blocks, each with the name and the path that `label` gives it."""
    new: dict[Block, Block] = {}

    def cause_in(group: Block, cause: CommonCause) -> CommonCause:
        name, path = label(group)
        prefix, members = path.removesuffix(group.path), tuple(new[member] for member in cause.members)
        own_name = f"common cause of {name}" if cause is group.cause and name != group.name else cause.name
        return replace(cause, name=own_name, path=prefix + cause.path, members=members)

    for block in root.upwards():
        name, path = label(block)
        new[block] = replace(
            block,
            name=name,
            path=path,
            members=tuple(new[member] for member in block.members),
            cause=block.cause and cause_in(block, block.cause),
            other_causes=tuple(cause_in(block, cause) for cause in block.other_causes),
        )
    return new[root]
