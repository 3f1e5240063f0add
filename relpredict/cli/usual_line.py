"""The usual command line, read without typer, whose import would be a sixth of a board's run.

Whatever is at all unusual is left to typer: help, every mistake, and any command that declares an option to typer
itself. tests/cli/test_usual_line.py checks that the two agree.
"""

from inspect import Parameter
from typing import Any, get_args

from relpredict.cli.options import CliArgument, CliOption


def read_usual_line(parameters: list[Parameter], arguments: list[str]) -> dict[str, Any] | None:
    """Each parameter's value, if the line holds only the command's arguments, its flags and `--option value`."""
    values = {parameter.name: parameter.default for parameter in parameters}
    options: dict[str, tuple[str, object]] = {}
    awaited = []
    for parameter in parameters:
        kind, declared = get_args(parameter.annotation)
        if isinstance(declared, CliOption):
            options |= dict.fromkeys(declared.names, (parameter.name, kind))
        elif isinstance(declared, CliArgument):
            awaited.append(parameter.name)
        else:
            return None
    words = iter(arguments)
    for word in words:
        if awaited and not word.startswith("-"):
            values[awaited.pop(0)] = word
            continue
        name, kind = options.get(word, ("", None))
        if kind is bool:
            values[name] = True
        elif (value := next(words, None)) is None:
            return None
        elif kind == str | None:
            values[name] = value
        elif kind == list[str] | None:
            values[name] = [*(values[name] or ()), value]
        else:
            return None
    return None if awaited or Parameter.empty in values.values() else values
