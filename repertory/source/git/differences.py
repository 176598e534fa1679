"""Describes the differences between two versions of a record, element by element."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import fields
from typing import Any, NamedTuple

from rapidfuzz import fuzz

from repertory.model.codes.identifiers import shown
from repertory.model.dates import range_text
from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.model.text import Data, Text
from repertory.source.schema.shapes import Element, Shape, shape_of
from repertory.source.schema.short_form import day_name

_OMITTED_FROM_LABELS = ("location", "address")
"""These names are left out of a label, which says "phone" instead of "location > phone"."""
_SHOWN_WHOLE = (
    "label",
    "date_range",
    "season",
    "coordinates",
    "identifier",
    "relation",
    "electronic_address",
    "hours",
)
"""These kinds are short enough to be shown whole, instead of part by part."""
_MAX_COMPARISONS = 2_500
_MIN_SIMILARITY = 60


class Difference(NamedTuple):
    """`old` is None for an added value and `new` for a removed one. If both are None, the order changed."""

    element: str
    old: str | None
    new: str | None


def record_differences(old: Record | None, new: Record, text_language: str) -> list[Difference]:
    own = (
        [
            Difference(name, was, now)
            for name, was, now in (("class", old.cls, new.cls), ("key", old.key, new.key))
            if was != now
        ]
        if old
        else []
    )
    shape = shape_of(new.cls)
    before = {name: value for name, value in (old.data if old else {}).items() if name in shape.elements}
    if old and old.cls != new.cls:
        before.pop("type", None)
    return [*own, *_Comparer(text_language).parts(before, new.data, shape, ())]


def settings_differences(old: Settings, new: Settings) -> list[Difference]:
    values = ((each.name, getattr(old, each.name), getattr(new, each.name)) for each in fields(Settings))
    return [Difference(name, _setting(was), _setting(now)) for name, was, now in values if was != now]


def _setting(value: Any) -> str | None:
    if isinstance(value, list | tuple):
        return ", ".join(each["value"] if isinstance(each, dict) else each for each in value) or None
    if isinstance(value, dict):
        return "; ".join(f"{name}: {_setting(each)}" for name, each in value.items()) or None
    return None if value is None else str(value)


class _Comparer:
    def __init__(self, text_language: str):
        self._language = text_language

    def parts(self, old: Data, new: Data, shape: Shape, trail: tuple[str, ...]) -> Iterator[Difference]:
        for name, element in shape.elements.items():
            if old.get(name) == new.get(name):
                continue
            here = (*trail, name)
            if element is shape.main:
                here = trail if trail[-1] else (*trail, shape.name)
            if element.kind == "text":
                yield from self._texts(old.get(name, []), new.get(name, []), here)
            elif name == "electronic_address":
                yield from self._electronic(old.get(name, []), new.get(name, []), element, trail)
            else:
                yield from self._values(_listed(old, element), _listed(new, element), element, here)

    def _electronic(
        self, old: list[Data], new: list[Data], element: Element, trail: tuple[str, ...]
    ) -> Iterator[Difference]:
        by_type: dict[str, tuple[list[Data], list[Data]]] = {}
        for side, addresses in enumerate((old, new)):
            for address in addresses:
                type_ = "/".join(label["value"] for label in address.get("type", ())) or element.name
                rest = {name: value for name, value in address.items() if name != "type"}
                by_type.setdefault(type_, ([], []))[side].append(rest)
        for type_, (was, now) in by_type.items():
            yield from self._values(was, now, element, (*trail, type_))

    def _values(
        self, old: list[Any], new: list[Any], element: Element, trail: tuple[str, ...]
    ) -> Iterator[Difference]:
        old_marks, new_marks = list(map(_fingerprint, old)), list(map(_fingerprint, new))
        removed, added = _unmatched(old, old_marks, new_marks), _unmatched(new, new_marks, old_marks)
        if not removed and not added and old_marks != new_marks:
            yield Difference(_label(trail), None, None)
        positions = {id(value): number for values in (old, new) for number, value in enumerate(values, 1)}
        for was, now in self._matched(removed, added, element):
            is_opened = element.name in _OMITTED_FROM_LABELS or (
                was and now and element.kind not in _SHOWN_WHOLE
            )
            if element.shape and is_opened:
                value, step = now or was, "" if element.name in _OMITTED_FROM_LABELS else trail[-1]
                if len(old) > 1 or len(new) > 1:
                    step = f"{trail[-1]} {value.get('key', positions[id(value)])}"
                yield from self.parts(was or {}, now or {}, element.shape, (*trail[:-1], step))
            elif (texts := (self.words(was, element), self.words(now, element)))[0] != texts[1]:
                yield Difference(_label(trail), *texts)

    def _matched(self, removed: list[Any], added: list[Any], element: Element) -> Iterator[tuple[Any, Any]]:
        """Pairs a removed value with an added one if they are the only ones, or if they are very similar."""
        if len(removed) == len(added) == 1:
            yield removed[0], added[0]
            return
        old, new = dict(enumerate(removed)), dict(enumerate(added))
        if len(removed) * len(added) <= _MAX_COMPARISONS:
            was, now = (
                [str(self.words(value, element))[:500] for value in side] for side in (removed, added)
            )
            for score, i, j in sorted((-fuzz.ratio(was[i], now[j]), i, j) for i in old for j in new):
                if -score >= _MIN_SIMILARITY and i in old and j in new:
                    yield old.pop(i), new.pop(j)
        yield from ((value, None) for value in old.values())
        yield from ((None, value) for value in new.values())

    def _texts(self, old: Text, new: Text, trail: tuple[str, ...]) -> Iterator[Difference]:
        was, now = _by_language(old), _by_language(new)
        for language in was | now:
            if was.get(language) != now.get(language):
                label = _label(trail) + ("" if language == self._language else f" ({language})")
                yield Difference(label, was.get(language), now.get(language))

    def words(self, value: Any, element: Element) -> str | None:
        if value is None:
            return None
        if element.kind == "text":
            strings = _by_language(value).items()
            return " / ".join(
                text if code == self._language else f"{text} ({code})" for code, text in strings
            )
        if element.shape:
            return self._shaped(value, element.shape)
        if element.kind == "day":
            return day_name(value)
        return str(value).lower() if isinstance(value, bool) else str(value)

    def _shaped(self, value: Data, shape: Shape) -> str:
        if shape.name in ("date_range", "season"):
            return range_text(value)
        texts = {
            name: ", ".join(str(self.words(each, element)) for each in _listed(value, element))
            for name, element in shape.elements.items()
            if name in value and not (element.default and value[name] == {"value": element.default})
        }
        if shape.name == "identifier":
            texts.pop("authority", None)
            texts["value"] = shown(value)
        leading = {"relation": ["type", "target"], "hours": ["day", "open"], "coordinates": list(texts)}.get(
            shape.name, [shape.main.name] if shape.main else []
        )
        lead = (", " if shape.name == "coordinates" else " ").join(
            texts.pop(n) for n in leading if n in texts
        )
        rest = "; ".join(f"{name}: {text}" for name, text in texts.items())
        return f"{lead} ({rest})" if lead and rest else lead or f"({rest})"


def _listed(data: Data, element: Element) -> list[Any]:
    if element.name not in data:
        return []
    return list(data[element.name]) if element.repeats else [data[element.name]]


def _label(trail: tuple[str, ...]) -> str:
    return " > ".join(filter(None, trail))


def _by_language(text: Text) -> dict[str, str]:
    grouped: dict[str, list[str]] = {}
    for string in text:
        about = [string[name]["value"] for name in ("type", "system") if name in string]
        about += ["default"] * bool(string.get("is_default"))
        words = f"{string['value']} [{', '.join(about)}]" if about else string["value"]
        grouped.setdefault(string.get("tag") or string["language"], []).append(words)
    return {language: " / ".join(strings) for language, strings in grouped.items()}


def _fingerprint(value: Any) -> str:
    return json.dumps(value, sort_keys=True)


def _unmatched(values: list[Any], marks: list[str], others: list[str]) -> list[Any]:
    left = Counter(others)
    unmatched = []
    for value, mark in zip(values, marks, strict=True):
        left[mark] -= 1
        if left[mark] < 0:
            unmatched.append(value)
    return unmatched
