"""Alphabetical order as each language has it, from ICU, and the headings that divide a sorted list.

Letters decide first, then accents, then case. Names are filed word by word, and numbers are sorted
numerically. Punctuation at the start of a name is skipped.
"""

import re
import unicodedata
from bisect import bisect_right
from collections import defaultdict
from functools import cache
from string import ascii_lowercase, ascii_uppercase

from repertory.model.codes.icu import Collator
from repertory.model.codes.languages import language_tag

_BEFORE_THE_FIRST_LETTER = re.compile(r"[\W_\u02b0-\u02ff]+(?=[^\W_\u02b0-\u02ff])")
_HAN = re.compile("[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
_ROWS = {"HIRAGANA": "あかさたなはまやらわ", "HANGUL": "ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ"}
"""The scripts in which several letters share a heading."""
_INDEX_MARK = "\ufdd0"
"""In Chinese, this and one more character sort at the start of each pinyin letter or number of strokes."""
_CHINESE_HEADINGS = {
    **{letter: letter for letter in ascii_uppercase},
    **{chr(0x2800 + strokes): f"{strokes}劃" for strokes in range(1, 65)},
}
_FULL_WIDTH = {ord(letter): ord(letter) + 0xFEE0 for letter in ascii_uppercase}


def sort_key(text: str, language: str) -> tuple[str, str]:
    """What to sort texts by, for a reader of a language (an ISO 639-2/B code).

    The first string ignores accents and case, and the second breaks ties. Neither contains NUL.
    """
    collator = _collator(language)
    start = _first_letter(text)
    letters, _, ties = collator.sort_key(text[start:]).decode("latin-1").partition("\1")
    return letters, f"{ties}\1{collator.sort_key(text[:start]).decode('latin-1')}" if start else ties


def initial(text: str, language: str) -> str:
    """The letter that a text is filed under, as a heading shows it: `Ö`, `Ch`, or `#` for a number."""
    return _alphabet(language).heading(text[_first_letter(text) :][:20])


def _first_letter(text: str) -> int:
    skipped = _BEFORE_THE_FIRST_LETTER.match(text)
    return skipped.end() if skipped else 0


class _Alphabet:
    """The headings of a language. They are found by their sort keys, so they follow the order."""

    def __init__(self, collator: Collator):
        self._collator = collator
        headings = {key: self._capital(key, alike) for key, alike in self._letters().items()}
        headings |= self._rows(headings)
        chinese = self._chinese_headings()
        if "A" in chinese.values():
            # Names in Latin letters follow all those filed by pinyin, so they need headings of their own.
            headings = {key: heading.translate(_FULL_WIDTH) for key, heading in headings.items()}
        self._files_han = bool(chinese)
        self._headings = {b"": "#", **headings, **chinese}
        self._keys = sorted(self._headings)

    def heading(self, text: str) -> str:
        key = self._key(text)
        before = self._keys[bisect_right(self._keys, key) - 1]
        if not key.startswith(before):
            # Han characters, and the scripts beyond U+FFFF, are too many for the table.
            usual = unicodedata.normalize("NFKC", text[0]).strip("()")[:1]
            is_han = _HAN.match(usual)
            if (is_han and not self._files_han) or (not is_han and usual > "\uffff"):
                return usual.title() if key.startswith(self._key(usual)) else text[0]
        return self._headings[before]

    def _key(self, text: str) -> bytes:
        return self._collator.sort_key(text).partition(b"\1")[0]

    def _letters(self) -> dict[bytes, list[str]]:
        """The spellings of each letter, by its key. A letter that is filed as two, such as œ, is left out."""
        characters = filter(str.isalpha, map(chr, (*range(0x3400), *range(0xA000, 0xAC00))))
        spellings = defaultdict(list)
        for letter in (*characters, *self._digraphs()):
            spellings[self._key(letter)].append(letter)
        digits, letters = self._key("0"), {}
        previous = b"\0"
        for key in sorted(spellings):
            if key > digits and not key.startswith(previous):
                letters[key], previous = spellings[key], key
        return letters

    def _digraphs(self) -> list[str]:
        """Letters that are written with two or three characters, such as Czech ch and Hungarian dzs."""
        found = []
        beginnings = list(ascii_lowercase)
        for _ in range(2):
            longer = [start + last for start in beginnings for last in ascii_lowercase + "ž"]
            beginnings = [each for each in longer if not self._key(each).startswith(self._key(each[:-1]))]
            found += beginnings
        return found

    def _capital(self, key: bytes, spellings: list[str]) -> str:
        """The capital must be the same letter, which I is not for the Turkish i."""
        basic = [each for each in spellings if len(each) == 1 and each.isascii()]
        plainest = min(basic or spellings, key=self._collator.sort_key)
        capitals = (plainest.title(), *filter(str.isupper, spellings), plainest)
        return next(each for each in capitals if self._key(each) == key)

    def _rows(self, headings: dict[bytes, str]) -> dict[bytes, str]:
        rows = {}
        for script, firsts in _ROWS.items():
            starts = [self._key(first) for first in firsts]
            for key, letter in headings.items():
                if unicodedata.name(letter[0], "").replace("KATAKANA", "HIRAGANA").startswith(script):
                    rows[key] = firsts[max(bisect_right(starts, key) - 1, 0)]
        return rows

    def _chinese_headings(self) -> dict[bytes, str]:
        keys = {self._key(_INDEX_MARK + mark): heading for mark, heading in _CHINESE_HEADINGS.items()}
        return {key: heading for key, heading in keys.items() if not key.startswith(self._key(_INDEX_MARK))}


@cache
def _collator(language: str) -> Collator:
    return Collator(language_tag(language))


@cache
def _alphabet(language: str) -> _Alphabet:
    return _Alphabet(_collator(language))
