"""The drawings of block diagrams and fault trees."""

import random
import re
from xml.etree import ElementTree

import pytest

from relpredict.analysis.system.api import system
from relpredict.report.drawing import plan
from relpredict.report.drawing.system import drawings

PLAIN_TAGS = {"svg", "title", "g", "path", "rect", "circle", "text", "a"}


def all_of(result):
    first, further = drawings(result)
    return [*first, *further]


def drawn(block, **keys):
    return all_of(system({"hours": 1000, "system": block, **keys}))


def elements(drawing, tag):
    return list(ElementTree.fromstring(drawing.svg).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def words(*pictures):
    return [element.text for picture in pictures for element in elements(picture, "text")]


def boxes(drawing):
    """The left, top, right and bottom of each filled box, with the moves around it applied."""
    found, waiting = [], [(ElementTree.fromstring(drawing.svg), 0.0, 0.0)]
    while waiting:
        element, x, y = waiting.pop()
        if move := re.fullmatch(r"translate\((\S+) (\S+)\)", element.get("transform", "")):
            x, y = x + float(move[1]), y + float(move[2])
        if element.tag.endswith("rect") and element.get("rx") == "3" and not element.get("x"):
            found.append((x, y, x + float(element.get("width")), y + float(element.get("height"))))
        waiting += [(child, x, y) for child in element]
    return found


def assert_sound(pictures):
    """Plain SVG that fits a page, whose boxes lie apart and within it, and whose links lead somewhere."""
    roots = [ElementTree.fromstring(picture.svg) for picture in pictures]
    anchors = {f"#{root.get('id')}" for root in roots}
    for picture, root in zip(pictures, roots, strict=True):
        width, height = float(root.get("width")), float(root.get("height"))
        assert width <= 1040
        assert {element.tag.split("}")[1] for element in root.iter()} <= PLAIN_TAGS
        assert not any({"style", "class"} & set(element.attrib) for element in root.iter())
        assert {link.get("href") for link in elements(picture, "a")} <= anchors
        found = boxes(picture)
        for index, (left, top, right, bottom) in enumerate(found):
            assert 0 <= left < right <= width and 0 <= top < bottom <= height
            assert not any(a < right and left < c and b < bottom and top < d for a, b, c, d in found[:index])


def chain(write, gates):
    """Each gate holds an event and the next gate."""
    parts = []
    for n in range(gates):
        below = f'<gate name="g{n + 1}"/>' if n + 1 < gates else ""
        parts.append(f'<define-gate name="g{n}"><or><basic-event name="e{n}"/>{below}</or></define-gate>')
        parts.append(f'<define-basic-event name="e{n}"><float value="1e-6"/></define-basic-event>')
    return write("tree.xml", f'<opsa-mef><define-fault-tree name="t">{"".join(parts)}</define-fault-tree></opsa-mef>')


def test_a_shared_item_has_one_mark_in_every_place():
    lanes = [{"series": [{"use": "supply"}, {"name": name, "fit": 5000}]} for name in "AB"]
    (picture,) = drawn({"parallel": lanes}, items={"supply": {"fit": 20000}})
    assert [words(picture).count(text) for text in ("supply", "shared 1", "shared 2")] == [2, 2, 0]
    assert sum(rect.get("stroke") == "#b3261e" for rect in elements(picture, "rect")) == 2


def test_a_network_is_drawn_by_its_paths():
    paths = [list("ac"), list("bd"), list("aed"), list("bec")]
    (picture,) = drawn({"paths": paths}, items={name: {"probability": 0.9} for name in "abcde"})
    assert [text for text in words(picture) if len(text) == 1] == list("acbdaedbec")


def test_a_common_cause_stands_in_series_and_marks_its_members():
    (picture,) = drawn({"need": 2, "common_cause": 0.1, "parallel": [{"fit": 4000} for _ in range(3)]})
    assert (words(picture).count("CC1"), words(picture).count("common cause CC1")) == (3, 1)


def test_every_gate_has_its_symbol_and_a_gate_used_again_is_opened_once():
    items = {name: {"unreliability": 0.1, "description": f"{name} sticks"} for name in "abcd"}
    items["vote"] = {"atleast": 2, "of": list("abc")}
    (picture,) = drawn({"fails_if": {"or": ["vote", {"and": ["vote", {"xor": ["a", {"not": "d"}]}]}]}}, items=items)
    texts = words(picture)
    assert [texts.count(text) for text in ("OR", "AND", "XOR", "NOT", "2/3", "vote", "b sticks")] == [1] * 5 + [2, 1]
    assert [link.get("href") for link in elements(picture, "a")] == ["#drawing-1"]


def test_a_tree_in_a_diagram_and_a_diagram_in_a_tree_have_drawings_of_their_own():
    pumps = {"name": "pumps", "standby": [{"fit": 1}, {"fit": 2}]}
    pictures = drawn([{"fit": 1}, {"name": "trip", "fails_if": {"and": [{"fit": 1}, pumps]}}])
    assert [picture.title for picture in pictures] == [
        "Block diagram, drawing 1 of 3: system",
        "Fault tree, drawing 2 of 3: trip",
        "Block diagram, drawing 3 of 3: pumps",
    ]
    assert "see drawing 2" in words(pictures[0])


@pytest.mark.parametrize("key", ["series", "parallel", "or"])
def test_a_wide_group_goes_on_in_further_drawings(key):
    names = [f"item {n}" for n in range(100)]
    pictures = drawn({key: [{"name": name, "fit": 1} for name in names]})
    assert sorted(text for text in words(*pictures) if text in names) == sorted(names)
    assert "1 to " in pictures[0].title and " to 100 of 100" in pictures[-1].title
    assert_sound(pictures)


def test_a_tree_deeper_than_the_stack_is_cut_short_and_says_so(write):
    pictures = all_of(system(chain(write, 1500)))
    assert len(pictures) == plan.MOST_DRAWINGS
    shown = {text for text in words(*pictures) if re.fullmatch(r"[eg]\d+", text)}
    assert f"with {3000 - len(shown)} blocks left out" in " ".join(words(pictures[0]))
    assert any(text.startswith("Not drawn any further") for text in words(pictures[-1]))


@pytest.mark.parametrize("seed", range(12))
def test_a_random_system_is_drawn_whole(seed):
    chance = random.Random(seed)
    items = {f"e{n}": {"fit": 1000, "name": f"e{n} " + "W" * chance.choice([0, 0, 60])} for n in range(14)}
    for n in range(30):
        names = list(dict.fromkeys([list(items)[-1], *chance.sample(list(items), chance.choice([1, 2, 3, 9]))]))
        key = chance.choice([["or", "and"], ["series", "parallel"], ["or", "and", "series", "parallel"]][seed % 3])
        items[f"g{n}"] = {key: [{"use": name} for name in names]}
    result = system({"hours": 1, "items": items, "system": {"use": "g29"}})
    pictures = all_of(result)
    assert_sound(pictures)
    assert {one.block.name.split()[0] for one in result.blocks} <= {
        re.split("[ :]", text)[0] for text in words(*pictures)
    } | {"g29"}


@pytest.mark.parametrize("key", ["parallel", "and"])
def test_names_stay_text(key):
    name = '<b>&"\x07'
    (picture,) = drawn({"name": name, key: [{"name": name, "fit": 1, "count": 2}]})
    assert sum(text.startswith('<b>&"') for text in words(picture)) == 2
    assert_sound([picture])
