"""Checks the keys inside one record: those of its timetables, products, service descriptions and profiles."""

from collections.abc import Iterator

from repertory.model.finding import ElementPath, Finding, error, quoted
from repertory.model.record import Record
from repertory.model.spelling import nearest

_KEYED = ("collection_profile", "product", "service_times", "service_description")
_MAX_SHOWN = 10


def inner_keys_are_unique(record: Record) -> Iterator[Finding]:
    """ISO 2146 7.2.1, 9.3.1, 9.4.1 and 11.1."""
    for name in _KEYED:
        seen = set()
        for position, element in enumerate(record.data.get(name, ())):
            if element["key"] in seen:
                message = f"the key {quoted(element['key'])} is used twice under {name}"
                yield error(
                    "duplicate-key",
                    record.file,
                    (name, position, "key"),
                    message,
                    "Give each item its own key.",
                )
            seen.add(element["key"])


def inner_references_exist(record: Record) -> Iterator[Finding]:
    """ISO 2146 10 and 11.3."""
    if record.cls != "service":
        return
    keys = {name: dict.fromkeys(element["key"] for element in record.data.get(name, ())) for name in _KEYED}
    for name, key, path in _references(record):
        if key not in keys[name]:
            own = list(keys[name])[:200]
            meant = nearest(key, own)
            fix = f"Write {meant}." if meant else f'Add one with "key: {key}" under {name}'
            if not meant:
                fix += f", or write one of: {', '.join(own[:_MAX_SHOWN])}." if own else "."
            yield error(
                "missing-reference", record.file, path, f"this service has no {name} {quoted(key)}", fix
            )


def _references(record: Record) -> Iterator[tuple[str, str, ElementPath]]:
    for n, policy in enumerate(record.data.get("access_policy", ())):
        if "service_times" in policy:
            yield "service_times", policy["service_times"], ("access_policy", n, "service_times")
        for position, key in enumerate(policy.get("service_description", ())):
            yield "service_description", key, ("access_policy", n, "service_description", position)
    for n, description in enumerate(record.data.get("service_description", ())):
        for position, obligation in enumerate(description.get("obligation", ())):
            if "product" in obligation:
                yield (
                    "product",
                    obligation["product"],
                    ("service_description", n, "obligation", position, "product"),
                )
