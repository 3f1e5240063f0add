"""The entries of an effects file: which modes each is about, and what it says of them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from relpredict.analysis.fmeca.rows import SEVERITIES, Judgement, SafetyClass
from relpredict.core.errors import BadValue, Fault, Faults, quote
from relpredict.core.numbers import parse_number
from relpredict.core.text import choose, fold
from relpredict.parts.input_cells import is_blank
from relpredict.parts.libraries.entries import read_key, read_type
from relpredict.parts.libraries.headings import KEYS, library_heading
from relpredict.parts.libraries.library import Key

EFFECT_KEYS = (*KEYS, "assembly")
JUDGED = tuple(name for name in Judgement._fields if name != "places")
COLUMNS = (*EFFECT_KEYS, "type", "nets", "mode", "phase", "alpha", "function", *JUDGED, "safety_function")
SAFETY_CELLS = ("safety", "coverage", "latent_coverage")
# What an end effect's own row may give for all the modes that lead to it.
SHARED = ("next_effect", "detection", "provisions", *SAFETY_CELLS)
_OF_AN_END_EFFECT = {"end_effect", "severity", "remarks", *SHARED}
# Columns that the program fills for the reader of the file, and never reads as a judgement.
AUTO_FIGURES = ("auto_alpha", "auto_fit")
AUTO_COLUMNS = ("auto_type", *AUTO_FIGURES, "auto_proposal", "auto_status")

_OTHER_NAMES = {
    "ref": "referencedesignator referencedesignators partreference",
    "mode": "modes failuremode failuremodes potentialfailuremode failuremodeandcause failuremodesandcauses",
    "phase": "missionphase operatingmode operationalmode missionphase/operationalmode",
    "alpha": "α moderatio failuremoderatio failuremodedistribution",
    "beta": "β failureeffectprobability",
    "cause": "causes failurecause",
    "local_effect": "localeffects",
    "next_effect": "nexteffects nexthighereffect nexthigherlevel",
    "end_effect": "endeffects",
    "severity": "sev severityclass severityclassification severitycategory",
    "detection": "detectionmethod failuredetectionmethod",
    "provisions": "compensatingprovision compensatingprovisions",
    "remarks": "remark",
    "coverage": "diagnosticcoverage",
}
_ROLES = {fold(name): name for name in (*COLUMNS, *AUTO_COLUMNS)}
_ROLES |= {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}
_CLASS_NAMES = {
    fold(word): numeral
    for number, (numeral, name) in enumerate(SEVERITIES.items(), 1)
    for word in (numeral, name, str(number), f"{numeral} {name}", f"class {numeral}", f"category {numeral}")
}
_EVERY = ("*", "all", "any", "all modes", "all phases")
# A cell that puts a judgement off is no judgement.
_UNDECIDED = ("tbd", "tbc", "todo", "?", "unjudged")


@dataclass(frozen=True, eq=False, slots=True)
class EffectEntry:
    """One row of the file. No `mode` or `phase` means every one. `key` is None in a row that only names an end effect.

    `stated` holds the cells of `JUDGED` that are filled. `part_type` is a type that the entry sets.
    """

    row: int
    place: str
    key: Key | None
    assembly: str
    mode: str
    mode_name: str  # folded
    phase: str
    alpha: float | None
    part_type: str
    function: str
    stated: Mapping[str, Any]
    cells: Mapping[str, str]

    @property
    def says_anything(self) -> bool:
        return bool(self.stated or self.function or self.part_type) or self.alpha is not None

    @property
    def about(self) -> str:
        """The key as it was written."""
        names = [name for name in EFFECT_KEYS if name in self.cells] or ["type"]
        return " ".join(self.cells[name] for name in names if name in self.cells)


@lru_cache(maxsize=256)
def column_role(header: str) -> str:
    """The column that a header names, or nothing for one of the user's own."""
    heading = library_heading(header)
    if heading.role in KEYS:
        return heading.role
    return _ROLES.get(fold(header.partition("(")[0].replace("%", "")), "")


def parse_severity(text: str) -> str:
    numeral = _CLASS_NAMES.get(fold(text).replace("(", "").replace(")", ""))
    if numeral is None:
        classes = ", ".join(f"{numeral} ({name.lower()})" for numeral, name in SEVERITIES.items())
        raise BadValue(f"{quote(text)} is not a severity class", f"Use one of: {classes}.")
    return numeral


