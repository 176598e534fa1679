"""Fetches the first document from an address, and tells an outage from an address that is wrong."""

from contextlib import suppress

from repertory.formats.xml.reading import XmlElement, local_name
from repertory.ingest.feeds.parsing import ROOTS, begins_a_feed, is_a_web_page, parse_feed
from repertory.ingest.feeds.provider import RemoteProvider, StatusError
from repertory.model.finding import InputError
from repertory.net.http import UnreachableError

MAX_NOTICE_BYTES = 1000
"""A server's notice of an outage is short. A longer text at a new address is some other kind of file."""


def first_response(provider: RemoteProvider, is_known: bool) -> XmlElement:
    """`is_known` says that the address has been harvested before, so that it cannot be a mistake."""
    return provider.with_retries(lambda: _document(provider, is_known))


def _document(provider: RemoteProvider, is_known: bool) -> XmlElement:
    content = _download(provider)
    if is_a_web_page(content):
        return _behind_the_page(provider, is_known)
    if not (is_known or len(content) <= MAX_NOTICE_BYTES or begins_a_feed(content)):
        return parse_feed(content, provider.address)
    root = provider.parse(content)
    if is_known and local_name(root) not in ROOTS:
        raise UnreachableError(f"{provider.address} answers with <{local_name(root)}> instead of its records")
    return root


def _download(provider: RemoteProvider) -> bytes:
    """A static file ignores the verb, but some hosts refuse a query, so .xml is first tried without one."""
    if provider.url.path.lower().endswith(".xml"):
        with suppress(StatusError):
            if content := provider.download({}):
                return content
    return provider.download({"verb": "Identify"})


def _behind_the_page(provider: RemoteProvider, is_known: bool) -> XmlElement:
    """The page may be the home page of a published registry, which has a static repository."""
    with suppress(StatusError):
        content = provider.download({}, f"{provider.url.path.rstrip('/')}/oai/repository.xml")
        if begins_a_feed(content) and local_name(root := provider.parse(content)) == "Repository":
            return root
    if is_known:
        raise UnreachableError(f"{provider.address} answers with a web page instead of its records")
    raise InputError(
        f"{provider.address} is a web page. Give the base URL of an OAI-PMH provider, "
        "or the address of a static repository."
    )
