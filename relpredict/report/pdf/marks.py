"""What is put on paper. Lengths are in points, and y runs down from the top of the strip that holds the mark."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from reportlab.pdfgen.canvas import Canvas

from relpredict.report.document import Tone
from relpredict.report.drawing.svg import ALERT, CAUSE, INK, PLAIN, QUIET
from relpredict.report.pdf.lettering import Pen
from relpredict.report.plotting import Point

ACCENT, RULE, TINT = PLAIN[0], "#c9d0d8", "#eef1f5"
TONES: dict[Tone, str] = {"plain": INK, "good": "#17663a", "bad": ALERT[0], "warning": CAUSE[0], "quiet": QUIET}
# The share of a text's width that lies left of its x.
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0


class Drawable(Protocol):
    def draw(self, canvas: Canvas) -> None: ...


class Writing(NamedTuple):
    """Lines of printable text. `y` is the baseline of the first. `upwards` turns them for an upright axis."""

    lines: Sequence[str]
    x: float
    y: float
    pen: Pen
    align: float = LEFT
    upwards: bool = False

    def draw(self, canvas: Canvas) -> None:
        text = canvas.beginText()
        text.setFont(self.pen.font, self.pen.size)
        text.setFillColor(self.pen.colour)
        for index, line in enumerate(self.lines):
            back, down = self.align * self.pen.width(line), index * self.pen.leading
            if self.upwards:
                text.setTextTransform(0, 1, -1, 0, self.x + down, -self.y - back)
            else:
                text.setTextOrigin(self.x - back, -self.y - down)
            text.textLine(line)
        canvas.drawText(text)


class Paint(NamedTuple):
    """The colours of a shape's line and of its inside. An empty one is not painted."""

    line: str = ""
    fill: str = ""
    thickness: float = 0.4
    dashes: Sequence[float] = ()

    def apply(self, canvas: Canvas) -> None:
        if self.fill:
            canvas.setFillColor(self.fill)
        if self.line:
            canvas.setStrokeColor(self.line)
            canvas.setLineWidth(self.thickness)
            canvas.setDash(list(self.dashes))


class Rectangle(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    paint: Paint
    radius: float = 0.0

    def draw(self, canvas: Canvas) -> None:
        self.paint.apply(canvas)
        place = (self.x, -self.y - self.height, self.width, self.height)
        stroke, fill = bool(self.paint.line), bool(self.paint.fill)
        if self.radius:
            canvas.roundRect(*place, self.radius, stroke, fill)
        else:
            canvas.rect(*place, stroke, fill)


class Polyline(NamedTuple):
    points: Sequence[Point]
    paint: Paint

    def draw(self, canvas: Canvas) -> None:
        self.paint.apply(canvas)
        path = canvas.beginPath()
        for index, (x, y) in enumerate(self.points):
            (path.lineTo if index else path.moveTo)(x, -y)
        canvas.drawPath(path, bool(self.paint.line), bool(self.paint.fill))


def rule(left: float, right: float, y: float, colour: str = RULE, thickness: float = 0.4) -> Polyline:
    return Polyline([(left, y), (right, y)], Paint(colour, thickness=thickness))


def dot(x: float, y: float, radius: float, paint: Paint) -> Rectangle:
    return Rectangle(x - radius, y - radius, 2 * radius, 2 * radius, paint, radius)


class Bookmark(NamedTuple):
    """A heading: a chapter's, or the title of a block."""

    level: int
    title: str
    is_chapter: bool = False


@dataclass
class Strip:
    """A piece across the page that is never broken, such as a line of text or a row of a table.

    One that is `kept` stays on the page of the next. `head` is repeated above one that opens a page. `space` lies
    above it, except at the top of a page. A heading starts with one that has its `bookmark`.
    """

    height: float
    marks: Sequence[Drawable] = ()
    kept: bool = False
    head: Sequence["Strip"] = ()
    space: float = 0.0
    bookmark: Bookmark | None = None


def height_of(strips: Sequence[Strip]) -> float:
    return sum(strip.space + strip.height for strip in strips)


def keep_ends(strips: list[Strip], few: int) -> list[Strip]:
    """Keeps a `few` strips together at each end, so that no page holds a lone line or row of them."""
    for strip in (*strips[:-1][: few - 1], *strips[-few:-1]):
        strip.kept = True
    return strips
