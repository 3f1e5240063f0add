"""A netlist or design file of any format to a `Netlist`, and to the table of parts that a BOM reader takes."""

import os
import re
from dataclasses import replace
from pathlib import Path

from relpredict.circuit.netlist import Netlist, part_record
from relpredict.circuit.readers import eagle, easyeda, ipc, kicad, orcad, pads, protel
from relpredict.core.errors import BadValue, Fault, InputError
from relpredict.core.files import Source, StrPath, read_file
from relpredict.formats.book import Book
from relpredict.formats.design_kinds import design_kind
from relpredict.formats.encodings import decode
from relpredict.formats.limits import MAX_FILE_BYTES, MAX_MARKUP_BYTES, check_markup
from relpredict.formats.markup import record_table
from relpredict.formats.table import visible

MAX_PINS = 500_000
LONGEST_NAME = 1_000
_READERS = {
    "KiCad netlist": kicad.read_kicad_netlist,
    "KiCad XML": kicad.read_kicad_xml,
    "KiCad board": kicad.read_kicad_board,
    "Eagle": eagle.read_eagle,
    "Protel": protel.read_protel,
    "IPC-D-356": ipc.read_ipc356,
    "IPC-2581": ipc.read_ipc2581,
    "PADS": pads.read_pads,
    "Allegro": orcad.read_allegro,
    "OrCAD PCB II": orcad.read_pcb2,
    "EasyEDA": easyeda.read_easyeda,
}
# What stands once for each pin, or for each part, in the formats that have such a mark.
_PIN_OR_PART = {
    "KiCad netlist": (b"(node", b"(comp "),
    "KiCad XML": (b"<node ", b"<comp "),
    "KiCad board": (b"(pad ",),
    "Eagle": (b"<contactref ", b"<pinref "),
    "Protel": (b"\n[", b"\n("),
    "IPC-D-356": (b"\n317", b"\n327"),
    "IPC-2581": (b"<LogicalNetPin ", b"<Component "),
    "Allegro": (b"\nNODE_NAME",),
    "EasyEDA": (b"#@$PAD~",),
}
_XML_KINDS = ("KiCad XML", "Eagle", "IPC-2581")
_ANY_FORMAT = "Export a netlist for KiCad, Protel, PADS, OrCAD PCB II or Allegro, or as IPC-D-356 or IPC-2581."
# Files that are often mistaken for a netlist: how they start, what they are, and what to give instead.
_NOT_READ = (
    (rb"\s*\(kicad_sch|EESchema", "a KiCad schematic", "Export its netlist, or give the .kicad_pcb file."),
    (rb"PCBNEW-BOARD", "a board from before KiCad 4", "Open it in KiCad, and save it as .kicad_pcb."),
    (rb"\x10[\x00\x80]", "a binary Eagle file", "Open it in Eagle 6 or later, and save it, which makes it XML."),
    (
        rb"(?s)..[\x12-\x15]\x00[\x01\x03]\x00\x00\x00",
        "a binary Allegro board",
        "Give pstxnet.dat, or export IPC-2581.",
    ),
    (rb"\xd0\xcf\x11\xe0", "an Altium or OrCAD document, or a workbook", _ANY_FORMAT),
    (rb"\s*FILE_TYPE\s*=", "one of Allegro's lists of parts", "Give pstxnet.dat, and keep this file beside it."),
    (rb"\s*[{\[]", "JSON, but no board of EasyEDA Standard", f"Give the board's EasyEDA source. Or: {_ANY_FORMAT}"),
    (rb"PK\x03\x04|\x1f\x8b|\x28\xb5\x2f\xfd", "an archive or a workbook", "Give the netlist itself, unpacked."),
    (rb"version https://git-lfs", "a Git LFS pointer", "Fetch the file itself with git lfs pull."),
)


def read_netlist(path: StrPath, role: str = "netlist") -> Netlist:
    """The format is judged by content. Raises `InputError` for a file that cannot be read."""
    data, source = read_file(path, role, MAX_FILE_BYTES)
    label = os.fspath(path) if source.path else source.name
    kind = design_kind(data)
    if kind is None:
        raise InputError(_refusal(data, label))
    if kind in _XML_KINDS:
        check_markup(len(data), label, "Export a netlist without the board's geometry, such as IPC-D-356.")
    try:
        _check_counts(data, kind)
        netlist = _tidied(_READERS[kind](_text(data, label), label))
    except BadValue as error:
        raise InputError(error.at(label)) from None
    netlist = replace(netlist, kind=kind, label=label, sources=[source])
    if kind == "Allegro":
        _add_allegro_parts(netlist, source)
    return netlist


def parts_book(netlist: Netlist) -> Book:
    """The design's parts as a BOM's one sheet. The first part is row 1."""
    # The quantity keeps a part whose designator is free text from passing for a heading.
    records = [{**_without_counts(record), "Quantity": "1"} for record in netlist.records]
    table = record_table(records, netlist.kind, netlist.label)
    return Book(netlist.sources[0], netlist.label, [""], {"": table}.__getitem__)


def _without_counts(record: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in record.items() if name.casefold() not in ("qty", "quantity")}


def _text(data: bytes, label: str) -> str:
    return visible(decode(data, label)[0])


def _refusal(data: bytes, label: str) -> Fault:
    if not data.strip():
        return Fault("the file is empty", "Export the netlist again.", label)
    for start, what, remedy in _NOT_READ:
        if re.match(start, data[:200]):
            return Fault(f"this is {what}, from which no nets are read", remedy, label)
    return Fault("this is no netlist of a known format", _ANY_FORMAT, label)


def _check_counts(data: bytes, kind: str) -> None:
    """Refuse a file past the limit before it is parsed, which would take many seconds."""
    if any(data.count(mark) > MAX_PINS for mark in _PIN_OR_PART.get(kind, ())):
        raise _too_large()


def _too_large() -> BadValue:
    return BadValue(f"the design is past the limit of {MAX_PINS:,} pins or parts", "Give one board at a time.")


def _tidied(netlist: Netlist) -> Netlist:
    """Each pin once, none without a part or a net, and a record for every part."""
    pins = [pin for pin in dict.fromkeys(netlist.pins) if pin.ref and pin.net]
    if len(pins) > MAX_PINS:
        raise _too_large()
    if any(len(pin.net) + len(pin.ref) + len(pin.name) > LONGEST_NAME for pin in pins):
        raise BadValue(f"a name is longer than the limit of {LONGEST_NAME:,} characters", "Export the netlist again.")
    records = list(netlist.records)
    declared = {record["Reference"] for record in records}
    records += [part_record(ref, "", "") for ref in dict.fromkeys(pin.ref for pin in pins) if ref not in declared]
    return replace(netlist, records=records, pins=pins)


def _add_allegro_parts(netlist: Netlist, source: Source) -> None:
    """Values are in two more files, which are read if they lie beside pstxnet.dat."""
    if source.path is None or "pstxnet" not in source.name.casefold():
        return
    paths = [_sibling(source.path, name) for name in ("pstxprt", "pstchip")]
    if all(path.is_file() for path in paths):
        (parts, parts_source), (chips, chips_source) = (read_file(path, "netlist", MAX_MARKUP_BYTES) for path in paths)
        found = orcad.allegro_records(_text(parts, str(paths[0])), _text(chips, str(paths[1])))
        netlist.records = list({record["Reference"]: record for record in (*netlist.records, *found)}.values())
        netlist.sources += [parts_source, chips_source]


def _sibling(path: Path, name: str) -> Path:
    return path.with_name(path.name.replace("pstxnet", name).replace("PSTXNET", name.upper()))
