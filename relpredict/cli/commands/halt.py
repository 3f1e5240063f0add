from dataclasses import asdict, dataclass
from typing import Annotated

import typer

from relpredict.cli.options import Sheet, option
from relpredict.cli.output import Output, deliver


@dataclass
class Product:
    spec_low: Annotated[str | None, option("--spec-low", "°C", "The lowest specified temperature.")] = None
    spec_high: Annotated[str | None, option("--spec-high", "°C", "The highest specified temperature.")] = None
    spec_grms: Annotated[str | None, option("--spec-grms", "GRMS", "The specified vibration.")] = None
    operating_low: Annotated[str | None, option("--operating-low", "°C", "The lower operating limit, if known.")] = None
    operating_high: Annotated[str | None, option("--operating-high", "°C", "The upper one, if known.")] = None


@dataclass
class Chamber:
    chamber_low: Annotated[str | None, option("--chamber-low", "°C", "The coldest step. Default: -100.")] = None
    chamber_high: Annotated[str | None, option("--chamber-high", "°C", "The hottest step. Default: 200.")] = None
    chamber_grms: Annotated[str | None, option("--chamber-grms", "GRMS", "The highest vibration. Default: 60.")] = None
    dwell: Annotated[str | None, option("--dwell", "MINUTES", "The time at each temperature. Default: 15.")] = None
    ramp_rate: Annotated[str | None, option("--ramp-rate", "°C/MIN", "The ramps' speed. Default: 60.")] = None
    ramp_cycles: Annotated[str | None, option("--ramp-cycles", "N", "The cycles of stage 2. Default: 5.")] = None


@dataclass
class MarginGates:
    min_margin: Annotated[
        str | None, option("--min-margin", "°C", "Gate: exit 1 unless this margin is shown, both cold and hot.")
    ] = None
    min_margin_grms: Annotated[str | None, option("--min-margin-grms", "GRMS", "Gate: the same for vibration.")] = None


def command(
    file: Annotated[
        str | None, typer.Argument(metavar="LOG", help="The log of steps, as CSV or a workbook; - is standard input.")
    ] = None,
    *,
    product: Product,
    chamber: Chamber,
    gates: MarginGates,
    sheet: Sheet = None,
    output: Output,
) -> int:
    """Plan a highly accelerated life test, or find the limits and margins in its log.

    A log has the columns temp, grms and result (pass, soft or hard). The plan as CSV, with its results filled in, is
    such a log. HALT finds margins, and gives no MTBF.

    \b
    Examples:
      relpredict halt --spec-low -40 --spec-high 85 -o plan.csv -o plan.html
      relpredict halt --operating-low -60 --operating-high 110
      relpredict halt log.csv --spec-low -40 --spec-high 85 --spec-grms 7.7
      relpredict halt log.csv --spec-low -40 --spec-high 85 --min-margin 15

    Exit codes: 0 done, 1 a gate failed, 2 bad usage or input.
    """
    from relpredict.lifedata.halt.api import halt
    from relpredict.report.views.halt import halt_report

    result = halt(file, sheet=sheet, **asdict(product), **asdict(chamber), **asdict(gates))
    return deliver(halt_report(result), output)
