"""A service's page, and the hours on a party's, in a real browser."""

from datetime import datetime

import lxml.html
import pytest
from playwright.sync_api import expect

from repertory.publish.pages.record.hours_views import MAX_WORKED_OUT
from tests.browser import assert_accessible

SUPPLY = "services/lahnaue-document-supply/"


@pytest.fixture
def visit(showcase, new_page):
    def at(path, instant="2026-06-06T12:00Z", **options):
        page = new_page(**options)
        page.clock.install(time=datetime.fromisoformat(instant))
        page.goto(showcase[1] + path)
        return page

    return at


def choose(page, **choices):
    for part, word in choices.items():
        page.select_option(f"#calculator [name={part}]", word)


def words_in(page_file, section):
    """What a reader without JavaScript finds there."""
    found = lxml.html.parse(page_file).getroot().get_element_by_id(section)
    return " ".join(" ".join(found.xpath(".//text()[not(ancestor::script)]")).split())


def test_open_now_follows_the_librarys_clock_past_midnight_for_a_reader_elsewhere(visit):
    page = visit("parties/trois-ponts-library/", "2026-06-06T01:00+02:00", timezone_id="America/Los_Angeles")
    expect(page.locator(".hours-now")).to_have_text("Open now Closes: 02:00 It is 01:00 there.")
    expect(page.locator(".hours-week [aria-current] th")).to_have_text("Saturday")
    page.clock.fast_forward("02:00:00")
    expect(page.locator(".hours-now")).to_contain_text("Closed now Opens: 10:00")


def test_a_suspension_in_a_season_is_shown_in_the_pages_language(visit):
    page = visit("de/services/nordlys-lending/", "2026-12-25T12:00+01:00", timezone_id="Europe/Oslo")
    expect(page.locator(".hours-now")).to_have_text("Vorübergehend geschlossen Öffnet: Sonntag, 11:00")
    expect(page.locator(".hours-week [aria-current]")).to_have_text("Freitag09:00–22:00")
    assert_accessible(page)


def test_closed_open_all_day_and_unknown_read_differently_without_javascript(showcase):
    reading_room = words_in(showcase[0] / "services/nile-lamp-reading-room/index.html", "hours")
    assert "Friday Closed Saturday No hours given Sunday 09:00–15:00" in reading_room
    assert "Monday Open all day" in words_in(showcase[0] / "services/lantern-search/index.html", "hours")


def test_the_calculator_prices_a_request_as_it_is_chosen(visit):
    page = visit(SUPPLY)
    answer = page.locator("#calculator").get_by_role("status")
    expect(answer).to_have_text("To see an answer, choose: Request, Kind of user")
    choose(page, function="copy", user_category="library", product="photocopy", delivery_method="mail")
    expect(answer).to_contain_text("Permitted · 6.50 EUR + …")
    page.get_by_label("Quantity (page)").fill("45")
    expect(answer).to_have_text("Permitted · 15.50 EUR · Rule 1")
    expect(page.locator("#calculator tfoot td")).to_have_text(["15.50 EUR", "34.51 EUR"])
    expect(page.locator("[data-times]")).to_contain_text("Fri 08:30–13:00", use_inner_text=True)
    assert_accessible(page)
    choose(page, service_level="normal", delivery_method="fax")
    expect(page.locator("#calculator")).to_contain_text("Not offered: fax")
    choose(page, function="loan", delivery_method="email", target_collection="herbals")
    expect(answer).to_have_text("Not permitted · Rule 3")
    page.get_by_label("Quantity (page)").fill("-1")
    expect(answer).to_have_text("A quantity must be a number of zero or more.")


def test_the_calculator_asks_about_a_condition_and_assumes_nothing(visit):
    page = visit("fr/" + SUPPLY)
    answer = page.locator("#calculator").get_by_role("status")
    choose(page, function="copy", user_category="researcher", product="scan", delivery_method="email")
    page.get_by_label("Quantité").fill("10000")
    expect(answer).to_have_attribute("data-decision", "indeterminate")
    page.get_by_role("group", name="private study").get_by_label("Oui").check()
    expect(answer).to_contain_text("Autorisé · 1 505,00 EUR")


@pytest.mark.parametrize(
    ("section", "phrases"),
    [
        (
            "hours",
            ["desk", "since 2020", "public holidays", "22:00–02:00", "Summer break.", "Australia/Hobart"],
        ),
        (
            "access",
            ["Not permitted", "Whaling logbooks", "Logbooks online", "Harbour City Library", "Australia"],
        ),
        (
            "access",
            ["example.org/logbooks/", "manuscripts", "private study", "If several rules apply", "express"],
        ),
        ("products", ["Black and white.", "monograph, map", "A4", "Not of fragile items."]),
        ("fees", ["four working days", "Per request.", "maximum response time", "Waived for partners."]),
        ("fees", ["3.50 AUD per 10 pages (up to 30)", "2.50 AUD per 10 pages (from 31 on)", "tax included"]),
        (
            "fees",
            ["ILL system (ISO ILL)", "fax Not offered", "1 IFLA voucher", "plus 0.02 AUD tax"],
        ),
    ],
)
def test_the_page_shows_every_element_of_a_service(example_site, section, phrases):
    words = words_in(example_site / "services/harbour-document-supply/index.html", section)
    assert [phrase for phrase in phrases if phrase not in words] == []


def test_markup_in_a_service_stays_text_in_the_calculator(registry, serve, page):
    odd = "</script><img src=x>{sum}$&"
    charge = f"{{currency: {{value: '{odd}', authority: x}}, amount: 2}}"
    obligation = f"{{charge_type: function charge, function: '{odd}', charge: {charge}}}"
    registry.service("desk", f"name: Desk\nservice_description: {{obligation: {obligation}}}")
    address = serve(registry.root / "site")
    registry.build("--base-url", address)
    page.goto(address + "services/desk/")
    choose(page, function=odd)
    expect(page.locator("#calculator tbody tr")).to_have_text(f"function charge · {odd} 2 {odd}")


def test_what_has_ended_is_never_open(registry):
    hours = "service_times: {hours: {day: mon-sun, open: 00:00-24:00}}\n"
    registry.party("mill", "name: Mill\nrelation: {type: manages, target: desk}")
    registry.service("desk", f"name: Desk\n{hours}date_range: 1990/1999")
    site = registry.build()
    assert "Open all day" not in (site / "parties/mill/index.html").read_text(encoding="utf-8")
    own_page = (site / "services/desk/index.html").read_text(encoding="utf-8")
    assert "Open all day" in own_page
    assert "data-schedule" not in own_page


def test_a_service_too_large_to_work_out_keeps_its_rules(registry):
    categories = ", ".join(f"group {number}" for number in range(MAX_WORKED_OUT + 1))
    registry.service("desk", f"name: Desk\naccess_policy: {{effect: permit, user_category: [{categories}]}}")
    page_file = registry.build() / "services/desk/index.html"
    assert f"group {MAX_WORKED_OUT}" in words_in(page_file, "access")
    assert 'id="calculator"' not in page_file.read_text(encoding="utf-8")
