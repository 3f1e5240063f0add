"""How a part's rate is split into failure modes: by MIL-HDBK-338B's table, and by the shares that a user states."""

import math
import re
from collections.abc import Collection, Mapping, Sequence

from relpredict.analysis.fmeca.entries import EffectEntry
from relpredict.analysis.fmeca.rows import ModeShare
from relpredict.core.errors import BadValue, Fault, InputError
from relpredict.core.tables import Tables
from relpredict.core.text import fold
from relpredict.parts.line_texts import LONGEST_TEXT
from relpredict.parts.model import Part

Split = tuple[ModeShare, ...]

_SHARE_TABLES = ("fmeca/modes.shares", "fmeca/modes.shares_one_source", "fmeca/modes.shares_recalled")
_ONE_MODE = (ModeShare("fails", 1.0, "default", "no row of the table fits this type", "assumed"),)
# Shares in whole per cent may miss 1 by this much, as the handbook's own row for digital MOS does.
ROUNDING = 0.0101
# Stated shares that leave less than this, as three of 0.333 do, are the whole split.
_NO_REST = 0.002
_OTHERS = ("other", "others", "othermodes", "allothers", "allothermodes", "rest")


class ShareTables:
    """The split of each kind of part, and the names that mean one mode."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._splits: dict[tuple[str, bool], Split] = {}
        same = tables["fmeca/mapping.same_modes"]
        self._usual_names = {fold(other): fold(name) for name, others in same.items() for other in others}
        self._kinds: dict[str, list[tuple[str, re.Pattern[str]]]] = {}
        for device, row in tables["fmeca/mapping.known_kinds"].items():
            words = re.compile(rf"\b(?:{row['words']})\b", re.IGNORECASE)
            for part_type in row["types"]:
                self._kinds.setdefault(part_type, []).append((device, words))

    def about(self, mode: str, own_names: Collection[str], entries: Sequence[EffectEntry]) -> list[EffectEntry]:
        """The entries for a mode: by its name, by another that is none of the part's `own_names`, or for all modes.

        An entry for `others` is about the modes that no entry with its key names.
        """
        name, key = fold(mode), self.mode_key(mode)
        found = [
            entry
            for entry in entries
            if not entry.mode_name
            or entry.mode_name == name
            or (entry.mode_name not in own_names and self._usual_names.get(entry.mode_name, entry.mode_name) == key)
        ]
        named = {(entry.key, entry.assembly) for entry in found if entry.mode_name}
        others = [
            entry
            for entry in entries
            if entry.mode_name in _OTHERS
            and entry.mode_name not in own_names
            and (entry.key, entry.assembly) not in named
        ]
        return [entry for entry in entries if entry in found or entry in others] if others else found

    def mode_key(self, name: str) -> str:
        """A mode's name as it is compared: `Open circuit` is `open`."""
        folded = fold(name)
        return self._usual_names.get(folded, folded)

    def split(self, part: Part, part_type: str) -> Split:
        for device, words in self._kinds.get(part_type, ()):
            technology = part.inputs["technology"].value if "technology" in part.inputs else ""
            texts = (part.value, part.description, part.reason, f"technology {technology}")
            if any(words.search(text[:LONGEST_TEXT]) for text in texts):
                return self._device_split(device, False)
        row = self._tables["fmeca/mapping.devices"].get(part_type)
        return self._device_split(row["device"], row["by_analogy"]) if row else _ONE_MODE

    def _device_split(self, device: str, by_analogy: bool) -> Split:
        if (device, by_analogy) not in self._splits:
            table_id = next(name for name in _SHARE_TABLES if device in self._tables.table(name).data)
            pairs = [piece.strip().rpartition(" ") for piece in self._tables[table_id][device].split(",")]
            total = math.fsum(float(percent) for _, _, percent in pairs)
            if abs(total / 100 - 1) > ROUNDING or len({fold(name) for name, _, _ in pairs}) < len(pairs):
                cause = f"the modes of {device} add up to {total:g} %, or one is named twice"
                raise InputError(Fault(cause, "Name each once, and make them add up to 100.", column=table_id))
            origin, evidence = "analogy" if by_analogy else "table", self._tables.table(table_id).evidence
            self._splits[device, by_analogy] = tuple(
                ModeShare(name.strip(), float(percent) / total, origin, device, evidence) for name, _, percent in pairs
            )
        return self._splits[device, by_analogy]


def with_stated(table: Mapping[str, ModeShare], layers: Sequence[Mapping[str, ModeShare]]) -> dict[str, ModeShare]:
    """The split after the shares of an effects file. Each layer holds those of one key, the narrowest last.

    Stated shares hold, and the other modes divide what is left in their own proportions. Where the layers together
    state too much or too little, the narrowest holds and the others give way.
    """
    if not layers:
        return dict(table)
    for at in reversed(range(len(layers) - 1)):
        if math.fsum(share.alpha for share in layers[at].values()) > 1 - _NO_REST:
            # A whole split takes the table's place.
            return with_stated(_filled_up(layers[at], {}), layers[at + 1 :])
    try:
        return _filled_up({key: share for layer in layers for key, share in layer.items()}, table)
    except BadValue:
        return _filled_up(layers[-1], with_stated(table, layers[:-1]))


def _filled_up(stated: Mapping[str, ModeShare], base: Mapping[str, ModeShare]) -> dict[str, ModeShare]:
    total = math.fsum(share.alpha for share in stated.values())
    others = {key: share for key, share in base.items() if key not in stated and share.alpha}
    if total <= 1 - _NO_REST and others:
        scale = (1 - total) / math.fsum(share.alpha for share in others.values())
        if math.isclose(scale, 1):
            return {**base, **stated}
        rest = {key: share._replace(alpha=share.alpha * scale, origin="rest") for key, share in others.items()}
        return {**base, **stated, **rest}
    if abs(total - 1) > ROUNDING:
        listed = ", ".join(f"{share.name} {share.alpha:g}" for share in stated.values())
        raise BadValue(f"the shares of one part add up to {total:g} ({listed})", "Make them add up to 1.")
    return {key: share._replace(alpha=share.alpha / total) for key, share in stated.items()}
