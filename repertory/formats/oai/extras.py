"""`/oai/extras.json`: the sets and the deleted records, which a static repository may not contain.

The two files are fetched separately and may come from different publications. This file therefore has a
fingerprint of the repository's headers, so that a reader can check that the two belong together.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import msgspec

from repertory.model.finding import InputError, quoted

FILE_NAME = "extras.json"
FORMAT = 1
SET_SPEC = re.compile(r"[A-Za-z0-9\-_.!~*'()]+(:[A-Za-z0-9\-_.!~*'()]+)*")
_URI_CHARACTER = r"(?:[A-Za-z0-9\-_.!~*'();/?@&=+$,]|%[0-9A-Fa-f]{2})"
PLAIN_URI = re.compile(
    rf"(?!//){_URI_CHARACTER}+|[A-Za-z][A-Za-z0-9+.-]*:(?://[A-Za-z0-9.-]+(?::[0-9]{{1,5}})?(?=/|$)|(?!//))"
    rf"(?:{_URI_CHARACTER}|:)*"
)
"""Identifiers that every validator accepts as an xs:anyURI."""
_TOP_SETS = {
    "class": "Records by class",
    "country": "Records by country",
    "isci": "Collections by the holder in their ISCI",
}


@dataclass(frozen=True, slots=True)
class Header:
    """A record's header. `sets` are specs: `class:party`, `country:AU`, `isci:<ISIL slug>`."""

    identifier: str
    datestamp: str
    sets: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Deletion:
    """A deleted record. Empty `prefixes` means that it was available in every format."""

    identifier: str
    datestamp: str
    sets: tuple[str, ...] = ()
    prefixes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Extras:
    fingerprint: str
    set_names: dict[str, str]
    sets_of: dict[str, tuple[str, ...]]
    deletions: list[Deletion]
    persistent: bool


def fingerprint(headers: Iterable[tuple[str, str]]) -> str:
    """A digest of a repository's distinct (identifier, datestamp) pairs, whatever their order."""
    lines = sorted({f"{identifier} {datestamp}\n" for identifier, datestamp in headers})
    return hashlib.sha256("".join(lines).encode()).hexdigest()


def extras_json(
    items: Iterable[Header],
    deletions: Iterable[Deletion],
    set_names: Mapping[str, str],
    *,
    persistent: bool = True,
) -> bytes:
    """Return the file for a repository of exactly these items. `persistent` means no deletion is omitted."""
    live = sorted(items, key=lambda item: item.identifier)
    gone = sorted(deletions, key=lambda deletion: deletion.identifier)
    members: dict[str, list[str]] = {spec: [] for deletion in gone for spec in deletion.sets}
    for item in live:
        for spec in item.sets:
            members.setdefault(spec, []).append(item.identifier)
    names = {**_TOP_SETS, **set_names}
    document = {
        "format": FORMAT,
        "fingerprint": fingerprint((item.identifier, item.datestamp) for item in live),
        "deleted_record": "persistent" if persistent else "transient",
        "sets": [
            {"spec": spec, "name": names.get(spec, spec), "members": members.get(spec, [])}
            for spec in sorted({above for spec in members for above in with_ancestors(spec)})
        ],
        "deleted": [
            {"identifier": d.identifier, "datestamp": d.datestamp, "sets": d.sets, "prefixes": d.prefixes}
            for d in gone
        ],
    }
    return msgspec.json.encode(document) + b"\n"


def with_ancestors(spec: str) -> list[str]:
    """OAI-PMH 2.6: a member of `a:b` is a member of `a`."""
    parts = spec.split(":")
    return [":".join(parts[: depth + 1]) for depth in range(len(parts))]


def is_day(text: str) -> bool:
    """Whether this is a real day, written YYYY-MM-DD."""
    try:
        return date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def read_extras(content: bytes) -> Extras:
    try:
        document = json.loads(content)
        if document["format"] != FORMAT:
            raise InputError(f"{FILE_NAME} is in a format that this version cannot read. Upgrade Repertory.")
        return _extras(document)
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(f"{FILE_NAME} is damaged ({type(error).__name__}: {error})") from error


def _extras(document: dict[str, Any]) -> Extras:
    sets_of: dict[str, list[str]] = {}
    for entry in document["sets"]:
        for identifier in entry["members"]:
            sets_of.setdefault(identifier, []).append(entry["spec"])
    return Extras(
        fingerprint=str(document["fingerprint"]),
        set_names={_matching(SET_SPEC, entry["spec"]): str(entry["name"]) for entry in document["sets"]},
        sets_of={identifier: tuple(specs) for identifier, specs in sets_of.items()},
        deletions=[_deletion(entry) for entry in document["deleted"]],
        persistent=document["deleted_record"] == "persistent",
    )


def _deletion(entry: dict[str, Any]) -> Deletion:
    if not is_day(entry["datestamp"]):
        raise ValueError(f"{quoted(entry['datestamp'])} is not a day")
    sets = tuple(_matching(SET_SPEC, spec) for spec in entry["sets"])
    prefixes = tuple(str(prefix) for prefix in entry["prefixes"])
    return Deletion(_matching(PLAIN_URI, entry["identifier"]), entry["datestamp"], sets, prefixes)


def _matching(pattern: re.Pattern[str], value: str) -> str:
    if not pattern.fullmatch(value):
        raise ValueError(f"{quoted(value)} is malformed")
    return value
