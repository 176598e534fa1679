"""The translations of one language, from templates/locales/<language>/*.yaml."""

import re
from functools import cache
from typing import Any, NamedTuple

import yaml

from repertory.model.codes.languages import language_code, language_named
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
    """The vocabularies' terms, from terms.yaml. They stand apart, since "closed" is a policy there."""


def catalogue(theme: Theme, language: str) -> Catalogue:
    """A registry's own translations add to the built-in ones, and those of `pt-BR` to those of `pt`."""
    found = Catalogue({}, {})
    for name in theme.own:
        _check_name(name)
    for code in dict.fromkeys([language.partition("-")[0], language]):
        for files in (built_in_files(), theme.own):
            for name in sorted(files):
                if (match := _LOCALE_FILE.fullmatch(name)) and language_code(match[1]) == code:
                    entries = _own(theme, name) if files is theme.own else _built_in(name)
                    (found.terms if match[2] == "terms" else found.words).update(entries)
    return found


def _check_name(name: str) -> None:
    """A file for a language that the site does not have is fine, but one for no language is lost work."""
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
    entries = {english: said for english, said in document.value.items() if said}
    for english, said in entries.items():
        _check(document, english, said)
    return entries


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
                f"{where} has {{{name}}}, which the English lacks. Keep names in braces as they are."
            )
