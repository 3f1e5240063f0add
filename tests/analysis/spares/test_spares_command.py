"""The items that `spares` finds, and their stock. Expected demands are N × λ × t, worked out independently."""

import io
import random

import pytest

import relpredict

FLEET = ["--units", "100", "--hours", "10000", "--confidence", "95%"]
BOM = """ref,type,value,package,mpn,vendor_fit,dnp
C1-C2,capacitor.ceramic,100nF 16V,0402,,500,
C3,capacitor.ceramic,100nF 16V,0402,,2000,
C4,capacitor.ceramic,100nF 16V,0805,,100,
C5,capacitor.ceramic,100nF 50V,0402,,100,
C6,capacitor.ceramic,1uF 16V,0402,,100,DNP
U1,ic.linear,amplifier,SOIC-8,LM358DR,200,
U2,ic.linear,comparator,SOIC-8,lm358dr,200,
"""


def items_of(system, **options):
    given = {"units": 100, "hours": 10000, "confidence": 0.95, **options}
    result = relpredict.spares(system if "system" in system else {"system": system}, **given)
    return {item["name"]: item for item in result.to_dict()["items"]}


def demands(items):
    return {name: (item["fitted"], pytest.approx(item["expected_demands"])) for name, item in items.items()}


def test_the_lamps_of_a_panel():
    """Printed: two spares are enough with a probability of 0.986."""
    lamps = items_of([{"name": "lamp", "fpmh": 100, "count": 10}], units=1, hours=500)["lamp"]
    assert (lamps["stock"], round(lamps["confidence"], 3)) == (2, 0.986)


def test_the_kit_is_the_product_of_its_items():
    system = {"system": [{"name": "a", "fit": 3000}, {"name": "b", "fit": 500}]}
    result = relpredict.spares(system, units=100, hours=10000, confidence=0.9).to_dict()
    assert [item["stock"] for item in result["items"]] == [5, 1]
    assert result["kit"] == {"stock": 6, "confidence": pytest.approx(0.916082 * 0.909796, abs=1e-6)}
    assert result["full_kit"] == {"stock": 7, "confidence": pytest.approx(0.916082 * 0.985612, abs=1e-6)}


def test_redundant_and_cold_units_take_spares_too():
    system = [
        {"name": "a", "fit": 1000, "count": 3, "need": 2},
        {"name": "b", "fit": 500, "count": 2, "standby": "yes"},
    ]
    assert demands(items_of(system)) == {"a": (3, 3), "b": (2, 1)}


def test_like_items_pool_their_stock():
    system = [
        {"name": "left", "fit": 1000, "part_number": "FAN-80"},
        {"name": "right", "fit": 2000, "part_number": "fan-80"},
        {"count": 2, "series": [{"name": "relay", "fit": 100}]},
        {"name": "relay", "fit": 100},
        {"name": "other relay", "fit": 100},
    ]
    assert demands(items_of(system)) == {"FAN-80": (2, 3), "relay": (3, 0.3), "other relay": (1, 0.1)}


def test_a_replaceable_group_is_stocked_in_place_of_its_members():
    inner = {"name": "inner", "replaceable": "yes", "series": [{"fit": 250}]}
    unit = {"name": "unit", "replaceable": "yes", "count": 2, "parallel": [{"fit": 500, "count": 2}, inner]}
    assert demands(items_of([unit])) == {"unit": (2, 2.5)}


def test_a_shared_item_is_stocked_once_and_apart_from_the_groups_that_use_it():
    lanes = [{"name": name, "replaceable": "yes", "series": [{"use": "supply"}, {"fit": 500}]} for name in "ab"]
    system = {"items": {"supply": {"fit": 2000}}, "system": {"parallel": lanes}}
    assert demands(items_of(system)) == {"supply": (1, 2), "a": (1, 0.5), "b": (1, 0.5)}


def test_a_repaired_item_is_stocked_for_its_turn_round():
    system = [{"name": "a", "fit": 3000}, {"turnaround": 100, "series": [{"name": "b", "fit": 3000}]}]
    assert demands(items_of(system)) == {"a": (1, 3), "b": (1, 0.03)}
    assert demands(items_of(system, turnaround=1000)) == {"a": (1, 0.3), "b": (1, 0.03)}
    assert demands(items_of(system, turnaround=1e6))["a"] == (1, 3)


def test_a_one_shot_item_has_no_stock_and_says_so():
    igniter = items_of([{"name": "igniter", "probability": 0.99}, {"fit": 5}])["igniter"]
    assert igniter["stock"] is None and "one-shot" in igniter["remark"]


