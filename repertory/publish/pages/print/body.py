"""The lines under an entry's name: an abridged record."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache

from repertory.entries.status import has_ended
from repertory.formats.addresses import address_line, electronic_text, electronic_type
from repertory.formats.text.markup import summary
from repertory.model.codes.identifiers import shown
from repertory.model.dates import is_current
from repertory.model.record import Record
from repertory.model.text import Data, label_text, tag_of
from repertory.publish.rendering.local_names import locale_of
from repertory.publish.rendering.localizer import Wording

_SUMMARY = 300
_MAX_ADDRESSES = 3


def body_lines(record: Record, words: Wording, today: date) -> Iterator[str]:
    """A part shows only its own address: its entry points to that of the whole."""
    data = record.data
    yield _about(record, words, today)
    for location in [each for each in data.get("location", ()) if is_current(each, today)][:_MAX_ADDRESSES]:
        for address in location.get("address", ()):
            yield _address(address, words)
        yield " · ".join([_electronic(each, words) for each in location.get("electronic_address", ())])
    if "description" in data:
        string = words.chosen(data["description"][0]["value"])
        yield words.string(summary(string["value"], _SUMMARY), tag_of(string))
    yield " · ".join(
        [_size(each, words) for each in data.get("collection_profile", ()) if "number_of_units" in each]
    )
    for times in data.get("service_times", ()):
        if "hours" in times and is_current(times, today):
            yield _hours(times, words)


def _about(record: Record, words: Wording, today: date) -> str:
    data = record.data
    about = [words.term(label_text(each), True) for each in data.get("type", ()) if each["value"] != "group"]
    if "date_range" in data:
        about.append(words.date_range(data["date_range"]))
    if has_ended(record, today):
        about.append(f"<b>† {words.say('No longer active|in the print edition')}</b>")
    about += [words.code(shown(each)) for each in data.get("identifier", ()) if is_current(each, today)]
    return " · ".join(about)


def _address(address: Data, words: Wording) -> str:
    """The country stands in the heading above."""
    line = address_line({name: value for name, value in address.items() if name != "country"})
    return words.place(line, address.get("country"))


def _electronic(address: Data, words: Wording) -> str:
    type_, value = electronic_type(address), words.code(electronic_text(address))
    return value if type_ in ("website", "email") else f"{words.term(type_, True)} {value}"


def _size(profile: Data, words: Wording) -> str:
    unit = words.term(label_text(profile["measurement_type"])) if "measurement_type" in profile else ""
    kind = f"{words.term(label_text(profile['resource_type']), True)}: " if "resource_type" in profile else ""
    return f"{kind}{words.number(profile['number_of_units'])} {unit}".rstrip()


def _hours(times: Data, words: Wording) -> str:
    closed = words.say("closed|in the print edition")
    days = []
    for hours in times["hours"]:
        opening = closed if "closed" in hours["open"] else ", ".join(hours["open"]).replace("-", "–")
        days.append(f"{_days(tuple(hours['day']), words.language)} {opening}")
    season = f" ({words.date_range(times['date_range'])})" if "date_range" in times else ""
    return "; ".join(days) + season


@lru_cache(maxsize=1024)
def _days(days: tuple[int, ...], language: str) -> str:
    names = locale_of(language).days["format"]["abbreviated"]
    return ", ".join("–".join(names[day - 1] for day in dict.fromkeys(run)) for run in runs(days))


def runs(numbers: Sequence[int]) -> list[tuple[int, int]]:
    """Sorted numbers as the two ends of each run of three or more. Any other is both ends of its own."""
    found: list[tuple[int, int]] = []
    for number in numbers:
        if found and found[-1][0] < found[-1][1] == number - 1:
            found[-1] = found[-1][0], number
        elif len(found) > 1 and found[-2][0] == number - 2:
            found[-2:] = [(number - 2, number)]
        else:
            found.append((number, number))
    return found
