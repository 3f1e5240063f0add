"""Allocation against the handbook's examples, as recomputed from their inputs, and against closed forms."""

import math

import pytest

import relpredict


def allocated(system, by, hours=1000, items=None, **target):
    file = {"hours": hours, "system": system, **({"items": items} if items else {})}
    return relpredict.allocate(file, by=by, **target).to_dict()


def column(result, key, level=1):
    return [block[key] for block in result["blocks"] if block["level"] == level]


def test_equal_shares():
    """MIL-HDBK-338B 6.3.2, recalled: 0.95 each."""
    result = allocated([{"name": name} for name in "abc"], "equal", min_reliability=0.8573)
    assert column(result, "allowance_reliability") == pytest.approx([0.949972] * 3, abs=5e-7)


def test_arinc():
    """MIL-HDBK-338B 6.3.3, example 6, exactly and from its rounded rate of 0.005."""
    system = [{"fpmh": 3000}, {"fpmh": 1000}, {"fpmh": 4000}]
    result = allocated(system, "arinc", hours=20, min_reliability=0.9)
    assert column(result, "share") == pytest.approx([0.375, 0.125, 0.5])
    assert column(result, "allowance_fit") == pytest.approx([1975510, 658500, 2634010], abs=5)
    assert column(result, "allowance_reliability") == pytest.approx([0.961260, 0.986916, 0.948683], abs=5e-7)
    assert column(allocated(system, "arinc", min_mtbf=200), "allowance_fit") == pytest.approx([1875e3, 625e3, 2500e3])


def test_agree():
    """The airborne radio, recalled: 837, 938, 67, 353 and 2,134 h."""
    system = [{"modules": modules} for modules in (102, 91, 95, 242, 40)]
    system[2] |= {"operating_hours": 3, "importance": 0.3}
    result = allocated(system, "agree", hours=12, min_reliability=0.923)
    assert column(result, "allowance_mtbf_hours") == pytest.approx([836.92, 938.08, 67.39, 352.75, 2134.14], abs=0.005)


def test_feasibility_of_objectives():
    """MIL-HDBK-338B 6.3.4, recalled: 85, 96, 284, 255, 73 and 85 per million hours."""
    ratings = [[5, 6, 5, 5], [7, 6, 10, 2], [10, 10, 5, 5], [8, 8, 5, 7], [4, 2, 10, 8]]
    ratings.append({"intricacy": 6, "state of the art": 5, "operating_time": 5, "environment": 5})
    result = allocated([{"ratings": four} for four in ratings], "feasibility", hours=120, min_reliability=0.9)
    assert (result["target_fit"], sum(column(result, "weight"))) == (pytest.approx(878004, abs=0.5), 7720)
    assert column(result, "allowance_fit") == pytest.approx([85300, 95530, 284330, 254760, 72790, 85300], abs=5)


def test_each_copy_takes_a_share_and_has_a_margin():
    result = allocated([{"fit": 100, "count": 3}, {"fit": 300}], "equal", min_mtbf=1e6)
    assert column(result, "allowance_fit") == pytest.approx([250, 250])
    assert column(result, "margin_fit") == pytest.approx([150, -50])
    assert (column(result, "met"), result["met"], result["margin"]) == ([True, False], True, pytest.approx(0.4))


def test_a_group_hands_its_allowance_down():
    result = allocated([{"series": [{"fit": 10}, {"fit": 30}]}, {"fit": 60}], "arinc", min_mtbf=1e6)
    assert column(result, "allowance_fit", level=2) == pytest.approx([100, 300])


def test_redundancy_counts_for_a_reliability_and_not_for_an_mtbf():
    system = [{"name": "pair", "fit": 1e5, "count": 2, "need": 1}, {"fit": 1000}]
    mission = allocated(system, "equal", min_reliability=0.81)
    assert column(mission, "predicted_reliability")[0] == pytest.approx(1 - (1 - math.exp(-0.1)) ** 2)
    assert column(mission, "allowance_reliability", level=2) == pytest.approx([1 - math.sqrt(0.1)])
    logistic = allocated(system, "equal", min_mtbf=1e4)
    assert [column(logistic, "predicted_fit")[0], *column(logistic, "allowance_fit", 2)] == pytest.approx([2e5, 25000])


