"""A system file, in YAML or as an Open-PSA fault tree, read but not yet evaluated."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.boards import Boards
from relpredict.analysis.system.conditions import NO_CONDITIONS
from relpredict.analysis.system.items import read_hours
from relpredict.analysis.system.limits import work_faults
from relpredict.analysis.system.names import Place
from relpredict.analysis.system.nested import STARTS_AS_XML, SystemFiles, file_label, top_of, with_names_told_apart
from relpredict.analysis.system.read import DiagramReader
from relpredict.core.chance import Chance, parse_chance
from relpredict.core.errors import Faults, InputError
from relpredict.core.files import Source, StrPath, read_file
from relpredict.core.options import OptionSection
from relpredict.core.section import Section
from relpredict.core.title_block import BLANK, TitleBlock, read_title_block, shared_title_block
from relpredict.core.yamlfile import MAX_BYTES, parse_yaml
from relpredict.prediction.options import BOARD_OPTIONS, BoardOptions


class SystemFile(NamedTuple):
    """`label` names the file in faults. A tree without `lives` knows some events only at the mission's end."""

    root: Block
    name: str
    description: str
    hours: float
    min_reliability: Chance | None
    min_mtbf: float | None
    label: str
    file: Source | None
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...] = ()
    has_lives: bool = True
    title_block: TitleBlock = BLANK

    @property
    def sources(self) -> tuple[Source, ...]:
        of_boards = [source for board in self.root.boards().values() for source in board.sources]
        inner = [block.source for block in self.root.walk()]
        of_boards += [source for block in self.root.walk() if block.effect for source in block.effect.sources]
        return tuple(dict.fromkeys(source for source in [self.file, *inner, *of_boards] if source))


def system_options(of_boards: BoardOptions, **own: object) -> OptionSection:
    """A command's `own` options and those of its boards, with new faults."""
    options = OptionSection({**of_boards, **own}, Faults())
    options.allow((*BOARD_OPTIONS, *own))
    return options


def read_system(
    source: StrPath | Mapping[str, object], options: Section, *, needs_hours: bool = True, needs_rates: bool = True
) -> SystemFile:
    """The `options` hours, the gates and those of a BOM beat the keys at the top of the file.

    `hours` is 0 where it is not needed and not given. Raises `InputError` with every fault in the options and files.
    """
    if isinstance(source, Mapping):
        return _read_yaml(source, None, options, needs_hours, needs_rates)
    data, file = read_file(source, "system", MAX_BYTES)
    if STARTS_AS_XML.match(data):
        return _read_tree(data, file, options)
    return _read_yaml(parse_yaml(data, file_label(file)), file, options, needs_hours, needs_rates)


def _read_tree(data: bytes, file: Source, options: Section) -> SystemFile:
    from relpredict.analysis.system.open_psa.tree import read_tree

    hours, least = read_hours(options, "hours"), options.parsed("min_reliability", parse_chance)
    least_mtbf = read_hours(options, "min_mtbf")
    for name in BOARD_OPTIONS:
        if name != "allow_incomplete" and options.raw(name):
            options.fault(name, "an Open-PSA file has no boards", "Leave the option out.")
    tree = read_tree(data, file_label(file), hours, options)
    return SystemFile(
        root=tree.root,
        name=tree.name,
        description=tree.root.description,
        hours=tree.hours,
        min_reliability=least,
        min_mtbf=least_mtbf,
        label=file_label(file),
        file=file,
        warnings=tree.warnings,
        assumptions=tree.assumptions,
        has_lives=tree.has_lives,
    )


def _read_yaml(data: object, file: Source | None, options: Section, needs_hours: bool, needs_rates: bool) -> SystemFile:
    faults, top = options.faults, top_of(data, file_label(file), options.faults)
    if needs_hours and "hours" not in options and "hours" not in top:
        top.fault("hours", "the mission time is missing", "Add `hours:` with the elapsed time, or give --hours.")
    if "top" in options:
        options.fault("top", "only an Open-PSA file has top events to choose from", "Leave the option out.")
    option_hours, file_hours = read_hours(options, "hours"), read_hours(top, "hours")
    option_least = options.parsed("min_reliability", parse_chance)
    file_least = top.parsed("min_reliability", parse_chance)
    option_mtbf, file_mtbf = read_hours(options, "min_mtbf"), read_hours(top, "min_mtbf")
    description = top.text("description") or ""
    title_block = read_title_block(top.section("report"))
    if "system" not in top:
        faults.raise_if_any()
    folder = file.path.parent if file and file.path else Path()
    boards = Boards(allow_incomplete=bool(options.flag("allow_incomplete")))
    files = SystemFiles(boards, file, option_hours or file_hours, needs_rates)
    reader = DiagramReader(top, files)
    root = with_names_told_apart(reader.root(Place(scope=NO_CONDITIONS.within(options)), folder))
    faults.raise_if_any()
    if too_large := work_faults(root, top.file):
        raise InputError(*too_large)
    if "report" not in top and ("profile" in options or "profile" in top):
        title_block = shared_title_block(board.settings.profile.title_block for board in root.boards().values())
    return SystemFile(
        root=root,
        name=top.text("name") or (file.name if file else root.name),
        description=description,
        hours=option_hours or file_hours or 0.0,
        min_reliability=option_least or file_least,
        min_mtbf=option_mtbf or file_mtbf,
        label=top.file,
        file=file,
        warnings=tuple(dict.fromkeys([*reader.warnings, *files.warnings, *boards.warnings()])),
        assumptions=tuple(dict.fromkeys([*files.assumptions, *boards.assumptions()])),
        has_lives=files.has_lives,
        title_block=title_block,
    )
