"""Describes a quote as text for a terminal, or as data with the same reasons in words."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from repertory.entries.builder import Entries
from repertory.formats.hours.words import dates_in_words, lines_of, reason_for
from repertory.model.record import Record
from repertory.model.service.choices import Choices
from repertory.model.service.rules import Terms
from repertory.model.service.targets import PARTS, RECORD_PARTS
from repertory.model.text import Data, choose

_NOTICES = {
    "unsupported": "Not offered: {subjects}.",
    "unstated": "There may be more charges, depending on {option} ({listed}).",
    "unlisted": "That {part} is not listed, so no charge for it is counted.",
    "unlisted-level": "That service level is not listed, so these are the charges without it.",
    "unoffered-level": "That service level is not offered, so there is no price. The levels are: {offered}.",
    "unlisted-function": "The service does not offer this function. It offers: {offered}.",
    "no-quantity": "There is also a charge by quantity. Add --quantity {measurement_type}=N to include it.",
    "beyond-rates": "The rates per {measurement_type} do not cover this whole quantity, "
    "so the rest is not counted.",
    "doubtful-rates": "The rates per {measurement_type} overlap or are incomplete, "
    "so this total may be wrong.",
    "not-counted": "This may also be charged, but it is not in the total: {charge_type}.",
    "tax-extra": "Tax will be added, but its amount is not stated.",
    "over-limit": "The quantity is too large. The maximum is {limit} ({measurement_type}).",
    "under-limit": "The quantity is too small. The minimum is {limit} ({measurement_type}).",
    "not-started": "The service has not started yet. Its start date is {date}.",
    "owner-closed": "The owner or manager of this service, {owner}, has closed.",
    "owner-planned": "The owner or manager of this service, {owner}, has not opened yet.",
}


def option_for(part: str) -> str:
    return "--" + part.replace("_", "-")


class QuoteReport:
    def __init__(self, entries: Entries, service: Record, terms: Terms, choices: Choices, answer: Data):
        self._entries, self._terms, self._choices, self._answer = entries, terms, choices, answer
        self._entry, self._languages = entries[service], entries.registry.settings.site_languages
        self._sets = self._entry.hours.own.sets if self._entry.hours.own else ()

    def as_data(self) -> Data:
        reasons = [line.strip() for line in self._reasons()]
        return self._answer | {"reasons": reasons, "service_times": self._service_times()}

    def as_text(self) -> str:
        blocks = [
            [
                f"{self._entry.title(self._languages)}: {self._answer['decision']}",
                *self._reasons(),
                *self._total(),
            ],
            *map(self._offer, self._answer["offers"]),
            *map(self._times, self._service_times()),
        ]
        return "\n\n".join("\n  ".join(block) for block in blocks)

    def _total(self) -> Iterator[str]:
        """With several offers, the reader needs to know which one counts."""
        if not (self._answer["total"] and self._answer["offers"][1:]):
            return
        codes = {notice["code"] for notice in self._answer["notices"]}
        sums = " + ".join(f"{amount} {currency}" for currency, amount in self._answer["total"].items())
        if "no-quantity" in codes:
            yield "The total depends on the quantity, which is not given."
        elif "doubtful-rates" in codes:
            yield f"The total may be {sums}."
        else:
            yield f"The total is {'at least ' if codes - {'unlisted-level'} else ''}{sums}."

    def _reasons(self) -> Iterator[str]:
        answer = self._answer
        yield from self._grounds()
        for condition in answer["conditions"]:
            yield "Policy {policy} would {effect} it on this condition: {condition}".format_map(condition)
            yield "  Answer with --condition {policy}=yes or --condition {policy}=no.".format_map(condition)
        if not answer["offers"]:
            yield from map(self._notice, answer["notices"])
        for miss in answer["might_apply"]:
            options = ", ".join(map(option_for, miss["unstated"]))
            yield f"Policy {miss['policy']} may {miss['effect']} it, depending on {options}."
        for number in answer["out_of_date_range"]:
            key = self._terms["policies"][number - 1]["service_times"]
            (dates,) = (dates_in_words(each["date_range"]) for each in self._sets if each["key"] == key)
            yield f"Policy {number} does not apply on {answer['day']}. Its dates are {dates}."

    def _grounds(self) -> Iterator[str]:
        decision, numbers = self._answer["decision"], ", ".join(map(str, self._answer["policies"]))
        if decision == "not applicable":
            yield (
                "No policy covers this request."
                if self._terms["policies"]
                else "The service states no access policy."
            )
        elif decision == "indeterminate" and not self._answer["conditions"]:
            yield f"Only one policy is allowed to apply, but all of these apply: {numbers}."
        elif numbers:
            yield f"This was decided by {'policies' if ',' in numbers else 'policy'} {numbers}."
        for number in self._answer["policies"] if decision == "deny" else ():
            policy = self._terms["policies"][number - 1]
            which = f"requests with {self._target(policy['words'])}" if policy["words"] else "every request"
            condition = f", on this condition: {policy['condition']}" if policy["condition"] else "."
            yield f"Policy {number} refuses {which}{condition}"

    def _target(self, words: dict[str, list[str]]) -> str:
        """Such as `the user category library and the party Fen Consortium`."""
        return " and ".join(
            f"the {part.removeprefix('target_').replace('_', ' ')} "
            + " or ".join(map(self._name, values) if part in RECORD_PARTS else values)
            for part, values in words.items()
        )

    def _name(self, key: str) -> str:
        record = self._entries.registry.get(key)
        return choose(self._entries.summary(record).name, self._languages)["value"] if record else key

    def _offer(self, offer: Data) -> Iterator[str]:
        level = f" at the level {offer['service_level']}" if offer["service_level"] else ""
        users = f" for {', or for '.join(map(self._target, offer['for']))}" if offer["for"] else ""
        if not users and any(other["for"] for other in self._answer["offers"]):
            users = " for everyone"
        condition = "" if self._answer["decision"] == "permit" else ", if it is permitted"
        yield f"Charges{level}{users}{self._origin(offer)}{condition}:"
        rows = [(_line(line), line["amount"], line["currency"]) for line in offer["lines"]]
        rows += [("Total", amount, currency) for currency, amount in offer["total"].items()]
        left, right = (max((len(row[column]) for row in rows), default=0) for column in (0, 1))
        yield from (f"{what:<{left}}  {amount:>{right}} {currency}" for what, amount, currency in rows)
        if not rows:
            yield "No charge is stated for this request."
        yield from map(self._notice, offer["notices"])
        yield from offer["attributes"]

    def _origin(self, offer: Data) -> str:
        """Tells apart the offers that have the same level and the same users."""
        offers = self._answer["offers"]
        alike = [
            each for each in offers if all(each[part] == offer[part] for part in ("service_level", "for"))
        ]
        if not alike[1:]:
            return ""
        numbers, keys = ", ".join(map(str, offer["policies"])), ", ".join(offer["service_description"])
        return f" under {'policies' if offer['policies'][1:] else 'policy'} {numbers} ({keys})"

    def _notice(self, notice: Data) -> str:
        if notice["code"] == "suspended":
            return self._suspension(notice)
        if notice["code"] == "ended":
            when = "on" if len(notice.get("date", "")) > len("2015-12") else "in"
            return (
                f"The service ended {when} {notice['date']}."
                if "date" in notice
                else "The service has ended."
            )
        element = notice.get("element", "")
        values = {
            "subjects": ", ".join(_subjects(notice)) or notice.get("charge_type"),
            "option": option_for(element),
            "part": element.replace("_", " "),
            "listed": ", ".join(choice.word for choice in self._choices.by_part.get(element, ())),
            "offered": ", ".join(notice.get("functions") or notice.get("levels", ())),
            "owner": self._name(notice.get("owner", "")),
        }
        return _NOTICES[notice["code"]].format_map(notice | values)

    def _suspension(self, notice: Data) -> str:
        position, number = notice["suspension"]
        pause = self._sets[position]["suspension"][number]
        reason = reason_for(pause, self._languages).rstrip(".")
        resumes = (
            f"It resumes on {notice['resumes']}."
            if notice["resumes"]
            else "No day is given on which it resumes."
        )
        dates = dates_in_words(pause["date_range"])
        return f"The service is suspended ({dates}){reason and ': '}{reason}. {resumes}"

    def _service_times(self) -> list[Data]:
        """Those that the deciding policies name. If one of these names none, all that have not ended."""
        own, policies = self._entry.hours.own, self._terms["policies"]
        keys = {policies[number - 1]["service_times"] for number in self._answer["policies"]} or {None}
        if not own:
            return []
        current = own.sets_from(date.fromisoformat(self._answer["day"]))
        return [{**each, "time_zone": own.zone_of(each)} for each in current if keys & {None, each["key"]}]

    def _times(self, times: Data) -> Iterator[str]:
        season = f", {dates_in_words(times['date_range'])}" if "date_range" in times else ""
        own = self._entry.hours.own
        reserved = ", not for the public" if own and times["key"] in own.audiences else ""
        yield f"Service times ({times['time_zone']}{season}{reserved}):"
        (typed,) = (each for each in self._sets if each["key"] == times["key"])
        yield from lines_of(typed, self._languages, width=8)


def _subjects(heading: Data) -> list[str]:
    return [heading[part] for part in PARTS if part in heading]


def _line(line: Data) -> str:
    words = [line["charge_type"], *_subjects(line)]
    if "steps" in line:
        words.append("{measurement_type}={quantity}: {steps} x {rate}".format_map(line))
    if Decimal(line["tax"]):
        words.append(f"with {line['tax']} tax")
    return ", ".join(words)
