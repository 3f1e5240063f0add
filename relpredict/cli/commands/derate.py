from typing import Annotated

from relpredict.cli.options import BomArgument, Conditions, Modelling, ShowAll, keywords, option
from relpredict.cli.output import Output, deliver


def command(
    bom: BomArgument,
    conditions: Conditions,
    modelling: Modelling,
    output: Output,
    level: Annotated[str | None, option("--level", "LEVEL", "I (strictest), II (default) or III.")] = None,
    rules: Annotated[str | None, option("--rules", "FILE", "Your own derating rules, as YAML.")] = None,
    min_checked: Annotated[
        str | None, option("--min-checked", "SHARE", "Gate: exit 1 if fewer of the parts could be checked, as 80%.")
    ] = None,
    everything: ShowAll = False,
) -> int:
    """Check each part against derating limits. Exit 1 on a violation.

    \b
    Examples:
      relpredict derate bom.csv --temp 55 --level I
      relpredict derate bom.csv --netlist board.net --rail VIN=24 --temp 55 --min-checked 50%
      relpredict derate bom.csv --temp 70 --rules company.yaml -o derating.xlsx
    """
    from relpredict.analysis.derating.api import derate
    from relpredict.report.views.derate import derating_report

    result = derate(bom, level=level, rules=rules, min_checked=min_checked, **keywords(conditions, modelling))
    return deliver(derating_report(result), output, everything)
