"""Finds valid YAML that does not mean what it looks like: a tight colon, pasted spaces and curly quotes."""

import re
from collections.abc import Iterator
from dataclasses import replace

from repertory.model.codes.languages import language_code, language_tag
from repertory.model.finding import ElementPath, Finding, quoted
from repertory.model.pasted import CLOSING_QUOTES, ODD_SPACES, character_name, inside_curly_quotes
from repertory.source.schema.element_errors import usual_name
from repertory.source.schema.shapes import Element, Shape
from repertory.source.yaml.document import NAME, Document, Position
from repertory.source.yaml.syntax import as_typed, in_quotes

_TIGHT_COLON = re.compile(r":(?<=[A-Za-z ]:)[^ /\n]")
_PASTED = re.compile(
    rf"[a-zA-Z] ?：|(?:^|[:,\[{{-]) *[{''.join(CLOSING_QUOTES)}]|^[ -]*[{ODD_SPACES}]", re.MULTILINE
)
_NAME_AND_VALUE = re.compile(r"([A-Za-z][\w-]{1,40})( ?:(?![ /])| ?：)\s*(\S.*)", re.ASCII)
_ODD_INDENT = re.compile(rf"[ -]*([{ODD_SPACES}])")
_URI_SCHEMES = ("tel", "fax", "doi", "urn", "ark", "hdl", "oai", "geo", "sms", "sip")


def may_have_mistakes(text: str) -> bool:
    """A quick test, which spares most files the slower parser."""
    return bool(_TIGHT_COLON.search(text) or (not text.isascii() and _PASTED.search(text)))


def with_mistakes(findings: list[Finding], document: Document, shape: Shape) -> list[Finding]:
    """Where a mistake is the cause of an error, it is reported in place of that error."""
    causes = [*_odd_indents(document), *_tight_colons(document, shape), *_curly_quotes(document, shape)]
    for cause in causes:
        effects = [finding for finding in findings if _is_caused_by(finding, cause)]
        is_error = any(effect.severity == "error" for effect in effects)
        findings = [finding for finding in findings if finding not in effects]
        findings.append(replace(cause, severity="error") if is_error else cause)
    return findings


def _is_caused_by(finding: Finding, cause: Finding) -> bool:
    is_at_the_cause = cause.code != "curly-quotes" or finding.column == cause.column
    return finding.line == cause.line and is_at_the_cause


def _warning(document: Document, code: str, message: str, fix: str, position: Position) -> Finding:
    return Finding("warning", code, document.file, message, fix, (), *position)


def _odd_indents(document: Document) -> Iterator[Finding]:
    """YAML does not count such spaces, so the line belongs to another element than it seems to."""
    starts = {
        at.line for path, at in document.spans.items() if path[-1:] == (NAME,) or path in document.unquoted
    }
    for line in sorted(starts):
        if found := _ODD_INDENT.match(document.lines[line - 1]):
            message = f"this line has the character {character_name(found[1])} in place of an ordinary space"
            fix = "Delete the spaces at the start of the line and type them again: two for each level."
            yield _warning(document, "pasted-space", message, fix, Position(line, found.end(), 1))


def _tight_colons(document: Document, shape: Shape) -> Iterator[Finding]:
    for path, lines in document.unquoted.items():
        line, column, _ = document.spans[path]
        elements = _elements_along(path, shape)
        begins_a_line = not document.lines[line - 1][: column - 1].strip(" -")
        for n, text in enumerate(lines):
            found = _NAME_AND_VALUE.fullmatch(text.strip(" "))
            # A further line of a value may also have been meant as the next element beside that value.
            possible = elements[-2:] if n else elements[-1:] if begins_a_line else []
            if found and (meant := next(filter(None, (_part_named(e, found[1]) for e in possible)), None)):
                at = Position(
                    line + n, len(text) - len(text.lstrip(" ")) + (1 if n else column), len(found[0])
                )
                yield _tight_colon(document, found, meant, at)


def _tight_colon(document: Document, found: re.Match[str], meant: str, position: Position) -> Finding:
    name, colon, value = found.groups()
    fault = "has no space after its colon"
    if colon[-1] != ":" or value[0].isspace():
        odd = value[0] if colon[-1] == ":" else colon[-1]
        fault = f"is followed by {character_name(odd)} instead of a plain colon and a space"
    message = f"{quoted(name)} {fault}, so the line is read as ordinary text and not as an element"
    fix = f"If it is text, put the whole value in quotes. If not, write: {meant}: {as_typed(value.strip())}"
    return _warning(document, "tight-colon", message, fix, position)


def _part_named(element: Element, name: str) -> str | None:
    """Returns the name to type, if `name` means one of the element's parts or a language of its text."""
    if shape := element.shape:
        usual = next((each for each in (name, usual_name(name)) if each in shape.elements), None)
        return usual or (_part_named(shape.main, name) if shape.main else None)
    is_a_code = element.kind == "text" and name[0].islower() and name not in _URI_SCHEMES
    code = language_code(name) if is_a_code else None
    # Most words of three letters are the code of some small language, so only the larger ones count.
    return name if code and len(language_tag(code).partition("-")[0]) == 2 else None


def _elements_along(path: ElementPath, shape: Shape) -> list[Element]:
    elements: list[Element] = []
    within: Shape | None = shape
    for step in path:
        if isinstance(step, str) and within and (element := within.elements.get(step)):
            elements.append(element)
            within = element.shape
    return elements


def _curly_quotes(document: Document, shape: Shape) -> Iterator[Finding]:
    """A whole description may really be a quotation, so prose is left alone."""
    for path, lines in document.unquoted.items():
        position, value = document.spans[path], " ".join(line.strip() for line in lines)
        if value[:1] not in CLOSING_QUOTES or any(map(_is_prose, _elements_along(path, shape))):
            continue
        rest = document.lines[position.line - 1][position.column - 1 :]
        if rest[len(value) :].startswith(",") and value[-1] not in CLOSING_QUOTES[value[0]]:
            end = re.search(f"[{CLOSING_QUOTES[value[0]]}](?= *[,\\]}}])", rest[1:])
            value = rest[: end.end() + 1] if end else value  # Curly quotes do not protect a comma in a list.
        if inside := inside_curly_quotes(value):
            message = f"the curly quotes around {quoted(inside)} would be published as part of the value"
            fix = (
                "If they are part of it, put straight quotes around them. "
                f"If not, delete them or use straight quotes: {in_quotes(inside)}"
            )
            yield _warning(document, "curly-quotes", message, fix, position)


def _is_prose(element: Element) -> bool:
    return element.format == "markdown" or element.name in ("description", "notes", "rights")
