"""Converts a feed's descriptions to Markdown. They are plain text, or HTML escaped once or twice."""

import html
import inspect
import re
from html.parser import HTMLParser

from repertory.model.web import is_web_address

_TAGS = r"/?(?:p|br|div|span|a|b|i|u|em|strong|ul|ol|li|h[1-6]|table|sub|sup|img|script)"
_HTML = re.compile(rf"<{_TAGS}(?:\s[^<>]{{0,2000}})?/?>", re.IGNORECASE)
_ESCAPED_HTML = re.compile(rf"&lt;{_TAGS}(?:\s|/?&gt;)", re.IGNORECASE)
_LIST_ITEM = re.compile(r"(?:[-*+]|\d+\.) ")
_BLOCKS = ("p", "div", "ul", "ol", "table", "tr", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6")
_MARKS = {"b": "**", "strong": "**", "i": "*", "em": "*"}


def as_markdown(text: str) -> str:
    if _ESCAPED_HTML.search(text) and not _HTML.search(text):
        text = html.unescape(text)
    if _HTML.search(text):
        return _from_html(text)
    # Markdown would read the indentation of the XML as a code block.
    return text.strip() if _LIST_ITEM.match(text) else inspect.cleandoc(text).strip()


def _from_html(text: str) -> str:
    converter = _Converter()
    converter.feed(text.replace("<![", "&lt;!["))
    converter.close()
    lines = (" ".join(line.split()) for line in "".join(converter.parts).split("\n"))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


class _Converter(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.opened: dict[str, tuple[int, str]] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.opened[tag] = (len(self.parts), dict(attrs).get("href") or "")
        self.parts.append("\n\n" if tag in _BLOCKS else {"br": "\n", "li": "\n- ", "td": " "}.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        start, address = self.opened.pop(tag, (len(self.parts), ""))
        if tag in _BLOCKS:
            self.parts.append("\n\n")
        elif tag in ("script", "style"):
            del self.parts[start:]
        elif tag in _MARKS:
            self._wrap(start, _MARKS[tag], _MARKS[tag])
        elif tag == "a" and is_web_address(address):
            self._wrap(start, "[", f"]({link_address(address)})")

    def handle_data(self, data: str) -> None:
        self.parts.append(re.sub(r"\s+", " ", data))

    def _wrap(self, start: int, before: str, after: str) -> None:
        inside = "".join(self.parts[start:])
        if words := inside.strip():
            self.parts[start:] = [inside.replace(words, f"{before}{words}{after}", 1)]


def link_address(url: str) -> str:
    """Escape a URL for use between the parentheses of a Markdown link."""
    return url.replace(" ", "%20").replace("(", "%28").replace(")", "%29")
