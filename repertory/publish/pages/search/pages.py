"""`/search/`: the page, and the index that it and every page's search box load."""

from collections.abc import Iterator
from functools import partial

from repertory.publish.pages.search.index import DETAILS_A_FILE, details_file, index_files, row_order
from repertory.publish.pages.search.rows import entry
from repertory.publish.rendering.renderer import render_page
from repertory.publish.site import File, Job, Site

EXTRACTS = (entry,)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("search index", lambda: index_files(site))
    records, order = site.registry.records, row_order(site)
    for number, first in enumerate(range(0, len(records), DETAILS_A_FILE)):
        some = records[first : first + DETAILS_A_FILE]
        yield Job(f"search details {number}", partial(details_file, order, number, some), records=some)
    yield Job("search page", lambda: _pages(site), records=())


def _pages(site: Site) -> Iterator[File]:
    for language in site.settings.site_languages:
        yield render_page(site, "search/index.html", language, "search/")
