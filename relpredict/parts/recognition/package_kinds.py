"""The kinds of package: their mounting, leads, pins, size codes and seals, and the families that use them."""

import re

from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex
from relpredict.parts.model import Package
from relpredict.parts.recognition.rule_tables import RecognitionRules, pairs

MOST_PINS = 3000
PINS_IN_WORDS = Regex(r"(?<![\d.])(\d{1,4})[-_ ]?(?:PINS?|LEADS?|BALLS?|BUMPS?|LD)(?![A-Z]|[- ]FREE)")
_PASSIVE_KINDS = frozenset({"chip", "MELF", "moulded", "smd-can", "axial", "radial", "HC-49"})
_ONLY_METRIC = ("1005", "1608", "2012", "3216", "3225")
# After these, four digits are a value and no size code.
_UNIT_FOLLOWS = Regex(r"\.\d| ?(?:OHM|Ω|[KM]?HZ|[PNU][FH]|[VW]\b|M[AW]\b|MCD|RPM)|[RKM](?![A-Z])")


class PackageKinds:
    def __init__(self, rules: RecognitionRules) -> None:
        self._rules, self.rows = rules, rules["package-kinds.kinds"]
        # For each kind that has size codes, the metric size of each code.
        self._sizes = {kind: pairs(codes) for kind, codes in rules["footprints.sizes"].items()}
        self._imperial = {metric: imperial for imperial, metric in self._sizes["chip"].items()}

    def package(self, kind: str, name: str = "", pins: int | None = None) -> Package:
        """A package of a kind. `name` is how the text spelt it, and is kept where it says more: TSSOP for SSOP."""
        kind = pairs(self._rules["footprints.by_pins"].get(kind, "")).get(str(pins), kind)
        row = self.rows[kind]
        if row["pins"] or not name.isalpha() or name == kind.replace("-", "").upper():
            name = kind
        name = self._rules["footprints.spellings"].get(name, name)
        if pins not in (None, row["pins"]):
            name = f"{name}-{pins}"
        return Package(name, kind, row["mount"], row["lead"], row["hermetic"], pins or row["pins"])

    def sized(self, kind: str, code: str) -> Package:
        package = self.package(kind)
        metric = self._sizes[kind].get(code)
        if kind == "axial" or metric is None:
            return package
        name = code if kind == "chip" else f"EIA-{metric}"
        return package._replace(name=name, length=int(metric[:2]) / 10, width=int(metric[2:]) / 10)

    def by_size_code(self, text: str, digits: re.Match[str], is_footprint: bool) -> Package | None:
        """The package that a run of digits in an upper-case text stands for, if it is a size code."""
        code = digits[0]
        before, after = text[: digits.start()][-5:], text[digits.end() :][:8]
        follows_a_number = before.endswith("-") and before[-4:-1].isdigit()
        if len(code) not in (4, 5) or follows_a_number:
            return None
        is_metric = _is_metric(code, before, after, is_footprint)
        is_value = before.endswith(".") or (not is_metric and _UNIT_FOLLOWS.match(after))
        if is_value and not is_footprint:
            return None
        # A moulded case's code is followed by its height.
        may_be_moulded = before.rstrip("-_ ").endswith("EIA") or re.match(r"-[1-4]\d(?!\d)", after)
        if may_be_moulded and code in self._sizes["moulded"]:
            return self.sized("moulded", code)
        # 0402 and 0603 are sizes in both systems, and are imperial unless the text says otherwise.
        if not is_metric and (code not in self._imperial or code.startswith("0")):
            for kind, codes in self._sizes.items():
                if code in codes and (is_footprint or kind != "axial"):
                    return self.sized(kind, code)
        # FP1005R1 is a maker's series.
        is_series = re.match(r"[A-OQ-WYZ]\d", after)
        if code in self._imperial and (is_metric or (is_footprint and not is_series)):
            return self.sized("chip", self._imperial[code])
        return None

    def suits(self, package: Package, family: str) -> bool:
        """Whether parts of a family come in this package."""
        allowed = self._rules["footprints.families"].get(family, "").split()
        if not package.kind or package.kind in allowed:
            return True
        return "others" in allowed and package.kind not in _PASSIVE_KINDS

    def sealed(self, package: Package | None, footprint: str, text: str) -> Package | None:
        """An IC's package, with what its line says of the seal. A sealed DIP is a ceramic one."""
        said = f"{footprint}\n{text}".upper()
        seals = self._rules["footprints.seals"]
        name = next((name for name, row in seals.items() if compiled(row["words"]).search(said)), None)
        if name is None:
            return package
        row = seals[name]
        if package is None:
            counted = PINS_IN_WORDS.search(said)
            pins = min(int(counted[1]), MOST_PINS) if counted else 0
            package = Package(name, pins=pins or None)
        elif row["hermetic"] and (kind := self._rules["footprints.ceramic"].get(package.kind)):
            package = package._replace(name=f"{kind}-{package.pins}" if package.pins else kind, kind=kind)
        return package._replace(hermetic=row["hermetic"], seal=row["seal"])


def _is_metric(code: str, before: str, after: str, is_footprint: bool) -> bool:
    # IPC-7351 gives a chip's size in metric, and its height after an X.
    if after.lstrip(" _").startswith("METRIC") or (before.endswith("C") and re.match(r"X\d", after)):
        return True
    # These codes are no imperial ones, but may be a value where they open a text.
    return code in _ONLY_METRIC and not is_footprint and before.endswith((" ", "_", "/", "RESC", "CAPC"))
