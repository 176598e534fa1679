"""`/resolve/?id=`: from any identifier to its record. It reads the search's `identifiers.json`."""

from collections.abc import Iterator

from repertory.publish.site import Job, Site


def jobs(site: Site) -> Iterator[Job]:
    yield Job("resolver", lambda: site.pages("search/resolve.html", "resolve/"), records=())
