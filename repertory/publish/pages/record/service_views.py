"""What the templates in service/ show of a service: its policies, fees and calculator."""

from typing import Any, NamedTuple

from repertory.entries.entry import Entry
from repertory.model.record import Record
from repertory.model.service.charges import obligations_of
from repertory.model.service.choices import Choices
from repertory.model.service.limits import limits_of
from repertory.model.service.obligations import is_counted, is_renewal
from repertory.model.service.rules import algorithm_of, terms_of
from repertory.model.service.targets import RECORD_PARTS, Choice, UserPlace
from repertory.model.service.tiers import unit_token
from repertory.model.text import Data, label_text, tag_of
from repertory.publish.pages.record.hours_views import MAX_WORKED_OUT, Day, HoursView, day_runs, hours_view
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import Site


class PolicyView(NamedTuple):
    data: Data
    records: dict[str, list[Record | None]]
    """For each label of a part that names records, the record if it lies in the registry."""


class ObligationView(NamedTuple):
    data: Data
    is_counted: bool
    units: list[str]
    """The token of what each increment counts."""
    is_renewal: bool


class Option(NamedTuple):
    word: str
    tokens: list[str]
    text: str
    tag: str | None


class Calculator(NamedTuple):
    terms: Data
    """The service's `Terms`, and the choices whose tokens change with the day."""
    fields: dict[str, list[Option]]
    units: dict[str, str]
    words: list[str]
    """Those of the record's words that an answer may hold."""
    runs: list[list[tuple[str, Day]]]
    """Each set of service times in short: the days that run together, and their hours."""


class ServiceView(NamedTuple):
    record: Record
    hours: HoursView | None
    algorithm: str
    policies: list[PolicyView]
    fees: list[tuple[Data, list[ObligationView]]]
    calculator: Calculator | None
    positions: dict[str, dict[str, int]]
    """Where each key of `service_times`, `product` and `service_description` stands, from 1, for links."""
    show: Any
    """The macros of service/show.html."""


def service_view(site: Site, renderer: Renderer, entry: Entry) -> ServiceView:
    service = site.entries.record(entry)
    data, keyed = service.data, ("service_times", "product", "service_description")
    return ServiceView(
        service,
        entry.hours.own and hours_view(site, renderer, entry.hours.own),
        algorithm_of(service, site.registry),
        [_policy(site, policy) for policy in data.get("access_policy", ())],
        [(each, list(map(_obligation, each.get("obligation", ())))) for each in data.get(keyed[2], ())],
        _calculator(site, service, renderer.localizer),
        {name: {each["key"]: n for n, each in enumerate(data.get(name, ()), 1)} for name in keyed},
        renderer.macros("service/show.html"),
    )


def _policy(site: Site, policy: Data) -> PolicyView:
    return PolicyView(
        policy, {part: list(map(site.registry.resolve, policy.get(part, ()))) for part in RECORD_PARTS}
    )


def _obligation(obligation: Data) -> ObligationView:
    increments = obligation.get("charge", {}).get("increment", ())
    units = [unit_token(label_text(increment["measurement_type"])) for increment in increments]
    return ObligationView(obligation, is_counted(obligation), units, is_renewal(obligation))


def _calculator(site: Site, service: Record, localizer: Localizer) -> Calculator | None:
    """None if there is no charge, no limit, and no policy that depends on anything."""
    policies, sets = service.data.get("access_policy", ()), service.data.get("service_times", ())
    dated = {times["key"] for times in sets if "date_range" in times}
    depends = any(p.keys() - {"effect", "service_times"} or p.get("service_times") in dated for p in policies)
    if not depends and not any(map(_affects_a_quote, obligations_of(service.data))):
        return None
    choices = Choices(service, site.registry, site.today)
    references = [policy.get("service_description", ()) for policy in policies]
    if sum(map(len, [*references, *choices.by_part.values(), sets])) > MAX_WORKED_OUT:
        return None
    terms = terms_of(service, site.registry, site.entries.timetables.calendar(service))
    fields = {
        part: [_option(site, localizer, choices, part, c) for c in listed]
        for part, listed in choices.by_part.items()
    }
    obligations = [each for described in terms["descriptions"] for each in described["obligations"]]
    words = [word for each in obligations for word in (*each["heading"].values(), *each["attributes"])]
    words += [option.word for part in ("service_level", "function") for option in fields.get(part, ())]
    words += choices.units.values()
    runs = [day_runs(times, localizer) for times in sets]
    data = {**terms, "token_changes": _token_changes(choices)}
    return Calculator(data, fields, choices.units, list(dict.fromkeys(words)), runs)


def _affects_a_quote(obligation: Data) -> bool:
    return bool(
        ("charge" in obligation and (is_counted(obligation) or is_renewal(obligation)))
        or limits_of(obligation)
    )


def _token_changes(choices: Choices) -> list[tuple[str, str, object]]:
    return [
        (part, word, changes)
        for part, listed in choices.by_part.items()
        for word, subject in listed
        if isinstance(subject, Record) and (changes := choices.tokens_over_time(part, subject))
    ]


def _option(site: Site, localizer: Localizer, choices: Choices, part: str, choice: Choice) -> Option:
    text, tag = _option_text(site, localizer, choice)
    return Option(choice.word, choices.tokens(part, [choice.word]), text, tag)


def _option_text(site: Site, localizer: Localizer, choice: Choice) -> tuple[str, str | None]:
    if isinstance(choice.subject, Record):
        name = localizer.chosen(site.entries.summary(choice.subject).name)
        return name["value"], tag_of(name)
    if isinstance(place := choice.subject, UserPlace):
        names = [
            localizer.country(name) if name == place.country else localizer.region(name)
            for name in place.names
        ]
        return ", ".join(names), localizer.tag if place.country else None
    return localizer.term_plain(choice.word), localizer.term_tag(choice.word)
