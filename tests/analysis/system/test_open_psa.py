"""Open-PSA files. Expected values are worked out from the format's own definitions, unless a test says otherwise."""

import math

import pytest

import relpredict

A, B, C = (f'<event name="{name}"/>' for name in "abc")
TIME = "<system-mission-time/>"


def number(value):
    return f'<float value="{value}"/>'


def event(name, law):
    return f'<define-basic-event name="{name}">{law}</define-basic-event>\n'


def gate(name, formula):
    return f'<define-gate name="{name}">{formula}</define-gate>\n'


EVENTS = event("a", number(0.1)) + event("b", number(0.2)) + event("c", number(0.3))


@pytest.fixture
def tree(write):
    def write_tree(*definitions, outside=""):
        inside = "".join(definitions)
        return write(
            "tree.xml", f'<opsa-mef><define-fault-tree name="t">\n{inside}</define-fault-tree>{outside}</opsa-mef>'
        )

    return write_tree


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (A, 0.1),
        (f"<or>{A}{B}{A}</or>", 0.28),
        (f'<atleast min="2">{A}{B}{C}</atleast>', 0.098),
        (f"<not>{A}</not>", 0.9),
        (f"<nand>{A}{B}</nand>", 0.98),
        (f"<nor>{A}{B}</nor>", 0.72),
        (f"<xor>{A}{B}{C}</xor>", 0.404),
        (f"<iff>{A}{B}</iff>", 0.74),
        (f"<imply>{A}{B}</imply>", 0.92),
        (f'<cardinality min="1" max="2">{A}{B}<or>{C}</or></cardinality>', 0.49),
        (f'<and>{A}<constant value="true"/></and>', 0.1),
        (f'<or>{A}<and>{B}<house-event name="off"/></and><and>{C}<house-event name="on"/></and></or>', 0.37),
        (f"<and>{A}<not>{A}</not></and>", 0),
    ],
)
def test_every_connective(tree, formula, expected):
    houses = (
        '<define-house-event name="off"/><define-house-event name="on"><constant value="true"/></define-house-event>'
    )
    assert relpredict.system(tree(gate("top", formula), EVENTS, houses)).unreliability == pytest.approx(expected)


def test_with_not_a_cut_set_lists_only_what_has_failed(tree):
    formula = f"<or><and>{A}<not>{B}</not></and><and>{A}{C}</and><and>{B}{C}</and></or>"
    data = relpredict.system(tree(gate("top", formula), EVENTS)).to_dict()
    assert [one["items"] for one in data["cut_sets"]["likeliest"]] == [["a"], ["b", "c"]]
    assert (data["coherent"], data["mttf_hours"]) == (False, None)


@pytest.mark.parametrize(
    ("law", "expected", "mttf"),
    [
        (f'<exponential><parameter name="rate"/>{TIME}</exponential>', -math.expm1(-0.1), 1e4),
        (f"<exponential>{number(1e-4)}{number(10)}</exponential>", -math.expm1(-1e-3), None),
        (f"<Weibull>{number(2000)}{number(2)}{number(0)}{TIME}</Weibull>", -math.expm1(-0.25), 1000 * math.pi**0.5),
        (f"<Weibull>{number(2000)}{number(2)}{number(500)}{TIME}</Weibull>", -math.expm1(-1 / 16), None),
        (f"<GLM>{number(0.5)}{number(1e-3)}{number(3e-3)}{TIME}</GLM>", 0.25 + 0.25 * math.exp(-4), None),
        (f"<periodic-test>{number(1e-4)}{number(300)}{number(50)}{TIME}</periodic-test>", -math.expm1(-5e-3), None),
    ],
)
def test_every_law(tree, law, expected, mttf):
    rate = f'<define-parameter name="rate" unit="hours-1">{number(1e-4)}</define-parameter>'
    data = relpredict.system(tree(gate("top", A), event("a", law), rate), hours=1000).to_dict()
    assert (data["unreliability"], data["mttf_hours"]) == pytest.approx((expected, mttf))


def cause_group(model="beta-factor"):
    members = "".join(f'<basic-event name="{name}"/>' for name in "abc")
    law = f"<distribution><exponential>{number(1e-5)}{TIME}</exponential></distribution>"
    parts = f"<members>{members}</members>{law}<factor>{number(0.1)}</factor>"
    return f'<define-CCF-group name="make" model="{model}">{parts}</define-CCF-group>'


