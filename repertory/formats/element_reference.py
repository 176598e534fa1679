"""Builds the element reference from the schema, as data for the site and as a page of the manual.

`python -m repertory.formats.element_reference > docs/contributor/elements.md` updates that page.
"""

import sys
from typing import NamedTuple

from repertory.model.codes.vocabularies import Vocabulary, vocabulary, vocabulary_file
from repertory.model.record import FOLDERS
from repertory.source.schema.shapes import Element, Shape, language_string_shape, shape_of, shapes_within

KINDS = {
    "string": "Any text. It is kept exactly as typed.",
    "text": "A string in the registry's language, or a string for each language: `{eng: Maps, fre: Cartes}`. "
    "In place of a string, a language may hold one or more language strings.",
    "date": "`1888`, `1888-05`, `1888-05-17`, or a time with its offset: `2014-07-01T09:30:00+10:00`.",
    "boolean": "`true` or `false`; `yes`, `no`, `1` and `0` work too.",
    "language": "An ISO 639 code or a BCP 47 tag: `eng`, `de`, `ja-Latn`.",
    "decimal": "A number with a decimal point: `3.50`.",
    "positive integer": "A whole number above zero, written with digits only.",
    "day": "`1` (Monday) to `7`, a day's name, a range such as `mon-fri`, or `holiday`.",
    "season date": "A date, or a day (`--07-01`) or a month (`--07`) of every year.",
    "time range": "`09:00-17:00`, which may pass midnight; `00:00-24:00` for all day; or `closed`.",
}


class Section(NamedTuple):
    name: str
    title: str
    description: str
    elements: list[Element]
    main: Element | None


class Relation(NamedTuple):
    type: str
    inverse: str
    sources: list[str]
    targets: list[str]
    """`same` means the same class as the source."""


def sections() -> list[Section]:
    """Returns the elements of all records, then those of each class, then the nested shapes by name."""
    classes = [shape_of(cls) for cls in FOLDERS]
    shared = [each for name, each in classes[0].elements.items() if all(_has(cls, each) for cls in classes)]
    names = {element.name for element in shared}
    found = [Section("record", "Every record", "The elements of all four classes.", shared, None)]
    found += [_section(cls, names) for cls in classes]
    parts = {
        name: shape for cls in classes for name, shape in shapes_within(cls).items() if name not in FOLDERS
    }
    parts["language_string"] = language_string_shape()
    return found + [_section(parts[name], set()) for name in sorted(parts)]


def _has(shape: Shape, element: Element) -> bool:
    own = shape.elements.get(element.name)
    return own is not None and own.clause == element.clause


def _section(shape: Shape, left_out: set[str]) -> Section:
    elements = [element for name, element in shape.elements.items() if name not in left_out]
    return Section(shape.name, shape.title, shape.description, elements, shape.main)


def vocabularies() -> dict[str, Vocabulary]:
    names = {
        element.vocabulary for section in sections() for element in section.elements if element.vocabulary
    }
    return {name: vocabulary(name) for name in sorted(names)}


def relations() -> list[Relation]:
    return [
        Relation(name, inverse, group["from"], group["to"])
        for group in vocabulary_file("relations")
        for name, inverse in group["pairs"].items()
    ]


def as_markdown() -> str:
    return "\n".join(
        [_INTRODUCTION, *map(_section_text, sections()), _kinds_text(), _relations_text(), _terms_text()]
    )


_INTRODUCTION = """\
# Elements

This page lists every element that a record may have, with its clause in ISO 2146:2010. It is generated from
`schema/` by `python -m repertory.formats.element_reference`. Each site has the same reference at `/schema/`.

An element marked *repeats* takes one value or a list. A part marked *main* may be written alone, in place of
the whole element: `name: Maps` means `name: {value: Maps}`.
"""


def _table(heading: str, lead: str, columns: list[str], rows: list[list[str]]) -> str:
    lines = [columns, ["---"] * len(columns), *([cell.replace("|", "\\|") for cell in row] for row in rows)]
    return f"## {heading}\n\n{lead}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def _section_text(section: Section) -> str:
    rows = [
        [f"`{each.name}`", _written_as(each, section), _meaning(each), each.clause]
        for each in section.elements
    ]
    return _table(section.title, section.description, ["element", "written as", "meaning", "clause"], rows)


def _written_as(element: Element, section: Section) -> str:
    shape = element.shape
    kind = (
        f"[{shape.title.lower()}](#{shape.title.lower().replace(' ', '-')})"
        if shape
        else f"[{element.kind}](#kinds)"
    )
    marks = {"required": element.required, "repeats": element.repeats, "main": element is section.main}
    return ", ".join([kind, *(f"*{mark}*" for mark, holds in marks.items() if holds)])


def _meaning(element: Element) -> str:
    return element.description + (f" [Terms](#terms): {element.vocabulary}." if element.vocabulary else "")


def _kinds_text() -> str:
    return _table(
        "Kinds",
        "These kinds of value have no parts.",
        ["kind", "written as"],
        [list(each) for each in KINDS.items()],
    )


def _relations_text() -> str:
    rows = [
        [each.type, each.inverse, ", ".join(each.sources), ", ".join(each.targets)] for each in relations()
    ]
    lead = "Write a relation in only one of the two records. Repertory adds the inverse to the other record."
    return _table("Relation types", lead, ["type", "inverse", "from", "to"], rows)


def _terms_text() -> str:
    rows = [
        [
            name + (" (closed)" if each.closed else ""),
            ", ".join(each.terms),
            ", ".join(f"{synonym} → {term}" for synonym, term in each.synonyms.items()),
        ]
        for name, each in vocabularies().items()
    ]
    lead = (
        "A closed list allows only the terms shown. The other lists also accept any other term. "
        "Case is ignored. A synonym is published as the term that it stands for."
    )
    return _table("Terms", lead, ["vocabulary", "terms", "synonyms"], rows)


if __name__ == "__main__":
    sys.stdout.buffer.write(as_markdown().encode())
