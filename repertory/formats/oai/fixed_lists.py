"""One complete ListRecords response for each format. A static host gives it whatever the query string is."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import chain

from repertory.formats.licenses import license_comment
from repertory.formats.xml.namespaces import OAI, OAI_SCHEMA, XSI
from repertory.formats.xml.writing import DECLARATION, element, escape
from repertory.model.past.publication import OaiItem
from repertory.model.settings import Settings


def list_path(prefix: str) -> str:
    return f"oai/{prefix}.xml"


def fixed_list(
    settings: Settings, prefix: str, day: date, records: Iterable[tuple[OaiItem, str]]
) -> Iterator[str]:
    """A deletion has no metadata. A harvester may use the response's date as its next `from`."""
    arguments = f' verb="ListRecords" metadataPrefix="{prefix}"'
    yield (
        f"{DECLARATION}{license_comment(settings)}"
        f'<OAI-PMH xmlns="{OAI}" xmlns:xsi="{XSI}" xsi:schemaLocation="{OAI} {OAI_SCHEMA}">\n'
        f"<responseDate>{day}T00:00:00Z</responseDate>\n"
        f"{element('request', f'{settings.base_url}{list_path(prefix)}', arguments)}\n"
    )
    written = (_record(*each) for each in records)
    if first := next(written, None):
        yield from chain(["<ListRecords>\n", first], written, ["</ListRecords>\n"])
    else:
        yield '<error code="noRecordsMatch">The registry has no record in this format.</error>\n'
    yield "</OAI-PMH>\n"


def _record(item: OaiItem, metadata: str) -> str:
    status, body = ("", f"<metadata>{metadata}</metadata>") if metadata else (' status="deleted"', "")
    sets = "".join([f"<setSpec>{spec}</setSpec>" for spec in item.sets])
    return (
        f"<record><header{status}><identifier>{escape(item.identifier)}</identifier>"
        f"<datestamp>{item.datestamp}</datestamp>{sets}</header>{body}</record>\n"
    )
