"""The names of a record: the one in use, the others, and how the record is filed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple, NotRequired, TypedDict

from repertory.entries.values import ALWAYS, Notes, Strings, Validity, validity_of
from repertory.model.codes.articles import without_article
from repertory.model.record import Record
from repertory.model.text import SURNAMES, Data, Label, LanguageString, joined_name, name_text, term_of

_TIMINGS = ("current", "past", "future")


class NamePart(TypedDict):
    value: Strings
    type: NotRequired[Label]


class Name(NamedTuple):
    text: Strings
    role: Label
    parts: Sequence[NamePart] = ()
    validity: Validity = ALWAYS
    notes: Notes | None = None

    @property
    def is_official(self) -> bool:
        """Whether it is an official name today."""
        return self.role["value"] == "official" and self.validity.holds


@dataclass(frozen=True, slots=True)
class Names:
    main: Name
    """The name in use. For a record that has closed or is planned, its last or first name."""
    others: tuple[Name, ...]
    """Alternative and former names."""
    future: tuple[Name, ...]
    filing: Strings
    """The main name as lists sort it: a surname comes first, and a leading article is left out."""

    def other_than(self, title: str) -> list[LanguageString]:
        """Each different spelling of the main name and the others, apart from the one that is shown."""
        found: dict[str, LanguageString] = {}
        for name in (self.main, *self.others):
            for string in name.text:
                found.setdefault(string["value"], string)
        found.pop(title, None)
        return list(found.values())


def names_of(record: Record, day: date, is_active: bool) -> Names:
    names = [_name(name, day) for name in record.data.get("name", ())]
    if not names:  # only in a registry that has errors
        names = [Name([{"language": "und", "value": record.key}], {"value": "official"})]
    official = [name.validity for name in names if name.is_official]
    if official[1:]:
        names = [name._replace(validity=name.validity.among(official)) for name in names]
    main = _main(names, is_active) if names[1:] else names[0]
    rest = [name for name in names if name is not main]
    return Names(
        main,
        tuple(name for name in rest if name.validity.timing != "future"),
        tuple(name for name in rest if name.validity.timing == "future"),
        [{**string, "value": _filed(main, string)} for string in main.text],
    )


def _name(name: Data, day: date) -> Name:
    validity = validity_of(name, day)
    if name["role"]["value"] == "former" and validity.holds and (validity.may_have_ended or not validity.end):
        validity = validity._replace(timing="past")
    return Name(name_text(name), name["role"], name.get("part", ()), validity, name.get("notes"))


def _main(names: list[Name], is_active: bool) -> Name:
    def precedence(name: Name) -> tuple[int, ...]:
        timing, role = _TIMINGS.index(name.validity.timing), name.role["value"]
        is_minor = role not in ("official", "former")
        # A name that a record had until it closed comes before an acronym that has no dates.
        leading = (timing, is_minor) if is_active else (is_minor, timing)
        return (*leading, role == "former", name.validity.may_have_ended) if name.validity.holds else leading

    best = min(map(precedence, names))
    rivals = [name for name in names if precedence(name) == best]
    if rivals[0].validity.timing == "past":
        return max(
            rivals, key=lambda name: name.validity.end or ("" if name.role["value"] == "former" else "~")
        )
    return rivals[0] if rivals[0].validity.holds else min(rivals, key=lambda name: name.validity.start)


def _filed(name: Name, string: LanguageString) -> str:
    if any(term_of(part, "type") in SURNAMES for part in name.parts):
        rank = {**dict.fromkeys(SURNAMES, 0), "forename": 1}
        parts = sorted(name.parts, key=lambda part: rank.get(term_of(part, "type"), 2))
        return joined_name(parts, string["language"])
    return without_article(string["value"], string["language"])
