"""Hands an allowance down the tree: each group's is shared among its members by the same method."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from relpredict.analysis.allocate.methods import METHODS, weight_of
from relpredict.analysis.allocate.result import Allowance, unrated_items
from relpredict.analysis.system.blocks import Block, Kind
from relpredict.analysis.system.engine.structure import Structure
from relpredict.analysis.system.evaluate import Evaluation, ModuleLives
from relpredict.analysis.system.limits import MOST_LEVELS
from relpredict.analysis.system.lives import chance_at
from relpredict.core.errors import Fault, Faults
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.text import some

# The ends of the search for the members' hazard, as its logarithm, and the halvings that reach a float's precision.
_LOG_HAZARDS = (-200.0, 50.0)
_HALVINGS = 56


class Sharing:
    """With the system's `structure`, the target is a reliability, and redundancy counts. Without, every failure counts.

    What the system's own blocks lack for the method goes to `faults`. A group within it that lacks something keeps its
    allowance undivided.
    """

    def __init__(self, root: Block, method: str, structure: Structure | None, file: str, faults: Faults) -> None:
        self.method, self.for_mission, self.file, self.faults = method, structure is not None, file, faults
        # The system, and the groups that are all of it.
        self._outermost = [root]
        while len(self._outermost[-1].members) == 1:
            self._outermost += self._outermost[-1].members
        self.warnings: list[str] = []
        self._lives = structure and ModuleLives(structure)
        self._evaluations: dict[float, Evaluation] = {}
        self._divided: set[Block] = set()
        self._predicted: dict[tuple[Block, float | None], float | None] = {}

    def allowances(self, whole: Allowance) -> list[Allowance]:
        """Those of the blocks in the system, or its own again if it cannot be divided."""
        return list(self._within(whole)) or [whole._replace(level=1)]

    def predicted_fit(self, block: Block, hours: float | None) -> float | None:
        """For a mission, the constant rate that gives the block's reliability over its hours: −ln R / t."""
        if (block, hours) not in self._predicted:
            self._predicted[block, hours] = self._predict(block, hours)
        return self._predicted[block, hours]

    def _predict(self, block: Block, hours: float | None) -> float | None:
        if all(inner.planning.unrated for inner in block.walk() if not inner.members):
            return None
        if self._adds_up(block) and self._has_agree_keys(block):
            return math.fsum(self._counted_fit(member, hours) for member in block.members)
        if not self._lives or not hours:
            return block.series_rate * HOURS_PER_FIT
        if hours not in self._evaluations:
            self._evaluations[hours] = Evaluation(self._lives, hours)
        chance = self._evaluations[hours].chances.get(block)
        return chance and chance.hazard / hours * HOURS_PER_FIT

    def _counted_fit(self, member: Block, hours: float | None) -> float:
        """What a member adds to its group under AGREE: wi × λi × ti / t."""
        own_hours = self._hours(member, hours)
        return member.count * (self.predicted_fit(member, own_hours) or 0.0) * self._exposure(member, hours)

    def _adds_up(self, group: Block) -> bool:
        """Whether the group's rate is the sum of its members'."""
        return bool(group.members) and (not self.for_mission or group.kind is Kind.SERIES)

    def _has_agree_keys(self, group: Block) -> bool:
        inside = (inner.planning for inner in group.walk() if inner is not group)
        return self.method == "agree" and any(keys.importance or keys.operating_hours for keys in inside)

    def _importance(self, member: Block) -> float:
        return (self.method == "agree" and member.planning.importance) or 1.0

    def _hours(self, member: Block, hours: float | None) -> float | None:
        return (self.method == "agree" and hours and member.planning.operating_hours) or hours

    def _exposure(self, member: Block, hours: float | None) -> float:
        """wi × ti / t, which is 1 under the other methods."""
        own_hours = self._hours(member, hours)
        return self._importance(member) * (own_hours / hours if hours and own_hours else 1.0)

    def _within(self, allowed: Allowance) -> Iterator[Allowance]:
        group = allowed.block
        if group in self._divided or not group.members or allowed.level == MOST_LEVELS:
            return
        self._divided.add(group)
        if not self._adds_up(group) and (why := self._why_undivided(group)):
            if group in self._outermost:
                self.warnings.append(f"the target cannot be divided, since {why}; --min-mtbf shares all failures")
            return
        members = [member for member in group.members if self.for_mission or has_rate(member)]
        weights = self._weights(group, members, allowed.hours)
        if not weights:
            return
        fractions = _fractions(members, weights)
        fit = allowed.fit if self._adds_up(group) else _redundant_fit(allowed, fractions)
        for member, weight, fraction in zip(members, weights, fractions, strict=True):
            self._check_hours(member, allowed.hours)
            hours = self._hours(member, allowed.hours)
            own = Allowance(
                block=member,
                level=allowed.level + 1,
                fit=fit * fraction / self._exposure(member, allowed.hours),
                predicted_fit=self.predicted_fit(member, hours),
                hours=hours,
                weight=weight,
                share=member.count * fraction,
                importance=self._importance(member),
            )
            yield own
            yield from self._within(own)

    def _why_undivided(self, group: Block) -> str:
        """Why a group's reliability does not follow from that of its members over the mission, if it does not."""
        if group.kind not in (Kind.PARALLEL, Kind.K_OF_N):
            return f"{group.name} is neither a series nor a parallel group"
        if group.cause:
            return f"{group.name} has a common cause"
        if self._lives and not self._lives.structure.shared.isdisjoint(list(group.walk())[1:]):
            return f"the blocks of {group.name} share an item"
        if self._has_agree_keys(group):
            return f"AGREE's importance and operating hours suppose a series, and {group.name} is none"
        return ""

    def _weights(self, group: Block, members: Sequence[Block], hours: float | None) -> list[float | None]:
        """Empty where the members do not have what the method needs. An only member needs nothing."""
        method = METHODS[self.method]
        predicted = [None if unrated_items(one) else self.predicted_fit(one, hours) for one in members]
        weights = [weight_of(one, self.method, fit) for one, fit in zip(members, predicted, strict=True)]
        if len(members) == 1:
            return [None if weights[0] == math.inf else weights[0]]
        lacking = [one for one, weight in zip(members, weights, strict=True) if weight is None or weight == math.inf]
        what = method.key or "finite predicted rate"
        if group in self._outermost:
            for member in lacking:
                self._fault(member, f"{member.name} has no {what}, which {method.title} needs", method.remedy)
            if not lacking and not any(weights):
                self._fault(group, "no block has a failure rate to share the target by", "Give the blocks their rates.")
        elif 0 < len(lacking) < len(members):
            names = some(member.name for member in lacking)
            self.warnings.append(f"the allowance of {group.name} is not divided, since {names} has no {what}")
        return [] if lacking or not any(weights) else weights

    def _check_hours(self, member: Block, hours: float | None) -> None:
        own = member.planning.operating_hours
        if self.method != "agree" or not own:
            return
        if hours is None:
            self._fault(member, "operating_hours are part of a mission, and there is none", "Add `hours:` to the file.")
        elif own > hours:
            cause = f"its operating_hours of {own:,.10g} are more than the {hours:,.10g} h of the group that holds it"
            self._fault(member, cause, "Give the hours that it runs in one mission.")
        elif any(phase.powered < 1 for board in member.boards().values() for phase in board.settings.profile.phases):
            doubt = "its operating_hours and its profile both take off unpowered time"
            self.warnings.append(f"the prediction for {member.name} may be too low: {doubt}")

    def _fault(self, block: Block, cause: str, remedy: str) -> None:
        written = block.planning
        self.faults.add(Fault(cause, remedy, written.file or self.file, written.line, written.path or block.path))


