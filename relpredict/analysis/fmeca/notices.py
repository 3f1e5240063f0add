"""What the reader of an FMECA must be told: its assumptions, and its warnings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from relpredict.analysis.fmeca.effects_file import EffectsFile
from relpredict.analysis.fmeca.entries import EffectEntry
from relpredict.analysis.fmeca.rows import FailureMode, ModeShare, SafetyClass
from relpredict.analysis.fmeca.worksheet import Placed
from relpredict.core.errors import nearest, quote
from relpredict.core.text import some


def share_assumptions(placed: Sequence[Placed]) -> list[str]:
    """A sentence for each split that is not the handbook's own for the part, the largest rate first."""
    found: dict[str, list[Placed]] = defaultdict(list)
    for each in placed:
        part_type = each.judged.part_type or "a part of unknown type"
        for text in dict.fromkeys(_assumed(mode.share, part_type) for mode in each.judged.modes):
            if text:
                found[text].append(each)
    ranked = sorted(found, key=lambda text: -sum(each.item.fit for each in found[text]))
    return [f"{text}: {some(_names(found[text]), 4)}" for text in ranked]


def _assumed(share: ModeShare, part_type: str) -> str:
    if share.origin == "default":
        return f"no row of failure modes fits {part_type}, so it has the one mode 'fails'"
    if share.origin == "rest":
        return f"the modes of {part_type} without a stated alpha divide the rest in their own proportions"
    if share.origin == "analogy":
        return f"{part_type} takes the modes of '{share.source}' by analogy"
    if share.evidence == "recalled":
        return f"the modes of '{share.source}' are recalled from FMD-91, and are not MIL-HDBK-338B's"
    return ""


def _names(placed: Iterable[Placed]) -> list[str]:
    return [name for each in placed for name in each.item.refs or [each.item.label]]


def _near_modes(placed: Sequence[Placed]) -> Iterator[str]:
    """A share makes a new mode of any name, so a slip in the name would pass unseen."""
    for judged in {id(each.judged): each.judged for each in placed}.values():
        others = [mode.share.name for mode in judged.modes if mode.share.origin == "rest"]
        for share, _, _ in judged.modes if others else ():
            is_new = share.origin == "effects" and share.name.casefold() not in judged.table_modes
            if is_new and (meant := nearest(share.name, others, 0.8)):
                yield f"{share.source}: {quote(share.name)} is a mode of its own beside {quote(meant)}; is that meant?"


def unchecked_nets(file: EffectsFile) -> Iterator[str]:
    """For a run without a netlist."""
    if file.source and any("nets" in entry.cells and entry.says_anything for entry in file.entries):
        yield f"the nets in {file.source.name} are not checked without --netlist: like parts could swap places unseen"


def entry_warnings(
    placed: Sequence[Placed], modes: Sequence[FailureMode], ties: Iterable[tuple[EffectEntry, EffectEntry]]
) -> Iterator[str]:
    """Where the result is not what the writer of the effects file may expect."""
    if unrated := _names(each for each in placed if not each.item.is_rated):
        yield f"the modes of {some(unrated)} have no rate, so every share, criticality and metric leaves them out"
    for earlier, later in ties:
        yield f"{later.place} and row {earlier.row} are equally narrow and disagree about a mode; the later one holds"
    yield from dict.fromkeys(_near_modes(placed))
    if retyped := _names(each for each in placed if each.judged.part_type != each.item.line.part.type):
        yield (
            f"the effects file sets another type for {some(retyped)}, which changes their modes but not their rates; "
            "a library sets both"
        )
    idle = {
        mode.item.label: None
        for mode in modes
        if mode.judgement.safety is SafetyClass.SECOND_FAULT
        and mode.judgement.coverage
        and mode.judgement.latent_coverage is None
    }
    if idle:
        yield f"a second fault takes latent_coverage, not coverage, so it counts as wholly latent at {some(idle)}"
