"""One value of a map, such as "anl-{collection_number}"."""

import re
from collections.abc import Sequence

_SLOT = re.compile(r"\{\{|\}\}|\{([^{}]+)\}")
_ONLY_MARKS = re.compile(r"\W*")


class ValueTemplate:
    def __init__(self, text: str) -> None:
        self.text = text
        self.columns: list[str] = []
        self._literals = [""]
        at = 0
        for found in _SLOT.finditer(text):
            self._literals[-1] += text[at : found.start()] + ("" if found[1] else found[0][0])
            if found[1]:
                self.columns.append(" ".join(found[1].split()))
                self._literals.append("")
            at = found.end()
        self._literals[-1] += text[at:]
        self.is_bare = self._literals == ["", ""]

    def render(self, values: Sequence[str]) -> str:
        """Punctuation between two columns is dropped if either column is empty."""
        text, is_begun = self._literals[0], False
        for position, value in enumerate(values):
            between = self._literals[position] if position else ""
            if not (is_begun and value) and _ONLY_MARKS.fullmatch(between):
                between = re.sub(r"[^()\[\]]", "", between)
            text += between + value
            is_begun = is_begun or bool(value)
        text += self._literals[-1] if values else ""
        return text if all(values) else re.sub(r" ?(\(\)|\[\])", "", text).strip()
