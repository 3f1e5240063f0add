"""What holds for every format: any origin, any standard, a JUnit case, and CSV for Excel."""

import codecs
import io
import json
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

import relpredict
from relpredict.core.inputs import Input, Origin
from relpredict.report import jsonfile
from relpredict.report.origins import mark_of
from relpredict.report.report import FORMATS
from relpredict.report.views.prediction import prediction_report
from relpredict.report.wording import DISCLAIMER

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "samples"
BOARD = SAMPLES / "payload.csv"
COMMANDS = {
    "predict": [BOARD],
    "explain": [SAMPLES / "controller.csv", "C5"],
    "compare": [BOARD, "--profile", "office"],
    "diff": [BOARD, BOARD],
    "batch": [BOARD],
    "derate": [SAMPLES / "pump-drive.csv"],
    "sweep": [BOARD],
    "sensitivity": [BOARD],
    "mission": [BOARD, "--profile", "sounding-rocket"],
    "fmeca": [BOARD],
    "system": [SAMPLES / "cooling-system.yaml"],
    "life": [SAMPLES / "life-fans.csv"],
    "drift": [SAMPLES / "drift-resistors.csv", "--tolerance", "0.25", "--hours", "40000"],
    "halt": ["--spec-low", "-40", "--spec-high", "85"],
    "tables": ["inputs"],
}
INCOMPLETE = "ref,value,type\nR1,10k,resistor.chip\nZZ1,whatsit,\n"


def with_origin(prediction, origin):
    """The prediction's first line, as if all its inputs, factors and conditions came from one origin."""

    def moved(inputs):
        return {name: Input(given.value, origin) for name, given in inputs.items()}

    line = prediction.lines[0]
    factors = {name: factor._replace(pinned=origin) for name, factor in line.rate.factors.items()}
    line = line._replace(rate=line.rate._replace(inputs=moved(line.rate.inputs), factors=factors))
    return replace(prediction, lines=[line], conditions=moved(prediction.conditions))


def cases(xml):
    """Whether each case passed, by name."""
    return {case.get("name"): case.find("failure") is None for case in ElementTree.fromstring(xml).iter("testcase")}


@pytest.mark.parametrize("origin", Origin)
def test_every_origin_goes_through_every_format(predictions, origin):
    report, mark = prediction_report(with_origin(predictions["mil217"], origin)), mark_of(origin)
    written = {format: report.render(format, everything=True) for format in FORMATS}
    assert json.loads(written["json"])["lines"][0]["inputs"]["capacitance"]["origin"] == origin
    assert f",{origin},".encode() in written["csv"]
    assert f'<span class="tag {mark.look}">'.encode() in written["html"]
    assert f"in the {origin.label}".encode() in written["html"]
    summary = openpyxl.load_workbook(io.BytesIO(written["xlsx"]))["Summary"]
    assert (mark.word, mark.meaning) in summary.iter_rows(max_col=2, values_only=True)


def test_the_schema_knows_every_origin():
    schema = json.loads((ROOT / "docs" / "result.schema.json").read_text(encoding="utf-8"))
    assert set(schema["$defs"]["origin"]["enum"]) == set(Origin)


@pytest.mark.parametrize("format", FORMATS)
def test_a_standard_of_another_shape_goes_through_every_format(predictions, format):
    written = prediction_report(predictions["foreign"]).render(format, everything=True)
    if format == "html":
        assert all(text in written for text in (b"Altitude", b"Leg", b"not broken down"))
    assert written


@pytest.mark.parametrize("command", COMMANDS)
def test_a_junit_file_always_has_a_case(cli, command):
    found = cases(cli(command, *COMMANDS[command], "--format", "junit").out)
    assert found and all(found.values())


@pytest.mark.parametrize(
    "command", ["predict", "explain", "compare", "diff", "batch", "derate", "sweep", "sensitivity", "mission", "fmeca"]
)
def test_an_incomplete_result_is_no_pass_in_junit(cli, write, command):
    bom = write("board.csv", INCOMPLETE)
    more = {"explain": ["ZZ1"], "diff": [bom], "compare": ["--profile", "office"], "mission": ["--profile", "office"]}
    arguments = [command, bom, *more.get(command, []), "--format", "junit"]
    refused, allowed = cli(*arguments), cli(*arguments, "--allow-incomplete")
    assert refused.code == 3 and not all(cases(refused.out).values())
    assert allowed.code == 0 and all(cases(allowed.out).values())


@pytest.mark.parametrize("command", COMMANDS)
def test_excel_adds_the_byte_order_mark_and_nothing_else(cli, command):
    arguments = [command, *COMMANDS[command], "--format", "csv"]
    assert cli(*arguments, "--excel").out == "\ufeff" + cli(*arguments).out


def test_only_csv_gets_the_mark(cli, tmp_path):
    cli(BOARD, "--excel", "-o", tmp_path / "a.csv", "-o", tmp_path / "a.json")
    assert (tmp_path / "a.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"row,")
    assert (tmp_path / "a.json").read_bytes().startswith(b"{")


@pytest.mark.parametrize("value", ["10uF", "10µF"])
@pytest.mark.parametrize("function", ["predict", "template"])
def test_save_writes_the_mark_once(write, tmp_path, function, value):
    result = getattr(relpredict, function)(write("board.csv", f"ref,value\nC1,{value}\n"))
    relpredict.save(result, tmp_path / "out.csv", excel=True)
    data = (tmp_path / "out.csv").read_bytes()
    assert data.startswith(codecs.BOM_UTF8) and data.count(codecs.BOM_UTF8) == 1


def test_save_refuses_what_is_no_result(tmp_path):
    with pytest.raises(TypeError, match="a dict is not a result"):
        relpredict.save({}, tmp_path / "out.csv")


@pytest.mark.parametrize(
    "command", ["predict", "explain", "compare", "diff", "batch", "sweep", "sensitivity", "mission", "system", "fmeca"]
)
def test_a_report_on_a_prediction_has_the_disclaimer(cli, command):
    assert DISCLAIMER in cli(command, *COMMANDS[command], "--format", "md").out


@pytest.mark.parametrize("format", ["table", "md", "html"])
def test_a_reliability_over_operating_hours_says_so(predictions, format):
    operating, calendar = (prediction_report(predictions[kind]).render(format) for kind in ("mil217", "fides"))
    assert b"over 8,760 operating hours" in operating
    assert b"over 8,760 h" in calendar


def test_json_that_is_written_line_by_line_is_that_of_to_dict(predictions, tmp_path):
    for prediction in predictions.values():
        relpredict.save(prediction, tmp_path / "result.json")
        assert (tmp_path / "result.json").read_bytes() == jsonfile.render(prediction.to_dict())
        assert isinstance(prediction.to_dict()["lines"], list)
