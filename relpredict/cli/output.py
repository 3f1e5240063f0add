"""The output options, and the delivery of a report with its exit code."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntEnum
from pathlib import Path
from typing import Annotated, NamedTuple

from relpredict.cli import console
from relpredict.cli.options import CliOption, flag, option
from relpredict.core.errors import BadValue, Fault, InputError
from relpredict.core.files import write_file
from relpredict.core.text import choose
from relpredict.report.report import BESIDE_FILES, FORMATS, Report, format_of

_NOT_TEXT = {"xlsx": "a workbook", "pdf": "a PDF file"}


class Exit(IntEnum):
    DONE = 0
    GATE_FAILED = 1
    BAD_INPUT = 2
    INCOMPLETE = 3
    OWN_FAULT = 4


Excel = Annotated[bool, flag("--excel", "Start CSV with the UTF-8 byte-order mark, so that Excel shows it correctly.")]


class OutputTarget(NamedTuple):
    """`path` is None for standard output."""

    path: Path | None
    format: str


@dataclass(eq=False, repr=False)
class Output:
    format: Annotated[
        str | None,
        option("--format", "FORMAT", f"{', '.join(FORMATS)}. Default: table."),
    ] = None
    output: Annotated[
        list[str] | None,
        CliOption(("--output", "-o"), "FILE", "Write a report, in the format of its ending. May repeat."),
    ] = None
    excel: Excel = False

    def __post_init__(self) -> None:
        # A wrong format or file name is refused before any work is done.
        self.targets()

    def targets(self) -> list[OutputTarget]:
        """Each file takes the format of its ending, or `--format` if the ending names none.

        Standard output gets `--format`, unless a file already has that format.
        """
        try:
            asked = self.format and choose(self.format, FORMATS, "format")
        except BadValue as error:
            raise InputError(error.at(column="--format")) from None
        targets = []
        for path in dict.fromkeys(map(Path, self.output or ())):
            if str(path) == "-":
                targets.append(OutputTarget(None, asked or "table"))
            else:
                targets.append(OutputTarget(path, format_of(path, asked)))
        if not any(target.path is None or target.format == asked for target in targets):
            unasked = BESIDE_FILES if targets else "table"
            targets.append(OutputTarget(None, asked or unasked))
        for format, what in _NOT_TEXT.items():
            if OutputTarget(None, format) in targets and sys.stdout.isatty():
                cause = f"{what} cannot be shown in a terminal"
                raise InputError(Fault(cause, f"Use -o report.{format}.", column="--format"))
        return targets


def _render(report: Report, target: OutputTarget, everything: bool, excel: bool) -> Iterable[bytes]:
    if target.path:
        return report.pieces(target.format, everything, excel=excel)
    return report.pieces(target.format, everything, console.width(), console.has_colour(sys.stdout), excel=excel)


def deliver(report: Report, output: Output, everything: bool = False) -> int:
    """Write the report wherever it is wanted, tell of warnings and failed gates, and return the exit code."""
    _leave_to_the_collector(report)
    targets = output.targets()
    files = [target.path for target in targets if target.path]
    for path in files:
        from relpredict.report.targets import check_report_target

        check_report_target(path, report.sources)
    warnings = list(report.warnings)
    report = replace(report, warn=warnings.append)
    # Every format that can be refused is rendered first, so that a refusal leaves no file behind.
    with console.working("Writing the report"):
        rendered = {target: _render(report, target, everything, output.excel) for target in targets}
        for target, pieces in rendered.items():
            if target.path:
                write_file(target.path, pieces)
    for target, pieces in rendered.items():
        if not target.path:
            console.write_out(pieces)
    for warning in warnings:
        console.tell("warning", warning, "warning")
    for path in files:
        console.tell("wrote", str(path))
    failed = [check for check in report.checks if not check.passed]
    for check in failed[: console.MOST_FAULTS]:
        console.tell("failed", check.message, "bad")
    if failed:
        return Exit.GATE_FAILED
    return Exit.INCOMPLETE if report.incomplete else Exit.DONE


def _leave_to_the_collector(report: Report) -> None:
    """Freeing a long result object by object is slow, and of no use just before the program ends.

    Only the garbage collector frees what a cycle holds, and `main` turns it off.
    """
    cycle: list[object] = [report]
    cycle.append(cycle)
