"""The indexes of names, places, subjects and identifiers. Each line leads to the numbers of items."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from repertory.publish.pages.print.items import Heading, identifier_heading
from repertory.publish.pages.print.numbering import Numbering, Runs, runs
from repertory.publish.rendering.localizer import Localizer

_Term = TypeVar("_Term")


class IndexLine(NamedTuple):
    heading: Heading
    runs: Runs
    where: str = ""
    """A town or a country that tells the line apart from others with the same words."""


def indexes(book: Numbering) -> dict[str, list[IndexLine]]:
    """The indexes that have any lines."""
    made = {"names": _names, "places": _places, "subjects": _subjects, "identifiers": _identifiers}
    return {kind: lines for kind, index in made.items() if (lines := list(index(book)))}


def by_letter(lines: Sequence[IndexLine], localizer: Localizer) -> list[tuple[str, list[IndexLine]]]:
    """A script with thousands of characters does not get a heading for each."""

    def letter(line: IndexLine) -> str:
        found = localizer.initial(line.heading.filed_as) if line.heading.filed_as else ""
        return "…" if "\u3400" <= found < "\ua000" else found

    return [(first, list(group)) for first, group in groupby(lines, letter)]


def _numbers_by(terms: Iterable[Iterable[_Term]]) -> dict[_Term, list[int]]:
    found: dict[_Term, list[int]] = defaultdict(list)
    for number, own in enumerate(terms, 1):
        for term in own:
            found[term].append(number)
    return found


def _heading(book: Numbering, text: str, tag: str = "") -> Heading:
    return Heading(book.localizer.sort_key(text)[0], text, tag, text)


def _names(book: Numbering) -> Iterator[IndexLine]:
    """A name that is found in several towns gets a line for each town."""
    found = _numbers_by(map(Heading._make, item.names) for item in book.items)
    for name in sorted(found):
        towns = defaultdict(list)
        for number in found[name]:
            towns[book.items[number - 1].town].append(number)
        for town in sorted(towns, key=book.localizer.sort_key):
            yield IndexLine(name, runs(towns[town]), town if len(towns) > 1 else "")


def _places(book: Numbering) -> list[IndexLine]:
    is_one_country = len({country for item in book.items for _, country in item.towns if country}) < 2
    countries = {town: country for item in book.items for town, country in item.towns}
    found = _numbers_by(
        {(town, "" if is_one_country else code) for town, code in item.towns} for item in book.items
    )
    lines = [
        IndexLine(
            _heading(book, town, book.localizer.place_tag(town, code or countries[town])),
            runs(numbers),
            book.country(code),
        )
        for (town, code), numbers in found.items()
    ]
    return sorted(lines, key=lambda line: (line.heading, line.where))


def _subjects(book: Numbering) -> list[IndexLine]:
    found = _numbers_by(item.subjects for item in book.items)
    return sorted(IndexLine(_heading(book, term), runs(numbers)) for term, numbers in found.items())


def _identifiers(book: Numbering) -> list[IndexLine]:
    found = _numbers_by(item.identifiers for item in book.items)
    return sorted(IndexLine(identifier_heading(text), runs(numbers)) for text, numbers in found.items())
