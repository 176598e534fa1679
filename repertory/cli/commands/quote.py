"""`repertory quote`: check whether a service permits a request, and what the request costs."""

import json
import os
import time
from collections.abc import Iterator
from datetime import date, datetime
from typing import Annotated, Any

import typer

from repertory.cli.checked import load_valid_registry
from repertory.cli.options import TextOrJson
from repertory.cli.reports.quote import QuoteReport, option_for
from repertory.cli.terminal import say
from repertory.entries.builder import Entries
from repertory.entries.edition import day_of
from repertory.model.codes.zones import zone_named
from repertory.model.dates import first_day
from repertory.model.finding import InputError, quoted
from repertory.model.record import Record
from repertory.model.service.choices import Choices
from repertory.model.service.quotes import quote as evaluate
from repertory.model.service.rules import Request, terms_of
from repertory.model.service.targets import PARTS, word_token
from repertory.model.service.tiers import unit_token
from repertory.model.spelling import fold, fold_term, nearest
from repertory.model.text import Data
from repertory.source.git.history import present_time
from repertory.source.schema.scalars import Fault, read_boolean, read_decimal
from repertory.source.schema.times import read_date

app = typer.Typer(add_completion=False)
Words = list[str] | None
_HOW_TO_WRITE_A_DAY = "Write year-month-day, such as 2027-03-01."


def _option(help_: str, metavar: str = "TERM") -> Any:
    return typer.Option(help=help_, metavar=metavar, show_default=False)


@app.command()
def quote(
    ctx: typer.Context,
    key: Annotated[str, typer.Argument(help="The service's key.", metavar="KEY")],
    function: Annotated[Words, _option("The function requested: copy, loan, ...")] = None,
    user_category: Annotated[Words, _option("The kind of user: library, researcher, ...")] = None,
    location: Annotated[Words, _option("Where the user is: AU, AU-TAS, 'Hobart, AU'.", "PLACE")] = None,
    target_party: Annotated[Words, _option("The key or identifier of the party concerned.", "KEY")] = None,
    target_collection: Annotated[Words, _option("The collection concerned.", "KEY")] = None,
    target_activity: Annotated[Words, _option("The activity concerned.", "KEY")] = None,
    target_resource: Annotated[Words, _option("The item concerned.", "URL")] = None,
    resource_type: Annotated[Words, _option("The kind of item: maps, serials, ...")] = None,
    service_level: Annotated[str | None, _option("normal, express, ... Default: the normal level.")] = None,
    product: Annotated[Words, _option("One of the service's products.", "KEY")] = None,
    request_method: Annotated[str | None, _option("How the request is made.")] = None,
    delivery_method: Annotated[str | None, _option("How the result is delivered.")] = None,
    billing_method: Annotated[str | None, _option("How the user is billed.")] = None,
    payment_method: Annotated[str | None, _option("How the user pays.")] = None,
    quantity: Annotated[Words, _option("A unit and a number, such as page=45.", "UNIT=N")] = None,
    condition: Annotated[Words, _option("Whether the condition of policy N is met.", "N=yes|no")] = None,
    on: Annotated[
        str | None, _option("The day of the request, such as 2027-03-01. Default: today.", "DATE")
    ] = None,
    format_: Annotated[
        TextOrJson, typer.Option("--format", help="How to show the answer.")
    ] = TextOrJson.TEXT,
) -> None:
    """Show whether a service permits a request, and what the request costs."""
    quantities, conditions = _quantities(quantity or []), _conditions(condition or [])
    asked_day = None if on is None else _day(on)
    source = load_valid_registry(ctx.obj)
    # SOURCE_DATE_EPOCH stands in for the clock, as it does in a build.
    now = present_time(source.root, source.readings) if os.environ.get("SOURCE_DATE_EPOCH") else time.time()
    entries = Entries.published(source.registry, day_of(int(now)))
    registry, service = entries.registry, _service(entries, key)
    calendar = entries.timetables.calendar(service)
    day = asked_day or datetime.fromtimestamp(now, zone_named(calendar.zone)).date()
    choices, stated = Choices(service, registry, day), _target_options(ctx.params)
    if "product" in stated:
        stated["product"] = [_product(service, word) for word in stated["product"]]
    _check_conditions(service, conditions)
    for warning in _likely_typos(choices, stated, quantities):
        say(f"warning: {warning}", err=True)
    target = {part: choices.tokens(part, words) for part, words in stated.items()}
    request: Request = {"target": target, "quantities": quantities, "conditions": conditions, "day": str(day)}
    terms = terms_of(service, registry, calendar)
    report = QuoteReport(entries, service, terms, choices, evaluate(terms, request))
    if format_ is TextOrJson.JSON:
        print(json.dumps(report.as_data(), indent=2))
    else:
        say(report.as_text())


