"""A profile names its library and netlist. Rates are makers' rates at their own temperature, so they simply add up."""

import openpyxl
import pytest

import relpredict

BOM = "ref,mpn,type\nM1,ALPHA,ic.module\nM2,BETA,ic.module\n"


@pytest.fixture
def bom(write):
    write("conditions/parts.csv", "mpn,vendor_fit\nALPHA,100\nBETA,20\n")
    return write("bom.csv", BOM)


@pytest.fixture
def profile(write):
    return write("conditions/p.yaml", "library: parts.csv\n")


@pytest.fixture
def wired(write, samples):
    write("conditions/nets/board.net", (samples / "controller.net").read_bytes())
    return write("conditions/wired.yaml", "netlist: nets\\board.net\nrails: {VIN: 24}\n")


def names(result, role):
    return [source.name for source in result.sources if source.role == role]


def test_the_library_is_found_from_the_profiles_folder_and_named_in_the_summary(cli, bom, profile):
    assert relpredict.predict(bom, profile=profile).total.fit == pytest.approx(120)
    assert "Read with parts.csv (library)." in cli(bom, "--profile", profile).out
    assert "Read with" not in cli(bom).out


def test_an_option_adds_a_library_that_beats_the_profiles(bom, profile, write):
    later = write("later.csv", "mpn,vendor_fit\nBETA,3\n")
    assert relpredict.predict(bom, profile=profile, library=later).total.fit == pytest.approx(103)


def test_a_library_that_both_name_is_read_once(bom, profile):
    assert names(relpredict.predict(bom, profile=profile, library=profile.parent / "parts.csv"), "library") == [
        "parts.csv"
    ]


def test_other_studies_read_the_library_too(cli, bom, profile):
    system = relpredict.system({"hours": 1, "system": {"bom": str(bom), "profile": str(profile)}})
    assert system.series_fit == pytest.approx(120)
    assert [row["vendor_fit"] for row in relpredict.template(bom, profile=profile).rows] == ["100FIT", "20FIT"]
    assert "120" in cli("batch", bom, "--profile", profile).out


def test_a_sweep_reads_the_board_by_each_profile(bom, profile, write):
    write("other.csv", "mpn,vendor_fit\nALPHA,1\nBETA,2\n")
    other = write("other.yaml", "library: [other.csv]\n")
    result = relpredict.sweep(bom, profile=[profile, other])
    assert [point["fit"] for point in result.to_dict()["points"]] == pytest.approx([120, 3])
    assert names(result, "library") == ["parts.csv", "other.csv"]


def test_the_netlist_serves_as_the_option_does(samples, wired):
    bom = samples / "controller.csv"
    by_option = relpredict.predict(bom, netlist=samples / "controller.net", rails={"VIN": 24})
    assert relpredict.predict(bom, profile=wired).total.fit == by_option.total.fit != relpredict.predict(bom).total.fit
    assert not [warning for warning in by_option.warnings if "netlist" in warning]


def test_an_option_or_the_boms_own_nets_beat_the_profiles_netlist(samples, wired):
    net = samples / "controller.net"
    assert names(relpredict.predict(samples / "controller.csv", profile=wired, netlist=net), "netlist") == [net.name]
    unused = "the profile's netlist is not used, since controller.net holds nets of its own"
    assert unused in relpredict.predict(net, profile=wired).warnings
    assert not any(
        "not used" in text for text in relpredict.predict(wired.parent / "nets/board.net", profile=wired).warnings
    )


def test_in_a_system_the_nearer_netlist_wins(samples, wired):
    block, net = {"bom": str(samples / "controller.csv")}, str(samples / "controller.net")
    near_profile = relpredict.system({"hours": 1, "netlist": net, "system": block | {"profile": str(wired)}})
    near_key = relpredict.system({"hours": 1, "profile": str(wired), "system": block | {"netlist": net}})
    assert (names(near_profile, "netlist"), names(near_key, "netlist")) == (["board.net"], ["controller.net"])


def test_missing_files_are_told_at_their_keys_all_at_once(cli, bom, write):
    outcome = cli(bom, "--profile", write("p.yaml", "library: [gone.csv]\nnetlist: gone.net\n"))
    assert outcome.code == 2
    library, netlist = [line for line in outcome.err.splitlines() if "there is no file" in line]
    assert "p.yaml" in library and "gone.csv" in library and "gone.net" in netlist


def test_a_report_never_replaces_the_profiles_library(cli, bom, profile):
    assert cli(bom, "--profile", profile, "-o", profile.parent / "parts.csv").code == 2


