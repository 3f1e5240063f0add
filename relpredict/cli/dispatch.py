"""A command line to its exit code. Only the command that runs is imported."""

import os
from importlib import import_module

from relpredict.cli.console import show_faults, tell, write_out
from relpredict.cli.groups import call_with_groups, flat_parameters
from relpredict.cli.help import LISTINGS, show_overview
from relpredict.cli.output import Exit
from relpredict.cli.usual_line import read_usual_line
from relpredict.core.errors import Fault, InputError, nearest, quote
from relpredict.core.tables import pack_version
from relpredict.core.version import VERSION

COMMANDS = tuple(LISTINGS)
INTERRUPTED = 130
_PACKAGE = os.path.dirname(os.path.dirname(__file__))


def dispatch(arguments: list[str]) -> int:
    """Run the command, and tell of whatever stops it."""
    try:
        return _choose_command(arguments)
    except InputError as error:
        show_faults(error.faults)
        return Exit.BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except MemoryError:
        message = "there is no memory left. Close other programs, or split the input."
    except Exception as error:
        message = _own_fault(error)
    # Out here, the memory that the failed work held has been freed.
    tell("error", message, "bad")
    return Exit.OWN_FAULT


def _own_fault(error: Exception) -> str:
    from traceback import extract_tb

    frames = extract_tb(error.__traceback__)
    last = next(frame for frame in reversed(frames) if frame.filename.startswith(_PACKAGE))
    place = f"{os.path.relpath(last.filename, _PACKAGE)}, line {last.lineno}"
    return (
        f"relpredict {VERSION} failed by a fault of its own ({type(error).__name__}: {quote(error, 200)} at {place}). "
        "There is no result. Please report this, with the command and its files."
    )


def _choose_command(arguments: list[str]) -> int:
    first = arguments[0] if arguments else "--help"
    if first in ("--version", "-V"):
        write_out(f"relpredict {VERSION} (tables {pack_version()})\n".encode())
        return 0
    if first in ("--help", "-h", "help"):
        show_overview()
        # A script whose BOM variable is empty must not pass.
        return Exit.DONE if arguments else Exit.BAD_INPUT
    if first in COMMANDS:
        return _invoke(first, arguments[1:])
    if first.isalpha() and not os.path.exists(first) and (match := nearest(first, COMMANDS)):
        raise InputError(Fault("this is neither a command nor a file", f"Did you mean {match}?", first))
    if len(arguments) > 1 and all(map(os.path.isfile, arguments[:2])):
        remedy = "Use `relpredict batch` to rate several, or `relpredict diff` to compare two."
        raise InputError(Fault("a prediction takes one BOM", remedy, arguments[1]))
    return _invoke("predict", arguments)


def _invoke(name: str, arguments: list[str]) -> int:
    command = import_module(f"relpredict.cli.commands.{name}").command
    if values := read_usual_line(flat_parameters(command), arguments):
        return call_with_groups(command, values)
    from relpredict.cli.typer_line import run_with_typer

    return run_with_typer(name, command, arguments)
