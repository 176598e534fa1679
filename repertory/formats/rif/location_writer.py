"""Places and times in RIF-CS. `rif_location_reading` undoes this."""

from collections.abc import Iterator

from repertory.formats.addresses import dcmi_point, electronic_text, electronic_type
from repertory.formats.rif import terms
from repertory.formats.xml.writing import attribute, element, escape
from repertory.model.dates import is_date
from repertory.model.text import Data, label_text


def date_attributes(dated: Data) -> str:
    span = dated.get("date_range")
    return attribute("dateFrom", span.get("start")) + attribute("dateTo", span.get("end")) if span else ""


def dates(span: Data) -> str:
    ends = (("dateFrom", span.get("start")), ("dateTo", span.get("end")))
    return "".join(element("date", day, f' type="{type_}" dateFormat="W3CDTF"') for type_, day in ends if day)


def location(place: Data) -> str:
    """RIF-CS can say that a location is out of use only by its end date."""
    if place.get("is_active") is False and "end" not in place.get("date_range", ()):
        return ""
    ways = "".join(
        [*map(_physical, place.get("address", ())), *map(_electronic, place.get("electronic_address", ()))]
    )
    content = f"<address>{ways}</address>" if ways else ""
    if "coordinates" in place:
        content += f'<spatial type="dcmiPoint">{dcmi_point(place["coordinates"])}</spatial>'
    content += "".join(map(_spatial, place.get("spatial_location", ())))
    type_ = attribute("type", label_text(place["type"])) if "type" in place else ""
    return f"<location{type_}{date_attributes(place)}>{content}</location>" if content else ""


def _physical(address: Data) -> str:
    parts = "".join(_address_parts(address))
    types = address.get("type")
    type_ = attribute("type", terms.ADDRESS_TYPES.theirs(label_text(types[0]))) if types else ""
    return f"<physical{type_}>{parts}</physical>" if parts else ""


def _address_parts(address: Data) -> Iterator[str]:
    for name, type_ in terms.ADDRESS_PARTS.written.items():
        if name in address:
            yield f'<addressPart type="{type_}">{escape(address[name])}</addressPart>'
    for part in address.get("part", ()):
        type_ = label_text(part["type"]) if "type" in part else "addressLine"
        yield element("addressPart", label_text(part["value"]), attribute("type", type_))


def _electronic(address: Data) -> str:
    type_, value = electronic_type(address), escape(electronic_text(address))
    if telephone := terms.TELEPHONES.written.get(type_):
        return f'<physical><addressPart type="{telephone}">{value}</addressPart></physical>'
    written = attribute("type", terms.ELECTRONIC_TYPES.theirs(type_))
    return f"<electronic{written}><value>{value}</value></electronic>"


def _spatial(label: Data) -> str:
    type_ = terms.SPATIAL_TYPES.theirs(label.get("authority", "text"))
    return element("spatial", label_text(label), attribute("type", type_))


def coverage(covered: Data) -> str:
    """Nothing for an area that is neither a place nor a time."""
    type_, area = covered["type"]["value"], covered["area"]
    if type_.startswith("geographical"):
        return f"<coverage>{_spatial(area)}</coverage>"
    if type_ == "chronological":
        return f"<coverage><temporal>{_temporal(label_text(area))}</temporal></coverage>"
    return ""


def _temporal(area: str) -> str:
    start, slash, end = area.partition("/")
    if (start or end) and all(is_date(day) for day in (start, end) if day):
        return dates({"start": start, "end": end if slash else start})
    return element("text", area)
