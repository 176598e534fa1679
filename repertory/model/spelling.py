"""Compares spellings, and finds the known word that a typo was meant to be."""

import re
import unicodedata
from bisect import bisect
from collections.abc import Collection

from rapidfuzz import process
from rapidfuzz.distance import OSA

_SEPARATORS = re.compile(r"[\s_-]+")


def fold(text: str) -> str:
    """Returns the form in which keys and identifiers are compared: fully case-folded, in NFC."""
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFC", unicodedata.normalize("NFC", text).casefold())


def fold_term(text: str) -> str:
    """Returns the form in which terms are compared: folded, with `-` and `_` treated as spaces."""
    return _SEPARATORS.sub(" ", fold(text)).strip()


def without_marks(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text) if unicodedata.category(c)[0] != "M")


def nearest(word: str, known: Collection[str], max_edits: int | None = None) -> str | None:
    """Returns the closest known word. By default, one edit is allowed for every three letters."""
    most = max(1, min(len(word) // 3, 6)) if max_edits is None else max_edits
    found = process.extractOne(word, known, scorer=OSA.distance, score_cutoff=most)
    return found[0] if found else None


class Speller:
    """Works like `nearest` for a large list of words, without comparing each typo with every word.

    A typo usually keeps the start or the end of a word, so it sorts near that word forwards or backwards.
    """

    _WINDOW = 100

    def __init__(self, words: Collection[str]):
        self._forward = sorted(words)
        self._backward = sorted(words, key=_reversed)

    def nearest(self, word: str) -> str | None:
        ahead, behind = bisect(self._forward, word), bisect(self._backward, word[::-1], key=_reversed)
        near = [
            words[max(0, at - self._WINDOW) : at + self._WINDOW]
            for words, at in ((self._forward, ahead), (self._backward, behind))
        ]
        return nearest(word[:300], near[0] + near[1])


def _reversed(word: str) -> str:
    return word[::-1]
