"""Checks that the records' files can be checked out on every common system."""

import re
from collections.abc import Iterator

from repertory.model.finding import Finding, quoted
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.source.folder import Source
from repertory.source.yaml.syntax import as_typed

_DEVICE_NAME = re.compile(r"(?<=/)(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?=[./])")


def file_names_work_everywhere(source: Source) -> Iterator[Finding]:
    firsts: dict[str, Record] = {}
    for record in source.registry.records:
        first = firsts.setdefault(folded := fold(record.file), record)
        if first is not record and fold(first.key) != fold(record.key):
            yield _unportable(
                record,
                f"the name of this file differs from {first.file} only in capitals or in how its accents "
                "are stored, so Windows and macOS can hold only one of the two",
            )
        elif device := _DEVICE_NAME.search(folded):
            yield _unportable(
                record, f"Windows cannot store this file, because it reserves {quoted(device[0])}"
            )


def _unportable(record: Record, message: str) -> Finding:
    fix = f"Rename the file. To keep its page's address, it needs this line:\nkey: {as_typed(record.key)}"
    return Finding("warning", "unportable-file-name", record.file, message, fix, line=1, column=1)
