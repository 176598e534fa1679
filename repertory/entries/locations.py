"""A location (ISO 2146 13.10): physical addresses, a point, and electronic addresses with their links."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple, NotRequired, TypedDict
from urllib.parse import quote

from repertory.entries.addresses import Address, address_of
from repertory.entries.values import Notes, Validity, validity_of
from repertory.model.codes.phones import dialled_parts
from repertory.model.text import Data, Label, label_text, term_of
from repertory.model.web import is_email, is_web_address

PHONES = ("phone", "mobile", "toll-free phone")
_NOT_FOR_VISITORS = ("delivery location", "invoice location", "mailing address", "notification location")
_PHONE_PARTS = ("international access code", "area code", "local number")


class Point(NamedTuple):
    """In decimal degrees, with the digits that were typed."""

    latitude: str
    longitude: str


class AddressPart(TypedDict):
    value: Label
    type: NotRequired[Label]


class ElectronicAddress(NamedTuple):
    types: Sequence[Label]
    text: str
    parts: Sequence[AddressPart] = ()
    """Only for an address that is not one value, such as a host name with a port."""
    country: str = ""
    """The country in which a national telephone number is dialled."""

    @property
    def kind(self) -> str:
        return label_text(self.types[0]) if self.types else "other"

    def is_a(self, *kinds: str) -> bool:
        return not self.parts and any(label["value"] in kinds for label in self.types)

    @property
    def links(self) -> Sequence[tuple[str, str | None]]:
        """The text in pieces, each with the address that it leads to, if it has one."""
        if is_web_address(self.text):
            return [(self.text, self.text)]
        if is_email(self.text):
            return [(self.text, f"mailto:{quote(self.text, safe='@+')}")]
        return dialled_parts(self.text, self.country or None) if self.is_a(*PHONES) else [(self.text, None)]


@dataclass(frozen=True, slots=True)
class Location:
    position: int
    """Among the locations of the record that gives it."""
    type: Label | None
    addresses: tuple[Address, ...]
    point: Point | None
    areas: Sequence[Label]
    """The element `spatial_location`."""
    electronic: tuple[ElectronicAddress, ...]
    validity: Validity
    notes: Notes | None

    @property
    def is_physical(self) -> bool:
        return bool(self.addresses or self.point)

    @property
    def address(self) -> Address | None:
        """The first address that one can visit, or else the first address."""
        return min(self.addresses, key=lambda address: address.is_postal, default=None)

    @property
    def is_for_visitors(self) -> bool:
        is_postal = self.address is not None and self.address.is_postal
        return not is_postal and not (self.type and self.type["value"] in _NOT_FOR_VISITORS)

    def without_postal_addresses(self) -> "Location":
        kept = tuple(address for address in self.addresses if not address.is_postal)
        return self if kept == self.addresses else replace(self, addresses=kept)

    def in_country(self, country: str) -> "Location":
        """The same location, whose national numbers are dialled in this country unless it has its own."""
        if not country or all(each.country for each in self.electronic):
            return self
        return replace(self, electronic=tuple(each._replace(country=country) for each in self.electronic))


def location_of(location: Data, day: date, position: int = 0) -> Location:
    addresses = tuple(map(address_of, location.get("address", ())))
    country = next((address.country for address in addresses if address.country), "")
    return Location(
        position,
        location.get("type"),
        addresses,
        _point(location["coordinates"]) if "coordinates" in location else None,
        location.get("spatial_location", ()),
        tuple(_electronic(address, country) for address in location.get("electronic_address", ())),
        validity_of(location, day),
        location.get("notes"),
    )


def _point(coordinates: Data) -> Point | None:
    """People write `0, 0` for a point that they do not know."""
    point = Point(coordinates["latitude"].lstrip("+"), coordinates["longitude"].lstrip("+"))
    return point if any(map(float, point)) else None


def _electronic(address: Data, country: str) -> ElectronicAddress:
    types, parts = address.get("type", ()), address.get("part", ())
    if "value" in address:
        return ElectronicAddress(types, address["value"], (), country)
    by_type = {term_of(part, "type"): label_text(part["value"]) for part in parts}
    if "local number" in by_type and len(by_type) == len(parts) and by_type.keys() <= {*_PHONE_PARTS}:
        number = " ".join(by_type[part] for part in _PHONE_PARTS if part in by_type)
        lacks_plus = by_type.get(_PHONE_PARTS[0], "+")[0] in "123456789"
        return ElectronicAddress(types or [{"value": "phone"}], "+" * lacks_plus + number, (), country)
    named = (
        ": ".join(label_text(part[name]) for name in ("type", "value") if name in part) for part in parts
    )
    return ElectronicAddress(types, "; ".join(named), parts, country)
