"""Converts the normal form to the shortest plain data with the same meaning, as a person would type it."""

from typing import Any

from repertory.model.codes.identifiers import AUTHORITIES
from repertory.model.dates import range_text
from repertory.model.service.hours import HOLIDAY, Day
from repertory.model.text import Data, Text, language_string
from repertory.model.web import is_email, is_uri, is_web_address
from repertory.source.schema.shapes import Element, Shape, language_string_shape, shape_of

DAY_NAMES = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_LASTING = ("party", "service", "name", "identifier", "location", "relation")


def short_form(cls: str, normal: Data, text_language: str) -> Data:
    """Returns dicts, lists and strings in the schema's order. Unknown elements are left out."""
    return _Shortener(text_language).parts(normal, shape_of(cls))


class _Shortener:
    def __init__(self, text_language: str):
        self._plain_string = language_string(text_language, "")

    def parts(self, normal: Data, shape: Shape, position: int = 1) -> Data:
        if shape.name == "location":
            normal = _with_shorthands(normal, shape)
        short = {}
        for name, element in shape.elements.items():
            if name in normal:
                value = self._element(normal[name], element)
                if name == "date_range" and shape.name in _LASTING and "/" not in value:
                    value = f"{value}/{value}"  # One date alone would get the warning `single-date`.
                if value != (str(position) if shape.is_numbered and name == "key" else element.default):
                    short[name] = value
        return short

    def _element(self, normal: Any, element: Element) -> Any:
        if element.kind == "day":
            return _days(normal)
        if not element.repeats:
            return self._value(normal, element, 1)
        values = [self._value(item, element, position) for position, item in enumerate(normal, 1)]
        return values[0] if len(values) == 1 else values

    def _value(self, normal: Any, element: Element, position: int) -> Any:
        if element.kind == "text":
            return self._text(normal)
        if element.shape is None:
            return str(normal).lower() if isinstance(normal, bool) else str(normal)
        if element.kind == "date_range":
            return range_text(normal)
        if element.kind == "coordinates":
            return f"{normal['latitude']}, {normal['longitude']}"
        return self._shaped(normal, element.shape, position)

    def _shaped(self, normal: Data, shape: Shape, position: int) -> Any:
        parts = self.parts(normal, shape, position)
        if shape.name == "identifier" and "authority" in parts:
            return _identifier(parts)
        if shape.main and list(parts) == [shape.main.name]:
            main = parts[shape.main.name]
            return main if isinstance(main, str) or shape.main.kind == "text" else parts
        return parts or {"key": str(position)}

    def _text(self, text: Text) -> Any:
        if len(text) == 1 and {**text[0], "value": ""} == self._plain_string:
            return text[0]["value"]
        by_language: dict[str, list[Any]] = {}
        for string in text:
            short = self._shaped(string, language_string_shape(), 1)
            by_language.setdefault(string.get("tag") or string["language"], []).append(short)
        return {language: found[0] if len(found) == 1 else found for language, found in by_language.items()}


def _identifier(parts: Data) -> Any:
    authority, value = parts["authority"], parts["value"]
    if len(parts) == 2 and authority == "URI" and is_uri(value):
        return value
    if len(parts) == 2 and authority != "URI" and authority.lower() in AUTHORITIES:
        return f"{authority} {value}"
    return {"authority": authority, **parts}


def day_name(day: Day) -> str:
    return day if day == HOLIDAY else DAY_NAMES[day - 1]


def _days(days: list[Day]) -> Any:
    weekdays = [day for day in days if day != HOLIDAY]
    names = list(map(day_name, days))
    if len(weekdays) > 2 and weekdays == list(range(weekdays[0], weekdays[-1] + 1)):
        names[: len(weekdays)] = [f"{day_name(weekdays[0])}-{day_name(weekdays[-1])}"]
    return names[0] if len(names) == 1 else names


def _with_shorthands(location: Data, shape: Shape) -> Data:
    """Turns the last electronic addresses into shorthands such as `phone:`, if that keeps their order."""
    rest = list(location.get("electronic_address", ()))
    short: Data = {}
    for name in reversed([element.name for element in shape.elements.values() if element.short_for]):
        is_valid = {"website": is_web_address, "email": is_email}.get(name, bool)
        while (
            rest
            and rest[-1] == {"type": [{"value": name}], "value": rest[-1].get("value")}
            and is_valid(rest[-1]["value"])
        ):
            short.setdefault(name, []).insert(0, rest.pop()["value"])
    others = {name: value for name, value in location.items() if name != "electronic_address"}
    return others | short | ({"electronic_address": rest} if rest else {})
