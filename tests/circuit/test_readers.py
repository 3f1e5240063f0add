"""One made-up circuit in every format: 10k from +5V to TAP, and 100nF from TAP to GND."""

import json
import random

import pytest

import relpredict
from relpredict.circuit.read import read_netlist
from relpredict.core.errors import InputError
from relpredict.core.files import Loaded
from relpredict.formats import limits

PINS = {("R1", "1", "+5V"), ("R1", "2", "TAP"), ("C1", "1", "TAP"), ("C1", "2", "GND")}
PARTS = [("R1", "10k", "+5V", "TAP"), ("C1", "100nF", "TAP", "GND")]
NETS = {net: sorted((ref, pin) for ref, pin, on in PINS if on == net) for net in ("+5V", "TAP", "GND")}


def parts(form):
    return "".join(form.format(ref=ref, value=value, a=a, b=b) for ref, value, a, b in PARTS)


def nets(form, node):
    return "".join(
        form.format(net=net, nodes="".join(node.format(ref=ref, pin=pin) for ref, pin in nodes))
        for net, nodes in NETS.items()
    )


EASYEDA_PART = (
    "LIB~0~0~package`0603`~#@$TEXT~N~~~~~~~~~{value}#@$TEXT~P~~~~~~~~~{ref}#@$PAD~~~~~~~{a}~1#@$PAD~~~~~~~{b}~2\n"
)
FILES = {
    "KiCad netlist": "(export (version D) (components "
    + parts('(comp (ref {ref}) (value "{value}") (fields (field (name Note) "a (b) \\"c\\"")))')
    + ") (nets "
    + nets("(net (code 1) (name {net}) {nodes})", "(node (ref {ref}) (pin {pin}))")
    + "))",
    "KiCad XML": '<?xml version="1.0"?><export version="E"><components>'
    + parts('<comp ref="{ref}"><value>{value}</value></comp>')
    + "</components><nets>"
    + nets('<net name="{net}">{nodes}</net>', '<node ref="{ref}" pin="{pin}"/>')
    + "</nets></export>",
    "KiCad board": '(kicad_pcb (version 9) (gr_text "(via" (at 1 2)) (footprint logo (property "Reference" "G***"))'
    + parts(
        '(footprint "X_0603" (property "Reference" "{ref}" (at 0 0)) (property "Value" "{value}")'
        '(pad "1" smd (net 1 "{a}")) (pad "1" smd (net 1 "{a}")) (pad "2" smd (net "{b}")) (pad "" np_thru_hole))'
    )
    + ")",
    "old KiCad board": "(kicad_pcb (version 4) "
    + parts("(module X (fp_text reference {ref}) (fp_text value {value}) (pad 1 (net 1 {a})) (pad 2 (net 2 {b})))")
    + ")",
    "Eagle board": '<?xml version="1.0"?><!DOCTYPE eagle SYSTEM "eagle.dtd"><eagle><drawing><board><elements>'
    + parts('<element name="{ref}" value="{value}" package="0603"/>')
    + "</elements><signals>"
    + nets('<signal name="{net}">{nodes}</signal>', '<contactref element="{ref}" pad="{pin}"/>')
    + "</signals></board></drawing></eagle>",
    "Eagle schematic": '<eagle><drawing><schematic><libraries><library name="l"><devicesets><deviceset name="d">'
    '<devices><device name="" package="0603"><connects><connect gate="G" pin="P1" pad="1"/>'
    '<connect gate="G" pin="P2" pad="2"/></connects></device></devices></deviceset></devicesets></library></libraries>'
    '<parts><part name="GND1" library="supply" deviceset="GND" device=""/>'
    + parts('<part name="{ref}" library="l" deviceset="d" device="" value="{value}"/>')
    + "</parts><sheets><sheet><nets>"
    + nets('<net name="{net}"><segment>{nodes}</segment></net>', '<pinref part="{ref}" gate="G" pin="P{pin}"/>')
    + "</nets></sheet></sheets></schematic></drawing></eagle>",
    "Protel": parts("[\r\n{ref}\r\n0603\r\n{value}\r\n\r\n]\r\n")
    + nets("(\r\n{net}\r\n{nodes})\r\n", "{ref}-{pin}\r\n"),
    "Protel 2": "PROTEL NETLIST 2.0\n"
    + parts("[\nDESIGNATOR\n{ref}\nFOOTPRINT\n0603\nPARTTYPE\n{value}\n]\n")
    + nets("(\n{net}\n{nodes})\n", "{ref}-{pin} X-{pin} PASSIVE\n"),
    "IPC-D-356": "C  made up\nP  JOB x\nP  NNAME1     TAP\n"
    + "".join(f"327{net.replace('TAP', '1'):17}{ref:6}-{pin:4}\n" for ref, pin, net in sorted(PINS))
    + f"317{'GND':17}VIA   -\n327{'N/C':17}R1    -3\n999\n",
    "IPC-2581": '<IPC-2581 xmlns="http://webstds.ipc.org/2581"><Bom>'
    + parts(
        '<BomItem><RefDes name="{ref}" populate="true"/><Characteristics><Textual textualCharacteristicName="Value" '
        'textualCharacteristicValue="{value}"/></Characteristics></BomItem>'
    )
    + "</Bom><Step>"
    + nets('<LogicalNet name="{net}">{nodes}</LogicalNet>', '<PinRef componentRef="{ref}" pin="{pin}"/>')
    + "</Step></IPC-2581>",
    "PADS": "*PADS-PCB*\n*PART*\n"
    + parts("{ref} X@0603\n")
    + "*NET*\n"
    + nets("*SIGNAL* {net}\n{nodes}\n", "{ref}.{pin} ")
    + "*MISC*\n"
    + parts('PART {ref}\n{{\n"Value" {value}\n}}\n')
    + "*END*\n",
    "Allegro": "FILE_TYPE = EXPANDEDNETLIST;\n"
    + nets("NET_NAME\n'{net}'\n '@X':\n C_SIGNAL='x';\n{nodes}", "NODE_NAME\t{ref} {pin}\n '@X':\n '{pin}':;\n")
    + "NET_NAME\n'NC'\n '@X':\nNODE_NAME\tR1 3\n '@X':\n '3':;\nEND.\n",
    "OrCAD PCB II": "( { OrCAD/PCB II Netlist Format\nTime Stamp }\n"
    + parts(" ( 0A1B 0603 {ref} {value}\n  ( 1 {a} )\n  ( 2 {b} )\n  ( 3 ?1 )\n )\n")
    + ")\n",
    "EasyEDA": json.dumps({"head": {"docType": "3"}, "shape": parts(EASYEDA_PART).splitlines()}),
}
WITHOUT_VALUES = ("IPC-D-356", "Allegro")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_pins(name, encoding, write):
    netlist = read_netlist(write("any.txt", FILES[name].encode(encoding)))
    assert sorted(pin[:3] for pin in netlist.pins) == sorted(PINS)


