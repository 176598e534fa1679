"""The records in facts/, each of which has one fact that is easy to get wrong."""

from tests.formats.harvesting import texts as xml_texts
from tests.publish.sites import parsed, texts, words_in

OAI = {"oai_dc", "rif"}


def findings_of(registry, key):
    return {each["code"]: each["message"] for each in registry.findings() if f"/{key}.yaml" in each["file"]}


def test_a_library_that_will_move_is_published_where_it_is_now(facts):
    page = facts.page("decanted")
    assert texts(page, "//h1") == ["Hutton Library"]
    assert "2 Hut Road" in texts(page, "//*[@id='contact']")[0]
    assert page.xpath("//*[@id='contact']//@href")[0] == "tel:+441632960002"
    assert "09:00–17:00" in texts(page, "//*[@id='hours']")[0]
    assert page.xpath("//@data-schedule")
    assert facts.holding("decanted", "Hutton Library") == facts.exported("decanted").keys()
    assert facts.holding("decanted", "2 Hut Road") == {"print", "csv", "geojson", "json-ld", "iso2709", *OAI}
    assert facts.holding("decanted", "960002") == {"print", "csv", "json-ld", "iso2709", "rif"}
    assert facts.holding("decanted", "Newton") | facts.holding("decanted", "53.1") == set()
    assert facts.searched("contract-desk")["cities"] == ["Hutton"]
    (lacks,) = parsed(facts.site / "quality/index.html").xpath("//tr[th/a='Hutton Library']/td[1]/text()")
    assert "opening hours" not in lacks


def test_the_page_says_what_will_change(facts):
    (upcoming,) = texts(facts.page("decanted"), "//*[@id='upcoming']")
    assert "Newton Discovery Centre (official, from 2029)" in upcoming
    assert "9 New Square" in upcoming


def test_a_relation_that_ends_in_the_future_holds(facts):
    assert texts(facts.page("deposit"), "//*[@class='inherited']") == ["Held at Hutton Library"]
    assert xml_texts(facts.xml("dccap", "deposit"), "isLocatedAt") == [
        "2 Hut Road, Hutton, United Kingdom",
        "Hutton Library",
    ]
    assert xml_texts(facts.xml("rif", "deposit"), "key") == ["deposit", "decanted"]
    assert "https://example.org/parties/decanted/" in xml_texts(facts.xml("oai_dc", "deposit"), "relation")
    assert facts.rows["deposit"]["relation"] == "is located at: decanted"
    assert "Is located at Hutton Library" in words_in(facts.printed("deposit"))


def test_what_belongs_to_a_closed_library_says_so_and_has_no_address(facts, facts_registry):
    for key in ("quay-room", "quay-maps"):
        page = facts.page(key)
        assert "Old Quay Library, has closed" in texts(page, "//*[@id='status']")[0]
        assert not page.xpath("//@data-schedule")
        assert "1 Old Quay" not in page.text_content()
        assert facts.holding(key, "Exampleton") | facts.holding(key, "960003") == set()
        assert facts.holding(key, "Its owner has closed") == {"list", "print"}
        assert "owner-closed" in facts.searched(key)["active"]
        assert "country:GB" not in facts.sets(key)
        assert "Old Quay Library" in findings_of(facts_registry, key)["owner-closed"]


def test_closed_branches_are_marked_and_come_last_and_each_shows_its_town(facts, registry, published):
    expected = ["Oak Library Exampleton", "Old Quay Library Exampleton Permanently closed"]
    assert texts(facts.page("council"), "//*[@id='parts']//li") == expected
    registry.party("top", "name: Top")
    for key, extra in (("a", "is_active: false"), ("b", "date_range: 2000/2030"), ("c", "date_range: 2030/")):
        registry.party(key, f"name: {key}x\nrelation: {{type: is part of, target: top}}\n{extra}")
    assert texts(published().page("top"), "//*[@id='parts']//li") == [
        "bx",
        "cx Planned",
        "ax Permanently closed",
    ]


def test_an_electronic_address_of_its_own_does_not_hide_the_inherited_place(facts):
    for key in ("with-email", "online"):
        assert facts.holding(key, "Exampleton") >= {"list", "csv", "json-ld", "search", *OAI}
        assert "country:GB" in facts.sets(key)
        assert "2 Oak Lane" in texts(facts.page(key), "//*[@id='contact']")[0]
        assert facts.rows[key]["phone"] == ""
    assert facts.rows["with-email"]["email"] == "ill@example.org"


def test_the_isci_checklist_and_dccap_agree(facts):
    page = parsed(facts.site / "isci/gb-xoak/index.html")
    (given,) = texts(page, "//dt[.='Mandatory and present']/following-sibling::dd[1]")
    assert {"Is Located At", "Is Accessed Via"} <= set(given.split(", "))
    xml = facts.xml("dccap", "online")
    assert xml_texts(xml, "isLocatedAt") == ["2 Oak Lane, Exampleton, EX1 2AB, United Kingdom"]
    assert xml_texts(xml, "isAccessedVia") == ["https://example.org/photographs"]


def test_a_british_postcode_follows_the_town(facts):
    address = facts.page("oak").xpath("//*[@id='contact']//dd")[0]
    assert list(address.itertext()) == ["2 Oak Lane", "Exampleton", "EX1 2AB", "United Kingdom"]
    assert facts.holding("oak", "Exampleton, EX1 2AB") == {"print", "csv", "oai_dc"}


