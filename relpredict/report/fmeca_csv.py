"""An FMECA as CSV: a row for each mode, under the names of the JSON result."""

from relpredict.analysis.fmeca.json_result import mode_dict
from relpredict.analysis.fmeca.result import Fmeca
from relpredict.analysis.fmeca.safety import SafetyRates, safety_rates
from relpredict.report.csvfile import write_records
from relpredict.report.document import Cell
from relpredict.report.fmeca_wording import UNJUDGED

_COLUMNS = (
    "id item row refs qty part type assembly status function mode cause phase local_effect proposed_local_effect "
    "next_effect end_effect detection provisions severity single_point level beta alpha alpha_origin alpha_source "
    "alpha_evidence part_fit fit hours hours_basis cm cr remarks entries safety coverage latent_coverage"
)
_SAFETY_COLUMNS = [f"{name}_fit" for name in SafetyRates._fields]


def render(result: Fmeca) -> bytes:
    """The figures of an unmodelled line are empty, not 0."""
    records = []
    for item in result.items:
        line, crs = item.line, {phase: item.cr_in(phase) for phase in result.phases}
        for mode in item.modes:
            record: dict[str, Cell] = mode_dict(mode) | {
                "row": line.row,
                "refs": " ".join(item.refs),
                "part": line.text,
                "assembly": line.assembly,
                "function": item.function,
                "severity": mode.severity or UNJUDGED,
                "single_point": ("yes" if mode.is_single_point else "no") if mode.severity else None,
                "hours_basis": result.prediction.hours_basis,
                "cr": crs[mode.phase][mode.severity],
                "entries": "; ".join(mode.judgement.places),
            }
            if not item.is_rated:
                record |= dict.fromkeys(("part_fit", "fit", "cm", "cr"))
            elif result.safety:
                record |= zip(_SAFETY_COLUMNS, safety_rates(mode), strict=True)
            records.append(record)
    return write_records(records, [*_COLUMNS.split(), *_SAFETY_COLUMNS])
