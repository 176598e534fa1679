"""A record's service times, through the schedule that Python makes of them, to the browser's "open now"."""

import json
import random
import textwrap
from datetime import date, datetime, timedelta

import pytest
import yaml

from repertory.model.service.hours import ALL_DAY, week_of
from repertory.model.service.periods import midnight_of
from repertory.model.service.schedule import resumption, sets_on, time_sets
from repertory.model.settings import Settings
from repertory.publish.pages.record.hours_views import hours_view
from repertory.source.schema.normalize import Normalizer
from tests.browser import watched_page
from tests.needs import PROJECT
from tests.publish.sites import site_of
from tests.registries import Folder

STATUS = """async ([schedule, instant]) => {
    const {statusAt, wallClock} = await import('./hours.js');
    return statusAt(JSON.parse(schedule), wallClock(new Date(instant), JSON.parse(schedule).zone));
}"""
NIGHTS = "hours: [{day: fri, open: 20:00-02:00}, {day: sat, open: 10:00-14:00}]"
SUNDAY_NIGHT = "hours: {day: sun, open: 22:00-04:00}"
CLOCK_CHANGE = "hours: {day: sat, open: 22:00-03:00}"
ALWAYS = "hours: {day: mon-sun, open: 00:00-24:00}"
SEASONS = """
- {hours: {day: mon-fri, open: 09:00-17:00}, suspension: 2026-08-10}
- {hours: {day: mon-fri, open: 10:00-13:00}, date_range: 2026-07/2026-08}
- {suspension: 2026-12-24/2027-01-03}
"""
SUMMER_ONLY = "{hours: {day: mon-sun, open: 20:00-01:00}, date_range: 2026-06-01/2026-08-31}"
DAILY = "- hours: {day: mon-sun, open: 09:00-17:00}\n"
HOLIDAYS = "- hours: [{day: mon-sun, open: 09:00-17:00}, {day: holiday, open: closed}]\n"
HOLIDAY_NIGHTS = "hours: [{day: mon-sun, open: 20:00-02:00}, {day: holiday, open: closed}]"


def mornings(dates):
    return f"- {{date_range: {dates}, hours: {{day: mon-sun, open: 10:00-13:00}}}}\n"


def service_with(times):
    plain = {"name": "Desk", "service_times": yaml.load(times, yaml.BaseLoader)}
    service, findings = Normalizer(Settings()).normalize("service", plain)
    assert not findings
    return service


@pytest.fixture(scope="module")
def status(browser, serve, tmp_path_factory):
    """The state and its next change, for a service in Bavaria and a reader in Auckland."""
    folder = Folder(tmp_path_factory.mktemp("hours"))
    with watched_page(browser, timezone_id="Pacific/Auckland") as page, pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", "1767268800")  # 1 January 2026
        page.goto(serve(PROJECT / "templates/static/js") + "hours.js")

        def at(times, instant):
            place = "location: {address: {region: DE-BY, country: DE}}"
            folder.service("desk", f"name: Desk\n{place}\nservice_times:\n{textwrap.indent(times, '  ')}")
            site = site_of(folder)
            own = site.entries[site.registry.get("desk")].hours.own
            (schedule,) = hours_view(site, site.renderers[0], own).schedules
            found = page.evaluate(STATUS, [schedule, instant])
            change = found["change"] and datetime(1970, 1, 1) + timedelta(minutes=found["change"])
            return found["state"], change and f"{change:%Y-%m-%d %H:%M}"

        yield at


