import hashlib
import json
import subprocess

import pytest
from lxml import html

from tests.browser import assert_accessible
from tests.needs import program


def test_the_data_page_gives_each_dumps_size_and_checksum(example_site):
    entries = html.parse(example_site / "data/index.html").xpath("//main//li")
    assert len(entries) == 8
    for entry in entries:
        content = (example_site / entry.find("a").get("href").removeprefix("/directory/")).read_bytes()
        assert f"{len(content):,} bytes" in entry.text_content()
        assert hashlib.sha256(content).hexdigest() in entry.text_content()


def test_the_command_that_checks_a_download_works_as_pasted(example_site):
    program("sha256sum")
    (command,) = html.parse(example_site / "data/index.html").xpath("//pre/code/text()")
    done = subprocess.run(command, shell=True, cwd=example_site / "data", capture_output=True, check=True)
    assert len(done.stdout.splitlines()) == 8


def test_json_lines_are_the_records_own_files(example_site):
    lines = (example_site / "data/registry.jsonl").read_bytes().splitlines(keepends=True)
    assert sorted(lines) == sorted(file.read_bytes() for file in example_site.glob("*/*/record.json"))


def test_geojson_has_longitude_first_and_no_inherited_point(example_site):
    collection = json.loads((example_site / "data/places.geojson").read_bytes())
    points = {each["properties"]["isil"]: each["geometry"]["coordinates"] for each in collection["features"]}
    assert points == {"AU-XHCL": [147.3272, -42.8821], "NO-9990001": [18.956, 69.6496]}


@pytest.mark.parametrize("path", ["data/", "de/harvesters/"])
def test_the_pages_are_accessible(showcase, page, path):
    page.goto(showcase[1] + path)
    assert_accessible(page)
