"""Addresses as plain strings, for the formats that have one field for them."""

from collections.abc import Sequence
from functools import cache

from repertory.model.codes.countries import country_name, region_name
from repertory.model.dates import is_active
from repertory.model.record import addresses
from repertory.model.text import Data, label_text

_country_name = cache(country_name)


def in_use(locations: Sequence[Data]) -> list[Data]:
    return [location for location in locations if is_active(location)]


def is_postal(address: Data) -> bool:
    """Whether an address is for letters only."""
    types = [label["value"] for label in address.get("type", ())]
    return "street address" not in types and (
        "postal address" in types or ("po_box" in address and "street" not in address)
    )


def main_address(locations: Sequence[Data]) -> Data:
    """The first where one can visit, else the first; empty if there is none."""
    found = list(addresses(locations))
    return found[0] if len(found) == 1 else min(found, key=is_postal, default={})


def street_of(address: Data) -> str:
    """All that comes before the district and the town."""
    if "street" in address and address.keys().isdisjoint(("value", "building", "part")):
        return str(address["street"])
    lines = [*address.get("value", "").splitlines(), address.get("building"), address.get("street")]
    lines += [label_text(part["value"]) for part in address.get("part", ())]
    return ", ".join(filter(None, lines))


def region_of(address: Data) -> str:
    """By name, though it be typed as a code."""
    typed: str = address.get("region", "")
    return typed and (region_name(typed) or typed)


def address_line(address: Data) -> str:
    pieces = (
        "care_of" in address and f"c/o {address['care_of']}",
        street_of(address),
        "po_box" in address and f"PO Box {address['po_box']}",
        address.get("district"),
        " ".join(filter(None, (address.get("postal_code"), address.get("city")))),
        region_of(address),
        "country" in address and _country_name(address["country"]),
    )
    return ", ".join([piece for piece in pieces if piece])


def electronic_text(address: Data) -> str:
    """One that is given in parts is written `host name: z.example.org; port: 210`."""
    return address.get("value") or "; ".join(
        ": ".join(label_text(part[name]) for name in ("type", "value") if name in part)
        for part in address.get("part", ())
    )


def electronic_type(address: Data) -> str:
    return label_text(address["type"][0]) if "type" in address else "other"


def by_electronic_type(locations: Sequence[Data]) -> dict[str, list[str]]:
    """Every website, email, phone and so on, in one pass."""
    found: dict[str, list[str]] = {}
    for location in locations:
        for address in location.get("electronic_address", ()):
            for label in address.get("type", ()) if "value" in address else ():
                found.setdefault(label["value"], []).append(address["value"])
    return found


def dcmi_point(coordinates: Data) -> str:
    return f"east={coordinates['longitude']}; north={coordinates['latitude']}"
