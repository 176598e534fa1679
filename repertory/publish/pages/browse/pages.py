"""The pages of each class's lists: by name, by type and by place."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from markupsafe import Markup

from repertory.publish.pages.browse.home import home_pages
from repertory.publish.pages.browse.index import ClassLists, ListLink, RecordList, class_lists, listed
from repertory.publish.pages.browse.paths import PAGE_SIZE, page_paths, paginated
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import File, Job, Site

EXTRACTS = (listed,)
_MAX_IN_THE_MARGIN = 12
_MAX_INITIALS = 80


class Listing(NamedTuple):
    """What all pages of one list share."""

    of: RecordList
    by: str
    """`name`, `type` or `place`."""
    types: list[ListLink]
    places: list[ListLink]
    country: RecordList | None = None
    """For a region, the list above it."""
    initials: Sequence[tuple[str, str]] = ()
    """Each letter, with the page on which it begins."""


def jobs(site: Site) -> Iterator[Job]:
    for renderer in site.renderers:
        yield Job(f"lists {renderer.localizer.language}", partial(_files, site, renderer))


def _files(site: Site, renderer: Renderer) -> Iterator[File]:
    classes = class_lists(site, renderer.localizer)
    yield from home_pages(renderer, classes)
    for lists in classes:
        types = lists.links(lists.types.values(), _MAX_IN_THE_MARGIN)
        whole = Listing(lists.all, "name", types, lists.links(lists.main_places(), _MAX_IN_THE_MARGIN))
        pages = _ListPages(renderer, lists, whole)
        yield from pages.alphabetical(whole)
        yield from pages.by_type()
        yield from pages.by_place()


class _ListPages:
    def __init__(self, renderer: Renderer, lists: ClassLists, whole: Listing):
        self._renderer, self._localizer, self._lists, self._whole = renderer, renderer.localizer, lists, whole

    def by_type(self) -> Iterator[File]:
        if types := self._lists.types.values():
            yield self._index("type", [(None, self._lists.links(types))])
        for each in types:
            yield from self.alphabetical(self._whole._replace(of=each, by="type"))

    def by_place(self) -> Iterator[File]:
        links, countries = self._lists.links, self._lists.countries
        regions = {country.path: links(country.regions.values()) for country in countries.values()}
        if countries:
            yield self._index("place", [(link, regions[link.path]) for link in links(countries.values())])
        for code, country in countries.items():
            nearby = links(country.regions.values(), _MAX_IN_THE_MARGIN) or self._whole.places
            listing = self._whole._replace(of=country, by="place", places=nearby)
            yield from self._by_town(listing, code)
            for region in country.regions.values():
                yield from self._by_town(listing._replace(of=region, country=country), code)

    def alphabetical(self, listing: Listing) -> Iterator[File]:
        """A list that is too long to take in at a glance gets a heading for each letter."""
        lines = listing.of.lines
        heading = cache(self._localizer.code if len(lines) > PAGE_SIZE // 2 else lambda letter: Markup())
        headed = [(heading(line.initial), line.html) for line in lines]
        return self._pages(listing, headed, [line.initial for line in lines])

    def _by_town(self, listing: Listing, country: str) -> Iterator[File]:
        localizer, towns = self._localizer, listing.of.towns
        order = sorted(set(towns), key=lambda town: (not town, localizer.sort_key(town), town))
        ranks, initial = {town: rank for rank, town in enumerate(order)}, cache(localizer.initial)
        headings = {town: localizer.place_name(town, country) for town in order}
        headings[""] = localizer.translate("Town not given") if any(order) else Markup()
        placed = sorted(zip(towns, listing.of.lines, strict=True), key=lambda each: ranks[each[0]])
        headed = [(headings[town], line.html) for town, line in placed]
        return self._pages(listing, headed, [initial(town) for town, _ in placed if town])

    def _index(self, by: str, index: Sequence[tuple[ListLink | None, list[ListLink]]]) -> File:
        folder, listing = self._lists.folder, self._whole._replace(by=by)
        context = {"section": folder, "by": by, "listing": listing, "index": index}
        return self._renderer.page("lists/index.html", f"browse/{folder}/{by}/", **context)

    def _pages(
        self, listing: Listing, headed: list[tuple[Markup, Markup]], initials: list[str]
    ) -> Iterator[File]:
        context = {
            "section": self._lists.folder,
            "listing": listing._replace(initials=_firsts(listing.of.path, initials)),
        }
        for page in paginated(listing.of.path, headed):
            runs = [
                (heading, [html for _, html in run]) for heading, run in groupby(page.items, itemgetter(0))
            ]
            yield self._renderer.page("lists/page.html", page.path, page=page, runs=runs, **context)


def _firsts(path: str, initials: list[str]) -> list[tuple[str, str]]:
    """The page on which each letter begins. A script with thousands of characters gets one for each page."""
    pages = page_paths(path, len(initials))
    firsts: dict[str, str] = {}
    for position, letter in enumerate(initials if len(pages) > 2 else ()):
        firsts.setdefault(letter, pages[position // PAGE_SIZE])
    if len(firsts) > _MAX_INITIALS:
        step = PAGE_SIZE * (len(pages) // _MAX_INITIALS + 1)
        firsts = {letter: firsts[letter] for letter in initials[::step]}
    return list(firsts.items())
