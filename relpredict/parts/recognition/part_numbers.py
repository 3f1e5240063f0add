"""Finding part numbers in a text, and what each one is: by its numbering scheme, or else by how it begins."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from relpredict.core.regex import Regex
from relpredict.parts.quantities import parse_quantity
from relpredict.parts.recognition.number_families import Beginning, NumberFamilies
from relpredict.parts.recognition.numbering_schemes import Facts, Schemes
from relpredict.parts.recognition.rule_tables import RecognitionRules, number_or_text, pairs

LONGEST_NUMBER = 48
MOST_CANDIDATES = 8
# Typed on a Greek keyboard, these letters look the same.
_GREEK = str.maketrans("ΑΒΕΖΗΙΚΝΟΡΤΥΧ", "ABEZHIKNOPTYX")
_TOKENS = Regex(r"[^\s,;:()\[\]_=?\ufffd]+")
# A number that is written with a space, as in BC 547.
_SPACED = Regex(r"[A-Z\d]{1,5} \d[\w-]*")
# A spreadsheet has rounded a number such as 1.23457E+11.
_LOST_DIGITS = Regex(r"\d(?:[.,]\d+)?E\+\d+")
_DISTRIBUTOR_PREFIX = Regex(r"\d{2,3}-(?=\w[\w-]{4})")
_DIGIKEY_ENDING = Regex(r"(?<=.)(?:CT|TR|DKR)?-ND$")
_MAKERS_NUMBER = Regex(r"(?=\S*[A-Z])(?=\S*\d\d)\S{4}")
_LCSC_CODE = Regex(r"C\d+")
# Farnell and RS number their stock with this many digits, so such a number says little.
_STOCK_CODE_LENGTHS = (6, 7)
# A beginning of another family that is no further than this behind the closest is kept, for the designator to choose.
_NEARLY_AS_CLOSE = 1
_RATINGS = {"V": "rated_voltage", "A": "rated_current", "W": "rated_power", "P": "pins"}


class PartNumber(NamedTuple):
    """A part number that was found. `target` is a type or a class, and `strength` names a row of the points.

    `is_broad` marks one that is known only by a letter or two and then any digits, as many makers' numbers begin.
    `rivals` are the same text as a number of other families.
    """

    text: str
    target: str
    strength: str
    why: str
    facts: Facts
    is_broad: bool = False
    rivals: "tuple[PartNumber, ...]" = ()


class PartNumbers:
    def __init__(self, rules: RecognitionRules) -> None:
        self._schemes = Schemes(rules, "numbering.military", "numbering.schemes")
        self._details = Schemes(rules, "numbering.details")
        self._screening = pairs(rules["numbering.marks"]["screening"])
        self.families = NumberFamilies(rules)

    def in_text(self, text: str, field: str) -> list[PartNumber]:
        """The known part numbers in an upper-case text."""
        found = [self._look_up(candidate[:LONGEST_NUMBER]) for candidate in _candidates(text, field)]
        return [number for number in found if number]

    def with_details(self, number: PartNumber, family: str) -> PartNumber:
        """The number with the further facts that it gives once the part's family is known."""
        facts = number.facts
        for match in self._details.matches(number.text, family):
            facts = match.facts | facts
        return number._replace(facts=facts)

    def _look_up(self, number: str) -> PartNumber | None:
        if ending := _DIGIKEY_ENDING.search(number):
            # Digi-Key's own numbers often begin like another maker's, as BC1001CT-ND does.
            found = self._look_up(number[: ending.start()])
            if found and found.strength != "numbering":
                return found._replace(strength="family_short", rivals=())
            return found
        return self._screened(number) or self._by_scheme(number) or self._by_beginning(number)

    def _screened(self, number: str) -> PartNumber | None:
        """A 1N or 2N number after a military screening level, as in JANTX2N2222A."""
        level = next((level for level in self._screening if number.startswith(level)), None)
        if level is None:
            return None
        rest = number.removeprefix(level).lstrip("-")
        found = self._look_up(rest) if rest[1:2] == "N" else None
        if found is None:
            return None
        return found._replace(strength="numbering", facts=found.facts | {"quality": self._screening[level]})

    def _by_scheme(self, number: str) -> PartNumber | None:
        scheme = next(self._schemes.matches(number), None)
        if scheme is None:
            return None
        article = "an" if scheme.name.startswith(("A", "E", "I", "O", "MIL")) else "a"
        why = f"{number}, numbered as {article} {scheme.name}"
        return PartNumber(number, scheme.type, "numbering", why, scheme.facts)

    def _by_beginning(self, number: str) -> PartNumber | None:
        """The family whose beginning fits the number most closely, with those of other families that nearly do."""
        fitting = self.families.fitting(number)
        if not fitting:
            return None
        by_family: dict[str, PartNumber] = {}
        for one in fitting:
            if one.closeness >= fitting[0].closeness - _NEARLY_AS_CLOSE:
                by_family.setdefault(self.families.family_of(one.target), _of_family(number, one))
        best, *rivals = by_family.values()
        return best._replace(rivals=tuple(rivals))