@pytest.mark.parametrize("by", ["equal", "arinc", "agree"])
def test_a_system_built_to_its_allowances_just_meets_the_target(by):
    def system(fits):
        a, b, c, d, e = ({"fit": fit, "modules": number} for number, fit in enumerate(fits, 1))
        return [{**a, "count": 2}, {"need": 2, "parallel": [{**b, "count": 2}, {"series": [c, d]}]}, e]

    blocks = allocated(system([100, 2000, 300, 4000, 50]), by, min_reliability=0.99)["blocks"]
    fits = [block["allowance_fit"] for block in blocks if block["name"].startswith("block")]
    assert relpredict.system({"hours": 1000, "system": system(fits)}).reliability == pytest.approx(0.99, abs=1e-12)


def test_a_shared_item_counts_in_each_block_and_once_in_the_whole():
    lanes = [{"series": [{"use": "supply"}, {"fit": 100}]}, {"series": [{"use": "supply"}, {"fit": 200}]}]
    for target in ({"min_mtbf": 1e5}, {"min_reliability": 0.99}):
        result = allocated(lanes, "equal", items={"supply": {"fit": 1000}}, **target)
        assert [result["predicted_fit"], *column(result, "predicted_fit")] == pytest.approx([1300, 1100, 1200])
    result = allocated({"parallel": lanes}, "equal", items={"supply": {"fit": 1000}}, min_reliability=0.99)
    assert len(result["blocks"]) == 1 and "share an item" in result["warnings"][0]


def test_a_one_shot_item_takes_a_share_of_a_reliability_only():
    system = [{"name": "igniter", "probability": 0.999}, {"name": "timer", "fit": 100}]
    mission = allocated(system, "equal", min_reliability=0.81)
    assert column(mission, "allowance_reliability") == pytest.approx([0.9, 0.9])
    assert column(mission, "predicted_reliability")[0] == pytest.approx(0.999)
    logistic = allocated(system, "equal", min_mtbf=1e6)
    assert column(logistic, "name") == ["timer"] and any("igniter" in text for text in logistic["assumptions"])


def test_agree_counts_a_boards_parts_and_weights_its_prediction(samples):
    system = [{"bom": str(samples / "pump-drive.csv")}, {"fit": 8000, "modules": 60}]
    system[1] |= {"importance": "50%", "operating_hours": 250}
    result = allocated(system, "agree", min_mtbf=1e6)
    assert column(result, "weight") == [20, 60]
    assert column(result, "allowance_fit") == pytest.approx([250, 6000])
    assert result["predicted_fit"] == pytest.approx(column(result, "predicted_fit")[0] + 1000)


def test_the_exit_code_is_the_verdict_on_the_whole(cli, write):
    file = write("s.yaml", "system: [{name: a, fit: 100}, {name: b, fit: 900}]")
    met, missed = (cli("allocate", file, "--by", "equal", "--min-mtbf", mtbf) for mtbf in ("1,000,000", "1000001"))
    assert met.code == 0 and "Over their allowance: b." in met.out
    assert missed.code == 1 and "b (400.0 FIT over)" in missed.err


def test_an_option_beats_the_files_target(cli, write):
    file = write("s.yaml", "hours: 1000\nmin_reliability: 0.999\nsystem: [{fit: 2000}]")
    options = ([], ["--min-reliability", "0.99"], ["--min-mtbf", "1000"], ["--hours", "100"])
    assert [cli("allocate", file, "--by", "equal", *given).code for given in options] == [1, 0, 0, 0]


