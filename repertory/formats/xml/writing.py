"""Writes XML by joining strings, which is several times faster than building a tree.

Characters that XML cannot hold are rejected when records are read, so only escaping is needed here.
"""

from collections.abc import Sequence
from functools import lru_cache

from repertory.model.text import AnyData, tag_of

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'


def escape(text: str) -> str:
    """A parser would read a bare carriage return as a line feed."""
    if "&" in text or "<" in text or ">" in text or "\r" in text:
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")
    return text


def escape_attribute(text: str) -> str:
    """A parser would read an unescaped tab or line feed in an attribute as a space."""
    return escape(text).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")


@lru_cache(maxsize=1024)
def attribute(name: str, value: str | None) -> str:
    """Return the attribute with a leading space, or an empty string if it has no value."""
    return f' {name}="{escape_attribute(value)}"' if value else ""


def element(name: str, text: str, attributes: str = "") -> str:
    return f"<{name}{attributes}>{escape(text)}</{name}>"


def language_of(string: AnyData) -> str:
    """The `xml:lang` attribute of a language string, if its language is known."""
    tag = tag_of(string)
    return "" if tag == "und" else f' xml:lang="{tag}"'


def in_each_language(name: str, text: Sequence[AnyData], attributes: str = "") -> str:
    return "".join([element(name, string["value"], attributes + language_of(string)) for string in text])


def dcmi_point(latitude: str, longitude: str) -> str:
    return f"east={longitude}; north={latitude}"
