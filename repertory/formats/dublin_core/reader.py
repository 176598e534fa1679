"""Reads simple Dublin Core and the Collections Application Profile into the normal form.

The profile has no XML binding, so a property is recognized by its name, whatever element contains it.
"""

import re
from collections.abc import Callable, Iterator
from functools import partial

from repertory.formats.dublin_core.dates import date_range_of, deposit_dates, own_date
from repertory.formats.rif import terms as rif_terms
from repertory.formats.xml.namespaces import CLD, DC, DCTERMS, MARCREL, XSI
from repertory.formats.xml.reading import (
    FeedRecord,
    XmlElement,
    attribute,
    date_in,
    date_range_in,
    dcmi_point_in,
    is_translation,
    label,
    line,
    local_name,
    paragraphs,
    present,
)
from repertory.model.codes.identifiers import has_form, isil_fault, parse_isci
from repertory.model.codes.languages import language_code, language_named
from repertory.model.codes.vocabularies import vocabulary
from repertory.model.settings import Settings
from repertory.model.text import Data
from repertory.model.web import is_uri, is_web_address

NAME = "name"
"""The authority of a relation's target that is given only by name."""
_CLASSES = {
    **dict.fromkeys(("party", "agent", "person", "group", "organization", "organisation"), "party"),
    **dict.fromkeys(("activity", "event", "project"), "activity"),
    "service": "service",
    "collection": "collection",
}
_CLASS_ONLY_TYPES = ("party", "agent", "activity", "service", "collection")
_ADDRESS_ATTRIBUTES = ("resource", "valueURI", "uri", "href")


def properties(payload: XmlElement) -> Iterator[XmlElement]:
    return payload.iter(*(f"{{{namespace}}}*" for namespace in (DC, DCTERMS, CLD, MARCREL)))


def read_dc(payload: XmlElement, settings: Settings, key: str, datestamp: str | None = None) -> FeedRecord:
    """A record is read as a collection unless its type says that it is a party, activity or service."""
    elements = [element for element in properties(payload) if element is not payload]
    types = (_term(element).lower() for element in elements if local_name(element) == "type")
    record = FeedRecord(
        next(filter(None, map(_CLASSES.get, types)), "collection"), key, settings.text_language
    )
    dates = _read_dates(elements, record, datestamp)
    for element in (element for element in elements if element not in dates):
        name = local_name(element)
        readers = (
            _COLLECTION_READERS if record.cls == "collection" and name in _COLLECTION_READERS else _READERS
        )
        if line(element) or _address(element):
            readers.get(name, partial(_description, rif_terms.in_words(name)))(element, record)
    return record.finish()


def _address(element: XmlElement) -> str:
    names = (str(name) for name in element.attrib)
    return next((attribute(element, n) for n in names if n.rpartition("}")[2] in _ADDRESS_ATTRIBUTES), "")


def _value(element: XmlElement) -> str:
    return line(element) or _address(element)


def _term(element: XmlElement) -> str:
    """Return a vocabulary term, even if it is given as a URI."""
    value = _value(element)
    return rif_terms.in_words(value.rpartition("/")[2]) if value.startswith("http://purl.org/") else value


def _with_scheme(element: XmlElement) -> Data:
    scheme = (element.get("scheme") or element.get(f"{{{XSI}}}type") or "").strip()
    scheme = scheme if is_web_address(scheme) else scheme.rpartition(":")[2]
    return label(_value(element), rif_terms.AUTHORITIES.ours(scheme) or scheme)


def _name(role: str, element: XmlElement, record: FeedRecord) -> None:
    """Simple Dublin Core has only `title`, so a second title in the same language is an alternative name."""
    name = {"role": label(role), "value": record.text(element, _value(element))}
    names = record.data.get("name", [])
    if names and names[0]["role"] == label("official") and not is_translation(names[-1], name):
        name["role"] = label("alternative")
    record.add_in_languages("name", name)


def _type(element: XmlElement, record: FeedRecord) -> None:
    term = _term(element)
    if term.lower() not in _CLASS_ONLY_TYPES and term != "Event":
        record.add(
            "type", label(vocabulary(f"{record.cls} type").known(term) or rif_terms.TYPES.ours(term) or term)
        )


def _identifier_from(value: str) -> Data:
    """Return an identifier, with the authority that can be recognized from its form."""
    authority, _, rest = value.partition(" ")
    if (known := rif_terms.AUTHORITIES.ours(authority)) and rest:
        return label(rest, known)
    if (isci := parse_isci(value)) and not isil_fault(isci.isil):
        return label(value, "ISCI")
    if has_form("DOI", value):
        return label(value, "DOI")
    return label(value, "URI" if is_uri(value) else None)


def _identifier(element: XmlElement, record: FeedRecord) -> None:
    value = _value(element)
    record.add("identifier", _with_scheme(element) if element.get("scheme") else _identifier_from(value))


def _description(role: str | None, element: XmlElement, record: FeedRecord) -> None:
    record.describe(role, element, paragraphs(element) or _address(element))


def _language(element: XmlElement, record: FeedRecord) -> None:
    typed = _value(element).rpartition("/")[2]
    if code := language_code(typed) or language_named(typed):
        record.add("language", code.partition("-")[0])
    else:
        _description("language", element, record)


def _subject(element: XmlElement, record: FeedRecord) -> None:
    record.add("subject", _with_scheme(element))


def _read_dates(elements: list[XmlElement], record: FeedRecord, datestamp: str | None) -> set[XmlElement]:
    """Return the elements that were used. Any other date becomes a description."""
    created, plain = (
        {each: line(each) for each in elements if local_name(each) == name and line(each)}
        for name in ("created", "date")
    )
    deposits = deposit_dates(list(plain.values()), datestamp)
    record.data["created"] = min(filter(None, map(date_in, deposits)), default=None)
    own = own_date(list(created.values()), []) or own_date(list(plain.values()), deposits)
    if own:
        record.data["date_range"] = date_range_of(own, record.cls)
    return {element for element, value in (created | plain).items() if value == own or value in deposits}


