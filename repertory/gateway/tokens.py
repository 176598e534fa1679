"""Resumption tokens. A token holds all the state of a list, so any gateway with the same data accepts it."""

import hashlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from dataclasses import astuple

from repertory.gateway.arguments import ProtocolError
from repertory.gateway.publication import Selection


def token_for(verb: str, selection: Selection, cursor: int, version: str) -> str:
    """Use only characters that need no escaping in a URL, because many harvesters forget to escape them."""
    state = urlsafe_b64encode(" ".join((str(cursor), *astuple(selection))).encode()).decode().rstrip("=")
    return f"{state}.{_checksum(verb, state, version)}"


def read_token(verb: str, token: str, version: str) -> tuple[Selection, int]:
    state, _, checksum = token.partition(".")
    if checksum != _checksum(verb, state, version):
        raise bad_token()
    try:
        cursor, prefix, start, until, set_spec = urlsafe_b64decode(f"{state}==").decode().split(" ")
        return Selection(prefix, start, until, set_spec), int(cursor)
    except ValueError as error:
        raise bad_token() from error


def bad_token() -> ProtocolError:
    message = "The token is invalid, or the data has changed since it was issued. Start the list again."
    return ProtocolError("badResumptionToken", message)


def _checksum(verb: str, state: str, version: str) -> str:
    """This detects damage and stale data. It need not be secret, as a forged token gets only public data."""
    return hashlib.sha256(f"{verb} {state} {version}".encode()).hexdigest()[:16]
