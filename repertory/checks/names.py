"""Checks that a former name is not marked as still in use."""

from collections.abc import Iterator

from repertory.model.dates import range_text
from repertory.model.finding import ElementPath, Finding, error, quoted
from repertory.model.record import Record
from repertory.model.text import choose, name_text


def former_names_have_ended(record: Record) -> Iterator[Finding]:
    """ISO 2146 5.3: a former name must not be active, and its date range must have an end."""
    for position, name in enumerate(record.data.get("name", ())):
        if name["role"]["value"] != "former":
            continue
        what = f"the former name {quoted(choose(name_text(name))['value'])}"
        path: ElementPath = ("name", position)
        if name.get("is_active"):
            fix = 'Delete "is_active: true", or give the name another role.'
            yield error(
                "former-name-active", record.file, (*path, "is_active"), f"{what} is marked active", fix
            )
        elif "date_range" in name and "end" not in name["date_range"]:
            fix = f'Write the last year of this name after "{range_text(name["date_range"])}".'
            yield error(
                "former-name-active", record.file, (*path, "date_range"), f"{what} has no end date", fix
            )
