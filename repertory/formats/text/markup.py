"""The Markdown of descriptions and notes, as HTML that is safe in any page, and as plain text."""

import html
import math
import re
from functools import lru_cache

from repertory.model.web import is_web_address

MAX_MARKED_UP = 50_000
"""A longer text is shown as plain paragraphs, and so is one that exceeds the limits of `_is_costly`."""
_MAX_WORK = 600_000
_MAX_MARKS = 3_000

_MAY_BE_MARKUP = "*`\\_]<&\n"
_MARKUP = re.compile(
    r"[*`\\]|(?<![^\W_])_|\]\s?[(\[:]|<[^\s<>]{0,99}[:@]|&#?\w{1,32};|  \n"
    r"|^(?:    |\t| {0,3}(?:[#>=-]|\+\s|\d+\.\s))",
    re.M,
)
_ITEM = re.compile(r"\n(?:[*+-]|\d{1,9}\.) ")
_EMPHASIS = re.compile(r"(?<![^ (])(\*\*?)([^\W_](?:[^*\n]{0,300}[^\W_])?[.!?]?)\1(?![^ .,;:)])")
_MARK = re.compile(r"[*_`\\\[\]()<>&#\n]")
_LONG_RUN = re.compile(
    r"[`\[(]{12}|[ \t]{200}|^(?:[ \t]{0,3}(?:>|[*+-][ \t]|\d{1,9}\.[ \t])){12}|^[ \t]{48}", re.M
)
_BLANK_LINE = re.compile(r"\n[ \t]*\n\s*")
_BARE_ADDRESS = re.compile(
    r"<(a|code)\b.*?</\1>|<[^>]*>|(https?://(?:[^\s<>\"&]|&amp;){0,2000}[^\s<>\"&.,;:!?'’”)\]。、])", re.S
)


def as_html(text: str) -> str:
    """Return block elements with no script, image or heading. HTML in the text is escaped."""
    converted = _converted(text) if _has_markup(text) else _paragraphs(text)
    return (
        _BARE_ADDRESS.sub(_as_link, converted) if "://" in text and len(text) <= MAX_MARKED_UP else converted
    )


def as_plain(text: str) -> str:
    """Remove the markup. A link's address follows its text, and a blank line separates paragraphs."""
    return _plain(text) if _has_markup(text) else text.strip()


def summary(text: str, most: int = 200) -> str:
    """Return the start of a text as one plain line, cut between words."""
    plain = as_plain(text)
    words = plain[: most + 2]
    if "  " in words or not words.isprintable():
        words = " ".join(plain[: most * 2].split())
    if len(words) <= most:
        return words
    whole_words = words[:most].rpartition(" ")[0]
    return (whole_words if len(whole_words) > most // 2 else words[: most - 1]).rstrip(",;:.") + "…"


@lru_cache(maxsize=512)
def _has_markup(text: str) -> bool:
    """Every format calls this. Searching for single characters first is much faster than any pattern."""
    if "*" in text:
        return True
    return (not text[:1].isalpha() or any(map(text.__contains__, _MAY_BE_MARKUP))) and bool(
        _MARKUP.search(text)
    )


def _paragraphs(text: str) -> str:
    escaped = html.escape(text.strip(), quote=False)
    return "<p>" + ("</p>\n<p>".join(_BLANK_LINE.split(escaped)) if "\n" in text else escaped) + "</p>"


def _as_link(found: re.Match[str]) -> str:
    address = found[2]
    return f'<a href="{address}">{address}</a>' if address and is_web_address(address) else found[0]


@lru_cache(maxsize=256)
def _plain(text: str) -> str:
    marked = re.sub(r'<a href="([^"]*)"[^>]*>(.*?)</a>', _with_address, _converted(text), flags=re.S)
    marked = re.sub(r"<li>(?:\n<p>)?", "- ", re.sub(r"</(?:p|ul|ol|pre)>", "\n", marked))
    return _BLANK_LINE.sub("\n\n", html.unescape(re.sub(r"<[^>]*>", "", marked))).strip()


def _with_address(link: re.Match[str]) -> str:
    address, words = link[1].removeprefix("mailto:"), link[2]
    return words if address == words or address[0] in "/.#" else f"{words} ({address})"


def _is_costly(text: str) -> bool:
    """The library looks ahead from each mark to the end of its paragraph, and recurses into nested markup.

    This check counts marks instead of measuring time, because a build must give the same bytes on any
    machine.
    """
    if len(text) > MAX_MARKED_UP or _LONG_RUN.search(text):
        return True
    runs = [run for block in text.split("\n\n") for run in _items_of(block)]
    sizes = [(len(_MARK.findall(run)) + 2, len(run)) for run in runs]
    return sum(marks for marks, _ in sizes) > _MAX_MARKS or sum(map(math.prod, sizes)) > _MAX_WORK


def _items_of(block: str) -> list[str]:
    return _ITEM.split(block) if _ITEM.match("\n" + block[:12]) else [block]


@lru_cache(maxsize=256)
def _converted(text: str) -> str:
    """Simple emphasis, the most common markup, skips the library, which takes as long as a whole page."""
    if _is_costly(text):
        return _paragraphs(text)
    if "\n" not in text and not _has_markup(_EMPHASIS.sub(r"x\2x", text)):
        return "<p>" + _EMPHASIS.sub(_emphasized, html.escape(text.strip(), quote=False)) + "</p>"
    from repertory.formats.text.markdown_library import sanitized

    try:
        return sanitized(text)
    except RecursionError:
        return _paragraphs(text)


def _emphasized(found: re.Match[str]) -> str:
    return f"<em>{found[2]}</em>" if found[1] == "*" else f"<strong>{found[2]}</strong>"
