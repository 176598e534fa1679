"""One visit to a source, be it a live provider, a static repository or a file of RIF-CS."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from repertory.formats.xml.reading import Element, children, line_of, local_name
from repertory.ingest.feeds.parsing import looks_like_a_page, parse_feed
from repertory.ingest.feeds.provider import Provider, ProviderError, StatusError
from repertory.ingest.feeds.xml_records import PREFIXES, Feed, declared_formats, readable
from repertory.model.finding import InputError, quoted
from repertory.model.settings import Settings

MAX_RECORDS = 1_000_000
MAX_IDLE_PAGES = 200
"""Pages in a row that bring no new record, each with a fresh token."""
MAX_RESTARTS = 3
MAX_FORMATS_TRIED = 30


@dataclass(frozen=True, slots=True)
class Wish:
    """What to ask for. `prefix` is the one that an earlier visit settled on."""

    format: str | None = None
    prefix: str | None = None
    set_spec: str | None = None
    since: str | None = None


@dataclass(slots=True)
class Visit:
    feed: Feed
    prefix: str | None
    is_whole: bool
    """Whether a record that is not in the feed is gone from the source."""
    day: str | None = None
    """By the source's clock."""
    tells_deletions: bool = True


def visit(provider: Provider, wish: Wish, settings: Settings) -> Visit:
    root = _first_answer(provider)
    if local_name(root) == "OAI-PMH":
        return _live(provider, root, wish, settings)
    if wish.set_spec:
        raise InputError(f"{provider.address} is a file, which has no sets. Harvest it through a gateway.")
    feed, prefix = read_document(root, provider.address, settings, wish.format)
    return Visit(feed, prefix, is_whole=True)


def _first_answer(provider: Provider) -> Element:
    """A file ignores the verb, but not every static host lets one be sent; and a site's home page will do."""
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
    root: Element, name: str, settings: Settings, format_: str | None = None
) -> tuple[Feed, str | None]:
    """All the records of one document, in the richest format that it has, and that format's prefix."""
    kind, feed = local_name(root), Feed(settings)
    if kind == "Repository":
        return _static(root, name, settings, format_)
    if kind in ("registryObjects", "registryObject"):
        feed.take_rif(root)
    elif kind == "OAI-PMH":
        for container in children(root, "ListRecords", "GetRecord"):
            feed.take_records(container)
    else:
        raise InputError(
            f"{name} begins with <{kind}>: it is not RIF-CS, an OAI-PMH response or a static repository"
        )
    if _is_all_foreign(feed):
        raise _only_in(name, feed.foreign, format_)
    return feed, None


def _static(root: Element, name: str, settings: Settings, format_: str | None) -> tuple[Feed, str | None]:
    """What the file holds counts, not what it declares."""
    lists: dict[str, list[Element]] = {}
    for each in children(root, "ListRecords"):
        if each.find("{*}record") is not None:
            lists.setdefault(each.get("metadataPrefix", "").strip(), []).append(each)
    declared = declared_formats(root.find("{*}ListMetadataFormats"))
    others = dict.fromkeys(lists)
    for prefix in readable({prefix: declared.get(prefix, "") for prefix in lists}, format_):
        feed = Feed(settings)
        for each in lists[prefix]:
            feed.take_records(each)
        if not _is_all_foreign(feed):
            return feed, prefix
        del others[prefix]
        others |= dict.fromkeys(feed.foreign)
    if others:
        raise _only_in(name, others, format_)
    return Feed(settings), None


def _live(provider: Provider, identify: Element, wish: Wish, settings: Settings) -> Visit:
    tells_deletions = (identify.findtext("{*}Identify/{*}deletedRecord") or "").strip() != "no"
    selection = {name: value for name, value in (("set", wish.set_spec), ("from", wish.since)) if value}
    if wish.prefix:
        feed, prefix = _list(provider, {"metadataPrefix": wish.prefix, **selection}, settings), wish.prefix
        if _is_all_foreign(feed):
            raise _only_in(provider.address, feed.foreign, wish.format)
        return Visit(feed, prefix, wish.since is None, provider.first_response_day, tells_deletions)
    feed, found = _first_with_records(provider, wish.format, selection, settings)
    return Visit(feed, found, wish.since is None, provider.first_response_day, tells_deletions)


