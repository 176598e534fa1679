import json

import jsonschema
import pytest

from repertory.formats.element_reference import as_markdown
from repertory.shipped import shipped
from tests.needs import PROJECT, shared
from tests.publish.sites import parsed, texts


@pytest.fixture(scope="module")
def validator(example_site):
    schema = json.loads((example_site / "schema/normal-form.json").read_bytes())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def test_every_record_json_is_valid_by_the_published_schema(validator, example_site, showcase):
    files = [*example_site.glob("*/*/record.json"), *showcase[0].glob("*/*/record.json")]
    assert len(files) > 50
    for file in files:
        validator.validate(json.loads(file.read_bytes()))


@pytest.mark.parametrize(
    "change",
    [
        {"name": "North Harbour Branch"},
        {"name": [{"role": {"value": "official"}, "value": [{"value": "No language"}]}]},
        {"type": ["group"]},
        {"location": [{"email": ["a@example.org"]}]},
        {"rights": [{"language": "eng", "value": "Only a collection has these"}]},
        {"date_range": {}},
        {"format": 2},
    ],
)
def test_the_published_schema_refuses_shorthand_and_unknown_elements(validator, example_site, change):
    record = json.loads((example_site / "parties/north-branch/record.json").read_bytes())
    assert not validator.is_valid(record | change)


def test_the_schemas_own_files_are_published_as_they_are(example_site):
    for name in ("party.json", "types.json", "dccap.xsd", "vocabularies/terms.yaml"):
        assert (example_site / "schema" / name).read_bytes() == (shipped("schema") / name).read_bytes()


def test_the_reference_has_every_element_of_the_standard_under_its_parent(example_site):
    page = parsed(example_site / "schema/index.html")
    rows = [line.split("\t") for line in shared("design/elements.tsv").read_text("utf-8").splitlines()[1:]]
    for _, inside, element, *_ in rows:
        assert element in texts(page, f"//h2[@id='{inside}']/following-sibling::table[1]/tbody//th")


def test_the_manuals_reference_is_current():
    fix = "python -m repertory.formats.element_reference > docs/contributor/elements.md"
    assert (PROJECT / "docs/contributor/elements.md").read_text(encoding="utf-8") == as_markdown(), fix
