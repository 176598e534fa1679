"""Parses a feed as XML, and repairs it if it is not well-formed."""

import codecs
import re

from repertory.formats.xml.reading import XmlElement, local_name
from repertory.ingest.feeds.xml_boundaries import has_document, has_whole_document
from repertory.ingest.feeds.xml_repair import repaired
from repertory.model.finding import InputError
from repertory.net.xml import parse_xml

MAX_BYTES = 256 * 2**20
"""The limit for one file or response. The parsed XML needs about eight times as much memory."""
ROOTS = ("OAI-PMH", "Repository", "registryObjects", "registryObject")
_MARKS = {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16", codecs.BOM_UTF8: "utf-8-sig"}
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]{1,40})["']""")
_PAGE = re.compile(
    r"(?:<\?xml[^>]*>\s*|<!--.*?-->\s*)*+<(?:!doctype\s+html|html|head|body|meta|title|script|div)\b",
    re.IGNORECASE | re.DOTALL,
)


def marked_encoding(content: bytes) -> str | None:
    """Return the encoding shown by a byte-order mark, or by a zero byte in the first UTF-16 character."""
    if marked := next((name for mark, name in _MARKS.items() if content.startswith(mark)), None):
        return marked
    return {0: "utf-16-be", 1: "utf-16-le"}.get(content[:2].find(0))


def beginning(content: bytes) -> str:
    return _rough_text(content[: 2**16]).lstrip("\ufeff \t\r\n")


def _rough_text(content: bytes) -> str:
    return content.decode(marked_encoding(content) or "utf-8", "replace")


def is_a_web_page(content: bytes) -> bool:
    """A server may also print a warning in HTML before the feed."""
    return bool(_PAGE.match(beginning(content))) and not begins_a_feed(content)


def begins_a_feed(content: bytes) -> bool:
    return has_document(_rough_text(content))


def has_whole_feed(content: bytes) -> bool:
    return has_whole_document(_rough_text(content))


def parse_feed(content: bytes, name: str) -> XmlElement:
    """A byte-order mark overrides the XML declaration, which editors do not update when they re-encode."""
    encoding = marked_encoding(content)
    try:
        if encoding:
            errors = "surrogateescape" if encoding == "utf-8-sig" else "strict"
            content = content.decode(encoding, errors).lstrip("\ufeff").encode(errors=errors)
        return _parse(content.lstrip(), "utf-8" if encoding else None)
    except UnicodeDecodeError as error:
        raise InputError(f"{name} is damaged: byte {error.start} is not {encoding}") from error
    except InputError as error:
        raise InputError(f"In {name}, {error}") from error


def _parse(content: bytes, encoding: str | None) -> XmlElement:
    try:
        root = parse_xml(content, MAX_BYTES, encoding)
        if local_name(root) != "html":
            return root
    except InputError:
        if len(content) > MAX_BYTES:
            raise
    text = repaired(_decoded(content, encoding))
    return parse_xml(text.encode(errors="replace"), encoding="utf-8")


def _decoded(content: bytes, encoding: str | None) -> str:
    """A declaration that could be read as ASCII cannot be UTF-16, and "ASCII" often stands for UTF-8."""
    declared = _DECLARED_ENCODING.search(content[: 2**16])
    try:
        name = codecs.lookup(encoding or (declared[1].decode() if declared else "utf-8")).name
        return content.decode("utf-8" if name.startswith(("utf", "ascii")) else name, "surrogateescape")
    except (LookupError, UnicodeError):
        return content.decode("utf-8", "surrogateescape")
