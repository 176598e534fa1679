"""Descriptions and notes, as HTML that is safe in any page, and as plain text.

People type prose, so only what is clearly Markdown is read as markup. Every other character is kept.
"""

import html
import math
import re
from functools import lru_cache

from repertory.formats.text.bare_links import web_addresses
from repertory.formats.text.lines import line_breaks
from repertory.formats.text.to_plain import plain_text
from repertory.model.pasted import without_invisible
from repertory.model.web import is_email

MAX_MARKED_UP = 50_000
"""A longer text is shown as plain paragraphs, and so is one that exceeds the limits of `_is_costly`."""
_MAX_WORK = 600_000
_MAX_MARKS = 3_000

_MAY_BE_MARKUP = "*`\\_]&\n"
_MARKUP = re.compile(
    r"[*`\\]|(?<![^\W_])_|\]\s?[(\[:]|&#?\w{1,32};|  \n|^[ \t]*(?:[#>=-]|\+\s|\d+\.\s)", re.M
)
_ITEM = re.compile(r"\n(?:[*+-]|\d{1,9}\.) ")
_MARK = re.compile(r"[*_`\\\[\]()<>&#\n]")
_LONG_RUN = re.compile(
    r"[`\[(]{12}|[ \t]{200}|^(?:[ \t]{0,3}(?:>|[*+-][ \t]|\d{1,9}\.[ \t])){12}|^[ \t]{48}", re.M
)
_BLANK_LINE = re.compile(r"\n[ \t]*\n\s*")
_TEXT = re.compile(r"<(a|code)\b.*?</\1>|<[^>]*>|([^<]+)", re.S)
_IN_ANGLE_BRACKETS = re.compile(r"(?<=&lt;)[^\s&]{3,254}(?=&gt;)")


def as_html(text: str) -> str:
    """Return block elements with no script, image or heading. HTML in the text is escaped."""
    converted = _converted(text) if _has_markup(text) else _paragraphs(text)
    may_have_links = ("://" in text or "@" in text) and len(text) <= MAX_MARKED_UP
    return _TEXT.sub(_with_links, converted) if may_have_links else converted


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
    if "\n" not in text:
        return f"<p>{_escaped(text.strip())}</p>"
    return "\n".join(f"<p>{_lines(each.split(chr(10)))}</p>" for each in _BLANK_LINE.split(text.strip()))


def _lines(lines: list[str]) -> str:
    marked = zip(map(_escaped, lines), line_breaks(lines), strict=True)
    return "\n".join(line + "<br>" * breaks for line, breaks in marked)


def _escaped(text: str) -> str:
    return html.escape(text, quote=False)


def _with_links(found: re.Match[str]) -> str:
    if not found[2]:
        return found[0]
    text, parts, done = html.unescape(found[2]), [], 0
    for start, end in web_addresses(text):
        address = html.escape(without_invisible(text[start:end]))
        parts += [_escaped(text[done:start]), f'<a href="{address}">{_escaped(text[start:end])}</a>']
        done = end
    return _IN_ANGLE_BRACKETS.sub(_as_mail_link, "".join(parts) + _escaped(text[done:]))


def _as_mail_link(found: re.Match[str]) -> str:
    return f'<a href="mailto:{found[0]}">{found[0]}</a>' if is_email(found[0]) else found[0]


@lru_cache(maxsize=256)
def _plain(text: str) -> str:
    return plain_text(_converted(text))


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
    if _is_costly(text):
        return _paragraphs(text)
    from repertory.formats.text.markdown_library import sanitized

    try:
        return sanitized(text)
    except RecursionError:
        return _paragraphs(text)
