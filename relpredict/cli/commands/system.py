from typing import Annotated

import typer

from relpredict.cli.console import working
from relpredict.cli.options import AllowIncomplete, Hours, MinReliability, ShowAll, option
from relpredict.cli.output import Output, deliver


def command(
    file: Annotated[
        str,
        typer.Argument(metavar="SYSTEM", help="A system file in YAML, or an Open-PSA fault tree; - is standard input."),
    ],
    output: Output,
    hours: Hours = None,
    min_reliability: MinReliability = None,
    allow_incomplete: AllowIncomplete = False,
    top: Annotated[str | None, option("--top", "GATE", "The top event, where an Open-PSA file has several.")] = None,
    everything: ShowAll = False,
) -> int:
    """Evaluate a product of many boards: a block diagram, a network or a fault tree.

    \b
    A system file:
      hours: 5000
      items:
        supply: {fit: 3000}
      system:
        series:
          - parallel: [{series: [{use: supply}, {fit: 500}], count: 2}]
          - {name: controller, bom: controller.xlsx, std: mil217, env: GM}
          - {name: sensor, mtbf: 25000, count: 3, need: 2}
          - standby: [{name: fan, weibull: {beta: 2, eta: 40000}, count: 2}]
          - {name: igniter, probability: 0.9983}

    \b
    Examples:
      relpredict system system.yaml
      relpredict system system.yaml --hours 10000 --min-reliability 0.99 -o system.html
      relpredict system tree.xml --hours 720

    Exit codes: 0 done, 1 a gate failed, 2 bad usage or input, 3 a line of a BOM is unmodelled.
    """
    from relpredict.analysis.system.api import system
    from relpredict.report.views.system import system_report

    with working(f"Evaluating {file}"):
        result = system(file, hours=hours, min_reliability=min_reliability, allow_incomplete=allow_incomplete, top=top)
    return deliver(system_report(result), output, everything)
