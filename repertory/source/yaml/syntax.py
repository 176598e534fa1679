"""Turns YAML's syntax errors into messages that say what is wrong and what to type instead."""

import json
import re
from typing import Any

import yaml

from repertory.model.finding import quoted
from repertory.model.pasted import INVISIBLE, ODD_SPACES, character_name, inside_curly_quotes
from repertory.source.yaml.decoding import Unreadable

_CONFLICT_MARKER = re.compile(r"^(<{7}|>{7})( |$)", re.MULTILINE)
_LINE = re.compile(r"(?P<lead>\s*(?:- +)*)(?:(?P<name>[\w-]+): +)?(?P<value>.*?)\s*")
_BARE_ISCI = re.compile(r"(?:ISCI )?\[[A-Za-z0-9]{1,4}-[^\]\s]*\][^,}]*[^\s,}\]]")
_NO_SPACE_AFTER_COLON = re.compile(r"\s*(?:- +)*([a-z_]+)(?::(?!//| )| ?：\s?| ?[=;] ?)(\S.*)")
_FOREIGN_MARKS = (
    (r"\s*(```|~~~)", "this line marks a code block, and is not part of a record", "Delete this line."),
    (r"\s*(//|<!--|/\*|;|%)", "this is not how YAML writes a comment", 'Begin the line with "# " instead.'),
    (r"\s*([*•·–—+] |-(?=[^\s-]))", "a list item must begin with a hyphen and a space", "Write: - {rest}"),
)
_ODD_SPACE = re.compile(rf"[ -]*([\t{ODD_SPACES}{INVISIBLE}])|[ -]*\w+:([{ODD_SPACES}{INVISIBLE}])")
_LONGEST_LINE = 2000


def in_quotes(value: str) -> str:
    return json.dumps(value, ensure_ascii=False)


def as_typed(value: str) -> str:
    """Formats a value so that the user can copy it from a message."""
    return value if re.fullmatch(r"[\w+](?:[\w +@./-]|:(?=//))*|-\d[\d.]*", value) else in_quotes(value)


def refuse_conflict_markers(text: str) -> None:
    if found := _CONFLICT_MARKER.search(text):
        message = "this file contains the markers of a merge conflict"
        fix = 'Keep the right version, and delete the lines that begin "<<<<<<<", "=======" and ">>>>>>>".'
        raise Unreadable("merge-conflict", message, fix, text.count("\n", 0, found.start()) + 1)


def second_document(line: int) -> Unreadable:
    message = 'this file contains two documents: the second begins at "---"'
    return Unreadable(
        "two-documents", message, 'Put each record in a file of its own, or delete the "---".', line
    )


def not_a_mapping(value: Any, line: int, lines: list[str]) -> Unreadable:
    if value is None:
        return Unreadable(
            "empty-file", "this file is empty", 'Write at least "name: ...", or delete the file.'
        )
    if isinstance(value, list):
        fix = 'Put each record in its own file, and begin its lines with element names, not with "- ".'
        return Unreadable("not-a-record", "this file contains a list instead of one record", fix, line)
    message = f"this file contains only the text {quoted(value)}, with no element names"
    fix = 'Begin each line with an element, a colon and a space, as in "name: Mill Lane Library".'
    return (
        _odd_space(lines, line)
        or _missing_space(lines, line)
        or Unreadable("not-a-record", message, fix, line)
    )


def needs_quotes(lines: list[str], line: int, cause: str) -> Unreadable:
    parts = _parts(lines, line)
    message = f"YAML reads {cause} in {quoted(parts['value'])} as its own markup"
    name = f"{parts['name']}: " if parts["name"] else ""
    value = parts["value"]
    is_quoted = len(value) > 2 and value[0] == value[-1] and value[0] in "'\""
    meant = value[1:-1] if is_quoted else inside_curly_quotes(value) or value
    fix = f"Put the whole value in quotes: {name}{in_quotes(meant)}"
    if value in ("-", "?"):
        message = f"YAML reads {quoted(value)}, {character_name(value[0])}, as its own markup"
        fix = "If there is no value, delete this line, or leave nothing after the colon."
    if link := re.fullmatch(r"\[[^]]*\]\((\S+)\)", value if parts["name"] == "website" else ""):
        fix = f"Write only the address: {name}{link[1]}"
    return Unreadable("needs-quotes", message, fix, line, parts.start("value") + 1)


