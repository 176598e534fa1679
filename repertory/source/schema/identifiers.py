"""Tells an identifier's authority from its prefix, and checks its form."""

import re
from contextlib import suppress
from typing import Any

from repertory.model.codes import identifiers
from repertory.model.codes.countries import country_code, country_named
from repertory.model.finding import quoted
from repertory.model.pasted import cleaned, narrow
from repertory.model.text import Data
from repertory.model.web import is_uri, runs_code
from repertory.source.schema.scalars import Fault
from repertory.source.yaml.syntax import in_quotes

_PREFIXED = re.compile(r"(ISIL|ISCI|ISNI|ROR|ORCID|DOI|Wikidata):? +(.+)", re.IGNORECASE | re.DOTALL)
_EXAMPLES = {
    "ISNI": "16 digits, as in 0000 0001 2146 438X",
    "ORCID": "16 digits, as in 0000-0002-1825-0097",
    "ROR": "nine characters, as in 05dxps055",
    "DOI": "a prefix and a suffix, as in 10.1000/182",
    "Wikidata": "Q and a number, as in Q7075",
    "URI": "a complete address with no spaces, as in https://example.org/id/1",
}


class Repaired(dict[str, Any]):
    """An identifier that was recognized only after its spacing or its pasted characters were repaired."""

    typed: str


def finish_identifier(typed: Data) -> Data:
    """A repair never causes an error, because format 1 accepts the identifier as it was typed."""
    if any(role["value"].lower() == "password" for role in typed.get("role", ())):
        message = "an identifier with the role password would be published, and anyone could read it"
        raise Fault("password", message, "Delete the identifier, and change the password.", at=("role",))
    literal = _with_authority(typed)
    repaired = _repaired(typed)
    if repaired is None or repaired == literal:
        return _checked(literal)
    try:
        return _checked(repaired)
    except Fault as fault:
        if fault.kept is None and (kept := _if_valid(literal)):
            raise Fault(fault.code, fault.message, fault.fix, kept, fault.at) from None
        raise


def _with_authority(identifier: Data) -> Data:
    value, authority = identifier["value"], identifier.get("authority")
    prefixed = _PREFIXED.fullmatch(value)
    if prefixed and (not authority or authority.lower() == prefixed[1].lower()):
        authority, value = prefixed.groups()
    elif not authority and is_uri(value):
        authority = "URI"
    if not authority:
        return identifier
    return identifier | {
        "value": value,
        "authority": identifiers.AUTHORITIES.get(authority.lower(), authority),
    }


def _repaired(typed: Data) -> Repaired | None:
    value, authority = cleaned(typed["value"]), cleaned(typed.get("authority", ""))
    prefixed = identifiers.split_prefix(value)
    if prefixed and authority.lower() in ("", prefixed[0].lower()):
        authority, value = prefixed
    if not value or runs_code(value):
        return None
    repaired = Repaired(
        _with_authority(typed | {"value": value} | ({"authority": authority} if authority else {}))
    )
    repaired["value"] = identifiers.in_ascii(repaired.get("authority", ""), repaired["value"])
    repaired.typed = typed["value"]
    return repaired


def _if_valid(identifier: Data) -> Data | None:
    with suppress(Fault):
        return _checked(identifier)
    return None


def _checked(identifier: Data) -> Data:
    authority, value, at = identifier.get("authority"), identifier["value"], ("value",)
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
    return identifier


def _check_isil(value: str) -> None:
    prefix = value.partition("-")[0]
    reason = identifiers.isil_fault(value)
    if not reason and len(prefix) == 2 and not prefix.isupper():
        reason = "its country code must be in capitals"
    if reason:
        meant = _meant_isil(value)
        fix = f"Write {meant}." if meant else "Write it as its agency gives it, as in DE-1 or IT-RM0267."
        raise Fault("bad-isil", f"{quoted(value)} is not an ISIL: {reason}", fix, at=("value",))


def _meant_isil(value: str) -> str | None:
    """Only the prefix and the hyphen after it can be corrected. The library's own code must be whole."""
    found = re.fullmatch(r"([A-Za-z0-9]+)[\s_-]+(\S+?)[.,;]?", re.sub(r" *- *", "-", narrow(value[:60])))
    if not found:
        return None
    prefix = found[1].upper() if len(found[1]) == 2 and country_code(found[1]) else country_named(found[1])
    meant = f"{prefix or found[1]}-{found[2]}"
    return None if identifiers.isil_fault(meant) else meant


def _check_isci(value: str) -> None:
    isci = identifiers.parse_isci(value)
    reason = "it needs an ISIL in square brackets, then the collection's own code"
    if isci and not (reason := identifiers.isil_fault(isci.isil) or ""):
        return
    reason = f"{quoted(isci.isil)} is not an ISIL, because {reason}" if isci else reason
    fix = 'Write the holder\'s ISIL and the code as in "ISCI [FI-H]Hebraica".'
    if isci and (isil := _meant_isil(isci.isil.strip())):
        fix = f"Write {in_quotes(f'ISCI [{isil}]{isci.string}')}."
    raise Fault("bad-isci", f"{quoted(value)} is not an ISCI: {reason}", fix, at=("value",))
