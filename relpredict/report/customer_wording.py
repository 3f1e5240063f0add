"""Notes as a customer reads them: about the analysis, without the program's options, commands and table ids.

A note states a finding, and often a remedy after it. The terminal, standard error and JSON show both. In a PDF, a
workbook or a page, the remedy is cut off, and the names that remain become plain words.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar, cast

from relpredict.core.inputs import input_specs
from relpredict.core.text import plural
from relpredict.report.document import Block, Fact, Facts, Grid, Paragraph

B = TypeVar("B", bound=Block)

# A table's columns that hold our notes, each with its heading for a customer. The others may hold the user's text,
# which is never touched.
_NOTE_COLUMNS = {
    **{label: label for label in ("Why", "Mostly", "Note", "Remark", "Warning", "What was assumed, and where")},
    "To check them": "Why",
    "To narrow its range, give": "Knowing these would narrow its range",
}
_INPUT_COLUMNS = ("Topic", "Input", "Input, for all its parts")
# This column says only what to type.
_REMEDY_COLUMN = "Set"
# Where the remedy is itself the finding, or the finding is told in terms of the program.
_PHRASES = (
    (r"To narrow (.*?), give\b", r"Knowing these would narrow \1:"),
    (r"To settle more, paste.*", "The voltages of these nets would settle more:"),
    (r"To begin, --write-effects.*", "No judgements have been made yet."),
    (r"--path auto\b", "the method of a path per part"),
    (r"^give ", "not known: "),
    (r"the bare board is rated by --board", "the bare board has no rate as a line of the BOM"),
    (r"Nothing here is a vendor_fit, or a fit: for a system file", "Nothing here is a failure rate"),
    (r"\b(?:fides\.)?(pi_\w+) in the profile\b", r"the factor \1"),
    (r"\btemp in every phase of the profile", "the temperature of every phase"),
    (r"[;:] [^;:]* replace (?:it|them)\b", ""),
    (r"(?<=rate) in vendor_fit\b", ""),
    (r"; a (?:type column or a library settles it|library sets both|line with a vendor_fit adds them)", ""),
    (r",? which --allow-incomplete would accept| \((?:see )?--[^)]*\)", ""),
    (r"\bthe not-fitted marks, the quantities and --variant", "the not-fitted marks and the quantities"),
    (r"; its maker's rate is better| \(if the row still holds[^)]*\)", ""),
    (r"\bmttr\b", "MTTR"),
    (r"^Your\b", "The author's"),
    (r"\byour\b", "the author's"),
    (r"\bthat you require\b", "that is required"),
    (r"\b(?:by|as) relpredict\b(?! \d)", lambda match: match[0].replace("relpredict", "the program")),
)
_OPTION_WORDS = {
    "env": "the environment",
    "temp": "the ambient temperature",
    "netlist": "a netlist",
    "board": "the board's model",
}
_INPUT_WORDS = {
    "vendor_fit": "maker's rate",
    "vendor_temp": "the temperature that it was stated for",
    "lambda_ref": "the reference rate",
    "theta_ref": "the reference temperature",
    "vendor_method": "method for makers' rates",
    "delta_t": "the cycle's ΔT",
    "max_temp": "the cycle's maximum",
    **{key: key.replace("_", " ") for key in ("end_effect", "latent_coverage", "operating_hours", "part_number")},
}
_SPELLINGS = {word: word.upper() for word in ("ac", "fides", "fit", "ic", "iec", "qa", "ra", "rf")} | {"um": "in µm"}
_EVIDENCE_WORDS = {"recalled": "of recalled figures", "one-source": "from one source"}

_OPTION = re.compile(r"(?<![\w-])--([a-z][a-z0-9-]*)")
_PROGRAM = re.compile(rf"{_OPTION.pattern}|`|\brelpredict (?:life|nets|template|tables|profiles)\b")
_INPUT_NAME = re.compile(r"(?<![\w./-])[a-z]+(?:_[a-z0-9]+)+(?![\w/-]|\.\w)")
_TABLE_IDS = re.compile(r"((?:[\w-]+\.[\w-]+(?:, )?)+)(?: and (\d+) more)? \((recalled|one-source)\)")
# These verbs tell the user what to put into the files. The others do so only beside one of our names.
_SUPPLY = r"(?:give|pin \w+_\w+|head (?:it|the)|rename it|list them|format the column|fill in|did you mean)\b"
_OTHER_VERBS = r"(?:add|use|choose|name|state|write|leave|see|compare|define|let|drop|check)\b"
# Any of these does so before an article or a pronoun, where it cannot be a part's name, as a check valve is.
_ORDER = (
    r"(?:add|check|compare|correct|delete|export|keep|leave|look|mark|mend|move|name|open|put|remove|save|store|trust"
    r"|write) (?:an?|at the|commas|dissipation|it|its|one of|that|the|their|them|those|what)\b"
    r"|(?:state|write|list) \S+ (?:if|for|once)\b"
)
_OPENING = r"(?:(?:to|if|for|after|beside)\b[^;]*, |or |else |otherwise |so )?"
_REMEDY = re.compile(
    rf"{_OPENING}(?:{_SUPPLY}|{_ORDER}"
    rf"|{_OTHER_VERBS}[^;]*(?:{_PROGRAM.pattern}|\b[a-z]+_[a-z]+\b|\bcolumn\b|\blibrary\b))",
    re.IGNORECASE,
)
# A user's text stands in quotes, and holds no clause of ours.
_QUOTED = re.compile(r"(?<!\w)'.*?'(?!\w)")
_HIDDEN = re.compile("\0([0-9]+)\0")
_SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z`-])")
_CLAUSE_START = re.compile(r"(?:[;:] |, (?=so |or ))")
_SECOND_ARTICLE = re.compile(r"\b(a|the|no|its) the ", re.IGNORECASE)
_LIKEWISE = re.compile(r" \(likewise .*\)$")


@lru_cache(maxsize=4096)
def for_customer(note: str) -> str:
    """The note without its remedy. One that is nothing but a remedy stays, in plain words."""
    return _findings(note) or _in_words(note)


def _findings(note: str) -> str:
    quoted: list[str] = []

    def hide(match: re.Match[str]) -> str:
        quoted.append(match[0])
        return f"\0{len(quoted) - 1}\0"

    text = _QUOTED.sub(hide, note.replace("\0", "\ufffd"))
    likewise = match[0] if (match := _LIKEWISE.search(text)) else ""
    text = _TABLE_IDS.sub(_counted_tables, text.removesuffix(likewise))
    for pattern, words in _PHRASES:
        text = re.sub(pattern, words, text)
    text = " ".join(filter(None, map(_finding, _SENTENCE_END.split(text))))
    return _HIDDEN.sub(lambda match: quoted[int(match[1])], _in_words(text) + likewise)


def _counted_tables(match: re.Match[str]) -> str:
    count = len(match[1].split(", ")) + int(match[2] or 0)
    return f"{plural(count, 'table')} {_EVIDENCE_WORDS[match[3]]}"


def _finding(sentence: str) -> str:
    """A sentence up to the clause with which its remedy starts."""
    if _REMEDY.match(sentence):
        return ""
    for start in _CLAUSE_START.finditer(sentence):
        clause = sentence[start.end() :]
        is_about_program = start[0] == "; " and _PROGRAM.search(clause.partition(";")[0])
        if _REMEDY.match(clause) or is_about_program or clause.startswith("`relpredict"):
            return sentence[: start.start()] + "." * sentence.endswith(".")
    return sentence


def _in_words(text: str) -> str:
    text = _OPTION.sub(_option_words, text).replace("`", "")
    text = _INPUT_NAME.sub(lambda match: _INPUT_WORDS.get(match[0]) or input_words(match[0]), text)
    return _SECOND_ARTICLE.sub(r"\1 ", text)


def _option_words(match: re.Match[str]) -> str:
    return _OPTION_WORDS.get(match[1], match[1].replace("-", " "))


def input_words(name: str) -> str:
    """`rated power`. A factor keeps its symbol, and a name that is no input of ours stays as it is."""
    is_symbol = name.startswith(("pi_", "lambda_", "theta_"))
    if is_symbol or name not in input_specs():
        return name
    return re.sub(r"\btemp\b", "temperature", spelt_out(name))


def spelt_out(name: str) -> str:
    return " ".join(_SPELLINGS.get(word, word) for word in name.split("_"))


def plain_block(block: B) -> B:
    if isinstance(block, Paragraph) and not (block.verbatim or block.quoted):
        return replace(block, text=for_customer(block.text))
    if isinstance(block, Facts):
        return replace(block, facts=[_plain_fact(fact) for fact in block.facts])
    if isinstance(block, Grid):
        return cast(B, _plain_grid(block))
    return block


def _plain_fact(fact: Fact) -> Fact:
    value = for_customer(str(fact.value)) if fact.label == "Note" else fact.value
    return Fact(fact.label, value, fact.style, for_customer(fact.unit), fact.tone)


def _plain_grid(grid: Grid) -> Grid:
    labels = [heading.label for heading in grid.headings]
    kept = [at for at, label in enumerate(labels) if label != _REMEDY_COLUMN]
    reword: dict[int, Callable[[str], str]] = {
        at: for_customer if label in _NOTE_COLUMNS else input_words
        for at, label in enumerate(labels)
        if label in _NOTE_COLUMNS or label in _INPUT_COLUMNS
    }
    if not reword and len(kept) == len(labels):
        return grid
    headings = [grid.headings[at]._replace(label=_NOTE_COLUMNS.get(labels[at], labels[at])) for at in kept]
    rows = [[reword[at](str(row[at])) if at in reword and row[at] else row[at] for at in kept] for row in grid.rows]
    return replace(grid, headings=headings, rows=rows)


def plain_blocks(blocks: list[B]) -> list[B]:
    """A paragraph that was only a remedy is left out."""
    return [plain_block(block) for block in blocks if not isinstance(block, Paragraph) or _findings(block.text)]
