"""A part's pins, where the package that its line names does not give them."""

import math
from collections.abc import Sequence

from relpredict.core.inputs import Input, Origin
from relpredict.core.regex import Regex
from relpredict.parts.line_texts import alternates, field_name
from relpredict.parts.model import Package
from relpredict.parts.recognition.cell_clues import CellReading
from relpredict.parts.recognition.ordering_codes import OrderedPackage
from relpredict.parts.recognition.package_kinds import MOST_PINS, PINS_IN_WORDS
from relpredict.parts.recognition.package_names import PackageReader
from relpredict.parts.recognition.part_numbers import LONGEST_NUMBER, MOST_CANDIDATES, PartNumber

MOST_ROWS = 4
# Without leads a part often has spare pads: a logic gate of 5 pins has 6, and a quad amplifier 16.
_NO_LEADS = ("leadless", "ball")
# A connector's contacts are given as a grid (2x05), as a count (4POS), or after its name (HEADER 10).
# In 8+4P the second figure counts the shield's tabs.
_GRID = Regex(r"(?<![\d.XM])(?<!\d[-A-Z])(\d{1,2}) ?[X*] ?(\d{1,2})(?!\d|[.,]\d| ?MM|P\d| ?AWG)")
_COUNTED = Regex(
    r"(?<![\d.P+])(\d{1,3})(?:\+\d{1,2})?[- ]?"
    r"(?:PINS?|POS\w{0,6}|WAYS?|POL\w{0,3}|CONTACTS?|CKTS?|CIRCUITS?|PADS?|W?P|PS|VOIES|BROCHES|VIAS|КОНТ\w{0,6}|芯|位)(?![A-Z\d])"
)
_NAMED = Regex(
    r"\b(?:HEADER|HDR|TERM|BORNIER|BLOCK|CONN?|JST|P[LB][SD]|IDC|ICSP|P?DI[PL]|D?SUB|F[FP]C|PIN|PINHEAD|PINHD|TB"
    r"|[BS]M?(?=\d+[BP]-))[- ]?(\d{1,3})"
    r"(?![\d.X]| ?(?:MM|[AV]\b|DEG|OHM|°)|(?: ?(?:-|TO|~) ?\d\d)? ?AWG)"
)
# Eagle's rows of pins (MA06-2), Phoenix Contact's type names (MC 1,5/5-G), and a count after its label.
_BY_HABIT = (
    Regex(r"^(?:MA|FE)([012]\d)-([12])(?!\d)"),
    Regex(r"^[A-Z]{2,7} ?\d(?:[,.]\d\d?)?/ ?(\d\d?)-"),
    Regex(r"(?:POLZAHL|POLE NO|(?:NUMBER|NO)\.? OF (?:POSITION|CONTACT|PIN|POLE|WAY)S)[ .:=]{1,3}(\d{1,3})\b"),
)
# As a last resort, the footprint may end in the count: JST-VH-6, SCREWTERMINAL-5MM-2.
_LAST_FIGURE = Regex(r"(?<=[A-Z]{2})(?<!REV)(?<!VER)(?<!TYPE)[- ](0?[2-9]|[1-3]\d|40)$")
# A footprint's name may have an underscore for the decimal point of a size: 19_4x5_25x2mm.
_BODY_SIZE = Regex(r"(?<![\d-])\d{1,2}_\d{1,2}X\d{1,2}_\d{1,2}(?:X[\d_]{1,5})?MM")
# USB-C has 24 contacts, of which a receptacle for USB 2.0 has 16 and one for power alone has 6.
_USB_C_CONTACTS = 24
_SMALLER_USB_C = {6: Regex(r"POWER[-_ ]?ONLY|CHARG\w{1,3}[-_ ]ONLY"), 16: Regex(r"USB[-_ ]?2\.0")}


def numbers_in(readings: Sequence[CellReading], numbers: Sequence[PartNumber]) -> list[str]:
    """What may be the part's number, known or not, in upper case and the most trusted first."""
    found = []
    for reading in readings:
        if reading.field == "mpn":
            found += [number.replace(" ", "") for number in alternates(reading.text.upper())[:MOST_CANDIDATES]]
    found += [number.text for number in numbers]
    found += [reading.text.upper() for reading in readings if reading.field == "value" and " " not in reading.text]
    return list(dict.fromkeys(number[:LONGEST_NUMBER] for number in found))


