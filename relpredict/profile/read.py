"""A profile file to a `Profile`."""

import os
from pathlib import Path

from relpredict.core.errors import Fault, Faults, InputError, quote, suggest
from relpredict.core.files import MEGABYTE, Source, StrPath, data_folder, path_in, read_file
from relpredict.core.section import Section
from relpredict.core.stated_rails import read_rails
from relpredict.core.table_cache import load_shipped
from relpredict.core.tables import shipped_table
from relpredict.core.title_block import read_title_block
from relpredict.profile.fallbacks import BOARD_WIDE_KEYS, read_by_designator, read_by_type, read_fallbacks
from relpredict.profile.model import Fallbacks, Phase, Profile

FORMAT = 1
MAX_PHASES = 200
LOWEST_TEMP, HIGHEST_TEMP = -200, 500
SHEET_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
KEYS = (
    "format", "name", "description", "source", "evidence",
    "std", "env", "temp", "temp_offset", "method", "defaults", "hours", "min_mtbf", "max_fit", "max_spread",
    *BOARD_WIDE_KEYS, "parts", "families", "designators", "board", "rails", "fides", "mission", "phases", "report",
    "library", "netlist", "effects", "sheet", "variant", "columns",
)  # fmt: skip
PHASE_KEYS = (
    "name", "hours", "powered", "duty", "temp", "env",
    "humidity", "delta_t", "cycles", "cycle_hours", "max_temp", "grms",
    "saline", "pollution", "zone", "hermetic", "pi_application", "application",
    "fpmh", "fit", "elapsed_hours",
)  # fmt: skip


def shipped_profiles() -> dict[str, Path]:
    return {path.stem: path for path in sorted(data_folder("profiles").glob("*.yaml"))}


def environments() -> list[str]:
    return list(shipped_table("mil217f/environments.environments").data)


def find_profile(name: StrPath) -> Path:
    """A file of that name, or else the shipped profile."""
    text = os.fspath(name)
    if os.path.isfile(text):
        return Path(text)
    shipped = shipped_profiles()
    if text.casefold() in shipped:
        return shipped[text.casefold()]
    if Path(text).suffix or os.path.dirname(text) or text == "-":
        return Path(text)
    raise InputError(
        Fault(f"{quote(text)} is neither a file nor a profile", suggest(text, shipped), column="--profile")
    )


def load_profile(name: StrPath, faults: Faults) -> Profile:
    """Raises `InputError` for a file that cannot be read at all; faults in its keys go to `faults`."""
    path = find_profile(name)
    if path.suffix.lower() in SHEET_ENDINGS:
        phases, source, warnings = _sheet_phases(path, faults)
        return Profile(path.stem, str(path), sources=(source,), phases=phases, warnings=warnings)
    data, source = _content(path)
    if data is None:
        raise InputError(
            Fault("the profile is empty", "`relpredict profiles NAME` prints one to start from.", str(path))
        )
    keys = Section(data, faults, str(path))
    keys.check_format(FORMAT)
    keys.allow(KEYS)
    sources: tuple[Source, ...] = (source,)
    if isinstance(sheet := keys.raw("phases"), str):
        phases, sheet_source, warnings = _sheet_phases(path.parent / sheet, faults)
        sources += (sheet_source,)
    else:
        phases, warnings = _phases(keys), ()
    netlist, effects = keys.text("netlist"), keys.text("effects")
    board_is_flag = isinstance(keys.raw("board"), str)
    return Profile(
        name=keys.text("name") or path.stem,
        label=str(path),
        description=keys.text("description") or "",
        sources=sources,
        phases=phases,
        by_type=read_by_type(keys),
        by_designator=read_by_designator(keys.section("designators")),
        board=Fallbacks({}, {}) if board_is_flag else read_fallbacks(keys.section("board")),
        counts_board=board_is_flag and bool(keys.flag("board")),
        rails=tuple(read_rails(keys.section("rails"))),
        libraries=tuple(path_in(path.parent, name) for name in keys.file_names("library")),
        netlist=path_in(path.parent, netlist) if netlist else None,
        effects=path_in(path.parent, effects) if effects else None,
        reading=_reading(keys),
        keys=keys,
        warnings=warnings,
        title_block=read_title_block(keys.section("report")),
    )


def _content(path: Path) -> tuple[object, Source]:
    """A shipped profile is loaded ready-made, as a table is, which spares importing the YAML parser."""
    if path.parent == data_folder("profiles"):
        return load_shipped(path), read_file(path, "profile", MEGABYTE)[1]
    from relpredict.core.yamlfile import read_yaml

    return read_yaml(path, "profile")


def _reading(keys: Section) -> dict[str, object]:
    columns = keys.section("columns")
    stated = {
        "sheet": keys.text("sheet"),
        "variant": keys.text("variant"),
        "columns": {role: columns.text(role) or "" for role in columns.data},
    }
    return {name: value for name, value in stated.items() if value}


def _sheet_phases(path: Path, faults: Faults) -> tuple[tuple[Phase, ...], Source, tuple[str, ...]]:
    from relpredict.profile.expertool import read_phases

    rows, source, warnings = read_phases(path, faults)
    return _phases(Section({"phases": rows}, faults, str(path))), source, tuple(warnings)


def _phases(keys: Section) -> tuple[Phase, ...]:
    sections = keys.sections("phases")
    if len(sections) > MAX_PHASES:
        keys.fault("phases", f"there are more phases than the limit of {MAX_PHASES}", "Merge phases that are alike.")
        return ()
    phases: dict[str, Phase] = {}
    for number, section in enumerate(sections, 1):
        phase = _phase(section, number)
        # Results are keyed by the phase's name.
        name = f"{phase.name} ({number})" if phase.name in phases else phase.name
        phases[name] = phase._replace(name=name)
    return tuple(phases.values())


def _phase(keys: Section, number: int) -> Phase:
    keys.allow(PHASE_KEYS)
    keys.require("hours")
    powered, duty = keys.flag("powered"), keys.number("duty", "fraction", low=0, high=1)
    if powered is False and duty:
        keys.fault("duty", "an unpowered phase has a duty cycle", "Keep either `powered: no` or `duty`.")
    return Phase(
        name=keys.text("name") or f"phase {number}",
        hours=keys.number("hours", "h", low=1e-9, high=1e9, positive=True) or 1.0,
        powered=duty if duty is not None else float(powered is not False),
        temp=keys.number("temp", "°C", low=LOWEST_TEMP, high=HIGHEST_TEMP),
        env=keys.choice("env", environments(), "environment") if "env" in keys else None,
        keys=keys,
    )
