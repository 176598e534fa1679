"""The addresses of the lists, and how a long list is divided into pages."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from repertory.entries.entry import Entry
from repertory.model.record import FOLDERS
from repertory.model.slug import slug
from repertory.model.spelling import fold_term
from repertory.model.text import Label
from repertory.parallel import batches

PAGE_SIZE = 100
NO_COUNTRY = "ZZ"


class ListedPlace(NamedTuple):
    country: str
    region: str
    """Its ISO 3166-2 code, or else its name as typed."""
    town: str


class Page(NamedTuple):
    """One page of a list."""

    path: str
    items: Sequence[Any]
    number: int
    paths: list[str]
    """The paths of all its pages."""


@lru_cache(maxsize=4096)
def term_slug(term: str) -> str:
    return slug(fold_term(term).replace(" ", "-"))


def listed_types(entry: Entry) -> list[Label]:
    """Nearly every party is a group, so that type is shown only for a party that has no other."""
    return [label for label in entry.types if label["value"] != "group"] or list(entry.types)


def listed_places(entry: Entry) -> list[ListedPlace]:
    return [
        ListedPlace(address.country or NO_COUNTRY, address.region_code or address.region, address.town)
        for address in entry.place.addresses
        if address.country or address.region or address.town
    ]


def type_path(cls: str, term: str) -> str:
    return f"browse/{FOLDERS[cls]}/type/{term_slug(term)}/"


def place_path(cls: str, country: str, region: str = "") -> str:
    path = f"browse/{FOLDERS[cls]}/place/{country.lower()}/"
    return f"{path}region/{term_slug(region)}/" if region else path


def paginated(path: str, items: Sequence[Any]) -> Iterator[Page]:
    paths = page_paths(path, len(items))
    for number, batch in enumerate(batches(items, PAGE_SIZE) or [[]], 1):
        yield Page(paths[number - 1], batch, number, paths)


def page_paths(path: str, count: int) -> list[str]:
    """Further pages lie under /browse/, where no record's key can be in their way."""
    further = path if path.startswith("browse/") else f"browse/{path}"
    return [path, *(f"{further}page/{n}/" for n in range(2, (count - 1) // PAGE_SIZE + 2))]
