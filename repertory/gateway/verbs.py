"""The six verbs of OAI-PMH 2.0, answered from one publication."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import TypeVar
from xml.sax.saxutils import escape, quoteattr

from repertory.formats.oai.extras import PLAIN_URI
from repertory.formats.xml.namespaces import GATEWAY, GATEWAY_SCHEMA, OAI, OAI_SCHEMA, XSI
from repertory.gateway.arguments import Arguments, ProtocolError, checked
from repertory.gateway.publication import Publication, Selection
from repertory.gateway.static_repository import StoredRecord
from repertory.gateway.tokens import bad_token, read_token, token_for
from repertory.model.finding import quoted

GUIDELINES = f"{OAI}guidelines-static-repository.htm"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class RequestContext:
    """A publication, and the details that the gateway gives about itself for one request."""

    publication: Publication
    base_url: str
    gateway_url: str
    source: str
    admin_email: str | None
    page_size: int


def response(context: RequestContext, given: list[tuple[str, str]], now: datetime) -> bytes:
    arguments: Arguments = {}
    try:
        arguments = checked(given)
        verb = arguments["verb"]
        body = _wrapped(verb, _VERBS[verb](context, arguments))
    except ProtocolError as error:
        body = b"".join(_element("error", message, code=error.code) for message in error.messages)
    return b"".join(
        (
            f'<?xml version="1.0" encoding="UTF-8"?>\n<OAI-PMH {_namespace(OAI, OAI_SCHEMA)}>\n'.encode(),
            _element("responseDate", f"{now.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"),
            _element("request", context.base_url, **_echoed(arguments)),
            body,
            b"</OAI-PMH>\n",
        )
    )


def _echoed(arguments: Arguments) -> Arguments:
    """Leave out an identifier that is not a URI, because it would make the response invalid."""
    return {
        name: value for name, value in arguments.items() if name != "identifier" or PLAIN_URI.fullmatch(value)
    }


def _identify(context: RequestContext, _: Arguments) -> list[bytes]:
    publication, repository = context.publication, context.publication.repository
    return [
        _element("repositoryName", repository.name),
        _element("baseURL", context.base_url),
        _element("protocolVersion", "2.0"),
        *(_element("adminEmail", email) for email in repository.admin_emails),
        _element("earliestDatestamp", publication.earliest_datestamp),
        _element("deletedRecord", publication.deleted_record),
        _element("granularity", "YYYY-MM-DD"),
        _element("compression", "gzip"),
        *repository.descriptions,
        _wrapped("description", _gateway_description(context)),
    ]


def _gateway_description(context: RequestContext) -> list[bytes]:
    """Guidelines 4.4.1."""
    return [
        f"<gateway {_namespace(GATEWAY, GATEWAY_SCHEMA)}>".encode(),
        _element("source", context.source),
        _element("gatewayDescription", GUIDELINES),
        _element("gatewayAdmin", context.admin_email or context.publication.repository.admin_emails[0]),
        _element("gatewayURL", context.gateway_url),
        b"</gateway>",
    ]


def _list_metadata_formats(context: RequestContext, arguments: Arguments) -> list[bytes]:
    formats = context.publication.repository.formats
    if "identifier" in arguments:
        records = _item(context.publication, arguments["identifier"])
        formats = {prefix: formats[prefix] for prefix, record in records.items() if record.body}
        if not formats:
            raise ProtocolError("noMetadataFormats", "The item has been deleted.")
    names = ("metadataPrefix", "schema", "metadataNamespace")
    return [
        _wrapped("metadataFormat", list(map(_element, names, (prefix, *addresses))))
        for prefix, addresses in formats.items()
    ]


def _list_sets(context: RequestContext, arguments: Arguments) -> list[bytes]:
    selection, cursor = _position(context.publication, arguments)
    _require_sets(context.publication)
    sets, token = _page(context, "ListSets", list(context.publication.set_names.items()), selection, cursor)
    return [
        _wrapped("set", [_element("setSpec", spec), _element("setName", name)]) for spec, name in sets
    ] + token


def _get_record(context: RequestContext, arguments: Arguments) -> list[bytes]:
    records = _item(context.publication, arguments["identifier"])
    if arguments["metadataPrefix"] not in records:
        raise ProtocolError(
            "cannotDisseminateFormat", f"The item is available in these formats: {', '.join(records)}."
        )
    return [_record(context.publication, records[arguments["metadataPrefix"]])]


def _list_records(context: RequestContext, arguments: Arguments) -> list[bytes]:
    publication, verb = context.publication, arguments["verb"]
    selection, cursor = _position(publication, arguments)
    if selection.prefix not in publication.records:
        raise ProtocolError("cannotDisseminateFormat", f"The formats are: {', '.join(publication.records)}.")
    if selection.set_spec:
        _require_sets(publication)
    chosen = publication.select(selection)
    if not chosen:
        raise ProtocolError("noRecordsMatch", "No record matches.")
    records, token = _page(context, verb, chosen, selection, cursor)
    write = _record if verb == "ListRecords" else _header
    return [write(publication, record) for record in records] + token


_VERBS: dict[str, Callable[[RequestContext, Arguments], list[bytes]]] = {
    "Identify": _identify,
    "ListMetadataFormats": _list_metadata_formats,
    "ListSets": _list_sets,
    "GetRecord": _get_record,
    "ListIdentifiers": _list_records,
    "ListRecords": _list_records,
}


def _item(publication: Publication, identifier: str) -> dict[str, StoredRecord]:
    records = publication.formats_of(identifier)
    if not records:
        raise ProtocolError("idDoesNotExist", f"No item has the identifier {quoted(identifier)}.")
    return records


def _require_sets(publication: Publication) -> None:
    if not publication.set_names:
        raise ProtocolError("noSetHierarchy", "This repository has no sets.")


def _position(publication: Publication, arguments: Arguments) -> tuple[Selection, int]:
    if "resumptionToken" in arguments:
        return read_token(arguments["verb"], arguments["resumptionToken"], publication.version)
    return Selection(*(arguments.get(name, "") for name in ("metadataPrefix", "from", "until", "set"))), 0


def _page(
    context: RequestContext, verb: str, whole: Sequence[T], selection: Selection, cursor: int
) -> tuple[Sequence[T], list[bytes]]:
    """Section 3.5: a list with one page has no token. The last page of a longer list has an empty token."""
    if not 0 <= cursor < len(whole):
        raise bad_token()
    end = cursor + context.page_size
    if cursor == 0 and end >= len(whole):
        return whole, []
    token = token_for(verb, selection, end, context.publication.version) if end < len(whole) else ""
    element = _element("resumptionToken", token, completeListSize=str(len(whole)), cursor=str(cursor))
    return whole[cursor:end], [element]


def _record(publication: Publication, record: StoredRecord) -> bytes:
    return _wrapped("record", [_header(publication, record), record.body or b""])


def _header(publication: Publication, record: StoredRecord) -> bytes:
    status = "" if record.body else ' status="deleted"'
    sets = "".join(f"<setSpec>{spec}</setSpec>" for spec in publication.sets_of.get(record.identifier, ()))
    return (
        f"<header{status}><identifier>{escape(record.identifier)}</identifier>"
        f"<datestamp>{record.datestamp}</datestamp>{sets}</header>"
    ).encode()


def _element(name: str, text: str, /, **attributes: str) -> bytes:
    """A request may contain characters that XML does not allow. They are replaced with U+FFFD."""
    written = "".join(f" {attribute}={quoteattr(value)}" for attribute, value in attributes.items())
    return _NOT_XML.sub("\ufffd", f"<{name}{written}>{escape(text)}</{name}>").encode()


def _wrapped(name: str, parts: list[bytes]) -> bytes:
    return b"".join((f"<{name}>".encode(), *parts, f"</{name}>\n".encode()))


def _namespace(namespace: str, schema: str) -> str:
    return f'xmlns="{namespace}" xmlns:xsi="{XSI}" xsi:schemaLocation="{namespace} {schema}"'
