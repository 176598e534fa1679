"""What one publication of a site records about itself, so that the next build can compare with it.

It is public, and it outlives the records. Of a deleted record it has only keys, dates, sets, ISILs and ISCIs.
"""

import hashlib
from datetime import date
from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from repertory.model.codes.identifiers import identity
from repertory.model.dates import first_moment
from repertory.model.record import Record
from repertory.model.text import AnyData

PATH = "publication.json"
FORMAT = 1
LATEST_TIME = 253_402_300_799
"""The end of the year 9999."""

UNDATED = "undated:"
"""The beginning of an `undated_digest`."""

_Line = Annotated[str, Meta(pattern=r"\A[^\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]+\Z")]
_Time = Annotated[int, Meta(ge=0, le=LATEST_TIME)]
_encode = msgspec.json.Encoder(order="sorted").encode


class PublishedKey(Struct, frozen=True, omit_defaults=True, gc=False):
    """A key that is in use, or that once was."""

    key: _Line
    versions: list[tuple[_Time, str | None]]
    """The time and class of its first and last versions, and of each change of class. None is a deletion."""
    digest: str = ""
    """The `record_digest`. It is an `undated_digest` for an older site, and empty for a deleted record."""
    identifiers: list[tuple[_Line, _Line]] = []
    """The authority and value of each ISIL and ISCI of its last version."""
    succession: list[tuple[_Line, _Line]] = []
    """The type and target key of each `replaces` and `is replaced by` of its last version."""
    iscis: list[str] = []
    """The `isci_digest` of every ISCI that it has ever had."""

    @property
    def is_deleted(self) -> bool:
        return self.versions[-1][1] is None

    @property
    def classes(self) -> list[str]:
        return [cls for _, cls in self.versions if cls]


class OaiItem(Struct, frozen=True, omit_defaults=True, gc=False):
    """An item of the OAI-PMH repository in some formats, or its deletion from those formats."""

    identifier: str
    datestamp: date
    sets: tuple[str, ...]
    prefixes: tuple[str, ...]
    digest: str = ""
    """The `item_digest`. A deletion has none."""


class Publication(Struct, frozen=True):
    format: int
    day: date
    namespace: _Line | None
    """The namespace of its OAI identifiers, or None if it has never had any."""
    feed_base: _Line | None
    """The address with which the ids in its feed begin."""
    keys: list[PublishedKey]
    forgotten_iscis: list[str]
    """The `isci_digest` of each ISCI whose key is forgotten."""
    items: list[OaiItem]
    deletions: list[OaiItem]

    @property
    def start(self) -> int:
        """The first second of its day."""
        return int(first_moment(self.day.isoformat()).timestamp())


def record_digest(record: Record) -> str:
    return _digest(_encode((record.cls, record.key, record.data)))


def undated_digest(record: Record) -> str:
    """For a site without /publication.json, whose dump does not show whether a record typed its own dates."""
    data = {name: value for name, value in record.data.items() if name not in ("key", "created", "modified")}
    return UNDATED + _digest(_encode((record.cls, record.key, data)))


def isci_digest(isci: AnyData) -> str:
    return _digest(identity(isci)[1].encode())


def item_digest(metadata: list[bytes], sets: tuple[str, ...]) -> str:
    """A digest of all that a harvester is told about an item: its metadata in each format, and its sets."""
    return _digest(b"\n".join([*metadata, " ".join(sorted(sets)).encode()]))


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:20]
