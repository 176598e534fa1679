"""Which of several sets of service times apply on a day, and whether they are suspended (ISO 2146 9.4).

templates/static/js/schedule.js implements `sets_on` and `resumption` for the browser.
"""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import groupby
from typing import NamedTuple, TypedDict

from repertory.model.service.hours import DAY, Openings, Week, holiday_of, week_of
from repertory.model.service.periods import (
    Period,
    covers,
    day_after,
    length_of,
    period_of,
    touches,
    turning_days,
)
from repertory.model.text import AnyData

_MAX_SUSPENSIONS_IN_A_ROW = 100


class Pause(TypedDict):
    """A suspension, with the position of its set and its own position in that set."""

    period: Period
    at: tuple[int, int]


class TimeSet(TypedDict):
    position: int
    rank: int
    """Of the sets whose periods include a day, those with the lowest rank replace the others."""
    period: Period
    week: Week | None
    holiday: Openings | None
    suspensions: list[Pause]


class Stretch(NamedTuple):
    """Days in a row on which the same sets are in force. If they are all suspended, `sets` is empty."""

    first: date
    last: date
    sets: list[TimeSet]
    is_suspended: bool


def time_sets(every: Sequence[AnyData], zones: Sequence[str]) -> list[TimeSet]:
    periods = [period_of(times.get("date_range", {}), zone) for times, zone in zip(every, zones, strict=True)]
    ranks = {key: rank for rank, key in enumerate(sorted(set(map(_precedence, periods))))}
    return [
        {
            "position": position,
            "rank": ranks[_precedence(period)],
            "period": period,
            "week": week if any(day is not None for day in week) else None,
            "holiday": holiday_of(times),
            "suspensions": [
                {"period": period_of(pause["date_range"], zones[position]), "at": (position, n)}
                for n, pause in enumerate(times.get("suspension", ()))
            ],
        }
        for position, (times, period, week) in enumerate(
            zip(every, periods, map(week_of, every), strict=True)
        )
    ]


def _precedence(period: Period) -> tuple[int, ...]:
    """The shortest season comes first, then the latest start, then the earliest end, and then no dates."""
    if (length := length_of(period)) is not None:
        return 0, length, "yearly" in period
    if "start" in period:
        return 1, -period["start"]
    return (2, period["end"]) if "end" in period else (3,)


def sets_on(sets: Sequence[TimeSet], day: date) -> list[TimeSet]:
    """The sets in force.

    Each also has the suspensions and the holiday hours of the sets that it replaces or that have no week.
    """
    current = [each for each in sets if touches(each["period"], day)]
    best = min((each["rank"] for each in current if each["week"]), default=None)
    others = [each for each in current if not (each["week"] and each["rank"] == best)]
    holding = [each for each in current if best is None or (each["week"] and each["rank"] == best)]
    shared = [pause for each in others for pause in each["suspensions"]]
    return [
        {**each, "suspensions": [*each["suspensions"], *shared], "holiday": _holiday_hours(each, others)}
        for each in holding
    ]


def _holiday_hours(own: TimeSet, others: list[TimeSet]) -> Openings | None:
    """Hours for one single day hold even if it is a holiday. A season that is always closed stays closed."""
    if own["week"] and (length_of(own["period"]) == DAY or not any(own["week"])):
        others = [each for each in others if each["rank"] <= own["rank"]]
    stating = [each for each in (own, *others) if each["holiday"] is not None]
    return min(stating, key=lambda each: each["rank"])["holiday"] if stating else None


def suspensions_on(sets: Sequence[TimeSet], day: date) -> list[Pause]:
    """The suspensions that close the whole day. There are none if any set in force is not suspended."""
    found = [[p for p in each["suspensions"] if covers(p["period"], day)] for each in sets_on(sets, day)]
    return [pause for pauses in found for pause in pauses] if all(found) else []


def resumption(sets: Sequence[TimeSet], day: date) -> date | None:
    """The first day, from this one on, that is not suspended. It is None if no such day is known."""
    for _ in range(_MAX_SUSPENSIONS_IN_A_ROW):
        pauses = suspensions_on(sets, day)
        ends = [end for pause in pauses if (end := day_after(pause["period"], day))]
        if not ends:
            return None if pauses else day
        day = min(ends)
    return None


def stretches(sets: Sequence[TimeSet], first: date, last: date) -> Iterator[Stretch]:
    """Divides the days from `first` to `last` wherever the sets in force change."""
    periods = [each["period"] for each in sets] + [p["period"] for each in sets for p in each["suspensions"]]
    years = range(first.year, min(last.year, first.year + 10) + 1)
    days = sorted(
        {first, *(day for each in periods for day in turning_days(each, years) if first < day <= last)}
    )

    def state(day: date) -> tuple[list[TimeSet], bool]:
        holding = sets_on(sets, day)
        running = [s for s in holding if not any(covers(p["period"], day) for p in s["suspensions"])]
        return running, bool(holding and not running)

    starts = [(next(group), found) for found, group in groupby(days, state)]
    ends = [day - timedelta(1) for day, _ in starts[1:]] + [last]
    return (Stretch(day, end, *found) for (day, found), end in zip(starts, ends, strict=True))
