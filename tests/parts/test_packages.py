"""Expected packages are what each outline's name means."""

import pytest

from relpredict.core.tables import Tables
from relpredict.parts.recognition.package_names import PackageReader
from relpredict.parts.recognition.rule_tables import RecognitionRules


@pytest.mark.parametrize(
    ("ref", "footprint", "name", "kind", "pins"),
    [
        ("R", "402", "0402", "chip", 2),
        ("R", "_0805", "0805", "chip", 2),
        ("R", "SM0805", "0805", "chip", 2),
        ("C", "C_0201_0603Metric", "0201", "chip", 2),
        ("C", "Capacitor_SMD:C_0603_1608Metric_Pad1.08x0.95mm", "0603", "chip", 2),
        ("C", "CAPC1608X90N", "0603", "chip", 2),
        ("R", "RESC0603X26N", "0201", "chip", 2),
        ("C", "CP_EIA-3216-18_Kemet-A", "EIA-3216", "moulded", 2),
        ("C", "CAP-SMD_BD6.3-L6.6-W6.6-FD", "smd-can", "smd-can", 2),
        ("C", "C050-025X075", "radial", "radial", 2),
        ("R", "0207/10", "axial", "axial", 2),
        ("D", "DO-214AC", "SMA", "SMA", 2),
        ("D", "SOD3716X135N", "SOD-123", "SOD-123", 2),
        ("Q", "Package_TO_SOT_SMD:SOT-23", "SOT-23", "SOT-23", 3),
        ("Q", "TO-252-2", "DPAK", "DPAK", 3),
        ("U", "SOT23-5", "SOT-23-5", "SOT-23", 5),
        ("U", "SC-70-6", "SOT-363", "SOT-363", 6),
        ("U", "SOT95P280X145-6N", "SOT-23-6", "SOT-23", 6),
        ("U", "SOP65P640X120-16N", "TSSOP-16", "TSSOP", 16),
        ("U", "QFN50P500X500X80-33N", "QFN-32", "QFN", 32),
        ("U", "BGA256C100P16X16_1700X1700X155", "BGA-256", "BGA", 256),
        ("U", "20-TSSOP", "TSSOP-20", "TSSOP", 20),
        ("U", "TQFP44", "TQFP-44", "LQFP", 44),
        ("U", "DIL16", "DIL-16", "DIP", 16),
        ("U", "DFN2020-6", "DFN-6", "DFN", 6),
        ("U", "PM0064A", "LQFP-64", "LQFP", 64),
        ("U", "CERDIP-14", "CERDIP-14", "CERDIP", 14),
    ],
)
def test_a_footprint_names_its_package(recognise, ref, footprint, name, kind, pins):
    part = recognise(ref, package=footprint)
    assert (part.package.name, part.package.kind, part.package.pins) == (name, kind, pins)
    assert ("pins" in part.inputs) == (pins > 2)


@pytest.mark.parametrize(
    ("footprint", "sizes"),
    [("QFN-24-1EP_4x5mm_P0.5mm_EP2.6x3.6mm", (4, 5, 0.5)), ("SOT-23-6_L2.9-W1.6-P0.95-LS2.8", (2.9, 1.6, 0.95))],
)
def test_a_footprint_may_give_the_size_and_pitch(recognise, footprint, sizes):
    package = recognise("U1", package=footprint).package
    assert (package.length, package.width, package.pitch, package.mount) == (*sizes, "smd")


def test_a_package_must_suit_the_family(recognise):
    assert recognise("J1", package="SMA").package is None
    assert recognise("Y1", package="Crystal_SMD_3225-4Pin").package[:3] == ("smd", "", "smd")
    assert recognise("U1", description="Regulator, 1 TO 3 V, so small").package is None


@pytest.mark.parametrize(
    ("text", "pins"),
    [
        ("PinHeader_1x10_P2.54mm", 10), ("Conn_02x05", 10), ("CONN HEADER 4POS 2.54MM", 4), ("Header 7", 7),
        ("USB-C", 24), ("USB_C_Receptacle_16P", 16), ("Micro USB", 5), ("RJ45", 8), ("B3B-XH-A", 3),
    ],
)  # fmt: skip
def test_a_connectors_contacts_are_counted(recognise, text, pins):
    assert recognise("J1", value=text).inputs["pins"].value == pins


def test_every_kind_of_package_can_be_named_in_a_library():
    tables = Tables()
    packages = PackageReader(RecognitionRules(tables))
    kinds = [kind for kind in tables["parts/package-kinds.kinds"] if kind != "chip"]
    assert [packages.named(kind)[0].kind for kind in kinds] == kinds


def test_a_land_pattern_of_no_known_kind_still_shows_its_mounting(recognise):
    assert recognise("J1", package="HDR254P1000X250-4").package.mount == "tht"


def test_a_size_that_a_users_table_lacks_leaves_a_chip_without_a_size():
    table = Tables().table("parts/footprints.sizes")
    tables = Tables({table.id: table._replace(data={**table.data, "chip": "0805=2012"})})
    [package] = PackageReader(RecognitionRules(tables)).in_footprint("603")
    assert (package.kind, package.length) == ("chip", None)


def test_an_odd_pad_is_an_exposed_one_except_among_balls(recognise):
    assert recognise("U1", package="QFN50P500X500X80-33N").package.pins == 32
    assert recognise("U1", package="BGA49C50P7X7_400X400X100").package.pins == 49


def test_a_connectors_body_size_is_no_grid_of_contacts(recognise):
    assert "pins" not in recognise("J1", description="Connector 12x15").inputs
