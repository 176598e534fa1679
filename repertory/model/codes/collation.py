"""Alphabetical order as each language has it, the same on every machine.

Letters decide first, then accents, then case. Punctuation only parts words, and numbers go by their value.
"""

import re
import unicodedata
from functools import cache

from anyascii import anyascii

from repertory.model.codes.languages import language_tag

_DANISH = "z<æ=ä<ø=ö=ő<å=aa y=ü=ű"
_SWEDISH = "z<å<ä=æ<ö=ø=ő y=ü=ű"
_CROATIAN = "c<č<ć d<dž<đ l<lj n<nj s<š z<ž"
_TAILORINGS = {
    # `a<b` puts b after all that begins with a, as a letter of its own; `a=b` files b as a.
    "az": "c<ç e<ə g<ğ h<x<ı k<q o<ö s<ş u<ü",
    "bs": _CROATIAN,
    "cs": "c<č h<ch r<ř s<š z<ž",
    "cy": "c<ch d<dd f<ff g<ng l<ll p<ph r<rh t<th",
    "da": _DANISH,
    "eo": "c<ĉ g<ĝ h<ĥ j<ĵ s<ŝ u<ŭ",
    "es": "n<ñ",
    "et": "s<š<z<ž w<õ<ä<ö<ü",
    "eu": "n<ñ",
    "fi": _SWEDISH,
    "fo": _DANISH,
    "gl": "n<ñ",
    "hr": _CROATIAN,
    "hu": "c<cs d<dz<dzs g<gy l<ly n<ny o<ö=ő s<sz t<ty u<ü=ű z<zs",
    "is": "a<á d<ð e<é i<í o<ó u<ú y<ý z<þ<æ=ä<ö=ø<å",
    "lt": "c<č i=y s<š z<ž",
    "lv": "c<č g<ģ k<ķ l<ļ n<ņ s<š z<ž",
    "nb": _DANISH,
    "nn": _DANISH,
    "no": _DANISH,
    "pl": "a<ą c<ć e<ę l<ł n<ń o<ó s<ś z<ź<ż",
    "ro": "a<ă<â i<î s<ș=ş t<ț=ţ",
    "sk": "a<ä c<č h<ch o<ô r<ř s<š z<ž",
    "sl": "c<č<ć d<đ s<š z<ž",
    "sq": "c<ç d<dh e<ë g<gj l<ll n<nj r<rr s<sh t<th x<xh z<zh",
    "sr": _CROATIAN,
    "sv": _SWEDISH,
    "tr": "c<ç g<ğ h<ı o<ö s<ş u<ü",
    "vi": "a<ă=ằ=ẳ=ẵ=ắ=ặ<â=ầ=ẩ=ẫ=ấ=ậ d<đ e<ê=ề=ể=ễ=ế=ệ o<ô=ồ=ổ=ỗ=ố=ộ<ơ=ờ=ở=ỡ=ớ=ợ u<ư=ừ=ử=ữ=ứ=ự",
}
_EVERYWHERE = "г<ґ д<ђ<ѓ е<є з<ѕ и<і<ї<й<ј л<љ н<њ т<ћ<ќ у<ў ч<џ ب<پ ج<چ ز<ژ ك=ک<گ ي=ی z<þ"
"""Letters that Unicode's order of code points puts far from their place in the alphabet."""
_AFTER = 0x10FF00
_NUMBER = re.compile(r"0*([0-9]+)")


def sort_key(text: str, language: str) -> tuple[str, str]:
    """What to sort texts by, for a reader of a language (an ISO 639-2/B code)."""
    return _alphabet(language).letters(text), unicodedata.normalize("NFD", text).swapcase()


def initial(text: str, language: str) -> str:
    """The letter that a text is filed under, as a heading shows it: `Ö`, `Ch`, or `#` for a number."""
    return _alphabet(language).initial(text)


class _Alphabet(dict[int, str]):
    """A table for `str.translate`, filled as characters are met."""

    def __init__(self, language: str):
        self.language = language
        self.headings: dict[str, str] = {}
        self.digraphs: dict[str, str] = {}
        for rule in f"{_EVERYWHERE} {_TAILORINGS.get(language, '')}".split():
            self._tailor(rule)

    def _tailor(self, rule: str) -> None:
        for rank, alike in enumerate(rule.split("<")):
            weight = rule[0] + (chr(_AFTER + rank) if rank else "")
            self.headings[weight] = alike.partition("=")[0].capitalize()
            for letter in alike.split("="):
                stand_in = letter if len(letter) == 1 else chr(0xFDD0 + len(self.digraphs))
                self[ord(stand_in)] = weight
                if stand_in != letter:
                    self.digraphs = {letter: stand_in, **self.digraphs}

    def __missing__(self, point: int) -> str:
        self[point] = "".join(self._weight(c) for c in unicodedata.normalize("NFKD", chr(point)).casefold())
        return self[point]

    def _weight(self, character: str) -> str:
        category, name = unicodedata.category(character), unicodedata.name(character, "")
        if category == "Nd":
            return str(unicodedata.digit(character))
        if category in ("Mn", "Lm", "Cf") and not _is_vowel(name):
            return ""
        if category[0] not in "LM":
            return " "
        if name.startswith("LATIN") or (name.startswith("CJK") and self.language == "zh"):
            return anyascii(character).lower()
        if name.startswith("CJK") and self.language == "ja":
            jis = character.encode("euc_jp", "ignore")
            return chr(0x3400 + (jis[0] - 0xA1) * 94 + jis[1] - 0xA1) if len(jis) == 2 else character
        return chr(ord(character) - 0x60) if "ァ" <= character <= "ヶ" else character

    def letters(self, text: str) -> str:
        if self.language in ("tr", "az"):
            text = text.replace("I", "ı")
        text = text.lower()
        for digraph, stand_in in self.digraphs.items():
            text = text.replace(digraph, stand_in)
        return _NUMBER.sub(_by_value, " ".join(text.translate(self).split()))

    def initial(self, text: str) -> str:
        letters = self.letters(text[:20])
        if not letters or letters[0] == "0":
            return "#"
        if letters[0] == "i" and self.language in ("tr", "az"):
            return "İ"
        if letters[0] >= "\u3400" and self.language == "ja":
            return next(c for c in text if c.isalpha())
        return self.headings.get(letters[:2]) or letters[0].upper()


def _is_vowel(name: str) -> bool:
    """The vowel signs of the Indic scripts are marks to Unicode, and letters to their readers."""
    return "VOWEL SIGN" in name or name.startswith("THAI CHARACTER SARA")


def _by_value(number: re.Match[str]) -> str:
    return "0" + chr(min(len(number[1]), 1000)) + number[1]


@cache
def _alphabet(language: str) -> _Alphabet:
    return _Alphabet(language_tag(language).partition("-")[0])
