"""Any element in plain words. The schema steers, so an element that it gains is shown without more code."""

from collections.abc import Callable, Container
from functools import cache
from typing import Any

from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.record import Record
from repertory.model.text import Data, Text, choose, name_text, tag_of
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.source.schema.shapes import Element, Shape, element_at, shape_of

_NO_TERMS = ("key", "mapping", "attribute", "updater", "source")
"""Labels that are codes or names, though they may look like a term that has a translation."""


def row(title: str, values: list[str]) -> str:
    return f"<dt>{title}</dt><dd>{'</dd><dd>'.join(values)}</dd>\n" if values else ""


def facts(rows: str) -> str:
    return f'<dl class="facts">\n{rows}</dl>' if rows else ""


@cache
def shape_within(cls: str, *path: str) -> Shape:
    element = element_at(shape_of(cls), list(path))
    assert element and element.shape
    return element.shape


def inherited_from(words: Wording, source: Record) -> str:
    """ISO 2146 B.4.2."""
    return f'<small class="inherited">{words.around("Inherited from {name}", words.link(source))}</small>'


def rows(words: Wording, shape: Shape, data: Data, skip: Container[str] = ()) -> str:
    """A title and its values for each element that the data has."""
    elements = shape.elements
    return "".join(
        [
            row(words.say(elements[name].title), values(words, elements[name], given))
            for name, given in data.items()
            if name not in skip and name in elements
        ]
    )


def values(words: Wording, element: Element, given: Any) -> list[str]:
    form = markdown if element.format == "markdown" else FORMS.get(element.kind)
    if element.kind == "label" and element.name in _NO_TERMS:
        form = reference
    each = given if element.repeats else [given]
    if form is None:
        assert element.shape, "every kind without parts has its form"
        return [_composite(words, element.shape, value) for value in each]
    made = [form(words, value) for value in each]
    return [" · ".join(made)] if element.kind in ("label", "language", "string") else made


def _composite(words: Wording, shape: Shape, data: Data) -> str:
    if shape.main is None:
        return facts(rows(words, shape, data))
    main = shape.main.name
    return "".join(values(words, shape.main, data[main])) + facts(rows(words, shape, data, (main,)))


def aside(words: Wording, data: Data, *remarks: str) -> str:
    """After a value: when it holds (ISO 2146 13.3, 13.6), any other remarks, and its notes."""
    said = [remark for remark in remarks if remark]
    if "date_range" in data:
        said.append(words.date_range(data["date_range"]))
    if "is_active" in data:
        said.append(words.say("current") if data["is_active"] else words.say("no longer current"))
    small = f" <small>({', '.join(said)})</small>" if said else ""
    return f'{small}<div class="remark">{notes(words, data["notes"])}</div>' if "notes" in data else small


def language_string(words: Wording, string: Data, names_language: bool = True) -> str:
    return words.string(string["value"], tag_of(string)) + _about_wording(words, string, names_language)


def _about_wording(words: Wording, string: Data, names_language: bool) -> str:
    said = [_language_of(words, string)] if names_language else []
    if len(string) > 2:
        said += [words.label(string[part]) for part in ("type", "system") if part in string]
    return f" <small>({', '.join(said)})</small>" if said else ""


def _language_of(words: Wording, string: Data) -> str:
    """With no brackets of its own, since it stands in some."""
    return words.language_name(string.get("tag") or string["language"]).replace(" (", ", ").replace(")", "")


def wordings(words: Wording, text: Text) -> list[str]:
    """A text in each of its languages, the reader's first."""
    first = words.chosen(text)
    others = [language_string(words, string) for string in text if string is not first]
    return [language_string(words, first, names_language=False), *others]


def text(words: Wording, given: Text) -> str:
    return language_string(words, words.chosen(given), False) + _other_languages(words, given, words.text)


def markdown(words: Wording, given: Text) -> str:
    about = _about_wording(words, words.chosen(given), False)
    return words.markdown(given) + about + _other_languages(words, given, words.markdown)


def _other_languages(words: Wording, given: Text, form: Callable[[Text], str]) -> str:
    """The wordings that none of the site's languages has a page for."""
    if len(given) == 1:
        return ""
    seen = [choose(given, (language, *words.languages)) for language in words.languages]
    return "".join(
        f"<details><summary>{words.around('In {name}|a language', _language_of(words, string))}"
        f"{_about_wording(words, string, False)}</summary>{form([string])}</details>"
        for string in given
        if string not in seen
    )


def notes(words: Wording, data: Data) -> str:
    sources = " · ".join([info_pointer(words, pointer) for pointer in data.get("info_pointer", ())])
    return markdown(words, data["note"]) + (sources and words.around("Source: {name}", sources))


def info_pointer(words: Wording, data: Data) -> str:
    target = reference(words, data["target"])
    return f"{target} <small>({words.label(data['type'])})</small>" if "type" in data else target


def reference(words: Wording, label: Data) -> str:
    """A label that is an address, a citation or a code, and so no term."""
    return words.address(label["value"]) if len(label) == 1 else words.label(label)


def description(words: Wording, data: Data) -> str:
    role = f"<small>{words.label(data['role'], capital=True)}</small>" if "role" in data else ""
    return role + markdown(words, data["value"])


def identifier(words: Wording, data: Data, address: str | None = None, is_one_of_several: bool = True) -> str:
    code = f"<code>{words.code(shown(data))}</code>"
    if address := address or resolver_url(data):
        code = f'<a href="{escape(address)}">{code}</a>'
    roles = [words.label(role) for role in data.get("role", ())]
    is_preferred = is_one_of_several and data.get("is_default")
    return code + aside(words, data, *roles, words.say("preferred") if is_preferred else "")


def name(words: Wording, data: Data) -> str:
    first, *others = wordings(words, name_text(data))
    parts = [
        f"{words.label(part['type'])}: {words.text(part['value'])}"
        for part in data.get("part", ())
        if "type" in part
    ]
    said = first + aside(words, data, words.label(data["role"]), *parts)
    return said + "".join(f"<div>{other}</div>" for other in others)


def metadata(words: Wording, data: Data) -> str:
    content = data.get("xmldata") or data["bindata"]
    encoding = "" if "xmldata" in data else " <small>(Base64)</small>"
    summary = f"<summary>{words.label(data['format'])}{encoding}</summary>"
    return f'<details>{summary}<pre dir="ltr">{escape(content)}</pre></details>'


FORMS: dict[str, Callable[[Wording, Any], str]] = {
    "string": Wording.string,
    "label": Wording.label,
    "text": text,
    "date": Wording.time,
    "date_range": Wording.date_range,
    "boolean": lambda words, value: words.say("yes") if value else words.say("no"),
    "language": Wording.language_name,
    "decimal": Wording.number,
    "positive integer": Wording.number,
    "notes": notes,
    "info_pointer": info_pointer,
    "description": description,
    "identifier": identifier,
    "name": name,
    "metadata": metadata,
}
"""How to show each kind that has a form of its own. Any other is a list of its parts."""
