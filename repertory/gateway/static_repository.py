"""Reads a static repository, and checks it against the conformance rules of its guidelines (section 3).

The file is split into records that can be served unchanged.
"""

import re
from dataclasses import dataclass, field
from io import BytesIO

from lxml import etree

from repertory.formats.oai.extras import is_day
from repertory.formats.xml.namespaces import OAI, STATIC_REPOSITORY
from repertory.model.finding import InputError, quoted

PREFIX = re.compile(r"[A-Za-z0-9\-_.!~*'()]+")
EMAIL = re.compile(r"[^\s@]+@[^\s.]\S*\.\S+")
_S, _O = f"{{{STATIC_REPOSITORY}}}", f"{{{OAI}}}"


@dataclass(frozen=True, slots=True)
class StoredRecord:
    """`body` is the serialized metadata and about parts. It is None for a deleted record."""

    identifier: str
    datestamp: str
    body: bytes | None


@dataclass(slots=True)
class StaticRepository:
    name: str = ""
    base_url: str = ""
    admin_emails: list[str] = field(default_factory=list)
    earliest_datestamp: str = ""
    descriptions: list[bytes] = field(default_factory=list)
    formats: dict[str, tuple[str, str]] = field(default_factory=dict)
    """The schema and namespace of each prefix."""
    records: dict[str, dict[str, StoredRecord]] = field(default_factory=dict)
    """The records by prefix, and then by identifier."""


def read_static_repository(content: bytes) -> StaticRepository:
    """Parse one record at a time, because the whole tree would need ten times the file's size in memory."""
    repository = StaticRepository()
    readers = {f"{_S}Identify": _identify, f"{_S}ListMetadataFormats": _formats, f"{_O}record": _record}
    elements = etree.iterparse(
        BytesIO(content), tag=list(readers), resolve_entities=False, no_network=True, load_dtd=False
    )
    try:
        for _, element in elements:
            readers[str(element.tag)](element, repository)
    except etree.XMLSyntaxError as error:
        raise InputError(f"it is not well-formed XML: {error.msg}") from error
    if not (repository.base_url and repository.formats):
        raise InputError("it is not an OAI-PMH static repository: it lacks Identify or ListMetadataFormats")
    return repository


def _identify(element: etree._Element, repository: StaticRepository) -> None:
    tree = element.getroottree()
    _require(not tree.docinfo.doctype, element, "a DOCTYPE is not allowed")
    _require(tree.getroot().tag == f"{_S}Repository", element, "the root is not Repository")
    _require(_text(element, "protocolVersion") == "2.0", element, "protocolVersion is not 2.0")
    _require(_text(element, "granularity") == "YYYY-MM-DD", element, "granularity is not YYYY-MM-DD")
    _require(_text(element, "deletedRecord") == "no", element, 'deletedRecord is not "no"')
    repository.name = _text(element, "repositoryName")
    repository.base_url = _text(element, "baseURL")
    repository.earliest_datestamp = _day(element, "earliestDatestamp")
    emails = [(email.text or "").strip() for email in element.iterfind(f"{_O}adminEmail")]
    _require(bool(emails) and all(map(EMAIL.fullmatch, emails)), element, "adminEmail is not an address")
    repository.admin_emails = emails
    repository.descriptions = [_container(part) for part in element.iterfind(f"{_O}description")]


def _formats(element: etree._Element, repository: StaticRepository) -> None:
    for declared in element.iterfind(f"{_O}metadataFormat"):
        prefix = _text(declared, "metadataPrefix")
        _require(bool(PREFIX.fullmatch(prefix)), declared, f"{quoted(prefix)} is not a metadataPrefix")
        repository.formats[prefix] = (_text(declared, "schema"), _text(declared, "metadataNamespace"))
        repository.records[prefix] = {}


def _record(element: etree._Element, repository: StaticRepository) -> None:
    parent = element.getparent()
    if parent is None or parent.tag != f"{_S}ListRecords":
        return
    _require(bool(repository.base_url), parent, "Identify must come before the records")
    prefix = parent.get("metadataPrefix", "")
    _require(prefix in repository.formats, parent, f"the format {quoted(prefix)} is not declared")
    record = _parts(element)
    records = repository.records[prefix]
    if record.identifier in records:
        raise _fault(element, f"{quoted(record.identifier)} is listed twice in {prefix}")
    records[record.identifier] = record
    element.clear()


def _parts(element: etree._Element) -> StoredRecord:
    parts = list(element.iterchildren(etree.Element))
    tags = [part.tag for part in parts]
    expected = [f"{_O}header", f"{_O}metadata", *[f"{_O}about"] * (len(parts) - 2)]
    _require(tags == expected, element, "a record must have a header and metadata")
    header = parts[0]
    _require(header.get("status") is None, header, "a static repository must not contain deleted records")
    body = b"".join(map(_container, parts[1:]))
    return StoredRecord(_text(header, "identifier"), _day(header, "datestamp"), body)


def _container(element: etree._Element) -> bytes:
    """Serialize a metadata, about or description element for a document with OAI's default namespace."""
    name = str(element.tag).removeprefix(_O).encode()
    payloads = list(element.iterchildren(etree.Element))
    _require(len(payloads) == 1, element, f"{name.decode()} must contain exactly one element")
    payload = payloads[0]
    xml = etree.tostring(payload, encoding="utf-8", with_tail=False)
    if None not in payload.nsmap and next(payload.iter("{}*"), None) is not None:
        xml = re.sub(rb"^<[^\s/>]+", rb'\g<0> xmlns=""', xml)
    return b"<%b>%b</%b>" % (name, xml, name)


def _text(element: etree._Element, name: str) -> str:
    child = next(element.iterchildren(_O + name), None)
    text = "" if child is None else (child.text or "").strip()
    if not text:
        raise _fault(element, f"{name} is missing or empty")
    return text


def _day(element: etree._Element, name: str) -> str:
    day = _text(element, name)
    if not is_day(day):
        raise _fault(element, f"{name} {quoted(day)} is not a date (YYYY-MM-DD)")
    return day


def _require(holds: bool, element: etree._Element, otherwise: str) -> None:
    if not holds:
        raise _fault(element, otherwise)


def _fault(element: etree._Element, reason: str) -> InputError:
    return InputError(f"line {element.sourceline}: {reason}")
