"""What is asked of the decision-diagram library, and what it answers. Only plain data passes between the two."""

from array import array
from enum import Enum, auto
from typing import NamedTuple

# The two terminal nodes of a table. In a family of sets they are no set at all, and the empty set alone.
FALSE, TRUE = 0, 1
TERMINALS = 2
# The line after which the library's process writes only answers.
READY = b"the library is ready\n"


class Operator(Enum):
    AT_LEAST = auto()
    NOT = auto()
    XOR = auto()


class FormulaStep(NamedTuple):
    """A gate that is true when it has failed. `inputs` count the formula's variables first, and then its steps."""

    operator: Operator
    least: int
    inputs: tuple[int, ...]


class Formula(NamedTuple):
    """Steps in the order in which they can be worked out. The last is the result."""

    variables: int
    steps: tuple[FormulaStep, ...]

    @property
    def is_one_vote(self) -> bool:
        """Whether it is only "at least k of the variables"."""
        first = self.steps[0]
        return len(self.steps) == 1 and first.operator is Operator.AT_LEAST and len(first.inputs) == self.variables


class NodeTable(NamedTuple):
    """The inner nodes of a diagram, numbered from `TERMINALS`. Each tests the variable at its level, 0 at the top.

    `highs` are the nodes that follow if the variable has failed, and `lows` if it works.
    """

    levels: "array[int]"
    highs: "array[int]"
    lows: "array[int]"
    roots: list[int]


class Built(NamedTuple):
    """A formula's diagram. `order` has the variable at each level. `steps` has a root for each step, if they fit."""

    order: list[int]
    top: NodeTable
    steps: NodeTable | None


class TooHard(Exception):
    """The work needs more nodes, memory or time than it may have."""
