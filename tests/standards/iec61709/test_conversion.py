"""The factors of IEC 61709. Each test says whether its figures are printed or calculated apart from the program."""

import math

import pytest

import relpredict
from relpredict.parts.types import NO_RATE_TYPES, part_types

OWN_CONSTANTS = {"iec_a": 1, "iec_ea1": 0.5, "iec_u_ratio": 0.5, "iec_c2": 1, "iec_c3": 2}


def arrhenius(energy, cool, warm):
    return math.exp(energy * 11605 * (1 / (cool + 273) - 1 / (warm + 273)))


@pytest.mark.parametrize(
    ("type", "theta_ref", "temp", "printed", "last_digit"),
    [
        ("resistor.film", 55, 25, 0.49, 0.01),
        ("resistor.film", 55, 125, 5.1, 0.05),
        ("resistor.wirewound", 85, 25, 0.25, 0.005),
        ("resistor.wirewound", 85, 125, 2.6, 0.05),
        ("inductor", 55, 125, 29, 0.5),
        ("capacitor.film", 40, 125, 346, 0.5),
    ],
)
def test_printed_temperature_factors(converted, type, theta_ref, temp, printed, last_digit):
    line = converted(type, theta_ref=theta_ref, case_temp=temp)
    assert line.factors["pi_T"] == pytest.approx(printed, abs=last_digit)


def test_printed_example_of_a_processor(converted):
    """50 FIT moved from 80 to 90 °C, and then 4/9 of the way to 80 FIT, is printed as 77.95."""
    fit = converted("ic.processor", lambda_ref=50, theta_ref=80, junction_temp=90).fit
    assert fit + (80 - fit) * 4 / 9 == pytest.approx(77.95, abs=0.005)


@pytest.mark.parametrize(("volts", "printed"), [(1, 0.994546), (30, 0.994638), (40, 0.995459), (43, 0.996175)])
def test_printed_voltage_factors_of_a_transistor(converted, volts, printed):
    line = converted("transistor.bipolar", applied_voltage=volts, rated_voltage=100)
    assert line.factors["pi_U"] == pytest.approx(printed, abs=5e-7)


@pytest.mark.parametrize(
    ("type", "lambda_ref", "theta_ref", "cells", "factors", "fit"),
    [
        ("ic.digital", 5, 45, {"junction_temp": 70}, {"pi_T": 2.740}, 13.70),
        ("ic.linear", 8, 45, {"junction_temp": 85}, {"pi_T": 5.116}, 40.93),
        ("ic.linear", 25, 55, {"junction_temp": 100}, {"pi_T": 6.517}, 162.9),
        ("ic.linear", 100, 90, {"junction_temp": 70}, {"pi_T": 0.4330}, 43.30),
        ("resistor.chip", 0.2, 55, {"case_temp": 85}, {"pi_T": 2.001}, 0.4002),
        ("inductor.power", 1.5, 55, {"junction_temp": 85}, {"pi_T": 1.852}, 2.778),
        ("capacitor.film", 0.7, 40, {"ambient_temp": 70, "stress": 0.8}, {"pi_T": 5.229, "pi_U": 3.911}, 28.63),
        (
            "capacitor.ceramic", 2, 40, {"ambient_temp": 70, "applied_voltage": 3.3, "rated_voltage": 16},
            {"pi_T": 3.111, "pi_U": 0.3088}, 1.922,
        ),
        ("transistor.mosfet", 60, 100, {"junction_temp": 110, "stress": 0.8}, {"pi_T": 1.544, "pi_U": 1.258}, 116.5),
    ],
)  # fmt: skip
def test_cases_calculated_apart(converted, type, lambda_ref, theta_ref, cells, factors, fit):
    line = converted(type, lambda_ref=lambda_ref, theta_ref=theta_ref, **cells)
    assert line.fit == pytest.approx(fit, rel=4e-4)
    assert {name: line.factors[name] for name in factors} == pytest.approx(factors, rel=4e-4)


def test_powered_phases_are_weighted_by_their_hours(one_line_bom, write):
    """Calculated apart: junctions of 35, 70 and 105 °C for 60, 30 and 10 % of the powered time give 40.72 FIT."""
    profile = """phases:
      - {name: cool, hours: 600, temp: 20}
      - {name: warm, hours: 300, temp: 55}
      - {name: hot, hours: 100, temp: 90}
      - {name: stored, hours: 5000, temp: 70, powered: false}
    """
    bom = one_line_bom(ref="U1", type="ic.linear", lambda_ref=25, theta_ref=55)
    total = relpredict.predict(bom, std="iec61709", profile=write("life.yaml", profile)).total
    assert (total.fit, total.hours_basis) == (pytest.approx(40.72, abs=0.005), "operating")


@pytest.mark.parametrize("type", sorted(set(part_types()) - NO_RATE_TYPES))
def test_every_type_has_its_reference_rate_at_reference_conditions(converted, type):
    constants = OWN_CONSTANTS if type.startswith("capacitor") else {}
    line = converted(type, lambda_ref=7, theta_ref=60, capacitor_grade="long_life", **constants)
    assert (line.fit, line.warnings) == (pytest.approx(7), [])


