"""The report's font: which characters it prints, how wide they are, and where a line breaks."""

import io
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from pymupdf_fonts import myfont
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont

from relpredict.core.text import plural, some
from relpredict.report.drawing.svg import INK
from relpredict.report.formatting import clean

SMALLEST = 7.0
NO_LETTER = "◊"  # the font's empty box would be read as a 0
# FiraGO, regular and bold, by its names in the package of fonts.
_FONTS = {False: "figo", True: "figbo"}
_RIGHT_TO_LEFT = ("R", "AL", "AN")
_INDIC_AND_THAI = range(0x0900, 0x1000)
_LOOKALIKES = str.maketrans("′⌀", "'Ø")
# A number stays with its per cent sign or its degrees.
_BETWEEN_WORDS = re.compile(" (?![%°])")
# A word too long for its line breaks after one of these signs, if it has any.
_PIECES = re.compile(r"[^-_/\\,;:]*[-_/\\,;:]+|.+")
# Unicode's name of a character starts with its script.
_SCRIPTS = {"CJK": "Chinese or Japanese", "HIRAGANA": "Japanese", "KATAKANA": "Japanese", "HANGUL": "Korean"}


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
        return self.size * _unit_width(text, self.bold)

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines no wider than `width` that hold all of a printable text."""
        width += 0.01  # so that rounding does not break a text that just fits
        if self.width(text) <= width:
            return [text]
        lines, line, used = [], "", 0.0
        for gap, piece in self._pieces(text, width):
            added = self.width(gap + piece)
            if line and used + added > width:
                lines.append(line)
                line, used = piece, self.width(piece)
            else:
                line, used = line + gap + piece, used + added
        return [*lines, line]

    def _pieces(self, text: str, width: float) -> Iterator[tuple[str, str]]:
        """What is never broken, each with the space before it: words, or the parts or letters of a long word."""
        for index, word in enumerate(_BETWEEN_WORDS.split(text)):
            gap = " " if index else ""
            for part in [word] if self.width(word) <= width else _PIECES.findall(word):
                for piece in [part] if self.width(part) <= width else part:
                    yield gap, piece
                    gap = ""

    def fit(self, text: str, width: float) -> str:
        """One line of a printable text, which ends in an ellipsis if there is more."""
        return text if self.width(text) <= width else self.wrap(text, width - self.size)[0] + "…"


@cache
def _font(bold: bool) -> TTFont:
    font = TTFont(f"relpredict-{_FONTS[bold]}", io.BytesIO(myfont(_FONTS[bold])))
    registerFont(font)
    return font


@lru_cache(maxsize=50_000)
def _unit_width(text: str, bold: bool) -> float:
    return _font(bold).stringWidth(text, 1)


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