def test_every_telephone_link_is_a_whole_number_that_the_text_holds(facts):
    links = facts.page("oak").xpath("//@href[starts-with(., 'tel:')]")
    assert set(links) == {"tel:+441632960101", "tel:+441632960001"}
    assert "+44 1632 960001/2" in texts(facts.page("oak"), "//*[@id='contact']//dd")


def test_the_contact_of_a_second_parent_is_inherited(facts):
    assert texts(facts.page("oak"), "//dt[.='Whom to ask']/following-sibling::dd[1]") == ["Desk"]
    assert facts.tagged("oak", "dka") == ["Desk"]


def test_an_american_address_an_extension_and_a_list_under_a_paragraph(facts):
    page = facts.page("elm")
    assert "Exampleville, IL 62701" in list(page.xpath("//*[@id='contact']//dd")[0].itertext())
    assert facts.holding("elm", "Exampleville, IL 62701") == {"print", "csv", "oai_dc"}
    assert "tel:+12175550100;ext=12" in page.xpath("//@href")
    assert texts(page, "//*[@class='abstract']//ul/li") == ["maps", "charts"]


def test_an_address_in_the_standards_own_parts_means_what_it_says(facts, facts_registry):
    assert findings_of(facts_registry, "lines") == {}
    row = facts.rows["lines"]
    assert row["address"] == "3 Reed Way, Reedham TAS 7000, Australia"
    assert (row["city"], row["region"], row["postal_code"], row["country"]) == (
        "Reedham",
        "Tasmania",
        "7000",
        "AU",
    )
    assert "country:AU" in facts.sets("lines")
    assert "Lines Library" in facts.text("browse/parties/place/au/region/au-tas/index.html")


def test_coverage_is_a_period_a_language_or_a_subject_with_its_strength(facts):
    xml = facts.xml("dccap", "coverage")
    assert xml_texts(xml, "temporal") == ["1800/1899", "1700/1799"]
    assert xml_texts(xml, "language") == xml_texts(facts.xml("oai_dc", "coverage"), "language") == ["fin"]
    assert (
        xml_texts(xml, "subject")
        == xml_texts(facts.xml("oai_dc", "coverage"), "subject")
        == ["551.3", "Peat", "Eels"]
    )
    assert texts(facts.page("coverage"), "//tr[th='Peat']/td") == ["4 research", "5 comprehensive"]
    assert facts.searched("coverage")["language"] == ["fin"]


def test_zero_zero_is_a_point_only_in_the_normal_form(facts):
    assert facts.records["zero"]["location"][0]["coordinates"] == {"latitude": "0", "longitude": "0"}
    assert facts.features("zero") == facts.searched("zero")["points"] == []
    assert facts.rows["zero"]["latitude"] == ""
    assert facts.holding("zero", "GeoCoordinates") | facts.holding("zero", "dcmiPoint") == set()
    assert "Coordinates" not in facts.page("zero").text_content()


def test_a_point_far_outside_its_country_gets_a_warning_that_suggests_the_swap(facts_registry):
    assert '"50.94, 6.95"' in findings_of(facts_registry, "swapped")["point-outside-country"]


def test_a_record_with_the_status_deleted_is_published_as_a_deletion(facts):
    assert "This record was withdrawn" in facts.text("collections/withdrawn/index.html")
    assert [each["identifier"] for each in facts.json("oai/extras.json")["deleted"]] == [
        "oai:example.org:withdrawn"
    ]
    files = [path for path in facts.site.rglob("*") if path.is_file()]
    assert [path for path in files if b"Entered by mistake" in path.read_bytes()] == []
    assert "withdrawn" not in facts.text("sitemap.xml") + facts.text("oai/repository.xml")
    assert "withdrawn" not in facts.records.keys() | facts.rows.keys()


def test_a_person_is_filed_under_the_surname(facts):
    assert texts(parsed(facts.site / "parties/index.html"), "//ul[@class='entries']/li/a")[0] == "Zoe Abel"
    assert texts(facts.book, "//h3[.='A']/following-sibling::ul[1]/li")[0].startswith("Zoe Abel")


def test_a_leading_article_of_the_names_own_language_is_not_filed(registry, published):
    names = ["{eng: The Zoo}", "{ger: Die Bücherei}", "{eng: Die Casting Museum}", "{ita: L'Archivio}"]
    for number, name in enumerate(names):
        registry.party(f"p{number}", f"name: {name}")
    filed = texts(parsed(published().site / "parties/index.html"), "//ul[@class='entries']/li/a")
    assert filed == ["L'Archivio", "Die Bücherei", "Die Casting Museum", "The Zoo"]


def test_a_telephone_number_runs_from_left_to_right_in_arabic_text(facts_registry, tmp_path, serve, page):
    address = serve(tmp_path)
    facts_registry.build("--out", tmp_path, "--base-url", address)
    page.goto(address + "parties/arabic/")
    lefts = page.locator("a[href^='tel:']").evaluate(
        """link => [0, 4, 6, 11].map(at => {
            const range = new Range();
            range.setStart(link.firstChild, at);
            range.setEnd(link.firstChild, at + 1);
            return range.getBoundingClientRect().left;
        })"""
    )
    assert lefts == sorted(set(lefts))
