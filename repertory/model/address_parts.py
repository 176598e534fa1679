"""An address that is given in typed parts (ISO 2146 13.1.3), as the elements that those parts stand for."""

from repertory.model.codes.countries import country_code, country_named, region_name, region_named
from repertory.model.text import Data, label_text, term_of

_ELEMENTS = {
    "care of": "care_of",
    "house name": "building",
    "street": "street",
    "post office box": "po_box",
    "district": "district",
    "city": "city",
    "region": "region",
    "postal code": "postal_code",
    "country": "country",
}
_SECOND_CHOICES = (("locality", "city"), ("locality", "district"), ("county", "region"))
"""A locality is the town, unless the address names a city too. A county is the region in the same way."""


def with_parts_resolved(address: Data) -> Data:
    """Parts that no element stands for, or whose element is filled already, stay in `part`."""
    resolved = dict(address)
    parts = list(address.get("part", ()))
    for type_, element in (*_ELEMENTS.items(), *_SECOND_CHOICES) if parts else ():
        for part in [part for part in parts if term_of(part, "type") == type_]:
            value = _value(element, label_text(part["value"]))
            if value and resolved.setdefault(element, value) == value:
                parts.remove(part)
    if parts or "part" in address:
        resolved["part"] = parts
    if "region" in resolved and "region" not in address and (code := _region_code(resolved)):
        resolved["region_code"] = code
    if "region_code" in resolved:
        resolved.setdefault("country", resolved["region_code"][:2])
    return resolved


def _value(element: str, typed: str) -> str | None:
    if element == "country":
        return country_code(typed) or country_named(typed)
    return typed.upper() if element == "region" and region_name(typed.upper()) else typed


def _region_code(address: Data) -> str | None:
    region: str = address["region"]
    if region_name(region):
        return region
    return region_named(region, address["country"]) if "country" in address else None
