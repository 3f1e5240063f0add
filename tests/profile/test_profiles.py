"""Profiles. Expected values are worked out: a fuse is 10 FIT × pi_E, and a resistor's pi_Q is a plain factor."""

import pytest

import relpredict
from relpredict.core.files import data_folder

RESISTORS = "ref,type,value,quality\nR1 R2 R3,resistor.chip,1k,\nR4,resistor.chip,1k,S\nR5,resistor.film,1k,\n"
LIFE = """
env: GF
phases:
  - {name: cool, hours: 1000, temp: 20}
  - {name: hot, hours: 3000, temp: 60}
  - {name: "off", hours: 6000, temp: 10, powered: no}
"""


def test_the_most_specific_entry_wins_and_the_bom_beats_all(write):
    profile = (
        "quality: M\nfamilies:\n  resistor.chip: {quality: P}\ndesignators:\n  R2-R4: {quality: R}\n  R9: {stress: 1}"
    )
    result = relpredict.predict(write("b.csv", RESISTORS), profile=write("p.yaml", profile))
    assert [(line.refs, line.qty, line.factors["pi_Q"], line.inputs["quality"].origin) for line in result.lines] == [
        (("R1",), 1, 0.3, "profile"),
        (("R2", "R3"), 2, 0.1, "profile"),
        (("R4",), 1, 0.03, "bom"),
        (("R5",), 1, 1.0, "profile"),
    ]
    assert result.warnings == ("the profile names designators that the BOM lacks: R9",)


def test_options_beat_the_profile_and_its_gates_count(cli, write):
    bom, profile = write("b.csv", "ref,type\nF1,fuse\n"), write("p.yaml", "env: GM\nmax_fit: 50\n")
    assert cli(bom, "--profile", profile).code == 1
    assert cli(bom, "--profile", profile, "--env", "GF").code == 0
    assert cli(bom, "--profile", profile, "--max-fit", "80").code == 0


def test_every_wrong_key_is_named_with_its_line_and_path(cli, write):
    profile = "evn: GM\ntemp: hot\nfamilies:\n  capacitr: {stress: 0.5}\n  resistor: {stres: 1}\nphases:\n  - {hour: 1}"
    outcome = cli(write("b.csv", RESISTORS), "--profile", write("p.yaml", profile))
    assert outcome.code == 2
    for place, remedy in [
        ("row 1, evn", "Did you mean env?"),
        ("row 2, temp", "in digits"),
        ("row 4, families.capacitr", "Did you mean capacitor?"),
        ("row 5, families.resistor.stres", "Did you mean stress?"),
        ("row 7, phases[1].hour:", "Did you mean hours?"),
    ]:
        assert any(place in line and remedy in line for line in outcome.err.splitlines()), place


def test_a_newer_format_is_refused(write):
    with pytest.raises(relpredict.InputError, match="newer format"):
        relpredict.predict(write("b.csv", RESISTORS), profile=write("p.yaml", "format: 2"))


def test_a_life_profile_weights_the_powered_phases(write):
    bom = write("b.csv", RESISTORS)
    cool, hot = (relpredict.predict(bom, env="GF", temp=temp).total.fit for temp in (25, 65))
    total = relpredict.predict(bom, profile=write("p.yaml", LIFE), temp_offset=5).total
    assert (total.fit, total.hours_basis) == (pytest.approx(0.25 * cool + 0.75 * hot), "operating")


def test_compare_puts_217f_on_calendar_hours(write):
    bom, profile = write("b.csv", RESISTORS), write("p.yaml", LIFE)
    comparison = relpredict.compare(bom, profile=profile)
    operating = relpredict.predict(bom, profile=profile).total.fit
    fides = relpredict.predict(bom, std="fides", profile=profile).total.fit
    cold = relpredict.predict(bom, env="GF", temp=10).total.fit
    # Powered for 40 % of the time, and off at 10 °C; the Rome toolkit's ground factor for resistors is 0.20.
    calendar = 0.4 * operating + 0.6 * 0.20 * cold
    result = comparison.to_dict()
    assert result["total"]["fit"]["mil217"] == pytest.approx(calendar)
    assert result["total"]["ratio"]["fides"] == pytest.approx(fides / calendar)
    assert sum(line["fit"]["mil217"] for line in result["lines"]) == pytest.approx(calendar)
    assert {each["total"]["hours_basis"] for each in result["standards"]} == {"calendar"}


def test_compare_shows_what_a_standard_cannot_rate(cli, write):
    outcome = cli("compare", write("b.csv", "ref,type\nF1,fuse\nM1,module\n"), "--profile", "passenger-car")
    assert outcome.code == 3
    assert "unmodelled" in outcome.out
    assert "calendar hours" in outcome.out


def test_compare_needs_a_profile(cli, samples):
    assert "needs a life profile" in cli("compare", samples / "correia-ics.csv").err


@pytest.mark.parametrize(
    "profile", ["just text", "- a", "families: 3", "families: {ic: x}", "phases: [x]", "board: [1]"]
)
def test_a_value_where_a_mapping_belongs(cli, write, profile):
    outcome = cli(write("b.csv", RESISTORS), "--profile", write("p.yaml", profile))
    assert outcome.code == 2
    assert "stands where keys and values belong" in outcome.err


def test_a_board_wide_rise_does_not_hide_a_lines_dissipation(write):
    bom = write("b.csv", "ref,type,dissipation,theta_ja\nU1,ic.linear,1,50\nU2,ic.linear,,\n")
    lines = relpredict.predict(bom, profile=write("p.yaml", "temp: 40\ntemp_rise: 5")).lines
    assert [line.inputs["junction_temp"].value for line in lines] == [40 + 1 * 50, 40 + 5]


@pytest.mark.parametrize("shipped", sorted(data_folder("profiles").glob("*.yaml")), ids=lambda path: path.stem)
def test_a_shipped_profile_loaded_ready_made_rates_as_a_users_copy_of_it(write, shipped):
    bom, copy = write("b.csv", RESISTORS), write(shipped.name, shipped.read_bytes())
    for std in ("mil217", "fides"):
        ready_made, parsed = (relpredict.predict(bom, std=std, profile=name) for name in (shipped.stem, copy))
        assert (ready_made.total.fit, ready_made.warnings) == (parsed.total.fit, parsed.warnings)
