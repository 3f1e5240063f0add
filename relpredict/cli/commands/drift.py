from dataclasses import asdict
from typing import Annotated

import typer

from relpredict.cli.commands.life import Stresses
from relpredict.cli.options import Bounds, Hours, MinB10, MinReliability, Sheet, option
from relpredict.cli.output import Output, deliver


def command(
    file: Annotated[
        str, typer.Argument(metavar="DATA", help="The readings, as CSV or a workbook; - is standard input.")
    ],
    hours: Hours = None,
    tolerance: Annotated[
        str | None, option("--tolerance", "LIMIT", "Either way from zero: in the data's own unit, or as 5%.")
    ] = None,
    lower: Annotated[str | None, option("--lower", "LIMIT", "A lower limit of its own, with its sign.")] = None,
    upper: Annotated[str | None, option("--upper", "LIMIT", "An upper limit of its own, with its sign.")] = None,
    confidence: Annotated[
        str | None, option("--confidence", "LEVEL", "One-sided, as 0.9 or 90%. Default: 0.9.")
    ] = None,
    sudden_fit: Annotated[str | None, option("--sudden-fit", "FIT", "One part's rate of sudden failures.")] = None,
    min_reliability: MinReliability = None,
    sheet: Sheet = None,
    path: Annotated[
        str | None, option("--path", "FORM", "Fit a path to each part: linear, power, exponential or auto.")
    ] = None,
    distribution: Annotated[
        str | None, option("--distribution", "NAME", "Of the crossings: lognormal (default), weibull, exponential.")
    ] = None,
    bounds: Bounds = None,
    min_b10: MinB10 = None,
    *,
    stresses: Stresses,
    output: Output,
) -> int:
    """Tell from a short drift test whether parts stay within their limits.

    The method is Ishkov and Zuev's, for drift that levels off. With --path, each part gets a path, and a life is fitted
    to the times at which they cross a limit. That method also takes a column of temperatures and the options of life.

    The data has a row per part and a column per test time (part, 1000 h, 2000 h), or a row per reading (part, hours,
    value). It holds deviations, or raw readings with those of time 0. The required probability is 0.975 unless
    --min-reliability gives another.

    \b
    Examples:
      relpredict drift data.csv --hours 40000 --tolerance 0.25 --confidence 0.9 --sudden-fit 1
      relpredict drift readings.csv --hours 87600 --lower -1% --upper 2% -o drift.html
      relpredict drift ovens.csv --path auto --upper 30% --use-temp 25 --hours 87600

    Exit codes: 0 the parts comply, 1 they do not, 2 bad input or the method does not apply.
    """
    from relpredict.lifedata.drift.api import drift
    from relpredict.report.views.drift import drift_report

    result = drift(
        file,
        hours=hours,
        tolerance=tolerance,
        lower=lower,
        upper=upper,
        confidence=confidence,
        sudden_fit=sudden_fit,
        min_reliability=min_reliability,
        sheet=sheet,
        path=path,
        distribution=distribution,
        bounds=bounds,
        min_b10=min_b10,
        **asdict(stresses),
    )
    return deliver(drift_report(result), output)
