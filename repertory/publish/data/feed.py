"""`/feed.atom`: the latest changes to the registry."""

from collections.abc import Iterator

from repertory.formats.atom import PATH, atom_feed
from repertory.publish.site import Job, Site


def jobs(site: Site) -> Iterator[Job]:
    if site.settings.base_url:
        yield Job("feed", lambda: [(PATH, atom_feed(site))])
