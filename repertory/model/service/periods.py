"""A date range of service times, as plain data that Python and a browser can compare with a day.

A time is a count of minutes since 1970 on the wall clock of the service's zone.
templates/static/js/periods.js implements the comparisons for the browser.
"""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta
from typing import Literal, NotRequired, TypedDict

from repertory.model.codes.zones import zone_named
from repertory.model.dates import first_day, first_moment, in_a_leap_year, is_yearly, last_day
from repertory.model.service.hours import DAY
from repertory.model.text import AnyData

_EPOCH = date(1970, 1, 1).toordinal()
_NEVER = float("inf")


class Period(TypedDict, total=False):
    """An empty period is always."""

    start: int
    end: int
    """The first minute after the period."""
    yearly: tuple[int, int]
    """In place of a start and an end: the first and the last day of every year, such as 1224 and 106."""


class Closure(TypedDict):
    """A period in which a party or a service does not operate at all, and the reason."""

    code: Literal["not-started", "ended", "owner-planned", "owner-closed"]
    period: Period
    date: NotRequired[str]
    """The record's start or end date, as it was typed."""
    owner: NotRequired[str]
    """The owner's key."""


def period_of(date_range: AnyData, zone: str) -> Period:
    """The final year, month or day is fully included."""
    start, end = date_range.get("start", ""), date_range.get("end", "")
    if is_yearly(start):
        return {
            "yearly": (_in_year(first_day(in_a_leap_year(start))), _in_year(last_day(in_a_leap_year(end))))
        }
    period: Period = {}
    if start:
        period["start"] = _wall_time(start, zone) if len(start) > 10 else midnight_of(first_day(start))
    if end:
        period["end"] = _wall_time(end, zone) if len(end) > 10 else midnight_of(last_day(end)) + DAY
    return period


def midnight_of(day: date) -> int:
    return (day.toordinal() - _EPOCH) * DAY


def day_at(time: int) -> date:
    return date.fromordinal(max(1, min(time // DAY + _EPOCH, date.max.toordinal())))


def touches(period: Period, day: date) -> bool:
    """Whether any part of the day is in the period."""
    if "yearly" in period:
        (first, last), asked = period["yearly"], _in_year(day)
        return first <= asked <= last if first <= last else asked >= first or asked <= last
    midnight = midnight_of(day)
    return period.get("start", -_NEVER) < midnight + DAY and midnight < period.get("end", _NEVER)


def covers(period: Period, day: date) -> bool:
    """Whether the whole day is in the period."""
    if "yearly" in period:
        return touches(period, day)
    midnight = midnight_of(day)
    return period.get("start", -_NEVER) <= midnight and midnight + DAY <= period.get("end", _NEVER)


def has_ended(period: Period, day: date) -> bool:
    return period.get("end", _NEVER) <= midnight_of(day)


def day_after(period: Period, day: date) -> date | None:
    """The first day that a period no longer covers, given a day that it does. None if it has no end."""
    if "yearly" in period:
        ahead = range(min(367, (date.max - day).days + 1))
        return next((later for n in ahead if not touches(period, later := day + timedelta(n))), None)
    return day_at(period["end"]) if period.get("end", _NEVER) <= midnight_of(date.max) else None


def turning_days(period: Period, years: range) -> Iterator[date]:
    """The days on which `touches` or `covers` may differ from the day before."""
    for time in (period.get("start"), period.get("end")):
        if time is not None:
            yield from (day_at(time), day_at(time + DAY - 1))
    if "yearly" in period:
        first, last = period["yearly"]
        for year in years:
            yield _on_or_after(year, first)
            yield _on_or_after(year, last + 1)


def _on_or_after(year: int, in_year: int) -> date:
    month, day = divmod(in_year, 100)
    end_of_month = last_day(f"{year:04}-{month:02}")
    return (
        end_of_month.replace(day=day) if day <= end_of_month.day else day_at(midnight_of(end_of_month) + DAY)
    )


def length_of(period: Period) -> int | None:
    """In minutes. It is None if the period lacks a start or an end."""
    if "yearly" in period:
        first, last = (date(2000, *divmod(day, 100)) for day in period["yearly"])
        return ((last - first).days % 366 + 1) * DAY
    return period["end"] - period["start"] if len(period) == 2 else None


def _in_year(day: date) -> int:
    return day.month * 100 + day.day


def _wall_time(moment: str, zone: str) -> int:
    local = first_moment(moment)
    with suppress(OverflowError):  # UTC is good enough within a day of the year 1 or 9999.
        local = local.astimezone(zone_named(zone))
    return midnight_of(local) + local.hour * 60 + local.minute
