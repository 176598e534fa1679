"""Findings about hours and fees. Each suggested fix is applied, and must give the value that was meant."""

import re
from datetime import date

import pytest

from repertory.entries.builder import Entries
from repertory.source.folder import read_folder
from tests.registries import SETTINGS

WEEKDAYS = 'hours: {day: mon-fri, open: "09:00-17:00"}'


def fix_of(finding):
    return finding["message"].partition(". ")[2]


def timetable_of(registry, key):
    records = read_folder(registry.root).registry
    return Entries(records, date(2026, 12, 21))[records.get(key)].hours.own


@pytest.mark.parametrize(
    ("earlier", "typed", "meant"),
    [
        ('"10:00-12:00", ', "2:00-5:00", "14:00-17:00"),
        ('"09:00-12:00", ', "6:00-8:30", "18:00-20:30"),
        ("", "5:00-8:00", "17:00-20:00"),
        ("", "9:00-5:00", "09:00-17:00"),
        ("", "6:30-5:00", "06:30-17:00"),
        ("", "06:30-05:00", "06:30-17:00"),
        ("", "6:00-2:00", "06:00-14:00"),
        ("", "17:00-8:00", "17:00-20:00"),
        ("", "9:30-1:00", "09:30-13:00"),
        ("", "14:00-6:00", "14:00-18:00"),
        ("", "2:00-17:00", "14:00-17:00"),
    ],
)
def test_hours_on_the_12_hour_clock_get_the_time_that_was_meant(registry, earlier, typed, meant):
    text = f'name: Mill\nservice_times: {{hours: {{day: mon, open: [{earlier}"{typed}"]}}}}'
    registry.party("mill", text)
    (finding,) = registry.findings()
    assert (finding["severity"], finding["code"]) == ("warning", "twelve-hour-clock")
    choices = re.findall(r'"(\d\d:\d\d-\d\d:\d\d)"', fix_of(finding))
    assert choices[0] == meant
    for choice in choices:
        registry.party("mill", text.replace(typed, choice))
        assert registry.codes() == []


def test_real_early_and_late_hours_get_no_warning(registry):
    openings = ["06:00-09:00", "08:00-02:00", "20:00-04:00", "00:00-02:00", "05:00-23:00", "18:00-08:00"]
    hours = ", ".join(f'{{day: {day}, open: "{each}"}}' for day, each in enumerate(openings, 1))
    registry.party("mill", f"name: Mill\nservice_times: {{hours: [{hours}]}}")
    assert registry.codes() == []


@pytest.mark.parametrize(
    ("typed", "choices"),
    [
        ("07-01/08-31", ["--07-01/--08-31"]),
        ("–07-01/–08-31", ["--07-01/--08-31"]),
        ("--07-01/08-31", ["--07-01/--08-31"]),
        ("01/07-01/08", ["--01-07/--01-08", "--07-01/--08-01"]),
        ("1.7.-1.8.", ["--07-01/--08-01"]),
        ("1 July - 31 August", ["--07-01/--08-31"]),
        ("24-26 December", ["--12-24/--12-26"]),
        ("every August", ["--08"]),
        ("--25-12", ["--12-25"]),
        ("2027-07-01/08-31", ["2027-07-01/2027-08-31"]),
        ("2027-07-01/31", ["2027-07-01/2027-07-31"]),
        ("2027-07/08", ["2027-07/2027-08"]),
        ("2027-07-01/31 August", ["2027-07-01/2027-08-31"]),
        ("2027-12-24/01-03", ["2027-12-24/2028-01-03"]),
        ("12-24/2028-01-03", ["2027-12-24/2028-01-03"]),
        ("2026-12-24/2026-01-03", ["2026-12-24/2027-01-03", "2026-01-03/2026-12-24"]),
    ],
)
def test_a_mistyped_season_gets_each_range_that_it_may_mean(registry, typed, choices):
    registry.party("mill", f"name: Mill\nservice_times: {{suspension: '{typed}'}}")
    (finding,) = registry.findings()
    assert (
        re.findall(r"(?:--\d\d|\d{4}-)[\d/-]*", finding["message"].rpartition('"')[2].partition(". ")[2])
        == choices
    )
    for choice in choices:
        registry.party("mill", f"name: Mill\nservice_times:\n  suspension: {choice}")
        assert registry.codes() == []


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("service_times: {date_range: --02-30}", "no such day"),
        ("service_times: {date_range: --07-01/}", "only one end"),
        ("service_times: {date_range: --07-01/2027-08-31}", "only one end"),
        ("date_range: --07-01/--08-31", "Only the dates in service_times"),
        ("service_times: {hours: {day: Feiertage, open: closed}}", "write holiday"),
        ("date_range: 2027-07-01/08-31", "2027-07-01/2027-08-31"),
        ("service_times: [{key: a}, {key: a}]", "used twice"),
    ],
)
def test_what_cannot_be_meant_is_an_error(registry, line, says):
    registry.party("mill", f"name: Mill\n{line}")
    findings = registry.findings()
    assert {each["severity"] for each in findings} == {"error"}
    assert says in findings[0]["message"]


