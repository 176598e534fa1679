"""Builds the messages for an element that is unknown, missing or in the wrong form."""

from typing import Any

from repertory.model.codes.identifiers import AUTHORITIES
from repertory.model.codes.languages import language_code, language_named
from repertory.model.codes.vocabularies import Vocabulary, relation_types, vocabulary_file
from repertory.model.finding import quoted
from repertory.model.pasted import character_name, first_unseen, narrow
from repertory.model.record import FOLDERS
from repertory.model.spelling import fold_term, nearest
from repertory.source.schema import suggestions
from repertory.source.schema.scalars import Fault
from repertory.source.schema.shapes import Element, Shape, shape_of
from repertory.source.yaml.syntax import as_typed, in_quotes

_USUAL_RELATIONS = (
    'The usual types are "is part of", "is owned by", "is located at", "is managed by", "is member of" and '
    '"has association with". A registry can add its own types under profile.relation in registry.yaml.'
)


def meant_element(name: str, shape: Shape) -> str | None:
    """Returns the element of the shape that an unknown name is a typo or a synonym of."""
    plain = fold_term(narrow(name[:100])).replace(" ", "_")
    usual = usual_name(name)
    return usual if usual in shape.elements else nearest(plain, list(shape.elements), min(2, len(plain) // 3))


def usual_name(name: str) -> str:
    plain = fold_term(name[:100])
    return str(vocabulary_file("terms")["element names"].get(plain, plain.replace(" ", "_")))


def unknown_element(name: str, value: Any, shape: Shape, is_alone: bool) -> Fault:
    message = f"{quoted(name)} is not an element of {_with_article(shape)}"
    odd = next((character for character in name if not character.isascii()), None)
    if odd and (first_unseen(name) or meant_element(name, shape)):
        message += f", because it contains {character_name(first_unseen(name) or odd)}"
    return Fault("unknown-element", message, _fix(narrow(name), value, shape, is_alone))


def _fix(name: str, value: Any, shape: Shape, is_alone: bool) -> str:
    takes_text = shape.main is not None and shape.main.kind == "text"
    if name in shape.elements:
        return f"Delete the name, and type it again instead of pasting it. Write {name}."
    if shape.name == "identifier" and name == "type":
        return "The kind of an identifier is its authority. Write authority."
    if shape.main and takes_text and language_code(name) and name not in ("url", "www"):
        return f"If there are other elements, put the languages under {shape.main.name}: {{{name}: ...}}"
    if fix := _fix_for_value_as_name(name, value, shape):
        return fix
    way = _path_to(usual_name(name), shape)
    if len(way) > 1:
        return _fix_by_nesting(way, value)
    if meant := meant_element(name, shape):
        return f"Write {meant}."
    if takes_text and (code := language_named(name)):
        return f"Use the language's code: write {code}."
    if fix := _fix_by_moving(usual_name(name), shape):
        return fix
    if shape.main and is_alone and isinstance(value, str):
        return f"If this is one text with a colon in it, put it in quotes: {in_quotes(f'{name}: {value}')}"
    return f"The elements here are {', '.join(shape.elements)}."


def _typed(value: Any) -> str:
    return as_typed(value) if isinstance(value, str) and len(value) <= 200 else "..."


def _fix_for_value_as_name(name: str, value: Any, shape: Shape) -> str | None:
    """Handles a name that ISO 2146 treats as a value, such as a relation type, an authority or a day."""
    plain, typed = fold_term(name[:100]), _typed(value)
    if plain in AUTHORITIES and (shape.name in FOLDERS or shape.name == "identifier"):
        whole = (
            _typed(f"{AUTHORITIES[plain]} {value}") if isinstance(value, str) else f"{AUTHORITIES[plain]} ..."
        )
        return f"Write identifier: {whole}"
    phrases = vocabulary_file("phrases")
    relation = plain if plain in relation_types({}) else phrases["relation types"].get(plain)
    if relation and (shape.name in FOLDERS or shape.name == "relation"):
        return f"Write relation: {{type: {relation}, target: {typed}}}"
    if shape.name == "hours" and (days := suggestions.days(name)):
        return f"Write: - {{day: {days}, open: {suggestions.opening(value) or '...'}}}"
    phrase = phrases.get("record" if shape.name in FOLDERS else shape.name, {}).get(plain)
    phrase = phrase or phrases.get(shape.name, {}).get(plain)
    return phrase and str(phrase).replace("VALUE", typed)


def _fix_by_nesting(way: list[str], value: Any) -> str:
    lines = [f"{'  ' * depth}{name}:" for depth, name in enumerate(way)]
    return (
        "\n".join(
            [
                f'It goes inside {way[-2]}. Indent it under "{way[-2]}:", adding that line if there is none:',
                *lines,
            ]
        )
        + f" {_typed(value)}"
    )


def _path_to(name: str, shape: Shape) -> list[str]:
    """Returns the shortest path down to an element that was written at too high a level."""
    ways: list[tuple[list[str], Shape]] = [([], shape)]
    for way, inner in ways:
        if name in inner.elements:
            return [*way, name]
        if len(way) < 2 and name not in ("value", "type", "key", "role", "part"):
            ways += [
                ([*way, e.name], e.shape) for e in inner.elements.values() if e.shape and e.kind != "label"
            ]
    return []


def _fix_by_moving(name: str, shape: Shape) -> str | None:
    if shape.name in FOLDERS:
        for cls, folder in FOLDERS.items():
            if way := _path_to(name, shape_of(cls)):
                return (
                    f"It belongs to a {cls}, under {way[0]}. Write a record in records/{folder}/ "
                    "and add a relation between the two records."
                )
    elif name in shape_of("party").elements or (
        shape.name == "address" and _path_to(name, shape_of("party"))
    ):
        return f"It is indented too far. Move it to the left, so that it is no longer inside {shape.name}."
    return None


def missing_element(element: Element, shape: Shape) -> Fault:
    message = f"this {shape.title.lower()} has no {element.name}"
    fix = f'Add "{element.name}:" and its value. {element.description}'
    if shape.name in ("relation", "hours"):
        fix += ' If it is already there, delete the second "- ", because each item has only one.'
    return Fault("missing-element", message, fix)


def wrong_choice(given: list[str], shape: Shape) -> Fault:
    assert shape.choice
    if given:
        message = f"{_with_article(shape)} cannot have both {given[0]} and {given[1]}"
        return Fault("conflicting-elements", message, "Keep only one of them, or put them in separate items.")
    names = " or ".join(shape.choice[0])
    return Fault("missing-element", f"this {shape.title.lower()} has no {names}", f"Add {names}.")


def wrong_form(value: Any, element: Element) -> Fault:
    name, shape = element.name, element.shape
    if isinstance(value, list):
        if element.repeats:
            return Fault(
                "wrong-form", f"{name} contains a list inside a list", 'Remove the inner [ ] or "- ".'
            )
        fix = "Keep one value. If the brackets are part of the text, put it in quotes."
        if element.kind == "coordinates":
            fix = 'Leave the brackets out: "60.17, 24.95".'
        return Fault("wrong-form", f"{name} takes one value, not a list", fix)
    if shape is None:
        fix = 'Write the value directly after the colon. Use quotes if it contains ": " or begins with "{".'
        return Fault("wrong-form", f"{name} takes a plain value, not nested elements", fix)
    parts = [e.name for e in shape.elements.values() if e.required] or list(shape.elements)[:4]
    example = ", ".join(f"{part}: ..." for part in parts)
    fix = f"Write {name}: {{{example}}}"
    if shape.name == "location":
        fix = f"Write {name}: {{address: {in_quotes(value[:200])}}}"
    elif shape.name == "relation":
        fix = _as_a_relation(value)
    elif shape.name in ("service_times", "hours"):
        fix = "\n".join(
            ["Write:", "service_times:", "  hours:", *(f"    - {h}" for h in suggestions.week(value))]
        )
    return Fault("wrong-form", f"{name} needs named parts, so {quoted(value)} is not enough", fix)


def _as_a_relation(typed: str) -> str:
    words, _, target = typed[:200].rpartition(" ")
    known = Vocabulary(relation_types({}))
    return (
        f"Write relation: {{type: {_meant_relation(words, known) or 'is part of'}, target: {_typed(target)}}}"
    )


def _meant_relation(typed: str, terms: Vocabulary) -> str | None:
    usual: str | None = vocabulary_file("phrases")["relation types"].get(fold_term(typed))
    known = (terms.known(f"{verb} {typed}") for verb in ("", "is", "has"))
    return usual or next(filter(None, known), None) or terms.meant(typed) or nearest(typed, terms.terms)


def unlisted_term(label: dict[str, Any], element: Element, terms: Vocabulary) -> Fault | None:
    typed = label["value"]
    meant = terms.meant(typed)
    if element.format == "relation type":
        meant = _meant_relation(typed, terms)
        fix = f"Write {quoted(meant)}." if meant else _USUAL_RELATIONS
        return Fault("unknown-relation-type", f"{quoted(typed)} is not a known relation type", fix, label)
    if terms.closed:
        fix = f"Write {meant}." if meant else f"Write one of: {', '.join(terms.terms)}."
        return Fault("term-not-allowed", f"{quoted(typed)} is not a term allowed for {element.name}", fix)
    if meant:
        return Fault(
            "misspelt-term", f"{quoted(typed)} is not a known term", f"Did you mean {quoted(meant)}?", label
        )
    return None


def _with_article(shape: Shape) -> str:
    title = shape.title.lower()
    return (
        f"the {title}"
        if title.endswith(("s", "data")) and title != "address"
        else f"{'an' if title[0] in 'aeiou' else 'a'} {title}"
    )
