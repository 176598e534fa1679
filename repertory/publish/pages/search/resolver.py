"""`/resolve/?id=`: from any identifier to its record. It reads the search's `identifiers.json`."""

from collections.abc import Iterator

from repertory.publish.rendering.renderer import render_page
from repertory.publish.site import File, Job, Site


def jobs(site: Site) -> Iterator[Job]:
    yield Job("resolver", lambda: _pages(site), records=())


def _pages(site: Site) -> Iterator[File]:
    for language in site.settings.site_languages:
        yield render_page(site, "search/resolve.html", language, "resolve/")
