import sys
from pathlib import Path
from typing import Annotated

import typer

from relpredict.cli import console
from relpredict.cli.options import BomArgument, Conditions, Modelling, keywords, option
from relpredict.cli.output import Excel, Exit
from relpredict.core.errors import BadValue, Fault, InputError
from relpredict.core.files import STANDARD_INPUT
from relpredict.core.text import choose, plural
from relpredict.report.report import format_of


def command(
    bom: BomArgument,
    conditions: Conditions,
    modelling: Modelling,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The library to write: .csv, .xlsx or .yaml.")
    ] = None,
    format: Annotated[str | None, option("--format", "FORMAT", "csv (default), xlsx, yaml or json.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file even if it has been edited.")] = False,
    excel: Excel = False,
) -> int:
    """Write a part library to correct, filled in with what was recognised.

    The parts that matter most and are least certain come first. Only the cells that you change become facts.
    With --std iec61709 it has a row for each kind of part, with the reference rates to fill in.

    \b
    Examples:
      relpredict template bom.csv -o parts.csv
      relpredict bom.csv --library parts.csv
      relpredict template new-bom.csv --library parts.csv -o parts-2.xlsx
      relpredict template bom.csv --std iec61709 -o rates.csv
    """
    from relpredict.analysis.template import template
    from relpredict.report.template_file import ENDINGS, render_template, save_template

    path = None if output is None or str(output) == STANDARD_INPUT else output
    format = _format(path, format, ENDINGS)
    result = template(bom, **keywords(conditions, modelling))
    if path is None:
        console.write_out(render_template(result, format, excel))
    else:
        save_template(result, path, format, force, excel)
    for warning in result.prediction.board.warnings:
        console.tell("warning", warning, "warning")
    if path and result.by_kind:
        rows = f"{plural(len(result.rows), 'row')}, {result.to_fill:,} to fill in"
        console.tell("wrote", f"{path}: {rows}. Use it with --library {path}")
    elif path:
        console.tell("wrote", f"{path}: {plural(len(result.rows), 'part')}. Edit it, then add --library {path}")
    return Exit.DONE


def _format(path: Path | None, asked: str | None, endings: dict[str, str]) -> str:
    try:
        format = asked and choose(asked, dict.fromkeys(endings.values()), "format")
    except BadValue as error:
        raise InputError(error.at(column="--format")) from None
    if path is None:
        if format == "xlsx" and sys.stdout.isatty():
            raise InputError(Fault("a workbook cannot be shown in a terminal", "Use -o parts.xlsx.", column="--format"))
        return format or "csv"
    by_ending = format_of(path, format, endings)
    if format not in (None, by_ending):
        raise InputError(Fault(f"the file's ending says {by_ending}, not {format}", "Leave out --format.", str(path)))
    return by_ending
