"""The report's font: which characters it prints, and in which sizes and colours."""

import io
import re
import unicodedata
from bisect import bisect
from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from html import escape
from typing import Literal, NamedTuple

from pymupdf_fonts import myfont
from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER, TA_LEFT, TA_RIGHT
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph

from relpredict.core.text import plural, some
from relpredict.report.document import Tone
from relpredict.report.drawing.svg import ALERT, CAUSE, INK, PLAIN, QUIET
from relpredict.report.formatting import clean

Align = Literal["LEFT", "CENTRE", "RIGHT"]
ACCENT, RULE, TINT = PLAIN[0], "#c9d0d8", "#eef1f5"
TONES: dict[Tone, str] = {"plain": INK, "good": "#17663a", "bad": ALERT[0], "warning": CAUSE[0], "quiet": QUIET}
SMALLEST = 7.0
NO_LETTER = "•"  # a hollow mark would be read as a 0, as in a date
# FiraGO, regular and bold, by its names in the package of fonts.
_FONTS = {False: "figo", True: "figbo"}
_RIGHT_TO_LEFT = ("R", "AL", "AN")
_INDIC_AND_THAI = range(0x0900, 0x1000)
_LOOKALIKES = str.maketrans("′⌀", "'Ø")
# A number stays with its sign, its per cent, its degrees or its "more", and an indent stays too.
_UNBROKEN_SPACES = re.compile("^ +|(?<=[≥≤]) | (?=[%°])|(?<=[0-9]) (?=more)")
_PIECES = re.compile(".{1,5000}(?: |$)|.{5000}")
# Unicode's name of a character starts with its script.
_SCRIPTS = {"CJK": "Chinese or Japanese", "HIRAGANA": "Japanese", "KATAKANA": "Japanese", "HANGUL": "Korean"}


class SetText(Paragraph):
    """Breaks its lines once for a width, though Platypus asks at every step."""

    _broken_at = 0.0

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        if width != self._broken_at or not hasattr(self, "blPara"):
            self._broken_at = width
            return super().wrap(width, height)
        return width, self.height


class Pen(NamedTuple):
    """How text is written. Sizes are in points."""

    size: float
    colour: str = INK
    bold: bool = False

    @property
    def font(self) -> str:
        return _font(self.bold).fontName

    @property
    def leading(self) -> float:
        return 1.3 * self.size

    def width(self, text: str) -> float:
        return _font(self.bold).stringWidth(text, self.size)

    def paragraph(self, text: str, align: Align = "LEFT") -> Paragraph:
        """Printable text, to be broken into lines. Nothing in it is read as markup."""
        text = _UNBROKEN_SPACES.sub(lambda spaces: "\N{NO-BREAK SPACE}" * len(spaces[0]), text)
        return SetText(escape(text, quote=False), _style(self, align))

    def paragraphs(self, text: str, align: Align = "LEFT") -> list[Paragraph]:
        """A very long text comes in pieces, or all that is left of it would be broken again for every page."""
        return [self.paragraph(piece, align) for piece in _PIECES.findall(text)]

    def fit(self, text: str, width: float) -> str:
        """One line of a printable text, which ends in an ellipsis if there is more."""
        if self.width(text) <= width:
            return text
        letters = bisect(range(len(text)), width, key=lambda count: self.width(text[: count + 1] + "…"))
        return text[:letters].rstrip() + "…"


BODY, SMALL = Pen(9), Pen(8, QUIET)


@cache
def _style(pen: Pen, align: Align) -> ParagraphStyle:
    return ParagraphStyle(
        "text",
        fontName=pen.font,
        bulletFontName=pen.font,
        fontSize=pen.size,
        leading=pen.leading,
        textColor=HexColor(pen.colour),
        alignment=TA_LEFT if align == "LEFT" else TA_RIGHT if align == "RIGHT" else TA_CENTER,
        spaceShrinkage=0,
        allowWidows=0,
    )


@cache
def _font(bold: bool) -> TTFont:
    font = TTFont(f"relpredict-{_FONTS[bold]}", io.BytesIO(myfont(_FONTS[bold])))
    # The same words are measured over and over.
    font.stringWidth = lru_cache(maxsize=50_000)(font.stringWidth)  # type: ignore[method-assign]
    registerFont(font)
    return font


def printable(text: str) -> str:
    """The text on one line, with a mark for each character that cannot be printed."""
    text = clean(text)
    return text if text.isascii() else "".join(map(_printed, unicodedata.normalize("NFC", text)))


@cache
def _printed(character: str) -> str:
    """A character itself, or else its plain form, such as ( for a full-width bracket."""
    plain = unicodedata.normalize("NFKC", character).translate(_LOOKALIKES)
    if unicodedata.decomposition(character).startswith("<super>"):
        plain = f"^{plain}"
    for form in (character, plain):
        if all(map(_has_letter, form)):
            return form
    return NO_LETTER


def _has_letter(character: str) -> bool:
    # These scripts would print in the wrong order or unjoined, and what lies past U+FFFF could not be copied.
    code = ord(character)
    if unicodedata.bidirectional(character) in _RIGHT_TO_LEFT or code in _INDIC_AND_THAI or code > 0xFFFF:
        return False
    return all(code in _font(bold).face.charToGlyph for bold in _FONTS)


def missing_letters(texts: Iterable[str]) -> str:
    """A sentence on the characters that cannot be printed, or nothing if all can."""
    foreign = "".join(unicodedata.normalize("NFC", clean(text)) for text in texts if not text.isascii())
    missing = sorted(each for each in set(foreign) if each != NO_LETTER and _printed(each) == NO_LETTER)
    if not missing:
        return ""
    scripts = [name for name, _ in Counter(map(_script, missing)).most_common()]
    return (
        f"The PDF report's font cannot print {plural(len(missing), 'character')} of the input ({some(scripts, 4)}). "
        f"{NO_LETTER} stands in the place of each. The workbook and the web page show the text in full."
    )


def _script(character: str) -> str:
    if unicodedata.category(character) not in ("Lo", "Lu", "Ll"):
        return "signs or emoji"
    first_word = unicodedata.name(character, "other").split()[0]
    return _SCRIPTS.get(first_word, first_word.capitalize())
