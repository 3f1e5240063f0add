"""Whether an FMECA meets its targets."""

from collections.abc import Mapping

from relpredict.analysis.fmeca.safety import SafetyMetrics
from relpredict.core.checks import Check
from relpredict.core.options import OptionSection
from relpredict.prediction.gates import verdict

LEAST_SHARES = ("min_sff", "min_dc", "min_spfm", "min_lfm")
SAFETY_GATES = (*LEAST_SHARES, "max_pmhf")
# A figure that equals its limit meets it, whatever the rounding of its sums.
_HAIR = 1e-12


def read_limits(given: OptionSection) -> dict[str, float]:
    limits = {name: given.number(name, "fraction", low=0, high=1) for name in (*LEAST_SHARES, "max_unjudged")}
    limits["max_pmhf"] = given.number("max_pmhf", "FIT", low=0)
    return {name: limit for name, limit in limits.items() if limit is not None}


def safety_checks(safety: SafetyMetrics, limits: Mapping[str, float], doubts: list[str]) -> list[Check]:
    unjudged = safety.rates.unjudged
    caveat = f", with {unjudged:,.4g} FIT that has no safety class counted as the worst case" if unjudged else ""
    checks = []
    for name, value in zip(LEAST_SHARES, (safety.sff, safety.dc, safety.spfm, safety.lfm), strict=True):
        if name not in limits:
            continue
        metric, least = name.removeprefix("min_").upper(), limits[name]
        met = value is not None and value >= least - _HAIR
        if value is None:
            text = f"the {metric} is not defined, since no mode has a rate that counts in it"
        else:
            text = f"{metric} {100 * value:.3f} % {'meets' if met else 'is below'} the minimum of {100 * least:.10g} %"
        checks.append(verdict(name.replace("_", "-"), met, text + caveat, doubts, []))
    if (most := limits.get("max_pmhf")) is not None:
        met = safety.pmhf_fit <= most * (1 + _HAIR)
        text = f"PMHF {safety.pmhf_fit:,.3f} FIT {'meets' if met else 'is above'} the maximum of {most:,.10g} FIT"
        checks.append(verdict("max-pmhf", met, text + caveat, doubts, []))
    return checks


def unjudged_check(share: float, lacking: str, most: float, doubts: list[str], largest: list[str]) -> Check:
    met = share <= most * (1 + _HAIR)
    text = f"{100 * share:.3g} % of the rate has no {lacking}, "
    text += f"which {'meets' if met else 'is above'} the maximum of {100 * most:.10g} %"
    return verdict("max-unjudged", met, text, doubts, largest)
