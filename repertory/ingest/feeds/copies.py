"""Recognizes a source's copies of records that this registry has already.

Each published record has the address of its page, and a harvester keeps that address as an identifier. So a
record lists the registries that it has passed through. Without this check, two registries that harvest each
other would copy their copies for ever.
"""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

from repertory.formats.oai.identifiers import oai_identifier
from repertory.formats.xml.reading import FeedRecord
from repertory.ingest.feeds.ownership import FeedOrigin, is_the_same
from repertory.ingest.feeds.xml_records import Feed
from repertory.model.record import FOLDERS, Record
from repertory.model.registry import Registry
from repertory.model.slug import slug

_PAGE = re.compile(rf"https?://(.+/)((?:{'|'.join(FOLDERS.values())})/[a-z0-9_-]+/)")


class _Page(NamedTuple):
    url: str
    site: str
    """The site's address without its scheme."""
    path: str


def find_copies(feed: Feed, registry: Registry, origin: FeedOrigin) -> dict[str, str]:
    """Return the source's key for each copy, with the address of the original's page."""
    originals = _Originals(registry, origin)
    return {
        record.key: url
        for identifier, item in feed.items_by_id.items()
        for record in item.records
        if (url := originals.page_of(record, identifier))
    }


def has_passed_through_a_registry(record: FeedRecord) -> bool:
    """Whether the source itself harvested the record from a registry, which may be this one."""
    return len({page.site for page in _pages(record.links)}) > 1


class _Originals:
    def __init__(self, registry: Registry, origin: FeedOrigin) -> None:
        self.settings = registry.settings
        self.site = (self.settings.base_url or "").partition("://")[2].lower()
        self.by_path: dict[str, list[Record]] = defaultdict(list)
        for record in (record for record in registry.records if not origin.owns(record)):
            identifiers = [each["value"] for each in record.data.get("identifier", ())]
            for path in {record.path, *(page.path for page in _pages(identifiers))}:
                self.by_path[path].append(record)

    def page_of(self, incoming: FeedRecord, identifier: str) -> str | None:
        pages = _pages(incoming.links) + _websites_with_its_key(incoming)
        has_travelled = len(set(pages)) > 1 or sum(page.site.lower() == self.site for page in pages) > 1
        # A site with our own address and identifiers may be harvested in order to restore its records.
        is_our_item = identifier == oai_identifier(self.settings.namespace or "", incoming.key)
        for page in pages + self._page_by_originating_source(incoming):
            is_here = any(is_the_same(record, incoming) for record in self.by_path.get(page.path, ()))
            is_ours = page.site.lower() == self.site
            if (is_ours and (has_travelled or is_here or not is_our_item)) or (has_travelled and is_here):
                return page.url
        return _page_on_a_loop(pages)

    def _page_by_originating_source(self, incoming: FeedRecord) -> list[_Page]:
        """An aggregator of RIF-CS may drop the link to the page, but it keeps `originatingSource`."""
        if incoming.originating_source != self.settings.base_url:
            return []
        key = incoming.key.removeprefix(self.settings.oai_rif_key_prefix)
        return _pages([f"{incoming.originating_source}{Record(incoming.cls, key, '', {}).path}"])


def _page_on_a_loop(pages: list[_Page]) -> str | None:
    """A record that has left a site and come back to it is a copy, whoever has the original."""
    visits = Counter(page.site for page in pages)
    return next((page.url for page in pages if visits[page.site] > 1 and len(visits) > 1), None)


def _pages(urls: list[str]) -> list[_Page]:
    return [_Page(found[0], found[1], found[2]) for url in urls if (found := _PAGE.fullmatch(url))]


def _websites_with_its_key(incoming: FeedRecord) -> list[_Page]:
    """Other software keeps a record's page as a website. A website may also be another record's page."""
    locations = incoming.data.get("location", ())
    urls = [each.get("value", "") for place in locations for each in place.get("electronic_address", ())]
    own = slug(incoming.key)
    return [
        page
        for page in _pages(urls)
        if page.url not in incoming.links and f"-{own}".endswith(f"-{page.path.split('/')[1]}")
    ]
