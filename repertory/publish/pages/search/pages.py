"""`/search/`: the page, and the index that it and every page's search box load."""

from collections.abc import Iterator

from repertory.publish.pages.search.index import index_files
from repertory.publish.pages.search.rows import details, row
from repertory.publish.site import Job, Site

EXTRACTS = (row, details)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("search index", lambda: index_files(site))
    yield Job("search page", lambda: site.pages("search/index.html", "search/"), records=())
