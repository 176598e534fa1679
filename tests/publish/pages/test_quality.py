from lxml import html

from tests.browser import assert_accessible
from tests.registries import SETTINGS, Folder

WHOLE = """\
name: Whole
type: library
identifier: ISIL GB-W
description: All there.
location: {address: 1 Mill Lane, coordinates: '1, 2', email: a@example.org, website: 'https://example.org'}
"""


def rows(site, path="quality"):
    table = html.parse(site / path / "index.html").xpath(
        "//table[contains(@class, 'quality-records')]/tbody/tr"
    )
    return [(row[0].text_content(), row[1].text_content(), row[2].xpath("string(a/@href)")) for row in table]


def test_the_worst_come_first_with_their_edit_links_a_page_at_a_time(tmp_path, monkeypatch):
    monkeypatch.setattr("repertory.publish.pages.quality.PAGE_SIZE", 3)
    Folder(tmp_path).commit()
    registry = Folder(tmp_path / "data", SETTINGS + "repository: https://git.example.org/ours")
    registry.party("a-whole", WHOLE)
    registry.party("branch", "name: Branch\ntype: library\nrelation: {type: is part of, target: a-whole}")
    registry.party("closed", "name: Closed\nis_active: false")
    registry.party("person", "name: Person\ntype: person\ndescription: A collector.")
    registry.party("z #1", "name: <b>Bare</b>")
    registry.collection("maps", "name: Maps\ndate_range: 1800/1900\ndescription: Old.\nsubject: Maps")
    registry.service(
        "desk",
        """\
        name: Desk
        relation: {type: is managed by, target: a-whole}
        description: Open.
        service_times: {hours: {day: mon, open: closed}}
        access_policy: {effect: permit}
        """,
    )
    site = registry.build()
    edit = "https://git.example.org/ours/edit/main/data/records/"
    assert rows(site) == [
        (
            "<b>Bare</b>",
            "street address, e-mail or phone, description, "
            "coordinates, identifier, opening hours, type, website",
            f"{edit}parties/z%20%231.yaml",
        ),
        ("Maps", "holder, identifier, languages, size", f"{edit}collections/maps.yaml"),
        ("Branch", "description, identifier, opening hours", f"{edit}parties/branch.yaml"),
    ]
    assert rows(site, "quality/2") == [("Person", "identifier", f"{edit}parties/person.yaml")]


def test_the_page_is_accessible(showcase, page):
    page.goto(f"{showcase[1]}de/quality/")
    assert page.get_by_role("link", name="Bearbeiten").count() > 0
    assert_accessible(page)


def test_the_page_says_how_many_collections_research_data_australia_would_refuse(registry):
    registry.party("mill", "name: Mill")
    registry.collection("maps", "name: Maps\ndescription: Maps of the coast.")
    assert "Research Data Australia" not in (registry.build() / "quality/index.html").read_text()
    registry.collection("plans", "name: Plans")
    registry.collection("deeds", "name: Deeds\ndescription: {role: access rights, value: Closed.}")
    page = html.parse(registry.build() / "quality/index.html")
    assert page.xpath("//tr[contains(th, 'Research Data Australia refuses')]/td[1]/text()") == ["2"]


def test_a_closed_collection_without_a_description_is_counted_and_listed(registry):
    registry.collection("plans", "name: Plans\nis_active: false")
    registry.collection("maps", "name: Maps\nis_active: false\ndescription: Maps of the coast.")
    page = html.parse(registry.build() / "quality/index.html")
    assert page.xpath("//tr[contains(th, 'Research Data Australia refuses')]/td[1]/text()") == ["1"]
    assert page.xpath("//table[@aria-labelledby='records']//a[contains(@href, '/dir/coll')]/text()") == [
        "Plans"
    ]
