import random
from urllib.parse import quote, urlencode

import pytest

from repertory.formats.oai.extras import Deletion
from tests.gateway.sites import Harvester, found, item, publish
from tests.needs import shared
from tests.xsd import valid_response

ITEMS = [
    item("a", "2024-03-04", "class:party", "country:NO"),
    item("b", "2024-03-05", "class:party", "country:AU"),
    item("c", "2024-03-06", "class:collection", "isci:no-1"),
    item("d", "2024-03-05", "class:collection", "isci:no-12"),
    item("e%20%25&%C3%BC", "2024-03-01", "class:service"),
]
GONE = [Deletion("oai:example.org:z", "2023-12-31", ("class:party",), ("oai_dc",))]
LIST = "verb=ListRecords&metadataPrefix=oai_dc"


@pytest.fixture
def harvester(tmp_path):
    return Harvester(publish(tmp_path, ITEMS, GONE), page_size=2)


def test_identify_tells_of_the_gateway_and_of_what_it_adds(harvester):
    root = harvester.ask("verb=Identify")
    said = {element.tag.partition("}")[2]: element.text for element in root.iter()}
    assert said["repositoryName"] == "Coast & Bay"
    assert said["baseURL"] == said["request"] == "http://gw.test/oai"
    assert (said["deletedRecord"], said["compression"]) == ("persistent", "gzip")
    assert said["earliestDatestamp"] == "2023-12-31"
    assert said["source"] == "https://example.org:8443/dir/oai/repository.xml"
    assert (said["gatewayURL"], said["gatewayAdmin"]) == ("http://gw.test/oai/", "a@example.org")


def test_from_and_until_of_one_day_give_that_days_records(harvester):
    assert harvester.keys("from=2024-03-05&until=2024-03-05") == ["b", "d"]


def test_until_holds_on_every_page_and_no_record_comes_twice(harvester):
    assert harvester.keys("until=2024-03-05") == ["a", "b", "d", "e%20%25&%C3%BC", "z"]


def test_pages_count_the_list_and_the_last_has_an_empty_token(harvester):
    tokens = [
        page.find(".//{*}resumptionToken")
        for page in harvester.pages("ListIdentifiers", "metadataPrefix=oai_dc")
    ]
    assert [(token.get("cursor"), token.get("completeListSize"), bool(token.text)) for token in tokens] == [
        ("0", "6", True),
        ("2", "6", True),
        ("4", "6", False),
    ]
    assert harvester.ask(f"{LIST}&set=country:NO").find(".//{*}resumptionToken") is None


@pytest.mark.parametrize(
    ("spec", "keys"), [("class:party", ["a", "b", "z"]), ("country", ["a", "b"]), ("isci:no-1", ["c"])]
)
def test_a_set_holds_its_members_and_those_of_the_sets_below_it(harvester, spec, keys):
    assert harvester.keys(f"set={spec}") == keys


def test_sets_are_listed_with_their_parents_and_names(harvester):
    sets = {
        each[0].text: each[1].text for page in harvester.pages("ListSets") for each in found(page, "//o:set")
    }
    assert len(sets) == 10
    assert (sets["country"], sets["country:NO"]) == ("Records by country", "Norway")


def test_a_deleted_record_is_a_header_in_the_formats_that_it_had(harvester):
    root = harvester.ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:z")
    assert (found(root, "//o:header/@status"), found(root, "//o:metadata")) == (["deleted"], [])
    assert found(harvester.ask("verb=ListRecords&metadataPrefix=rif"), "//@code") == ["noRecordsMatch"]


def test_get_record_accepts_back_an_identifier_with_escapes_by_get_and_post(harvester):
    arguments = {"verb": "GetRecord", "metadataPrefix": "oai_dc", "identifier": ITEMS[4].identifier}
    posted = valid_response(harvester.http.post("/oai", data=arguments).content)
    for root in (harvester.ask(urlencode(arguments)), posted):
        assert found(root, "//o:identifier/text()") == [ITEMS[4].identifier]
        assert dict(root[1].attrib) == arguments


