"""Each record's OAI-PMH datestamp when there is no previous publication: the UTC day on which git shows
that its metadata last changed.

Metadata changes with the record, with the settings, with other records, and when a start or end date passes.
For the last two, history is undone step by step, and the XML of the records near each step is compared.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from functools import cache
from typing import Any, NamedTuple

from repertory.entries.builder import Entries
from repertory.entries.edition import Edition, day_of
from repertory.formats.oai.effects import Effects
from repertory.formats.oai.metadata import METADATA_FORMATS
from repertory.formats.provenance import publisher_name
from repertory.model.codes.vocabularies import vocabulary
from repertory.model.dates import first_day, last_day, timestamp
from repertory.model.history import History
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.settings import Settings
from repertory.model.spelling import fold, fold_term
from repertory.source.schema.terms import profiled_element

_DAY = timedelta(days=1)


class _Step(NamedTuple):
    """A commit, or the midnight at which the dates in some records begin or end."""

    time: int
    is_commit: bool
    before: dict[str, Record | None]
    """By folded key, the version that a commit replaced. At a midnight only the keys count."""


def datestamps(edition: Edition) -> dict[str, str]:
    """By folded key, for every key that there has been. A deleted record has the day of its deletion."""
    floor = _settings_changed_at(edition.history)
    times = {
        key: max(versions[-1][0], floor) if versions[-1][1] else versions[-1][0]
        for key, versions in edition.history.versions.items()
    }
    _follow_terms(edition, times, floor)
    _follow_forgetting(edition, times)
    _follow_entries(edition, times)
    days = {time: timestamp(time)[:10] for time in set(times.values())}
    return {key: days[time] for key, time in times.items()}


def _follow_forgetting(edition: Edition, times: dict[str, int]) -> None:
    changes = (time for time, old, new in _settings_changes(edition.history) if old.forget != new.forget)
    last = max(changes, default=0)
    times.update((key, max(times[key], last)) for key in edition.redacted & times.keys())


def _follow_entries(edition: Edition, times: dict[str, int]) -> None:
    live = edition.registry.by_key
    oldest = min((times[key] for key in live), default=None)
    steps = [*_commits(edition.history, oldest), *_midnights(edition, oldest)] if oldest is not None else []
    if not steps:
        return
    registry = Registry(edition.settings, edition.history.records())
    present = cache(lambda key: hash(_metadata(edition, edition.entries, key)))
    for time, is_commit, before in sorted(steps, key=lambda step: step[:2], reverse=True):
        day = min(day_of(time), edition.today)
        day_before = day if is_commit else day - _DAY
        versions = before if is_commit else {key: registry.by_key.get(key) for key in before}
        effects = Effects(registry, versions, day_before, day)
        registry.set_day(day)
        affected = effects.affected_keys()
        registry.set_day(day_before)
        for key, old in versions.items():
            registry.replace(key, old)
        if older := [key for key in affected | effects.affected_keys() if key in live and times[key] < time]:
            then = Entries(registry, day_before)
            times.update((key, time) for key in older if hash(_metadata(edition, then, key)) != present(key))


def _metadata(edition: Edition, entries: Entries, key: str) -> tuple[str, ...]:
    entry = entries[entries.registry.by_key[key]]
    return tuple(each.write(edition, entry) for each in METADATA_FORMATS.values())


def _commits(history: History, after: int) -> list[_Step]:
    """Changes that have the same time were published together."""
    records: dict[str, Record | None] = {}
    before: dict[int, dict[str, Record | None]] = defaultdict(dict)
    for change in history.changes:
        for key in change.records if change.time > after else ():
            before[change.time].setdefault(key, records.get(key))
        records |= change.records
    return [_Step(time, True, versions) for time, versions in before.items()]


def _midnights(edition: Edition, after: int) -> list[_Step]:
    first, keys = day_of(after), defaultdict[date, dict[str, Record | None]](dict)
    for key, versions in edition.history.versions.items():
        for _, record in versions:
            for day in _turning_days(record, edition.today) if record else ():
                if first < day <= edition.today:
                    keys[day][key] = None
    return [
        _Step(int(datetime(*day.timetuple()[:3], tzinfo=UTC).timestamp()), False, keys[day]) for day in keys
    ]


def _turning_days(record: Record, today: date) -> Iterator[date]:
    data = record.data
    dated = (each for name in ("name", "identifier", "location", "relation") for each in data.get(name, ()))
    for dates in filter(None, (each.get("date_range") for each in (data, *dated))):
        yield from map(first_day, dates.values())
        if "end" in dates and (last := last_day(dates["end"])) < today:
            yield last + _DAY


def _settings_changes(history: History) -> Iterator[tuple[int, Settings, Settings]]:
    old = Settings()
    for change in history.changes:
        if change.settings:
            yield change.time, old, change.settings
            old = change.settings


def _settings_changed_at(history: History) -> int:
    """When the settings last changed on which every record's header or metadata depends."""

    def shown(settings: Settings) -> tuple[str | None, ...]:
        identifying = settings.base_url, settings.namespace, settings.oai_rif_key_prefix
        return publisher_name(settings), settings.text_language, *identifying

    return max((time for time, old, new in _settings_changes(history) if shown(old) != shown(new)), default=0)


def _follow_terms(edition: Edition, times: dict[str, int], floor: int) -> None:
    """A change to the registry's profile moves the records whose metadata uses one of its terms."""
    changed_at = {
        fold_term(term): time
        for time, old, new in _settings_changes(edition.history)
        if time > floor
        for term, _ in _terms_defined(old) ^ _terms_defined(new)
    }
    for record in edition.registry.records if changed_at else ():
        services = edition.entries.related(record, "is available via") if record.cls == "collection" else ()
        relations = [link.relation for link in edition.registry.links(record)]
        place = [
            (each.type, [a.types for a in each.addresses]) for each in edition.entries[record].place.locations
        ]
        used = _values([record.data, relations, place, [each.data.get("access_policy") for each in services]])
        key = fold(record.key)
        times[key] = max(times[key], *(changed_at.get(fold_term(value), 0) for value in ("", *used)))


def _terms_defined(settings: Settings) -> set[tuple[str, str]]:
    """Each term with what the profile says of it. It settles a spelling unless a built-in list does."""
    found = {*settings.relation.items(), *((inverse, name) for name, inverse in settings.relation.items())}
    for name, terms in settings.vocabulary.items():
        for element in profiled_element(name):
            starter = element.vocabulary and vocabulary(element.vocabulary)
            found.update((term, name) for term in terms if not (starter and starter.known(term)))
    return found


def _values(part: Any) -> Iterator[str]:
    """The value of every label, and of some other things."""
    if isinstance(part, dict) and isinstance(part.get("value"), str):
        yield part["value"]
    elif isinstance(part, dict | list | tuple):
        for inner in part.values() if isinstance(part, dict) else part:
            yield from _values(inner)
