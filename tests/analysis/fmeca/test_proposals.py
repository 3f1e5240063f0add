"""Local effects on small circuits. The expected words are model-labelled, from reading each circuit."""

import pytest

from relpredict.analysis.fmeca.proposals import Proposals
from relpredict.analysis.nets import nets
from tests.circuit.conftest import kicad_netlist

LOAD = "U1 | STM32F103C8T6 | +3V3 GND A B"
REGULATOR = "U2 | AP2112K-3.3 | +5V:VIN GND:GND +3V3:VOUT\nC9 | 1uF | +3V3 GND\nC8 | 1uF | +5V GND"


@pytest.fixture
def effect(write):
    """The proposal for one mode of one part."""

    def proposal(circuit, ref, mode, **options):
        found = nets(write("board.net", kicad_netlist(circuit)), **options)
        item = next(item for item in found.board.items if ref in item.refs)
        return Proposals(found.circuit).of(item, ref, mode)

    return proposal


def test_a_capacitor_is_one_of_fourteen_on_its_rail(effect):
    circuit = "\n".join([LOAD, "C14 | 10uF | GND +3V3", *(f"C{n} | 100nF | +3V3 GND" for n in range(1, 14))])
    assert effect(circuit, "C1", "short") == effect(circuit, "C14", "short") == "Takes down +3V3: shorts it to GND"
    assert effect(circuit, "C1", "open") == "Removes one of 14 capacitors between +3V3 and GND (100 nF of 11.3 µF)"
    assert effect(circuit, "C14", "Change in value").endswith("(10 µF of 11.3 µF)")


def test_a_capacitor_that_is_not_fitted_is_not_counted(effect):
    circuit = f"{LOAD}\nC1 | 100nF | +3V3 GND\nC2 | DNP | +3V3 GND"
    assert effect(circuit, "C1", "open") == "Removes the only capacitor between +3V3 and GND"
    assert effect(circuit, "C2", "open") == ""


def test_the_only_capacitor_behind_a_link_is_not_the_rails_only_one(effect):
    circuit = f"{LOAD}\nC1 | 1uF | +3V3 GND\nR1 | 0R | +3V3 VIO\nC2 | 1uF | VIO GND"
    assert effect(circuit, "C2", "open").endswith("; nets that are linked to it have more")
    assert effect(circuit, "C2", "short") == "Takes down VIO (joined to +3V3 by R1): shorts it to GND"


def test_grounds_that_are_joined_share_their_capacitors(effect):
    circuit = f"{LOAD}\nC1 | 1uF | +3V3 GND\nC2 | 1uF | +3V3 AGND\nR1 | 0R | GND AGND"
    assert effect(circuit, "C2", "open") == "Removes one of 2 capacitors between +3V3 and ground (1 µF of 2 µF)"


@pytest.mark.parametrize("net", ["3V3_EN", "A", "5V_FB"])
def test_a_filtered_signal_is_no_rail(effect, net):
    circuit = f"U1 | STM32F103C8T6 | +3V3 GND {net}\nR1 | 10k | +3V3 {net}\nC1 | 100nF | {net} GND"
    assert effect(circuit, "C1", "short") == f"Shorts {net} to GND"


@pytest.mark.parametrize("value", ["SMBJ5.0A", "BZT52C5V6"])
def test_a_clamp_takes_its_rail_down_or_leaves_it_bare(effect, value):
    circuit = f"{REGULATOR}\nD1 | {value} | +5V GND"
    assert effect(circuit, "D1", "short") == "Takes down +5V: shorts it to GND"
    assert effect(circuit, "D1", "open") == "No longer clamps the voltage between +5V and GND"


def test_a_second_clamp_is_named(effect):
    circuit = f"{REGULATOR}\nD1 | SMBJ5.0A | +5V GND\nD2 | SMBJ5.0A | +5V GND"
    assert effect(circuit, "D1", "open").endswith("which leaves D2")


def test_a_pull_up(effect):
    circuit = f"{LOAD}\nU2 | 24LC64 | +3V3 GND A\nR1 | 4k7 | A +3V3"
    assert effect(circuit, "R1", "short") == "Ties A to +3V3"
    floats = "Leaves A without its 4.7 kΩ pull-up to +3V3: it floats while nothing drives it"
    assert effect(circuit, "R1", "open") == floats


@pytest.mark.parametrize("other", ["R2 | 10k | A +3V3", "R2 | 10k | A B", "D1 | 1N4148 | A B", "L1 | 10uH | A B"])
def test_a_net_with_another_path_does_not_float(effect, other):
    assert effect(f"{LOAD}\nR1 | 4k7 | A +3V3\n{other}", "R1", "open").startswith("Removes the 4.7 kΩ between A and")


@pytest.mark.parametrize(
    "circuit", ["R1 | 10k | A GND", "R1 | 10k | A +3V3", "R1 | 10k | A -5V\nJ1 | Header | A -5V GND"]
)
def test_what_may_set_a_current_or_pulls_down_is_no_pull_up(effect, circuit):
    assert effect(f"{LOAD}\n{circuit}", "R1", "open").startswith("Leaves A without its 10 kΩ to ")


def test_each_leg_of_a_divider(effect):
    circuit = f"{LOAD}\nR1 | 47k | +12V MID\nR2 | 47k | MID A\nR3 | 10k | GND A\nC1 | 1nF | A GND\nJ1 | Header | +12V"
    assert effect(circuit, "R1", "open") == "Opens a divider's upper leg: A is pulled only to GND"
    assert effect(circuit, "R2", "short") == "Shorts a part of a divider's upper leg: A is pulled harder to +12V"
    assert effect(circuit, "R3", "open") == "Opens a divider's lower leg: A is pulled only to +12V"
    assert effect(circuit, "R3", "short") == "Shorts A to GND"
    assert effect(circuit, "R3", "parameter change") == "Changes the ratio of the divider from +12V to A"


