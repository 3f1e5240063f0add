"""Inherited conditions, files within files, and a product's tables. Rates are compared with `predict`'s."""

import csv
import io
import shutil

import pytest

import relpredict


@pytest.fixture
def bom(samples, tmp_path):
    return shutil.copy(samples / "pump-drive.csv", tmp_path / "bom.csv")


@pytest.fixture
def run(cli, write, bom):
    return lambda text, *options: cli("system", write("top.yaml", "hours: 1000\n" + text), *options, "--format", "json")


def boards(outcome):
    assert outcome.code == 0, outcome.err
    return [block["bom"] for block in outcome.json["blocks"] if "bom" in block]


def conditions(outcome, *names):
    return [tuple(board["conditions"].get(name) for name in names) for board in boards(outcome)]


def test_the_nearest_condition_wins(run, bom):
    outcome = run("""
env: GF
temp: 40
board: yes
system:
  - {bom: bom.csv}
  - {env: GM, series: [{bom: bom.csv}, {bom: bom.csv, temp: 70, board: no}]}
""")
    expected = [("GF", 40, True), ("GM", 40, True), ("GM", 70, False)]
    assert conditions(outcome, "env", "temp", "board") == expected
    fits = [relpredict.predict(bom, env=env, temp=temp, board=board).total.fit for env, temp, board in expected]
    assert outcome.json["series_fit"] == pytest.approx(sum(fits))


def test_another_standard_passes_over_what_it_cannot_take(run, bom):
    top = "env: GM\ntemp: 70\ndefaults: vita51\nmethod: count\nprofile: office\n"
    outcome = run(top + "system: [{bom: bom.csv}, {name: b, bom: bom.csv, std: fides}]")
    expected = relpredict.predict(bom, std="fides", profile="office").total.fit
    assert boards(outcome)[1]["total"]["fit"] == pytest.approx(expected)
    assert "The standard of b has no use for the inherited env, temp, method, defaults." in outcome.json["assumptions"]
    assert "system[1].env: this is for MIL" in run("std: fides\nprofile: office\nsystem: [{bom: bom.csv, env: GM}]").err


def test_a_nearer_profile_beats_the_conditions_that_it_states(run, write):
    write("hot.yaml", "phases: [{hours: 10, temp: 80}]")
    blocks = "[{bom: bom.csv, profile: hot.yaml}, {bom: bom.csv, profile: hot.yaml, temp: 20}, "
    outcome = run(f"env: NU\ntemp: 40\nsystem: {blocks}{{bom: bom.csv, profile: passenger-car}}]")
    assert conditions(outcome, "env", "temp") == [("NU", 80), ("NU", 20), ("GM", None)]


def test_options_beat_the_top_of_the_file_and_say_where_they_do_not_reach(run):
    text = "env: GF\ntemp: 40\nsystem: [{bom: bom.csv}, {name: hot, bom: bom.csv, temp: 70}]"
    outcome = run(text, "--env", "GM", "--temp", "50")
    assert conditions(outcome, "env", "temp") == [("GM", 50), ("GM", 70)]
    told = [text for text in outcome.json["warnings"] if "temp" in text or "env" in text]
    assert told == ["--temp does not apply to hot, since the file gives a nearer one"]


def test_a_wrong_condition_is_told_once_where_it_stands(run):
    outcome = run("env: GX\nsystem: [{bom: bom.csv}, {bom: bom.csv, temp: 5}]")
    assert outcome.code == 2 and outcome.err.count("error") == 1 and "top.yaml, row 2, env: 'GX'" in outcome.err
    assert "env has no value" in run("env:\nsystem: {bom: bom.csv}").err
    assert "--env: 'GX'" in run("system: {bom: bom.csv}", "--env", "GX").err


def test_a_condition_that_no_board_takes_gets_a_warning(run):
    assert "env in top.yaml has no effect" in run("env: GF\nsystem: [{bom: bom.csv, env: GM}]").err
    assert "--temp has no effect" in run("system: [{fit: 5}]", "--temp", "50").err


def test_a_file_as_a_block_has_paths_and_conditions_of_its_own(run, write, bom):
    write("unit/inner.csv", bom.read_bytes())
    write("unit/unit.yaml", "name: Unit\nhours: 5\ntemp: 60\nsystem: [{bom: inner.csv}, {fit: 100}]")
    outcome = run("env: GM\ntemp: 40\nsystem: [{system: unit/unit.yaml}, {name: b, system: unit/unit.yaml, temp: 20}]")
    assert conditions(outcome, "env", "temp") == [("GM", 60), ("GM", 20)]
    assert [block["name"] for block in outcome.json["blocks"] if block["level"] == 1] == ["Unit", "b"]
    assert [source["file"] for source in outcome.json["sources"]] == ["top.yaml", "unit.yaml", "inner.csv"]
    assert len({block["path"] for block in outcome.json["blocks"]}) == len(outcome.json["blocks"])


@pytest.mark.parametrize(
    "pair", ["{parallel: [{system: lanes.yaml}, {system: lanes.yaml}]}", "{system: lanes.yaml, count: 2, need: 1}"]
)
def test_the_items_of_a_file_are_its_own_in_every_copy(run, write, pair):
    """Worked out: one file works with 0.9 × (1 − 0.2²) = 0.864."""
    lane = "{series: [{use: supply}, {probability: 0.8}]}"
    write("lanes.yaml", f"items: {{supply: {{probability: 0.9}}}}\nsystem: {{parallel: [{lane}, {lane}]}}")
    outcome = run(f"items: {{supply: {{probability: 0.5}}}}\nsystem: [{{use: supply}}, {pair}]")
    assert outcome.json["reliability"] == pytest.approx(0.5 * (1 - 0.136**2))