def _first_with_records(
    provider: Provider, format_: str | None, selection: dict[str, str], settings: Settings
) -> tuple[Feed, str | None]:
    """A format may be declared and have no records, or have records and not be declared."""
    declared = _formats(provider)
    candidates = readable(declared, format_) + [
        kind for kind in PREFIXES if kind not in declared and format_ in (None, kind)
    ]
    foreign: list[str] = []
    emptied: tuple[Feed, str | None] = (Feed(settings), None)
    for prefix in candidates:
        try:
            feed = _list(provider, {"metadataPrefix": prefix, **selection}, settings)
        except (ProviderError, StatusError) as error:
            code = error.code if isinstance(error, ProviderError) else None
            if code == "cannotDisseminateFormat" or (declared and prefix not in declared):
                continue
            raise
        if any(entry.records for entry in feed.entries.values()):
            return feed, prefix
        foreign += feed.foreign
        emptied = (feed, None) if feed.warnings else emptied
    untried = [prefix for prefix in declared if prefix not in candidates][:MAX_FORMATS_TRIED]
    if others := foreign + [prefix for prefix in untried if _has_records(provider, prefix, selection)]:
        raise _only_in(provider.address, others, format_)
    return emptied


def _formats(provider: Provider) -> dict[str, str]:
    try:
        return declared_formats(provider.ask("ListMetadataFormats"))
    except (ProviderError, StatusError):
        return {}


def _has_records(provider: Provider, prefix: str, selection: dict[str, str]) -> bool:
    try:
        return provider.ask("ListRecords", metadataPrefix=prefix, **selection) is not None
    except (ProviderError, StatusError):
        return True  # It is declared, and we know no better.


def _list(provider: Provider, arguments: dict[str, str], settings: Settings) -> Feed:
    for _ in range(MAX_RESTARTS):
        try:
            return _pages(provider, arguments, Feed(settings))
        except ProviderError as error:
            if error.code != "badResumptionToken":
                raise
            provider.tell("The source changed, or forgot our place; beginning again.")
    return _pages(provider, arguments, Feed(settings))


def _pages(provider: Provider, arguments: dict[str, str], feed: Feed) -> Feed:
    tokens: set[str] = set()
    idle = 0
    while (page := _page(provider, arguments, feed)) is not None:
        before = len(feed.entries)
        feed.take_records(page)
        idle = idle + 1 if len(feed.entries) == before else 0
        token = line_of(page, "resumptionToken")
        if not token or (_is_all_foreign(feed) and feed.foreign.total() > 1000):
            break
        if token in tokens:
            raise InputError(
                f"{provider.address} repeats the resumption token {quoted(token)}, so its list never ends"
            )
        if idle > MAX_IDLE_PAGES or len(feed.entries) > MAX_RECORDS:
            raise InputError(f"The list of {provider.address} has not ended after {len(tokens)} pages")
        tokens.add(token)
        arguments = {"resumptionToken": token}
        if len(tokens) % 25 == 0:
            provider.tell(f"{len(feed.entries)} records so far")
    return feed


def _page(provider: Provider, arguments: dict[str, str], feed: Feed) -> Element | None:
    try:
        return provider.ask("ListRecords", **arguments)
    except (ProviderError, StatusError) as error:
        if feed.entries and getattr(error, "code", None) != "badResumptionToken":
            # Past the first page, no error may be taken to mean that the format is lacking.
            raise InputError(str(error)) from error
        raise


def _is_all_foreign(feed: Feed) -> bool:
    return bool(feed.foreign) and not any(entry.records for entry in feed.entries.values())


def _only_in(name: str, formats: Iterable[str], wanted: str | None) -> InputError:
    named = ", ".join(quoted(format_, 120) for format_ in dict.fromkeys(formats))
    return InputError(f"{name} holds records only in {named}, and none in {wanted or 'rif, dccap or oai_dc'}")
