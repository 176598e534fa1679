"""Finds the previous publication at the first of several places that has one."""

import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from repertory.entries.edition import day_of
from repertory.model.finding import InputError
from repertory.model.past.publication import LATEST_TIME, PATH, OaiItem, Publication, PublishedKey
from repertory.publish.previous.manifest import read_manifest
from repertory.publish.previous.older_sites import FILES, read_older_site
from repertory.publish.previous.places import Place, open_place

_MAX_CLOCK_ERROR = 5 * 365 * 86_400
"""If a publication is further ahead than this, its clock was wrong, and not ours."""


class Lookup(NamedTuple):
    publication: Publication | None
    places: list[str]
    """The places that were tried. If there is a publication, it is at the last one."""


def find_previous(typed: Sequence[str], root: Path, out: Path, now: int) -> Lookup:
    """A place that cannot be read stops the search, because the next one may hold an older publication."""
    names = []
    for each in typed:
        try:
            with open_place(each, root, out) as place:
                names.append(place.name)
                publication = _read(place, now)
        except InputError as error:
            raise InputError(
                f"the previous publication cannot be read: {str(error).rstrip('.')}. Nothing was written. "
                "Check --previous, or try again later. If nothing has been published yet, or the "
                "publication is lost for good, leave out --previous this time."
            ) from error
        if publication:
            return Lookup(_without_impossible_dates(publication, now), names)
    return Lookup(None, names)


def _read(place: Place, now: int) -> Publication | None:
    if (manifest := place.read(PATH)) is not None:
        try:
            return read_manifest(manifest)
        except ValueError as error:
            raise InputError(f"{PATH} of {place.name} cannot be used: {error}") from error
    if files := {path: content for path in FILES if (content := place.read(path)) is not None}:
        try:
            return read_older_site(files, place, now)
        except (ValueError, InputError) as error:
            raise InputError(f"in {place.name}, {error}") from error
    if place.doubt:
        raise InputError(f"{place.name} shows no publication, and {place.doubt}")
    return None


def _without_impossible_dates(publication: Publication, now: int) -> Publication:
    """Otherwise one publication from a computer that was set to 2046 would hold all datestamps there."""
    limit = min(max(now, int(time.time())) + _MAX_CLOCK_ERROR, LATEST_TIME)
    last_day, today = day_of(limit), day_of(now)

    def item(each: OaiItem) -> OaiItem:
        return replace(each, datestamp=today) if each.datestamp > last_day else each

    def key(each: PublishedKey) -> PublishedKey:
        if each.versions[-1][0] <= limit:
            return each
        return replace(each, digest="", versions=[(min(at, now), cls) for at, cls in each.versions])

    return replace(
        publication,
        day=today if publication.day > last_day else publication.day,
        keys=list(map(key, publication.keys)),
        items=list(map(item, publication.items)),
        deletions=list(map(item, publication.deletions)),
    )
