"""Weighing a line's clues into a type, with a confidence and a reason."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from relpredict.parts.model import Confidence, Package
from relpredict.parts.recognition.rule_tables import Clue, RecognitionRules
from relpredict.parts.types import NO_RATE_TYPES

MOST_REASONS = 3


class TypeVerdict(NamedTuple):
    """`is_settled` is true where a part number or the user gave the kind, so that no rule of thumb may change it."""

    type: str
    part_class: str
    confidence: Confidence
    reasons: tuple[str, ...]
    is_settled: bool = False

    def changed(self, part_type: str, reason: str, at_best: Confidence) -> "TypeVerdict":
        confidence = max(self.confidence, at_best, key=lambda level: level.doubt)
        return TypeVerdict(part_type, self.part_class, confidence, (*self.reasons, reason))


class _FamilyScore(NamedTuple):
    family: str = ""
    points: float = 0.0


class KindRule(NamedTuple):
    """A rule of thumb: a part in one of `packages`, whose `input` is from `low` to `high`, is usually of `type`."""

    name: str
    packages: frozenset[str]
    input: str
    low: float
    high: float
    type: str
    confidence: Confidence

    def fits(self, package: Package | None, values: Mapping[str, float]) -> bool:
        if self.packages and not (package and self.packages & {package.kind, package.mount}):
            return False
        return not self.input or (self.input in values and self.low <= values[self.input] <= self.high)


class Judge:
    def __init__(self, rules: RecognitionRules) -> None:
        self._rules, self._points = rules, rules.points
        self._rankings: dict[tuple[object, ...], list[_FamilyScore]] = {}
        self._kind_rules: dict[str, list[KindRule]] = {}
        for name, row in rules["weights.kinds"].items():
            input_name, low, high = row["when"].split() or ("", "0", "0")
            packages, confidence = frozenset(row["packages"].split()), Confidence(row["confidence"])
            rule = KindRule(name, packages, input_name, float(low), float(high), row["type"], confidence)
            for part_type in row["from"].split():
                self._kind_rules.setdefault(part_type, []).append(rule)

    def weigh(self, clues: Sequence[Clue]) -> TypeVerdict:
        """The type that the clues point to. Its confidence follows from the family's points and its lead."""
        points = self._points
        # Most lines differ from an earlier one only in the words that their clues quote.
        key = tuple([(clue.family, clue.sort, clue.points, clue.is_noun) for clue in clues])
        ranked = self._rankings.get(key)
        if ranked is None:
            ranked = self._rankings[key] = self._without_doubtful_hardware(self._ranked(clues))
        best = ranked[0] if ranked else _FamilyScore()
        runner_up = ranked[1] if len(ranked) > 1 else _FamilyScore()
        lead = best.points - runner_up.points
        # A designator's second meaning, or a hint that another cancels, is too little to go on.
        by_designator_alone = all(clue.sort == "designator" for clue in clues if clue.family == best.family)
        is_faint = best.points <= points["designator_possible"] and (lead == 0 or by_designator_alone)
        if best.points < points["least"] or is_faint:
            return TypeVerdict("", "", Confidence.NONE, ("nothing on the line says surely enough what the part is",))
        if best.points >= points["high"] and lead >= points["high_lead"]:
            confidence = Confidence.HIGH
        elif best.points >= points["medium"] and lead >= points["medium_lead"]:
            confidence = Confidence.MEDIUM
        else:
            confidence = Confidence.GUESS
        verdict = self.within(best.family, clues, confidence)
        if by_designator_alone and best.family in self._rules.lists["catch_alls"] and verdict.type == best.family:
            reason = f"only the designator suggests {with_article(best.family)}, and it may be none"
            verdict = verdict._replace(confidence=Confidence.GUESS, reasons=(reason,))
        if lead < points["medium_lead"] and runner_up.points:
            rivals = [clue for clue in clues if clue.family == runner_up.family]
            rival = max(rivals, key=lambda clue: (clue.points, clue.why))
            doubt = f"though {rival.why} suggests {with_article(rival.family)}"
            return verdict._replace(reasons=(*verdict.reasons, doubt))
        return verdict

    def _ranked(self, clues: Sequence[Clue]) -> list[_FamilyScore]:
        """Each family's points, the highest first. Of its clues of one sort the best counts in full, the rest less."""
        best: dict[tuple[str, str], float] = defaultdict(float)
        rest: dict[tuple[str, str], float] = defaultdict(float)
        for clue in clues:
            key = clue.family, clue.sort
            if clue.sort != "designator":
                rest[key] += min(clue.points, best[key])
            best[key] = max(clue.points, best[key])
        designated = points_by_designator(clues)
        is_designator_sure = self._points["designator_sure"] in designated.values()
        borne_out = {family for family, sort in best if sort in ("word", "unit", "number")}
        allowed = set(designated)
        if is_designator_sure and max(designated, key=lambda family: designated[family]) not in borne_out:
            # The noun and the unit together overrule a designator that nothing bears out: C6, "Resistor, 150R".
            named = {clue.family for clue in clues if clue.sort == "word" and clue.points >= self._points["word_name"]}
            allowed |= {family for family in named if (family, "unit") in best}
        # CAD tools give U to parts of every sort, so it says little beside a noun of another family.
        has_noun = any(clue.is_noun for clue in clues)
        doubted = self._rules.lists["catch_alls"] - borne_out if has_noun else frozenset()
        totals: dict[str, float] = defaultdict(float)
        for (family, sort), points in best.items():
            points += self._points["repeat"] * min(rest[family, sort], 2 * points)
            if is_designator_sure and family not in allowed:
                points *= self._points["against_designator"]
            if sort == "designator" and family in doubted:
                points = min(points, self._points["designator_possible"])
            totals[family] += points
        scores = [_FamilyScore(family, points) for family, points in totals.items()]
        return sorted(scores, key=lambda score: (-round(score.points, 6), score.family))

    def _without_doubtful_hardware(self, ranked: list[_FamilyScore]) -> list[_FamilyScore]:
        """A part that is taken for a screw loses its rate, so hardware stays first only if it wins clearly."""
        if not ranked or ranked[0].family not in NO_RATE_TYPES:
            return ranked
        hardware = ranked[0]
        electrical = [score for score in ranked if score.family not in NO_RATE_TYPES]
        rival_points = electrical[0].points if electrical else 0.0
        if hardware.points >= max(self._points["least_mechanical"], rival_points + self._points["lead_mechanical"]):
            return [hardware, *electrical]
        return [electrical[0], hardware] if electrical else []

    def within(self, family: str, clues: Sequence[Clue], confidence: Confidence, given: str = "") -> TypeVerdict:
        """The kind and class that the clues point to, in a family that is known. `given` fixes the kind as well."""
        own = sorted((clue for clue in clues if clue.family == family), key=lambda clue: (-clue.points, clue.why))
        voting = [clue for clue in own if clue.kind_points]
        if any(self._is_kinds_name(clue) for clue in voting):
            # RV is mostly a potentiometer, but not on a line that says "metal film".
            sure = self._points["designator_sure"]
            voting = [clue for clue in voting if clue.sort != "designator" or clue.points >= sure]
        kind_votes = [(clue.type, clue.kind_points) for clue in voting if self._names_a_kind(clue)]
        part_type = given or _winner(kind_votes) or family
        agreeing = [clue for clue in voting if clue.type == part_type]
        part_class = _winner([(clue.part_class, clue.kind_points) for clue in agreeing if clue.part_class])
        is_settled = part_type != family and any(clue.sort == "number" for clue in agreeing)

        supporting = [clue for clue in own if clue.points and (clue.type in (family, part_type) or clue is own[0])]
        reasons = list(dict.fromkeys(clue.why for clue in supporting))[:MOST_REASONS]
        decisive = max(agreeing, key=lambda clue: clue.kind_points, default=None)
        if decisive and decisive.why not in reasons:
            reasons.append(decisive.why)
        return TypeVerdict(part_type, part_class, confidence, tuple(reasons), is_settled)

    def _is_kinds_name(self, clue: Clue) -> bool:
        return clue.sort == "word" and clue.type != clue.family and clue.points >= self._points["word_name"]

    def _names_a_kind(self, clue: Clue) -> bool:
        """A family alone names no kind, except that a crystal's number or name says that it is no oscillator."""
        if clue.type != clue.family:
            return True
        plain = {"number": "plain_kinds", "word": "plain_words"}.get(clue.sort)
        return plain is not None and clue.type in self._rules.lists[plain]

    def refine(self, verdict: TypeVerdict, package: Package | None, values: Mapping[str, float]) -> TypeVerdict:
        """The kind that parts of this package and value usually are."""
        for rule in self._kind_rules.get(verdict.type, ()):
            if rule.fits(package, values):
                return verdict.changed(rule.type, rule.name, rule.confidence)
        if verdict.type in self._rules.lists["wide_families"] and verdict.confidence is not Confidence.GIVEN:
            return verdict.changed(verdict.type, "its kind is not known", Confidence.MEDIUM)
        return verdict


def points_by_designator(clues: Sequence[Clue]) -> dict[str, float]:
    """The families that the designator allows, each with the points of its best clue."""
    found: dict[str, float] = {}
    for clue in clues:
        if clue.sort == "designator":
            found[clue.family] = max(clue.points, found.get(clue.family, 0))
    return found


def with_article(noun: str) -> str:
    article = "an" if noun[0] in "aeiou" or noun == "rf" else "a"
    return f"{article} {noun}"


def _winner(votes: Sequence[tuple[str, float]]) -> str:
    """The name with the most points in all, or the first of several that tie. Empty if there are no votes."""
    totals: dict[str, float] = defaultdict(float)
    for name, points in votes:
        totals[name] += points
    return max(totals, key=lambda name: totals[name], default="")
