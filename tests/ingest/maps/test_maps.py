"""The rules of import maps, each through the command line."""

import csv
import random
import re

import pytest

from tests.ingest.lists import SIMPLE_MAP, imported, normal, one, snapshot, written
from tests.needs import PROJECT

HEADER = "Code,Name,Town,Postcode,Phone\n"


def test_a_mapping_whose_columns_are_all_empty_is_left_out_with_its_constants(registry):
    pattern = """identifier: [{authority: SBN, value: "{a}"}, {authority: Local, value: "{b}"}]
location: {address: {city: "{a}", country: IT}, coordinates: {latitude: "{a}", longitude: "{c}"}}"""
    record, _ = one(registry, pattern, a="", b="7", c="9.1")
    assert record == {"identifier": {"authority": "Local", "value": "7"}}


def test_an_invalid_cell_is_skipped_and_reported_by_row_and_column(registry):
    pattern = 'location: {coordinates: {latitude: "{north}", longitude: "{east}"}, phone: "{phone}"}'
    record, out = one(registry, pattern, north="412", east="9,1", phone="555 0101")
    assert record == {"location": {"phone": "555 0101"}}
    assert 'row 1, column "north": warning: "412" is not a latitude' in out and "1 warning." in out


@pytest.mark.parametrize(("length", "limit"), [(2001, "2,000"), (100_001, "100,000")])
def test_a_cell_over_a_limit_is_skipped(registry, length, limit):
    record, out = one(registry, 'subject: "{b}"\nlocation: {website: "{a}"}', a="w" * length, b="Maps")
    assert record == {"subject": "Maps"} and limit in out


def test_a_point_at_0_0_is_left_out(registry):
    record, out = one(
        registry,
        'subject: "{a}"\nlocation: {coordinates: {latitude: "{a}", longitude: "{b}"}}',
        a="0",
        b="0,0",
    )
    assert "location" not in record and "[null-island]" in out


def test_what_other_yaml_readers_would_convert_is_quoted(registry):
    record, _ = one(
        registry, 'location: {address: {postal_code: "{a}", country: "{b}"}}', a="00185", b="Norway"
    )
    assert record == {"location": {"address": {"postal_code": "00185", "country": "NO"}}}


def test_an_escaped_ampersand_in_a_web_address_is_restored(registry):
    record, _ = one(registry, 'location: {website: "{a}"}', a="www.example.org/?a=1&amp;b=2")
    assert record == {"location": {"website": "http://www.example.org/?a=1&b=2"}}


def test_an_e_mail_address_among_the_websites_is_kept_as_what_it_is(registry):
    record, out = one(registry, 'location: {website: "{a}"}', a="ask@example.org")
    assert record == {"location": {"email": "ask@example.org"}} and "[bad-website]" in out


def test_punctuation_between_columns_goes_with_an_empty_one(registry):
    record, _ = one(
        registry, 'location: {address: {street: "{a}, {b}, {c} ({d})"}}', a="1 Quay", b="", c="Old Town", d=""
    )
    assert record == {"location": {"address": {"street": "1 Quay, Old Town"}}}


def test_columns_are_split_translated_stripped_and_emptied(registry):
    map_ = """
    party:
      name: "{Name}"
      type: "{Kind}"
      identifier: {authority: Local, value: "{Codes}"}
      subject: "{Topics}"
    columns:
      Kind: {values: {LAL: [group, public library]}}
      Codes: {split: [" - ", "\\n"], strip: "no."}
      Topics: {split: ";"}
    empty: [Unknown]"""
    imported(registry, 'Name,Kind,Codes,Topics\nA,lal,"no. 1-a - 2\n3",maps;unknown\n', map_)
    assert written(registry)["a"] == {
        "name": "A",
        "type": ["group", "public library"],
        "identifier": [{"authority": "Local", "value": code} for code in ("1-a", "2", "3")],
        "subject": "maps",
    }


def test_what_a_date_says_beyond_its_range_is_kept_as_a_note(registry):
    record, _ = one(registry, 'collection_profile: {date_range: "{a}"}', "collection", a="[c. 1868]-1895")
    assert record["collection_profile"] == {
        "date_range": "1868/1895",
        "notes": r"Items created as given: \[c. 1868\]-1895",
    }


def test_hours_that_are_not_understood_stay_as_words_beside_those_that_are(registry):
    pattern = 'service_times: {hours: [{day: mon, open: "{a}-{b}"}, {day: tue, open: "{c}"}]}'
    record, out = one(registry, pattern, "service", a="9:30 AM", b="5 PM", c="By appointment")
    assert record["service_times"] == {
        "description": "Hours as given (Tue): By appointment",
        "hours": {"day": "mon", "open": "09:30-17:00"},
    }
    assert 'column "c"' in out


def test_a_whole_week_in_a_cell_is_read_in_the_language_of_its_column(registry):
    map_ = 'service: {name: "{Name}", service_times: {hours: "{Hours}"}}'
    imported(registry, "Name,Hours\nA,ma-ve 9-17\nB,di 10-12\nC,mercredi 14h-18h\n", map_)
    assert written(registry)["b"]["service_times"] == {"hours": {"day": "sun", "open": "10:00-12:00"}}


