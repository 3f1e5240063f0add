"""FIDES under one run's settings."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from importlib import import_module
from typing import Any

from relpredict.core.errors import Fault, Faults
from relpredict.core.inputs import Input, Origin
from relpredict.core.text import fold
from relpredict.parts.model import Item, Part
from relpredict.profile.model import Fallbacks, Settings
from relpredict.profile.read import shipped_profiles
from relpredict.standards.fides import audits
from relpredict.standards.fides.guide import Guide
from relpredict.standards.fides.life_profile import LifeReader, split_by_duty
from relpredict.standards.fides.profile_warnings import profile_warnings
from relpredict.standards.fides.stresses import exposures
from relpredict.standards.fides.total import total_rate
from relpredict.standards.fides.worksheet import FidesSheet, Physics, Run
from relpredict.standards.hybrid_dice import HYBRID, dice_by_hybrid
from relpredict.standards.rate import Rate, Unmodelled
from relpredict.standards.registry import Ambient, Rater

_COVERED = Input(0.0, Origin.DERIVED, "counted in its hybrid's vendor_fit")
_EDITIONS = {"fides": 2009, "fides2022": 2022}
# The module of each model that `mapping.types` may name. The model is its function of that name.
_MODULES = {
    "ic": "ics", "asic": "ics", "rf_ic": "ics", "discrete": "discretes", "rf_discrete": "discretes",
    "led": "opto", "optocoupler": "opto", "resistor": "resistors", "capacitor": "capacitors", "film": "capacitors",
    "magnetic": "passives", "fuse": "passives", "rf_passive": "passives", "quartz": "quartz",
    "connector": "connectors", "contacts": "contacts", "board": "boards",
}  # fmt: skip


def make_rater(settings: Settings) -> "FidesRater":
    return FidesRater(settings)


@cache
def _model(name: str) -> Callable[[FidesSheet], Physics]:
    model: Callable[[FidesSheet], Physics] = getattr(import_module(f"{__package__}.models.{_MODULES[name]}"), name)
    return model


class FidesRater(Rater):
    takes_makers_rates = True

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        faults, profile = Faults(), settings.profile
        faults.add(*_unusable(settings))
        guide = self._guide = Guide(_EDITIONS[settings.std], settings.tables)
        keys = profile.keys.reporting_to(faults).section("fides")
        keys.allow(audits.KEYS)
        factors, years = audits.read_factors(keys, guide), keys.number("years", positive=True, high=1e6)
        reader = LifeReader(settings, guide, audits.read_application(keys, guide), faults)
        whole = [reader.complete(phase) for phase in profile.phases]
        faults.raise_if_any()

        phases = [
            piece
            for life, phase in zip(whole, profile.phases, strict=True)
            for piece in split_by_duty(life, phase.powered)
        ]
        everywhere = profile.by_type.get("", Fallbacks({}, {}))
        board_wide = {name: factor for name, (factor, _) in factors.items()}
        self._run = Run(guide, exposures(phases, guide), board_wide, everywhere, profile.board)
        self.phases = [phase.to_dict() for phase in phases]
        stated = {name: condition for name, (_, condition) in factors.items()}
        stated |= {name: pin for name in audits.BOARD_WIDE if (pin := everywhere.pinned.get(fold(name)))}
        self.conditions: Mapping[str, Input] = {**stated, **reader.defaults}
        values = [(name, float(condition.value)) for name, condition in stated.items()]
        values += dict.fromkeys(("pi_application", phase.pi_application) for phase in whole)
        unusual = filter(None, (audits.out_of_range(name, value, guide) for name, value in values))
        self.warnings = [*reader.warnings, *profile_warnings(whole, years, guide), *unusual]

    def rate(self, part: Part) -> Rate:
        name, entry = self._entry(part)
        sheet = FidesSheet(part, self._run, entry and entry["row"])
        model = _model(entry["model"]) if entry and entry["model"] in _MODULES else None
        if "vendor_fit" in part.inputs:
            from relpredict.standards.fides.vendor import vendor_rate

            return vendor_rate(sheet, model)
        if model is None:
            return self._rate_bought_in(sheet)
        self._disclose(sheet, name, entry)
        return total_rate(sheet, model(sheet), entry["function"])

    def _rate_bought_in(self, sheet: FidesSheet) -> Rate:
        """A part without a model of the usual form: a fan by its life, and others by what they are made of."""
        from relpredict.standards.fides.make_ups import find_make_up, made_up_rate
        from relpredict.standards.fides.models.fans import fan

        part = sheet.part
        if part.type == "motor.fan":
            return fan(sheet)
        if make_up := find_make_up(sheet):
            return made_up_rate(sheet, make_up, self._rate_constituent)
        raise _no_model(part)

    def _rate_constituent(self, part: Part) -> Rate:
        _, entry = self._entry(part)
        if not entry or entry["model"] not in _MODULES:
            raise _no_model(part)
        return self.rate(part)

    def ambient(self) -> Ambient:
        hottest = self._run.hottest
        return Ambient(hottest.temp if hottest.powered else None, self._run.peak_temp)

    def _entry(self, part: Part) -> tuple[str, Any]:
        """The row of `mapping.types` for the part's type or else its family, with its name."""
        entry = self._guide.get("mapping.types", part.type)
        return (part.type, entry) if entry else (part.family, self._guide.get("mapping.types", part.family))

    def _disclose(self, sheet: FidesSheet, name: str, entry: Mapping[str, str]) -> None:
        stand_in = entry["rated_as"]
        if not stand_in and name != sheet.part.type:
            stand_in = f"any other {name}"
        if stand_in:
            text = f"no FIDES model is available for the type {sheet.part.type}, so it is rated as {stand_in}"
            sheet.beyond("mapped type", text)
        if parts := self._guide.get("mapping.carried_over", entry["model"]):
            sheet.beyond("other edition", f"the 2022 constants of {parts} are not available, so those of 2009 serve")

    def assemble(self, items: Sequence[Item]) -> Sequence[Item]:
        """A hybrid's own rate covers its dice, and they are left off with it."""
        if not any(item.part.type == HYBRID for item in items):
            return items
        joined = list(items)
        for index, dice in dice_by_hybrid(items).items():
            for at in dice:
                if items[index].not_fitted:
                    joined[at] = replace(items[at], not_fitted=items[at].not_fitted or "its hybrid is not fitted")
                elif "vendor_fit" in items[index].part.inputs:
                    joined[at] = items[at].with_part(items[at].part.with_inputs({"vendor_fit": _COVERED}))
        return joined

    def board_parts(self, items: Sequence[Item]) -> Sequence[Part]:
        from relpredict.standards.fides.models.boards import printed_board

        return [printed_board(items, self._run)]


