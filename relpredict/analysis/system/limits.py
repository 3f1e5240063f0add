"""The largest system that is evaluated. Anything larger is refused."""

from relpredict.analysis.system.blocks import Block, Kind, Notation
from relpredict.core.errors import BadValue, Fault

MOST_BLOCKS = 5000
MOST_LEVELS = 40
MOST_DEPTH = 60
MOST_TREE_BLOCKS = 20_000
MOST_GATES = 50_000
# For the decision diagrams of one system: the seconds, and the steps spent on exact Fussell-Vesely importances.
MOST_SECONDS, MOST_SECONDS_FOR_CUT_SETS = 40, 20
MOST_HOLDING_STEPS = 300_000
MOST_COPIES = 1_000_000
MOST_ITEMS = 10**12
MOST_BOMS = 200
MOST_VOTERS = 1000
MOST_CONVOLVED_UNITS = 50
MOST_CONVOLVED_BLOCKS = 300
MOST_SWITCHED_UNITS = 12
SHORTEST_HOURS, LONGEST_HOURS = 1e-9, 1e24
LEAST_BETA, MOST_BETA = 0.1, 100.0
LEAST_SIGMA, MOST_SIGMA = 0.01, 8.0


def work_faults(root: Block, file: str) -> list[Fault]:
    """Groups without a closed form take time in step with their size, so that size has a limit."""
    faults = []
    remedy = "Give identical constant-rate blocks as one entry with a count, or split the system."

    def limit(block: Block, size: int, most: int, what: str) -> None:
        if size > most:
            cause = f"this has {size:,} {what}, and the limit is {most:,}"
            faults.append(Fault(cause, remedy, file, column=block.path))

    groups = [block for block in root.walk() if block.is_redundant]
    voters = sum(group.units for group in groups if _is_mixed_vote(group))
    convolved = [group for group in groups if group.kind is Kind.STANDBY and not group.has_one_rate]
    inside = sum(len(list(group.walk())) - 1 for group in convolved)
    items = sum(copies for block, copies in root.copies().items() if not block.members)
    limit(root, items, MOST_ITEMS, "items, with every count multiplied out")
    limit(root, voters, MOST_VOTERS, "units in k-of-n groups of several entries")
    limit(root, inside, MOST_CONVOLVED_BLOCKS, "blocks in standby groups whose units differ or have no constant rate")
    for group in convolved:
        limit(group, group.units, MOST_CONVOLVED_UNITS, "standby units that differ or have no constant rate")
    return faults


def _is_mixed_vote(group: Block) -> bool:
    """A fault tree's gates are left to the limits on diagrams, since a large tree has many small votes."""
    return group.kind is Kind.K_OF_N and len(group.members) > 1 and group.notation is not Notation.TREE


def too_hard(block: Block, events: int) -> BadValue:
    cause = (
        f"{block.name} is too hard to solve exactly: its {events:,} events are so interwoven that its decision diagram "
        f"passes the limits of size, or of {MOST_SECONDS} s"
    )
    remedy = "Join events that always occur in the same gates into one, or solve the parts of the tree apart."
    return BadValue(cause, remedy, block.path)
