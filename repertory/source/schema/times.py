"""Parses dates, ranges of dates, days of the week and opening times."""

import re
from collections.abc import Callable
from typing import Any

from repertory.model.dates import ends_before_it_starts, in_a_leap_year, is_date, is_yearly, range_text
from repertory.model.finding import quoted
from repertory.model.service.hours import HOLIDAY, Day, is_surely_after_noon
from repertory.model.text import Data
from repertory.source.schema import suggestions
from repertory.source.schema.scalars import Fault

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_TIME_RANGE = re.compile(r"(\d?\d):([0-5]\d) ?[-–] ?(\d?\d):([0-5]\d)", re.ASCII)
_YEARLY = re.compile(r"--\d\d(-\d\d)?", re.ASCII)
_HOLIDAY = re.compile(r"((public|bank)[ _-])?holidays?|ph")
_HOLIDAY_IN_OTHER_WORDS = re.compile(
    r"h[oa]l+[iy]+ ?day|feiertag|f[ée]ri[éeao]|festiv|feestdag|hel(lig|g)dag|祝日"
)


def read_date(typed: str) -> str:
    if is_date(typed):
        return typed.replace(" ", "T", 1).replace(" ", "")
    raise Fault("bad-date", f"{quoted(typed)} is not a date", _date_fix(typed))


def _date_fix(typed: str) -> str:
    if _YEARLY.fullmatch(typed):
        return "Write the year too. Only the dates in service_times and in a suspension can recur every year."
    if re.fullmatch(r"\d{4}-\d\d(-\d\d)?", typed):
        return "The calendar has no such day or month. Check it: the order is year-month-day."
    if is_date(f"{typed}Z"):
        return f"A time needs its offset from UTC: {typed}+01:00, or {typed}Z for UTC itself."
    if found := re.fullmatch(r"(\d\d?)[./-](\d\d?)[./-](\d{4})|(\d{4})[./-](\d\d?)[./-](\d\d?)", typed):
        a, b, year = found.groups()[:3] if found[1] else (found[6], found[5], found[4])
        orders = ((b, a), (a, b)) if found[1] else ((b, a),)
        candidates = dict.fromkeys(f"{year}-{month:0>2}-{day:0>2}" for month, day in orders)
        if dates := list(filter(is_date, candidates)):
            return f"Write year-month-day: {' or '.join(dates)}"
    if meant := suggestions.date(typed):
        return f"Write {meant}, if that is what you mean. A date is a year, year-month or year-month-day."
    return "Write a year (1888), a month (1888-05) or a day (1888-05-17)."


def split_date_range(typed: str, read: Callable[[str], str] = read_date) -> Data:
    if found := re.fullmatch(
        r"(\d{4}(?:-\d\d){0,2})? ?(?:[-–—]|to) ?(\d{4}(?:-\d\d){0,2}|present|now)?", typed
    ):
        end = found[2] if found[2] and found[2][0].isdigit() else ""
        fix = f'Put "/" between the start and the end: {found[1] or ""}/{end}'
        raise Fault("bad-date", f"{quoted(typed)} is not a date range", fix)
    start, slash, end = (part.strip() for part in typed.partition("/"))
    if "/" in end or not (start or end):
        raise Fault("bad-date", f"{quoted(typed)} is not a date or a date range", _date_fix(typed))
    if end.lower() in ("present", "now", "today", ".."):
        raise Fault(
            "bad-date", f"{quoted(end)} is not a date", f"If it has not ended, leave the end empty: {start}/"
        )
    if meant := _with_both_years(start, end):
        fix = f"Write both dates in full: {' or '.join(meant)}"
        raise Fault("bad-date", f"one end of {quoted(typed)} has no year", fix)
    if not slash:
        return {"start": read(start), "end": start}
    return {"start": start or None, "end": end or None}


def _with_both_years(start: str, end: str) -> list[str]:
    """What a range such as `2027-07-01/08-31` may mean. It crosses the new year if it has to."""
    whole, short = (start, end) if is_date(start) else (end, start)
    if not (is_date(whole) and len(whole) in (7, 10) and short) or re.search(r"\d{4}|^--", short):
        return []
    found = []
    for rest in _after_the_year(short, whole):
        for year in (int(whole[:4]), int(whole[:4]) + (1 if whole == start else -1)):
            first, last = (start, f"{year:04}{rest}") if whole == start else (f"{year:04}{rest}", end)
            if is_date(first) and is_date(last) and not ends_before_it_starts(first, last):
                found.append(f"{first}/{last}")
                break
    return found


def _after_the_year(short: str, whole: str) -> list[str]:
    from repertory.source.cells.yearly_dates import yearly_ranges

    if re.fullmatch(r"\d\d?", short):
        return [f"{whole[4:-2]}{short:0>2}"]
    if re.fullmatch(r"\d\d-\d\d", short) and is_date(f"2000-{short}"):
        return [f"-{short}"]
    return [each[1:] for each in yearly_ranges(short[:100]) if "/" not in each]


def finish_date_range(dates: Data) -> Data:
    if len(dates) == 2 and ends_before_it_starts(dates["start"], dates["end"]):
        message = f"the end, {dates['end']}, is before the start, {dates['start']}"
        raise Fault(
            "end-before-start", message, f"Put the earlier date first: {dates['end']}/{dates['start']}"
        )
    return dates


