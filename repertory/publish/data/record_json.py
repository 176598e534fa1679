"""`record.json`: a record in the normal form."""

from collections.abc import Iterator

from repertory.formats.json_lines import json_line
from repertory.model.record import Record
from repertory.publish.site import File, Site


def record_files(site: Site, record: Record) -> Iterator[File]:
    yield f"{record.path}record.json", json_line(site, record)
