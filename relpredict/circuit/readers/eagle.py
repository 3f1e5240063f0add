"""Eagle's schematics and boards, from version 6 on."""

from xml.etree.ElementTree import Element

from relpredict.circuit.netlist import Netlist, Pin, part_record
from relpredict.core.errors import BadValue
from relpredict.formats.xmlfile import parse_xml

# Attributes that only place a text on the board.
_PLACED_TEXTS = ("NAME", "VALUE")


def read_eagle(text: str, label: str) -> Netlist:
    root = parse_xml(text.lstrip(), label)
    if (board := root.find("drawing/board")) is not None:
        return _read_board(board)
    if (schematic := root.find("drawing/schematic")) is None:
        raise BadValue("this Eagle file is neither a schematic nor a board", "Give the .sch or the .brd file.")
    if schematic.find(".//moduleinst") is not None:
        raise BadValue("this Eagle schematic has modules, which are not read", "Give its board, the .brd file.")
    return _read_schematic(schematic)


def _read_board(board: Element) -> Netlist:
    records = [
        part_record(part.get("name", ""), part.get("value", ""), part.get("package", ""), _fields(part))
        for part in board.iterfind("elements/element")
    ]
    pins = [
        Pin(contact.get("element", ""), contact.get("pad", ""), signal.get("name", ""))
        for signal in board.iterfind("signals/signal")
        for contact in signal.iterfind("contactref")
    ]
    return Netlist(records, pins)


def _read_schematic(schematic: Element) -> Netlist:
    devices = {
        (library.get("name"), library.get("urn"), device_set.get("name"), device.get("name", "")): device
        for library in schematic.iterfind("libraries/library")
        for device_set in library.iterfind("devicesets/deviceset")
        for device in device_set.iterfind("devices/device")
    }
    records = []
    pads: dict[tuple[str | None, ...], str] = {}
    for part in schematic.iterfind("parts/part"):
        ref, device_set = part.get("name", ""), part.get("deviceset", "")
        device = devices.get((part.get("library"), part.get("library_urn"), device_set, part.get("device", "")))
        if device is None or not device.get("package"):
            continue  # a supply symbol or a frame
        technology = part.get("technology", "")
        fields = {"Device": device_set.replace("*", technology).replace("?", part.get("device", ""))}
        for known in device.iterfind("technologies/technology"):
            fields |= _fields(known) if known.get("name", "") == technology else {}
        value = part.get("value") or fields["Device"]
        records.append(part_record(ref, value, device.get("package", ""), fields | _fields(part)))
        for connect in device.iterfind("connects/connect"):
            pads[ref, connect.get("gate"), connect.get("pin")] = connect.get("pad", "")
    pins = [
        Pin(pin.get("part", ""), pad, net.get("name", ""), pin.get("pin", "").partition("@")[0])
        for net in schematic.iterfind("sheets/sheet/nets/net")
        for pin in net.iterfind("segment/pinref")
        for pad in pads.get((pin.get("part"), pin.get("gate"), pin.get("pin")), "").split()
    ]
    return Netlist(records, pins)


def _fields(part: Element) -> dict[str, str]:
    fields = {found.get("name", ""): found.get("value", "") for found in part.iterfind("attribute")}
    fields = {name: text for name, text in fields.items() if name not in _PLACED_TEXTS}
    if part.get("populate") == "no":
        fields["DNP"] = "yes"
    for variant in part.iterfind("variant"):
        fields[f"Variant {variant.get('name', '')}"] = "DNP" if variant.get("populate") == "no" else "fitted"
    return fields
