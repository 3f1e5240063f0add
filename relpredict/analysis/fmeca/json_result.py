"""An FMECA as plain data: the JSON result."""

from collections.abc import Mapping, Sequence

from relpredict.analysis.fmeca.entries import AUTO_COLUMNS
from relpredict.analysis.fmeca.in_step import StrayEntry
from relpredict.analysis.fmeca.rows import SEVERITIES, FailureMode, FmecaItem, FmecaPhase
from relpredict.analysis.fmeca.safety import NO_COMPLIANCE, SafetyMetrics
from relpredict.core.results import JsonDict


def mode_dict(mode: FailureMode) -> JsonDict:
    judgement = mode.judgement._asdict()
    places = judgement.pop("places")
    return {
        "id": mode.id,
        "item": mode.item.id,
        "refs": list(mode.refs),
        "qty": mode.item.qty,
        "type": mode.item.line.type,
        "status": mode.item.line.status.value,
        "mode": mode.mode,
        "alpha": mode.alpha,
        "alpha_origin": mode.share.origin,
        "alpha_source": mode.share.source,
        "alpha_evidence": mode.share.evidence or None,
        "phase": mode.phase.name or None,
        "hours": mode.phase.hours,
        "part_fit": mode.lambda_p,
        "fit": mode.fit,
        "judged": mode.severity is not None,
        **{name: None if value == "" else value for name, value in judgement.items()},
        "safety": mode.judgement.safety and mode.judgement.safety.value,
        "beta": mode.beta,
        "cm": mode.cm,
        "level": mode.level,
        "single_point": mode.is_single_point,
        "proposed_local_effect": mode.proposal or None,
        "entries": list(places),
    }


def item_dict(item: FmecaItem, phases: Sequence[FmecaPhase]) -> JsonDict:
    line = item.line
    return {
        "id": item.id,
        "row": line.row,
        "refs": list(item.refs),
        "qty": item.qty,
        "type": line.type,
        "part": line.text,
        "assembly": line.assembly or None,
        "function": item.function or None,
        "status": line.status.value,
        "fit": item.fit,
        **_cr_dict(item.cr),
        "phases": [{"name": phase.name, **_cr_dict(item.cr_in(phase))} for phase in phases if phase.name],
    }


def _cr_dict(cr: Mapping[str | None, float]) -> JsonDict:
    return {"cr": {severity: cr[severity] for severity in SEVERITIES}, "cr_unjudged": cr[None]}


def safety_dict(safety: SafetyMetrics) -> JsonDict:
    return {
        "sff": safety.sff,
        "dc": safety.dc,
        "spfm": safety.spfm,
        "lfm": safety.lfm,
        "pmhf_fit": safety.pmhf_fit,
        "lifetime_hours": safety.lifetime,
        **{f"{name}_fit": rate for name, rate in safety.rates._asdict().items()},
        "note": NO_COMPLIANCE,
    }


def stray_dict(stray: StrayEntry) -> JsonDict:
    entry = stray.entry
    return {
        "row": entry.row,
        "kind": stray.kind,
        "refs": list(stray.refs),
        "reason": stray.reason,
        "cells": {name: text for name, text in entry.cells.items() if name not in AUTO_COLUMNS},
    }
