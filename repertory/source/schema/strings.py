"""Checks a string against its element's `x-format`, such as a country, a web address or a time zone."""

import base64
import re
from collections.abc import Callable
from functools import cache
from importlib import resources
from urllib.parse import quote, urlsplit

from repertory.model.codes.countries import country_code, country_name, country_named
from repertory.model.finding import InputError, quoted
from repertory.model.settings import DOMAIN_NAME
from repertory.model.spelling import nearest
from repertory.model.web import is_email, is_web_address, runs_code
from repertory.source.schema.scalars import Fault


def read_country(typed: str) -> str:
    if code := country_code(typed):
        return code
    named = country_named(typed)
    fix = "Write the two letters of ISO 3166-1, such as DE or JP."
    if named:
        name = country_name(named)
        fix = f"The code for {'the ' * name.startswith(('United', 'Netherlands'))}{name} is {named}."
    raise Fault("unknown-country", f"{quoted(typed)} is not a country code", fix)


def read_reference(typed: str) -> str:
    if runs_code(typed):
        message = f"{quoted(typed)} is an address that would run code in a reader's browser"
        raise Fault("unsafe-address", message, "Write an address that begins with https://.")
    return typed


def read_web_address(typed: str) -> str:
    if is_web_address(read_reference(typed)):
        return typed
    fix = "Write the whole address, beginning with https://."
    if is_email(typed):
        fix = f"It looks like an e-mail address: write email: {typed}"
    elif re.match(r"[\w-]+\.[\w.-]+(/|$)", typed):
        fix = f"Write https://{typed}"
    raise Fault("bad-web-address", f"{quoted(typed)} is not a complete web address", fix, kept=typed)


def read_email(typed: str) -> str:
    if is_email(read_reference(typed)):
        return typed
    spelt_out = re.sub(r" ?[(\[]at[)\]] ?| at | @ ?|@ ", "@", typed[:500], flags=re.IGNORECASE)
    found = [word for word in re.split(r"[\s,;:<>]+", spelt_out) if is_email(word)]
    wanted = f"[{', '.join(found)}]" if len(found) > 1 else found[0] if found else "name@example.org"
    raise Fault("bad-email", f"{quoted(typed)} is not an e-mail address", f"Write it as {wanted}", kept=typed)


@cache
def _time_zones() -> dict[str, str]:
    """Uses the tzdata package, so that the result is the same on every machine."""
    return {zone.lower(): zone for zone in resources.files("tzdata").joinpath("zones").read_text().split()}


def read_time_zone(typed: str) -> str:
    zones, folded = _time_zones(), typed.lower().replace(" ", "_")
    if folded in zones:
        return zones[folded]
    meant = next((zone for zone in zones if zone.endswith(f"/{folded}")), None) or nearest(
        folded, list(zones)
    )
    fix = f"Write {zones[meant]}." if meant else "Write an IANA name, such as Europe/Rome or Asia/Tokyo."
    raise Fault("unknown-time-zone", f"{quoted(typed)} is not a time zone", fix)


def read_base64(typed: str) -> str:
    try:
        base64.b64decode("".join(typed.split()), validate=True)
    except ValueError:
        fix = "Encode the data as Base64, or give XML as xmldata."
        raise Fault("bad-metadata", f"{quoted(typed)} is not Base64", fix) from None
    return typed


def read_xml(typed: str) -> str:
    from repertory.net.xml import parse_xml

    try:
        parse_xml(typed.encode(), encoding="utf-8")
    except InputError as error:
        fix = "Give one XML element with all its tags closed, and no DOCTYPE."
        raise Fault("bad-metadata", f"in {quoted(typed)}, {error}", fix) from None
    return typed


def read_site_address(typed: str) -> str:
    try:
        parts = urlsplit(typed)
        is_valid = parts.hostname and parts.port != 0 and not re.search(r'[?#<>"\'\\]|\s', parts.netloc)
    except ValueError:
        is_valid = False
    if not is_valid or parts.scheme not in ("http", "https") or re.search("[?#]", typed):
        fix = "Write the complete address, without ? or #, as in https://example.org/directory/"
        raise Fault("bad-setting", f"{quoted(typed)} is not the address of a site", fix)
    return f"{parts.scheme}://{parts.netloc}{quote(re.sub('/+', '/', parts.path), safe='/%~@+:,=')}"


def _setting_reader(matches: Callable[[str], object], what: str, fix: str) -> Callable[[str], str]:
    def read(typed: str) -> str:
        if not matches(typed):
            raise Fault("bad-setting", f"{quoted(typed)} is not {what}", fix)
        return typed

    return read


_TILES = re.compile(r"none|https?://[\w.{}:-]+/(?=.*\{z\})(?=.*\{x\})(?=.*\{-?y\})[^\s\"'<>]+")

FORMATS: dict[str | None, Callable[[str], str]] = {
    "country": read_country,
    "reference": read_reference,
    "web address": read_web_address,
    "email": read_email,
    "time zone": read_time_zone,
    "base64": read_base64,
    "xml": read_xml,
    "site address": read_site_address,
    "admin email": _setting_reader(
        is_email, "an e-mail address", "Write one address, as in registry@example.org"
    ),
    "domain name": _setting_reader(
        DOMAIN_NAME.fullmatch, "a domain name", "Write a domain that you own, as in example.org"
    ),
    "whole day": _setting_reader(
        lambda typed: len(typed) == 10, "a day", "Write year-month-day, as in 2026-01-31"
    ),
    "tile address": _setting_reader(
        _TILES.fullmatch, "a tile address", 'Write "https://tiles.example.org/{z}/{x}/{y}.png", or none.'
    ),
}
