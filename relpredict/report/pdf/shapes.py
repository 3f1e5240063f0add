"""What charts and drawings are made of. Lengths are in points, and y runs down from the top of the picture."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

from reportlab.graphics import renderPDF, shapes
from reportlab.graphics.shapes import Shape
from reportlab.lib.colors import HexColor
from reportlab.platypus import Flowable

from relpredict.report.pdf.lettering import BODY, Pen
from relpredict.report.plotting import Point

Anchor = Literal["start", "middle", "end"]


class Picture(Flowable):
    def __init__(self, width: float, height: float, marks: Iterable[Shape]) -> None:
        super().__init__()
        self.width, self.height, self._marks = width, height, list(marks)

    def draw(self) -> None:
        # ReportLab starts each drawing in its default font, and would name one in the file that is not embedded.
        defaults: dict[str, Any] = shapes.STATE_DEFAULTS
        usual, defaults["fontName"] = defaults["fontName"], BODY.font
        try:
            renderPDF.draw(shapes.Drawing(self.width, self.height, *self._marks), self.canv, 0, self.height)
        finally:
            defaults["fontName"] = usual


class Paint(NamedTuple):
    """The colours of a shape's line and of its inside. An empty one is not painted."""

    line: str = ""
    fill: str = ""
    thickness: float = 0.4
    dashes: Sequence[float] = ()

    def keywords(self) -> dict[str, Any]:
        return {
            "strokeColor": HexColor(self.line) if self.line else None,
            "fillColor": HexColor(self.fill) if self.fill else None,
            "strokeWidth": self.thickness,
            "strokeDashArray": list(self.dashes) or None,
        }


def writing(text: str, x: float, y: float, pen: Pen, anchor: Anchor = "start") -> Shape:
    """One line of printable text, with its baseline at `y`."""
    colour = HexColor(pen.colour)
    return shapes.String(x, -y, text, fontName=pen.font, fontSize=pen.size, fillColor=colour, textAnchor=anchor)


def rectangle(x: float, y: float, width: float, height: float, paint: Paint, radius: float = 0) -> Shape:
    return shapes.Rect(x, -y - height, width, height, radius, radius, **paint.keywords())


def dot(x: float, y: float, radius: float, paint: Paint) -> Shape:
    return shapes.Circle(x, -y, radius, **paint.keywords())


def polyline(points: Sequence[Point], paint: Paint) -> Shape:
    shape = shapes.Polygon if paint.fill else shapes.PolyLine
    return shape([value for x, y in points for value in (x, -y)], **paint.keywords())
