"""Warns about values that are valid, but are probably not what the writer meant."""

import re
from collections.abc import Iterator
from typing import Any

from repertory.entries.addresses import address_of
from repertory.model.codes.identifiers import isil_fault
from repertory.model.finding import ElementPath, Finding, quoted, warning
from repertory.model.pasted import cleaned
from repertory.model.record import Record, addresses
from repertory.model.text import term_of

_MAY_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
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


def phone_numbers_have_digits(record: Record) -> Iterator[Finding]:
    """People type a dash or "n/a" where there is no number."""
    for n, location in enumerate(record.data.get("location", ())):
        for position, address in enumerate(location.get("electronic_address", ())):
            type_, value = address.get("type", [{}])[0].get("value"), address.get("value", "")
            if type_ in ("phone", "fax") and cleaned(value) and not re.search(r"\d", value):
                message = f"{quoted(value)} has no digits, but would be published as a {type_} number"
                path = ("location", n, "electronic_address", position)
                yield warning("not-a-number", record.file, path, message, "If there is no number, delete it.")


def points_are_not_separators_of_thousands(record: Record) -> Iterator[Finding]:
    """In many countries, 15.000 is fifteen thousand. Only a few currencies have three decimal places."""
    for path, name, typed, currency in _numbers(
        record.data.get("service_description", ()), ("service_description",)
    ):
        if _MAY_BE_THOUSANDS.fullmatch(typed) and not ("quantity" not in name and _has_thousandths(currency)):
            small = typed.rstrip("0").rstrip(".")
            message = f"the {name} {typed} is read as {small}, but it may mean {typed.replace('.', '')}"
            fix = f"Write {typed.replace('.', '')} or {typed + '0' if small == typed else small}."
            yield warning("thousands-separator", record.file, path, message, fix)


def _numbers(
    element: Any, path: ElementPath, currency: str = ""
) -> Iterator[tuple[ElementPath, str, str, str]]:
    """Yields each amount and quantity with the currency of its own element, or of an element around it."""
    if isinstance(element, dict):
        currency = term_of(element, "currency") or currency
    for step, part in element.items() if isinstance(element, dict) else enumerate(element):
        if isinstance(part, dict | list):
            yield from _numbers(part, (*path, step), currency)
        elif isinstance(step, str) and step.endswith(("amount", "tax", "quantity")):
            yield (*path, step), step, part, currency


def _has_thousandths(currency: str) -> bool:
    from babel.numbers import get_currency_precision

    return get_currency_precision(currency) > 2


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


RULES = (
    lists_have_not_run_together,
    phone_numbers_have_digits,
    points_are_not_separators_of_thousands,
    isils_are_marked,
)
