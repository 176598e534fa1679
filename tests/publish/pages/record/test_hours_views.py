"""Hours in every output of a site that was built on 21 December 2026, and on its pages on later days."""

import json
from datetime import datetime

import jsonschema
import pymarc
import pytest
from playwright.sync_api import expect

from repertory.formats.normal_form_schema import normal_form_schema
from tests.browser import assert_accessible
from tests.needs import PROJECT
from tests.publish.sites import parsed, words_in
from tests.registries import SETTINGS, Folder

DAILY = "service_times: {hours: {day: mon-sun, open: '09:00-20:00'}}\n"
PARTIES = {
    "mill": """
        type: public library
        location: {address: {city: Mühldorf, region: DE-BY, country: DE}}
        service_times:
          - hours:
              - {day: mon-fri, open: "09:00-17:00"}
              - {day: sat, open: "22:00-04:00"}
              - {day: [sun, holiday], open: closed}
            suspension: {date_range: --12-30/--01-02, notes: Stocktaking.}
          - date_range: --07-01/--08-31
            hours: [{day: mon-fri, open: "10:00-13:00"}, {day: sat-sun, open: closed}]
    """,
    "kent": """
        location: {address: {region: Kent, country: GB}}
        service_times: {hours: [{day: mon-sun, open: "09:00-17:00"}, {day: holiday, open: closed}]}
    """,
    "nowhere": 'service_times: {hours: [{day: mon-sun, open: "09:00-17:00"}, {day: holiday, open: closed}]}',
    "planned": f"date_range: 2027-06/\n{DAILY}",
    "closed": f"date_range: /2020\n{DAILY}",
    "closing": "date_range: /2027\nrelation: {type: manages, target: closing-desk}",
    "online": "relation: {type: manages, target: catalogue}",
    "rebuilt": "service_times: {suspension: {date_range: 2027, notes: Rebuilding.}}",
    "league": "",
    "guild": "relation: {type: is member of, target: league, date_range: /2027}",
    "two-addresses": "location: {address: [{city: Hull}, {po_box: '7', city: Hull, country: GB}]}",
}
SERVICES = {
    "closing-desk": DAILY,
    "room": f"relation: {{type: is managed by, target: rebuilt}}\n{DAILY}",
    "by-page": """
        service_description:
          obligation:
            charge_type: service charge
            charge: {currency: EUR, amount: 0, increment: {measurement_type: page, quantity: 1, amount: 1}}
    """,
    "key-card": """
        service_times: {key: night, hours: {day: mon-sun, open: "00:00-24:00"}}
        access_policy: {effect: permit, condition: Holds a key card., service_times: night}
        service_description:
          obligation: {charge_type: service charge, attribute: {value: Maximum Pages, other_value: "50"}}
    """,
    "catalogue": f"type: discovery\n{DAILY}",
    "staff-hours": """
        service_times:
          - {key: public, hours: [{day: mon-fri, open: "09:00-17:00"}, {day: sat-sun, open: closed}]}
          - {key: staff, hours: {day: mon-sun, open: "00:00-24:00"}, suspension: 2026-12-21}
        access_policy:
          - {effect: permit, user_category: public, service_times: public}
          - {effect: permit, user_category: staff, service_times: staff}
    """,
    "new-hours": """
        service_times:
          - {hours: {day: mon-sun, open: "09:00-20:00"}}
          - {date_range: 2026-09/, hours: {day: mon-sun, open: "09:00-13:00"}}
    """,
    "suspended": """
        function: copy
        access_policy:
          - {effect: permit, service_description: full}
          - {effect: permit, target_party: league, service_description: free}
          - {effect: deny, target_party: guild, user_category: student}
        service_times:
          hours: {day: mon-fri, open: "09:00-17:00"}
          suspension: {date_range: 2026-01/2027-06, notes: Flood repairs.}
        service_description:
          - {key: full, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 15}}}
          - {key: free, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 0}}}
          - obligation: {charge_type: service charge, attribute: {authority: Maximum Pages, value: 50}}
    """,
}


@pytest.fixture(scope="module")
def built(tmp_path_factory, serve):
    folder = Folder(tmp_path_factory.mktemp("hours"), f"{SETTINGS}site_languages: [eng, fre, ger]")
    for write, records in ((folder.party, PARTIES), (folder.service, SERVICES)):
        for key, text in records.items():
            path = write(key, text)
            path.write_text(f"{path.read_text('utf-8').rstrip()}\nname: {key}\n", "utf-8")
    folder.commit("2026-12-21")
    address = serve(folder.root / "site")
    return folder.build("--base-url", address), address, folder


@pytest.fixture
def visit(built, new_page):
    def at(path, instant):
        page = new_page(timezone_id="Pacific/Auckland")
        page.clock.install(time=datetime.fromisoformat(instant))
        page.goto(f"{built[1]}{path}/")
        return page

    return at


