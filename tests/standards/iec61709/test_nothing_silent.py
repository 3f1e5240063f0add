"""What is missing, mistyped or out of range under IEC 61709 is refused, warned of or listed."""

import pytest

import relpredict
from relpredict import InputError

BOM = "ref,value,package,mpn\nR1,10k,0603,\nR2,1k,0603,\nR3,22k,0603,RC0603FR-0722KL\n"


def topics(line):
    return {note.topic for note in line.notes}


@pytest.mark.parametrize("cells", [{"type": "resistor"}, {"type": "ic.processor"}, {"mpn": "SN74LS00N"}])
def test_without_a_rate_the_message_names_the_template(one_line_bom, cells):
    prediction = relpredict.predict(one_line_bom(ref="U1", theta_ref=55, **cells), std="iec61709")
    assert prediction.lines[0].status == "unmodelled"
    assert "template BOM --std iec61709" in prediction.warnings[0]


@pytest.mark.parametrize("kind", ["aluminium", "polymer", "tantalum", "tantalum_wet", "tantalum_polymer", "supercap"])
def test_an_electrolytics_constants_are_asked_for(converted, kind):
    line = converted(f"capacitor.{kind}", iec_a=1, iec_ea1=0.5)
    assert (line.status, "give iec_u_ratio, iec_c2, iec_c3" in line.remark) == ("unmodelled", True)


@pytest.mark.parametrize(
    ("type", "cells", "message"),
    [
        ("resistor", {"theta_ref": ""}, "column lambda_ref: lambda_ref is given without theta_ref"),
        ("ic.linear", {"theta_ref": ""}, "without theta_ref"),
        ("relay", {"theta_ref": ""}, "without theta_ref"),
        ("resistor", {"theta_ref": 328}, "above the limit of 200 °C"),
        ("resistor", {"lambda_ref": 0}, "too low for any part"),
        ("resistor", {"lambda_ref": "2e-9"}, "Give it in FIT"),
        ("resistor", {"lambda_ref": "2e-9/h"}, "not a number in FIT"),
        ("resistor", {"lambda_ref": "3 ppm"}, "not a number in FIT"),
        ("resistor", {"iec_ea1": 0.4}, "iec_ea1 is given without iec_a and iec_ea2"),
        ("resistor", {"iec_a": 0.9, "iec_ea1": 0.4}, "without iec_ea2"),
        ("resistor", {"iec_ea1": 0.4, "pi_T": 2}, "without iec_a"),
        ("resistor", {"iec_c3": 4}, "without iec_u_ratio and iec_c2"),
        ("capacitor.tantalum", {"iec_c2": 1}, "without iec_u_ratio and iec_c3"),
        ("diode.led", {"iec_c4": 1}, "without iec_i_ratio and iec_c5"),
        ("capacitor.film", {"capacitor_grade": "good"}, "not a known capacitor_grade"),
        ("connector", {"lambda_per": "pair"}, "not a known lambda_per"),
    ],
)
def test_refusals(converted, type, cells, message):
    with pytest.raises(InputError, match=message):
        converted(type, **cells)


@pytest.mark.parametrize(
    ("type", "cells", "message"),
    [
        ("resistor", {"lambda_ref": 0.0003}, "check its unit"),
        ("ic.processor", {"lambda_ref": 0.05}, "check its unit"),
        ("capacitor.ceramic", {"lambda_ref": "2 FPMH"}, "2000 FIT is outside"),
        ("ic.linear", {"lambda_ref": "", "theta_ref": 70}, "theta_ref is not used without lambda_ref"),
        ("capacitor.ceramic", {"applied_voltage": 20, "rated_voltage": 16}, "overstressed"),
        ("transistor.mosfet", {"stress": 9}, "overstressed"),
        ("ic.linear", {"applied_voltage": 40, "rated_voltage": 36}, "overstressed"),
        ("resistor", {"dissipation": 1, "rated_power": 0.25}, "overstressed"),
        ("capacitor.film", {"case_temp": 100, "rated_temp": 85}, "overstressed"),
        ("capacitor.film", {"case_temp": 120}, "above the 105 °C that is usual"),
        ("ic.processor", {"theta_ref": 100, "ambient_temp": 95}, "reaches 155 °C"),
        ("ic.processor", {"theta_ref": 100, "ambient_temp": 60, "rated_temp": 105}, "above the rated 105 °C"),
        ("ic.digital", {"mpn": "HEF4013BT", "applied_voltage": 24}, "above the 18 V"),
        ("relay", {"ambient_temp": 85}, "cannot be converted to 85 °C"),
        ("connector", {"lambda_per": "pin"}, "the number of pins is not known"),
    ],
)
def test_warnings(converted, type, cells, message):
    assert message in " ".join(converted(type, **cells).warnings)


