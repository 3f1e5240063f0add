"""Expected values are worked out from the Rome Laboratory limits that each test names."""

import pandas
import pytest

import relpredict

TANTALUM = {"type": "capacitor.tantalum", "value": "10uF", "rated_voltage": 16}


def check(parameter, cells, **options):
    (line,) = relpredict.derate(pandas.DataFrame([{"ref": "X1", **cells}]), **options).to_dict()["lines"]
    return next(each for each in line["checks"] if each["parameter"] == parameter)


def test_a_failing_part_gets_the_rating_that_passes():
    # 12 V at a limit of 60 % needs 20 V, and the next usual rating is 25 V.
    found = check("voltage", {**TANTALUM, "applied_voltage": 12})
    assert (found["status"], found["advice"]) == ("fail", "needs 25 V or more")
    assert found["margin"] == pytest.approx(0.6 - 0.75)
    assert check("voltage", {**TANTALUM, "applied_voltage": 12, "rated_voltage": found["needs"]})["status"] == "pass"


@pytest.mark.parametrize(
    ("cells", "status"),
    [
        ({}, "not_checked"),
        ({"applied_voltage": 9.6}, "pass"),
        ({"applied_voltage": 9, "ac_voltage": 0.5}, "fail"),
        ({"stress": 0.61}, "fail"),
        ({"stress": 0.6}, "pass"),
    ],
)
def test_voltage_against_60_percent(cells, status):
    assert check("voltage", {**TANTALUM, **cells})["status"] == status


@pytest.mark.parametrize("options", [{}, {"method": "count"}, {"std": "fides", "profile": "passenger-car"}])
def test_a_resistors_power_follows_from_its_voltage_under_every_method(options):
    # 10 V across 1 kΩ is 0.1 W: 80 % of 0.125 W, against a limit of 50 %.
    found = check(
        "power", {"type": "resistor.chip", "value": "1k", "rated_power": 0.125, "applied_voltage": 10}, **options
    )
    assert (found["actual"], found["needs"]) == (pytest.approx(0.8), 0.25)


def test_a_chips_usual_rating_decides_and_is_marked_as_assumed():
    chip = {"type": "resistor.chip", "package": "0603"}
    passed = check("power", {**chip, "dissipation": 0.01})
    assert (passed["status"], passed["rating_assumed"]) == ("pass", True)
    # Its usual 50 V may pass it, but a higher voltage only asks for the real rating.
    assert check("voltage", {**chip, "applied_voltage": 30})["status"] == "pass"
    assert check("voltage", {**chip, "applied_voltage": 45})["advice"] == "give rated_voltage"
    assert check("power", {**chip, "dissipation": 0.09})["advice"] == "needs 0.25 W or more (0.1 W was assumed)"


@pytest.mark.parametrize(
    ("cells", "options", "status"),
    [
        ({"junction_temp": 100}, {"level": "I"}, "fail"),
        ({"junction_temp": 100}, {"level": 2}, "pass"),
        ({"temp_rise": 50}, {"temp": 75}, "fail"),
        ({"temp_rise": 5}, {}, "not_checked"),
        ({}, {"temp": 40}, "not_checked"),
        ({}, {"temp": 125}, "fail"),
        ({"dissipation": 1, "theta_ja": 40}, {"temp": 40}, "pass"),
        ({"dissipation": 0.01}, {"temp": 40}, "not_checked"),
        ({"temp_rise": 40}, {"std": "fides", "profile": "passenger-car"}, "fail"),
        ({"temp_rise": 40}, {"profile": "passenger-car"}, "fail"),
    ],
)
def test_a_mosfets_junction_against_95_and_120_degrees(cells, options, status):
    assert check("junction_temp", {"type": "transistor.mosfet", **cells}, **options)["status"] == status


