from typing import Annotated

from relpredict.cli.console import progress
from relpredict.cli.options import BomArgument, Modelling, Std, keywords, option
from relpredict.cli.output import Output, deliver


def command(
    bom: BomArgument,
    modelling: Modelling,
    output: Output,
    std: Std = None,
    env: Annotated[
        list[str] | None, option("--env", "ENVS", "217F environments: all, or a list such as GB,GM.")
    ] = None,
    temp: Annotated[list[str] | None, option("--temp", "RANGE", "Ambients in °C: FROM:TO:STEP, or a list.")] = None,
    temp_offset: Annotated[
        list[str] | None, option("--temp-offset", "RANGE", "°C added to every phase: FROM:TO:STEP, or a list.")
    ] = None,
    profile: Annotated[list[str] | None, option("--profile", "NAMES", "Profiles, with commas or repeated.")] = None,
    min_mtbf: Annotated[
        str | None, option("--min-mtbf", "HOURS", "Find the highest ambient that meets this; exit 1 if none does.")
    ] = None,
) -> int:
    """Tabulate the rate and MTBF over temperatures, environments or profiles.

    \b
    Examples:
      relpredict sweep bom.csv --env GM --temp 25:85:20 --min-mtbf 100000
      relpredict sweep bom.csv --env all --temp 25:85:10 -o datasheet.xlsx
      relpredict sweep bom.csv --std fides --profile passenger-car --temp-offset 0:30:10
    """
    from relpredict.analysis.sweep import sweep
    from relpredict.report.views.sweep import sweep_report

    options = keywords(modelling, std=std, env=env, temp=temp, temp_offset=temp_offset, profile=profile)
    result = sweep(bom, min_mtbf=min_mtbf, progress=lambda runs: progress(runs, "Sweeping", len(runs)), **options)
    return deliver(sweep_report(result), output)
