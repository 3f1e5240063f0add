"""Which of the packages that a line names is the part's, once its family is known."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from relpredict.core.errors import quote
from relpredict.core.inputs import Origin
from relpredict.core.notes import Note, NoteKind
from relpredict.core.regex import Regex
from relpredict.parts.line_texts import field_name
from relpredict.parts.model import Package, StatedFact
from relpredict.parts.recognition.cell_clues import CellReading
from relpredict.parts.recognition.ordering_codes import OrderedPackage
from relpredict.parts.recognition.package_names import PackageReader, with_pitch
from relpredict.parts.recognition.part_numbers import PartNumber
from relpredict.parts.recognition.value_and_ratings import disagreement
from relpredict.parts.types import family_of

_MOST_SOT_PINS = 6
_WITH_MORE_PINS = {
    "SOT-23": ("SOT-23",),
    "SOT-323": ("SOT-343", "SOT-353", "SOT-363"),
    "D2PAK": ("D2PAK",),
    "TO-220": ("TO-220",),
}
_ALSO_SURFACE_MOUNT = ("HC-49", "DIP")
_SHOW_MOUNTING = ("", "chip", "DIP", "SIP", "radial")
_LAMP_SHAPED = ("diode.led", "diode.infrared", "diode.photo", "transistor.photo")
_DIAMETER = Regex(
    r"(?<![\d.,x*])(?<![x*] )(?:3|5|8|10)(?:\.0)? ?mm(?! ?[x*])|\bT-?1(?:[- ]3/4|\.75)\b|^T-1$", re.IGNORECASE
)


class PackageChoice(NamedTuple):
    """`place` is the field of the line, or the row of the library, that gave the package."""

    package: Package | None
    place: str = ""
    origin: Origin = Origin.RECOGNISED
    warnings: tuple[Note, ...] = ()


class _Candidate(NamedTuple):
    package: Package
    place: str


def choose_package(
    reader: PackageReader,
    part_type: str,
    readings: Sequence[CellReading],
    numbers: Sequence[PartNumber],
    ordered: OrderedPackage,
    stated: StatedFact | None,
) -> PackageChoice:
    """A library's package, else the footprint's, else the part number's, else one that the text names."""
    family = family_of(part_type)
    candidates = _candidates(reader, family, readings, numbers) + _by_ordering_code(reader, ordered)
    suitable = [one for one in candidates if one.package.kind and reader.kinds.suits(one.package, family)]
    footprint = next((reading.text for reading in readings if reading.field == "package"), "")
    mounts = [reading.details["mount"] for reading in readings if "mount" in reading.details]
    says_smd = "smd" in mounts
    if suitable:
        choice = _first_of(_without_bare_outline(suitable) if family == "ic" else suitable, says_smd)
    elif part_type in _LAMP_SHAPED and not says_smd and any(_DIAMETER.search(one.text) for one in readings):
        # An LED that is sized by its diameter has wire leads.
        choice = PackageChoice(reader.named("radial")[0])
    else:
        # The mounting may still show: in a word, or in a footprint that is borrowed from another part.
        mounts += [one.package.mount for one in candidates if one.package.kind in _SHOW_MOUNTING]
        choice = PackageChoice(with_pitch(Package(mounts[0], mount=mounts[0]), footprint.upper()) if mounts else None)
    if family == "ic":
        all_text = " ".join(reading.text for reading in readings)
        choice = choice._replace(package=reader.kinds.sealed(choice.package, footprint, all_text))
    return _as_stated(reader, family, choice, stated) if stated else choice