def pins_in_words(readings: Sequence[CellReading]) -> Input | None:
    """An IC's pins as in `153 Ball` or `8-pin`, with no package named beside them."""
    for reading in readings:
        match = PINS_IN_WORDS.search(reading.text.upper())
        if match and 2 < int(match[1]) <= MOST_PINS:
            return Input(int(match[1]), Origin.RECOGNISED, f"'{match[0]}' in the {field_name(reading.field)}")
    return None


def pins_by_number(reader: PackageReader, ordered: OrderedPackage, package: Package | None) -> Input | None:
    """The pins that an IC's number spells, or else those that the part has in this package."""
    spelt = next(iter(reader.named(ordered.outline)), None)
    is_same_variant = not (spelt and package and package.lead) or _are_alike(spelt, package)
    pins = ordered.pins or (spelt.pins if spelt else None)
    if pins and is_same_variant:
        return Input(pins, Origin.RECOGNISED, f"part number {ordered.number}")

    counts = {int(name) for name in ordered.offered if name.isdigit() and has_leads(package)}
    offered = [one for name in ordered.offered if not name.isdigit() for one in reader.named(name)[:1]]
    if package and package.kind:
        same_kind = [one for one in offered if one.kind == package.kind]
        offered = same_kind or [one for one in offered if _are_alike(one, package)]
    counts |= {one.pins for one in offered if one.pins}
    if len(counts) != 1:
        return None
    return Input(counts.pop(), Origin.RECOGNISED, f"known for the part {ordered.number}")


def _are_alike(one: Package, other: Package) -> bool:
    """Whether a part has the same pins in both, as it mostly has in an SOIC and a TSSOP, but not in a SOT."""
    return one.lead == other.lead and one.kind.startswith("SOT") == other.kind.startswith("SOT")


def has_leads(package: Package | None) -> bool:
    """Whether a part's usual count of pins holds in this package."""
    return package is None or package.lead not in _NO_LEADS


def find_contacts(readings: Sequence[CellReading], ordered: OrderedPackage) -> Input | None:
    """A connector's contacts: counted in its text, spelt in its number, or known from its kind (HDMI).

    Among the texts the footprint comes first.
    """
    readings = sorted(readings, key=lambda reading: reading.field != "package")
    # What looks like a grid inside a bare part number is none.
    worded = [reading for reading in readings if reading.field != "mpn" or " " in reading.text]
    if counted := _contacts(_GRID, worded) or _contacts(_COUNTED, readings):
        return counted
    if ordered.pins:
        return Input(ordered.pins, Origin.RECOGNISED, f"part number {ordered.number}")
    for pattern in _BY_HABIT:
        if counted := _contacts(pattern, readings):
            return counted
    numbers = {reading.text for reading in readings if reading.field == "mpn"}
    footprints = [reading for reading in readings if reading.field == "package" and reading.text not in numbers]
    return _by_kind(readings) or _contacts(_NAMED, readings) or _contacts(_LAST_FIGURE, footprints)


def _by_kind(readings: Sequence[CellReading]) -> Input | None:
    """The contacts that the connector's kind fixes, or else, as a default, those that are usual for it."""
    for reading in readings:
        if "pins" in reading.details:
            note = f"fixed for the connector in the {field_name(reading.field)}"
            return Input(int(reading.details["pins"]), Origin.RECOGNISED, note)
        if "usual_pins" in reading.details:
            usual = int(reading.details["usual_pins"])
            if usual == _USB_C_CONTACTS:
                said = " ".join(one.text.upper() for one in readings)
                usual = next((count for count, words in _SMALLER_USB_C.items() if words.search(said)), usual)
            return Input(usual, Origin.DEFAULT, "the commonest count of contacts for this kind of connector")
    return None


def _contacts(pattern: Regex, readings: Sequence[CellReading]) -> Input | None:
    for reading in readings:
        for match in pattern.finditer(_BODY_SIZE.sub(" ", reading.text.upper()).replace("_", " ")):
            sides = [int(side) for side in match.groups()]
            is_body_size = len(sides) == 2 and min(sides) > MOST_ROWS
            if 0 < math.prod(sides) <= MOST_PINS and not is_body_size:
                return Input(math.prod(sides), Origin.RECOGNISED, f"'{match[0]}' in the {field_name(reading.field)}")
    return None
