"""What a step of the build is given, and what it gives back."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from repertory.entries.edition import Edition
from repertory.formats.oai.datestamps import datestamps
from repertory.model.record import Record
from repertory.model.spelling import fold

Value = TypeVar("Value")
File = tuple[str, str | bytes | Iterable[str] | Iterable[bytes]]
"""A path below the site's root, and its content, whole or in pieces."""


class Job(NamedTuple):
    """Files that are made together, in any process. A rebuild skips a job whose inputs have not changed."""

    name: str
    files: Callable[[], Iterable[File]]
    records: Sequence[Record] | None = None
    """The records that it shows, beside those that it reaches from them through the registry. None: all."""
    also: object = None
    """Any other input that can change when only a record's own content does, such as a count; by its repr."""


@dataclass(eq=False)
class Site(Edition):
    root: Path
    """The registry's folder, for its own templates/ and rfid/."""
    stored: "dict[Extract, Callable[[], Iterable[Any]]]" = field(default_factory=dict)
    """How to read back the extracts that the build has made."""

    @cached_property
    def datestamps(self) -> dict[str, str]:
        return datestamps(self.history, self.settings)

    def datestamp(self, record: Record) -> str:
        return self.datestamps[fold(record.key)]

    def each(self, extract: Callable[["Site", Record], Value]) -> Iterable[Value]:
        """An extract of every record, in the order of `registry.records`.

        One that a step lists in its `EXTRACTS` is made once, on all cores, and kept between builds. It gives
        plain data: strings, bytes, numbers, None, lists and dicts. A tuple comes back as a list.
        """
        records = self.registry.records
        return (
            self.stored[extract]()
            if extract in self.stored
            else (extract(self, record) for record in records)
        )


Extract = Callable[[Site, Record], Any]
