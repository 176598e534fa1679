"""The entries that have a point, as GeoJSON (RFC 7946)."""

from collections.abc import Iterable, Iterator

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.entries.locations import Location, Point
from repertory.formats.json_lines import compact_json
from repertory.model.settings import Settings
from repertory.model.text import Data, label_text


def feature_collection(settings: Settings, features: Iterable[str]) -> Iterator[str]:
    terms = f'"license":{compact_json(settings.license)},' if settings.license else ""
    yield f'{{"type":"FeatureCollection",{terms}"features":['
    for number, each in enumerate(filter(None, features)):
        yield f",\n{each}" if number else f"\n{each}"
    yield "\n]}\n"


def as_features(edition: Edition, entry: Entry) -> str:
    """A point for each of its own locations in use. Inherited points would only pile up on one spot."""
    own = () if entry.place.source else entry.place.locations
    return ",\n".join(
        [compact_json(_feature(edition, entry, each, each.point)) for each in own if each.point]
    )


def _feature(edition: Edition, entry: Entry, location: Location, point: Point) -> Data:
    """The properties are flat and the same in every feature, as the attribute table of a GIS needs them."""
    address = location.address or (entry.place.address if point == entry.place.point else None)
    country = entry.place.country if address == entry.place.address else address and address.country
    websites = [
        each.text for each in location.electronic if each.is_a("website")
    ] + entry.contacts.own_websites
    return {
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": [float(point.longitude), float(point.latitude)]},
        "properties": {
            "key": entry.key,
            "class": entry.cls,
            "name": entry.title([edition.settings.text_language]),
            "type": " | ".join(map(label_text, entry.types)) or None,
            "isil": entry.identifiers.isil,
            "is_active": entry.status.is_active,
            "address": (address and address.text) or None,
            "country": country or None,
            "website": next(iter(websites), None),
            "url": edition.url(entry.path),
        },
    }
