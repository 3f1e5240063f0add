"""What a designator's letters say about a part."""

from collections import defaultdict

from relpredict.core.regex import Regex
from relpredict.parts.quantities import plain
from relpredict.parts.recognition.rule_tables import Clue, RecognitionRules
from relpredict.parts.types import family_of

LONGEST_NAME = 40
# The class letters may follow a sheet's or a unit's number, as in 2R7 or A1R7.
_LETTERS = Regex(r"(?:.*[/:]|A?\d+(?=[^\W\d_]+$))?([^\W\d_]+)([\d_$?*.-]|$)")
_BEHIND_A_NAME = Regex(r"[a-z0-9][-.]([A-Z]{1,3})$")  # main-R7, Board_0-R7
_CYRILLIC = str.maketrans("АВСЕНКМОРТХ", "ABCEHKMOPTX")
_TIERS = ("sure", "likely", "possible")


class DesignatorPrefixes:
    def __init__(self, rules: RecognitionRules) -> None:
        self._rules = rules
        self._meanings: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for part_type, row in rules["designators.prefixes"].items():
            for tier in _TIERS:
                for prefix in row[tier].split():
                    self._meanings[prefix].append((part_type, tier))

    def prefix(self, stem: str) -> str:
        """The class letters of a designator without its last digits, or else its name: `RESET`, `Rsense`."""
        name = plain(stem[:LONGEST_NAME]).strip()
        match = _LETTERS.match(name)
        if match:
            letters, next_mark = match[1].upper().translate(_CYRILLIC), match[2]
            # Eagle names a part U$1 when its library gives no class, and 3V3 is a supply's name.
            is_name = "$" in name or (letters == "V" and name[0].isdigit())
            # R_ESD is a resistor, but BAT_SENSE is no battery.
            is_word = len(letters) >= 3 and next_mark == "_"
            is_on_panel = letters.startswith("PCB") and _BEHIND_A_NAME.search(name)  # PCB1-R7 is no bare board
            if letters in self._meanings and not is_name and not is_word and not is_on_panel:
                return letters
        if (behind := _BEHIND_A_NAME.search(name)) and behind[1] in self._meanings:
            return behind[1]
        return name if name.upper() not in self._meanings else ""

    def is_known(self, prefix: str) -> bool:
        return prefix in self._meanings

    def clues(self, prefix: str) -> list[Clue]:
        rules, points = self._rules, self._rules.points
        clues = []
        if prefix in self._meanings:
            for part_type, tier in self._meanings[prefix]:
                weight = points[f"designator_{tier}"]
                kind_weight = points["kind_word"] * weight / points["designator_sure"]
                clues.append(rules.clue(part_type, "designator", weight, kind_weight, f"designator {prefix}"))
        elif "$" not in prefix:
            why = f"the designator's first letter, {prefix[:1]}"
            for part_type, tier in self._meanings.get(prefix[:1].upper(), []):
                if tier != "possible":
                    clues.append(rules.clue(family_of(part_type), "designator", points["designator_initial"], 0, why))
        return clues
