"""Makes a provider's ill-formed XML well-formed, so that one mistake costs one record at most.

A mistake with only one possible meaning is corrected. Any other record is reduced to its identifier, so that
it is neither updated nor deleted. Nothing is guessed. An attribute on the record says what was done.
"""

import re
from html.entities import html5
from itertools import pairwise
from xml.sax.saxutils import quoteattr

from repertory.ingest.feeds.xml_boundaries import PREFIX, is_bare_rif, record_spans, without_surrounding_text
from repertory.model.finding import InputError, quoted
from repertory.net.xml import parse_xml

REPAIRED = "repertory-repaired"
UNREADABLE = "repertory-unreadable"

_DELETED = re.compile(rf"""<{PREFIX}header\b[^<>]*status\s*=\s*["']deleted["']""")
_NAMESPACE = re.compile(r"\sxmlns:([\w.-]+)\s*=")
_LITERAL = re.compile(r"(<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z))", re.DOTALL)
_REFERENCE = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#[0-9]+|#x[0-9a-fA-F]+);)(?:(\w{1,40};))?", re.ASCII)
# These are often pasted into catalogues from word processors, and many providers pass them on.
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_CONTROL_REFERENCE = re.compile(
    r"&#(?:x0*(?:[0-8bcef]|1[0-9a-f]|fff[ef])|0*(?:[0-8]|1[124-9]|2\d|3[01]|6553[45]));", re.IGNORECASE
)
_BAD_BYTE = re.compile("[\udc80-\udcff]")
"""The error handler `surrogateescape` turns a byte that cannot be decoded into one of these."""


def repaired(text: str) -> str:
    """The result is still ill-formed if the document is cut short, or is damaged between its records."""
    document = without_surrounding_text(text)
    edges = [0, *(edge for span in record_spans(document) for edge in span), len(document)]
    pieces = [document[start:end] for start, end in pairwise(edges)]
    prefixes = {prefix for piece in pieces[::2] for prefix in _NAMESPACE.findall(piece)} - {"xml"}
    namespaces = "".join(f' xmlns:{prefix}="urn:{number}"' for number, prefix in enumerate(prefixes))
    pieces[::2] = [_corrected(_BAD_BYTE.sub("\ufffd", piece))[0] for piece in pieces[::2]]
    is_rif = is_bare_rif(document)
    pieces[1::2] = [_repaired_record(piece, namespaces, is_rif) for piece in pieces[1::2]]
    return "".join(pieces)


def _repaired_record(record: str, namespaces: str, is_rif: bool) -> str:
    if bad := _BAD_BYTE.search(record):
        cause = (
            f"the byte 0x{ord(bad[0]) - 0xDC00:02X} after {_text_before(bad)} is not valid in its encoding"
        )
        return _identity_only(record, cause, namespaces, is_rif)
    corrected, mistakes = _corrected(record)
    if fault := _fault(corrected, namespaces):
        return _identity_only(record, fault, namespaces, is_rif)
    return _marked(corrected, REPAIRED, " and ".join(mistakes)) if mistakes else record


def _text_before(found: re.Match[str]) -> str:
    before = found.string[max(0, found.start() - 30) : found.start()]
    return quoted(_CONTROL.sub(" ", before.rpartition("<")[2].rpartition(">")[2] or before))


def _corrected(text: str) -> tuple[str, list[str]]:
    """Return the text, and the kinds of mistake that it had."""
    mistakes: dict[str, None] = {}

    def space(_: re.Match[str]) -> str:
        mistakes["a control character"] = None
        return " "

    def reference(found: re.Match[str]) -> str:
        characters = html5.get(found[1] or "")
        mistakes["an HTML entity" if characters else "a bare &"] = None
        return "".join(f"&#{ord(each)};" for each in characters) if characters else f"&amp;{found[1] or ''}"

    parts = _LITERAL.split(_CONTROL.sub(space, text))
    parts[::2] = [_REFERENCE.sub(reference, _CONTROL_REFERENCE.sub(space, part)) for part in parts[::2]]
    return "".join(parts), list(mistakes)


def _fault(fragment: str, namespaces: str) -> str:
    """Return what is wrong with a part of a document, or an empty string."""
    try:
        parse_xml(f"<fragment{namespaces}>{fragment}</fragment>".encode(errors="surrogateescape"))
    except InputError as error:
        return re.sub(r",? line \d+(?:, column \d+)?", "", str(error))
    return ""


def _identity_only(record: str, cause: str, namespaces: str, is_rif: bool) -> str:
    """If the damage has joined two records, a second stub without an identifier stands for the other one."""
    if is_rif:
        name, part = "registryObject", "originatingSource"
        identity = _field(record.partition("relatedObject")[0], "key", namespaces)
    else:
        name, part = "record", "header"
        header = re.split(rf"</{PREFIX}header|<{PREFIX}metadata", record, maxsplit=1)[0]
        status = ' status="deleted"' if _DELETED.search(header) else ""
        fields = "".join(_field(header, each, namespaces) for each in ("identifier", "datestamp"))
        identity = f"<header{status}>{fields}</header>"
    is_joined = any(len(re.findall(rf"{opening}{PREFIX}{part}\b", record)) > 1 for opening in ("<", "</"))
    stubs = [f"<{name}>{inside}</{name}>" for inside in ([identity, ""] if is_joined else [identity])]
    return "".join(_marked(stub, UNREADABLE, cause) for stub in stubs) + "\n" * record.count("\n")


def _field(text: str, name: str, namespaces: str) -> str:
    found = re.search(rf"<{PREFIX}{name}>([^<]*)</", text)
    field = f"<{name}>{_corrected(found[1])[0].strip()}</{name}>" if found else ""
    return "" if _BAD_BYTE.search(field) or _fault(field, namespaces) else field


def _marked(record: str, attribute: str, value: str) -> str:
    return re.sub(r"[\s>]", lambda found: f" {attribute}={quoteattr(value)}{found[0]}", record, count=1)
