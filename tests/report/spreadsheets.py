"""Reading, editing and recalculating workbooks."""

import io
import re
import subprocess
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from openpyxl.formula.translate import Translator


def load(data, data_only=True):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=data_only)


def records(sheet):
    head, *rows = sheet[sheet.auto_filter.ref]
    return [{label.value: cell for label, cell in zip(head, row, strict=True)} for row in rows]


def text_of(sheet):
    return "\n".join(str(value) for row in sheet.values for value in row if value is not None)


def xml_parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def assert_inert(data):
    """Well formed, without outside links, and with none of the hostile text in a formula."""
    for name, xml in xml_parts(data).items():
        ElementTree.fromstring(xml)
        assert 'TargetMode="External"' not in xml
        assert "<r><t>rich" not in xml
        for formula in re.findall(r"<(?:c:)?f\b[^>]*>([^<]*)", xml):
            assert not re.search(r"1\+1|HYPERLINK|SUM\(A1\)|Parts!A1", formula), name


def named(book, name):
    ((sheet, cell),) = book.defined_names[name].destinations
    return book[sheet][cell.replace("$", "")]


def reverse_rows(book):
    """As sorting does: a formula moves with its row, and its relative references with it."""
    for sheet in book:
        rows = sheet[sheet.auto_filter.ref][1:] if sheet.auto_filter.ref else ()
        contents = [[(cell.value, cell.data_type, cell.coordinate) for cell in row] for row in rows]
        for row, content in zip(rows, reversed(contents), strict=True):
            for cell, (value, kind, origin) in zip(row, content, strict=True):
                cell.value = Translator(value, origin).translate_formula(cell.coordinate) if kind == "f" else value


def values(sheet):
    return {cell.coordinate: cell.value for row in sheet.iter_rows() for cell in row if cell.value not in (None, " ")}


def near(expected):
    return {key: value if isinstance(value, str) else pytest.approx(value, rel=1e-9) for key, value in expected.items()}


def recalculate(books, office, folder):
    """openpyxl saves formulas without their values, so LibreOffice has no stored value to fall back on."""
    paths = {key: folder / f"{index}.xlsx" for index, key in enumerate(books)}
    for key, path in paths.items():
        books[key].save(path)
    assert named(openpyxl.load_workbook(folder / "0.xlsx", data_only=True), "Total_FIT").value is None
    command = [office, f"-env:UserInstallation={(folder / 'user').as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run(
        [*command, "--outdir", folder / "out", *paths.values()], check=True, capture_output=True, timeout=600
    )
    return {key: openpyxl.load_workbook(folder / "out" / path.name, data_only=True) for key, path in paths.items()}
