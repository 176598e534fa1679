"""Roughly where each country lies, as boxes of latitude and longitude."""

from functools import cache
from math import cos, radians
from typing import NamedTuple

from repertory.model.codes.vocabularies import vocabulary_file


class Box(NamedTuple):
    south: float
    west: float
    north: float
    east: float


@cache
def country_boxes(country: str) -> tuple[Box, ...]:
    """The boxes that cover a country and its overseas parts, the largest of its own first.

    An unknown or withdrawn code has no boxes.
    """
    table = vocabulary_file("bounds")
    codes = (country, *table["includes"].get(country, ()))
    return tuple(Box(*map(float, box.split())) for code in codes for box in table["boxes"].get(code, ()))


def is_near(country: str, latitude: float, longitude: float, kilometres: float) -> bool:
    """Whether a point is in one of a country's boxes, after each is extended on every side."""
    margin = kilometres / 111
    for south, west, north, east in country_boxes(country):
        if south - margin <= latitude <= north + margin:
            # Meridians are closer together near the poles, and the margin may cross the 180th meridian.
            sideways = margin / max(cos(radians(latitude)), 0.01)
            if (longitude - west + sideways) % 360 <= east - west + 2 * sideways:
                return True
    return False
