"""Joins git's history to the previous publication, and records a history for the next one.

Git's history can be rewritten, and it holds versions that were never published. So for a key that the
previous publication knows, that publication gives the past, and git gives only the present.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace

from repertory.model.history import Change, History, Versions
from repertory.model.past.publication import UNDATED, PublishedKey, isci_digest, record_digest, undated_digest
from repertory.model.record import Record
from repertory.model.registry import must_be_a_key
from repertory.model.succession import SUCCESSION_TYPES
from repertory.model.text import Data, language_string

LASTING_AUTHORITIES = ("ISIL", "ISCI")
"""The identifiers that are still published after a deletion. Any other may be a person's."""


def with_keys_that_git_lost(history: History) -> History:
    """Add the published keys that git does not know, as deleted records."""
    lost = {
        key: _published_versions(each) + ([] if each.is_deleted else [(_after(each, history.now), None)])
        for key, each in history.published.items()
        if key not in history.versions
    }
    return history.with_recovered(lost)


def continued(history: History, in_files: Collection[str]) -> History:
    """The history as readers of the site have seen it. An unchanged record keeps its dates.

    `in_files` has the folded keys that still have a file, even if the record is withdrawn.
    """
    if history.previous is None:
        return history
    steps: dict[tuple[int, int], dict[str, Record | None]] = defaultdict(dict)
    last_seen = history.previous.start
    for key, versions in history.versions.items():
        published = history.published.get(key)
        seen = _continued(published, versions, last_seen, history.now) if published else versions
        if published and published.is_deleted and seen[-1][1] is None and key not in in_files:
            time, last = seen[-2]
            seen = [*seen[:-2], (time, last and with_succession(last, published.succession)), seen[-1]]
        for number, (time, record) in enumerate(seen):
            steps[time, number][key] = record
    return replace(history, changes=[Change(step[0], steps[step]) for step in sorted(steps)])


def _continued(published: PublishedKey, in_git: Versions, last_seen: int, now: int) -> Versions:
    time, record = in_git[-1]
    is_dated_exactly = published.digest or published.is_deleted
    if not is_dated_exactly and any(each and each.cls == published.classes[-1] for _, each in in_git):
        return in_git
    versions = _published_versions(published)
    last_time = versions[-1][0]
    if record and _is_unchanged(published, time, record):
        return [*versions[:-1], (last_time, record)]
    if not record and not published.is_deleted and time < last_seen:
        # Whatever the commit says, the site still had the record after that.
        time = max(now, last_seen)
    if record or not published.is_deleted:
        # The feed's ids hold the time, so each change needs a time of its own.
        versions.append((max(time, last_time + 1) if time >= last_time else _after(published, now), record))
    if not record:
        versions[-2] = versions[-2][0], _last_version(published, in_git[-2][1])
    return versions


def _is_unchanged(published: PublishedKey, time: int, record: Record) -> bool:
    """An older release may have read the same file in another way, so there the same time is enough."""
    if not published.digest.startswith(UNDATED):
        return published.digest == record_digest(record)
    return published.versions[-1] == (time, record.cls) or published.digest == undated_digest(record)


def _after(published: PublishedKey, now: int) -> int:
    return max(now, published.versions[-1][0] + 1)


def _last_version(published: PublishedKey, in_git: Record | None) -> Record:
    """Git may know a successor that was named after the last publication."""
    outline = _outline(published, published.classes[-1])
    if in_git is None or in_git.cls != outline.cls:
        return outline
    return Record(outline.cls, outline.key, in_git.file, outline.data | in_git.data)


def _published_versions(published: PublishedKey) -> Versions:
    outlines = {cls: _outline(published, cls) for cls in published.classes}
    return [(time, outlines[cls] if cls else None) for time, cls in published.versions]


def _outline(published: PublishedKey, cls: str) -> Record:
    """A stand-in for a version of which only the publication's notes are left."""
    data: Data = {"name": [{"role": {"value": "official"}, "value": [language_string("und", published.key)]}]}
    if published.identifiers:
        data["identifier"] = [{"authority": name, "value": value} for name, value in published.identifiers]
    return with_succession(Record(cls, published.key, "", data), published.succession)


def with_succession(record: Record, succession: list[tuple[str, str]]) -> Record:
    """Add the relations that the record does not have yet. Each is a type and a key."""
    had = succession_of(record)
    added = [
        {"type": {"value": type_}, "target": {"value": key}}
        for type_, key in succession
        if (type_, key) not in had
    ]
    if not added:
        return record
    data = record.data | {"relation": [*record.data.get("relation", ()), *added]}
    return Record(record.cls, record.key, record.file, data)


def published_keys(history: History) -> Iterator[PublishedKey]:
    """What the next publication must know of each key in a published history."""
    for key, versions in sorted(history.versions.items()):
        record = versions[-1][1] or versions[-2][1]
        assert record, "a deletion follows a version"
        yield PublishedKey(
            record.key,
            _turning_points(versions),
            record_digest(record) if versions[-1][1] else "",
            lasting_identifiers(record),
            succession_of(record),
            sorted(iscis_ever_held(history, key)),
        )


def iscis_ever_held(history: History, key: str) -> set[str]:
    """As digests, because an ISCI that was removed from a record should not be published again."""
    published = history.published.get(key)
    collections = (each for _, each in history.versions[key] if each and each.cls == "collection")
    found = {isci_digest(isci) for record in collections for isci in record.identifiers("ISCI")}
    return found.union(published.iscis) if published else found


def lasting_identifiers(record: Record) -> list[tuple[str, str]]:
    return [(name, each["value"]) for name in LASTING_AUTHORITIES for each in record.identifiers(name)]


def succession_of(record: Record) -> list[tuple[str, str]]:
    return [
        (each["type"]["value"], each["target"]["value"])
        for each in record.data.get("relation", ())
        if each["type"]["value"] in SUCCESSION_TYPES and must_be_a_key(each["target"])
    ]


def _turning_points(versions: Versions) -> list[tuple[int, str | None]]:
    classes = [record.cls if record else None for _, record in versions]
    return [
        (time, classes[number])
        for number, (time, _) in enumerate(versions)
        if number in (0, len(versions) - 1) or classes[number] != classes[number - 1]
    ]
