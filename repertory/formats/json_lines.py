"""A record in the normal form as one line of JSON, which loses nothing."""

from functools import lru_cache
from typing import Any

import msgspec

from repertory.entries.edition import Edition
from repertory.model.record import Record

_encode = msgspec.json.Encoder().encode


def compact_json(value: Any) -> str:
    """One line to any reader: some split lines at Unicode's own separators too."""
    return _encode(value).decode().replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")


@lru_cache(maxsize=128)
def json_line(edition: Edition, record: Record) -> str:
    """A batch of records is asked twice: for `record.json`, and for the dump."""
    return compact_json(edition.normal_form(record)) + "\n"