@pytest.mark.parametrize(
    ("type", "cells", "fit"),
    [
        ("diode.rectifier", {"junction_temp": 100}, arrhenius(0.4, 40, 100)),
        ("diode.led", {"applied_current": 0.018, "rated_current": 0.02}, math.exp(1.4 * (0.9**8 - 0.5**8))),
        ("diode.schottky", {"drift_sensitive": "yes"}, 2),
        ("diode.zener", {"drift_sensitive": "yes"}, 1),
        ("capacitor.paper", {"stress": 1, "capacitor_grade": "encapsulated"}, math.exp(3.45 * (1 - 0.5**1.07))),
        ("capacitor.tantalum", {**OWN_CONSTANTS, "stress": 0.8}, 2 * math.exp(2 * 0.3)),
        ("capacitor.tantalum", {**OWN_CONSTANTS, "case_temp": 60}, 2 * arrhenius(0.5, 40, 60)),
        ("capacitor.aluminium", {"iec_a": 1, "iec_ea1": 0.5, "iec_c3": 0, "capacitor_grade": "Long-life"}, 1),
        ("capacitor.aluminium", {"pi_T": 3, "pi_U": 2, "pi_Q": 1}, 6),
        ("capacitor.ceramic", {"iec_a": 1, "iec_ea1": 0.7, "case_temp": 70}, arrhenius(0.7, 40, 70)),
        ("connector", {"iec_a": 1, "iec_ea1": 0.1, "ambient_temp": 70}, arrhenius(0.1, 40, 70)),
        ("connector", {"ambient_temp": 70, "pins": 20}, 1),
        ("connector", {"lambda_per": "pin", "pins": 20}, 20),
        ("resistor.network", {"lambda_per": "element", "elements": 4}, 4),
        ("relay", {"contact_form": "DPDT", "pi_L": 3}, 6),
        ("relay", {"contact_form": "DPDT", "lambda_per": "part"}, 1),
        ("ic.digital", {"mpn": "CD4017BE", "applied_voltage": 12}, math.exp(0.7)),
        ("ic.digital", {"mpn": "74HC4017D", "applied_voltage": 6}, 1),
        ("ic.linear", {"applied_voltage": 30, "rated_voltage": 36}, math.exp(1.4 * ((30 / 36) ** 4.4 - 0.7**4.4))),
        ("ic.linear", {"stress": 0.9}, 1),
        ("ic.processor", {"stressed_share": 0.25}, 0.25 + 0.08 * 0.75),
        ("ic.processor", {"bare_die": "yes"}, 2),
        ("board", {"lambda_ref": 30}, 30),
    ],
)  # fmt: skip
def test_other_factors_calculated_apart(converted, type, cells, fit):
    assert converted(type, **cells).fit == pytest.approx(fit)


@pytest.mark.parametrize(
    ("cells", "body"),
    [
        ({}, 55),
        ({"dissipation": 0.05, "rated_power": 0.25}, 40 + 0.2 * 85),
        ({"applied_voltage": 10, "resistance": 1000, "theta_ja": 100}, 50),
        ({"dissipation": 0.05, "rated_power": 0.25, "temp_rise": 3}, 43),
        ({"dissipation": 0.05}, 55),
    ],
)
def test_a_resistor_warms_with_its_load(converted, cells, body):
    assert converted("resistor", theta_ref=55, **cells).inputs["junction_temp"].value == pytest.approx(body)


@pytest.mark.parametrize(
    ("cells", "lambda_ref", "theta_ref"),
    [
        ({"mpn": "SN74HCS14DR"}, 5, 45),
        ({"mpn": "74LVC1G08GW"}, 5, 45),
        ({"type": "ic.digital"}, 60, 70),
        ({"mpn": "LM2901DR"}, 6, 55),
        ({"mpn": "LM358DR"}, 12, 55),
        ({"description": "CMOS op-amp"}, 8, 45),
        ({"mpn": "LM7805CT", "dissipation": 1.5}, 100, 90),
        ({"mpn": "LM4040AIM3-2.5"}, 20, 55),
        ({"mpn": "TPS54360DDA"}, 25, 55),
        ({"mpn": "TPS54360DDA", "rated_voltage": 60}, 30, 75),
    ],
)
def test_rates_that_a_maker_prints_are_marked_as_such(one_line_bom, cells, lambda_ref, theta_ref):
    inputs = relpredict.predict(one_line_bom(ref="U1", **cells), std="iec61709").lines[0].inputs
    assert (inputs["lambda_ref"].value, inputs["theta_ref"].value) == (lambda_ref, theta_ref)
    assert (inputs["lambda_ref"].origin, "Texas Instruments" in inputs["lambda_ref"].note) == ("default", True)


@pytest.mark.parametrize(("type", "energy"), [("capacitor.ceramic", 0.35), ("connector", 0), ("ic.processor", 0.7)])
def test_a_makers_rate_beats_a_reference_rate_and_moves_by_its_family(converted, type, energy):
    line = converted(type, vendor_fit=10, vendor_temp=25)
    assert line.fit == pytest.approx(10 * arrhenius(energy, 25, 40), rel=1e-3)


def test_a_table_pack_may_supply_an_electrolytics_constants(one_line_bom, write):
    head = "version: 1\ntables:\n  {}:\n    source: made up\n    evidence: assumed\n    rows: {{{}}}\n"
    bom = one_line_bom(ref="C1", type="capacitor.tantalum", lambda_ref=1, theta_ref=40, pi_U=1, pi_Q=1)
    mapping = write("pack/iec61709/mapping.yaml", head.format("types", "capacitor.tantalum: {temperature: tantalums}"))
    options = {"std": "iec61709", "temp": 70, "tables": mapping.parent.parent}
    with pytest.raises(relpredict.InputError, match="'tantalums' is not in"):
        relpredict.predict(bom, **options)
    write("pack/iec61709/temperature.yaml", head.format("constants", "tantalums: [1, 0.3, 0.3]"))
    assert relpredict.predict(bom, **options).total.fit == pytest.approx(arrhenius(0.3, 40, 70))