def test_a_third_resistor_on_the_tap_leaves_no_simple_divider(effect):
    circuit = f"{LOAD}\nR1 | 47k | +3V3 A\nR2 | 10k | A GND\nR3 | 1M | A B"
    assert effect(circuit, "R1", "open") == "Removes the 47 kΩ between A and +3V3"


def test_a_termination_cuts_nothing_off_but_a_series_resistor_does(effect):
    circuit = f"{LOAD}\nR1 | 120R | A B\nR2 | 33R | A C\nU2 | 74HC04 | +3V3 GND C"
    assert effect(circuit, "R1", "short") == "Joins A and B"
    assert effect(circuit, "R1", "open") == "Removes the 120 Ω between A and B"
    assert effect(circuit, "R2", "open") == "Cuts C off from A"


def test_an_led_and_its_resistor(effect):
    circuit = f"{LOAD}\nR1 | 1k | A N$1\nD1 | LED | N$1:A GND:K"
    assert effect(circuit, "R1", "open") == "Leaves D1 dark"
    assert effect(circuit, "D1", "short") == "Stays dark. Shorts D1.1 (A) to GND"


def test_a_bead_cuts_off_the_side_without_the_regulator(effect):
    circuit = f"{REGULATOR}\nFB1 | BLM18AG601SN1D | VDDA +3V3\nC1 | 1uF | VDDA GND\nU1 | LMV358 | VDDA GND A"
    assert effect(circuit, "FB1", "open") == "Cuts VDDA off from +3V3: it no longer supplies U1"
    assert effect(circuit, "FB1", "short") == "Bypasses the filter between +3V3 and VDDA"
    assert effect(f"{circuit}\nJ1 | Header | VDDA GND", "FB1", "open") == "Cuts the rail between +3V3 and VDDA"
    assert "other links still join them" in effect(f"{circuit}\nR1 | 0R | VDDA +3V3", "FB1", "open")


def test_a_fuse_and_a_diode_in_series_with_a_rail(effect):
    circuit = f"{REGULATOR}\nJ1 | Header | RAW GND\nF1 | 1A | RAW VIN\nC1 | 10uF | VIN GND\nD1 | SS14 | VIN +5V"
    assert effect(circuit, "F1", "premature open") == "Cuts the rail between RAW and VIN"
    assert effect(circuit, "F1", "fails to open") == "Lets a fault current go on flowing between RAW and VIN"
    assert effect(circuit, "D1", "open") == "Cuts the diode's feed between +5V and VIN"
    assert effect(circuit, "D1", "short") == "Joins +5V and VIN: current can flow either way"


def test_the_top_of_a_shunt_is_no_ground(effect):
    circuit = f"{LOAD}\nJ1 | Header | OUT +12V\nQ1 | IRLML6344 | A:G TOP:S OUT:D\nR1 | 0R05 | TOP GND"
    assert effect(circuit, "Q1", "short") == "Joins OUT and TOP, if the short is from drain to source"
    assert effect(circuit, "R1", "short") == "Bypasses the 50 mΩ between TOP and GND: no voltage drops across it"


def test_a_regulator_and_a_crystal(effect):
    circuit = f"{LOAD}\n{REGULATOR}\nY1 | 8MHz | A B"
    assert effect(circuit, "U2", "no output") == "No longer feeds +3V3"
    assert effect(circuit, "Y1", "no oscillation") == "Stops the crystal oscillator of U1"


def test_two_sheets_nets_of_one_name_are_told_apart(effect):
    circuit = "U1 | LM358 | /A/OUT /B/OUT /B/IN GND\nC1 | 1nF | /A/OUT /B/IN"
    assert effect(circuit, "C1", "short") == "Joins /A/OUT and IN"


@pytest.mark.parametrize(
    ("part", "mode"),
    [
        ("Q1 | IRLML6344 | A GND B", "short"),  # its pins have no names
        ("Q1 | 2N7002DW | A:G GND:S B:D +3V3:D", "short"),
        ("D1 | BAV99 | GND +3V3 A", "short"),
        ("D1 | BAV99 SOT-23 | A B", "short"),  # two diodes lie between pins 1 and 2
        ("R1 | 10k | A NOWHERE", "open"),
        ("SW1 | Tactile switch | A GND", "sticking"),
        ("U2 | LMV358 | +3V3 GND A:OUT", "no output"),
        ("C1 | 1uF | +3V3 GND", "electrolyte leak"),
    ],
)
def test_what_does_not_follow_from_the_nets_gets_no_proposal(effect, part, mode):
    assert effect(f"{LOAD}\n{part}", part.split()[0], mode) == ""


def test_a_part_is_known_by_its_named_nets(write):
    found = nets(write("board.net", kicad_netlist(f"{LOAD}\nR1 | 1k | /Lamps/A N$1\nD1 | LED | N$1 GND")))
    item = next(item for item in found.board.items if "R1" in item.refs)
    assert Proposals(found.circuit).nets(item, "R1") == ["A"]


def test_an_unnamed_input_is_not_called_after_the_enable_that_is_strapped_to_it(effect):
    circuit = f"{LOAD}\nU2 | TLV75533 | N$1:EN N$1:IN GND +3V3:OUT\nC1 | 1uF | N$1 GND"
    assert effect(circuit, "C1", "short") == "Shorts U2.2 (IN) to GND"