def _modified(element: XmlElement, record: FeedRecord) -> None:
    record.data["modified"] = record.date(line(element))


def _relation(type_: str, element: XmlElement, record: FeedRecord) -> None:
    address, words = _address(element), line(element)
    target = _identifier_from(address or words)
    if target.get("authority") == "URI":
        del target["authority"]
    else:
        target.setdefault("authority", NAME)
    notes = address and words not in ("", address) and {"note": record.text(element, words)}
    record.add("relation", present(type=label(type_), target=target, notes=notes))


def _replaces(element: XmlElement, record: FeedRecord) -> None:
    """ISO 27730: the value is either another collection, or this collection's former ISCI."""
    if element.get("scheme") == "ISCI":
        record.add("identifier", {**_with_scheme(element), "is_active": False})
    else:
        _relation("replaces", element, record)


def _located(element: XmlElement, record: FeedRecord) -> None:
    words = line(element)
    if _address(element) or "authority" in _identifier_from(words):
        _relation("is located at", element, record)
    elif point := dcmi_point_in(words):
        record.add("location", {"coordinates": point})
    else:
        record.add("location", {"address": [{"value": words}]})


def _accessed(element: XmlElement, record: FeedRecord) -> None:
    if is_web_address(words := line(element)):
        record.add("location", {"electronic_address": [{"type": [label("website")], "value": words}]})
    else:
        _relation("is available via", element, record)


def _publisher(element: XmlElement, record: FeedRecord) -> None:
    record.publisher = record.publisher or line(element)
    _description("publisher", element, record)


def _publication(element: XmlElement, record: FeedRecord) -> None:
    record.add(
        "info_pointer", {"type": label("publication"), "target": label(_address(element) or line(element))}
    )


def _rights(element: XmlElement, record: FeedRecord) -> None:
    record.add_rights(element, paragraphs(element) or _address(element))


def _profile_term(name: str, element: XmlElement, record: FeedRecord) -> None:
    """A profile can have only one value for each of these, so a second value starts a second profile."""
    term = _term(element)
    words = vocabulary(name.replace("_", " "))
    term = next(
        (known for known in words.terms if known.replace(" ", "") == term.lower()), words.known(term) or term
    )
    _free_profile(record, name)[name] = label(term)


def _free_profile(record: FeedRecord, name: str) -> Data:
    record.profile()
    profiles: list[Data] = record.data["collection_profile"]
    free = next((profile for profile in profiles[-20:] if name not in profile), None)
    if free is None:
        profiles.append(free := {"key": str(len(profiles) + 1)})
    return free


def _extent(element: XmlElement, record: FeedRecord) -> None:
    if size := re.fullmatch(r"([1-9][0-9]{0,14})(?: ([^\W\d_][^\d,;]{0,39}))?", line(element)):
        _free_profile(record, "number_of_units").update(
            present(number_of_units=int(size[1]), measurement_type=label(size[2]))
        )
    else:
        _description("extent", element, record)


def _item_format(element: XmlElement, record: FeedRecord) -> None:
    record.profile().setdefault("item_format", []).append(label(_value(element)))


def _items_created(element: XmlElement, record: FeedRecord) -> None:
    if span := date_range_in(line(element)):
        record.profile().setdefault("date_range", []).append(span)
    else:
        _description("date items created", element, record)


def _coverage(type_: str | None, element: XmlElement, record: FeedRecord) -> None:
    type_ = type_ or ("chronological" if date_range_in(line(element)) else "geographical (about which)")
    record.profile().setdefault("coverage", []).append({"type": label(type_), "area": _with_scheme(element)})


def _relations(**types: str) -> dict[str, Callable[[XmlElement, FeedRecord], None]]:
    return {name: partial(_relation, type_) for name, type_ in types.items()}


_READERS: dict[str, Callable[[XmlElement, FeedRecord], None]] = {
    "title": partial(_name, "official"),
    "alternative": partial(_name, "alternative"),
    "type": _type,
    "identifier": _identifier,
    "description": partial(_description, None),
    "abstract": partial(_description, None),
    "provenance": partial(_description, "custodial history"),
    "language": _language,
    "subject": _subject,
    "created": partial(_description, "date"),
    "modified": _modified,
    "publisher": _publisher,
    "isReferencedBy": _publication,
    **_relations(relation="has association with", hasPart="has part", isPartOf="is part of"),
    "replaces": _replaces,
    **_relations(isReplacedBy="is replaced by", OWN="is owned by"),
}
"""Any other property becomes a description, with its name as the role."""

_COLLECTION_READERS: dict[str, Callable[[XmlElement, FeedRecord], None]] = {
    "rights": _rights,
    "license": _rights,
    "extent": _extent,
    "itemType": partial(_profile_term, "resource_type"),
    "itemFormat": _item_format,
    "format": _item_format,
    "accrualMethod": partial(_profile_term, "accrual_method"),
    "accrualPeriodicity": partial(_profile_term, "accrual_periodicity"),
    "accrualPolicy": partial(_profile_term, "accrual_policy"),
    "dateItemsCreated": _items_created,
    "spatial": partial(_coverage, "geographical (about which)"),
    "temporal": partial(_coverage, "chronological"),
    "coverage": partial(_coverage, None),
    "isLocatedAt": _located,
    "isAccessedVia": _accessed,
    **_relations(catalogueOrIndex="is described by", describedCollection="describes"),
    **_relations(creator="is collected by", associatedCollection="has association with"),
}
