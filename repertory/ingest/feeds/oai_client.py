"""Fetches the records of a live OAI-PMH provider, a static repository or a RIF-CS file."""

from collections.abc import Iterable
from dataclasses import dataclass

from repertory.formats.xml.reading import XmlElement, children, local_name
from repertory.ingest.feeds.first_response import first_response
from repertory.ingest.feeds.paging import early_end, list_records, stated_size, token_of
from repertory.ingest.feeds.provider import ProviderError, RemoteProvider, StatusError
from repertory.ingest.feeds.sets import has_set, missing_set
from repertory.ingest.feeds.xml_records import PREFIXES, Feed, declared_formats, readable_prefixes
from repertory.model.finding import InputError, quoted
from repertory.model.settings import Settings

MAX_FORMATS_TRIED = 30


@dataclass(frozen=True, slots=True)
class HarvestQuery:
    """What to request. `prefix` is the metadata prefix that an earlier harvest chose."""

    format: str | None = None
    prefix: str | None = None
    set_spec: str | None = None
    since: str | None = None


@dataclass(slots=True)
class HarvestResult:
    feed: Feed
    prefix: str | None
    is_full_list: bool
    """Whether a record that is missing from the feed has been deleted from the source."""
    day: str | None = None
    """The date of the harvest, by the source's clock."""
    reports_deletions: bool = True


def fetch_records(
    provider: RemoteProvider, query: HarvestQuery, settings: Settings, is_known: bool
) -> HarvestResult:
    root = first_response(provider, is_known)
    if local_name(root) == "OAI-PMH" and not _is_a_complete_list(root):
        return _live_with_known_set(provider, root, query, settings)
    if query.set_spec:
        raise InputError(f"{provider.address} is a file, which has no sets. Harvest it through a gateway.")
    feed, prefix = read_document(root, provider.address, settings, query.format)
    feed.early_end = early_end(feed.size, max(map(stated_size, children(root, "ListRecords")), default=0))
    return HarvestResult(feed, prefix, is_full_list=True)


def _is_a_complete_list(response: XmlElement) -> bool:
    """No list was requested, so this is a file, such as the /oai/rif.xml of a published registry."""
    records = response.find("{*}ListRecords")
    return records is not None and not token_of(records)


def read_document(
    root: XmlElement, name: str, settings: Settings, format_: str | None = None
) -> tuple[Feed, str | None]:
    """Return a document's records in the most detailed format that it has, and that format's prefix."""
    kind, feed, prefix = local_name(root), Feed(settings), None
    if kind == "Repository":
        return _static(root, name, settings, format_)
    if kind in ("registryObjects", "registryObject"):
        feed.add_rif(root)
    elif kind == "OAI-PMH":
        for container in children(root, "ListRecords", "GetRecord"):
            feed.add_records(container)
        prefix = next((request.get("metadataPrefix") for request in children(root, "request")), None)
    else:
        raise InputError(
            f"{name} begins with <{kind}>: it is not RIF-CS, an OAI-PMH response or a static repository"
        )
    if feed.is_all_unsupported:
        raise _unsupported_format_error(name, feed.unsupported, format_)
    return feed, prefix


def _static(root: XmlElement, name: str, settings: Settings, format_: str | None) -> tuple[Feed, str | None]:
    """Choose among the formats that the file contains, not among those that it declares."""
    lists: dict[str, list[XmlElement]] = {}
    for each in children(root, "ListRecords"):
        if each.find("{*}record") is not None:
            lists.setdefault(each.get("metadataPrefix", "").strip(), []).append(each)
    declared = declared_formats(root.find("{*}ListMetadataFormats"))
    others = dict.fromkeys(lists)
    for prefix in readable_prefixes({prefix: declared.get(prefix, "") for prefix in lists}, format_):
        feed = Feed(settings)
        for each in lists[prefix]:
            feed.add_records(each)
        if not feed.is_all_unsupported:
            return feed, prefix
        del others[prefix]
        others |= dict.fromkeys(feed.unsupported)
    if others:
        raise _unsupported_format_error(name, others, format_)
    return Feed(settings), None


