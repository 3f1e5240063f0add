from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from relpredict import InputError, predict
from relpredict.bom.read import read_bom
from relpredict.core.errors import Faults
from relpredict.core.inputs import Origin
from relpredict.core.tables import Tables
from relpredict.parts.items import make_items
from relpredict.parts.libraries.library import Library
from relpredict.parts.model import Confidence, Part


def test_a_cell_beats_the_library_which_beats_recognition(load):
    bom = "ref,value,rated_voltage\nC1,1uF 16V,50\nC2,1uF 16V,\nC3,2uF 16V,\n"
    items, _ = load(bom, parts_csv="value,rated_voltage\n1uF 16V,25\n")
    found = [item.part.inputs["rated_voltage"][:2] for item in items]
    assert found == [(50, Origin.BOM), (25, Origin.LIBRARY), (16, Origin.RECOGNISED)]
    assert "in place of the library's 25" in items[0].part.notes[0].text


def test_a_type_cell_is_given_or_else_a_hint(load):
    bom = "ref,type,package\nU1,capacitor.film,\nC2,Capacitor,0603\nX1,Tantalum cap,\n"
    bom += "C4,capacitor.tantalun,\nQ5,transistor,\n"
    parts = [item.part for item in load(bom)[0]]
    assert [part.type for part in parts] == [
        "capacitor.film",
        "capacitor.ceramic",
        "capacitor.tantalum",
        "capacitor",
        "transistor",
    ]
    assert [part.confidence is Confidence.GIVEN for part in parts] == [True, False, False, False, True]
    assert "did you mean capacitor.tantalum?" in parts[3].notes[0].text


def test_a_factor_column_pins_the_factor(load):
    (item,), _ = load("ref,value,pi_Q\nR1,1k,3\n")
    assert item.part.pinned["piq"][:3] == (3, Origin.BOM, "pi_Q")


def test_every_bad_cell_on_a_fitted_row_is_a_fault_with_its_place(load):
    bom = "ref,value,Voltage,dissipation,pi_Q,dnp\nC1,1u,five,,,\nC2,1u,five,,,\nR1,1k,,-1,nan,\nC3,1u,six,,,DNP\n"
    with pytest.raises(InputError) as caught:
        load(bom)
    places = {(fault.row, fault.column.removeprefix("column ")) for fault in caught.value.faults}
    assert places == {(2, "Voltage"), (3, "Voltage"), (4, "dissipation"), (4, "pi_Q")}


def test_an_unclear_rating_is_a_warning(load):
    items, _ = load("ref,value,Voltage\nC1,1u,X7R\nC2,1u,>= 16V\nC3,1u,25V\n")
    assert ("rated_voltage" in items[0].part.inputs, items[1].part.inputs["rated_voltage"].value) == (False, 16)
    assert "column Voltage is not used" in items[0].part.notes[0].text


def test_a_users_die_size_displaces_the_estimate(load):
    (item,), _ = load("ref,value,transistors\nU1,74HC595,400\n")
    assert ("gates" in item.part.inputs, item.part.notes) == (False, ())


def test_a_row_of_two_kinds_is_split(load):
    bom = 'ref,value,mpn\n"R3,RT1,R4",10k,"NCP18XH103F03RB,RC0603FR-0710KL"\n"LEFT,RIGHT",Header 2,\n'
    found = [(item.row, item.refs, item.qty, item.part.type) for item in load(bom)[0]]
    assert found == [
        (2, ("R3", "R4"), 2, "resistor.chip"),
        (2, ("RT1",), 1, "resistor.thermistor"),
        (3, ("LEFT", "RIGHT"), 2, "connector.header"),
    ]


def test_equal_rows_share_one_part(load):
    items, _ = load("ref,value,stress\nR1,1k,0.5\nR2,1k,0.5\nR3_A,1k,0.5\nR4,1k,0.6\n")
    assert items[0].part is items[1].part is items[2].part is not items[3].part


def test_the_tables_used_do_not_depend_on_what_was_read_before(write):
    first, other = write("a.csv", "ref,value\nR1,1k\n"), write("b.csv", "ref,value\nU1,JANTX2N2222A\n")
    before = predict(first).tables
    predict(other)
    assert predict(first).tables == before


def test_a_users_tables_overrule_the_rules_for_that_run_only(write):
    bom = write("bom.csv", "ref,value\nU1,QZX9981\n")
    text = "version: 1\ntables:\n  families:\n    source: our stores\n    evidence: assumed\n"
    text += "    values:\n      %s: QZX####\n"
    folder = write("mine/parts/part-numbers.yaml", text % "diode.zener").parent.parent
    assert [predict(bom, tables=tables).lines[0].type for tables in (None, folder, None)] == ["ic", "diode.zener", "ic"]
    write("mine/parts/part-numbers.yaml", text % "diode.zenner")
    with pytest.raises(InputError, match=r"diode\.zenner"):
        predict(bom, tables=folder)


HEADER = ["ref", "value", "package", "description", "mpn", "Voltage", "stress"]
ROWS = [
    ["R1 RT1 R2", "10k", "0603", "", "", "", "0.3"],
    ["C1 C2 C3", "10u 10V", "0805", "CAP CER 10UF 16V", "", "", ""],
    ["C4 EC5", "100u", "", "", "", "25V", ""],
    ["U1 U2", "LM358", "SOIC-8", "", "", "", ""],
    ["X1 Y1", "", "", "8MHz", "ABM3-8.000MHZ", "", ""],
    ["J1 POWER", "Header 4", "", "", "", "", ""],
]


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.permutations(ROWS), st.permutations(range(len(HEADER))), st.sets(st.integers(0, len(ROWS) - 1)))
def test_row_order_column_order_and_splitting_leave_the_total_unchanged(write, as_csv, rows, order, split):
    expected = predict(write("plain.csv", as_csv([HEADER, *ROWS]))).total
    parted = [
        [refs, *row[1:]] for at, row in enumerate(rows) for refs in (row[0].split(" ", 1) if at in split else row[:1])
    ]
    total = predict(write("mixed.csv", as_csv([[row[at] for at in order] for row in [HEADER, *parted]]))).total
    assert (total.fit, total.parts) == (pytest.approx(expected.fit, rel=1e-12), expected.parts)


def test_a_split_row_keeps_its_whole_quantity(write):
    faults = Faults()
    bom = read_bom(write("bom.csv", 'ref,value\n"R1,R2,C1",0603\n'), faults)
    bom = bom._replace(rows=[replace(bom.rows[0], qty=7)])
    items, _ = make_items(bom, Library(), Tables(), faults)
    assert [(item.refs, item.qty) for item in items] == [(("R1", "R2"), 5), (("C1",), 2)]


def test_plain_digits_above_the_inputs_limit_are_a_fault(load):
    with pytest.raises(InputError, match="above the limit"):
        load("ref,value,stress\nR1,10k,50\n")


def test_a_tables_entry_for_the_type_beats_that_for_the_family():
    table = {"diode": 1, "diode.zener": 0}
    assert [Part(name).entry_in(table) for name in ("diode.zener", "diode.led", "relay")] == [0, 1, None]
