"""The likely range, its facts, warnings and gate. Expected ends are worked out here from the manual's method."""

import math
import pickle

import pytest

import relpredict
from relpredict import predict
from relpredict.prediction import trials, vita_total

FIXED = {"env": "GF", "temp": 40}
FET = "ref,type,package,temp_rise\nQ1 Q2,transistor.mosfet,DPAK,20\nR1,resistor.chip,0603,\n"
FUSES = "ref,type\nF1 F2,fuse\n"


def capacitors(count, number=lambda n: f"X{n}"):
    return "ref,type,mpn,capacitance\n" + "".join(f"C{n},capacitor.ceramic,{number(n)},100n\n" for n in range(count))


def ratios(prediction):
    total = prediction.total
    return total.range.low_fit / total.fit, total.range.high_fit / total.fit


@pytest.mark.parametrize(("count", "number", "independent"), [(1, str, 1), (25, str, 25), (25, lambda _: "X", 1)])
def test_different_parts_are_independent_and_one_number_shares_a_guess(write, count, number, independent):
    """217F's pi_V = (S / 0.6)³ + 1, from the default 0.4 to 0.1 and 0.8; the reach is 0.5 alone and 0.3 together."""
    expected = []
    for stress, sign in ((0.1, -1), (0.8, 1)):
        ratio = ((stress / 0.6) ** 3 + 1) / ((0.4 / 0.6) ** 3 + 1)
        alone = math.log(1 + (ratio**0.5 - 1) / math.sqrt(independent))
        expected.append(math.exp(sign * math.hypot(alone, 0.3 * math.log(ratio))))
    assert ratios(predict(write("b.csv", capacitors(count, number)), **FIXED)) == pytest.approx(expected)


def test_a_board_wide_guess_does_not_average_out(write):
    text = capacitors(40).replace("capacitance\n", "capacitance,stress\n").replace("100n", "100n,0.4")
    bom = write("b.csv", text)
    fit = {temp: predict(bom, env="GF", temp=temp).total.fit for temp in (30, 40, 65)}
    found = predict(bom, env="GF")
    assert ratios(found) == pytest.approx([math.sqrt(fit[30] / fit[40]), math.sqrt(fit[65] / fit[40])])
    assert [(fact.text, fact.rows, fact.share) for fact in found.total.range.narrow_by] == [
        ("--temp", (), pytest.approx(1))
    ]


def test_a_rate_that_rests_on_nothing_assumed_has_no_width(cli, write):
    bom = write("b.csv", FUSES)
    likely = predict(bom, **FIXED).total.range
    assert (likely.low_fit, likely.high_fit, likely.spread) == (40, 40, 1) and not likely.narrow_by
    assert cli(bom, "--env", "GF", "--max-spread", "1").code == 0


def test_a_total_still_unpacks_and_pickles(write):
    total = predict(write("b.csv", FET)).total
    fit, *_, complete = total
    assert (len(total), fit, complete) == (6, total.fit, True) and isinstance(total, relpredict.Total)
    assert pickle.loads(pickle.dumps(total)).range == total.range


def test_giving_the_first_fact_narrows_the_range_and_ends_the_warning(write):
    raw = predict(write("b.csv", FET), **FIXED)
    fact = raw.total.range.narrow_by[0]
    assert (fact.give, fact.rows, fact.refs) == ("rated_power", (2,), ("Q1", "Q2"))
    assert [text for text in raw.warnings if "Q1, Q2 (row 2)" in text and "give rated_power" in text]
    known = predict(write("b.csv", FET), library=write("l.csv", "ref,rated_power\nQ1,60\nQ2,60\n"), **FIXED)
    assert known.total.range.spread < 1.05 < raw.total.range.spread and not known.warnings
    assert raw.total.range.low_fit <= known.total.fit <= raw.total.range.high_fit * 1.001


@pytest.mark.parametrize(("others", "warned"), [(5, True), (12, False)])
def test_a_guess_is_warned_of_past_a_tenth_of_the_total(write, others, warned):
    alone = predict(write("b.csv", "ref,type\nU1,ic\n"), **FIXED).total.fit
    found = predict(write("b.csv", f"ref,type,vendor_fit\nU1,ic,\nX1,relay,{others * alone}\n"), **FIXED)
    assert any("U1 (row 2)" in text and "guess" in text and "pins" in text for text in found.warnings) is warned


def test_an_assumed_load_is_no_guess_to_warn_of(write):
    assert not predict(write("b.csv", capacitors(1))).warnings


def test_the_range_of_an_incomplete_total_is_open_ended(cli, write):
    bom = write("b.csv", "ref,value\nC1,100nF\nZZ1,mystery\n")
    assert cli(bom, "--format", "json").json["total"]["range"]["open_ended"]
    assert "FIT or more, without the unmodelled lines" in cli(bom).out
    assert cli(bom, "--max-spread", "1000").code == 1


def test_the_gate_judges_high_over_low(cli, write):
    bom = write("b.csv", FET)
    spread = predict(bom).total.range.spread
    assert cli(bom, "--max-spread", spread * 1.001).code == 0
    failed = cli(bom, "--max-spread", spread * 0.999)
    assert failed.code == 1 and "--env" in failed.err
    assert cli("batch", bom, "--profile", write("p.yaml", "max_spread: 1.1\n")).code == 1
    assert cli(bom, "--max-spread", "0.5").code == 2