def _live_with_known_set(
    provider: RemoteProvider, identify: XmlElement, query: HarvestQuery, settings: Settings
) -> HarvestResult:
    """For an unknown set, providers send an empty list, an error, or the records of all sets."""
    if not query.set_spec:
        return _live(provider, identify, query, settings)
    try:
        result = _live(provider, identify, query, settings)
    except (ProviderError, StatusError) as error:
        raise InputError(missing_set(provider, query.set_spec) or str(error)) from error
    feed = result.feed
    is_doubtful = not feed.items_by_id or (feed.set_specs and not has_set(feed.set_specs, query.set_spec))
    if message := is_doubtful and missing_set(provider, query.set_spec):
        if query.since is None or feed.items_by_id:
            raise InputError(message)
        feed.warnings.append(message)
    return result


def _live(
    provider: RemoteProvider, identify: XmlElement, query: HarvestQuery, settings: Settings
) -> HarvestResult:
    reports_deletions = (identify.findtext("{*}Identify/{*}deletedRecord") or "").strip() != "no"
    selection = {name: value for name, value in (("set", query.set_spec), ("from", query.since)) if value}
    if query.prefix:
        feed, prefix = (
            list_records(provider, {"metadataPrefix": query.prefix, **selection}, settings),
            query.prefix,
        )
        if feed.is_all_unsupported:
            raise _unsupported_format_error(provider.address, feed.unsupported, query.format)
        return HarvestResult(
            feed, prefix, query.since is None, provider.first_response_day, reports_deletions
        )
    feed, found = _first_with_records(provider, query.format, selection, settings)
    return HarvestResult(feed, found, query.since is None, provider.first_response_day, reports_deletions)


def _first_with_records(
    provider: RemoteProvider, format_: str | None, selection: dict[str, str], settings: Settings
) -> tuple[Feed, str | None]:
    """A format may be declared and have no records, or have records and not be declared."""
    declared = _formats(provider)
    candidates = readable_prefixes(declared, format_) + [
        kind for kind in PREFIXES if kind not in declared and format_ in (None, kind)
    ]
    unsupported: list[str] = []
    emptied: tuple[Feed, str | None] = (Feed(settings), None)
    for prefix in candidates:
        try:
            feed = list_records(provider, {"metadataPrefix": prefix, **selection}, settings)
        except (ProviderError, StatusError) as error:
            code = error.code if isinstance(error, ProviderError) else None
            if code == "cannotDisseminateFormat" or (declared and prefix not in declared):
                continue
            raise
        if any(item.records or item.is_damaged for item in feed.items_by_id.values()) or (
            feed.early_end and not feed.unsupported
        ):
            return feed, prefix
        unsupported += feed.unsupported
        emptied = (feed, None) if feed.warnings else emptied
    untried = [prefix for prefix in declared if prefix not in candidates][:MAX_FORMATS_TRIED]
    if others := unsupported + [prefix for prefix in untried if _has_records(provider, prefix, selection)]:
        raise _unsupported_format_error(provider.address, others, format_)
    return emptied


def _formats(provider: RemoteProvider) -> dict[str, str]:
    try:
        return declared_formats(provider.ask("ListMetadataFormats"))
    except (ProviderError, StatusError):
        return {}


def _has_records(provider: RemoteProvider, prefix: str, selection: dict[str, str]) -> bool:
    try:
        return provider.ask("ListRecords", metadataPrefix=prefix, **selection) is not None
    except (ProviderError, StatusError):
        return True  # The format is declared, so assume that it has records.


def _unsupported_format_error(name: str, formats: Iterable[str], wanted: str | None) -> InputError:
    named = ", ".join(quoted(format_, 120) for format_ in dict.fromkeys(formats))
    return InputError(f"{name} has records only in {named}, and none in {wanted or 'rif, dccap or oai_dc'}")