def has_rate(block: Block) -> bool:
    return any(not inner.members and inner.kind not in (Kind.ONE_SHOT, Kind.HOUSE) for inner in block.walk())


def _fractions(members: Sequence[Block], weights: Sequence[float | None]) -> list[float]:
    """What one copy of each member gets."""
    if len(members) == 1:
        return [1 / members[0].count]
    total = math.fsum(member.count * (weight or 0.0) for member, weight in zip(members, weights, strict=True))
    return [(weight or 0.0) / total for weight in weights]


def _redundant_fit(allowed: Allowance, fractions: Sequence[float]) -> float:
    """The sum of the members' rates, in these fractions, at which a redundant group just meets its allowance.

    With the fractions as their rates, that sum times the hours is the time at which the group's hazard reaches it.
    """
    group, hours = allowed.block, allowed.hours or 1.0
    if not allowed.fit:
        return 0.0
    # A member without a share could never fail, and nor could the group; then the shares of a series are safe.
    if not all(fractions):
        return allowed.fit
    stand_ins = [
        Block(member.name, member.path, Kind.RATE, member.count, rate=fraction)
        for member, fraction in zip(group.members, fractions, strict=True)
    ]
    life = ModuleLives(Structure(replace(group, members=tuple(stand_ins), count=1, named=False))).top
    low, high = _LOG_HAZARDS
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if chance_at(life, math.exp(middle)).hazard > allowed.fit * hours / HOURS_PER_FIT:
            high = middle
        else:
            low = middle
    return math.exp(low) / hours * HOURS_PER_FIT
