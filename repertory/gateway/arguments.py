"""The arguments of an OAI-PMH request (protocol, sections 3.1 and 4), and the errors of the protocol."""

from urllib.parse import parse_qsl

from repertory.formats.oai.extras import SET_SPEC, is_day
from repertory.gateway.static_repository import PREFIX
from repertory.model.finding import quoted

Arguments = dict[str, str]

_LIST = (("metadataPrefix",), ("from", "until", "set", "resumptionToken"))
_REQUIRED_AND_OPTIONAL: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), ("resumptionToken",)),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
}


class ProtocolError(Exception):
    """Section 3.6: an error code, with a message for each error of that kind."""

    def __init__(self, code: str, *messages: str) -> None:
        super().__init__(*messages)
        self.code = code
        self.messages = messages


def pairs(query: bytes) -> list[tuple[str, str]]:
    return parse_qsl(query.decode(errors="replace"), keep_blank_values=True, errors="replace")


def checked(given: list[tuple[str, str]]) -> Arguments:
    verbs = [value for name, value in given if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _REQUIRED_AND_OPTIONAL:
        raise ProtocolError(
            "badVerb", f"Give exactly one of these verbs: {', '.join(_REQUIRED_AND_OPTIONAL)}."
        )
    arguments = dict(given)
    faults = _missing_or_unknown(arguments) or _malformed(arguments)
    if len(arguments) < len(given):
        faults.append("An argument is repeated.")
    if faults:
        raise ProtocolError("badArgument", *faults[:10])
    return arguments


def _missing_or_unknown(arguments: Arguments) -> list[str]:
    verb = arguments["verb"]
    required, optional = _REQUIRED_AND_OPTIONAL[verb]
    unknown = [name for name in arguments if name not in ("verb", *required, *optional)]
    faults = [f"{verb} takes no argument {quoted(name)}." for name in unknown]
    if "resumptionToken" not in arguments:
        return faults + [f"{verb} needs {name}." for name in required if name not in arguments]
    return faults or (
        ["resumptionToken must be the only argument apart from the verb."] if len(arguments) > 2 else []
    )


def _malformed(arguments: Arguments) -> list[str]:
    faults = [fault for name, value in arguments.items() if (fault := _fault_in(name, value))]
    if not faults and arguments.get("from", "") > arguments.get("until", "9999-12-31"):
        faults.append("from is later than until.")
    return faults


def _fault_in(name: str, value: str) -> str:
    if not value:
        return f"{name} is empty."
    if name in ("from", "until") and not is_day(value):
        return f"{name} must be a date in the form YYYY-MM-DD. This repository does not support times."
    pattern = {"metadataPrefix": PREFIX, "set": SET_SPEC}.get(name)
    return f"{quoted(value)} is not a valid {name}." if pattern and not pattern.fullmatch(value) else ""
