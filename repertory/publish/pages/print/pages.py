"""/print/: the directory as a book (ISO 2146:1988 7). A large one comes in volumes, its indexes last."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from repertory.publish.pages.print.indexes import IndexLine, by_letter, indexes
from repertory.publish.pages.print.items import extract, items_in
from repertory.publish.pages.print.numbering import VOLUME_SIZE, Numbering
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import File, Job, Site

EXTRACTS = (extract,)
INDEX_VOLUME_SIZE = 6000
_GUIDE_WORD = 30


class Volume(NamedTuple):
    number: int
    """0 where the book is not divided."""
    entries: range
    indexes: dict[str, Sequence[IndexLine]]


class Spine(NamedTuple):
    """What the contents of the whole set say of a volume."""

    number: int
    entries: tuple[int, int] | None
    parts: list[tuple[str, str, str]]
    """Each class or index that it holds, with the first and last place or term."""


def jobs(site: Site) -> Iterator[Job]:
    for renderer in site.renderers:
        yield Job(renderer.localizer.language, partial(_edition, site, renderer))


def _edition(site: Site, renderer: Renderer) -> Iterator[File]:
    book = Numbering(items_in(site, renderer.localizer.language), renderer.localizer)
    page = partial(renderer.page, "print/volume.html", item_address=book.address, total=len(book.items))
    if book.is_one_volume:
        yield page("print/", **_contents(book, Volume(0, range(1, len(book.items) + 1), {**indexes(book)})))
        return
    volumes = list(_volumes(book))
    spines = [_spine(book, volume) for volume in volumes]
    yield page("print/", spines=spines, **_contents(book, Volume(0, range(0), {})))
    for volume in volumes:
        yield page(f"print/{volume.number}/", spines=spines, **_contents(book, volume))


def _volumes(book: Numbering) -> Iterator[Volume]:
    starts = range(1, len(book.items) + 1, VOLUME_SIZE)
    for number, start in enumerate(starts, 1):
        yield Volume(number, range(start, min(start + VOLUME_SIZE, len(book.items) + 1)), {})
    number, room = len(starts) + 1, INDEX_VOLUME_SIZE
    held: dict[str, Sequence[IndexLine]] = {}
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
        item = book.items[number - 1]
        return ", ".join(filter(None, (book.country(item.country), item.town))) or item.names[0][1]

    ends: dict[str, Iterator[str]] = {
        cls: map(place, numbers) for cls, numbers in book.classes_among(volume.entries).items()
    }
    ends |= {
        kind: iter((lines[0].heading.text, lines[-1].heading.text)) for kind, lines in volume.indexes.items()
    }
    parts = [(kind, _guide(first), _guide(last)) for kind, (first, last) in ends.items()]
    return Spine(volume.number, (volume.entries[0], volume.entries[-1]) if volume.entries else None, parts)


def _guide(term: str) -> str:
    return term if len(term) <= _GUIDE_WORD else f"{term[: _GUIDE_WORD - 1]}…"


def _contents(book: Numbering, volume: Volume) -> dict[str, object]:
    classes = book.classes_among(volume.entries).items()
    return {
        "volume": volume.number,
        "book_parts": [(cls, first, last, book.countries(first, last)) for cls, (first, last) in classes],
        "book_indexes": [(kind, by_letter(lines, book.localizer)) for kind, lines in volume.indexes.items()],
    }
