"""All that a record's OAI-PMH metadata takes from outside the record.

`oai_dc`, `dccap` and `rif` are given a `Described` and nothing else, and between them they write every part
of it. So a datestamp can move exactly when the XML does, without the XML of every past commit being made.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from repertory.entries.access_rights import policies_for
from repertory.entries.edition import Edition
from repertory.model.codes.identifiers import identity
from repertory.model.codes.vocabularies import vocabulary
from repertory.model.dates import is_active
from repertory.model.record import Record
from repertory.model.registry import Handle, Link
from repertory.model.settings import Settings
from repertory.model.spelling import fold
from repertory.model.text import Data, choose, label_text, tag_of
from repertory.source.schema.terms import profiled_element

_NAMED = {
    "is collected by": "dc:creator",
    "is owned by": "marcrel:OWN",
    "is located at": "cld:isLocatedAt",
    "is available via": "cld:isAccessedVia",
    "has part": "dcterms:hasPart",
    "is part of": "dcterms:isPartOf",
    "is described by": "cld:catalogueOrIndex",
    "has items described by": "cld:catalogueOrIndex",
    "describes": "cld:describedCollection",
    "describes items in": "cld:describedCollection",
    "has association with": "cld:associatedCollection",
    "replaces": "dcterms:replaces",
    "is replaced by": "dcterms:isReplacedBy",
}
"""A collection's relations that the Collections Application Profile has a property for."""


class Mention(NamedTuple):
    """An active relation. What is known of its other end is filled in only where the XML shows it."""

    type: str
    qualifiers: tuple[str, ...]
    dccap_property: str | None
    outside: Data | None = None
    """The target as typed, where it is no record of this registry."""
    key: str = ""
    path: str = ""
    name: str = ""
    name_language: str = "und"
    isci: str | None = None
    policies: tuple[str, ...] = ()


class Publisher(NamedTuple):
    name: str
    base_url: str | None


class Described(NamedTuple):
    record: Record
    mentions: list[Mention]
    publisher: Publisher
    created: str
    modified: str


def described(edition: Edition, record: Record) -> Described:
    settings = edition.settings
    links = edition.registry.links(record)
    mentions = [mention(record, link, settings) for link in links if is_active(link.relation)]
    return Described(record, mentions, publisher(settings), edition.created(record), edition.modified(record))


def publisher(settings: Settings) -> Publisher:
    return Publisher(choose(settings.name, [settings.text_language])["value"], settings.base_url)


def mention(record: Record, link: Link, settings: Settings) -> Mention:
    type_, other, relation = link.type, link.target, link.relation
    qualifiers = tuple(map(label_text, relation["qualifier"])) if "qualifier" in relation else ()
    property_ = _NAMED.get(type_) if record.cls == "collection" else None
    if other is None:
        return Mention(type_, qualifiers, property_, relation["target"])
    if not property_ or (property_ == "cld:associatedCollection" and other.cls != "collection"):
        return Mention(type_, qualifiers, None, None, other.key, other.path)
    name = choose(other.name, [settings.text_language])
    isci = other.active_identifier("ISCI") if other.cls == "collection" else None
    policies = policies_for(other, own_handles(record)) if type_ == "is available via" else ()
    return Mention(
        type_, qualifiers, property_, None, other.key, other.path, name["value"], tag_of(name), isci, policies
    )


def own_handles(record: Record) -> list[Handle]:
    """All by which a relation can point at a record."""
    return [("key", fold(record.key)), *map(identity, record.data.get("identifier", ()))]


def outline(record: Record) -> tuple[Any, ...]:
    """Every part of a record on which a `mention` of it, or the finding of it, can depend."""
    data = record.data
    return record.cls, record.key, data.get("name"), data.get("identifier"), data.get("access_policy")


def settings_mentioned(settings: Settings) -> tuple[Any, ...]:
    """The settings on which every record's header or metadata depends."""
    return publisher(settings), settings.namespace, settings.text_language


def terms_defined(settings: Settings) -> set[tuple[str, str]]:
    """The settings on which only the records that use a term depend: each term, with what is said of it."""
    pairs = settings.relation.items()
    return {*pairs, *((inverse, name) for name, inverse in pairs), *_own_terms(settings)}


def _own_terms(settings: Settings) -> Iterator[tuple[str, str]]:
    """A profile's list settles the spelling of its terms, unless a starter list does."""
    for name, terms in settings.vocabulary.items():
        for element in profiled_element(name):
            starter = element.vocabulary and vocabulary(element.vocabulary)
            yield from ((term, name) for term in terms if not (starter and starter.known(term)))
