"""All the drawings of a system, each with its title and the notes that explain its marks."""

from collections.abc import Iterator

from relpredict.analysis.system.blocks import CommonCause, Kind
from relpredict.analysis.system.result import SystemResult
from relpredict.core.text import plural, some
from relpredict.report.document import Drawing
from relpredict.report.drawing import svg
from relpredict.report.drawing.diagram import DiagramDrawer
from relpredict.report.drawing.plan import MOST_DRAWINGS, Atlas, DrawingPlan, anchor
from relpredict.report.drawing.svg import DrawnShape
from relpredict.report.drawing.tree import TreeDrawer
from relpredict.report.formatting import number, shorten

# More drawings than these would bury the tables, so all but the first go to the end of the report.
_MOST_IN_FRONT = 3
_NARROWEST, _LINE, _NOTE_LINES = 720, 16, 3


def drawings(result: SystemResult) -> tuple[list[Drawing], list[Drawing]]:
    """Those for the front of the report, and those for its end."""
    atlas = Atlas(result)
    in_front = len(atlas.plans) if len(atlas.plans) <= _MOST_IN_FRONT else 1
    drawn: list[Drawing] = []
    keyed: set[str] = set()
    for index, plan in enumerate(atlas.plans, 1):
        shape = (TreeDrawer if plan.is_tree else DiagramDrawer)(atlas, plan).shape()
        # A mark is explained where it first appears.
        key = [note for note in _key(atlas, plan) if note not in keyed]
        keyed.update(key)
        notes = [(note, svg.ALERT[0]) for note in _cut_short(atlas, plan)]
        notes += [(note, svg.CAUSE[0]) for note in _causes(atlas, plan)] + [(note, svg.QUIET) for note in key]
        if index == in_front < len(atlas.plans):
            notes.append((f"Drawings {index + 1} to {len(atlas.plans)} follow the tables.", svg.QUIET))
        title = _title(atlas, plan, index)
        drawn.append(Drawing(title, svg.picture(_with_notes(shape, notes), title, anchor(index))))
    return drawn[:in_front], drawn[in_front:]


def _title(atlas: Atlas, plan: DrawingPlan, index: int) -> str:
    title = "Fault tree" if plan.is_tree else "Block diagram"
    if len(atlas.plans) > 1:
        title += f", drawing {index} of {len(atlas.plans)}: {shorten(plan.top.name, 60)}"
    if len(plan.members) < len(plan.top.members):
        first, last = plan.start + 1, plan.start + len(plan.members)
        title += f", {'inputs' if plan.is_tree else 'members'} {first:,} to {last:,} of {len(plan.top.members):,}"
    return title


def _cut_short(atlas: Atlas, plan: DrawingPlan) -> Iterator[str]:
    if len(atlas.plans) == MOST_DRAWINGS and (plan is atlas.plans[0] or plan is atlas.plans[-1]):
        undrawn, closed = atlas.undrawn(), any(block.members for block in atlas.results.keys() - atlas.opened_in)
        if undrawn or closed:
            yield (
                f"The drawings are cut short at the limit of {MOST_DRAWINGS}, with {plural(undrawn, 'block')} left "
                "out. The figures and the tables cover the whole system."
            )
    if plan.start + len(plan.members) < len(plan.top.members):
        more = len(plan.top.members) - plan.start - len(plan.members)
        where = "not drawn" if plan is atlas.plans[-1] else "from the next drawing on"
        noun = "more input" if plan.is_tree else "more member"
        yield f"{shorten(plan.top.name, 60)} has {plural(more, noun)}, {where}."
    if closed_names := [one.name for one in dict.fromkeys(plan.shown()) if one.members and one not in atlas.opened_in]:
        yield f"Not drawn any further: {some(closed_names)}."


def _causes(atlas: Atlas, plan: DrawingPlan) -> Iterator[str]:
    causes: dict[CommonCause, None] = {cause: None for one in plan.shown() for cause in atlas.causes_of.get(one, [])}
    for cause in causes:
        result = atlas.causes[cause]
        alone = " It is a single point of failure." if result.single_point else ""
        yield (
            f"CC{atlas.cause_numbers[cause]}, the {shorten(cause.name, 80)}, fails all that bear its mark at once: "
            f"β {number(cause.beta)}, probability {number(result.chance.fails)}.{alone}"
        )


def _key(atlas: Atlas, plan: DrawingPlan) -> Iterator[str]:
    results = [atlas.results[block] for block in plan.shown()]
    if any(one.single_point for one in results):
        yield "A red box is a single point of failure."
    if not plan.is_tree:
        if any(one.shared for one in results):
            yield "A shared block is one physical thing: the same in every place with its number, and in every copy."
        if any(group.kind is Kind.STANDBY for group in (plan.top, *plan.opened)):
            yield "Dashed wires lead to a cold spare."
        return
    yield "Q is a gate's probability, and q a basic event's."
    if any(one.shared and not one.block.members for one in results):
        yield "An event with a violet symbol is one event that stands in several places."
    if any(one.block.kind is Kind.K_OF_N for one in results):
        yield "A gate k/n occurs when at least k of its n inputs have."
    groups = (plan.top, *plan.opened)
    if any(one.members and not plan.opens(group, one) for group in groups for one in plan.members_of(group)):
        yield "A triangle below a box is a transfer: that gate has its inputs in the drawing of that number."


def _with_notes(shape: DrawnShape, notes: list[tuple[str, str]]) -> DrawnShape:
    width = max(shape.width, _NARROWEST) if notes else shape.width
    y, pieces = shape.height, [shape.svg]
    for note, colour in notes:
        for line in svg.wrapped(note, width - 16, 12, _NOTE_LINES):
            y += _LINE
            pieces.append(svg.text(line, 8, y, colour=colour, anchor="start"))
    return DrawnShape(width, y + 6, "".join(pieces))
