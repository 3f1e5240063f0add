"""A long sheet goes through a temporary file, and must come out as a short one does."""

import io
import tempfile

import openpyxl
import pytest

from relpredict.core.errors import InputError
from relpredict.report.workbook import listing
from relpredict.report.workbook.prediction import render


@pytest.fixture
def every_sheet_is_long(monkeypatch, tmp_path):
    def from_now_on():
        monkeypatch.setattr(listing, "MOST_ROWS_IN_MEMORY", -1)
        monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))

    return from_now_on


def contents(data):
    """Each sheet's formulas, stored values, looks and layout."""
    found = {}
    for values in (False, True):
        for sheet in openpyxl.load_workbook(io.BytesIO(data), data_only=values):
            cells = {
                cell.coordinate: (cell.value, cell.number_format, cell.font.b, cell.fill.fgColor.rgb)
                for row in sheet.iter_rows()
                for cell in row
            }
            heights = {number: row.height for number, row in sheet.row_dimensions.items() if row.height}
            widths = {letter: column.width for letter, column in sheet.column_dimensions.items()}
            merged = set(map(str, sheet.merged_cells.ranges))
            found[sheet.title, values] = cells, heights, widths, merged, sheet.auto_filter.ref, sheet.freeze_panes
    return found


@pytest.mark.parametrize("kind", ["mil217", "fides"])
def test_streamed_sheets_equal_those_held_in_memory(predictions, kind, every_sheet_is_long, tmp_path):
    in_memory = render(predictions[kind])
    every_sheet_is_long()
    streamed = render(predictions[kind])
    assert streamed != in_memory
    assert contents(streamed) == contents(in_memory)
    assert render(predictions[kind]) == streamed
    assert list(tmp_path.iterdir()) == []


def test_a_missing_folder_for_temporary_files_is_reported(predictions, every_sheet_is_long, tmp_path):
    every_sheet_is_long()
    tmp_path.rmdir()
    with pytest.raises(InputError, match="TMPDIR"):
        render(predictions["mil217"])
