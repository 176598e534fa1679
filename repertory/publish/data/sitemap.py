"""/sitemap.xml: the main pages and every record's, in each language of the site."""

from collections.abc import Iterator
from functools import cache

from repertory.formats.sitemap import sitemaps
from repertory.model.dates import timestamp
from repertory.model.record import FOLDERS
from repertory.publish.rendering.localizer import language_prefix
from repertory.publish.site import Job, Site

_MAIN_PAGES = ("", "map/", "isci/", "rfid/", "schema/", "data/", "harvesters/")


def jobs(site: Site) -> Iterator[Job]:
    if site.settings.base_url:
        yield Job("sitemap", lambda: sitemaps(site.url(""), _pages(site)))


def _pages(site: Site) -> Iterator[tuple[str, str | None]]:
    records, day = site.registry.records, cache(lambda time: timestamp(time)[:10])
    present = {record.cls for record in records}
    lists = [f"{folder}/" for cls, folder in FOLDERS.items() if cls in present]
    pages: list[tuple[str, str | None]] = [(path, None) for path in (*_MAIN_PAGES, *lists)]
    pages += [(record.path, day(site.changed_at(record))) for record in records]
    for language in site.settings.site_languages:
        prefix = language_prefix(site.settings, language)
        yield from ((prefix + path, changed) for path, changed in pages)
