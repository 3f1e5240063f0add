"""Clues that are true of something else: of a module's chip, of a pad's symbol, or of what an IC does."""

import re
from collections.abc import Sequence

from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex
from relpredict.parts.recognition.cell_clues import CellReading
from relpredict.parts.recognition.rule_tables import Clue, RecognitionRules, pairs

_CONVERTER = Regex(r"(?<![A-Z])DC[-_/ ]?DC(?![A-Z])", re.IGNORECASE)


def without_misleading(rules: RecognitionRules, clues: list[Clue], readings: Sequence[CellReading]) -> list[Clue]:
    footprint = [reading for reading in readings if reading.field == "package"]
    families = {clue.family for clue in clues}
    if "ic" in families and _holds_no_ic(footprint, clues):
        # Some CAD tools give U to every bought part, and a pad's value names what is wired to it.
        clues = [clue for clue in clues if clue.family != "ic"]
    clues = clues + _converter_module(rules, footprint, clues)
    if _is_module(clues, readings):
        # The chip's number and function are on the line too, but the part is the board that carries it.
        return [_as_carried(rules, clue) if _is_chips_kind(clue) else clue for clue in clues]
    if "connector" in families and _is_bare_copper(rules, readings):
        # A connector's symbol is often given a pad or a hole as its footprint.
        return [clue for clue in clues if clue.family != "connector"]
    return clues


def is_ics_function(rules: RecognitionRules, given: str, clues: Sequence[Clue]) -> bool:
    """Whether a CAD tool's category, such as Switch, stands beside the number and designator of an IC."""
    if given not in rules.lists["ic_functions"]:
        return False
    sorts = {clue.sort for clue in clues if clue.family == "ic" and clue.points >= rules.points["medium"]}
    return {"number", "designator"} <= sorts


def _holds_no_ic(footprint: Sequence[CellReading], clues: Sequence[Clue]) -> bool:
    """Whether the footprint is a power terminal or another family's chip size, on a line with no IC's number."""
    if any(clue.family == "ic" and clue.sort == "number" for clue in clues):
        return False
    named = [clue for reading in footprint for clue in reading.clues if clue.sort == "word" and clue.points]
    if any(clue.type == "connector.power" and clue.is_noun for clue in named):
        return True
    is_chip_size = any(package.kind == "chip" for reading in footprint for package in reading.packages[:1])
    is_called_ic = any(clue.family == "ic" and clue.sort == "word" and clue.points for clue in clues)
    return is_chip_size and bool(named) and not is_called_ic


def _converter_module(rules: RecognitionRules, footprint: Sequence[CellReading], clues: Sequence[Clue]) -> list[Clue]:
    """A chip's footprint is named after its package, so one that is named DC/DC is a module's."""
    if any(clue.sort == "number" or (clue.sort == "package" and clue.family == "ic") for clue in clues):
        return []
    if not any(_CONVERTER.search(reading.text) for reading in footprint):
        return []
    points = rules.points["word_name"]
    return [rules.clue("power module", "word", points, points, "a converter's footprint")._replace(is_noun=True)]


def _is_module(clues: Sequence[Clue], readings: Sequence[CellReading]) -> bool:
    """Whether a number or a noun says that the part is a module, or a word does and no chip's package is named."""
    own = [clue for clue in clues if clue.type == "ic.module"]
    if not own:
        return False
    if any(clue.is_noun for clue in own):
        return True
    is_chip = any(clue.sort == "package" and clue.family == "ic" for clue in clues)
    titles = [clue for reading in readings if reading.field in ("value", "package") for clue in reading.clues]
    return not is_chip and any(clue.sort == "number" or (clue in titles and clue.points > 1) for clue in own)


def _as_carried(rules: RecognitionRules, chip: Clue) -> Clue:
    """A chip's clue, which on a module tells at most what sort of module it is."""
    carrier = pairs(rules["weights.lists"]["carriers"]).get(chip.part_class.replace(" ", "_"))
    if carrier is None:
        return chip._replace(kind_points=0)
    # Few points, so that the module's own number or name wins.
    return chip._replace(type="ic.module", part_class=carrier.replace("_", " "), kind_points=rules.points["kind_alone"])


def _is_chips_kind(clue: Clue) -> bool:
    return clue.family == "ic" and clue.type != "ic.module"


def _is_bare_copper(rules: RecognitionRules, readings: Sequence[CellReading]) -> bool:
    """Whether the footprint is a pad or a hole, and nothing is bought for it."""
    has_number = any(found.clue.family == "connector" for reading in readings for found in reading.numbers)
    if has_number or any(reading.field == "mpn" for reading in readings):
        return False
    feature = rules["words.patterns"]["mechanical.feature"]
    # The value tells only where the footprint is no connector's: a test point may be a header's pin.
    footprints = [clue for reading in readings if reading.field == "package" for clue in reading.clues]
    fields = ("package",) if any(clue.family == "connector" for clue in footprints) else ("package", "value")
    return any(reading.field in fields and compiled(feature).match(reading.text) for reading in readings)
