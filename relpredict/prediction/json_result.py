"""A prediction as plain data: the JSON result."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from relpredict.core.inputs import Input
from relpredict.core.results import DISCLAIMER, JsonDict, envelope
from relpredict.prediction.assumptions import assumptions, line_assumptions
from relpredict.prediction.breakdown import by_phase, by_stress, phase_fits, stress_fits
from relpredict.prediction.gates import checks
from relpredict.prediction.line import Line
from relpredict.prediction.totals import RatedBoard, Total
from relpredict.prediction.vita_total import VitaTotal
from relpredict.standards.rate import Factor

_REMEMBERED_PARTS = 10_000


def basis_dict(prediction: RatedBoard) -> JsonDict:
    """The standard, files and conditions that a prediction stands on."""
    settings = prediction.settings
    return {
        "standard": prediction.standard,
        "edition": prediction.edition,
        "sources": [source.to_dict() for source in prediction.sources],
        "conditions": {
            **{name: given.value for name, given in prediction.conditions.items()},
            "temp_offset": settings.temp_offset,
            "method": settings.method,
            "defaults": settings.defaults,
            "board": settings.board,
            "profile": settings.profile.name or None,
            "variant": prediction.board.variant,
        },
        "condition_origins": {name: given.origin.value for name, given in prediction.conditions.items()},
        "phases": [dict(phase) for phase in prediction.phases],
        "report": settings.profile.title_block.to_dict(),
    }


def total_dict(prediction: RatedBoard) -> JsonDict:
    return total_with_vita(prediction.total, prediction.vita_total)


def total_with_vita(total: Total, vita: VitaTotal | None) -> JsonDict:
    return {**total._asdict(), "range": total.range.to_dict(), "vita51": vita and vita.to_dict()}


def board_dict(prediction: RatedBoard) -> JsonDict:
    """A board in brief, as one of a product's."""
    return {
        "file": prediction.sources[0].name,
        **basis_dict(prediction),
        "total": total_dict(prediction),
        "unmodelled": [line.label for line in prediction.unmodelled],
        "overstressed": [line.label for line in prediction.overstressed],
    }


def boards_dict(predictions: Sequence[RatedBoard]) -> JsonDict:
    """How the result of a study on several boards ends."""
    tables = {table.id: table for prediction in predictions for table in prediction.tables}
    return {
        "boards": [board_dict(prediction) for prediction in predictions],
        "tables": [tables[name].to_dict() for name in sorted(tables)],
        "disclaimer": DISCLAIMER,
    }


def prediction_dict(prediction: RatedBoard, lines: Iterable[JsonDict]) -> JsonDict:
    """`lines` are the `line_dicts`: a list of them, or an iterator where they are written one by one."""
    bom, hours = prediction.board.bom, prediction.settings.hours
    return {
        **envelope("predict"),
        **basis_dict(prediction),
        "input": {
            "file": bom.source.name,
            "sha256": bom.source.sha256,
            "layout": dict(bom.layout),
            "columns": [{"header": header, "role": role} for header, role in bom.mapping],
            "skipped_rows": [{"row": row.number, "reason": row.reason, "text": row.text} for row in bom.skipped],
            "libraries": [use.to_dict() for use in prediction.board.exports],
        },
        "total": total_dict(prediction),
        "reliability": {"hours": hours, "probability": prediction.reliability(hours)},
        "gates": [check.to_dict() for check in checks(prediction)],
        "subtotals": {
            "family": [subtotal._asdict() for subtotal in prediction.families],
            "assembly": [subtotal._asdict() for subtotal in prediction.assemblies],
            "phase": [share._asdict() for share in by_phase(prediction)],
            "stress": [share._asdict() for share in by_stress(prediction)],
        },
        "lines": lines,
        "assumptions": [
            {
                "topic": assumption.topic,
                "parts": assumption.parts,
                "fit": assumption.fit,
                "share": assumption.share,
                "kind": assumption.kind.value,
                "reasons": [{"text": r.text, "parts": r.parts, "share": r.share} for r in assumption.reasons],
            }
            for assumption in assumptions(prediction)
        ],
        "tables": [table.to_dict() for table in prediction.tables],
        "warnings": list(prediction.warnings),
        "disclaimer": DISCLAIMER,
    }


def line_dicts(lines: Iterable[Line]) -> Iterator[JsonDict]:
    shared: dict[tuple[int, int], JsonDict] = {}
    for line in lines:
        if len(shared) > _REMEMBERED_PARTS:
            shared.clear()
        yield line_dict(line, shared)


def line_dict(line: Line, shared: dict[tuple[int, int], JsonDict]) -> JsonDict:
    """`shared` keeps what lines of the same part have in common."""
    key = id(line.part), id(line.rate)
    if key not in shared:
        shared[key] = _part_dict(line)
    return {
        "row": line.row,
        "refs": list(line.refs),
        "qty": line.qty,
        "status": line.status.value,
        "family": line.family,
        "type": line.type,
        "fit_each": line.fit_each,
        "fit": line.fit,
        "mtbf_hours": line.mtbf_hours,
        "assembly": line.assembly,
        "remark": line.remark,
        **shared[key],
        "warnings": line.warnings,
    }


def _part_dict(line: Line) -> JsonDict:
    part, rate = line.part, line.rate
    factors: dict[str, Factor] = {}
    if rate:
        # A pin holds in every phase, so the first phase shows them all.
        factors.update(rate.terms[0].factors if rate.terms else {})
        factors.update(rate.factors)
    entry: JsonDict = {
        "value": part.value,
        "description": part.description,
        "mpn": part.mpn,
        "package": part.package.name if part.package else "",
        "confidence": part.confidence.value,
        "reason": part.reason,
        "model": rate.model._asdict() if rate else None,
        "factors": line.factors,
        "pinned": {name: factor.pinned.value for name, factor in factors.items() if factor.pinned},
        "inputs": inputs_dict(line.inputs),
        "assumptions": [f"{note.topic}: {note.text}" for note in line_assumptions(line)],
        "overstressed": line.overstressed,
        "voltage_bound": part.voltage_bound.value if part.voltage_bound else None,
    }
    if rate and (rate.terms or rate.segments):
        entry["fit_each_by_phase"] = phase_fits(rate)
    if rate and rate.terms:
        entry["fit_each_by_stress"] = stress_fits(rate)
    if rate and rate.segments:
        entry["segments"] = [
            {
                "phase": segment.phase,
                "share": segment.share,
                "powered": segment.powered,
                "dormancy": segment.dormancy,
                "operating_fit": segment.rate.fit,
                "factors": {name: factor.value for name, factor in segment.rate.factors.items()},
            }
            for segment in rate.segments
        ]
    return entry


def inputs_dict(inputs: Mapping[str, Input]) -> dict[str, JsonDict]:
    return {
        name: {"value": given.value, "origin": given.origin.value, **({"note": given.note} if given.note else {})}
        for name, given in inputs.items()
    }
