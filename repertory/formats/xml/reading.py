"""Turns the untidy values in other systems' XML into parts of the normal form."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from repertory.formats.text.from_html import as_markdown
from repertory.formats.xml.namespaces import XML
from repertory.model.codes.languages import language_code
from repertory.model.dates import is_date
from repertory.model.finding import quoted
from repertory.model.text import Data, Text, language_string, tag_of

XmlElement = etree._Element
DECIMAL = r"[-+]?[0-9]{1,3}(?:\.[0-9]+)?"
_CONTROLS = re.compile("[\x7f-\x9f\u2028\u2029\ufdd0-\ufdef\ufeff]")
_SPACES = re.compile(r"[ \t\r\n]+")


@dataclass(slots=True)
class FeedRecord:
    """One record that is being read from a feed. `language` is used for text that states no language."""

    cls: str
    key: str
    language: str
    data: Data = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    publisher: str = ""
    originating_source: str = ""
    page: str = ""
    """Its page in the registry that published it. This is also one of its identifiers."""
    links: list[str] = field(default_factory=list)
    """The values of its identifiers, including repeated ones."""

    def add(self, element: str, value: Any) -> None:
        if value:
            self.data.setdefault(element, []).append(value)

    def text(self, element: XmlElement, value: str) -> Text:
        code = language_code(element.get(f"{{{XML}}}lang", "").strip())
        return [language_string(code or self.language, value)]

    def add_in_languages(self, element: str, value: Data) -> None:
        """XML repeats a name or description for each language. The normal form has one, in many languages."""
        last = self.data[element][-1] if element in self.data else {}
        if is_translation(last, value):
            last["value"] = last["value"] + value["value"]
        else:
            self.add(element, value)

    def describe(self, role: str | None, element: XmlElement, value: str) -> None:
        if value:
            self.add_in_languages("description", present(value=self.text(element, value), role=label(role)))

    def add_rights(self, element: XmlElement, value: str) -> None:
        """`rights` is one text, so statements in one language become its paragraphs."""
        if not value:
            return
        (new,) = self.text(element, value)
        strings = self.data.setdefault("rights", [])
        if same := next((string for string in strings if tag_of(string) == tag_of(new)), None):
            same["value"] += f"\n\n{value}"
        else:
            strings.append(new)

    def profile(self) -> Data:
        """Return the collection's first profile, which receives all that a feed says about the items."""
        first: Data = self.data.setdefault("collection_profile", [{"key": "1"}])[0]
        return first

    def date(self, typed: str | None) -> str | None:
        found = date_in(typed or "")
        if typed and typed.strip() and not found:
            self.warnings.append(f"{quoted(typed.strip())} is not a date, and was left out")
        return found

    def date_range(self, start: str | None, end: str | None) -> Data:
        return present(start=self.date(start), end=self.date(end))

    def finish(self) -> "FeedRecord":
        """Make sure that the record has a name, and remove repeated values."""
        if "name" not in self.data:
            self.warnings.append("the record has no name, so its key was used as the name")
            name = [language_string(self.language, self.key)]
            self.add("name", {"role": label("official"), "value": name})
        self.links = [identifier["value"] for identifier in self.data.get("identifier", ())]
        self.data = {name: distinct(v) if isinstance(v, list) else v for name, v in self.data.items() if v}
        return self


def is_translation(first: Data, second: Data) -> bool:
    if "value" not in first or "value" not in second or {**first, "value": 0} != {**second, "value": 0}:
        return False
    return len(first["value"]) < 200 and tag_of(second["value"][0]) not in map(tag_of, first["value"])


def distinct(values: Iterable[Any]) -> list[Any]:
    return list({repr(value): value for value in values}.values())


def present(**parts: Any) -> Data:
    return {name: value for name, value in parts.items() if value}


def label(value: str | None, authority: str | None = None) -> Data:
    return present(value=value, authority=authority) if value else {}


def local_name(element: XmlElement) -> str:
    return str(element.tag).rpartition("}")[2]


def children(element: XmlElement, *names: str) -> Iterator[XmlElement]:
    """Match by local name, because feeds get namespaces wrong far more often than they mix vocabularies."""
    return element.iterchildren(*(f"{{*}}{name}" for name in names or ("*",)))


def _whole_text(element: XmlElement) -> str:
    text = "".join(element.itertext()) if len(element) else element.text or ""
    return text if text.isascii() and "\x7f" not in text else _clean(text)


def _clean(text: str) -> str:
    return unicodedata.normalize("NFC", _CONTROLS.sub(" ", text))


def line(element: XmlElement) -> str:
    """Return an element's text on one line."""
    return _SPACES.sub(" ", _whole_text(element)).strip()


def line_of(element: XmlElement, name: str) -> str:
    return next((text for child in children(element, name) if (text := line(child))), "")


def attribute(element: XmlElement, name: str) -> str:
    return " ".join(_clean(element.get(name, "")).split())


def paragraphs(element: XmlElement) -> str:
    return _clean(as_markdown(_whole_text(element)))


def date_in(typed: str) -> str | None:
    """Return a date in the normal form. A time without an offset is ambiguous, so only its day is kept."""
    typed = re.sub(r"^(\d{4})[/.]?(\d\d)[/.]?(\d\d)$", r"\1-\2-\3", typed.strip())
    day = typed[:10] if typed[10:11] in ("T", " ") else typed
    return next(filter(is_date, (typed, day)), None)


def date_range_in(typed: str) -> Data:
    """Read `1901/1914`, `1975/`, `1901-1914` or a single date. Anything else gives an empty result."""
    typed = re.sub(r"^(\d{4}) ?[-–] ?(\d{4})?$", r"\1/\2", typed)
    if date := date_in(typed):
        return {"start": date, "end": date}
    start, slash, end = (part.strip() for part in typed.partition("/"))
    if not slash or not all(date_in(part) for part in (start, end) if part):
        return {}
    return present(start=date_in(start), end=date_in(end))


def dcmi_point_in(typed: str) -> Data:
    """Read the coordinates in `east=147.3; north=-42.8`."""
    parts = dict(re.findall(rf"\b(east|north) ?= ?({DECIMAL}) ?(?:;|$)", typed.lower()))
    return {"latitude": parts["north"], "longitude": parts["east"]} if len(parts) == 2 else {}