@pytest.mark.parametrize("hours", [1000, 10000, 50000])
@pytest.mark.parametrize(
    ("life", "draw"),
    [
        ({"weibull": {"beta": 0.5, "eta": 10000}}, lambda generator: generator.weibullvariate(10000, 0.5)),
        ({"lognormal": {"mu": 10, "sigma": 2}}, lambda generator: generator.lognormvariate(10, 2)),
    ],
)
def test_early_failures_are_not_understocked(life, draw, hours):
    """Against a seeded simulation of renewals."""
    generator, failures = random.Random(1), 0
    for _ in range(20000):
        age = draw(generator)
        while age < hours:
            failures, age = failures + 1, age + draw(generator)
    item = items_of([{"name": "a", **life}], units=20000, hours=hours)["a"]
    assert 0.95 * failures < item["expected_demands"] < 2 * failures


def test_the_items_of_a_bom_are_its_distinct_parts(cli, write):
    result = cli("spares", write("bom.csv", BOM), *FLEET, "--temp", "55", "--format", "json").json
    found = {" ".join(item["places"]): item for item in result["items"]}
    assert {places: item["fitted"] for places, item in found.items()} == {"C1 C2 C3": 3, "U1 U2": 2, "C4": 1, "C5": 1}
    assert (found["C1 C2 C3"]["expected_demands"], found["C1 C2 C3"]["stock"]) == (pytest.approx(3), 6)
    assert result["board"]["expected_demands"] == pytest.approx(3.6)


def test_one_bom_is_one_item_under_any_conditions(cli, write, samples):
    bom = samples / "pump-drive.csv"
    system = write("s.yaml", f"system: [{{name: a, bom: '{bom}', env: GB}}, {{name: b, bom: '{bom}', env: GM}}]")
    (item,) = cli("spares", system, *FLEET, "--format", "json").json["items"]
    both = sum(relpredict.predict(bom, env=env).total.fit for env in ("GB", "GM"))
    assert (item["name"], item["places"], item["fit"]) == ("pump-drive.csv", ["a", "b"], pytest.approx(both))


def test_an_unmodelled_line_never_passes_as_needing_no_spares(cli, write):
    bom = write("bom.csv", BOM + "ZZ1,,mystery,,,,\n")
    outcome = cli("spares", bom, *FLEET, "--format", "json")
    first = outcome.json["items"][0]
    assert (outcome.code, outcome.json["complete"], outcome.json["board"]["complete"]) == (3, False, False)
    assert (first["places"], first["stock"], first["confidence"]) == (["ZZ1"], None, None)
    allowed = cli("spares", bom, *FLEET, "--allow-incomplete")
    assert allowed.code == 0 and "Stock, at least" in allowed.out and "probability at most" in allowed.out
    in_system = cli("spares", write("s.yaml", "system: {bom: bom.csv}"), *FLEET, "--format", "json")
    assert (in_system.code, in_system.json["items"][0]["complete"]) == (3, False)


@pytest.mark.parametrize(("text", "is_bom"), [("system:\n  - {fit: 5}\n", False), (BOM, True)])
def test_standard_input_is_told_by_its_text(cli, monkeypatch, text, is_bom):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    assert bool(cli("spares", "-", *FLEET, "--format", "json").json["board"]) == is_bom


def test_all_faults_come_at_once(cli, write):
    outcome = cli(
        "spares", write("s.yaml", "system: [{fit: 5, replaceable: no}]"), "--units", "0", "--confidence", "95"
    )
    assert outcome.code == 2
    for place in ("--units: ", "--hours: ", "--confidence: ", "system[1].replaceable: "):
        assert place in outcome.err


def test_a_fleet_past_the_limit_is_refused(cli, write):
    outcome = cli("spares", write("s.yaml", "system: {mtbf: 0.001}"), *FLEET)
    assert outcome.code == 2 and "the limit is 100,000,000" in outcome.err


@pytest.mark.parametrize("file", ["pump-station.yaml", "controller.csv"])
def test_every_format(cli, samples, tmp_path, file):
    reports = [tmp_path / f"spares.{ending}" for ending in ("txt", "json", "csv", "md", "html", "xlsx", "xml")]
    assert cli("spares", samples / file, *FLEET, *(word for path in reports for word in ("-o", path))).code == 0
    assert all(b"controller" in path.read_bytes() for path in reports if path.suffix != ".xlsx")
    relpredict.save(relpredict.spares(samples / file, units=100, hours=10000, confidence=0.95), tmp_path / "api.json")
    assert (tmp_path / "api.json").read_bytes() == reports[1].read_bytes()
