"""Writes and reads /publication.json."""

from itertools import pairwise

import msgspec

from repertory.entries.edition import Edition
from repertory.formats.oai.extras import PLAIN_URI, SET_SPEC
from repertory.formats.oai.items import Items, publishable
from repertory.model.finding import quoted
from repertory.model.past.continuity import published_keys
from repertory.model.past.publication import FORMAT, Publication, PublishedKey
from repertory.model.record import FOLDERS


class _Header(msgspec.Struct):
    format: int


def write_manifest(edition: Edition, items: Items | None) -> bytes:
    """While a site has no OAI-PMH repository, it passes on what harvesters were last told."""
    previous = edition.history.previous
    namespace = edition.settings.namespace if items else previous.namespace if previous else None
    if items is None:
        told = (previous.items, previous.deletions) if previous else ([], [])
        items = Items(*(list(publishable(edition, each)) for each in told))
    publication = Publication(
        FORMAT,
        edition.publication_day,
        namespace,
        edition.feed_base,
        list(published_keys(edition.history)),
        sorted(edition.forgotten_iscis),
        *items,
    )
    return msgspec.json.encode(publication) + b"\n"


def read_manifest(content: bytes) -> Publication:
    """Raises ValueError, with the reason, if the file cannot be used."""
    try:
        if msgspec.json.decode(content, type=_Header).format != FORMAT:
            raise ValueError("it was written by a newer Repertory, so upgrade this one")
        return checked(msgspec.json.decode(content, type=Publication))
    except (msgspec.DecodeError, RecursionError) as error:
        raise ValueError(str(error)) from error


def checked(publication: Publication) -> Publication:
    """These values are published again, in addresses and in XML."""
    for key in publication.keys:
        if not _has_possible_versions(key):
            raise ValueError(f"the history of the key {quoted(key.key)} is not possible")
    items = [*publication.items, *publication.deletions]
    for name in (item.identifier for item in items):
        if not (PLAIN_URI.fullmatch(name) and name.startswith("oai:") and name.count(":") > 1):
            raise ValueError(f"{quoted(name)} is not an OAI identifier")
    for spec in {spec for item in items for spec in item.sets}:
        if not SET_SPEC.fullmatch(spec):
            raise ValueError(f"{quoted(spec)} is not the name of a set")
    return publication


def _has_possible_versions(key: PublishedKey) -> bool:
    """Times never go back, and each deletion follows a version."""
    steps = pairwise([(0, None), *key.versions])
    return bool(key.versions) and all(
        before <= time and (cls in FOLDERS if cls else was is not None)
        for (before, was), (time, cls) in steps
    )
