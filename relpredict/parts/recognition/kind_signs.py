"""Signs on a line that tell one kind of part from another, for the rules of thumb in tables/parts/weights.yaml."""

import re
from collections.abc import Sequence

from relpredict.core.regex import Regex
from relpredict.parts.recognition.cell_clues import CellReading
from relpredict.parts.recognition.rule_tables import Clue, RecognitionRules
from relpredict.parts.recognition.scoring import points_by_designator

TENTH_OF_AN_INCH = 2.54
# The usual pitches in millimetres, which are seldom any other measure of a connector.
_PITCH = Regex(
    r"(?<![\d.x])(1\.2[57]|2\.54|3\.96|3\.81|5\.08|7\.62|8\.25|9\.5(?=-\d+P)|(?<=[-_ ]P)\d\.\d\d?)(?![\dx])"
    r"|(?<![\d.])(?:0?\.10{0,2}(?![\w.])|100 ?mil)",
    re.IGNORECASE,
)


def kind_signs(
    rules: RecognitionRules, family: str, readings: Sequence[CellReading], clues: Sequence[Clue]
) -> dict[str, float]:
    """The figures that are no inputs of the part, by the names that the rules of thumb use."""
    if family == "transistor":
        return {"part_numbers": len([reading for reading in readings if reading.candidates])}
    own = [reading for reading in readings if reading.field != "hint"]
    if family == "connector":
        return _pitch(own)
    if family not in ("crystal", "lamp"):
        return {}
    words = {word for reading in own for word in re.findall("[a-z]+|有源", reading.text.lower())}
    figures = {mention.unit: mention.number for reading in own for mention in reading.mentions}
    if family == "lamp":
        has_filament = bool(words & rules.lists["filament_marks"])
        return {"indicator_voltage": figures["V"]} if "V" in figures and not has_filament else {}

    signs = {}
    if "V" in figures:
        signs["supply_voltage"] = figures["V"]
    elif "F" in figures and not words & rules.lists["oscillator_marks"]:
        signs["load_capacitance"] = figures["F"]
    elif not words & rules.lists["oscillator_marks"] and _has_crystal_footprint(own):
        signs["crystal_footprint"] = 1
    is_named = any(clue.family == family and clue.sort == "word" for clue in clues)
    if not is_named and "F" not in figures:
        signs["ic_designator"] = points_by_designator(clues).get("ic", 0)
    return signs


def _has_crystal_footprint(readings: Sequence[CellReading]) -> bool:
    """Some libraries describe every crystal as a "crystal oscillator", and only the footprint tells them apart."""
    footprint = {clue.type for reading in readings if reading.field == "package" for clue in reading.clues}
    is_loosely_named = any("crystal oscillator" in reading.text.lower() for reading in readings)
    return is_loosely_named and "crystal" in footprint and "crystal.oscillator" not in footprint


def _pitch(readings: Sequence[CellReading]) -> dict[str, float]:
    for reading in readings:
        if match := _PITCH.search(reading.text):
            return {"pitch": float(match[1]) if match[1] else TENTH_OF_AN_INCH}
    return {}
