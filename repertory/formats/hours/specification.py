"""The hours for the public as schema.org's OpeningHoursSpecification.

The usual hours come first. Seasons and suspensions follow as exceptions with their dates, because
schema.org has no dates that recur. A closed day opens and closes at 00:00.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from repertory.entries.hours import Schedule, Timetable
from repertory.model.service.hours import DAY, Openings, clock
from repertory.model.service.periods import day_at, length_of, midnight_of
from repertory.model.service.public_holidays import YEARS_AHEAD
from repertory.model.service.schedule import TimeSet, stretches
from repertory.model.text import Data

_DAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_TYPE = {"@type": "OpeningHoursSpecification"}
_CLOSED = {"opens": "00:00", "closes": "00:00"}
_MAX_SETS_AND_SUSPENSIONS = 100


def opening_hours(timetable: Timetable) -> list[Data]:
    """The times have no zone, so hours in several zones are left out."""
    if sum(1 + len(each.get("suspension", ())) for each in timetable.sets) > _MAX_SETS_AND_SUSPENSIONS:
        return []
    schedules = timetable.schedules
    return list(_specifications(schedules[0], timetable.day)) if len(schedules) == 1 else []


def _specifications(schedule: Schedule, today: date) -> Iterator[Data]:
    first, last = _lifetime(schedule, today)
    if first > last:
        return
    sets = schedule["sets"]
    lasting: list[TimeSet] = [{**s, "suspensions": []} for s in sets if length_of(s["period"]) is None]
    for stretch in stretches(lasting, first, last):
        dates = _dates(stretch.first if stretch.first > today else date.min, stretch.last)
        yield from _weekly(stretch.sets, dates)
    if lasting == sets:
        return
    horizon = date(min(first.year + YEARS_AHEAD, date.max.year), 12, 31)
    for stretch in stretches(sets, first, last):
        dates = _dates(stretch.first, stretch.last)
        if stretch.first > horizon:
            break
        if stretch.is_suspended:
            yield _TYPE | _CLOSED | dates
        elif any(length_of(each["period"]) is not None for each in stretch.sets):
            yield from _weekly(stretch.sets, dates)


def _lifetime(schedule: Schedule, today: date) -> tuple[date, date]:
    """The days from today on which the record operates."""
    first, last = today, date.max
    for closure in sorted(
        schedule["closures"], key=lambda closure: closure.get("start", midnight_of(date.min))
    ):
        if closure.get("start", midnight_of(first)) > midnight_of(first):
            last = min(last, day_at(closure["start"] - 1))
        elif "end" in closure:
            first = max(first, day_at(closure["end"]))
        else:
            last = date.min
    return first, last


def _dates(first: date, last: date) -> Data:
    ends = {"validFrom": first, "validThrough": last}
    return {name: day.isoformat() for name, day in ends.items() if day not in (date.min, date.max)}


def _weekly(sets: list[TimeSet], dates: Data) -> Iterator[Data]:
    days = defaultdict(list)
    for position, name in enumerate((*_DAYS, "PublicHolidays")):
        stated = [_openings_on(each, position) for each in sets]
        if any(openings is not None for openings in stated):
            for opening in sorted({opening for openings in stated for opening in openings or ()}) or [(0, 0)]:
                days[opening].append(f"https://schema.org/{name}")
    for (opens, closes), names in days.items():
        times = {"opens": clock(opens), "closes": "23:59" if closes == DAY else clock(closes)}
        yield _TYPE | {"dayOfWeek": names} | times | dates


def _openings_on(times: TimeSet, position: int) -> Openings | None:
    if position == len(_DAYS):
        return times["holiday"]
    return times["week"][position] if times["week"] else None
