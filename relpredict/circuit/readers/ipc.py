"""IPC-D-356 test netlists, and IPC-2581 manufacturing files."""

import re
from xml.etree.ElementTree import Element

from relpredict.circuit.netlist import Netlist, Pin, part_record
from relpredict.core.errors import BadValue
from relpredict.formats.xmlfile import parse_xml

_LONG_NAME = re.compile(r"^[PC] +NNAME(\S+) +(.+)", re.MULTILINE)
_LONGEST_REF, _LONGEST_NET = 6, 14


def read_ipc356(text: str, label: str) -> Netlist:
    """Fixed columns: the net in 4 to 17, the designator in 21 to 26 and the pin in 28 to 31."""
    lines = text.splitlines()
    if not any(line.startswith("999") for line in lines):
        raise BadValue("the file ends before its last record, 999", "Export it again.")
    long_names = {}
    for alias, name in _LONG_NAME.findall(text):
        long_names[alias] = long_names[f"NNAME{alias}"] = name.strip()
    pins = []
    for line in lines:
        if line.startswith(("317", "327")):
            net, ref = line[3:17].strip(), line[20:26].strip()
            if ref not in ("", "VIA") and net not in ("", "N/C"):
                pins.append(Pin(ref, line[27:31].strip(), long_names.get(net, net)))
    return Netlist([], pins, _LONGEST_REF, None if long_names else _LONGEST_NET)


def read_ipc2581(text: str, label: str) -> Netlist:
    root = parse_xml(text.lstrip(), label)
    records = {record["Reference"]: record for item in root.iterfind(".//{*}BomItem") for record in _records(item)}
    for part in root.iterfind(".//{*}Component"):
        ref = part.get("refDes", "")
        records.setdefault(ref, part_record(ref, part.get("part", ""), part.get("packageRef", "")))
    nets = [(net.get("name"), net) for net in root.iterfind(".//{*}LogicalNet")]
    nets = nets or [(features.get("net"), features) for features in root.iterfind(".//{*}Set")]
    pins = [
        Pin(pin.get("componentRef", ""), pin.get("pin", ""), name)
        for name, net in nets
        if name and name.casefold() != "no net"
        for pin in net.iter()
        if pin.tag.endswith(("PinRef", "LogicalNetPin"))
    ]
    return Netlist(list(records.values()), pins)


def _records(item: Element) -> list[dict[str, str]]:
    fields = {
        text.get("textualCharacteristicName", ""): text.get("textualCharacteristicValue", "")
        for text in item.iterfind("{*}Characteristics/{*}Textual")
    }
    fields.setdefault("Description", item.get("description", ""))
    if not any(name.casefold() == "value" for name in fields):
        fields["Value"] = item.get("OEMDesignNumberRef", "")
    records = []
    for part in item.iterfind("{*}RefDes"):
        flag = {"DNP": "yes"} if part.get("populate", "").casefold() in ("false", "0") else {}
        records.append(part_record(part.get("name", ""), "", part.get("packageRef", ""), fields | flag))
    return records
