"""Language codes. A language is stored as its ISO 639-2/B code followed by any BCP 47 subtags: `jpn-Latn`."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Literal

import pycountry

from repertory.model.codes.vocabularies import vocabulary_file
from repertory.model.spelling import fold_term, without_marks

LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8})*")
_NEARLY_THE_SAME = 9
_FARTHEST = 200
_NORWEGIAN = {"no", "nb", "nn"}
"""CLDR sends a reader of Nynorsk to the other written forms, but at the distance of a foreign language."""
_NAMING_LANGUAGES = (
    *("zh", "ko", "ja", "ru", "pl", "cs", "fi", "sv", "da"),
    *("nb", "nl", "pt", "es", "it", "de", "fr", "en"),
)


@cache
def _codes() -> tuple[dict[str, str], dict[str, str]]:
    """Returns two maps: from any code to its ISO 639-2/B code, and from that code to its BCP 47 tag."""
    codes = dict(vocabulary_file("codes")["languages"])
    codes |= {family.alpha_3: family.alpha_3 for family in pycountry.language_families}
    tags = {}
    for language in pycountry.languages:
        code = getattr(language, "bibliographic", language.alpha_3)
        tags[code] = getattr(language, "alpha_2", language.alpha_3)
        codes[code] = codes[language.alpha_3] = codes[tags[code]] = code
    return codes, tags


@lru_cache(maxsize=4096)
def language_code(typed: str) -> str | None:
    """`de`, `deu` and `GER` give `ger`, and `ja-latn` gives `jpn-Latn`. An unknown code gives None."""
    if not LANGUAGE_TAG.fullmatch(typed):
        return None
    first, *subtags = re.split("[-_]", typed.lower())
    for_local_use = len(first) == 3 and "qaa" <= first <= "qtz"
    code = first if for_local_use else _codes()[0].get(first)
    cased = [tag.upper() if len(tag) == 2 else tag.title() if len(tag) == 4 else tag for tag in subtags]
    return code and "-".join([code, *cased])


@lru_cache(maxsize=4096)
def language_tag(code: str) -> str:
    """Returns the BCP 47 tag for `lang` attributes and URLs. For example, `fre` gives `fr`."""
    first, hyphen, subtags = code.partition("-")
    return _codes()[1].get(first, first) + hyphen + subtags


@lru_cache(maxsize=4096)
def distance(wanted: str, offered: str) -> int | None:
    """How far one BCP 47 tag is from another, by CLDR's data. None means that it is not a substitute.

    Another script or region of a language is always a substitute. Another language is one only if it is
    nearly the same, as Norwegian is to Bokmål.
    """
    if wanted == offered:
        return 0
    from langcodes import tag_distance

    languages = wanted.partition("-")[0], offered.partition("-")[0]
    is_the_same = languages[0] == languages[1] or set(languages) <= _NORWEGIAN
    if not is_the_same and "und" in languages:
        return None
    try:
        is_close = is_the_same or tag_distance(*languages) <= _NEARLY_THE_SAME
        return 1 + int(tag_distance(wanted, offered)) if is_close else None
    except ValueError:  # The subtags are not in the order of BCP 47.
        return _FARTHEST if is_the_same else None


def language_name(code: str) -> str:
    """Returns the English name."""
    first = code.partition("-")[0]
    found = pycountry.languages.get(bibliographic=first) or pycountry.languages.get(alpha_3=first)
    return str(getattr(found or pycountry.language_families.get(alpha_3=first), "name", code))


def plain_name(name: str) -> str:
    return fold_term(without_marks(name).replace("’", "'"))


def names_in_many_languages(of: Literal["languages", "territories"]) -> Iterator[tuple[str, str]]:
    """Yields each simplified name with its code. English comes last, so that it takes priority in a dict."""
    from babel import Locale

    for naming in _NAMING_LANGUAGES:
        for code, name in getattr(Locale(naming), of).items():
            yield plain_name(name), code


@cache
def _languages_by_name() -> dict[str, str]:
    names = {plain_name(language.name): language.alpha_3 for language in pycountry.languages}
    names |= dict(names_in_many_languages("languages"))
    return {name: code for name, tag in names.items() if (code := language_code(tag))}


def language_named(typed: str) -> str | None:
    """Returns the code for a language's name in English or another major language."""
    return _languages_by_name().get(plain_name(typed))
