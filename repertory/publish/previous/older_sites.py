"""Works out a publication from a site that has no /publication.json, such as one that Repertory 1.0 built."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any
from urllib.parse import unquote
from xml.sax.saxutils import unescape

import msgspec

from repertory.formats.oai.extras import fingerprint, read_extras
from repertory.formats.oai.identifiers import key_in
from repertory.formats.oai.items import PREFIXES, Items
from repertory.model.dates import first_moment, timestamp
from repertory.model.past.continuity import lasting_identifiers, succession_of
from repertory.model.past.publication import (
    FORMAT,
    OaiItem,
    Publication,
    PublishedKey,
    isci_digest,
    item_digest,
    undated_digest,
)
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.model.succession import Succession
from repertory.publish.previous.manifest import checked
from repertory.publish.previous.older_pages import LastChange, last_changes, successor_paths
from repertory.publish.previous.places import Place

_RECORDS, _KEYS = "data/registry.jsonl", "search/identifiers.json"
_REPOSITORY, _EXTRAS = "oai/repository.xml", "oai/extras.json"
FILES = (_RECORDS, _KEYS, _REPOSITORY, _EXTRAS)
_LIST_OR_RECORD = re.compile(
    rb'<ListRecords metadataPrefix="(\w+)">|<oai:record><oai:header><oai:identifier>([^<]*)</oai:identifier>'
    rb"<oai:datestamp>([^<]*)</oai:datestamp></oai:header><oai:metadata>(.*?)</oai:metadata></oai:record>",
    re.DOTALL,
)
"""A digest needs the metadata byte for byte as it was written, which an XML parser does not give."""


def read_older_site(files: dict[str, bytes], place: Place, now: int) -> Publication:
    """Raises ValueError, with the reason, unless the files are complete and belong together."""
    has_oai = _REPOSITORY in files or _EXTRAS in files
    if missing := [path for path in (FILES if has_oai else (_RECORDS, _KEYS)) if path not in files]:
        raise ValueError(f"{missing[0]} is missing")
    items = _items(files[_REPOSITORY], files[_EXTRAS]) if has_oai else Items([], [])
    try:
        publication = _publication(files, items, place, now)
        return checked(msgspec.json.decode(msgspec.json.encode(publication), type=Publication))
    except (msgspec.DecodeError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise ValueError(f"{_RECORDS} or {_KEYS} is damaged ({error})") from error


def _publication(files: dict[str, bytes], items: Items, place: Place, now: int) -> Publication:
    lines = [msgspec.json.decode(line) for line in files[_RECORDS].splitlines()]
    index = msgspec.json.decode(files[_KEYS])
    if len(lines) != len(index["identifiers"]):
        raise ValueError(f"{_RECORDS} is incomplete")
    records = [Record(line["class"], line["key"], "", line) for line in lines]
    base = records[0].data["derived"]["url"].removesuffix(records[0].path) if records else "/"
    feed = last_changes(place)
    oldest = min((each.time for each in feed.values()), default=None)
    live = [_live_key(record, feed.get(record.path), oldest, now) for record in records]
    deleted = _with_successors(_deleted_keys(index, items, feed, now), records, place)
    return Publication(
        FORMAT,
        max((item.datestamp for item in (*items.live, *items.deleted)), default=date(1970, 1, 1)),
        unquote(items.live[0].identifier.split(":")[1]) if items.live else None,
        None if base == "/" else base,
        [*live, *deleted],
        [],
        *items,
    )


def _items(repository: bytes, extras_file: bytes) -> Items:
    if not repository.rstrip().endswith(b"</Repository>"):
        raise ValueError(f"{_REPOSITORY} is incomplete")
    extras = read_extras(extras_file)
    found: dict[tuple[str, str], dict[str, bytes]] = defaultdict(dict)
    prefix = ""
    for match in _LIST_OR_RECORD.finditer(repository):
        if match[1]:
            prefix = match[1].decode()
        else:
            found[unescape(match[2].decode()), match[3].decode()][prefix] = match[4]
    if fingerprint(found) != extras.fingerprint:
        raise ValueError(f"{_REPOSITORY} and {_EXTRAS} are not from the same publication")
    live = []
    for (identifier, day), metadata in found.items():
        sets = extras.sets_of.get(identifier, ())
        digest = item_digest(list(metadata.values()), sets)
        live.append(OaiItem(identifier, date.fromisoformat(day), sets, tuple(metadata), digest))
    deleted = [
        OaiItem(each.identifier, date.fromisoformat(each.datestamp), each.sets, each.prefixes or PREFIXES)
        for each in extras.deletions
    ]
    return Items(live, deleted)


def _live_key(
    record: Record, in_feed: LastChange | None, oldest_in_feed: int | None, now: int
) -> PublishedKey:
    """A record may have typed its own dates, so the feed is trusted first. It has the latest changes."""
    created, changed = (int(first_moment(record.data[name]).timestamp()) for name in ("created", "modified"))
    if in_feed:
        changed = in_feed.time
    elif oldest_in_feed is not None and changed > oldest_in_feed:
        changed = oldest_in_feed - 1
    if not 0 <= created <= changed or record.data["created"] != timestamp(created):
        created = changed
    times = [created, changed] if created < changed or (in_feed and in_feed.is_edit) else [changed]
    data = {name: value for name, value in record.data.items() if name not in ("format", "class", "derived")}
    return PublishedKey(
        record.key,
        [(min(max(time, 0), now), record.cls) for time in times],
        undated_digest(Record(record.cls, record.key, "", data)) if 0 <= changed <= now else "",
        identifiers=lasting_identifiers(record),
        succession=succession_of(record),
        iscis=[isci_digest(each) for each in record.identifiers("ISCI")],
    )


def _deleted_keys(
    index: dict[str, Any], items: Items, feed: dict[str, LastChange], now: int
) -> Iterator[PublishedKey]:
    """The search's index lists them after the other records, but it has no dates and loses a key's case."""
    deletions = {
        fold(key_in(item.identifier)): item for item in sorted(items.deleted, key=lambda item: item.datestamp)
    }
    for row in range(len(index["identifiers"]), len(index["slugs"])):
        key, time = index["keys"][row] or index["slugs"][row], now
        if item := deletions.get(fold(key)):
            key = key_in(item.identifier)
            time = int(first_moment(item.datestamp.isoformat()).timestamp())
        cls = index["classes"]["values"][index["classes"]["rows"][row][0]]
        if in_feed := feed.get(Record(cls, key, "", {}).path):
            time = in_feed.time
        yield PublishedKey(key, [(time, cls), (time, None)])


def _with_successors(
    deleted: Iterable[PublishedKey], records: list[Record], place: Place
) -> Iterator[PublishedKey]:
    """A successor that says `replaces` is left out, so that it can still take that back."""
    by_path, succession = {record.path: record.key for record in records}, Succession(records)
    for each in deleted:
        paths = successor_paths(place, Record(each.classes[-1], each.key, "", {}).path)
        said = succession.successors(fold(each.key))
        keys = [by_path[path] for path in paths if path in by_path and fold(by_path[path]) not in said]
        yield msgspec.structs.replace(each, succession=[("is replaced by", key) for key in keys])
