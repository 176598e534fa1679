"""Converts plain data to the normal form, and reports a finding for each fault.

The schema is compiled once into a small function for each element, so each record costs only its own values.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

from repertory.model.codes.languages import LANGUAGE_TAG, language_code
from repertory.model.finding import ElementPath, Finding, quoted
from repertory.model.settings import Settings
from repertory.model.text import Data, Text, language_string
from repertory.source.schema import composites, element_errors, scalars, times
from repertory.source.schema.pasted_values import read_pasted
from repertory.source.schema.scalars import Fault, read_language
from repertory.source.schema.shapes import Element, Shape, language_string_shape, shape_of
from repertory.source.schema.strings import FORMATS
from repertory.source.schema.terms import term_reader
from repertory.source.yaml.document import NAME

MAX_CHARACTERS = 100_000
KINDS = scalars.KINDS | times.KINDS
SPLIT = scalars.SPLIT | times.SPLIT
FINISH = composites.FINISH | times.FINISH
_CODES = FORMATS.keys() - {"reference", "base64", "xml"}
_MAX_SHARED = 500
_SHARED_KINDS = ("label", "language", "date_range", "day", "time range")

Reader = Callable[[Any, ElementPath], Any]
"""Takes a non-empty value and its path. Returns the normal form or None, or raises a `Fault`."""
_Step = tuple[str, str, Reader, bool]
"""An element's name, the name as typed, its reader, and whether it is a string that needs no parsing."""


