"""The fields of the `/add/` form: the schema's common elements, and those that a profile requires."""

from collections.abc import Iterator
from typing import NamedTuple

from repertory.model.codes.vocabularies import vocabulary
from repertory.model.record import FOLDERS
from repertory.model.settings import Settings
from repertory.source.schema.shapes import Element, element_at, shape_of
from repertory.source.schema.terms import profiled_element

COMMON = (
    "name",
    "type",
    "identifier",
    "function",
    "date_range",
    "language",
    "subject",
    "description",
    "rights",
    *(f"location.address.{part}" for part in ("street", "postal_code", "city", "region", "country")),
    *(f"location.{part}" for part in ("coordinates", "website", "email", "phone")),
    *(f"collection_profile.{part}" for part in ("number_of_units", "measurement_type", "resource_type")),
    "service_times.hours",
    "service_times.time_zone",
    "relation.type",
    "relation.target",
)
"""Each is offered for the classes that have it."""
_READ_BY_FORMAT = ("country", "web address", "email", "time zone", "reference", "markdown", "relation type")
_READ_BY_KIND = (
    *("string", "text", "label", "language", "positive integer"),
    *("date_range", "coordinates", "identifier", "hours"),
)
"""The kinds that templates/static/js/add/values.js can check."""
_NEEDS_NO_DESCRIPTION = ("postal_code", "city", "country", "email", "hours", "target")
_SET_AUTOMATICALLY = ("key", "created", "modified")


class FormField(NamedTuple):
    path: str
    title: str
    description: str
    reading: str
    """The kind or format of what is typed."""
    repeats: bool
    terms: tuple[str, ...]
    """The terms to choose from. It is empty for free text."""
    needs: tuple[str, ...]
    """The other paths that must have a value before this one can be written."""


def fields(settings: Settings) -> dict[FormField, list[str]]:
    """Each field with the classes that have it, in the order of the form."""
    required = [path for cls in FOLDERS for path in required_paths(settings, cls)]
    extra = [path for path in required if not any(_overlap(path, common) for common in COMMON)]
    found: dict[FormField, list[str]] = {}
    for path in dict.fromkeys([*COMMON, *extra]):
        for cls in FOLDERS:
            if field := _field(settings, cls, path):
                found.setdefault(field, []).append(cls)
    return found


def required_paths(settings: Settings, cls: str) -> list[str]:
    """Return the paths that the schema or the registry's profile requires."""
    always = [name for name, element in shape_of(cls).elements.items() if element.required]
    paths = dict.fromkeys([*always, *settings.required.get(cls, ())])
    return [path for path in paths if path not in _SET_AUTOMATICALLY]


def _overlap(one: str, other: str) -> bool:
    return f"{one}.".startswith(f"{other}.") or f"{other}.".startswith(f"{one}.")


def _field(settings: Settings, cls: str, path: str) -> FormField | None:
    element = element_at(shape_of(cls), path.split("."))
    if element is None:
        return None
    typed = _typed_part(element)
    reading = typed.format or ("region" if typed.name == "region" else typed.kind)
    if reading not in (*_READ_BY_FORMAT, *_READ_BY_KIND, "region"):
        return None
    terms = _terms(settings, cls, typed)
    repeats = element.repeats and typed.kind not in ("text", "hours")
    description = "" if element.name in _NEEDS_NO_DESCRIPTION else element.description
    return FormField(path, element.title, description, reading, repeats, terms, tuple(_needs(cls, path)))


def _typed_part(element: Element) -> Element:
    """Return the part that can be typed in place of the whole element, such as a name's value."""
    main = element.shape and element.shape.main
    return _typed_part(main) if main and element.kind not in _READ_BY_KIND else element


def _terms(settings: Settings, cls: str, element: Element) -> tuple[str, ...]:
    for name, terms in settings.vocabulary.items():
        if element in profiled_element(name):
            return tuple(terms)
    if element.format == "relation type":
        types = settings.relation_types.items()
        return tuple(name for name, type_ in types if any(start == cls for start, _ in type_.joins))
    return vocabulary(element.vocabulary).terms if element.vocabulary else ()


def _needs(cls: str, path: str) -> Iterator[str]:
    steps = path.split(".")
    for depth in range(1, len(steps)):
        holder = element_at(shape_of(cls), steps[:depth])
        for name, part in holder.shape.elements.items() if holder and holder.shape else ():
            if part.required and name != steps[depth]:
                yield ".".join([*steps[:depth], name])
