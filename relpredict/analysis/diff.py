"""What changed between two BOMs or saved results, and what it did to the rate."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Unpack

from relpredict.analysis.diff_changes import Change, differing, find_changes
from relpredict.core.checks import Check
from relpredict.core.errors import Faults, InputError, quote
from relpredict.core.files import Loaded, Source, read_file
from relpredict.core.options import OptionSection
from relpredict.core.results import DISCLAIMER, JsonDict, envelope
from relpredict.core.text import some
from relpredict.core.title_block import BLANK, TitleBlock
from relpredict.prediction import saved_result
from relpredict.prediction.board import BomSource
from relpredict.prediction.gates import NAMED_CONTRIBUTORS, list_objections, verdict
from relpredict.prediction.options import Options
from relpredict.prediction.predict import predict

# A prediction's JSON result.
Result = Mapping[str, Any]
# Rounding in a sum must not fail a gate of 0 %.
_ROUNDING = 1e-12


class _AllowedIncrease(NamedTuple):
    """In FIT, or as a share of the old rate."""

    amount: float
    is_share: bool


@dataclass(frozen=True)
class Diff:
    """`old` and `new` are JSON results. `differences` say where the two were not computed alike."""

    old: Result
    new: Result
    changes: list[Change]
    differences: list[str]
    checks: list[Check]
    sources: tuple[Source, ...]
    warnings: tuple[str, ...]
    incomplete: bool
    title_block: TitleBlock = BLANK

    @property
    def delta_fit(self) -> float:
        return float(self.new["total"]["fit"] - self.old["total"]["fit"])

    @property
    def delta_share(self) -> float:
        """The change as a fraction of the old rate."""
        old_fit = self.old["total"]["fit"]
        if not old_fit:
            return math.inf if self.delta_fit else 0.0
        return float(self.delta_fit / old_fit)

    def to_dict(self) -> JsonDict:
        shown = ("standard", "sources", "conditions", "total", "tables")
        return {
            **envelope("diff"),
            "old": {key: self.old[key] for key in shown},
            "new": {key: self.new[key] for key in shown},
            "delta_fit": self.delta_fit,
            "delta_share": self.delta_share,
            "differences": self.differences,
            "changes": [change.to_dict() for change in self.changes],
            "gates": [check.to_dict() for check in self.checks],
            "warnings": list(self.warnings),
            "disclaimer": DISCLAIMER,
        }


def diff(old: BomSource, new: BomSource, *, max_increase: str | None = None, **options: Unpack[Options]) -> Diff:
    """Compare two BOMs or saved JSON results. The options apply to whichever is a BOM.

    `max_increase` is a gate, such as "5%" or "200 FIT".
    """
    faults = Faults()
    limit = _read_limit(max_increase, faults)
    sides = []
    for source in (old, new):
        try:
            sides.append(_load(source, options))
        except InputError as error:
            faults.add(*error.faults)
    faults.raise_if_any()
    (before, old_sources, old_block), (after, new_sources, new_block) = sides
    changes, differences = find_changes(before["lines"], after["lines"]), _differences(before, after)
    allow_incomplete = bool(options.get("allow_incomplete"))
    checks = [_gate(limit, before, after, changes, allow_incomplete)] if limit else []
    warnings = [f"the two were not computed alike: {'; '.join(differences)}"] if differences else []
    for name, side in (("old", before), ("new", after)):
        if unmodelled := _unmodelled(side):
            warnings.append(f"the {name} rate is a lower bound, without the unmodelled {some(unmodelled)}")
        if overstressed := _overstressed(side):
            warnings.append(f"overstressed in the {name} board: {some(overstressed)}")
    incomplete = not (allow_incomplete or (before["total"]["complete"] and after["total"]["complete"]))
    sources, title_block = (*old_sources, *new_sources), new_block or old_block or BLANK
    return Diff(before, after, changes, differences, checks, sources, tuple(warnings), incomplete, title_block)


def _load(source: BomSource, options: Options) -> tuple[Result, tuple[Source, ...], TitleBlock | None]:
    """A saved result brings no title block: its own is that of another report."""
    if isinstance(source, str | os.PathLike):
        data, file = read_file(source, "result", saved_result.MAX_BYTES)
        if saved_result.is_json(data):
            return saved_result.read_result(data, os.fspath(source)), (file,), None
        source = Loaded(os.fspath(source), data)
    prediction = predict(source, **options)
    return prediction.to_dict(), prediction.sources, prediction.settings.profile.title_block


def _read_limit(value: object, faults: Faults) -> _AllowedIncrease | None:
    options, text = OptionSection({"max_increase": value}, faults), str(value).strip()
    is_share = not text.casefold().endswith("fit")
    amount = options.number("max_increase", "fraction" if is_share else "FIT", low=0)
    if amount and is_share and not text.endswith("%"):
        options.fault("max_increase", f"{quote(text)} has no unit", f"Write {text}% or {text}FIT.")
    return None if amount is None else _AllowedIncrease(amount, is_share)


def _unmodelled(result: Result) -> list[str]:
    return [_label(line) for line in result["lines"] if line["status"] == "unmodelled"]


def _overstressed(result: Result) -> list[str]:
    return [_label(line) for line in result["lines"] if line["overstressed"]]


def _label(line: Result) -> str:
    return some(line["refs"], 3) or f"row {line.get('row')}"


def _gate(limit: _AllowedIncrease, old: Result, new: Result, changes: list[Change], allow_incomplete: bool) -> Check:
    old_fit = old["total"]["fit"]
    delta = new["total"]["fit"] - old_fit
    if limit.is_share:
        allowed_fit, allowed = limit.amount * old_fit, f"{100 * limit.amount:g} %"
    else:
        allowed_fit, allowed = limit.amount, f"{limit.amount:g} FIT"
    met = delta <= allowed_fit + _ROUNDING * old_fit
    share = f"({100 * delta / old_fit:+.2f} %)" if old_fit else "from none"
    relation = "within" if met else "more than"
    text = f"the rate changes by {delta:+,.2f} FIT {share}, {relation} the allowed increase of {allowed}"
    any_rated = any(line["status"] == "rated" for line in new["lines"])
    doubts = list_objections(_overstressed(new), [] if allow_incomplete else _unmodelled(new), any_rated)
    if _conditions(old) != _conditions(new):
        doubts.append("the two rates are not under the same conditions, so give the options that the old one had")
    rises = [change for change in changes if change.delta_fit > 0][:NAMED_CONTRIBUTORS]
    largest = [f"{some(rise.refs, 3) or rise.text} {rise.kind} {rise.delta_fit:+,.1f} FIT" for rise in rises]
    return verdict("max-increase", met, text, doubts, largest)


def _differences(old: Result, new: Result) -> list[str]:
    if old["standard"] != new["standard"]:
        return [f"the standard was {old['standard']} and is {new['standard']}"]
    found = [
        f"{name} was {_shown(was)} and is {_shown(now)}"
        for name, (was, now) in differing(_basis(old), _basis(new)).items()
    ]
    if old["phases"] != new["phases"]:
        found.append("the profile's phases differ")
    old_versions = {table["id"]: table["version"] for table in old["tables"]}
    new_versions = {table["id"]: table["version"] for table in new["tables"]}
    if changed := [name for name, version in old_versions.items() if new_versions.get(name, version) != version]:
        found.append(f"these tables differ in version: {some(changed)}")
    for role, words in (("profile", "the profile files"), ("library", "the libraries"), ("tables", "your own tables")):
        if _hashes(old, role) != _hashes(new, role):
            found.append(f"{words} differ")
    return found


def _hashes(result: Result, role: str) -> list[str]:
    return [source["sha256"] for source in result["sources"] if source["role"] == role]


def _conditions(result: Result) -> tuple[object, ...]:
    """What must agree for two rates to be judged against each other. The variant and the profile's name need not."""
    conditions = {name: value for name, value in result["conditions"].items() if name not in ("variant", "profile")}
    return result["standard"], result["total"]["hours_basis"], result["phases"], conditions


def _basis(result: Result) -> JsonDict:
    versions = {"the program's version": result.get("version"), "the tables' version": result.get("tables_version")}
    return {**result["conditions"], **versions}


def _shown(value: object) -> str:
    if value is None:
        return "not set"
    return f"{value:g}" if isinstance(value, float) else str(value)
