"""Python-Markdown with raw HTML switched off, sanitized by nh3. It is imported only when a text needs it."""

import re
from functools import cache
from typing import Any

import markdown
import nh3
from markdown.inlinepatterns import LINK_RE, LinkInlineProcessor
from markdown.preprocessors import Preprocessor

from repertory.model.web import is_web_address

_TAGS = {"p", "br", "hr", "em", "strong", "code", "pre", "blockquote", "ul", "ol", "li", "a"}
_OTHER_LINK_PREFIXES = ("mailto:", "tel:", "/", "../", "#")

_FIRST_ITEM = re.compile(r" {0,3}(?:[*+-]|1\.) +\S")
_NO_PARAGRAPH = re.compile(r" {4}| *(?:[*+-]|\d+\.) ")


def sanitized(text: str) -> str:
    """Headings would break the page's outline, and images would reveal readers to another host."""
    marked = _library().reset().convert(text)
    marked = re.sub(r"<h[1-6]>(.*?)</h[1-6]>", r"<p><strong>\1</strong></p>", marked, flags=re.S)
    marked = re.sub(r'<img alt="([^"]*)" src="([^"]*)"[^>]*>', _as_link, marked)
    cleaned = nh3.clean(
        marked,
        tags=_TAGS,
        attributes={"a": {"href", "title"}, "ol": {"start"}},
        attribute_filter=_filter_attribute,
        url_schemes={"http", "https", "ftp", "mailto", "tel"},
        link_rel=None,
    )
    cleaned = re.sub(r"<a [^>]*></a>|<a>(.*?)</a>", r"\1", cleaned, flags=re.S)
    # In right-to-left text, the groups of digits in a telephone number would be shown in reverse order.
    return re.sub(r'<a href="tel:[^"]*"', r'\g<0> dir="ltr"', cleaned)


@cache
def _library() -> markdown.Markdown:
    library = markdown.Markdown(output_format="html", extensions=["sane_lists"])
    library.preprocessors.deregister("html_block")
    library.preprocessors.register(_ListAfterParagraph(library), "list_after_paragraph", 20)
    library.inlinePatterns.deregister("html")
    library.inlinePatterns.register(_Link(LINK_RE, library), "link", 160)
    return library


class _ListAfterParagraph(Preprocessor):
    """People start a list directly under a line of text, but the library requires a blank line there."""

    def run(self, lines: list[str]) -> list[str]:
        spaced: list[str] = []
        opening = ""
        for line in lines:
            if opening and _FIRST_ITEM.match(line) and not _NO_PARAGRAPH.match(opening):
                spaced.append(opening := "")
            opening = (opening or line) if line.strip() else ""
            spaced.append(line)
        return spaced


class _Link(LinkInlineProcessor):
    """A cataloguer's `[1920](approx.)` is not a link, and must keep the text in parentheses."""

    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]  # as its base does
        link, start, end = super().handleMatch(m, data)
        address = "" if link is None or isinstance(link, str) else link.get("href", "")
        return (
            (link, start, end)
            if ":" in address or address.startswith(_OTHER_LINK_PREFIXES)
            else (None, None, None)
        )


def _as_link(image: re.Match[str]) -> str:
    return f'<a href="{image[2]}">{image[1] or image[2]}</a>'


def _filter_attribute(tag: str, attribute: str, value: str) -> str | None:
    return (
        value
        if attribute != "href" or is_web_address(value) or value.startswith(_OTHER_LINK_PREFIXES)
        else None
    )
