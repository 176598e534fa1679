"""The characters of pasted text: invisible ones, unusual spaces, full-width forms and curly quotes.

Every reader of users' text takes its knowledge of them from this module.
"""

import re
import unicodedata

INVISIBLE = (
    "\xad\u034f\u061c\u115f\u1160\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164"
    "\ufe00-\ufe0f\ufeff\uffa0\ufff9-\ufffc"
)
"""For a character class. These take no room, and include the marks that set the direction of writing."""
ODD_SPACES = "\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000"
"""For a character class. These look like a space, but YAML does not treat them as one."""
CLOSING_QUOTES = {
    "“": '”“"',
    "”": '”"',
    "„": '“”"',
    "‘": "’",
    "’": "’",
    "‚": "‘’",
    "«": "»",
    "»": "«»",
    "‹": "›",
    "›": "‹",
    "「": "」",
    "『": "』",
    "＂": "＂",
}
"""Each opening quotation mark, with the marks that can close it."""

_JOINERS = {"\u200c", "\u200d", "\u180e", *map(chr, range(0xFE00, 0xFE10))}
"""With them are the selectors that choose the form of a Chinese character or an emoji."""
_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_UNSEEN = re.compile(f"[{INVISIBLE}{ODD_SPACES}\0-\x08\x0b-\x1f\x7f-\x9f]")
_LAYOUT_MARK = re.compile("[\xad\u200b\u202a-\u202e\u2060\ufeff]")
_GAP = re.compile("[ \t\xa0\u2000-\u200a\u202f]+")
_NO_BREAK_SPACES = str.maketrans("\xa0\u2007\u202f", "   ")
_ASCII_LOOK_ALIKES = str.maketrans(dict.fromkeys("‐‑‒–—―−ー", "-") | {"٫": ".", "∕": "/", "⁄": "/", "∶": ":"})
_FIRST_JOINING_SCRIPT = "\u0600"


def cleaned(text: str) -> str:
    """For an identifier, an address or a number: no invisible characters, and no no-break spaces."""
    if text.isascii() or not _UNSEEN.search(text):
        return text
    return unicodedata.normalize("NFC", without_invisible(text).translate(_NO_BREAK_SPACES)).strip()


def without_invisible(text: str) -> str:
    """The joiners stay where they are part of the spelling, as in Persian and the scripts of India."""
    return _INVISIBLE.sub(lambda found: found[0] if _is_spelling(found) else "", text)


def _is_spelling(found: re.Match[str]) -> bool:
    before = found.string[found.start() - 1 : found.start()]
    return (
        found[0] in _JOINERS and before >= _FIRST_JOINING_SCRIPT and unicodedata.category(before)[0] in "LMS"
    )


def without_layout_marks(text: str) -> str:
    """For imported prose: drops what only shaped the lines of its source, and makes each gap one space.

    Joiners and the marks of direction stay, because right-to-left prose can need them.
    """
    return _GAP.sub(" ", _LAYOUT_MARK.sub("", text))


def narrow(text: str) -> str:
    """For a code or a number: ASCII in place of full-width forms, dashes and the digits of other scripts."""
    if text.isascii():
        return text
    plain = unicodedata.normalize("NFKC", without_invisible(text)).translate(_ASCII_LOOK_ALIKES)
    return re.sub(r"(?![0-9])\d", lambda digit: str(int(digit[0])), plain)


def inside_curly_quotes(text: str) -> str | None:
    """Returns the rest of a text that is enclosed, as a whole, in one pair of typographic quotation marks."""
    closing, inside = CLOSING_QUOTES.get(text[:1], ""), text[1:-1].strip()
    if not inside or text[-1] not in closing:
        return None
    without_apostrophes = re.sub(r"(?<=\w)’(?=\w)", "", inside)
    return None if text[0] in without_apostrophes or text[-1] in without_apostrophes else inside


def with_code_points(text: str) -> str:
    """For a message: shows each character that cannot be seen as its code point, such as <U+200B>."""
    return _UNSEEN.sub(lambda found: found[0] if _is_spelling(found) else f"<U+{ord(found[0]):04X}>", text)


def character_name(character: str) -> str:
    """For a message: `U+00A0 (no-break space)`."""
    name = unicodedata.name(character, "").lower()
    return f"U+{ord(character):04X}" + (f" ({name})" if name else "")


def first_unseen(text: str) -> str | None:
    return next((found[0] for found in _UNSEEN.finditer(text) if not _is_spelling(found)), None)
