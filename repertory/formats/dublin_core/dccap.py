"""A collection in the Dublin Core Collections Application Profile, by the XML binding of schema/dccap.xsd."""

from collections.abc import Iterator

from repertory.entries.isci import ABSTRACT_ROLES, description_role
from repertory.formats.addresses import dcmi_point, in_use
from repertory.formats.dublin_core import values as dc
from repertory.formats.oai.metadata import Described, Mention
from repertory.formats.xml.namespaces import CLD, DC, DCCAP, DCTERMS, MARCREL, XSI
from repertory.formats.xml.writing import attribute, element, in_each_language
from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.dates import is_active, range_text
from repertory.model.record import Record, electronic_addresses
from repertory.model.text import Data, label_text, name_text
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
_PROFILE_TERMS = {
    "resource_type": "cld:itemType",
    "accrual_method": "dcterms:accrualMethod",
    "accrual_periodicity": "dcterms:accrualPeriodicity",
    "accrual_policy": "dcterms:accrualPolicy",
}


def as_dccap(described: Described) -> str:
    record, base_url = described.record, described.publisher.base_url or "/"
    parts = [
        *_titles(record),
        *_identifiers(record, base_url),
        *_content(record.data),
        *_location(record.data),
    ]
    for profile in record.data.get("collection_profile", ()):
        parts += _profile(profile)
    parts += [part for each in described.mentions for part in _related(each, base_url)]
    schema = attribute("xsi:schemaLocation", f"{DCCAP} {base_url}{SCHEMA_PATH}")
    return f"{_START}{schema}><dc:type>Collection</dc:type>{''.join(dict.fromkeys(parts))}</dccap:collection>"


def _value(name: str, text: str, attributes: str) -> str:
    """The schema of the `dc` namespace allows only `xml:lang`, so any more needs a type of ours."""
    is_extended = name.startswith("dc:") and attributes
    return element(name, text, f' xsi:type="dccap:value"{attributes}' if is_extended else attributes)


def _term(name: str, label: Data) -> str:
    return _value(name, label_text(label), attribute("scheme", label.get("authority")))


def _titles(record: Record) -> Iterator[str]:
    main = record.name
    yield in_each_language("dc:title", main)
    others = [(name, text) for name in record.data.get("name", ()) if (text := name_text(name)) != main]
    official = [text for name, text in others if name["role"]["value"] == "official" and is_active(name)]
    yield from (in_each_language("dc:title", text) for text in official)
    yield from (in_each_language("dcterms:alternative", text) for _, text in others if text not in official)


def _identifiers(record: Record, base_url: str) -> Iterator[str]:
    """A former ISCI is replaced by the present one. With no present one, it is still the identifier."""
    former = "dcterms:replaces" if record.active_identifier("ISCI") else "dc:identifier"
    for identifier in dc.identifiers(record):
        url = resolver_url(identifier)
        yield element("dc:identifier", url) if url else _term("dc:identifier", identifier)
    yield from (_term(former, isci) for isci in record.identifiers("ISCI") if not is_active(isci))
    yield element("dc:identifier", base_url + record.path)


def _content(data: Data) -> Iterator[str]:
    for description in data.get("description", ()):
        if name := _DESCRIPTIONS.get(description_role(description)):
            yield dc.prose(name, description["value"])
    yield from (element("dc:language", code) for code in data.get("language", ()))
    yield from (_term("dc:subject", label) for label in data.get("subject", ()))
    if "date_range" in data:
        yield element("dcterms:created", range_text(data["date_range"]))
    if "rights" in data:
        yield in_each_language("dc:rights", data["rights"])
    for pointer in data.get("info_pointer", ()):
        if name := _POINTERS.get(pointer.get("type", {}).get("value")):
            yield _address(name, pointer["target"]["value"])


def _address(name: str, text: str) -> str:
    return element(name, text, attribute("uri", text if is_web_address(text) else None))


def _location(data: Data) -> Iterator[str]:
    locations = in_use(data.get("location", ()))
    yield from (element("cld:isLocatedAt", place) for place in dc.places(locations))
    for location in locations:
        if "coordinates" in location and "address" not in location:
            yield element("cld:isLocatedAt", dcmi_point(location["coordinates"]), ' scheme="Point"')
    yield from (_address("cld:isAccessedVia", url) for url in electronic_addresses(locations, "website"))


def _profile(profile: Data) -> Iterator[str]:
    if "number_of_units" in profile:
        yield element("dcterms:extent", dc.extent(profile))
    yield from (_term(name, profile[part]) for part, name in _PROFILE_TERMS.items() if part in profile)
    yield from (_term("cld:itemFormat", label) for label in profile.get("item_format", ()))
    yield from (element("cld:dateItemsCreated", range_text(span)) for span in profile.get("date_range", ()))
    yield from (_term(name, area) for name, area in dc.coverage(profile))


def _related(mention: Mention, base_url: str) -> Iterator[str]:
    if not (name := mention.dccap_property):
        return
    if mention.outside:
        yield _value(name, shown(mention.outside), attribute("uri", resolver_url(mention.outside)))
        return
    references = attribute("uri", base_url + mention.path) + attribute("isci", mention.isci)
    yield _value(name, mention.name, references + dc.name_language(mention))
    for policy in mention.policies:
        yield element("dcterms:accessRights", f"{mention.name}: {policy}", ' xml:lang="en"')