def _candidates(
    reader: PackageReader, family: str, readings: Sequence[CellReading], numbers: Sequence[PartNumber]
) -> list[_Candidate]:
    """Every package that the line names, the most trusted first."""
    if family == "ic":
        # A footprint that is named after the part names no package, even if the part is a BGA616.
        own_numbers = {one.text for one in readings if one.field == "mpn" and one.text.isalnum()}
        readings = [one for one in readings if one.text not in own_numbers]
    in_cells = [_Candidate(package, field_name(one.field)) for one in readings for package in one.packages]
    by_footprint = [one for one in in_cells if one.place == "footprint"]
    by_text = [one for one in in_cells if one.place != "footprint"]
    names = [str(number.facts["package"]) for number in numbers if "package" in number.facts]
    by_number = [_Candidate(package, "part number") for name in names for package in reader.named(name)]
    if family == "ic":
        # An IC's ordering code names the outline, but often not the number of pins.
        return by_footprint + by_text + by_number
    return by_footprint + by_number + by_text


def _by_ordering_code(reader: PackageReader, ordered: OrderedPackage) -> list[_Candidate]:
    """The package that an IC's number spells, or else the only one that the part comes in."""
    if not ordered.outline:
        is_only_one = len(ordered.offered) == 1 and not ordered.offered[0].isdigit()
        return [_Candidate(one, "part number") for one in reader.named(ordered.offered[0])[:1]] if is_only_one else []
    found = []
    for package in reader.named(ordered.outline)[:1]:
        pins = package.pins or ordered.pins
        if package.kind.startswith("SOT"):
            # Makers have one code for a SOT of five pins and of six.
            pins = next((count for count in _small_counts(reader, ordered) if count <= _MOST_SOT_PINS), pins)
        if pins != package.pins:
            package = reader.kinds.package(package.kind, package.name.partition("-")[0], pins)
        found.append(_Candidate(package, "part number"))
    return found


def _small_counts(reader: PackageReader, ordered: OrderedPackage) -> Iterator[int]:
    for name in ordered.offered:
        if name.isdigit():
            yield int(name)
        elif name.startswith("SOT"):
            yield from (package.pins for package in reader.named(name) if package.pins)


def _without_bare_outline(candidates: Sequence[_Candidate]) -> Sequence[_Candidate]:
    """SOT-23 alone may be written for an IC of five pins. The same outline with its pins, if named too, is better."""
    first = candidates[0].package
    if first.name != first.kind or first.kind not in _WITH_MORE_PINS:
        return candidates
    kinds = _WITH_MORE_PINS[first.kind]
    return [one for one in candidates if one.package.kind in kinds and one.package.pins != first.pins] or candidates


def _first_of(candidates: Sequence[_Candidate], says_smd: bool) -> PackageChoice:
    """The first package. Another of its kind may supply the pins, or earn a warning by giving another size."""
    package, place = candidates[0]
    same_kind = [one for one in candidates if one.package.kind == package.kind]
    if package.kind in _ALSO_SURFACE_MOUNT and says_smd:
        package = package._replace(mount="smd", lead="gullwing")
    if package.pins is None:
        pins = next((one.package.pins for one in same_kind if one.package.pins), None)
        package = package.with_pins(pins) if pins else package
    for other in same_kind:
        if package.kind == "chip" and other.package.name != package.name and other.place != place:
            used, unused = f"{package.name} from the {place}", f"the {other.place} gives {other.package.name}"
            return PackageChoice(package, place, warnings=(disagreement("the size", used, unused),))
    return PackageChoice(package, place)


def _as_stated(reader: PackageReader, family: str, choice: PackageChoice, stated: StatedFact) -> PackageChoice:
    """A library's package in place of the recognised one."""
    if choice.package and choice.package.name == stated.text:
        # A library that only confirms the package leaves the size and pitch that the footprint gave.
        return choice._replace(warnings=())
    package = next(iter(reader.named(stated.text)), None)
    if family == "ic":
        # The library may state only the seal of the recognised package.
        sealed = reader.kinds.sealed(package or choice.package, stated.text, "")
        if sealed != choice.package:
            package = sealed
    if package:
        return PackageChoice(package, stated.place, Origin.LIBRARY)
    text = f"the package {quote(stated.text)} in {stated.place} is not known, so it is not used"
    return choice._replace(warnings=(*choice.warnings, Note(NoteKind.WARNING, "cell not understood", text)))
