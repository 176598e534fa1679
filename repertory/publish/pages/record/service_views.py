"""What the templates in service/ show of a service: its hours, policies, fees and calculator."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from markupsafe import Markup

from repertory.formats.json_lines import compact_json
from repertory.model.codes.languages import language_tag
from repertory.model.dates import is_current
from repertory.model.record import Record
from repertory.model.service.charges import obligations_of, unit_token
from repertory.model.service.choices import Choice, Choices
from repertory.model.service.hours import ALL_DAY, Openings, clock, runs_of, schedules_of, week_of
from repertory.model.service.rules import Terms, algorithm_of, is_counted, terms_of
from repertory.model.service.targets import RECORD_PARTS, Place
from repertory.model.text import Data, label_text, tag_of
from repertory.publish.pages.record import elements
from repertory.publish.pages.record.locations import location
from repertory.publish.rendering.local_names import locale_of
from repertory.publish.rendering.localizer import Wording, known_terms
from repertory.publish.rendering.renderer import wording
from repertory.publish.site import Site

MAX_WORKED_OUT = 500
"""Of a service's times, or of its choices and references. Past it, the page has its tables and no script."""


class Show(NamedTuple):
    """The record page's own forms for the elements that may stand anywhere."""

    description: Callable[[Data], Markup]
    notes: Callable[[Data], Markup]
    location: Callable[[Data], Markup]


class Day(NamedTuple):
    state: str
    """open, all-day, closed or unknown."""
    ranges: tuple[str, ...] = ()


class Times(NamedTuple):
    data: Data
    zone: str
    days: tuple[tuple[str, Day], ...]
    """Each day's name, Monday first, with its hours; none where the set gives no hours."""


class Hours(NamedTuple):
    sets: list[Times]
    has_seasons: bool
    schedules: list[str]
    """As JSON, for "open now"; none for a service that has ended."""
    show: Show


class Policy(NamedTuple):
    data: Data
    records: dict[str, list[Record | None]]
    """For each label of a part that names records, the record if it lies in the registry."""


class Obligation(NamedTuple):
    data: Data
    is_counted: bool
    units: list[str]
    """The token of what each increment counts."""


class Option(NamedTuple):
    word: str
    tokens: list[str]
    text: str
    tag: str


class Calculator(NamedTuple):
    terms: Terms
    fields: dict[str, list[Option]]
    units: dict[str, str]
    words: list[str]
    """Those of the record's words that an answer may hold."""
    runs: list[list[tuple[str, Day]]]
    """Each set of service times in short: the days that run together, and their hours."""


class ServiceView(NamedTuple):
    record: Record
    hours: Hours | None
    algorithm: str
    policies: list[Policy]
    fees: list[tuple[Data, list[Obligation]]]
    calculator: Calculator | None
    positions: dict[str, dict[str, int]]
    """Where each key of `service_times`, `product` and `service_description` stands, from 1, for links."""
    show: Show


def service_view(site: Site, service: Record, language: str) -> ServiceView:
    data = service.data
    keyed = ("service_times", "product", "service_description")
    return ServiceView(
        service,
        hours_view(site, service, language) if "service_times" in data else None,
        algorithm_of(service, site.registry),
        [_policy(site, policy) for policy in data.get("access_policy", ())],
        [(each, list(map(_obligation, each.get("obligation", ())))) for each in data.get(keyed[2], ())],
        _calculator(site, service, language),
        {name: {each["key"]: n for n, each in enumerate(data.get(name, ()), 1)} for name in keyed},
        _show(wording(site, language)),
    )


def hours_view(site: Site, service: Record, language: str) -> Hours:
    zone = site.settings.time_zone
    sets = [_times(times, zone, language) for times in service.data["service_times"]]
    is_live = is_current(service.data, site.today) and len(sets) <= MAX_WORKED_OUT
    schedules = schedules_of(service.data, zone) if is_live else []
    has_seasons = any(times.days and "date_range" in times.data for times in sets)
    return Hours(sets, has_seasons, list(map(compact_json, schedules)), _show(wording(site, language)))


@lru_cache(maxsize=16)
def _show(words: Wording) -> Show:
    return Show(
        lambda data: Markup(elements.description(words, data)),
        lambda data: Markup(elements.notes(words, data)),
        lambda data: Markup(location(words, data)),
    )


def _times(times: Data, default_zone: str, language: str) -> Times:
    days = (
        zip(_day_names(language, "wide"), map(_day, week_of(times)), strict=True) if "hours" in times else ()
    )
    return Times(times, times.get("time_zone", default_zone), tuple(days))


@cache
def _day_names(language: str, width: str) -> list[str]:
    names = locale_of(language).days["stand-alone"][width]
    return [names[day] for day in range(7)]


@lru_cache(maxsize=4096)
def _day(openings: Openings | None) -> Day:
    if not openings:
        return Day("unknown" if openings is None else "closed")
    if openings == ALL_DAY:
        return Day("all-day")
    return Day("open", tuple(f"{clock(start)}–{clock(end)}" for start, end in openings))


def _runs(times: Data, language: str) -> list[tuple[str, Day]]:
    names = _day_names(language, "abbreviated")
    return [
        (names[first] if first == last else f"{names[first]}–{names[last]}", _day(openings))
        for first, last, openings in runs_of(week_of(times))
    ]


def _policy(site: Site, policy: Data) -> Policy:
    return Policy(
        policy, {part: list(map(site.registry.resolve, policy.get(part, ()))) for part in RECORD_PARTS}
    )


def _obligation(obligation: Data) -> Obligation:
    increments = obligation.get("charge", {}).get("increment", ())
    units = [unit_token(label_text(increment["measurement_type"])) for increment in increments]
    return Obligation(obligation, is_counted(obligation), units)


def _calculator(site: Site, service: Record, language: str) -> Calculator | None:
    """None where there is nothing to work out: no charge, and no policy that depends on anything."""
    policies = service.data.get("access_policy", ())
    has_charges = any("charge" in each and is_counted(each) for each in obligations_of(service.data))
    if not has_charges and all(policy.keys() <= {"effect", "service_times"} for policy in policies):
        return None
    choices = Choices(service, site.registry)
    references = [policy.get("service_description", ()) for policy in policies]
    if sum(map(len, [*references, *choices.by_part.values()])) > MAX_WORKED_OUT:
        return None
    terms = terms_of(service, site.registry)
    fields = {
        part: [_option(site, language, choices, part, c) for c in listed]
        for part, listed in choices.by_part.items()
    }
    headings = (o["heading"] for described in terms["descriptions"] for o in described["obligations"])
    words = [word for heading in headings for word in heading.values()]
    words += [option.word for option in fields.get("service_level", ())] + list(choices.units.values())
    runs = [_runs(times, language) for times in service.data.get("service_times", ())]
    return Calculator(terms, fields, choices.units, list(dict.fromkeys(words)), runs)


def _option(site: Site, language: str, choices: Choices, part: str, choice: Choice) -> Option:
    text, tag = _option_text(wording(site, language), choice)
    tokens = choices.tokens(part, [choice.word])
    return Option(choice.word, tokens, text, tag or language_tag(site.settings.text_language))


def _option_text(words: Wording, choice: Choice) -> tuple[str, str | None]:
    if isinstance(choice.subject, Record):
        name = words.chosen(choice.subject.name)
        return name["value"], tag_of(name)
    if isinstance(place := choice.subject, Place):
        names = [words.country(name) if name == place.country else words.region(name) for name in place.names]
        return ", ".join(names), words.tag if place.country else None
    text = words.term_plain(choice.word)
    return text, words.tag if text != choice.word else "en" if text in known_terms() else None
