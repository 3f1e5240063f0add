"""What follows from a life test: its gates, the doubts about it, and how it goes back into a prediction."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from relpredict.core.chance import Chance
from relpredict.core.checks import Check
from relpredict.core.inputs import Origin
from relpredict.core.results import HOURS_PER_FIT
from relpredict.core.text import flag, plural
from relpredict.lifedata.life.acceleration import PARAMETERS, Acceleration
from relpredict.lifedata.life.distributions import LOGNORMAL, capped_exp
from relpredict.lifedata.life.fitting import ADJUSTED, LifeFit
from relpredict.lifedata.life.result import FittedRate, LifeResult
from relpredict.lifedata.life.stresses import StressStudy
from relpredict.lifedata.options import RecordedOptions
from relpredict.lifedata.result import Handover
from relpredict.lifedata.units import HOURS

Defaults = Mapping[str, Mapping[str, float]]


class LifeGates(NamedTuple):
    min_mtbf: float | None
    max_fit: float | None
    min_b10: float | None
    min_reliability: Chance | None


def read_gates(options: RecordedOptions) -> LifeGates:
    mtbf, fit, b10 = options.amount("min_mtbf"), options.amount("max_fit", "FIT"), options.amount("min_b10")
    return LifeGates(mtbf, fit, b10, options.chance("min_reliability"))


def checks(result: LifeResult, gates: LifeGates) -> Iterator[Check]:
    """Each gate judges the unfavourable bound, and not the estimate."""

    def check(name: str, what: str, passed: bool, figures: tuple[str, str]) -> Check:
        value, limit = figures
        shown = f"the {what} shown at {100 * result.confidence:.10g} % confidence, {value},"
        return Check(name, passed, f"{shown} {'meets' if passed else 'misses'} the required {limit}")

    mtbf, fit, b10 = result.mtbf_hours, result.fit, result.b10
    merged = ""
    if result.merged:
        mtbf, fit, merged = result.merged.mtbf_hours, result.merged.upper_fit, "merged "
    if gates.min_mtbf and mtbf:
        yield check("min-mtbf", f"{merged}MTBF", mtbf >= gates.min_mtbf, _told_apart(mtbf, gates.min_mtbf, " h"))
    if gates.max_fit and fit:
        yield check("max-fit", f"{merged}failure rate", fit <= gates.max_fit, _told_apart(fit, gates.max_fit, " FIT"))
    if gates.min_b10 and b10:
        figures = _told_apart(b10.lower, gates.min_b10, f" {result.clock.unit}")
        yield check("min-b10", "B10 life", b10.lower >= gates.min_b10, figures)
    if gates.min_reliability and result.hazard:
        chance, least = Chance.of_hazard(result.hazard.upper), gates.min_reliability
        figures = (str(chance), str(least)) if least.works == 1 else _told_apart(chance.works, least.works, "")
        yield check("min-reliability", "reliability", chance.meets(least), figures)


def _told_apart(value: float, limit: float, unit: str) -> tuple[str, str]:
    """Both as text: the value to eight figures, or to as many as tell it from the limit."""
    digits = next((n for n in range(8, 17) if f"{value:.{n}g}" != f"{limit:.{n}g}"), 8)
    return f"{value:,.{digits}g}{unit}", f"{limit:,.15g}{unit}"


def _weibull(result: LifeResult) -> LifeFit | None:
    return next((fit for fit in result.fits if isinstance(fit, LifeFit) and fit.name == "weibull"), None)


def _wears_out(result: LifeResult) -> bool:
    weibull = _weibull(result)
    return weibull is not None and weibull.parameters["beta"].lower > 1


def remarks(result: LifeResult) -> Iterator[str]:
    """What the bounds in use do and do not allow for."""
    acceleration = result.acceleration
    if acceleration is None or result.chosen is None:
        return
    given = [term.coefficient for term in acceleration.terms if term.coefficient not in ("", *acceleration.fitted)]
    if acceleration.fitted:
        yield f"The bounds include the uncertainty of the fitted {_meanings(acceleration.fitted)}."
    if given or not acceleration.fitted:
        what = _meanings(given) or "acceleration"
        varied = result.stresses.levels[0].conditions if result.stresses else {}
        flags = [
            flag(term.coefficient) for term in acceleration.terms if term.coefficient in given and term.stress in varied
        ]
        advice = f" Leave out {' and '.join(flags)} for bounds that include what the data leaves open." if flags else ""
        yield f"The bounds take the {what} as exact.{advice}"


def _meanings(names: Sequence[str]) -> str:
    return " and the ".join(PARAMETERS[name].meaning.rstrip(",") for name in names)


def _acceleration_doubts(result: LifeResult, acceleration: Acceleration, defaults: Defaults) -> Iterator[str]:
    factor = acceleration.factor
    if result.stresses:
        # The model is anchored by the mildest stress at which units failed.
        scale = min(level.scale for level in result.stresses.levels if level.sample.failures)
        factor *= scale / result.clock.scale
    if acceleration.factor < 1 and all(acceleration.parameters[name] > 0 for name in acceleration.fitted):
        yield "The acceleration is below 1: the test is milder than use. Check that the two are not swapped."
    elif factor > defaults["large_factor"]["value"]:
        yield f"An acceleration of {factor:,.0f} holds only if the test starts no other mechanism."
    for name, one in result.inputs.items():
        if name.startswith("use_") and one.origin is Origin.DEFAULT:
            value = f"{one.value:g} {PARAMETERS[name].unit}"
            yield f"The figures hold at {value}, the lowest in the file. Give the value in use with {flag(name)}."


def _effect_doubts(fit: LifeFit, defaults: Defaults) -> Iterator[str]:
    for (name, effect), covariate in zip(fit.effects.items(), fit.sample.covariates[fit.sample.failed].T, strict=True):
        what = f"The fitted {_meanings([name])}"
        if effect.value <= 0:
            yield f"{what} is negative ({effect.value:.3g}): units last longer at the higher stress. Check the data."
        elif effect.lower <= 0:
            yield f"{what} could be 0: the data does not show that this stress shortens life."
        spans = max(covariate.min(), -covariate.max()) / np.ptp(covariate)
        if spans > defaults["far_spans"]["value"]:
            yield (
                f"{what} is extrapolated {spans:.1f} times as far as the stresses with failures lie apart. "
                "The bounds hold only if the model does all the way to use."
            )


def _stress_doubts(study: StressStudy, defaults: Defaults) -> Iterator[str]:
    significance = defaults["significance"]["value"]
    if (test := study.common_shape) and test.p_value < significance:
        yield (
            f"The stresses do not share a shape (p = {test.p_value:.2g}), as the fit takes them to. "
            "One of them may start another mechanism."
        )
    if (test := study.model_fit) and test.p_value < significance:
        yield f"The lives at the stresses do not follow the model and its parameters (p = {test.p_value:.2g})."


def doubts(result: LifeResult, defaults: Defaults) -> Iterator[str]:
    if result.acceleration:
        yield from _acceleration_doubts(result, result.acceleration, defaults)
    if result.merged:
        yield from result.merged.doubts(result.inputs)
        if _wears_out(result):
            yield "The merged rate is constant, but these units wear out, so it holds only for ages like theirs."
    sample, chosen, weibull = result.sample, result.chosen, _weibull(result)
    if sample is None or chosen is None:
        return
    if isinstance(chosen, LifeFit):
        yield from _effect_doubts(chosen, defaults)
    if result.stresses:
        yield from _stress_doubts(result.stresses, defaults)
    if result.lots:
        return
    if weibull is None:
        yield (
            f"No Weibull or lognormal fit: {result.no_shape}. A shape needs failures at two times or more. "
            "The figures assume a constant rate, which hides any wear-out."
        )
        return
    failures = plural(sample.failures, "failure")
    if weibull.method != ADJUSTED and sample.failures < defaults["few_failures"]["value"]:
        yield f"With {failures} these bounds hold less often than they claim. Leave out --bounds for ones that do."
    elif sample.failures - len(sample.effects) < defaults["least_failures"]["value"]:
        yield f"With {failures} a shape is barely known, and its bounds are rough."
    best = min(result.fits, key=lambda fit: fit.aic)
    if chosen.aic - best.aic > defaults["better_aic"]["value"]:
        yield f"The {best.name} distribution fits clearly better than the {chosen.name}; see --distribution."
    if _wears_out(result) and result.inputs.keys() & {"min_mtbf", "max_fit"}:
        yield "The gate judges a constant rate, but these units wear out. Use --min-b10 or --min-reliability."
    if weibull.parameters["beta"].upper < 1:
        yield "The rate falls with age (β below 1), which points to early failures: new units fail more often."
    longest = sample.times.max()
    if isinstance(chosen, LifeFit) and sample.effects:
        longest = chosen.in_use().times.max()
    if result.hours and result.hours > longest:
        yield f"{result.hours:,.10g} h lies beyond the longest time in the data, so the reliability is extrapolated."


def handover(result: LifeResult) -> Handover:
    if result.rate is None or result.chosen is None:
        return Handover("After the test, give --device-hours and --failures, or a file of times, for a vendor_fit.")
    if result.clock.unit != HOURS:
        return Handover("A BOM and a system file count hours: give --use-cycles-per-day to turn cycles into them.")
    bound = "bound of the exponential fit" if isinstance(result.rate, FittedRate) else "χ² bound"
    fit, basis = result.fit or 0.0, f"The rate is the {bound}, per operating hour."
    if result.merged:
        fit, basis = result.merged.upper_fit, "The rate is the bound of the merged rate, per operating hour."
    system: dict[str, float | dict[str, float]] = {"fit": fit}
    if result.shape_fit and (weibull := _weibull(result)):
        system = {"weibull": {name: bounded.value for name, bounded in weibull.parameters.items()}}
        block = "The block is the Weibull estimate, not a bound."
        if result.shape_fit.name == LOGNORMAL.name:
            mu, sigma = (result.shape_fit.parameters[name].value for name in ("mu", "sigma"))
            system = {"lognormal": {"median": capped_exp(mu), "sigma": sigma}}
            block = "The block is the lognormal estimate, not a bound."
        if result.hazard and result.hours:
            fit = result.hazard.upper / result.hours * HOURS_PER_FIT
            basis = f"The rate is the bound of the average over {result.hours:,.10g} h, and holds for that time alone."
        elif _wears_out(result):
            remedy = "Give the service life with --hours for a vendor_fit."
            return Handover(f"{block} The units wear out, so no constant rate describes them. {remedy}", system=system)
        basis = f"{basis} {block}"
    if fit > HOURS_PER_FIT:
        return Handover("The units fail within the hour, which is past any vendor_fit.", system=system)
    conditions = _conditions(result)
    if "vendor_temp" not in conditions:
        basis += " Put the temperature that it holds for in vendor_temp, and the activation energy in ea."
    return Handover(basis, {"vendor_fit": fit, **conditions}, system)


def _conditions(result: LifeResult) -> dict[str, float]:
    """The temperature that the rate holds for. The peak of a thermal cycle is no such temperature."""
    if result.acceleration and result.acceleration.in_cycles:
        return {}
    temp = result.inputs.get("use_temp" if result.acceleration else "test_temp")
    if result.acceleration and result.acceleration.terms and temp is None:
        # A model of voltage or humidity alone leaves the temperature as it was in the test.
        temp = result.inputs.get("test_temp")
    cells = {"vendor_temp": temp, "ea": result.inputs.get("ea")}
    return {
        column: float(given.value)
        for column, given in cells.items()
        if given and (column != "ea" or float(given.value) >= 0)
    }