def _no_model(part: Part) -> Unmodelled:
    return Unmodelled(
        f"no FIDES model is available for the type {part.type}; give its maker's or field rate as vendor_fit"
    )


def _unusable(settings: Settings) -> list[Fault]:
    faults, profile = [], settings.profile
    if not profile.phases:
        shipped = f"The shipped ones are {', '.join(shipped_profiles())}; `relpredict profiles` describes them."
        shipped += " `relpredict profiles NAME -o my.yaml` copies one to edit."
        if profile.label:
            remedy = f"Add `phases:`, or take another profile. {shipped}"
            faults.append(Fault("FIDES needs a life profile, and this one has no phases", remedy, profile.label))
        else:
            faults.append(
                Fault("FIDES needs a life profile", f"Give your own file or a name. {shipped}", column="--profile")
            )
    for option, value in (("--env", settings.env), ("--temp", settings.temp)):
        if value and value.origin is Origin.OPTION:
            cause = "this is for MIL-HDBK-217F, and FIDES takes its conditions from the life profile's phases"
            faults.append(Fault(cause, "Use --temp-offset to move every phase's temperature.", column=option))
    if settings.defaults != "handbook":
        cause = f"the defaults of {settings.defaults} are for MIL-HDBK-217F"
        faults.append(Fault(cause, "Leave this out under FIDES, or use --std mil217.", column="--defaults"))
    if settings.method != "stress":
        cause = "the parts-count tables of FIDES are not available"
        remedy = "Leave this out: the stress method takes a list of types and quantities too, and lists its defaults."
        faults.append(Fault(cause, remedy, column="--method"))
    return faults
