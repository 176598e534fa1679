"""The records that have coordinates, as GeoJSON (RFC 7946)."""

from collections.abc import Iterable, Iterator

from repertory.entries.edition import Edition
from repertory.entries.status import has_ended
from repertory.formats.addresses import address_line, in_use, main_address
from repertory.formats.json_lines import compact_json
from repertory.model.record import Record, electronic_addresses
from repertory.model.text import Data, label_text


def feature_collection(features: Iterable[str]) -> Iterator[str]:
    yield '{"type":"FeatureCollection","features":['
    for number, each in enumerate(filter(None, features)):
        yield f",\n{each}" if number else f"\n{each}"
    yield "\n]}\n"


def as_features(edition: Edition, record: Record) -> str:
    """A point for each of its own locations that is in use. Inherited ones would only pile up on one spot."""
    locations = [
        location for location in in_use(record.data.get("location", ())) if "coordinates" in location
    ]
    return ",\n".join([compact_json(_feature(edition, record, location)) for location in locations])


def _feature(edition: Edition, record: Record, location: Data) -> Data:
    """Properties are flat, and the same in every feature, as a GIS's attribute table wants them."""
    point, address = location["coordinates"], main_address([location])
    return {
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": [float(point["longitude"]), float(point["latitude"])]},
        "properties": {
            "key": record.key,
            "class": record.cls,
            "name": record.title([edition.settings.text_language]),
            "type": " | ".join(map(label_text, record.data.get("type", ()))) or None,
            "isil": record.active_identifier("ISIL"),
            "is_active": not has_ended(record, edition.today),
            "address": address_line(address) or None,
            "country": address.get("country"),
            "website": next(electronic_addresses([location], "website"), None),
            "url": edition.url(record.path),
        },
    }
