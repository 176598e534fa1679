"""The choices that a service offers to a user, and the tokens that the user's words stand for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from repertory.model.codes.countries import REGION_CODE, country_code, country_named, region_name
from repertory.model.codes.identifiers import AUTHORITIES
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.service.charges import obligations_of
from repertory.model.service.limits import limits_of
from repertory.model.service.obligations import function_of, is_counted, is_quoted, is_renewal
from repertory.model.service.relation_dates import days_of_change
from repertory.model.service.targets import (
    METHOD_PARTS,
    PARTS,
    RECORD_PARTS,
    TARGET_PARTS,
    Choice,
    UserPlace,
    choices_in,
    method_text,
    methods_of,
    reference_token,
    word_token,
)
from repertory.model.service.tiers import unit_token
from repertory.model.spelling import fold, fold_term
from repertory.model.text import Data, label_text

_NOT_TERMS = ("product", "target_resource", *RECORD_PARTS)
_BELONGING = ("is part of", "is member of")


class Choices:
    def __init__(self, service: Record, registry: Registry, day: date):
        self._registry, self._day = registry, day
        found: dict[str, dict[str, Choice]] = defaultdict(dict)
        for part, choice in self._named_in(service.data):
            found[part].setdefault(
                choice.word if part in _NOT_TERMS else word_token(part, choice.word), choice
            )
        self.by_part = {part: list(found[part].values()) for part in PARTS if part in found}
        self._folded = {p: dict.fromkeys(fold(c.word) for c in self.by_part.get(p, ())) for p in TARGET_PARTS}
        self.units = {unit_token(unit): unit for unit in _units(service.data)}
        self._places = _by_name(choice.subject for choice in self.by_part.get("location", ()))
        self._methods = _method_tokens(service.data)

    def tokens(self, part: str, words: Sequence[str]) -> list[str]:
        """Return every token that the words imply.

        A part implies its whole, a member the body that it belongs to, and a region its country.
        """
        if part == "location":
            return self._place_tokens([name.strip() for word in words for name in (word, *word.split(","))])
        return list(dict.fromkeys(token for word in words for token in self._tokens(part, word.strip())))

    def tokens_over_time(self, part: str, record: Record) -> list[tuple[str, list[str]]]:
        """Return the tokens from each day on which they may change. It is empty if they never do."""
        days = [date.min, *days_of_change(record, self._registry, _BELONGING)]
        found = [(str(day), self._with_wholes(part, record, day)) for day in days]
        return found if any(tokens != found[0][1] for _, tokens in found) else []

    def record_named(self, word: str) -> Record | None:
        """Find a record by its key, or by an identifier with or without its authority."""
        prefix, _, rest = word.partition(" ")
        targets = [{"value": word}, {"authority": prefix, "value": rest}]
        targets += [{"authority": authority, "value": word} for authority in AUTHORITIES.values()]
        return next(filter(None, map(self._registry.resolve, targets)), None)

    def _tokens(self, part: str, word: str) -> list[str]:
        if part in RECORD_PARTS:
            record = self.record_named(word)
            if record:
                return self._with_wholes(part, record, self._day)
            return [each for each in (fold(word), fold(word.partition(" ")[2])) if each in self._folded[part]]
        if part == "target_resource":  # An address ending in a slash covers everything below it.
            asked = fold(word)
            return [
                asked,
                *(own for own in self._folded[part] if own.endswith("/") and asked.startswith(own)),
            ]
        if part in METHOD_PARTS:
            return self._methods.get((part, fold_term(word)), [fold_term(word)])
        return [word if part == "product" else word_token(part, word)]

    def _with_wholes(self, part: str, record: Record, day: date) -> list[str]:
        found, seen = [record], {record}
        for each in found:
            wholes = [
                whole for whole in self._registry.related(each, *_BELONGING, on=day) if whole not in seen
            ]
            found += wholes
            seen.update(wholes)
        return [token for token in map(reference_token, found) if token in self._folded[part]]

    def _place_tokens(self, words: list[str]) -> list[str]:
        countries = {code for word in words if (code := _country_in(word))}
        named = self._places_named([*words, *sorted(countries)], countries)
        around = self._places_named([name for place in named for name in place.names[1:]], countries)
        return list(dict.fromkeys(place.token for place in named + around))

    def _places_named(self, names: list[str], countries: set[str]) -> list[UserPlace]:
        places = (place for name in names for place in self._places.get(fold_term(name), ()))
        return [place for place in places if not countries or place.country in (None, *countries)]

    def _named_in(self, service: Data) -> Iterator[tuple[str, Choice]]:
        yield from (("function", Choice(label_text(label))) for label in service.get("function", ()))
        yield from (("product", Choice(product["key"])) for product in service.get("product", ()))
        for policy in service.get("access_policy", ()):
            for part in TARGET_PARTS:
                for value in policy.get(part, ()):
                    yield from ((part, choice) for choice in choices_in(part, value, self._registry))
        for description in service.get("service_description", ()):
            if "service_level" in description:
                yield "service_level", Choice(label_text(description["service_level"]))
        for obligation in obligations_of(service):
            yield from ((part, Choice(method_text(method))) for part, method in methods_of(obligation))
            if function := function_of(obligation):
                yield "function", Choice(function)


def _units(service: Data) -> Iterator[str]:
    for obligation in filter(is_quoted, obligations_of(service)):
        yield from (limit["measurement_type"] for limit in limits_of(obligation))
        if is_counted(obligation) or is_renewal(obligation):
            increments = obligation.get("charge", {}).get("increment", ())
            yield from (label_text(increment["measurement_type"]) for increment in increments)


def _by_name(subjects: Iterable[object]) -> dict[str, list[UserPlace]]:
    places = defaultdict(list)
    for place in subjects:
        if isinstance(place, UserPlace):
            for name in {place.names[0], region_name(place.names[0]) or place.names[0]}:
                places[fold_term(name)].append(place)
    return places


def _country_in(word: str) -> str | None:
    if REGION_CODE.fullmatch(word):
        return country_code(word[:2])
    return country_code(word) if len(word) == 2 else country_named(word)


def _method_tokens(service: Data) -> dict[tuple[str, str], list[str]]:
    """A method is selected by its type, its utility or both. A word that fits several selects none."""
    exact: dict[tuple[str, str], list[str]] = {}
    fitting: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(dict)
    for obligation in obligations_of(service):
        for part, method in methods_of(obligation):
            whole, kind = fold_term(method_text(method)), fold_term(label_text(method["type"]))
            exact[part, whole] = list(dict.fromkeys([whole, kind]))
            for word in (kind, fold_term(label_text(method.get("utility") or method["type"]))):
                fitting[part, word][whole] = exact[part, whole]
    return {key: next(iter(found.values())) for key, found in fitting.items() if len(found) == 1} | exact
