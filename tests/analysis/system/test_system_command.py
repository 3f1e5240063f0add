import csv
import io
import math

import pytest

from relpredict.analysis.system.api import system
from relpredict.prediction.predict import predict

BOM = "ref,type,value,package\nR1,resistor.chip,10k,0603\nC1,capacitor.ceramic,100nF 50V,0603\n"


@pytest.fixture
def run(cli, write):
    def run_system(diagram, *options, top="hours: 1000"):
        return cli("system", write("plant/system.yaml", f"{top}\nsystem: {diagram}\n"), *options)

    return run_system


def test_the_hours_option_beats_the_file(run):
    data = run("{mtbf: 1000}", "--hours", "2000", "--format", "json").json
    assert (data["schema"], data["command"], data["hours"]) == (1, "system", 2000)
    assert data["reliability"] == pytest.approx(math.exp(-2))
    assert run("{mtbf: 1000}", "--hours", "5", top="").code == 0
    assert "hours: the mission time is missing" in run("{mtbf: 1000}", top="").err


def test_the_gate_option_beats_the_file(run):
    assert run("{probability: 0.9}", "--min-reliability", "0.8", top="hours: 1\nmin_reliability: 0.95").code == 0


def test_copies_multiply_down_the_groups():
    result = system({"hours": 1, "system": [{"count": 2, "series": [{"fit": 1, "count": 3}]}]})
    assert [one.copies for one in result.blocks] == [1, 2, 6]


def test_the_gate_tells_apart_figures_that_round_to_one(run):
    pair = "{unreliability: 1e-10, count: 2, need: 1}"
    assert run(pair, "--min-reliability", "0." + "9" * 19).code == 0
    failed = run(pair, "--min-reliability", "0." + "9" * 21)
    assert failed.code == 1
    assert "1 - 1e-20" in failed.out
    assert run("{probability: 0.9}", "--min-reliability", "90%").code == 0
    assert run("{probability: 0.9}", top="hours: 1\nmin_reliability: 0.95").code == 1


def test_an_infinite_mttf_is_null_and_explained(run):
    data = run("{probability: 0.99}", "--format", "json").json
    assert data["mttf_hours"] is None
    assert any("infinite" in text for text in data["assumptions"])


@pytest.mark.parametrize(
    ("diagram", "message"),
    [
        ("{series: [{fit: 1}, {fitt: 2}]}", "system.series[2].fitt: 'fitt' is not a known key here. Did you mean fit?"),
        ("{series: [{parallel: [{fit: -1}, {fit: 1}]}]}", "system.series[1].parallel[1].fit: -1 is below 0"),
        ("{need: 3, parallel: [{fit: 1}, {fit: 1}]}", "system.need: 3 are needed, but the group has 2 units"),
        ("{need: 0, parallel: [{fit: 1}, {fit: 1}]}", "system.need: 0 is below 1"),
        ("{series: [{fit: 1}, {fit: 1}], need: 1}", "system.need: a series needs all of its blocks"),
        ("{series: []}", "system.series: the group is empty"),
        ("{series: }", "system.series: series has no value"),
        ("{series: 5}", "system.series: series is not a list"),
        ("{series: [supply]}", "system.series[1]: 'supply' is not a block"),
        ("{series: [{name: a}]}", "system.series[1]: nothing says what this block is"),
        ("{series: [~]}", "system.series[1]: '' is not a block"),
        ("{fit: 1, mtbf: 5}", "system.mtbf: the block has both fit and mtbf"),
        ("{fit: .nan}", "system.fit: '.nan' is not a number"),
        ("{fit: 1e-300}", "system.fit: 1e-300 is below"),
        ("{mtbf: 0}", "system.mtbf: 0 is not above zero"),
        ("{fit: 1, count: 2.5}", "system.count: 2.5 is not a whole number"),
        ("{fit: 1, count: 1e9}", "system.count: 1,000,000,000 is above"),
        ("{fit: 1, env: GM}", "system.env: env applies only to a BOM"),
        ("{fit: 1, count: 3, standby: 1}", "system.standby: '1' is no kind of standby"),
        ("{probability: 1.2}", "system.probability: '1.2' is not a probability"),
        ("{probability: 0.9, mttr: 2}", "system.mttr: a one-shot item has no rate"),
        ("{weibull: [2, 900]}", "system.weibull: a Weibull life needs its shape and scale by name"),
        ("{weibull: {beta: 2}}", "system.weibull.eta: eta is missing"),
        ("{standby: [{fit: 1}, {fit: 2}, {fit: 3}], need: 2}", "system.need: a standby group that runs several"),
        ("{bom: nowhere.csv}", "system.bom: "),
        ("{standby: [{weibull: {beta: 2, eta: 9}, count: 51}]}", "and the limit is 50"),
        ("{need: 5, parallel: [{fit: 1, count: 600}, {fit: 2, count: 600}]}", "and the limit is 1,000"),
        ("{count: 1e6, series: [{count: 1e6, series: [{count: 2, fit: 1}]}]}", "with every count multiplied out"),
        ("{series: [" * 41 + "{fit: 1}" + "]}" * 41, "nested deeper than the limit of 40"),
        ("[" + "{fit: 1}," * 5001 + "]", "more than the limit of 5,000 blocks"),
    ],
    ids=lambda value: value[:40],
)
def test_a_fault_names_the_path_to_its_key(run, diagram, message):
    outcome = run(diagram)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
    assert outcome.err.count("error:") == 1


