"""Every sentence in the source and the tables, put into a customer's words, holds no order to the program's user.

An order is told here by its grammar and not by a list of verbs, so that a remedy in new words fails this test.
"""

import ast
import re
from functools import cache
from pathlib import Path

import pytest
import yaml

from relpredict.core.yamlfile import SafeLoader
from relpredict.report.customer_wording import plain_blocks
from relpredict.report.document import Paragraph

ROOT = Path(__file__).parents[2]
# A refusal goes to standard error alone.
REFUSALS = {"Fault", "BadValue", "InputError", "fault", "refuse", "_refuse"}
# The starts of texts that are no notes.
NO_NOTES = (
    # Pieces of refusals, and help.
    "Fetch the file", "Download the file", "Unpack it", "Use one of", "stated on the command line",
    # What the reader of a report is to do.
    "Run a functional test", "one-shot: stock it", "Every line of the BOM. Its rate", "Identical parts are one case",
    "U1; see the sheet",
    # Headings and cells.
    "Reach a limit", "one each",
)  # fmt: skip
NO_VERBS = """
    about above across after against all also among and as at before below beneath beside between beyond both but by
    each for from half here how if in into nor not now of on once only or over per since so such than that then there
    though through to twice under until what when where whether which while whatever with within without
"""
CLAUSE = r"(?:^|[.;:?] |, (?:so|or) |\b(?:If|To) [^,.;]*, )"
OPENING = re.compile(rf"{CLAUSE}([A-Za-z][a-z]+) (?:an?|the|its?|them|their|these|those|each|one of)\b")
KEY = re.compile(r"(?<![\w.{])(?!pi_|lambda_|theta_)[a-z]+(?:_[a-z0-9]+)+\b")
THE_USER = re.compile(r"\b[Yy]our?\b|command line")


def for_print(text):
    return " ".join(block.text for block in plain_blocks([Paragraph(text)]))


def orders(text):
    """A word that opens a clause before an article or a pronoun is an imperative, unless it is inflected or no verb."""
    if text.count(" ") < 2:
        return []
    said = for_print(text)
    words = [word.lower() for word in OPENING.findall(said)]
    verbs = [word for word in words if word not in NO_VERBS.split() and not word.endswith(("s", "ed", "ing"))]
    return verbs + THE_USER.findall(said)


def texts_in_code(node):
    """Without docstrings and refusals."""
    if isinstance(node, ast.Raise) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        return
    if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in REFUSALS:
        return
    if isinstance(node, ast.Assign) and "remedy" in ast.unparse(node.targets[0]).lower():
        return
    if isinstance(node, ast.JoinedStr):
        text = "".join(piece.value if isinstance(piece, ast.Constant) else "U1" for piece in node.values)
        yield text.replace("U1 If", "U1. If")
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    else:
        for child in ast.iter_child_nodes(node):
            yield from texts_in_code(child)


def texts_in_table(value):
    """A table's `note` and `title` are shown only by `relpredict tables`."""
    if isinstance(value, dict):
        value = [each for key, each in value.items() if key not in ("note", "title")]
    if isinstance(value, list):
        for each in value:
            yield from texts_in_table(each)
    elif isinstance(value, str):
        yield value


@cache
def all_texts():
    return list(_all_texts())


def _all_texts():
    for path in sorted(ROOT.glob("relpredict/**/*.py")):
        if "cli" not in path.relative_to(ROOT).parts and path.name != "customer_wording.py":
            yield from ((path, text) for text in texts_in_code(ast.parse(path.read_bytes())))
    for path in sorted(ROOT.glob("tables/*/*.yaml")):
        if path.parent.name != "bom":  # words that a BOM may hold
            yield from ((path, text) for text in texts_in_table(yaml.load(path.read_bytes(), SafeLoader)))


def test_no_note_keeps_an_order():
    found = [f"{path.name}: {text}" for path, text in all_texts() if orders(text) and not text.startswith(NO_NOTES)]
    assert found == [], "Cut the remedy in report/customer_wording.py; if no customer sees it, add it to NO_NOTES."


def test_no_sentence_keeps_the_name_of_a_key():
    prose = [text for path, text in all_texts() if path.suffix == ".py" and re.search(r" (?:an?|the|its?|is) ", text)]
    assert [text for text in prose if KEY.search(for_print(text))] == []


@pytest.mark.parametrize(
    "note",
    ["The rate is odd. Ask the maker.", "too hot; derate it", "If so, swap them.", "It is in your file: you may"],
)
def test_a_remedy_in_new_words_would_be_noticed(note):
    assert orders(note)
