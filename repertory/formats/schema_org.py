"""What the head of a record's page tells search engines (schema.org) and link previews (Open Graph)."""

from functools import lru_cache

from repertory.entries.edition import Edition
from repertory.entries.isci import ABSTRACT_ROLES, description_role
from repertory.formats.addresses import by_electronic_type, in_use, main_address, region_of, street_of
from repertory.formats.json_lines import compact_json
from repertory.formats.text.markup import summary
from repertory.formats.xml.writing import escape_attribute
from repertory.model.codes.identifiers import resolver_url
from repertory.model.codes.languages import language_tag
from repertory.model.dates import is_active
from repertory.model.record import Record
from repertory.model.text import Data, choose, label_text, name_text
from repertory.model.web import is_web_address

_CLASS_TYPES = {
    "party": "Organization",
    "collection": "Collection",
    "activity": "Project",
    "service": "Service",
}
_FINER_TYPES = {
    "party": {"person": "Person", "archive": "ArchiveOrganization"},
    "collection": {},
    "activity": dict.fromkeys(
        ("event", "conference", "exhibition", "festival", "lecture", "meeting"), "Event"
    ),
    "service": {},
}
_DATES = {
    "Person": ("birthDate", "deathDate"),
    "Event": ("startDate", "endDate"),
    "Collection": ("dateCreated",),
    "Service": (),
}
_RELATIONS = {
    "Person": {"is member of": "memberOf"},
    "Event": {"is run by": "organizer", "is part of": "superEvent"},
    "Collection": {"is part of": "isPartOf", "is owned by": "maintainer", "is collected by": "creator"},
    "Service": {"is managed by": "provider", "is owned by": "provider"},
}
_OF_ORGANIZATIONS = {"is part of": "parentOrganization", "is member of": "memberOf", "is funded by": "funder"}
_PLACES = ("Library", "ArchiveOrganization")
_MAX_RELATED = 10


def page_metadata(edition: Edition, record: Record, language: str) -> str:
    """HTML. Inside a script element only `<` can end the data or open a comment, so none is left."""
    thing = as_schema_org(edition, record, language)
    name_meta, root = _of_site(edition)[language]
    data = compact_json(thing).replace("<", "\\u003c")
    return (
        f'<meta property="og:type" content="website">\n{_meta("og:title", thing["name"])}{name_meta}'
        f"{_meta('og:description', thing.get('description'))}{_meta('og:url', root and root + record.path)}"
        f'<script type="application/ld+json">{data}</script>'
    )


@lru_cache(maxsize=1)
def _of_site(edition: Edition) -> dict[str, tuple[str, str | None]]:
    """By language: the site's name as a meta element, and the whole address of the language's root."""
    settings = edition.settings
    return {
        language: (
            _meta("og:site_name", choose(settings.name, [language])["value"]),
            settings.base_url and edition.url(f"{language_tag(language)}/" if position else ""),
        )
        for position, language in enumerate(settings.site_languages)
    }


def _meta(name: str, text: str | None) -> str:
    return f'<meta property="{name}" content="{escape_attribute(text)}">\n' if text else ""


def as_schema_org(edition: Edition, record: Record, language: str) -> Data:
    type_, url = _type(record), edition.url(record.path)
    thing = {"@context": "https://schema.org", "@type": type_, "@id": url, "url": url}
    properties = _naming(record, language) | _describing(record, type_, language)
    if record.cls == "party":
        locations = in_use(edition.registry.locations(record))
        contacts = by_electronic_type(locations)
        properties |= _placing(locations, contacts, type_)
        if "location" in record.data:  # its parent's website is not the same as it
            properties["sameAs"] += filter(is_web_address, contacts.get("website", ()))
    for relation, name in _RELATIONS.get(type_, _OF_ORGANIZATIONS).items():
        if others := edition.registry.related(record, relation):
            properties.setdefault(
                name, [_reference(edition, other, language) for other in others[:_MAX_RELATED]]
            )
    return thing | {name: value for name, value in properties.items() if value}


def _type(record: Record) -> str:
    finer, terms = _FINER_TYPES[record.cls], record.terms("type")
    for term in terms:
        if term in finer:
            return finer[term]
    is_library = record.cls == "party" and any(term.endswith("library") for term in terms)
    return "Library" if is_library else _CLASS_TYPES[record.cls]


def _reference(edition: Edition, record: Record, language: str) -> Data:
    return {"@type": _type(record), "@id": edition.url(record.path), "name": record.title([language])}


def _naming(record: Record, language: str) -> Data:
    title, active = record.title([language]), list(filter(is_active, record.data.get("identifier", ())))
    names = {string["value"]: None for name in record.data["name"] for string in name_text(name)}
    return {
        "name": title,
        "alternateName": [name for name in names if name != title],
        "identifier": [
            {"@type": "PropertyValue", "propertyID": each["authority"], "value": each["value"]}
            if "authority" in each
            else each["value"]
            for each in active
        ],
        "sameAs": list(filter(None, map(resolver_url, active))),
    }


def _describing(record: Record, type_: str, language: str) -> Data:
    data, span = record.data, record.data.get("date_range", {})
    names = _DATES.get(type_, ("foundingDate", "dissolutionDate"))
    found: Data = dict(zip(names, (span.get("start"), span.get("end")), strict=False)) if span else {}
    for description in data.get("description", ()):
        if description_role(description) in ABSTRACT_ROLES:
            found["description"] = summary(choose(description["value"], [language])["value"], 300)
            break
    if record.cls == "collection":
        found["keywords"] = list(map(label_text, data.get("subject", ())))
        found["inLanguage"] = list(map(language_tag, data.get("language", ())))
    return found


def _placing(locations: list[Data], contacts: dict[str, list[str]], type_: str) -> Data:
    point = next((location["coordinates"] for location in locations if "coordinates" in location), None)
    found: Data = {
        "address": _postal_address(main_address(locations)),
        "telephone": contacts.get("phone"),
        "email": contacts.get("email"),
    }
    if point:
        geo = {"@type": "GeoCoordinates", **{name: float(degrees) for name, degrees in point.items()}}
        found |= {"geo": geo} if type_ in _PLACES else {"location": {"@type": "Place", "geo": geo}}
    return found


def _postal_address(address: Data) -> Data:
    parts = {
        "streetAddress": street_of(address),
        "postOfficeBoxNumber": address.get("po_box"),
        "postalCode": address.get("postal_code"),
        "addressLocality": address.get("city"),
        "addressRegion": region_of(address),
        "addressCountry": address.get("country"),
    }
    return address and {"@type": "PostalAddress", **{name: value for name, value in parts.items() if value}}
