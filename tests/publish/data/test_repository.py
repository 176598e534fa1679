from urllib.parse import unquote

import pytest
from lxml import etree

from repertory.formats.oai.extras import fingerprint, read_extras
from tests.formats.harvesting import Publication, perl_harvest, records_in, texts
from tests.registries import SETTINGS
from tests.xsd import valid_repository

SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"


@pytest.fixture(scope="module")
def repository(showcase):
    return valid_repository(showcase[0] / "oai/repository.xml")


def test_the_rules_that_the_schema_misses_hold(repository):
    earliest = repository.findtext("{*}Identify/{*}earliestDatestamp")
    assert all(len(day) == 10 and day >= earliest for day in texts(repository, "datestamp"))
    formats = {
        each[0].text: f"{each[2].text} {each[1].text}" for each in repository.iter("{*}metadataFormat")
    }
    lists = repository.findall("{*}ListRecords")
    assert [listed.get("metadataPrefix") for listed in lists] == list(formats) == ["oai_dc", "dccap", "rif"]
    for listed in lists:
        identifiers = [record.findtext("{*}header/{*}identifier") for record in listed]
        assert len(set(identifiers)) == len(identifiers)
        locations = {record.find("{*}metadata")[0].get(SCHEMA_LOCATION) for record in listed}
        assert locations == {formats[listed.get("metadataPrefix")]}


def test_each_payload_stands_alone(showcase):
    """Cut out as text, so that no declaration is inherited from the envelope."""
    pieces = (showcase[0] / "oai/repository.xml").read_bytes().split(b"<oai:metadata>")[1:]
    payloads = [etree.fromstring(piece.partition(b"</oai:metadata>")[0]) for piece in pieces]
    assert {etree.QName(payload).localname for payload in payloads} == {"dc", "collection", "registryObjects"}


@pytest.mark.parametrize(("prefix", "pages"), [("oai_dc", "*"), ("dccap", "collections"), ("rif", "*")])
def test_perls_harvester_reads_every_record(showcase, repository, prefix, pages):
    site, address = showcase
    found = perl_harvest(f"{address}oai/repository.xml", prefix)
    assert found == [
        (name[1], each.datestamp) for name, each in records_in(repository).items() if name[0] == prefix
    ]
    assert len(found) == len(list(site.glob(f"{pages}/*/record.json"))) > 0


def test_the_schema_that_dccap_names_is_published_whole(showcase):
    schema = etree.parse(showcase[0] / "schema/dccap.xsd")
    parts = [each.get("schemaLocation") for each in schema.iter("{*}import")]
    assert all((showcase[0] / "schema" / part).is_file() for part in parts[1:])


def test_with_no_gateway_the_base_url_is_the_files_own(showcase, repository):
    assert texts(repository, "baseURL") == [f"{showcase[1]}oai/repository.xml"]


def test_with_a_gateway_the_base_url_is_as_the_guidelines_prescribe(registry):
    settings = SETTINGS.replace("example.org/dir/", "example.org:8080/dir")
    registry.write("registry.yaml", settings + "oai: {gateway: 'https://gw.example.org/oai/'}")
    registry.party("mill", "name: Mill")
    expected = "https://gw.example.org/oai/example.org%3A8080/dir/oai/repository.xml"
    assert texts(Publication(registry).root, "baseURL") == [expected]


@pytest.mark.parametrize(
    ("key", "local"),
    [
        ("a b", "a%20b"),
        ("5%", "5%25"),
        ("R&D", "R&D"),
        ("ü", "%C3%BC"),
        ("DE-12/3:4", "DE-12/3:4"),
        ("#[<", "%23%5B%3C"),
    ],
)
def test_any_key_gives_a_legal_identifier(registry, key, local):
    registry.party("mill", f"key: '{key}'\nname: Mill")
    publication = Publication(registry)
    assert texts(publication.root, "sampleIdentifier") == [f"oai:example.org:{local}"]
    assert texts(publication.metadata("rif", local), "key") == [unquote(local)] == [key]


@pytest.mark.parametrize(
    ("host", "namespace", "is_a_domain"),
    [
        ("127.0.0.1:8000", "127.0.0.1", False),
        ("localhost", "localhost", False),
        ("[::1]:8000", "%3A%3A1", False),
        ("3d.github.io", "3d.github.io", False),
        ("bücher.example", "xn--bcher-kva.example", True),
    ],
)
def test_the_identifier_scheme_is_claimed_only_for_a_domain_name(registry, host, namespace, is_a_domain):
    registry.write("registry.yaml", SETTINGS.replace("example.org/", f"{host}/"))
    registry.party("mill", "name: Mill")
    publication = Publication(registry)
    assert ("oai_dc", f"oai:{namespace}:mill") in publication.records
    assert texts(publication.root, "repositoryIdentifier") == [namespace] * is_a_domain


def test_with_no_collection_dccap_is_declared_but_has_no_list(registry):
    registry.party("mill", "name: Mill")
    root = Publication(registry).root
    assert "dccap" in texts(root, "metadataPrefix")
    assert [listed.get("metadataPrefix") for listed in root.iter("{*}ListRecords")] == ["oai_dc", "rif"]


def test_a_registry_with_no_records_says_why_it_has_no_repository(registry):
    site = registry.build()
    assert not (site / "oai").exists()
    assert "nothing to harvest yet" in (site / "harvesters/index.html").read_text()
    assert (site / "data/parties.csv").exists()


def test_without_a_base_url_only_what_needs_one_is_left_out(registry):
    registry.write("registry.yaml", "name: Bare")
    registry.party("mill", "name: Mill")
    site = registry.build()
    assert [name for name in ("oai", "feed.atom", "sitemap.xml", "data") if (site / name).exists()] == [
        "data"
    ]


def test_sets_are_by_class_country_and_isci_holder(example_site):
    extras = read_extras((example_site / "oai/extras.json").read_bytes())
    assert extras.sets_of["oai:example.org:whaling-logbooks"] == (
        "class:collection",
        "country:AU",
        "isci:au-xhcl",
    )
    assert extras.set_names["isci:au-xhcl"] == "Harbour City Library (AU-XHCL)"
    assert extras.set_names["country:NO"] == "Norway"
    records = records_in(valid_repository(example_site / "oai/repository.xml"))
    assert extras.fingerprint == fingerprint((name[1], each.datestamp) for name, each in records.items())


def test_a_deleted_record_is_listed_by_its_identifier_alone(registry):
    registry.party("mill", "name: Mill")
    person = registry.party("p1", "name: Secret Name")
    registry.commit("2024-03-01")
    person.unlink()
    registry.commit("2024-04-01")
    publication = Publication(registry)
    assert publication.deleted() == {
        (prefix, "oai:example.org:p1"): "2024-04-01" for prefix in ("oai_dc", "rif")
    }
    assert "Secret" not in str(publication.extras)


def test_a_key_that_changes_only_its_case_gives_up_its_old_identifier(registry):
    registry.party("mill", "key: MILL\nname: Mill")
    registry.commit("2024-03-01")
    registry.party("mill", "name: Mill")
    registry.commit("2024-04-01")
    publication = Publication(registry)
    assert (
        publication.deleted()["oai_dc", "oai:example.org:MILL"]
        == publication.datestamp("mill")
        == "2024-04-01"
    )
