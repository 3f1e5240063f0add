"""How a rate is split into modes, phases and levels. Expected values are worked out independently."""

import math

import pytest
from pytest import approx

import relpredict
from relpredict.analysis.fmeca.shares import ShareTables
from relpredict.core.tables import Tables, shipped_file
from relpredict.parts.model import Part
from relpredict.parts.types import part_types

PHASES = """\
phases:
  - {name: taxi, hours: 3, temp: 30}
  - {name: climb, hours: 1, temp: 80}
  - {name: parked, hours: 20, temp: 15, powered: no}
"""


def alphas(result, ref):
    return {mode.mode: mode.alpha for mode in result.modes if ref in mode.refs}


def test_every_row_of_the_table_adds_up_as_the_handbook_prints_it():
    rows = {name: text for table in shipped_file("fmeca/modes").values() for name, text in table.data.items()}
    sums = {name: sum(int(piece.split()[-1]) for piece in text.split(",")) for name, text in rows.items()}
    assert len(rows) == 88 + 3
    assert {name: total for name, total in sums.items() if total != 100} == {"Microcircuit, digital MOS": 101}


def test_every_type_has_modes_that_add_up_to_one():
    shares = ShareTables(Tables())
    for name in ["", *part_types()]:
        assert math.fsum(share.alpha for share in shares.split(Part(name), name)) == approx(1), name


@pytest.mark.parametrize("by_phase", [False, True])
@pytest.mark.parametrize(
    "options",
    [
        {"profile": "sounding-rocket", "board": True},
        {"profile": "passenger-car", "method": "count"},
        {"profile": "medium-haul-aircraft"},
        {"std": "fides", "profile": "medium-haul-aircraft", "board": True},
        {"std": "fides2022", "profile": "office"},
    ],
)
def test_the_modes_add_up_to_the_prediction(samples, options, by_phase):
    result = relpredict.fmeca(samples / "controller.csv", by_phase=by_phase, hours=500, **options)
    fit = relpredict.predict(samples / "controller.csv", **options).total.fit
    assert sum(mode.fit for mode in result.modes) == approx(fit)
    assert sum(mode.cm for mode in result.modes) == approx(fit * 500e-9)
    for item in result.items:
        assert sum(mode.fit for mode in item.modes) == approx(item.fit)


def test_a_row_has_the_rate_of_all_its_designators(analyse, mode):
    row = mode(analyse(hours=1000), "R1", "open")
    assert (row.refs, row.alpha, row.fit, row.cm) == (("R1", "R2", "R3"), 0.59, approx(17.7), approx(17.7e-6))
    assert (row.severity, row.share.source, row.share.evidence) == (None, "Resistor, film", "cross-checked")


def test_parts_that_are_not_fitted_or_not_electrical_have_no_modes(samples):
    refs = {ref for mode in relpredict.fmeca(samples / "controller.csv").modes for ref in mode.refs}
    assert "C25" in refs and refs.isdisjoint({"C26", "R20", "H1"})


def test_what_is_not_the_handbooks_own_split_is_an_assumption(analyse):
    bom = "ref,type,vendor_fit\nD1,diode.tvs,9\nY1,crystal,8\nZ1,filter,7\nR1,resistor.film,1\n"
    assert analyse(bom=bom).assumptions == [
        "diode.tvs takes the modes of 'Diode, general' by analogy: D1",
        "the modes of 'Crystal, quartz' are recalled from FMD-91, and are not MIL-HDBK-338B's: Y1",
        "no row of failure modes fits filter, so it has the one mode 'fails': Z1",
    ]


@pytest.mark.parametrize(
    ("line", "device"),
    [
        ("U1,MAX3232,RS-232 transceiver", "Microcircuit, interface"),
        ("U1,SN74LS00N,", "Microcircuit, digital bipolar"),
        ("U1,74HCT04,Hex inverter with TTL inputs", "Microcircuit, digital MOS"),
        ("Q1,BT136,Triac 600 V", "Diode, triac"),
        ("D1,1N829,Zener reference diode", "Diode, Zener reference"),
        ("D1,BZX84C5V1,", "Diode, Zener regulator"),
        ("BT1,12V,Sealed lead-acid battery", "Battery, lead acid"),
    ],
)
def test_a_known_kind_takes_its_own_row(analyse, line, device):
    """Model-labelled."""
    assert analyse(bom=f"ref,value,description\n{line}\n").modes[0].share.source == device


def test_stated_shares_that_add_up_replace_the_split(analyse):
    result = analyse("type,mode,alpha\nresistor,open circuit,80%\nresistor,burnt,0.2\n")
    assert alphas(result, "R10") == {"open circuit": 0.8, "burnt": 0.2}


def test_the_other_modes_divide_what_stated_shares_leave(analyse):
    result = analyse("ref,mode,alpha\nR2,drift,0.68\n")
    assert alphas(result, "R2") == approx({"open": 0.295, "drift": 0.68, "short": 0.025})
    assert alphas(result, "R1")["open"] == 0.59
    assert "divide the rest" in result.assumptions[0]