@pytest.mark.parametrize(
    ("path", "instant", "words"),
    [
        ("parties/mill", "2027-05-27T12:00+02:00", "Closed now Corpus Christi Opens: Friday, 09:00"),
        ("de/parties/mill", "2027-05-27T12:00+02:00", "Fronleichnam"),
        ("fr/parties/mill", "2027-05-27T12:00+02:00", "Fête-Dieu"),
        ("parties/kent", "2027-12-28T12:00Z", "Closed now Boxing Day (observed)"),
        ("de/parties/kent", "2027-12-28T12:00Z", "Zweiter Weihnachtstag (Ersatztag)"),
        ("parties/mill", "2028-08-31T12:00+02:00", "Open now Closes: 13:00"),
        ("parties/mill", "2028-08-31T14:00+02:00", "Closed now Opens: Friday, 09:00"),
        ("parties/mill", "2027-12-31T12:00+01:00", "Temporarily closed Opens: Monday, 09:00"),
        ("parties/mill", "2027-03-28T01:59+01:00", "Open now Closes: 04:00"),
        ("parties/mill", "2027-03-28T02:00Z", "Closed now"),
        ("parties/mill", "2027-10-31T02:30Z", "Open now Closes: 04:00"),
        ("parties/mill", "2027-10-31T03:00Z", "Closed now"),
        ("parties/mill", "2029-03-01T12:00+01:00", "does not know whether today is a public holiday"),
        ("parties/nowhere", "2026-12-22T12:00Z", "does not know whether today is a public holiday"),
        (
            "parties/planned",
            "2027-05-31T12:00Z",
            "Closed: no opening hours apply today Opens: Tuesday, 09:00",
        ),
        ("parties/planned", "2027-06-01T12:00Z", "Open now"),
        ("services/closing-desk", "2027-12-31T12:00Z", "Open now"),
        ("services/closing-desk", "2028-01-01T12:00Z", "Closed: no opening hours apply today"),
        ("services/staff-hours", "2026-12-27T03:00Z", "Closed now"),
        ("services/staff-hours", "2026-12-21T12:00Z", "Open now Closes: 17:00"),
        ("services/room", "2027-06-01T12:00Z", "Temporarily closed"),
        ("parties/rebuilt", "2027-06-01T12:00Z", "Temporarily closed"),
        ("services/room", "2028-01-01T12:00Z", "Open now"),
        ("services/new-hours", "2026-12-21T18:00Z", "Closed now"),
    ],
)
def test_open_now_is_right_long_after_the_build(visit, path, instant, words):
    expect(visit(path, instant).locator(".hours-now")).to_contain_text(words)


def test_the_next_seven_days_have_their_exceptions(visit):
    page = visit("parties/mill", "2026-12-25T12:00+01:00")
    expect(page.locator(".hours-ahead th").first).to_have_text("Fri, 25 Dec")
    expect(page.locator(".hours-ahead td")).to_have_text(
        [
            *("Closed Christmas Day", "Closed Second Day of Christmas", "Closed"),
            *("09:00–17:00", "09:00–17:00", "Closed Stocktaking.", "Closed Stocktaking."),
        ]
    )
    expect(page.locator(".hours-week [aria-current] th")).to_have_text("Public holidays")
    assert_accessible(page)
    page = visit("parties/mill", "2029-03-01T12:00+01:00")
    expect(page.locator(".hours-ahead td").first).to_have_text("09:00–17:00 unless it is a public holiday")


def test_the_calculator_uses_the_readers_day_and_says_why_it_denies(visit):
    page = visit("services/suspended", "2027-06-30T10:00Z")
    calculator = page.locator("#calculator")
    expect(calculator).to_contain_text("The service is suspended. Flood repairs. It resumes on 1 July 2027.")
    page = visit("services/suspended", "2027-07-01T10:00Z")
    calculator, answer = page.locator("#calculator"), page.locator(".calculator-decision")
    page.select_option("[name=target_party]", "guild")
    expect(answer).to_contain_text("Permitted · 0.00 EUR")
    expect(calculator.locator("caption small")).to_have_text(["For everyone", "Party concerned: league"])
    expect(calculator).to_contain_text("Maximum Pages: 50", use_inner_text=True)
    page.get_by_label("Day of the request").fill("2028-01-01")  # The membership has ended by then.
    expect(answer).to_contain_text("Permitted · 15.00 EUR")
    page.get_by_label("Quantity (page)").fill("400")
    expect(calculator).to_contain_text("The maximum is 50 (page).")
    page.select_option("[name=user_category]", "student")
    expect(calculator).to_contain_text("Rule 3 refuses these requests: Party concerned: guild")
    page.select_option("[name=function]", "…")
    expect(calculator).to_contain_text("It offers: copy")
    assert_accessible(page)


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("parties/mill", "1 July – 31 August, every year"),
        ("parties/mill", "Public holidays Closed"),
        ("parties/mill", "until 31 December 2028 . It does not know later ones."),
        ("fr/parties/mill", "Fermé : 30 décembre – 2 janvier, chaque année"),
        ("parties/closed", "These hours do not apply at present."),
        ("services/staff-hours", "Only for: staff"),
        ("services/key-card", "night Only on this condition: Holds a key card Monday"),
        ("services/room", "rebuilt Closed: 2027 Rebuilding."),
    ],
)
def test_a_page_without_scripts_has_the_hours(built, path, words):
    assert words in words_in(parsed(built[0] / path / "index.html").get_element_by_id("hours"))


