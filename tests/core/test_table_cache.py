"""A ready-made copy of a table always says what its YAML says."""

import os
import sys
from runpy import run_path

import pytest
import yaml

from relpredict.core import kept_copies
from relpredict.core.files import data_folder
from relpredict.core.table_cache import kept_index, load_shipped
from relpredict.core.tables import Tables
from relpredict.core.yamlfile import SafeLoader


@pytest.fixture(autouse=True)
def package(tmp_path, monkeypatch):
    """An empty folder stands for the installed package, and another for the user's caches."""
    (tmp_path / "package").mkdir()
    monkeypatch.setattr(kept_copies, "_PACKAGE", tmp_path / "package")
    for name in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "caches"))
    kept_copies._folder.cache_clear()
    yield tmp_path / "package"
    kept_copies._folder.cache_clear()


@pytest.fixture
def table(write):
    return write("tables/factors.yaml", "pi_E: {GB: 1.0, 2: null}\n")


def copies(folder):
    return list(folder.rglob("*.table"))


def test_every_shipped_file_comes_back_as_yaml_gives_it(monkeypatch):
    paths = sorted(data_folder("tables").rglob("*.yaml"))
    expected = [yaml.load(path.read_bytes(), SafeLoader) for path in paths]
    assert [load_shipped(path) for path in paths] == expected
    monkeypatch.delattr(yaml, "load")
    # As text, since 1 equals 1.0, and the order of rows matters.
    assert repr([load_shipped(path) for path in paths]) == repr(expected)


def test_a_changed_table_is_parsed_again_whatever_its_size_and_date(table):
    load_shipped(table)
    before = table.stat()
    table.write_bytes(table.read_bytes().replace(b"1.0", b"4.0"))
    os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert load_shipped(table) == {"pi_E": {"GB": 4.0, 2: None}}


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-3], lambda data: data.replace(b"GB", b"GM")])
def test_a_damaged_copy_is_replaced(package, table, damage):
    load_shipped(table)
    (copy,) = copies(package)
    damaged = damage(copy.read_bytes())
    copy.write_bytes(damaged)
    assert load_shipped(table) == {"pi_E": {"GB": 1.0, 2: None}}
    assert copy.read_bytes() != damaged


def test_the_users_cache_serves_a_package_that_cannot_be_written(package, table, tmp_path):
    (package / "__pycache__").touch()
    load_shipped(table)
    assert len(copies(tmp_path / "caches")) == 1


def test_tables_load_where_nothing_can_be_written(package, table, tmp_path):
    (package / "__pycache__").touch()
    (tmp_path / "caches").touch()
    assert load_shipped(table) == {"pi_E": {"GB": 1.0, 2: None}}


@pytest.mark.skipif(sys.platform == "win32", reason="needs Unix permissions")
def test_a_cache_that_others_can_write_is_not_used(package, table, tmp_path):
    (package / "__pycache__").touch()
    shared = tmp_path / "caches" / "relpredict"
    shared.mkdir(parents=True)
    shared.chmod(0o777)
    assert load_shipped(table) == {"pi_E": {"GB": 1.0, 2: None}}
    assert not copies(shared)


def test_an_index_is_built_again_only_when_its_data_or_its_code_changes(write):
    path = write("indexes.py", "calls = []\ndef doubled(data):\n    calls.append(data)\n    return data * 2\n")
    code = run_path(str(path))
    assert [kept_index(code["doubled"], data) for data in ("a", "a", "b")] == ["aa", "aa", "bb"]
    assert code["calls"] == ["a", "b"]
    path.write_text(path.read_text().replace("* 2", "* 3"))
    assert kept_index(run_path(str(path))["doubled"], "b") == "bbb"


def test_a_table_counts_as_used_by_each_run_that_shares_its_index():
    first = Tables()
    index = first.indexed("mil217f/words.quality", sorted)
    second = first.fresh()
    assert second.used() == ()
    assert second.indexed("mil217f/words.quality", sorted) is index
    assert [table.id for table in second.used()] == ["mil217f/words.quality"]
