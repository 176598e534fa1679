"""Parses a feed as XML, and tolerates the errors that cannot change its meaning."""

import codecs
import re

from repertory.formats.xml.reading import XmlElement
from repertory.model.finding import InputError
from repertory.net.xml import parse_xml

MAX_BYTES = 256 * 2**20
"""The limit for one file or response. The parsed XML needs about eight times as much memory."""
_MARKS = {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16", codecs.BOM_UTF8: "utf-8-sig"}
# These are often pasted into catalogues from word processors, and many providers pass them on.
_CONTROLS = re.compile(
    rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0*(?:[0-8bcef]|1[0-9a-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));", re.I
)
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
        cleaned, count = _CONTROLS.subn(b" ", content)
        if not count:
            raise
        return parse_xml(cleaned, MAX_BYTES, encoding)
