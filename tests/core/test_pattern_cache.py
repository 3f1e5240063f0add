"""A kept pattern is the one that `re.compile` gives, which is the independent result here."""

import atexit
import importlib
import pkgutil
import re
import sys

import pytest

import relpredict
from relpredict.core import kept_copies, pattern_cache
from relpredict.core.pattern_cache import compiled
from relpredict.core.regex import Regex

VALUE = r"(?P<digits>\d+)(k|µ|Ω)?(?P<rest>.*)"


@pytest.fixture
def next_run(tmp_path, monkeypatch):
    """A function that ends one run and starts another. An empty folder stands for the installed package."""
    at_exit = []
    monkeypatch.setattr(kept_copies, "_PACKAGE", tmp_path)
    monkeypatch.setattr(atexit, "register", lambda *call: at_exit.append(call))

    def forget():
        for remembered in (compiled, pattern_cache._kept, pattern_cache._save_at_exit, kept_copies._folder):
            remembered.cache_clear()

    def start():
        while at_exit:
            function, *arguments = at_exit.pop()
            function(*arguments)
        forget()

    forget()
    yield start
    forget()


def without_compiler(monkeypatch, *arguments):
    with monkeypatch.context() as patch:
        patch.delattr(re, "compile")
        return compiled(*arguments)


def test_the_next_run_has_the_pattern_with_its_flags_and_groups(next_run, monkeypatch):
    compiled(VALUE)
    compiled(VALUE, re.IGNORECASE)
    next_run()
    match = without_compiler(monkeypatch, VALUE, re.IGNORECASE).match("47K 1%")
    assert match.groups() == ("47", "K", " 1%")
    assert (match["digits"], match.lastgroup) == ("47", "rest")
    assert without_compiler(monkeypatch, VALUE).match("47K 1%")["rest"] == "K 1%"


def test_every_pattern_of_the_readers_comes_back_the_same(next_run, monkeypatch):
    names = [found.name for found in pkgutil.walk_packages(relpredict.__path__, "relpredict.")]
    modules = [importlib.import_module(name) for name in names if name.split(".")[1] in ("bom", "parts", "formats")]
    patterns = {(one.pattern, one.flags) for module in modules for one in vars(module).values() if type(one) is Regex}
    assert len(patterns) > 100
    for pattern in patterns:
        compiled(*pattern)
    next_run()
    for pattern in patterns:
        assert without_compiler(monkeypatch, *pattern) == re.compile(*pattern)


def test_another_build_of_python_uses_no_copy(next_run, monkeypatch):
    compiled(VALUE)
    next_run()
    monkeypatch.setattr(pattern_cache, "_PYTHON", b"3.99.0")
    assert pattern_cache._kept() == {}


@pytest.mark.parametrize("changed", ["re._compiler", "_sre"])
def test_a_python_with_other_private_parts_compiles_as_usual(next_run, monkeypatch, tmp_path, changed):
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, changed, object())
        assert compiled(VALUE) == re.compile(VALUE)
    next_run()
    assert not list(tmp_path.rglob("*.table"))


def test_a_copy_that_would_match_otherwise_is_not_kept(next_run, monkeypatch):
    other = pattern_cache._copy_of(re.compile("[a-z]"))
    monkeypatch.setattr(pattern_cache, "_copy_of", lambda result: other)
    assert compiled("[0-9]").match("7")
    next_run()
    assert compiled("[0-9]").match("7")


def test_the_copies_start_afresh_once_there_are_too_many(next_run, monkeypatch):
    monkeypatch.setattr(pattern_cache, "_MOST_KEPT", 3)
    for pattern in "abc":
        compiled(pattern)
    next_run()
    assert pattern_cache._kept() == {}


def test_a_bad_pattern_is_refused_as_re_refuses_it(next_run):
    with pytest.raises(re.error):
        compiled("(")
