"""The paged lists of each class: by name, by type and by place."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import groupby
from operator import itemgetter

from markupsafe import Markup

from repertory.model.record import FOLDERS
from repertory.publish.pages.browse import home
from repertory.publish.pages.browse.index import (
    Choice,
    ClassShelves,
    Shelf,
    choices,
    listed,
    main_places,
    shelves,
)
from repertory.publish.pages.browse.paths import PAGE_SIZE, crumb, page_paths, paginated, paging
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import render_page, renderer, wording
from repertory.publish.site import File, Job, Site

EXTRACTS = (listed,)
_MAX_IN_THE_MARGIN = 12
_MAX_INITIALS = 80
Entry = tuple[str, str]
"""The heading that a line stands under, and the line."""


def jobs(site: Site) -> Iterator[Job]:
    for language in site.settings.site_languages:
        yield Job(f"lists {language}", partial(_files, site, language))


def _files(site: Site, language: str) -> Iterator[File]:
    words = wording(site, language)
    by_class = shelves(site, words)
    yield from home.files(site, words, by_class)
    for cls, shelved in by_class.items():
        lists = _Lists(site, words, FOLDERS[cls], shelved)
        yield from lists.by_name()
        yield from lists.by_type()
        yield from lists.by_place()


class _Lists:
    """Those of one class, in one language."""

    def __init__(self, site: Site, words: Wording, folder: str, shelved: ClassShelves):
        self.site, self.words, self.folder, self.shelved = site, words, folder, shelved
        self.pages = renderer(site, words.language)
        self.types = choices(words, shelved.types.values(), _MAX_IN_THE_MARGIN)
        self.places = choices(words, main_places(shelved), _MAX_IN_THE_MARGIN)
        self.margin = self._part("ways_in", self.types, self.places)
        self.tabs = {by: self._part("tabs", by, self.types, self.places) for by in ("name", "type", "place")}
        self.city_initial, self.city_heading = cache(words.initial), cache(words.place)

    def by_name(self) -> Iterator[File]:
        return self._alphabetical("name", Shelf(f"{self.folder}/", "", "", self.shelved.lines))

    def by_type(self) -> Iterator[File]:
        if types := self.shelved.types.values():
            yield self._index("type", [(None, choices(self.words, types))])
        for shelf in types:
            yield from self._alphabetical("type", shelf)

    def by_place(self) -> Iterator[File]:
        countries = self.shelved.countries
        regions = {shelf.path: choices(self.words, shelf.regions.values()) for shelf in countries.values()}
        if countries:
            index = [(country, regions[country.path]) for country in choices(self.words, countries.values())]
            yield self._index("place", index)
        for code, country in countries.items():
            nearby = choices(self.words, country.regions.values(), _MAX_IN_THE_MARGIN)
            margin = self._part("ways_in", self.types, nearby or self.places)
            yield from self._by_city(code, country, margin, "")
            for region in country.regions.values():
                yield from self._by_city(code, region, margin, crumb(self.words, country.path, country.html))

    def _part(self, macro: str, *values: object) -> str:
        return self.pages.macro("lists/parts.html", macro, self.folder, *values)

    def _index(self, by: str, index: Sequence[tuple[Choice | None, list[Choice]]]) -> File:
        context = {"section": self.folder, "by": by, "tabs": Markup(self.tabs[by]), "index": index}
        path = f"browse/{self.folder}/{by}/"
        return render_page(self.site, "lists/index.html", self.words.language, path, **context)

    def _alphabetical(self, by: str, shelf: Shelf) -> Iterator[File]:
        """Letters head the parts of a list that is too long to take in at a glance."""
        heading = cache(self.words.code if len(shelf.lines) > PAGE_SIZE // 2 else lambda letter: "")
        entries = [(heading(line.initial), line.html) for line in shelf.lines]
        return self._pages(by, shelf, entries, [line.initial for line in shelf.lines], self.margin, "")

    def _by_city(self, country: str, shelf: Shelf, margin: str, above: str) -> Iterator[File]:
        headings = {city: self.city_heading(city, country) for city in dict.fromkeys(shelf.cities)}
        headings[""] = self.words.say("Town not given") if any(headings) else ""
        ranks = {city: rank for rank, city in enumerate(sorted(headings, key=self._city_order))}
        placed = sorted(zip(shelf.cities, shelf.lines, strict=True), key=lambda each: ranks[each[0]])
        entries = [(headings[city], line.html) for city, line in placed]
        initials = [self.city_initial(city) for city, _ in placed if city] if placed[PAGE_SIZE:] else []
        return self._pages("place", shelf, entries, initials, margin, above)

    def _city_order(self, city: str) -> tuple[bool, tuple[str, str]]:
        return not city, self.words.sort_key(city)

    def _pages(
        self, by: str, shelf: Shelf, entries: list[Entry], initials: list[str], margin: str, above: str
    ) -> Iterator[File]:
        about = {
            "name": escape(shelf.name),
            "heading": shelf.html,
            "count": self.words.say("{count} record", "{count} records", count=len(entries)),
            "above": above,
            "tabs": self.tabs[by],
            "margin": margin,
            "initials": _initials(self.words, shelf.path, initials),
        }
        for page in paginated(shelf.path, entries):
            slots = {**about, **paging(self.pages, page), "entries": _headed(page.items)}
            yield self.pages.page(page.path, self.pages.filled("lists/page.html", slots, section=self.folder))


def _headed(entries: Sequence[Entry]) -> str:
    html = []
    for heading, run in groupby(entries, itemgetter(0)):
        html += [heading and f'<h2 class="run">{heading}</h2>\n', '<ul class="entries">\n']
        html += [*map(itemgetter(1), run), "</ul>\n"]
    return "".join(html)


def _initials(words: Wording, path: str, initials: list[str]) -> str:
    """A link to the page on which each letter begins. Scripts of thousands of characters get one a page."""
    pages = page_paths(path, len(initials))
    if len(pages) < 3:
        return ""
    firsts: dict[str, str] = {}
    for position, letter in enumerate(initials):
        firsts.setdefault(letter, pages[position // PAGE_SIZE])
    if len(firsts) > _MAX_INITIALS:
        step = PAGE_SIZE * (len(pages) // _MAX_INITIALS + 1)
        firsts = {letter: firsts[letter] for letter in initials[::step]}
    return " ".join(crumb(words, page, words.code(letter)) for letter, page in firsts.items())
