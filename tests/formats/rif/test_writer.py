import json

import pytest

from tests.formats.harvesting import Publication, texts
from tests.registries import SETTINGS
from tests.xsd import valid_rif

RIF = {"r": "http://ands.org.au/standards/rif-cs/registryObjects"}


@pytest.fixture(scope="module")
def find(example_site):
    root = valid_rif(example_site / "data/rif-cs.xml")
    return lambda key, path: root.xpath(f"r:registryObject[r:key='{key}']/*/{path}", namespaces=RIF)


def test_relations_take_rif_cs_types_at_both_ends(find):
    related = "r:relatedObject[r:key='{}']/r:relation/@type"
    assert find("whaling-logbooks", related.format("harbour-library")) == ["isLocatedIn", "isOwnedBy"]
    assert find("harbour-library", related.format("whaling-logbooks")) == ["isOwnerOf", "isLocationFor"]


def test_a_relation_that_rif_cs_lacks_is_an_association_that_says_what_it_is(find):
    relation = "r:relatedInfo[r:identifier='NZ-XOTHER']/r:relation[@type='hasAssociationWith']/r:description"
    assert find("harbour-library", f"{relation}/text()") == ["has reciprocal relationship with; free loans"]


def test_a_person_has_name_parts_and_their_own_date(find):
    assert find("edith-marsh", "@*") == ["person", "2014-07-01T09:30:00+10:00"]
    assert find("edith-marsh", "r:name/r:namePart/@type") == ["family", "given"]


def test_only_active_identifiers_are_given(find):
    assert find("whaling-logbooks", "r:identifier/text()") == ["[AU-XHCL]Whaling"]


def test_text_stays_text_in_elements_and_attributes(registry):
    text = "<b>&amp; \"q\" 'a' ]]> <!-- \t {{ x }}"
    label = {"value": text, "authority": text}
    record = {
        "key": text.replace("\t", ""),
        "name": text,
        "type": text,
        "subject": label,
        "identifier": label,
    }
    record |= {
        "rights": "one\r\ntwo",
        "location": {"type": text, "address": {"part": {"type": text, "value": text}}},
    }
    registry.collection("odd", json.dumps(record))
    root = Publication(registry).root
    name = texts(root, "namePart")[0]
    assert name.split() == text.split()
    assert texts(root, "title") == [name, name]
    assert {element.get("type") for element in root.iter("{*}addressPart", "{*}location")} - {None} == {name}
    assert root.find(".//{*}subject[@scheme]").get("scheme") == name
    assert len(set(texts(root, "rightsStatement") + texts(root, "rights")) - {None}) == 1


def test_the_key_prefix_is_before_each_key_and_moves_the_datestamps(registry):
    registry.party("mill", "name: Mill")
    registry.collection("maps", "name: Maps\nrelation: {type: is owned by, target: mill}")
    registry.commit("2024-03-01")
    registry.write("registry.yaml", SETTINGS + "oai: {rif_key_prefix: example.org/}")
    registry.commit("2024-04-01")
    publication = Publication(registry)
    assert texts(publication.metadata("rif", "maps"), "key") == ["example.org/maps", "example.org/mill"]
    assert publication.datestamp("maps") == "2024-04-01"


def test_each_object_links_to_its_page(example_site):
    for registry_object in valid_rif(example_site / "data/rif-cs.xml"):
        (link,) = registry_object.iterfind(".//{*}electronic[@target='landingPage']/{*}value")
        record = example_site / link.text.removeprefix("https://example.org/directory/") / "record.json"
        assert json.loads(record.read_bytes())["key"] == registry_object.findtext("{*}key")
