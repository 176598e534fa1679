"""Writes the file of the OAI Static Repository guidelines, from records that are already XML."""

from collections.abc import Iterable, Iterator, Mapping
from urllib.parse import urljoin

from repertory.formats.licenses import license_comment
from repertory.formats.oai.identifiers import written_namespace
from repertory.formats.oai.metadata import METADATA_FORMATS
from repertory.formats.provenance import publisher_name
from repertory.formats.xml import namespaces as ns
from repertory.formats.xml.writing import DECLARATION, element, escape
from repertory.model.past.publication import OaiItem
from repertory.model.settings import DOMAIN_NAME, Settings

PATH = "oai/repository.xml"
_START = (
    f'<Repository xmlns="{ns.STATIC_REPOSITORY}" xmlns:oai="{ns.OAI}" xmlns:xsi="{ns.XSI}" '
    f'xsi:schemaLocation="{ns.STATIC_REPOSITORY} {ns.STATIC_REPOSITORY_SCHEMA}">\n'
)


def oai_base_url(settings: Settings) -> str:
    """The guidelines (3.2) define only a gateway's base URL. Without a gateway, the file's URL is used."""
    file_url = f"{settings.base_url}{PATH}"
    if not settings.oai_gateway:
        return file_url
    host, _, path = file_url.partition("://")[2].partition("/")
    return f"{settings.oai_gateway.rstrip('/')}/{host.replace(':', '%3A')}/{path}"


def static_repository(
    settings: Settings, earliest: str, sample: str, lists: Mapping[str, Iterable[tuple[OaiItem, str]]]
) -> Iterator[str]:
    """`lists` has the items of each prefix with their metadata, and at least one in each."""
    yield f"{DECLARATION}{license_comment(settings)}{_START}"
    yield f"<Identify>{_identify(settings, earliest, sample)}</Identify>\n"
    yield f"<ListMetadataFormats>{''.join(_formats(settings))}</ListMetadataFormats>\n"
    for prefix, entries in lists.items():
        yield f'<ListRecords metadataPrefix="{prefix}">\n'
        for item, metadata in entries:
            yield (
                f"<oai:record><oai:header><oai:identifier>{escape(item.identifier)}</oai:identifier>"
                f"<oai:datestamp>{item.datestamp}</oai:datestamp></oai:header>"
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
    """The oai-identifier scheme requires a domain name, so it is declared only if the namespace is one."""
    if not DOMAIN_NAME.fullmatch(namespace):
        return ""
    return (
        f'<oai:description><oai-identifier xmlns="{ns.OAI_IDENTIFIER}" xmlns:xsi="{ns.XSI}" '
        f'xsi:schemaLocation="{ns.OAI_IDENTIFIER} {ns.OAI_IDENTIFIER_SCHEMA}"><scheme>oai</scheme>'
        f"<repositoryIdentifier>{namespace}</repositoryIdentifier><delimiter>:</delimiter>"
        f"{element('sampleIdentifier', sample)}</oai-identifier></oai:description>"
    )


def _formats(settings: Settings) -> Iterator[str]:
    """List all three formats, even an empty one, so that a returning harvester's prefix is still known."""
    for prefix, (namespace, address, _) in METADATA_FORMATS.items():
        schema = urljoin(settings.base_url or "", address)
        yield (
            f"<oai:metadataFormat><oai:metadataPrefix>{prefix}</oai:metadataPrefix>"
            f"{element('oai:schema', schema)}"
            f"<oai:metadataNamespace>{namespace}</oai:metadataNamespace></oai:metadataFormat>"
        )
