"""MIL-HDBK-217F under one run's settings."""

from collections.abc import Sequence

from relpredict.core.errors import Fault, InputError, quote, suggest
from relpredict.core.inputs import Input, Origin
from relpredict.parts.model import Item, Part
from relpredict.profile.model import Settings
from relpredict.standards.hybrid_dice import HYBRID, IN_HYBRID
from relpredict.standards.mil217.narrowed_types import open_sheet
from relpredict.standards.mil217.pinned_factors import drop_idle_defaults
from relpredict.standards.mil217.stress_models import stress_model
from relpredict.standards.mil217.unused_inputs import note_unused
from relpredict.standards.mil217.worksheet import Mil217Conditions, Mil217Sheet, Result
from relpredict.standards.rate import Rate
from relpredict.standards.registry import Rater
from relpredict.standards.thermal import with_offset


class Mil217Rater(Rater):
    takes_makers_rates = True

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        env = settings.env or Input("GB", Origin.DEFAULT, "ground benign, where no environment is given")
        temp = _ambient(settings, str(env.value))
        self.conditions = {"env": env, "temp": temp}
        self._profile = settings.profile
        self._counting = settings.method == "count"
        self._conditions = Mil217Conditions(settings.tables, str(env.value), temp, settings.defaults == "vita51")
        self.warnings: list[str] = []
        if self._counting and (settings.temp or settings.temp_offset):
            self.warnings.append(
                "Appendix A's rates hold the environment's own temperature, so the one given moves only makers' "
                "rates and parts without a row: use --method stress for it to count"
            )

    def rate(self, part: Part) -> Rate:
        if IN_HYBRID in part.inputs:
            from relpredict.standards.mil217.models.hybrids import rate_die

            sheet, result = rate_die(part, self._conditions, calculate)
        else:
            sheet = open_sheet(part, self._conditions, Mil217Sheet)
            result = calculate(sheet, counting=self._counting)
        if part.pinned:
            drop_idle_defaults(sheet)
        return sheet.finish(*result)

    def assemble(self, items: Sequence[Item]) -> Sequence[Item]:
        if not any(item.part.type == HYBRID for item in items):
            return items
        from relpredict.standards.mil217.models.hybrids import join_dice

        return join_dice(items)

    def board_parts(self, items: Sequence[Item]) -> Sequence[Part]:
        from relpredict.standards.mil217.board_layout import board_parts

        return board_parts(items, self._profile, self._conditions, counting=self._counting)


def make_rater(settings: Settings) -> Mil217Rater:
    return Mil217Rater(settings)


def calculate(sheet: Mil217Sheet, *, counting: bool = False) -> Result:
    """By the maker's rate if there is one, and otherwise by the parts count or the part's stress model."""
    if sheet.has("vendor_fit"):
        from relpredict.standards.mil217.vendor import makers_rate

        return makers_rate(sheet)
    if counting:
        from relpredict.standards.mil217.parts_count import parts_count

        result = parts_count(sheet)
    else:
        result = stress_model(sheet.rule, sheet.part)(sheet)
    note_unused(sheet, counting=counting)
    rule = sheet.rule
    if rule.disclosure and sheet.inputs.get("style", rule.style).value == rule.style.value:
        sheet.notes.append(rule.disclosure)
    return result


def _ambient(settings: Settings, env: str) -> Input:
    environments = settings.tables["mil217f/environments.environments"]
    if env not in environments:
        raise InputError(Fault(f"{quote(env)} is not a known environment", suggest(env, environments), column="--env"))
    temp = settings.temp or Input(
        environments[env]["ambient"], Origin.DEFAULT, "Appendix A's ambient for the environment"
    )
    return with_offset(temp, settings.temp_offset)
