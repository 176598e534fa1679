"""Checks that each key and each identifier belongs to only one record."""

from collections.abc import Container, Iterator

from repertory.model.codes.identifiers import shown
from repertory.model.dates import is_active
from repertory.model.finding import Finding, error, quoted
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.source.folder import Source


def keys_are_unique(source: Source, touched: Container[str]) -> Iterator[Finding]:
    """ISO 2146 5.1. Case and Unicode normal form are ignored."""
    if len(source.registry.by_key) == len(source.registry.records):
        return
    firsts: dict[str, Record] = {}
    for record in sorted(source.registry.records, key=lambda record: record.file in touched):
        first = firsts.setdefault(fold(record.key), record)
        if first is not record:
            message = f"the key {quoted(record.key)} is also the key of {first.file}"
            fix = 'Rename one of the two files, or add a line such as "key: another-name" to one of them.'
            yield error("duplicate-key", record.file, ("key",), message, fix)


def one_identifier_is_the_default(record: Record) -> Iterator[Finding]:
    """ISO 2146 5.2."""
    defaults = [
        (n, each) for n, each in enumerate(record.data.get("identifier", ())) if each.get("is_default")
    ]
    for position, identifier in defaults[1:]:
        message = (
            f"both {quoted(shown(defaults[0][1]))} and {quoted(shown(identifier))} are the default identifier"
        )
        fix = 'Keep "is_default: true" on only one of them.'
        yield error("two-defaults", record.file, ("identifier", position, "is_default"), message, fix)


def identifiers_are_active_in_one_record(source: Source, touched: Container[str]) -> Iterator[Finding]:
    """ISO 2146 5.2. ISCIs are skipped here, because they have a stricter rule."""
    for (authority, _), holders in source.registry.by_identifier.items():
        if len(holders) == 1 or authority == "isci":
            continue
        active = [(record, identifier) for record, identifier in holders if is_active(identifier)]
        active.sort(key=lambda held: held[0].file in touched)
        for record, identifier in active:
            if record is not (first := active[0][0]):
                message = f"the identifier {quoted(shown(identifier))} is also active in {first.file}"
                fix = 'Correct it, or add "is_active: false" to it in the record that no longer uses it.'
                yield error(
                    "duplicate-identifier",
                    record.file,
                    record.path_to("identifier", identifier),
                    message,
                    fix,
                )
