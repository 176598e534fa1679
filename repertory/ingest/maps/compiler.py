"""Compiles a map's pattern against the schema, so that filling it from a row takes only a few calls."""

from dataclasses import replace
from typing import Any

from repertory.ingest.maps.cell_parsers import choose_parser
from repertory.ingest.maps.columns import MappedColumn
from repertory.ingest.maps.map_file import ImportMap, RecordPattern
from repertory.ingest.maps.nodes import ConstantNode, ListNode, PatternNode, SlotNode
from repertory.ingest.maps.objects import ObjectNode
from repertory.ingest.maps.template import ValueTemplate
from repertory.model.codes.languages import language_code
from repertory.model.finding import ElementPath, quoted
from repertory.model.spelling import nearest
from repertory.source.schema.shapes import Element, Shape, language_string_shape, shape_of
from repertory.source.yaml.document import NAME


class PatternCompiler:
    def __init__(self, map_: ImportMap, columns: dict[str, MappedColumn]) -> None:
        self._map, self._columns = map_, columns

    def pattern(self, pattern: RecordPattern) -> PatternNode:
        """Compile everything except the key, which is not an ordinary element."""
        elements = {name: value for name, value in pattern.elements.items() if name != "key"}
        return replace(self._object(elements, shape_of(pattern.cls), False, pattern.path), is_record=True)

    def _object(self, given: dict[str, Any], shape: Shape, may_repeat: bool, path: ElementPath) -> ObjectNode:
        parts: dict[str, PatternNode] = {}
        for name, value in given.items():
            if name not in shape.elements:
                raise self._map.fault((*path, name, NAME), _unknown(name, shape))
            if value:
                parts[name] = self._part(value, shape.elements[name], shape, given, may_repeat, (*path, name))
        for name, element in shape.elements.items():
            if element.required and name not in parts:
                raise self._map.fault(path, f"{shape.name} needs {name}: {element.description}")
        repeating = {name for name, element in shape.elements.items() if element.repeats}
        return ObjectNode(shape, parts, repeating, may_repeat, _columns_of(parts.values()))

    def _part(
        self,
        given: Any,
        element: Element,
        holder: Shape,
        beside: dict[str, Any],
        repeats: bool,
        path: ElementPath,
    ) -> PatternNode:
        if isinstance(given, str):
            return self._slot(ValueTemplate(given), element, holder, beside)
        if isinstance(given, list):
            if not element.repeats and holder.name != "language_string":
                raise self._map.fault(path, f"{element.name} takes one value, not a list")
            items = [(item, (*path, position)) for position, item in enumerate(given) if item]
            parts = [self._part(item, element, holder, beside, repeats, where) for item, where in items]
            return ListNode(parts, _columns_of(parts))
        shape, may_repeat = element.shape, element.repeats or (repeats and element is holder.main)
        if element.kind == "text":
            return self._text(given, element, holder, may_repeat, path)
        if shape is None:
            raise self._map.fault(
                path, f'{element.name} takes a plain value. Put a column in quotes: "{{Name}}"'
            )
        if shape.main and _are_parts_of(shape.main, given, shape):
            return self._part(given, shape.main, shape, {}, may_repeat, path)
        return self._object(given, shape, may_repeat or element.kind == "label", path)

    def _text(
        self, given: dict[str, Any], element: Element, holder: Shape, repeats: bool, path: ElementPath
    ) -> PatternNode:
        parts: dict[str, PatternNode] = {}
        for language, value in given.items():
            if not language_code(language):
                raise self._map.fault((*path, language, NAME), f"{quoted(language)} is not a language code")
            items = [item for item in (value if isinstance(value, list) else [value]) if item]
            strings = [self._language_string(item, element, holder, (*path, language)) for item in items]
            parts[language] = ListNode(strings, _columns_of(strings))
        return ObjectNode(None, parts, set(parts), repeats, _columns_of(parts.values()))

    def _language_string(self, given: Any, element: Element, holder: Shape, path: ElementPath) -> PatternNode:
        if isinstance(given, str):
            return self._slot(ValueTemplate(given), element, holder, {})
        if not isinstance(given, dict):
            raise self._map.fault(path, "a list cannot contain another list")
        return self._object(given, language_string_shape(), True, path)

    def _slot(
        self, template: ValueTemplate, element: Element, holder: Shape, beside: dict[str, Any]
    ) -> PatternNode:
        columns = [self._columns[name] for name in template.columns]
        if not columns:
            return ConstantNode(template.render(()))
        title = holder.title if element is holder.main or holder.name == "hours" else element.title
        subject = holder.name if element is holder.main else element.name
        return SlotNode(
            template,
            columns,
            element,
            subject,
            title,
            choose_parser(element, holder.name, beside, columns[0]),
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
    suggestion = nearest(name.lower(), list(shape.elements))
    fix = f"Did you mean {suggestion}?" if suggestion else f"Its elements are: {', '.join(shape.elements)}."
    return f"{quoted(name)} is not an element of {shape.name}. {fix}"
