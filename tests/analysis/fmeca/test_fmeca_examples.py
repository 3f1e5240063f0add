"""Published and hand-worked examples, and the gates on their figures."""

import pytest
from pytest import approx

SMALL_BOARD = """\
ref,type,vendor_fit
R1,resistor.film,4
C1,capacitor.ceramic,10
U1,ic.digital,100
U2,ic.linear,20
"""
SMALL_FMEDA = """\
ref,mode,alpha,safety,coverage,latent_coverage
*,,,safe,,
R1,open,,dangerous,0.99,1
R1,change,,dangerous,0,
C1,short,,dangerous,90%,100%
U1,wrong output,0.5,dangerous,0.99,0.9
U2,never trips,0.5,second_fault,,0.6
"""


def test_the_example_of_task_102_as_recalled(analyse):
    """λp = 7.2 per 10⁶ h for 1 h: Cm is 1.08 and 0.72 per million missions, and Cr of class II is 1.80."""
    effects = "ref,mode,alpha,severity,beta\nK1,one,0.3,II,0.5\nK1,two,0.2,II,0.5\nK1,three,0.5,IV,\n"
    result = analyse(effects, "ref,type,vendor_fit\nK1,relay,7200\n", hours=1).to_dict()
    assert [mode["cm"] for mode in result["modes"]] == approx([1.08e-6, 0.72e-6, 3.6e-6])
    assert result["items"][0]["cr"] == approx({"I": 0, "II": 1.8e-6, "III": 0, "IV": 3.6e-6})


def test_row_1a1_of_nasa_cr_2019_220217(analyse):
    """Printed: 3.20e-7."""
    effects = "ref,mode,alpha,severity,beta\nM1,no power,1,I,0.12\n"
    (mode,) = analyse(effects, "ref,type,vendor_fit\nM1,motor,2670\n", hours=1).modes
    assert f"{mode.cm:.2e}" == "3.20e-07"


def test_the_published_sff_of_knick_p22400(analyse):
    """Printed: 103.2 FIT, DC 0 % and SFF 98.6 %, from a λDU that is rounded to 1.5."""
    bom = "ref,type,vendor_fit\nU1,ic.linear,101.7\nU2,ic.linear,1.5\n"
    result = analyse("ref,safety\nU1,safe\nU2,dangerous\n", bom)
    assert (result.fit, result.safety.dc) == (approx(103.2), 0)
    assert result.safety.sff == approx(0.986, abs=0.0006)


def test_a_small_fmeda_worked_by_hand(analyse):
    safety = analyse(SMALL_FMEDA, SMALL_BOARD, hours=10_000).to_dict()["safety"]
    rates = [safety[f"{name}_fit"] for name in ("single_point", "latent", "detected", "dd", "du", "su")]
    assert rates == approx([2.4536, 8.95, 57.2964, 56.2464, 2.4536, 65.3])
    metrics = [safety[name] for name in ("spfm", "lfm", "dc", "sff", "pmhf_fit")]
    assert metrics == approx([0.98169, 0.93196, 0.95820, 0.98021, 2.45873], abs=6e-6)


def test_the_lifetime_moves_the_pmhf_alone(analyse):
    result = analyse(SMALL_FMEDA, SMALL_BOARD, hours=1, lifetime=100_000)
    assert result.safety.pmhf_fit == approx(2.4536 + 57.2964 * 8.95 * 1e-4)
    assert result.classes[-1].cr == approx(134e-9)


@pytest.mark.parametrize(
    ("option", "met", "missed"),
    [
        ("--min-sff", "98%", "98.1%"),
        ("--min-dc", "0.95", "0.96"),
        ("--min-spfm", "98%", "99%"),
        ("--min-lfm", "93%", "94%"),
        ("--max-pmhf", "2.46", "2.45"),
        ("--max-fit", "135", "133"),
    ],
)
def test_gates(cli, write, option, met, missed):
    command = ["fmeca", write("bom.csv", SMALL_BOARD), "--effects", write("e.csv", SMALL_FMEDA), option]
    assert [cli(*command, limit).code for limit in (met, missed)] == [0, 1]


@pytest.mark.parametrize("judgement", ["safe,,", "no_effect,,", "dangerous,,", "dangerous,1,", "second_fault,,"])
def test_no_judgement_gives_a_worse_metric_than_none(analyse, judgement):
    effects = "ref,mode,safety,coverage,latent_coverage\nR1,,safe,,\nC1,,dangerous,0.9,0.5\nU1,,no_effect,,\n"
    effects += "U2,improper output,no_effect,,\n"
    before = analyse(effects, SMALL_BOARD).safety
    after = analyse(effects + f"U2,no output,{judgement}\n", SMALL_BOARD).safety
    assert before.rates.unjudged == approx(4.6) and after.rates.unjudged == 0
    for name in ("sff", "dc", "spfm", "lfm"):
        assert getattr(before, name) <= getattr(after, name) + 1e-12
    assert before.pmhf_fit >= after.pmhf_fit - 1e-12


def test_parts_without_an_effect_on_safety_flatter_no_metric(analyse):
    safety = analyse("ref,safety\n*,no_effect\nR1,dangerous\nC1,safe\n", SMALL_BOARD).safety
    assert (safety.sff, safety.spfm) == approx((10 / 14, 10 / 14))


def test_a_metric_that_is_not_defined_meets_no_gate(analyse):
    result = analyse("ref,safety\n*,safe\n", SMALL_BOARD, min_dc=0.9)
    assert result.safety.dc is None
    assert [(check.passed, "not defined" in check.message) for check in result.checks] == [(False, True)]


def test_a_safety_gate_without_safety_columns_takes_the_worst_case(analyse):
    result = analyse("ref,severity\n*,IV\n", SMALL_BOARD, min_sff=0.01)
    assert (result.safety.sff, result.safety.pmhf_fit, result.checks[0].passed) == (0, approx(134), False)


def test_the_gate_on_the_unjudged_share(analyse):
    effects = "ref,severity\nU1,II\nC*,IV\n"
    assert analyse(effects).unjudged_share == approx(0.05)
    assert [analyse(effects, max_unjudged=limit).checks[0].passed for limit in ("5%", "4.9%")] == [True, False]
    (check,) = analyse("ref,severity,safety\n*,IV,\nU1,,safe\n", max_unjudged=0.1).checks
    assert "20 % of the rate has no severity or no safety class" in check.message


def test_an_unmodelled_line_is_never_harmless(cli, write):
    bom = write("bom.csv", "ref,value,vendor_fit\nR1,10k,5\nZZ1,Gizmo,\n")
    command = ["fmeca", bom, "--effects", write("e.csv", "ref,severity,safety\nR1,IV,safe\n"), "--format", "json"]
    outcome = cli(*command)
    assert outcome.code == 3 and "the modes of ZZ1 have no rate" in outcome.err
    last = outcome.json["modes"][-1]
    assert (last["refs"], last["status"], last["judged"], last["level"]) == (["ZZ1"], "unmodelled", False, None)
    assert cli(*command, "--min-sff", "90%").code == 1
    assert cli(*command, "--max-unjudged", "50%", "--allow-incomplete").code == 1
