from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from relpredict.cli import console
from relpredict.cli.options import BoardGates, BomArgument, Conditions, Modelling, ShowAll, keywords, option
from relpredict.cli.output import Output, deliver
from relpredict.core.errors import Fault, InputError
from relpredict.core.text import plural


@dataclass
class Judging:
    effects: Annotated[
        str | None, option("--effects", "FILE", "Your judgements, as CSV, XLSX or YAML. Default: the profile's.")
    ] = None
    hours: Annotated[
        str | None, option("--hours", "HOURS", "The mission's length. Default: the profile's, or else 8,760.")
    ] = None
    by_phase: Annotated[
        bool, typer.Option("--by-phase", help="A row for each of the profile's phases, even if no entry names one.")
    ] = False
    lifetime: Annotated[
        str | None, option("--lifetime", "HOURS", "The operating life in the PMHF. Default: the mission's length.")
    ] = None


@dataclass
class FmecaGates:
    max_unjudged: Annotated[
        str | None, option("--max-unjudged", "SHARE", "Gate: exit 1 if more of the rate is unjudged, as 5%.")
    ] = None
    min_sff: Annotated[str | None, option("--min-sff", "SHARE", "Gate on the safe failure fraction, as 90%.")] = None
    min_dc: Annotated[str | None, option("--min-dc", "SHARE", "Gate on the diagnostic coverage.")] = None
    min_spfm: Annotated[str | None, option("--min-spfm", "SHARE", "Gate on the single-point fault metric.")] = None
    min_lfm: Annotated[str | None, option("--min-lfm", "SHARE", "Gate on the latent fault metric.")] = None
    max_pmhf: Annotated[str | None, option("--max-pmhf", "FIT", "Gate on the estimate of the PMHF.")] = None


def command(
    bom: BomArgument,
    judging: Judging,
    conditions: Conditions,
    modelling: Modelling,
    own_gates: FmecaGates,
    gates: BoardGates,
    output: Output,
    write_effects: Annotated[
        Path | None,
        option("--write-effects", "FILE", "Write an effects file to fill in, or refresh the one in --effects."),
    ] = None,
    everything: ShowAll = False,
) -> int:
    """Split each part's rate into failure modes, and rank them by your judgements of their effects.

    A mode that nobody has judged counts as the worst case in every gate and metric.

    \b
    Examples:
      relpredict fmeca bom.csv --write-effects effects.csv
      relpredict fmeca new-bom.csv --effects effects.csv --write-effects effects.csv
      relpredict fmeca bom.csv --effects effects.csv --hours 500 -o fmeca.xlsx
      relpredict fmeca bom.csv --effects effects.csv --max-unjudged 0 --min-spfm 90%

    Exit codes: 0 done, 1 a gate failed, 2 bad usage or input, 3 a line is unmodelled.
    """
    from relpredict.analysis.fmeca.api import fmeca
    from relpredict.report.views.fmeca import fmeca_report

    result = fmeca(bom, **keywords(judging, conditions, modelling, own_gates, gates))
    if write_effects is None:
        return deliver(fmeca_report(result), output, everything)
    from relpredict.report.effects_file import save_effects

    if any(target.path and target.path.resolve() == write_effects.resolve() for target in output.targets()):
        raise InputError(Fault("the report would replace the effects file", "Choose another name.", str(write_effects)))
    refresh = save_effects(result, write_effects)
    code = deliver(fmeca_report(result), output, everything)
    added = f"{plural(len(refresh.added), 'row')} to fill in" + (", at its end" if result.effects.source else "")
    console.tell("wrote", f"{write_effects}: {added if refresh.added else 'no new rows'}")
    return code
