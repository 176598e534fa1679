"""The site's own words in one language, and the values of records as that language's pages show them."""

from collections.abc import Sequence
from functools import cache, lru_cache, partial
from typing import Any, TypeVar

from markupsafe import Markup, escape

from repertory.model.codes.collation import initial, sort_key
from repertory.model.codes.languages import language_tag
from repertory.model.codes.vocabularies import relation_types, vocabulary_file
from repertory.model.settings import Settings
from repertory.model.text import AnyData, choose, tag_of
from repertory.publish.rendering import local_names
from repertory.publish.rendering.catalogue import PLACEHOLDER, Catalogue
from repertory.publish.rendering.escaping import ENGLISH_BEGINS, ENGLISH_ENDS, attributes, marked

_String = TypeVar("_String", bound=AnyData)


class Localizer:
    """`Markup` is escaped text with its `lang` and `dir`. Every other method gives plain text."""

    def __init__(self, settings: Settings, language: str, catalogue: Catalogue):
        self.language = language
        self.tag = language_tag(language)
        self.direction = local_names.direction_of(language)
        self.languages = tuple(dict.fromkeys([language, *settings.site_languages]))
        """The languages in which a record's text is looked for, in order."""
        self.prefix = language_prefix(settings, language)
        self.sort_key = lru_cache(maxsize=16384)(partial(sort_key, language=language))
        self.initial = partial(initial, language=language)
        self.date = partial(local_names.date_words, language=language)
        self.number = partial(local_names.number_words, language=language)
        self.country = partial(local_names.country_name, language=language)
        self.region = partial(local_names.region_name, language=language)
        self.language_name = partial(local_names.language_name, language=language)
        self._catalogue = catalogue
        self._is_english = language.partition("-")[0] == "eng"
        self._text_tag = language_tag(settings.text_language)
        self._phrase = cache(self._escaped_translation)
        self.term = lru_cache(maxsize=4096)(self._term)

    def translate(self, english: str, plural: str | None = None, /, **values: Any) -> Markup:
        """The site's own words. `{name}` takes a value, `count` chooses the form, and `|a hint` is hidden."""
        phrase = self._phrase(english, plural, values.get("count"))
        return Markup(self._filled(phrase, values, is_html=True)) if values else phrase

    def translate_plain(self, english: str, plural: str | None = None, /, **values: Any) -> str:
        """The same as `translate`, for a script or a data file."""
        return self._filled(self._translation(english, plural, values.get("count"))[0], values, is_html=False)

    def _escaped_translation(self, english: str, plural: str | None, count: Any) -> Markup:
        words, is_translated = self._translation(english, plural, count)
        return escape(words if is_translated else f"{ENGLISH_BEGINS}{words}{ENGLISH_ENDS}")

    def _translation(self, english: str, plural: str | None, count: Any) -> tuple[str, bool]:
        found = self._catalogue.words.get(english)
        if found is None:
            return (plural if plural and count != 1 else english).partition("|")[0], self._is_english
        if isinstance(found, dict):
            form = "other" if count is None else local_names.plural_form(count, self.language)
            return found.get(form) or found["other"], True
        return found, True

    def _filled(self, words: str, values: dict[str, Any], is_html: bool) -> str:
        def shown(value: Any) -> str:
            if type(value) is int:
                return self.number(value)
            return str(escape(value) if is_html else value)

        return PLACEHOLDER.sub(lambda name: shown(values.get(name[1], name[0])), str(words))

    def marks(self, value: str, tag: str | None = None) -> Markup:
        """The `lang` and `dir` attributes for an element that holds a string in some language."""
        return Markup(attributes(value, tag or self._text_tag, self.tag, self.direction))

    def string(self, value: str, tag: str | None = None) -> Markup:
        """A string in some language. The default is the language in which the records are written."""
        return marked(value, attributes(value, tag or self._text_tag, self.tag, self.direction))

    def code(self, value: str) -> Markup:
        """A string of no language, such as an identifier or a telephone number."""
        return self.string(value, self.tag)

    def place_name(self, value: str, country: str | None) -> Markup:
        return self.string(value, self.place_tag(value, country))

    def place_tag(self, value: str, country: str | None) -> str:
        """The language of part of an address. In the script of its country, it is that country's language."""
        return local_names.place_tag(value, country, self._text_tag)

    def region_name(self, region: str, country: str | None) -> Markup:
        """A region that is given by its code or by its name."""
        name = self.region(region)
        return self.place_name(region, country) if name == region else self.code(name)

    def chosen(self, text: Sequence[_String]) -> _String:
        return choose(text, self.languages)

    def plain(self, text: Sequence[AnyData]) -> str:
        return self.chosen(text)["value"] if text else ""

    def text(self, text: Sequence[AnyData]) -> Markup:
        string = self.chosen(text) if text else None
        return self.string(string["value"], tag_of(string)) if string else Markup()

    def filing_key(self, filing_name: Sequence[AnyData]) -> tuple[str, str]:
        return self.sort_key(self.plain(filing_name))

    def term_plain(self, term: str, capital: bool = False) -> str:
        """A term, translated if it has a translation."""
        said = self._catalogue.terms.get(term, term)
        return said[0].upper() + said[1:] if capital and said[:2].islower() and "://" not in said else said

    def _term(self, term: str, capital: bool = False) -> Markup:
        return self.string(self.term_plain(term, capital), self.term_tag(term))

    def term_tag(self, term: str) -> str:
        """The language of what `term_plain` gives."""
        if term in self._catalogue.terms:
            return self.tag
        return "en" if term in known_terms() else self._text_tag


def language_prefix(settings: Settings, language: str) -> str:
    """Such as `fr/`. The site's first language has no prefix."""
    return "" if language == settings.site_languages[0] else f"{language_tag(language)}/"


@cache
def known_terms() -> frozenset[str]:
    """Every term of the built-in vocabularies, which are English, and every relation type."""
    lists = vocabulary_file("terms")
    terms = (term for group in ("closed", "starter") for terms in lists[group].values() for term in terms)
    return frozenset([*terms, *relation_types({})])
