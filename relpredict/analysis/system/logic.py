"""The two notations that are written over names: a network by its paths, and a fault tree."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from relpredict.analysis.system.blocks import Block, Kind, Notation, failing_with, series
from relpredict.core.errors import Fault
from relpredict.core.section import Section
from relpredict.core.text import plural

GATE_KEYS = ("or", "and", "atleast", "not", "xor")
LOGIC_KEYS = ("paths", "fails_if", *GATE_KEYS)
# Reads a name or a block, given the path and line at which it stands.
ReadEntry = Callable[[object, str, int | None], Block]


def network(keys: Section, name: str, read: ReadEntry) -> Block:
    """It works if all the items of some path do."""
    entries = keys.raw("paths")
    paths = []
    if not isinstance(entries, list) or not entries or not all(isinstance(path, list) and path for path in entries):
        keys.fault("paths", "each path is a list of names", "Write them as [[a, c], [b, d], [a, e, d]].")
        entries = []
    for number, entry in enumerate(entries, 1):
        path = f"{keys.path_to('paths')}[{number}]"
        members = _listed(entry, path, keys.line_of("paths"), read)
        _refuse_repeats(members, keys, path)
        paths.append(series(f"path {number}", path, members, Notation.NETWORK))
    return Block(name, keys.path, Kind.PARALLEL, members=tuple(paths), need=1, notation=Notation.NETWORK)


def gate(keys: Section, key: str, name: str, read: ReadEntry) -> Block:
    """A gate is true when its event has occurred, so `or` is a series and `and` a parallel group."""
    members = _inputs(keys, "of" if key == "atleast" else key, read)
    units = sum(member.count for member in members)
    if key == "not" and units > 1:
        keys.fault(key, f"not has {units:,} inputs", "Give it one, such as {not: {or: [a, b]}}.")
    if key in ("not", "xor"):
        return replace(series(name, keys.path, members, Notation.TREE), kind=Kind(key))
    fatal = {"or": 1, "and": units}.get(key) or keys.integer(key, low=1) or 1
    if fatal > units > 0:
        cause = f"{fatal:,} must fail, but the gate has {plural(units, 'input')}"
        keys.fault(key, cause, f"Give {units:,} or less, or add inputs.")
    return failing_with(fatal, name, keys.path, members, Notation.TREE)


def _inputs(keys: Section, key: str, read: ReadEntry) -> tuple[Block, ...]:
    entries = keys.raw(key)
    if isinstance(entries, Mapping | str):
        return (read(entries, keys.path_to(key), keys.line_of(key)),)
    if not isinstance(entries, list) or not entries:
        remedy = "Write them as {atleast: 2, of: [a, b, c]}." if key == "of" else f"Write them as {{{key}: [a, b]}}."
        keys.fault(key, "the gate has no inputs", remedy)
        return ()
    members = _listed(entries, keys.path_to(key), keys.line_of(key), read)
    if key in ("of", "xor"):
        _refuse_repeats(members, keys, keys.path_to(key))
    return tuple(dict.fromkeys(members))


def _listed(entries: list[object], path: str, line: int | None, read: ReadEntry) -> tuple[Block, ...]:
    return tuple(read(entry, f"{path}[{n}]", getattr(entry, "line", line)) for n, entry in enumerate(entries, 1))


def _refuse_repeats(members: tuple[Block, ...], keys: Section, path: str) -> None:
    if repeated := repeated_member(members):
        keys.faults.add(Fault(f"{repeated.name} stands here twice", "Name it once.", keys.file, keys.line, path))


def repeated_member(members: tuple[Block, ...]) -> Block | None:
    seen = set()
    for member in members:
        if member in seen:
            return member
        seen.add(member)
    return None
