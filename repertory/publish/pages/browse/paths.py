"""Which lists a record stands in, and the addresses of lists and of their further pages."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from repertory.model.dates import is_current
from repertory.model.record import FOLDERS, Record
from repertory.model.slug import slug
from repertory.model.spelling import fold_term
from repertory.model.text import Data
from repertory.parallel import batches
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import Renderer, render_page
from repertory.publish.site import File, Site

PAGE_SIZE = 100
NO_COUNTRY = "ZZ"


class Place(NamedTuple):
    country: str
    region: str
    """Its ISO 3166-2 code, or else its name as typed; empty if the address has none."""
    city: str


@lru_cache(maxsize=4096)
def term_slug(term: str) -> str:
    return slug(fold_term(term).replace(" ", "-"))


def listed_types(record: Record) -> list[Data]:
    """Nearly every party is a group, so that says something only of one that has no finer type."""
    types: list[Data] = record.data.get("type", [])
    return [label for label in types if label["value"] != "group"] or types


@lru_cache(maxsize=4096)
def type_path(cls: str, term: str) -> str:
    return f"browse/{FOLDERS[cls]}/type/{term_slug(term)}/"


def places_of(site: Site, record: Record) -> list[Place]:
    """Where it is, by its own addresses or those that it inherits; failing that, where it was."""
    locations = site.registry.locations(record)
    if len(locations) > 1:
        locations = [each for each in locations if is_current(each, site.today)] or locations
    return [
        Place(
            address.get("country") or address.get("region_code", NO_COUNTRY)[:2],
            address.get("region_code") or address.get("region", ""),
            address.get("city", ""),
        )
        for location in locations
        for address in location.get("address", ())
        if "country" in address or "region" in address or "city" in address
    ]


@lru_cache(maxsize=4096)
def place_path(cls: str, country: str, region: str = "") -> str:
    path = f"browse/{FOLDERS[cls]}/place/{country.lower()}/"
    return f"{path}region/{term_slug(region)}/" if region else path


@lru_cache(maxsize=4096)
def region_words(words: Wording, country: str, region: str) -> str:
    name = words.region(region)
    return words.place(region, country) if name == region else words.code(name)


class Page(NamedTuple):
    """One of those of a list."""

    path: str
    items: Sequence[Any]
    number: int
    paths: list[str]
    """Of them all."""


def paginated(path: str, items: Sequence[Any]) -> Iterator[Page]:
    paths = page_paths(path, len(items))
    for number, batch in enumerate(batches(items, PAGE_SIZE) or [[]], 1):
        yield Page(paths[number - 1], batch, number, paths)


def paged(
    site: Site, words: Wording, template: str, path: str, items: Sequence[Any], /, **context: Any
) -> Iterator[File]:
    """A list on as many pages as it needs."""
    for page in paginated(path, items):
        yield list_page(site, words, template, page, total=len(items), **context)


def list_page(site: Site, words: Wording, template: str, page: Page, /, **context: Any) -> File:
    """The template gets `items`, `pages` and `page`."""
    where = {"items": page.items, "pages": page.paths, "page": page.number}
    return render_page(site, template, words.language, page.path, **where, **context)


def paging(pages: Renderer, page: Page) -> dict[str, str]:
    """The slots `path`, `page_of` and `pager`, for `Renderer.filled`."""
    if len(page.paths) == 1:
        return {"path": page.path}
    return {
        "path": page.path,
        "page_of": pages.macro("parts/pager.html", "page_of", page.paths, page.number),
        "pager": pages.macro("parts/pager.html", "pager", page.paths, page.number),
    }


def page_paths(path: str, count: int) -> list[str]:
    """Further pages lie under /browse/, where no record's key can be in their way."""
    further = path if path.startswith("browse/") else f"browse/{path}"
    return [path, *(f"{further}page/{n}/" for n in range(2, (count - 1) // PAGE_SIZE + 2))]


def crumb(words: Wording, path: str, html: str) -> str:
    return f'<a href="{words.home}{path}">{html}</a>'


@lru_cache(maxsize=64)
def class_crumb(words: Wording, cls: str) -> str:
    names = {
        "party": words.say("Institutions and people"),
        "collection": words.say("Collections"),
        "activity": words.say("Activities"),
        "service": words.say("Services"),
    }
    return crumb(words, f"{FOLDERS[cls]}/", names[cls])


@lru_cache(maxsize=4096)
def place_crumbs(words: Wording, cls: str, country: str, region: str) -> list[str]:
    crumbs = (
        []
        if country == NO_COUNTRY
        else [crumb(words, place_path(cls, country), escape(words.country(country)))]
    )
    if region:
        crumbs.append(crumb(words, place_path(cls, country, region), region_words(words, country, region)))
    return crumbs
