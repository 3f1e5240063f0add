"""A report as blocks of plain text and numbers, which every format knows how to show.

No block holds markup, apart from `Drawing`: each format escapes the text itself. Page templates tell blocks
apart by their `kind`. Blocks are never changed, but are not frozen, since that would slow every start.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

from relpredict.core.title_block import BLANK, TitleBlock

Cell = str | float | int | None
Tone = Literal["plain", "good", "bad", "warning", "quiet"]
# text; int; number (4 significant figures); hours; percent (of a fraction); probability (enough nines to tell it
# from 1); change (a number with its sign); bar (a fraction, as a percentage beside a bar); scientific (1.08e-06);
# fine_percent (three decimals)
Style = Literal[
    "text", "int", "number", "hours", "percent", "probability", "change", "bar", "scientific", "fine_percent"
]


@dataclass
class Paragraph:
    """A `verbatim` one keeps its lines and their indents, so that it can be pasted.

    One that is `quoted` holds the user's own words, which no report rewords.
    """

    kind: ClassVar[str] = "paragraph"
    text: str
    tone: Tone = "plain"
    verbatim: bool = False
    quoted: bool = False


class Fact(NamedTuple):
    label: str
    value: Cell
    style: Style = "text"
    unit: str = ""
    tone: Tone = "plain"


@dataclass
class Facts:
    """Labelled values. A headline is shown large."""

    kind: ClassVar[str] = "facts"
    title: str
    facts: Sequence[Fact]
    headline: bool = False


class Heading(NamedTuple):
    """The head of a table's column."""

    label: str
    style: Style = "text"


@dataclass
class Grid:
    """A table. `tones` has one tone per row, or none. Terminal and Markdown show only the first `brief` rows.

    The one marked `main` is what `--format csv` writes. In a `matrix`, the first column names the rows, and the
    others are boxes of one size. A `sideways` table is printed in landscape. `notes` has a text per row, or none,
    which a PDF prints in small type across the table under its row.
    """

    kind: ClassVar[str] = "grid"
    title: str
    headings: Sequence[Heading]
    rows: Sequence[Sequence[Cell]]
    tones: Sequence[Tone] = ()
    brief: int | None = None
    main: bool = False
    matrix: bool = False
    sideways: bool = False
    notes: Sequence[str] = ()

    def tone(self, row: int) -> Tone:
        return self.tones[row] if self.tones else "plain"


class Series(NamedTuple):
    """A band fills from `y` to `y_high`. A limit is a dashed line."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    mark: Literal["line", "points", "line_points", "steps", "band", "limit"] = "line"
    y_high: Sequence[float] = ()


class Axis(NamedTuple):
    """`ticks` are (position, label), for a scale of one's own such as probability paper."""

    label: str
    log: bool = False
    ticks: Sequence[tuple[float, str]] = ()


@dataclass
class Plot:
    """Shown in pages and workbooks only. A series without a name stays out of the legend."""

    kind: ClassVar[str] = "plot"
    title: str
    x: Axis
    y: Axis
    series: Sequence[Series]


@dataclass
class Bars:
    """Labelled horizontal bars, shown in pages and workbooks only.

    `series` are (name, a value per label). Bars start at `base`: two series around a base make a tornado chart.
    """

    kind: ClassVar[str] = "bars"
    title: str
    unit: str
    labels: Sequence[str]
    series: Sequence[tuple[str, Sequence[float]]]
    base: float = 0.0


@dataclass
class Drawing:
    """Inline SVG, shown in pages only. Whoever draws it escapes the text in it."""

    kind: ClassVar[str] = "drawing"
    title: str
    svg: str


@dataclass
class Chapter:
    """A heading over the blocks that follow, in a PDF only. One of level 2 belongs to the last of level 1."""

    kind: ClassVar[str] = "chapter"
    title: str
    new_page: bool = False
    level: int = 1


Block = Paragraph | Facts | Grid | Plot | Bars | Drawing | Chapter


@dataclass
class Document:
    """A listing, such as that of the tables, is no result that anyone signs."""

    title: str
    subtitle: str
    blocks: Sequence[Block]
    title_block: TitleBlock = BLANK
    is_listing: bool = False
