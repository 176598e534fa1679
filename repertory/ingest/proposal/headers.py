"""Works out what a header means, using the phrases in headers.yaml."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml

from repertory.model.codes.languages import language_code, language_named, language_tag
from repertory.model.spelling import without_marks

EXACT, PLAIN, LOOSE = 3, 2, 1
"""A header is a known phrase, or is one with only neutral words added, or merely contains one."""

_UNSPACED = "\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_LETTERS = str.maketrans({"ł": "l", "ø": "o", "æ": "ae", "đ": "d", "ı": "i"})
_LANGUAGE_WORDS = {
    "英語": "eng",
    "英文": "eng",
    "영문": "eng",
    "中文": "chi",
    "englisch": "eng",
    "anglais": "eng",
}
_GENERIC_ROLES = ("name", "title", "type", "code", "description")
"""In a JSON path these may belong to any inner object, as in phones.name."""


class HeaderMeaning(NamedTuple):
    role: str
    strength: int
    rank: int
    """The position of the known phrase in its list. A lower rank is better."""


@cache
def _file() -> Any:
    return yaml.load(files(__package__).joinpath("headers.yaml").read_bytes(), yaml.CBaseLoader)


@lru_cache(maxsize=8192)
def words(text: str) -> str:
    """Return the words in lower case without accents, with a space around each.

    In East Asian scripts, each character is a word.
    """
    text = re.sub(r"(?<=[A-Za-z][a-z])(?=[A-Z\d])", " ", unicodedata.normalize("NFKC", text)).casefold()
    found = re.findall(rf"[{_UNSPACED}〒]|[^\W_{_UNSPACED}]+", text)
    return (
        f" {' '.join(word if word >= '〒' else without_marks(word).translate(_LETTERS) for word in found)} "
    )


@cache
def listed(name: str) -> tuple[str, ...]:
    return tuple(_file()[name].split(", "))


@cache
def _phrases(name: str) -> tuple[str, ...]:
    return tuple(sorted(map(words, listed(name)), key=len, reverse=True))


@cache
def _known() -> list[tuple[str, str, int]]:
    roles = _file()["roles"].items()
    return [(words(one), role, rank) for role, known in roles for rank, one in enumerate(known.split(", "))]


def has_any(header: str, name: str) -> bool:
    """Return whether the header contains a phrase from the list `name` in headers.yaml."""
    return any(phrase in words(header) for phrase in _phrases(name))


@lru_cache(maxsize=8192)
def meanings(header: str) -> list[HeaderMeaning]:
    """Return the possible meanings, with the most likely first. In a JSON path, the last name counts most."""
    last = [part for part in header.split(".") if not part.isdigit()][-1:] if " " not in header else []
    best: dict[str, tuple[int, bool, int, int]] = {}
    for text in dict.fromkeys(map(words, [header, *last])):
        for phrase, role, rank in _known():
            if phrase in text or (len(phrase) > 6 and phrase.replace(" ", "") == text.replace(" ", "")):
                found = (_strength(text, phrase, role), phrase not in _phrases("neutral"), len(phrase), -rank)
                if text != words(header) and role in _GENERIC_ROLES:
                    found = (LOOSE, *found[1:])
                best[role] = max(best.get(role, found), found)
    ranked = sorted(best, key=best.__getitem__, reverse=True)
    return [HeaderMeaning(role, best[role][0], -best[role][-1]) for role in ranked]


def _strength(text: str, phrase: str, role: str) -> int:
    if phrase.replace(" ", "") == text.replace(" ", ""):
        return EXACT
    synonyms = sorted((known for known, its, _ in _known() if its == role), key=len, reverse=True)
    if role in ("name", "title") and any(word in text for word in _phrases("not_of_names")):
        return LOOSE
    for ignored in (phrase, *synonyms, *_phrases("neutral")):
        while ignored in text:
            text = text.replace(ignored, " ")
    return LOOSE if text.strip() else PLAIN


def recognizes(header: str) -> bool:
    return any(meaning.strength > LOOSE for meaning in meanings(header)[:1])


def language_of_name(header: str) -> str | None:
    """Return the language that a header states: "Name in English", "name_fr", "名称_カナ"."""
    if has_any(header, "kana"):
        return "ja-Kana"
    if found := [code for word, code in _LANGUAGE_WORDS.items() if word in header.casefold()]:
        return found[0]
    first, *rest = words(header).split() or [""]
    if len(rest) == 1 and len(rest[0]) == 2 and rest[0] not in ("id", "no", "nr", "or", "st"):
        return language_code(rest[0])
    named = (code for word in (first, *rest) if len(word) > 4 and (code := language_named(word)))
    # Almost any word ("Label") names some small language, so accept only those with two-letter tags.
    return next((code for code in named if len(language_tag(code)) == 2), None)
