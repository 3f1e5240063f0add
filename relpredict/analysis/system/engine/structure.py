"""A system's logic, split into modules. It knows nothing of rates or times."""

from collections import Counter
from collections.abc import Iterator

from relpredict.analysis.system.blocks import Block
from relpredict.analysis.system.engine.gates import Event, Gate, GateKind, Unfolding
from relpredict.analysis.system.engine.messages import Formula, FormulaStep, Operator, TooHard
from relpredict.analysis.system.engine.modules import (
    CauseModule,
    CopiesModule,
    ItemModule,
    LogicModule,
    Module,
    OwnModule,
    StandbyModule,
    needed_by,
)
from relpredict.analysis.system.engine.solver import Solver
from relpredict.analysis.system.graphs import upwards
from relpredict.analysis.system.limits import MOST_GATES, MOST_VOTERS, too_hard
from relpredict.core.errors import BadValue

# Lives nest as modules do, and are worked out by recursion. Above this height, gates join the diagram around them.
_HIGHEST_MODULE = 130
_OPERATORS = {GateKind.NOT: Operator.NOT, GateKind.XOR: Operator.XOR}
_ALWAYS_MODULES = (GateKind.ITEM, GateKind.COMMON, GateKind.OWN, GateKind.STANDBY)


class Structure:
    """`modules` come each after those it needs, and `top` is the last.

    `of_block` has the module of each block that shares nothing with what is outside it. `of_event` has the module by
    which a block or a common cause bears on the system. Raises `BadValue`, named by the path of the block at fault.
    """

    def __init__(self, root: Block) -> None:
        self.root = root
        self._unfolding = unfolding = Unfolding(root)
        self.shared = unfolding.shared
        self._solver = Solver()
        self._modules: dict[Gate, Module] = {}
        gates = list(upwards(unfolding.top, lambda gate: [*gate.below(), *gate.like]))
        self._holders = Counter(below for gate in gates for below in gate.below())
        self._negating: set[Gate] = set()
        closed = _closed_gates(unfolding.top)
        heights: dict[Gate, int] = {}
        for gate in gates:
            heights[gate] = 1 + max((heights[below] for below in gate.below()), default=0)
            if gate.block.negates or not self._negating.isdisjoint(gate.below()):
                self._negating.add(gate)
            # Cut sets can be put together from those of modules only if the modules are coherent.
            can_be = gate in closed and gate not in self._negating and bool(gate.inputs)
            if gate.kind in _ALWAYS_MODULES or gate is unfolding.top or (can_be and heights[gate] <= _HIGHEST_MODULE):
                self._modules[gate] = self._module(gate)
        self.top = self._modules[unfolding.top]
        self.is_coherent = not self._negating
        self.modules = list(upwards(self.top, needed_by))
        self.of_block = {block: self._modules[gate] for block, gate in unfolding.gates.items() if gate in self._modules}
        self.of_event: dict[Event, Module] = {
            event: self._modules[gate] for event, gate in unfolding.events.items() if gate in self._modules
        }

    def _module(self, gate: Gate) -> Module:
        if gate.kind is GateKind.ITEM:
            return ItemModule(gate.block)
        if gate.cause and gate.kind is GateKind.COMMON:
            return CauseModule(gate.cause, tuple(self._modules[like] for like in gate.like))
        if gate.cause:
            remedy = "Move the shared item out of it, in series with the group."
            return OwnModule(gate.cause, (self._apart(gate, "a member of a common cause", remedy)[0],))
        if gate.kind is GateKind.STANDBY:
            return self._standby(gate)
        return self._logic(gate)

    def _apart(self, gate: Gate, what: str, remedy: str) -> tuple[Module, ...]:
        """The modules of inputs that must be independent."""
        for below in gate.below():
            if below not in self._modules or self._holders[below] > 1:
                cause = f"{below.block.name} is {what}, so it can share nothing with others, and hold no NOT or XOR"
                raise BadValue(cause, remedy, gate.block.path)
        return tuple(self._modules[below] for below in gate.below())

    def _standby(self, gate: Gate) -> Module:
        remedy = "Move the shared item out of the group, in series with it, or use parallel, which is cautious."
        inputs = self._apart(gate, "a unit of a standby group", remedy)
        counts = tuple(count for _, count in gate.inputs)
        if sum(counts) > MOST_VOTERS and gate.fatal < sum(counts):
            # So many have one rate, and the slowest to repair stands for them all.
            slowest = max(gate.below(), key=lambda below: below.block.mttr or 0.0)
            return StandbyModule(
                gate.block, inputs, counts, CopiesModule((self._modules[slowest],), sum(counts), gate.fatal)
            )
        return StandbyModule(gate.block, inputs, counts, self._logic(gate))

    def _logic(self, top: Gate) -> Module:
        if len(top.inputs) == 1 and top.kind not in _OPERATORS and top.inputs[0][0] in self._modules:
            only, count = top.inputs[0]
            return CopiesModule((self._modules[only],), count, top.fatal)
        inner = list(upwards(top, lambda gate: [below for below in gate.below() if below not in self._modules]))
        inputs: list[Module] = []
        variables: dict[Gate, list[int]] = {}
        for gate in inner:
            for below, count in gate.inputs:
                if below in self._modules and below not in variables:
                    added = list(self._as_variables(gate, below, count))
                    variables[below] = list(range(len(inputs), len(inputs) + len(added)))
                    inputs += added
        numbers = variables | {gate: [len(inputs) + step] for step, gate in enumerate(inner)}
        formula = Formula(len(inputs), tuple(_step(gate, numbers) for gate in inner))
        try:
            solved = self._solver.solve(formula, coherent=top not in self._negating)
        except TooHard:
            raise too_hard(top.block, len(inputs)) from None
        blocks = self._unfolding.gates
        steps = {gate.block: step for step, gate in enumerate(inner) if blocks.get(gate.block) is gate}
        return LogicModule(tuple(inputs), solved, steps)

    def _as_variables(self, gate: Gate, below: Gate, count: int) -> Iterator[Module]:
        """In a series or a parallel group, all the copies of a member are one variable."""
        module = self._modules[below]
        if count > 1 and _is_all_or_any(gate):
            yield CopiesModule((module,), count, 1 if gate.fatal == 1 else count)
        elif count > MOST_GATES:
            raise too_hard(gate.block, count)
        else:
            yield from [module] * count


