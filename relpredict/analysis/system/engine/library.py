"""All use of OxiDD, the decision-diagram library. This runs in a process of its own; see `process.py`."""

from array import array
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from operator import and_, or_, sub, xor
from typing import TypeVar

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDFunction, ZBDDManager

from relpredict.analysis.system.engine.messages import (
    TERMINALS,
    Built,
    Formula,
    FormulaStep,
    NodeTable,
    Operator,
    TooHard,
)
from relpredict.analysis.system.engine.orders import variable_orders

MOST_NODES = 1_500_000
_MOST_NODES_OF_STEPS = 400_000
# No order of the variables suits every tree. Each round gives more nodes to fewer orders, those that got furthest.
_ROUNDS = ((40_000, 4), (400_000, 4), (2_500_000, 3), (10_000_000, 2))
_NODES_PER_CACHE_ENTRY = 4

Function = TypeVar("Function", BDDFunction, ZBDDFunction)


def diagram(formula: Formula) -> Built:
    reached = [(0, order) for order in variable_orders(formula)]
    for capacity, tries in _ROUNDS:
        # How far an order got is only a hint, so it counts only where some must be left out.
        if len(reached) > tries:
            reached.sort(key=lambda attempt: -attempt[0])
        orders, reached = [order for _, order in reached[:tries]], []
        for order in orders:
            outcome = _attempt(formula, order, capacity)
            if isinstance(outcome, Built):
                return outcome
            # An order whose finished diagram is too large gains nothing from more room.
            if outcome < formula.variables + len(formula.steps):
                reached.append((outcome, order))
    raise TooHard


def _attempt(formula: Formula, order: list[int], capacity: int) -> Built | int:
    """The diagram, or how many of its variables and steps could be built within the capacity."""
    manager = _manager(BDDManager, capacity, formula.variables)
    levels = {variable: level for level, variable in enumerate(order)}
    functions = [manager.var(levels[variable]) for variable in range(formula.variables)]
    try:
        for step in formula.steps:
            functions.append(_tidily(manager, partial(_gate, manager, step, functions)))
        terminals = (manager.false(), manager.true())
        top = _table(functions[-1:], terminals, MOST_NODES)
    except (DDMemoryError, TooHard):
        return len(functions)
    if len(formula.steps) == 1:
        return Built(order, top, None)
    manager.gc()
    fits = manager.num_inner_nodes() <= _MOST_NODES_OF_STEPS
    return Built(order, top, _table(functions[formula.variables :], terminals, MOST_NODES) if fits else None)


def _gate(manager: BDDManager, step: FormulaStep, functions: Sequence[BDDFunction]) -> BDDFunction:
    # Adding inputs from the bottom up puts each on top of what is built, which costs least.
    inputs = sorted((functions[number] for number in step.inputs), key=lambda one: -(one.node_level() or 0))
    if step.operator is Operator.NOT:
        return ~inputs[0]
    if step.operator is Operator.XOR:
        return _joined(manager, xor, manager.false(), inputs)
    if step.least == 1:
        return _joined(manager, or_, manager.false(), inputs)
    if step.least == len(inputs):
        return _joined(manager, and_, manager.true(), inputs)
    # at_least[j] is true when j or more of the inputs so far are. Only the j that can still matter are kept up.
    at_least = [manager.true()] + [manager.false()] * step.least
    for done, one in enumerate(inputs, 1):
        lowest = max(1, step.least - (len(inputs) - done))
        for j in range(min(done, step.least), lowest - 1, -1):
            at_least[j] = one.ite(at_least[j - 1], at_least[j])
    return at_least[step.least]


def _joined(
    manager: BDDManager,
    join: Callable[[BDDFunction, BDDFunction], BDDFunction],
    start: BDDFunction,
    inputs: Sequence[BDDFunction],
) -> BDDFunction:
    for one in inputs:
        start = _tidily(manager, partial(join, one, start))
    return start


def cut_sets(table: NodeTable, variables: int, coherent: bool) -> NodeTable:
    """The minimal cut sets, as a zero-suppressed diagram.

    For a node that tests x: minimal(F) = minimal(F0), with x added to each set of minimal(F1) − minimal(F0). This
    is Coudert and Madre's recursion for prime implicants (1992), where F0 implies F1.
    """
    if not coherent:
        table = _with_room(partial(_without_working_events, table, variables), table)
    return _with_room(partial(_minimal_sets, table, variables), table)


