"""Bytes to text, in whatever encoding they were saved."""

import codecs
import re
from contextlib import suppress
from typing import TYPE_CHECKING

from relpredict.core.errors import Fault, InputError, quote
from relpredict.formats.known_words import is_header_name, non_ascii_remarks

if TYPE_CHECKING:
    from relpredict.formats.alphabets import Spelling

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_EAST_ASIAN = ("gb18030", "cp932", "cp950", "cp949")
_WINDOWS_PAGES = ("cp1252", "cp1250", "cp1251", *_EAST_ASIAN)
_CODE_PAGES = (*_WINDOWS_PAGES, "cp850", "cp437", "cp866", "koi8-r")
_SIGNS = "µ±°®™²×–—“”’"
_SAMPLE = 30_000
_KNOWN_WORD = 20  # what a known header or remark adds to the sense of a text
_POOR_FIT, _GOOD_FIT, _SURE_FIT = 0.5, 0.65, 0.9
_EXPORT = "Export the table as CSV or XLSX from the program that made it."
_UNPACK = "Unpack it, and name the file inside."
_OTHER_KINDS = (
    ((b"%PDF",), "a PDF", _EXPORT),
    ((b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*", b"RIFF"), "an image", _EXPORT),
    ((b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a", b"BZh9", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd"), "an archive", _UNPACK),
    ((b"{\\rtf",), "a word processor's document", _EXPORT),
    ((b"(kicad_", b"EESchema", b"(export "), "a KiCad design file", "Export its bill of materials as CSV or XML."),
    ((b"version https://git-lfs",), "a Git LFS pointer", "Fetch the file itself with git lfs pull."),
)


def refuse_other_kinds(data: bytes, label: str) -> None:
    if data[:40].translate(None, b" \t\r\n").startswith((b'{"', b'[{"')):
        raise InputError(Fault("this is JSON, not a table", _EXPORT, label))
    for signatures, kind, remedy in _OTHER_KINDS:
        if data.startswith(signatures):
            raise InputError(Fault(f"this is {kind}, not a table", remedy, label))


def decode(data: bytes, label: str, declared: str | None = None) -> tuple[str, str]:
    """The text, and the name of its encoding. `declared` is the one that the file's wrapping names."""
    if wide := _wide_encoding(data):
        text, encoding = data.decode(wide, "replace"), wide
    else:
        data = data.removeprefix(codecs.BOM_UTF8).rstrip(b"\0\x1a")
        _refuse_binary(data[:_SAMPLE].decode("latin-1"), label)
        text, encoding = _decode_narrow(data, declared)
    _refuse_binary(text[:_SAMPLE], label)
    return text, encoding


def _refuse_binary(start: str, label: str) -> None:
    start_without_strays = start.replace("\ufffd", "", 500)
    unprintable = len(re.findall("[\0-\x08\x0e-\x19]", start)) + start_without_strays.count("\ufffd")
    if unprintable > 2 + len(start) // 100:
        raise InputError(Fault("this is neither text nor a workbook", _EXPORT, label))


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, known by a byte order mark or by every second byte being zero."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2], data[1:2000:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) <= len(low) / 20:
            return encoding
    return None


def guess_encoding(data: bytes) -> str:
    """The encoding of text that is in UTF-8 or a code page."""
    return _decode_narrow(data)[1].partition(" ")[0]


def _decode_narrow(data: bytes, declared: str | None = None) -> tuple[str, str]:
    """Decode UTF-8 or a code page."""
    with suppress(UnicodeDecodeError):
        return data.decode(), "utf-8"
    sample = _non_ascii_lines(data)
    if _mostly_utf8(sample):
        # Lines from two programs were joined, so each stray byte is read on its own.
        text = data.decode(errors="surrogateescape")
        strays = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
        return text.translate(strays), "utf-8 with cp1252"
    encoding = _usable(declared or _declared_in_markup(data[:2000]), data) or _code_page(sample)
    return data.decode(encoding, "replace"), encoding


def _non_ascii_lines(data: bytes) -> bytes:
    lines = re.findall(rb"(?m)^[^\n\x80-\xff]*+[\x80-\xff].*", data[: 100 * _SAMPLE])
    return b"\n".join(lines[:200])[:_SAMPLE]


def encoding_doubts(data: bytes, encoding: str) -> list[str]:
    """A warning where a code page was guessed, and neither known words nor a language's spelling bear it out."""
    if encoding.startswith("utf") or _declared_in_markup(data[:2000]):
        return []
    sample = _non_ascii_lines(data)
    text = sample.decode(encoding, "replace")
    words = re.findall(rf"[^\s,;\"]*?(?![{_SIGNS}])[^\0-\x7f][^\s,;\"]*", text[:3000])
    if not words or _known_words(text):
        return []
    spelt = _best_spelling(sample)
    if spelt.encoding == encoding and spelt.fit >= _SURE_FIT:
        return []
    return [f"The file's encoding is a guess, {encoding}. If {quote(words[0], 30)} is garbled, save the file as UTF-8."]


def _mostly_utf8(sample: bytes) -> bool:
    text = sample.decode(errors="replace")
    strays = text.count("\ufffd")
    usual_signs = len(re.findall("[\xa0-\xffμ\u03a9\u2126–—]", text))
    non_ascii = len(re.findall("[^\0-\x7f\ufffd]", text))
    return (usual_signs > 0 and 3 * usual_signs >= strays) or non_ascii > 5 * strays


def _declared_in_markup(start: bytes) -> str:
    declared = re.search(rb"""(?:encoding|charset)=["']?([\w-]{3,20})""", start)
    return declared[1].decode() if declared and start.lstrip().startswith(b"<") else ""


def _usable(declared: str, data: bytes) -> str:
    """Python's name for a declared code page. It is empty for UTF-8, which the text has proved not to be."""
    with suppress(LookupError, ValueError):
        name = codecs.lookup(declared).name
        if not name.startswith(("utf", "ascii", "unicode", "raw", "puny")):
            data.decode(name, "replace")
            return "cp1252" if name == "iso8859-1" else name  # as browsers read it
    return ""


def _code_page(sample: bytes) -> str:
    """The code page in which headers, remarks and unit signs make sense; failing that, the one a detector finds."""
    # Western text has its accented letters and signs one at a time.
    runs = re.findall(rb"[\x80-\xff]+", sample)
    western = sum(len(run) == 1 for run in runs) >= 0.8 * len(runs)
    only_signs = set(b"".join(runs)) <= set(_SIGNS.encode("cp1252"))
    if western and only_signs and not re.search(rb"[a-z]{2}[\xb1\xb5]|\xae[a-z]", sample):  # as ą, ľ and Ž are
        return "cp1252"
    sense = {encoding: _sense(sample.decode(encoding, "replace")) for encoding in _CODE_PAGES}
    best = max(sense, key=lambda encoding: sense[encoding])
    if best in _EAST_ASIAN and sense[best] >= _KNOWN_WORD / 2:
        return best
    spelt = _best_spelling(sample)
    if best in _EAST_ASIAN and sense[best] > 0 and spelt.fit < _SURE_FIT:
        return best
    # A few words of Korean or Chinese can pass for poorly spelt Cyrillic.
    in_pairs = all(len(run) % 2 == 0 for run in runs) and max(map(len, runs), default=0) >= 4
    if in_pairs and spelt.fit < _SURE_FIT and sense[best] <= 0 and (detected := _detected(sample)) in _EAST_ASIAN:
        return detected
    if spelt.fit >= _GOOD_FIT:
        # KOI8-R has the letters of Windows-1251 in the other case, which only whole words show.
        return best if {best, spelt.encoding} == {"koi8-r", "cp1251"} and sense[best] > 0 else spelt.encoding
    if sense[best] >= _KNOWN_WORD / 2 and best != "koi8-r":
        return best
    if western:
        return spelt.encoding if spelt.fit > _POOR_FIT else "cp1252"
    return _detected(sample)


def _detected(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    found = from_bytes(sample, cp_isolation=list(_WINDOWS_PAGES)).best()
    return found.encoding if found else "cp1252"


def _best_spelling(sample: bytes) -> "Spelling":
    """Of the code pages that give the most known words, the one that best fits a language."""
    from relpredict.formats.alphabets import spellings

    found = spellings(sample)
    known = {page: _known_words(sample.decode(page, "replace")) for page in {spelt.encoding for spelt in found}}
    return max(found, key=lambda spelt: spelt.fit + min(known[spelt.encoding], 3) / 2)


def _known_words(text: str) -> int:
    """How many usual headers and remarks beyond ASCII the text has."""
    cells = {cell.strip(' "\r') for cell in re.split("[,;\t|\n]", text[:3000]) if not cell.isascii()}
    names = sum(is_header_name(cell) and cell.replace(" ", "").replace("-", "").strip(".").isalpha() for cell in cells)
    lowered = text.lower()
    return names + sum(remark in lowered for remark in non_ascii_remarks())


def _sense(text: str) -> int:
    """A score for how much the text looks rightly decoded."""
    signs = len(re.findall(r"\d ?[kKmM]?[\u03a9\u2126]|\d ?[µμ℃]|± ?\d|\d ?°", text))
    # Misread bytes seldom give whole words with a capital only at the start.
    cyrillic = len(re.findall(r"(?<![^\0-@])[А-Яа-я][а-я]{3,}(?![^\0-@])", text))
    return _KNOWN_WORD * _known_words(text) + signs + cyrillic - 5 * text.count("\ufffd")
