"""The JSON Schema of `record.json`, generated from the shapes that are used to read record files."""

from repertory.model.codes.vocabularies import vocabulary
from repertory.model.record import FOLDERS, FORMAT
from repertory.model.text import Data
from repertory.source.schema.shapes import Element, Shape, language_string_shape, shape_of, shapes_within

_STRING = {"type": "string", "minLength": 1}
_DATE = {"type": "string", "pattern": "^[0-9]{4}(-[0-9]{2}(-[0-9]{2}([T ].+)?)?)?$"}
_KINDS: dict[str, Data] = {
    "string": _STRING,
    "text": {"type": "array", "minItems": 1, "items": {"$ref": "#/$defs/language_string"}},
    "date": _DATE,
    "boolean": {"type": "boolean"},
    "language": {"type": "string", "pattern": "^[a-z]{3}(-[A-Za-z0-9]{1,8})*$"},
    "decimal": {"type": "string", "pattern": "^[+-]?([0-9]+([.][0-9]*)?|[.][0-9]+)$"},
    "positive integer": {"type": "integer", "minimum": 0},
    "season date": {"anyOf": [_DATE, {"type": "string", "pattern": "^--[0-9]{2}(-[0-9]{2})?$"}]},
    "day": {"anyOf": [{"type": "integer", "minimum": 1, "maximum": 7}, {"const": "holiday"}]},
    "time range": {"type": "string", "pattern": "^(closed|[0-9]{2}:[0-9]{2}-[0-9]{2}:[0-9]{2})$"},
}
_ALWAYS_REQUIRED = ("format", "class", "key", "created", "modified", "derived")


def normal_form_schema() -> Data:
    shapes = {name: shape for cls in FOLDERS for name, shape in shapes_within(shape_of(cls)).items()}
    shapes["language_string"] = language_string_shape()
    definitions = {name: _object(shape) for name, shape in shapes.items()}
    _add_derived_properties(definitions)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A record in the normal form",
        "description": "record.json, and each line of registry.jsonl: a record with all shorthand expanded.",
        "oneOf": [_reference(cls) for cls in FOLDERS],
        "$defs": definitions,
    }


def _reference(name: str) -> Data:
    return {"$ref": f"#/$defs/{name}"}


def _list(items: Data, least: int = 1) -> Data:
    return {"type": "array", "minItems": least, "items": items}


def _object(shape: Shape) -> Data:
    elements = [element for element in shape.elements.values() if not element.short_for]
    schema = {
        "title": shape.title,
        "type": "object",
        "properties": {element.name: _property(element) for element in elements},
        "required": [
            each.name
            for each in elements
            if each.required or each.default or (shape.is_numbered and each.name == "key")
        ],
        "additionalProperties": False,
    }
    if shape.choice:
        names, least, most = shape.choice
        ways: list[Data] = [{"required": [name]} for name in names]
        schema["oneOf" if most == 1 else "anyOf"] = ways if least else [*ways, {"not": {"anyOf": ways}}]
    return schema


def _property(element: Element) -> Data:
    one = _reference(element.shape.name) if element.shape else _KINDS[element.kind]
    if element.vocabulary and (terms := vocabulary(element.vocabulary)).closed:
        one = {**one, "properties": {"value": {"enum": list(terms.terms)}}}
    return {
        "title": element.title,
        "description": element.description,
        **(_list(one) if element.repeats else one),
    }


def _add_derived_properties(definitions: Data) -> None:
    definitions["language_string"]["properties"] |= {
        "language": {"description": "An ISO 639-2/B code.", "type": "string", "pattern": "^[a-z]{3}$"},
        "tag": {"description": "The BCP 47 tag, where it says more than the language.", **_STRING},
    }
    definitions["language_string"]["required"].append("language")
    definitions["address"]["properties"]["region_code"] = {
        "description": "The region's ISO 3166-2 code.",
        **_STRING,
    }
    definitions["derived"] = {
        "description": "Values that are derived from other records. An import ignores them.",
        "type": "object",
        "properties": {
            "url": {"description": "The address of the record's page.", **_STRING},
            "license": {"description": "The terms for the data, from the registry's settings.", **_STRING},
            "relation": {
                "description": "The inverses of other records' relations to this one.",
                **_list(_reference("relation"), 0),
            },
            **{
                name: {"description": "Inherited.", **_list(_reference(name))}
                for name in ("location", "info_pointer")
            },
            "inherited_from": {
                "description": "For each inherited element, the key of the record that gives it.",
                "type": "object",
                "additionalProperties": _STRING,
            },
        },
        "required": ["url", "relation"],
        "additionalProperties": False,
    }
    for cls in FOLDERS:
        own = {"format": {"const": FORMAT}, "class": {"const": cls}, "derived": _reference("derived")}
        definitions[cls]["properties"] |= own
        definitions[cls]["required"] += _ALWAYS_REQUIRED
