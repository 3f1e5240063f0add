"""A board as a block of its end effects. The figures are worked out independently."""

import math

import pytest
from pytest import approx

BOM = "ref,value,type,vendor_fit\nC1,100nF,capacitor.ceramic,1000\nU1,LM358,ic.linear,2000\n"
EFFECTS = """\
ref,mode,end_effect,severity,beta
C1,short,Dead,II,
C1,open,Noise,IV,
U1,no output,Dead,,0.5
U1,improper output,Wrong,I,
"""


@pytest.fixture
def run(cli, write):
    write("unit/bom.csv", BOM)
    write("unit/e.csv", EFFECTS)

    def invoke(keys, *options, command="system"):
        path = write("unit/s.yaml", f"hours: 1000\nsystem:\n  - {{{keys}}}\n")
        return cli(command, path, "--format", "json", *options)

    return invoke


@pytest.mark.parametrize(("effect", "judged"), [("dead", 490 + 230), ("[Dead, Wrong]", 490 + 230 + 1540)])
def test_the_block_has_the_effects_rate_and_the_unjudged_rate_once(run, effect, judged):
    outcome = run(f"bom: bom.csv, effects: e.csv, end_effect: {effect}")
    top, block = outcome.json["blocks"]
    assert (block["fit"], block["end_effect"]["judged_fit"]) == approx((judged + 290, judged))
    assert top["reliability"] == approx(math.exp(-(judged + 290) * 1e-6))
    assert "290 of its" in outcome.err
    assert "e.csv" in [source["file"] for source in outcome.json["sources"]]


def test_the_range_and_the_largest_parts_are_those_of_the_effect(run):
    result = run("bom: bom.csv, effects: e.csv, end_effect: Dead").json
    assert [part["fit"] for part in result["largest_parts"]] == approx([490 + 290, 230])
    assert result["series_range"]["high_fit"] == approx(1010)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("bom: bom.csv, effects: e.csv, end_effect: Deed", "Did you mean Dead?"),
        ("bom: bom.csv, effects: e.csv", "end_effect is missing"),
        ("bom: bom.csv, end_effect: Dead", "effects is missing"),
        ("bom: bom.csv, effects: none.csv, end_effect: Dead", "there is no such file"),
        ("fit: 5, effects: e.csv, end_effect: Dead", "applies only to a BOM"),
    ],
)
def test_faults(run, keys, message):
    outcome = run(keys)
    assert outcome.code == 2 and message in outcome.err


def test_spares_are_not_counted_from_one_end_effect(run):
    options = ("--units", "5", "--hours", "100", "--confidence", "0.9")
    outcome = run("bom: bom.csv, effects: e.csv, end_effect: Dead", *options, command="spares")
    assert outcome.code == 2 and "changed for any failure" in outcome.err
