"""Converts a feed's descriptions to Markdown. They are plain text, or HTML escaped once or twice."""

import html
import inspect
import re
from html.entities import html5
from html.parser import HTMLParser

from repertory.formats.text.markup import as_plain
from repertory.model.web import is_web_address

_TAGS = r"/?(?:p|br|div|span|a|b|i|u|em|strong|ul|ol|li|h[1-6]|table|sub|sup|s|del|img|script)"
_ATTRIBUTES = r"(?:\s[^<>=]{0,200}=[^<>]{0,2000})?\s*/?"
_HTML = re.compile(rf"<{_TAGS}{_ATTRIBUTES}>", re.IGNORECASE)
_SURE_SIGN_OF_HTML = re.compile(r"</\w+\s*>|<(?:p|br|li|div|img|script)\b|<\w+\s[^<>=]*=", re.IGNORECASE)
_ESCAPED_HTML = re.compile(rf"&lt;{_TAGS}(?:\s|/?&gt;)", re.IGNORECASE)
_BLOCKS = {
    *("p", "div", "ul", "ol", "dl", "table", "tr", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "hr"),
    *("section", "article", "header", "footer", "address", "figure", "caption", "center", "pre"),
}
_SEPARATORS = {"br": "\n", "dt": "\n", "dd": "\n", "figcaption": "\n", "td": " ", "th": " "}
_MARKS = {"b": "**", "strong": "**", "i": "*", "em": "*", "cite": "*"}
_DIGITS = {"sup": "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", "sub": "₀₁₂₃₄₅₆₇₈₉₊₋₋"}
_OTHER_ELEMENTS = ("a", "li", "img", "span", "font", "u", "wbr", "meta", "link", "col", "input")
_KNOWN = {*_BLOCKS, *_SEPARATORS, *_MARKS, *_DIGITS, *_OTHER_ELEMENTS}
_OPENING_BRACKET = re.compile(r"<(?!!--)(/?)([\w:-]*+)(?=([^<>]*+>?))")


def as_markdown(text: str) -> str:
    if _ESCAPED_HTML.search(text) and not _HTML.search(text):
        text = html.unescape(_with_only_real_entities(text))
    if _HTML.search(text) and _SURE_SIGN_OF_HTML.search(text):
        return _from_html(text)
    # The indentation belongs to the XML, except in a list with nested items.
    is_nested_list = re.match(r"(?:[-*+]|1\.) ", text) and re.search(r"\n\S", text)
    return text.strip() if is_nested_list else inspect.cleandoc(text).strip()


def _from_html(text: str) -> str:
    """In a text that has only tags such as `<i>`, the line breaks are the author's."""
    tags = {name.lower() for name in re.findall(r"<(\w+)", text)}
    converter = _Converter(keeps_lines=tags.isdisjoint({*_BLOCKS, *_SEPARATORS, "li"}))
    converter.feed(_with_only_real_tags(_with_only_real_entities(text)))
    converter.close()
    lines = (" ".join(line.split()) for line in "".join(converter.parts).split("\n"))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


def _with_only_real_entities(text: str) -> str:
    """A parser would read the `&section=` of a web address as `§ion=`."""
    return re.sub(r"&(?!#\w+;)(?=(\w*;?))", lambda found: "&" if _is_entity(found[1]) else "&amp;", text)


def _is_entity(name: str) -> bool:
    return name.endswith(";") and name in html5


def _with_only_real_tags(text: str) -> str:
    """A parser would drop `<ann@example.org>` and a cataloguer's `<illegible>` as unknown tags."""
    closed = {name.lower() for name in re.findall(r"</([\w:-]+)\s*>", text)}

    def escaped_if_text(found: re.Match[str]) -> str:
        is_tag = found[2].lower() in _KNOWN or found[2].lower() in closed
        return found[0] if is_tag and re.fullmatch(r"(?:\s.*|/)?>", found[3], re.S) else "&lt;" + found[0][1:]

    return _OPENING_BRACKET.sub(escaped_if_text, text)