def _of_family(number: str, beginning: Beginning) -> PartNumber:
    ratings = [rating for rating in beginning.ratings.split("/") if rating]
    facts: Facts = {_RATINGS[rating[-1]]: number_or_text(rating[:-1]) for rating in ratings}
    why = f"{number}, of a known family"
    return PartNumber(number, beginning.target, _strength(number, beginning), why, facts, beginning.is_broad)


def _strength(number: str, beginning: Beginning) -> str:
    if number.isdigit() and len(number) in _STOCK_CODE_LENGTHS:
        return "family_short"
    length = beginning.length
    # Digits after one letter, or a few digits alone, begin too many numbers to say much.
    if len(beginning.literal) == 1:
        length -= 1
    if number[: beginning.length].isdigit():
        length -= 1
    if length > 4:
        return "family_long"
    return "family_medium" if length == 4 else "family_short"


def possible_numbers(text: str, field: str) -> list[str]:
    """The pieces of a part-number or value cell that look like a maker's number, whether or not it is a known one."""
    if field not in ("mpn", "value"):
        return []
    pieces = [piece for piece in _candidates(text, field) if not _DIGIKEY_ENDING.search(piece)]
    return [piece[:LONGEST_NUMBER] for piece in pieces if _MAKERS_NUMBER.match(piece)]


@lru_cache(maxsize=64)
def _candidates(text: str, field: str) -> Sequence[str]:
    """The pieces of an upper-case text that could be a part number. Each cell is asked about twice."""
    if _LOST_DIGITS.fullmatch(text):
        return []
    tokens = _TOKENS.findall(text.translate(_GREEK))
    if field not in ("mpn", "value"):
        tokens = [token for token in tokens if len(token) >= 5 or token == text]
    elif len(tokens) > 1 and _SPACED.match(text) and len(tokens[0]) < 4:
        tokens.insert(0, tokens[0] + tokens[1])
    elif len(tokens) > 1 and field == "mpn":
        tokens.insert(0, text)
    pieces = []
    for token in tokens:
        pieces.append(token)
        if field != "package" and (prefix := _DISTRIBUTOR_PREFIX.match(token)):
            pieces.append(token[prefix.end() :])
        if field != "mpn":
            pieces += re.split("[/-]", token)[1:]
    return [piece for piece in pieces if _could_be_number(piece, field, is_whole=piece == text)][:MOST_CANDIDATES]


def _could_be_number(piece: str, field: str, *, is_whole: bool) -> bool:
    if field != "value" and _LCSC_CODE.fullmatch(piece):
        return False
    if field == "mpn" and is_whole:
        return len(piece) > 1
    shortest = 4 if field in ("mpn", "value") and piece[:2].isalpha() else 5
    if len(piece) < (2 if is_whole else shortest) or not re.search(r"\d", piece):
        return False
    if piece.isdigit():
        return len(piece) > 6 or (is_whole and field == "value")
    # 100NF is a value, but many part numbers end in A or W.
    quantity = parse_quantity(piece) if piece[0].isdigit() else None
    return quantity is None or quantity.unit in ("", "A", "W")
