"""Expected figures follow from each maker's ordering code."""

import pytest

from relpredict.core.inputs import input_specs
from relpredict.core.notes import NoteKind
from relpredict.core.tables import Tables
from relpredict.parts.recognition.numbering_schemes import Schemes, compile_scheme
from relpredict.parts.recognition.rule_tables import RecognitionRules
from relpredict.parts.types import part_types


@pytest.mark.parametrize(
    ("number", "kind", "size", "capacitance", "voltage", "dielectric"),
    [
        ("GRM21BR71E225KA73L", "ceramic", "0805", 2.2e-6, 25, "X7R"),
        ("GCM1555C1HR50BA16D", "ceramic", "0402", 0.5e-12, 50, "C0G"),
        ("C3216X7R2A105K160AA", "ceramic", "1206", 1e-6, 100, "X7R"),
        ("CGA3E2X7R1H104K080AA", "ceramic", "0603", 1e-7, 50, "X7R"),
        ("CL05A225MQ5NSNC", "ceramic", "0402", 2.2e-6, 6.3, "X5R"),
        ("C0805C479C1GACTU", "ceramic", "0805", 4.7e-12, 100, "C0G"),
        ("12065C334KAT2A", "ceramic", "1206", 3.3e-7, 50, "X7R"),
        ("CC0402KRX5R6BB224", "ceramic", "0402", 2.2e-7, 10, "X5R"),
        ("EMK212BJ475KG-T", "ceramic", "0805", 4.7e-6, 16, "X5R"),
        ("VJ0603Y103KXAAC", "ceramic", "0603", 1e-8, 50, "X7R"),
        ("T491B226K010AT", "tantalum", "EIA-3528", 22e-6, 10, None),
        ("TAJA106K016RNJ", "tantalum", "EIA-3216", 1e-5, 16, None),
        ("293D476X9016D2TE3", "tantalum", "EIA-7343", 47e-6, 16, None),
        ("EEE-FK1E101P", "aluminium", "smd-can", 1e-4, 25, None),
        ("UVR1H4R7MDD", "aluminium", "radial", 4.7e-6, 50, None),
    ],
)
def test_a_capacitors_number(recognise, number, kind, size, capacitance, voltage, dielectric):
    part = recognise(mpn=number)
    found = [
        part.inputs[name].value if name in part.inputs else None
        for name in ("capacitance", "rated_voltage", "dielectric")
    ]
    assert (part.type, part.package.name, *found) == (f"capacitor.{kind}", size, capacitance, voltage, dielectric)
    assert number in part.inputs["capacitance"].note


@pytest.mark.parametrize(
    ("number", "kind", "size", "resistance"),
    [
        ("RC0805FR-074K99L", "chip", "0805", 4990),
        ("CRCW12062M20FKEA", "chip", "1206", 2.2e6),
        ("CRCW06030000Z0EA", "chip", "0603", 0),
        ("ERJ-2RKF49R9X", "chip", "0402", 49.9),
        ("667-ERJ-6GEYJ473V", "chip", "0805", 47e3),
        ("RMCF0603FT15K0CT-ND", "chip", "0603", 15e3),
        ("0805W8F220JT5E", "chip", "0805", 22),
        ("WSL2512R0100FEA", "shunt", "2512", 0.01),
        ("MFR-25FBF52-1K5", "film", "axial", 1500),
    ],
)
def test_a_resistors_number(recognise, number, kind, size, resistance):
    part = recognise(mpn=number)
    assert (part.type, part.package.name, part.inputs["resistance"].value) == (f"resistor.{kind}", size, resistance)


