"""The file of the OAI Static Repository guidelines, around records that are already XML."""

from collections.abc import Iterable, Iterator, Mapping
from urllib.parse import urljoin

from repertory.formats.oai.identifiers import written_namespace
from repertory.formats.oai.metadata import METADATA_FORMATS
from repertory.formats.provenance import publisher_name
from repertory.formats.xml import namespaces as ns
from repertory.formats.xml.writing import DECLARATION, element, escape
from repertory.model.settings import DOMAIN_NAME, Settings

PATH = "oai/repository.xml"
_START = (
    f'<Repository xmlns="{ns.STATIC_REPOSITORY}" xmlns:oai="{ns.OAI}" xmlns:xsi="{ns.XSI}" '
    f'xsi:schemaLocation="{ns.STATIC_REPOSITORY} {ns.STATIC_REPOSITORY_SCHEMA}">\n'
)

OaiRecord = tuple[str, str, str]
"""A record's identifier, its datestamp and its metadata."""


def oai_base_url(settings: Settings) -> str:
    """The guidelines know only a gateway's address (3.2). With no gateway, the file is its own."""
    file_url = f"{settings.base_url}{PATH}"
    if not settings.oai_gateway:
        return file_url
    host, _, path = file_url.partition("://")[2].partition("/")
    return f"{settings.oai_gateway.rstrip('/')}/{host.replace(':', '%3A')}/{path}"


def static_repository(
    settings: Settings, earliest: str, sample: str, lists: Mapping[str, Iterable[OaiRecord]]
) -> Iterator[str]:
    """`lists` has the records of each prefix, and at least one record in each."""
    yield f"{DECLARATION}{_START}<Identify>{_identify(settings, earliest, sample)}</Identify>\n"
    yield f"<ListMetadataFormats>{''.join(_formats(settings))}</ListMetadataFormats>\n"
    for prefix, entries in lists.items():
        yield f'<ListRecords metadataPrefix="{prefix}">\n'
        for identifier, datestamp, metadata in entries:
            yield (
                f"<oai:record><oai:header><oai:identifier>{escape(identifier)}</oai:identifier>"
                f"<oai:datestamp>{datestamp}</oai:datestamp></oai:header>"
                f"<oai:metadata>{metadata}</oai:metadata></oai:record>\n"
            )
        yield "</ListRecords>\n"
    yield "</Repository>\n"


def _identify(settings: Settings, earliest: str, sample: str) -> str:
    values = {
        "repositoryName": publisher_name(settings),
        "baseURL": oai_base_url(settings),
        "protocolVersion": "2.0",
        "adminEmail": settings.admin_email or "",
        "earliestDatestamp": earliest,
        "deletedRecord": "no",
        "granularity": "YYYY-MM-DD",
    }
    elements = "".join(element(f"oai:{name}", value) for name, value in values.items())
    return elements + _identifier_scheme(written_namespace(settings.namespace or ""), sample)


def _identifier_scheme(namespace: str, sample: str) -> str:
    """The scheme is claimed only where it is kept: it needs a domain name."""
    if not DOMAIN_NAME.fullmatch(namespace):
        return ""
    return (
        f'<oai:description><oai-identifier xmlns="{ns.OAI_IDENTIFIER}" xmlns:xsi="{ns.XSI}" '
        f'xsi:schemaLocation="{ns.OAI_IDENTIFIER} {ns.OAI_IDENTIFIER_SCHEMA}"><scheme>oai</scheme>'
        f"<repositoryIdentifier>{namespace}</repositoryIdentifier><delimiter>:</delimiter>"
        f"{element('sampleIdentifier', sample)}</oai-identifier></oai:description>"
    )


def _formats(settings: Settings) -> Iterator[str]:
    """All three, even while one has no record: a harvester's next visit must not meet an unknown prefix."""
    for prefix, (namespace, address, _) in METADATA_FORMATS.items():
        schema = urljoin(settings.base_url or "", address)
        yield (
            f"<oai:metadataFormat><oai:metadataPrefix>{prefix}</oai:metadataPrefix>"
            f"{element('oai:schema', schema)}"
            f"<oai:metadataNamespace>{namespace}</oai:metadataNamespace></oai:metadataFormat>"
        )
