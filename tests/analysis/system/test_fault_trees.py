"""Shared items, networks, fault trees and common causes in YAML."""

import math

import pytest

import relpredict

LANE = {"series": [{"use": "supply"}, {"fit": 5000}]}
BRIDGE = [["a", "c"], ["b", "d"], ["a", "e", "d"], ["b", "e", "c"]]


def solve(system, hours=10_000, **items):
    return relpredict.system({"hours": hours, "items": items, "system": system}).to_dict()


def tree(top, **chances):
    return solve({"fails_if": top}, **{name: {"unreliability": q} for name, q in chances.items()})


def cut_sets(data):
    return {" ".join(one["items"]): one["probability"] for one in data["cut_sets"]["likeliest"]}


def measures(data, name):
    block = next(one for one in data["blocks"] if one["name"] == name)
    return [block[key] for key in ("importance", "criticality", "fussell_vesely", "diagnostic", "raw", "rrw")]


@pytest.mark.parametrize("lanes", [[LANE, LANE], [{**LANE, "count": 2}]])
def test_a_supply_in_two_lanes_is_one_item(lanes):
    """Worked out: the supply in series with one of two lanes."""
    data = solve({"parallel": lanes}, supply={"fit": 20000})
    assert data["reliability"] == pytest.approx(math.exp(-0.2) * (1 - (1 - math.exp(-0.05)) ** 2))
    assert data["mttf_hours"] == pytest.approx(1e9 * (2 / 25000 - 1 / 30000))
    assert (data["series_fit"], data["single_points_of_failure"]) == (pytest.approx(30000), ["supply"])
    assert data["warnings"] == []


def test_a_repeated_event():
    """NUREG-0492, figure VII-10, for the cut sets; the figures are from exact fractions over all states."""
    data = tree({"and": [{"or": ["A", "B", "C"]}, {"or": ["C", {"and": ["A", "B"]}]}]}, A=0.1, B=0.2, C=0.3)
    assert data["unreliability"] == pytest.approx(0.314)
    assert cut_sets(data) == pytest.approx({"C": 0.3, "A B": 0.02})
    assert measures(data, "A") == pytest.approx([0.14, 0.044586, 0.063694, 0.140127, 1.40127, 1.046667], rel=1e-5)
    assert measures(data, "B") == pytest.approx([0.07, 0.044586, 0.063694, 0.235669, 1.17834, 1.046667], rel=1e-5)
    assert measures(data, "C") == pytest.approx([0.98, 0.936306, 0.955414, 0.955414, 3.18471, 15.7], rel=1e-5)


def test_the_pressure_tank(samples):
    """NUREG-0492, chapter VIII, prints the cut sets. Its 3.4e-5 is a slip; the rest is from exact fractions."""
    data = relpredict.system(samples / "pressure-tank.xml").to_dict()
    assert data["unreliability"] == pytest.approx(3.501584875e-5, rel=1e-9)
    assert cut_sets(data) == pytest.approx({"K2": 3e-5, "T": 5e-6, "R S": 1e-8, "K1 S": 3e-9, "S S1": 3e-9})
    expected = {
        "T": [0.999970, 0.142788, 0.142792, 0.142792, 28558.5, 1.166573],
        "K2": [0.999995, 0.856751, 0.856755, 0.856755, 28558.5, 6.980832],
        "S": [1.59988e-4, 4.56900e-4, 4.56916e-4, 5.56855e-4, 5.56855, 1.000457],
        "K1": [9.99835e-5, 8.56614e-5, 8.56755e-5, 1.15659e-4, 3.85529, 1.000086],
        "R": [9.99905e-5, 2.85558e-4, 2.85585e-4, 3.85529e-4, 3.85529, 1.000286],
    }
    for name, figures in expected.items():
        assert measures(data, name) == pytest.approx(figures, rel=1e-5)


def test_the_overrun_of_motor_2():
    """NUREG-0492, chapter IX, prints the seven cut sets. The probability is from exact fractions."""
    held = {"or": ["K1", "S1", {"and": ["KT1", "KT2", "KT3"]}]}
    top = {"and": [{"or": ["K5", {"and": ["K3", held]}]}, {"or": ["K2", "K1", "KT2", "S1"]}]}
    data = tree(top, **dict.fromkeys(("K1", "K2", "K3", "K5", "S1", "KT1", "KT2", "KT3"), 0.01))
    assert set(cut_sets(data)) == {"K2 K5", "K1 K5", "K5 KT2", "K5 S1", "K1 K3", "K3 S1", "K3 KT1 KT2 KT3"}
    assert (data["cut_sets"]["count"], data["unreliability"]) == (7, pytest.approx(5.91059603e-4))