@pytest.mark.parametrize("name", FILES)
def test_a_file_with_values_is_a_bom_too(name, write):
    path = write("any.txt", FILES[name])
    if name in WITHOUT_VALUES:
        with pytest.raises(InputError, match=r"holds no values.*--netlist"):
            relpredict.predict(path)
        return
    resistor, capacitor = relpredict.predict(path, rails={"TAP": 2}).lines
    assert (resistor.inputs["resistance"].value, resistor.inputs["applied_voltage"].value) == (10_000, 3)
    assert (capacitor.refs, capacitor.inputs["applied_voltage"].value) == (("C1",), 2)


def test_allegros_values_come_from_the_files_beside_it(write):
    write("pstxprt.dat", "FILE_TYPE = EXPANDEDPARTLIST;\n" + parts("PART_NAME\n {ref} 'P_{ref}':;\n"))
    body = "primitive 'P_{ref}';\n end_pin;\n body\n  PART_NAME='6.3V';\n  VALUE='{value}';\n"
    write("pstchip.dat", "FILE_TYPE=LIBRARY_PARTS;\n" + parts(body))
    result = relpredict.predict(write("pstxnet.dat", FILES["Allegro"]))
    assert [line.text for line in result.lines] == ["10k", "100nF"]
    assert [source.name for source in result.sources] == ["pstxnet.dat", "pstxprt.dat", "pstchip.dat"]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("KiCad netlist", "(ref R1)", '(ref R1) (property (name "dnp"))'),
        ("KiCad board", '(property "Value" "10k")', '(property "Value" "10k") (attr smd dnp)'),
        ("Eagle board", 'name="R1"', 'name="R1" populate="no"'),
        ("IPC-2581", '"R1" populate="true"', '"R1" populate="false"'),
    ],
)
def test_a_designs_own_marks_say_what_is_not_fitted(name, old, new, write):
    lines = relpredict.predict(write("any.txt", FILES[name].replace(old, new, 1))).lines
    assert [line.status for line in lines] == ["not_fitted", "rated"]


