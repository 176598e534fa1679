"""The shapes whose parts only make sense together: each is completed, and checked as a whole."""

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
from repertory.model.dates import ends_before_it_starts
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
    "URI": "a whole address with no spaces, as in https://example.org/id/1",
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
        message = "an identifier with the role password would be published for all to read"
        raise Fault("password", message, "Delete it, and change the password.", at=("role",))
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
            message = f"{quoted(value)} looks like an ISCI, but without its prefix it is only a local code"
            raise Fault("unmarked-isci", message, f'Write "ISCI {value}".', kept=identifier, at=at)
    elif not identifiers.has_form(authority, value):
        message = f"{quoted(value)} is not a well-formed {authority} identifier"
        raise Fault("bad-identifier", message, f"Write {_EXAMPLES[authority]}.", at=at)
    elif not identifiers.check_digits_agree(authority, value):
        authority = identifiers.authority_behind(authority, value)
        message = f"the {authority} {quoted(value)} has a wrong check digit, so one character is mistyped"
        raise Fault("wrong-check-digit", message, f"Copy it afresh from its {authority} record.", at=at)


def _check_isil(value: str) -> None:
    prefix, hyphen, unit = value.partition("-")
    reason = identifiers.isil_fault(value)
    if not reason and len(prefix) == 2 and not prefix.isupper():
        reason = "its country code must be in capitals"
    if reason:
        prefix = country_code(prefix) or country_named(prefix) or prefix
        mended = re.sub(r"[\s_–‐]+", "-", prefix + hyphen + unit.strip())
        is_better = mended != value and not identifiers.isil_fault(mended)
        fix = f"Write {mended}." if is_better else "Write it as its agency gives it, as in DE-1 or IT-RM0267."
        raise Fault("bad-isil", f"{quoted(value)} is not an ISIL: {reason}", fix, at=("value",))


def _check_isci(value: str) -> None:
    isci = identifiers.parse_isci(value)
    reason = "it needs an ISIL in square brackets, then the collection's own code"
    if isci and not (reason := identifiers.isil_fault(isci.isil) or ""):
        return
    reason = f"{quoted(isci.isil)} is no ISIL, since {reason}" if isci else reason
    fix = 'Write the holder\'s ISIL and the code as in "ISCI [FI-H]Hebraica".'
    raise Fault("bad-isci", f"{quoted(value)} is not an ISCI: {reason}", fix, at=("value",))


def finish_date_range(dates: Data) -> Data:
    if len(dates) == 2 and ends_before_it_starts(dates["start"], dates["end"]):
        message = f"the end, {dates['end']}, is before the start, {dates['start']}"
        raise Fault(
            "end-before-start", message, f"Put the earlier date first: {dates['end']}/{dates['start']}"
        )
    return dates


def finish_coordinates(point: Data) -> Data:
    north, east = abs(float(point["latitude"])), abs(float(point["longitude"]))
    shown = f"{point['latitude']}, {point['longitude']}"
    if north > 90 or east > 180:
        fix = "Latitude runs from -90 to 90, and longitude from -180 to 180."
        if north <= 180 and east <= 90:
            fix = f"Latitude comes first, so swap them: {point['longitude']}, {point['latitude']}"
        raise Fault("bad-coordinates", f'"{shown}" is not a point on the Earth', fix)
    if north == east == 0:
        message = f'the coordinates "{shown}" lie in the sea off West Africa, and usually mean "unknown"'
        raise Fault("null-island", message, "Give the true point, or leave the element out.", kept=point)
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
        fix = f"Write {meant}." if meant else "Write an ISO 3166-2 code, such as AU-TAS, or the name alone."
        raise Fault("bad-region", f"{quoted(region)} is not a region code", fix, at=at)
    # A territory such as Puerto Rico has a code of its own, and the same letters as a region of another.
    if country and code[:2] != country and not (code[3:] == country and code[:2] in _WITH_TERRITORIES):
        message = f"{quoted(region)} is a region of {code[:2]}, but the country here is {country}"
        raise Fault(
            "region-of-another-country", message, f"Write a region of {country}, or mend the country.", at=at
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
    fix = "Write an ISO 4217 code, such as EUR; or, for another unit, {value: IFLA voucher, authority: IFLA}"
    if not re.fullmatch("[A-Za-z]{3}", typed):
        meant = _CURRENCY_SIGNS.get(typed.lower())
        raise Fault(
            "bad-currency", f"{quoted(typed)} is not a currency code", f"Write {meant}." if meant else fix
        )
    label = {**label, "value": typed.upper()}
    if not is_currency(typed.upper()):
        raise Fault("unknown-currency", f"{quoted(typed)} is not a known currency code", fix, kept=label)
    return label


def finish_hours(hours: Data) -> Data:
    if "closed" in hours["open"] and len(set(hours["open"])) > 1:
        raise Fault(
            "bad-hours", 'these days are both "closed" and open', "Keep one of the two.", at=("open",)
        )
    return {**hours, "day": sorted({day for run in hours["day"] for day in run})}


def finish_party(party: Data) -> Data:
    """ISO 2146 6.1: a party is a person or a group, and a group unless it says otherwise."""
    types = party.get("type", [])
    if not any(label["value"] in ("person", "group") for label in types):
        party["type"] = [{"value": "group"}, *types]
    return party


FINISH: dict[str, Callable[[Data], Data]] = {
    "identifier": finish_identifier,
    "date_range": finish_date_range,
    "coordinates": finish_coordinates,
    "address": finish_address,
    "increment": finish_increment,
    "hours": finish_hours,
    "party": finish_party,
}
