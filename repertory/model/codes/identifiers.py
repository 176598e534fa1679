"""Parses, compares, checks and links the kinds of identifier that Repertory knows."""

import re
from typing import NamedTuple
from urllib.parse import quote

from repertory.model.codes.countries import country_code
from repertory.model.pasted import character_name, narrow
from repertory.model.spelling import fold
from repertory.model.text import AnyData
from repertory.model.web import is_uri, is_web_address

AUTHORITIES = {
    name.lower(): name for name in ("ISIL", "ISCI", "ISNI", "ROR", "ORCID", "DOI", "Wikidata", "URI")
}

_RESOLVERS = {
    "ISNI": "https://isni.org/isni/",
    "ORCID": "https://orcid.org/",
    "ROR": "https://ror.org/",
    "DOI": "https://doi.org/",
    "Wikidata": "https://www.wikidata.org/wiki/",
}
_RESOLVER = re.compile(
    r"(?:https?://)?(?:www\.|dx\.)?(?:isni\.org/(?:isni/)?|orcid\.org/|ror\.org/|doi\.org/"
    r"|wikidata\.org/(?:wiki|entity)/)|doi:",
    re.IGNORECASE,
)
_BY_HOST = {url.split("/")[2].removeprefix("www."): name for name, url in _RESOLVERS.items()}
_HOST = re.compile(r"https?://(?:www\.|dx\.)?([^/]+)/", re.IGNORECASE)
_PREFIX = re.compile(r"([^\W\d_]{3,8})(\s*[:：=]\s*|\s+)?([^\s:：=].*)", re.DOTALL)
_CROCKFORD = "0123456789abcdefghjkmnpqrstvwxyz"


class Isci(NamedTuple):
    isil: str
    string: str


def parse_isci(value: str) -> Isci | None:
    """ISO 27730 4.1: the first pair of square brackets holds the ISIL, and at least one character follows."""
    isil, bracket, string = value[1:].partition("]")
    return Isci(isil, string) if value.startswith("[") and bracket and string else None


def isil_fault(value: str) -> str | None:
    """Returns the reason why a value is not an ISIL (ISO 15511), or None if it is valid."""
    prefix, _, unit = value.partition("-")
    if odd := re.search(r"[^A-Za-z0-9/:-]", value):
        named = f'"{odd[0]}"' if odd[0].isascii() else character_name(odd[0])
        return f'it contains {named}, but an ISIL has only the letters A to Z, digits, "-", "/" and ":"'
    if not prefix or not unit:
        return "it needs a prefix, a hyphen and the library's own code"
    if len(value) > 16:
        return f"it has {len(value)} characters, but an ISIL has at most 16"
    if len(prefix) == 2 and not country_code(prefix):
        return f"its prefix {prefix} is not a country code"
    if len(prefix) > 4 or not prefix.isalnum():
        return "its prefix must be a country code, or an agency's code of 1, 3 or 4 letters or digits"
    return None


def split_prefix(typed: str) -> tuple[str, str] | None:
    """Splits `ISIL DE-1`, `ISIL:DE-1` or `ISCI[DE-1]Maps` into the authority and the code."""
    found = _PREFIX.fullmatch(typed)
    authority = AUTHORITIES.get(narrow(found[1]).lower(), "URI") if found else "URI"
    if not found or authority == "URI":
        return None
    is_separated = found[2] or (authority == "ISCI" and found[3][0] in "[［")
    return (authority, found[3]) if is_separated and not found[3].startswith("//") else None


def in_ascii(authority: str, value: str) -> str:
    """Replaces full-width characters and dashes in the parts of a code that can only be ASCII."""
    if value.isascii():
        return value
    if authority == "ISCI" and (found := re.fullmatch(r"([\[［].*?[\]］])(.*)", value, re.DOTALL)):
        return narrow(found[1]) + found[2]
    return narrow(value) if authority in ("ISIL", "ISNI", "ORCID", "ROR", "Wikidata") else value


def is_country_isil(isil: str) -> bool:
    return isil.find("-") == 2


def bare(authority: str, value: str) -> str:
    """Returns the code without its resolver's address or its spacing."""
    if authority not in _RESOLVERS:
        return value
    code = value[found.end() :] if (found := _RESOLVER.match(value)) else value
    return re.sub(r"[\s-]", "", code).upper() if authority in ("ISNI", "ORCID") else code


def has_form(authority: str, value: str) -> bool:
    """Whether the value has the form of the authority's codes. Check digits are not verified."""
    if authority == "URI":
        return is_uri(value)
    patterns = {
        "ISNI": r"\d{15}[\dX]",
        "ORCID": r"\d{15}[\dX]",
        "ROR": rf"0[{_CROCKFORD}]{{6}}\d\d",
        "DOI": r"10\.\d{4,9}(\.\d+)*/\S.*",
        "Wikidata": r"Q[1-9]\d*",
    }
    pattern = patterns.get(authority)
    return not pattern or bool(re.fullmatch(pattern, bare(authority, value), re.IGNORECASE | re.ASCII))


def authority_behind(authority: str, value: str) -> str:
    """Recognizes an ORCID, ROR or similar code that was pasted as a URL, without its authority."""
    host = _HOST.match(value) if authority == "URI" else None
    named = _BY_HOST.get(host[1].lower()) if host else None
    return named if named and has_form(named, value) else authority


def check_digits_agree(authority: str, value: str) -> bool:
    """The value must already have passed `has_form`."""
    authority = authority_behind(authority, value)
    code = bare(authority, value)
    if authority in ("ISNI", "ORCID"):
        from stdnum.iso7064 import mod_11_2

        return bool(mod_11_2.is_valid(code))
    if authority == "ROR":
        number = sum(_CROCKFORD.index(c) * 32**n for n, c in enumerate(reversed(code[:7].lower())))
        return 98 - number * 100 % 97 == int(code[7:])
    return True


def identity(identifier: AnyData) -> tuple[str, str]:
    """Returns the form used to compare identifiers. Case matters only for URIs and unknown authorities."""
    value = identifier["value"]
    authority = authority_behind(identifier.get("authority", ""), value)
    if authority == "URI" or authority.lower() not in AUTHORITIES:
        return fold(authority), value
    return authority.lower(), fold(bare(authority, value))


def shown(identifier: AnyData) -> str:
    """Puts the authority before the value (ISO 27730 4.4): `ISIL DE-1`. URIs and local codes get none."""
    authority = identifier.get("authority", "URI")
    return str(identifier["value"] if authority == "URI" else f"{authority} {identifier['value']}")


def resolver_url(identifier: AnyData) -> str | None:
    """Returns the URL that an identifier resolves to, if it has one."""
    authority, value = identifier.get("authority", ""), str(identifier["value"])
    if authority not in _RESOLVERS:
        return value if is_web_address(value) else None
    code = bare(authority, value)
    if authority == "ORCID":
        code = "-".join(re.findall("....", code))
    return _RESOLVERS[authority] + quote(code, safe="/:;()")
