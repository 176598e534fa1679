"""What a record is about, and for a collection its size and material (ISO 2146 7.2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypedDict

from repertory.model.codes.languages import language_code, language_named
from repertory.model.dates import DateRange
from repertory.model.record import Record
from repertory.model.text import Data, Label, label_text

_LEVELS = ("0", "1", "2", "3", "4", "5")


class Subject(NamedTuple):
    label: Label
    strength: int | None = None
    planned_strength: int | None = None


class Holdings(TypedDict, total=False):
    """The figures and terms of one collection profile."""

    number_of_units: int
    measurement_type: Label
    resource_type: Label
    item_format: Sequence[Label]
    accrual_method: Label
    accrual_periodicity: Label
    accrual_policy: Label
    date_range: Sequence[DateRange]


@dataclass(frozen=True, slots=True)
class Coverage:
    subjects: tuple[Subject, ...]
    periods: tuple[Label, ...]
    places: tuple[Label, ...]
    languages: tuple[str, ...]
    """ISO 639-2/B codes."""
    holdings: Sequence[Holdings]

    @property
    def materials(self) -> list[Label]:
        return [each["resource_type"] for each in self.holdings if "resource_type" in each]

    @property
    def formats(self) -> list[Label]:
        return [label for each in self.holdings for label in each.get("item_format", ())]

    @property
    def items_created(self) -> list[DateRange]:
        return [dates for each in self.holdings for dates in each.get("date_range", ())]

    @property
    def extents(self) -> list[str]:
        """Each size as text: `5000 titles`."""
        return [
            f"{each['number_of_units']} {label_text(each.get('measurement_type', {'value': ''}))}".rstrip()
            for each in self.holdings
            if "number_of_units" in each
        ]


def coverage_of(record: Record) -> Coverage:
    """An area that is not a period, a place or a known language is a subject."""
    profiles = record.data.get("collection_profile", ())
    subjects = [Subject(label) for label in record.data.get("subject", ())]
    languages = list(record.data.get("language", ()))
    periods, places = [], []
    for covered in (covered for profile in profiles for covered in profile.get("coverage", ())):
        type_, area = covered["type"]["value"], covered["area"]
        if type_ == "chronological":
            periods.append(area)
        elif type_.startswith("geographical"):
            places.append(area)
        elif type_ == "language" and (code := language_code(area["value"]) or language_named(area["value"])):
            languages.append(code)
        else:
            subjects.append(Subject(area, *strengths_of(covered)))
    return Coverage(tuple(subjects), tuple(periods), tuple(places), tuple(dict.fromkeys(languages)), profiles)


def strengths_of(covered: Data) -> tuple[int | None, int | None]:
    """The current and the planned strength, from 0 to 5. A strength on another authority's scale is None."""
    current, planned = (
        int(label["value"]) if label and len(label) == 1 and label["value"] in _LEVELS else None
        for label in map(covered.get, ("current_strength", "planned_strength"))
    )
    return current, planned
