"""/oai/: the static repository, and beside it the sets and deletions that a gateway adds."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from repertory.formats.addresses import in_use
from repertory.formats.dublin_core.dccap import as_dccap
from repertory.formats.dublin_core.oai_dc import as_oai_dc
from repertory.formats.oai import extras as oai_extras
from repertory.formats.oai.datestamps import day_stamped
from repertory.formats.oai.extras import Deletion, Item
from repertory.formats.oai.identifiers import Withdrawal, oai_identifier, withdrawals
from repertory.formats.oai.metadata import described
from repertory.formats.oai.static_repository import PATH, Entry, static_repository
from repertory.formats.rif import writer as rif
from repertory.model.codes.countries import country_name
from repertory.model.codes.identifiers import parse_isci
from repertory.model.record import FOLDERS, Record, addresses
from repertory.model.slug import slug
from repertory.model.text import Data
from repertory.publish.site import File, Job, Site
from repertory.source.git.commands import is_in_git

EXTRAS_PATH = f"oai/{oai_extras.FILE_NAME}"


def has_repository(site: Site) -> bool:
    """The format has no valid way to hold no record."""
    return bool(site.settings.base_url and site.settings.admin_email and site.registry.records)


_described = lru_cache(maxsize=128)(described)
"""Three formats take it in turn from each batch of records."""


def oai_dc(site: Site, record: Record) -> str:
    """Like the next two, without the datestamp, which rests on the whole history."""
    return as_oai_dc(_described(site, record))


def dccap(site: Site, record: Record) -> str:
    return as_dccap(_described(site, record)) if record.cls == "collection" else ""


def registry_object(site: Site, record: Record) -> str:
    return rif.as_rif(_described(site, record))


def sets(site: Site, record: Record) -> tuple[str, ...]:
    return _sets(record, site.registry.locations(record))


EXTRACTS = (oai_dc, dccap, registry_object, sets)


def jobs(site: Site) -> Iterator[Job]:
    if has_repository(site):
        yield Job("repository", lambda: _files(site))


def _files(site: Site) -> Iterator[File]:
    namespace, records = site.settings.namespace or "", site.registry.records
    items = [
        Item(oai_identifier(namespace, record.key), site.datestamp(record), tuple(specs))
        for record, specs in zip(records, site.each(sets), strict=True)
    ]
    deletions = [_deletion(site, withdrawal) for withdrawal in withdrawals(site.history, site.settings)]
    earliest = min([item.datestamp for item in items] + [deletion.datestamp for deletion in deletions])
    lists = {
        "oai_dc": _entries(site, items, oai_dc),
        "dccap": _entries(site, items, dccap),
        "rif": _rif(site, items),
    }
    if not any(record.cls == "collection" for record in records):
        del lists["dccap"]
    yield PATH, static_repository(site.settings, earliest, items[0].identifier, lists)

    yield (
        EXTRAS_PATH,
        oai_extras.extras_json(
            items, deletions, _set_names(site, items, deletions), persistent=is_in_git(site.root)
        ),
    )


def _entries(site: Site, items: list[Item], extract: Callable[[Site, Record], str]) -> Iterator[Entry]:
    for item, metadata in zip(items, site.each(extract), strict=True):
        if metadata:
            yield item.identifier, item.datestamp, metadata


def _rif(site: Site, items: list[Item]) -> Iterator[Entry]:
    for item, metadata in zip(items, site.each(registry_object), strict=True):
        yield item.identifier, item.datestamp, f"{rif.START}{metadata}{rif.END}"


def _deletion(site: Site, withdrawal: Withdrawal) -> Deletion:
    record = withdrawal.record
    prefixes = (
        ("dccap",)
        if withdrawal.only_as_collection
        else ()
        if withdrawal.was_collection
        else ("oai_dc", "rif")
    )
    specs = _sets(record, record.data.get("location", []))
    return Deletion(withdrawal.identifier, day_stamped(withdrawal.time, site.settings), specs, prefixes)


def _sets(record: Record, locations: list[Data]) -> tuple[str, ...]:
    countries = {
        f"country:{address['country']}" for address in addresses(in_use(locations)) if "country" in address
    }
    isil = _holder_isil(record)
    return f"class:{record.cls}", *sorted(countries), *([f"isci:{slug(isil)}"] if isil else ())


def _holder_isil(record: Record) -> str | None:
    isci = parse_isci(record.active_identifier("ISCI") or "") if record.cls == "collection" else None
    return isci.isil if isci else None


def _set_names(site: Site, items: list[Item], deletions: list[Deletion]) -> dict[str, str]:
    names = {f"class:{cls}": folder.capitalize() for cls, folder in FOLDERS.items()}
    specs = {spec for item in items for spec in item.sets} | {
        spec for each in deletions for spec in each.sets
    }
    names |= {spec: country_name(spec.partition(":")[2]) for spec in specs if spec.startswith("country:")}
    for isil in sorted(set(filter(None, map(_holder_isil, site.registry.records)))):
        holder = site.registry.holder_of({"authority": "ISIL", "value": isil})
        names[f"isci:{slug(isil)}"] = (
            f"{holder.title([site.settings.text_language])} ({isil})" if holder else isil
        )
    return names