@pytest.mark.parametrize("options", [{"env": "GM"}, {"board": True}, {"method": "count"}, {"profile": "office"}])
def test_the_vita_total_is_that_of_a_run_with_its_defaults(samples, options):
    vita = predict(samples / "controller.csv", **options).to_dict()["total"]["vita51"]
    run = predict(samples / "controller.csv", defaults="vita51", **options)
    assert vita["fit"] == pytest.approx(run.total.fit) and vita["exact"] and run.to_dict()["total"]["vita51"] is None


def test_the_vita_total_needs_commercial_quality_to_dominate(write):
    assert predict(write("b.csv", FUSES)).vita_total is None


def test_the_vita_total_of_very_many_parts_is_marked_as_an_estimate(cli, write, monkeypatch):
    monkeypatch.setattr(vita_total, "MOST_RATED_AGAIN", 10)
    bom = write("b.csv", capacitors(30))
    assert predict(bom).vita_total == (pytest.approx(predict(bom, defaults="vita51").total.fit), False)
    assert "By VITA 51.1, about" in cli(bom).out


def test_trials_do_not_grow_with_like_parts_or_with_a_sweep(write, monkeypatch):
    calls, real = [], trials.outcome_of
    monkeypatch.setattr(trials, "outcome_of", lambda *given: calls.append(1) or real(*given))
    bom = write("b.csv", capacitors(500))
    relpredict.sweep(bom, temp="25:85:10")
    assert 0 < len(calls) < 10


@pytest.mark.parametrize("format", ["table", "md", "html", "junit"])
@pytest.mark.parametrize("command", ["predict", "compare", "batch", "diff", "mission", "system", "sensitivity"])
def test_every_headline_has_the_range_and_its_facts(cli, write, command, format):
    bom = write("b.csv", FET)
    system = write("s.yaml", "hours: 1000\nsystem: {series: [{bom: b.csv}, {fit: 100}]}\n")
    arguments = {"diff": [bom, bom], "system": [system]}.get(command, [bom])
    profile = ["--profile", "office"] if command in ("compare", "mission") else []
    shown = " ".join(cli(command, *arguments, *profile, "--format", format).out.replace("\\", "").split())
    assert "likely" in shown.lower() and "narrow" in shown and "rated power for Q1, Q2" in shown.replace("_", " ")
    assert "VITA" in shown


def test_a_system_takes_its_boards_at_their_ends(write):
    likely = predict(write("b.csv", FET)).total.range
    file = write("s.yaml", "hours: 1000\nsystem: {series: [{parallel: [{bom: b.csv, count: 2}]}, {fit: 100}]}\n")
    found = relpredict.system(file).to_dict()
    assert found["series_range"]["high_fit"] == pytest.approx(2 * likely.high_fit + 100)
    one_fails = 1 - math.exp(-likely.high_fit * 1e-6)
    assert found["reliability_range"]["low"] == pytest.approx((1 - one_fails**2) * math.exp(-1e-4), abs=1e-12)


def test_a_missions_stated_rate_stays_put(write):
    phases = "phases:\n- {name: a, hours: 10, env: GF, temp: 40}\n- {name: b, hours: 30, fit: 400}\n"
    bom = write("b.csv", capacitors(1))
    found = relpredict.mission(bom, profile=write("p.yaml", phases)).to_dict()
    high = (predict(bom, **FIXED).total.range.high_fit * 10 + 400 * 30) / 40
    assert found["total"]["range"]["high_fit"] == pytest.approx(high)
    assert found["reliability_range"]["low"] == pytest.approx(math.exp(-high * 40e-9), abs=1e-12)


def test_an_estimated_complexity_is_a_guess_but_a_known_kind_is_none(write):
    (warning,) = predict(write("b.csv", "ref,mpn\nU1,XC7Z020-1CLG400C\n"), **FIXED).warnings
    assert "a guess at its complexity; give gates" in warning


def test_a_fet_of_which_nothing_is_known_may_be_a_power_fet(write):
    found = predict(write("b.csv", "ref,type\nQ1,transistor.mosfet\n"), **FIXED)
    assert ratios(found)[1] >= 5 and "give rated_power" in found.warnings[0]


def test_phases_without_a_temperature_all_move_by_as_much(write):
    bom = write("b.csv", "ref,type,capacitance,stress\nC1,capacitor.ceramic,100n,0.4\n")
    profile = write("p.yaml", "phases:\n- {name: a, hours: 900, env: GB}\n- {name: b, hours: 1, env: AUF}\n")
    found, hotter = (predict(bom, profile=profile, temp_offset=offset) for offset in (0, 25))
    assert ratios(found)[1] == pytest.approx(math.sqrt(hotter.total.fit / found.total.fit))


def test_a_known_processors_word_width_is_no_guess(write):
    assert not predict(write("b.csv", "ref,mpn\nU1,STM32F405RGT6\n"), **FIXED).warnings
