"""The options of a command, or the keywords of its function, read in the same way by every command."""

from collections.abc import Iterable

from relpredict.core.regex import Regex
from relpredict.core.section import Section
from relpredict.core.text import flag

_THOUSANDS = Regex(r"[1-9]\d{0,2}(,\d{3})+(?!\d)")
# Reports print these with commas between the thousands, and users type them back that way.
_GROUPED_UNITS = ("h", "min", "cycles", "FIT", "FPMH")


class OptionSection(Section):
    """Options, checked like a file's keys. Faults name them as the command line does.

    In a time, a rate or a count, `10,000` is ten thousand. In any other number it is refused as ambiguous.
    """

    def path_to(self, key: str) -> str:
        return flag(key)

    def _number(self, value: object, unit: str, *, whole: bool = False) -> float:
        if isinstance(value, str) and (whole or unit in _GROUPED_UNITS) and _THOUSANDS.match(value.strip()):
            value = _THOUSANDS.sub(lambda digits: digits[0].replace(",", ""), value, count=1)
        return super()._number(value, unit)


def listed(value: object) -> list[str]:
    """The words of an option that takes several values: a list, text with commas, or both."""
    if value is None:
        return []
    values = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
    return [word.strip() for each in values for word in str(each).split(",") if word.strip()]