def test_dates_that_could_be_day_or_month_first_stop_the_import_until_the_order_is_given(registry):
    table, map_ = "Name,Opened\nA,01/02/2024\n", 'party: {name: "{Name}", date_range: {start: "{Opened}"}}'
    result = imported(registry, table, map_, expect=1)
    assert '"01/02/2024"' in result.err and "--date-order" in result.err and not written(registry)
    imported(registry, table, map_, "--date-order", "month-first")
    assert written(registry)["a"]["date_range"] == "2024-01-02/"
    imported(registry, table, map_ + "\ncolumns: {Opened: {date_order: day-first}}")
    assert written(registry)["a"]["date_range"] == "2024-02-01/"


def test_a_row_with_no_name_is_reported_by_number(registry):
    result = imported(registry, HEADER + "A1,Mill,,,\n\nA2, ,Ayr,,\n", SIMPLE_MAP)
    assert 'row 4, column "Name": warning: has no name' in result.out
    assert "2 rows (1 written, 1 reported), 1 record (1 new), 1 warning." in result.out


def test_columns_that_the_map_does_not_name_are_never_published(registry):
    imported(registry, "Name,Keyholder\nMill,Private Person\n", 'party: {name: "{Name}"}')
    assert not any(b"Private" in content for content in snapshot(registry).values())


def test_keys_and_targets_are_made_plain(registry):
    map_ = """
    party: {key: "{Holder}", name: "{Holder}"}
    collection:
      key: "anl-{Number}"
      name: "{Number}"
      relation: [{type: is owned by, target: "{Holder}"}, {type: has association with, target: "{See}"}]"""
    imported(registry, "Holder,Number,See\nŁódź Библиотека,MS 6938,https://example.org/X\n", map_)
    targets = [relation["target"] for relation in written(registry)["anl-ms-6938"]["relation"]]
    assert targets == ["lodz-biblioteka", "https://example.org/X"]


@pytest.mark.parametrize("code", ["../../x", "CON", "x" * 300, "???"])
def test_any_key_gives_a_file_inside_its_folder(registry, code):
    imported(registry, f"{HEADER}{code},Mill,,,\n", SIMPLE_MAP)
    (path,) = registry.root.glob("records/parties/*.yaml")
    assert len(path.name) < 110 and path.stem != "con"


def test_with_no_key_one_is_made_from_name_and_place_in_any_script(registry):
    rows = ",Stadtbücherei,Öhringen,,\n,Stadtbibliothek Aachen,Aachen,,\n"
    rows += ",Δημοτική Βιβλιοθήκη,Αθήνα,,\n,시립도서관,서울,,\n"
    imported(registry, HEADER + rows, SIMPLE_MAP)
    assert set(written(registry)) == {
        "stadtbucherei-ohringen",
        "stadtbibliothek-aachen",
        "dimotiki-vivliothiki-athina",
        "silibdoseogwan-seoul",
    }


SAME_NAMES = ["Mill,Ayr,2011", "Mill,Bath,", "Mill,Cork,", "Mill,Bath,", "Quay,Ayr,"]
SAME_NAMES_MAP = """
party: {key: "{Name}", name: "{Name}", date_range: {end: "{Closed}"}, location: {address: {city: "{Town}"}}}
service: {key: "{Name} visits", name: "Visiting {Name}", relation: {type: is managed by, target: "{Name}"}}
"""


@pytest.mark.parametrize("seed", range(3))
def test_records_that_claim_one_key_are_all_kept_whatever_the_order_of_rows(registry, seed):
    result = imported(
        registry, "\n".join(["Name,Town,Closed", *random.Random(seed).sample(SAME_NAMES, 5)]), SAME_NAMES_MAP
    )
    records = written(registry)
    towns = {
        key: record["location"]["address"]["city"] for key, record in records.items() if "location" in record
    }
    assert towns == {"mill": "Bath", "mill-2011": "Ayr", "mill-cork": "Cork", "quay": "Ayr"}
    managers = {key: record["relation"]["target"] for key, record in records.items() if "relation" in record}
    assert managers == {
        "mill-visits": "mill",
        "mill-visits-2011": "mill-2011",
        "mill-visits-cork": "mill-cork",
        "quay-visits": "quay",
    }
    assert result.out.count("[key-taken]") == 4 and "(4 written, 1 repeated)" in result.out


def test_with_merge_they_become_one_record(registry):
    result = imported(
        registry,
        "Name,Town,Closed\nMill,Ayr,2011\nMill,Bath,2012\nMill,Ayr,2011\n",
        "merge: true" + SAME_NAMES_MAP,
    )
    mill = written(registry)["mill"]
    assert mill["location"] == [{"address": {"city": "Ayr"}}, {"address": {"city": "Bath"}}]
    assert mill["date_range"] == "/2011" and 'row 3, column "Closed"' in result.out
    assert "(1 written, 1 merged, 1 repeated)" in result.out


