"""Which entry of an effects file holds for which mode, and what is refused."""

import pytest
from pytest import approx

import relpredict

# From the widest to the narrowest, for R1.
KEYS = [
    {"ref": "*"},
    {"type": "resistor"},
    {"type": "resistor.chip"},
    {"assembly": "supply"},
    {"ref": "R*"},
    {"ref": "R*", "assembly": "Supply"},
    {"pattern": "RC0603*"},
    {"value": "10 kΩ"},
    {"mpn": "rc0603-10k"},
    {"ref": "R1-R3", "value": "10k"},
    {"ref": "r1"},
]


def table(*rows):
    names = list(dict.fromkeys(name for row in rows for name in row))
    return "\n".join(",".join(line) for line in [names, *([row.get(name, "") for name in names] for row in rows)])


@pytest.mark.parametrize("at", range(1, len(KEYS)))
def test_the_narrower_key_wins_wherever_it_stands(analyse, mode, at):
    rows = [KEYS[at] | {"severity": "I"}, KEYS[at - 1] | {"mode": "open", "severity": "IV"}]
    for order in (rows, rows[::-1]):
        assert mode(analyse(table(*order)), "R1", "open").severity == "I"


def test_an_entry_splits_a_line(analyse, mode):
    result = analyse("ref,mode,severity\nR1-R3,,IV\nR2,open,I\n")
    assert [(row.refs, row.fit) for row in result.critical_modes] == [(("R2",), approx(5.9))]
    assert (mode(result, "R2", "short").severity, mode(result, "R1", "open").refs) == ("IV", ("R1", "R3"))


def test_an_assembly_holds_its_own_parts_and_those_beneath_it(analyse):
    bom = "ref,type,assembly\nR1,resistor,Main / Supply\nR1,resistor,Main / Supply / Filter\nR1,resistor,Main\n"
    result = analyse("assembly,severity\nSupply,II\n", bom)
    assert [item.modes[0].severity for item in result.items] == ["II", "II", None]


def test_beside_another_key_a_type_sets_the_modes_but_not_the_rate(analyse, mode):
    result = analyse("ref,type,severity\nC1,capacitor.film,II\n")
    assert (mode(result, "C1", "open").fit, mode(result, "C2", "open").severity) == (approx(42), None)
    assert any("sets another type for C1" in warning for warning in result.warnings)


def test_a_wider_entry_fills_the_cells_that_a_narrower_one_leaves(analyse, mode):
    effects = "ref,type,local_effect,severity,detection,beta\n,resistor,Drifts,III,Self-test,0.5\nR1,,No bias,,,\n"
    row = mode(analyse(effects), "R1", "open")
    assert (row.judgement.local_effect, row.severity, row.judgement.detection) == ("No bias", "III", "Self-test")
    assert (row.beta, row.judgement.places) == (0.5, ("effects.csv, row 3", "effects.csv, row 2"))


def test_an_overruled_entry_lends_nothing(analyse, mode):
    effects = "ref,local_effect,end_effect,severity,beta,safety\n*,Nothing,None,IV,0.1,safe\nR1,,,I,,\n"
    row = mode(analyse(effects), "R1", "open")
    assert (row.judgement.local_effect, row.judgement.end_effect, row.judgement.safety, row.beta) == ("", "", None, 1)


def test_an_end_effect_is_named_once(analyse, mode):
    effects = """\
safety_function: Stop on demand
end_effects:
  No output: {severity: critical, detection: Lamp, safety: dangerous, coverage: 90%}
  Noise: IV
effects:
  - {ref: [C1, C2], mode: Short circuit, end_effect: no  OUTPUT}
  - {ref: U1, mode: no output, end_effect: No output, beta: 0.5, safety: safe}
  - {ref: U1, mode: improper output, end_effect: Noise}
  - {ref: R10, severity: 2, provisions: Second channel}
"""
    result = analyse(effects, name="e.yaml", hours=1000)
    worst, _ = result.end_effects
    assert (worst.name, worst.severity, worst.fit, worst.cm) == ("No output", "II", approx(169.5), approx(169.5e-6))
    # 30 + 51 + 21.5 FIT are unjudged, and R10's 20 are of the same class.
    assert worst.worst_fit == approx(169.5 + 102.5 + 20)
    short, dead = mode(result, "C1", "short").judgement, mode(result, "U1", "no output").judgement
    assert (short.detection, short.coverage, dead.safety, dead.coverage) == ("Lamp", 0.9, "safe", None)
    assert [item.label for item in result.critical_items] == ["U1", "C1", "C2", "R10"]
    assert [item.modes[0].is_single_point for item in result.critical_items[1:]] == [True, True, False]
    assert result.safety_function == "Stop on demand"


