"""The search's data files: a column for each thing known, with a row for each record.

`identifiers.json` and `names.json` come before the first results, and `details-N.json` after them.
"""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from repertory.formats.json_lines import compact_json
from repertory.model.codes.countries import REGION_CODE
from repertory.model.record import FOLDERS
from repertory.parallel import batches
from repertory.publish.pages.search.rows import BETWEEN, Columns, details, row, slug_and_key
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.site import File, Site

FORMAT = 1
DETAILS_A_FILE = 1000
_SHARED = ("namings", "cities", "districts", "typed_regions")
_FACETS = ("type", "country", "region", "subject", "language", "active")


def row_order(site: Site) -> str:
    """Names the order of the rows, so that a browser never joins the files of two different builds."""
    keys = "\n".join(record.key for record in site.registry.records)
    return hashlib.sha256(keys.encode()).hexdigest()[:12]


def data_file(path: str, order: str, **columns: object) -> File:
    return path, compact_json({"format": FORMAT, "order": order, **columns})


def index_files(site: Site) -> Iterator[File]:
    columns = Columns._make(list(zip(*site.each(row), strict=True)) or [()] * len(Columns._fields))
    classes = _table([*columns.classes, *(gone.record.cls for gone in site.history.retired())])
    yield _identifiers_file(site, columns, classes)
    yield _names_file(site, columns, classes)
    yield from _details_files(site)


def _details_files(site: Site) -> Iterator[File]:
    order = row_order(site)
    for number, texts in enumerate(batches(list(site.each(details)), DETAILS_A_FILE)):
        yield data_file(f"search/details-{number}.json", order, first=number * DETAILS_A_FILE, details=texts)


def _identifiers_file(site: Site, columns: Columns, classes: dict[str, list[Any]]) -> File:
    """The retired records follow the others, with a key and a class alone."""
    retired = [slug_and_key(gone.record.key) for gone in site.history.retired()]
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


def _names_file(site: Site, columns: Columns, classes: dict[str, list[Any]]) -> File:
    facets = {facet: _table(getattr(columns, facet)) for facet in _FACETS}
    rows = {slug: number for number, slug in enumerate(columns.slugs)}
    return data_file(
        "search/names.json",
        row_order(site),
        languages={
            each.localizer.tag: _words(each.localizer, {**facets, "class": classes})
            for each in site.renderers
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
        cell: [numbers.setdefault(value, len(numbers)) for value in cell.split(BETWEEN) if value]
        for cell in dict.fromkeys(rows)
    }
    return {"values": list(numbers), "rows": [numbered[cell] for cell in rows]}


def _words(localizer: Localizer, tables: dict[str, dict[str, list[Any]]]) -> dict[str, Any]:
    """The search box is on every page, so what its results say is sent here and not in each page."""
    translate = localizer.translate_plain
    states = {
        "true": translate("Active"),
        "false": translate("Closed or ended"),
        "planned": translate("Planned"),
        "owner-closed": translate("Its owner has closed"),
        "owner-planned": translate("Its owner has not opened yet"),
    }
    namers: dict[str, Callable[[str], str]] = {
        "class": class_names(localizer).__getitem__,
        "type": lambda term: localizer.term_plain(term, capital=True),
        "country": localizer.country,
        "region": lambda region: localizer.region(region) if REGION_CODE.fullmatch(region) else region,
        "language": localizer.language_name,
        "active": states.__getitem__,
    }
    return {
        "labels": {facet: list(map(name, tables[facet]["values"])) for facet, name in namers.items()},
        "words": {
            "count": translate("Results: {count}"),
            "approximate": translate("No exact matches. Similar results: {count}"),
            "none": translate("Nothing found. Try fewer words, or a part of a name."),
            "all": translate("Show all results"),
            "formerly": translate("formerly {identifier}"),
            "inactive": states["false"],
            "states": states,
        },
    }


def class_names(localizer: Localizer) -> dict[str, str]:
    translate = localizer.translate_plain
    names = (
        translate("Institution or person"),
        translate("Collection"),
        translate("Activity"),
        translate("Service"),
    )
    return dict(zip(FOLDERS, names, strict=True))