def test_an_identifier_stays_with_the_earlier_record_and_the_later_gets_a_note(registry):
    map_ = 'party: {name: "{Name}", identifier: {authority: ISIL, value: "{ISIL}"}}'
    result = imported(registry, "Name,ISIL\nZoo,US-ICN\nArts,US-icn\n", map_)
    records = written(registry)
    assert records["zoo"]["identifier"] == "ISIL US-ICN" and "identifier" not in records["arts"]
    assert "ISIL US-icn" in records["arts"]["notes"] and 'row 3, column "ISIL"' in result.out


def test_what_would_break_a_rule_of_the_registry_is_left_out_and_reported(registry):
    registry.party("hub", "name: Hub\nrelation: {type: is part of, target: c}")
    map_ = 'party: {name: "{Name}", identifier: "{Id}", relation: {type: is part of, target: "{Parent}"}}'
    table = "Name,Parent,Id\nA,Nowhere,\nB,B,ISCI [DE-1]x\nC,Hub,ORCID 0000-0002-1825-0098\nD,Hub,\n"
    out = imported(registry, table, map_).out
    assert {key for key, record in written(registry).items() if "relation" in record} == {"hub", "d"}
    assert 'row 2, column "Parent"' in out
    for code in ("missing-target", "cycle-of-parts", "isci-not-on-collection", "wrong-check-digit"):
        assert f"[{code}]" in out


def test_a_holders_iscis_stay_on_the_isil_that_they_already_use(registry):
    registry.party("holder", "name: Holder\nidentifier: [ISIL GB-A, ISIL GB-B]")
    registry.collection("old", 'name: Old\nidentifier: "ISCI [GB-B]old"')
    out = imported(
        registry, "Name\none\ntwo\n", 'collection: {name: "{Name}", identifier: "ISCI [GB-A]{Name}"}'
    ).out
    assert out.count("[isci-two-isils]") == 2 and written(registry)["one"] == {"name": "one"}


def test_a_row_that_lacks_what_the_profile_requires_is_reported(registry):
    registry.write("registry.yaml", "profile: {required: {party: [location]}}")
    result = imported(registry, HEADER + "A1,Mill,Ayr,,\nA2,Quay,,,\n", SIMPLE_MAP)
    assert set(normal(registry)) == {"a1"} and "row 3" in result.out and "1 reported" in result.out


@pytest.mark.parametrize(
    ("map_", "said"),
    [
        (
            'party:\n  name: "{Nmae}"',
            'list.yaml:2: the table has no column "Nmae". The closest header is "Name".',
        ),
        ('party:\n  name: "{Name}"\n  subject: "{Post code of it}"', 'The closest header is "Postcode"'),
        (
            'party:\n  name: "{Name}"\n  locaton: {phone: "{Phone}"}',
            'list.yaml:3: "locaton" is not an element of party. Did you mean location?',
        ),
        ("party:\n  name: {Name}", 'name: "{Library}"'),
        (
            'party:\n  name: "{Name}"\n  location: {address: {city: "{Town}", country: UK}}',
            'list.yaml:3: "UK" is not a country code',
        ),
        ('party:\n  key: "{Code}"', "needs a name"),
        ('party: {name: "{Name}", relation: {target: "{Town}"}}', "relation needs type"),
        ('parties:\n  name: "{Name}"', "party"),
        ('party: {name: "{Name}"}\ncolumns: {Name: {spilt: ";"}}', "Did you mean split?"),
        ('party: {name: "{Name}"}\nencoding: klingon', '"klingon" is not an encoding'),
        ('party: {name: "{Name}"}\nseparator: "ab"', "one character"),
        ("party: [a, b]", "name: value"),
        ("", "empty"),
    ],
)
def test_a_fault_in_the_map_is_named_before_anything_is_written(registry, map_, said):
    before = snapshot(registry)
    assert said in imported(registry, HEADER + "A1,Mill,Ayr,,\n", map_, expect=1).err
    assert snapshot(registry) == before


def test_the_report_is_a_table_of_inert_text_by_row_and_column(registry):
    imported(registry, HEADER + "A1,Mill,,,=1+1\n", SIMPLE_MAP, "--report", "warnings.csv")
    with (registry.root / "warnings.csv").open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert (row["row"], row["column"], row["value"], row["code"]) == ("2", "Phone", "'=1+1", "bad-phone")


def test_the_report_never_overwrites_the_list(registry):
    imported(
        registry, HEADER + "A1,Mill,,,\n", SIMPLE_MAP, "--report", registry.root.parent / "list.csv", expect=2
    )


def test_the_map_in_the_manual_works(registry):
    manual = (PROJECT / "docs/maintainer/import.md").read_text(encoding="utf-8")
    table = "Council,Library,Kind,Address 1,Address 2,Town,E-mail,Topics\n"
    table += "Coast,Mill,PL,1 Quay,,Ayr,n/a,maps;music\n"
    assert (
        "0 warnings" in imported(registry, table, re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1]).out
    )
    assert written(registry)["coast-mill"] == {
        "name": "Mill",
        "type": ["group", "public library"],
        "relation": {"type": "is part of", "target": "coast"},
        "location": {"address": {"street": "1 Quay", "city": "Ayr", "country": "GB"}},
        "subject": ["maps", "music"],
    }
