"""The entries of one language's edition, in order and numbered, and the references between them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from operator import attrgetter

from repertory.publish.pages.print.body import runs
from repertory.publish.pages.print.items import Entry
from repertory.publish.rendering.localizer import Wording

CLASSES = ("party", "collection", "service", "activity")
VOLUME_SIZE = 1000
_MAX_NAMED = 2
"""More related entries than so many are given by their numbers alone."""


class Numbering:
    """By class, then country, town and name. An entry's number is its place in `entries`, from 1."""

    def __init__(self, entries: Iterable[Entry], words: Wording):
        self.words = words
        self.country = cache(lambda code: code and words.country(code))
        shelf = cache(self._shelf)
        self.entries = sorted(
            entries, key=lambda each: shelf(each.cls, each.country, each.city) + each.names[0]
        )
        self.is_one_volume = len(self.entries) <= VOLUME_SIZE
        self._numbers = {entry.key: number for number, entry in enumerate(self.entries, 1)}
        self._references = [self._reference(number) for number in range(len(self.entries) + 1)]
        self._term = cache(lambda type_: words.term(type_, True))
        self._see = cache(self._name_and_number)

    def _shelf(self, cls: str, country: str, city: str) -> str:
        """What has no place comes after what has."""
        by_country, by_city = self.words.sort_key(self.country(country))[0], self.words.sort_key(city)[0]
        return f"{CLASSES.index(cls)}{not country:d}{by_country}\0{not city:d}{by_city}\0{city}\0"

    def _reference(self, number: int) -> str:
        volume = "" if self.is_one_volume else f"../{(number - 1) // VOLUME_SIZE + 1}/"
        return f'<a href="{volume}#n{number}">{number}</a>'

    def references(self, numbers: Sequence[int]) -> str:
        """`3, 7–12`, as links. The numbers are sorted."""
        if len(numbers) == 1:
            return self._references[numbers[0]]
        links = self._references
        return ", ".join(
            [
                links[first] if first == last else f"{links[first]}–{links[last]}"
                for first, last in runs(numbers)
            ]
        )

    def classes_among(self, numbers: range) -> dict[str, tuple[int, int]]:
        """The first and the last number of each."""
        ends, first = {}, numbers.start
        for cls, count in Counter(map(attrgetter("cls"), self._numbered(numbers))).items():
            ends[cls], first = (first, first + count - 1), first + count
        return ends

    def _numbered(self, numbers: range) -> list[Entry]:
        return self.entries[numbers.start - 1 : numbers.stop - 1] if numbers else []

    def sections(self, numbers: range) -> Iterator[tuple[str, str, str]]:
        """Some entries as HTML, under their class and their country's code."""
        for (cls, country), group in groupby(self._numbered(numbers), attrgetter("cls", "country")):
            html: list[str] = []
            for city, in_town in groupby(group, attrgetter("city")):
                town = f'<p class="book-town">{self.words.place(city, country) or "—"}</p>'
                html.append(town if city or html else "")
                html += map(self._entry, in_town)
            yield cls, country, "\n".join(html)

    def _entry(self, entry: Entry) -> str:
        number = self._numbers[entry.key]
        related = " ".join(map(self._relation, entry.relations, entry.relations.values()))
        return f'<p id="n{number}"><b>{number}</b> {entry.html}{related and "<br>"}{related}</p>'

    def _relation(self, type_: str, keys: list[str]) -> str:
        if len(keys) == 1:
            return f"{self._term(type_)} {self._see(self._numbers[keys[0]])}."
        numbers = sorted({self._numbers[key] for key in keys})
        if len(numbers) > _MAX_NAMED:
            return f"{self._term(type_)} → {self.references(numbers)}."
        return f"{self._term(type_)} {'; '.join(map(self._see, numbers))}."

    def _name_and_number(self, number: int) -> str:
        name = self.entries[number - 1].names[0].rpartition("\0")[2]
        return f"{name} →&nbsp;{self._references[number]}"
