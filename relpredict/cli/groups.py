"""Lets a command take a dataclass of options as one parameter, so that an option is declared once."""

import dataclasses
import inspect
from collections.abc import Callable
from typing import Any

Command = Callable[..., int]


def flat_parameters(command: Command) -> list[inspect.Parameter]:
    """A parameter for each of the command's options, those of its groups among them."""
    parameters: list[inspect.Parameter] = []
    for parameter in inspect.signature(command).parameters.values():
        if dataclasses.is_dataclass(parameter.annotation):
            parameters += flat_parameters(parameter.annotation)  # type: ignore[arg-type]
        else:
            parameters.append(parameter)
    return parameters


def call_with_groups(command: Command, values: dict[str, Any]) -> int:
    """Run the command with a value for each of its flat parameters."""
    arguments = {}
    for name, parameter in inspect.signature(command).parameters.items():
        group = parameter.annotation
        if isinstance(group, type) and dataclasses.is_dataclass(group):
            arguments[name] = group(**{field.name: values[field.name] for field in dataclasses.fields(group)})
        else:
            arguments[name] = values[name]
    return command(**arguments)
