"""Follows a list over its pages (OAI-PMH 3.5), and notices when it ends too early."""

from contextlib import suppress

from repertory.formats.xml.reading import XmlElement
from repertory.ingest.feeds.provider import ProviderError, RemoteProvider, StatusError
from repertory.ingest.feeds.xml_records import Feed
from repertory.model.finding import InputError, quoted
from repertory.model.settings import Settings

MAX_RECORDS = 1_000_000
MAX_IDLE_PAGES = 200
"""The limit on consecutive pages that have a new resumption token but no new record."""
MAX_RESTARTS = 3


def list_records(provider: RemoteProvider, arguments: dict[str, str], settings: Settings) -> Feed:
    for _ in range(MAX_RESTARTS):
        try:
            return _pages(provider, arguments, Feed(settings))
        except ProviderError as error:
            if error.code != "badResumptionToken":
                raise
            provider.report("The source has changed or its resumption token has expired. Starting again.")
    return _pages(provider, arguments, Feed(settings))


def token_of(page: XmlElement) -> str:
    """Return the token unchanged, or an empty string on the last page."""
    element = page.find("{*}resumptionToken")
    token = "" if element is None else "".join(element.itertext())
    return token if token.strip() else ""


def next_page(provider: RemoteProvider, verb: str, token: str) -> XmlElement | None:
    """White space around a token may be only the layout of the XML, so both forms are tried.

    If it has a line break, it is almost certainly layout.
    """
    bare = token.strip()
    if bare == token:
        return provider.ask(verb, resumptionToken=token)
    first, second = (bare, token) if "\n" in token.replace(bare, "") else (token, bare)
    with suppress(ProviderError, StatusError):
        if (page := provider.ask(verb, resumptionToken=first)) is not None:
            return page
    return provider.ask(verb, resumptionToken=second)


def _pages(provider: RemoteProvider, arguments: dict[str, str], feed: Feed) -> Feed:
    tokens: set[str] = set()
    idle, size = 0, 0
    page = provider.ask("ListRecords", **arguments)
    while page is not None:
        before = feed.size
        feed.add_records(page)
        size = max(size, stated_size(page))
        idle = idle + 1 if feed.size == before else 0
        token = token_of(page)
        if not token or (feed.is_all_unsupported and feed.unsupported.total() > 1000):
            break
        if token in tokens:
            raise InputError(
                f"{provider.address} repeats the resumption token {quoted(token)}, so its list never ends"
            )
        if idle > MAX_IDLE_PAGES or feed.size > MAX_RECORDS:
            raise InputError(f"The list from {provider.address} has not ended after {len(tokens)} pages")
        tokens.add(token)
        if len(tokens) % 25 == 0:
            provider.report(f"{feed.size} records so far")
        page = _later_page(provider, token, feed)
    feed.early_end = early_end(feed.size, size, bool(tokens) and (page is None or idle > 0))
    return feed


def _later_page(provider: RemoteProvider, token: str, feed: Feed) -> XmlElement | None:
    try:
        return next_page(provider, "ListRecords", token)
    except (ProviderError, StatusError) as error:
        if feed.items_by_id and getattr(error, "code", None) != "badResumptionToken":
            # After the first page, an error cannot mean that the format is unsupported.
            raise InputError(str(error)) from error
        raise


def stated_size(page: XmlElement) -> int:
    """Return the size of the whole list, or 0 if the page does not give it."""
    element = page.find("{*}resumptionToken")
    stated = "" if element is None else element.get("completeListSize", "").strip()
    return int(stated) if stated.isdecimal() and len(stated) < 12 else 0


def early_end(received: int, size: int, lacks_a_promised_page: bool = False) -> str | None:
    """A size may be outdated, or count only one page, so it never proves that a list is whole."""
    if received < size:
        return f"the list ended after {received:,} of its {size:,} records"
    if lacks_a_promised_page:
        return f"the list ended after {received:,} records, although the source had promised another page"
    return None
