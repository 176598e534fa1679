"""The choices that a service offers to a user, and the tokens that the user's words stand for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from repertory.model.codes.countries import REGION_CODE, country_code, country_named, region_name
from repertory.model.codes.identifiers import AUTHORITIES
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.service.charges import obligations_of, unit_token
from repertory.model.service.rules import is_counted
from repertory.model.service.targets import (
    METHOD_PARTS,
    PARTS,
    RECORD_PARTS,
    TARGET_PARTS,
    UserPlace,
    method_text,
    methods_of,
    places_of,
    reference_token,
)
from repertory.model.spelling import fold, fold_term
from repertory.model.text import Data, label_text

_NOT_TERMS = ("product", "target_resource", *RECORD_PARTS)


class Choice(NamedTuple):
    word: str
    """What a user types to make this choice."""
    subject: Record | UserPlace | None = None
    """The record or place, for which a page can show a better name."""


class Choices:
    def __init__(self, service: Record, registry: Registry, day: date):
        self._registry, self._day = registry, day
        found: dict[str, dict[str, Choice]] = defaultdict(dict)
        for part, choice in self._named_in(service.data):
            found[part].setdefault(choice.word if part in _NOT_TERMS else fold_term(choice.word), choice)
        self.by_part = {part: list(found[part].values()) for part in PARTS if part in found}
        self._folded = {p: dict.fromkeys(fold(c.word) for c in self.by_part.get(p, ())) for p in TARGET_PARTS}
        self.units = {unit_token(unit): unit for unit in _units(service.data)}
        self._places = _by_name(choice.subject for choice in self.by_part.get("location", ()))
        self._methods = _method_tokens(service.data)

    def tokens(self, part: str, words: Sequence[str]) -> list[str]:
        """Return every token that the words imply. A part implies its whole, and a region its country."""
        if part == "location":
            return self._place_tokens([name.strip() for word in words for name in (word, *word.split(","))])
        return list(dict.fromkeys(token for word in words for token in self._tokens(part, word.strip())))

    def record_named(self, word: str) -> Record | None:
        """Find a record by its key, or by an identifier with or without its authority."""
        prefix, _, rest = word.partition(" ")
        targets = [{"value": word}, {"authority": prefix, "value": rest}]
        targets += [{"authority": authority, "value": word} for authority in AUTHORITIES.values()]
        return next(filter(None, map(self._registry.resolve, targets)), None)

    def _tokens(self, part: str, word: str) -> list[str]:
        if part in RECORD_PARTS:
            record = self.record_named(word)
            tokens = self._with_parents(record) if record else [fold(word), fold(word.partition(" ")[2])]
            return [token for token in tokens if token in self._folded[part]]
        if part == "target_resource":  # An address ending in a slash covers everything below it.
            asked = fold(word)
            return [
                asked,
                *(own for own in self._folded[part] if own.endswith("/") and asked.startswith(own)),
            ]
        if part in METHOD_PARTS:
            return self._methods.get((part, fold_term(word)), [fold_term(word)])
        return [word if part == "product" else fold_term(word)]

    def _with_parents(self, record: Record) -> list[str]:
        found, seen = [record], {record}
        for part in found:
            wholes = [
                whole
                for whole in self._registry.related(part, "is part of", on=self._day)
                if whole not in seen
            ]
            found += wholes
            seen.update(wholes)
        return [reference_token(whole) for whole in found]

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
                yield from ((part, c) for value in policy.get(part, ()) for c in self._targets(part, value))
        for description in service.get("service_description", ()):
            if "service_level" in description:
                yield "service_level", Choice(label_text(description["service_level"]))
        for obligation in obligations_of(service):
            yield from ((part, Choice(method_text(method))) for part, method in methods_of(obligation))
            if "function" in obligation:
                yield "function", Choice(label_text(obligation["function"]))

    def _targets(self, part: str, value: Data) -> list[Choice]:
        if part == "location":
            return [Choice(", ".join(place.names), place) for place in places_of(value)]
        if part in RECORD_PARTS and (record := self._registry.resolve(value)):
            return [Choice(record.key, record)]
        return [Choice(value["value"] if part.startswith("target_") else label_text(value))]


def _units(service: Data) -> Iterator[str]:
    for obligation in filter(is_counted, obligations_of(service)):
        for increment in obligation.get("charge", {}).get("increment", ()):
            yield label_text(increment["measurement_type"])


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
    """A method is selected by its type, its utility or both. One word never selects two utilities."""
    methods = [pair for obligation in obligations_of(service) for pair in methods_of(obligation)]
    tokens: dict[tuple[str, str], list[str]] = {}
    for part, method in sorted(methods, key=lambda pair: "utility" in pair[1]):
        whole, kind = fold_term(method_text(method)), fold_term(label_text(method["type"]))
        for word in (whole, kind, fold_term(label_text(method.get("utility") or method["type"]))):
            tokens.setdefault((part, word), list(dict.fromkeys([whole, kind])))
    return tokens
