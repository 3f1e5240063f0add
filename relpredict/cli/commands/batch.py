import gc
from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from relpredict.cli import console
from relpredict.cli.options import BoardGates, Conditions, Hours, Modelling, keywords, option
from relpredict.cli.output import Exit, Output, deliver
from relpredict.core.errors import BadValue, Fault, InputError
from relpredict.core.files import Source, write_file
from relpredict.core.text import choose
from relpredict.report.report import ENDINGS
from relpredict.report.targets import check_report_target

if TYPE_CHECKING:
    from relpredict.prediction.result import Prediction

_ENDING_OF = {format: ending for ending, format in reversed(ENDINGS.items())}


def command(
    boms: Annotated[list[str], typer.Argument(metavar="BOM...", help="The bills of materials.")],
    conditions: Conditions,
    modelling: Modelling,
    gates: BoardGates,
    output: Output,
    hours: Hours = None,
    reports: Annotated[
        Path | None, option("--reports", "DIR", "Write a report on each board into this folder.")
    ] = None,
    report_format: Annotated[
        list[str] | None, option("--report-format", "FORMAT", "Their format. Default: xlsx. May repeat.")
    ] = None,
) -> int:
    """Rate many boards: a row for each, and on request a report each.

    One bad file does not stop the others. The exit code is the gravest of any board: 2, then 1, then 3.

    \b
    Examples:
      relpredict batch boards/*.xlsx --env GM -o summary.csv
      relpredict batch boards/*.csv --min-mtbf 50000 --reports out --report-format html
    """
    from relpredict.analysis.batch import batch, expand_patterns
    from relpredict.report.views.batch import batch_report

    # Over many boards, the cycles that report writers leave would add up.
    gc.enable()
    files = expand_patterns(boms)
    if report_format and not reports:
        raise InputError(Fault("there is no folder for the reports", "Add --reports DIR.", column="--report-format"))
    writer = _ReportWriter(reports, report_format or ["xlsx"], files, output.excel) if reports else None
    options = keywords(conditions, modelling, gates, hours=hours)
    result = batch(console.progress(files, "Rating boards", len(files)), each=writer, **options)
    code = deliver(batch_report(result), output)
    console.show_faults([fault for board in result.boards for fault in board.faults])
    return Exit.BAD_INPUT if any(board.faults for board in result.boards) else code


def _warn(path: Path, warning: str) -> None:
    console.tell("warning", f"{path}: {warning}", "warning")


class _ReportWriter:
    """Writes `NAME.report.ENDING` for each board, with a number where two BOMs share a name."""

    def __init__(self, folder: Path, formats: list[str], boms: list[str], excel: bool) -> None:
        self.folder, self.excel = folder, excel
        self.inputs = [Source("bom", name, "", Path(name)) for name in boms]
        self.seen: Counter[str] = Counter()
        try:
            self.formats = [choose(format, _ENDING_OF, "format") for format in formats]
            folder.mkdir(parents=True, exist_ok=True)
        except BadValue as error:
            raise InputError(error.at(column="--report-format")) from None
        except OSError as error:
            cause = f"the folder cannot be made ({error.strerror})"
            raise InputError(Fault(cause, "Name a folder that you may write to.", str(folder))) from None

    def __call__(self, name: str, prediction: "Prediction") -> None:
        from relpredict.report.views.prediction import prediction_report

        stem = Path(name).stem
        self.seen[stem.casefold()] += 1
        count = self.seen[stem.casefold()]
        number = f"-{count}" if count > 1 else ""
        for format in self.formats:
            path = self.folder / f"{stem}.report{number}{_ENDING_OF[format]}"
            check_report_target(path, [*self.inputs, *prediction.sources])
            report = replace(prediction_report(prediction), warn=partial(_warn, path))
            write_file(path, report.render(format, excel=self.excel))