class _Converter(HTMLParser):
    def __init__(self, keeps_lines: bool) -> None:
        super().__init__()
        self.spaces = re.compile(r"[^\S\n]+" if keeps_lines else r"\s+")
        self.parts: list[str] = []
        self.opened: dict[str, tuple[int, str]] = {}
        self.next_numbers: list[int | None] = []
        self.unchecked: tuple[int, str] | None = None
        """The position of the last emphasis, and its text without the stars."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        self.opened[tag] = (len(self.parts), given.get("href", ""))
        if tag in ("ul", "ol"):
            self.next_numbers.append(_number(given.get("start"), 1) if tag == "ol" else None)
        if tag == "li":
            self.parts.append(self._marker(given.get("value")))
        elif not (tag == "p" and re.search(r"\n(?:-|\d+\.) +$", "".join(self.parts[-2:]))):
            self.parts.append("\n\n" if tag in _BLOCKS else _SEPARATORS.get(tag, ""))

    def _marker(self, value: str | None) -> str:
        if not self.next_numbers or self.next_numbers[-1] is None:
            return "\n- "
        number = _number(value, self.next_numbers[-1])
        self.next_numbers[-1] = number + 1
        return f"\n{number}. "

    def handle_endtag(self, tag: str) -> None:
        start, address = self.opened.pop(tag, (len(self.parts), ""))
        if tag in ("ul", "ol"):
            del self.next_numbers[-1:]
        if tag in _BLOCKS:
            self.parts.append("\n\n")
        elif tag in ("script", "style", "s", "del", "strike"):  # What is struck out no longer holds.
            del self.parts[start:]
        elif tag in _DIGITS and (digits := "".join(self.parts[start:])).strip("+-−").isdigit():
            self.parts[start:] = [digits.translate(str.maketrans("0123456789+-−", _DIGITS[tag]))]
        elif tag in _MARKS:
            self.unchecked = start, "".join(self.parts[start:])
            self._wrap(start, _MARKS[tag], _MARKS[tag])
            self._check_emphasis("")
        elif tag == "a" and (is_web_address(address) or address.startswith(("mailto:", "tel:"))):
            self._wrap(start, "[", f"]({link_address(address)})")

    def handle_data(self, data: str) -> None:
        self._check_emphasis(data[:2])
        self.unchecked = None
        is_a_new_line = not "".join(self.parts[-3:]).rpartition("\n")[2].strip()
        self.parts.append(_as_text(self.spaces.sub(" ", data), is_a_new_line))

    def _check_emphasis(self, following: str) -> None:
        """Takes the stars out again where readers would see them, as around a part of a word."""
        if self.unchecked and (start := self.unchecked[0]) < len(self.parts):
            before, unmarked = "".join(self.parts[max(0, start - 3) : start])[-1:], self.unchecked[1]
            marked, plain = (as_plain(before + each + following) for each in (self.parts[start], unmarked))
            if marked.count("*") > plain.count("*"):
                self.parts[start] = unmarked

    def _wrap(self, start: int, before: str, after: str) -> None:
        inside = "".join(self.parts[start:])
        if words := inside.strip():
            self.parts[start:] = [inside.replace(words, f"{before}{words}{after}", 1)]


def _number(typed: str | None, default: int) -> int:
    return int(typed) if typed and re.fullmatch("[0-9]{1,9}", typed) else default


def _as_text(data: str, is_a_new_line: bool) -> str:
    """HTML has its own markup, so its stars and other marks are text. Only those at risk are escaped."""
    plain = as_plain(data)
    lost = "".join(mark for mark in "*_`" if plain.count(mark) < data.count(mark))
    if (first := data.lstrip()[:1]) in ("#", ">") and is_a_new_line and not plain.startswith(first):
        data = "\\" + data.lstrip()
    return re.sub(f"[{lost}]", r"\\\g<0>", data) if lost else data


def link_address(url: str) -> str:
    """Escape a URL for use between the parentheses of a Markdown link."""
    return url.replace(" ", "%20").replace("(", "%28").replace(")", "%29")
