"""Modules: parts of a system that share nothing with the rest, so that each is worked out alone."""

from collections.abc import Sequence
from dataclasses import dataclass

from relpredict.analysis.system.blocks import Block, CommonCause
from relpredict.analysis.system.engine.combined import Pivoted, combined, combined_vote
from relpredict.analysis.system.engine.diagrams import Slope
from relpredict.analysis.system.engine.solver import Solved
from relpredict.analysis.system.lives import Fixed, Life, chance_at
from relpredict.analysis.system.voting import deciding_chance, voting
from relpredict.core.chance import Chance


@dataclass(frozen=True, eq=False, repr=False)
class ItemModule:
    block: Block
    inputs: tuple["Module", ...] = ()


@dataclass(frozen=True, eq=False, repr=False)
class CauseModule:
    """The event of a common cause. It takes its probability from the modules that it is `like`."""

    cause: CommonCause
    like: tuple["Module", ...]
    inputs: tuple["Module", ...] = ()


@dataclass(frozen=True, eq=False, repr=False)
class OwnModule:
    """Its input's own failure, without the share that the common cause takes."""

    cause: CommonCause
    inputs: tuple["Module"]


@dataclass(frozen=True, eq=False, repr=False)
class CopiesModule:
    """`count` copies of its input, of which `fatal` must fail."""

    inputs: tuple["Module"]
    count: int
    fatal: int

    def life(self, lives: Sequence[Life]) -> Life:
        return voting(lives[0], self.count, self.fatal)

    def life_with(self, lives: Sequence[Life], index: int, copy: Life) -> Life:
        """The life if one copy of the input had the life `copy`."""
        others = self.count - 1
        return Pivoted(copy, voting(lives[index], others, self.fatal), voting(lives[index], others, self.fatal - 1))

    def slopes(self, chances: Sequence[Chance]) -> list[Slope]:
        if_perfect = chance_at(voting(Fixed(chances[0]), self.count - 1, self.fatal), 0.0)
        return [Slope(deciding_chance(chances[0], self.count, self.fatal), if_perfect.fails)]


@dataclass(frozen=True, eq=False, repr=False)
class LogicModule:
    """A decision diagram with an input for each variable. An input that stands twice is two independent copies.

    `steps` say which step of the formula each block within it is.
    """

    inputs: tuple["Module", ...]
    solved: Solved
    steps: dict[Block, int]

    def life(self, lives: Sequence[Life]) -> Life:
        formula = self.solved.formula
        if formula.is_one_vote:
            return combined_vote(self.solved.top, lives, formula.steps[0].least)
        return combined(self.solved.top, lives)

    def life_with(self, lives: Sequence[Life], index: int, copy: Life) -> Life:
        return self.life([*lives[:index], copy, *lives[index + 1 :]])

    def slopes(self, chances: Sequence[Chance]) -> list[Slope]:
        return self.solved.top.slopes(chances)


@dataclass(frozen=True, eq=False, repr=False)
class StandbyModule:
    """The order of failures matters here, which no diagram can hold. `running` is the group with no spare cold."""

    block: Block
    inputs: tuple["Module", ...]
    counts: tuple[int, ...]
    running: "Module"


Module = ItemModule | CauseModule | OwnModule | CopiesModule | LogicModule | StandbyModule


def needed_by(module: Module) -> tuple[Module, ...]:
    """The modules whose lives must be known before this one's."""
    if isinstance(module, CauseModule):
        return module.like
    if isinstance(module, StandbyModule):
        return (*module.inputs, module.running)
    return module.inputs