def test_the_calculator_does_not_show_a_price_by_the_page_as_free(visit):
    page = visit("services/by-page", "2027-07-01T10:00Z")
    expect(page.locator(".calculator-decision")).to_contain_text("The total depends on the quantity")
    page.get_by_label("Quantity (page)").fill("3")
    expect(page.locator(".calculator-decision")).to_contain_text("3.00 EUR")


def test_an_attribute_keeps_its_name(built):
    fees = parsed(built[0] / "services/key-card/index.html").get_element_by_id("fees")
    assert "Maximum Pages : 50" in words_in(fees).replace("Pages:", "Pages :")


def json_ld(built, path):
    return json.loads(
        parsed(built[0] / path / "index.html").xpath("//*[@type='application/ld+json']")[0].text
    )


def specified(built, path, name="openingHoursSpecification"):
    return [
        (
            "".join(day.rpartition("/")[2][:2] for day in each.get("dayOfWeek", ())),
            *map(each.get, ("opens", "closes", "validFrom", "validThrough")),
        )
        for each in json_ld(built, path).get(name, ())
    ]


def test_json_ld_has_the_usual_hours_and_the_exceptions_of_two_years(built):
    found = specified(built, "parties/mill")
    assert found[:4] == [
        ("MoTuWeThFr", "09:00", "17:00", None, None),
        ("Sa", "22:00", "04:00", None, None),
        ("SuPu", "00:00", "00:00", None, None),
        ("", "00:00", "00:00", "2026-12-30", "2027-01-02"),
    ]
    assert ("MoTuWeThFr", "10:00", "13:00", "2028-07-01", "2028-08-31") in found
    assert found[-1] == ("", "00:00", "00:00", "2028-12-30", "2029-01-02")


def test_json_ld_has_only_hours_in_which_the_public_can_come(built):
    week = "MoTuWeThFrSaSu"
    assert specified(built, "services/new-hours", "hoursAvailable") == [(week, "09:00", "13:00", None, None)]
    assert [each[0] for each in specified(built, "services/staff-hours", "hoursAvailable")] == [
        "MoTuWeThFr",
        "SaSu",
    ]
    assert specified(built, "parties/planned") == [(week, "09:00", "20:00", "2027-06-01", None)]
    assert specified(built, "parties/closing") == [(week, "09:00", "20:00", None, "2027-12-31")]
    assert specified(built, "parties/closed") == specified(built, "parties/online") == []


def test_json_ld_takes_the_country_from_another_address_in_the_same_town(built):
    assert json_ld(built, "parties/two-addresses")["address"]["addressCountry"] == "GB"


def test_the_print_edition_has_hours_and_suspensions(built):
    page = parsed(built[0] / "print/index.html")
    item = {each.findtext("a"): " ".join(each.text_content().split()) for each in page.xpath("//p[b and a]")}
    assert "Public holidays closed Mon–Fri 10:00–13:00" in item["mill"].replace("closedMon", "closed Mon")
    assert "(1 July – 31 August, every year)" in item["mill"]
    assert "June 2027. Flood repairs. It resumes on 1 July 2027." in item["suspended"]
    assert "Only for: staff. Mon–Sun Open all day" in item["staff-hours"]
    assert "20:00" not in item["new-hours"] + item["closed"]


def test_iso_2709_has_a_partys_own_hours_in_words(built):
    records = pymarc.MARCReader(built[2].run("export", "iso2709").out.encode())
    found = {each["001"].data: [field["a"] for field in each.get_fields("cac")] for each in records}
    assert "Public holidays closed; Suspended 30 Dec to 2 Jan every year: Stocktaking." in found["mill"][0]
    assert found["closed"] == []


def test_the_normal_form_with_holidays_and_recurring_dates_fits_its_schema(built):
    record = json.loads((built[0] / "parties/mill/record.json").read_bytes())
    jsonschema.validate(record, normal_form_schema())
    usual, summer = record["service_times"]
    assert usual["hours"][2]["day"] == [7, "holiday"]
    assert summer["date_range"] == {"start": "--07-01", "end": "--08-31"}


def test_rif_cs_has_a_partys_own_hours_as_a_note(built):
    assert (
        "Opening hours (1 Jul to 31 Aug every year): Mon-Fri 10:00-13:00" in built[2].run("export", "rif").out
    )


def test_a_copy_of_the_former_hours_template_shows_recurring_dates(registry):
    former = PROJECT / "tests/publish/rendering/format_1/service/hours.html"
    registry.write("templates/service/hours.html", former.read_bytes())
    registry.party("mill", "name: Mill\nservice_times: {suspension: --07-01/--08}")
    assert "1 July – August" in words_in(parsed(registry.build() / "parties/mill/index.html"))