def test_an_item_lists_only_the_formats_that_it_has(harvester):
    prefixes = "//o:metadataPrefix/text()"
    assert found(harvester.ask("verb=ListMetadataFormats"), prefixes) == ["oai_dc", "rif"]
    assert found(harvester.ask("verb=ListMetadataFormats&identifier=oai:example.org:a"), prefixes) == [
        "oai_dc"
    ]


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=identify", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&x=%00%FF", "badArgument"),
        ("verb=Identify&resumptionToken=x", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=GetRecord&identifier=oai:example.org:a", "badArgument"),
        ("verb=GetRecord&identifier=&metadataPrefix=oai_dc", "badArgument"),
        (f"{LIST}&metadataPrefix=oai_dc", "badArgument"),
        (f"{LIST}&resumptionToken=x", "badArgument"),
        (f"{LIST}&from=2024-02-30", "badArgument"),
        (f"{LIST}&from=20240305", "badArgument"),
        (f"{LIST}&until=2024-03-05T00:00:00Z", "badArgument"),
        (f"{LIST}&from=2024-03-06&until=2024-03-05", "badArgument"),
        (f"{LIST}&set=a%20b", "badArgument"),
        (f"{LIST}&from=2024-03-07", "noRecordsMatch"),
        (f"{LIST}&set=country:N", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=marc", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=rif&identifier=oai:example.org:a", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:A", "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=%22%25zz%01", "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=oai:example.org:z", "noMetadataFormats"),
        ("verb=ListRecords&resumptionToken=%3C%01", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
    ],
)
def test_each_fault_has_its_code(harvester, query, code):
    root = harvester.ask(query)
    assert set(found(root, "//o:error/@code")) == {code}
    assert bool(root[1].attrib) == (code not in ("badVerb", "badArgument"))


def test_a_token_works_again_and_elsewhere_until_the_data_changes(harvester, tmp_path):
    token = harvester.ask(LIST).findtext(".//{*}resumptionToken")
    resume = f"verb=ListRecords&resumptionToken={token}"
    publish(tmp_path, ITEMS, GONE)
    for asked in (harvester, harvester, Harvester(tmp_path, page_size=2)):
        assert found(asked.ask(resume), "//o:identifier/text()") == ["oai:example.org:c", "oai:example.org:d"]
    assert found(harvester.ask(f"verb=ListSets&resumptionToken={token}"), "//@code") == ["badResumptionToken"]
    publish(tmp_path, ITEMS, GONE, title="Renamed")
    assert found(harvester.ask(resume), "//@code") == ["badResumptionToken"]


def test_any_arguments_at_all_get_a_valid_response(harvester):
    chance = random.Random(5)
    pieces = [*"aZ1:/%#?[]@&<>\"' \x00\n\\ü\uffff", "//", "oai:", "http://", "%41", "2024-03-05"]
    starts = [
        "verb=ListMetadataFormats&identifier",
        "verb=ListRecords&resumptionToken",
        f"{LIST}&set",
        f"{LIST}&from",
    ]
    for _ in range(600):
        value = "".join(chance.choices(pieces, k=chance.randint(1, 5)))
        assert harvester.ask(f"{chance.choice(starts)}={quote(value, safe='')}").tag.endswith("OAI-PMH")


def test_the_guidelines_own_example_is_served_with_no_sets_or_deletions():
    harvester = Harvester(shared("samples/oai/static-repository-example.xml"))
    assert found(harvester.ask("verb=Identify"), "//o:deletedRecord/text()") == ["no"]
    assert found(harvester.ask("verb=ListSets"), "//@code") == ["noSetHierarchy"]
    assert found(harvester.ask(f"{LIST}&set=a"), "//@code") == ["noSetHierarchy"]
    root = harvester.ask("verb=ListRecords&metadataPrefix=oai_rfc1807", "/oai/an.oai.org/ma/mini.xml")
    assert found(root, "//o:about//dc:publisher/text()") == ["Los Alamos arXiv"]