@pytest.mark.parametrize(
    ("times", "instant", "state", "change"),
    [
        (NIGHTS, "2026-01-10T01:00+01:00", "open", "2026-01-10 02:00"),
        (NIGHTS, "2026-01-10T02:00+01:00", "closed", "2026-01-10 10:00"),
        (NIGHTS, "2026-01-10T03:00+01:00", "closed", "2026-01-10 10:00"),
        (NIGHTS, "2026-01-09T01:00+01:00", "closed", "2026-01-09 20:00"),
        (NIGHTS, "2026-01-09T20:00+01:00", "open", "2026-01-10 02:00"),
        (NIGHTS, "2026-01-11T12:00+01:00", "unknown", "2026-01-16 20:00"),
        (SUNDAY_NIGHT, "2026-01-12T03:00+01:00", "open", "2026-01-12 04:00"),
        (CLOCK_CHANGE, "2026-03-29T00:59Z", "open", "2026-03-29 03:00"),
        (CLOCK_CHANGE, "2026-03-29T01:00Z", "unknown", "2026-04-04 22:00"),
        (CLOCK_CHANGE, "2026-10-25T00:30Z", "open", "2026-10-25 03:00"),
        (CLOCK_CHANGE, "2026-10-25T01:30Z", "open", "2026-10-25 03:00"),
        (CLOCK_CHANGE, "2026-10-25T02:00Z", "unknown", "2026-10-31 22:00"),
        (ALWAYS, "2026-01-10T00:00+01:00", "open", None),
        (ALWAYS + "\nsuspension: 2026-02", "2026-01-10T00:00+01:00", "open", "2026-02-01 00:00"),
        (ALWAYS + "\nsuspension: 2026-02", "2026-02-28T23:59+01:00", "suspended", "2026-03-01 00:00"),
        (ALWAYS + "\nsuspension: 2025/", "2026-01-10T00:00+01:00", "suspended", None),
        (
            ALWAYS + "\nsuspension: 2026-01-10T11:00Z/2026-01-10T13:00Z",
            "2026-01-10T12:00Z",
            "suspended",
            "2026-01-10 14:00",
        ),
        (NIGHTS + "\nsuspension: 2026-01-09", "2026-01-10T01:00+01:00", "closed", "2026-01-10 10:00"),
        (NIGHTS + "\nsuspension: 2026-01-10", "2026-01-09T23:00+01:00", "open", "2026-01-10 00:00"),
        (NIGHTS + "\ntime_zone: Asia/Kolkata", "2026-01-10T04:30Z", "open", "2026-01-10 14:00"),
        (SEASONS, "2026-06-30T15:00+02:00", "open", "2026-06-30 17:00"),
        (SEASONS, "2026-08-31T15:00+02:00", "closed", "2026-09-01 09:00"),
        (SEASONS, "2026-08-10T11:00+02:00", "suspended", "2026-08-11 10:00"),
        (SEASONS, "2026-12-28T11:00+01:00", "suspended", "2027-01-04 09:00"),
        (SUMMER_ONLY, "2026-01-10T21:00+01:00", "out-of-season", "2026-06-01 20:00"),
        (SUMMER_ONLY, "2026-09-01T00:30+02:00", "open", "2026-09-01 01:00"),
        (SUMMER_ONLY, "2026-09-01T21:00+02:00", "out-of-season", None),
        (HOLIDAYS, "2026-06-04T12:00+02:00", "closed", "2026-06-05 09:00"),  # Corpus Christi is regional.
        (
            "- {suspension: 2026-01-10T01:00Z/2026-01-10T03:00Z}\n- {time_zone: Asia/Tokyo, " + ALWAYS + "}",
            "2026-01-10T02:00Z",
            "suspended",
            "2026-01-10 12:00",
        ),
        (HOLIDAYS, "2028-12-25T12:00+01:00", "closed", "2028-12-27 09:00"),
        (HOLIDAYS, "2029-01-02T12:00+01:00", "holiday-unknown", None),
        (HOLIDAYS, "2029-01-02T20:00+01:00", "closed", None),
        (HOLIDAYS + mornings("--05/--06"), "2026-06-04T12:00+02:00", "closed", "2026-06-05 10:00"),
        (HOLIDAYS + mornings("2026-06-04"), "2026-06-04T12:00+02:00", "open", "2026-06-04 13:00"),
        (
            DAILY + "- hours: {day: holiday, open: 11:00-12:30}",
            "2026-06-04T12:00+02:00",
            "open",
            "2026-06-04 12:30",
        ),
        (
            DAILY + "- hours: {day: holiday, open: closed}",
            "2026-06-03T12:00+02:00",
            "open",
            "2026-06-03 17:00",
        ),
        (HOLIDAY_NIGHTS, "2026-12-31T23:00+01:00", "open", "2027-01-01 00:00"),
        (HOLIDAY_NIGHTS, "2027-01-02T01:00+01:00", "closed", "2027-01-02 20:00"),
        (NIGHTS + "\nsuspension: --01-10", "2026-01-09T23:00+01:00", "open", "2026-01-10 00:00"),
        (DAILY + mornings("--07-01/--08-31"), "2028-08-31T15:00+02:00", "closed", "2028-09-01 09:00"),
        (DAILY + mornings("--12-20/--01-06"), "2030-12-31T15:00+01:00", "closed", "2031-01-01 10:00"),
        (DAILY + mornings("--12-20/--01-06"), "2031-01-07T15:00+01:00", "open", "2031-01-07 17:00"),
        (ALWAYS + "\nsuspension: --12-24/--01-01", "2027-12-31T12:00Z", "suspended", "2028-01-02 00:00"),
        (ALWAYS + "\nsuspension: --02-29", "2027-02-28T12:00Z", "open", "2028-02-29 00:00"),
        (ALWAYS + "\nsuspension: --02-01/--02-29", "2027-02-28T12:00Z", "suspended", "2027-03-01 00:00"),
        (ALWAYS + "\nsuspension: --02-29/--03-02", "2027-02-28T12:00Z", "open", "2027-03-01 00:00"),
        (DAILY + mornings("2026-09/"), "2026-08-31T15:00+02:00", "open", "2026-08-31 17:00"),
        (DAILY + mornings("2026-09/"), "2026-09-01T15:00+02:00", "closed", "2026-09-02 10:00"),
        (DAILY + mornings("/2026-09"), "2026-09-30T15:00+02:00", "closed", "2026-10-01 09:00"),
        (
            mornings("2020/") + "- {date_range: 2026/, hours: {day: mon-sun, open: 14:00-16:00}}",
            "2026-03-02T11:00+01:00",
            "closed",
            "2026-03-02 14:00",
        ),
    ],
)
def test_the_services_own_clock_decides_whether_it_is_open(status, times, instant, state, change):
    assert status(times, instant) == (state, change)


