"""A revision in words, as text or as Markdown."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Prefix

from repertory.cli.terminal import counted
from repertory.model.record import Record
from repertory.model.settings import SETTINGS_FILE
from repertory.source.git.differences import Difference, record_differences, settings_differences
from repertory.source.git.revision import Revision

_LONGEST_VALUE = 200
_MARKUP = re.compile(r"[\\`*\[\]<>&|~$]|(?<![^\W_])_|_(?![^\W_])|#(?=\s*$)")


class Entry(NamedTuple):
    verb: str
    what: str
    lines: list[str]


def entries(revision: Revision) -> list[Entry]:
    """One for each record that means something else than it did, and one for the settings."""
    faulty = {finding.file for finding in revision.source.findings if finding.severity == "error"}
    found = []
    if differences := settings_differences(revision.old_settings, revision.source.stored_settings):
        found.append(Entry("Changed", f"the settings ({SETTINGS_FILE})", list(map(_line, differences))))
    for old, new in revision.pairs:
        if new and (lines := _lines(old, new, revision.source.settings.text_language, new.file in faulty)):
            found.append(Entry("Changed" if old else "Added", _named(new), lines))
        elif old and not new:
            found.append(Entry("Deleted", _named(old), []))
    return found


def _lines(old: Record | None, new: Record, text_language: str, has_errors: bool) -> list[str]:
    if not new.data:
        return ["This file cannot be read: see `repertory validate`."]
    differences = record_differences(old, new, text_language)
    if has_errors:  # A faulty value is dropped in reading, and would pass for one that was removed.
        differences = [each for each in differences if each.new is not None]
    lines = [_line(each) if old else f"{each.element}: {_cut(each.new or '')}" for each in differences]
    return lines + ["This file has errors, so what is faulty or removed is not shown."] * has_errors


def _named(record: Record) -> str:
    return f"{record.cls} {_cut(record.key)}: {_cut(record.title())}"


def _line(difference: Difference) -> str:
    element, old, new = difference
    if old is not None and new is not None:
        start = Prefix.similarity(old, new) if max(len(old), len(new)) > _LONGEST_VALUE else 0
        return f"{element}: {_cut(old, start)} → {_cut(new, start)}"
    if old is not None or new is not None:
        return f"{element}: {'added' if old is None else 'removed'} {_cut(old or new or '')}"
    return f"{element}: in another order"


def _cut(text: str, around: int = 0) -> str:
    """One line of a text, which shows the place where a long one differs."""
    start = max(0, around - _LONGEST_VALUE // 4)
    end = start + _LONGEST_VALUE
    return "…" * bool(start) + " ⏎ ".join(text[start:end].splitlines()) + "…" * (end < len(text))


def summed_up(found: Sequence[Entry]) -> str:
    counts = Counter(entry.verb for entry in found if not entry.what.startswith("the settings"))
    parts = [
        f"{counted(counts[v], 'record')} {v.lower()}" for v in ("Added", "Changed", "Deleted") if counts[v]
    ]
    return f"{', '.join(parts)}." if parts else "No record has changed."


def as_text(found: Sequence[Entry]) -> Iterator[str]:
    for entry in found:
        yield "\n".join([f"{entry.verb} {entry.what}", *(f"  {line}" for line in entry.lines), ""])
    yield summed_up(found)


def as_markdown(found: Sequence[Entry]) -> Iterator[str]:
    yield summed_up(found) + "\n"
    for entry in found:
        lines = "".join(f"\n- {in_markdown(line)}" for line in entry.lines)
        yield f"### {entry.verb} {in_markdown(entry.what)}\n{lines}" + "\n" * bool(lines)


def in_markdown(text: str) -> str:
    """Text that stays text, on one line. It must not begin the line."""
    return _MARKUP.sub(
        lambda found: "&lt;" if found[0] == "<" else f"\\{found[0]}", " ".join(text.splitlines())
    )
