"""The items and deletions of the repository, with datestamps from git or from the previous publication."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from msgspec.structs import replace

from repertory.entries.edition import Edition, day_of
from repertory.formats.oai.identifiers import FormerIdentifier, former_identifiers, key_in, oai_identifier
from repertory.formats.oai.metadata import METADATA_FORMATS
from repertory.formats.oai.sets import former_sets
from repertory.model.past.publication import OaiItem, item_digest
from repertory.model.spelling import fold

PREFIXES = tuple(METADATA_FORMATS)


class Items(NamedTuple):
    live: list[OaiItem]
    """In the order of the records."""
    deleted: list[OaiItem]


def items_of(
    edition: Edition, contents: Iterable[tuple[Sequence[str], Sequence[str]]], git_stamps: Mapping[str, str]
) -> Items:
    """`contents` has each record's sets, and its metadata in each format."""
    previous, namespace = edition.history.previous, edition.settings.namespace or ""
    before = {item.identifier: item for item in previous.items} if previous else {}
    live = []
    for record, (sets, metadata) in zip(edition.registry.records, contents, strict=True):
        identifier = oai_identifier(namespace, record.key)
        digest = item_digest([each.encode() for each in metadata if each], tuple(sets))
        if previous is None:
            day = date.fromisoformat(git_stamps[fold(record.key)])
        elif old := before.get(identifier):
            day = old.datestamp if old.digest == digest else max(old.datestamp, edition.publication_day)
        else:
            day = edition.publication_day
        prefixes = tuple(prefix for prefix, each in zip(PREFIXES, metadata, strict=True) if each)
        live.append(OaiItem(identifier, day, tuple(sets), prefixes, digest))
    deleted = _deletions_since_previous(edition, live) if previous else _deletions_in_git(edition, set())
    deleted = sorted(publishable(edition, deleted), key=lambda item: item.identifier)
    return Items(_restamped(edition, live), _restamped(edition, deleted))


def publishable(edition: Edition, items: Iterable[OaiItem]) -> Iterator[OaiItem]:
    """Leave out what `forget` and `history_from` have erased."""
    launch = date.fromisoformat(edition.settings.history_from or str(date.min))
    return (
        item
        for item in items
        if fold(key_in(item.identifier)) in edition.history.versions
        and (item.digest or item.datestamp >= launch)
    )


def _restamped(edition: Edition, items: list[OaiItem]) -> list[OaiItem]:
    floor = date.fromisoformat(edition.settings.oai_restamp or str(date.min))
    return [replace(item, datestamp=floor) if item.datestamp < floor else item for item in items]


def _deletions_in_git(edition: Edition, known: set[str]) -> list[OaiItem]:
    formers = [
        each for each in former_identifiers(edition.history, edition.settings) if each.identifier not in known
    ]
    return [
        OaiItem(each.identifier, day_of(each.time), sets, _prefixes(each))
        for each, sets in zip(formers, former_sets(edition, formers), strict=True)
    ]


def _prefixes(former: FormerIdentifier) -> tuple[str, ...]:
    if former.only_as_collection:
        return ("dccap",)
    return tuple(prefix for prefix in PREFIXES if former.was_collection or prefix != "dccap")


def _deletions_since_previous(edition: Edition, live: list[OaiItem]) -> list[OaiItem]:
    """An identifier is deleted in each format in which it was ever published, and is not published now."""
    previous, today = edition.history.previous, edition.publication_day
    assert previous
    present = {item.identifier: item.prefixes for item in live}
    deleted = {item.identifier: item for item in previous.deletions}
    for item in previous.items:
        if not set(item.prefixes).issubset(present.get(item.identifier, ())):
            earlier = deleted[item.identifier].prefixes if item.identifier in deleted else ()
            day = max(today, item.datestamp)
            deleted[item.identifier] = OaiItem(item.identifier, day, item.sets, (*item.prefixes, *earlier))
    for item in _deletions_in_git(edition, {*deleted, *present}):
        deleted[item.identifier] = replace(item, datestamp=today)
    still_deleted = (_without(item, present.get(item.identifier, ())) for item in deleted.values())
    return [item for item in still_deleted if item.prefixes]


def _without(deletion: OaiItem, present: tuple[str, ...]) -> OaiItem:
    prefixes = tuple(each for each in PREFIXES if each in deletion.prefixes and each not in present)
    return replace(deletion, prefixes=prefixes)
