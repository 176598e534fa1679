"""Describes a quote as text for a terminal."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from repertory.entries.entry import Entry
from repertory.model.dates import range_text
from repertory.model.record import Record
from repertory.model.service.choices import Choices
from repertory.model.service.hours import ALL_DAY, Openings, clock, runs_of, week_of
from repertory.model.service.targets import PARTS
from repertory.model.text import Data, choose

_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


def option_for(part: str) -> str:
    return "--" + part.replace("_", "-")


def inactivity(entry: Entry) -> str | None:
    """Why the terms of a service may not apply today."""
    if not entry.status.is_active:
        return f"this service is {entry.state}, so its terms do not apply today"
    owner = entry.status.inactive_owner
    return (
        owner
        and f"the owner of this service, {owner.key}, is {owner.state}, so its terms may not apply today"
    )


def as_text(entry: Entry, service: Record, answer: Data, choices: Choices, languages: Sequence[str]) -> str:
    blocks = [
        [f"{entry.title(languages)}: {answer['decision']}", *_reasons(service, answer, choices)],
        *(_offer(offer, answer["decision"], choices) for offer in answer["offers"]),
        *(_times(times, languages) for times in answer["service_times"]),
    ]
    return "\n\n".join("\n  ".join(block) for block in blocks)


def _reasons(service: Record, answer: Data, choices: Choices) -> Iterator[str]:
    numbers = ", ".join(map(str, answer["policies"]))
    if "access_policy" not in service.data:
        yield "The service states no access policy."
    elif answer["decision"] == "not applicable":
        yield "No policy covers this request."
    elif answer["decision"] == "indeterminate" and not answer["conditions"]:
        yield f"Only one policy is allowed to apply, but all of these apply: {numbers}."
    elif numbers:
        yield f"This was decided by {'policies' if ',' in numbers else 'policy'} {numbers}."
    for condition in answer["conditions"]:
        yield "Policy {policy} would {effect} it on this condition: {condition}".format_map(condition)
        yield "  Answer with --condition {policy}=yes or --condition {policy}=no.".format_map(condition)
    if not answer["offers"]:
        yield from (_notice(notice, choices) for notice in answer["notices"])
    for miss in answer["might_apply"]:
        options = ", ".join(map(option_for, miss["unstated"]))
        yield f"Policy {miss['policy']} may {miss['effect']} it, depending on {options}."


def _offer(offer: Data, decision: str, choices: Choices) -> Iterator[str]:
    level = f" at the level {offer['service_level']}" if offer["service_level"] else ""
    yield f"Charges{level}{'' if decision == 'permit' else ', if it is permitted'}:"
    rows = [(_line(line), line["amount"], line["currency"]) for line in offer["lines"]]
    rows += [("Total", amount, currency) for currency, amount in offer["total"].items()]
    left, right = (max((len(row[column]) for row in rows), default=0) for column in (0, 1))
    yield from (f"{what:<{left}}  {amount:>{right}} {currency}" for what, amount, currency in rows)
    if not rows:
        yield "No charge is stated for this request."
    yield from (_notice(notice, choices) for notice in offer["notices"])


def _subjects(heading: Data) -> list[str]:
    return [heading[part] for part in PARTS if part in heading]


def _line(line: Data) -> str:
    words = [line["charge_type"], *_subjects(line)]
    if "steps" in line:
        words.append("{measurement_type}={quantity}: {steps} x {rate}".format_map(line))
    if Decimal(line["tax"]):
        words.append(f"with {line['tax']} tax")
    return ", ".join(words)


def _notice(notice: Data, choices: Choices) -> str:
    element, unit = notice.get("element", ""), notice.get("measurement_type")
    listed = ", ".join(choice.word for choice in choices.by_part.get(element, ()))
    return {
        "unsupported": f"Not offered: {', '.join(_subjects(notice)) or notice.get('charge_type')}.",
        "unstated": f"There may be more charges, depending on {option_for(element)} ({listed}).",
        "unlisted": f"That {element.replace('_', ' ')} is not listed, so no charge for it is counted.",
        "no-quantity": f"There is also a charge by quantity. Add --quantity {unit}=N to include it.",
        "beyond-rates": f"The rates per {unit} do not cover this whole quantity, so the rest is not counted.",
        "tax-extra": "Tax will be added, but its amount is not stated.",
    }[notice["code"]]


def _times(times: Data, languages: Sequence[str]) -> Iterator[str]:
    season = f", {range_text(times['date_range'])}" if "date_range" in times else ""
    yield f"Service times ({times['time_zone']}{season}):"
    for first, last, openings in runs_of(week_of(times)):
        days = _DAYS[first] if first == last else f"{_DAYS[first]}-{_DAYS[last]}"
        yield f"{days:<7}  {_openings(openings)}"
    yield from (choose(each["value"], languages)["value"] for each in times.get("description", ()))
    for pause in times.get("suspension", ()):
        reason = f": {choose(pause['notes']['note'], languages)['value']}" if "notes" in pause else ""
        yield f"Suspended {range_text(pause['date_range'])}{reason}"


def _openings(openings: Openings) -> str:
    if openings == ALL_DAY:
        return "open all day"
    return ", ".join(f"{clock(start)}-{clock(end)}" for start, end in openings) or "closed"