def explain(error: yaml.MarkedYAMLError, lines: list[str]) -> Unreadable:
    mark = error.problem_mark or error.context_mark
    line = min(mark.line + 1, len(lines)) if mark else 1
    began = min(error.context_mark.line + 1, len(lines)) if error.context_mark else line
    complaint = f"{error.context} {error.problem}"
    return (
        _odd_space(lines, _line_before(lines, line), tabs=False)
        or _odd_space(lines, line)
        or _foreign_mark(lines, began if "simple key" in complaint else line)
        or _bare_isci(lines, line, complaint)
        or _bad_quotes(lines, line, began, complaint)
        or _unclosed_bracket(lines, line, began, complaint)
        or _markup_in_value(lines, line, complaint)
        or _missing_colon(lines, line, began, complaint)
        or _misaligned(lines, line)
    )


def _parts(lines: list[str], line: int) -> re.Match[str]:
    parts = _LINE.fullmatch(lines[line - 1][:_LONGEST_LINE].rstrip())
    assert parts, "every line matches"
    return parts


def _odd_space(lines: list[str], line: int, tabs: bool = True) -> Unreadable | None:
    found = _ODD_SPACE.match(lines[line - 1])
    if not found or (found[1] == "\t" and not tabs):
        return None
    fix = "Delete it and type spaces: two for each level."
    if found[1] == "\t":
        message = "this line is indented with a tab, but YAML allows only spaces"
        return Unreadable("tab-indent", message, fix, line, found.end())
    message = f"this character is {character_name(found[0][-1])}, not an ordinary space"
    if found[2]:
        fix = "Delete it, and type one space after the colon."
    elif re.match(f"[{INVISIBLE}]", found[1]):
        fix = "Delete it, or type the line again instead of pasting it."
    return Unreadable("yaml-syntax", message, fix, line, found.end())


def _foreign_mark(lines: list[str], line: int) -> Unreadable | None:
    """Recognizes markup from a word processor, a web page or another programming language."""
    for pattern, message, fix in _FOREIGN_MARKS:
        if found := re.match(pattern, lines[line - 1]):
            rest = lines[line - 1][found.end() : _LONGEST_LINE].strip()
            return Unreadable("yaml-syntax", message, fix.format(rest=rest), line, found.start(1) + 1)
    return None


def _bare_isci(lines: list[str], line: int, complaint: str) -> Unreadable | None:
    text, parts = lines[line - 1][:_LONGEST_LINE], _parts(lines, line)
    found = _BARE_ISCI.search(text)
    if not found or text[found.start() - 1 : found.start()] in ('"', "'"):
        return None
    if found[0].startswith("ISCI ") and "flow" not in complaint:
        return None  # Outside brackets and braces, only a value's first character can open a list.
    isci = parts["value"] if found.start() == parts.start("value") else found[0]
    is_the_value = "value:" in text[: found.start()] or isci.startswith("ISCI ")
    message = f'YAML reads the "[" of {quoted(isci)} as the start of a list'
    fix = f"Put the ISCI in quotes: {in_quotes(isci if is_the_value else f'ISCI {isci}')}"
    return Unreadable("needs-quotes", message, fix, line, found.start() + 1)


def _bad_quotes(lines: list[str], line: int, began: int, complaint: str) -> Unreadable | None:
    if "escape" in complaint or "hexdecimal" in complaint:
        fix = "Write the backslash twice (\\\\), or use single quotes around the value."
        return Unreadable("yaml-syntax", "inside double quotes, a backslash has a special meaning", fix, line)
    for number in range(began, line + 1):
        parts = _parts(lines, number)
        quote = parts["value"][:1]
        if quote in ('"', "'") and parts["value"].count(quote) == 1:
            message = f"the quote that opens {quoted(parts['value'][1:])} is never closed"
            fix = f"Add {quote} at the end of the value."
            return Unreadable("unclosed-quote", message, fix, number, parts.start("value") + 1)
    if "quoted scalar" in complaint:
        message = "a quote that opens on this line is never closed"
        return Unreadable("unclosed-quote", message, "Add the same quote at the end of the value.", began)
    return None


def _unclosed_bracket(lines: list[str], line: int, began: int, complaint: str) -> Unreadable | None:
    if "flow" not in complaint:
        return None
    text = lines[began - 1]
    for opening, closing in ("[]", "{}"):
        if text.count(opening) > text.count(closing):
            message = f'the "{opening}" on this line is never closed'
            fix = f'Add "{closing}" after its last value.'
            return Unreadable("unclosed-bracket", message, fix, began, text.index(opening) + 1)
    message = "a value between [ ] or { } contains a character that YAML reads as its own markup"
    fix = "Separate the values with commas, and put quotes around any value that contains , : ? [ ] { } or #."
    return Unreadable("needs-quotes", message, fix, line)


