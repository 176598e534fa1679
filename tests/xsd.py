"""Validates our output against the official XML schemas and our own `dccap` schema."""

from functools import cache
from pathlib import Path

from lxml import etree

from tests.needs import PROJECT, shared

XS = "{http://www.w3.org/2001/XMLSchema}"
DCCAP = PROJECT / "schema" / "dccap.xsd"


def valid_repository(xml):
    """The root of a static repository (bytes or a path), which must be valid, payloads included."""
    return _valid("driver-static.xsd", xml)


def valid_response(xml):
    """The same for an OAI-PMH response."""
    return _valid("driver-response.xsd", xml)


def valid_rif(xml):
    return _valid("registryObjects.xsd", xml)


def valid_sitemap(xml):
    return _valid("sitemap.xsd", xml)


def _valid(schema_name, xml):
    content = xml.read_bytes() if isinstance(xml, Path) else xml
    root = etree.fromstring(content, etree.XMLParser(resolve_entities=False, no_network=True))
    schema = _schema(schema_name)
    assert schema.validate(root), "\n".join(str(error) for error in list(schema.error_log)[:5])
    return root


class _Catalog(etree.Resolver):
    """libxml2 reads XML_CATALOG_FILES only once, perhaps before we can set it, so we use a resolver."""

    def __init__(self):
        entries = etree.parse(shared("xsd/catalog.xml")).iterfind("{*}system")
        self.files = {entry.get("systemId"): shared("xsd") / entry.get("uri") for entry in entries}

    def resolve(self, url, public_id, context):
        return self.resolve_filename(str(self.files[url]), context) if url in self.files else None


@cache
def _schema(name):
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Catalog())
    document = etree.parse(shared("xsd") / name, parser)
    if name.startswith("driver") and DCCAP.exists():
        namespace = etree.parse(DCCAP).getroot().get("targetNamespace")
        etree.SubElement(document.getroot(), f"{XS}import", namespace=namespace, schemaLocation=str(DCCAP))
    return etree.XMLSchema(document)
