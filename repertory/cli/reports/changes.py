"""Describes the changes between two versions of a registry, as text or as Markdown."""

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

_MAX_VALUE_LENGTH = 200
_MARKUP = re.compile(r"[\\`*\[\]<>&|~$]|(?<![^\W_])_|_(?![^\W_])|#(?=\s*$)")


class ChangeDescription(NamedTuple):
    verb: str
    what: str
    lines: list[str]


def list_changes(revision: Revision) -> list[ChangeDescription]:
    """Return a change for each record whose meaning has changed, and one if the settings have changed."""
    invalid_files = {finding.file for finding in revision.source.findings if finding.severity == "error"}
    found = []
    if differences := settings_differences(revision.old_settings, revision.source.stored_settings):
        found.append(
            ChangeDescription("Changed", f"the settings ({SETTINGS_FILE})", list(map(_line, differences)))
        )
    for old, new in revision.pairs:
        if new and (
            lines := _lines(old, new, revision.source.settings.text_language, new.file in invalid_files)
        ):
            found.append(ChangeDescription("Changed" if old else "Added", _heading(new), lines))
        elif old and not new:
            found.append(ChangeDescription("Deleted", _heading(old), []))
    return found


def _lines(old: Record | None, new: Record, text_language: str, has_errors: bool) -> list[str]:
    if not new.data:
        return ["This file cannot be read. Run `repertory validate` to see why."]
    differences = record_differences(old, new, text_language)
    # An invalid value is skipped when the file is read, so it would look like a removed value.
    if has_errors:
        differences = [each for each in differences if each.new is not None]
    lines = [_line(each) if old else f"{each.element}: {_shorten(each.new or '')}" for each in differences]
    return lines + ["This file has errors, so invalid and removed values are not shown."] * has_errors


def _heading(record: Record) -> str:
    return f"{record.cls} {_shorten(record.key)}: {_shorten(record.title())}"


def _line(difference: Difference) -> str:
    element, old, new = difference
    if old is not None and new is not None:
        start = Prefix.similarity(old, new) if max(len(old), len(new)) > _MAX_VALUE_LENGTH else 0
        return f"{element}: {_shorten(old, start)} → {_shorten(new, start)}"
    if old is not None or new is not None:
        return f"{element}: {'added' if old is None else 'removed'} {_shorten(old or new or '')}"
    return f"{element}: the order changed"


def _shorten(text: str, around: int = 0) -> str:
    """Shorten a text to one line that includes the position `around`."""
    start = max(0, around - _MAX_VALUE_LENGTH // 4)
    end = start + _MAX_VALUE_LENGTH
    return "…" * bool(start) + " ⏎ ".join(text[start:end].splitlines()) + "…" * (end < len(text))


def _summary_line(found: Sequence[ChangeDescription]) -> str:
    counts = Counter(change.verb for change in found if not change.what.startswith("the settings"))
    parts = [
        f"{counted(counts[v], 'record')} {v.lower()}" for v in ("Added", "Changed", "Deleted") if counts[v]
    ]
    return f"{', '.join(parts)}." if parts else "No record has changed."


def as_text(found: Sequence[ChangeDescription]) -> Iterator[str]:
    for change in found:
        yield "\n".join([f"{change.verb} {change.what}", *(f"  {line}" for line in change.lines), ""])
    yield _summary_line(found)


def as_markdown(found: Sequence[ChangeDescription]) -> Iterator[str]:
    yield _summary_line(found) + "\n"
    for change in found:
        lines = "".join(f"\n- {in_markdown(line)}" for line in change.lines)
        yield f"### {change.verb} {in_markdown(change.what)}\n{lines}" + "\n" * bool(lines)


def in_markdown(text: str) -> str:
    """Escape text for Markdown, on one line. The result is not safe at the start of a line."""
    return _MARKUP.sub(
        lambda found: "&lt;" if found[0] == "<" else f"\\{found[0]}", " ".join(text.splitlines())
    )
