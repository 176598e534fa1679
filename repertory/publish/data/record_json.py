"""`record.json`: a record in the normal form."""

from collections.abc import Iterator

from repertory.entries.entry import Entry
from repertory.formats.json_lines import json_line
from repertory.publish.site import File, Site


def record_files(site: Site, entry: Entry) -> Iterator[File]:
    yield f"{entry.path}record.json", json_line(site, entry)
