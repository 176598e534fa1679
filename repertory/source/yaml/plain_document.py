"""A fast parser that gives the same data as `document.parse`, without positions.

libyaml makes three Python objects for each token, which is most of the cost of reading a registry. Nearly
all lines of real records are `name: value`, `- value` or one pair of brackets, and this module parses those.
Any other element is passed to libyaml. If the file might have a finding, the whole file is left to libyaml.
"""

import re
from typing import Any

from repertory.source.yaml.decoding import Unreadable
from repertory.source.yaml.document import MAX_DEPTH, parse

_NEEDS_CARE = re.compile("[\0-\t\x0b-\x1f\x7f-\x9f\u2028\u2029\ufdd0\ufdd1\ufeff\ufffe\uffff]")
_NAME = r"[A-Za-z][\w-]{0,99}"
_LINE = re.compile(rf"^( *)(- +)?(?:({_NAME}):(?: +|$))?(.*)", re.MULTILINE | re.ASCII)
_QUOTED = r""""[^"\\]+"|'[^']+'"""
_IN_BRACKETS = rf"""{_QUOTED}|[\w+(/][^,:?#\[\]{{}}]*+"""
_ITEM = re.compile(rf"({_IN_BRACKETS})(?:, *+(?=.)|$)|.")
_PAIR = re.compile(rf"({_NAME}): +({_IN_BRACKETS})(?:, *+(?=.)|$)|.")
_WHOLE_QUOTED = re.compile(_QUOTED)
_TOP_LEVEL = re.compile(r"^(?=[A-Za-z])", re.MULTILINE)
_INDICATORS = frozenset("-?:,[]{}#&*!|>'\"%@`")


class _NotPlain(Exception):
    pass


def parse_if_plain(text: str) -> dict[str, Any] | None:
    """Returns None if `parse` might report a finding or an error."""
    if _NEEDS_CARE.search(text):
        return None
    try:
        return _block(text) or None
    except _NotPlain:
        return _element_by_element(text)


def _element_by_element(text: str) -> dict[str, Any] | None:
    whole: dict[str, Any] = {}
    if "\n---" in text or "\n..." in text or "\n%" in text:
        return None
    for part in _TOP_LEVEL.split(text.removeprefix("---\n")):
        try:
            elements = _block(part)
        except _NotPlain:
            try:
                document = parse(part)
            except Unreadable:
                return None
            if document.findings or not part[0].isalpha():
                return None
            elements = document.value
        if not whole.keys().isdisjoint(elements):
            return None
        whole |= elements
    return whole or None


def _block(text: str) -> dict[str, Any]:
    """`within` is the mapping or list that is being filled, and its entries begin at column `at`."""
    whole: dict[str, Any] = {}
    within: Any = whole
    outer: list[tuple[Any, int]] = []
    at, waiting = 0, None
    for indent, dash, name, rest in _LINE.findall(text):
        if not (name or dash):
            if rest and rest[0] != "#":
                raise _NotPlain
            continue
        column = len(indent)
        if waiting and (column > at or (dash and column == at)):
            outer.append((within, at))
            within[waiting] = [] if dash else {}
            within, at = within[waiting], column
        while column < at or (not dash and type(within) is list):
            within, at = outer.pop()
        if column != at or (dash and type(within) is not list) or len(outer) > MAX_DEPTH // 2:
            raise _NotPlain
        waiting = None
        if dash and not name:
            within.append(_value(rest))
            continue
        if dash:
            outer.append((within, at))
            within.append({})
            within = within[-1]
            at += len(dash)
        if name in within:
            raise _NotPlain
        if rest:
            within[name] = _value(rest)
        else:
            within[name], waiting = None, name
    return whole


def _value(typed: str) -> Any:
    value = typed.rstrip(" ")
    first = value[:1]
    if first not in _INDICATORS:
        if ": " in value or "#" in value or value[-1:] == ":":
            raise _NotPlain
        return _text(value)
    if first == "[" and value[-1] == "]":
        return [_unquoted(item) for item in _ITEM.findall(value[1:-1])]
    if first == "{" and value[-1] == "}":
        pairs = _PAIR.findall(value[1:-1])
        mapping = {name: _unquoted(item) for name, item in pairs}
        if len(mapping) == len(pairs):
            return mapping
    elif _WHOLE_QUOTED.fullmatch(value):
        return _text(value[1:-1])
    elif first == "-" and value[1:2].isdigit():
        return f"-{_value(value[1:])}"
    raise _NotPlain


def _unquoted(item: str) -> str:
    return _text(item[1:-1] if item[:1] in "\"'" else item)


def _text(typed: str) -> str:
    if text := typed.strip():
        return text
    raise _NotPlain
