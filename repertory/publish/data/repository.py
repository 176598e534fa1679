"""/oai/: the static repository, and beside it the sets and deletions that a gateway adds."""

from collections.abc import Iterator
from functools import partial

from repertory.entries.builder import Entries
from repertory.entries.edition import day_of
from repertory.entries.entry import Entry
from repertory.formats.oai.datestamps import day_stamped
from repertory.formats.oai.extras import FILE_NAME, Deletion, Header, extras_json
from repertory.formats.oai.identifiers import FormerIdentifier, former_identifiers, oai_identifier
from repertory.formats.oai.metadata import METADATA_FORMATS
from repertory.formats.oai.sets import set_names, sets_of
from repertory.formats.oai.static_repository import PATH, OaiRecord, static_repository
from repertory.formats.provenance import provenance_of
from repertory.model.registry import Registry
from repertory.model.spelling import fold
from repertory.publish.site import File, Job, Site
from repertory.source.git.commands import is_in_git


def has_repository(site: Site) -> bool:
    """A static repository with no record would be invalid."""
    return bool(site.settings.base_url and site.settings.admin_email and site.registry.records)


def _metadata(prefix: str, site: Site, entry: Entry) -> str:
    return METADATA_FORMATS[prefix].write(entry, provenance_of(site, entry))


def _sets(site: Site, entry: Entry) -> list[str]:
    return sets_of(entry)


_METADATA = {prefix: partial(_metadata, prefix) for prefix in METADATA_FORMATS}
EXTRACTS = (*_METADATA.values(), _sets)


def jobs(site: Site) -> Iterator[Job]:
    if has_repository(site):
        yield Job("repository", lambda: _files(site))


def _files(site: Site) -> Iterator[File]:
    namespace, records = site.settings.namespace or "", site.registry.records
    headers = [
        Header(oai_identifier(namespace, record.key), site.datestamps[fold(record.key)], tuple(specs))
        for record, specs in zip(records, site.each(_sets), strict=True)
    ]
    deletions = [_deletion(site, each) for each in former_identifiers(site.history, site.settings)]
    everything: list[Header | Deletion] = [*headers, *deletions]
    lists = {prefix: _records(site, headers, prefix) for prefix in METADATA_FORMATS}
    if not any(record.cls == "collection" for record in records):
        del lists["dccap"]
    earliest = min(each.datestamp for each in everything)
    yield PATH, static_repository(site.settings, earliest, headers[0].identifier, lists)
    names = set_names(site, {spec for each in everything for spec in each.sets})
    yield f"oai/{FILE_NAME}", extras_json(headers, deletions, names, persistent=is_in_git(site.root))


def _records(site: Site, headers: list[Header], prefix: str) -> Iterator[OaiRecord]:
    for header, metadata in zip(headers, site.each(_METADATA[prefix]), strict=True):
        if metadata:
            yield header.identifier, header.datestamp, metadata


def _deletion(site: Site, former: FormerIdentifier) -> Deletion:
    prefixes = ("dccap",) if former.only_as_collection else () if former.was_collection else ("oai_dc", "rif")
    alone = Entries(Registry(site.settings, [former.record]), day_of(former.time))[former.record]
    return Deletion(
        former.identifier, day_stamped(former.time, site.settings), tuple(sets_of(alone)), prefixes
    )
