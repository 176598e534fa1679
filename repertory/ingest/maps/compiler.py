"""A pattern compiled against the schema, so that filling it from a row is a few calls."""

from dataclasses import replace
from typing import Any

from repertory.ingest.maps.cell_parsers import tidier
from repertory.ingest.maps.columns import MappedColumn
from repertory.ingest.maps.map_file import Map, Pattern
from repertory.ingest.maps.nodes import Constant, Part, Several, Slot
from repertory.ingest.maps.objects import Mapping
from repertory.ingest.maps.template import Template
from repertory.model.codes.languages import language_code
from repertory.model.finding import ElementPath, quoted
from repertory.model.spelling import nearest
from repertory.source.schema.shapes import Element, Shape, language_string_shape, shape_of
from repertory.source.yaml.document import NAME


class Compiler:
    def __init__(self, map_: Map, columns: dict[str, MappedColumn]) -> None:
        self._map, self._columns = map_, columns

    def pattern(self, pattern: Pattern) -> Part:
        """Without its key, which is no element like the others."""
        elements = {name: value for name, value in pattern.elements.items() if name != "key"}
        return replace(self._object(elements, shape_of(pattern.cls), False, pattern.path), is_record=True)

    def _object(self, given: dict[str, Any], shape: Shape, may_repeat: bool, path: ElementPath) -> Mapping:
        parts: dict[str, Part] = {}
        for name, value in given.items():
            if name not in shape.elements:
                raise self._map.fault((*path, name, NAME), _unknown(name, shape))
            if value:
                parts[name] = self._part(value, shape.elements[name], shape, given, may_repeat, (*path, name))
        for name, element in shape.elements.items():
            if element.required and name not in parts:
                raise self._map.fault(path, f"{shape.name} needs {name}: {element.description}")
        repeating = {name for name, element in shape.elements.items() if element.repeats}
        return Mapping(shape, parts, repeating, may_repeat, _columns_of(parts.values()))

    def _part(
        self,
        given: Any,
        element: Element,
        holder: Shape,
        beside: dict[str, Any],
        repeats: bool,
        path: ElementPath,
    ) -> Part:
        if isinstance(given, str):
            return self._slot(Template(given), element, holder, beside)
        if isinstance(given, list):
            if not element.repeats and holder.name != "language_string":
                raise self._map.fault(path, f"{element.name} takes one value, not a list")
            items = [(item, (*path, position)) for position, item in enumerate(given) if item]
            parts = [self._part(item, element, holder, beside, repeats, where) for item, where in items]
            return Several(parts, _columns_of(parts))
        shape, may_repeat = element.shape, element.repeats or (repeats and element is holder.main)
        if element.kind == "text":
            return self._text(given, element, holder, may_repeat, path)
        if shape is None:
            raise self._map.fault(
                path, f'{element.name} takes a plain value. A column stands in quotes: "{{Name}}"'
            )
        if shape.main and _are_parts_of(shape.main, given, shape):
            return self._part(given, shape.main, shape, {}, may_repeat, path)
        return self._object(given, shape, may_repeat or element.kind == "label", path)

    def _text(
        self, given: dict[str, Any], element: Element, holder: Shape, repeats: bool, path: ElementPath
    ) -> Part:
        parts: dict[str, Part] = {}
        for language, value in given.items():
            if not language_code(language):
                raise self._map.fault((*path, language, NAME), f"{quoted(language)} is not a language code")
            items = [item for item in (value if isinstance(value, list) else [value]) if item]
            strings = [self._language_string(item, element, holder, (*path, language)) for item in items]
            parts[language] = Several(strings, _columns_of(strings))
        return Mapping(None, parts, set(parts), repeats, _columns_of(parts.values()))

    def _language_string(self, given: Any, element: Element, holder: Shape, path: ElementPath) -> Part:
        if isinstance(given, str):
            return self._slot(Template(given), element, holder, {})
        if not isinstance(given, dict):
            raise self._map.fault(path, "a list cannot stand inside a list")
        return self._object(given, language_string_shape(), True, path)

    def _slot(self, template: Template, element: Element, holder: Shape, beside: dict[str, Any]) -> Part:
        columns = [self._columns[name] for name in template.columns]
        if not columns:
            return Constant(template.render(()))
        title = holder.title if element is holder.main or holder.name == "hours" else element.title
        subject = holder.name if element is holder.main else element.name
        return Slot(
            template, columns, element, subject, title, tidier(element, holder.name, beside, columns[0])
        )


def _columns_of(parts: Any) -> list[MappedColumn]:
    return [column for part in parts for column in part.columns]


def _are_parts_of(main: Element, given: dict[str, Any], shape: Shape) -> bool:
    """`name: {eng: ...}` gives the languages of the name's value, not the parts of a name."""
    if main.kind == "text":
        return given.keys().isdisjoint(shape.elements) and any(map(language_code, given))
    own = main.shape.elements.keys() if main.shape else set()
    return given.keys() <= own and not given.keys() <= shape.elements.keys()


def _unknown(name: str, shape: Shape) -> str:
    meant = nearest(name.lower(), list(shape.elements))
    fix = f"Did you mean {meant}?" if meant else f"It has: {', '.join(shape.elements)}."
    return f"{quoted(name)} is not an element of {shape.name}. {fix}"
