"""The translations of one language, from templates/locales/<language>/*.yaml."""

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from repertory.model.codes.languages import distance, language_code, language_named, language_tag
from repertory.model.codes.vocabularies import vocabulary, vocabulary_file
from repertory.model.finding import InputError, quoted
from repertory.publish.rendering.theme import TEMPLATES, Theme, built_in_files, unusable
from repertory.source.yaml.decoding import Unreadable
from repertory.source.yaml.document import Document, parse

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_LOCALE_FILE = re.compile(r"locales/([^/]+?)(?:/([^/]+))?\.ya?ml", re.IGNORECASE)
_PLURAL_FORMS = ("zero", "one", "two", "few", "many", "other")


class Catalogue(NamedTuple):
    words: dict[str, str | dict[str, str]]
    """By the English words; a plural by its English singular, with a form for each CLDR category."""
    terms: dict[str, str]
    """The vocabularies' terms, from terms.yaml. They are kept apart, because "closed" is a policy there."""


def catalogue(theme: Theme, language: str) -> Catalogue:
    """A registry's own translations add to the built-in ones, and those of `pt-BR` to those of `pt`."""
    found = Catalogue({}, {})
    for name in theme.own:
        _check_name(name)
    for code in _layers(language, [*built_in_files(), *theme.own]):
        for files in (built_in_files(), theme.own):
            layer = Catalogue({}, {})
            for name in sorted(files):
                if (match := _LOCALE_FILE.fullmatch(name)) and language_code(match[1]) == code:
                    translations = _own(theme, name) if files is theme.own else _built_in(name)
                    (layer.terms if match[2] == "terms" else layer.words).update(translations)
            found.words.update(_under_both_wordings(layer.words, files is theme.own))
            found.terms.update(_with_known_spellings(layer.terms) if files is theme.own else layer.terms)
    return found


def _layers(language: str, files: list[str]) -> list[str]:
    """The languages of the translations that can serve, from the farthest to the language itself."""
    offered = {
        code
        for name in files
        if (match := _LOCALE_FILE.fullmatch(name)) and (code := language_code(match[1]))
    }
    if language.startswith("eng"):  # The built-in words are English, so no other English is nearer.
        offered &= {"eng", language}
    distances = {code: distance(language_tag(language), language_tag(code)) for code in sorted(offered)}
    near = {code: far for code, far in distances.items() if far is not None}
    return sorted(near, key=lambda code: -near[code])


def _under_both_wordings(translations: dict[str, Any], is_own: bool) -> dict[str, Any]:
    """A registry's translations may have the former English words as keys, and its templates may use them."""
    pairs = [(old, new) if is_own else (new, old) for new, old in _former_wordings().items()]
    return {
        other: translations[given] for given, other in reversed(pairs) if given in translations
    } | translations


@cache
def _former_wordings() -> Any:
    return yaml.load(Path(__file__).with_name("former_wordings.yaml").read_bytes(), yaml.CBaseLoader)


def _with_known_spellings(translations: dict[str, Any]) -> dict[str, Any]:
    """A record's `Temporal` is read as `chronological`, so a translation of the one serves for the other."""
    vocabularies = [vocabulary(name) for name in vocabulary_file("terms")["starter"]]
    known = {
        term: translations[typed]
        for typed in translations
        for each in vocabularies
        if (term := each.known(typed))
    }
    return known | translations


def _check_name(name: str) -> None:
    """A file for a language that the site lacks is fine, but one for no language is never used."""
    match = _LOCALE_FILE.fullmatch(name)
    if match and not language_code(match[1]):
        code = language_named(match[1]) or "swe"
        raise InputError(
            f"{TEMPLATES}/{name}: {quoted(match[1])} is not a language code. "
            f"Put the file in a folder such as {TEMPLATES}/locales/{code}/."
        )


@cache
def _built_in(name: str) -> Any:
    return yaml.load(built_in_files()[name].read_bytes(), yaml.CBaseLoader) or {}


def _own(theme: Theme, name: str) -> dict[str, Any]:
    text = theme.text(name)
    if all(line.strip()[:1] in ("", "#") for line in text.splitlines()):
        return {}
    try:
        document = parse(text, f"{TEMPLATES}/{name}")
    except Unreadable as fault:
        raise unusable(name, fault) from None
    for finding in document.findings:
        if finding.severity == "error":
            raise InputError(f"{document.file}:{finding.line}: {finding.message}. {finding.fix}")
    translations = {english: said for english, said in document.value.items() if said}
    for english, said in translations.items():
        _check(document, english, said)
    return translations


def _check(document: Document, english: str, said: Any) -> None:
    span = document.spans.get((english,))
    where = f"{document.file}:{span.line if span else 1}: the translation of {quoted(english)}"
    is_plural = isinstance(said, dict) and "{count}" in english
    forms = said if is_plural else {"other": said}
    if "other" not in forms or not all(k in _PLURAL_FORMS and isinstance(v, str) for k, v in forms.items()):
        raise InputError(
            f'{where} is not a text. Put it in quotes; or, for words with {{count}}, give "other" '
            "and any of zero, one, two, few and many."
        )
    for name in PLACEHOLDER.findall(" ".join(forms.values())):
        if f"{{{name}}}" not in english:
            raise InputError(
                f"{where} has {{{name}}}, which the English text does not have. "
                "Keep names in braces as they are."
            )
