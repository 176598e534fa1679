import csv
import hashlib
import json
import subprocess
from urllib.parse import unquote

import frictionless
import pytest
from lxml import html

from tests.browser import assert_accessible
from tests.needs import program
from tests.registries import SETTINGS, contents
from tests.xsd import valid_rif

JSON_DUMPS = ("datapackage.json", "places.geojson", "registry.jsonl")


def test_the_data_page_gives_each_dumps_size_and_checksum(example_site):
    entries = html.parse(example_site / "data/index.html").xpath("//main//li")
    assert len(entries) == 10
    for entry in entries:
        content = (example_site / entry.find("a").get("href").removeprefix("/directory/")).read_bytes()
        assert f"{len(content):,} bytes" in entry.text_content()
        assert hashlib.sha256(content).hexdigest() in entry.text_content()


def test_the_command_that_checks_a_download_works_as_pasted(example_site):
    program("sha256sum")
    (command,) = html.parse(example_site / "data/index.html").xpath("//pre/code/text()")
    done = subprocess.run(command, shell=True, cwd=example_site / "data", capture_output=True, check=True)
    assert len(done.stdout.splitlines()) == 10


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


def identifiers_in(site):
    with (site / "data/identifiers.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *rows = map(tuple, csv.reader(file))
    assert header == ("authority", "identifier", "status", "key", "url")
    return rows


def test_every_current_and_former_identifier_is_listed(example_site):
    url = "https://example.org/directory/collections/whaling-logbooks/"
    assert {
        ("ISCI", "[AU-XHCL]Whaling", "current", "whaling-logbooks", url),
        ("ISCI", "[AU-XOLD]Whaling", "former", "whaling-logbooks", url),
    } < set(identifiers_in(example_site))


def test_only_the_isils_and_iscis_of_a_deleted_record_are_listed_and_lead_to_its_successor(registry):
    files = [
        registry.party(
            "p1", "name: Secret\nidentifier: [ISIL GB-Old, 'https://orcid.org/0000-0002-1825-0097']"
        ),
        registry.party("p2", "name: Secret\nidentifier: ISIL GB-Kept"),
        registry.collection("maps", "name: Secret\nidentifier: ISCI [GB-Old]Maps"),
    ]
    registry.commit("2024-03-01")
    for file in files:
        file.unlink()
    registry.party("hub", "name: Hub\nrelation: {type: replaces, target: p1}")
    registry.party("quay", "name: Quay\nidentifier: [ISIL GB-Kept, '=1+1']")
    registry.commit("2024-04-01")
    site = registry.build()
    assert {row[1:4] for row in identifiers_in(site)} == {
        ("GB-Kept", "current", "quay"),
        ("'=1+1", "current", "quay"),
        ("[GB-Old]Maps", "former", "maps"),
        ("GB-Old", "former", "hub"),
    }
    assert [path for path, text in contents(site).items() if b"Secret" in text or b"1825-0097" in text] == []


def test_frictionless_accepts_the_data_package_and_notices_a_changed_file(example, tmp_path):
    example.write("registry.yaml", (example.root / "registry.yaml").read_text() + "license: CC0-1.0\n")
    example.party("odd", "name: \"a;b;c;'d'\"\nidentifier: '0123'\ndescription: \"=1\\n\\nb\"")
    data = example.build() / "data"
    report = frictionless.validate(str(data / "datapackage.json"))
    assert (report.flatten(["type", "note"]), len(report.tasks)) == ([], 9)
    (data / "parties.csv").write_bytes((data / "parties.csv").read_bytes().replace(b"Harbour", b"Harbors"))
    assert frictionless.validate(str(data / "datapackage.json")).flatten(["type"]) == [["hash-count"]]


def test_the_data_package_of_an_empty_registry_is_valid(registry):
    registry.write("registry.yaml", "name: 青川")
    assert frictionless.validate(str(registry.build() / "data/datapackage.json")).flatten(["note"]) == []


@pytest.mark.parametrize(
    ("terms", "url"),
    [("CC-BY-4.0", "https://spdx.org/licenses/CC-BY-4.0.html"), ("https://example.org/a--b?c&d",) * 2],
)
def test_the_license_is_on_each_page_and_in_the_dumps(registry, terms, url):
    registry.write("registry.yaml", f"{SETTINGS}license: {terms}")
    registry.party("mill", "name: Mill")
    site = registry.build()
    assert html.parse(site / "parties/mill/index.html").xpath("//a[@rel='license']/@href") == [url]
    read = {name: json.loads((site / "data" / name).read_bytes()) for name in JSON_DUMPS}
    assert read["datapackage.json"]["licenses"][0]["path"] == url
    assert read["places.geojson"]["license"] == read["registry.jsonl"]["derived"]["license"] == terms
    assert url in unquote(valid_rif(site / "data/rif-cs.xml").getprevious().text)


def test_a_license_that_is_a_phrase_is_refused(registry):
    registry.write("registry.yaml", f"{SETTINGS}license: CC BY 4.0")
    assert [(each["code"], each["line"]) for each in registry.findings()] == [("bad-setting", 5)]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("cc0", "CC0-1.0"),
        ("CC-BY-4", "CC-BY-4.0"),
        ("CC BY-SA", "CC-BY-SA-4.0"),
        ("ODBL1.0", "ODbL-1.0"),
        ("LicenseRef-ours", "https://spdx.org/licenses/"),
    ],
)
def test_a_license_that_spdx_does_not_list_is_refused_with_the_nearest(registry, typed, meant):
    registry.write("registry.yaml", f"{SETTINGS}license: {typed}")
    assert [(each["code"], meant in each["message"]) for each in registry.findings()] == [
        ("bad-setting", True)
    ]


def test_the_case_of_a_license_is_corrected(registry):
    registry.write("registry.yaml", f"{SETTINGS}license: odbl-1.0")
    link = html.parse(registry.build() / "index.html").find(".//a[@rel='license']")
    assert (link.text_content(), link.get("href")) == ("ODbL-1.0", "https://spdx.org/licenses/ODbL-1.0.html")
