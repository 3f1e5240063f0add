"""An effects file as YAML. One that exists is only added to, so that its comments and its layout stay."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

import yaml

from relpredict.analysis.fmeca.effects_file import FORMAT, YAML_LISTS, EffectsFile, cannot_keep
from relpredict.analysis.fmeca.entries import AUTO_COLUMNS, column_role
from relpredict.analysis.fmeca.refresh import Refresh
from relpredict.core.errors import InputError
from relpredict.core.text import fold
from relpredict.core.yamlfile import SafeLoader, decode_yaml, parse_yaml
from relpredict.formats.table import column_letters
from relpredict.report.formatting import clean

_HEADING = """\
# A relpredict effects file. Use it with `relpredict fmeca --effects`.
# Name each end effect once under end_effects, with its severity (I to IV), as in `Loss of output: II`.
# An entry may also have: function, cause, next_effect, severity, beta, detection, provisions, remarks, phase, alpha,
# safety, coverage and latent_coverage.
"""
_TO_FILL = ("local_effect", "end_effect")
# These say what a row was judged beside, and are compared later.
_REMEMBERED = ("auto_type", "auto_proposal")
_PLAIN = re.compile(r"(?!(?:null|true|false|yes|no|on|off|y|n)$)[A-Za-z][\w ,./+-]*(?<! )", re.IGNORECASE)
_GUIDE = re.compile(r"# [a-z_.\d]+, (\S+ FIT|no rate)")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufffe\uffff]")


def as_yaml(file: EffectsFile, refresh: Refresh, in_place: Path | None) -> bytes:
    added = [line for cells in refresh.added for line in _new_entry(cells)]
    if file.format == "yaml":
        if not added:
            return file.data
        with suppress(UnicodeDecodeError, yaml.YAMLError, InputError):
            longer = _inserted(file.data.decode("utf-8-sig"), added).encode()
            if _only_grew(parse_yaml(file.data, ""), parse_yaml(longer, ""), len(refresh.added)):
                return longer
        if in_place:
            raise cannot_keep(in_place, "it is not UTF-8 with a dash before each entry")
    titles = [f"# {clean(' '.join(filter(None, row)))}" for row in file.above]
    if file.format == "yaml":
        titles += [clean(comment) for _, comment in comments(file)]
    lines = [*titles, f"format: {FORMAT}", "end_effects:", "effects:"]
    lines += [f"  {line}" for line in (*_kept_entries(file, refresh), *added)]
    return (_HEADING + "\n".join(lines) + "\n").encode()


def _scalar(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    return _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))


def _entry(cells: Mapping[str, str]) -> list[str]:
    lines = [f"{_scalar(name)}: {_scalar(text) if text else ''}".rstrip() for name, text in cells.items()]
    return [f"- {lines[0]}", *(f"  {line}" for line in lines[1:])]


def _new_entry(cells: Mapping[str, str]) -> list[str]:
    """The rate is a comment, since it is not brought up to date."""
    stated = {role: text for role, text in cells.items() if text and (role not in AUTO_COLUMNS or role in _REMEMBERED)}
    rate = cells["auto_fit"] + (" FIT" if cells["auto_fit"][:1].isdigit() else "")
    first, *others = _entry(stated | dict.fromkeys(_TO_FILL, ""))
    hint = clean(cells["auto_status"].removeprefix("unjudged"))
    return [f"{first}  # {cells['auto_type']}, {rate}{hint}", *others]


def comments(file: EffectsFile) -> list[tuple[int, str]]:
    """The comments that people wrote in a YAML file, each with its line."""
    text = decode_yaml(file.data, file.label)
    found, position, line = [], 0, 0
    for token in yaml.scan(text, yaml.SafeLoader):
        # Whatever stands between two tokens is space or a comment.
        for number, gap in enumerate(text[position : token.start_mark.index].split("\n"), line + 1):
            comment = gap.strip()
            is_ours = comment in _HEADING.splitlines() or _GUIDE.fullmatch(comment)
            if comment.startswith("#") and comment.strip("# ") and not is_ours:
                found.append((number, "# " + comment[1:].lstrip()))
        if token.end_mark.index >= position:
            position, line = token.end_mark.index, token.end_mark.line
    return found


def _kept_entries(file: EffectsFile, refresh: Refresh) -> Iterator[str]:
    """The rows of a table as entries. A column without a name of its own is named by its letter."""
    names: list[str] = []
    for at, header in enumerate(file.headers):
        names.append(header if header and fold(header) not in map(fold, names) else f"column {column_letters(at)}")
    for number, row in file.rows.items():
        cells = {
            name: text.removeprefix("'")
            for name, text in zip(names, row, strict=True)
            if text and (column_role(name) not in AUTO_COLUMNS or column_role(name) in _REMEMBERED)
        }
        if row[0].startswith("# "):
            yield clean(" ".join(filter(None, row)))
        elif cells and number not in refresh.dropped:
            yield from _entry(cells)


def _inserted(text: str, added: list[str]) -> str:
    """The text with the lines at the end of its list of entries, indented as those are."""
    lines = text.splitlines(keepends=True)
    ending = "\r\n" if "\r\n" in text else "\n"
    if not text.endswith("\n"):
        lines[-1] += ending
    entries = top = yaml.compose(text, SafeLoader)
    if isinstance(top, yaml.MappingNode):
        entries = next((value for key, value in top.value if fold(str(key.value)) in YAML_LISTS), None)
    if entries is None:
        at, indent, head = len(lines), 2, [f"effects:{ending}"]
    elif isinstance(entries, yaml.SequenceNode):
        end = entries.end_mark
        at, indent, head = len(lines) if end.index >= len(text) else end.line, entries.start_mark.column, []
    else:
        at, indent, head = entries.start_mark.line + 1, 2, []
    return "".join([*lines[:at], *head, *(" " * indent + line + ending for line in added), *lines[at:]])


def _only_grew(old: object, new: object, count: int) -> bool:
    """Whether the new content is the old with `count` more entries."""
    if isinstance(old, dict) and isinstance(new, dict):
        name = next(key for key in new if fold(key) in YAML_LISTS)
        return {**old, name: None} == {**new, name: None} and _only_grew(old.get(name) or [], new[name], count)
    return isinstance(old, list) and isinstance(new, list) and new[:-count] == old and len(new) == len(old) + count
