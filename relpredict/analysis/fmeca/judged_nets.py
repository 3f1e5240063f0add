"""The `nets` of an entry: where its parts lay when they were judged. They tell like parts apart after a renumbering."""

from collections.abc import Iterable, Iterator, Sequence

from relpredict.analysis.fmeca.entries import EffectEntry

NetNames = frozenset[str]
# A longer list would not fit a cell, and would tell little.
_MOST_NETS = 40


def net_names(cell: str) -> NetNames:
    return frozenset(name.strip().casefold() for name in cell.split(",")) - {""}


def nets_cell(nets: Iterable[str]) -> str:
    names = sorted(set(nets))
    return ", ".join(names) if len(names) <= _MOST_NETS else ""


def with_nets(entries: Sequence[EffectEntry]) -> Iterator[tuple[EffectEntry, NetNames]]:
    """Each entry with its nets. One that gives none takes those of the first judgement of the same parts."""
    first = {
        (entry.key, entry.assembly): entry.cells["nets"]
        for entry in reversed(entries)
        if "nets" in entry.cells and entry.says_anything
    }
    for entry in entries:
        yield entry, net_names(entry.cells.get("nets") or first.get((entry.key, entry.assembly), ""))


def lies_on(judged: NetNames, nets: Sequence[str]) -> bool:
    """Whether a part on `nets` may be one of those that were judged. Where either is unknown, it may."""
    return not judged or net_names(",".join(nets)) <= judged
