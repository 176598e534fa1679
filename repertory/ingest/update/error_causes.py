"""Traces an error in an existing file to the incoming element that causes it."""

from collections.abc import Iterator

from repertory.model.codes.identifiers import identity, parse_isci
from repertory.model.finding import Finding
from repertory.model.record import Record
from repertory.model.registry import Registry


def causes(error: Finding, affected: Record, registry: Registry, incoming: set[Record]) -> Iterator[Finding]:
    """Yield the same error at each incoming element whose removal would fix it."""
    trace = {"cycle-of-parts": _in_the_cycle, "isci-two-isils": _on_another_isil}.get(
        error.code, _sharing_an_identifier
    )
    for record, element, position in trace(affected, registry, incoming):
        yield Finding("error", error.code, record.file, error.message, path=(element, position))


_Elements = Iterator[tuple[Record, str, int]]


def _in_the_cycle(affected: Record, registry: Registry, incoming: set[Record]) -> _Elements:
    cycle = _reached(affected, registry, "is part of") & _reached(affected, registry, "has part")
    for record in sorted(cycle & incoming, key=lambda record: record.key):
        for position, relation in enumerate(record.data.get("relation", ())):
            if (
                relation["type"]["value"] in ("is part of", "has part")
                and registry.resolve(relation["target"]) in cycle
            ):
                yield record, "relation", position
                return


def _reached(start: Record, registry: Registry, type_: str) -> set[Record]:
    reached, waiting = {start}, [start]
    while waiting:
        new = set(registry.related(waiting.pop(), type_)) - reached
        reached |= new
        waiting += new
    return reached


def _sharing_an_identifier(affected: Record, registry: Registry, incoming: set[Record]) -> _Elements:
    for identifier in affected.data.get("identifier", ()):
        for record, same in registry.by_identifier[identity(identifier)]:
            if record in incoming:
                yield record, "identifier", record.data["identifier"].index(same)


def _on_another_isil(affected: Record, registry: Registry, incoming: set[Record]) -> _Elements:
    """ISO 27730 4.2: keep the ISIL on which the holder's existing ISCIs are based."""
    own = parse_isci(affected.active_identifier("ISCI") or "")
    holder = own and registry.holder_of({"authority": "ISIL", "value": own.isil})
    for record in incoming if own and holder else ():
        for position, identifier in enumerate(record.data.get("identifier", ())):
            isci = parse_isci(identifier["value"]) if identifier.get("authority") == "ISCI" else None
            is_other = own and isci and isci.isil.lower() != own.isil.lower()
            if isci and is_other and registry.holder_of({"authority": "ISIL", "value": isci.isil}) is holder:
                yield record, "identifier", position
