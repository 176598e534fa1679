import pytest
from lxml import etree

from tests.formats.harvesting import Publication, records_in, texts
from tests.xsd import valid_repository

PROFILE = """
dc:type dc:title dcterms:abstract dc:identifier dcterms:alternative dcterms:extent dc:language cld:itemType
cld:itemFormat dcterms:audience dc:subject dcterms:spatial dcterms:temporal dc:rights dcterms:accessRights
dcterms:provenance dcterms:accrualMethod dcterms:accrualPeriodicity dcterms:accrualPolicy dcterms:created
cld:dateItemsCreated dc:creator marcrel:OWN cld:isLocatedAt cld:isAccessedVia dcterms:hasPart dcterms:isPartOf
cld:catalogueOrIndex cld:associatedCollection dcterms:isReferencedBy
"""
LANG = "{http://www.w3.org/XML/1998/namespace}lang"


@pytest.fixture(scope="module")
def harvested(example_site):
    records = records_in(valid_repository(example_site / "oai/repository.xml"))
    return lambda prefix, key: etree.fromstring(records[prefix, f"oai:example.org:{key}"].metadata)


def test_all_thirty_properties_are_written(harvested):
    elements = [*harvested("dccap", "whaling-logbooks"), *harvested("dccap", "chart-room")]
    names = {f"{element.prefix}:{etree.QName(element).localname}" for element in elements}
    assert len(PROFILE.split()) == 30
    assert names == {*PROFILE.split(), "dcterms:replaces"}


def test_the_isci_comes_first_and_replaces_the_former_one(harvested):
    logbooks = harvested("dccap", "whaling-logbooks")
    page = "https://example.org/directory/collections/whaling-logbooks/"
    assert texts(logbooks, "identifier") == ["[AU-XHCL]Whaling", page]
    assert texts(logbooks, "replaces") == ["[AU-XOLD]Whaling"]


def test_a_relation_written_by_the_other_side_gives_its_name_and_page(harvested):
    owner = harvested("dccap", "whaling-logbooks").find("{*}OWN")
    assert (owner.text, owner.get(LANG)) == ("Harbour City Library", "en")
    assert owner.get("uri") == "https://example.org/directory/parties/harbour-library/"


def test_access_rights_hold_the_policies_of_its_services(harvested):
    assert texts(harvested("dccap", "whaling-logbooks"), "accessRights")[:3] == [
        "Read by appointment.",
        "Harbour document supply: copy, loan permitted (users: library)",
        "Harbour document supply: loan not permitted",
    ]


def test_a_replaced_collection_and_its_successor_name_each_other(registry):
    registry.collection(
        "old", "name: Old\nidentifier: {authority: ISCI, value: '[DE-1]old', is_active: false}"
    )
    registry.collection(
        "new", "name: New\nidentifier: ISCI [DE-1]new\nrelation: {type: replaces, target: old}"
    )
    publication = Publication(registry)
    old, new = (publication.metadata("dccap", key) for key in ("old", "new"))
    assert (texts(old, "identifier")[0], old.find("{*}isReplacedBy").get("isci")) == (
        "[DE-1]old",
        "[DE-1]new",
    )
    assert texts(new, "replaces") == ["Old"]


def test_an_ended_relation_is_not_stated(registry):
    registry.party("mill", "name: Mill\nrelation: {type: owns, target: maps, date_range: 1900/1950}")
    registry.collection("maps", "name: Maps")
    assert texts(Publication(registry).metadata("dccap", "maps"), "OWN") == []


def test_simple_dublin_core_has_every_language_and_no_markdown(harvested):
    library = harvested("oai_dc", "harbour-library")
    titles = {(title.get(LANG), title.text) for title in library.iter("{*}title")}
    assert {("en", "Harbour City Library"), ("ru", "Библиотека Харбор-Сити")} < titles
    assert texts(library, "description")[0].endswith("with a maritime reading room.")
    assert "ISIL AU-XHCL" in texts(library, "identifier")


def test_our_schema_refuses_what_is_not_in_the_profile(example_site):
    content = (example_site / "oai/repository.xml").read_bytes()
    with pytest.raises(AssertionError, match="summary"):
        valid_repository(content.replace(b"dcterms:abstract", b"dcterms:summary"))
