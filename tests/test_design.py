"""Two promises about the code itself."""

import ast
import re

import pytest

import repertory.gateway
import repertory.rfid
from tests.needs import PROJECT

HTML_TAG = re.compile(
    r"(?<!\?P)</?(?:a|b|bdi|body|br|code|d[dlt]|details|div|em|h[1-6]|head|html|i|img|li|meta|ol|p|pre|script|section|"
    r"small|span|strong|svg|t[dhr]|table|time|ul)[\s>]"
)
MAY_WRITE_HTML = {
    "formats/text/markup.py",
    "formats/text/markdown_library.py",
    "publish/rendering/escaping.py",
}
READS_HTML = {"formats/text/from_html.py", "formats/text/to_plain.py", "source/cells/hours.py"}


def test_only_the_markdown_converter_and_the_escaping_module_write_html():
    package = PROJECT / "repertory"
    writers = {
        file.relative_to(package).as_posix()
        for file in package.rglob("*.py")
        for node in ast.walk(ast.parse(file.read_bytes()))
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and HTML_TAG.search(node.value)
    }
    assert writers - READS_HTML == MAY_WRITE_HTML


@pytest.mark.parametrize(
    ("package", "released"),
    [
        (repertory.rfid, "Breach Profile SetInformation Tag TagError built_in_profiles check decode encode"),
        (repertory.gateway, "Gateway"),
    ],
)
def test_the_public_names_are_those_of_format_1(package, released):
    assert package.__all__ == released.split()
    assert all(callable(getattr(package, name)) for name in package.__all__)