@pytest.mark.parametrize(
    ("of_registry", "country", "zone", "warns"),
    [
        ("", "IT", "Europe/Rome", False),
        ("Europe/London", "DE", "Europe/Berlin", False),
        ("Europe/London", "AR", "America/Argentina/Buenos_Aires", False),
        ("Atlantic/Canary", "ES", "Atlantic/Canary", False),
        ("US/Eastern", "US", "US/Eastern", False),
        ("Europe/Oslo", "XK", "Europe/Belgrade", False),
        ("Europe/Oslo", "", "Europe/Oslo", False),
        ("Europe/London", "US", "Europe/London", True),
        ("", "PT", "UTC", True),
    ],
)
def test_hours_without_a_zone_take_the_registrys_or_the_countrys(registry, of_registry, country, zone, warns):
    registry.write("registry.yaml", f"{SETTINGS}time_zone: {of_registry}")
    registry.party("mill", f"name: Mill\nlocation: {{address: {{city: Esempio, country: '{country}'}}}}")
    owned = "name: Desk\nrelation: {type: is managed by, target: mill}\n"
    registry.service("desk", f"{owned}service_times: {{{WEEKDAYS}}}")
    registry.service("room", f"{owned}service_times: {{{WEEKDAYS}}}\nlocation: {{address: Second floor}}")
    assert [timetable_of(registry, key).schedules[0]["zone"] for key in ("desk", "room")] == [zone, zone]
    assert registry.codes() == ["missing-time-zone"] * 2 * warns
    for finding in registry.findings()[:1]:
        line = "time_zone: " + re.search(r"\w+/\w+", fix_of(finding))[0]
        registry.service("desk", f"{owned}service_times: {{{WEEKDAYS}, {line}}}")
        assert [each["file"] for each in registry.findings()] == ["records/services/room.yaml"]


def test_a_season_that_lacks_the_zone_of_the_usual_hours_gets_a_warning(registry):
    sets = f"[{{{WEEKDAYS}, time_zone: Asia/Tokyo}}, {{{WEEKDAYS}, date_range: --08}}]"
    registry.party("mill", f"name: Mill\nservice_times: {sets}")
    assert [fix_of(each) for each in registry.findings()] == ['Add "time_zone: Asia/Tokyo" beside hours.']


@pytest.mark.parametrize(
    ("address", "day", "is_holiday", "codes"),
    [
        ("country: GB, region: Kent", date(2027, 3, 29), True, []),
        ("country: GB, region: GB-EDH", date(2027, 3, 29), False, []),
        ("country: GB, region: GB-ENG", date(2027, 12, 28), True, []),
        ("country: GB", date(2027, 3, 29), False, ["holidays-need-region"]),
        ("country: FR, region: FR-67", date(2027, 12, 26), True, []),
        ("country: FR, region: FR-44", date(2027, 12, 26), False, []),
        ("country: IT, region: Lazio", date(2027, 6, 29), False, ["holidays-need-region"]),
        ("country: CN, region: CN-HK", date(2027, 7, 1), True, []),
        ("country: 'NO'", date(2028, 5, 17), True, []),
        ("country: YU", None, None, ["unknown-holidays"]),
        ("city: Exampleton", None, None, ["unknown-holidays"]),
    ],
)
def test_holidays_are_those_of_the_country_and_region(registry, address, day, is_holiday, codes):
    times = "service_times: {hours: {day: Public Holidays, open: closed}}"
    registry.party("mill", f"name: Mill\nlocation: {{address: {{{address}}}}}\n{times}")
    calendar = timetable_of(registry, "mill").holidays
    assert (calendar and day in calendar.names("en")[0]) == is_holiday
    assert registry.codes() == codes


@pytest.mark.parametrize(
    ("region", "zone"),
    [
        ("FR-974", "Indian/Reunion"),
        ("US-PR", "America/Puerto_Rico"),
        ("NL-CW", "America/Curacao"),
        ("ES-CN", "Atlantic/Canary"),
        ("FR-75C", "Europe/Paris"),
    ],
)
def test_a_distant_region_has_its_own_zone(registry, region, zone):
    registry.write("registry.yaml", f"{SETTINGS}time_zone: Europe/Paris")
    address = f"{{region: {region}, country: {region[:2]}}}"
    registry.party("mill", f"name: Mill\nlocation: {{address: {address}}}\nservice_times: {{{WEEKDAYS}}}")
    assert (timetable_of(registry, "mill").zone, registry.codes()) == (zone, [])


@pytest.mark.parametrize(("country", "zone"), [("UA", "Europe/Kyiv"), ("US", "America/Los_Angeles")])
def test_the_advice_for_a_missing_zone_gives_choices_and_no_guess(registry, country, zone):
    start = f"name: Mill\nlocation: {{address: {{country: {country}}}}}\nservice_times: {{{WEEKDAYS}"
    registry.party("mill", start + "}")
    (finding,) = registry.findings()
    assert zone in fix_of(finding)
    assert "time_zone:" not in fix_of(finding)
    registry.party("mill", start + ", time_zone: Nowhere}")
    assert registry.codes() == ["unknown-time-zone"]


