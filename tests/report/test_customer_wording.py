"""Customers' reports speak of the analysis, and not of the program's options, commands or table ids."""

import html
import io
import re
from pathlib import Path

import openpyxl
import pdfplumber
import pytest

from relpredict.report.customer_wording import for_customer

SAMPLES = Path(__file__).parents[2] / "samples"
# It draws remedies: a bare board, guesses, conflicts, a part without a model, an unknown part and a misspelt column.
ROUGH = """ref,value,description,rated_voltge
PCB1,,bare printed circuit board,
Q1,,power MOSFET,
Q2,IRF540N,,
C1,100nF,capacitor 1uF 0603,16
U1,ESP32-WROOM-32,WiFi module,
BT1,CR2032,battery,
ZZ1,whatsit,,
"""
BOM = "rough.csv"
STANDARDS = {
    "mil217": [],
    "count": ["--method", "count", "--temp", "40"],
    "fides": ["--std", "fides", "--profile", "office"],
    "iec61709": ["--std", "iec61709"],
}
COMMANDS = {
    **{f"predict-{name}": ["predict", BOM, "--max-spread", "1.01", *more] for name, more in STANDARDS.items()},
    **{f"fmeca-{name}": ["fmeca", BOM, *more] for name, more in STANDARDS.items()},
    "board": ["predict", SAMPLES / "controller.csv", "--board", "--netlist", SAMPLES / "controller.net"],
    "explain": ["explain", BOM, "Q1", "BT1", "PCB1", "U1", "ZZ1"],
    "explain-board": ["explain", SAMPLES / "controller.csv", "board", "--board"],
    "compare": ["compare", BOM, "--profile", "office"],
    "diff": ["diff", SAMPLES / "controller.csv", BOM, "--max-increase", "5%"],
    "batch": ["batch", BOM, SAMPLES / "controller.csv", "--min-mtbf", "1000"],
    "derate": ["derate", BOM, "--min-checked", "80%"],
    "sweep": ["sweep", BOM, "--min-mtbf", "1000"],
    "sensitivity": ["sensitivity", BOM],
    "mission": ["mission", BOM, "--profile", "sounding-rocket"],
    "nets": ["nets", SAMPLES / "controller.net"],
    "system": ["system", SAMPLES / "pump-station.yaml"],
    "tree": ["system", SAMPLES / "pressure-tank.xml"],
    "allocate": ["allocate", SAMPLES / "cooling-system.yaml", "--by", "equal", "--min-mtbf", "5000"],
    "spares": ["spares", BOM, "--units", "10", "--hours", "8760", "--confidence", "95%"],
    "life": ["life", SAMPLES / "life-fans.csv"],
    "drift": ["drift", SAMPLES / "drift-resistors.csv", "--tolerance", "0.25", "--hours", "40000"],
    "halt": ["halt", SAMPLES / "halt-log.csv", "--spec-low", "-40"],
}
OURS = re.compile(
    r"(?<![\w-])--[a-z]|`\w+:|relpredict (?:template|nets|tables|life|profiles)|\b[Gg]ive\b|in a column of the BOM or"
    r"|\w\.\w+ (?:and \d+ more )?\((?:recalled|one-source)\)|\b(?:in|as|a) vendor_fit"
)


def page_text(data):
    body = data.decode().partition("<body>")[2]
    return html.unescape(re.sub(r"<[^>]*>", "\n", body))


def workbook_text(data):
    sheets = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    return "\n".join(str(cell) for sheet in sheets for row in sheet.values for cell in row if cell)


def pdf_text(data):
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        return "\n".join(page.extract_text() for page in pdf.pages)


@pytest.mark.parametrize("command", COMMANDS)
def test_no_report_names_an_option_or_a_remedy(cli, write, tmp_path, command):
    arguments = [write(BOM, ROUGH) if word == BOM else word for word in COMMANDS[command]]
    readers = {"out.html": page_text, "out.xlsx": workbook_text, "out.pdf": pdf_text}
    outcome = cli(*arguments, *(word for name in readers for word in ("-o", tmp_path / name)))
    assert outcome.code in (0, 1, 3), outcome.err
    for name, read in readers.items():
        lines = read((tmp_path / name).read_bytes()).splitlines()
        assert [line for line in lines if OURS.search(line)] == [], name


def test_the_terminal_standard_error_and_json_keep_their_remedies(cli, write):
    bom = write(BOM, ROUGH)
    outcome = cli(bom)
    assert "--board adds them" in outcome.out
    assert "vendor_fit" in outcome.err
    assert any("--column rated_voltage=" in text for text in cli(bom, "--format", "json").json["warnings"])


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("The board is not counted; --board adds it.", "The board is not counted."),
        ("Q1: a guess at its rating; give rated_power in a column", "Q1: a guess at its rating"),
        ("The sheet A is read. Choose another with --sheet.", "The sheet A is read."),
        ("without rated_power, the package decides", "without rated power, the package decides"),
        ("too hot: give temp_rise (likewise 1 more line: Q2)", "too hot (likewise 1 more line: Q2)"),
        ("In use: a.b, c.d and 9 more (one-source).", "In use: 11 tables from one source."),
        ("the constants are unchecked: iec_a, iec_ea1 replace them", "the constants are unchecked"),
        ("the rails are not used without --netlist", "the rails are not used without a netlist"),
        ("This looks like a cart. Check that it is for one board.", "This looks like a cart."),
        ("Row 4 is struck through. If it is void, delete it.", "Row 4 is struck through."),
        ("humidity is 0.7 %; it is in percent, so write 70 if that is meant", "humidity is 0.7 %; it is in percent"),
        ("a lambda_ref of 2 FIT is odd: check its unit", "a reference rate of 2 FIT is odd"),
        ("it is rated as one IC; its maker's rate is better", "it is rated as one IC"),
        ("Your own tables are in use: a.yaml.", "The author's own tables are in use: a.yaml."),
    ],
)
def test_the_finding_stays_and_the_remedy_goes(note, expected):
    assert for_customer(note) == expected


@pytest.mark.parametrize(
    "note",
    [
        "the value 'x; give rated_power --now' is not understood",
        "my--board.csv and rated_power.csv differ",
        "Safety function: stop the motor; use the brake",
        "the net v_core has no voltage; pin 3 is open",
        "Single points of failure: check valve, mark II, open circuit, store",
        "Head (row 3): pi_T of 0 says that the part never fails",
    ],
)
def test_the_users_own_text_is_not_touched(note):
    assert for_customer(note) == note


@pytest.mark.parametrize("ending", ["html", "pdf"])
def test_a_safety_function_that_reads_like_a_remedy_stays_whole(cli, write, tmp_path, ending):
    function = "Stop the pump; give an alarm"
    effects = write("effects.yaml", f"safety_function: {function}\neffects: [{{ref: '*', severity: IV, safety: safe}}]")
    report = tmp_path / f"report.{ending}"
    assert cli("fmeca", SAMPLES / "pump-drive.csv", "--effects", effects, "-o", report).code == 0
    if ending == "html":
        assert function in report.read_text(encoding="utf-8")
    else:
        with pdfplumber.open(report) as pdf:
            assert any(function in page.extract_text() for page in pdf.pages[:2])
