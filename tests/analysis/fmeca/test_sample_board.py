"""The sample board's FMECA, and what design changes do to it. Sums are worked out here from the prediction."""

import csv
import shutil

import pytest

import relpredict

OPEN = "A valve stays open"


@pytest.fixture
def board(samples, tmp_path):
    """A folder with copies of the sample's files."""
    for path in samples.glob("controller*"):
        shutil.copy(path, tmp_path)
    return tmp_path


def analysed(folder, bom="controller.csv", effects="controller-effects.yaml", netlist="controller.net"):
    options = {"netlist": folder / netlist, "rails": {"VIN": 24}} if netlist else {}
    return relpredict.fmeca(folder / bom, effects=effects and folder / effects, **options)


def modes_of(result):
    return {(ref, mode["mode"]): mode for mode in result.to_dict()["modes"] for ref in mode["refs"]}


def unjudged_refs(result):
    return {ref for (ref, _), mode in modes_of(result).items() if mode["severity"] is None}


def edit(path, old, new):
    text = path.read_text(encoding="utf-8-sig")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def swap(netlist, one, other):
    for old, new in ((one, "X0"), (other, one), ("X0", other)):
        edit(netlist, f'(ref "{old}")', f'(ref "{new}")')


def fill(path, **cells):
    """Gives every row of a written file these cells."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows({**row, **cells} for row in rows)


@pytest.mark.parametrize("netlist", ["controller.net", None])
def test_the_sample_is_complete(board, netlist):
    result = analysed(board, netlist=netlist)
    cells = ("local_effect", "next_effect", "end_effect", "severity", "detection", "provisions", "safety")
    assert [key for key, mode in modes_of(result).items() if not all(map(mode.get, cells))] == []
    assert all(item.function for item in result.items)
    assert not result.parts_without_entry
    assert not result.entries_without_part
    notes = [warning for warning in result.warnings if "controller-effects" in warning]
    assert ["not checked without --netlist" in note for note in notes] == ([] if netlist else [True])
    assert {key for key, mode in modes_of(result).items() if mode["single_point"]} == {("R6", "open"), ("R7", "open")}


def test_the_samples_undetected_dangerous_rate_is_that_of_a_hand_calculation(board):
    result = analysed(board)
    fit = {ref: line.fit_each for line in result.prediction.lines for ref in line.refs}
    measured = (
        2 * fit["Q1"] * (0.51 + 0.22 + 0.17)
        + (fit["U2"] + fit["U3"]) * 0.77
        + (fit["D2"] + fit["D3"] + fit["D4"]) * 0.29
        + fit["L1"] * 0.42
        + fit["R1"] * 0.59
        + (fit["R2"] + fit["R11"] + fit["R12"]) * 0.05
    )
    expected = 0.1 * measured + 0.4 * 0.5 * fit["U1"] + 2 * fit["R6"] * 0.59
    assert result.to_dict()["safety"]["du_fit"] == pytest.approx(expected)


def test_a_proposal_judges_nothing_even_once_it_is_in_the_effects_file(board):
    relpredict.save_effects(analysed(board, effects=None), board / "new.csv")
    assert "Takes down +3V3" in (board / "new.csv").read_text(encoding="utf-8")
    modes = modes_of(analysed(board, effects="new.csv"))
    assert modes["C9", "short"]["proposed_local_effect"] == "Takes down +3V3: shorts it to GND"
    assert {(mode["severity"], mode["local_effect"]) for mode in modes.values()} == {(None, None)}
    without_netlist = modes_of(analysed(board, effects="new.csv", netlist=None))
    assert not any(mode["proposed_local_effect"] or mode["local_effect"] for mode in without_netlist.values())


def test_one_lines_parts_get_a_row_for_each_proposal(board):
    modes = modes_of(analysed(board, effects=None))
    rows = {tuple(modes[f"C{number}", "short"]["refs"]) for number in range(8, 20)}
    assert rows == {("C8",), tuple(f"C{number}" for number in range(9, 17)), ("C17", "C18"), ("C19",)}


def test_a_persons_words_beat_the_proposal_on_the_worksheet(board):
    for effects, words in ((None, "Takes down +3V3"), ("controller-effects.yaml", "+3V3 is lost")):
        relpredict.save(analysed(board, effects=effects), board / "page.html")
        page = (board / "page.html").read_text(encoding="utf-8")
        assert words in page
        assert ("Proposed from the netlist" in page) == (effects is None)


def test_renumbered_and_new_parts_are_unjudged_and_their_old_entries_are_listed(board):
    result = analysed(board, "controller-b.csv", netlist=None)
    assert unjudged_refs(result) == {"C5", "C7", "R21", "C27", "D8"}
    assert modes_of(result)["Q4", "short"]["end_effect"] == OPEN  # its entry names a part number
    strays = {ref: stray for stray in result.entries_without_part for ref in stray.refs}
    assert {ref: stray.kind for ref, stray in strays.items()} == {"C5": "changed", "C7": "changed", "R19": "no_part"}
    assert "R21" in strays["R19"].reason
    before, after = analysed(board, netlist=None).to_dict()["safety"], result.to_dict()["safety"]
    assert after["spfm"] < before["spfm"]


def test_a_refresh_loses_no_line_and_the_change_can_be_closed(board):
    effects = board / "controller-effects.yaml"
    before = effects.read_text(encoding="utf-8").splitlines()
    relpredict.save_effects(analysed(board, "controller-b.csv", netlist=None), effects)
    after = iter(effects.read_text(encoding="utf-8").splitlines())
    assert all(line in after for line in before)
    for old, new in (("ref: R19,", "ref: R21,"), ("ref: C5,", "ref: C7,"), ('ref: "C6, C7"', 'ref: "C5, C6"')):
        edit(effects, old, new)
    result = analysed(board, "controller-b.csv", netlist=None)
    assert unjudged_refs(result) == {"C27", "D8"}
    assert not result.entries_without_part
    assert "79 %" in modes_of(result)["C7", "short"]["remarks"]


def test_like_parts_that_change_places_do_not_keep_each_others_judgements(board):
    swap(board / "controller.net", "R4", "R6")
    result = analysed(board)
    assert unjudged_refs(result) == {"R4", "R6"}
    reasons = {ref: stray.reason for stray in result.entries_without_part for ref in stray.refs}
    assert "on +3V3 and SDA" in reasons["R6"]
    assert reasons["R6"].endswith("at R4")
    edit(board / "controller-effects.yaml", '"R6, R7"', '"R4, R7"')
    edit(board / "controller-effects.yaml", '"R4, R5"', '"R5, R6"')
    assert modes_of(analysed(board))["R4", "open"]["end_effect"] == OPEN


def test_a_written_file_notices_them_too_and_a_refresh_does_not_revive_its_rows(board):
    effects = board / "new.csv"
    relpredict.save_effects(analysed(board, effects=None), effects)
    fill(effects, end_effect="Stops", severity="III")
    assert unjudged_refs(analysed(board, effects=effects)) == set()
    swap(board / "controller.net", "C9", "C19")
    for _ in range(2):
        result = analysed(board, effects=effects)
        assert unjudged_refs(result) == {"C9", "C19"}
        relpredict.save_effects(result, effects)


def test_a_stored_proposal_does_not_go_stale_in_silence(board):
    effects = board / "new.csv"
    relpredict.save_effects(analysed(board, effects=None), effects)
    fill(effects, end_effect="Stops", severity="III")
    edit(board / "controller.csv", "Ceramic capacitor,,DNP", "Ceramic capacitor,,")  # C26 is fitted, beside C25
    for _ in range(2):
        result = analysed(board, effects=effects)
        assert {(stray.kind, stray.refs) for stray in result.entries_without_part} == {("rewired", ("C25",))}
        assert any("the circuit has changed" in warning for warning in result.warnings)
        relpredict.save_effects(result, effects)


def test_nets_are_no_key(board, write):
    effects = write("wide.csv", "type,nets,severity\ncapacitor,+3V3,IV\n")
    with pytest.raises(relpredict.InputError, match="select no parts"):
        analysed(board, effects=effects)
