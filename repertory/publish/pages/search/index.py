"""The search's data files: a column for each thing known, with a row for each record.

`identifiers.json` and `names.json` come before the first results, and `details-N.json` after them.
"""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from repertory.formats.json_lines import compact_json
from repertory.model.codes.countries import REGION_CODE
from repertory.model.codes.languages import language_tag
from repertory.model.record import FOLDERS, Record
from repertory.publish.pages.search.rows import BETWEEN, Entry, details, entry, slug_and_key
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import wording
from repertory.publish.site import File, Site

FORMAT = 1
DETAILS_A_FILE = 1000
_SHARED = ("namings", "cities", "districts", "typed_regions")
_FACETS = ("type", "country", "region", "subject", "language", "active")


@lru_cache(maxsize=1)
def row_order(site: Site) -> str:
    """Names the order of the rows, so that a browser never joins the files of two different builds."""
    keys = "\n".join(record.key for record in site.registry.records)
    return hashlib.sha256(keys.encode()).hexdigest()[:12]


def data_file(path: str, order: str, **columns: object) -> File:
    return path, compact_json({"format": FORMAT, "order": order, **columns})


def index_files(site: Site) -> Iterator[File]:
    columns = Entry._make(list(zip(*site.each(entry), strict=True)) or [()] * len(Entry._fields))
    classes = _table([*columns.classes, *(gone.record.cls for gone in site.history.retired())])
    yield _identifiers_file(site, columns, classes)
    yield _names_file(site, columns, classes)


def details_file(order: str, number: int, records: Sequence[Record]) -> Iterator[File]:
    texts = list(map(details, records))
    yield data_file(f"search/details-{number}.json", order, first=number * DETAILS_A_FILE, details=texts)


def _identifiers_file(site: Site, columns: Entry, classes: dict[str, list[Any]]) -> File:
    """The retired records follow the others, with a key and a class alone."""
    retired = [slug_and_key(gone.record) for gone in site.history.retired()]
    return data_file(
        "search/identifiers.json",
        row_order(site),
        folders=FOLDERS,
        classes=classes,
        slugs=[*columns.slugs, *(slug for slug, _ in retired)],
        keys=[*columns.keys, *(key for _, key in retired)],
        identifiers=columns.identifiers,
        schemes=_table(columns.schemes),
    )


def _names_file(site: Site, columns: Entry, classes: dict[str, list[Any]]) -> File:
    facets = {facet: _table(getattr(columns, facet)) for facet in _FACETS}
    rows = {slug: row for row, slug in enumerate(columns.slugs)}
    return data_file(
        "search/names.json",
        row_order(site),
        languages={
            language_tag(language): _said(wording(site, language), {**facets, "class": classes})
            for language in site.settings.site_languages
        },
        detail_files=-(-len(rows) // DETAILS_A_FILE),
        names=columns.names,
        parents=[rows.get(slug, -1) for slug in columns.parents],
        **{column: _table(getattr(columns, column)) for column in _SHARED},
        facets=facets,
    )


def _table(rows: Sequence[str]) -> dict[str, list[Any]]:
    """Each value once, and for each record the numbers of its values."""
    numbers: dict[str, int] = {}
    numbered = {
        row: [numbers.setdefault(value, len(numbers)) for value in row.split(BETWEEN) if value]
        for row in dict.fromkeys(rows)
    }
    return {"values": list(numbers), "rows": [numbered[row] for row in rows]}


def _said(words: Wording, tables: dict[str, dict[str, list[Any]]]) -> dict[str, Any]:
    """The search box is on every page, so what its results say is sent here and not in each page."""
    say = words.say_plain
    states = {"true": say("Active"), "false": say("No longer active")}
    namers: dict[str, Callable[[str], str]] = {
        "class": class_names(words).__getitem__,
        "type": lambda term: words.term_plain(term, capital=True),
        "country": words.country,
        "region": lambda region: words.region(region) if REGION_CODE.fullmatch(region) else region,
        "language": words.language_name,
        "active": states.__getitem__,
    }
    return {
        "labels": {facet: list(map(name, tables[facet]["values"])) for facet, name in namers.items()},
        "words": {
            "count": say("Results: {count}"),
            "approximate": say("Nothing has just these words. Near matches: {count}"),
            "none": say("Nothing found. Try fewer words, or a part of a name."),
            "all": say("Show all results"),
            "formerly": say("formerly {identifier}"),
            "inactive": states["false"],
        },
    }


def class_names(words: Wording) -> dict[str, str]:
    say = words.say_plain
    names = say("Institution or person"), say("Collection"), say("Activity"), say("Service")
    return dict(zip(FOLDERS, names, strict=True))
