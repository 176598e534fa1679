"""Coordinates that do not agree with their address."""

from collections.abc import Iterator

from repertory.entries.addresses import address_of
from repertory.model.codes.bounds import country_boxes, is_near
from repertory.model.codes.countries import country_name
from repertory.model.finding import ElementPath, Finding, quoted, warning
from repertory.model.record import Record
from repertory.model.text import Data

FAR_KILOMETRES = 100
"""The margin allows for small islands that the map lacks."""
NEAR_KILOMETRES = 15
"""A correction is suggested only if it comes this close to the country's boxes."""


def points_are_in_their_countries(record: Record) -> Iterator[Finding]:
    """A location with addresses in several countries may have its point in any of them."""
    for path, location in _locations(record.data):
        point = location.get("coordinates", {})
        countries = _countries(location) if point else []
        if "latitude" in point and "longitude" in point and _is_far(point, countries):
            names = " and ".join(map(country_name, countries))
            shown = quoted(f"{point['latitude']}, {point['longitude']}")
            message = f"the coordinates {shown} are far outside the country of the address ({names})"
            fix = _fix(point["latitude"], point["longitude"], countries)
            yield warning("point-outside-country", record.file, (*path, "coordinates"), message, fix)


def _countries(location: Data) -> list[str]:
    return list(
        dict.fromkeys(filter(None, (address_of(each).country for each in location.get("address", ()))))
    )


def _locations(data: Data) -> Iterator[tuple[ElementPath, Data]]:
    for position, location in enumerate(data.get("location", ())):
        yield ("location", position), location
    for n, policy in enumerate(data.get("access_policy", ())):
        for position, location in enumerate(policy.get("location", ())):
            yield ("access_policy", n, "location", position), location
    for n, event in enumerate(data.get("event", ())):
        if "location" in event:
            yield ("event", n, "location"), event["location"]


def _is_far(point: Data, countries: list[str]) -> bool:
    latitude, longitude = float(point["latitude"]), float(point["longitude"])
    if latitude == longitude == 0 or not countries or not all(map(country_boxes, countries)):
        return False  # The point 0, 0 has its own warning.
    return not any(is_near(country, latitude, longitude, FAR_KILOMETRES) for country in countries)


def _fix(latitude: str, longitude: str, countries: list[str]) -> str:
    """Gives each of the simplest corrections that would put the point in its country."""
    for corrections in _corrections(latitude, longitude):
        sentences = [
            f'If {mistake}, write "{north}, {east}".'
            for mistake, north, east in corrections
            if abs(float(north)) <= 90
            and any(is_near(country, float(north), float(east), NEAR_KILOMETRES) for country in countries)
        ]
        if sentences:
            return " ".join(sentences)
    return (
        "Check the coordinates and the country. Latitude comes first, and south and west have a minus sign."
    )


def _corrections(latitude: str, longitude: str) -> Iterator[list[tuple[str, str, str]]]:
    """Each mistake with the point that it hides: first single mistakes, then two together, then three."""
    swapped = "latitude and longitude are swapped"
    yield [(swapped, longitude, latitude), *_with_one_sign_changed(latitude, longitude)]
    yield [
        ("both signs are wrong", _negated(latitude), _negated(longitude)),
        *(
            (f"{swapped} and {mistake}", north, east)
            for mistake, north, east in _with_one_sign_changed(longitude, latitude)
        ),
    ]
    yield [(f"{swapped} and both signs are wrong", _negated(longitude), _negated(latitude))]


def _with_one_sign_changed(latitude: str, longitude: str) -> Iterator[tuple[str, str, str]]:
    yield _sign_mistake("latitude", latitude), _negated(latitude), longitude
    yield _sign_mistake("longitude", longitude), latitude, _negated(longitude)


def _sign_mistake(name: str, angle: str) -> str:
    return f"the {name} should have {'no' if angle.startswith('-') else 'a'} minus sign"


def _negated(angle: str) -> str:
    """The digits stay as they were typed."""
    return angle[1:] if angle.startswith("-") else "-" + angle.removeprefix("+")
