"""What a record says of its object in a word or a line, and its events and protocols."""

from functools import lru_cache

from repertory.entries.isci import ABSTRACT_ROLES, description_role
from repertory.model.codes.identifiers import parse_isci
from repertory.model.record import Record
from repertory.model.slug import slug
from repertory.model.text import Data, label_text
from repertory.publish.pages.browse.paths import crumb, type_path
from repertory.publish.pages.record import elements
from repertory.publish.pages.record.elements import row
from repertory.publish.pages.record.locations import location
from repertory.publish.rendering.localizer import Wording
from repertory.publish.site import Site
from repertory.rfid.profile import ENCODINGS
from repertory.source.schema.shapes import shape_of

_HAVE_A_PLACE = frozenset(
    [
        *("name", "identifier", "type", "description", "info_pointer", "notes", "date_range"),
        *("location", "relation", "event", "collection_profile", "protocol_information"),
        *("created", "modified", "record_details", "metadata"),
        *("product", "service_times", "policy_combining_algorithm", "access_policy", "service_description"),
    ]
)
"""Any other element is a row among the details."""
_OFFICIAL = {"value": "official"}
_MAX_INHERITED = 20


def abstracts(record: Record) -> list[Data]:
    """The descriptions that open the page, the brief one first."""
    found = [each for each in record.data.get("description", ()) if description_role(each) in ABSTRACT_ROLES]
    return sorted(found, key=lambda each: description_role(each) != "brief") if found[1:] else found


def details(site: Site, words: Wording, record: Record) -> str:
    data, rows = record.data, []
    if identifiers := data.get("identifier"):
        several = len(identifiers) > 1
        rows.append(row(words.say("Identifier"), [_identifier(words, each, several) for each in identifiers]))
    if names := _names(words, record):
        title = words.say("Name") if len(names) == len(data["name"]) else words.say("Other names")
        rows.append(row(title, names))
    if "type" in data:
        rows.append(row(words.say("Type"), [_types(words, record)]))
    if "date_range" in data:
        title = words.say("Accumulated") if record.cls == "collection" else words.say("Dates")
        rows.append(row(title, [words.date_range(data["date_range"])]))
    rows.append(elements.rows(words, shape_of(record.cls), data, _HAVE_A_PLACE))
    for each in data.get("description", ()):
        if description_role(each) not in ABSTRACT_ROLES:
            rows.append(
                row(words.label(each["role"], capital=True), [elements.markdown(words, each["value"])])
            )
    if pointers := _pointers(site, words, record):
        rows.append(row(words.say("Further information"), pointers))
    if "notes" in data:
        rows.append(row(words.say("Notes"), [elements.notes(words, data["notes"])]))
    return elements.facts("".join(rows))


def _identifier(words: Wording, identifier: Data, is_one_of_several: bool) -> str:
    isci = identifier.get("authority") == "ISCI" and parse_isci(identifier["value"])
    index = f"{words.root}isci/{slug(isci.isil)}/" if isci else None
    return elements.identifier(words, identifier, index, is_one_of_several)


def _names(words: Wording, record: Record) -> list[str]:
    """Those of which the heading does not say all."""
    heading = record.name
    is_said = words.chosen(heading).keys().isdisjoint(("type", "system"))
    return [
        elements.name(words, name)
        for name in record.data["name"]
        if not (is_said and len(name) == 2 and name.get("value") is heading and name["role"] == _OFFICIAL)
    ]


def _types(words: Wording, record: Record) -> str:
    labels = record.data["type"]
    has_finer = any(label["value"] != "group" for label in labels)
    return " · ".join([_type(words, record.cls, has_finer, *label.items()) for label in labels])


@lru_cache(maxsize=1024)
def _type(words: Wording, cls: str, has_finer: bool, *parts: tuple[str, str]) -> str:
    """It leads to the list of its type, where the record stands in one (see `listed_types`)."""
    label = dict(parts)
    is_listed = label["value"] != "group" or not has_finer
    said = words.label(label)
    return crumb(words, type_path(cls, label_text(label)), said) if is_listed and "<a " not in said else said


def _pointers(site: Site, words: Wording, record: Record) -> list[str]:
    if inherited := site.registry.inherited(record, "info_pointer"):
        said = [elements.info_pointer(words, pointer) for pointer in inherited.values[:_MAX_INHERITED]]
        return [*said, elements.inherited_from(words, inherited.source)]
    return [elements.info_pointer(words, pointer) for pointer in record.data.get("info_pointer", ())]


def events(words: Wording, given: list[Data]) -> str:
    """In the order of time, those with no date last."""
    ordered = sorted(given, key=lambda event: min(event.get("date_range", {}).values(), default="~"))
    return "".join([f"<li>{_event(words, event)}</li>\n" for event in ordered])


def _event(words: Wording, event: Data) -> str:
    when = f" <small>{words.date_range(event['date_range'])}</small>" if "date_range" in event else ""
    said = [f"<p><b>{words.label(event['type'], capital=True)}</b>{when}</p>"]
    said += [elements.description(words, each) for each in event.get("description", ())]
    if where := event.get("location"):
        said += [words.label(where["type"], capital=True) if "type" in where else "", location(words, where)]
    if "notes" in event:
        said.append(f'<div class="remark">{elements.notes(words, event["notes"])}</div>')
    return "".join(said)


def protocols(words: Wording, record: Record) -> str:
    """Each under its name. Under ISO 28560, a profile leads to its own page."""
    shape = elements.shape_within("service", "protocol_information")
    said = []
    for each in record.data["protocol_information"]:
        is_rfid = each["protocol"]["value"] in ENCODINGS
        rows = elements.rows(words, shape, each, ("protocol", "supported_profile" if is_rfid else ""))
        if is_rfid:
            rows += row(
                words.say("Profile"), [_rfid_profile(words, one) for one in each.get("supported_profile", ())]
            )
        said.append(f"<h3>{words.label(each['protocol'])}</h3>\n{elements.facts(rows)}")
    return "".join(said)


def _rfid_profile(words: Wording, supported: Data) -> str:
    link = crumb(words, f"rfid/{slug(supported['profile'])}/", words.code(supported["profile"]))
    return f"{link} <small>({words.code(supported['version'])})</small>" if "version" in supported else link
