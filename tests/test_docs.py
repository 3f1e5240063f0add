"""Runs the manual's examples.

In a console block, each `$ relpredict …` line must exit 0, or as its `# exit N` says, and print the lines shown under
it. Python blocks are run. A yaml or csv block that starts with `# name.ext` becomes that file.
"""

import glob
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
import yaml

import relpredict
from relpredict.profile.read import KEYS, PHASE_KEYS

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
FILE_NAME = re.compile(r"# ([\w./-]+\.\w+)\n")


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def prose_of(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def links_of(page):
    """The file and the anchor of each link that stays in the repository."""
    targets = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", re.sub(r"`[^`\n]*`", "", prose_of(page)))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in targets]


def anchors_of(page):
    """The anchors that GitHub makes of a page's headings."""
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def squeezed(text):
    return " ".join(text.split())


def run_console(block, cli):
    for example in re.split(r"^\$ ", block.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
        command, *shown = example.splitlines()
        program, *words = shlex.split(command, comments=True)
        assert program == "relpredict", f"put other programs in an sh block: {command}"
        redirect = Path(words[-1]) if words[-2:-1] == [">"] else None
        words = [name for word in words[: -2 if redirect else None] for name in sorted(glob.glob(word)) or [word]]
        outcome = cli(*words)
        expected = re.search(r"# exit (\d)", command)
        assert outcome.code == int(expected[1] if expected else 0), f"{command}\n{outcome.err}"
        if redirect:
            redirect.parent.mkdir(parents=True, exist_ok=True)
            redirect.write_text(outcome.out, encoding="utf-8")
        printed = squeezed(outcome.out + outcome.err)
        for line in shown:
            assert line.strip() == "..." or squeezed(line) in printed, f"{command}\n{line}\n{outcome.out}{outcome.err}"


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_examples_run_as_shown(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)
    namespace = {}
    for language, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if language == "console":
            run_console(block, cli)
        elif language == "python":
            exec(block, namespace)
        elif named := FILE_NAME.match(block):
            path = Path(named[1])
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block[named.end() :], encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    links = links_of(page)
    assert [path for path, _ in links if not path.exists()] == []
    assert [(path.name, anchor) for path, anchor in links if anchor and anchor not in anchors_of(path)] == []


def test_the_index_lists_every_page():
    index = DOCS / "README.md"
    listed = {index, *(path for path, _ in links_of(index))}
    assert [name_of(page) for page in PAGES[1:] if page not in listed] == []


def test_task_pages_start_with_an_example():
    other_pages = {"README.md", "tutorial.md", "architecture.md", "speed.md"}
    late = []
    for page in sorted(DOCS.glob("*.md")):
        opening = page.read_text(encoding="utf-8").partition("\n## ")[0]
        languages = {language for language, _ in BLOCK.findall(opening)}
        if page.name not in other_pages and not languages & {"console", "python"}:
            late.append(page.name)
    assert late == []


def test_the_reference_pages_are_current():
    for name, write in runpy.run_path(str(DOCS / "write_reference.py"))["PAGES"].items():
        assert (DOCS / "reference" / name).read_text("utf-8") == write(), "run python docs/write_reference.py"


def test_the_page_of_sources_covers_every_table():
    writer = runpy.run_path(str(DOCS / "write_reference.py"))
    known = "|".join([*(pattern for _, _, pattern in writer["DOCUMENTS"]), writer["REPOSITORY"].pattern, "VITA|MIL-"])
    unlisted = [each.id for each in writer["sourced_tables"]() if not re.search(known, each.source)]
    assert unlisted == [], "add its source to DOCUMENTS in docs/write_reference.py"


def test_the_profile_page_names_every_key():
    page = (DOCS / "reference" / "profiles.md").read_text(encoding="utf-8")
    assert [key for key in (*KEYS, *PHASE_KEYS) if f"`{key}`" not in page] == []


def test_the_python_page_names_the_whole_api():
    page = (DOCS / "python.md").read_text(encoding="utf-8")
    assert [name for name in relpredict.__all__ if f"`{name}" not in page] == ["__version__"]


def test_the_ci_jobs_run(cli, write, samples, tmp_path, monkeypatch):
    profile, *jobs = [
        block for language, block in BLOCK.findall((ROOT / "docs/ci.md").read_text()) if language == "yaml"
    ]
    github, gitlab = map(yaml.safe_load, jobs)
    lines = [step.get("run", "") for step in github["jobs"]["mtbf"]["steps"]] + gitlab["reliability"]["script"]
    commands = [shlex.split(line.partition(">>")[0])[1:] for line in lines if line.startswith("relpredict")]
    write("reliability.yaml", profile)
    for name in ("bom.csv", "base.csv"):
        write(name, (samples / "controller.csv").read_bytes())
    monkeypatch.chdir(tmp_path)
    assert [cli(*command).code for command in commands] == [0, 0, 0]
    assert (tmp_path / "junit.xml").exists()


def test_the_readme_has_the_test_command_that_ci_runs():
    (command,) = re.findall(r"^python3 -m venv .*pytest.*$", PAGES[0].read_text(encoding="utf-8"), re.MULTILINE)
    assert command in (ROOT / ".ci" / "run").read_text()