def test_all_faults_come_at_once(run, write):
    write("plant/board.csv", BOM)
    outcome = run("[{fit: x}, {bom: board.csv, env: XX}, {mtbf: -1}]", "--min-reliability", "2", top="hours: soon")
    for place in ("--min-reliability", "row 1, hours", "system[1].fit", "system[2].env", "system[3].mtbf"):
        assert place in outcome.err


@pytest.mark.parametrize("text", ["", "- 1", "hours: 5", "format: 2\nhours: 5\nsystem: {fit: 1}", "a: [", "\x00\x01"])
def test_a_file_that_is_no_system(cli, write, text):
    assert cli("system", write("system.yaml", text)).code == 2


@pytest.mark.parametrize("options", [{"env": "GM", "temp": "55"}, {"std": "fides", "profile": "office"}])
def test_a_bom_block_has_predicts_rate_and_is_rated_once(write, options):
    bom = write("plant/boards/board.csv", BOM)
    block = str({"bom": "boards/board.csv", **options})
    result = system(write("plant/system.yaml", f"hours: 1000\nsystem: [{block}, {block}]"))
    assert result.series_fit == pytest.approx(2 * predict(bom, **options).total.fit)
    assert len(result.predictions) == 1


def test_profile_and_library_lie_beside_the_system_file(run, write):
    write("plant/board.csv", "ref,type,mpn\nU1,ic.digital,AB123\n")
    write("plant/parts.csv", "mpn,vendor_fit,vendor_temp,temp_rise\nAB123,100,40,0\n")
    write("plant/use.yaml", "phases: [{hours: 25, temp: 40}, {hours: 75, temp: 40, powered: no}]")
    data = run("{bom: board.csv, library: parts.csv, profile: use.yaml}", "--format", "json").json
    # A quarter of the time powered, and the rest at the toolkit's 0.08 for ICs.
    assert data["series_fit"] == pytest.approx(100 * (0.25 + 0.75 * 0.08))
    assert [source["role"] for source in data["sources"]] == ["system", "bom", "library", "profile"]


@pytest.mark.parametrize(
    ("env", "predicted", "basis"), [("", 100, "operating"), ("env: GB,", 100 * (0.25 + 0.75 * 0.08), "calendar")]
)
def test_a_board_counts_elapsed_hours_whatever_its_profile(run, write, env, predicted, basis):
    """Worked independently: 100 FIT when powered, and 0.08 of that for the three quarters that it is off."""
    bom = write("plant/board.csv", "ref,type,vendor_fit\nU1,ic.digital,100\n")
    profile = write("plant/use.yaml", f"phases: [{{{env} hours: 25}}, {{{env} hours: 75, powered: no}}]")
    total = predict(bom, profile=profile).total
    assert (total.fit, total.hours_basis) == (pytest.approx(predicted), basis)
    for block, fit in (("{bom: board.csv}", 100), ("{bom: board.csv, profile: use.yaml}", 31)):
        data = run(block, "--format", "json").json
        assert (data["series_fit"], data["mttf_hours"]) == pytest.approx((fit, 1e9 / fit))
        assert data["hours_basis"] == "elapsed"
        assert "Hours are elapsed time" in run(block).out and "operating hour" not in run(block).out


