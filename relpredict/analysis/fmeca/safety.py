"""FMEDA: the rates of the safety classes, and the metrics that makers publish from them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from relpredict.analysis.fmeca.rows import FailureMode, SafetyClass
from relpredict.core.results import HOURS_PER_FIT

NO_COMPLIANCE = "These figures are estimates, and show no compliance with IEC 61508 or ISO 26262."
_RELATED = (SafetyClass.SAFE, SafetyClass.DANGEROUS, SafetyClass.SECOND_FAULT)


class SafetyRates(NamedTuple):
    """A rate in FIT, divided in two ways. With `unjudged`, each way adds up to the whole.

    Industrial: safe and dangerous, each detected and undetected, and `no_effect`, which holds second faults too.
    Automotive: `single_point` (with the residual faults), multiple-point `latent` and `detected`, `safe`, and
    `unrelated`, the rate of the parts none of whose modes bears on safety.
    """

    sd: float = 0.0
    su: float = 0.0
    dd: float = 0.0
    du: float = 0.0
    no_effect: float = 0.0
    single_point: float = 0.0
    latent: float = 0.0
    detected: float = 0.0
    safe: float = 0.0
    unrelated: float = 0.0
    unjudged: float = 0.0


def is_safety_related(mode: FailureMode) -> bool:
    """Whether any mode of the item is judged safe, dangerous or a second fault."""
    return any(other.judgement.safety in _RELATED for other in mode.item.modes)


def safety_rates(mode: FailureMode) -> SafetyRates:
    """A coverage that is not stated is 0. Beta plays no part."""
    judgement, rate = mode.judgement, mode.fit
    covered, latent_coverage = rate * (judgement.coverage or 0.0), judgement.latent_coverage or 0.0
    match judgement.safety:
        case SafetyClass.DANGEROUS:
            missed, detected = rate - covered, covered * latent_coverage
            return SafetyRates(dd=covered, du=missed, single_point=missed, latent=covered - detected, detected=detected)
        case SafetyClass.SECOND_FAULT:
            detected = rate * latent_coverage
            return SafetyRates(no_effect=rate, latent=rate - detected, detected=detected)
        case SafetyClass.SAFE:
            return SafetyRates(sd=covered, su=rate - covered, safe=rate)
        case SafetyClass.NO_EFFECT if is_safety_related(mode):
            return SafetyRates(no_effect=rate, safe=rate)
        case SafetyClass.NO_EFFECT:
            return SafetyRates(no_effect=rate, unrelated=rate)
    return SafetyRates(unjudged=rate)


class SafetyMetrics(NamedTuple):
    """A metric is None where its denominator is zero. `lifetime` is the PMHF's T, in hours.

    The unjudged rate counts as whatever is worst for each metric: as latent in the LFM, and in the others as dangerous,
    undetected and single-point.
    """

    rates: SafetyRates
    lifetime: float

    @property
    def sff(self) -> float | None:
        """SFF = (λSD + λSU + λDD) / (λSD + λSU + λDD + λDU)"""
        rates = self.rates
        return _good_share(rates.sd + rates.su + rates.dd, rates.du + rates.unjudged)

    @property
    def dc(self) -> float | None:
        """DC = λDD / (λDD + λDU)"""
        return _good_share(self.rates.dd, self.rates.du + self.rates.unjudged)

    @property
    def spfm(self) -> float | None:
        """SPFM = 1 − Σ(λSPF + λRF) / Σλ"""
        rates = self.rates
        return _good_share(rates.safe + rates.detected + rates.latent, rates.single_point + rates.unjudged)

    @property
    def lfm(self) -> float | None:
        """LFM = 1 − ΣλMPF,L / (Σλ − Σ(λSPF + λRF))"""
        rates = self.rates
        return _good_share(rates.safe + rates.detected, rates.latent + rates.unjudged)

    @property
    def pmhf_fit(self) -> float:
        """PMHF ≈ Σ(λSPF + λRF) + ΣλMPF,D × ΣλMPF,L × T"""
        rates = self.rates
        return rates.single_point + rates.unjudged + rates.detected * rates.latent * self.lifetime / HOURS_PER_FIT


def safety_metrics(modes: Sequence[FailureMode], lifetime: float) -> SafetyMetrics:
    columns = zip(*map(safety_rates, modes), strict=True)
    return SafetyMetrics(SafetyRates(*map(math.fsum, columns)), lifetime)


def _good_share(good: float, bad: float) -> float | None:
    return good / (good + bad) if good + bad > 0 else None
