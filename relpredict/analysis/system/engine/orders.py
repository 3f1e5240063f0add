"""Orders of a formula's variables. The order decides a diagram's size, often a hundredfold."""

from collections.abc import Callable, Iterable

from relpredict.analysis.system.engine.messages import Formula
from relpredict.analysis.system.graphs import downwards


def variable_orders(formula: Formula) -> list[list[int]]:
    """Each is the order in which a depth-first walk meets the variables. They differ in which input comes first."""
    inputs = [()] * formula.variables + [step.inputs for step in formula.steps]
    # A gate weighs what its inputs do together.
    weights: list[int] = []
    for below in inputs:
        weights.append(sum(weights[number] for number in below) or 1)

    def walked(arranged: Callable[[tuple[int, ...]], Iterable[int]]) -> tuple[int, ...]:
        met = downwards(len(inputs) - 1, lambda number: arranged(inputs[number]))
        return tuple(number for number, _ in met if number < formula.variables)

    orders = (
        walked(reversed),
        walked(lambda below: sorted(below, key=lambda number: -weights[number])),
        walked(lambda below: sorted(below, key=lambda number: weights[number])),
        walked(list),
    )
    return [list(order) for order in dict.fromkeys(orders)]
