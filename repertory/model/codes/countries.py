"""Country, region and currency codes (ISO 3166 and 4217), and the names that people type for them."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from typing import Any

import pycountry

from repertory.model.codes.languages import names_in_many_languages, plain_name
from repertory.model.codes.vocabularies import vocabulary_file

REGION_CODE = re.compile(r"[A-Za-z]{2}-[A-Za-z0-9]{1,3}")


@cache
def _countries() -> dict[str, str]:
    codes = {code: code for code in vocabulary_file("codes")["countries"]}
    for country in pycountry.countries:
        codes[country.alpha_2] = codes[country.numeric] = country.alpha_2
    return codes


def country_code(typed: str) -> str | None:
    """Returns the two-letter code for an ISO 3166-1 code of two letters or three digits."""
    return _countries().get(typed.upper())


def country_name(code: str) -> str:
    """Returns the English name."""
    country = pycountry.countries.get(alpha_2=code)
    if country is None:
        return str(vocabulary_file("codes")["countries"].get(code, code))
    return str(getattr(country, "common_name", country.name))


@cache
def _countries_by_name() -> dict[str, str]:
    names = {name: code for name, code in names_in_many_languages("territories") if country_code(code)}
    for country in pycountry.countries:
        for field in ("name", "official_name", "common_name", "alpha_3"):
            names[plain_name(getattr(country, field, country.name))] = country.alpha_2
    return {**names, **vocabulary_file("codes")["country names"]}


def country_named(typed: str) -> str | None:
    """Returns the code for a country's name in a major language, or for its three-letter code."""
    return _countries_by_name().get(plain_name(typed.replace(".", "")))


@cache
def _region_names() -> dict[str, str]:
    return {**vocabulary_file("codes")["regions"], **{r.code: r.name for r in pycountry.subdivisions}}


def region_name(code: str) -> str | None:
    """Returns the name of an ISO 3166-2 region, or None if the code is not known."""
    return _region_names().get(code)


def _regions_of(country: str) -> list[Any]:
    regions = (region for region in pycountry.subdivisions if region.country_code == country)
    return sorted(regions, key=lambda region: region.code)


@cache
def _regions_by_name(country: str) -> dict[str, str]:
    """If a region and one of its subdivisions have the same name, the name means the larger one."""
    found = defaultdict(list)
    for region in _regions_of(country):
        for name in {plain_name(part) for part in (region.name, *re.split(r"[\[\]/]", region.name))}:
            found[name].append((bool(region.parent_code), region.code))
    for name, code in _local_region_names(country):
        found.setdefault(name, [(False, code)])
    return {name: min(regions)[1] for name, regions in found.items() if name}


def _local_region_names(country: str) -> list[tuple[str, str]]:
    """Returns the regions' names in the country's languages and in English, from pycountry's translations."""
    import gettext

    from babel.languages import get_official_languages

    regions = _regions_of(country)
    names = []
    for language in (*get_official_languages(country, de_facto=True), "en"):
        words = gettext.translation("iso3166-2", pycountry.LOCALES_DIR, [language], fallback=True)
        names += [(plain_name(words.gettext(region.name)), region.code) for region in regions]
    return names


@lru_cache(maxsize=4096)
def region_named(typed: str, country: str) -> str | None:
    """Returns the code for a region's name, or for the part of its code after the hyphen."""
    if region_name(code := f"{country}-{typed.upper()}"):
        return code
    names = _regions_by_name(country)
    # Japanese addresses add the word for prefecture, and bilingual ones give two names.
    spellings = (typed, re.sub("[都府県]$", "", typed), *typed.split("/"))
    return next(filter(None, (names.get(plain_name(spelling)) for spelling in spellings)), None)


@cache
def _currencies() -> frozenset[str]:
    return frozenset([*vocabulary_file("codes")["currencies"], *(c.alpha_3 for c in pycountry.currencies)])


def is_currency(code: str) -> bool:
    return code in _currencies()
