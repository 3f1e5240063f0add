from typing import Annotated

import typer

from relpredict.cli.console import working
from relpredict.cli.options import Conditions, Hours, MinReliability, Modelling, ShowAll, keywords, option
from relpredict.cli.output import Output, deliver


def command(
    file: Annotated[
        str,
        typer.Argument(metavar="SYSTEM", help="A system file in YAML, or an Open-PSA fault tree; - is standard input."),
    ],
    *,
    hours: Hours = None,
    min_reliability: MinReliability = None,
    min_mtbf: Annotated[
        str | None,
        option(
            "--min-mtbf", "HOURS", "Gate: exit 1 if the MTBF is lower. It counts every failure, despite redundancy."
        ),
    ] = None,
    top: Annotated[str | None, option("--top", "GATE", "The top event, where an Open-PSA file has several.")] = None,
    conditions: Conditions,
    modelling: Modelling,
    output: Output,
    everything: ShowAll = False,
) -> int:
    """Evaluate a product of many boards: a block diagram, a network or a fault tree.

    \b
    A system file:
      hours: 5000
      env: GF
      items:
        supply: {fit: 3000}
      system:
        series:
          - parallel: [{series: [{use: supply}, {fit: 500}], count: 2}]
          - {name: controller, bom: controller.xlsx, std: mil217, env: GM}
          - {name: radio, system: radio.yaml}
          - {name: sensor, mtbf: 25000, count: 3, need: 2}
          - standby: [{name: fan, weibull: {beta: 2, eta: 40000}, count: 2}]
          - {name: igniter, probability: 0.9983}

    The options of a BOM may be keys of its block, of a group or of the file, and the nearest wins. Given here, they
    replace those at the top of the file.

    \b
    Examples:
      relpredict system system.yaml
      relpredict system system.yaml --hours 10000 --min-reliability 0.99 -o system.html
      relpredict system tree.xml --hours 720

    Exit codes: 0 done, 1 a gate failed, 2 bad usage or input, 3 a line of a BOM is unmodelled.
    """
    from relpredict.analysis.system.api import system
    from relpredict.report.views.system import system_report

    own = {"hours": hours, "min_reliability": min_reliability, "min_mtbf": min_mtbf, "top": top}
    with working(f"Evaluating {file}"):
        result = system(file, **keywords(conditions, modelling, **own))
    return deliver(system_report(result), output, everything)
