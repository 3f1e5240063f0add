from typing import Annotated

import typer

from relpredict.cli.options import Modelling, ProfileName, ShowAll, keywords
from relpredict.cli.output import Output, deliver


def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A netlist or design file, or a BOM with --netlist.")],
    modelling: Modelling,
    output: Output,
    profile: ProfileName = None,
    everything: ShowAll = False,
) -> int:
    """Show a netlist's rails, and which nets to state.

    \b
    Examples:
      relpredict nets board.net
      relpredict nets bom.csv --netlist board.net --rail VIN=24
    """
    from relpredict.analysis.nets import nets
    from relpredict.report.views.nets import nets_report

    return deliver(nets_report(nets(file, **keywords(modelling, profile=profile))), output, everything)
