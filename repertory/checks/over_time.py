"""Checks that a change does not lose a published key or a name that people know."""

from collections.abc import Iterator
from dataclasses import replace

from repertory.model.dates import is_active
from repertory.model.finding import Finding, Severity, quoted, warning
from repertory.model.record import FOLDERS, Record
from repertory.model.spelling import fold, fold_term
from repertory.model.succession import Succession
from repertory.model.text import Data, name_text
from repertory.source.git.revision import Revision
from repertory.source.layout import stem_of
from repertory.source.yaml.syntax import in_quotes


def keys_keep_their_class(revision: Revision) -> Iterator[Finding]:
    """ISO 2146 5.1: other systems that store a key assume that it always means the same object."""
    past = revision.past_since_launch
    recovered = {key for change in past.changes if change.is_recovered for key in change.records}
    for _, new in revision.pairs:
        versions = past.versions.get(fold(new.key), []) if new and new.data else []
        classes = [record.cls for _, record in versions if record]
        if new and classes and new.cls not in classes:
            yield key_reused(new, classes[-1], "warning" if fold(new.key) in recovered else "error")


def key_reused(record: Record, was: str, severity: Severity) -> Finding:
    message = (
        f"the key {quoted(record.key)} was published in {FOLDERS[was]}/, and cannot "
        f"be reused for a record of another class"
    )
    fix = (
        f"Give this {record.cls} another key, such as {record.key}-{record.cls}, "
        f"by renaming its file or changing "
        f'its "key:" line. If it is still the same {was}, move it to records/{FOLDERS[was]}/.'
    )
    return Finding(severity, "key-reused", record.file, message, fix, ("key",))


def published_keys_stay(revision: Revision) -> Iterator[Finding]:
    registry = revision.source.registry
    succession = Succession([*registry.records, *(old for old, new in revision.pairs if old and not new)])
    for old, new in revision.pairs:
        if not old or not old.data:
            continue
        heirs = succession.heirs(fold(old.key), registry.get)
        if new is None:
            yield _deleted(old, heirs)
        elif new.data and new.key != old.key and registry.get(old.key) in (None, new):
            yield _key_changed(old, new, fold(new.key) in (*heirs, fold(old.key)))


def _deleted(old: Record, heirs: list[str]) -> Finding:
    effect = f"will lead to {', '.join(heirs[:5])}" if heirs else "will show only the key and the date"
    message = (
        f"the record {quoted(old.key)} is deleted: its page, {old.path}, {effect}, "
        "and harvesters will remove the record"
    )
    fix = (
        "If it has closed or merged, keep the file and add this line:\nis_active: false\n"
        "If another record replaces it, also add:\nrelation: "
        f"{{type: is replaced by, target: {heirs[0] if heirs else 'its-key'}}}\n"
        "Delete a record only if it was entered by mistake, or must be removed for privacy."
    )
    return replace(warning("record-deleted", old.file, (), message, fix), line=1, column=1)


def _key_changed(old: Record, new: Record, is_linked: bool) -> Finding:
    effect = "will still lead to the record" if is_linked else "will no longer show the record"
    message = (
        f"the key {quoted(old.key)} changes to {quoted(new.key)}: the old page, {old.path}, {effect}, "
        "and harvesters will see one record deleted and another added"
    )
    keep = (
        'delete the "key:" line'
        if stem_of(new.file) == old.key
        else f"write the line\nkey: {in_quotes(old.key)}"
    )
    fix = f"A key does not have to match the name or the file name. To keep the old key, {keep}"
    if not is_linked:
        fix += (
            "\nOr send readers to the new page by adding\nrelation: "
            f"{{type: replaces, target: {in_quotes(old.key)}}}\n"
            'If this is a successor, keep the old file too, with "is_active: false" and "is replaced by".'
        )
    return warning("key-changed", new.file, ("key",), message, fix)


def former_names_are_kept(revision: Revision) -> Iterator[Finding]:
    """ISO 2146 5.3. Adding or removing a translation, or fixing case and spacing, is not a change of name."""
    unread = {f.file for f in revision.source.findings if f.severity == "error" and "name" in f.path[:1]}
    for old, new in revision.pairs:
        if not (old and new and "name" in new.data) or new.file in unread or old.cls != new.cls:
            continue
        kept = {fold_term(string["value"]) for name in new.data["name"] for string in name_text(name)}
        was, now = _official(old), {string["language"]: string for string in reversed(_official(new))}
        lost = [string for string in was if fold_term(string["value"]) not in kept]
        changed = [string for string in lost if string["language"] in now or len(lost) == len(was)]
        if changed:
            yield _name_changed(new, changed[0], now.get(changed[0]["language"]), revision)


def _official(record: Record) -> list[Data]:
    names = record.data.get("name", ())
    return [
        s
        for name in names
        if name["role"]["value"] == "official" and is_active(name)
        for s in name_text(name)
    ]


def _name_changed(record: Record, old: Data, new: Data | None, revision: Revision) -> Finding:
    def typed(string: Data) -> str:
        is_plain = string["language"] == revision.source.settings.text_language
        value = in_quotes(string["value"])
        return value if is_plain else f"{{{string.get('tag', string['language'])}: {value}}}"

    new = new or record.name[0]
    message = (
        f"the official name changes from {quoted(old['value'])} to "
        f"{quoted(new['value'])}, and the former name is not kept"
    )
    fix = (
        "If this only fixes a mistake, ignore this warning. If the name really changed, keep both names:\n"
        f"name:\n  - {typed(new)}\n  - {{value: {typed(old)}, role: former}}"
    )
    return warning("former-name-dropped", record.file, ("name",), message, fix)
