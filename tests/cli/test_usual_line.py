"""A line that is read without typer means what typer would make of it."""

from inspect import Parameter, Signature

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relpredict.cli.commands.predict import command
from relpredict.cli.groups import flat_parameters
from relpredict.cli.typer_line import run_with_typer
from relpredict.cli.usual_line import read_usual_line

PARAMETERS = flat_parameters(command)
OPTIONS = [name for each in PARAMETERS for name in getattr(each.annotation.__metadata__[0], "names", ())]
WORDS = ["GM", "-40", "", "-", "--", "a=b", "--help", "-h", "--env=GF", "--unknown", "~/*.csv"]


def read_by_typer(arguments):
    values = {}

    def record(**given):
        values.update(given)
        return 0

    record.__signature__ = Signature([each.replace(kind=Parameter.KEYWORD_ONLY) for each in PARAMETERS])
    assert run_with_typer("predict", record, arguments) == 0
    return values


@settings(max_examples=200)
@given(
    st.lists(st.tuples(st.sampled_from(OPTIONS), st.sampled_from(WORDS + OPTIONS)), max_size=4),
    st.integers(0, 8),
)
def test_whatever_is_read_is_read_as_by_typer(pairs, place):
    arguments = [word for pair in pairs for word in pair]
    arguments.insert(place, "b.csv")
    values = read_usual_line(PARAMETERS, arguments)
    assert values is None or values == read_by_typer(arguments)


def test_flags_values_and_repeats_are_usual():
    arguments = ["--temp", "-40", "b.csv", "--all", "--library", "a", "--env", "GB", "--library", "b", "--env", "GM"]
    values = read_usual_line(PARAMETERS, arguments)
    assert values == read_by_typer(arguments)
    found = {name: value for name, value in values.items() if value}
    assert found == {"bom": "b.csv", "temp": "-40", "everything": True, "library": ["a", "b"], "env": "GM"}


@pytest.mark.parametrize("line", ["", "--all", "a b", "a --env", "a --help", "a --evn GM", "a --env=GM", "-", "a -ob"])
def test_the_rest_is_left_to_typer(line):
    assert read_usual_line(PARAMETERS, line.split()) is None