def test_a_block_without_a_rate_gets_an_allowance_and_no_verdict(cli, write):
    file = write("s.yaml", "hours: 1\nsystem: [{name: a, fit: 100}, {name: radio}]")
    outcome = cli("allocate", file, "--by", "equal", "--min-mtbf", "1e6", "--format", "json")
    assert (outcome.json["met"], outcome.json["gates"], column(outcome.json, "met")) == (None, [], [True, None])
    assert outcome.code == 0 and "no rate yet for radio" in outcome.err
    assert cli("allocate", file, "--by", "equal", "--min-mtbf", "1e8").code == 1
    assert cli("allocate", file, "--by", "arinc", "--min-mtbf", "1e6").code == 2
    assert cli("system", file).code == 2


def test_an_unmodelled_line_fails_the_gate(cli, write):
    write("bom.csv", "ref,value\nR1,10k\nZZ1,mystery\n")
    command = ["allocate", write("s.yaml", "system: [{bom: bom.csv}]"), "--by", "equal", "--min-mtbf", "10"]
    outcome = cli(*command, "--format", "json")
    assert (outcome.code, column(outcome.json, "met")) == (1, [None])
    assert cli(*command, "--allow-incomplete").code == 0


@pytest.mark.parametrize(
    ("block", "options", "message"),
    [
        ("{fit: 1}", "--min-mtbf 5", "--by: the method is missing"),
        ("{fit: 1}", "--by agre --min-mtbf 5", "Did you mean agree?"),
        ("{fit: 1}", "--by equal", "there is no target to share"),
        ("{fit: 1}", "--by equal --min-mtbf 5 --min-reliability 0.9", "only one target"),
        ("{fit: 1}", "--by equal --min-reliability 1", "a reliability of 1 cannot be shared"),
        ("{fit: 0}", "--by arinc --min-mtbf 5", "no block has a failure rate"),
        ("{fit: 1}", "--by agree --min-mtbf 5", "system[2]: block 2 has no modules"),
        ("{fit: 1}", "--by feasibility --min-mtbf 5", "system[1]: block 1 has no ratings"),
        ("{ratings: [1, 2, 3]}", "--by equal --min-mtbf 5", "these are not four ratings"),
        ("{ratings: [1, 2, 3, 11]}", "--by equal --min-mtbf 5", "system[2].ratings.environment"),
        ("{modules: 1, importance: 0}", "--by agree --min-mtbf 5", "system[2].importance"),
        ("{modules: 1, operating_hours: 11}", "--by agree --min-mtbf 5", "more than the 10 h"),
    ],
)
def test_bad_input(cli, write, block, options, message):
    outcome = cli(
        "allocate", write("s.yaml", f"hours: 10\nsystem: [{{fit: 0, modules: 1}}, {block}]"), *options.split()
    )
    assert outcome.code == 2 and message in outcome.err


@pytest.mark.parametrize("by", ["equal", "arinc", "agree", "feasibility"])
def test_every_format(cli, samples, tmp_path, by):
    file = samples / "pump-station.yaml"
    reports = [tmp_path / f"allocation.{ending}" for ending in ("txt", "json", "csv", "md", "html", "xlsx", "xml")]
    assert cli("allocate", file, "--by", by, *(word for path in reports for word in ("-o", path))).code == 0
    assert all(b"level sensor" in path.read_bytes() for path in reports if path.suffix != ".xlsx")
    relpredict.save(relpredict.allocate(file, by=by), tmp_path / "api.json")
    assert (tmp_path / "api.json").read_bytes() == reports[1].read_bytes()


def test_a_shared_item_is_named_once_among_those_over(cli, write):
    lanes = "[{name: x, series: [{use: s}, {name: a, fit: 1}]}, {name: y, series: [{use: s}, {name: b, fit: 1}]}]"
    file = write("top.yaml", f"items: {{s: {{fit: 20000}}}}\nsystem: {lanes}")
    assert "Over their allowance: x, s, y." in cli("allocate", file, "--by", "equal", "--min-mtbf", "1e5").out
