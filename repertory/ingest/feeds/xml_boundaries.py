"""Finds where the document and each of its records begin and end, in text that is not well-formed XML."""

import re
from collections.abc import Iterator
from itertools import pairwise

PREFIX = r"(?:[\w.-]{1,40}:)?"
_ROOT = re.compile(rf"<({PREFIX}(?:OAI-PMH|Repository|registryObjects?))[\s>]")
_LITERAL = re.compile(r"<!\[CDATA\[(?:(?!<!\[CDATA\[|\]\]>).)*+\]\]>|<!--(?:(?!--).)*+-->|<\?[^<>]*\?>", re.S)
_XML_DOCTYPE = re.compile(r"<!DOCTYPE(?!\s+(?i:html)(?:\s[^<>\[]*)?>)")
"""A web page's DOCTYPE is part of the text around the XML. Any other belongs to the XML."""
_LIST = rf"{PREFIX}(?:ListRecords|GetRecord)\b"
_OAI_START = rf"<{PREFIX}record(?:\s[^<>]*)?>[^<]*<{PREFIX}header\b"
# MARC and some other formats have a `record` of their own, inside `metadata`.
_OAI_END = rf"</{PREFIX}(?:header|metadata|about)\s*>[^<]*</{PREFIX}record\s*>(?!\s*</(?!{_LIST}))"
_RIF_START = rf"<{PREFIX}registryObject[\s>]"
_OAI_EDGES = re.compile(rf"(?={_OAI_START}|<{PREFIX}resumptionToken\b|</{_LIST})|{_OAI_END}|<{_LIST}[^<>]*>")
_RIF_EDGES = re.compile(
    rf"(?={_RIF_START}|</{PREFIX}registryObjects\b)"
    rf"|</{PREFIX}registryObject\s*>|<{PREFIX}registryObjects\b[^<>]*>"
)
_RECORD_TAG = re.compile(rf"</?{PREFIX}(?:record|header|registryObject)[\s>]")
_RECORDS = re.compile(
    rf"(?:{_OAI_START}|{_RIF_START})(?:.*</{PREFIX}(?:record|identifier|registryObject|key)>)?", re.S
)


def has_document(text: str) -> bool:
    """Whether a feed begins somewhere in the text."""
    return bool(_ROOT.search(_markup(text)))


def has_whole_document(text: str) -> bool:
    return any(_documents(_markup(text)))


def is_bare_rif(document: str) -> bool:
    root = _ROOT.search(document)
    return bool(root and "registryObject" in root[1])


def without_surrounding_text(text: str) -> str:
    """Servers print their own warnings around the XML, and some send a response twice.

    Text that holds other records is not dropped.
    """
    markup = _markup(text)
    root = _ROOT.search(markup)
    if not root:
        return text
    if doctype := _XML_DOCTYPE.search(markup, 0, root.start()):
        return text[doctype.start() :]
    start, end = max(
        _documents(markup),
        key=lambda span: (len(_records_in(text[slice(*span)])), span[1] - span[0]),
        default=(root.start(), len(text)),
    )
    document = text[start:end]
    others = re.split(rf"(?=<{re.escape(root[1])}[\s>])", f"{text[:start]}{root[0]}{text[end:]}")
    if not all(_records_in(other) in document for other in others):
        return text
    return "\n" * text.count("\n", 0, start) + document


def record_spans(document: str) -> Iterator[tuple[int, int]]:
    """Both the end of one record and the start of the next are edges, so one of them may be damaged."""
    markup = _markup(document)
    edges = (_RIF_EDGES if is_bare_rif(document) else _OAI_EDGES).finditer(markup)
    for start, end in pairwise(edge.end() for edge in edges):
        if _RECORD_TAG.search(markup, start, end):
            yield markup.index("<", start), end


def _markup(text: str) -> str:
    """Replace comments, CDATA sections and processing instructions with spaces, as they may quote tags."""
    return _LITERAL.sub(lambda found: " " * len(found[0]), text)


def _documents(markup: str) -> Iterator[tuple[int, int]]:
    """Yield the span of each root element that is complete."""
    if root := _ROOT.search(markup):
        name = re.escape(root[1])
        for first, second in pairwise(re.finditer(rf"<{name}[\s>]|(</{name}\s*>)", markup)):
            if second[1] and not first[1]:
                yield first.start(), second.end()


def _records_in(text: str) -> str:
    found = _RECORDS.search(text)
    return found[0] if found else ""
