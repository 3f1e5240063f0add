"""Every standard, method and study gives one answer on a part's load, its stress and whether it is overstressed.

Expected values are worked out from the rule in docs/reference/loads.md.
"""

import math

import pandas
import pytest
from pytest import approx

import relpredict
from relpredict.core.inputs import Input, Origin
from relpredict.core.tables import Tables
from relpredict.parts.model import Part
from relpredict.parts.types import NO_RATE_TYPES, part_types
from relpredict.prediction.gates import checks
from relpredict.standards.loads import load_of, stress_parameter
from relpredict.standards.registry import STANDARDS

TYPES = [name for name in part_types() if name not in NO_RATE_TYPES]
# One steady phase, so that every standard has the same ambient.
PROFILE = "phases: [{name: run, hours: 8760, temp: 60, delta_t: 0}]"
# IEC 61709 rates nothing without one, and the other standards pass it over.
REFERENCE_RATE = {"lambda_ref": 10, "theta_ref": 55}
RUNS = [*({"std": std} for std in STANDARDS), {"method": "count"}]
OVERLOADED = {"applied_voltage": 10, "applied_current": 0.1, "rated_power": 0.125}
RESISTIVE = ("resistor", "rf.attenuator")
PEAK_RATED = ("capacitor", "diode", "transistor")
HEATED = (*PEAK_RATED, "varistor", "inductor", "connector", "relay", "display", "transducer", "motor.synchro")
HEATED += ("motor.resolver", "ic")
EVERY, NONE = ("",), ()
# The cells of a line, and how the types that they overstress begin.
GRID = [
    (OVERLOADED, RESISTIVE),
    ({"ac_voltage": 230, "rated_voltage": 250}, PEAK_RATED),
    ({"applied_voltage": 30, "ac_voltage": 41, "rated_voltage": 50}, EVERY),
    ({"applied_current": 3, "rated_current": 2, "vendor_fit": 5}, EVERY),
    ({"stress": 1.2}, EVERY),
    ({"applied_voltage": 8, "rated_voltage": 16, "applied_current": 1, "rated_current": 2, "stress": 0.9}, NONE),
    ({"applied_voltage": 10, "applied_current": 0.001, "resistance": 100, "rated_power": 0.5}, RESISTIVE),
    ({"stress": 0.9, "rated_temp": 61}, NONE),
    ({"temp_rise": 30, "rated_temp": 85}, EVERY),
    ({"dissipation": 1, "rated_temp": 85}, HEATED),
    ({"dissipation": 1, "theta_ja": 20, "rated_temp": 85}, NONE),
    ({"dissipation": 1, "case_temp": 80, "theta_jc": 10, "rated_temp": 85}, EVERY),
    ({"junction_temp": 280}, EVERY),
]


@pytest.fixture
def profile(write):
    return write("steady.yaml", PROFILE)


def board(types, cells):
    cells = {**cells, **REFERENCE_RATE}
    return pandas.DataFrame([{"ref": f"X{index}", "type": name, **cells} for index, name in enumerate(types, 1)])


def is_among(part_type, names):
    if names == HEATED and part_type == "ic.hybrid":  # its dice are judged instead
        return False
    return names == EVERY or part_type in names or part_type.partition(".")[0] in names


@pytest.mark.parametrize(("cells", "condemned"), GRID)
def test_every_type_gets_one_verdict_and_one_stress(profile, cells, condemned):
    bom, expected = board(TYPES, cells), [name for name in TYPES if is_among(name, condemned)]
    tables = Tables()
    for options in RUNS:
        prediction = relpredict.predict(bom, profile=profile, **options)
        assert [line.type for line in prediction.lines if line.overstressed] == expected, options
        assert len(prediction.overstressed) == len(expected)
        for line in prediction.lines:
            stress, parameter = line.inputs.get("stress"), stress_parameter(line.part, tables)
            if parameter and stress and f"rated_{parameter}" in stress.basis:
                assert stress.value == load_of(parameter, line.part, tables).ratio, (options, line.type)


@pytest.mark.parametrize(("cells", "condemned"), GRID)
@pytest.mark.parametrize("std", ["mil217", "fides"])
def test_derating_to_the_full_ratings_fails_the_same_types(profile, write, std, cells, condemned):
    families = {name.partition(".")[0] for name in TYPES}
    rules = write(
        "full.yaml", "rules:\n" + "".join(f"  {name}: {{voltage: 1, current: 1, power: 1}}\n" for name in families)
    )
    derating = relpredict.derate(board(TYPES, cells), rules=rules, profile=profile, std=std)
    assert [each.line.type for each in derating.violations] == [name for name in TYPES if is_among(name, condemned)]


@pytest.mark.parametrize("options", RUNS)
def test_ten_volts_at_a_tenth_of_an_ampere_is_eight_times_an_eighth_of_a_watt(profile, options):
    bom = board(["resistor.chip"], OVERLOADED)
    prediction = relpredict.predict(bom, profile=profile, min_mtbf=1, **options)
    assert [check.passed for check in checks(prediction)] == [False]
    if "std" in options:
        assert [prediction.lines[0].inputs[name].value for name in ("dissipation", "stress")] == [1, 8]
    (line,) = relpredict.derate(bom, profile=profile, **options).to_dict()["lines"]
    (power,) = (check for check in line["checks"] if check["parameter"] == "power")
    assert (line["status"], power["status"], power["actual"], power["needs"]) == ("fail", "fail", 8, 2)


