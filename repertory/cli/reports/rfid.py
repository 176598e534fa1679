"""Describes tags and their breaches, as text or as JSON."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import typer

from repertory.cli.rfid_input import InputTag, LibraryFinder
from repertory.cli.terminal import counted, say
from repertory.rfid import Breach, Profile, Tag
from repertory.rfid.elements import BORROWER, CONTENT_PARAMETER, OWNER, as_typed, elements, meaning
from repertory.rfid.hexadecimal import spaced
from repertory.rfid.tag import Span

_LIBRARIES = {OWNER: "owner", BORROWER: "borrower"}
_VARIANTS = {
    "reversed-blocks": (
        "each 4-byte block was read in reverse; bytes and offsets are shown in the correct order"
    ),
    "swapped-nibbles": (
        "the version is in the high nibble of the first byte, and the usage is in the low nibble"
    ),
}
_MAX_LINES_LISTED = 10


def printable(text: str) -> str:
    """A tag can contain anything, so show zero bytes, line endings and escapes in the form `\\x00`."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def fails(breaches: list[Breach]) -> bool:
    return any(breach.severity == "error" for breach in breaches)


def print_json(read: list[InputTag], results: list[dict[str, Any]]) -> None:
    """Print one object for a tag on the command line. For a file, print a list with line numbers."""
    placed = [
        {"file": each.file, "line": each.line} | ({"label": each.label} if each.label else {}) | result
        for each, result in zip(read, results, strict=True)
    ]
    typer.echo(json.dumps(placed if read[0].file else results[0], indent=2).replace("##[", "#\\u0023["))


def tag_as_json(tag: Tag, libraries: LibraryFinder) -> dict[str, Any]:
    found = {role: libraries.by_isil(tag.elements.get(number)) for number, role in _LIBRARIES.items()}
    return tag.as_json() | {role: library._asdict() for role, library in found.items() if library}


def breaches_as_json(tag: Tag, breaches: list[Breach]) -> dict[str, Any]:
    return {
        "part": tag.part,
        "passes": not fails(breaches),
        "breaches": [each._asdict() for each in breaches],
    }


def print_tags(read: list[InputTag], libraries: LibraryFinder) -> None:
    for position, input_tag in enumerate(read):
        say("\n" * (position > 0) + "\n".join(map(printable, _tag_lines(input_tag, libraries))))
    if len(read) > 1:
        typer.echo(
            f"\n{len(read)} tags, {sum(bool(each.tag.damage) for each in read)} damaged or unreadable."
        )


def _tag_lines(input_tag: InputTag, libraries: LibraryFinder) -> Iterator[str]:
    tag = input_tag.tag
    encoding = f"ISO 28560-{tag.part}" if tag.part else "No encoding"
    yield f"{input_tag.place}{encoding}, {len(tag.memory)} bytes" + f" ({input_tag.label})" * bool(
        input_tag.label
    )
    for variant in tag.variants:
        yield f"variant {variant}: {_VARIANTS[variant]}"
    shown = [span for span in tag.spans if span.role == "element" and not _is_surplus(tag, span)]
    for span in sorted(shown, key=lambda span: span.element or 0):
        number = span.element or 0
        yield f"{number:>3}  {elements()[number].name:<36}{_value(tag, number, libraries)}"
        yield f"       {_bytes(span.offset, span.data)}" + f" ({span.detail})" * bool(span.detail)
    for kind, number, offset, data, _ in tag.unknown:
        what = f"Unknown {kind} {number}" if kind != "surplus" else _surplus(number, data)
        yield f"  ?  {what}"
        yield f"       {_bytes(offset, data)}"
    yield from (f"error: offset {each.offset}: {each.message} [{each.code}]" for each in tag.damage)
    yield from (f"note: {note}" for note in tag.notes)


def _is_surplus(tag: Tag, span: Span) -> bool:
    return any(each.kind == "surplus" and each.offset == span.offset for each in tag.unknown)


def _surplus(number: int, data: bytes) -> str:
    return f"A second value for {elements()[number]}" if number else f"{len(data)} more bytes in a block"


def _value(tag: Tag, number: int, libraries: LibraryFinder) -> str:
    if number == CONTENT_PARAMETER:
        listed = tag.content_parameter
        return f"elements {', '.join(map(str, listed))}" if isinstance(listed, list) else f"version {listed}"
    value = tag.elements[number]
    library = libraries.by_isil(value) if number in _LIBRARIES else None
    words = f"{library.name} [{library.key}]" if library else meaning(elements()[number], value)
    return (as_typed(value) or "(empty)") + f"  {words}" * bool(words)


def _bytes(offset: int, data: bytes) -> str:
    return f"at {offset}: {spaced(data)}"


def print_breaches(read: list[InputTag], breaches: list[list[Breach]], profile: Profile | None) -> None:
    rules = "ISO 28560" + (f" and profile {profile.key}" if profile else "")
    if len(read) == 1:
        lines = [f"{read[0].place}{b.severity}: {b.message} [{b.code}]" for b in breaches[0]]
        lines.append(f"The tag {'does not meet' if fails(breaches[0]) else 'meets'} {rules}.")
    else:
        failing = sum(map(fails, breaches))
        lines = [
            *_summary(read, breaches),
            f"{len(read)} tags: {len(read) - failing} meet {rules}, {failing} do not.",
        ]
    say("\n".join(map(printable, lines)))


def _summary(read: list[InputTag], breaches: list[list[Breach]]) -> Iterator[str]:
    """Group the tags by breach, and show the first case of each in full.

    Errors come first, and then the most frequent breaches.
    """
    cases: dict[tuple[str, str, int | None], dict[int, str]] = defaultdict(dict)
    for position, found in enumerate(breaches):
        for breach in found:
            cases[breach.severity, breach.code, breach.element].setdefault(position, breach.message)
    for (severity, code, number), tags in sorted(cases.items(), key=lambda case: (case[0][0], -len(case[1]))):
        element = f", {elements()[number]}" if number and number in elements() else ""
        places = _places([read[position] for position in tags], is_one_file=read[0].file == read[-1].file)
        yield f"{severity}: {counted(len(tags), 'tag')}: {code}{element}; {places}"
        first, message = next(iter(tags.items()))
        yield f"  {read[first].place}{message}"


def _places(read: list[InputTag], is_one_file: bool) -> str:
    named = [
        str(each.line) if is_one_file else f"{each.file}:{each.line}" for each in read[:_MAX_LINES_LISTED]
    ]
    noun = "line " if len(read) == 1 else "lines "
    return noun * is_one_file + ", ".join(named) + ", …" * (len(read) > _MAX_LINES_LISTED)
