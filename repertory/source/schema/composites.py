"""Completes and checks the shapes whose parts depend on each other."""

import re
from collections.abc import Callable
from decimal import Decimal

from repertory.model.codes.countries import (
    REGION_CODE,
    is_currency,
    region_name,
    region_named,
)
from repertory.model.finding import quoted
from repertory.model.pasted import cleaned
from repertory.model.text import Data
from repertory.model.web import runs_code
from repertory.source.schema.identifiers import finish_identifier
from repertory.source.schema.pasted_values import with_clean_parts
from repertory.source.schema.scalars import Fault
from repertory.source.schema.web_addresses import check_link

_WITH_TERRITORIES = ("CN", "FR", "NL", "US")
_CURRENCY_SIGNS = {"€": "EUR", "euro": "EUR", "euros": "EUR", "£": "GBP", "pound": "GBP", "¥": "JPY or CNY"}
_CURRENCY_SIGNS |= {
    "円": "JPY",
    "₹": "INR",
    "zł": "PLN",
    "us$": "USD",
    "a$": "AUD",
    "kr": "DKK, ISK, NOK or SEK",
}


def finish_coordinates(point: Data) -> Data:
    north, east = abs(float(point["latitude"])), abs(float(point["longitude"]))
    shown = f"{point['latitude']}, {point['longitude']}"
    if north > 90 or east > 180:
        fix = "Latitude must be between -90 and 90, and longitude between -180 and 180."
        if north <= 180 and east <= 90:
            fix = f"Latitude comes first, so swap them: {point['longitude']}, {point['latitude']}"
        raise Fault("bad-coordinates", f'"{shown}" is not a point on the Earth', fix)
    if north == east == 0:
        message = f'the coordinates "{shown}" are in the sea near West Africa, and usually mean "unknown"'
        raise Fault(
            "null-island", message, "Give the real coordinates, or leave the element out.", kept=point
        )
    return point


def finish_electronic_address(address: Data) -> Data:
    if (value := cleaned(address.get("value", ""))) and not runs_code(value):
        address["value"] = value
        check_link(value, address)
    return address


def finish_address(typed: Data) -> Data:
    """If a region is invalid only without its pasted characters, that is a warning."""
    address = with_clean_parts(typed)
    try:
        return _with_region_code(address)
    except Fault as fault:
        if fault.kept is None and address["region"] != typed["region"]:
            raise Fault(fault.code, fault.message, fault.fix, typed, fault.at) from None
        raise


def _with_region_code(address: Data) -> Data:
    region, country, at = address.get("region"), address.get("country"), ("region",)
    if region is None:
        return address
    if not (re.match("[A-Z]{2}-", region) or region_name(region.upper())):
        code = country and region_named(region, country)
        if code:
            address["region_code"] = code
        return address
    code = region.upper()
    if not REGION_CODE.fullmatch(code):
        meant = region_named(region[3:], code[:2])
        fix = f"Write {meant}." if meant else "Write an ISO 3166-2 code, such as AU-TAS, or only the name."
        raise Fault("bad-region", f"{quoted(region)} is not a region code", fix, at=at)
    # A territory such as Puerto Rico has its own country code (PR) and is also a region (US-PR).
    if country and code[:2] != country and not (code[3:] == country and code[:2] in _WITH_TERRITORIES):
        message = f"{quoted(region)} is a region of {code[:2]}, but the country here is {country}"
        raise Fault(
            "region-of-another-country", message, f"Write a region of {country}, or fix the country.", at=at
        )
    address.update(region=code, region_code=code)
    if not region_name(code):
        message = f"{quoted(region)} is not a known ISO 3166-2 region code"
        raise Fault("unknown-region", message, "Check the code, or write the region's name.", address, at)
    return address


def finish_increment(increment: Data) -> Data:
    if Decimal(increment["quantity"]) <= 0:
        message = f"the quantity {increment['quantity']} is not above zero"
        raise Fault(
            "bad-number", message, "Write how many units one amount pays for, such as 1.", at=("quantity",)
        )
    return increment


def finish_currency(label: Data) -> Data:
    typed = label["value"]
    if label.get("authority", "ISO 4217").upper().replace(" ", "") != "ISO4217":
        return label
    fix = (
        "Write an ISO 4217 code, such as EUR. For another unit, write {value: IFLA voucher, authority: IFLA}"
    )
    if not re.fullmatch("[A-Za-z]{3}", typed):
        meant = _CURRENCY_SIGNS.get(typed.lower())
        raise Fault(
            "bad-currency", f"{quoted(typed)} is not a currency code", f"Write {meant}." if meant else fix
        )
    label = {**label, "value": typed.upper()}
    if not is_currency(typed.upper()):
        raise Fault("unknown-currency", f"{quoted(typed)} is not a known currency code", fix, kept=label)
    return label


def finish_party(party: Data) -> Data:
    """ISO 2146 6.1: a party is a person or a group. The default is a group."""
    types = party.get("type", [])
    if not any(label["value"] in ("person", "group") for label in types):
        party["type"] = [{"value": "group"}, *types]
    return party


FINISH: dict[str, Callable[[Data], Data]] = {
    "identifier": finish_identifier,
    "coordinates": finish_coordinates,
    "address": finish_address,
    "electronic_address": finish_electronic_address,
    "increment": finish_increment,
    "party": finish_party,
}