class Normalizer:
    """Create one normalizer for a registry, and use it for all of the registry's files.

    The input is dicts, lists, strings and None. A finding's path points into that input. An invalid value is
    left out of the result. If that value was a required part, the element that contains it is left out too.
    """

    def __init__(self, settings: Settings, of_the_past: bool = False):
        """`of_the_past` keeps terms that the profile now forbids, so that removing one counts as a change."""
        self.depends_on = repr((settings.text_language, settings.vocabulary, settings.relation))
        self._settings, self._of_the_past = settings, of_the_past
        self._findings: list[Finding] = []
        self._reader = cache(self._element_reader)
        self._object_reader = cache(self._new_object_reader)

    def normalize(self, document: str, plain: Data) -> tuple[Data, list[Finding]]:
        """`document` is a class, or `registry` for the settings."""
        self._findings.clear()
        return self._object_reader(shape_of(document), True)(plain, ()) or {}, self._findings.copy()

    def _report(self, fault: Fault, path: ElementPath) -> Any:
        finding = Finding(fault.severity, fault.code, "", fault.message, fault.fix, path + fault.at)
        self._findings.append(finding)
        return fault.kept

    def _new_object_reader(self, shape: Shape, is_whole: bool = False) -> Callable[..., Data | None]:
        findings, finish, choice = self._findings, FINISH.get(shape.name), shape.choice
        elements = shape.elements.values()
        required = {each.name for each in elements if each.required}
        defaults = {each.name: {"value": each.default} for each in elements if each.default}
        shorthands = {each.name: [{"value": each.name}] for each in elements if each.short_for}
        plans: dict[tuple[str, ...], list[_Step]] = {}

        def read(given: Data, path: ElementPath, is_short: bool = False) -> Data | None:
            """In a short form, the names of the parts were not typed, so they are not added to the path."""
            before, normal = len(findings), defaults.copy()
            for name, typed, reader, is_bare in plans.get(tuple(given)) or self._plan(
                given, shape, path, plans
            ):
                if not (value := given[typed]):
                    continue
                if not (is_bare and type(value) is str and len(value) <= MAX_CHARACTERS):
                    where = path if is_short else (*path, typed)
                    try:
                        value = reader(value, where)
                    except Fault as fault:
                        value = self._report(fault, where)
                if value is not None:
                    normal[name] = value
            if choice and not choice[1] <= len(normal.keys() & choice[0]) <= choice[2]:
                self._wrong_choice(normal, shape, path, is_explained=len(findings) > before)
                return None
            if not normal or not normal.keys() >= required:
                self._report_missing(given, shape, path, required - normal.keys(), is_whole)
                return normal if is_whole else None
            if shorthands:
                self._write_out(normal, shape, shorthands, path)
            try:
                return finish(normal) if finish else normal
            except Fault as fault:
                kept: Data | None = self._report(fault, path)
                return kept

        return read

    def _plan(
        self, given: Data, shape: Shape, path: ElementPath, plans: dict[Any, list[_Step]]
    ) -> list[_Step]:
        """Returns the steps for a mapping with these names. A misspelt name is read as the intended one."""
        for name in (unknown := [name for name in given if name not in shape.elements]):
            self._report(
                element_errors.unknown_element(name, given[name], shape, len(given) == 1), (*path, name, NAME)
            )
        typed_as = _typed_as(given, shape)
        steps = [
            (name, typed_as[name], self._reader(element), _is_bare(element))
            for name, element in shape.elements.items()
            if name in typed_as
        ]
        if not unknown:
            plans[tuple(given)] = steps
        return steps

    def _wrong_choice(self, normal: Data, shape: Shape, path: ElementPath, is_explained: bool) -> None:
        given = [name for name in shape.choice[0] if name in normal] if shape.choice else []
        if given or not is_explained:
            self._report(
                element_errors.wrong_choice(given, shape), (*path, given[1], NAME) if given else path
            )

    def _report_missing(
        self, given: Data, shape: Shape, path: ElementPath, names: set[str], is_whole: bool
    ) -> None:
        """Skips an element that is present but invalid, or that an unknown name may be a typo of."""
        typed_as = _typed_as(given, shape)
        for name in sorted(names) if is_whole or "" not in typed_as else ():
            if not _is_given(given.get(typed_as.get(name, name))):
                self._report(element_errors.missing_element(shape.elements[name], shape), (*path, name))

    def _write_out(
        self, normal: Data, shape: Shape, shorthands: dict[str, list[Data]], path: ElementPath
    ) -> None:
        """`phone: x` is an electronic address of the type phone."""
        for name, types in shorthands.items():
            if name in normal:
                written = normal.setdefault(shape.elements[name].short_for or "", [])
                written += [{"type": types, "value": value} for value in normal.pop(name)]

    def _element_reader(self, element: Element) -> Reader:
        read = self._wrapped(self._value_reader(element), element)
        return self._list_reader(read, element) if element.repeats else read

    def _wrapped(self, read: Reader, element: Element) -> Reader:
        """Values that many records have, such as a type or a country, are parsed once and then shared."""
        if element.kind not in _SHARED_KINDS and element.format != "country":
            return read
        findings = self._findings
        known: dict[str, Any] = {}

        def read_once(given: Any, path: ElementPath) -> Any:
            if type(given) is not str:
                return read(given, path)
            if given in known:
                return known[given]
            before, value = len(findings), read(given, path)
            if len(findings) == before and len(known) < _MAX_SHARED:
                known[given] = value
            return value

        return read_once

    def _list_reader(self, read: Reader, element: Element) -> Reader:
        is_numbered = element.shape and element.shape.is_numbered

        def read_list(given: Any, path: ElementPath) -> list[Any] | None:
            is_list, values = type(given) is list, []
            for position, item in enumerate(given if is_list else (given,)):
                where = (*path, position) if is_list else path
                try:
                    value = item and read(item, where)
                except Fault as fault:
                    value = self._report(fault, where)
                if value:
                    values.append(value)
            for number, value in enumerate(values, 1) if is_numbered else ():
                value.setdefault("key", str(number))
            return values or None

        return read_list

    def _value_reader(self, element: Element) -> Reader:
        if element.shape and element.kind == "label":
            return self._label_reader(element, element.shape)
        if element.shape:
            return self._shaped_reader(element, element.shape)
        if element.kind == "text":
            return self._text_reader(element)
        return _scalar_reader(element) if element.kind in KINDS else _names_reader(element)

    def _shaped_reader(self, element: Element, shape: Shape) -> Reader:
        read_object, main, split = self._object_reader(shape), shape.main, SPLIT.get(shape.name)

        def read(given: Any, path: ElementPath) -> Data | None:
            if type(given) is dict:
                if not (main and _is_main_part(given, shape, main)):
                    return read_object(given, path)
                if not _is_given(given):
                    return None
            if main and type(given) is not list:
                return read_object({main.name: given}, path, True)
            if split and type(given) is str:
                return read_object(read_pasted(split, given), path, True)
            raise element_errors.wrong_form(given, element)

        return read

    def _label_reader(self, element: Element, shape: Shape) -> Reader:
        read_parts, read_term = (
            self._shaped_reader(element, shape),
            term_reader(element, self._settings, self._of_the_past),
        )

        def read(given: Any, path: ElementPath) -> Data | None:
            label = {"value": _within_limit(given)} if type(given) is str else read_parts(given, path)
            return label and read_term(label)

        return read

    def _text_reader(self, element: Element) -> Reader:
        read_strings = self._list_reader(self._shaped_reader(element, language_string_shape()), element)

        def read(given: Any, path: ElementPath) -> Text | None:
            if type(given) is str:
                return [language_string(self._settings.text_language, _within_limit(given))]
            if type(given) is list:
                raise element_errors.wrong_form(given, element)
            text = []
            for typed, strings in given.items():
                try:
                    code = _text_language(typed, strings)
                except Fault as fault:
                    self._report(fault, (*path, typed, NAME))
                    continue
                if type(strings) is str and 0 < len(strings) <= MAX_CHARACTERS:
                    text.append(language_string(code, strings))
                else:
                    text += [
                        language_string(code, "") | each
                        for each in read_strings(strings, (*path, typed)) or ()
                    ]
            return text or None

        return read