@pytest.mark.parametrize("options", RUNS)
@pytest.mark.parametrize(("cells", "overstressed"), [({}, True), ({"stress": 0.5}, False)])
def test_a_chips_size_condemns_it_unless_it_has_a_stress_of_its_own(profile, options, cells, overstressed):
    bom = board(["resistor.chip"], {"package": "0603", "dissipation": 0.11, **cells})
    assert bool(relpredict.predict(bom, profile=profile, **options).overstressed) is overstressed


def shared(value):
    return Input(value, Origin.PROFILE)


def load(parameter, part_type, **values):
    inputs = {name: value if isinstance(value, Input) else Input(value, Origin.BOM) for name, value in values.items()}
    return load_of(parameter, Part(part_type, inputs), Tables())


@pytest.mark.parametrize(
    ("inputs", "watts"),
    [
        ({"applied_current": 0.02, "resistance": 500}, 0.2),
        ({"applied_voltage": 3, "ac_voltage": 4, "resistance": 500}, 0.05),
        ({"applied_voltage": 5, "applied_current": 0.02, "resistance": 500}, 0.2),
        ({"applied_voltage": 20, "applied_current": 0.02, "resistance": 500}, 0.8),
        ({"applied_voltage": shared(20), "applied_current": 0.02, "resistance": 500}, 0.2),
        ({"applied_voltage": 20, "resistance": 500, "dissipation": 0.1}, 0.1),
        ({"applied_voltage": 3.3, "applied_current": 1, "resistance": 0}, 0),
    ],
)
def test_a_resistors_power(inputs, watts):
    assert load("power", "resistor", **inputs).applied == approx(watts)


def test_an_alternating_voltage_counts_by_its_peak_or_its_rms():
    assert load("voltage", "capacitor", applied_voltage=3, ac_voltage=4).applied == approx(3 + 4 * math.sqrt(2))
    assert load("voltage", "connector", applied_voltage=3, ac_voltage=4).applied == 5


@pytest.mark.parametrize("std", STANDARDS)
@pytest.mark.parametrize(
    ("cells", "everywhere", "stress"),
    [
        ({"applied_voltage": 4, "rated_voltage": 16, "stress": 0.9}, "", 0.25),
        ({"applied_voltage": 4, "rated_voltage": 16}, "stress: 0.9", 0.25),
        ({"rated_voltage": 16, "stress": 0.9}, "applied_voltage: 4", 0.9),
        ({"rated_voltage": 16, "stress": 0.9}, "ac_voltage: 4", 0.9),
        ({"rated_voltage": 16, "stress": 0.9}, "ac_voltage: 16", approx(math.sqrt(2))),
        ({"applied_voltage": 4, "stress": 0.9}, "", 0.9),
        ({"applied_voltage": 0}, "", 0),
    ],
)
def test_stress_against_applied_values(write, std, cells, everywhere, stress):
    profile = write("profile.yaml", f"{PROFILE}\nfamilies: {{capacitor: {{{everywhere}}}}}")
    (line,) = relpredict.predict(board(["capacitor.ceramic"], cells), profile=profile, std=std).lines
    assert line.inputs["stress"].value == stress


@pytest.mark.parametrize("std", STANDARDS)
def test_a_standards_own_rise_only_warns(profile, std):
    (line,) = relpredict.predict(board(["ic.digital"], {"rated_temp": 61}), profile=profile, std=std).lines
    assert not line.overstressed
    assert any("with the default rise" in warning for warning in line.warnings)


def test_the_peak_of_a_cycle_counts_under_fides(write):
    profile = write("cycle.yaml", "phases: [{name: run, hours: 8760, temp: 60, delta_t: 40, max_temp: 90}]")
    assert relpredict.predict(board(["capacitor"], {"rated_temp": 85}), profile=profile, std="fides").overstressed


@pytest.mark.parametrize(("rise", "overstressed"), [(50, False), (60, True)])
def test_a_winding_is_judged_at_the_handbooks_hot_spot(rise, overstressed):
    # 60 °C + 1.1 × the rise is 115 or 126 °C. The package's typical 35 °C/W would give 410 °C.
    bom = board(["inductor.transformer"], {"winding_rise": rise, "dissipation": 10, "rated_temp": 125})
    assert bool(relpredict.predict(bom, temp=60).overstressed) is overstressed


@pytest.mark.parametrize("options", RUNS)
def test_a_resistors_derived_power_heats_it(profile, options):
    # 10 V across 1 kΩ is 0.1 W, and 60 °C + 0.1 W × 300 °C/W is 90 °C.
    cells = {"applied_voltage": 10, "resistance": 1000, "rated_power": 1, "theta_ja": 300, "rated_temp": 85}
    assert relpredict.predict(board(["resistor.chip"], cells), profile=profile, **options).overstressed


def test_an_ambient_alone_can_be_above_what_such_parts_are_rated_for():
    prediction = relpredict.predict(board(["ic.digital", "diode"], {}), temp=160)
    assert [line.type for line in prediction.overstressed] == ["ic.digital"]
