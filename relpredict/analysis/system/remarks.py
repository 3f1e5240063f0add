"""What a system's result assumes, and what it warns of."""

import math
from collections.abc import Iterator

from relpredict.analysis.system.blocks import Block, Kind, Notation
from relpredict.analysis.system.engine.modules import CauseModule
from relpredict.analysis.system.result import SystemResult
from relpredict.core.text import some
from relpredict.prediction.gates import checks

# Above this probability of a member, splitting it differs visibly from splitting its rate.
_LIKELY_MEMBER = 0.2


def rate_warnings(root: Block) -> Iterator[str]:
    """What casts doubt on the rates, for every study of a system."""
    for block, board in root.boards().items():
        yield from (f"{block.name}: {_with_keys(warning)}" for warning in board.warnings)
    first = {text: block for block in reversed(list(root.walk())) if block.effect for text in block.effect.warnings}
    yield from (f"{block.name}: {text}" for text, block in first.items())
    rated = [block for block in root.walk() if block.kind is Kind.RATE and not block.planning.unrated]
    if perfect := [block.name for block in rated if not block.rate]:
        yield f"a rate of zero means that a block never fails: {some(perfect)}"


def _with_keys(warning: str) -> str:
    """An option of the command would hold for every board, so a board's warning names the key of its block."""
    for option, key in (("--sheet", "sheet"), ("--rail", "rails"), ("--variant", "variant")):
        warning = warning.replace(f"with {option}", f"with `{key}:` on its block")
    return warning


def warnings(result: SystemResult) -> Iterator[str]:
    blocks = [one.block for one in result.blocks]
    yield from rate_warnings(result.blocks[0].block)
    failing = [block for block in blocks if not block.members and block.mean_rate]
    lacking = [block.name for block in failing if block.mttr is None and not block.test_interval]
    if 0 < len(lacking) < len(failing):
        yield f"the system has no availability without an mttr for {some(lacking)}; one beside `hours` serves them all"
    if not result.cut_sets.found:
        yield "the minimal cut sets are too hard to find within the limits; the probability is exact all the same"
    if any(not one.events for one in result.cut_sets.likeliest):
        yield "the top event occurs with nothing failed; check the NOT gates and house events"
    yield from _common_cause_warnings(result)


def _common_cause_warnings(result: SystemResult) -> Iterator[str]:
    evaluation = result.evaluation
    unlike, likely = set(), set()
    for module in evaluation.structure.modules:
        if isinstance(module, CauseModule):
            fails = [evaluation.of[member].fails for member in module.like]
            if not math.isclose(min(fails), max(fails), rel_tol=0.01):
                unlike.add(module.cause.name)
            if max(fails) > _LIKELY_MEMBER:
                likely.add(module.cause.name)
    if unlike:
        yield f"the beta factor is for like items; {some(sorted(unlike))} takes its share from the likeliest to fail"
    if likely:
        yield (
            f"for {some(sorted(likely))}, a member fails with a probability above {_LIKELY_MEMBER:g}; the beta factor "
            "is hopeful there, and can make a group look better than with no common cause"
        )


def assumptions(result: SystemResult) -> Iterator[str]:
    kinds = {one.block.kind for one in result.blocks}
    root = result.blocks[0].block
    blocks = [one.block for one in result.blocks]
    unless = ", except in the figures with repair" if result.with_repair else ""
    yield f"Blocks fail independently{_but_for(result)}, and nothing is repaired during the mission{unless}."
    if Kind.BOM in kinds:
        yield "Hours are elapsed time: a board is powered throughout unless its profile says otherwise."
    if gated := [block.name for block, board in root.boards().items() if checks(board)]:
        yield f"A board's own gates are not judged within a system: {some(gated)}."
    if any(block.effect for block in blocks):
        yield "A board with an end_effect counts only those failures, and that share of its likely range."
    if Kind.STANDBY in kinds:
        if any(block.switch for block in blocks):
            yield "A switch-over that fails takes its group down, whatever spares are left; no cut set lists it."
        perfect = any(block.kind is Kind.STANDBY and not block.switch for block in blocks)
        switching = " and, without a `switch`, switch in perfectly" if perfect else ""
        yield f"Cold spares do not age{switching}; the series rate counts them as if they ran."
        yield "A standby group has the cut sets of a parallel one, with probabilities scaled to its own."
    if Kind.WEIBULL in kinds:
        yield "A Weibull item starts new, and adds 1 / its mean life to the series rate."
    if Kind.LOGNORMAL in kinds:
        yield "A lognormal item starts new, and adds 1 / its mean life to the series rate."
    if Kind.ONE_SHOT in kinds and (root.series_rate or not _is_tree(root)):
        yield "A one-shot item that fails counts as failed from the start, and adds nothing to the series rate."
    if result.causes:
        yield (
            "A common cause takes the share β of each member's probability, as in Open-PSA. "
            "For the MTTF it takes that share of the rate."
        )
    if not result.evaluation.structure.is_coherent:
        yield "With NOT or XOR, a cut set lists only the events that have occurred, and there is no MTTF."
    if not result.exact_fussell_vesely:
        yield "In a tree this large, Fussell-Vesely is an upper bound from the sum of the cut sets."
    if math.isinf(result.mttf_hours) and (root.series_rate or not _is_tree(root)):
        yield "The MTTF is infinite, since blocks without a failure rate can keep the system working."
    if result.availability is not None and any(one.crews or one.switch or one.test_interval for one in blocks):
        yield "Availability is the mean over a long time; that of a group counts its crews, switch and tests."
    elif result.availability is not None:
        yield "Availability is steady-state with a repairer for every item, and combines as reliabilities do."


def _but_for(result: SystemResult) -> str:
    shared = ["shared items"] if any(one.shared for one in result.blocks) else []
    links = shared + (["common causes"] if result.causes else [])
    return f", but for the {' and '.join(links)} that the file names" if links else ""


def _is_tree(root: Block) -> bool:
    return root.notation is Notation.TREE
