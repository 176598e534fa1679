"""The steps of a build. Each is a module of this package that has one or more of these:

- `record_files(site, entry)`: the files of one record;
- `EXTRACTS`: the functions that its jobs pass to `site.each`;
- `jobs(site)`: a `Job` for each of its other outputs.
"""

from repertory.publish.data import assets, dumps, feed, record_json, repository, sitemap
from repertory.publish.pages import harvesters, isci_index, quality, schema, tombstones
from repertory.publish.pages.browse import home
from repertory.publish.pages.browse import pages as lists
from repertory.publish.pages.forms import add_form
from repertory.publish.pages.print import pages as print_edition
from repertory.publish.pages.record import pages as record_pages
from repertory.publish.pages.rfid import pages as rfid
from repertory.publish.pages.search import map, resolver
from repertory.publish.pages.search import pages as search

STEPS = (
    print_edition,
    lists,
    isci_index,
    repository,
    dumps,
    search,
    harvesters,
    feed,
    sitemap,
    record_json,
    record_pages,
    home,
    quality,
    resolver,
    map,
    add_form,
    tombstones,
    rfid,
    schema,
    assets,
)
"""The slowest jobs come first, so that the cores finish together."""
