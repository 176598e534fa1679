"""What the templates show of a timetable, and the schedule from which a browser works out "open now"."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from repertory.entries.hours import ServiceTimes, Timetable
from repertory.entries.summary import Summary
from repertory.formats.json_lines import compact_json
from repertory.model.service.hours import ALL_DAY, Openings, clock, holiday_of, runs_of, week_of
from repertory.model.text import Data, Label
from repertory.publish.rendering.calendar_names import holiday_names
from repertory.publish.rendering.local_names import locale_of
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import Site

MAX_WORKED_OUT = 500
"""With more sets of times, or more choices and references, a page has its tables but no script."""


class Day(NamedTuple):
    state: str
    """open, all-day, closed or unknown."""
    ranges: tuple[str, ...] = ()


class Times(NamedTuple):
    data: ServiceTimes
    zone: str
    days: tuple[tuple[str, Day], ...]
    """Each day's name with its hours, from Monday to the holidays. It is empty if the set gives no hours."""


class HolidaysView(NamedTuple):
    """Whose public holidays the page knows."""

    country: str
    region: str
    lacks_region: bool
    """Whether some regions have further holidays, and the record's region is not known."""
    last: str


class HoursView(NamedTuple):
    sets: list[Times]
    has_seasons: bool
    schedules: list[str]
    """As JSON, for "open now"; there are none for hours that are not in force."""
    is_in_force: bool
    show: Any
    users: dict[str, list[Label | Summary | str]]
    """By key, the users of the sets that are not for the public. A string is a condition."""
    names_holidays: bool
    holidays: HolidaysView | None
    hosts: Mapping[str, Summary]


def hours_view(site: Site, renderer: Renderer, timetable: Timetable) -> HoursView:
    localizer, calendar = renderer.localizer, timetable.holidays
    for source in timetable.locality.sources:  # A rebuild must know that this page depends on them.
        site.entries.summary(site.entries.record(source))
    sets = [Times(times, timetable.zone_of(times), _days(times, localizer)) for times in timetable.sets]
    schedules = timetable.schedules if len(sets) <= MAX_WORKED_OUT else []
    holidays = _holiday_dates(timetable, localizer) if schedules else {}
    return HoursView(
        sets,
        any(times.days and "date_range" in times.data for times in sets),
        [compact_json({**schedule, **holidays}) for schedule in schedules],
        timetable.is_in_force,
        renderer.macros("service/show.html"),
        users_of(site, timetable),
        timetable.names_holidays,
        calendar
        and HolidaysView(
            calendar.country, calendar.region, bool(calendar.regions_that_differ()), str(calendar.last)
        ),
        timetable.hosts,
    )


def users_of(site: Site, timetable: Timetable) -> dict[str, list[Label | Summary | str]]:
    def named(party: Label) -> Label | Summary:
        record = site.registry.resolve(party)
        return site.entries.summary(record) if record else party

    return {
        key: [*each.categories, *map(named, each.records), *each.conditions]
        for key, each in timetable.audiences.items()
    }


def day_runs(times: ServiceTimes, localizer: Localizer) -> list[tuple[str, Day]]:
    names = _day_names(localizer.language, "abbreviated")
    runs = [
        (names[first] if first == last else f"{names[first]}–{names[last]}", _day(openings))
        for first, last, openings in runs_of(week_of(times))
    ]
    return runs + _holiday_row(times, localizer)


def _holiday_dates(timetable: Timetable, localizer: Localizer) -> Data:
    if not (calendar := timetable.holidays):
        return {}
    days = holiday_names(calendar, localizer)
    return {"holidays": {"first": str(calendar.first), "last": str(calendar.last), "days": days}}


def _days(times: ServiceTimes, localizer: Localizer) -> tuple[tuple[str, Day], ...]:
    week = week_of(times)
    names = _day_names(localizer.language, "wide")
    rows = zip(names, map(_day, week), strict=True) if week != (None,) * 7 else ()
    return (*rows, *_holiday_row(times, localizer))


def _holiday_row(times: ServiceTimes, localizer: Localizer) -> list[tuple[str, Day]]:
    openings = holiday_of(times)
    return [] if openings is None else [(localizer.translate("Public holidays"), _day(openings))]


@cache
def _day_names(language: str, width: str) -> list[str]:
    names = locale_of(language).days["stand-alone"][width]
    return [names[day] for day in range(7)]


@lru_cache(maxsize=4096)
def _day(openings: Openings | None) -> Day:
    if not openings:
        return Day("unknown" if openings is None else "closed")
    if openings == ALL_DAY:
        return Day("all-day")
    return Day("open", tuple(f"{clock(start)}–{clock(end)}" for start, end in openings))
