"""Telling a date from a number. Spreadsheets turn 6.3, 1/8 and 4-7 into dates as they are typed or imported."""

import re
from typing import NamedTuple

from relpredict.core.errors import BadValue, quote
from relpredict.core.regex import Regex

DATE_REMEDY = "A spreadsheet makes dates of entries such as 6.3 and 1/8. Format the column as text, and type it again."

# How each month's name starts, in the languages of Europe.
_MONTHS = (
    "jan jän ene gen sty led oca ian tammi янв січ ιαν",
    "feb fév fev lut úno şub helmi фев лют φεβ",
    "mar mär mrz mrt már maa bře мар бер μαρ",
    "apr avr abr ápr kwi dub nis huhti апр кві απρ",
    "may mai mag mei maj máj kvě touko май мая тра μαϊ μαι",
    "jun juin giu jún cze čvn haz iun kesä июн чер ιουν",
    "jul juil lug júl lip čvc tem iul heinä июл лип ιουλ",
    "aug aoû aou ago sie srp ağu elo авг сер αυγ",
    "sep set sze wrz zář eyl syys сен вер σεπ",
    "oct okt ott out paź říj eki loka окт жов οκτ",
    "nov lis kas marras ноя лис νοε",
    "dec dez déc dic des gru pro ara joulu дек гру δεκ",
)
_MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
_ENDINGS = "uary uar ner v vier ruary ruar r rier ch z s il e i y let ust t tember tembre ober obre ember embre"
# These are also words in a parts list, as in `4 lug`, `8-LED` and `1 set`.
_ALSO_WORDS = frozenset({"gen", "led", "mag", "lug", "lip", "set", "out", "pro", "des", "tem"})
_LONGEST = 40
_NAME = r"(?P<name>[^\W\d_]{3,9})\.?"
_YEAR = r"(?P<year>(?:19|20)\d\d)"
_ANY_YEAR = r"(?P<year>(?:19|20)?\d\d)"
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AaPp][Mm])?"
_CLOCK_AT_END = rf"[ T]{_CLOCK}Z?$"
_TIME_OF_DAY = r"\d\d?:\d\d:\d\d(?: ?[AaPp][Mm])?"
_SURE_FORMS = (
    rf"{_YEAR}(?P<mark>[-/]|\. ?)(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)\.?",
    rf"(?P<day>\d\d?)(?P<mark>/|\. ?)(?P<month>\d\d?)(?P=mark){_YEAR}",
    rf"(?P<day>\d\d?)(?:\. ?|[-/ ]){_NAME}(?:[-/ ]{_ANY_YEAR})?",
    rf"{_NAME}[-/ ](?:(?P<day>\d\d?),? )?{_ANY_YEAR}",
    rf"(?:{_YEAR} ?[年년] ?)?(?P<month>\d\d?) ?[月월](?: ?(?P<day>\d\d?) ?[日일])?",
)
# Part numbers and lists of sizes have these forms too: 22-11-2022 is a connector, and MAR-6 an amplifier.
_DOUBTFUL_FORMS = (
    rf"(?P<day>\d\d?)(?P<mark>[-/.])(?P<month>\d\d?)(?P=mark){_ANY_YEAR}",
    r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\.",
    rf"(?P<day>\d\d?){_NAME}",
    rf"{_NAME}[-/ ](?P<day>\d\d?)",
)
_MAY_BE_DATE = Regex(r"\d\d?(?:\d\d)?(?:[-/.:]\d\d?[-/.:]|[-/. ]*[^\W\d]{3}|\. \d| ?[年년月월])|\w{3,9}\.?[-/ ]\d")


class DateParts(NamedTuple):
    """A part that the text leaves out is 0. Day and month may be the other way round, as in 3/6/2025."""

    day: int
    month: int
    year: int


def is_date(text: str) -> bool:
    """Whether a cell that should hold a number holds a date or a time of day."""
    return date_parts(text) is not None or bool(re.fullmatch(_TIME_OF_DAY, text))


def date_parts(text: str, *, surely: bool = False) -> DateParts | None:
    """The date that the whole text is. With `surely`, only one that is no value, part number or name as well."""
    if len(text) > _LONGEST or not _MAY_BE_DATE.match(text):
        return None
    text = re.sub(_CLOCK_AT_END, "", text) if ":" in text else text
    # A date has a month's name or starts with a digit. Most sizes and part numbers stop here.
    words = re.findall(r"[^\W\d_]{3,}", text)
    if not (all(_month(word.lower()) for word in words) if words else text[:1].isdigit()):
        return None
    for form in _SURE_FORMS if surely else _SURE_FORMS + _DOUBTFUL_FORMS:
        if not (match := re.fullmatch(form, text)):
            continue
        found = match.groupdict("")
        name = found.get("name", "")
        if surely and (name.isupper() or name.lower() in _ALSO_WORDS) and not text.startswith("0"):
            continue
        month = _month(name.lower()) if name else int(found["month"])
        day, year = int(found["day"] or 0), int(found.get("year") or 0)
        if month and max(day, month) <= 31 and (month <= 12 or 0 < day <= 12):
            return DateParts(day, month, year)
    return None


def _month(name: str) -> int:
    """The month's number, or 0 for another word."""
    stems = {name.removesuffix(ending) for ending in _ENDINGS.split()} - _ALSO_WORDS
    return next((_MONTH_NUMBERS[stem] for stem in (name, *sorted(stems)) if stem in _MONTH_NUMBERS), 0)


def refuse_date(text: str, error: type[BadValue] = BadValue) -> None:
    if is_date(text):
        raise error(f"{quote(text)} is a date or a time, not a number", DATE_REMEDY)
