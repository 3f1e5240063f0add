"""A system file, in YAML or as an Open-PSA fault tree, read but not yet evaluated."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.boards import Boards
from relpredict.analysis.system.items import read_hours
from relpredict.analysis.system.limits import work_faults
from relpredict.analysis.system.read import DiagramReader
from relpredict.core.chance import Chance, parse_chance
from relpredict.core.errors import Fault, InputError
from relpredict.core.files import Source, StrPath, read_file
from relpredict.core.section import Section
from relpredict.core.yamlfile import MAX_BYTES, parse_yaml

FORMAT = 1
_KEYS = ("format", "name", "description", "hours", "min_reliability", "mttr", "test_interval", "items", "system")
_START = "A system file has `hours:`, and `system:` with its blocks; `relpredict system --help` shows one."
# A tag, after any byte-order mark. YAML can start with `<<:`.
_STARTS_AS_XML = re.compile(rb"[\xef\xbb\xbf\xfe\xff\0\s]*<\0*[^<\0]")


class SystemFile(NamedTuple):
    """`label` names the file in faults. A tree without `lives` knows some events only at the mission's end."""

    root: Block
    name: str
    description: str
    hours: float
    min_reliability: Chance | None
    label: str
    file: Source | None
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...] = ()
    has_lives: bool = True

    @property
    def sources(self) -> tuple[Source, ...]:
        of_boards = [source for board in self.root.boards().values() for source in board.sources]
        return tuple(dict.fromkeys([self.file, *of_boards] if self.file else of_boards))


def read_system(source: StrPath | Mapping[str, object], options: Section, allow_incomplete: bool) -> SystemFile:
    """The `options` hours and min_reliability beat the file's. Raises `InputError` with every fault in both."""
    if isinstance(source, Mapping):
        return _read_yaml(source, None, options, allow_incomplete)
    data, file = read_file(source, "system", MAX_BYTES)
    if _STARTS_AS_XML.match(data):
        return _read_tree(data, file, options)
    return _read_yaml(parse_yaml(data, _label(file)), file, options, allow_incomplete)


def _label(file: Source | None) -> str:
    return str(file.path or file.name) if file else ""


def _read_tree(data: bytes, file: Source, options: Section) -> SystemFile:
    from relpredict.analysis.system.open_psa.tree import read_tree

    hours, least = read_hours(options, "hours"), options.parsed("min_reliability", parse_chance)
    tree = read_tree(data, _label(file), hours, options)
    return SystemFile(
        root=tree.root,
        name=tree.name,
        description=tree.root.description,
        hours=tree.hours,
        min_reliability=least,
        label=_label(file),
        file=file,
        warnings=tree.warnings,
        assumptions=tree.assumptions,
        has_lives=tree.has_lives,
    )


def _read_yaml(data: object, file: Source | None, options: Section, allow_incomplete: bool) -> SystemFile:
    faults, top = options.faults, _top(data, _label(file), options)
    if "hours" not in options and "hours" not in top:
        top.fault("hours", "the mission time is missing", "Add `hours:` with the elapsed time, or give --hours.")
    if "top" in options:
        options.fault("top", "only an Open-PSA file has top events to choose from", "Leave the option out.")
    option_hours, file_hours = read_hours(options, "hours"), read_hours(top, "hours")
    option_least = options.parsed("min_reliability", parse_chance)
    file_least = top.parsed("min_reliability", parse_chance)
    description = top.text("description") or ""
    if "system" not in top:
        top.fault("system", "system is missing", _START)
        faults.raise_if_any()
    folder = file.path.parent if file and file.path else Path()
    reader = DiagramReader(top, Boards(folder, allow_incomplete))
    root = reader.root()
    faults.raise_if_any()
    if too_large := work_faults(root, top.file):
        raise InputError(*too_large)
    return SystemFile(
        root=root,
        name=top.text("name") or (file.name if file else root.name),
        description=description,
        hours=option_hours or file_hours or 0.0,
        min_reliability=option_least or file_least,
        label=top.file,
        file=file,
        warnings=tuple(reader.warnings),
    )


def _top(data: object, label: str, options: Section) -> Section:
    if not isinstance(data, Mapping):
        raise InputError(Fault("the file is empty" if data is None else "this is no system file", _START, label))
    top = Section(data, options.faults, label)
    if not top.check_format(FORMAT):
        top.faults.raise_if_any()
    top.allow(_KEYS)
    return top
