"""For `--board`: the plated holes and surface-mount joints of section 16, from the packages in the BOM."""

import math
from collections.abc import Sequence

from relpredict.core.inputs import Input, Origin
from relpredict.core.tables import Tables
from relpredict.core.text import fold, plural
from relpredict.parts.model import Item, Package, Part
from relpredict.parts.types import NO_RATE_TYPES
from relpredict.profile.model import Fallbacks, Profile
from relpredict.standards.hybrid_dice import IN_HYBRID
from relpredict.standards.mil217.mapping import NO_RULE, find_rule
from relpredict.standards.mil217.models.boards import surface_mount
from relpredict.standards.mil217.worksheet import Mil217Conditions, Mil217Sheet, Row
from relpredict.standards.thermal import default_theta_jc

MM_PER_MIL = 0.0254
_LEADS = {"chip": "leadless", "leadless": "leadless", "jlead": "J-lead", "gullwing": "gull wing", "ball": "ball"}
_JOINT_FACTORS = (fold("lambda_fatigue"), fold("pi_ECF"))
_JOINT_HEAT = ("temp_rise", "dissipation", "theta_jc")
_HOLE_INPUTS = ("plated_holes", "hand_soldered_holes", "vias")


def board_parts(items: Sequence[Item], profile: Profile, conditions: Mil217Conditions, *, counting: bool) -> list[Part]:
    """A part for the plated holes and one for the surface-mount joints, where the board has them."""
    mounted = [_packaged(item, conditions.tables) for item in items if _is_on_board(item.part, conditions.tables)]
    on_surface = [item for item in mounted if _mount(item.part) == "smd"]
    in_holes = [item for item in mounted if _mount(item.part) != "smd"]
    given = _board_inputs(profile)
    has_joints = bool(on_surface) or "joint_distance_mils" in given.inputs
    parts = []
    if in_holes or not has_joints or any(name in given.inputs for name in _HOLE_INPUTS):
        parts.append(_holes_part(in_holes, given, conditions))
    if has_joints:
        joints = Part("board.surface_mount", given.inputs, value="surface-mount joints")
        if on_surface and not counting:
            joints = _weakest_joint(on_surface, given, conditions)
        pinned = {name: pin for name, pin in given.pinned.items() if name in _JOINT_FACTORS}
        parts.append(joints._replace(pinned=pinned))
    return parts


def _is_on_board(part: Part, tables: Tables) -> bool:
    off_board = tables["mil217f/assumed-bodies.off_board"]
    if part.package is None and part.entry_in(off_board):
        return False
    return part.type not in NO_RATE_TYPES and IN_HYBRID not in part.inputs


def _packaged(item: Item, tables: Tables) -> Item:
    """The item with a surface-mount package where its type implies one, as that of a chip resistor does."""
    if item.part.package:
        return item
    kind = tables["mil217f/assumed-bodies.surface_types"].get(item.part.type)
    return item.with_part(item.part._replace(package=Package(kind, kind, "smd", "chip"))) if kind else item


def _mount(part: Part) -> str:
    return part.package.mount if part.package else ""


def _board_inputs(profile: Profile) -> Fallbacks:
    """The profile's board section, over its entry for the board family and its board-wide quality."""
    nothing = Fallbacks({}, {})
    everywhere, family = profile.by_type.get("", nothing).inputs, profile.by_type.get("board", nothing)
    quality = {"quality": everywhere["quality"]} if "quality" in everywhere else {}
    return Fallbacks({**quality, **family.inputs, **profile.board.inputs}, {**family.pinned, **profile.board.pinned})


