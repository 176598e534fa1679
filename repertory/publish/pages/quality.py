"""/quality/: what each record lacks, worst first."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from repertory.entries.completeness import WEIGHTS, lacks
from repertory.model.record import Record
from repertory.parallel import batches
from repertory.publish.pages.edit_links import edit_url
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import render_page, wording
from repertory.publish.site import File, Job, Site

PAGE_SIZE = 200


class Lack(NamedTuple):
    name: Markup
    element: str
    """What to write in the record."""


def _shortfall(site: Site, record: Record) -> list[Any] | None:
    """What it lacks, its edit link, and the link to its page in each language."""
    missing = lacks(record, site.registry, site.today)
    if not missing:
        return None
    links = [wording(site, language).link(record) for language in site.settings.site_languages]
    return [missing, escape(edit_url(site, record) or ""), escape(record.file), links]


EXTRACTS = (_shortfall,)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("pages", partial(_pages, site))


def _pages(site: Site) -> Iterator[File]:
    found = list(site.each(_shortfall))
    lacking = sorted(filter(None, found), key=lambda row: -sum(map(WEIGHTS.__getitem__, row[0])))
    counts = Counter(name for row in lacking for name in row[0])
    groups = batches(lacking, PAGE_SIZE) or [[]]
    paths = ["quality/", *(f"quality/{number}/" for number in range(2, len(groups) + 1))]
    for position, language in enumerate(site.settings.site_languages):
        words = wording(site, language)
        named = _named(words)
        totals = [(named[name], counts[name]) for name in WEIGHTS if counts[name]]
        for number, rows in enumerate(groups, 1):
            yield render_page(
                site,
                "quality.html",
                language,
                paths[number - 1],
                rows=Markup("".join(_row(row, position, words, named) for row in rows)),
                totals=totals,
                records=len(found),
                lacking=len(lacking),
                pages=paths,
                page=number,
            )


def _row(row: list[Any], position: int, words: Wording, named: dict[str, Lack]) -> str:
    missing, address, file, links = row
    edit = f"<code>{file}</code>"
    if address:
        edit = (
            f'<a href="{address}">{words.say("Edit|a record")}<span class="visually-hidden"> '
            f"{edit}</span></a>"
        )
    listed = ", ".join([named[name].name for name in missing])
    return f'<tr><th scope="row">{links[position]}</th><td>{listed}</td><td>{edit}</td></tr>\n'


def _named(words: Wording) -> dict[str, Lack]:
    said = {
        "address": (words.say("street address|lacking"), "location: {address: {street: …}}"),
        "contact": (words.say("e-mail or phone|lacking"), "location: {email: …, phone: …}"),
        "holder": (words.say("holder|lacking"), "relation: {type: is located at, target: …}"),
        "provider": (words.say("who runs it|lacking"), "relation: {type: is managed by, target: …}"),
        "description": (words.say("description|lacking"), "description: …"),
        "coordinates": (words.say("coordinates|lacking"), "location: {coordinates: …}"),
        "identifier": (words.say("identifier|lacking"), "identifier: …"),
        "subject": (words.say("subjects|lacking"), "subject: […]"),
        "dates": (words.say("dates|lacking"), "date_range: …"),
        "hours": (words.say("opening hours|lacking"), "service_times: {hours: …}"),
        "language": (words.say("languages|lacking"), "language: […]"),
        "size": (words.say("size|lacking"), "collection_profile: {number_of_units: …}"),
        "terms": (words.say("terms of use|lacking"), "access_policy: …"),
        "type": (words.say("type|lacking"), "type: …"),
        "website": (words.say("website|lacking"), "location: {website: …}"),
    }
    return {name: Lack(Markup(html), element) for name, (html, element) in said.items()}
