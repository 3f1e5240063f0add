"""lambda_physical = Σ share × bracket × pi_induced, over the phases of the life profile."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from relpredict.standards.fides.stresses import (
    CASE,
    CHEMICAL,
    ELECTRICAL,
    HUMIDITY,
    SOLDER,
    THERMAL,
    VIBRATION,
    Exposure,
)
from relpredict.standards.fides.thermal_laws import HotBoard, ThermalLaw
from relpredict.standards.rate import Factor, PhaseTerm

# Like parts share their terms and sums. This many is enough for the distinct parts of a real board.
_KEPT = 2048
# Below this, pi_induced hardly depends on pi_application, and no one value can be solved for.
_LEAST_EXPONENT = 1e-3
_SYMBOLS = {
    THERMAL: "pi_thermal",
    CASE: "F_case",
    SOLDER: "F_solder",
    HUMIDITY: "F_RH",
    VIBRATION: "F_mech",
    CHEMICAL: "F_chem",
}


class BracketTerm(NamedTuple):
    """A term of a model's bracket: the factor of `stress` in a phase, times the named numbers in `symbols`."""

    stress: str
    symbols: tuple[tuple[str, float], ...]

    @property
    def weight(self) -> float:
        return math.prod([value for _, value in self.symbols])


@lru_cache(maxsize=_KEPT, typed=True)
def term(stress: str, **symbols: float) -> BracketTerm:
    return BracketTerm(stress, tuple(symbols.items()))


class Bracket(NamedTuple):
    """What the guide sums in each phase: a term for each stress that the model has.

    Thermal and electrical terms count when powered. Humidity counts when unpowered, unless `always_humid`.
    `hot_board` is for a model without a thermal term.
    """

    terms: tuple[BracketTerm, ...]
    law: ThermalLaw | None = None
    humidity_ea: float = 0.0
    always_humid: bool = False
    hot_board: HotBoard | None = None

    def counts(self, stress: str, powered: bool) -> bool:
        if stress == HUMIDITY:
            return self.always_humid or not powered
        return powered or stress not in (THERMAL, ELECTRICAL)


class Induction(NamedTuple):
    """The inputs of pi_induced. `application` and `induced` are a user's values for every phase, or None."""

    placement: float
    ruggedising: float
    sensitivity: float
    coefficient: float
    application: float | None = None
    induced: float | None = None

    @property
    def exponent(self) -> float:
        return self.coefficient * math.log(self.sensitivity)

    def application_in(self, exposure: Exposure) -> float:
        return exposure.phase.pi_application if self.application is None else self.application

    def value(self, application: float) -> float:
        """(pi_placement × pi_application × pi_ruggedising)^(0.511 × ln C_sensitivity)."""
        if self.induced is not None:
            return self.induced
        return float((self.placement * application * self.ruggedising) ** self.exponent)

    def factor(self, application: float) -> Factor:
        if self.induced is not None:
            return Factor(self.induced, "pinned", {})
        symbols = {
            "pi_placement": self.placement,
            "pi_application": application,
            "pi_ruggedising": self.ruggedising,
            "C_sensitivity": self.sensitivity,
        }
        return Factor(self.value(application), _induced_equation(self.coefficient), symbols)


@cache
def _induced_equation(coefficient: float) -> str:
    base = "({pi_placement} × {pi_application} × {pi_ruggedising})"
    return f"{base}^({coefficient:g} × ln({{C_sensitivity}}))"


class _PhaseSum(NamedTuple):
    """A stress's factor over the phases: Σ share × factor, and Σ share × factor × pi_application^exponent."""

    plain: float
    with_application: float


class Weighting:
    """Sums brackets over the phases, under one `Induction`.

    Of pi_induced, only pi_application^exponent differs between phases. So each stress's factor is summed over the
    phases once for all like parts, and a part only multiplies those sums by its weights.
    """

    def __init__(self, induction: Induction, exposures: Sequence[Exposure]) -> None:
        self.induction, self.exposures = induction, exposures
        self._exponent, self._common_part = induction.exponent, induction.value(application=1)
        self._applications = [induction.application_in(each) ** self._exponent for each in exposures]
        self._kept_sums: dict[tuple[object, ...], dict[str, _PhaseSum]] = {}

    def physical(self, bracket: Bracket) -> tuple[float, float]:
        """lambda_physical, and the one pi_application that gives the same sum as the phases' own values."""
        board_sums = self._board_sums(bracket)
        plain = with_application = 0.0
        for each in bracket.terms:
            sums = _thermal_sum(bracket.law, self) if each.stress == THERMAL else board_sums[each.stress]
            weight = each.weight
            plain += weight * sums.plain
            with_application += weight * sums.with_application
        total = self._common_part * (with_application if self.induction.induced is None else plain)
        if plain and self._exponent > _LEAST_EXPONENT:
            return total, (with_application / plain) ** (1 / self._exponent)
        return total, sum(each.share * self.induction.application_in(each) for each in self.exposures)

    def _board_sums(self, bracket: Bracket) -> dict[str, _PhaseSum]:
        """The sums by stress. All but the thermal one are the same at any temperature of the part."""
        key = bracket.humidity_ea, bracket.always_humid, bracket.hot_board
        if key not in self._kept_sums:
            phases = [_stress_factors(bracket, each) for each in self.exposures]
            self._kept_sums[key] = {stress: self.summed([each[stress] for each in phases]) for stress in phases[0]}
        return self._kept_sums[key]

    def summed(self, factors: Sequence[float]) -> _PhaseSum:
        plain = with_application = 0.0
        for exposure, factor, application in zip(self.exposures, factors, self._applications, strict=True):
            plain += exposure.share * factor
            with_application += exposure.share * factor * application
        return _PhaseSum(plain, with_application)


