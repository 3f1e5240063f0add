"""Reads a system file or a fault tree, and evaluates it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Unpack

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.cut_sets import minimal_cut_sets
from relpredict.analysis.system.engine.structure import Structure
from relpredict.analysis.system.evaluate import Evaluation, ModuleLives
from relpredict.analysis.system.importance import Importances
from relpredict.analysis.system.lives import mean_life
from relpredict.analysis.system.remarks import assumptions, warnings
from relpredict.analysis.system.repair.study import study_repair
from relpredict.analysis.system.result import CauseResult, SystemResult, event_results
from relpredict.analysis.system.system_file import SystemFile, read_system, system_options
from relpredict.core.chance import Chance
from relpredict.core.checks import Check
from relpredict.core.errors import BadValue, InputError
from relpredict.core.files import StrPath
from relpredict.prediction.gates import objections, verdict
from relpredict.prediction.options import BoardOptions
from relpredict.prediction.totals import mtbf_hours


def system(
    source: StrPath | Mapping[str, object],
    *,
    hours: float | str | None = None,
    min_reliability: float | str | None = None,
    min_mtbf: float | str | None = None,
    top: str | None = None,
    **options: Unpack[BoardOptions],
) -> SystemResult:
    """Evaluate a system file, a mapping of the same shape, or an Open-PSA fault tree.

    `hours`, the gates and the options of a BOM beat the keys at the top of the file. `min_mtbf` judges the series rate.
    `top` chooses a tree's top event. Raises `InputError` with every fault in the input.
    """
    given = system_options(options, hours=hours, min_reliability=min_reliability, min_mtbf=min_mtbf, top=top)
    return evaluate_system(read_system(source, given))


def structure_of(file: SystemFile) -> Structure:
    try:
        return Structure(file.root)
    except BadValue as error:
        raise InputError(error.at(file.label, column=error.name)) from None


def evaluate_system(file: SystemFile) -> SystemResult:
    evaluation = Evaluation(ModuleLives(structure_of(file)), file.hours)
    cut_sets = minimal_cut_sets(evaluation)
    importances = Importances(evaluation)
    repair = study_repair(evaluation.lives, file.hours)
    blocks, causes = event_results(evaluation, importances, repair.availabilities)
    result = SystemResult(
        name=file.name,
        description=file.description,
        hours=file.hours,
        mttf_hours=_mttf(file, evaluation, causes),
        blocks=tuple(blocks),
        causes=tuple(causes),
        cut_sets=cut_sets,
        exact_fussell_vesely=importances.is_exact,
        evaluation=evaluation,
        checks=(),
        min_reliability=file.min_reliability,
        assumptions=(),
        warnings=(),
        sources=file.sources,
        title_block=file.title_block,
        with_repair=repair.with_repair,
        periodic_test=repair.periodic_test,
    )
    checks = [_reliability_gate(result, file.min_reliability)] if file.min_reliability else []
    checks += [_mtbf_gate(result, file.min_mtbf)] if file.min_mtbf else []
    return replace(
        result,
        checks=tuple(checks),
        assumptions=(*assumptions(result), *repair.assumptions, *file.assumptions),
        warnings=(*file.warnings, *warnings(result), *repair.warnings),
    )


def _mttf(file: SystemFile, evaluation: Evaluation, causes: Sequence[CauseResult]) -> float:
    structure = evaluation.structure
    if not file.has_lives or not structure.is_coherent:
        return math.nan
    # A share of a probability never reaches 1, so split that way a group could last for ever.
    return mean_life(ModuleLives(structure, split_rates=True).top if causes else evaluation.lives.top)


def _reliability_gate(result: SystemResult, least: Chance) -> Check:
    chance = result.chance
    met = chance.meets(least)
    text = f"reliability {chance} over {result.hours:,.10g} h {'meets' if met else 'is below'} the minimum of {least}"
    largest = [f"{one.name} ({100 * one.measures.criticality:.0f} %)" for one in result.ranked_events[:3]]
    return verdict("min-reliability", met, text, board_doubts(result.blocks[0].block), largest)


def _mtbf_gate(result: SystemResult, least: float) -> Check:
    if not result.has_life:
        return Check("min-mtbf", False, "the system has no MTBF, since it has no failure rate")
    mtbf = mtbf_hours(result.series_fit)
    met = mtbf >= least
    text = f"MTBF {mtbf:,.0f} h {'meets' if met else 'is below'} the minimum of {least:,.10g} h (every failure counts)"
    items = sorted((one for one in result.blocks if not one.block.members and one.share), key=lambda one: -one.share)
    largest = [f"{one.block.name} ({100 * one.share:.0f} %)" for one in items[:3]]
    return verdict("min-mtbf", met, text, board_doubts(result.blocks[0].block), largest)


def board_doubts(root: Block) -> list[str]:
    """What fails every gate of a system, whatever its figure."""
    return [f"in {block.name}, {doubt}" for block, board in root.boards().items() for doubt in objections(board)]
