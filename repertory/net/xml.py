"""Parses untrusted XML with a size limit, and without DTDs, entities or network access."""

from lxml import etree

from repertory.model.finding import InputError

MAX_BYTES = 1_000_000_000


def parse_xml(content: bytes, most_bytes: int = MAX_BYTES, encoding: str | None = None) -> etree._Element:
    """Returns the root element. `encoding` overrides the encoding that the XML declares."""
    if len(content) > most_bytes:
        raise InputError(f"the XML is larger than the limit of {most_bytes:,} bytes")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, encoding=encoding)
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        raise InputError(f"the XML is not well-formed: {error.msg}") from error
    if root.getroottree().docinfo.doctype:
        raise InputError("the XML has a DOCTYPE, which is not allowed")
    return root
