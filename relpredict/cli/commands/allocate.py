from typing import Annotated

import typer

from relpredict.cli.console import working
from relpredict.cli.options import Conditions, Hours, Modelling, ShowAll, keywords, option
from relpredict.cli.output import Output, deliver


def command(
    file: Annotated[str, typer.Argument(metavar="SYSTEM", help="The system file, in YAML; - is standard input.")],
    *,
    by: Annotated[str | None, option("--by", "METHOD", "equal, arinc, agree or feasibility.")] = None,
    min_mtbf: Annotated[
        str | None, option("--min-mtbf", "HOURS", "The target, for all failures. Gate: exit 1 if the MTBF is lower.")
    ] = None,
    min_reliability: Annotated[
        str | None,
        option("--min-reliability", "R", "The target, for the mission. Gate: exit 1 if the reliability is lower."),
    ] = None,
    hours: Hours = None,
    conditions: Conditions,
    modelling: Modelling,
    output: Output,
    everything: ShowAll = False,
) -> int:
    """Share a reliability target among a system's blocks, and set each allowance beside its prediction.

    \b
    A block's share follows:
      equal        nothing
      arinc        its predicted rate
      agree        `modules` (or a BOM's parts), `importance` and `operating_hours`
      feasibility  `ratings: [5, 6, 10, 2]`: intricacy, state of the art, operating time, environment

    \b
    Examples:
      relpredict allocate system.yaml --by arinc --min-mtbf 50000
      relpredict allocate system.yaml --by agree --min-reliability 0.99 --hours 500 -o allocation.xlsx

    Exit codes: 0 done, 1 the system misses the target, 2 bad usage or input, 3 a line of a BOM is unmodelled.
    """
    from relpredict.analysis.allocate.api import allocate
    from relpredict.report.views.allocate import allocation_report

    target = {"by": by, "min_mtbf": min_mtbf, "min_reliability": min_reliability, "hours": hours}
    with working(f"Allocating {file}"):
        result = allocate(file, **keywords(conditions, modelling, **target))
    return deliver(allocation_report(result), output, everything)