def _typed_as(given: Data, shape: Shape) -> dict[str, str]:
    """Maps each element to the name it was typed as. The key "" has a name that matches no element."""
    typed_as = {name: name for name in given if name in shape.elements}
    for name in given:
        if name not in shape.elements:
            meant = element_errors.meant_element(name, shape)
            typed_as[meant if meant and meant not in given else ""] = name
    return typed_as


def _scalar_reader(element: Element) -> Reader:
    read_kind, read_format = KINDS[element.kind], FORMATS.get(element.format)

    is_a_code = element.kind != "string" or element.format in _CODES or element.name in ("phone", "fax")

    def read_typed(typed: str) -> Any:
        value = read_kind(typed)
        return read_format(value) if read_format else value

    def read(given: Any, path: ElementPath) -> Any:
        if type(given) is not str:
            raise element_errors.wrong_form(given, element)
        typed = _within_limit(given)
        return read_pasted(read_typed, typed) if is_a_code else read_typed(typed)

    return read


def _names_reader(element: Element) -> Reader:
    """Reads the mappings of a profile, whose keys are chosen by the user."""

    def words(value: Any) -> Any:
        items = value if isinstance(value, list) and element.kind == "lists" else [value]
        if not all(isinstance(item, str) for item in items):
            raise Fault("wrong-form", f"{element.name} must contain only plain words", element.description)
        return items if element.kind == "lists" else value

    def read(given: Any, path: ElementPath) -> Data:
        if type(given) is not dict:
            raise element_errors.wrong_form(given, element)
        return {name: words(value) for name, value in given.items() if value}

    return read


def _is_bare(element: Element) -> bool:
    return element.kind == "string" and not element.repeats and element.format not in FORMATS


def _is_given(value: Any) -> bool:
    """Whether any text was typed. `name: [""]` and `name: {eng: }` count as empty."""
    if isinstance(value, str) or not value:
        return bool(value)
    return any(map(_is_given, value.values() if isinstance(value, dict) else value))


def _is_main_part(given: Data, shape: Shape, main: Element) -> bool:
    """Whether a mapping is the value of the main part (its languages, or a label's parts), not the shape."""
    if main.kind == "text":
        return given.keys().isdisjoint(shape.elements) and any(map(LANGUAGE_TAG.fullmatch, given))
    return (
        bool(main.shape and given.keys() <= main.shape.elements.keys())
        and not given.keys() <= shape.elements.keys()
    )


def _text_language(typed: str, value: Any) -> str:
    """Most three-letter words are language codes, so `Art: a history` must not be read as a language."""
    if typed[:3].istitle() and len(typed) == 3 and language_code(typed):
        whole = quoted(f"{typed}: {value}") if isinstance(value, str) else "the whole text"
        fix = f"If it is a language, write {typed.lower()}. If it is part of the text, use quotes: {whole}"
        raise Fault("unknown-language", f"{quoted(typed)} is written where a language code is expected", fix)
    return read_language(typed)


def _within_limit(typed: str) -> str:
    if len(typed) > MAX_CHARACTERS:
        message = f"this text has {len(typed):,} characters, and the limit is {MAX_CHARACTERS:,}"
        raise Fault("too-large", message, "Shorten it, and link to the full text with info_pointer.")
    return typed
