"""A user's string as HTML, marked with its language and its direction where they are not the page's.

All other HTML is in templates/.
"""

import re
import unicodedata

from markupsafe import Markup, escape

_RIGHT_TO_LEFT = re.compile(
    "[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc"
    "\U00010800-\U00010fff\U0001e800-\U0001efff]"
)
_DIRECTIONS = {"L": "ltr", "R": "rtl", "AL": "rtl"}

ENGLISH_BEGINS, ENGLISH_ENDS = "\x02", "\x03"
"""These stand around untranslated words until the page is complete. No record can hold these characters."""
_TEXT_ONLY = re.compile(r"(<(title|option|textarea|script|svg)\b.*?</\2>|<[^>]*>)", re.S)


def attributes(text: str, tag: str, page_tag: str, page_direction: str) -> str:
    """The `lang` and `dir` that an element needs to hold this text, each after a space."""
    language = "" if tag == page_tag else f' lang="{tag}"'
    if not text.isascii() and _RIGHT_TO_LEFT.search(text):
        return f'{language} dir="{_direction(text)}"'
    return language if page_direction == "ltr" else f'{language} dir="ltr"'


def marked(text: str, marks: str) -> Markup:
    """The escaped text, inside an element if it has any `attributes`."""
    return Markup(f"<span{marks}>{escape(text)}</span>") if marks else escape(text)


def _direction(text: str) -> str:
    """The direction of most of its letters. An Arabic name may begin with a Latin acronym."""
    letters = [_DIRECTIONS.get(unicodedata.bidirectional(c)) for c in text[:500]]
    return "rtl" if letters.count("rtl") >= letters.count("ltr") else "ltr"


def with_english_marked(page: str) -> str:
    """Untranslated words get their own `lang`, wherever an element may stand."""
    if ENGLISH_BEGINS not in page:
        return page
    pieces = _TEXT_ONLY.split(page)
    del pieces[2::3]
    pieces[1::2] = map(_unmarked, pieces[1::2])
    whole = "".join(pieces).replace(ENGLISH_BEGINS, '<span lang="en" dir="ltr">')
    return whole.replace(ENGLISH_ENDS, "</span>")


def _unmarked(html: str) -> str:
    return html.replace(ENGLISH_BEGINS, "").replace(ENGLISH_ENDS, "")
