"""A prediction's lines as the items and modes of a worksheet."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from relpredict.analysis.fmeca.judging import JudgedPart, PartJudge
from relpredict.analysis.fmeca.matching import EntryIndex, Keys
from relpredict.analysis.fmeca.phases import PhasePlan
from relpredict.analysis.fmeca.rows import FailureMode, FmecaItem
from relpredict.core.results import HOURS_PER_FIT
from relpredict.parts.model import Item, split_item

# An item, one of its designators and a mode's name give the local effect that follows from the netlist, or nothing.
Proposer = Callable[[Item, str, str], str]
# Shares are sums of rounded products, so one that lies on a level's limit may come out a hair below it.
_HAIR = 1e-12


class Placed(NamedTuple):
    """An item with what the file says of it, and the keys that are about each of its designators."""

    item: FmecaItem
    judged: JudgedPart
    proposals: Sequence[str]
    keys: dict[str, Keys]


def place_items(index: EntryIndex, judge: PartJudge, propose: Proposer | None) -> list[Placed]:
    """An item for each line, or several where entries or proposals tell its designators apart. In the BOM's order."""
    placed: list[Placed] = []
    for line in index.lines:
        whole = Item(line.row or 0, line.refs, line.qty, line.part)
        keys_by_ref = index.keys_by_ref(line)
        groups: dict[tuple[Keys, tuple[str, ...]], list[str]] = defaultdict(list)
        judged: dict[Keys, JudgedPart] = {}
        for ref in line.refs or ("",):
            stating = tuple(key for key in keys_by_ref[ref] if key in index.stating)
            if stating not in judged:
                judged[stating] = judge.judge(line.part, stating)
            modes = judged[stating].modes
            proposals = tuple(propose(whole, ref, mode.share.name) for mode in modes) if propose else ()
            groups[stating, proposals].append(ref)
        pieces = [whole]
        if len(groups) > 1:
            # Parts without a designator of their own go with those of which the least is said.
            said = [len(stating) for stating, _ in groups]
            pieces = split_item(whole, list(groups.values()), said.index(min(said)))
        for ((stating, proposals), refs), piece in zip(groups.items(), pieces, strict=True):
            item = FmecaItem(len(placed) + 1, line, piece.refs, piece.qty, judged[stating].function)
            placed.append(Placed(item, judged[stating], proposals, {ref: keys_by_ref[ref] for ref in refs}))
    return placed


def add_modes(placed: Sequence[Placed], plan: PhasePlan, levels: Sequence[tuple[str, float]]) -> None:
    """Give each item its rows. MIL-STD-1629A task 102: Cm = beta × alpha × lambda_p × t.

    A row's level follows from its share of the board's rate in its phase. `levels` has the highest first.
    """
    rates = {id(each.item.line.rate): each.item.line.rate for each in placed}
    in_phases = {key: plan.rates(rate) for key, rate in rates.items()}
    board_rates = [
        math.fsum(each.item.qty * in_phases[id(each.item.line.rate)][at] for each in placed)
        for at in range(len(plan.phases))
    ]
    for item, judged, proposals, _ in placed:
        phases = list(zip(plan.phases, in_phases[id(item.line.rate)], board_rates, strict=True))
        for number, (share, judgements, _) in enumerate(judged.modes, 1):
            proposal = proposals[number - 1] if proposals else ""
            for at, (phase, lambda_p, board_rate) in enumerate(phases):
                judgement = judgements[at]
                beta = 1.0 if judgement.beta is None or judgement.severity is None else judgement.beta
                rate = item.qty * lambda_p * share.alpha
                cm = beta * rate * phase.hours / HOURS_PER_FIT
                level = _level(rate / board_rate if board_rate else 0.0, levels) if item.is_rated else None
                name = f"{item.id}.{number}" if len(phases) == 1 else f"{item.id}.{number}.{at + 1}"
                fit = rate * phase.share
                item.modes.append(
                    FailureMode(name, item, share, phase, judgement, lambda_p, fit, beta, cm, level, proposal)
                )


def _level(share: float, levels: Sequence[tuple[str, float]]) -> str:
    for letter, least in levels:
        if share >= least - _HAIR:
            return letter
    return levels[-1][0]
