"""Reads RIF-CS locations and coverage into the normal form."""

import re

from repertory.formats.rif import terms as rif_terms
from repertory.formats.xml.reading import (
    DECIMAL,
    FeedRecord,
    XmlElement,
    attribute,
    children,
    dcmi_point_in,
    distinct,
    label,
    line,
    line_of,
    local_name,
    paragraphs,
    present,
)
from repertory.model.codes.countries import country_code, country_named
from repertory.model.dates import range_text
from repertory.model.text import Data


def read_location(element: XmlElement, record: FeedRecord) -> None:
    found: dict[str, list[Data]] = {"address": [], "electronic_address": [], "spatial_location": []}
    for physical in element.iterfind("{*}address/{*}physical"):
        found["address"].append(_physical(physical))
    for part in element.iter("{*}electronic", "{*}addressPart"):
        found["electronic_address"].append(_electronic(part))
    coordinates: Data = {}
    for spatial in children(element, "spatial"):
        if not coordinates and (coordinates := _point(spatial)):
            continue
        found["spatial_location"].append(_spatial(spatial))
    places = present(coordinates=coordinates, **{name: distinct(filter(None, found[name])) for name in found})
    if places:
        dates = record.date_range(element.get("dateFrom"), element.get("dateTo"))
        type_ = label(rif_terms.in_words(attribute(element, "type")))
        record.add("location", present(type=type_, **places, date_range=dates, notes=_notes(element, record)))


def _notes(element: XmlElement, record: FeedRecord) -> Data:
    """RIF-CS can describe an electronic address. Ours cannot, so the description becomes a note."""
    remarks = (
        ", ".join(filter(None, map(line, children(electronic, "title", "notes", "mediaType", "byteSize"))))
        for electronic in element.iter("{*}electronic")
    )
    note = "\n\n".join(filter(None, remarks))
    return {"note": record.text(element, note)} if note else {}


def _physical(element: XmlElement) -> Data:
    address: Data = {}
    for part in children(element, "addressPart"):
        if (value := paragraphs(part)) and not _telephone_type(part):
            _add_part(address, attribute(part, "type"), value)
    type_ = attribute(element, "type")
    if address and type_:
        address["type"] = [label(rif_terms.ADDRESS_TYPES.ours(type_) or rif_terms.in_words(type_))]
    return address


def _add_part(address: Data, type_: str, value: str) -> None:
    name = rif_terms.ADDRESS_PARTS.ours(type_ or "text")
    one_line = " ".join(value.split())
    code = (country_code(one_line) or country_named(one_line)) if name == "country" else one_line
    if name == "value":
        address["value"] = "\n".join(filter(None, (address.get("value"), *map(str.strip, value.split("\n")))))
    elif name and code and name not in address:
        address[name] = code
    else:
        address.setdefault("part", []).append(
            {"type": label(rif_terms.in_words(type_)), "value": label(one_line)}
        )


def _telephone_type(part: XmlElement) -> str | None:
    return rif_terms.TELEPHONES.ours(attribute(part, "type").replace("voice", "telephoneNumber"))


def _electronic(element: XmlElement) -> Data:
    if local_name(element) == "addressPart":
        type_ = _telephone_type(element)
        return {"type": [label(type_)], "value": line(element)} if type_ and line(element) else {}
    written, value = attribute(element, "type"), line_of(element, "value")
    type_ = rif_terms.ELECTRONIC_TYPES.ours(written) or (None if written == "other" else written)
    if type_ == "email":
        value = value.removeprefix("mailto:")
    if type_ == "website" and value.startswith("www."):
        value = f"http://{value}"
    return present(type=type_ and [label(type_)], value=value) if value else {}


def _point(element: XmlElement) -> Data:
    """Read a DCMI point, or a KML polygon with one corner, which is how many feeds write a point."""
    type_, value = attribute(element, "type").lower(), line(element)
    if type_ == "dcmipoint":
        return dcmi_point_in(value)
    corner = re.fullmatch(rf"({DECIMAL}), ?({DECIMAL})", value) if type_.endswith("kmlpolycoords") else None
    return {"latitude": corner[2], "longitude": corner[1]} if corner else {}


def _spatial(element: XmlElement) -> Data:
    type_ = attribute(element, "type")
    return label(line(element), None if type_ == "text" else rif_terms.SPATIAL_TYPES.ours(type_) or type_)


def read_coverage(element: XmlElement, record: FeedRecord) -> None:
    """In ISO 2146, only a collection has coverage. For other classes it becomes a location or a subject."""
    places = list(filter(None, map(_spatial, children(element, "spatial"))))
    times = [area for temporal in children(element, "temporal") for area in _times(temporal, record)]
    if record.cls != "collection":
        record.add("location", places and {"type": label("coverage"), "spatial_location": places})
        record.data.setdefault("subject", []).extend(times)
        return
    for type_, areas in (("geographical (about which)", places), ("chronological", times)):
        for area in areas:
            record.profile().setdefault("coverage", []).append({"type": label(type_), "area": area})


def _times(element: XmlElement, record: FeedRecord) -> list[Data]:
    dates = [label(range_text(span)) for span in date_ranges(element, record)]
    return dates + [label(text) for text in map(line, children(element, "text")) if text]


def date_ranges(element: XmlElement, record: FeedRecord) -> list[Data]:
    """Read the `date` children in pairs: a dateTo closes the dateFrom before it."""
    spans: list[Data] = []
    for child in children(element, "date"):
        is_end = attribute(child, "type").lower() == "dateto"
        if date := record.date(line(child)):
            if not (is_end and spans and "end" not in spans[-1]):
                spans.append({})
            spans[-1]["end" if is_end else "start"] = date
    return spans
