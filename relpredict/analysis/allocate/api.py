"""Shares a system's target among its blocks, and judges the system's prediction against it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Unpack

from relpredict.analysis.allocate.methods import METHODS
from relpredict.analysis.allocate.result import Allocation, Allowance, unrated_items
from relpredict.analysis.allocate.sharing import Sharing, has_rate
from relpredict.analysis.system.api import board_doubts, structure_of
from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.items import read_hours
from relpredict.analysis.system.remarks import rate_warnings
from relpredict.analysis.system.system_file import read_system, system_options
from relpredict.core.chance import Chance
from relpredict.core.checks import Check
from relpredict.core.errors import Fault, InputError
from relpredict.core.files import StrPath
from relpredict.core.options import OptionSection
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.text import some
from relpredict.prediction.gates import verdict
from relpredict.prediction.options import BoardOptions
from relpredict.prediction.totals import mtbf_hours

_NAMED_BLOCKS = 3


def allocate(
    source: StrPath | Mapping[str, object],
    *,
    by: str | None = None,
    min_mtbf: float | str | None = None,
    min_reliability: float | str | None = None,
    hours: float | str | None = None,
    **options: Unpack[BoardOptions],
) -> Allocation:
    """Share `min_mtbf` or `min_reliability` among the blocks of a system file.

    Without either, the target is the file's `min_reliability`, or else its `min_mtbf`. `by` is equal, arinc, agree or
    feasibility. Raises `InputError` with every fault in the input.
    """
    given = system_options(options, by=by, min_mtbf=min_mtbf, min_reliability=min_reliability, hours=hours)
    faults = given.faults
    method, mtbf = given.choice("by", METHODS, "method") or "", read_hours(given, "min_mtbf")
    if by is None:
        given.fault("by", "the method is missing", f"Give one of {', '.join(METHODS)}.")
    if min_mtbf is not None and min_reliability is not None:
        given.fault("min_mtbf", "only one target can be shared", "Give --min-mtbf or --min-reliability.")
    try:
        system = read_system(source, given, needs_hours=min_mtbf is None, needs_rates=False)
    except InputError as error:
        faults.add(*error.faults)
    faults.raise_if_any()

    mtbf = mtbf or (None if system.min_reliability else system.min_mtbf)
    least = None if mtbf else system.min_reliability
    root, mission = system.root, system.hours or None
    target = HOURS_PER_FIT / mtbf if mtbf else _target_fit(least, system.hours, given)
    if negating := [block.name for block in root.walk() if block.negates]:
        cause = f"no target can be shared where a failure can mend the system, as at {some(negating)}"
        faults.add(Fault(cause, "Allocate on a block diagram, or a tree without NOT and XOR.", system.label))
    faults.raise_if_any()
    sharing = Sharing(root, method, None if mtbf else structure_of(system), system.label, faults)
    whole = Allowance(root, 0, target, sharing.predicted_fit(root, mission), mission)
    blocks = sharing.allowances(whole)
    faults.raise_if_any()
    return Allocation(
        name=system.name,
        method=method,
        min_mtbf=mtbf,
        min_reliability=least,
        whole=whole,
        blocks=tuple(blocks),
        checks=tuple(_gate(whole, blocks, least)),
        predictions=tuple(root.boards().values()),
        assumptions=(*_assumptions(root, method, for_mission=not mtbf), *system.assumptions),
        warnings=(*system.warnings, *rate_warnings(root), *sharing.warnings, *_warnings(whole)),
        sources=system.sources,
        title_block=system.title_block,
    )


def _target_fit(least: Chance | None, hours: float, given: OptionSection) -> float:
    """λ = −ln R / t."""
    if least is None:
        remedy = "Give --min-mtbf or --min-reliability, or add `min_reliability:` to the file."
        given.fault("min_reliability", "there is no target to share", remedy)
        return 0.0
    if not least.works or not least.fails:
        given.fault("min_reliability", f"a reliability of {least.works:g} cannot be shared", "Give one such as 0.99.")
    return least.hazard / hours * HOURS_PER_FIT


def _gate(whole: Allowance, blocks: Sequence[Allowance], least: Chance | None) -> Iterator[Check]:
    """The system as a whole is judged, as the same option judges it elsewhere."""
    if whole.predicted_fit is None or not _is_judged(whole):
        return
    met = not whole.exceeded
    is_met = "meets" if met else "is below"
    if least:
        reached = f"reliability {whole.chance_at(whole.predicted_fit)} over {whole.hours:,.10g} h"
        name, text = "min-reliability", f"{reached} {is_met} the minimum of {least}"
    else:
        reached = f"MTBF {mtbf_hours(whole.predicted_fit):,.0f} h"
        name, text = "min-mtbf", f"{reached} {is_met} the minimum of {mtbf_hours(whole.fit):,.10g} h"
    over = [one for one in blocks if one.level == 1 and one.exceeded]
    over.sort(key=lambda one: one.block.count * (one.margin_fit or 0.0))
    largest = [f"{one.block.name} ({-(one.margin_fit or 0.0):,.1f} FIT over)" for one in over[:_NAMED_BLOCKS]]
    yield verdict(name, met, text, board_doubts(whole.block), largest)


def _is_judged(whole: Allowance) -> bool:
    """While a block has no rate, the others can still miss the target."""
    return whole.exceeded or not unrated_items(whole.block)


def _warnings(whole: Allowance) -> Iterator[str]:
    if not _is_judged(whole):
        unrated = some(block.name for block in unrated_items(whole.block))
        yield f"the target is not judged, since there is no rate yet for {unrated}"


def _assumptions(root: Block, method: str, for_mission: bool) -> Iterator[str]:
    blocks = list(root.walk())
    redundant = any(block.is_redundant for block in blocks)
    yield f"A group's allowance λ is shared as {METHODS[method].formula}."
    if method == "agree":
        yield "A board's modules are its fitted electrical parts, wi is 1 and ti is t, unless the block states them."
        if any(block.planning.importance or block.planning.operating_hours for block in blocks):
            yield "A block's rates are per hour that it runs, and it adds wi × λi × ti / t to its group's prediction."
    if for_mission and (redundant or any(not b.members and b.kind not in (Kind.RATE, Kind.BOM) for b in blocks)):
        yield "A block without a constant rate has the one that gives its reliability, without repair: −ln R / t."
    if for_mission and redundant:
        yield (
            "A redundant group takes its share as one block. The members of a parallel group may have more, in the "
            "method's proportions, so that the group just meets it. Other groups are not divided."
        )
    if not for_mission and redundant:
        yield "An MTBF counts every failure, so redundancy earns nothing here; under --min-reliability it does."
    one_shots = [block.name for block in blocks if not block.members and not has_rate(block)]
    if one_shots and not for_mission:
        yield f"A one-shot item has no rate, and takes no share of an MTBF: {some(one_shots)}."
    if any(block.named for block in blocks):
        yield "A shared item counts in each block that uses it, which is safe, and once in the system's prediction."
