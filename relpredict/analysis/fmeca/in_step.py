"""Where an effects file and a BOM have come apart: entries with no part, and parts with no entry."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from relpredict.analysis.fmeca.end_effects import NamedEffects
from relpredict.analysis.fmeca.entries import EffectEntry
from relpredict.analysis.fmeca.matching import EntryIndex, LostRef, names_designators
from relpredict.analysis.fmeca.rows import CRITICAL_CLASSES, SafetyClass
from relpredict.analysis.fmeca.worksheet import Placed
from relpredict.core.errors import quote
from relpredict.core.text import plural, some
from relpredict.parts.libraries.library import Entry, Library, PartFacts
from relpredict.prediction.line import Line, Status

# One more capacitor on a rail changes the figures in a proposal, but not what it says.
_COUNTS = re.compile(r"\([^()]*\)|(?<= )\d+(?= )")


class StrayEntry(NamedTuple):
    """An entry that says something, and finds no part for it, or none for the designators in `refs`.

    `kind` is no_part, changed (the designator holds another part now), no_mode, or rewired (the netlist's proposal
    is not the one beside which it was judged; such an entry is still used). `entry.cells` has its text.
    """

    entry: EffectEntry
    kind: str
    refs: tuple[str, ...]
    reason: str
    heirs: Sequence[str] = ()  # the designators under which its part may now stand


class BareItem(NamedTuple):
    """Parts of one line that no entry is about, not even an empty one."""

    line: Line
    refs: tuple[str, ...]
    fit: float

    @property
    def label(self) -> str:
        return some(self.refs, 3) or (self.line.type if self.line.row is None else self.line.label)


def bare_items(placed: Sequence[Placed]) -> list[BareItem]:
    """The largest rate first."""
    found = []
    for item, _, _, keys in placed:
        if bare := [ref for ref in keys if not keys[ref]]:
            found.append(BareItem(item.line, tuple(filter(None, bare)), item.fit * len(bare) / len(keys)))
    return sorted(found, key=lambda each: -each.fit)


def stray_entries(index: EntryIndex, placed: Sequence[Placed], has_netlist: bool) -> list[StrayEntry]:
    parts = {id(each.judged): each for each in placed}.values()
    used = {entry for each in parts for mode in each.judged.modes for entry in mode.entries}
    met = {key: each for each in placed for keys in each.keys.values() for key in keys}
    heirs = _heirs(index, placed)
    strays: list[StrayEntry] = []
    for key, entries in index.entries.items():
        lost = index.lost.get(key, ())
        for entry in entries:
            if not entry.says_anything:
                continue
            if lost:
                strays += _lost(entry, lost, heirs.get(key, ()))
            elif key not in met:
                strays.append(StrayEntry(entry, "no_part", (), "no fitted part matches it"))
            if key in met and entry not in used and entry.stated and entry.alpha != 0:
                modes = ", ".join(mode.share.name for mode in met[key].judged.modes)
                reason = f"its parts have no mode {quote(entry.mode)}: name one of {modes}, or give it an alpha"
                strays.append(StrayEntry(entry, "no_mode", (), reason))
    strays += _rewired(placed) if has_netlist else []
    return sorted(strays, key=lambda stray: stray.entry.row)


def _rewired(placed: Sequence[Placed]) -> list[StrayEntry]:
    """The judgements that were made beside another proposal than the netlist now gives."""
    found: dict[EffectEntry, StrayEntry] = {}
    for item, judged, proposals, _ in placed:
        for mode, proposal in zip(judged.modes, proposals, strict=True):
            for entry in mode.entries:
                before = entry.cells.get("auto_proposal") if entry.stated and entry.mode else None
                if before and _COUNTS.sub("", before) != _COUNTS.sub("", proposal):
                    refs = (*found[entry].refs, *item.refs) if entry in found else item.refs
                    reason = f"the netlist now gives {quote(proposal, 200) if proposal else 'no proposal'} for "
                    reason += f"{some(refs, 3) or item.label}; check the row, then clear its auto_proposal"
                    found[entry] = StrayEntry(entry, "rewired", refs, reason)
    return list(found.values())


def _lost(entry: EffectEntry, lost: Sequence[LostRef], heirs: Sequence[str]) -> Iterator[StrayEntry]:
    hint = f"; the same part has no judgement of its own at {some(heirs, 4)}" if heirs else ""
    reasons: dict[str, dict[str, str]] = defaultdict(dict)
    for ref, line, nets, is_retyped in lost:
        if line is None:
            reasons["no_part"][ref] = f"{ref} is not in the BOM"
        elif line.status is Status.NOT_FITTED:
            reasons["no_part"][ref] = f"{ref} is not fitted"
        elif line.status is Status.NO_RATE:
            reasons["no_part"][ref] = f"{ref} has no rate: {line.remark}"
        elif is_retyped:
            reasons["changed"][ref] = f"{ref} is now {line.type} (if the row still holds, clear its auto_type)"
        else:
            now = " ".join(dict.fromkeys(filter(None, (line.text, line.part.mpn)))) or line.type
            reasons["changed"][ref] = f"{ref} is now {quote(now)}" + (f" on {' and '.join(nets)}" if nets else "")
    for kind, found in reasons.items():
        yield StrayEntry(entry, kind, tuple(found), some(found.values(), 3) + hint, heirs)


def _heirs(index: EntryIndex, placed: Sequence[Placed]) -> dict[Entry, list[str]]:
    """For a key that has lost designators, those that hold its part and are named by no judgement: a renumbering."""
    seekers = {
        Entry(key.key._replace(refs=()), PartFacts(), "", key.rank): key
        for key in index.lost
        if key in index.stating and any(key.key[1:]) and not all(lost.is_retyped for lost in index.lost[key])
    }
    heirs: dict[Entry, list[str]] = defaultdict(list)
    library = Library(list(seekers))
    for item, _, _, keys in placed if seekers else ():
        free = [
            ref for ref in item.refs if not any(names_designators(key) and key in index.stating for key in keys[ref])
        ]
        for seeker in library.for_line(index.texts(item.line)) if free else ():
            heirs[seekers[seeker]] += [ref for ref in free if index.is_on_nets_of(seekers[seeker], item.line, ref)]
    return heirs


def grave_strays(strays: Sequence[StrayEntry], named: NamedEffects) -> list[StrayEntry]:
    """The unused entries of class I or II, or dangerous, whose parts are on the board: misspelt or renumbered.

    A wider and milder entry may be judging those modes in their place.
    """
    found = []
    for stray in strays:
        entry = stray.entry
        is_misspelt = stray.kind == "no_mode" and entry.key is not None and entry.key.narrowness[0]
        if is_misspelt or 0 < len(stray.heirs) <= len(stray.refs):
            stated = named.completed(entry.stated, entry.phase)
            if stated.get("severity") in CRITICAL_CLASSES or stated.get("safety") is SafetyClass.DANGEROUS:
                found.append(stray)
    return found


def half_covered(index: EntryIndex, placed: Sequence[Placed]) -> list[str]:
    """In a file that judges by designator, the parts that only a wide entry touches, and not in every mode."""
    if not any(map(names_designators, index.stating)):
        return []
    return [
        ref
        for item, judged, _, keys in sorted(placed, key=lambda each: -each.item.fit)
        if not all(mode.entries for mode in judged.modes)
        for ref in item.refs
        if keys[ref] and not any(map(names_designators, keys[ref]))
    ]


def step_warnings(
    name: str, strays: Sequence[StrayEntry], bare: Sequence[BareItem], half: Sequence[str]
) -> Iterator[str]:
    def listed(kind: str) -> list[StrayEntry]:
        return [stray for stray in strays if stray.kind == kind]

    if bare:
        yield f"{name} has no entry for {some(ref for each in bare for ref in each.refs or [each.label])}"
    if half:
        yield f"{name} has entries for only some modes of {some(half)}, and none that names them"
    if changed := dict.fromkeys(ref for stray in listed("changed") for ref in stray.refs):
        yield f"{name} judged another part than the BOM now has at {some(changed)}, so those entries are not used"
    if gone := listed("no_part"):
        names = dict.fromkeys(ref for stray in gone for ref in stray.refs or [quote(stray.entry.about)])
        yield f"{name} has {plural(len(gone), 'row')} for parts that are not on the board: {some(names)}"
    moves = [
        f"{some(each.refs, 3)} may now be {some(each.heirs, 3)}"
        for each in strays
        if 0 < len(each.heirs) <= len(each.refs)
    ]
    if moves:
        yield f"parts seem to be renumbered: {'; '.join(list(dict.fromkeys(moves))[:6])}. If so, correct their entries"
    if rewired := dict.fromkeys(ref for stray in listed("rewired") for ref in stray.refs or [stray.entry.about]):
        yield f"the circuit has changed since {name} judged {some(rewired)}; check those rows against the netlist"
    if unknown := listed("no_mode"):
        more = f" (and {plural(len(unknown) - 1, 'more row')} like it)" if len(unknown) > 1 else ""
        yield f"{unknown[0].entry.place} is not used, since {unknown[0].reason}{more}"
