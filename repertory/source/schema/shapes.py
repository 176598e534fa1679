"""Loads the JSON Schema as objects: shapes (such as party, address or charge) and their elements."""

import json
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from repertory.shipped import shipped

_REPEATED = "_repeated"


@dataclass(eq=False)
class Element:
    name: str
    title: str
    description: str
    clause: str
    """The clause of ISO 2146:2010, or `-` for an element that Repertory adds."""
    kind: str
    """A shape's name, `text`, or one of `scalars.KINDS`."""
    shape: "Shape | None"
    repeats: bool
    required: bool
    vocabulary: str | None
    format: str | None
    """A further rule for the text: country, time zone, markdown, web address, email, reference, ..."""
    default: str | None
    short_for: str | None
    """The element that this shorthand is expanded to in the normal form."""


@dataclass(eq=False)
class Shape:
    name: str
    title: str
    description: str
    elements: dict[str, Element] = field(default_factory=dict)
    main: Element | None = None
    """The part that may be written alone, in place of the whole shape."""
    choice: tuple[list[str], int, int] | None = None
    """Alternative elements, with the minimum and the maximum number of them that may be given."""
    is_numbered: bool = False
    """Whether the default key is the item's position in its list."""


@cache
def schema_file(name: str) -> dict[str, Any]:
    content: dict[str, Any] = json.loads((shipped("schema") / name).read_bytes())
    return content


def shape_of(document: str) -> Shape:
    """Returns the shape of a whole file. `document` is a class, `registry` or `rfid-profile`."""
    return _shape(f"{document}.json", "")


def language_string_shape() -> Shape:
    return _shape("types.json", "/$defs/language_string")


def shapes_within(shape: Shape) -> dict[str, Shape]:
    """Returns the shape and all the shapes that it can contain, by name."""
    found = {shape.name: shape}
    for element in shape.elements.values():
        if element.shape:
            found |= shapes_within(element.shape)
    return found


def element_at(shape: Shape, path: list[str]) -> Element | None:
    """Returns the element at a path of names, such as location, address, city."""
    element = shape.elements.get(path[0]) if path else None
    if element is None or len(path) == 1:
        return element
    return element_at(element.shape, path[1:]) if element.shape else None


def _follow(file: str, reference: str) -> tuple[str, str]:
    other_file, _, pointer = reference.partition("#")
    return other_file or file, pointer


def _at(file: str, pointer: str) -> dict[str, Any]:
    found = schema_file(file)
    for step in pointer.split("/")[1:]:
        found = found[step]
    return found


def _body(schema: dict[str, Any]) -> dict[str, Any]:
    """If a shape has a short form, its full form is the first of two alternatives in the schema."""
    return schema if "properties" in schema else schema.get("anyOf", [schema])[0]


@cache
def _shape(file: str, pointer: str) -> Shape:
    schema = _at(file, pointer)
    body = _body(schema)
    shape = Shape(
        pointer.rpartition("/")[2] or file.removesuffix(".json"), schema["title"], schema["description"]
    )
    if choice := schema.get("x-choice"):
        shape.choice = choice["of"], choice["least"], choice["most"]
    for name, declared in body["properties"].items():
        where = (file, f"{pointer}/{name}") if "x-kind" in declared else _follow(file, declared["$ref"])
        declared = declared if "x-kind" in declared else _at(*where)
        shape.elements[name] = _element(name, where[0], declared, name in body.get("required", ()))
        shape.is_numbered |= declared.get("x-default") == "position"
        if declared.get("x-main"):
            shape.main = shape.elements[name]
    return shape


def _element(name: str, file: str, declared: dict[str, Any], required: bool) -> Element:
    kind_file, pointer = _follow(file, declared["$ref"])
    single = pointer.removesuffix(_REPEATED)
    return Element(
        name=name,
        title=declared["title"],
        description=declared["description"],
        clause=declared.get("x-iso2146", "-"),
        kind=declared["x-kind"],
        shape=_shape(kind_file, single) if "properties" in _body(_at(kind_file, single)) else None,
        repeats=pointer != single,
        required=required,
        vocabulary=declared.get("x-vocabulary"),
        format=declared.get("x-format"),
        default=declared.get("default"),
        short_for=declared.get("x-short-for"),
    )
