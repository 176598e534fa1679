"""What the templates in service/ show of a service: its hours, policies, fees and calculator."""

from functools import cache, lru_cache
from typing import Any, NamedTuple

from repertory.entries.entry import Entry
from repertory.entries.hours import ServiceTimes, Timetable
from repertory.formats.json_lines import compact_json
from repertory.model.record import Record
from repertory.model.service.charges import obligations_of, unit_token
from repertory.model.service.choices import Choice, Choices
from repertory.model.service.hours import ALL_DAY, Openings, clock, runs_of, schedules_of, week_of
from repertory.model.service.rules import Terms, algorithm_of, is_counted, terms_of
from repertory.model.service.targets import RECORD_PARTS, UserPlace
from repertory.model.text import Data, label_text, tag_of
from repertory.publish.rendering.local_names import locale_of
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import Site

MAX_WORKED_OUT = 500
"""With more sets of times, or more choices and references, a page has its tables but no script."""


class Day(NamedTuple):
    state: str
    """open, all-day, closed or unknown."""
    ranges: tuple[str, ...] = ()


class Times(NamedTuple):
    data: ServiceTimes
    zone: str
    days: tuple[tuple[str, Day], ...]
    """Each day's name, Monday first, with its hours; none where the set gives no hours."""


class HoursView(NamedTuple):
    sets: list[Times]
    has_seasons: bool
    schedules: list[str]
    """As JSON, for "open now"; there are none for hours that are not in force."""
    is_in_force: bool
    show: Any


class PolicyView(NamedTuple):
    data: Data
    records: dict[str, list[Record | None]]
    """For each label of a part that names records, the record if it lies in the registry."""


class ObligationView(NamedTuple):
    data: Data
    is_counted: bool
    units: list[str]
    """The token of what each increment counts."""


class Option(NamedTuple):
    word: str
    tokens: list[str]
    text: str
    tag: str | None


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


def hours_view(site: Site, renderer: Renderer, timetable: Timetable) -> HoursView:
    zone = site.settings.time_zone
    sets = [_times(times, zone, renderer.localizer.language) for times in timetable.sets]
    is_live = timetable.is_in_force and len(sets) <= MAX_WORKED_OUT
    schedules = schedules_of(timetable.sets, timetable.date_range, zone) if is_live else []
    has_seasons = any(times.days and "date_range" in times.data for times in sets)
    show = renderer.macros("service/show.html")
    return HoursView(sets, has_seasons, list(map(compact_json, schedules)), timetable.is_in_force, show)


def _times(times: ServiceTimes, default_zone: str, language: str) -> Times:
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


def day_runs(times: ServiceTimes, language: str) -> list[tuple[str, Day]]:
    names = _day_names(language, "abbreviated")
    return [
        (names[first] if first == last else f"{names[first]}–{names[last]}", _day(openings))
        for first, last, openings in runs_of(week_of(times))
    ]


def _policy(site: Site, policy: Data) -> PolicyView:
    return PolicyView(
        policy, {part: list(map(site.registry.resolve, policy.get(part, ()))) for part in RECORD_PARTS}
    )


def _obligation(obligation: Data) -> ObligationView:
    increments = obligation.get("charge", {}).get("increment", ())
    units = [unit_token(label_text(increment["measurement_type"])) for increment in increments]
    return ObligationView(obligation, is_counted(obligation), units)


def _calculator(site: Site, service: Record, localizer: Localizer) -> Calculator | None:
    """None where there is nothing to work out: no charge, and no policy that depends on anything."""
    policies = service.data.get("access_policy", ())
    has_charges = any("charge" in each and is_counted(each) for each in obligations_of(service.data))
    if not has_charges and all(policy.keys() <= {"effect", "service_times"} for policy in policies):
        return None
    choices = Choices(service, site.registry, site.today)
    references = [policy.get("service_description", ()) for policy in policies]
    if sum(map(len, [*references, *choices.by_part.values()])) > MAX_WORKED_OUT:
        return None
    terms = terms_of(service, site.registry)
    fields = {
        part: [_option(site, localizer, choices, part, c) for c in listed]
        for part, listed in choices.by_part.items()
    }
    headings = (o["heading"] for described in terms["descriptions"] for o in described["obligations"])
    words = [word for heading in headings for word in heading.values()]
    words += [option.word for option in fields.get("service_level", ())] + list(choices.units.values())
    runs = [day_runs(times, localizer.language) for times in service.data.get("service_times", ())]
    return Calculator(terms, fields, choices.units, list(dict.fromkeys(words)), runs)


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
