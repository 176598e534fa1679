"""A page for each record in each language, and the further pages of a record that has very many relations."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from repertory.entries.entry import Entry
from repertory.entries.summary import Summary
from repertory.formats.schema_org import as_schema_org
from repertory.model.codes.identifiers import parse_isci
from repertory.model.record import FOLDERS
from repertory.model.spelling import fold
from repertory.model.text import Label, label_text
from repertory.publish.pages.browse.paths import (
    NO_COUNTRY,
    ListedPlace,
    listed_places,
    listed_types,
    paginated,
    place_path,
    type_path,
)
from repertory.publish.pages.edit_links import EditLinks, edit_links
from repertory.publish.pages.isci_index import isci_path
from repertory.publish.pages.record.graph import Graph, graph_of
from repertory.publish.pages.record.hours_views import HoursView, hours_view
from repertory.publish.pages.record.relations import PartNode, RelationGroup, part_trees, relation_groups
from repertory.publish.pages.record.service_views import ServiceView, service_view
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import File, Site

_MAX_WHOLES = 3
_MAX_TIMETABLES = 12


class RecordView(NamedTuple):
    """What the templates in record/ need beside the entry: addresses of other pages, order and layout."""

    schema_org: dict[str, Any]
    wholes: list[Summary]
    """What the record is part of, with the largest first."""
    place_links: list[tuple[str, ListedPlace]]
    """The lists of its country and its region."""
    type_links: list[tuple[str, Label]]
    isci_paths: dict[str, str]
    """The page in the ISCI index for each of its own ISCIs."""
    holder_isci_path: str
    """For a holder, the page in the ISCI index that lists its collections."""
    groups: dict[str, RelationGroup]
    trees: dict[str, PartNode]
    graph: Graph | None
    has_map: bool
    service: ServiceView | None
    timetables: list[tuple[Summary, HoursView]]
    """For a party: its own hours, and then those of its services."""
    created: str
    modified: str
    edit_links: EditLinks | None


def record_files(site: Site, entry: Entry) -> Iterator[File]:
    shared = {
        "entry": entry,
        "record": site.entries.record(entry),
        "cls": entry.cls,
        "section": FOLDERS[entry.cls],
    }
    for renderer in site.renderers:
        view = _view(site, renderer, entry)
        yield renderer.page("record/page.html", entry.path, view=view, **shared)
        for group in view.groups.values():
            for page in paginated(group.path, group.members) if group.path else ():
                paging = {
                    "members": page.items,
                    "pages": page.paths,
                    "page": page.number,
                    "total": len(group.members),
                }
                yield renderer.page(
                    "lists/related.html", page.path, group=group.name, type=group.type, **paging, **shared
                )


def _view(site: Site, renderer: Renderer, entry: Entry) -> RecordView:
    localizer, data = renderer.localizer, site.entries.record(entry).data
    groups = relation_groups(entry, localizer)
    identifiers = entry.identifiers.current_and_former
    return RecordView(
        schema_org=as_schema_org(site, entry, localizer.language),
        wholes=_wholes(site, entry),
        place_links=list(_place_links(entry)),
        type_links=[(type_path(entry.cls, label_text(label)), label) for label in listed_types(entry)],
        isci_paths={each.text: isci_path(each.value) for each in identifiers if each.authority == "ISCI"},
        holder_isci_path=_holder_isci_path(entry) if "collections" in groups else "",
        groups=groups,
        trees=part_trees(site.entries, entry, groups["parts"], localizer) if "parts" in groups else {},
        graph=graph_of(entry, groups.values(), localizer),
        has_map=any(each.point for each in (*entry.place.locations, *entry.former_locations)),
        service=service_view(site, renderer, entry) if entry.cls == "service" else None,
        timetables=[
            (each.service, hours_view(site, renderer, each))
            for each in (entry.hours.timetables[:_MAX_TIMETABLES] if entry.cls == "party" else ())
        ],
        # A time that the record gives is shown as it was typed. One that comes from git is shown as its day.
        created=data.get("created") or site.created(entry)[:10],
        modified=data.get("modified") or site.modified(entry)[:10],
        edit_links=edit_links(site, entry),
    )


def _wholes(site: Site, entry: Entry) -> list[Summary]:
    above = [site.entries.record(entry)]
    while len(above) <= _MAX_WHOLES and (wholes := site.entries.related(above[-1], "is part of")):
        if wholes[0] in above:  # relations that have end dates may form a circle
            break
        above.append(wholes[0])
    return [site.entries.summary(whole) for whole in above[:0:-1]]


def _place_links(entry: Entry) -> Iterator[tuple[str, ListedPlace]]:
    for place in listed_places(entry)[:1]:
        if place.country != NO_COUNTRY:
            yield place_path(entry.cls, place.country), place._replace(region="")
        if place.region:
            yield place_path(entry.cls, place.country, place.region), place


def _holder_isci_path(holder: Entry) -> str:
    """The page exists if one of the holder's collections has an ISCI that begins with the holder's ISIL."""
    identifiers = holder.identifiers.current_and_former
    isils = {fold(each.value) for each in identifiers if each.authority == "ISIL"}
    for collection in holder.relations.targets("owns", "is location for", "manages") if isils else ():
        if collection.isci and (isci := parse_isci(collection.isci)) and fold(isci.isil) in isils:
            return isci_path(collection.isci)
    return ""