def test_a_common_cause_group(tree):
    """SCRAM gives 0.03006820 for 10,000 h."""
    path = tree(gate("top", f'<atleast min="2">{A}{B}{C}</atleast>'), outside=cause_group())
    data = relpredict.system(path, hours=10_000).to_dict()
    assert (data["unreliability"], data["cut_sets"]["count"]) == (pytest.approx(0.03006820, rel=1e-6), 4)
    assert data["single_points_of_failure"] == ["common cause make"]
    assert "8,760 h is taken" in relpredict.system(path).warnings[0]


def test_one_of_several_top_events_is_chosen(cli, tree):
    path = tree(gate("first", A), gate("second", f"<and>{B}{C}</and>"), EVENTS)
    assert "2 top events: first, second. Choose one with --top" in cli("system", path).err
    assert cli("system", path, "--top", "second", "--format", "json").json["unreliability"] == pytest.approx(0.06)
    assert "Did you mean second?" in cli("system", path, "--top", "secnd").err


def test_the_last_definition_counts_with_a_warning(tree):
    result = relpredict.system(tree(gate("top", A), event("a", number(0.5)), event("a", number(0.25))))
    assert result.unreliability == 0.25
    assert "defines twice" in result.warnings[0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_doctype_and_a_byte_order_mark_are_allowed(tree, encoding):
    path = tree(gate("top", A), EVENTS)
    path.write_text(f"\n<!DOCTYPE opsa-mef>\n{path.read_text()}", encoding=encoding)
    assert relpredict.system(path).unreliability == 0.1


def test_a_tree_thousands_of_gates_deep(tree):
    depth = 2000
    gates = (gate(f"g{n}", f'<or><event name="e{n}"/><event name="g{n + 1}"/></or>') for n in range(depth))
    events = (event(f"e{n}", number(1e-4)) for n in range(depth))
    data = relpredict.system(tree(*gates, *events, event(f"g{depth}", number(0)))).to_dict()
    assert data["reliability"] == pytest.approx(0.9999**depth)


@pytest.mark.parametrize(
    ("definitions", "message"),
    [
        (gate("top", '<event name="d"/>'), "row 2, event d: the gate top uses 'd', which is not defined"),
        (gate("top", '<gate name="a"/>'), "'a' is a basic-event"),
        (gate("top", '<gate name="g"/>') + gate("g", '<gate name="top"/>'), "the gates form a loop"),
        (gate("top", A + B), "this needs one formula, and has 2"),
        (gate("top", f'<atleast min="3">{A}{B}</atleast>'), "min is '3'"),
        (gate("top", f'<atleast min="2">{A}{A}{B}</atleast>'), "a stands twice"),
        (gate("top", f"<priority-and>{A}{B}</priority-and>"), "'priority-and' is not read"),
        (gate("top", "<or/>"), "or has 0 inputs"),
        (gate("top", '<event name="d"/>') + event("d", ""), "row 3, define-basic-event d: this needs one probability"),
        (gate("top", '<event name="d"/>') + event("d", number(1.5)), "'1.5' is not a probability"),
        (gate("top", '<event name="d"/>') + event("d", number("nan")), "'nan' is not a number"),
        (gate("top", '<event name="d"/>') + event("d", "<extern-function/>"), "'extern-function' is not read"),
        (gate("top", '<event name="d"/>') + event("d", '<parameter name="p"/>'), "the parameter 'p' is not defined"),
        (gate("top", A) + '<define-component name="part"/>', "'define-component' is not read"),
        (gate("top", A).replace("name=", 'role="private" name=', 1), "private names are not read"),
        (gate("top", A) + cause_group("MGL"), "the model 'MGL' is not read"),
        ("", "the file defines no gate"),
        ("<define-gate>", "the XML is damaged"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_is_not_read_is_refused_by_name(cli, tree, definitions, message):
    outcome = cli("system", tree(definitions, EVENTS))
    assert outcome.code == 2
    assert message in outcome.err


def test_entities_are_refused(cli, write):
    outcome = cli("system", write("tree.xml", '<!DOCTYPE opsa-mef [<!ENTITY a "b">]><opsa-mef>&a;</opsa-mef>'))
    assert (outcome.code, "declares entities" in outcome.err) == (2, True)
