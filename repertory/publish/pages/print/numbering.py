"""The items of one language's edition, in order and numbered, and the references between them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from markupsafe import Markup

from repertory.publish.pages.print.items import BookItem, Heading
from repertory.publish.rendering.localizer import Localizer

CLASSES = ("party", "collection", "service", "activity")
VOLUME_SIZE = 1000
_MAX_NAMED = 2
"""More related items than this are given by their numbers alone."""
Runs = list[tuple[int, int]]
"""The first and the last number of each run. A number that is in no run is both ends of its own."""


class CrossReference(NamedTuple):
    type: str
    named: list[tuple[Heading, int]]
    runs: Runs
    """The numbers, where there are too many items to name."""


class NumberedItem(NamedTuple):
    number: int
    html: Markup
    references: list[CrossReference]


Towns = list[tuple[str, list[NumberedItem]]]


class Numbering:
    """Items go by class, country, town and name. An item's number is its position in `items`, from 1."""

    def __init__(self, items: Iterable[BookItem], localizer: Localizer):
        self.localizer = localizer
        place = cache(self._place_order)
        self.items = sorted(items, key=lambda each: (place(each.cls, each.country, each.town), each.names[0]))
        self.is_one_volume = len(self.items) <= VOLUME_SIZE
        self._numbers = {item.key: number for number, item in enumerate(self.items, 1)}

    def country(self, code: str) -> str:
        return code and self.localizer.country(code)

    def _place_order(self, cls: str, country: str, town: str) -> tuple[object, ...]:
        """Items that have no place come last."""
        key = self.localizer.sort_key
        return CLASSES.index(cls), not country, key(self.country(country)), not town, key(town), town

    def address(self, number: int) -> str:
        """The link to an item, from any volume."""
        return f"#n{number}" if self.is_one_volume else f"../{(number - 1) // VOLUME_SIZE + 1}/#n{number}"

    def classes_among(self, numbers: range) -> dict[str, tuple[int, int]]:
        """The first and the last number of each class."""
        ends, first = {}, numbers.start
        for cls, count in Counter(self.items[number - 1].cls for number in numbers).items():
            ends[cls], first = (first, first + count - 1), first + count
        return ends

    def countries(self, first: int, last: int) -> list[tuple[str, Towns]]:
        """Some items of one class, under their countries and towns."""
        return [
            (
                country,
                [
                    (town, list(map(self._numbered, some)))
                    for town, some in groupby(items, attrgetter("town"))
                ],
            )
            for country, items in groupby(self.items[first - 1 : last], attrgetter("country"))
        ]

    def _numbered(self, item: BookItem) -> NumberedItem:
        references = list(map(self._reference, item.relations, item.relations.values()))
        return NumberedItem(self._numbers[item.key], Markup(item.html), references)

    def _reference(self, type_: str, keys: list[str]) -> CrossReference:
        numbers = sorted({self._numbers[key] for key in keys})
        if len(numbers) > _MAX_NAMED:
            return CrossReference(type_, [], runs(numbers))
        return CrossReference(type_, [(Heading(*self.items[n - 1].names[0]), n) for n in numbers], [])


def runs(numbers: Sequence[int]) -> Runs:
    """Sorted numbers, with three or more in a row joined into a run."""
    found: Runs = []
    for number in numbers:
        if found and found[-1][0] < found[-1][1] == number - 1:
            found[-1] = found[-1][0], number
        elif len(found) > 1 and found[-2][0] == number - 2:
            found[-2:] = [(number - 2, number)]
        else:
            found.append((number, number))
    return found
