from typing import Annotated

from relpredict.cli.options import BomArgument, Env, Modelling, ProfileName, ShowAll, Temp, TempOffset, keywords, option
from relpredict.cli.output import Output, deliver


def command(
    bom: BomArgument,
    modelling: Modelling,
    output: Output,
    profile: ProfileName = None,
    std: Annotated[
        list[str] | None, option("--std", "NAMES", "The standards, with commas or repeated. Default: all three.")
    ] = None,
    env: Env = None,
    temp: Temp = None,
    temp_offset: TempOffset = None,
    everything: ShowAll = False,
) -> int:
    """Put standards side by side for one BOM, on calendar hours.

    --env, --method and --defaults apply to MIL-HDBK-217F alone, and --temp also to IEC 61709.

    \b
    Examples:
      relpredict compare bom.csv --profile medium-haul-aircraft
      relpredict compare bom.csv --profile passenger-car --std mil217,fides2022 -o both.html
    """
    from relpredict.analysis.compare import compare
    from relpredict.report.views.compare import comparison_report

    options = keywords(modelling, profile=profile, env=env, temp=temp, temp_offset=temp_offset)
    comparison = compare(bom, std or (), **options)
    return deliver(comparison_report(comparison), output, everything)
