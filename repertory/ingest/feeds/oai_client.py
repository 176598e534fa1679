"""Fetches the records of a live OAI-PMH provider, a static repository or a RIF-CS file."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from repertory.formats.xml.reading import XmlElement, children, line_of, local_name
from repertory.ingest.feeds.parsing import looks_like_a_page, parse_feed
from repertory.ingest.feeds.provider import ProviderError, RemoteProvider, StatusError
from repertory.ingest.feeds.xml_records import PREFIXES, Feed, declared_formats, readable_prefixes
from repertory.model.finding import InputError, quoted
from repertory.model.settings import Settings

MAX_RECORDS = 1_000_000
MAX_IDLE_PAGES = 200
"""The limit on consecutive pages that have a new resumption token but no new record."""
MAX_RESTARTS = 3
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


def fetch_records(provider: RemoteProvider, query: HarvestQuery, settings: Settings) -> HarvestResult:
    root = _first_response(provider)
    if local_name(root) == "OAI-PMH":
        return _live(provider, root, query, settings)
    if query.set_spec:
        raise InputError(f"{provider.address} is a file, which has no sets. Harvest it through a gateway.")
    feed, prefix = read_document(root, provider.address, settings, query.format)
    return HarvestResult(feed, prefix, is_full_list=True)


def _first_response(provider: RemoteProvider) -> XmlElement:
    """Fetch the first document. The URL may also be the home page of a published registry.

    A static file ignores the verb, but some hosts refuse a query, so an .xml address is first tried without
    one.
    """
    content = None
    if provider.url.path.lower().endswith(".xml"):
        with suppress(StatusError):
            content = provider.download()
    content = content or provider.download(verb="Identify")
    if looks_like_a_page(content):
        provider.url = provider.url.copy_with(path=f"{provider.url.path.rstrip('/')}/oai/repository.xml")
        with suppress(StatusError):
            content = provider.download()
    if looks_like_a_page(content):
        raise InputError(
            f"{provider.address} is a web page. Give the base URL of an OAI-PMH provider, "
            "or the address of a static repository."
        )
    return parse_feed(content, provider.address)


def read_document(
    root: XmlElement, name: str, settings: Settings, format_: str | None = None
) -> tuple[Feed, str | None]:
    """Return a document's records in the most detailed format that it has, and that format's prefix."""
    kind, feed = local_name(root), Feed(settings)
    if kind == "Repository":
        return _static(root, name, settings, format_)
    if kind in ("registryObjects", "registryObject"):
        feed.add_rif(root)
    elif kind == "OAI-PMH":
        for container in children(root, "ListRecords", "GetRecord"):
            feed.add_records(container)
    else:
        raise InputError(
            f"{name} begins with <{kind}>: it is not RIF-CS, an OAI-PMH response or a static repository"
        )
    if _is_all_unsupported(feed):
        raise _unsupported_format_error(name, feed.unsupported, format_)
    return feed, None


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
        if not _is_all_unsupported(feed):
            return feed, prefix
        del others[prefix]
        others |= dict.fromkeys(feed.unsupported)
    if others:
        raise _unsupported_format_error(name, others, format_)
    return Feed(settings), None


def _live(
    provider: RemoteProvider, identify: XmlElement, query: HarvestQuery, settings: Settings
) -> HarvestResult:
    reports_deletions = (identify.findtext("{*}Identify/{*}deletedRecord") or "").strip() != "no"
    selection = {name: value for name, value in (("set", query.set_spec), ("from", query.since)) if value}
    if query.prefix:
        feed, prefix = _list(provider, {"metadataPrefix": query.prefix, **selection}, settings), query.prefix
        if _is_all_unsupported(feed):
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
            feed = _list(provider, {"metadataPrefix": prefix, **selection}, settings)
        except (ProviderError, StatusError) as error:
            code = error.code if isinstance(error, ProviderError) else None
            if code == "cannotDisseminateFormat" or (declared and prefix not in declared):
                continue
            raise
        if any(item.records for item in feed.items_by_id.values()):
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


def _list(provider: RemoteProvider, arguments: dict[str, str], settings: Settings) -> Feed:
    for _ in range(MAX_RESTARTS):
        try:
            return _pages(provider, arguments, Feed(settings))
        except ProviderError as error:
            if error.code != "badResumptionToken":
                raise
            provider.report("The source has changed or its resumption token has expired. Starting again.")
    return _pages(provider, arguments, Feed(settings))


def _pages(provider: RemoteProvider, arguments: dict[str, str], feed: Feed) -> Feed:
    tokens: set[str] = set()
    idle = 0
    while (page := _page(provider, arguments, feed)) is not None:
        before = len(feed.items_by_id)
        feed.add_records(page)
        idle = idle + 1 if len(feed.items_by_id) == before else 0
        token = line_of(page, "resumptionToken")
        if not token or (_is_all_unsupported(feed) and feed.unsupported.total() > 1000):
            break
        if token in tokens:
            raise InputError(
                f"{provider.address} repeats the resumption token {quoted(token)}, so its list never ends"
            )
        if idle > MAX_IDLE_PAGES or len(feed.items_by_id) > MAX_RECORDS:
            raise InputError(f"The list from {provider.address} has not ended after {len(tokens)} pages")
        tokens.add(token)
        arguments = {"resumptionToken": token}
        if len(tokens) % 25 == 0:
            provider.report(f"{len(feed.items_by_id)} records so far")
    return feed


def _page(provider: RemoteProvider, arguments: dict[str, str], feed: Feed) -> XmlElement | None:
    try:
        return provider.ask("ListRecords", **arguments)
    except (ProviderError, StatusError) as error:
        if feed.items_by_id and getattr(error, "code", None) != "badResumptionToken":
            # After the first page, an error cannot mean that the format is unsupported.
            raise InputError(str(error)) from error
        raise


def _is_all_unsupported(feed: Feed) -> bool:
    return bool(feed.unsupported) and not any(item.records for item in feed.items_by_id.values())


def _unsupported_format_error(name: str, formats: Iterable[str], wanted: str | None) -> InputError:
    named = ", ".join(quoted(format_, 120) for format_ in dict.fromkeys(formats))
    return InputError(f"{name} has records only in {named}, and none in {wanted or 'rif, dccap or oai_dc'}")