def test_the_network_of_mil_std_756b():
    """Method 1002 prints 0.13572."""
    works = {"A": 0.3, "B1": 0.1, "B2": 0.1, "C1": 0.2, "C2": 0.2}
    paths = [["A", "C1"], ["A", "C2"], ["B1", "C1"], ["B2", "C2"]]
    data = solve({"paths": paths}, **{name: {"probability": p} for name, p in works.items()})
    assert data["reliability"] == pytest.approx(0.13572)
    assert set(cut_sets(data)) == {"C1 C2", "A B1 B2", "A B1 C2", "A B2 C1"}


@pytest.mark.parametrize(
    ("paths", "works", "expected"),
    [(BRIDGE, [0.9] * 5, 0.97848), (BRIDGE[:3], [0.9] * 5, 0.97119), (BRIDGE, [0.9, 0.8, 0.7, 0.6, 0.5], 0.835)],
)
def test_the_bridge(paths, works, expected):
    """Counted over its 32 states."""
    items = {name: {"probability": p} for name, p in zip("abcde", works, strict=True)}
    assert solve({"paths": paths}, **items)["reliability"] == pytest.approx(expected)


def test_the_bridges_mean_life():
    """The textbook's 49 / 60λ."""
    assert solve({"paths": BRIDGE}, **{key: {"mtbf": 600} for key in "abcde"})["mttf_hours"] == pytest.approx(490)


@pytest.mark.parametrize(
    "system",
    [
        {"fit": 10000, "count": 3, "need": 2, "common_cause": 0.1},
        {"parallel": [{"use": "a"}, {"use": "b"}, {"use": "c"}], "need": 2, "common_cause": "10%"},
        {"fails_if": {"atleast": 2, "of": ["a", "b", "c"], "common_cause": 0.1}},
        {"parallel": [{"series": [{"fit": 4000}, {"fit": 6000}], "count": 3}], "need": 2, "common_cause": 0.1},
    ],
)
def test_two_of_three_with_a_common_cause(system):
    """SCRAM gives 0.03006820. The MTTF is worked out with the rate split: R = e^−βλt (3r² − 2r³)."""
    data = solve(system, **{key: {"fit": 10000} for key in "abc"})
    assert data["unreliability"] == pytest.approx(0.03006820, rel=1e-6)
    assert data["mttf_hours"] == pytest.approx(1e5 * (3 / 1.9 - 2 / 2.8))
    assert data["single_points_of_failure"] == [data["common_causes"][0]["name"]]
    assert data["series_fit"] == pytest.approx(30000)


def test_three_seals():
    """NASA's Fault Tree Handbook, chapter 12, prints 1e-9 and 1.00e-4; Open-PSA's split gives 1.000007e-4."""
    seals = {"unreliability": 1e-3, "count": 3, "need": 1}
    assert solve(seals)["unreliability"] == pytest.approx(1e-9)
    assert solve({**seals, "common_cause": 0.1})["unreliability"] == pytest.approx(1.000007e-4, rel=1e-6)


def test_a_common_cause_leaves_out_what_the_lanes_share():
    """Worked out: the supply, the common event and the pair of own failures are in series."""
    data = solve({"parallel": [{**LANE, "count": 2}], "common_cause": 0.1}, supply={"fit": 20000})
    lane = 1 - math.exp(-0.05)
    assert data["reliability"] == pytest.approx(math.exp(-0.2) * (1 - 0.1 * lane) * (1 - (0.9 * lane) ** 2))


def test_a_common_cause_follows_its_member_into_other_groups():
    """Worked out: the common event fails `a`, so with it the system fails whether or not the pair does."""
    pair = {"and": ["a", "b"], "common_cause": 0.5}
    data = tree({"or": [{"and": [pair, "c"]}, "a"]}, a=0.2, b=0.2, c=0.3)
    assert data["reliability"] == pytest.approx(0.9 * 0.9)


def test_each_copy_of_a_group_has_its_own_common_cause():
    pair = {"parallel": [LANE, LANE], "common_cause": 0.2}
    twice = solve({"parallel": [{"series": [pair], "count": 2}]}, supply={"fit": 0})
    assert twice["unreliability"] == pytest.approx(solve(pair, supply={"fit": 0})["unreliability"] ** 2)


def test_a_doubtful_common_cause_is_warned_of():
    unlike = solve({"parallel": [{"unreliability": 0.01}, {"unreliability": 0.5}], "common_cause": 0.1})
    assert unlike["common_causes"][0]["unreliability"] == pytest.approx(0.05)
    assert ["like items" in unlike["warnings"][0], "hopeful" in unlike["warnings"][1]] == [True, True]


