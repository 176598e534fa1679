"""What only the feed and the tombstones of a site without /publication.json show."""

from typing import NamedTuple

from lxml import etree

from repertory.formats.atom import PATH
from repertory.model.dates import first_moment
from repertory.publish.previous.places import Place

_SUCCESSORS = (
    "/html[head/meta[@name='robots']]//ul[@class='entries']//a/@href | //meta[@http-equiv='refresh']/@content"
)


class LastChange(NamedTuple):
    time: int
    is_edit: bool


def last_changes(place: Place) -> dict[str, LastChange]:
    """The feed's entries, by the path of the record. A site without `base_url` has none."""
    content = place.read(PATH)
    if content is None:
        return {}
    try:
        feed = etree.fromstring(content, etree.XMLParser(resolve_entities=False))
        return {
            _record_path(entry.findtext("{*}id", "").partition("#")[0]): LastChange(
                int(first_moment(entry.findtext("{*}updated", "")).timestamp()),
                entry.find("{*}category[@term='changed']") is not None,
            )
            for entry in feed.iter("{*}entry")
        }
    except (etree.XMLSyntaxError, ValueError) as error:
        raise ValueError(f"{PATH} is damaged ({error})") from error


def successor_paths(place: Place, path: str) -> list[str]:
    """The paths of the records to which a tombstone leads."""
    page = etree.HTML(place.read_page(path) or b" ")
    links = page.xpath(_SUCCESSORS) if page is not None else []
    assert isinstance(links, list)
    return sorted({_record_path(str(link)) for link in links})


def _record_path(address: str) -> str:
    return "/".join(address.split("/")[-3:])