@pytest.mark.parametrize("cells", [",,0", "TBD,TBD,", "Los of output,,0.1"])
def test_without_a_severity_a_mode_is_unjudged_whatever_else_is_said(analyse, mode, cells):
    result = analyse(f"ref,end_effect,severity,beta\n,Loss of output,II,\nU1,{cells}\n")
    row = mode(result, "U1", "no output")
    assert (row.severity, row.beta, result.unjudged_share) == (None, 1, 1)
    assert any("Did you mean Loss of output?" in warning for warning in result.warnings) == cells.startswith("Los")


def test_a_proposal_judges_nothing(samples):
    result = relpredict.fmeca(samples / "controller.csv", netlist=samples / "controller.net")
    assert any(mode.proposal for mode in result.modes)
    assert result.unjudged_share == 1 and not any(mode.judgement.local_effect for mode in result.modes)


def test_equally_narrow_entries_that_disagree_get_a_warning(analyse, mode):
    result = analyse("ref,severity\nR1 R2,I\nR2 R3,IV\n")
    assert mode(result, "R2", "open").severity == "IV"
    assert any("row 3 and row 2 are equally narrow" in warning for warning in result.warnings)


def test_a_spreadsheets_own_headers_and_numbers_are_read(analyse, mode):
    effects = "FMECA of the unit;;;;\nDesignator;Failure Mode;Severity Class;β;Coverage (%)\nU1;No Output;II;0,5;90\n"
    row = mode(analyse(effects), "U1", "no output")
    assert (row.severity, row.beta, row.judgement.coverage) == ("II", 0.5, 0.9)


@pytest.mark.parametrize(
    ("effects", "message"),
    [
        ("ref,severity\nR1,V\n", "row 2, column severity: 'V' is not a severity class"),
        ("ref,safety\nR1,dangerus\n", "Did you mean dangerous"),
        ("ref,coverage\nR1,99\n", "'99' is not between 0 and 1"),
        ("ref,mode,severty\nR1,open,I\n", "Did you mean severity"),
        ("ref,severity,Severity\nR1,I,II\n", "a second column gives severity"),
        ("ref,mode,severity\n,open,I\n", "does not say which parts"),
        ("type,severity\nresister,I\n", "Did you mean resistor"),
        ("type,assembly,severity\nresistor,Supply,I\n", "a type is a key only on its own"),
        ("ref,alpha\nR1,0.5\n", "a share belongs to one mode"),
        ("ref,mode,severity\nR1,open,I\nR1,open,II\n", "row 3, severity: row 2 gives another severity"),
        ("ref,end_effect,severity\nR1,Fire,I\nC1,fire,II\n", "'Fire' is class II here, but class I in row 2"),
        ("ref,mode,severity\nR1,open,I,lost\nR2,open,I\n", "more cells than the header"),
        ("ref,safety,safety_function\nR1,safe,Stop\nR2,safe,Go\n", "several safety functions"),
        ("a,b\n1,2\n", "no header names both the parts and their effects"),
    ],
)
def test_a_fault_says_where_and_why(analyse, effects, message):
    with pytest.raises(relpredict.InputError, match=message):
        analyse(effects)


def test_faults_of_the_options_the_bom_and_the_file_are_told_together(analyse):
    with pytest.raises(relpredict.InputError) as raised:
        analyse("ref,severity\nR1,V\n", "ref,value,rated_voltage\nC1,1uF,five\n", min_sff="90")
    assert [fault.column for fault in raised.value.faults] == ["--min-sff", "column rated_voltage", "column severity"]