def test_a_million_copies_are_counted_and_not_listed():
    data = solve({"fit": 1, "count": 1_000_000, "need": 999_998})
    assert data["cut_sets"]["count"] == math.comb(1_000_000, 3)
    assert [(one["items"], one["alike"]) for one in data["cut_sets"]["likeliest"]] == [
        (["block 1 ×3"], math.comb(1_000_000, 3))
    ]
    assert solve({"fit": 1, "count": 1_000_000, "need": 500_000})["cut_sets"]["count"] is None


def test_a_standby_groups_cut_set_has_the_groups_probability():
    """Worked out: 1 − e^−λt (1 + λt)."""
    data = solve({"standby": [{"use": "a"}, {"use": "b"}]}, a={"mtbf": 1e4}, b={"mtbf": 1e4})
    assert cut_sets(data) == pytest.approx({"a b": 1 - 2 / math.e})


def test_a_basic_event_can_be_a_bom(samples):
    board = {"bom": str(samples / "controller.csv"), "env": "GF"}
    data = solve({"fails_if": {"and": ["board", "guard"]}}, board=board, guard={"unreliability": 0.1})
    fit = relpredict.predict(samples / "controller.csv", env="GF").total.fit
    assert data["unreliability"] == pytest.approx(0.1 * -math.expm1(-fit * 1e-5))


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("system: {parallel: [{name: psu, fit: 1}, {name: psu, fit: 1}]}", "several blocks are named psu"),
        ("system: {parallel: [&lane {series: [{name: psu, fit: 1}]}, *lane]}", "system.parallel[2] repeats"),
        ("items: {psu: {fit: 1}}\nsystem: [{use: psu}, {name: psu, fit: 1}]", "several blocks are named psu"),
        ("items: {psu: {fit: 1}}\nsystem: {fit: 1}", "nothing in the system uses psu"),
        ("items: {a: {probability: 0.01}}\nsystem: {fails_if: a}", "write `unreliability`"),
    ],
)
def test_a_likely_slip_gets_one_warning(write, text, warning):
    (found,) = relpredict.system(write("system.yaml", f"hours: 1\n{text}")).warnings
    assert warning in found


@pytest.mark.parametrize(
    ("system", "message"),
    [
        ("{use: c}", "system.use: 'c' is not among the items"),
        ("{use: a, count: 2}", "system.count: `use` names one physical item"),
        ("[a]", "system[1]: 'a' is not a block. Write {use: a}."),
        ("{parallel: [{use: a}, {use: a}]}", "a stands here twice"),
        ("{paths: [a, b]}", "system.paths: each path is a list of names"),
        ("{paths: [[a], [b, x]]}", "system.paths[2][2]: 'x' is not among the items"),
        ("{fails_if: {atleast: 3, of: [a, b]}}", "3 must fail, but the gate has 2 inputs"),
        ("{fails_if: {atleast: 1}}", "system.fails_if.of: the gate has no inputs"),
        ("{fails_if: {or: [a], of: [b]}}", "`of` belongs to an atleast gate"),
        ("{fails_if: {not: [a, b]}}", "not has 2 inputs"),
        ("{fails_if: {and: [a, b]}, need: 1}", "fails_if says already what must work"),
        ("{series: [{use: a}, {use: b}], common_cause: 0.1}", "a common cause belongs to a redundant group"),
        ("{parallel: [{use: a}, {use: b}], common_cause: 10}", "'10' is not a probability"),
        ("[{use: a}, {standby: [{use: a}, {use: b}]}]", "a is a unit of a standby group, so it can share nothing"),
        ("[{and: [a, b], common_cause: 0.1}, {and: [a, b], common_cause: 0.2}]", "a is a member of two common causes"),
        ("{parallel: [{count: 100000, series: [{use: a}, {fit: 1}]}]}", "over the limit of 50,000 blocks"),
    ],
    ids=lambda value: value[:40],
)
def test_a_fault_names_its_place(cli, write, system, message):
    outcome = cli("system", write("s.yaml", f"hours: 1\nitems: {{a: {{fit: 1}}, b: {{fit: 1}}}}\nsystem: {system}"))
    assert (outcome.code, outcome.err.count("error:")) == (2, 1)
    assert message in outcome.err


def test_a_loop_of_names_is_refused():
    with pytest.raises(relpredict.InputError, match="a → b → a"):
        solve({"use": "a"}, a={"series": [{"use": "b"}]}, b={"or": ["a"]})


def test_a_long_chain_of_names():
    items = {f"g{number}": {"or": [f"g{number + 1}", {"fit": 1}]} for number in range(500)}
    assert solve({"use": "g0"}, **items, g500={"fit": 1})["mttf_hours"] == pytest.approx(1e9 / 501)
    with pytest.raises(relpredict.InputError, match="holds itself"):
        solve({"use": "g0"}, **items, g500={"use": "g0"})