def test_designators_may_hold_dashes_and_spaces(write):
    protel = read_netlist(write("a.net", "[\nJ-1\n]\n(\nGND\nJ-1-A-2\n)\n"))
    orcad = read_netlist(write("b.net", FILES["OrCAD PCB II"].replace("R1 10k", "PWR R1 10k 1%")))
    assert protel.pins[0][:2] == ("J-1", "A-2")
    assert (orcad.records[0]["Reference"], orcad.records[0]["Value"]) == ("PWR R1", "10k 1%")


def test_a_cut_designator_matches_unless_two_are_cut_alike(write):
    pads = [(ref, pin, net) for ref in ("CBULK1", "CFILTE") for pin, net in (("1", "+5V"), ("2", "GND"))]
    netlist = write("a.ipc", "".join(f"327{net:17}{ref:6}-{pin:4}\n" for ref, pin, net in pads) + "999\n")
    bom = write("bom.csv", "ref,value\nCBULK10,10uF\nCFILTER1,1uF\nCFILTER2,1uF\n")
    lines = relpredict.predict(bom, netlist=netlist).lines
    assert ["applied_voltage" in line.inputs for line in lines] == [True, False, False]


@pytest.mark.parametrize(
    ("data", "advice"),
    [
        (b"\x10\x80\x64\x00\x00\x00", "Eagle 6 or later"),
        (b"\x00\x10\x13\x00\x03\x00\x00\x00", "pstxnet.dat"),
        (b"EESchema Schematic File Version 4", "Export its netlist"),
        (b"(kicad_sch (version 1))", "Export its netlist"),
        (b"ref,value\nR1,10k\n", "no netlist of a known format"),
        (b"", "empty"),
        (b"(export " + b"(" * 500, "nested deeper"),
        (b'<!DOCTYPE e [<!ENTITY a "b">]><eagle>&a;</eagle>', "entities"),
    ],
)
def test_other_files_are_refused_with_what_to_do(data, advice):
    with pytest.raises(InputError, match=advice):
        read_netlist(Loaded("board.brd", data))


@pytest.mark.parametrize("name", FILES)
def test_a_file_that_is_cut_short_is_refused(name):
    with pytest.raises(InputError):
        read_netlist(Loaded("cut", FILES[name].encode()[:-6]))


@pytest.mark.parametrize("name", FILES)
def test_damaged_files_are_read_or_refused(name):
    chance, outcomes = random.Random(name), set()
    for _ in range(40):
        data = bytearray(FILES[name].encode())
        for _ in range(chance.randint(1, 3)):
            place, source = chance.randrange(len(data)), chance.randrange(len(data))
            data[place : place + chance.randrange(6)] = data[source : source + chance.randrange(12)]
        try:
            outcomes.add(relpredict.nets(Loaded("damaged", bytes(data))).to_dict()["command"])
        except InputError as error:
            assert all(fault.remedy for fault in error.faults)
            outcomes.add("refused")
    assert outcomes <= {"nets", "refused"}


def test_a_design_past_the_limit_is_refused_before_it_is_parsed(monkeypatch):
    monkeypatch.setattr("relpredict.circuit.read.MAX_PINS", 3)
    cut_short = b"(export (version D) (nets (net (name GND) " + b"(node (ref R1) (pin 1)) " * 4
    with pytest.raises(InputError, match="limit of 3 pins"):
        read_netlist(Loaded("board.net", cut_short))


@pytest.mark.parametrize(("read", "remedy"), [(relpredict.predict, "CSV"), (relpredict.nets, "IPC-D-356")])
def test_xml_past_the_limit_is_refused_as_a_bom_and_as_a_netlist(write, monkeypatch, read, remedy):
    monkeypatch.setattr(limits, "MAX_MARKUP_BYTES", 50)
    components = parts('<comp ref="{ref}"><value>{value}</value></comp>')
    with pytest.raises(InputError, match=f"larger than the limit.*{remedy}"):
        read(write("board.xml", f'<export version="D"><components>{components}</components></export>'))