def _is_all_or_any(gate: Gate) -> bool:
    return gate.kind not in _OPERATORS and gate.fatal in (1, sum(count for _, count in gate.inputs))


def _step(gate: Gate, numbers: dict[Gate, list[int]]) -> FormulaStep:
    inputs = tuple(number for below in gate.below() for number in numbers[below])
    least = len(inputs) if gate.fatal > 1 and _is_all_or_any(gate) else gate.fatal
    return FormulaStep(_OPERATORS.get(gate.kind, Operator.AT_LEAST), least, inputs)


def _closed_gates(top: Gate) -> set[Gate]:
    """The gates below which nothing can be reached but through them.

    This is Dutuit and Rauzy's test (1996): in a depth-first walk, every visit to what lies below the gate falls
    between entering the gate and leaving it.
    """
    entered, last_seen, left = {top: 0}, {top: 0}, {}
    trail = [(top, iter(top.below()))]
    clock = 0
    while trail:
        clock += 1
        gate, rest = trail[-1]
        below = next(rest, None)
        if below is None:
            left[gate] = clock
            trail.pop()
        else:
            last_seen[below] = clock
            if below not in entered:
                entered[below] = clock
                trail.append((below, iter(below.below())))
    earliest: dict[Gate, int] = {}
    latest: dict[Gate, int] = {}
    for gate in left:
        earliest[gate] = min((min(entered[one], earliest[one]) for one in gate.below()), default=clock)
        latest[gate] = max((max(last_seen[one], latest[one]) for one in gate.below()), default=0)
    return {gate for gate in left if earliest[gate] > entered[gate] and latest[gate] < left[gate]}
