"""A profile (ISO 28560-1, clause 7) is a set of restrictions on which a group of libraries agrees."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType
from typing import Any

from repertory.model.finding import ElementPath
from repertory.model.text import Data, Text, language_string
from repertory.rfid.elements import elements, find_element, read_shipped
from repertory.shipped import shipped

ENCODINGS = {"ISO 28560-2": 2, "ISO 28560-3": 3}
STATUSES = ("mandatory", "optional", "forbidden")


@dataclass(frozen=True, slots=True)
class Rule:
    """A profile's rule for one element, and the rule's position in the profile's file."""

    element: int
    status: str
    path: ElementPath
    only_on_loan: bool
    values: tuple[str, ...]
    prefix: str
    max_length: int | None
    example: str
    note: Text


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    key: str
    file: str
    """The path relative to the registry. It is empty for a built-in profile."""
    name: Text
    description: Text
    kind: str
    source: str
    year: str
    parts: tuple[int, ...]
    tag_size: int | None
    rules: tuple[Rule, ...]
    forbids_others: bool
    locked: tuple[int, ...]
    forbids_locking: bool
    locking_note: Text
    acquisition_only: tuple[int, ...]
    privacy_note: Text
    local_data: Mapping[int, Text]

    def rule(self, element: int) -> Rule | None:
        return next((rule for rule in self.rules if rule.element == element), None)

    def having(self, status: str) -> list[Rule]:
        return [rule for rule in self.rules if rule.status == status]

    def status(self, element: int) -> str:
        """Return one of STATUSES, `excluded` or `unstated`.

        An element is `excluded` if a mandatory element excludes it. If it is `unstated`, the standard
        applies.
        """
        if rule := self.rule(element):
            return rule.status
        if any(element in elements()[rule.element].excludes for rule in self.having("mandatory")):
            return "excluded"
        if element in self.local_data:
            return "optional"
        return "forbidden" if self.forbids_others and elements()[element].kind != "structure" else "unstated"


@cache
def built_in_profiles() -> Mapping[str, Profile]:
    """Return the profiles that come with Repertory, by key."""
    files = sorted((shipped("rfid") / "profiles").glob("*.yaml"), key=lambda file: file.stem)
    return MappingProxyType({file.stem: profile_from(file.stem, "", read_shipped(file)) for file in files})


def profile_from(key: str, file: str, data: Data) -> Profile:
    """Make a profile from short or normal data that fits rfid-profile.json. Unknown elements are skipped."""
    locking, privacy = data.get("locking", {}), data.get("privacy", {})
    return Profile(
        key=key,
        file=file,
        name=_text(data.get("name", key)),
        description=_text(data.get("description")),
        kind=data.get("kind", ""),
        source=data.get("source", ""),
        year=str(data.get("year", "")),
        parts=tuple(sorted({ENCODINGS[name] for name in _many(data.get("encoding")) or ENCODINGS})),
        tag_size=data.get("tag_size"),
        rules=tuple(_rules(data)),
        forbids_others=data.get("other_elements") == "forbidden",
        locked=_numbers(locking.get("element")),
        forbids_locking=locking.get("is_forbidden", False),
        locking_note=_text(locking.get("note")),
        acquisition_only=_numbers(privacy.get("acquisition_only")),
        privacy_note=_text(privacy.get("note")),
        local_data={
            number: _text(local.get("use"))
            for local in _many(data.get("local_data"))
            for number in _numbers(local.get("element"))
        },
    )


def _rules(data: Data) -> Iterator[Rule]:
    for status in STATUSES:
        for position, given in enumerate(_many(data.get(status))):
            rule = given if isinstance(given, dict) else {"element": given}
            for number in _numbers(rule.get("element")):
                yield Rule(
                    element=number,
                    status=status,
                    path=(status, position),
                    only_on_loan=rule.get("only_on_loan", False),
                    values=tuple(_many(rule.get("value"))),
                    prefix=rule.get("prefix", ""),
                    max_length=rule.get("max_length"),
                    example=rule.get("example", ""),
                    note=_text(rule.get("note")),
                )


def _many(given: Any) -> list[Any]:
    return given if isinstance(given, list) else [] if given is None else [given]


def _numbers(names: Any) -> tuple[int, ...]:
    return tuple(element.number for name in _many(names) if (element := find_element(name)))


def _text(given: Any) -> Text:
    """The built-in profiles are in English unless they say otherwise."""
    by_language = {"eng": given} if isinstance(given, str) else given
    if isinstance(by_language, dict):
        return [language_string(code, value) for code, value in by_language.items()]
    return _many(given)


def profiles_named_by(service: Data) -> Iterator[tuple[ElementPath, int, str]]:
    """Yield the path, part and key of each RFID profile that a service supports (ISO 2146 12.4)."""
    for position, information in enumerate(service.get("protocol_information", ())):
        if part := ENCODINGS.get(information["protocol"]["value"]):
            for index, supported in enumerate(information.get("supported_profile", ())):
                path = ("protocol_information", position, "supported_profile", index, "profile")
                yield path, part, supported["profile"]