def test_a_narrower_share_holds_and_a_wider_split_gives_way(analyse):
    result = analyse("ref,type,mode,alpha\n,resistor,open,0.6\n,resistor,a,0.3\n,resistor,b,0.1\nR1,,open,0.2\n")
    assert alphas(result, "R2") == approx({"open": 0.6, "a": 0.3, "b": 0.1})
    assert alphas(result, "R1") == approx({"open": 0.2, "a": 0.6, "b": 0.2})


def test_a_share_for_a_misspelt_mode_gets_a_warning(analyse):
    warnings = analyse("ref,mode,alpha\nC1,shrot,0.6\nU1,no output,0.5\n").warnings
    assert [text for text in warnings if "its own" in text] == [
        "effects.csv, row 2: 'shrot' is a mode of its own beside 'short'; is that meant?"
    ]


def test_shares_in_round_figures_are_scaled(analyse):
    result = analyse("ref,mode,alpha\nU1,a,0.333\nU1,b,0.333\nU1,c,0.333\n")
    assert alphas(result, "U1") == approx(dict.fromkeys("abc", 1 / 3))


@pytest.mark.parametrize("rows", ["U1,a,0.7\nU1,b,0.7\n", "U1,improper output,0.3\nU1,no output,0.3\n"])
def test_shares_that_cannot_add_up_are_refused(analyse, rows):
    with pytest.raises(relpredict.InputError, match=r"row 2, alpha: the shares of one part add up to (1\.4|0\.6)"):
        analyse("ref,mode,alpha\n" + rows)


def own_tables(write, modes, device="Our resistor"):
    head = "version: 1\ntables:\n  {}:\n    source: our returns\n    evidence: one-source\n"
    write("own/fmeca/modes.yaml", head.format("shares") + f"    values:\n      Our resistor: {modes}\n")
    path = write("own/fmeca/mapping.yaml", head.format("devices") + f"    rows: {{resistor.chip: [{device}, no]}}\n")
    return path.parent.parent


def test_a_users_tables_replace_a_split(analyse, write):
    result = analyse(tables=own_tables(write, "open 90, cracked 10"))
    assert alphas(result, "R1") == {"open": 0.9, "cracked": 0.1}


@pytest.mark.parametrize(
    ("modes", "device", "cause"),
    [
        ("open 90, short 30", "Our resistor", "add up to 120 %"),
        ("open, short", "Our resistor", "open 60, short 40"),
        ("open 100", "Their resistor", "Their resistor"),
    ],
)
def test_a_users_table_that_is_wrong_is_refused(analyse, write, modes, device, cause):
    with pytest.raises(relpredict.InputError, match=cause):
        analyse(tables=own_tables(write, modes, device))


def test_a_level_follows_from_the_share_of_the_board_and_a_limit_takes_the_higher(analyse):
    fits = [6890.1, 2000, 1000, 100, 9.9]
    bom = "ref,type,vendor_fit\n" + "".join(f"Z{at},filter,{fit}\n" for at, fit in enumerate(fits, 1))
    result = analyse("ref,severity\nZ1,I\n", bom)
    assert [mode.level for mode in result.modes] == ["A", "A", "B", "C", "E"]
    assert {cell: len(modes) for cell, modes in result.matrix.items() if cell[1] == "A"} == {
        ("I", "A"): 1,
        (None, "A"): 1,
    }


def test_a_phase_has_its_own_rate_hours_and_severity(analyse, write, mode):
    bom = "ref,value,type\nC1,100nF,capacitor.ceramic\n"
    effects = "ref,phase,end_effect,severity\n,,No thrust,III\n,Climb,No thrust,I\nC1,,No thrust,\n"
    result = analyse(effects, bom, profile=write("p.yaml", PHASES), hours=8)
    assert [(phase.name, phase.hours) for phase in result.phases] == [("taxi", 6), ("climb", 2)]
    cool, hot = (relpredict.predict(write("bom.csv", bom), temp=temp).total.fit for temp in (30, 80))
    climb = mode(result, "C1", "short", "climb")
    assert (climb.severity, climb.lambda_p, climb.cm) == ("I", approx(hot), approx(0.49 * hot * 2e-9))
    (item,) = result.to_dict()["items"]
    assert item["cr"] == approx({"I": hot * 2e-9, "II": 0, "III": cool * 6e-9, "IV": 0})
    assert item["phases"][0]["cr"] == approx({"I": 0, "II": 0, "III": cool * 6e-9, "IV": 0})


def test_a_judgement_for_one_phase_leaves_the_others_unjudged(analyse):
    result = analyse("ref,phase,severity\n*,flight,I\n", profile="sounding-rocket")
    assert result.hours == 9001
    assert {mode.phase.name for mode in result.unjudged} == {"storage", "tests"}


def test_phases_need_their_hours(analyse):
    assert [phase.name for phase in analyse("ref,phase,severity\nU1,flight,I\n").phases] == ["flight"]
    with pytest.raises(relpredict.InputError, match="several phases"):
        analyse("ref,phase,severity\nU1,flight,I\nU1,ground,IV\n")
    with pytest.raises(relpredict.InputError, match="Did you mean flight"):
        analyse("ref,phase,severity\nU1,fligt,I\n", profile="sounding-rocket")