def test_an_incomplete_bom_makes_the_result_incomplete(run, write):
    write("plant/board.csv", BOM + "ZZ1,,mystery,\n")
    outcome = run("{bom: board.csv}", "--format", "json")
    assert (outcome.code, outcome.json["complete"]) == (3, False)
    assert "at most" in run("{bom: board.csv}").out
    assert run("{bom: board.csv}", "--min-reliability", "0.5").code == 1
    assert run("{bom: board.csv}", "--min-reliability", "0.5", "--allow-incomplete").code == 0
    assert run("{bom: board.csv, allow_incomplete: yes}").code == 0


def test_an_overstressed_part_fails_the_gate(run, write):
    write("plant/board.csv", "ref,type,value,rated_voltage,applied_voltage\nC1,capacitor.ceramic,100nF,10,12\n")
    outcome = run("{name: drive, bom: board.csv}", "--min-reliability", "0.5")
    assert outcome.code == 1
    assert "in drive, parts are overstressed: C1" in outcome.err


def test_a_report_never_replaces_a_blocks_bom(run, write):
    bom = write("plant/board.csv", BOM)
    assert run("{bom: board.csv}", "-o", bom).code == 2
    assert bom.read_text() == BOM


def test_every_format_of_the_sample(cli, samples, tmp_path):
    files = {ending: tmp_path / f"out.{ending}" for ending in ("html", "xlsx", "csv", "md", "xml")}
    outcome = cli("system", samples / "cooling-system.yaml", *(word for f in files.values() for word in ("-o", f)))
    assert outcome.code == 0
    assert max(map(len, outcome.out.splitlines())) <= 80
    assert "Single points of failure: supply, pump drive." in outcome.out
    assert all(title in files["html"].read_text() for title in ("Block diagram", "R(t)"))
    rows = list(csv.DictReader(io.StringIO(files["csv"].read_text())))
    assert (rows[1]["path"], float(rows[1]["reliability"])) == ("system.series[1]", pytest.approx(math.exp(-0.015)))


def test_a_count_past_the_limit_is_one_fault_with_all_its_digits(cli, write):
    outcome = cli("system", write("s.yaml", "hours: 1000\nsystem: {fit: 1, count: 1000001, need: 500000}"))
    assert (outcome.code, outcome.err.count("error:")) == (2, 1)
    assert "1,000,001 is above the limit of 1,000,000" in outcome.err


def test_a_summary_is_short_and_the_rest_is_under_all(cli, samples):
    brief, full = (cli("system", samples / "cooling-system.yaml", *more).out for more in ([], ["--all"]))
    assert len(brief.splitlines()) < 85
    assert "Largest parts" in brief and "Criticality = (Q − Q0) / Q" in brief
    for title in ("Redundant groups with repair", "Events by criticality", "Series rate by level"):
        assert title in full and title not in brief


PAIR = "[{name: supply, fit: 2000}, {name: drive, fit: 4000, count: 2, need: 1}]"  # 10,000 FIT in all


@pytest.mark.parametrize(("least", "code"), [("99000", 0), ("101000", 1)])
def test_the_mtbf_gate_counts_every_failure_as_an_allocation_does(run, cli, tmp_path, least, code):
    outcome = run(PAIR, "--format", "json", top=f"hours: 1000\nmin_mtbf: {least}")
    (gate,) = outcome.json["gates"]
    assert (outcome.code, gate["name"]) == (code, "min-mtbf")
    assert "MTBF 100,000 h" in gate["message"]
    assert ("drive (80 %); supply (20 %)" in gate["message"]) == bool(code)
    allocation = cli("allocate", tmp_path / "plant/system.yaml", "--by", "equal", "--format", "json")
    assert (allocation.code, allocation.json["min_mtbf"]) == (code, float(least))


def test_the_mtbf_option_beats_the_file_and_stands_beside_the_other_gate(run):
    options = ("--min-mtbf", "5000", "--min-reliability", "0.9999", "--format", "json")
    gates = run(PAIR, *options, top="hours: 1000\nmin_mtbf: 1e9").json["gates"]
    assert [(gate["name"], gate["passed"]) for gate in gates] == [("min-reliability", False), ("min-mtbf", True)]


def test_a_system_without_a_rate_meets_no_mtbf(run):
    outcome = run("{probability: 0.9}", "--min-mtbf", "1")
    assert outcome.code == 1 and "has no MTBF" in outcome.err


def test_an_unmodelled_line_fails_the_mtbf_gate(run, write):
    write("plant/bom.csv", f"{BOM}ZZ1,,whatsit,\n")
    outcome = run("{bom: bom.csv}", "--min-mtbf", "1")
    assert outcome.code == 1 and "unmodelled" in outcome.err
