import csv
import subprocess
import sys

import jsonschema
import pytest

from repertory.model.codes.vocabularies import vocabulary
from repertory.model.record import FOLDERS
from repertory.source.schema.shapes import language_string_shape, schema_file, shape_of, shapes_within
from tests.needs import PROJECT, shared


def all_shapes():
    shapes = {"language_string": language_string_shape()}
    for cls in FOLDERS:
        shapes |= shapes_within(shape_of(cls))
    return shapes


def stock_validator(schema, *files):
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--schemafile",
        PROJECT / f"schema/{schema}.json",
        *files,
    ]
    return subprocess.run(command, capture_output=True, text=True)


def test_the_schema_is_every_row_of_the_element_table_and_nothing_more():
    with shared("design/elements.tsv").open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
    wanted = {
        (inside, row["element"]): (row["clause"], row["occurs"], row["kind"], row["note"].startswith("main"))
        for row in rows
        for inside in (FOLDERS if row["inside"] == "record" else [row["inside"]])
    }
    wanted["party", "service_times"] = ("-", "0-N", "service_times", False)
    for end in ("start", "end"):  # The dates of service times may recur every year.
        wanted["season", end] = (*wanted["date_range", end][:2], "season date", False)
    occurs = {(True, False): "1", (True, True): "1-N", (False, False): "0-1", (False, True): "0-N"}
    assert wanted == {
        (shape.name, name): (each.clause, occurs[each.required, each.repeats], each.kind, each is shape.main)
        for shape in all_shapes().values()
        for name, each in shape.elements.items()
    }


def test_every_element_is_described_and_refers_to_its_own_kind():
    for shape in all_shapes().values():
        for element in shape.elements.values():
            assert element.description.endswith("."), (shape.name, element.name)
            assert element.shape is None or element.kind == element.shape.name.replace("season", "date_range")
            assert element.vocabulary is None or vocabulary(element.vocabulary).terms


@pytest.mark.parametrize("file", sorted(path.name for path in (PROJECT / "schema").glob("*.json")))
def test_each_file_is_json_schema_2020_12(file):
    assert schema_file(file)["$schema"] == "https://json-schema.org/draft/2020-12/schema"
    jsonschema.Draft202012Validator.check_schema(schema_file(file))


@pytest.mark.parametrize("cls", [*FOLDERS, "registry"])
def test_a_stock_validator_accepts_the_examples(cls):
    pattern = f"records/{FOLDERS[cls]}/**/*.y*ml" if cls in FOLDERS else "registry.yaml"
    files = [*shared("example").glob(pattern), *PROJECT.glob(pattern)]
    result = stock_validator(cls, *files)
    assert result.returncode == 0, result.stdout


def test_a_stock_validator_refuses_what_the_schema_forbids(tmp_path):
    wrong = {
        "unknown": "name: A\nwebiste: x",
        "unknown-deep": "name: A\nlocation: {address: {cty: B}}",
        "of-another-class": "name: A\nrights: None",
        "nameless": "type: group",
        "both-forms": "name: {value: A, part: B}",
        "no-target": "name: A\nrelation: {type: owns}",
    }
    for name, text in wrong.items():
        (tmp_path / f"{name}.yaml").write_text(text)
    result = stock_validator("party", *tmp_path.iterdir())
    assert [name for name in wrong if f"{name}.yaml::" not in result.stdout] == []
