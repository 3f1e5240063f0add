import os

import pytest

from relpredict.core.errors import InputError
from relpredict.core.files import check_writable, read_file, write_file


def test_a_file_past_its_limit_is_refused(write):
    with pytest.raises(InputError, match="larger than the limit"):
        read_file(write("big.csv", b"x" * 11), "bom", 10)


def test_a_missing_file_gets_its_nearest_neighbour(write):
    path = write("board.csv", "x")
    with pytest.raises(InputError, match=r"Did you mean .*board\.csv"):
        read_file(path.with_name("baord.csv"), "bom", 10)


def test_the_hash_is_sha256(write):
    # The digest of "abc" is FIPS 180's own example.
    assert read_file(write("a", "abc"), "bom", 10)[1].sha256.startswith("ba7816bf8f01cfea414140de5dae2223")


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_an_input_is_protected_under_another_name(write, link):
    path = write("bom.csv", "x")
    link(path, path.with_name("alias.csv"))
    with pytest.raises(InputError, match="would replace the bom input"):
        check_writable(path.with_name("alias.csv"), [read_file(path, "bom", 10)[1]])


def test_a_failed_write_leaves_the_old_file_and_no_litter(write, monkeypatch):
    path = write("report.json", "old")

    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(InputError, match="No space left"):
        write_file(path, b"new")
    assert path.read_text() == "old"
    assert list(path.parent.iterdir()) == [path]


def test_pieces_that_break_off_leave_the_old_file_and_no_litter(write):
    path = write("report.json", "old")

    def pieces():
        yield b"x" * 1_000_000
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_file(path, pieces())
    assert path.read_text() == "old"
    assert list(path.parent.iterdir()) == [path]
