"""KiCad's netlists, in brackets or as XML, and its boards."""

from xml.etree.ElementTree import Element, SubElement

from relpredict.circuit.netlist import Netlist, Pin, part_record
from relpredict.circuit.readers.brackets import Tree, last_word, lists_in, parse_brackets, without_lists, words_in
from relpredict.formats.markup import kicad_record
from relpredict.formats.xmlfile import parse_xml

# What the XML form holds as attributes. The bracket form makes no such difference.
_ATTRIBUTES = frozenset({"ref", "name", "pin", "lib", "part", "num", "type", "pinfunction", "pintype", "code"})
_GEOMETRY = ("segment", "via", "zone", "arc", r"gr_\w+", "fp_line", "fp_arc", "fp_poly", "fp_circle", "fp_rect")
_STYLING = ("effects", "model", "at", "size", "layers?", "uuid", "tstamp", "filled_polygon")
_FLAGS = {"dnp": "DNP", "exclude_from_bom": "Exclude from BOM"}


def read_kicad_xml(text: str, label: str) -> Netlist:
    return _read_export(parse_xml(text.lstrip(), label))


def read_kicad_netlist(text: str, label: str) -> Netlist:
    root = Element("export")
    _fill(root, parse_brackets(text))
    return _read_export(root)


def _fill(element: Element, tree: Tree) -> None:
    """Build the tree that the XML form of the same netlist has."""
    for item in tree[1:]:
        if isinstance(item, str):
            element.text = item
        elif item and isinstance(tag := item[0], str):
            is_attribute = tag in _ATTRIBUTES or element.tag in ("libsource", "property")
            if is_attribute and isinstance(word := item[-1], str):
                element.set(tag, word if len(item) > 1 else "")
            else:
                _fill(SubElement(element, tag), item)


def _read_export(root: Element) -> Netlist:
    symbols = _symbol_pins(root)
    parts = root.findall("components/comp")
    symbol_of = {
        part.get("ref"): symbols.get((source.get("lib"), source.get("part")), {})
        for part in parts
        for source in part.findall("libsource")
    }
    pins = []
    for net in root.iterfind("nets/net"):
        net_name = _unescaped(net.get("name") or f"N-{net.get('code')}")
        for node in net.findall("node"):
            ref, number = node.get("ref", ""), node.get("pin", "")
            known = symbol_of.get(ref, {}).get(number, {})
            name, direction = node.get("pinfunction", known.get("name", "")), node.get("pintype", known.get("type", ""))
            pins.append(Pin(ref, number, net_name, name, direction))
    return Netlist([kicad_record(part) for part in parts], pins)


def _symbol_pins(root: Element) -> dict[tuple[str | None, str | None], dict[str | None, dict[str, str]]]:
    """Each symbol's pins by number, under its library with its name and with each alias."""
    symbols = {}
    for symbol in root.iterfind("libparts/libpart"):
        pins = {pin.get("num"): pin.attrib for pin in symbol.iterfind("pins/pin")}
        for name in (symbol.get("part"), *(alias.text for alias in symbol.iterfind("aliases/alias"))):
            symbols[symbol.get("lib"), name] = pins
    return symbols


def read_kicad_board(text: str, label: str) -> Netlist:
    records, pins = [], []
    for part in lists_in(parse_brackets(without_lists(text, *_GEOMETRY, *_STYLING)), "footprint", "module"):
        record = _board_record(part)
        found = [_pad_pin(record["Reference"], pad) for pad in lists_in(part, "pad")]
        connected = [pin for pin in found if pin.net]
        pins += connected
        is_drawing = not connected and ("*" in record["Reference"] or not record["Reference"])
        if not is_drawing:
            records.append(record)
    return Netlist(records, pins)


def _board_record(part: Tree) -> dict[str, str]:
    texts = (words_in(found) for found in lists_in(part, "property", "fp_text"))
    fields = {words[1]: words[2] for words in texts if len(words) > 2 and not words[1].startswith(("ki_", "Sheet"))}
    fields.pop("user", None)
    for attributes in lists_in(part, "attr"):
        fields |= {_FLAGS[word]: "yes" for word in words_in(attributes) if word in _FLAGS}
    return part_record("", "", "".join(words_in(part)[1:2]), fields)


def _pad_pin(ref: str, pad: Tree) -> Pin:
    net = last_word(pad, "net")
    number = "".join(words_in(pad)[1:2])
    return Pin(ref, number, _unescaped(net), last_word(pad, "pinfunction"), last_word(pad, "pintype"))


def _unescaped(name: str) -> str:
    """A slash inside a name must not read as the end of a sheet's path."""
    return name.replace("{slash}", "∕")
