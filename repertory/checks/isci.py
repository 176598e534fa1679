"""The rules of ISO 27730 on collection identifiers."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from repertory.entries.builder import Entries
from repertory.entries.entry import Entry
from repertory.entries.isci import mandatory_metadata
from repertory.model.codes.identifiers import is_country_isil, parse_isci, shown
from repertory.model.dates import is_active
from repertory.model.finding import ElementPath, Finding, error, quoted, warning
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.text import Data
from repertory.parallel import batches, spread
from repertory.source.folder import Source


def iscis_are_for_collections(record: Record) -> Iterator[Finding]:
    """ISO 27730 1."""
    for isci in record.identifiers("ISCI") if record.cls != "collection" else ():
        message = (
            f"{quoted(shown(isci))} is a collection's identifier, but this record's class is {record.cls}"
        )
        fix = "Move it to a record in records/collections/. A library's own identifier is its ISIL."
        yield error("isci-not-on-collection", record.file, record.path_to("identifier", isci), message, fix)


def one_isci_is_active(record: Record) -> Iterator[Finding]:
    """ISO 27730 4.3.2."""
    active = [isci for isci in record.identifiers("ISCI") if is_active(isci)]
    for isci in active[1:]:
        message = (
            f"a collection can have only one active ISCI, but "
            f"{quoted(active[0]['value'])} and {quoted(isci['value'])} are both active"
        )
        fix = (
            f"Mark the former ISCI as inactive, like this: "
            f"{{authority: ISCI, value: {quoted(isci['value'])}, is_active: false}}"
        )
        yield error("two-active-iscis", record.file, record.path_to("identifier", isci), message, fix)


def iscis_are_on_one_collection(source: Source, touched: Container[str]) -> Iterator[Finding]:
    """ISO 27730 4.3.3. A successor may have the same ISCI, if it is active in only one of the records."""
    for (authority, _), holders in source.registry.by_identifier.items():
        if authority != "isci" or len(holders) == 1:
            continue
        holders = sorted(holders, key=lambda held: (held[0].file in touched, not is_active(held[1])))
        first, line = (
            holders[0][0],
            _succession(holders[0][0], source.registry, {record for record, _ in holders}),
        )
        in_use = next((record for record, isci in holders if is_active(isci) and record in line), first)
        for record, isci in holders:
            is_second_use = is_active(isci) and record is not in_use
            if (record is not first and record not in line) or is_second_use:
                other = in_use if record in line else first
                message = f"{quoted(shown(isci))} is also used in {other.file} (ISCIs are not case-sensitive)"
                fix = (
                    "Give this collection its own ISCI. If one collection replaces the other, mark the ISCI "
                    f'"is_active: false" in one of them, and add a relation: '
                    f"{{type: replaces, target: {other.key}}}"
                )
                yield error("duplicate-isci", record.file, record.path_to("identifier", isci), message, fix)


def _succession(record: Record, registry: Registry, among: set[Record]) -> set[Record]:
    line, waiting = {record}, [record]
    while waiting:
        for link in registry.links(waiting.pop()):
            if link.type in ("replaces", "is replaced by") and link.target and link.target in among - line:
                line.add(link.target)
                waiting.append(link.target)
    return line


def iscis_of_a_holder_share_one_isil(source: Source) -> Iterator[Finding]:
    """ISO 27730 4.2: all of a holder's ISCIs use the same ISIL, preferably one with a country prefix."""
    by_holder: dict[Record, list[tuple[Record, ElementPath, str]]] = defaultdict(list)
    for record, isci, isil in _active_iscis(source.registry):
        path = record.path_to("identifier", isci)
        if holder := source.registry.holder_of({"authority": "ISIL", "value": isil}):
            by_holder[holder].append((record, path, isil))
        else:
            message = f"{quoted(shown(isci))} is based on the ISIL {quoted(isil)}, but no party has that ISIL"
            fix = f'Check the ISIL, or add "identifier: ISIL {isil}" to the holder\'s record.'
            yield warning("isci-holder-unknown", record.file, path, message, fix)
    for holder, held in by_holder.items():
        yield from _iscis_share_one_isil(holder, held)


def _iscis_share_one_isil(holder: Record, held: list[tuple[Record, ElementPath, str]]) -> Iterator[Finding]:
    counts = Counter(isil.lower() for _, _, isil in held)
    basis = min(
        (isil for _, _, isil in held), key=lambda isil: (not is_country_isil(isil), -counts[isil.lower()])
    )
    isils = [each["value"] for each in holder.identifiers("ISIL") if is_active(each)]
    was_hidden = holder.repaired or any(record.repaired for record, _, _ in held)
    preferred = next(filter(is_country_isil, isils), None)
    for record, path, isil in held:
        if isil.lower() != basis.lower():
            message = (
                f"this ISCI is based on the ISIL {isil}, but other ISCIs of {holder.file} "
                f"are based on its ISIL {basis}"
            )
            fix = (
                f"Begin the ISCI with [{basis}]. If the old ISCI was ever published, "
                f'keep it too, with "is_active: false".'
            )
            finding = error("isci-two-isils", record.file, path, message, fix)
            yield replace(finding, severity="warning") if was_hidden else finding
        elif preferred and not is_country_isil(isil):
            message = f"this ISCI is based on {isil}, but its holder has the country ISIL {preferred}"
            yield warning(
                "isci-isil-not-preferred", record.file, path, message, f"Begin new ISCIs with [{preferred}]."
            )


def _active_iscis(registry: Registry) -> Iterator[tuple[Record, Data, str]]:
    for record in registry.records:
        for isci in record.identifiers("ISCI") if record.cls == "collection" else ():
            if is_active(isci) and (parts := parse_isci(isci["value"])):
                yield record, isci, parts.isil


def collections_have_their_mandatory_metadata(source: Source, entries: Entries) -> Iterator[Finding]:
    """ISO 27730 5.2.2. Is Accessed Via applies only to online collections, so it alone gives no warning."""
    faulty = {finding.file for finding in source.findings if finding.severity == "error"}
    collections = (record for record in entries.registry.records if record.cls == "collection")
    groups = batches(
        [each for each in collections if each.identifiers("ISCI") and each.file not in faulty], 500
    )

    def check(records: Sequence[Record]) -> list[Finding]:
        return [finding for record in records for finding in _missing_metadata(record, entries[record])]

    yield from (finding for found in spread(check, groups, len(groups) > 2) for finding in found)


def _missing_metadata(record: Record, entry: Entry) -> Iterator[Finding]:
    missing = [element for element in mandatory_metadata(entry) if not element.is_present]
    in_use = [isci for isci in record.identifiers("ISCI") if isci["value"] == entry.identifiers.isci]
    if in_use and any(element.name != "Is Accessed Via" for element in missing):
        names = ", ".join(element.name for element in missing)
        message = f"this collection has an ISCI but lacks mandatory metadata: {names}"
        fix = f"Add {'; '.join(element.source for element in missing)}."
        yield warning(
            "isci-metadata-missing", record.file, record.path_to("identifier", in_use[0]), message, fix
        )
