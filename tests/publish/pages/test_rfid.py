import csv
import json

import lxml.html
import pytest
import yaml

from repertory.publish.pages.rfid import tables as rfid_tables
from repertory.rfid import built_in_profiles, check, decode
from tests.browser import assert_accessible
from tests.needs import PROJECT

HOSTILE = "=1+1 <script>alert(1)</script> {{ 7*7 }}"


def page_at(site, path):
    return lxml.html.fromstring((site / path / "index.html").read_bytes())


def texts(element, path):
    return [" ".join(found.text_content().split()) for found in element.xpath(path)]


def downloaded(site, stem):
    with (site / f"{stem}.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file)), json.loads((site / f"{stem}.json").read_bytes())["rows"]


def test_the_reference_has_every_element_code_list_and_profile(example_site):
    page = page_at(example_site, "rfid")
    assert len(page.xpath("//tr[starts-with(@id, 'element-')]")) == 26
    assert texts(page, "//tr[@id='element-3']/td")[1:] == [
        "Strongly recommended",
        "ISIL, up to 16 characters",
        "Never with 23",
    ]
    assert "48 Jobber" in [
        " ".join(texts(row, "*")) for row in page.xpath("//*[@id='supply_chain_stage']//tr")
    ]
    assert len(page.xpath("//*[@class='rfid-codes']/section")) == 6
    matrix = page.find_class("rfid-matrix")[0]
    statuses = dict(zip(texts(matrix, "thead//th")[1:], texts(matrix, "tbody/tr[22]/td"), strict=True))
    assert (statuses["Danish data model"], statuses["Norwegian profile"]) == ("Optional", "Forbidden")


def test_the_layout_table_gives_the_offsets_of_the_basic_block(example_site):
    rows = [row for row in downloaded(example_site, "rfid/layouts")[1] if row["layout"] == "basic"]
    assert [(row["element"], row["offset"], row["bits"] or row["bytes"]) for row in rows] == [
        *[(5, 0, "7-4"), (2, 0, "3-0"), (4, 1, 1), (4, 2, 1)],
        *[(1, 3, 16), (None, 19, 2), (3, 21, 2), (3, 23, 11)],
    ]


@pytest.mark.parametrize("stem", ["elements", "codes", "layouts", "compaction", "profiles", "danish/rules"])
def test_each_table_downloads_alike_as_csv_and_json(example_site, stem):
    in_csv, in_json = downloaded(example_site, f"rfid/{stem}")
    assert [list(row) for row in in_csv] == [list(row) for row in in_json] != []
    for cells, row in zip(in_csv, in_json, strict=True):
        assert all(
            cells[name].removeprefix("'") == value for name, value in row.items() if isinstance(value, str)
        )


@pytest.mark.parametrize("key", built_in_profiles())
def test_the_bytes_drawn_on_a_profiles_page_are_a_tag_that_meets_it(example_site, key):
    profile, page = built_in_profiles()[key], page_at(example_site, f"rfid/{key}")
    tags = [
        decode("".join(cell.text for cell in drawn.find_class("byte")))
        for drawn in page.find_class("byte-map")
    ]
    assert tuple(tag.part for tag in tags) == profile.parts
    assert [check(tag, profile) for tag in tags] == [[]] * len(tags)


def test_a_page_says_what_memory_its_tag_needs(example_site):
    # 34 of the basic block, a frame of 4, NZ-EXAMPLE with its zero byte, and 7 digits.
    sizes = texts(page_at(example_site, "rfid/interlibrary-loan-extended"), "//section/p")[1]
    assert sizes == "Needs 56 bytes. Fits tags of 112, 128, 256, 316 bytes. Too large for 32."


def test_a_profiles_page_lists_the_services_that_use_it(example_site):
    link = "//main//a[@href='/directory/services/harbour-lending/']"
    assert texts(page_at(example_site, "rfid/interlibrary-loan"), link) == ["Lending"]
    assert texts(page_at(example_site, "rfid/danish"), link) == []


def test_an_own_profile_gets_a_page_on_which_its_words_stay_text_and_follow_edits(registry):
    rule = {"element": "title", "example": HOSTILE, "note": HOSTILE}
    profile = {"name": HOSTILE, "description": HOSTILE, "source": HOSTILE, "mandatory": ["item", rule]}
    registry.write("rfid/profiles/Coast.yaml", json.dumps(profile))
    registry.write("templates/unused.html", "With a template of its own, every page is made in the sandbox.")
    site = registry.build()
    for page in (page_at(site, "rfid/coast"), page_at(site, "rfid")):
        assert HOSTILE in page.xpath("//main")[0].text_content()
        assert page.xpath("//main//script") == []
    assert downloaded(site, "rfid/coast/rules")[0][16]["note"] == "'" + HOSTILE
    registry.write("rfid/profiles/Coast.yaml", "name: Renamed")
    registry.service(
        "loans",
        "name: Loans\ntype: general\nprotocol_information: {protocol: ISO 28560-2, supported_profile: coast}",
    )
    assert texts(page_at(registry.build(), "rfid/coast"), "//h1 | //ul[@class='entries']/li") == [
        "Renamed",
        "Loans",
    ]


@pytest.mark.parametrize("language", ["fre", "ger"])
def test_the_words_of_the_tables_are_translated(language):
    known = yaml.safe_load((PROJECT / f"templates/locales/{language}/rfid.yaml").read_bytes())
    rows = [
        *rfid_tables.element_rows(),
        *rfid_tables.code_rows(),
        *rfid_tables.layout_rows(),
        *rfid_tables.scheme_rows(),
    ]
    names = ("name", "description", "status", "format", "meaning", "used_for")
    assert {f"{row[name]}|rfid" for row in rows for name in names if row.get(name)} - known.keys() == set()


@pytest.mark.parametrize("path", ["fr/rfid", "fr/rfid/interlibrary-loan-extended", "fr/rfid/norwegian"])
def test_nothing_but_a_sources_title_is_left_in_english(example_site, path):
    sources = {profile.source for profile in built_in_profiles().values()}
    assert set(texts(page_at(example_site, path), "//main//*[@lang='en']")) <= sources


@pytest.mark.parametrize("path", ["rfid/", "de/rfid/interlibrary-loan-extended/"])
def test_the_pages_are_accessible(showcase, page, path):
    page.goto(showcase[1] + path)
    assert_accessible(page)