def test_an_inner_common_cause_and_fault_tree_give_what_they_give_alone(run, write):
    pair = write("pair.yaml", "hours: 1000\nsystem: {fit: 90000, count: 2, need: 1, common_cause: 0.1}")
    events = "".join(f'<define-basic-event name="{name}"><float value="0.3"/></define-basic-event>' for name in "ab")
    gate = '<define-gate name="top"><and><basic-event name="a"/><basic-event name="b"/></and></define-gate>'
    write("tree.xml", f'<opsa-mef><define-fault-tree name="t">{gate}{events}</define-fault-tree></opsa-mef>')
    outcome = run("system: [{name: x, system: pair.yaml}, {system: pair.yaml, count: 2}, {system: tree.xml, count: 2}]")
    assert outcome.json["reliability"] == pytest.approx(relpredict.system(pair).reliability ** 3 * 0.91**2)
    assert len({cause["name"] for cause in outcome.json["common_causes"]}) == 2


def test_a_shared_board_warns_where_its_conditions_differ(run):
    outcome = run("items: {a: {bom: bom.csv}}\nsystem: [{env: GM, series: [{use: a}]}, {series: [{use: a}]}]")
    assert conditions(outcome, "env") == [("GM",)] and "differ in conditions" in outcome.err


def test_a_shared_item_has_its_share_once(run):
    outcome = run("items: {s: {fit: 600}}\nsystem: {parallel: [{count: 2, series: [{use: s}, {fit: 200}]}]}")
    assert [block["share"] for block in outcome.json["blocks"]] == pytest.approx([1, 1, 0.6, 0.4])


def test_a_fault_is_located_in_the_inner_file(run, write):
    write("inner.yaml", "system:\n  - {fit: 5}\n  - {fit: five}\n")
    outcome = run("system: [{system: inner.yaml}, {system: inner.yaml}, {system: missing.yaml}, {system: bom.csv}]")
    assert outcome.code == 2 and outcome.err.count("inner.yaml, row 3, system[2].fit") == 1
    assert "system[3].system" in outcome.err and "no such file" in outcome.err and "system[4].system" in outcome.err


def test_a_loop_of_files_is_refused(run, write):
    write("sub/inner.yaml", "system: [{system: ../top.yaml}]")
    outcome = run("system: [{system: sub/inner.yaml}]")
    assert outcome.code == 2 and "top.yaml → inner.yaml → top.yaml" in outcome.err


def test_the_limits_hold_over_all_the_files(run, write):
    for level in range(30):
        write(f"{level}.yaml", f"system: [{{system: {level + 1}.yaml}}, {{system: {level + 1}.yaml}}]")
    write("30.yaml", "system: {fit: 1}")
    outcome = run("system: {system: 15.yaml}")
    assert outcome.code == 2 and "the limit of" in outcome.err


def test_each_level_has_its_rate_share_and_mtbf(run, cli, tmp_path):
    outcome = run("system: [{count: 2, series: [{fit: 100, count: 3}, {fit: 50}]}, {fit: 300}]")
    found = [(block["fit"], block["share"], block["mtbf_hours"]) for block in outcome.json["blocks"]]
    expected = [(fit, share, 1e9 / fit) for fit, share in [(1000, 1), (350, 0.7), (100, 0.6), (50, 0.1), (300, 0.3)]]
    assert found == [pytest.approx(row) for row in expected]
    rows = csv.DictReader(io.StringIO(cli("system", tmp_path / "top.yaml", "--format", "csv").out))
    assert [float(row["share"]) for row in rows] == pytest.approx([1, 0.7, 0.6, 0.1, 0.3])


def test_the_largest_parts_are_summed_over_the_boards(run, write):
    write("a.csv", "ref,type,mpn,vendor_fit\nU1-U2,ic.linear,LM358DR,10\nU3,ic.linear,TL072CD,25\n")
    write("b.csv", "ref,type,mpn,vendor_fit\nU7,ic.linear,LM358DR,10\n")
    outcome = run("system: [{name: a, bom: a.csv}, {name: b, bom: b.csv, count: 3}, {name: fan, fit: 5}]")
    parts = outcome.json["largest_parts"]
    found = [(part["name"], part["qty"], part["share"]) for part in parts]
    assert found == [("LM358DR", 5, 50 / 80), ("TL072CD", 1, 25 / 80), ("fan", 1, pytest.approx(5 / 80))]
    assert [(use["block"], use["refs"], use["fit"]) for use in parts[0]["uses"]] == [
        ("b", ["U7"], 30),
        ("a", ["U1", "U2"], 20),
    ]


@pytest.mark.parametrize("format", ["table", "md", "html", "junit"])
def test_the_largest_parts_are_in_the_reports(cli, samples, format):
    assert "Largest parts" in cli("system", samples / "pump-station.yaml", "--format", format, "--all").out


def test_a_boards_warning_names_the_key_of_its_block_and_a_customers_report_neither(samples):
    from relpredict.report.customer_wording import for_customer

    result = relpredict.system({"hours": 1, "system": {"name": "io", "bom": str(samples / "controller.net")}})
    (warning,) = [text for text in result.warnings if "VIN is not known" in text]
    assert "state it with `rails:` on its block" in warning
    assert for_customer(warning) == "io: the voltage of VIN is not known"