@pytest.mark.parametrize(
    ("times", "codes"),
    [
        (f"date_range: 2026-09-01, {WEEKDAYS}", ["single-date"]),
        (f"date_range: 2026-09-01/, {WEEKDAYS}", []),
        (f"date_range: 2026-09-01/2026-09-01, {WEEKDAYS}", []),
        (f"date_range: 2026-12-24, {WEEKDAYS}", []),
        (f"date_range: 2027-08, {WEEKDAYS}", []),
        ("date_range: 2026-09-01, hours: {day: tue, open: '09:00-12:00'}", []),
        ("date_range: 2026-09-01, hours: {day: mon-sun, open: closed}", []),
        ("hours: [{day: mon-fri, open: '9:00-12:00'}, {day: mon, open: '6:00-8:00'}]", ["twelve-hour-clock"]),
        ("hours: [{day: tue, open: '9:00-12:00'}, {day: mon, open: '6:00-8:00'}]", []),
        ("hours: {day: mon, open: '06:00-03:00'}", []),
        ("suspension: --12-26/--12-24", ["swapped-dates"]),
        ("suspension: --08-31/--07-01", ["swapped-dates"]),
        ("suspension: --08/--07", ["swapped-dates"]),
        (f"date_range: --08-31/--07-01, {WEEKDAYS}", ["swapped-dates"]),
        (f"date_range: --09-01/--08-31, {WEEKDAYS}", []),
        ("suspension: [--12-26/--12-31, --01-01/--12-24]", []),
        ("suspension: [--12-24/--01-06, --09-01/--06-30, --10-15/--04-15, --12-25]", []),
    ],
)
def test_only_doubtful_dates_and_times_get_a_warning(registry, times, codes):
    registry.party("mill", f"name: Mill\nservice_times: {{{times}}}")
    assert registry.codes() == codes


@pytest.mark.parametrize(
    ("name", "value", "warns"),
    [
        ("Maximum Pages", "10% of the book", True),
        ("Maximum Pages", "10-20", True),
        ("Maximum Pages", "fifty", True),
        ("Maximum Pages", "2 thousand", True),
        ("Maximum Hours", "1,500", True),
        ("Maximum Hours", "30 minutes", True),
        ("Maximum Pages", "unlimited", False),
        ("Maximum Pages", "1,000", False),
        ("Maximum Processing Time", "3-5 days", False),
    ],
)
def test_a_limit_that_is_not_enforced_gets_a_warning(registry, name, value, warns):
    obligation = f"{{charge_type: service charge, attribute: {{authority: {name}, value: '{value}'}}}}"
    registry.service("copies", f"name: Copies\nservice_description: {{obligation: {obligation}}}")
    assert registry.codes() == ["unclear-limit"] * warns


def copies(registry, tiers):
    increments = ", ".join(f"{{measurement_type: page, quantity: 10, {tier}}}" for tier in tiers)
    charge = f"{{currency: USD, amount: 0, increment: [{increments}]}}"
    obligation = f"{{charge_type: product charge, charge: {charge}}}"
    registry.service("copies", f"name: Copies\nservice_description: {{obligation: {obligation}}}")


@pytest.mark.parametrize(
    ("first", "second", "code"),
    [
        ("amount: 3.50", "minimum_quantity: 31, amount: 2.50", "tiers-overlap"),
        ("maximum_quantity: 30, amount: 3.50", "amount: 2.50", "tiers-overlap"),
        ("maximum_quantity: 30, amount: 3.50", "minimum_quantity: 21, amount: 2.50", "tiers-overlap"),
        ("maximum_quantity: 30, amount: 3.50", "minimum_quantity: 41, amount: 2.50", "tiers-leave-gap"),
    ],
)
def test_each_fix_makes_two_tiers_meet(registry, first, second, code):
    copies(registry, [first, second])
    (finding,) = registry.findings()
    assert (finding["severity"], finding["code"]) == ("warning", code)
    totals = []
    for name, number, where in re.findall(r'"(\w+): (\d+)" in (this|increment 1)', fix_of(finding)):
        tiers, at = [first, second], int(where == "this")
        tiers[at] = f"{name}: {number}, " + re.sub(rf"{name}: \d+, ", "", tiers[at])
        copies(registry, tiers)
        assert registry.codes() == []
        totals += re.findall(r"Total +(\S+)", registry.run("quote", "copies", "--quantity", "page=45").out)
    assert totals[0] == "15.50"


@pytest.mark.parametrize(
    ("tiers", "codes"),
    [
        (["minimum_quantity: 50, maximum_quantity: 10, amount: 1"], ["tier-backwards"]),
        (["maximum_quantity: 10"], ["tier-without-amount"]),
        (["minimum_quantity: 11, amount: 1"], []),
        (["maximum_quantity: 30, amount: 0", "minimum_quantity: 30, amount: 1"], []),
        (["amount: 2", "minimum_quantity: 20, amount: 1, replace_previous_level: true"], []),
    ],
)
def test_only_faulty_tiers_get_a_warning(registry, tiers, codes):
    copies(registry, tiers)
    assert registry.codes() == codes
