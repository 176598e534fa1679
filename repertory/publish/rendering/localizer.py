"""All that is said on the pages of one language: the site's own words, and records' values as HTML.

Methods give HTML as a plain `str`, unless they say that they give text. Templates get the same as `Markup`.
"""

from collections.abc import Iterable
from functools import lru_cache, partial
from typing import Any

from markupsafe import Markup

from repertory.formats.text.markup import as_html
from repertory.model.codes.collation import initial, sort_key
from repertory.model.codes.languages import language_tag
from repertory.model.codes.vocabularies import relation_types, vocabulary_file
from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.model.text import Data, Text, choose, tag_of
from repertory.model.web import is_web_address
from repertory.publish.rendering import escaping as inline
from repertory.publish.rendering import local_names
from repertory.publish.rendering.catalogue import PLACEHOLDER, Catalogue
from repertory.publish.rendering.escaping import ENGLISH_BEGINS, ENGLISH_ENDS, escape


class Wording:
    def __init__(self, settings: Settings, language: str, catalogue: Catalogue):
        self.language = language
        self.tag = language_tag(language)
        self.direction = local_names.direction_of(language)
        self.languages = tuple(dict.fromkeys([language, *settings.site_languages]))
        """Those in which a record's text is looked for, in order."""
        self.prefix = language_prefix(settings, language)
        self.base = escape(settings.base_path)
        self.home = self.base + self.prefix
        self.root = settings.base_path + self.prefix
        """`home` as text."""
        self.sort_key = lru_cache(maxsize=16384)(partial(sort_key, language=language))
        self._catalogue = catalogue
        self._is_english = language.partition("-")[0] == "eng"
        self._text_tag = language_tag(settings.text_language)
        self._unmarked = self.tag if self.direction == "ltr" else None
        self._said: dict[str, str] = {}
        self._terms: dict[tuple[str, bool], str] = {}
        self._links: dict[Record, str] = {}

    def say(self, english: str, plural: str | None = None, /, **values: Any) -> str:
        """The site's own words. `{name}` takes a value, `count` chooses the form, `|a hint` is not shown."""
        if not values and (said := self._said.get(english)):
            return said
        words, is_translated = self._translation(english, plural, values.get("count"))
        said = escape(words) if is_translated else f"{ENGLISH_BEGINS}{escape(words)}{ENGLISH_ENDS}"
        if not values:
            return self._said.setdefault(english, said)
        return self._filled(said, values, as_html=True)

    def say_plain(self, english: str, plural: str | None = None, /, **values: Any) -> str:
        """The same as text, for a script or a data file."""
        words, _ = self._translation(english, plural, values.get("count"))
        return self._filled(words, values, as_html=False)

    def around(self, english: str, html: str) -> str:
        """The site's own words, with some HTML for their `{name}`. It is `say`, but faster."""
        return self.say(english).replace("{name}", html)

    def _translation(self, english: str, plural: str | None, count: Any) -> tuple[str, bool]:
        found = self._catalogue.words.get(english)
        if found is None:
            return (plural if plural and count != 1 else english).partition("|")[0], self._is_english
        if isinstance(found, dict):
            form = "other" if count is None else local_names.plural_form(count, self.language)
            return found.get(form) or found["other"], True
        return found, True

    def _filled(self, words: str, values: dict[str, Any], as_html: bool) -> str:
        def shown(value: Any) -> str:
            if type(value) is int:
                return self.number(value)
            return escape(str(value)) if as_html and not isinstance(value, Markup) else str(value)

        return PLACEHOLDER.sub(lambda name: shown(values.get(name[1], name[0])), words)

    def marks(self, value: str, tag: str) -> str:
        """The `lang` and `dir` attributes for an element that holds a string of some language."""
        return inline.attributes(value, tag, self.tag, self.direction)

    def string(self, value: str, tag: str | None = None) -> str:
        """A string in some language: by default, the one in which the registry's records are written."""
        tag = tag or self._text_tag
        if tag == self._unmarked and value.isascii():
            return escape(value)
        marks = inline.attributes(value, tag, self.tag, self.direction)
        return f"<span{marks}>{escape(value)}</span>" if marks else escape(value)

    def code(self, value: str) -> str:
        """A string of no language, such as an identifier or a telephone number."""
        return escape(value) if self._unmarked and value.isascii() else self.string(value, self.tag)

    def place(self, value: str, country: str | None) -> str:
        """Part of an address. One in the script of its country is in that country's language."""
        if value.isascii():
            return self.string(value)
        return self.string(value, local_names.place_tag(value, country, self._text_tag))

    def chosen(self, text: Text) -> Data:
        return text[0] if len(text) == 1 else choose(text, self.languages)

    def plain(self, text: Text) -> str:
        """A text for this language's reader, as text."""
        return self.chosen(text)["value"] if text else ""

    def text(self, text: Text) -> str:
        if not text:
            return ""
        string = self.chosen(text)
        return self.string(string["value"], tag_of(string))

    def markdown(self, text: Text) -> str:
        if not text:
            return ""
        string = self.chosen(text)
        value = string["value"]
        return f'<div class="prose"{self.marks(value, tag_of(string))}>{as_html(value)}</div>'

    def term_plain(self, term: str, capital: bool = False) -> str:
        """A term, translated if it is known, as text."""
        said = self._catalogue.terms.get(term, term)
        return said[0].upper() + said[1:] if capital and said[:2].islower() and "://" not in said else said

    def term(self, term: str, capital: bool = False) -> str:
        if (said := self._terms.get((term, capital))) is None:
            said = self._terms[term, capital] = self.string(
                self.term_plain(term, capital), self._term_tag(term)
            )
        return said

    def term_marks(self, term: str) -> str:
        return self.marks(self.term_plain(term), self._term_tag(term))

    def _term_tag(self, term: str) -> str:
        return (
            self.tag if term in self._catalogue.terms else "en" if term in known_terms() else self._text_tag
        )

    def label(self, label: Data, capital: bool = False) -> str:
        """A label with all its parts: `Whaling (LCSH)`. Another authority's term is not ours to translate."""
        value = label["value"]
        if "authority" in label and "other_value" not in label:
            return f"{self.address(value)} <small>({self.code(label['authority'])})</small>"
        said = self._terms.get((value, capital)) or (
            self.address(value) if "://" in value else self.term(value, capital)
        )
        if len(label) == 1:
            return said
        if "other_value" in label:
            said += f": {self.string(label['other_value'])}"
        return f"{said} <small>({self.code(label['authority'])})</small>" if "authority" in label else said

    def address(self, value: str) -> str:
        """A link, if the value is a web address."""
        if not is_web_address(value):
            return self.string(value)
        return f'<a href="{escape(value)}"{self.marks(value, self.tag)}>{escape(value)}</a>'

    def link(self, record: Record) -> str:
        """A record's name, leading to its page."""
        if (made := self._links.get(record)) is None:
            name = self.chosen(record.name)
            marks = self.marks(name["value"], tag_of(name))
            made = self._links[record] = (
                f'<a href="{self.home}{record.path}"{marks}>{escape(name["value"])}</a>'
            )
        return made

    def title(self, record: Record) -> str:
        """A record's name, as text."""
        return self.plain(record.name)

    def date(self, value: str) -> str:
        """As text, like the four below."""
        return local_names.date_words(value, self.language)

    def number(self, value: int | str) -> str:
        return local_names.number_words(value, self.language)

    def country(self, code: str) -> str:
        return local_names.country_name(code, self.language)

    def region(self, code: str) -> str:
        return local_names.region_name(code, self.language)

    def language_name(self, code: str) -> str:
        return local_names.language_name(code, self.language)

    def time(self, value: str) -> str:
        return f'<time datetime="{value}">{self.date(value)}</time>'

    def date_range(self, dates: Data) -> str:
        start, end = (self.time(dates[side]) if side in dates else "" for side in ("start", "end"))
        if start and end:
            return (
                start
                if start == end
                else f"{start}{'–' if len(dates['start'] + dates['end']) == 8 else ' – '}{end}"
            )
        return self.around("since {name}", start) if start else self.around("until {name}", end)

    def initial(self, text: str) -> str:
        return initial(text, self.language)

    def by_name(self, records: Iterable[Record]) -> list[Record]:
        return sorted(records, key=lambda record: (*self.sort_key(self.title(record)), record.key))


def language_prefix(settings: Settings, language: str) -> str:
    """`fr/`; nothing for the site's first language."""
    return "" if language == settings.site_languages[0] else f"{language_tag(language)}/"


@lru_cache(maxsize=1)
def known_terms() -> frozenset[str]:
    """Every term of the built-in vocabularies, which are English, and every relation type."""
    lists = vocabulary_file("terms")
    terms = (term for group in ("closed", "starter") for terms in lists[group].values() for term in terms)
    return frozenset([*terms, *relation_types({})])
