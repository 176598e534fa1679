"""The project's own records must be valid, and must never be mistaken for real ones."""

from repertory.source.folder import read_folder
from tests.needs import PROJECT
from tests.registries import run


def test_they_have_no_error_and_no_warning():
    result = run("-C", PROJECT, "validate", "--strict")
    assert result.code == 0, result.text


def test_each_says_that_it_is_an_example_in_its_file_and_on_its_page(showcase):
    records = read_folder(PROJECT).registry.records
    assert len({record.cls for record in records}) == 4
    for record in records:
        assert (PROJECT / record.file).read_text(encoding="utf-8").startswith("# An example")
        assert "an invented example" in (showcase[0] / record.path / "index.html").read_text(encoding="utf-8")