def _minimal_sets(table: NodeTable, variables: int, capacity: int) -> NodeTable:
    manager = _manager(ZBDDManager, capacity, variables)
    alone = [manager.singleton(level) for level in range(variables)]

    def minimal(level: int, failed: ZBDDFunction, working: ZBDDFunction) -> ZBDDFunction:
        return alone[level].make_node(_tidily(manager, partial(sub, failed, working)), working)

    terminals = (manager.empty(), manager.base())
    return _table([_rebuilt(table, terminals, minimal)[table.roots[0]]], terminals, MOST_NODES)


def _without_working_events(table: NodeTable, variables: int, capacity: int) -> NodeTable:
    """The coherent function that is true once any set of failures has occurred that makes the table's true."""
    manager = _manager(BDDManager, capacity, variables)
    terminals = (manager.false(), manager.true())
    return _table([_rebuilt(table, terminals, partial(_either, manager))[table.roots[0]]], terminals, MOST_NODES)


def sets_holding(sets: NodeTable, variables: int) -> NodeTable:
    """For each level, the function "all the rest of some cut set that holds this variable has failed"."""
    manager = _manager(BDDManager, MOST_NODES, variables)
    terminals = (manager.false(), manager.true())
    occurred = _rebuilt(sets, terminals, partial(_either, manager))
    ordered = _bottom_up(sets)
    roots = []
    for wanted in range(variables):
        holding = [manager.false()] * len(occurred)
        for number, level, high, low in ordered:
            if level == wanted:
                holding[number] = occurred[high]
            elif level < wanted:
                holding[number] = _either(manager, level, holding[high], holding[low])
        roots.append(holding[sets.roots[0]])
    return _table(roots, terminals, _MOST_NODES_OF_STEPS)


def _either(manager: BDDManager, level: int, failed: BDDFunction, working: BDDFunction) -> BDDFunction:
    """True by `working`, or by `failed` with the level's variable."""
    return manager.var(level).ite(failed | working, working)


Manager = TypeVar("Manager", BDDManager, ZBDDManager)


def _manager(kind: type[Manager], capacity: int, variables: int) -> Manager:
    # The variables' own nodes come on top, since the library aborts if those find no room.
    manager = kind(capacity + 4 * variables, capacity // _NODES_PER_CACHE_ENTRY, 1)
    manager.add_vars(variables)
    return manager


def _tidily(manager: BDDManager | ZBDDManager, work: Callable[[], Function]) -> Function:
    """Tries once more after freeing the nodes that nothing uses."""
    with suppress(DDMemoryError):
        return work()
    manager.gc()
    return work()


def _with_room(work: Callable[[int], NodeTable], table: NodeTable) -> NodeTable:
    """A large manager takes long to set up, so small work gets a small one first."""
    for capacity, _ in _ROUNDS:
        if capacity > 2 * len(table.levels):
            with suppress(DDMemoryError):
                return work(capacity)
    raise TooHard


def _bottom_up(table: NodeTable) -> list[tuple[int, int, int, int]]:
    numbers = range(TERMINALS, TERMINALS + len(table.levels))
    nodes = zip(numbers, table.levels, table.highs, table.lows, strict=True)
    return sorted(nodes, key=lambda node: -node[1])


def _rebuilt(
    table: NodeTable, terminals: tuple[Function, Function], node: Callable[[int, Function, Function], Function]
) -> list[Function]:
    """What `node` makes of each node of the table, given its level and what it made of the two below."""
    made = list(terminals)
    made += [terminals[0]] * len(table.levels)
    for index in sorted(range(len(table.levels)), key=table.levels.__getitem__, reverse=True):
        made[TERMINALS + index] = node(table.levels[index], made[table.highs[index]], made[table.lows[index]])
    return made


def _table(roots: Sequence[Function], terminals: tuple[Function, Function], most: int) -> NodeTable:
    if roots[-1].node_count() > most:
        raise TooHard
    numbers = {terminal: number for number, terminal in enumerate(terminals)}
    found: list[Function] = []

    def number_of(function: Function) -> int:
        number = numbers.get(function)
        if number is None:
            number = numbers[function] = len(numbers)
            found.append(function)
        return number

    table = NodeTable(array("i"), array("i"), array("i"), [number_of(root) for root in roots])
    # The list grows while it is read, until every node is in it.
    for function in found:
        high, low = function.cofactors() or terminals
        table.levels.append(function.node_level() or 0)
        table.highs.append(number_of(high))
        table.lows.append(number_of(low))
        if len(found) > most:
            raise TooHard
    return table