def test_a_level_without_a_limit_passes_nothing():
    can = {"type": "capacitor.aluminium", "rated_voltage": 35}
    verdicts = [
        check("voltage", {**can, "applied_voltage": v}, level=n)["status"] for v, n in ((24, 3), (24, 1), (30, 1))
    ]
    assert verdicts == ["pass", "not_checked", "fail"]


def test_company_rules_and_exit_codes(cli, write):
    bom = write("b.csv", "ref,type,rated_voltage,applied_voltage\nC1,capacitor.tantalum,16,8\n")
    assert cli("derate", bom).code == 0
    outcome = cli("derate", bom, "--rules", write("r.yaml", "rules:\n  capacitor: {voltage: 40%}"))
    assert outcome.code == 1
    assert "needs 25 V or more" in " ".join(outcome.out.split())
    wrong = cli("derate", bom, "--rules", write("r.yaml", "rules:\n  capacitor: {voltage: 40, powr: 0.5}"))
    assert wrong.code == 2
    assert "Did you mean power?" in wrong.err
    assert "more than the whole rating" in wrong.err


def test_a_parts_count_loses_no_violation():
    assert check("power", {"type": "resistor.chip", "package": "0603", "dissipation": 0.08}, method="count")["needs"]


def test_checking_nothing_is_warned_of(cli, write):
    assert "no limit could be checked" in cli("derate", write("b.csv", "ref,value\nC1,100n\n")).err


def test_a_resistors_power_follows_from_the_square_of_its_current():
    # (20 mA)² × 100 Ω is 0.04 W: 32 % of 0.125 W.
    cells = {"type": "resistor.chip", "resistance": 100, "rated_power": 0.125, "applied_current": 0.02}
    assert check("power", cells)["actual"] == pytest.approx(0.32)


@pytest.mark.parametrize(("rated", "allowed"), [(100, 100), (175, 120)])
def test_the_lower_of_the_limit_and_the_rated_temperature_holds(rated, allowed):
    found = check("junction_temp", {"type": "transistor.mosfet", "junction_temp": 90, "rated_temp": rated})
    assert (found["allowed"], found["margin"]) == (allowed, allowed - 90)


def test_a_part_that_is_too_hot_is_not_also_called_unchecked(cli, write):
    bom = write("bom.csv", "ref,type,ambient_temp\nC1,capacitor.aluminium,160\n")
    (line,) = cli("derate", bom, "--format", "json").json["lines"]
    (found,) = (each for each in line["checks"] if each["unit"] == "°C")
    assert (found["status"], "above the 150 °C" in found["advice"]) == ("fail", True)
    for format in ("table", "csv", "html", "xlsx", "junit"):
        assert cli("derate", bom, "--format", format).code == 1


def test_a_margin_is_kept_below_the_rated_temperature(write):
    rules = write("rules.yaml", "rules: {capacitor: {temp_margin: 20}}")
    found = check("temp_margin", {**TANTALUM, "rated_temp": 85}, rules=rules, temp=70)
    assert (found["status"], found["allowed"], found["advice"]) == ("fail", 65, "needs 5 °C less, or a 105 °C part")


def test_no_count_of_failures_stands_without_the_share_that_was_checked(cli, write):
    bom = "ref,type,value,rated_voltage,applied_voltage\nC1,tantalum,10uF,16,{}\nC2,tantalum,1uF,16,\n"
    nothing = " ".join(cli("derate", write("a.csv", bom.format(""))).out.split())
    assert "Checked 0 % of the parts Parts that fail not known" in nothing
    half = " ".join(cli("derate", write("b.csv", bom.format(15))).out.split())
    assert "Checked 50 % of the parts Parts that fail 1 of the 1 checked" in half


def test_a_derating_does_not_warn_of_a_total_that_it_does_not_give(samples):
    result = relpredict.derate(samples / "controller.csv", env="GF")
    assert any("of the total" in text for text in result.prediction.warnings)
    assert not any("of the total" in text for text in result.warnings)