def test_python_and_the_browser_agree_on_the_sets_in_force(page, serve):
    dice, asks, expected = random.Random(2146), [], []
    ranges = ["--12-20/--01-06", "--02-29", "--01/--02", "2028-01/", "/2028-02", "2027-12-31", "2027/2028"]
    weeks = [
        "",
        "{day: mon-sun, open: closed}",
        "{day: mon, open: 09:00-17:00}",
        "{day: holiday, open: closed}",
    ]
    for _ in range(300):
        typed = (
            f"{{key: k, hours: [{', '.join(filter(None, dice.sample(weeks, 2)))}], "
            f"date_range: '{dice.choice([*ranges, '', ''])}', suspension: '{dice.choice([*ranges, ''])}'}}"
            for _ in range(3)
        )
        sets = time_sets(service_with(f"[{', '.join(typed)}]")["service_times"], ["UTC"] * 3)
        day = date(2027, 12, 18) + timedelta(dice.randrange(80))
        asks.append([sets, midnight_of(day)])
        expected.append([sets_on(sets, day), (resumes := resumption(sets, day)) and midnight_of(resumes)])
    page.goto(serve(PROJECT / "templates/static/js") + "schedule.js")
    script = """async asks => {
        const {setsOn, resumption} = await import('./schedule.js');
        return JSON.stringify(JSON.parse(asks).map((ask) => [setsOn(...ask), resumption(...ask)]));
    }"""
    assert json.loads(page.evaluate(script, json.dumps(asks))) == json.loads(json.dumps(expected))


def week(hours):
    return week_of(service_with(f"hours: {hours}")["service_times"][0])


def test_closed_open_all_day_and_unknown_are_three_things():
    assert week("[{day: mon, open: closed}, {day: tue, open: 00:00-24:00}]")[:3] == ((), ALL_DAY, None)


def test_a_single_day_overrides_a_run_whichever_is_written_first():
    entries = ["{day: mon-sun, open: 09:00-17:00}", "{day: sun, open: closed}"]
    for order in (entries, entries[::-1]):
        assert week(f"[{', '.join(order)}]")[5:] == (((540, 1020),), ())


def test_the_entries_for_a_day_add_up_and_join_where_they_meet():
    hours = "[{day: mon, open: [18:00-20:00, 12:00-14:00]}, {day: mon-tue, open: 09:00-12:00}]"
    assert week(hours)[0] == ((540, 840), (1080, 1200))
