"""Turns the drafts from a table into distinct records with keys, and points their relations at those keys."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from repertory.ingest.drafts import Draft, digest_of, retargeted, targets
from repertory.ingest.maps.rows import as_key
from repertory.ingest.update import keys
from repertory.ingest.update.keys import plain_key
from repertory.ingest.update.merge import combine_rows
from repertory.ingest.update.plan import RegistryUpdate
from repertory.model.finding import quoted
from repertory.model.spelling import fold
from repertory.model.web import is_uri

_RESOLVED = "\0"
"""This prefix marks a target that is already a key, so that it is not simplified again."""


class KeyAssigner:
    def __init__(self, update: RegistryUpdate, merge: bool) -> None:
        self._update, self._merge = update, merge
        self._taken = update.matcher.taken_keys()
        self._of_row: dict[tuple[int, str], list[Draft]] = defaultdict(list)
        self._stands_for: dict[Draft, Draft] = {}
        self._distinct: dict[str, Draft] = {}
        self.merged: set[Draft] = set()
        """The drafts that added something to an earlier row's record."""

    def assign(self, drafts: list[Draft]) -> list[Draft]:
        """Return the distinct drafts, each with its key.

        If a draft refers to a record from its own row, that record gets its key first, because the key is
        part of what makes the draft distinct.
        """
        for draft in drafts:
            self._of_row[draft.rows[0], draft.claim].append(draft)
        waiting = drafts
        while waiting:
            ready = [
                draft
                for draft in waiting
                if all(sibling in self._stands_for for sibling in self._targets_in_row(draft))
            ]
            ready = self._without_pending_claims(ready, waiting) or waiting
            self._assign_keys(ready)
            waiting = [draft for draft in waiting if draft not in self._stands_for]
        assigned = [draft for draft in drafts if self._stands_for[draft] is draft]
        self._link(assigned)
        self._warn_of_taken_keys(assigned)
        return assigned

    def record_of(self, draft: Draft) -> Draft:
        return self._stands_for[draft]

    def _without_pending_claims(self, ready: list[Draft], waiting: list[Draft]) -> list[Draft]:
        """Drafts that ask for the same key are handled together.

        Otherwise the first ready one would get it.
        """
        are_ready = set(ready)
        later = {(draft.cls, draft.claim) for draft in waiting if draft not in are_ready}
        return [draft for draft in ready if (draft.cls, draft.claim) not in later] or ready

    def _target_in_row(self, draft: Draft, target: str) -> Draft | None:
        same = self._of_row.get((draft.rows[0], plain_key(as_key(target))), ())
        return next((other for other in same if other is not draft), None)

    def _targets_in_row(self, draft: Draft) -> Iterator[Draft]:
        return (sibling for target in targets(draft.data) if (sibling := self._target_in_row(draft, target)))

    def _assign_keys(self, drafts: list[Draft]) -> None:
        groups: dict[str, list[Draft]] = defaultdict(list)
        for draft in drafts:
            self._resolve_targets_in_row(draft)
            draft.digest = digest_of([draft.cls, draft.claim, draft.data])
            groups[f"{draft.cls} {draft.claim}" if self._merge else draft.digest].append(draft)
        new = [self._combine(group) for identity, group in groups.items() if self._is_new(identity, group)]
        self._update.matcher.match(new)
        for draft, key in keys.assign(new, self._taken).items():
            draft.key = key
            self._taken.add(key)

    def _is_new(self, identity: str, group: list[Draft]) -> bool:
        first = self._distinct.setdefault(identity, group[0])
        if first is not group[0]:
            self._combine([first, *group])
        return first is group[0]

    def _resolve_targets_in_row(self, draft: Draft) -> None:
        def key_for(target: str) -> str:
            if (sibling := self._target_in_row(draft, target)) and sibling in self._stands_for:
                return _RESOLVED + self._stands_for[sibling].key
            return target

        draft.data = retargeted(draft.data, key_for)

    def _combine(self, group: list[Draft]) -> Draft:
        first = group[0]
        self._stands_for |= dict.fromkeys(group, first)
        editions = list({draft.digest: draft for draft in reversed(group)}.values())
        if len(editions) > 1:
            editions.sort(key=lambda draft: draft.rows[0])
            first.data, conflicts = combine_rows(first.cls, [draft.data for draft in editions])
            first.digest = digest_of(sorted(draft.digest for draft in editions))
            self.merged.update(editions[1:])
            for at, conflict in conflicts:
                kept = f"an earlier row of this record has {quoted(conflict.kept)}, which was kept"
                message = f"{conflict.element} is {quoted(conflict.offered)} here, but {kept}"
                self._update.warn(editions[at], "rows-disagree", message, (conflict.element,))
        return first

    def _link(self, assigned: list[Draft]) -> None:
        holders: dict[str, Draft] = {}
        for draft in sorted(assigned, key=lambda draft: (draft.key != draft.claim, draft.key)):
            holders.setdefault(draft.claim, draft)
        for draft in assigned:
            draft.data = retargeted(draft.data, partial(self._key_for, draft, holders))

    def _key_for(self, draft: Draft, holders: dict[str, Draft], target: str) -> str:
        if target.startswith(_RESOLVED):
            return target.removeprefix(_RESOLVED)
        plain = plain_key(as_key(target))
        if other := self._target_in_row(draft, target) or holders.get(plain):
            return self._stands_for[other].key
        is_as_typed = fold(target) in self._taken or is_uri(target) or not plain
        return target if is_as_typed and plain not in self._taken else plain

    def _warn_of_taken_keys(self, assigned: list[Draft]) -> None:
        claims: dict[str, int] = defaultdict(int)
        for draft in assigned:
            claims[draft.claim] += 1
        for draft in assigned:
            is_new = draft not in self._update.matcher.matches
            if draft.key != draft.claim and (is_new or claims[draft.claim] > 1):
                message = (
                    f'a different record also needs the key "{draft.claim}", '
                    f'so this record has the key "{draft.key}"'
                )
                self._update.warn(draft, "key-taken", message, ("key",))
