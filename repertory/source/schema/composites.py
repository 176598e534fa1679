"""Completes and checks the shapes whose parts depend on each other."""

import re
from collections.abc import Callable
from decimal import Decimal

from repertory.model.codes import identifiers
from repertory.model.codes.countries import (
    REGION_CODE,
    country_code,
    country_named,
    is_currency,
    region_name,
    region_named,
)
from repertory.model.finding import quoted
from repertory.model.text import Data
from repertory.model.web import is_uri
from repertory.source.schema.scalars import Fault

_PREFIXED = re.compile(r"(ISIL|ISCI|ISNI|ROR|ORCID|DOI|Wikidata):? +(.+)", re.IGNORECASE | re.DOTALL)
_EXAMPLES = {
    "ISNI": "16 digits, as in 0000 0001 2146 438X",
    "ORCID": "16 digits, as in 0000-0002-1825-0097",
    "ROR": "nine characters, as in 05dxps055",
    "DOI": "a prefix and a suffix, as in 10.1000/182",
    "Wikidata": "Q and a number, as in Q7075",
    "URI": "a complete address with no spaces, as in https://example.org/id/1",
}
_WITH_TERRITORIES = ("CN", "FR", "NL", "US")
_CURRENCY_SIGNS = {"€": "EUR", "euro": "EUR", "euros": "EUR", "£": "GBP", "pound": "GBP", "¥": "JPY or CNY"}


def finish_identifier(identifier: Data) -> Data:
    value, authority = identifier["value"], identifier.get("authority")
    prefixed = _PREFIXED.fullmatch(value)
    if prefixed and (not authority or authority.lower() == prefixed[1].lower()):
        authority, value = prefixed.groups()
    elif not authority and is_uri(value):
        authority = "URI"
    if authority:
        authority = identifiers.AUTHORITIES.get(authority.lower(), authority)
        identifier.update(value=value, authority=authority)
    if any(role["value"].lower() == "password" for role in identifier.get("role", ())):
        message = "an identifier with the role password would be published, and anyone could read it"
        raise Fault("password", message, "Delete the identifier, and change the password.", at=("role",))
    _check_value(authority, value, identifier)
    return identifier


def _check_value(authority: str | None, value: str, identifier: Data) -> None:
    at = ("value",)
    if authority == "ISIL":
        _check_isil(value)
    elif authority == "ISCI":
        _check_isci(value)
    elif not authority:
        if (isci := identifiers.parse_isci(value)) and not identifiers.isil_fault(isci.isil):
            message = f"{quoted(value)} looks like an ISCI, but without the word ISCI it is a local code"
            raise Fault("unmarked-isci", message, f'Write "ISCI {value}".', kept=identifier, at=at)
    elif not identifiers.has_form(authority, value):
        message = f"{quoted(value)} is not a well-formed {authority} identifier"
        raise Fault("bad-identifier", message, f"Write {_EXAMPLES[authority]}.", at=at)
    elif not identifiers.check_digits_agree(authority, value):
        authority = identifiers.authority_behind(authority, value)
        message = f"the {authority} {quoted(value)} has a wrong check digit, so one character is mistyped"
        raise Fault("wrong-check-digit", message, f"Copy it again from its {authority} record.", at=at)


def _check_isil(value: str) -> None:
    prefix, hyphen, unit = value.partition("-")
    reason = identifiers.isil_fault(value)
    if not reason and len(prefix) == 2 and not prefix.isupper():
        reason = "its country code must be in capitals"
    if reason:
        prefix = country_code(prefix) or country_named(prefix) or prefix
        fixed = re.sub(r"[\s_–‐]+", "-", prefix + hyphen + unit.strip())
        is_better = fixed != value and not identifiers.isil_fault(fixed)
        fix = f"Write {fixed}." if is_better else "Write it as its agency gives it, as in DE-1 or IT-RM0267."
        raise Fault("bad-isil", f"{quoted(value)} is not an ISIL: {reason}", fix, at=("value",))


def _check_isci(value: str) -> None:
    isci = identifiers.parse_isci(value)
    reason = "it needs an ISIL in square brackets, then the collection's own code"
    if isci and not (reason := identifiers.isil_fault(isci.isil) or ""):
        return
    reason = f"{quoted(isci.isil)} is not an ISIL, because {reason}" if isci else reason
    fix = 'Write the holder\'s ISIL and the code as in "ISCI [FI-H]Hebraica".'
    raise Fault("bad-isci", f"{quoted(value)} is not an ISCI: {reason}", fix, at=("value",))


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


def finish_address(address: Data) -> Data:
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
    "increment": finish_increment,
    "party": finish_party,
}