def _holes_part(items: Sequence[Item], given: Fallbacks, conditions: Mil217Conditions) -> Part:
    """A part whose mounting is not known counts as through-hole, which gives the higher rate."""
    leads = conditions.tables["mil217f/assumed-bodies.leads"]
    holes = guessed = 0
    for item in items:
        pins = _pins(item.part)
        holes += item.qty * (pins or item.part.entry_in(leads) or leads["other"])
        if not pins or not _mount(item.part):
            guessed += item.qty
    counted = Input(holes, Origin.DERIVED, "the pins of the BOM's through-hole parts")
    if guessed:
        why = f"the BOM's through-hole pins, with the mounting or pins of {plural(guessed, 'part')} assumed"
        counted = Input(holes, Origin.DEFAULT, why)
    inputs = {"plated_holes": counted, **given.inputs} if items else given.inputs
    pinned = {name: pin for name, pin in given.pinned.items() if name not in _JOINT_FACTORS}
    return Part("board.printed", inputs, pinned, value="plated through holes")


def _pins(part: Part) -> int | None:
    if "pins" in part.inputs:
        return int(part.inputs["pins"].value)
    return part.package.pins if part.package else None


def _weakest_joint(items: Sequence[Item], given: Fallbacks, conditions: Mil217Conditions) -> Part:
    """The part whose joints wear out first. Where the environment has no swing, the ground's serves to rank them."""
    if conditions.tables["mil217f/boards.temp_swing"][conditions.env] is None:
        conditions = conditions._replace(env="GF")
    distinct: dict[object, Item] = {}  # the first item of each kind of joint
    for item in items:
        inputs = tuple(item.part.inputs.get(name) for name in ("pins", *_JOINT_HEAT))
        distinct.setdefault((item.part.package, item.part.family, inputs), item)

    def wear(part: Part) -> float:
        sheet = Mil217Sheet(part, conditions, NO_RULE)
        surface_mount(sheet)
        return sheet.factors["lambda_fatigue"].value

    return max((_joint_part(item, given, conditions) for item in distinct.values()), key=wear)


def _joint_part(item: Item, given: Fallbacks, conditions: Mil217Conditions) -> Part:
    part, package = item.part, item.part.package or Package("")
    bodies = conditions.tables["mil217f/assumed-bodies.bodies"]
    body = bodies.get(package.kind, bodies["smd"])
    inputs = {name: part.inputs[name] for name in _JOINT_HEAT if name in part.inputs}
    if "dissipation" in inputs and "theta_jc" not in inputs:
        theta, why = default_theta_jc(Mil217Sheet(part, conditions, find_rule(part, conditions.tables)))
        inputs["theta_jc"] = Input(theta, Origin.DEFAULT, why)
    inputs["joint_distance_mils"] = _joint_distance(package, _pins(part) or 0, body)
    material = "ceramic" if package.hermetic else body["body"]
    inputs["joint_package"] = Input(material, Origin.DERIVED, "the package's body")
    if package.lead in _LEADS:
        inputs["joint_lead"] = Input(_LEADS[package.lead], Origin.DERIVED, "the package's leads")
    else:
        lead = "gull wing" if part.family in ("connector", "switch", "relay") else "leadless"
        inputs["joint_lead"] = Input(lead, Origin.DEFAULT, "the usual leads of such a part")
    name = item.refs[0] if item.refs else f"row {item.row}"
    value = f"surface-mount joints, weakest at {name}" + (f" ({package.name})" if package.name else "")
    return Part("board.surface_mount", {**inputs, **given.inputs}, value=value)


def _joint_distance(package: Package, pins: int, body: Row) -> Input:
    """From the package's centre to its farthest joint, in mils. `body` has the usual sizes of its kind in mm."""
    longest = body["longest"] or math.inf
    if package.length and package.length <= longest:
        side = max(package.length, package.width or 0)
        return Input(round(side / 2 / MM_PER_MIL, 1), Origin.DERIVED, "half the package's longest side")
    pins_per_side = pins / body["sides"] if body["sides"] else math.sqrt(pins)  # a grid has no sides
    row_of_pins = (package.pitch or body["pitch"]) * pins_per_side if body["pitch"] else 0
    side = min(max(body["length"], row_of_pins), longest)
    return Input(round(side / 2 / MM_PER_MIL, 1), Origin.DEFAULT, "half the usual side of such a package")
