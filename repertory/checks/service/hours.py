"""Warns about opening hours that are valid, but probably not what the writer meant."""

from collections import defaultdict
from collections.abc import Iterator

from repertory.model.dates import first_day, in_a_leap_year, is_yearly, last_day
from repertory.model.finding import ElementPath, Finding, warning
from repertory.model.record import Record
from repertory.model.service.hours import Day, is_surely_after_noon
from repertory.model.text import Data

_FEW_DAYS_LEFT = {"suspension": 45, "season": 14}


def hours_are_on_the_24_hour_clock(record: Record) -> Iterator[Finding]:
    for n, times in enumerate(record.data.get("service_times", ())):
        on_day: dict[Day, set[str]] = defaultdict(set)
        for position, hours in enumerate(times.get("hours", ())):
            for at, opening in enumerate(hours["open"]):
                earlier = {each for day in hours["day"] for each in on_day[day]}
                for day in hours["day"]:
                    on_day[day].add(opening)
                if opening != "closed" and (doubt := _doubt(opening, earlier)):
                    path = ("service_times", n, "hours", position, "open", at)
                    yield warning("twelve-hour-clock", record.file, path, *doubt)


def recurring_dates_are_in_order(record: Record) -> Iterator[Finding]:
    for n, times in enumerate(record.data.get("service_times", ())):
        yield from _swapped(record.file, ("service_times", n), times, "season")
        for position, pause in enumerate(times.get("suspension", ())):
            yield from _swapped(
                record.file, ("service_times", n, "suspension", position), pause, "suspension"
            )


def _swapped(file: str, path: ElementPath, element: Data, kind: str) -> Iterator[Finding]:
    """A range may cross the new year, so only one that leaves very little of the year is doubted."""
    start, end = (element.get("date_range", {}).get(name, "") for name in ("start", "end"))
    if not (is_yearly(start) and is_yearly(end)):
        return
    first, last = first_day(in_a_leap_year(start)), last_day(in_a_leap_year(end))
    left = (first - last).days - 1
    if first.day == 1 and last == last_day(str(last)[:7]):  # Whole months, such as an academic year.
        is_doubted = left == 0 and kind == "suspension"
    else:
        is_inside_out = last.day == 1 and first == last_day(str(first)[:7])
        is_doubted = left >= 0 and (left <= _FEW_DAYS_LEFT[kind] or is_inside_out)
    if is_doubted:
        message = f"{start}/{end} crosses the new year, so this {kind} lasts {365 - left} days of every year"
        fix = (
            f"If the dates are swapped, write {end}/{start}\n"
            f"If it really lasts so long, write it as two: {start}/--12-31 and --01-01/{end}"
        )
        yield warning("swapped-dates", file, (*path, "date_range"), message, fix)


def _doubt(opening: str, earlier: set[str]) -> tuple[str, str] | None:
    """Returns the message and the fix."""
    opens, closes = opening.split("-")
    if is_surely_after_noon(opens, closes):
        message = f'"{opening}" means open through the night, until {closes} the next morning'
        return message, f'If it closes the same day, write "{opens}-{_after_noon(closes)}".'
    follows_the_morning = any(opens < each[:5] < "13:00" for each in earlier)
    if "01:00" <= opens < ("08:00" if follows_the_morning else "06:00") and opens < closes:
        message = f'"{opening}" means that it opens at {opens} in the morning'
        if closes < "12:00":
            return (
                message,
                f'If it opens in the afternoon, write "{_after_noon(opens)}-{_after_noon(closes)}".',
            )
        if opens < "05:00" and _after_noon(opens) < closes:
            lost_digit = f' If a digit is missing, write "1{opening[1:]}".' if opens < "03:00" else ""
            return (
                message,
                f'If it opens in the afternoon, write "{_after_noon(opens)}-{closes}".{lost_digit}',
            )
    return None


def _after_noon(time: str) -> str:
    return f"{int(time[:2]) + 12}{time[2:]}"
