"""/quality/: what each record lacks, with the worst first."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

from markupsafe import Markup

from repertory.entries.completeness import WEIGHTS, lacks
from repertory.entries.entry import Entry
from repertory.parallel import batches
from repertory.publish.pages.edit_links import edit_links
from repertory.publish.site import File, Job, Site

PAGE_SIZE = 200


def _shortfall(site: Site, entry: Entry) -> list[Any] | None:
    """What the entry lacks, and its row of the table in each language."""
    # An aggregator is also sent the collections that have closed.
    is_refused = entry.cls == "collection" and not entry.abstracts
    if not (missing := lacks(entry) or ["description"] * is_refused):
        return None
    values = {
        "entry": entry,
        "missing": missing,
        "links": edit_links(site, entry),
        "file": site.entries.record(entry).file,
    }
    return [missing, [renderer.part("quality/row.html", **values) for renderer in site.renderers]]


EXTRACTS = (_shortfall,)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("pages", partial(_pages, site))


def _totals(site: Site, found: list[list[Any] | None]) -> dict[str, int]:
    """Collections without a description also get a line of their own, because an aggregator refuses them."""
    counts = Counter(name for row in found if row for name in row[0])
    counts["collection description"] = sum(
        record.cls == "collection" and "description" in row[0]
        for record, row in zip(site.registry.records, found, strict=True)
        if row
    )
    return {name: counts[name] for name in (*WEIGHTS, "collection description") if counts[name]}


def _pages(site: Site) -> Iterator[File]:
    found = list(site.each(_shortfall))
    lacking = sorted(filter(None, found), key=lambda row: -sum(map(WEIGHTS.__getitem__, row[0])))
    counts = _totals(site, found)
    groups = batches(lacking, PAGE_SIZE) or [[]]
    paths = ["quality/", *(f"quality/{number}/" for number in range(2, len(groups) + 1))]
    for position, renderer in enumerate(site.renderers):
        for number, group in enumerate(groups, 1):
            yield renderer.page(
                "quality.html",
                paths[number - 1],
                table_rows=[Markup(rows[position]) for _, rows in group],
                counts=counts,
                records=len(found),
                lacking=len(lacking),
                pages=paths,
                page=number,
            )
