"""A user's string as HTML, marked with its language and its direction where they are not the page's."""

import re
import unicodedata

_RIGHT_TO_LEFT = re.compile(
    "[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc"
    "\U00010800-\U00010fff\U0001e800-\U0001efff]"
)
_DIRECTIONS = {"L": "ltr", "R": "rtl", "AL": "rtl"}

ENGLISH_BEGINS, ENGLISH_ENDS = "\x02", "\x03"
"""Around words that have no translation, until the page is whole. No record can hold these characters."""
_TEXT_ONLY = re.compile(r"(<(title|option|textarea|script|svg)\b.*?</\2>|<[^>]*>)", re.S)


def escape(text: str) -> str:
    """As `markupsafe.escape` but to a plain string, which is several times faster to make and to join."""
    if "&" in text or "<" in text or ">" in text or '"' in text or "'" in text:
        text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        return text.replace('"', "&#34;").replace("'", "&#39;")
    return text


def attributes(text: str, tag: str, page_tag: str, page_direction: str) -> str:
    """The `lang` and `dir` that an element needs to hold this text, each after a space."""
    language = "" if tag == page_tag else f' lang="{tag}"'
    if not text.isascii() and _RIGHT_TO_LEFT.search(text):
        return f'{language} dir="{_direction(text)}"'
    return language if page_direction == "ltr" else f'{language} dir="ltr"'


def _direction(text: str) -> str:
    """That of most of its letters: an Arabic name may well begin with a Latin acronym."""
    letters = [_DIRECTIONS.get(unicodedata.bidirectional(c)) for c in text[:500]]
    return "rtl" if letters.count("rtl") >= letters.count("ltr") else "ltr"


def with_english_marked(page: str) -> str:
    """Untranslated words get their own `lang`, wherever an element may stand."""
    if ENGLISH_BEGINS not in page:
        return page
    pieces = _TEXT_ONLY.split(page)
    del pieces[2::3]
    pieces[1::2] = map(unmarked, pieces[1::2])
    marked = "".join(pieces).replace(ENGLISH_BEGINS, '<span lang="en" dir="ltr">')
    return marked.replace(ENGLISH_ENDS, "</span>")


def unmarked(html: str) -> str:
    return html.replace(ENGLISH_BEGINS, "").replace(ENGLISH_ENDS, "")