def read_season_date(typed: str) -> str:
    if not _YEARLY.fullmatch(typed):
        _refuse_days_without_a_year(typed)
        return read_date(typed)
    if not is_date(in_a_leap_year(typed)):
        swapped = f"--{typed[5:]}-{typed[2:4]}"
        fix = f"Write {swapped}" if is_date(in_a_leap_year(swapped)) else "The calendar has no such day"
        raise Fault(
            "bad-date", f"{quoted(typed)} is not a day of the year", f"{fix}. The order is --month-day."
        )
    return typed


def split_season(typed: str) -> Data:
    if not all(_YEARLY.fullmatch(part.strip()) for part in typed.split("/", 1) if part.strip()):
        _refuse_days_without_a_year(typed)
    return split_date_range(typed, read_season_date)


def _refuse_days_without_a_year(typed: str) -> None:
    if re.search(r"\d{4}", typed):
        return
    from repertory.source.cells.yearly_dates import yearly_ranges

    if meant := yearly_ranges(typed[:100]):
        fix = f"If this is for every year, write {' or '.join(meant)}. The order is --month-day."
        raise Fault("bad-date", f"{quoted(typed)} is not a date or a date range", fix)


def finish_season(dates: Data) -> Data:
    """A range that recurs may cross the new year, so its end may come before its start."""
    yearly = sum(map(is_yearly, dates.values()))
    if yearly == 1:
        fix = "For every year, write both ends as in --07-01/--08-31. Otherwise give each date its year."
        raise Fault("bad-date", f"only one end of {quoted(range_text(dates))} recurs every year", fix)
    try:
        return dates if yearly else finish_date_range(dates)
    except Fault as fault:
        start, end = dates["start"], dates["end"]
        if start[:4] == end[:4] and is_date(later := f"{int(end[:4]) + 1}{end[4:]}"):
            fault.fix = f"If it crosses the new year, write {start}/{later}. Otherwise write {end}/{start}."
        raise


def read_days(typed: str) -> list[Day]:
    """`mon-fri` gives 1 to 5. A range may continue past Sunday."""
    days: list[Day] = []
    for run in typed.lower().split(","):
        ends = [_day(word.strip()) for word in re.split("[-–]", run)]
        if _HOLIDAY.fullmatch(run.strip()):
            days.append(HOLIDAY)
        elif not all(ends) or len(ends) > 2:
            raise Fault("bad-day", f"{quoted(typed)} is not a day of the week", _days_fix(typed))
        else:
            days += [(ends[0] - 1 + n) % 7 + 1 for n in range((ends[-1] - ends[0]) % 7 + 1)]
    return days


def _days_fix(typed: str) -> str:
    if meant := suggestions.days(typed):
        return f"Write {meant}"
    if _HOLIDAY_IN_OTHER_WORDS.search(typed[:300].lower()):
        return (
            "For the public holidays, write holiday. With other days, write a list: [sun, holiday]. "
            "For school holidays, write a date_range."
        )
    return (
        "Write mon, tue, wed, thu, fri, sat, sun or holiday, a range such as mon-fri, or a list: [mon, wed]"
    )


def _day(word: str) -> int:
    named = (
        n for n, day in enumerate(_DAYS, 1) if word == str(n) or (len(word) > 1 and day.startswith(word))
    )
    return next(named, 0)


def read_time_range(typed: str) -> str:
    if typed.lower() == "closed":
        return "closed"
    if found := _TIME_RANGE.fullmatch(typed):
        opens, closes = f"{found[1]:0>2}:{found[2]}", f"{found[3]:0>2}:{found[4]}"
        if opens < "24:00" and closes <= "24:00" and opens != closes:
            _doubt_closing_at_night(found, opens)
            return f"{opens}-{closes}"
    fix = (
        'Use the 24-hour clock: "09:00-17:00". With a break, write ["09:00-12:00", "13:00-17:00"]. '
        'For the whole day, write "00:00-24:00" or closed.'
    )
    if meant := suggestions.opening(typed):
        fix = f"Use the 24-hour clock, and use a list if there is a break: {meant}"
    raise Fault("bad-hours", f"{quoted(typed)} is not a range of times", fix)


def _doubt_closing_at_night(found: re.Match[str], opens: str) -> None:
    """A library may close at "01:00", but "1:00" is probably after lunch. The normal form cannot tell."""
    closes, after_noon = f"0{found[3]}:{found[4]}", f"{int(found[3]) + 12}:{found[4]}"
    if len(found[3]) > 1 or not "01:00" <= closes < opens < after_noon:
        return
    if not is_surely_after_noon(opens, closes) and not "13:00" <= opens < "17:00":
        message = f'"{found[0]}" means open through the night, until {closes} the next morning'
        fix = (
            f'If it closes the same day, write "{opens}-{after_noon}". '
            f'If it closes at night, write "{opens}-{closes}".'
        )
        raise Fault("twelve-hour-clock", message, fix, kept=f"{opens}-{closes}")


def finish_hours(hours: Data) -> Data:
    if "closed" in hours["open"] and len(set(hours["open"])) > 1:
        raise Fault(
            "bad-hours", 'these days are both "closed" and open', "Keep one of the two.", at=("open",)
        )
    return {**hours, "day": sorted({day for run in hours["day"] for day in run}, key=str)}


KINDS: dict[str, Callable[[str], Any]] = {
    "date": read_date,
    "season date": read_season_date,
    "day": read_days,
    "time range": read_time_range,
}
SPLIT: dict[str, Callable[[str], Data]] = {"date_range": split_date_range, "season": split_season}
FINISH: dict[str, Callable[[Data], Data]] = {
    "date_range": finish_date_range,
    "season": finish_season,
    "hours": finish_hours,
}
