"""Checks a string against its element's `x-format`, such as a country, a web address or a time zone."""

import base64
import re
from collections.abc import Callable
from urllib.parse import quote, urlsplit

from repertory.model.codes.countries import country_code, country_name, country_named
from repertory.model.finding import InputError, quoted
from repertory.model.settings import DOMAIN_NAME
from repertory.model.web import is_email
from repertory.source.schema.scalars import Fault
from repertory.source.schema.time_zones import read_time_zone
from repertory.source.schema.web_addresses import read_email, read_reference, read_web_address


def read_country(typed: str) -> str:
    if code := country_code(typed):
        return code
    named = country_named(typed)
    fix = "Write the two letters of ISO 3166-1, such as DE or JP."
    if named:
        name = country_name(named)
        fix = f"The code for {'the ' * name.startswith(('United', 'Netherlands'))}{name} is {named}."
    raise Fault("unknown-country", f"{quoted(typed)} is not a country code", fix)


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
