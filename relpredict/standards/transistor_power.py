"""A transistor's rated power under every standard: as given, or else from its package, ratings and part number.

The estimate is recorded on the model's worksheet only. No load is held against it, so it passes and fails no limit.
"""

import math
import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from relpredict.core.notes import NoteKind
from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex
from relpredict.core.tables import Tables
from relpredict.parts.model import Part
from relpredict.parts.recognition.numbering_schemes import compile_scheme
from relpredict.standards.worksheet import Worksheet

_FETS = ("transistor", "transistor.mosfet", "transistor.igbt")
_UNKNOWN_POWER = "power package"
_NAMED = "this package"
_LEADLESS_KINDS = ("DFN", "QFN", "power-SON")
_LONGEST_TEXT = 400
_NUMBER = Regex(r"[A-Z\d][A-Z\d-]{3,40}")
_ON_RESISTANCE = Regex(r"(?<![\w.])(\d{1,4}(?:\.\d{1,3})?) ?(m?)(?:[ΩΩ]|(?i:ohm))")

# What is known of `amperes`, `volts` and `ohms`.
Figures = dict[str, float]


def rated_power(sheet: Worksheet) -> float | None:
    """In W. None for a small-signal part without a given rating, and for one of which nothing is known."""
    if given := sheet.rating("rated_power"):
        return given
    part, tables = sheet.part, sheet.tables
    figures = _figures(part, tables)
    outline, basis = _outline(part, figures, tables)
    if outline is None:
        if part.type in _FETS and not (_package_kind(part) or sheet.has("application")):
            sheet.note(NoteKind.ASSUMPTION, "power class", "nothing tells its size, so it is taken as small-signal")
        return None
    row = tables["defaults/transistors.outlines"][outline]
    watts: float | None
    if part.type in _FETS and row["cooling"] and figures.keys() - {"volts"}:
        watts = _by_figures(part, figures, row, tables)
        why = f"an estimate from the current or on-resistance, for {basis}"
    else:
        watts = row["usual" if part.type in _FETS else "bipolar"] or _by_package_kind(part, row, tables)
        why = f"the usual rating of a transistor in {basis}"
    return float(sheet.assume("rated_power", watts, why)) if watts else None


def _by_figures(part: Part, figures: Figures, outline: Mapping[str, Any], tables: Tables) -> float:
    """P = cooling × 0.5 × (I × V)^0.66, within what the outline is sold for, to two figures."""
    law = tables["defaults/transistors.law"]
    watts = outline["cooling"] * law["scale"] * (_amperes(figures, tables) * _volts(figures, tables)) ** law["exponent"]
    if part.type == "transistor.igbt":
        watts *= law["igbt_share"]
    materials = tables["defaults/transistors.materials"].values()
    watts *= next((row["share"] for row in materials if compiled(row["words"]).search(_text(part))), 1)
    return float(f"{min(max(watts, outline['least'] or 0), outline['most'] or math.inf):.2g}")


def _by_package_kind(part: Part, outline: Mapping[str, Any], tables: Tables) -> float | None:
    if outline is tables["defaults/transistors.outlines"]["small signal"]:
        return None
    kind = _package_kind(part) or outline["kinds"].partition(" ")[0]
    return tables["mil217f/assumed.transistor_ratings"].get(kind)


def _amperes(figures: Figures, tables: Tables) -> float:
    """The rated current, the one that the on-resistance stands for, or the geometric mean of the two."""
    law = tables["defaults/transistors.law"]
    currents = [figures["amperes"]] if "amperes" in figures else []
    if "ohms" in figures:
        currents.append(law["amperes_at_1_ohm"] / figures["ohms"] ** law["resistance_exponent"])
    return float(math.prod(currents) ** (1 / len(currents)))


def _volts(figures: Figures, tables: Tables) -> float:
    return float(figures.get("volts") or tables["defaults/transistors.law"]["usual_volts"])


