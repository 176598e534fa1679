"""Warns about values that are valid, but are probably not what the writer meant."""

from collections.abc import Iterator

from repertory.entries.addresses import address_of
from repertory.model.codes.identifiers import isil_fault
from repertory.model.finding import Finding, quoted, warning
from repertory.model.record import Record, addresses
from repertory.source.yaml.syntax import in_quotes

_BULLETS = "-•·–—"


def lists_have_not_run_together(record: Record) -> Iterator[Finding]:
    """YAML joins indented lines into one text unless they begin with "- "."""
    for element in ("subject", "type"):
        for position, label in enumerate(record.data.get(element, ())):
            value = label["value"]
            if value[0] in _BULLETS and f" {value[0]}" in value:
                items = [f"  - {item.strip()}" for item in value[1:500].split(f" {value[0]}")]
                fix = "\n".join(["Begin each item with a plain hyphen and a space:", f"{element}:", *items])
                message = f"{quoted(value)} is read as one value, not as a list"
                yield warning("list-run-together", record.file, (element, position), message, fix)


def names_are_not_in_curly_quotes(record: Record) -> Iterator[Finding]:
    for position, name in enumerate(record.data.get("name", ())):
        for string in name.get("value", ()):
            value = string["value"]
            if value[0] == "“" and value.find("”") == len(value) - 1:
                message = (
                    f"the curly quotes around {quoted(value[1:-1])} would be published as part of the name"
                )
                fix = f"Delete them, or use straight quotes: {in_quotes(value[1:-1])}"
                yield warning("curly-quotes", record.file, ("name", position), message, fix)


def isils_are_marked(record: Record) -> Iterator[Finding]:
    """Many local codes look like an ISIL, so only a code that begins with the party's country is reported."""
    for position, identifier in enumerate(record.data.get("identifier", ()) if record.cls == "party" else ()):
        value = identifier["value"]
        if (
            len(identifier) == 1
            and value[2:3] == "-"
            and not isil_fault(value)
            and not record.identifiers("ISIL")
        ):
            countries = [
                address_of(address).country for address in addresses(record.data.get("location", ()))
            ]
            if value[:2] in countries:
                message = f"{quoted(value)} looks like an ISIL, but without the word ISIL it is a local code"
                fix = (
                    f"Write ISIL {value}. If it is another kind of identifier, give its authority: "
                    f"{{authority: ..., value: {value}}}"
                )
                yield warning("unmarked-isil", record.file, ("identifier", position), message, fix)


RULES = (lists_have_not_run_together, names_are_not_in_curly_quotes, isils_are_marked)