@pytest.mark.parametrize(
    ("number", "part_type", "expected"),
    [
        # As printed in the example of MIL-HDBK-217F 10.1.
        (
            "CQ09A1KE153K3",
            "capacitor.film",
            {"style": "CQ", "capacitance": 15e-9, "rated_voltage": 400, "quality": "non-ER"},
        ),
        ("RNC55", "resistor.film", {"style": "RNC", "rated_power": 0.1, "quality": "M"}),
        ("RNC60H4991FS", "resistor.film", {"resistance": 4990, "rated_power": 0.125, "quality": "S"}),
        ("M55342K07B2E21R", "resistor.chip", {"style": "RM", "resistance": 2210, "quality": "R"}),
        ("M39014/02-1350", "capacitor.ceramic", {"style": "CKR", "quality": "M"}),
        ("CWR06HC106KP", "capacitor.tantalum", {"style": "CWR", "rated_voltage": 15, "quality": "P"}),
        ("JANTX2N2222A", "transistor.bipolar", {"quality": "JANTX", "rated_voltage": 40}),
        ("JANTXV1N5806", "diode.fast_recovery", {"quality": "JANTXV"}),
        ("JAN1N3070", "diode", {"quality": "JAN"}),
        ("JM38510/30001BCA", "ic", {"quality": "B"}),
        ("LM139J/883", "ic.linear", {"quality": "B-1"}),
        ("SN74LS04N", "ic.digital", {"technology": "LSTTL", "gates": 20}),
        ("74HC595D", "ic.digital", {"technology": "CMOS", "gates": 100}),
        ("ATMEGA32U4-AU", "ic.processor", {"bits": 8}),
        ("STM32F103C8T6", "ic.processor", {"bits": 32, "pins": 48}),
        ("24LC64-I/SN", "ic.eeprom", {"bits": 64 * 1024}),
        ("W25Q32JVSSIQ", "ic.flash", {"bits": 32 * 1024**2}),
        ("MT48LC16M16A2P", "ic.dram", {"bits": 256 * 1024**2}),
        ("XC7A35T-1CPG236C", "ic.fpga", {"pins": 236}),
        ("1N4007", "diode.rectifier", {"rated_voltage": 1000, "rated_current": 1}),
        ("SS36", "diode.schottky", {"rated_voltage": 60, "rated_current": 3}),
        ("BAV99,215", "diode.signal", {"elements": 2}),
        ("SMBJ24CA", "diode.tvs", {}),
        ("IRF9540N", "transistor.mosfet", {}),
        ("G6K-2F-Y", "relay", {}),
    ],
)
def test_a_designation_or_family_gives_the_kind_and_inputs(recognise, number, part_type, expected):
    part = recognise(mpn=number)
    assert part.type == part_type
    assert {name: part.inputs[name].value for name in expected} == expected


def test_a_class_estimate_says_so_and_an_unknown_ic_has_none(recognise):
    known, unknown = recognise("U1", value="LM358"), recognise("U1", value="QZX9981")
    assert "class estimate" in known.inputs["transistors"].note
    assert [(note.kind, note.topic) for note in known.notes] == [(NoteKind.ASSUMPTION, "transistors")]
    assert (unknown.type, dict(unknown.inputs)) == ("ic", {})


def test_a_rounded_number_is_not_looked_up(recognise):
    assert [recognise(mpn=number).family for number in ("1.5KE18A", "1.5E+11")] == ["diode", ""]


def test_a_distributors_stock_number_yields_to_the_description(recognise):
    assert recognise(mpn="BC2665CT-ND", description="CAP CER 0.1UF 50V RADIAL").type == "capacitor.ceramic"
    assert recognise("U1", mpn="C18157").type == recognise("U1", mpn="1500123").type == "ic"


def test_every_rule_leads_to_a_known_type_code_and_input():
    rules = RecognitionRules(Tables())
    targets = {*rules["designators.prefixes"], *rules["words.types"], *rules["words.weak"]}
    targets.update(rules["part-numbers.families"])
    for table in ("classes.classes", "weights.kinds", "numbering.schemes", "numbering.military"):
        targets.update(row["type"] for row in rules[table].values())
    assert targets <= {*rules.classes, *part_types()}
    codes = rules["numbering.codes"]
    tables = ("numbering.schemes", "numbering.military", "numbering.details")
    used = {
        name for table in tables for row in rules[table].values() for name in compile_scheme(row["pattern"]).groupindex
    }
    # A few codes are kept only for users' copies of the schemes.
    assert used <= set(codes)
    assert {row["gives"] for row in codes.values()} <= {*input_specs(), "package"}
    assert {name for names in rules.inputs_by_type.values() for name in names} <= set(input_specs())


def test_a_piece_that_its_rule_cannot_read_gives_no_fact():
    table = Tables().table("parts/numbering.schemes")
    row = {"type": "capacitor", "starts": "ZZ", "pattern": r"ZZ<volts:\w+>-<pins:\w+>", "also": ""}
    rules = RecognitionRules(Tables({table.id: table._replace(data={"own": row})}))
    schemes = Schemes(rules, "numbering.schemes")
    assert next(schemes.matches("ZZ6R3-4")).facts == {"pins": 4}
    assert next(schemes.matches("ZZ16-AB")).facts == {"rated_voltage": 16}


@pytest.mark.parametrize(
    ("number", "volts"),
    [
        ("KXG35V470M10X20", 35),
        ("QQA1E221MF11", 25),
        ("QQB108M1CG16", 16),
        ("2A104J", 100),
        ("EKY-250ETD471MJ16S", 25),
        ("ECQ-E4104KF", 400),
        ("B32529C1104J000", 100),
        ("MKS2C031001A00KSSD", 63),
        ("QQ12345678", None),
    ],
)
def test_a_capacitor_of_any_series_may_code_its_voltage(recognise, number, volts):
    """Model-labelled. The series that begin with QQ are made up."""
    found = recognise("C1", mpn=number).inputs.get("rated_voltage")
    assert (found and found.value) == volts
