"""Service times (ISO 2146 9.4) as a week, and as the schedule from which a browser works out "open now"."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date
from functools import lru_cache
from itertools import groupby
from zoneinfo import ZoneInfo

from repertory.model.dates import first_day, first_moment, last_day
from repertory.model.text import AnyData, Data

DAY = 24 * 60
ALL_DAY = ((0, DAY),)
_EPOCH = date(1970, 1, 1).toordinal()

Openings = tuple[tuple[int, int], ...]
"""Start and end, in minutes after midnight. An opening that continues past midnight ends after `DAY`."""
Week = tuple[Openings | None, ...]
"""The week starts on Monday. A closed day has no openings, and a day with no stated hours is None."""


def week_of(times: AnyData) -> Week:
    """The hours for a day are combined.

    If it is both open and `closed`, the item with fewest days decides.
    """
    week: list[Openings | None] = [None] * 7
    for entry in sorted(times.get("hours", ()), key=lambda entry: -len(entry["day"])):
        openings = _openings(*entry["open"])
        for day in entry["day"]:
            earlier = week[day - 1]
            week[day - 1] = _merged(earlier + openings) if earlier and openings else openings
    return tuple(week)


def runs_of(week: Week) -> list[tuple[int, int, Openings]]:
    """Group consecutive days with the same hours, as (first day, last day, hours). Monday is 0."""
    runs = [(list(days), openings) for openings, days in groupby(range(7), key=lambda day: week[day])]
    return [(days[0], days[-1], openings) for days, openings in runs if openings is not None]


def clock(minutes: int) -> str:
    """Format a time, such as `02:00` for two hours after any midnight. The end of the day is `24:00`."""
    return "24:00" if minutes == DAY else f"{minutes % DAY // 60:02}:{minutes % 60:02}"


def schedules_of(every: Sequence[AnyData], dates: AnyData, default_zone: str) -> list[Data]:
    """Return a schedule for each time zone that has hours, in the form that templates/static/js/hours.js
    reads.
    """
    by_zone = defaultdict(list)
    for position, times in enumerate(every):
        if "hours" in times:
            by_zone[times.get("time_zone", default_zone)].append(position)
    untimed = [position for position, times in enumerate(every) if "hours" not in times]
    return [
        {
            "zone": zone,
            "period": _period(dates, zone),
            "sets": [_schedule_item(position, every[position], zone) for position in positions + untimed],
        }
        for zone, positions in by_zone.items()
    ]


@lru_cache(maxsize=4096)
def _openings(*typed: str) -> Openings:
    return _merged(_opening(each) for each in typed if each != "closed")


def _opening(typed: str) -> tuple[int, int]:
    start, end = (int(time[:2]) * 60 + int(time[3:5]) for time in typed.split("-"))
    return start, end if end > start else end + DAY


def _merged(openings: Iterable[tuple[int, int]]) -> Openings:
    merged: list[tuple[int, int]] = []
    for start, end in sorted(openings):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return tuple(merged)


def _schedule_item(position: int, times: AnyData, zone: str) -> Data:
    return {
        "position": position,
        "week": week_of(times) if "hours" in times else None,
        "period": _period(times.get("date_range", {}), zone),
        "suspensions": [_period(pause["date_range"], zone) for pause in times.get("suspension", ())],
    }


def _period(date_range: AnyData, zone: str) -> tuple[int | None, int | None]:
    """Return minutes since 1970 in the zone's local time. The final year, month or day is fully included."""
    start, end = date_range.get("start"), date_range.get("end")
    return (
        start and (_wall_time(start, zone) if len(start) > 10 else _midnight(first_day(start))),
        end and (_wall_time(end, zone) if len(end) > 10 else _midnight(last_day(end)) + DAY),
    )


def _wall_time(moment: str, zone: str) -> int:
    local = first_moment(moment)
    with suppress(OverflowError):  # UTC is good enough within a day of the year 1 or 9999.
        local = local.astimezone(ZoneInfo(zone))
    return _midnight(local) + local.hour * 60 + local.minute


def _midnight(day: date) -> int:
    return (day.toordinal() - _EPOCH) * DAY
