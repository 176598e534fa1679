"""Texts in several languages (ISO 2146 4.6.8), labels, and the names that are made of them."""

from collections.abc import Mapping, Sequence
from typing import Any, NotRequired, TypedDict, TypeVar

from repertory.model.codes.languages import distance, language_tag

Data = dict[str, Any]
"""A record, or one of its elements, in the normal form. Records share parts, so never change one."""
AnyData = Mapping[str, Any]
"""For a function that takes `Data` and the typed dictionaries alike."""
Text = list[Data]
_String = TypeVar("_String", bound=AnyData)
SURNAMES = ("surname", "family name")


class Label(TypedDict):
    value: str
    authority: NotRequired[str]
    other_value: NotRequired[str]


class LanguageString(TypedDict):
    value: str
    language: str
    tag: NotRequired[str]
    is_default: NotRequired[bool]
    type: NotRequired[Label]
    system: NotRequired[Label]


def language_string(code: str, value: str) -> Data:
    """The normal form keeps the bare ISO 639-2/B code in `language`, and a longer tag beside it."""
    if "-" not in code:
        return {"language": code, "value": value}
    return {"language": code.partition("-")[0], "tag": language_tag(code), "value": value}


def tag_of(string: AnyData) -> str:
    """The BCP 47 tag of a language string."""
    return string.get("tag") or language_tag(string["language"])


def choose(text: Sequence[_String], languages: Sequence[str] = ()) -> _String:
    """The string for a reader of these languages. If there is none, the default string, or else the first."""
    if len(text) == 1:
        return text[0]
    for code in languages:
        wanted = language_tag(code)
        matches = [
            (far, not string.get("is_default"), position)
            for position, string in enumerate(text)
            if (far := distance(wanted, tag_of(string))) is not None
        ]
        if matches:
            return text[min(matches)[2]]
    return next((string for string in text if string.get("is_default")), text[0])


def name_text(name: AnyData) -> list[Any]:
    """The strings of a name in each of its languages, whether the name is given whole or in parts."""
    if "value" in name:
        whole: Text = name["value"]
        return whole
    parts = name["part"]
    codes = dict.fromkeys(_code_of(string) for part in parts for string in part["value"])
    return [language_string(code, joined_name(parts, code)) for code in codes]


def _code_of(string: AnyData) -> str:
    return "-".join([string["language"], *string.get("tag", "").split("-")[1:]])


def joined_name(parts: Sequence[AnyData], language: str) -> str:
    """The parts keep their order. A comma follows a surname that stands before a forename."""
    types = [term_of(part, "type") for part in parts]
    words = [choose(part["value"], [language])["value"] for part in parts]
    inverted = types[0] in SURNAMES and "forename" in types
    if inverted and language.partition("-")[0] not in ("chi", "hun", "jpn", "kor", "vie"):
        words[0] += ","
    return " ".join(words)


def label_text(label: AnyData) -> str:
    """What a label says: its `other_value` where the value is only "other"."""
    return str(label.get("other_value") or label["value"])


def term_of(element: AnyData, name: str) -> str:
    """The value of one of an element's labels, such as its `type` or `role`. It is empty if there is none."""
    return str(element[name]["value"]) if name in element else ""
