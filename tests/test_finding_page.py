import ast
import re

import pytest

from tests import finding_page
from tests.finding_page import EXAMPLES
from tests.needs import PROJECT

_MAKE_FINDINGS = {"error", "warning", "Finding", "Fault", "Unreadable", "_report", "_warning"}


@pytest.fixture(scope="module")
def reported(tmp_path_factory):
    return finding_page.wrong_findings(tmp_path_factory.mktemp("wrong"))


def _codes_in(tree):
    """A code is a finding's first argument after any severity, or a string that is assigned to `code`."""
    for node in ast.walk(tree):
        if (
            isinstance(node, ast.Call)
            and getattr(node.func, "id", getattr(node.func, "attr", "")) in _MAKE_FINDINGS
        ):
            yield from _words(node.args[:2])
        elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in ("code", "(message, code)"):
            yield from _words(getattr(node.value, "elts", [node.value]))


def _words(nodes):
    texts = (node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))
    return (
        text for text in texts if re.fullmatch("[a-z][a-z0-9-]+", text) and text not in ("error", "warning")
    )


def test_the_examples_have_every_code_in_the_source_and_no_other():
    files = [file for layer in ("source", "checks") for file in (PROJECT / "repertory" / layer).rglob("*.py")]
    codes = {code for file in files for code in _codes_in(ast.parse(file.read_text(encoding="utf-8")))}
    assert codes == EXAMPLES.keys()


def test_each_wrong_example_gives_its_code(reported):
    assert [code for code, finding in reported.items() if finding is None] == []


@pytest.mark.parametrize("code", EXAMPLES)
def test_the_right_example_has_neither_that_finding_nor_any_error(code, tmp_path):
    findings = finding_page.findings_of(EXAMPLES[code], "right", tmp_path)
    assert [each for each in findings if each["code"] == code or each["severity"] == "error"] == []


def test_the_pages_are_up_to_date(reported):
    paths = [finding_page.INDEX, *finding_page.TOPICS.iterdir()]
    stored = {path: path.read_text(encoding="utf-8") for path in paths}
    assert stored == finding_page.pages(reported), "run `python -m tests.finding_page`"
