"""What a prediction loads. Start-up is most of its time."""

import os
import subprocess
import sys

import pytest

HEAVY = {"pandas", "numpy", "scipy", "openpyxl", "xlsxwriter", "jinja2", "reportlab", "fpdf", "typer", "rich.console"}
OTHER_JOBS = ("analysis", "lifedata", "circuit", "report.page", "report.pdf", "report.workbook", "report.drawing")


def output_of(script, *arguments, env=None):
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True, env=env)
    return done.stdout.decode().splitlines()[-1]


def modules_of(*arguments):
    script = "import sys; from relpredict.cli.main import run; run(sys.argv[1:]); print(*sys.modules)"
    loaded = set(output_of(script, *arguments).split())
    assert "relpredict.report.terminal" in loaded
    return loaded


@pytest.mark.parametrize("options", [[], ["--std", "fides", "--profile", "passenger-car"]])
def test_a_prediction_imports_no_heavy_library_and_no_other_job(samples, options):
    loaded = modules_of(samples / "controller.xlsx", *options)
    assert not loaded & {*HEAVY, *(f"relpredict.{name}" for name in OTHER_JOBS)}


@pytest.mark.parametrize("options", [["--env", "GM"], ["--std", "fides", "--profile", "passenger-car"]])
def test_a_second_run_parses_no_table_and_loads_no_other_reader(samples, options):
    modules_of(samples / "controller.csv", *options)
    loaded = modules_of(samples / "controller.csv", *options)
    assert not loaded & {"yaml", "zipfile", "charset_normalizer", "python_calamine", "relpredict.formats.scan"}


@pytest.mark.parametrize(("chosen", "expected"), [({}, "1"), ({"OPENBLAS_NUM_THREADS": "3"}, "3")])
def test_numpy_gets_one_thread_unless_the_user_says_otherwise(chosen, expected):
    # OpenBLAS reads the setting when NumPy is imported, which must therefore come later.
    script = (
        "import atexit, os, sys; from relpredict.cli.main import main; assert 'numpy' not in sys.modules;"
        "atexit.register(lambda: print(os.environ['OPENBLAS_NUM_THREADS'])); main()"
    )
    others = {name: value for name, value in os.environ.items() if name != "OPENBLAS_NUM_THREADS"}
    assert output_of(script, "--version", env=others | chosen) == expected
