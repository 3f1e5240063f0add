"""A part's value and ratings, from everything on its line that states them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from relpredict.core.inputs import Input, Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.regex import Regex
from relpredict.parts.line_texts import field_name
from relpredict.parts.quantities import scaled, show_quantity
from relpredict.parts.recognition.cell_clues import CellReading
from relpredict.parts.recognition.cell_quantities import Mention
from relpredict.parts.recognition.part_numbers import PartNumber
from relpredict.parts.types import family_of

VALUE_UNITS = {"resistance": "Ω", "capacitance": "F", "inductance": "H", "frequency": "Hz"}
RATING_UNITS = {"rated_voltage": "V", "rated_power": "W", "rated_current": "A"}
# The prefixes that make a number without a unit a value of this sort.
_PREFIXES = {
    "Ω": ("k", "M", "m", "meg", "u", "g", "к", "М"),
    "F": ("p", "n", "u", "m"),
    "H": ("n", "u", "m"),
    "Hz": ("M", "k"),
}
# Past these a number is not this part's: a diode's 0.85 V is its forward drop.
_PLAUSIBLE = {"Ω": (0, 1e13), "F": (1e-14, 1e4), "H": (1e-11, 1e3), "Hz": (1e3, 1e11)}
_PLAUSIBLE |= {"V": (2, 1e5), "W": (1e-3, 1e4), "A": (1e-4, 2e3)}
_LEAST_BLOCKING_VOLTAGE = 5
# Two figures are the same if they differ by no more than this share.
_SAME_VALUE, _SAME_RATING = 0.011, 0.06
_RANKS = {"value": 0, "mpn": 1, "description": 2, "type": 3, "hint": 4}
_SIZE_AT_END = Regex(r"\d{1,4}(?:201|402|603|805)")
# R22 and R010, but not the footprint R0603, nor the designator in `R22 10k`.
_BELOW_ONE_OHM = Regex(r"R(?!0201|0402|0603|0805)(?:\d{1,3}|0\d{3})(?=$|[/ ]+\d(?![\d.,]* ?m?[RKkMΩ]))")
# An inductor's marking: 4R7 is 4.7 µH, while a bead's ohms are whole.
_MICROHENRIES = Regex(r"\dR\d\d?[JKMN]?")
_SIZES = frozenset({"1206", "1210", "1812", "2010", "2512", "2220", "1008"})


class Statement(NamedTuple):
    """What one cell or part number gives. A lower `rank` is trusted more; `doubt` says how a bare number was taken."""

    value: float
    rank: int
    place: str
    text: str
    is_minimum: bool = False
    doubt: str = ""


class FoundInput(NamedTuple):
    input: Input | None = None
    warnings: Sequence[Note] = ()


def find_value(name: str, part_type: str, readings: Sequence[CellReading], numbers: Sequence[PartNumber]) -> FoundInput:
    """The value that most sources agree on; of two, the value cell's before the part number's."""
    unit = VALUE_UNITS[name]
    found = _in_part_number(name, numbers)
    for reading in readings:
        if statement := _value_in_cell(unit, part_type, reading):
            found.append(statement)
    if not found and unit == "Ω":
        found = _bare_ohms_in_description(readings)
    low, high = _PLAUSIBLE[unit]
    found = sorted((one for one in found if low <= one.value <= high), key=lambda one: one.rank)
    if not found:
        return FoundInput()
    if len(found) == 1 and not found[0].doubt:
        return FoundInput(_input(found[0]))
    sure = [one for one in found if not one.doubt] or found
    chosen = max(sure, key=lambda one: len([other for other in found if _same(one, other, _SAME_VALUE)]))
    warnings = _if_others_differ(name, unit, chosen, [one for one in sure if not _same(one, chosen, _SAME_VALUE)])
    if chosen.doubt:
        text = f"{name} is taken as {show_quantity(chosen.value, unit)}, though '{chosen.text}' {chosen.doubt}"
        warnings.append(Note(NoteKind.WARNING, "value is a guess", text))
    return FoundInput(_input(chosen), warnings)


def find_rating(
    name: str, part_type: str, readings: Sequence[CellReading], numbers: Sequence[PartNumber]
) -> FoundInput:
    """The lowest rating that is stated, since a higher one would flatter the part. A required minimum comes last."""
    unit, family = RATING_UNITS[name], family_of(part_type)
    low, high = _PLAUSIBLE[unit]
    is_semiconductor = family in ("diode", "transistor")
    if is_semiconductor and unit == "V":
        low = _LEAST_BLOCKING_VOLTAGE
    coded = _in_part_number(name, numbers)
    # Second sources may differ in their rating, and any of them may be fitted.
    for number in numbers[1:]:
        if number.strength == "numbering":
            coded += _in_part_number(name, [number])
    found = [one for one in coded if low <= one.value <= high]
    # A description of the circuit counts only if nothing else gives the rating, and a remark on it never does.
    for reading in sorted(readings, key=lambda reading: reading.tells_purpose):
        if reading.tells_purpose and (found or reading.field == "hint"):
            continue
        mentions = [one for one in reading.mentions if one.unit == unit and low <= one.number <= high]
        if mentions:
            # A semiconductor's smaller figures are thresholds and test conditions.
            pick = max if is_semiconductor else min
            mention = pick(mentions, key=lambda one: one.number)
            found.append(_statement(mention.number, reading, mention))
    if not found:
        return FoundInput()
    if len(found) == 1:
        return FoundInput(_input(found[0]))
    stated = [one for one in found if not one.is_minimum]
    chosen = min(stated, key=lambda one: (one.value, one.rank)) if stated else max(found, key=lambda one: one.value)
    if family == "capacitor" or (family == "resistor" and unit != "V"):
        higher = [one for one in found if one.value > chosen.value and not _same(one, chosen, _SAME_RATING)]
        return FoundInput(_input(chosen), _if_others_differ(name, unit, chosen, higher))
    return FoundInput(_input(chosen))


def _in_part_number(name: str, numbers: Sequence[PartNumber]) -> list[Statement]:
    """What the first part number that gives this input says, if any does."""
    for number in numbers:
        if name in number.facts:
            return [Statement(float(number.facts[name]), _RANKS["mpn"], "part number", number.text)]
    return []


def _value_in_cell(unit: str, part_type: str, reading: CellReading) -> Statement | None:
    if reading.field == "value" and (marking := _marking(unit, part_type, reading)):
        return marking
    if mention := _value_mention(unit, reading):
        if part_type == "resistor.shunt" and mention.prefix == "M":
            # Upper-case descriptions write milliohms as MOHM.
            return _statement(mention.number / 1e9, reading, mention)
        return _statement(mention.number, reading, mention)
    bare = next((one for one in reading.mentions if _is_bare(one)), None)
    if reading.field == "value" and bare and (unit == "Ω" or reading.text.startswith(bare.text)):
        return _bare_value(unit, part_type, reading, bare)
    return None


def _marking(unit: str, part_type: str, reading: CellReading) -> Statement | None:
    """A value that is written as parts are marked: R22 on a resistor, or 4R7 on an inductor."""
    if unit == "Ω" and (below_one := _BELOW_ONE_OHM.match(reading.text)):
        text = below_one[0]
        doubt = "could be a designator" if text[1] != "0" and text == reading.text else ""
        return Statement(float(f"0.{text[1:]}"), _RANKS["value"], "value", text, doubt=doubt)
    if unit == "H" and part_type != "inductor.ferrite" and reading.mentions:
        first = reading.mentions[0]
        if _MICROHENRIES.fullmatch(first.text):
            return _statement(scaled(repr(first.number), -6), reading, first)
    return None


def _value_mention(unit: str, reading: CellReading) -> Mention | None:
    """The quantity that has the unit. One with only a prefix, as 10k, serves if it comes first or there is no other."""
    mentions = reading.mentions
    with_unit = next((one for one in mentions if one.unit == unit), None)
    prefixed = next((one for one in mentions if not one.unit and one.prefix in _PREFIXES[unit]), None)
    if prefixed is None:
        return with_unit
    if reading.field in ("value", "description"):
        return prefixed if prefixed.is_first or with_unit is None else with_unit
    if reading.field == "hint" and reading.text.startswith(mentions[0].text):
        return with_unit or prefixed
    return with_unit


def _is_bare(mention: Mention) -> bool:
    """Whether a number has neither prefix nor unit, and is no size code."""
    return not mention.unit and not mention.prefix and mention.stands_alone and mention.text not in _SIZES


def _bare_value(unit: str, part_type: str, reading: CellReading, mention: Mention) -> Statement:
    """A number with neither prefix nor unit: ohms on a resistor, and a guess on anything else."""
    digits, number, doubt = mention.text, mention.number, "has no unit"
    if unit == "Ω" and _SIZE_AT_END.fullmatch(digits):
        number, doubt = float(digits[:-3]), "may be a value and a size that a spreadsheet joined"
    elif unit == "Ω":
        doubt = ""
    elif unit == "Hz":
        # A small number is in megahertz, except a watch crystal's 32.768 kHz.
        if number <= 1e4:
            number *= 1e3 if digits.startswith("32.7") else 1e6
    elif unit == "H" or not digits.isdigit() or part_type.endswith(("aluminium", "tantalum", "polymer")):
        # Microhenries or microfarads. A number so small that it prints with an exponent is no value.
        number = scaled(repr(number), -6) if "e" not in repr(number) else 0
    elif len(digits) == 3 and digits[2] in "123456":
        # The EIA code of picofarads: 104 is 100 nF.
        number = scaled(digits[:2], int(digits[2]) - 12)
    else:
        number = scaled(digits, -12)
    return _statement(number, reading, mention)._replace(doubt=doubt)


def _bare_ohms_in_description(readings: Sequence[CellReading]) -> list[Statement]:
    """The 240 of `RES, 0402, 240, 1%`."""
    for reading in readings:
        for mention in reading.mentions:
            if reading.field == "description" and _is_bare(mention):
                return [_statement(mention.number, reading, mention)]
    return []


def _statement(number: float, reading: CellReading, mention: Mention) -> Statement:
    return Statement(number, _RANKS[reading.field], field_name(reading.field), mention.text, mention.is_minimum)


def _same(one: Statement, other: Statement, tolerance: float) -> bool:
    return math.isclose(one.value, other.value, rel_tol=tolerance)


def _input(chosen: Statement) -> Input:
    note = f"'{chosen.text}' in the {chosen.place}" if chosen.place != "part number" else f"part number {chosen.text}"
    return Input(chosen.value, Origin.RECOGNISED, f"{note}, a required minimum" if chosen.is_minimum else note)


def _if_others_differ(name: str, unit: str, chosen: Statement, others: Sequence[Statement]) -> list[Note]:
    if not others:
        return []

    def source(one: Statement) -> str:
        is_second_source = one.place == chosen.place == "part number"
        return f"alternate {one.text}" if is_second_source else one.place

    said = " and ".join(dict.fromkeys(f"the {source(one)} gives {show_quantity(one.value, unit)}" for one in others))
    return [disagreement(name, f"{show_quantity(chosen.value, unit)} from the {chosen.place}", said)]


def disagreement(name: str, used: str, other: str) -> Note:
    return Note(NoteKind.WARNING, "texts disagree", f"{name} is taken as {used}, but {other}")
