"""A page for each record in each language, and the further pages of one that has very many relations."""

from collections.abc import Iterator

from repertory.entries.status import has_ended
from repertory.formats.schema_org import page_metadata
from repertory.formats.text.markup import summary
from repertory.model.codes.identifiers import parse_isci
from repertory.model.record import FOLDERS, Record
from repertory.model.slug import slug
from repertory.model.spelling import fold
from repertory.model.text import tag_of
from repertory.publish.pages.browse import paths as browsing
from repertory.publish.pages.edit_links import correction_url, edit_url, history_url
from repertory.publish.pages.record import contact, details, elements, relations
from repertory.publish.pages.record import record_metadata as keeping
from repertory.publish.pages.record.graph import graph
from repertory.publish.pages.record.profile import profiles
from repertory.publish.pages.record.service_sections import party_hours, service_sections
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import Renderer, renderer
from repertory.publish.site import File, Site

Slots = dict[str, str]
"""HTML for templates/record/page.html, by name."""
_MAX_ANCESTORS = 3


def record_files(site: Site, record: Record) -> Iterator[File]:
    links, path = site.registry.links(record), record.path
    for language in site.settings.site_languages:
        pages = renderer(site, language)
        words = pages.words
        groups = relations.groups(site, words, record, links) if links else []
        slots = {
            "path": path,
            **_heading(site, words, record),
            **contact.slots(site, pages, record),
            **_body(site, pages, record),
            **_relations(site, words, record, groups),
            **_keeping(site, words, record),
        }
        html = pages.filled(
            "record/page.html", slots, {"record": record}, cls=record.cls, section=FOLDERS[record.cls]
        )
        yield pages.page(path, html)
        for group in groups:
            if len(group.members) > relations.MAX_SHOWN:
                yield from _group_pages(site, words, record, group)


def _heading(site: Site, words: Wording, record: Record) -> Slots:
    names = record.name
    name = words.chosen(names)
    abstracts = details.abstracts(record)
    return {
        "metadata": page_metadata(site, record, words.language),
        "name": escape(name["value"]),
        "name_marks": words.marks(name["value"], tag_of(name)),
        "other_wordings": "</li><li>".join(elements.wordings(words, names)[1:]) if len(names) > 1 else "",
        "trail": " ".join(_trail(site, words, record)),
        "has_ended": words.say("No longer active") if has_ended(record, site.today) else "",
        "abstracts": "".join([elements.markdown(words, each["value"]) for each in abstracts]),
        "gist": escape(summary(words.plain(abstracts[0]["value"]))) if abstracts else "",
    }


def _trail(site: Site, words: Wording, record: Record) -> list[str]:
    """The way here from the list of its class: through what it is part of, or else through its place."""
    steps = [browsing.class_crumb(words, record.cls)]
    above = [record]
    while len(above) <= _MAX_ANCESTORS and (wholes := site.registry.related(above[-1], "is part of")):
        above.append(wholes[0])
    if len(above) > 1:
        return steps + [words.link(whole) for whole in above[:0:-1]]
    if places := browsing.places_of(site, record):
        steps += browsing.place_crumbs(words, record.cls, places[0].country, places[0].region)
    return steps


def _body(site: Site, pages: Renderer, record: Record) -> Slots:
    data, words = record.data, pages.words
    slots = {"details": details.details(site, words, record)}
    if record.cls == "service":
        slots["service"] = service_sections(site, pages, record)
    elif record.cls == "party":
        slots["service"] = party_hours(site, pages, record)
    if "collection_profile" in data:
        slots["profiles"] = profiles(pages, data["collection_profile"])
    if "event" in data:
        slots["events"] = details.events(words, data["event"])
    if "protocol_information" in data:
        slots["protocols"] = details.protocols(words, record)
    return slots


def _keeping(site: Site, words: Wording, record: Record) -> Slots:
    return {
        "key": words.code(record.key),
        **keeping.dates(site, words, record),
        "keeping": keeping.details(words, record),
        "edit_address": escape(edit_url(site, record) or ""),
        "correction_address": escape(correction_url(site, record) or ""),
        "history_address": escape(history_url(site, record) or ""),
    }


def _relations(site: Site, words: Wording, record: Record, groups: list[relations.Group]) -> Slots:
    if not groups:
        return {}
    slots, rows = {"graph": graph(words, record, groups)}, []
    for group in groups:
        more = ""
        if (count := len(group.members)) > relations.MAX_SHOWN:
            more = browsing.crumb(
                words, _group_path(record, group), words.say("See all {count}", count=count)
            )
        if group.type == relations.PARTS:
            slots |= {"parts": relations.tree(site, words, record, group), "all_parts": more}
            continue
        members = [relations.member(words, group, links) for links in group.members[: relations.MAX_SHOWN]]
        if group.type:
            rows.append(
                elements.row(words.term(group.type, capital=True), [*members, more] if more else members)
            )
        else:
            slots |= {group.name: "</li>\n<li>".join(members), f"all_{group.name}": more}
    if "collections" in slots:
        slots["isci_address"] = _isci_address(site, words, record)
    return slots | {"relations": elements.facts("".join(rows))}


def _isci_address(site: Site, words: Wording, holder: Record) -> str:
    """Its page in the ISCI index, which exists if a collection of its has an ISCI that rests on its ISIL."""
    isils = {fold(each["value"]) for each in holder.identifiers("ISIL")}
    for collection in site.registry.related(holder, "owns", "is location for", "manages") if isils else ():
        isci = parse_isci(collection.active_identifier("ISCI") or "")
        if isci and fold(isci.isil) in isils:
            return f"{words.home}isci/{slug(isci.isil)}/"
    return ""


def _group_path(record: Record, group: relations.Group) -> str:
    return f"browse/related/{record.path}{group.name}/"


def _group_pages(site: Site, words: Wording, record: Record, group: relations.Group) -> Iterator[File]:
    members = [relations.member(words, group, links) for links in group.members]
    path = _group_path(record, group)
    context = {"record": record, "group": group.name, "type": group.type, "section": FOLDERS[record.cls]}
    return browsing.paged(site, words, "lists/related.html", path, members, **context)