def _markup_in_value(lines: list[str], line: int, complaint: str) -> Unreadable | None:
    parts = _parts(lines, line)
    value = parts["value"]
    if not value or not (parts["name"] or "-" in parts["lead"]):
        return None
    is_whole = {"'": "'", '"': '"', "[": "]", "{": "}"}.get(value[0]) == value[-1] and len(value) > 1
    if value[0] in "\"'" and (not is_whole or value[0] in value[1:-1].replace(f"\\{value[0]}", "")):
        return needs_quotes(lines, line, "the quotes")
    if is_whole or re.fullmatch(r"[|>][-+\d]*", value):
        return None
    if value[0] in "@`%*&!|>[]{},?" or value.startswith("- ") or value == "-":
        return needs_quotes(lines, line, f'the "{value[0]}"')
    if "mapping values" in complaint and parts["name"] and (": " in value or value.endswith(":")):
        return needs_quotes(lines, line, "the colon")
    return None


def _missing_space(lines: list[str], line: int) -> Unreadable | None:
    found = _NO_SPACE_AFTER_COLON.fullmatch(lines[line - 1][:_LONGEST_LINE])
    if not found:
        return None
    message = f"{quoted(found[1])} needs a plain colon and a space after it"
    if "：" in found.string[: found.start(2)]:
        message += f", not {character_name('：')}"
    return Unreadable("yaml-syntax", message, f"Write: {found[1]}: {found[2]}", line, found.start(1) + 1)


def _missing_colon(lines: list[str], line: int, began: int, complaint: str) -> Unreadable | None:
    if "mapping values" in complaint:
        began = _line_before(lines, line)
        if _parts(lines, began)["name"]:
            return None
    elif "simple key" not in complaint:
        return None
    message = f"the line {quoted(lines[began - 1].strip())} has no element name and colon"
    fix = (
        'Write it as "element: value", or as "- value" in a list. If it continues the line above, indent it.'
    )
    return (
        _odd_space(lines, began)
        or _missing_space(lines, began)
        or Unreadable("yaml-syntax", message, fix, began)
    )


def _line_before(lines: list[str], line: int) -> int:
    filled = (n for n in range(line - 1, 0, -1) if lines[n - 1].strip()[:1] not in ("", "#"))
    return next(filled, line)


def _misaligned(lines: list[str], line: int) -> Unreadable:
    above = _line_before(lines, line)
    indent, indent_above = _indent(lines[line - 1]), _indent(lines[above - 1])
    message = (
        f"this line, which begins with {_spaces(indent)}, does not fit under "
        f"line {above}, which begins with {_spaces(indent_above)}"
    )
    return Unreadable("bad-indent", message, _indent_fix(lines, line, above), line, indent + 1)


def _indent_fix(lines: list[str], line: int, above: int) -> str:
    before, here = _parts(lines, above), _parts(lines, line)
    indent, is_item = _indent(lines[line - 1]), "-" in here["lead"]
    if before["name"] and before["value"] and indent > len(before["lead"]) + (not is_item):
        return _under_a_value(before, above, is_item)
    earlier = [text for text in lines[max(0, line - 200) : line - 1] if text.strip()[:1] not in ("", "#")]
    if earlier and all(_indent(text) > indent for text in earlier) and not indent:
        return "Move the lines above it to the left. A record's top-level elements must not be indented."
    columns = [_indent(text) for text in earlier if text.lstrip().startswith("- ")] if is_item else []
    columns = columns or [len(text) - len(text.lstrip(" -")) for text in earlier]
    nearest = min((n for n in reversed(columns) if n != indent), key=lambda n: abs(n - indent), default=0)
    return (
        f"Begin it with {_spaces(nearest)}, so that it lines up with the lines at the same level. "
        "Indent further only under a line that ends with a colon."
    )


def _under_a_value(before: re.Match[str], above: int, is_item: bool) -> str:
    name, value, indent = before["name"], before["value"][:80], len(before["lead"])
    if name in ("description", "note", "notes", "rights") and not is_item:
        return (
            f'If it continues the text, write "{name}: |" and put the '
            "whole text below that, with the same indentation on every line."
        )
    moved = f"- {value}" if is_item else f"{'street' if name == 'address' else 'value'}: {value}"
    return (
        f'Nothing can go under line {above}, which already has a value. Either end that line at "{name}:" '
        f"and put {quoted(moved)} below it, or begin this line with {_spaces(indent)}."
    )


def _indent(text: str) -> int:
    return len(text) - len(text.lstrip(" "))


def _spaces(number: int) -> str:
    return {0: "no space", 1: "1 space"}.get(number, f"{number} spaces")
