"""Places and times in RIF-CS. The module `location_reader` does the reverse."""

from collections.abc import Iterator
from dataclasses import replace

from repertory.entries.addresses import Address
from repertory.entries.coverage import Coverage
from repertory.entries.entry import Entry
from repertory.entries.locations import ElectronicAddress, Location
from repertory.entries.values import Validity
from repertory.formats.rif import terms
from repertory.formats.xml.writing import attribute, dcmi_point, element
from repertory.model.dates import DateRange, is_date
from repertory.model.text import Label, label_text


def date_attributes(validity: Validity) -> str:
    return attribute("dateFrom", validity.start) + attribute("dateTo", validity.end)


def dates(span: DateRange) -> str:
    ends = (("dateFrom", span.get("start")), ("dateTo", span.get("end")))
    return "".join(element("date", day, f' type="{type_}" dateFormat="W3CDTF"') for type_, day in ends if day)


def locations(entry: Entry) -> Iterator[str]:
    """RIF-CS can say that a location is out of use only by its end date."""
    inherited = entry.place.locations if entry.place.source else ()
    yield from (_location(replace(each, electronic=(), areas=())) for each in inherited)
    yield from map(_location, entry.locations)
    yield from (_location(each) for each in entry.former_locations if each.validity.may_have_ended)


def _location(location: Location) -> str:
    ways = "".join([*map(_physical, location.addresses), *map(_electronic, location.electronic)])
    content = f"<address>{ways}</address>" if ways else ""
    if location.point:
        content += element("spatial", dcmi_point(*location.point), ' type="dcmiPoint"')
    content += "".join(map(_spatial, location.areas))
    type_ = attribute("type", label_text(location.type)) if location.type else ""
    return f"<location{type_}{date_attributes(location.validity)}>{content}</location>" if content else ""


def _physical(address: Address) -> str:
    values = [
        ("value", "\n".join(line.text for line in address.street_lines if line.role == "value")),
        ("care_of", address.care_of),
        *((line.role or "addressLine", line.text) for line in address.street_lines if line.role != "value"),
        ("po_box", address.po_box),
        ("district", address.district),
        ("city", address.town),
        ("region", address.region),
        ("postal_code", address.postcode),
        ("country", address.country),
    ]
    parts = "".join(
        element("addressPart", text, attribute("type", terms.ADDRESS_PARTS.theirs(name)))
        for name, text in values
        if text
    )
    type_ = (
        attribute("type", terms.ADDRESS_TYPES.theirs(label_text(address.types[0]))) if address.types else ""
    )
    return f"<physical{type_}>{parts}</physical>" if parts else ""


def _electronic(address: ElectronicAddress) -> str:
    if telephone := terms.TELEPHONES.written.get(address.kind):
        return f"<physical>{element('addressPart', address.text, attribute('type', telephone))}</physical>"
    type_ = attribute("type", terms.ELECTRONIC_TYPES.theirs(address.kind))
    return f"<electronic{type_}>{element('value', address.text)}</electronic>"


def _spatial(label: Label) -> str:
    type_ = terms.SPATIAL_TYPES.theirs(label.get("authority", "text"))
    return element("spatial", label_text(label), attribute("type", type_))


def coverage(covered: Coverage) -> Iterator[str]:
    yield from (
        f"<coverage><temporal>{_temporal(label_text(each))}</temporal></coverage>" for each in covered.periods
    )
    yield from (f"<coverage>{_spatial(area)}</coverage>" for area in covered.places)


def _temporal(area: str) -> str:
    start, slash, end = area.partition("/")
    if (start or end) and all(is_date(day) for day in (start, end) if day):
        return dates({"start": start, "end": end if slash else start})
    return element("text", area)
