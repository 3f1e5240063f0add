from typing import Annotated

import typer

from relpredict.cli.console import working
from relpredict.cli.options import Conditions, Modelling, ShowAll, keywords, option
from relpredict.cli.output import Output, deliver


def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A system file or a BOM; - is standard input.")],
    *,
    units: Annotated[str | None, option("--units", "N", "The number of systems or boards in service.")] = None,
    hours: Annotated[str | None, option("--hours", "HOURS", "Each unit's hours until resupply.")] = None,
    confidence: Annotated[
        str | None, option("--confidence", "LEVEL", "The chance that a stock is enough, as 0.95 or 95%.")
    ] = None,
    turnaround: Annotated[
        str | None, option("--turnaround", "HOURS", "Failed items are repaired, and back in stock after this time.")
    ] = None,
    conditions: Conditions,
    modelling: Modelling,
    output: Output,
    everything: ShowAll = False,
) -> int:
    """Work out the spares that a fleet needs of each replaceable item.

    The items of a BOM are its distinct parts, and the board as a whole is shown too. Those of a system file are its
    boards and other items, or the groups that have `replaceable: yes`. Blocks with one `part_number` share a stock.

    \b
    Examples:
      relpredict spares system.yaml --units 50 --hours 8760 --confidence 95%
      relpredict spares system.yaml --units 50 --hours 8760 --confidence 95% --turnaround 720
      relpredict spares bom.csv --env GM --units 2000 --hours 20000 --confidence 0.9 -o spares.xlsx

    Exit codes: 0 done, 2 bad usage or input, 3 a line of a BOM is unmodelled.
    """
    from relpredict.analysis.spares.api import spares
    from relpredict.report.views.spares import spares_report

    fleet = {"units": units, "hours": hours, "confidence": confidence, "turnaround": turnaround}
    with working(f"Working out the spares for {file}"):
        result = spares(file, **keywords(conditions, modelling, **fleet))
    return deliver(spares_report(result), output, everything)
