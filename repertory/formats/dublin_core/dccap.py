"""A collection in the Dublin Core Collections Application Profile, by the XML binding of schema/dccap.xsd."""

from collections.abc import Iterator

from repertory.entries.coverage import Coverage
from repertory.entries.entry import ABSTRACT_ROLES, Entry
from repertory.entries.relations import Relation
from repertory.formats.dublin_core.values import identifiers, name_of, places, prose
from repertory.formats.provenance import Provenance
from repertory.formats.xml.namespaces import CLD, DC, DCCAP, DCTERMS, MARCREL, XSI
from repertory.formats.xml.writing import attribute, dcmi_point, element, in_each_language
from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.dates import range_text
from repertory.model.text import Label, label_text, term_of
from repertory.model.web import is_web_address

SCHEMA_PATH = "schema/dccap.xsd"
_START = (
    f'<dccap:collection xmlns:dccap="{DCCAP}" xmlns:dc="{DC}" xmlns:dcterms="{DCTERMS}" xmlns:cld="{CLD}" '
    f'xmlns:marcrel="{MARCREL}" xmlns:xsi="{XSI}"'
)
_DESCRIPTIONS = {
    **dict.fromkeys(ABSTRACT_ROLES, "dcterms:abstract"),
    "custodial history": "dcterms:provenance",
    "access rights": "dcterms:accessRights",
    "audience": "dcterms:audience",
    "extent": "dcterms:extent",
    "creator": "dc:creator",
}
_POINTERS = {
    "publication": "dcterms:isReferencedBy",
    "catalogue": "cld:catalogueOrIndex",
    "finding aid": "cld:catalogueOrIndex",
}
_RELATIONS = {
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


def as_dccap(entry: Entry, provenance: Provenance) -> str:
    if entry.cls != "collection":
        return ""
    # The page may repeat an identifier. That tells a harvester that the record has been here before.
    identity = [
        *dict.fromkeys([*_titles(entry), *_identifiers(entry)]),
        element("dc:identifier", provenance.url(entry.path)),
    ]
    parts = [
        *_content(entry),
        *_location(entry),
        *_coverage(entry.coverage),
        *(_related(relation, provenance) for relation in entry.relations.current),
    ]
    for service, policy in entry.access_rights:
        rights = f"{name_of(service, provenance)[0]}: {policy}"
        parts.append(element("dcterms:accessRights", rights, ' xml:lang="en"'))
    schema = attribute("xsi:schemaLocation", f"{DCCAP} {provenance.url(SCHEMA_PATH)}")
    properties = "".join([*identity, *(part for part in dict.fromkeys(parts) if part not in identity)])
    return f"{_START}{schema}><dc:type>Collection</dc:type>{properties}</dccap:collection>"


def _value(name: str, text: str, attributes: str) -> str:
    """The schema of the `dc` namespace allows only `xml:lang`, so other attributes need a type of ours."""
    is_extended = name.startswith("dc:") and attributes
    return element(name, text, f' xsi:type="dccap:value"{attributes}' if is_extended else attributes)


def _term(name: str, label: Label) -> str:
    return _value(name, label_text(label), attribute("scheme", label.get("authority")))


def _titles(entry: Entry) -> Iterator[str]:
    yield in_each_language("dc:title", entry.name)
    for name in sorted(entry.names.others, key=lambda name: not name.is_official):
        if name.text != entry.name:
            yield in_each_language("dc:title" if name.is_official else "dcterms:alternative", name.text)


def _identifiers(entry: Entry) -> Iterator[str]:
    """A former ISCI is replaced by the present one. With no present one, it is still the identifier."""
    former = "dcterms:replaces" if entry.identifiers.isci else "dc:identifier"
    for each in identifiers(entry):
        yield element("dc:identifier", each.url) if each.url else _term("dc:identifier", each.label)
    yield from (_term(former, each.label) for each in entry.identifiers.former if each.authority == "ISCI")


def _content(entry: Entry) -> Iterator[str]:
    for description in entry.descriptions:
        if name := _DESCRIPTIONS.get(term_of(description, "role")):
            yield prose(name, description["value"])
    yield from (element("dc:language", code) for code in entry.coverage.languages)
    yield from (_term("dc:subject", subject.label) for subject in entry.coverage.subjects)
    if entry.date_range:
        yield element("dcterms:created", range_text(entry.date_range))
    yield in_each_language("dc:rights", entry.rights)
    for pointer in entry.own_info_pointers:
        if name := _POINTERS.get(term_of(pointer, "type")):
            yield _address(name, pointer["target"]["value"])


def _address(name: str, text: str) -> str:
    return element(name, text, attribute("uri", text if is_web_address(text) else None))


def _location(entry: Entry) -> Iterator[str]:
    yield from (element("cld:isLocatedAt", place) for place in places(entry))
    for location in entry.place.locations:
        if location.point and not location.addresses:
            yield element("cld:isLocatedAt", dcmi_point(*location.point), ' scheme="Point"')
    yield from (_address("cld:isAccessedVia", url) for url in entry.contacts.own_websites)


def _coverage(coverage: Coverage) -> Iterator[str]:
    yield from (element("dcterms:extent", extent) for extent in coverage.extents)
    yield from (_term("cld:itemType", label) for label in coverage.materials)
    for holdings in coverage.holdings:
        accrual = {
            "dcterms:accrualMethod": holdings.get("accrual_method"),
            "dcterms:accrualPeriodicity": holdings.get("accrual_periodicity"),
            "dcterms:accrualPolicy": holdings.get("accrual_policy"),
        }
        yield from (_term(name, label) for name, label in accrual.items() if label)
    yield from (_term("cld:itemFormat", label) for label in coverage.formats)
    yield from (element("cld:dateItemsCreated", range_text(dates)) for dates in coverage.items_created)
    yield from (_term("dcterms:temporal", area) for area in coverage.periods)
    yield from (_term("dcterms:spatial", area) for area in coverage.places)


def _related(relation: Relation, provenance: Provenance) -> str:
    name, other = _RELATIONS.get(relation.type), relation.target
    if not name or (name == "cld:associatedCollection" and other and other.cls != "collection"):
        return ""
    if not other:
        return _value(
            name, shown(relation.typed_target), attribute("uri", resolver_url(relation.typed_target))
        )
    text, language = name_of(other, provenance)
    references = attribute("uri", provenance.url(other.path)) + attribute("isci", other.isci)
    return _value(name, text, references + language)
