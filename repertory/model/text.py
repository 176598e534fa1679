"""Texts in several languages (ISO 2146 4.6.8), and the names made of them."""

from collections.abc import Sequence
from typing import Any

from repertory.model.codes.languages import language_tag

Data = dict[str, Any]
"""A record, or one of its elements, in the normal form. Records share parts: never change one."""
Text = list[Data]


def language_string(code: str, value: str) -> Data:
    """The normal form keeps the bare ISO 639-2/B code in `language`, and a longer tag beside it."""
    if "-" not in code:
        return {"language": code, "value": value}
    return {"language": code.partition("-")[0], "tag": language_tag(code), "value": value}


def tag_of(string: Data) -> str:
    """The BCP 47 tag of a language string."""
    return string.get("tag") or language_tag(string["language"])


def choose(text: Text, languages: Sequence[str] = ()) -> Data:
    """The language string for a reader of these languages: else the default one, else the first."""
    if len(text) == 1:
        return text[0]
    for code in languages:
        if strings := [string for string in text if string["language"] == code.partition("-")[0]]:
            tag = language_tag(code)
            return min(strings, key=lambda string: (tag_of(string) != tag, not string.get("is_default")))
    return next((string for string in text if string.get("is_default")), text[0])


def name_text(name: Data) -> Text:
    """A name's wording in each of its languages, whether it is given whole or in parts."""
    if "value" in name:
        whole: Text = name["value"]
        return whole
    parts = name["part"]
    languages = dict.fromkeys(string["language"] for part in parts for string in part["value"])
    return [{"language": code, "value": _joined(parts, code)} for code in languages]


def _joined(parts: list[Data], language: str) -> str:
    """Parts stand in the order given, and a comma marks a surname that stands before a forename."""
    types = [part.get("type", {}).get("value") for part in parts]
    words = [choose(part["value"], [language])["value"] for part in parts]
    inverted = types[0] in ("surname", "family name") and "forename" in types
    if inverted and language not in ("chi", "hun", "jpn", "kor", "vie"):
        words[0] += ","
    return " ".join(words)


def label_text(label: Data) -> str:
    """What a label says: its `other_value` where the value is only "other"."""
    return str(label.get("other_value") or label["value"])