def test_units_are_converted(converted):
    for theta_ref in ("328.15 K", "131 °F", "55 C"):
        inputs = converted("resistor", lambda_ref="0.0002 FPMH", theta_ref=theta_ref).inputs
        assert (inputs["lambda_ref"].value, inputs["theta_ref"].value) == pytest.approx((0.2, 55))


def test_what_is_recalled_borrowed_or_left_out_is_listed(converted):
    assert {"pi_T constants", "pi_U constants"} <= topics(converted("capacitor.ceramic"))
    assert not topics(converted("resistor"))
    assert "mapping" in topics(converted("ic.flash"))
    assert "mapping" not in topics(converted("ic.flash", iec_a=1, iec_ea1=0.6))
    assert "theta_ref" in topics(converted("fuse", theta_ref=""))
    assert "stressed_share not used" in topics(converted("diode", stressed_share=0.5))


@pytest.fixture
def with_libraries(write):
    def predict(*texts):
        paths = [write(f"rates{number}.csv", text) for number, text in enumerate(texts)]
        return relpredict.predict(write("bom.csv", BOM), std="iec61709", library=paths)

    return predict


def test_the_narrowest_entry_wins_and_a_familys_rate_is_listed(with_libraries):
    header, family = "type,mpn,lambda_ref,theta_ref\n", "resistor,,9,55\n"
    lines = with_libraries(header + ",RC0603FR-0722KL,1,55\nresistor.chip,,2,55\n" + family).lines
    assert [(line.fit, topics(line)) for line in lines] == [(2, set()), (2, set()), (1, set())]
    assert topics(with_libraries(header + family).lines[0]) == {"family's rate"}


def test_a_rate_does_not_borrow_anothers_temperature_unnoticed(with_libraries):
    (warning,) = with_libraries("type,mpn,lambda_ref,theta_ref\nresistor,,9,55\n,RC0603FR-0722KL,1,\n").warnings
    assert "R3 (row 4): lambda_ref is from rates0.csv, row 3, but theta_ref from rates0.csv, row 2" in warning


def test_a_part_database_may_hold_the_rates(with_libraries):
    table = "Mfr Part #,Category,Power (Watts),Price,lambda_ref,theta_ref\nRC0603FR-0722KL,Resistors,0.1W,1,2,55\n"
    line = with_libraries(table).lines[2]
    assert (line.fit, line.warnings) == (2, [])


def test_the_symbols_serve_as_headers(with_libraries):
    assert with_libraries("type,λref (FPMH),θref\nresistor,0.002,55\n").total.fit == pytest.approx(6)


def test_a_librarys_other_columns_are_not_taken_for_misspelt_ones(with_libraries):
    prediction = with_libraries("type,lambda_ref,theta_ref,Lambda,IEC\nresistor,2,55,7,60115\n")
    assert (prediction.total.fit, "are ignored: 'Lambda', 'IEC'" in prediction.warnings[0]) == (6, True)


def test_a_later_librarys_rate_by_type_does_not_hide_a_parts_own_unnoticed(with_libraries):
    own, by_type = "mpn,lambda_ref,theta_ref\nRC0603FR-0722KL,1,55\n", "type,lambda_ref,theta_ref\nresistor,9,55\n"
    assert "gives way to that for every resistor" in with_libraries(own, by_type).warnings[0]
    assert not with_libraries(by_type, own).warnings


def test_one_bad_cell_of_a_library_is_one_fault(with_libraries):
    with pytest.raises(InputError, match=r"rates0\.csv, row 2") as raised:
        with_libraries("type,lambda_ref,theta_ref\nresistor,9,\n")
    assert len(raised.value.faults) == 1


def test_a_sweep_says_where_the_conversion_stops_holding(one_line_bom):
    bom = one_line_bom(ref="C1", type="capacitor.film", lambda_ref=1, theta_ref=40)
    (warning,) = relpredict.sweep(bom, std="iec61709", temp=[85, 110, 120]).warnings
    assert "at 2 points of 3, as C1: the part reaches 110 °C" in warning


@pytest.mark.parametrize("option", [("--method", "count"), ("--defaults", "vita51"), ("--board",)])
def test_options_of_other_standards_are_refused(cli, write, option):
    outcome = cli(write("bom.csv", BOM), "--std", "iec61709", *option)
    assert (outcome.code, f"error: {option[0]}" in outcome.err) == (2, True)
