"""/oai/: the static repository, its sets and deletions, and a complete list for each format.

The same job writes /publication.json, which holds their digests and datestamps for the next build.
"""

from collections.abc import Iterator
from itertools import chain

from repertory.entries.entry import Entry
from repertory.formats.oai.extras import FILE_NAME, Deletion, Header, extras_json
from repertory.formats.oai.fixed_lists import fixed_list, list_path
from repertory.formats.oai.items import PREFIXES, Items, items_of
from repertory.formats.oai.metadata import METADATA_FORMATS
from repertory.formats.oai.sets import set_names, sets_of
from repertory.formats.oai.static_repository import PATH, static_repository
from repertory.model.past import publication
from repertory.model.past.publication import OaiItem
from repertory.publish.previous.manifest import write_manifest
from repertory.publish.site import File, Job, Site
from repertory.source.git.commands import is_in_git


def has_repository(site: Site) -> bool:
    """A static repository with no record would be invalid."""
    return _is_set_up(site) and bool(site.registry.records)


def _is_set_up(site: Site) -> bool:
    return bool(site.settings.base_url and site.settings.admin_email)


def _sets(site: Site, entry: Entry) -> list[str]:
    return sets_of(entry)


_METADATA = {prefix: each.write for prefix, each in METADATA_FORMATS.items()}
EXTRACTS = (*_METADATA.values(), _sets)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("repository", lambda: _files(site))


def _files(site: Site) -> Iterator[File]:
    items = _items(site) if _is_set_up(site) else None
    yield publication.PATH, write_manifest(site, items)
    if items and items.live:
        yield PATH, _static_repository(site, items)
        yield f"oai/{FILE_NAME}", _extras(site, items)
    if items and (items.live or items.deleted):
        yield from ((list_path(prefix), _fixed_list(site, items, prefix)) for prefix in PREFIXES)


def _items(site: Site) -> Items:
    metadata = zip(*map(site.each, _METADATA.values()), strict=True)
    return items_of(site, zip(site.each(_sets), metadata, strict=True), site.git_datestamps)


def _records(site: Site, items: Items, prefix: str) -> Iterator[tuple[OaiItem, str]]:
    return (pair for pair in zip(items.live, site.each(_METADATA[prefix]), strict=True) if pair[1])


def _static_repository(site: Site, items: Items) -> Iterator[str]:
    used = {prefix for item in items.live for prefix in item.prefixes}
    lists = {prefix: _records(site, items, prefix) for prefix in PREFIXES if prefix in used}
    earliest = min(item.datestamp for item in chain(*items))
    return static_repository(site.settings, str(earliest), items.live[0].identifier, lists)


def _fixed_list(site: Site, items: Items, prefix: str) -> Iterator[str]:
    deletions = [(item, "") for item in items.deleted if prefix in item.prefixes]
    records = chain(_records(site, items, prefix), deletions)
    return fixed_list(site.settings, prefix, site.publication_day, records)


def _extras(site: Site, items: Items) -> bytes:
    headers = [Header(item.identifier, str(item.datestamp), item.sets) for item in items.live]
    deletions = [
        Deletion(
            item.identifier,
            str(item.datestamp),
            item.sets,
            () if item.prefixes == PREFIXES else item.prefixes,
        )
        for item in items.deleted
    ]
    names = set_names(site, {spec for item in chain(*items) for spec in item.sets})
    is_persistent = site.history.previous is not None or is_in_git(site.root)
    return extras_json(headers, deletions, names, persistent=is_persistent)
