"""The quantities in a cell: `22uF/16V/X5R` mentions a capacitance and a voltage."""

import re
from typing import NamedTuple

from relpredict.core.numbers import with_decimal_point
from relpredict.core.regex import Regex
from relpredict.parts.quantities import Quantity, parse_quantity, split_suffix
from relpredict.parts.recognition.rule_tables import RecognitionRules

# A number, the letters that are joined to it, and the word or per cent sign that follows.
_MENTION = Regex(
    r"(?<![\w.])([1-9]/[1-9]\d?(?= ?[Ww])|\d(?:\.\d+)?[eE]-\d\d?(?= ?[FH]\b)|\d+(?:[.,]\d+)?|\.\d+)"
    r"(\w*)(?= ?(%|[^\W\d_]+\b)?)"
)
# Where a unit runs into the next number (100nF50V), or a comma parts a number from a chip size (47,402).
_RUN_ON = Regex(
    r"(\d(?:[pnu][FH]|ohms?|Ω)(?=\d)|\d[pnu](?=\d+V\b)|\d,(?=0?(?:201|402|603|805)\b|(?:1206|1210|2512)\b)|\b[012]\d{3},)",
    re.IGNORECASE,
)
_WORD_BEFORE = Regex(r"([A-Za-z]+(?:[-(][A-Za-z]+\)?)?)[.:= ]{0,3}$")
_WORD_AFTER = Regex(r" \(?([A-Za-z]+)(?:\)?$|\)?[,;]|\)? (?!\d))")
_THOUSANDS = Regex(r"[1-9]\d{0,2},\d00")
# A tolerance letter after a value: 10KF, 4R7J, 100nK.
_TOLERANCE = Regex(r"^([RKk]\d*(?=[BDFGJ]$)|[pnu]F?\d*(?=[JKMZ]$)).$")
# A capacitor's voltage without its unit: 100u/25.
_BARE_VOLTAGE = Regex(r"[\d.,]{1,5} ?[pnu]F?\d? ?/ ?(?!201|402|603|805)(?:\d{1,3}|6[.,]3)")
# Eagle's name for a leaded body that stands upright (0207/5V), and the letter for a fuse's speed (T2A).
_NOT_QUANTITY = Regex(
    r"0(?:204|207|309|41[14]|61[37]|817|922)/?\d{0,2}V\b|(?<![\w-])[FT](?=\d[\d.,]{0,3} ?m?A(?![\w-]))"
)
# 100E and 4E7 are ohms to many in Europe and India.
_E_FOR_OHMS = Regex(r"[Ee]\d?")
# 1N4148 and 28F400 are part numbers.
_PART_NUMBER_TAIL = Regex(r"[Nn]\d{3}|[FfHh]\d")
_LONGEST_BARE = 8


class Mention(NamedTuple):
    """A quantity as a cell writes it.

    `is_minimum` marks a required rating, as in `>= 16V`. `stands_alone` marks a number between separators.
    """

    number: float
    unit: str
    prefix: str
    text: str
    is_first: bool
    is_minimum: bool
    stands_alone: bool

    @property
    def letters(self) -> str:
        """The text after the leading number."""
        return self.text.lstrip("0123456789., ")


def find_mentions(text: str, rules: RecognitionRules, decimal_comma: bool | None) -> list[Mention]:
    """The quantities in a text, without tolerances, test conditions and figures that are labelled as no rating."""
    not_ratings = rules.lists["not_ratings"]
    if _BARE_VOLTAGE.fullmatch(text):
        text += "V"
    text = _NOT_QUANTITY.sub(" ", text).replace("_", " ")
    text = _RUN_ON.sub(r"\1 ", text)
    mentions: list[Mention] = []
    for match in _MENTION.finditer(text):
        digits, suffix, following = match.groups()
        start, end = match.span()
        if following == "%":
            if not suffix:
                continue
            # The last digits of 10k1% are the tolerance.
            suffix = suffix.rstrip("0123456789")
        elif not suffix and text.startswith("@", end):
            # A bead's impedance, as in 600@100MHz.
            suffix = "R"
        elif not suffix and following and _is_suffix(following, digits):
            suffix = following
            end += 1 + len(following)
        quantity = _quantity(digits, suffix, decimal_comma)
        if quantity is None:
            continue
        before = text[max(start - 16, 0) : start].rstrip(" -")
        label = _word_before(before) if quantity.unit else ""
        if before.endswith(("@", "±", "+/", "<", "<=")) or label in not_ratings:
            continue
        if quantity.unit in ("V", "A", "W") and _word_after(text, end) in not_ratings:
            continue
        is_first = not mentions
        is_minimum = label in rules.lists["minimum_marks"] or before.endswith((">", ">=", "≥"))
        mentions.append(Mention(*quantity, text[start:end], is_first, is_minimum, _stands_alone(text, start, end)))
    return mentions


def _is_suffix(word: str, digits: str) -> bool:
    """Whether the word after a space belongs to the number. A chip's size code takes none."""
    suffix = split_suffix(word)
    if suffix is None or re.fullmatch(r"0\d{3}", digits):
        return False
    return bool(suffix.unit) or word in ("k", "K", "M", "u", "n", "p")


def _quantity(digits: str, suffix: str, decimal_comma: bool | None) -> Quantity | None:
    if "," in digits:
        # In free text a comma marks thousands only in a round value such as 4,700 pF.
        is_round_value = _THOUSANDS.fullmatch(digits) and suffix.lower() in ("pf", "uf", "ohm", "ohms", "ω")
        digits = with_decimal_point(digits, decimal_comma or not is_round_value) or digits
    if re.fullmatch(r"0\d{2,}", digits):
        # Some libraries write 0.063 W as 0063W. Otherwise such digits are a size code.
        return parse_quantity(f"0.{digits[1:]}W") if suffix == "W" else None
    if not suffix and len(digits) > _LONGEST_BARE:
        return None
    suffix = _TOLERANCE.sub(r"\1", suffix)
    if suffix.lower() == "mfd":
        suffix = "uF"
    elif _E_FOR_OHMS.fullmatch(suffix):
        suffix = "R" + suffix[1:]
    elif _PART_NUMBER_TAIL.match(suffix):
        return None
    return parse_quantity(digits + suffix)


def _word_before(before: str) -> str:
    word = _WORD_BEFORE.search(before)
    return re.sub(r"\W", "", word[1]).lower() if word else ""


def _word_after(text: str, end: int) -> str:
    word = _WORD_AFTER.match(text, end)
    return word[1].lower() if word else ""


def _stands_alone(text: str, start: int, end: int) -> bool:
    """Whether no dash comes before the number, and the end, a separator or another number comes after it."""
    if text[:start].endswith("-"):
        return False
    after = text[end : end + 2]
    if not after.strip():
        return True
    return after.lstrip()[0] in ",;/()" or (after[0] == " " and after[1].isdigit())
