"""The hours of one set of service times (ISO 2146 9.4.2), for each day of the week and for holidays."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby
from typing import Final, Literal

from repertory.model.text import AnyData

DAY = 24 * 60
ALL_DAY = ((0, DAY),)
HOLIDAY: Final = "holiday"

Day = int | Literal["holiday"]
"""A day in the normal form. Monday is 1."""
Openings = tuple[tuple[int, int], ...]
"""Start and end, in minutes after midnight. An opening that continues past midnight ends after `DAY`."""
Week = tuple[Openings | None, ...]
"""The week starts on Monday. A closed day has no openings, and a day with no stated hours is None."""


def week_of(times: AnyData) -> Week:
    return tuple(map(_by_day(times).get, range(1, 8)))


def holiday_of(times: AnyData) -> Openings | None:
    """The hours on a public holiday, or None if the set does not state any."""
    return _by_day(times).get(HOLIDAY) if names_holidays(times) else None


def names_holidays(times: AnyData) -> bool:
    return any(HOLIDAY in hours["day"] for hours in times.get("hours", ()))


def _by_day(times: AnyData) -> dict[Day, Openings]:
    """A day's hours are combined. If it is both open and `closed`, the item with fewest days decides."""
    days: dict[Day, Openings] = {}
    for entry in sorted(times.get("hours", ()), key=lambda entry: -len(entry["day"])):
        openings = _openings(*entry["open"])
        for day in entry["day"]:
            earlier = days.get(day)
            days[day] = _merged(earlier + openings) if earlier and openings else openings
    return days


def runs_of(week: Week) -> list[tuple[int, int, Openings]]:
    """Group consecutive days with the same hours, as (first day, last day, hours). Monday is 0."""
    runs = [(list(days), openings) for openings, days in groupby(range(7), key=lambda day: week[day])]
    return [(days[0], days[-1], openings) for days, openings in runs if openings is not None]


def clock(minutes: int) -> str:
    """Format a time, such as `02:00` for two hours after any midnight. The end of the day is `24:00`."""
    return "24:00" if minutes == DAY else f"{minutes % DAY // 60:02}:{minutes % 60:02}"


def is_surely_after_noon(opens: str, closes: str) -> bool:
    """Whether a closing time such as `05:00` means 17:00, because that is no time to close at night."""
    earliest = "03:00" if opens >= "07:00" else "04:30"
    return earliest <= closes < "12:00" and closes < opens < min(
        "17:00", f"{int(closes[:2]) + 12}{closes[2:]}"
    )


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
