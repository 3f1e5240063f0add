"""The pieces of a drawing. They use no style sheet, so that any reader of SVG shows them alike."""

from html import escape
from typing import NamedTuple

from rich.cells import cell_len

from relpredict.report.formatting import clean

WIDEST = 1040
INK, QUIET = "#1b2430", "#566270"
# Each is a line's colour and the fill that goes with it.
PLAIN, ALERT, GROUP = ("#1f5f9e", "#eef4fa"), ("#b3261e", "#fdeeed"), (QUIET, "#ffffff")
SHARED, CAUSE = ("#6a35a8", "#eadcf7"), ("#7d5200", "#fff3d1")
TAG_HEIGHT = 13


class DrawnShape(NamedTuple):
    """In a block diagram, a wire enters on the left and leaves on the right, `axis` below the top."""

    width: float
    height: float
    svg: str
    axis: float = 0.0


def picture(shape: DrawnShape, title: str, anchor: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" id="{anchor}" width="{shape.width:g}" height="{shape.height:g}" '
        f'viewBox="0 0 {shape.width:g} {shape.height:g}" role="img" font-family="Helvetica, Arial, sans-serif" '
        f'font-size="12" fill="{INK}">{hint(title)}{shape.svg}</svg>'
    )


def hint(words: str) -> str:
    """What a browser shows while the pointer rests on the shape."""
    return f"<title>{escape(clean(words))}</title>"


def link(anchor: str, x: float, y: float, width: float, height: float) -> str:
    """An invisible area, so that a reader of SVG without links loses nothing."""
    area = f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" fill="none" pointer-events="all"/>'
    return f'<a href="#{anchor}">{area}</a>'


def placed(svg: str, x: float, y: float) -> str:
    return f'<g transform="translate({x:g} {y:g})">{svg}</g>'


def wire(path: str, dashed: bool = False) -> str:
    dashes = ' stroke-dasharray="4 3"' if dashed else ""
    return f'<path d="{path}" fill="none" stroke="{INK}" stroke-width="1.3"{dashes}/>'


def paint(colours: tuple[str, str]) -> str:
    return f'fill="{colours[1]}" stroke="{colours[0]}" stroke-width="{2 if colours == ALERT else 1.2}"'


def card(width: float, height: float, colours: tuple[str, str], several: bool = False) -> str:
    """A box, with another behind it where it stands for `several`."""
    looks = f'width="{width:g}" height="{height:g}" rx="3" {paint(colours)}'
    return (f'<rect x="4" y="-4" {looks}/>' if several else "") + f"<rect {looks}/>"


def text(
    words: str, x: float, y: float, size: int = 12, colour: str = INK, bold: bool = False, anchor: str = "middle"
) -> str:
    looks = f' font-size="{size}"' * (size != 12) + f' fill="{colour}"' * (colour != INK) + ' font-weight="bold"' * bold
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}"{looks}>{escape(clean(words))}</text>'


def tag(words: str, colours: tuple[str, str]) -> DrawnShape:
    width = round(text_width(words, 10)) + 8
    svg = f'<rect width="{width}" height="{TAG_HEIGHT}" rx="6" fill="{colours[0]}"/>'
    return DrawnShape(width, TAG_HEIGHT, svg + text(words, width / 2, 10, 10, "#ffffff"))


def text_width(words: str, size: float = 12) -> float:
    """A generous guess in pixels, since the reader's font is not known. Bold text is as wide as one size more."""
    return size * sum(map(_letter_width, words))


def _letter_width(letter: str) -> float:
    if letter in " .,:;'!|ijltfrI()-":
        return 0.34
    if letter in "mwMW@%…" or cell_len(letter) > 1:
        return 1.0
    return 0.74 if letter.isupper() else 0.58


def fitted(words: str, width: float, size: float = 12) -> str:
    return wrapped(words, width, size, 1)[0] if words.strip() else ""


def wrapped(words: str, width: float, size: float, most: int) -> list[str]:
    """At `most` so many lines; the last ends in an ellipsis where there is more."""
    lines: list[str] = []
    rest = clean(words).strip()
    while rest and len(lines) < most:
        end = _letters_within(rest, width, size)
        if end == len(rest):
            return [*lines, rest]
        if len(lines) == most - 1:
            return [*lines, rest[: _letters_within(rest, width - size, size)].rstrip() + "…"]
        end = max(rest.rfind(" ", 0, end + 1), *(rest.rfind(mark, 0, end) for mark in "-_")) + 1 or end
        lines.append(rest[:end].rstrip())
        rest = rest[end:].lstrip()
    return lines


def _letters_within(words: str, width: float, size: float) -> int:
    for index, letter in enumerate(words):
        width -= size * _letter_width(letter)
        if width < 0:
            return max(index, 1)
    return len(words)
