"""An option is declared once, and every command offers it."""

import os
import subprocess
import sys
from dataclasses import fields

import pytest

from relpredict.cli.dispatch import COMMANDS
from relpredict.cli.options import Conditions, Modelling
from relpredict.prediction.options import BOARD_OPTIONS


def test_the_command_line_offers_every_option_of_a_board():
    offered = {field.name for group in (Conditions, Modelling) for field in fields(group)}
    assert {name + "s" * (name in ("column", "rail")) for name in offered} == set(BOARD_OPTIONS)


@pytest.mark.parametrize("command", COMMANDS)
def test_help_fits_a_western_code_page(cli, command):
    text = cli(command, "--help").out
    assert text.encode("cp1252", errors="replace").decode("cp1252") == text


def test_help_survives_a_pipe_that_lacks_its_signs():
    environment = {**os.environ, "PYTHONIOENCODING": "cp932"}
    done = subprocess.run([sys.executable, "-m", "relpredict", "life", "--help"], env=environment, capture_output=True)
    assert (done.returncode, b"--device-hours" in done.stdout) == (0, True)
