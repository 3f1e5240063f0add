"""A board that counts in a system only by those of its failures that have certain end effects in its FMECA."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from relpredict.analysis.system.blocks import Block, BlockEffect
from relpredict.core.errors import BadValue, Faults, InputError
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.section import Section
from relpredict.core.text import choose, some
from relpredict.prediction.result import Prediction

if TYPE_CHECKING:
    from relpredict.analysis.fmeca.end_effects import EndEffect
    from relpredict.analysis.fmeca.result import Fmeca

EFFECT_BLOCK_KEYS = ("effects", "end_effect")


def check_effect_keys(keys: Section) -> None:
    given = [key for key in EFFECT_BLOCK_KEYS if key in keys]
    if given and "bom" not in keys:
        keys.fault(given[0], f"{given[0]} applies only to a BOM", "Move it into the block that has `bom:`.")
    elif given:
        keys.require("end_effect")


class BoardEffects:
    """Each board is analysed once with each effects file."""

    def __init__(self) -> None:
        self._analysed: dict[tuple[int, str], Fmeca] = {}

    def narrowed(self, board: Block, keys: Section, path: str | None) -> Block:
        """The block at the rate of its `end_effect`, with every mode that may yet turn out to have it.

        Without a `path`, the effects file is the one that the board's profile names.
        """
        if not board.prediction:
            return board
        if not (path := path or board.prediction.settings.profile.effects):
            keys.require("effects")
            return board
        result = self._fmeca(board.prediction, keys, path)
        effects = _chosen(result, keys) if result else []
        if result is None or not effects:
            return board
        effect = _block_effect(result, effects)
        name = f"{' or '.join(effect.names)} ({board.name})"
        return replace(board, name=name, rate=effect.fit / HOURS_PER_FIT, effect=effect)

    def _fmeca(self, prediction: Prediction, keys: Section, path: str) -> "Fmeca | None":
        from relpredict.analysis.fmeca.api import analyse
        from relpredict.analysis.fmeca.effects_file import read_effects

        if (id(prediction), path) not in self._analysed:
            faults = Faults()
            try:
                result = analyse(prediction, read_effects(path, faults), faults, prediction.settings.hours)
            except InputError as error:
                for fault in error.faults:
                    if fault.row is None:
                        keys.fault("effects", f"{fault.place}: {fault.cause}", fault.remedy)
                    else:
                        keys.faults.add(fault)
                return None
            self._analysed[id(prediction), path] = result
        return self._analysed[id(prediction), path]


def _chosen(result: "Fmeca", keys: Section) -> "list[EndEffect]":
    known = {effect.name: effect for effect in result.end_effects}
    written = keys.raw("end_effect")
    if not known:
        keys.fault("effects", "the file names no end effect with a severity", "Fill in its end_effect column.")
    elif written is not None:
        try:
            names = (written or [""]) if isinstance(written, list) else [written]
            return [known[name] for name in dict.fromkeys(choose(name, known, "end effect") for name in names)]
        except BadValue as error:
            keys.fault("end_effect", error.cause, error.remedy)
    return []


def _block_effect(result: "Fmeca", effects: "Sequence[EndEffect]") -> BlockEffect:
    counted = [mode for mode in result.modes if any(effect.counts_at_worst(mode) for effect in effects)]
    line_fits: dict[int, float] = defaultdict(float)
    for mode in counted:
        line_fits[id(mode.item.line)] += mode.beta * mode.fit
    names = tuple(effect.name for effect in effects)
    fit, judged = math.fsum(line_fits.values()), math.fsum(effect.fit for effect in effects)
    warnings = [warning for warning in result.warnings if warning not in result.prediction.warnings]
    if not math.isclose(fit, judged):
        doubtful = [mode for mode in counted if mode.severity is None or not mode.judgement.end_effect]
        parts = dict.fromkeys(mode.item.label for mode in sorted(doubtful, key=lambda mode: -mode.fit))
        warnings.append(
            f"{fit - judged:,.4g} of its {fit:,.4g} FIT are modes that may have this effect, since they are unjudged "
            f"or name none: {some(parts, 4)}"
        )
    return BlockEffect(names, fit, judged, result.prediction.share(fit), line_fits, result.sources, tuple(warnings))
