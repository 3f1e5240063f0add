"""What a customer reads on a study's page. The expected words are the standard's name and the BOM's own text."""

import pytest

NUMBER = "NTMFS5C628NLT1G"


@pytest.fixture
def page(cli, write, tmp_path):
    bom, profile = write("b.csv", f"ref,type,mpn\nQ1,transistor.mosfet,{NUMBER}\n"), write("cabinet.yaml", "env: GF\n")

    def page_of(command, boms=1):
        assert cli(command, *[bom] * boms, "--profile", profile, "-o", tmp_path / "r.html").code == 0
        return (tmp_path / "r.html").read_text(encoding="utf-8")

    return page_of


def test_a_diff_names_the_standard_in_full_and_a_shared_file_once(page):
    text = page("diff", boms=2)
    assert "MIL-HDBK-217F Notice 2, profile cabinet, GF" in text
    assert text.count("cabinet.yaml, SHA-256") == 1


def test_a_sensitivity_has_whole_part_numbers_and_no_column_names(page):
    text = page("sensitivity")
    assert NUMBER in text
    assert "temperature rise, Q1" in text and "temp_rise" not in text
