"""Walks over a graph without loops. They do not recurse, since a fault tree can be thousands of gates deep."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def upwards(root: Node, below: Callable[[Node], Iterable[Node]]) -> Iterator[Node]:
    """Each node once, after all that lie below it."""
    seen = {root}
    trail = [(root, iter(below(root)))]
    while trail:
        node, rest = trail[-1]
        for child in rest:
            if child not in seen:
                seen.add(child)
                trail.append((child, iter(below(child))))
                break
        else:
            trail.pop()
            yield node


def downwards(root: Node, below: Callable[[Node], Iterable[Node]]) -> Iterator[tuple[Node, int]]:
    """Each node once with its level, in the order in which one reads them."""
    seen = set()
    waiting = [(root, 0)]
    while waiting:
        node, level = waiting.pop()
        if node not in seen:
            seen.add(node)
            yield node, level
            waiting += reversed([(child, level + 1) for child in below(node)])
