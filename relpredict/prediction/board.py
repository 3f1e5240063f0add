"""A BOM read and recognised, ready to be rated under any settings."""

import os
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from relpredict.bom.model import Bom
from relpredict.bom.read import read_bom
from relpredict.core.errors import Fault, Faults, InputError
from relpredict.core.files import Source, StrPath, load_file
from relpredict.formats.book import Book
from relpredict.formats.design_kinds import design_kind
from relpredict.formats.limits import MAX_FILE_BYTES
from relpredict.parts.items import make_items
from relpredict.parts.libraries.library import Library
from relpredict.parts.libraries.read import read_libraries
from relpredict.parts.libraries.usage import ExportUse, export_uses
from relpredict.parts.model import Item
from relpredict.prediction.options import Options
from relpredict.profile.model import Profile, Settings

if TYPE_CHECKING:
    import pandas

    from relpredict.circuit.netlist import Netlist
    from relpredict.circuit.voltages import Circuit

BomSource: TypeAlias = "StrPath | pandas.DataFrame"


class Board(NamedTuple):
    """`items` hold what the BOM, the libraries, recognition and the netlist say. Rating adds a profile's values."""

    bom: Bom
    items: Sequence[Item]
    sources: tuple[Source, ...]
    warnings: tuple[str, ...] = ()
    variant: str | None = None
    exports: tuple[ExportUse, ...] = ()
    circuit: "Circuit | None" = None


def load_library(options: Options, profile: Profile, faults: Faults) -> Library:
    """The options' libraries come after the profile's, and so beat them. One that both name is read once."""
    given = options.get("library") or ()
    paths = [given] if isinstance(given, str | os.PathLike) else list(given)
    of_profile = [
        path
        for path in profile.libraries
        if not any(_is_same(path, other) for other in paths) and is_found(path, "library", profile, faults)
    ]
    return read_libraries([*of_profile, *paths], faults)


def _is_same(one: StrPath, other: StrPath) -> bool:
    return os.path.abspath(one) == os.path.abspath(other)


def is_found(path: str, key: str, profile: Profile, faults: Faults) -> bool:
    """A missing file is told at the key of the profile that names it."""
    if not (found := os.path.exists(path)):
        remedy = "Give its path from the profile's own folder, or leave the key out until the file is there."
        profile.keys.reporting_to(faults).fault(key, f"there is no file {path}", remedy)
    return found


def load_board(
    source: BomSource,
    options: Options,
    settings: Settings,
    faults: Faults,
    library: Library | None = None,
    *,
    needs_values: bool = True,
) -> Board:
    """Read a BOM, recognise its parts, and give them the voltages of its netlist. Faults in its cells go to `faults`.

    A file that cannot be read at all raises `InputError`, with the faults found before it.
    """
    library = load_library(options, settings.profile, faults) if library is None else library
    try:
        table, design = _open(source, needs_values)
        # A netlist that is read only for its nets is not the BOM of which the profile speaks.
        profile = Profile() if design and not needs_values else settings.profile
        bom, variant = _read(table, options, profile, faults)
    except InputError as error:
        faults.add(*error.faults)
        faults.raise_if_any()
        raise
    items, warnings = make_items(bom, library, settings.tables, faults)
    sources = (bom.source, *(design.sources[1:] if design else ()), *library.sources)
    board = Board(bom, items, sources, (*bom.warnings, *warnings), variant, export_uses(library, items))
    netlist, of_profile = options.get("netlist"), settings.profile.netlist
    if netlist:
        return _with_circuit(board, netlist, design, settings, faults)
    if design and design.pins:
        if of_profile and not _is_same(of_profile, design.label):
            unused = f"the profile's netlist is not used, since {bom.source.name} holds nets of its own"
            board = board._replace(warnings=(*board.warnings, unused))
        return _with_circuit(board, None, design, settings, faults)
    if of_profile:
        is_there = is_found(of_profile, "netlist", settings.profile, faults)
        return _with_circuit(board, of_profile, design, settings, faults) if is_there else board
    if options.get("rails"):
        faults.add(Fault("there is no netlist for these rails", "Add --netlist FILE.", column="--rail"))
    elif settings.rails:
        return board._replace(warnings=(*board.warnings, "the profile's rails are not used without --netlist"))
    return board


def _read(table: "BomSource | Book", options: Options, profile: Profile, faults: Faults) -> tuple[Bom, str | None]:
    """The BOM and its variant. Options beat the profile, and a fault in what it states is told at its key."""
    stated = {name: value for name, value in profile.reading.items() if options.get(name) in (None, {})}
    sheet, variant, columns = (stated.get(name, options.get(name)) for name in ("sheet", "variant", "columns"))
    try:
        bom = read_bom(table, faults, sheet=None if sheet is None else str(sheet), columns=columns, variant=variant)
    except InputError as error:
        raise InputError(*(_at_key(fault, stated, profile) for fault in error.faults)) from None
    return bom, variant


def _at_key(fault: Fault, stated: Collection[str], profile: Profile) -> Fault:
    key = {"--sheet": "sheet", "--variant": "variant", "--column": "columns"}.get(fault.column)
    if key is None or key not in stated:
        return fault
    remedy = fault.remedy.replace(f"Leave {fault.column} out", "Leave the key out")
    return Fault(f"{fault.file}: {fault.cause}", remedy, profile.label, profile.keys.line_of(key), key)


def _open(source: BomSource, needs_values: bool) -> "tuple[BomSource | Book, Netlist | None]":
    """What the BOM reader is to read, and the netlist if the file is a design."""
    if not isinstance(source, str | os.PathLike):
        return source, None
    loaded = load_file(source, MAX_FILE_BYTES)
    kind = design_kind(loaded.data)
    if kind is None or (kind == "KiCad XML" and b"<net " not in loaded.data and needs_values):
        return loaded, None
    from relpredict.circuit.read import parts_book, read_netlist

    design = read_netlist(loaded, "bom")
    if kind == "KiCad XML":  # a format of BOM in its own right
        return loaded, design
    if needs_values and not design.has_values:
        remedy = "Give the BOM in its place, and this file with --netlist."
        raise InputError(Fault(f"this {kind} file holds no values of parts", remedy, design.label))
    return parts_book(design), design


def _with_circuit(
    board: Board, path: StrPath | None, design: "Netlist | None", settings: Settings, faults: Faults
) -> Board:
    """The netlist at `path` comes before that of the BOM's own file."""
    from relpredict.circuit.inputs import with_voltages
    from relpredict.circuit.read import read_netlist
    from relpredict.circuit.voltages import solve

    try:
        netlist = design if design and not path else read_netlist(path or "")
    except InputError as error:
        faults.add(*error.faults)
        return board
    circuit = solve(netlist, board.items, settings.rails, settings.tables, faults, is_own_bom=not path)
    items, warnings = with_voltages(board.items, circuit)
    sources = (*board.sources, *(netlist.sources if path else ()))
    all_warnings = (*board.warnings, *circuit.warnings, *warnings)
    return board._replace(items=items, sources=sources, warnings=all_warnings, circuit=circuit)
