"""/print/: the directory as a book (ISO 2146:1988 7). A large one comes in volumes, its indexes last."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from repertory.publish.pages.print.indexes import Line, by_letter, indexes, term_of
from repertory.publish.pages.print.items import entries_in, extract
from repertory.publish.pages.print.numbering import VOLUME_SIZE, Numbering
from repertory.publish.rendering.renderer import render_page, wording
from repertory.publish.site import File, Job, Site

EXTRACTS = (extract,)
INDEX_VOLUME_SIZE = 6000
_GUIDE_WORD = 30


class Volume(NamedTuple):
    number: int
    """0 where the book is not divided."""
    entries: range
    indexes: dict[str, Sequence[Line]]


class Spine(NamedTuple):
    """What the contents of the whole set say of a volume."""

    number: int
    entries: tuple[int, int] | None
    parts: list[tuple[str, str, str]]
    """Each class or index that it holds, with the first and last place or term."""


def jobs(site: Site) -> Iterator[Job]:
    for language in site.settings.site_languages:
        yield Job(language, partial(_edition, site, language))


def _edition(site: Site, language: str) -> Iterator[File]:
    book = Numbering(entries_in(site, language), wording(site, language))
    page = partial(render_page, site, "print/volume.html", language, total=len(book.entries))
    if book.is_one_volume:
        yield page("print/", **_contents(book, Volume(0, range(1, len(book.entries) + 1), {**indexes(book)})))
        return
    volumes = list(_volumes(book))
    spines = [_spine(book, volume) for volume in volumes]
    yield page("print/", spines=spines, **_contents(book, Volume(0, range(0), {})))
    for volume in volumes:
        yield page(f"print/{volume.number}/", spines=spines, **_contents(book, volume))


def _volumes(book: Numbering) -> Iterator[Volume]:
    starts = range(1, len(book.entries) + 1, VOLUME_SIZE)
    for number, start in enumerate(starts, 1):
        yield Volume(number, range(start, min(start + VOLUME_SIZE, len(book.entries) + 1)), {})
    number, room = len(starts) + 1, INDEX_VOLUME_SIZE
    held: dict[str, Sequence[Line]] = {}
    for kind, lines in indexes(book).items():
        start = 0
        while start < len(lines):
            if not room:
                yield Volume(number, range(0), held)
                number, room, held = number + 1, INDEX_VOLUME_SIZE, {}
            held[kind] = lines[start : start + room]
            start, room = start + room, room - len(held[kind])
    yield Volume(number, range(0), held)


def _spine(book: Numbering, volume: Volume) -> Spine:
    def place(number: int) -> str:
        entry = book.entries[number - 1]
        return ", ".join(filter(None, (book.country(entry.country), entry.city))) or term_of(entry.names[0])

    ends = {cls: map(place, numbers) for cls, numbers in book.classes_among(volume.entries).items()}
    ends |= {kind: map(term_of, (lines[0], lines[-1])) for kind, lines in volume.indexes.items()}
    parts = [(kind, _guide(first), _guide(last)) for kind, (first, last) in ends.items()]
    return Spine(volume.number, (volume.entries[0], volume.entries[-1]) if volume.entries else None, parts)


def _guide(term: str) -> str:
    return term if len(term) <= _GUIDE_WORD else f"{term[: _GUIDE_WORD - 1]}…"


def _contents(book: Numbering, volume: Volume) -> dict[str, object]:
    classes: dict[str, list[tuple[str, Markup]]] = {}
    for cls, country, html in book.sections(volume.entries):
        classes.setdefault(cls, []).append((country, Markup(html)))
    return {
        "volume": volume.number,
        "classes": [(cls, *ends, classes[cls]) for cls, ends in book.classes_among(volume.entries).items()],
        "indexes": [
            (kind, [(letter, Markup(html)) for letter, html in by_letter(lines, book.words.language)])
            for kind, lines in volume.indexes.items()
        ],
    }