def _day(typed: str) -> date:
    try:
        if len(value := read_date(typed.strip())) == len("2027-03-01"):
            return first_day(value)
        reason = f"{quoted(typed)} is not a single day. {_HOW_TO_WRITE_A_DAY}"
    except Fault as fault:
        is_vague = fault.fix.startswith(("Write a year", "Write the year"))  # That advice is for a record.
        reason = f"{fault.message}. {_HOW_TO_WRITE_A_DAY if is_vague else fault.fix}"
    raise typer.BadParameter(reason, param_hint="--on")


def _target_options(options: Data) -> dict[str, list[str]]:
    given = {part: options[part] for part in PARTS if options[part]}
    return {part: [words] if isinstance(words, str) else list(words) for part, words in given.items()}


def _quantities(typed: list[str]) -> dict[str, str]:
    quantities: dict[str, str] = {}
    for pair in typed:
        unit, _, number = pair.rpartition("=")
        try:
            amount = read_decimal(number.strip())
        except Fault:
            amount = "-"
        if not unit.strip() or amount.startswith("-"):
            reason = f"{quoted(pair)} is not a unit and a number of zero or more, such as page=45 or hour=1.5"
            raise typer.BadParameter(reason, param_hint="--quantity")
        if quantities.setdefault(unit_token(unit), amount) != amount:
            raise typer.BadParameter(f"{quoted(unit)} is given twice", param_hint="--quantity")
    return quantities


def _conditions(typed: list[str]) -> dict[int, bool]:
    try:
        return {int(number): read_boolean(answer) for number, answer in (pair.split("=") for pair in typed)}
    except (ValueError, Fault):
        reason = "give a policy's number and yes or no, such as 3=yes"
        raise typer.BadParameter(reason, param_hint="--condition") from None


def _check_conditions(service: Record, answers: dict[int, bool]) -> None:
    policies = enumerate(service.data.get("access_policy", ()), 1)
    numbers = [number for number, policy in policies if "condition" in policy]
    if unknown := [number for number in answers if number not in numbers]:
        have = (
            f"These policies have one: {', '.join(map(str, numbers))}." if numbers else "No policy has one."
        )
        raise InputError(f"{quoted(service.key)} has no policy {unknown[0]} with a condition. {have}")


def _service(entries: Entries, key: str) -> Record:
    registry = entries.registry
    record = registry.get(key)
    if record is None:
        services = {fold(other.key): other.key for other in registry.records if other.cls == "service"}
        suggestion = nearest(fold(key), list(services))
        fix = (
            f"Did you mean {services[suggestion]}?"
            if suggestion
            else "A key is the name of a file in records/services/."
        )
        raise InputError(f"No record has the key {quoted(key)}. {fix}")
    if record.cls != "service":
        related = entries.related(record, "manages", "owns", "is available via")
        keys = ", ".join(dict.fromkeys(other.key for other in related if other.cls == "service"))
        fix = f" Its services are: {keys}" if keys else ""
        raise InputError(f"{quoted(record.key)} is not a service. Its class is {record.cls}.{fix}")
    return record


def _product(service: Record, word: str) -> str:
    """Return the key of the product that has this key (in any spelling) or this type."""
    products = service.data.get("product", [])
    by_type = {fold_term(each["type"]["value"]): each["key"] for each in products[::-1] if "type" in each}
    keys: list[str] = [each["key"] for each in products]
    found = word if word in keys else (by_type | {fold_term(key): key for key in keys}).get(fold_term(word))
    if products and not found:
        raise InputError(
            f"{quoted(service.key)} has no product {quoted(word)}. Its products are: {', '.join(keys)}"
        )
    return found or word


def _likely_typos(
    choices: Choices, stated: dict[str, list[str]], quantities: dict[str, str]
) -> Iterator[str]:
    """A term that the service does not list is allowed, but a typo would silently change the answer."""
    for part, words in stated.items():
        known = {word_token(part, choice.word): choice.word for choice in choices.by_part.get(part, ())}
        for word in words:
            suggestion = nearest(word_token(part, word), list(known), 2 if len(word) > 3 else 0)
            if (
                suggestion
                and suggestion != word_token(part, word)
                and part != "location"
                and not choices.record_named(word)
            ):
                fix = f"Did you mean {option_for(part)} {quoted(known[suggestion])}?"
                yield f"this service does not list {quoted(word)}. {fix}"
    counted = ", ".join(choices.units.values()) or "nothing"
    for unit in quantities:
        if unit not in choices.units:
            yield f"this service does not charge by the {quoted(unit)}. It counts: {counted}"
