"""Tables in markup: KiCad's XML export, other lists of records in XML, SpreadsheetML, HTML and MHTML."""

from collections import Counter
from itertools import count
from xml.etree.ElementTree import Element

from relpredict.core.errors import Fault, InputError
from relpredict.formats.encodings import decode
from relpredict.formats.html_tables import archived_pages, no_table, read_html, struck_classes
from relpredict.formats.known_words import is_header_name
from relpredict.formats.limits import check_long_texts, check_markup, check_size
from relpredict.formats.spreadsheet_ml import WORKBOOK_TAG, read_spreadsheet_ml
from relpredict.formats.table import CellTable, make_sheet, visible
from relpredict.formats.xmlfile import EXPORT_AGAIN, parse_xml

_KICAD_FLAGS = {"dnp": "DNP", "exclude_from_bom": "Exclude from BOM"}


def read_markup(text: str, label: str) -> dict[str, CellTable]:
    """The sheets by name. Only SpreadsheetML has more than one."""
    check_markup(len(text), label, EXPORT_AGAIN)
    check_long_texts(text.encode(errors="replace"), label)
    start = text[:3000].lower()
    if "<workbook" not in start and any(tag in start for tag in ("<html", "<!doctype html", "<table", "<body")):
        table = read_html(text, label, struck_classes(text))
        if not table.rows:
            raise no_table(label)
        return {"": table}
    _check_tags(text, label)
    root = parse_xml(text.lstrip(), label)
    if root.tag == WORKBOOK_TAG:
        return read_spreadsheet_ml(root, label)
    if root.tag == "export":
        return {"": record_table([kicad_record(part) for part in root.iterfind("components/comp")], "KiCad XML", label)}
    if "opendocument" in root.tag:
        raise InputError(Fault("flat OpenDocument files are not read", "Save the table as ODS, XLSX or CSV.", label))
    if root.tag == "eagle":
        raise InputError(Fault("this is an Eagle design file, not a table", "Export its part list or BOM.", label))
    return {"": record_table(_records(root, label), "XML", label)}


def read_web_archive(data: bytes, label: str) -> dict[str, CellTable]:
    """Each page that holds a table is a sheet. Several are named by their numbers."""
    check_markup(len(data), label, EXPORT_AGAIN)
    pages = [decode(page, label, declared) for page, declared in archived_pages(data, label)]
    struck = {name for text, _ in pages for name in struck_classes(text)}
    tables = []
    for text, encoding in pages:
        table = read_html(text, label, struck)
        table.layout |= {"format": "MHTML", "encoding": encoding}
        tables += [table] if table.rows else []
    if not tables:
        raise no_table(label)
    return {"": tables[0]} if len(tables) == 1 else {str(number): table for number, table in enumerate(tables, 1)}


def _check_tags(text: str, label: str) -> None:
    """Refuse a long list of KiCad's parts, or a long worksheet, before it is parsed."""
    check_size(text.count("<comp ref="), 1, label)
    for sheet in text.split("Worksheet>"):
        filled = sheet[: max(sheet.rfind("Data>"), 0)]
        check_size(filled.count("</Row>") + filled.count("</ss:Row>") + 1, 1, label)


def _text(element: Element | None) -> str:
    return "" if element is None else visible("".join(element.itertext())).strip()


def record_table(records: list[dict[str, str]], kind: str, label: str) -> CellTable:
    """Records under a header of their names. The first record is row 1."""
    names = list(dict.fromkeys(name for record in records for name in record))
    check_size(len(records), len(names), label)
    rows = [[record.get(name, "").strip() for name in names] for record in records]
    return make_sheet([names, *rows], count(0), label, format=kind)


def kicad_record(part: Element) -> dict[str, str]:
    symbol = next((source.attrib for source in part.iterfind("libsource")), {})
    record = {"Reference": part.get("ref", ""), "Value": _text(part.find("value"))}
    record["Footprint"] = _text(part.find("footprint"))
    record["Description"] = _text(part.find("description")) or symbol.get("description", "")
    record["LibPart"] = symbol.get("part", "")
    for field in part.iterfind("fields/field"):
        name = field.get("name", "")
        record[name] = record.get(name) or _text(field)
    record |= dict.fromkeys(_flags(part), "yes")
    for variant in part.iterfind("variants/variant"):
        record[f"Variant {variant.get('name', '')}"] = _variant_cell(variant)
    return record


def _variant_cell(variant: Element) -> str:
    if _flags(variant):
        return "DNP"
    is_stated = any(flag.get("name") in _KICAD_FLAGS for flag in variant.iterfind("property"))
    return "fitted" if is_stated else ""


def _flags(element: Element) -> list[str]:
    """The headers of the KiCad flags that are set."""
    raised = (flag.get("name", "") for flag in element.iterfind("property") if flag.get("value") != "0")
    return [_KICAD_FLAGS[name] for name in raised if name in _KICAD_FLAGS]


def _record(element: Element) -> dict[str, str]:
    return element.attrib | {child.tag.rpartition("}")[2]: _text(child) for child in element if len(child) == 0}


def _records(root: Element, label: str) -> list[dict[str, str]]:
    """The elements of one tag whose attributes and children have the most header names."""
    parents = [element for element in root.iter() if len(element) or element.keys()]
    counts = Counter(element.tag for element in parents)
    names: dict[str, int] = {}
    for element in parents:
        if element.tag not in names and (record := _record(element)):
            names[element.tag] = sum(map(is_header_name, record))
    tag = max(names, key=lambda tag: (names[tag], counts[tag]), default="")
    check_size(counts[tag], 1, label)
    return [record for element in parents if element.tag == tag and (record := _record(element))]
