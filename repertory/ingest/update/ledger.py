"""A ledger holds what a map last wrote, so that a new edition can be merged with people's edits.

It is stored as JSON Lines, with one record on each line in key order, so that git can show and merge it well.
"""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from repertory.model.finding import InputError
from repertory.model.record import FOLDERS
from repertory.model.text import Data

FOLDER = "imports"
ENDING = ".ledger.jsonl"
_FORMAT = 1


class LedgerEntry(NamedTuple):
    key: str
    cls: str
    claim: str
    digest: str
    record: Data
    """The record in the short form, as it was written."""


@dataclass
class Ledger:
    name: str
    columns: list[str] = field(default_factory=list)
    """The columns that the map uses. They identify the map if it is renamed."""
    entries: dict[str, LedgerEntry] = field(default_factory=dict)

    @property
    def file(self) -> str:
        return f"{FOLDER}/{self.name}{ENDING}"

    def as_text(self) -> str:
        lines: list[Data] = [{"format": _FORMAT, "columns": self.columns}]
        for key, cls, claim, digest, record in (self.entries[key] for key in sorted(self.entries)):
            lines.append({"key": key, "class": cls, "claim": claim, "digest": digest, "record": record})
        return "".join(json.dumps(line, ensure_ascii=False, separators=(",", ":")) + "\n" for line in lines)


def ledger_names(root: Path) -> list[str]:
    return sorted(path.name.removesuffix(ENDING) for path in (root / FOLDER).glob(f"*{ENDING}"))


def read_ledger(root: Path, name: str, *, head_only: bool = False) -> Ledger:
    """Return an empty ledger if there is none with that name."""
    ledger, number = Ledger(name), 1
    path = root / ledger.file
    if not path.exists():
        return ledger
    try:
        if not path.resolve().is_relative_to(root.resolve()):
            raise OSError("it is a link to a file outside the registry")
        with path.open(encoding="utf-8-sig") as lines:
            ledger.columns = _columns(json.loads(next(lines, "")))
            for number, line in enumerate(() if head_only else lines, 2):  # noqa: B007 (for the message)
                if line.strip():
                    entry = _entry(json.loads(line))
                    ledger.entries[entry.key] = entry
    except (OSError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError(
            f"{ledger.file}:{number}: this ledger cannot be read ({error}). Restore it from git, or delete "
            f"it. If you delete it, the next import will keep every value that the records already have."
        ) from error
    return ledger


def _columns(head: Any) -> list[str]:
    if head["format"] != _FORMAT:
        raise ValueError(f"its format is {head['format']}, and this version of Repertory reads {_FORMAT}")
    return [str(column) for column in head["columns"]]


def _entry(line: Any) -> LedgerEntry:
    if line["class"] not in FOLDERS or not isinstance(line["record"], dict):
        raise ValueError("the line is not a record")
    return LedgerEntry(
        str(line["key"]), line["class"], str(line["claim"]), str(line["digest"]), line["record"]
    )
