"""Parses a feed as XML, and repairs it if it is not well-formed."""

import codecs
import re

from repertory.formats.xml.reading import XmlElement
from repertory.ingest.feeds.xml_repair import repaired
from repertory.model.finding import InputError
from repertory.net.xml import parse_xml

MAX_BYTES = 256 * 2**20
"""The limit for one file or response. The parsed XML needs about eight times as much memory."""
_MARKS = {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16", codecs.BOM_UTF8: "utf-8-sig"}
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]{1,40})["']""")
_PAGE = re.compile(rb"(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html|head|body)\b", re.IGNORECASE)


def marked_encoding(content: bytes) -> str | None:
    """Return the encoding shown by a byte-order mark, or by a zero byte in the first UTF-16 character."""
    if marked := next((name for mark, name in _MARKS.items() if content.startswith(mark)), None):
        return marked
    return {0: "utf-16-be", 1: "utf-16-le"}.get(content[:2].find(0))


def beginning(content: bytes) -> str:
    return content[: 2**16].decode(marked_encoding(content) or "utf-8", "replace").lstrip("\ufeff \t\r\n")


def looks_like_a_page(content: bytes) -> bool:
    return bool(_PAGE.match(beginning(content).encode()))


def parse_feed(content: bytes, name: str) -> XmlElement:
    """A byte-order mark overrides the XML declaration, which editors do not update when they re-encode."""
    encoding = marked_encoding(content)
    try:
        if encoding:
            content = content.decode(encoding).lstrip("\ufeff").encode()
        return _parse(content.lstrip(), "utf-8" if encoding else None)
    except UnicodeDecodeError as error:
        raise InputError(f"{name} is damaged: byte {error.start} is not {encoding}") from error
    except InputError as error:
        raise InputError(f"In {name}, {error}") from error


def _parse(content: bytes, encoding: str | None) -> XmlElement:
    try:
        return parse_xml(content, MAX_BYTES, encoding)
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
