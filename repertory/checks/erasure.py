"""Checks that `forget` and `history_from` will erase what the maintainer means."""

from collections.abc import Iterator
from urllib.parse import unquote

from repertory.entries.status import is_withdrawn
from repertory.model.finding import Finding, quoted, warning
from repertory.model.history import History
from repertory.model.record import Record
from repertory.model.settings import SETTINGS_FILE
from repertory.model.spelling import fold, fold_term, nearest, without_marks
from repertory.source.folder import Source
from repertory.source.git import commands as git
from repertory.source.layout import stem_of
from repertory.source.yaml.syntax import in_quotes


def launch_has_come(source: Source) -> Iterator[Finding]:
    if (day := source.stored_settings.history_from) and not source.settings.history_from:
        message = f"history_from is {day}, which is in the future, so it has no effect yet"
        fix = (
            "Check the date. From that day on, every earlier deletion is erased, and harvesters are not "
            "told. To erase the drafts now, write today's date."
        )
        yield warning("launch-in-future", SETTINGS_FILE, ("history_from",), message, fix)


def forgotten_keys_are_keys(source: Source) -> Iterator[Finding]:
    """An entry that is like no deleted key gets no warning, since its key may have been removed from git."""
    listed = source.settings.forget
    if not listed or (git.is_in_git(source.root) and git.is_shallow(source.root)):
        return
    unknown = [each for each in enumerate(listed) if fold(each[1]) not in source.history.versions]
    known_as = _deleted_by_spelling(source.history, set(map(fold, listed))) if unknown else {}
    for position, typed in unknown:
        last_part = unquote(typed).removesuffix("index.html").rstrip("/").rpartition("/")[2]
        words = (_plain(typed), _plain(last_part.removesuffix(".yaml")))
        spelling = next(filter(None, (nearest(word, known_as.keys()) for word in words)), None)
        if spelling:
            key = known_as[spelling]
            message = f"{quoted(typed)} is not a key, and the deleted key {quoted(key)} is still published"
            fix = f"If you mean that key, write {in_quotes(key)}."
            yield warning("forgotten-key-unknown", SETTINGS_FILE, ("forget", position), message, fix)


def _deleted_by_spelling(history: History, forgotten: set[str]) -> dict[str, str]:
    deleted = [*(gone.record for gone in history.retired()), *filter(is_withdrawn, history.records())]
    return {
        _plain(word): record.key
        for record in deleted
        if fold(record.key) not in forgotten
        for word in _spellings(record)
        if word
    }


def _spellings(record: Record) -> list[str]:
    """The key, the last part of the page's address, the file's name and the record's name."""
    names = [string["value"] for string in record.name]
    return [record.key, record.path.split("/")[1], stem_of(record.file), *names]


def _plain(text: str) -> str:
    return fold_term(without_marks(text))
