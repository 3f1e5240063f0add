"""Block diagrams and fault trees. This reads only the SVG that `report/drawing/` writes."""

from collections.abc import Iterable, Iterator, Sequence
from math import inf
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring
from reportlab.graphics.shapes import Shape, String
from reportlab.graphics.svgpath import SvgPath
from reportlab.platypus import Flowable

from relpredict.report.document import Drawing
from relpredict.report.drawing.svg import INK
from relpredict.report.formatting import shorten
from relpredict.report.pdf import prose
from relpredict.report.pdf.lettering import SMALLEST, Pen, printable
from relpredict.report.pdf.shapes import Paint, Picture, dot, rectangle, writing

# Points to a pixel: at the least, the text in a box has the smallest size of type.
_USUAL_SCALE, _LEAST_SCALE = 0.75, 0.64
# To fit one page, a drawing may be flattened until its lines of text touch.
_FLATTEST_SCALE = 0.55


class DrawnMark(NamedTuple):
    """A mark with the heights between which it lies. One that is `solid` is shown whole or not at all."""

    mark: Shape
    top: float
    bottom: float
    solid: bool

    def is_shown(self, top: float, bottom: float) -> bool:
        if self.solid:
            return top <= self.top and self.bottom <= bottom
        return top < self.bottom and self.top < bottom


class DrawingSlice(Picture):
    """What lies between two heights of a drawing. `head` stands above one that opens a page."""

    def __init__(
        self, width: float, top: float, bottom: float, marks: Iterable[Shape], head: Sequence[Flowable]
    ) -> None:
        super().__init__(width, bottom - top, marks)
        self._top, self.head = top, head

    def draw(self) -> None:
        window = self.canv.beginPath()
        window.rect(0, 0, self.width, self.height)
        self.canv.clipPath(window, stroke=0)
        self.canv.translate(0, self._top)
        super().draw()


class DrawingSetter:
    def __init__(self, drawing: Drawing) -> None:
        self._title, self._root = drawing.title, fromstring(drawing.svg)
        self._width, self._height = float(self._root.attrib["width"]), float(self._root.attrib["height"])

    def fits(self, width: float) -> bool:
        return self._width * _LEAST_SCALE <= width

    def slices(self, width: float, tallest: float) -> list[Flowable]:
        """One slice, or several where the drawing is taller than a page. A box that would be cut goes to the next."""
        to_fit = tallest / self._height
        across = min(_USUAL_SCALE, width / self._width, max(_LEAST_SCALE, to_fit))
        down = min(across, to_fit) if to_fit >= _FLATTEST_SCALE else across
        marks = list(_text_with_its_box(_marks(self._root, (width - across * self._width) / 2, 0, across, down)))
        continued = [prose.caption(f"{shorten(self._title, 50)}, continued")]
        slices: list[Flowable] = []
        top, end = 0.0, down * self._height
        while top < end:
            bottom = end if end - top <= tallest + 0.01 else top + tallest
            between = (top if slices else -inf, bottom if bottom < end else inf)
            shown = [each.mark for each in marks if each.is_shown(*between)]
            slices.append(DrawingSlice(width, top, bottom, shown, continued if slices else ()))
            cut = [each.top for each in marks if each.solid and top < each.top < bottom < min(each.bottom, end)]
            top = min(cut, default=bottom)
        return slices


def _text_with_its_box(marks: Iterable[DrawnMark]) -> Iterator[DrawnMark]:
    """Text follows the box or symbol that it lies in, and goes to the same page."""
    box = None
    for each in marks:
        if not isinstance(each.mark, String):
            box = each if each.solid else box
        elif box and box.top <= each.top and each.bottom <= box.bottom:
            each = each._replace(top=box.top, bottom=box.bottom)
        yield each


def _marks(parent: Element, left: float, top: float, across: float, down: float) -> Iterator[DrawnMark]:
    """`across` and `down` are the scales."""
    for element in parent:
        tag = element.tag.rpartition("}")[2]
        if tag == "g":
            x, y = map(float, element.attrib["transform"].removeprefix("translate(").removesuffix(")").split())
            yield from _marks(element, left + across * x, top + down * y, across, down)
        elif tag in ("text", "rect", "circle") or (tag == "path" and element.get("d")):
            yield _mark(tag, element, left, top, across, down)


def _mark(tag: str, element: Element, left: float, top: float, across: float, down: float) -> DrawnMark:
    def pixels(name: str, otherwise: float = 0) -> float:
        return float(element.get(name, otherwise))

    fill = element.get("fill", INK).replace("none", "")
    dashes = [down * float(dash) for dash in element.get("stroke-dasharray", "").split()]
    paint = Paint(element.get("stroke", ""), fill, down * pixels("stroke-width", 1), dashes)
    x, y = left + across * (pixels("x") + pixels("cx")), top + down * (pixels("y") + pixels("cy"))
    if tag == "text":
        pen = Pen(max(down * pixels("font-size", 12), SMALLEST), fill, element.get("font-weight") == "bold")
        anchor: Any = element.get("text-anchor", "start")
        text = writing(printable(element.text or ""), x, y, pen, anchor)
        return DrawnMark(text, y - 0.8 * pen.size, y + 0.2 * pen.size, solid=True)
    if tag == "rect":
        box = rectangle(x, y, across * pixels("width"), down * pixels("height"), paint, down * pixels("rx"))
        return DrawnMark(box, y - 1, y + down * pixels("height") + 1, bool(fill))
    if tag == "circle":
        radius = down * pixels("r")
        return DrawnMark(dot(x, y, radius, paint), y - radius - 1, y + radius + 1, solid=True)
    path = SvgPath(element.attrib["d"], **paint.keywords())
    path.points = [
        -top - down * value if index % 2 else left + across * value for index, value in enumerate(path.points)
    ]
    return DrawnMark(path, -max(path.points[1::2]) - 1, -min(path.points[1::2]) + 1, bool(fill))
