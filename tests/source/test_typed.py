"""Valid records in typed/, each of which was typed in a way that is easy to misread."""

from pathlib import Path

import pytest
from lxml import etree

from tests.entries.outputs import Outputs
from tests.publish.sites import parsed
from tests.registries import SETTINGS, Folder

CLOSING_DAYS = "3. Oktober\n24. Dezember\n31. Dezember"


@pytest.fixture(scope="module")
def typed(tmp_path_factory):
    folder = Folder.copy_of(Path(__file__).with_name("typed"), tmp_path_factory.mktemp("typed"))
    folder.write("registry.yaml", SETTINGS + "site_languages: [eng, zh-TW, zh-CN, nb, nn, swe]\n")
    folder.commit("2026-12-21")
    return folder


@pytest.fixture(scope="module")
def site(typed):
    return Outputs(typed.build())


@pytest.fixture(scope="module")
def warnings(typed):
    found = {}
    for finding in typed.findings():
        assert finding["severity"] == "warning"
        if finding["code"] not in ("isci-holder-unknown", "isci-metadata-missing"):
            found.setdefault(Path(finding["file"]).stem, []).append(finding)
    return found


def prose_of(site, key):
    (prose,) = site.page(key).find_class("prose")
    return prose


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("closing-days", CLOSING_DAYS),
        ("ordinal", "17. mai er biblioteket stengt."),
        (
            "stars",
            "Für Leser*innen und Forscher*innen. Gegründet von A. Muster (*1901) und E. Muster (*1899).",
        ),
    ],
)
def test_prose_is_as_typed_on_the_page_and_in_the_exports(site, key, text):
    assert text in prose_of(site, key).text_content()
    assert text in site.rows[key]["description"]
    assert " ".join(text.split()) in site.json_ld(key)["description"]
    for prefix in ("oai_dc", "rif"):
        records = etree.parse(site.site / "oai/repository.xml").xpath("//*[@metadataPrefix = $p]", p=prefix)
        assert text in "".join(records[0].itertext())


def test_closing_days_are_on_three_lines(site):
    assert len(prose_of(site, "closing-days").findall(".//br")) == 2


def test_bare_links_are_whole_and_no_more(site):
    links = prose_of(site, "bare-links").xpath(".//a/@href")
    assert links == ["https://example.org/wiki/Mill_(library)", "https://example.org/guide"]


@pytest.mark.parametrize(
    ("key", "authority", "value"),
    [
        ("isil-space", "ISIL", "GB-XNs"),
        ("isil-colon", "ISIL", "GB-XCp"),
        ("isci-tight", "ISCI", "[GB-XMill]Charts"),
    ],
)
def test_an_identifier_is_recognized_whatever_follows_its_prefix(site, key, authority, value):
    assert site.records[key]["identifier"] == [{"authority": authority, "value": value}]


def test_an_identifier_stays_with_the_record_that_typed_it_cleanly(site, warnings):
    (warning,) = warnings["maps-again"]
    assert all(part in warning["message"] for part in ("maps.yaml", "maps-again.yaml", "U+200B"))
    assert site.records["maps"]["identifier"] == [{"authority": "ISCI", "value": "[GB-XMill]Maps"}]
    assert "identifier" not in site.records["maps-again"]


def test_pasted_contacts_are_working_links(site):
    links = set(site.page("pasted").xpath("//main//a/@href"))
    assert {"mailto:ask@example.org", "https://example.org/", "tel:+441632960001"} <= links


def test_each_doubtful_value_and_no_other_has_a_warning_that_says_what_to_type(warnings):
    advice = {
        "colon": ["street: 4 Mill Lane", "city: Exampleton"],
        "wide-colon": ["jpn: 青川図書館", "eng: Aokawa Library"],
        "two-websites": ["[https://a.example.org/, https://b.example.org/]"],
        "two-schemes": ["Write https://a.example.org/"],
        "quotes": ['"Mühlenbibliothek"', '"01067"'],
        "founded": ["write 1888/\n"],
        "thousands": ["Write 15000 or 15."],
        "maps-again": ["Delete it here"],
    }
    assert warnings.keys() == advice.keys()
    for key, expected in advice.items():
        for warning, words in zip(warnings[key], expected, strict=True):
            assert words in warning["message"]


@pytest.mark.parametrize(
    ("language", "name"),
    [
        ("zh-TW", "青川圖書館"),
        ("zh-CN", "青川图书馆"),
        ("nb", "Møllebiblioteket"),
        ("nn", "Møllebiblioteket"),
        ("sv", "Aokawa Library"),
    ],
)
def test_a_name_is_chosen_by_cldrs_matching_of_languages(site, language, name):
    (folder,) = (each for each in site.site.iterdir() if each.name.lower() == language.lower())
    assert parsed(folder / "parties/scripts/index.html").find(".//h1").text_content().strip() == name
