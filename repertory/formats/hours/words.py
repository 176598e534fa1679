"""Opening hours in English words, for a terminal and for formats that have no structure for them."""

from collections.abc import Iterator, Sequence

from repertory.entries.entry import Entry
from repertory.entries.hours import ServiceTimes, Suspension
from repertory.entries.values import Strings
from repertory.formats.text.markup import as_plain
from repertory.model.dates import DateRange, is_yearly, range_text
from repertory.model.service.hours import ALL_DAY, Openings, clock, holiday_of, runs_of, week_of
from repertory.model.text import choose

_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


def own_hours_in_words(party: Entry, languages: Sequence[str]) -> str:
    """A party's own hours on one line. Every set is given with its dates, so the text is true on any day."""
    own = party.hours.own
    if party.cls != "party" or not (own and own.is_in_force):
        return ""
    return " ".join(filter(None, (_sentence(times, languages) for times in own.sets)))


def _sentence(times: ServiceTimes, languages: Sequence[str]) -> str:
    dates = f" ({dates_in_words(times['date_range'])})" if "date_range" in times else ""
    lines = "; ".join(line.rstrip(".") for line in lines_of(times, languages))
    return lines and f"Opening hours{dates}: {lines}."


def lines_of(times: ServiceTimes, languages: Sequence[str], width: int = 0) -> Iterator[str]:
    """`width` is that of the column of days."""
    for first, last, openings in runs_of(week_of(times)):
        days = _DAYS[first] if first == last else f"{_DAYS[first]}-{_DAYS[last]}"
        yield f"{days:<{width}} {_openings(openings)}"
    if (holiday := holiday_of(times)) is not None:
        yield f"Public holidays {_openings(holiday)}"
    yield from (_one_line(each["value"], languages) for each in times.get("description", ()))
    for pause in times.get("suspension", ()):
        reason = reason_for(pause, languages)
        yield f"Suspended {dates_in_words(pause['date_range'])}{reason and ': '}{reason}"


def reason_for(pause: Suspension, languages: Sequence[str]) -> str:
    return _one_line(pause["notes"]["note"], languages) if "notes" in pause else ""


def dates_in_words(dates: DateRange) -> str:
    if not is_yearly(dates.get("start", "")):
        return range_text(dates)
    ends = (
        f"{end[5:].lstrip('0')} {_MONTHS[int(end[2:4]) - 1]}".strip()
        for end in (dates["start"], dates["end"])
    )
    return f"{' to '.join(dict.fromkeys(ends))} every year"


def _one_line(text: Strings, languages: Sequence[str]) -> str:
    return " ".join(as_plain(choose(text, languages)["value"]).split())


def _openings(openings: Openings) -> str:
    if openings == ALL_DAY:
        return "open all day"
    return ", ".join(f"{clock(start)}-{clock(end)}" for start, end in openings) or "closed"