VARIANTS = "ref,type,Rate,variant\nM1,ic.module,100,\nM2,ic.module,20,pro\nM3,ic.module,3,lite\n"
EFFECTS = "ref,end_effect,severity\nM1,Dead,II\nM2,Noise,IV\n"


def test_a_profile_says_how_the_bom_is_read_and_options_beat_it(write, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["ref", "value"])
    book.active.append(["R1", "10k"])
    second = book.create_sheet("Rev B")
    for row in VARIANTS.splitlines():
        second.append(row.split(","))
    book.save(bom := tmp_path / "bom.xlsx")
    profile = write("p.yaml", "sheet: Rev B\nvariant: pro\ncolumns: {vendor_fit: Rate}\n")
    result = relpredict.predict(bom, profile=profile)
    assert (result.total.fit, result.board.variant) == (pytest.approx(120), "pro")
    assert relpredict.predict(bom, profile=profile, variant="lite").total.fit == pytest.approx(103)
    block = {"bom": str(bom), "profile": str(profile)}
    assert relpredict.system({"hours": 1, "variant": "lite", "system": block}).series_fit == pytest.approx(120)


@pytest.mark.parametrize("key", ["sheet: B", "variant: pro", "columns: {ref: Place}"])
def test_a_fault_in_how_to_read_is_told_at_the_profiles_key(cli, bom, write, key):
    outcome = cli(bom, "--profile", write("p.yaml", f"env: GF\n{key}\n"))
    assert outcome.code == 2
    assert f"p.yaml, row 2, {key.partition(':')[0]}: " in outcome.err and "Leave --" not in outcome.err


def test_a_netlist_alone_is_not_read_by_the_boms_sheet_and_variant(cli, write, samples):
    assert cli("nets", samples / "controller.net", "--profile", write("p.yaml", "sheet: B\nvariant: pro\n")).code == 0


@pytest.mark.parametrize(("word", "counted"), [("yes", True), ("no", False)])
def test_a_profile_counts_the_printed_board(write, samples, word, counted):
    bom = samples / "controller.csv"
    by_profile = relpredict.predict(bom, profile=write("p.yaml", f"board: {word}\n"))
    assert by_profile.total.fit == relpredict.predict(bom, board=counted).total.fit


def test_an_argument_or_a_system_file_takes_the_profiles_printed_board_back(write, samples):
    bom, profile = samples / "controller.csv", write("p.yaml", "board: yes\n")
    without = relpredict.predict(bom).total.fit
    assert relpredict.predict(bom, profile=profile).total.fit > without
    assert relpredict.predict(bom, profile=profile, board=False).total.fit == without
    block = {"bom": str(bom), "profile": str(profile), "board": "no"}
    assert relpredict.system({"hours": 1, "system": block}).series_fit == pytest.approx(without)


@pytest.mark.parametrize(("outer", "in_profile"), [("no", "yes"), ("yes", "{layers: 2}")])
def test_a_system_counts_the_printed_board_by_the_nearest_word_on_it(write, samples, outer, in_profile):
    bom, profile = samples / "controller.csv", write("p.yaml", f"board: {in_profile}\n")
    result = relpredict.system({"hours": 1, "board": outer, "system": {"bom": str(bom), "profile": str(profile)}})
    assert result.series_fit == pytest.approx(relpredict.predict(bom, profile=profile, board=True).total.fit)


def test_the_profiles_effects_serve_an_fmeca_and_a_system(bom, write):
    write("conditions/e.csv", EFFECTS)
    profile = write("conditions/p.yaml", "library: parts.csv\neffects: e.csv\n")
    assert {one.name: one.fit for one in relpredict.fmeca(bom, profile=profile).end_effects} == pytest.approx(
        {"Dead": 100, "Noise": 20}
    )
    other = write("other.csv", "ref,end_effect,severity\n*,Smoke,I\n")
    assert [one.name for one in relpredict.fmeca(bom, profile=profile, effects=other).end_effects] == ["Smoke"]
    block = {"bom": str(bom), "profile": str(profile), "end_effect": "Dead"}
    assert relpredict.system({"hours": 1, "system": block}).series_fit == pytest.approx(100)


def test_missing_effects_stop_only_an_fmeca(cli, bom, write):
    profile = write("conditions/p.yaml", "library: parts.csv\neffects: e.csv\n")
    assert cli(bom, "--profile", profile).code == 0
    outcome = cli("fmeca", bom, "--profile", profile)
    assert outcome.code == 2 and "p.yaml, row 2, effects: there is no file" in outcome.err
