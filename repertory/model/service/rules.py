"""A service's policies and fees as plain data that is ready to evaluate, in Python or in a browser.

Spellings, references and defaults are resolved once, here. The two evaluators only have to compare tokens and
days, and do arithmetic.
"""

from collections.abc import Collection
from typing import Literal, NamedTuple, TypedDict

from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.service.charges import Currencies, obligations_of
from repertory.model.service.obligations import (
    RENEW,
    Obligation,
    function_of,
    is_quoted,
    is_renewal,
    obligation_of,
)
from repertory.model.service.offers import USUAL_LEVELS, Offer, Offers
from repertory.model.service.periods import Closure, Period
from repertory.model.service.schedule import TimeSet
from repertory.model.service.targets import TARGET_PARTS, function_token, tokens_of, words_of
from repertory.model.text import Data, label_text


class Request(TypedDict):
    target: dict[str, list[str]]
    """The tokens of each part that the user stated."""
    quantities: dict[str, str]
    conditions: dict[int, bool]
    """The user's answers, by policy number."""
    day: str


class Calendar(NamedTuple):
    """What a service's entry knows about its dates."""

    zone: str
    closures: list[Closure]
    sets: list[TimeSet]
    """The service's own, and then those that hold the suspensions of its host."""
    reserved: Collection[str]
    """The keys of the sets that are not for the public."""


class Policy(TypedDict):
    number: int
    effect: Literal["permit", "deny"]
    target: dict[str, list[str]]
    words: dict[str, list[str]]
    """The target as a user would type it."""
    condition: str | None
    service_times: str | None
    period: Period
    sets: list[int]
    """The positions of the service times whose suspensions stop this policy."""
    offers: list[Offer] | None
    """None if the policy names no service description, so that the general offers apply."""


class ServiceDescription(TypedDict):
    key: str
    obligations: list[Obligation]


class Terms(TypedDict):
    algorithm: str
    functions: list[tuple[str, str]]
    """Each token with its word. It is empty if the service does not list its functions."""
    policies: list[Policy]
    descriptions: list[ServiceDescription]
    general_offers: list[Offer]
    usual_levels: list[str]
    places: dict[str, int]
    """The number of decimal places for each currency."""
    zone: str
    closures: list[Closure]
    sets: list[TimeSet]
    general_sets: list[int]
    """The positions of the service times of a policy that names none."""


def algorithm_of(service: Record, registry: Registry) -> str:
    own = service.data.get("policy_combining_algorithm")
    return str(own["value"]) if own else registry.settings.policy_combining_algorithm


def terms_of(service: Record, registry: Registry, calendar: Calendar) -> Terms:
    data = service.data
    currencies, offers, times = Currencies(data), Offers(data), _PolicyTimes(data, calendar)
    functions = {
        p["key"]: function_token(label_text(p["function"]))
        for p in data.get("product", ())
        if "function" in p
    }
    return {
        "algorithm": algorithm_of(service, registry),
        "functions": list(listed_functions(data).items()),
        "policies": [
            _policy(number, policy, offers, times, registry)
            for number, policy in enumerate(data.get("access_policy", ()), 1)
        ],
        "descriptions": [
            _description(each, currencies, functions) for each in data.get("service_description", ())
        ],
        "general_offers": offers.general,
        "usual_levels": list(USUAL_LEVELS),
        "places": currencies.places,
        "zone": calendar.zone,
        "closures": calendar.closures,
        "sets": calendar.sets,
        "general_sets": times.general,
    }


def listed_functions(service: Data) -> dict[str, str]:
    """ISO 2146 9.2. A service that has a renewal charge renews, even if its list does not say so."""
    listed = {function_token(word): word for word in map(label_text, service.get("function", ()))}
    renewals = (each for each in obligations_of(service) if is_renewal(each) and function_of(each) == RENEW)
    if listed and any(each.get("is_supported", True) for each in renewals):
        listed.setdefault(RENEW, RENEW)
    return listed


class _PolicyTimes:
    def __init__(self, service: Data, calendar: Calendar):
        keys = [each["key"] for each in service.get("service_times", ())]
        self._by_key = dict(zip(keys, calendar.sets, strict=False))
        of_hosts = calendar.sets[len(keys) :]
        named = {policy.get("service_times") for policy in service.get("access_policy", ())}
        unnamed = [each for key, each in self._by_key.items() if key not in named]
        weekly = {key: each["position"] for key, each in self._by_key.items() if each["week"]}
        public = [
            position for key, position in weekly.items() if key not in calendar.reserved or key not in named
        ]
        self._shared = [each["position"] for each in unnamed + of_hosts if not each["week"]]
        self._seasons = [each["position"] for each in unnamed if each["week"] and each["period"]]
        self._reserved = calendar.reserved
        self.general = (public or list(weekly.values())) + self._shared

    def period(self, policy: Data) -> Period:
        own = self._by_key.get(policy.get("service_times", ""))
        return own["period"] if own else {}

    def sets(self, policy: Data) -> list[int]:
        """A set without hours, such as the dates of a special offer, uses the service's general hours.

        Hours for the public are also replaced by the seasons that no policy names.
        """
        key = policy.get("service_times", "")
        if not (own := self._by_key.get(key)):
            return self.general
        seasons = [] if key in self._reserved else self._seasons
        return [own["position"], *(self._shared + seasons if own["week"] else self.general)]


def _policy(number: int, policy: Data, every: Offers, times: _PolicyTimes, registry: Registry) -> Policy:
    parts = [part for part in TARGET_PARTS if policy.get(part)]
    target = {part: tokens_of(part, policy[part], registry) for part in parts}
    words = {part: words_of(part, policy[part], registry) for part in parts}
    offers = every.of_policy(policy)
    if offers and all(offer["level"] for offer in offers):  # ISO 2146 10.5: it applies at the levels named.
        target["service_level"] = [offer["level"] or "" for offer in offers]
        words["service_level"] = [offer["service_level"] or "" for offer in offers]
    return {
        "number": number,
        "effect": policy["effect"]["value"],
        "target": target,
        "words": words,
        "condition": policy.get("condition"),
        "service_times": policy.get("service_times"),
        "period": times.period(policy),
        "sets": times.sets(policy),
        "offers": offers,
    }


def _description(description: Data, currencies: Currencies, functions: dict[str, str]) -> ServiceDescription:
    quoted = filter(is_quoted, description.get("obligation", ()))
    return {
        "key": description["key"],
        "obligations": [obligation_of(o, currencies, functions) for o in quoted],
    }
