"""The indexes of names, places, subjects and identifiers. Each line leads to the numbers of entries."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter
from typing import TypeVar

from repertory.model.codes.collation import initial
from repertory.publish.pages.print.items import Heading, heading
from repertory.publish.pages.print.numbering import Numbering

_Term = TypeVar("_Term")

Line = str
"""A heading, followed by its numbers."""


def indexes(book: Numbering) -> dict[str, list[Line]]:
    """Those that have any lines."""
    made = {"names": _names, "places": _places, "subjects": _subjects, "identifiers": _identifiers}
    return {kind: lines for kind, index in made.items() if (lines := list(index(book)))}


def term_of(line: Line) -> str:
    return line.split("\0", 2)[1]


def _numbers_by(terms: Iterable[Iterable[_Term]]) -> dict[_Term, list[int]]:
    found: dict[_Term, list[int]] = defaultdict(list)
    for number, own in enumerate(terms, 1):
        for term in own:
            found[term].append(number)
    return found


def _lines(book: Numbering, found: dict[Heading, list[int]]) -> Iterator[Line]:
    return (f"{each} {book.references(found[each])}" for each in sorted(found))


def _names(book: Numbering) -> Iterator[Line]:
    """A name that is found in several towns is told apart by them."""
    found = _numbers_by(map(attrgetter("names"), book.entries))
    for name in sorted(found):
        if len(found[name]) == 1:
            yield f"{name} {book.references(found[name])}"
            continue
        towns = defaultdict(list)
        for number in found[name]:
            towns[book.entries[number - 1].city].append(number)
        for town in sorted(towns, key=book.words.sort_key):
            where = f" ({book.words.string(town)})" if town and len(towns) > 1 else ""
            yield f"{name}{where} {book.references(towns[town])}"


def _places(book: Numbering) -> Iterator[Line]:
    found, words = _numbers_by(map(tuple, entry.towns) for entry in book.entries), book.words
    is_one_country = len({country for _, country in found if country}) < 2
    headed: dict[Heading, list[int]] = {}
    for (town, country), numbers in found.items():
        where = f" ({words.code(book.country(country))})" if country and not is_one_country else ""
        line = heading(town, words.place(town, country) + where, words)
        headed[line] = sorted({*headed[line], *numbers}) if line in headed else numbers
    return _lines(book, headed)


def _subjects(book: Numbering) -> Iterator[Line]:
    found, words = _numbers_by(map(attrgetter("subjects"), book.entries)), book.words
    return _lines(book, {heading(term, words.string(term), words): found[term] for term in found})


def _identifiers(book: Numbering) -> Iterator[Line]:
    return _lines(book, _numbers_by(dict.fromkeys(entry.identifiers) for entry in book.entries))


def by_letter(lines: Sequence[Line], language: str) -> Iterator[tuple[str, str]]:
    """A script with thousands of characters gets no heading for each."""
    letters: dict[str, str] = {}

    def letter(line: Line) -> str:
        # The weight of the first letter is at most four characters of the sort key.
        if line[:4] not in letters:
            found = initial(term_of(line), language)
            letters[line[:4]] = found if found < "\u3040" else "…"
        return letters[line[:4]]

    for first, group in groupby(lines, letter):
        yield first, "".join(["<li>" + line.rpartition("\0")[2] + "</li>\n" for line in group])
