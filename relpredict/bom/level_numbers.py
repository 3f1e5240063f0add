"""How a multi-level BOM writes a row's depth: as a level (`2`, `..2`, `L2`, `**`) or as an outline number (`1.3.2`)."""

from collections.abc import Iterable

from relpredict.core.regex import Regex

_OUTLINE = Regex(r"[0-9]+(?:\.[0-9]+)*\.?")
_LEVEL = Regex(r"[.*_+>\- ]*(?:L|(?i:level) ?)?(?P<number>[0-9]{1,3})(?:\.0*|\.+)?|(?P<signs>[.*+>\-]+)")


def is_outline(cells: Iterable[str]) -> bool:
    """Whether cells are numbered 1, 1.1, 1.2, 2 rather than by level. `1.0` is a spreadsheet's 1."""
    return any("." in cell.rstrip("0").strip(".") and _OUTLINE.fullmatch(cell) for cell in cells)


def are_letters(cells: list[str]) -> bool:
    """Whether the levels are indenture codes: A for the product, B for what it holds, and so on."""
    return all(len(cell) == 1 and "A" <= cell <= "Z" for cell in cells if cell)


def depths_of(cells: list[str], outline: bool) -> list[int | None]:
    if are_letters(cells):
        return [ord(cell) - ord("A") if cell else None for cell in cells]
    return [_depth_of(cell, outline) for cell in cells]


def _depth_of(cell: str, outline: bool) -> int | None:
    if outline:
        return cell.removesuffix(".0").rstrip(".").count(".") if _OUTLINE.fullmatch(cell) else None
    match = _LEVEL.fullmatch(cell)
    if not match:
        return None
    return int(match["number"]) if match["number"] else len(match["signs"])
