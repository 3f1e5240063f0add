import csv
import io
import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from relpredict.analysis.fmeca.api import fmeca
from relpredict.core.inputs import Input, Origin
from relpredict.prediction.predict import predict
from relpredict.standards.rate import Factor, Model, Rate, Segment

BOM = """\
ref,qty,value,description,package,mpn,type,assembly,dnp,stress,pi_Q,pi_PM,lambda_physical,vendor_fit,applied_voltage
"C1,C2,C10",3,100nF 50V X7R,decoupling,0603,,,main,,0.3,,,,,
C3,1,100nF 50V X7R,decoupling,0603,,,a*,,0.3,,,,,
C4,1,10uF 16V,bulk,1206,,capacitor.tantalum,main,,,,,,,20
R1-R4,4,10k,pull-up,0402,,,main,,,,,,,
R5,1,1k,sense,0805,,,a*,,,0.5,2,,,
R6,1,0R,option,0603,,,main,DNP,,,,,,
D1,1,1N4148,,SOD-123,,,main,,,,,7,,
Q1,1,BSS138,,SOT-23,,,main,,,,,,,
U1,1,STM32F103C8T6,microcontroller,LQFP-48,,,main,,,,,,,
U2,1,24LC256,EEPROM,SOIC-8,,ic.eeprom,a*,,,,,,,
U3,1,LM358,op amp,SOIC-8,ZX-358,,main,,,,,,12,
J1,1,Header 1x04,,,,connector,main,,,,,,,
H1,1,M3 screw,,,,mechanical,main,,,,,,,
ZZ1,1,whatsit,,,,,main,,,,,,,
"""
MISSION = """\
phases:
  - {name: "<5 h", hours: 4, powered: yes, temp: 60, env: AUF}
  - {name: "*", hours: 96, duty: 0.25, temp: 20, env: GF}
"""
# Judges some modes of BOM. It has a part that is gone, and end effects whose names look like patterns.
EFFECTS = """\
ref,mode,phase,end_effect,severity,beta,provisions,safety,coverage,latent_coverage,remarks
C1-C3,short,,>5 A*,I,0.5,,dangerous,0.9,0.6,
C1-C3,open,,>5 A drawn,IV,,,no_effect,,,
R1-R4,,,,IV,0,,no_effect,,,
Q1,short,,No output,II,,Second channel,second_fault,,0.8,
Q1,open,,,II,0.3,,safe,0.5,,
U1,,,No output,,,,,,,
R99,open,,No output,,,,,,,Checked on the bench
"""
HOSTILE = (
    "=1+1",
    '=HYPERLINK("http://example.invalid","x")',
    "@SUM(A1)",
    "{=1+1}",
    "<b>bold</b>",
    "</script><script>document.title='run'</script>",
    '"><img src=x onerror="document.title=\'run\'">',
    "<r><t>rich</t></r>",
    "https://example.invalid/a",
    "Parts!A1",
    "{{ 7*7 }} &amp; _x0041_",
    "bell\x07 escape\x1b[31m \u202eback",
)


@pytest.fixture(scope="session")
def program():
    """Finds a program on PATH. Without it a test is skipped, or fails where the tools are required."""

    def find(*names):
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            give_up = pytest.fail if os.environ.get("RELPREDICT_REQUIRE_TOOLS") == "1" else pytest.skip
            give_up(f"{names[0]} is not on PATH")
        return path

    return find


def foreign(prediction):
    """As a standard unlike 217F and FIDES would rate it: its own keys, no stresses, and phases for some lines only."""

    def rate(line):
        factors = {"base": Factor(3.0, "", {}), "k": Factor(2.0, "", {})}
        flat = Rate(6.0, Model("Flat", "A", "base * k", "FIT"), factors, {})
        segments = Segment("up", 0.25, True, 1.0, flat), Segment("down", 0.75, False, 0.5, flat)
        return flat._replace(fit=3.75, segments=segments) if line.qty > 1 else flat

    lines = [line._replace(rate=rate(line)) if line.rate else line for line in prediction.lines]
    conditions = {"altitude": Input(3000.0, Origin.DEFAULT, "a guess"), "sealed": Input(True, Origin.PROFILE)}
    phases = [{"leg": "up", "sealed": True}, {"leg": "down", "km": 2.0}]
    return replace(prediction, lines=lines, conditions=conditions, phases=phases, hours_basis="calendar")


@pytest.fixture(scope="session")
def predictions(tmp_path_factory):
    """One board with every kind of line, under each way of rating it."""
    folder = tmp_path_factory.mktemp("board")
    (bom := folder / "board.csv").write_text(BOM)
    (mission := folder / "mission.yaml").write_text(MISSION)
    rates = Path(__file__).parents[2] / "samples" / "made-up-rates.csv"
    return {
        "mil217": predict(bom, env="GM", board=True, min_mtbf=1e9),
        "count": predict(bom, method="count", defaults="vita51"),
        "mission": predict(bom, profile=mission),
        "fides": predict(bom, std="fides", profile="medium-haul-aircraft", board=True),
        "fides2022": predict(bom, std="fides2022", profile="office"),
        "iec61709": predict(bom, std="iec61709", library=rates, profile="passenger-car"),
        "foreign": foreign(predict(bom)),
    }


@pytest.fixture(scope="session")
def hostile_texts():
    return HOSTILE


@pytest.fixture(scope="session")
def hostile(tmp_path_factory):
    """A prediction with hostile text in every field of the BOM, its headers and its name."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["ref", "qty", "value", "description", "package", "mpn", "assembly", "type", *HOSTILE])
    for index, attack in enumerate(HOSTILE):
        writer.writerow([f"R{index + 1}", 1, *[attack] * 5, "resistor.chip", *HOSTILE])
        writer.writerow([attack, 1, *[attack] * 6, *HOSTILE])
    name = "=1+1 &A 'x'.csv" if os.name == "nt" else "=1+1 <b>&A\x1b'x'\".csv"
    (bom := tmp_path_factory.mktemp("hostile") / name).write_text(text.getvalue(), encoding="utf-8")
    return predict(bom)


@pytest.fixture(scope="session")
def fmecas(tmp_path_factory):
    """One board half judged, also by phase under each standard, and not judged at all."""
    folder = tmp_path_factory.mktemp("fmeca")
    (bom := folder / "board.csv").write_text(BOM)
    (mission := folder / "mission.yaml").write_text(MISSION)
    (effects := folder / "effects.csv").write_text(EFFECTS)
    (phased := folder / "phased.csv").write_text(EFFECTS + ",,<5 h,No output,I,,,,,,\n")
    return {
        "half": fmeca(bom, effects=effects, hours=500, board=True, min_spfm=0.9),
        "phases": fmeca(bom, effects=phased, profile=mission),
        "fides": fmeca(bom, effects=effects, std="fides", profile="medium-haul-aircraft", by_phase=True),
        "bare": fmeca(bom),
    }