@lru_cache(maxsize=1024)
def _parse_share(text: str) -> float:
    share = parse_number(text, "fraction")
    if not 0 <= share <= 1:
        raise BadValue(f"{quote(text)} is not between 0 and 1", "Write a fraction such as 0.9, or 90%.")
    return share


@lru_cache(maxsize=64)
def _parse_safety(text: str) -> SafetyClass:
    return SafetyClass(choose(text, SafetyClass, "safety class"))


SHARE_COLUMNS = ("alpha", "beta", "coverage", "latent_coverage")
_PARSERS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(SHARE_COLUMNS, _parse_share),
    "severity": parse_severity,
    "safety": _parse_safety,
    "type": read_type,
}


class EffectEntryMaker:
    """Gathers one file's entries. `label` is the file as faults name it, and `name` as results do."""

    def __init__(self, faults: Faults, label: str, name: str, column_prefix: str) -> None:
        self.faults, self.label, self.name, self._column_prefix = faults, label, name, column_prefix
        self.entries: list[EffectEntry] = []
        self._keys: dict[tuple[str | None, ...], Key] = {}

    def add(self, cells: Mapping[str, str], row: int) -> None:
        """`cells` are the row's filled ones, by role."""
        values = self._values(cells, row)
        part_type = values.get("type", "")
        try:
            key = self._key(cells, part_type)
        except BadValue as error:
            self._fault(error, row, error.name)
            return
        stated = {name: values[name] for name in JUDGED if name in values}
        mode, phase = (_named(values.get(name, "")) for name in ("mode", "phase"))
        if key is None and not stated and not mode and "alpha" not in values:
            return
        if key is None and (mode or "end_effect" not in stated or not stated.keys() <= _OF_AN_END_EFFECT):
            remedy = f"Give one of {', '.join(EFFECT_KEYS)} or type, or * as the ref for every part."
            if "type" not in cells:
                self.faults.add(Fault("the entry does not say which parts it is about", remedy, self.label, row))
            return
        if "nets" in cells and not (key and "ref" in cells and key.narrowness[0]):
            cause = "nets say where designators lay, and select no parts"
            self._fault(BadValue(cause, "Give them beside a list in ref."), row, "nets")
            return
        alpha = values.get("alpha")
        if alpha is not None and (phase or not mode):
            remedy = "Give it in a row with a mode and no phase."
            self._fault(BadValue("a share belongs to one mode, in every phase", remedy), row, "alpha")
            return
        sets_type = "" if key and key.type else part_type
        place, assembly, function = f"{self.name}, row {row}", cells.get("assembly", ""), values.get("function", "")
        self.entries.append(
            EffectEntry(row, place, key, assembly, mode, fold(mode), phase, alpha, sets_type, function, stated, cells)
        )

    def _values(self, cells: Mapping[str, str], row: int) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for role, text in cells.items():
            if role not in _PARSERS:
                if role != "end_effect" or text.casefold() not in _UNDECIDED:
                    values[role] = text
            elif not is_blank(text) and text.casefold() not in _UNDECIDED:
                try:
                    values[role] = _PARSERS[role](text)
                except BadValue as error:
                    self._fault(error, row, role)
        return values

    def _key(self, cells: Mapping[str, str], part_type: str) -> Key | None:
        texts = tuple(map(cells.get, KEYS))
        if not any(texts):
            if "assembly" not in cells:
                return Key(type=part_type) if part_type else None
            if part_type:
                cause = "a type is a key only on its own, and would here set the type of the whole assembly"
                raise BadValue(cause, "Narrow an assembly by a pattern of designators, such as C*.", "type")
            return Key(refs=("*",))
        if texts not in self._keys:
            key = read_key({role: cells[role] for role in KEYS if role in cells})
            # Beside designators, a value or else a description says what they held when they were judged.
            if key.refs:
                described = "" if key.mpn or "value" in cells else cells.get("description", "")
                key = key._replace(value=cells.get("value", ""), description=described)
            self._keys[texts] = key
        if not any(self._keys[texts]):
            raise BadValue("the cell names no designator", "Write designators, or * for every part.", "ref")
        return self._keys[texts]

    def _fault(self, error: BadValue, row: int, role: str) -> None:
        self.faults.add(error.at(self.label, row, self._column_prefix + role))


def _named(text: str) -> str:
    return "" if text.casefold() in _EVERY else text
