from dataclasses import dataclass
from typing import Annotated

import typer

from relpredict.cli.console import working
from relpredict.cli.options import Conditions, MinReliability, Modelling, ShowAll, keywords
from relpredict.cli.output import Output, deliver


@dataclass
class Reuse:
    missions: Annotated[
        str | None, typer.Option("--missions", metavar="N", help="Fly the board N times, under three scenarios.")
    ] = None
    margin: Annotated[
        str | None, typer.Option("--margin", metavar="FACTOR", help="Scenario 3's, per mission: 1.10 (default) or 10%.")
    ] = None
    min_reliability: MinReliability = None
    scenario: Annotated[
        str | None,
        typer.Option("--scenario", metavar="N", help="What the gate judges: 1 constant, 2 wear, 3 margin (default)."),
    ] = None
    cumulative: Annotated[
        bool, typer.Option("--cumulative", help="The gate judges all the missions together, not each one.")
    ] = False


def command(
    conditions: Conditions,
    reuse: Reuse,
    modelling: Modelling,
    output: Output,
    bom: Annotated[
        str | None, typer.Argument(metavar="BOM", help="The bill of materials, unless the profile gives the rates.")
    ] = None,
    everything: ShowAll = False,
) -> int:
    """Rate a mission phase by phase, and the board's reuse over several.

    \b
    Examples:
      relpredict mission bom.csv --profile sounding-rocket
      relpredict mission bom.csv --profile sounding-rocket --missions 5 --min-reliability 0.99
      relpredict mission --profile phase-rates.yaml --missions 10 --margin 5% -o reuse.html

    Exit codes: 0 done, 1 a gate failed, 2 bad usage or input, 3 a line is unmodelled.
    """
    from relpredict.analysis.mission.api import mission
    from relpredict.report.views.mission import mission_report

    with working("Rating the mission"):
        result = mission(bom, **keywords(conditions, reuse, modelling))
    return deliver(mission_report(result), output, everything)
