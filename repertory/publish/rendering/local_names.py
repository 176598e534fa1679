"""Localized names of countries, regions and languages, and localized dates and numbers (CLDR)."""

import gettext
import re
from decimal import Decimal
from functools import cache, lru_cache

import pycountry
from babel import Locale, UnknownLocaleError

from repertory.model.codes import countries, languages
from repertory.model.dates import first_day, in_a_leap_year, is_yearly

_RIGHT_TO_LEFT = {"arc", "dv", "syr", "Arab", "Hebr", "Syrc", "Thaa"}
_DIGIT = re.compile("[0-9]")
_NOT_LATIN = re.compile("[\u0370-\u1cff\u3040-\ud7ff]")


@cache
def _known_locale(language: str) -> Locale | None:
    tag = languages.language_tag(language)
    for name in (tag, tag.partition("-")[0]):
        try:
            return Locale.parse(name, sep="-")
        except (UnknownLocaleError, ValueError):
            continue
    return None


def locale_of(language: str) -> Locale:
    return _known_locale(language) or Locale("en")


def direction_of(language: str) -> str:
    subtags = languages.language_tag(language).split("-")
    is_rtl = locale_of(language).text_direction == "rtl" or not _RIGHT_TO_LEFT.isdisjoint(subtags)
    return "rtl" if is_rtl and "Latn" not in subtags else "ltr"


def place_tag(name: str, country: str | None, usual: str) -> str:
    """An address has no language of its own, but an English registry's 東京都 is not English."""
    return _local_tag(country or "", usual) if _NOT_LATIN.search(name) else usual


@cache
def _local_tag(country: str, usual: str) -> str:
    from babel.core import get_global
    from babel.languages import get_official_languages

    likely = get_global("likely_subtags")
    spoken = (usual.partition("-")[0], *get_official_languages(country, de_facto=True))
    return next((tag.replace("_", "-") for tag in spoken if "_Latn" not in likely.get(tag, "_Latn")), "und")


@cache
def country_name(code: str, language: str) -> str:
    return str(locale_of(language).territories.get(code) or countries.country_name(code))


@cache
def region_name(code: str, language: str) -> str:
    name = countries.region_name(code)
    return _region_names(language).gettext(name) if name else code


@cache
def _region_names(language: str) -> gettext.NullTranslations:
    return gettext.translation("iso3166-2", pycountry.LOCALES_DIR, [str(locale_of(language))], fallback=True)


@lru_cache(maxsize=4096)
def language_name(code: str, language: str) -> str:
    locale = locale_of(language)
    first, *subtags = languages.language_tag(code).split("-")
    name = locale.languages.get(first) or languages.language_name(languages.language_code(first) or first)
    details = [locale.scripts.get(tag) or locale.territories.get(tag) or tag for tag in subtags]
    return f"{name} ({', '.join(details)})" if details else str(name)


def own_name(language: str) -> str:
    """Return a language's name in that language, for the language menu."""
    name = language_name(language, language)
    return name[0].upper() + name[1:]


@lru_cache(maxsize=8192)
def date_words(value: str, language: str) -> str:
    """Keep the typed precision: `1888`, `May 1888`, `17 May 1888`, or a day with a time and its offset."""
    if len(value) == 4 and not is_yearly(value):
        return value
    from babel.dates import format_date, format_skeleton

    # CLDR's plain English is that of the United States, and the site's readers are everywhere.
    locale = Locale("en", "001") if language == "eng" else locale_of(language)
    if is_yearly(value):
        first = first_day(in_a_leap_year(value))
        return (
            format_skeleton("MMMMd", first, locale=locale)
            if value[4:]
            else format_date(first, "LLLL", locale)
        )
    if len(value) == 7:
        return format_skeleton("yMMMM", first_day(value), locale=locale)
    day = format_date(first_day(value), "long", locale)
    return f"{day}, {value[11:].replace('Z', ' UTC')}" if len(value) > 10 else day


@lru_cache(maxsize=4096)
def number_words(value: int | str, language: str) -> str:
    """Format a number with the language's separators, keeping every decimal place that was typed."""
    from babel.numbers import get_decimal_symbol

    whole, _, fraction = format(Decimal(value), "f").partition(".")
    grouped = (
        _grouping(_DIGIT.sub("1", whole), language).format(*whole.lstrip("-")) if len(whole) < 25 else whole
    )
    return grouped + get_decimal_symbol(locale_of(language)) + fraction if fraction else grouped


@cache
def _grouping(ones: str, language: str) -> str:
    """Return the format string for a whole number with this many digits: `{}{},{}{}{}`."""
    from babel.numbers import format_decimal

    return format_decimal(Decimal(ones), locale=locale_of(language)).replace("1", "{}")


@lru_cache(maxsize=4096)
def plural_form(count: int | str, language: str) -> str:
    return str(locale_of(language).plural_form(Decimal(count)))
