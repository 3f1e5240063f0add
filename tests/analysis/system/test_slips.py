"""A file that seems to mean something else than it says gets a warning, or an error that says what to do."""

import pytest

import relpredict


@pytest.fixture
def warnings(write):
    return lambda text: " ".join(relpredict.system(write("top.yaml", "hours: 1000\n" + text)).warnings)


@pytest.mark.parametrize(
    ("first", "second", "warns"),
    [("Supply", "supply", True), ("PSU 1", "psu_1", True), ("+12V", "-12V", False), ("1.11", "11.1", False)],
)
def test_names_that_differ_only_in_case_or_spaces_are_repeats(warnings, first, second, warns):
    found = warnings(f"system: {{parallel: [{{name: {first}, fit: 1}}, {{name: {second}, fit: 1}}]}}")
    assert (f"several blocks are named {first} or {second}" in found) if warns else not found


def test_an_alias_of_a_named_item_is_a_copy(warnings):
    found = warnings("items: {a: &a {fit: 1}}\nsystem: {parallel: [*a, {use: a}]}")
    assert "system.parallel[1] repeats items.a" in found


def test_items_may_share_their_keys_by_an_alias(warnings):
    assert not warnings("items: {a: &a {fit: 1}, b: *a, c: {<<: *a}}\nsystem: {and: [a, b, c]}")


def test_an_item_that_an_inner_file_defines_again(warnings, write):
    write("lane.yaml", "items: {supply: {fit: 1}}\nsystem: [{use: supply}, {fit: 2}]")
    found = warnings("items: {supply: {fit: 1}}\nsystem: {parallel: [{system: lane.yaml}, {use: supply}]}")
    assert "an inner file has its own supply" in found
    assert not warnings("items: {lane: {system: lane.yaml}}\nsystem: [{use: lane}, {system: lane.yaml}]")


def test_the_count_of_a_named_item_is_no_redundancy(warnings):
    assert "puts copies in series" in warnings("items: {a: {fit: 1, count: 2}}\nsystem: {parallel: [{use: a}]}")


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("system: {parallel: [{fit: 1, count: 2, common_cause: 0.1}]}", "the group that holds these copies"),
        ("items: {null: {fit: 1}}\nsystem: {or: [null]}", "Put it in quotes"),
    ],
)
def test_the_remedy_fits_the_slip(warnings, text, remedy):
    with pytest.raises(relpredict.InputError, match=remedy):
        warnings(text)
