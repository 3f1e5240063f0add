"""A user's tables may add or change a row without the rows that go with it. The part then gets a rate or a remedy."""

from dataclasses import replace

import pytest

from relpredict.core.inputs import Input, Origin
from relpredict.core.tables import Tables, shipped_table
from relpredict.prediction.settings import checked_settings
from relpredict.standards.rate import Unmodelled
from relpredict.standards.registry import make_rater
from tests.standards.mil217.rating import part


def rater_with(table_id, row, value, **options):
    table = shipped_table(table_id)
    tables = Tables({table_id: table._replace(data={**table.data, row: value})})
    return make_rater(replace(checked_settings(**options), tables=tables))


def first_row(table_id):
    return next(iter(shipped_table(table_id).data.values()))


@pytest.mark.parametrize(
    ("part_type", "table_id", "inputs", "wanted"),
    [
        ("ic", "fides2009/ic-packages.rates", {}, "theta_ja"),
        ("diode", "fides2009/semiconductors.packages", {}, "theta_ja"),
        ("diode", "fides2009/semiconductors.packages", {"case_temp": 90}, "theta_jc"),
    ],
)
def test_a_fides_package_without_a_thermal_resistance_asks_for_one(part_type, table_id, inputs, wanted):
    rater = rater_with(table_id, "own", {**first_row(table_id), "package": "own"}, std="fides", profile="office")
    subject = part(part_type, fides_package="own", dissipation=0.1, **inputs)
    with pytest.raises(Unmodelled, match=f"package own: give {wanted}"):
        rater.rate(subject)
    assert rater.rate(subject.with_inputs({wanted: Input(20, Origin.BOM)})).fit > 0


def test_a_ball_grid_array_of_an_added_material_is_refused():
    rater = rater_with("mil217f/boards.package_expansion", "glass", 9)
    with pytest.raises(Unmodelled, match="ball grid array of glass"):
        rater.rate(part("board.surface_mount", joint_package="glass", joint_lead="ball"))


def test_parts_count_takes_a_listed_part_without_quality_levels():
    table_id = "mil217f/other-parts.listed"
    row = {**shipped_table(table_id).data["LC filter"], "pi_Q": None}
    rater = rater_with(table_id, "LC filter", row, method="count")
    assert rater.rate(part("filter", style="LC filter")).factors["pi_Q"].value == 1
