"""An entry in the vocabulary of schema.org, which a page gives to search engines as JSON-LD."""

from repertory.entries.addresses import Address
from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.entries.summary import Summary
from repertory.formats.hours.specification import opening_hours
from repertory.formats.text.markup import summary
from repertory.model.codes.languages import language_tag
from repertory.model.text import Data, choose, label_text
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
    "Collection": {
        "is located at": "holdingArchive",
        "is part of": "isPartOf",
        "is owned by": "maintainer",
        "is collected by": "creator",
    },
    "Service": {"is managed by": "provider", "is owned by": "provider"},
}
_OF_ORGANIZATIONS = {"is part of": "parentOrganization", "is member of": "memberOf", "is funded by": "funder"}
_PLACES = ("Library", "ArchiveOrganization")
_MAX_RELATED = 10


def as_schema_org(edition: Edition, entry: Entry, language: str) -> Data:
    type_, url = _type(entry), edition.url(entry.path)
    thing = {"@context": "https://schema.org", "@type": type_, "@id": url, "url": url}
    properties = _naming(entry, language) | _describing(entry, type_, language) | _placing(entry, type_)
    for relation, name in _RELATIONS.get(type_, _OF_ORGANIZATIONS).items():
        if others := entry.relations.targets(relation)[:_MAX_RELATED]:
            properties.setdefault(name, [_reference(edition, other, language) for other in others])
    if properties.get("itemLocation") or "holdingArchive" in properties:
        properties["additionalType"] = "https://schema.org/ArchiveComponent"
    if timetable := entry.hours.for_visitors:
        properties |= _opening(properties, type_, opening_hours(timetable))
    return thing | _given(properties)


def _opening(properties: Data, type_: str, hours: list[Data]) -> Data:
    """In schema.org, only a place has `openingHoursSpecification`. A service has `hoursAvailable`."""
    specified = {"openingHoursSpecification": hours}
    if not hours:
        return {}
    if type_ == "Person":
        return {"workLocation": {"@type": "Place", **specified}}
    if type_ != "Service":
        return specified if type_ in _PLACES else {"additionalType": "https://schema.org/Place", **specified}
    channel = properties["availableChannel"]
    placed = channel and channel | {"serviceLocation": channel["serviceLocation"] | specified}
    return {"hoursAvailable": hours, "availableChannel": placed}


def _given(properties: Data) -> Data:
    return {name: value for name, value in properties.items() if value}


def _type(entry: Entry | Summary) -> str:
    finer, terms = _FINER_TYPES[entry.cls], [label["value"] for label in entry.types]
    is_library = entry.cls == "party" and any(term.endswith("library") for term in terms)
    return next(filter(None, map(finer.get, terms)), "Library" if is_library else _CLASS_TYPES[entry.cls])


def _reference(edition: Edition, other: Summary, language: str) -> Data:
    name = choose(other.name, [language])["value"]
    return {"@type": _type(other), "@id": edition.url(other.path), "name": name}


def _naming(entry: Entry, language: str) -> Data:
    title, identifiers = entry.title([language]), entry.identifiers.current
    websites = entry.contacts.own_websites if entry.cls == "party" else ()
    return {
        "name": title,
        "alternateName": [string["value"] for string in entry.names.other_than(title)],
        "identifier": [
            {"@type": "PropertyValue", "propertyID": each.authority, "value": each.value}
            if each.authority
            else each.value
            for each in identifiers
        ],
        "sameAs": [*filter(None, (each.url for each in identifiers)), *filter(is_web_address, websites)],
    }


def _describing(entry: Entry, type_: str, language: str) -> Data:
    """A search engine takes a date of dissolution to mean that the organization is gone."""
    dates = entry.date_range or {}
    end = dates.get("end") if type_ == "Event" or entry.status.state == "closed" else None
    names = _DATES.get(type_, ("foundingDate", "dissolutionDate"))
    found: Data = dict(zip(names, (dates.get("start"), end), strict=False))
    if abstracts := entry.abstracts:
        found["description"] = summary(choose(abstracts[0], [language])["value"], 300)
    if entry.cls == "collection":
        found["keywords"] = [label_text(subject.label) for subject in entry.coverage.subjects]
        found["inLanguage"] = list(map(language_tag, entry.coverage.languages))
        found["temporalCoverage"] = list(map(label_text, entry.coverage.periods))
    return found


def _placing(entry: Entry, type_: str) -> Data:
    address, point = entry.place.address, entry.place.point
    geo = point and {"@type": "GeoCoordinates", "latitude": float(point[0]), "longitude": float(point[1])}
    where = _given({"address": address and _postal_address(address, entry.place.country), "geo": geo})
    place = where and {"@type": "Place", **where}
    if entry.cls == "service":
        return {"availableChannel": place and {"@type": "ServiceChannel", "serviceLocation": place}}
    if entry.cls != "party":
        return {"itemLocation" if entry.cls == "collection" else "location": place}
    if geo and type_ not in _PLACES:
        where["location"] = {"@type": "Place", "geo": where.pop("geo")}
    phones = [phone.text for phone in entry.contacts.of_kind("phone")]
    return {**where, "telephone": phones, "email": entry.contacts.emails}


def _postal_address(address: Address, country: str) -> Data:
    parts = {
        "streetAddress": address.street,
        "postOfficeBoxNumber": address.po_box,
        "postalCode": address.postcode,
        "addressLocality": address.town,
        "addressRegion": address.region_name,
        "addressCountry": address.country or country,
    }
    return {"@type": "PostalAddress", **_given(parts)}
