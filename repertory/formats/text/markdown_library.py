"""Python-Markdown with raw HTML switched off, and nh3 behind it. Imported only when a text needs it."""

import re
from functools import cache
from typing import Any

import markdown
import nh3
from markdown.inlinepatterns import LINK_RE, LinkInlineProcessor

from repertory.model.web import is_web_address

_TAGS = {"p", "br", "hr", "em", "strong", "code", "pre", "blockquote", "ul", "ol", "li", "a"}
_OTHER_BEGINNINGS = ("mailto:", "tel:", "/", "../", "#")


def sanitized(text: str) -> str:
    """The page has its own outline, and an image would tell another host who is reading."""
    marked = _library().reset().convert(text)
    marked = re.sub(r"<h[1-6]>(.*?)</h[1-6]>", r"<p><strong>\1</strong></p>", marked, flags=re.S)
    marked = re.sub(r'<img alt="([^"]*)" src="([^"]*)"[^>]*>', _as_link, marked)
    cleaned = nh3.clean(
        marked,
        tags=_TAGS,
        attributes={"a": {"href", "title"}, "ol": {"start"}},
        attribute_filter=_kept,
        url_schemes={"http", "https", "ftp", "mailto", "tel"},
        link_rel=None,
    )
    return re.sub(r"<a [^>]*></a>|<a>(.*?)</a>", r"\1", cleaned, flags=re.S)


@cache
def _library() -> markdown.Markdown:
    library = markdown.Markdown(output_format="html", extensions=["sane_lists"])
    library.preprocessors.deregister("html_block")
    library.inlinePatterns.deregister("html")
    library.inlinePatterns.register(_Link(LINK_RE, library), "link", 160)
    return library


class _Link(LinkInlineProcessor):
    """A cataloguer's `[1920](approx.)` is no link, and must not lose its second half to one."""

    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]  # as its base does
        link, start, end = super().handleMatch(m, data)
        address = "" if link is None or isinstance(link, str) else link.get("href", "")
        return (
            (link, start, end)
            if ":" in address or address.startswith(_OTHER_BEGINNINGS)
            else (None, None, None)
        )


def _as_link(image: re.Match[str]) -> str:
    return f'<a href="{image[2]}">{image[1] or image[2]}</a>'


def _kept(tag: str, attribute: str, value: str) -> str | None:
    return (
        value if attribute != "href" or is_web_address(value) or value.startswith(_OTHER_BEGINNINGS) else None
    )