@lru_cache(maxsize=_KEPT)
def _thermal_sum(law: ThermalLaw | None, weighting: Weighting) -> _PhaseSum:
    return weighting.summed([_thermal(law, exposure) for exposure in weighting.exposures])


def _thermal(law: ThermalLaw | None, exposure: Exposure) -> float:
    phase = exposure.phase
    return law.value(phase.temp, exposure.arrhenius) if law and phase.powered else 0.0


def _stress_factors(bracket: Bracket, exposure: Exposure) -> dict[str, float]:
    """The factor of each stress in one phase, or 0 where the stress does not count there."""
    phase = exposure.phase
    factors = exposure.values.copy()
    factors[ELECTRICAL] = 1.0 if phase.powered else 0.0
    factors[HUMIDITY] = exposure.humidity(bracket.humidity_ea).value if bracket.counts(HUMIDITY, phase.powered) else 0.0
    if bracket.hot_board:
        pi_tv = bracket.hot_board.factor(phase.temp).value
        factors = {stress: pi_tv * factor for stress, factor in factors.items()}
    factors[THERMAL] = _thermal(bracket.law, exposure)
    return factors


class PhaseTerms(Sequence[PhaseTerm]):
    """One part's phases. They are most of a rate's size and a total does not need them, so they are made on demand."""

    def __init__(self, bracket: Bracket, weighting: Weighting) -> None:
        self._bracket, self._weighting = bracket, weighting

    def __len__(self) -> int:
        return len(self._weighting.exposures)

    def __iter__(self) -> Iterator[PhaseTerm]:
        return iter(_phase_terms(self._bracket, self._weighting))

    def __getitem__(self, index: Any) -> Any:
        return _phase_terms(self._bracket, self._weighting)[index]


@lru_cache(maxsize=_KEPT)
def _phase_terms(bracket: Bracket, weighting: Weighting) -> tuple[PhaseTerm, ...]:
    induction, phases = weighting.induction, []
    for exposure in weighting.exposures:
        factors = _stress_factors(bracket, exposure)
        stresses = {each.stress: each.weight * factors[each.stress] for each in bracket.terms}
        pi_induced = induction.value(induction.application_in(exposure))
        equations = _PhaseEquations(bracket, induction, exposure)
        phases.append(PhaseTerm(exposure.phase.name, exposure.share, stresses, pi_induced, equations))
    return tuple(phases)


class _PhaseEquations(Mapping[str, Factor]):
    """The equations of one part in one phase. Few are ever read, so they are written out only on demand."""

    def __init__(self, bracket: Bracket, induction: Induction, exposure: Exposure) -> None:
        self._bracket, self._induction, self._exposure = bracket, induction, exposure

    def __getitem__(self, name: str) -> Factor:
        return self._written()[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._written())

    def __len__(self) -> int:
        return len(self._written())

    def _written(self) -> dict[str, Factor]:
        """The stresses' factors, then each term's rate, then pi_induced."""
        bracket, exposure = self._bracket, self._exposure
        factors, rates = {}, {}
        if bracket.hot_board:
            factors["pi_TV"] = bracket.hot_board.factor(exposure.phase.temp)
        for each in bracket.terms:
            if not bracket.counts(each.stress, exposure.phase.powered):
                continue
            symbols = dict(each.symbols)
            if bracket.hot_board:
                symbols["pi_TV"] = factors["pi_TV"].value
            if name := _SYMBOLS.get(each.stress):
                factors[name] = self._stress_factor(each.stress)
                symbols[name] = factors[name].value
            rates[each.stress] = product(symbols)
        pi_induced = self._induction.factor(self._induction.application_in(exposure))
        return {**factors, **rates, "pi_induced": pi_induced}

    def _stress_factor(self, stress: str) -> Factor:
        law, exposure = self._bracket.law, self._exposure
        if stress == THERMAL and law:
            return law.factor(exposure.phase.temp, exposure.arrhenius)
        return exposure.humidity(self._bracket.humidity_ea) if stress == HUMIDITY else exposure.factors[stress]


def product(symbols: Mapping[str, float]) -> Factor:
    return Factor(math.prod(symbols.values()), " × ".join(f"{{{name}}}" for name in symbols), symbols)


def rescaled(phases: Sequence[PhaseTerm], computed: float, pinned: float) -> tuple[PhaseTerm, ...]:
    """The phases in their own proportions, adding up to a lambda_physical that the user pinned."""
    if not computed:
        return ()
    scale = Factor(pinned / computed, "{pinned} / {computed}", {"pinned": pinned, "computed": computed})
    scaled = []
    for phase in phases:
        stresses = {stress: rate * scale.value for stress, rate in phase.stresses.items()}
        scaled.append(phase._replace(stresses=stresses, factors={**phase.factors, "scale": scale}))
    return tuple(scaled)