def _outline(part: Part, figures: Figures, tables: Tables) -> tuple[str | None, str]:
    """A row of `outlines`, and what told it. Of a package that the line names, the rest only tells the size."""
    outlines, kind = tables["defaults/transistors.outlines"], _package_kind(part)
    possible = [name for name, row in outlines.items() if not kind or kind in row["kinds"].split()]
    if not possible:
        # A user's table may rate a kind of package that has no outline.
        return ("DFN" if kind in tables["mil217f/assumed.transistor_ratings"] else None), _NAMED
    for name, basis in _named_outlines(part, tables):
        if name in possible:
            return name, basis
    if kind in ("", "DFN", "QFN") and figures.keys() - {"volts"}:
        name = _by_ratings(figures, tables)
        if not kind:
            return name, "the package that such ratings need"
        if name == _UNKNOWN_POWER:
            return "leadless", _NAMED
    return (possible[0] if kind else None), _NAMED


def _named_outlines(part: Part, tables: Tables) -> Iterator[tuple[str, str]]:
    """The outlines that the line points to, the surest first."""
    package = part.package
    if package and package.kind in _LEADLESS_KINDS and package.length:
        area = package.length * (package.width or package.length)
        rows = tables["defaults/transistors.by_area"]
        yield next(name for name, row in rows.items() if area <= (row["up_to"] or math.inf)), _NAMED
    texts = f"{part.footprint}|{package.name if package else ''}|{part.description[:_LONGEST_TEXT]}"
    squeezed = re.sub(r"[\s_()®-]", "", texts.upper().replace("×", "X"))
    worded = [name for name, words in tables["defaults/transistors.words"].items() if compiled(words).search(squeezed)]
    vague = [name for name in worded if name in ("leadless", _UNKNOWN_POWER)]
    yield from ((name, _NAMED) for name in worded if name not in vague)
    if part.type in _FETS:
        for number in _numbers(part):
            series = tables["defaults/transistors.series"].items()
            if name := next((name for name, starts in series if _any_of(starts).match(number)), None):
                yield name, "the package that its part number tells"
    yield from ((name, "a power package") for name in vague)


def _by_ratings(figures: Figures, tables: Tables) -> str:
    amperes = figures.get("amperes") or _amperes(figures, tables)
    for row in tables["defaults/transistors.by_ratings"].values():
        if amperes <= row["amperes"] and figures.get("volts", 0) <= row["volts"]:
            return str(row["outline"])
    return _UNKNOWN_POWER


def _figures(part: Part, tables: Tables) -> Figures:
    """What the line states beats what its part number suggests."""
    figures = {}
    if part.type in _FETS:
        figures = _figures_in_number(part, tables)
        # Of the resistances at several gate voltages, the lowest is the one that the current is rated at.
        found = _ON_RESISTANCE.findall(f"{part.value} {part.description}"[:_LONGEST_TEXT])
        if found:
            figures["ohms"] = min(float(digits) / (1000 if milli else 1) for digits, milli in found)
    for name, rating in (("amperes", "rated_current"), ("volts", "rated_voltage")):
        if rating in part.inputs:
            figures[name] = float(part.inputs[rating].value)
    return {name: value for name, value in figures.items() if value > 0}


def _figures_in_number(part: Part, tables: Tables) -> Figures:
    for number in _numbers(part):
        for pattern in tables["defaults/transistors.figures"].values():
            if match := compile_scheme(pattern).match(number):
                units = tables["defaults/transistors.units"]
                return {
                    units[name]["gives"]: _figure(text or "") * units[name]["worth"]
                    for name, text in match.groupdict().items()
                }
    return {}


def _figure(text: str) -> float:
    """4R7 is 4.7, and 1K4 is 1,400. Anything else that is no number counts as 0, which is unknown."""
    match = re.fullmatch(r"(\d*)([RDMK]?)(\d*)", text)
    if not match:
        return 0.0
    whole, letter, decimals = match.groups()
    return float(f"0{whole}.{decimals}") * (1000 if letter == "K" else 1)


def _numbers(part: Part) -> list[str]:
    """The words that may be a part number: those of the number's own cell first."""
    return [word for word in _NUMBER.findall(_text(part)) if not word.isalpha()]


def _text(part: Part) -> str:
    return f"{part.mpn} {part.value} {part.description}"[:_LONGEST_TEXT].upper()


def _package_kind(part: Part) -> str:
    return part.package.kind if part.package else ""


@cache
def _any_of(starts: str) -> re.Pattern[str]:
    return compiled("|".join(starts.split()))
