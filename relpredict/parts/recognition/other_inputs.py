"""The inputs in a line's text that are neither a value nor a rating: bits, gates, a top temperature, a colour."""

import re
from collections.abc import Mapping, Sequence

from relpredict.core.inputs import Input, Origin
from relpredict.core.regex import Regex
from relpredict.parts.line_texts import field_name
from relpredict.parts.quantities import bits_in
from relpredict.parts.recognition.cell_clues import CellReading
from relpredict.parts.recognition.part_numbers import PartNumber
from relpredict.parts.recognition.rule_tables import number_or_text

# The width of a converter or a timer on the chip is not the processor's.
_WORD_WIDTH = Regex(
    r"\b(8|16|32|64)[- ]?BITS?\b(?![- ](?:\w{1,6}[- ])?(?:ADC|DAC|A/D|D/A|PWM|TIMER|COUNTER|BUS|DDR))", re.IGNORECASE
)
_LOGIC_SIZE = Regex(
    r"(?<![\w.,])(\d{1,3}(?:,\d{3}){1,2}|\d{1,7}(?:\.\d{1,2})?) ?(K|M(?!CELL)|)[- ]?(?:SYSTEM |LOGIC )?"
    r"(GATE|LUT|CELL|ELEMENT|MACROCELL|MCELL|LE|LC|MC|ALM|SLICE)S?\b",
    re.IGNORECASE,
)
_MULTIPLES = {"": 1, "K": 1000, "M": 1_000_000}
_MEMORY = Regex(r"(?<![\w.])(\d{1,4}) ?([KMG])(?:[- ]?(bits?|bytes?|b)\b| ?x ?(\d\d?)\b)", re.IGNORECASE)
_TEMPERATURE = Regex(r"(?<![\w.])(85|105|115|125|13[05]|150|175) ?(?:°|deg|C\b)", re.IGNORECASE)


def from_part_number(name: str, numbers: Sequence[PartNumber]) -> Input | None:
    for number in numbers:
        if name in number.facts:
            return Input(number.facts[name], Origin.RECOGNISED, f"part number {number.text}")
    return None


def from_keyword(name: str, readings: Sequence[CellReading]) -> Input | None:
    for reading in readings:
        if name in reading.details:
            value = number_or_text(reading.details[name])
            return Input(value, Origin.RECOGNISED, f"named in the {field_name(reading.field)}")
    return None


def find_bits(part_type: str, readings: Sequence[CellReading]) -> Input | None:
    """A processor's word width or a memory's size, where the text states it."""
    pattern = _WORD_WIDTH if part_type == "ic.processor" else _MEMORY
    for reading in readings:
        if match := pattern.search(reading.text):
            bits = int(match[1])
            if pattern is _MEMORY:
                bits *= bits_in(prefix=match[2], unit=match[3] or "", width=match[4] or "")
            if bits:
                return Input(bits, Origin.RECOGNISED, f"'{match[0]}' in the {field_name(reading.field)}")
    return None


def find_gates(readings: Sequence[CellReading], gates_in: Mapping[str, int]) -> Input | None:
    """The size of an FPGA or a CPLD, where the text states it. `gates_in` has the gates in a LUT and the like."""
    for reading in readings:
        if reading.field != "mpn" and (match := _LOGIC_SIZE.search(reading.text)):
            count = float(match[1].replace(",", "")) * _MULTIPLES[match[2].upper()]
            # Distributors shorten "macrocell" to MCELL, which is no million cells.
            unit = match[3].upper().replace("MCELL", "MACROCELL")
            if gates := round(count * gates_in[unit]):
                return Input(gates, Origin.RECOGNISED, f"'{match[0]}' in the {field_name(reading.field)}")
    return None


def find_temperature(readings: Sequence[CellReading]) -> Input | None:
    """A capacitor's upper temperature."""
    for reading in readings:
        if reading.field != "mpn" and (match := _TEMPERATURE.search(reading.text)):
            return Input(float(match[1]), Origin.RECOGNISED, f"{match[1]} °C in the {field_name(reading.field)}")
    return None
