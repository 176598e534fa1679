"""The drafts of a table's rows, made into distinct records with keys, and their relations into those keys."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from repertory.ingest.drafts import Draft, digest_of, retargeted, targets
from repertory.ingest.maps.rows import as_key
from repertory.ingest.update import keys
from repertory.ingest.update.keys import plain_key
from repertory.ingest.update.merge import united
from repertory.ingest.update.plan import Update
from repertory.model.finding import quoted
from repertory.model.spelling import fold
from repertory.model.web import is_uri

_SETTLED = "\0"
"""Marks a target that is already a key, and is not to be made plain again."""


class Placing:
    def __init__(self, update: Update, merge: bool) -> None:
        self._update, self._merge = update, merge
        self._taken = update.matcher.taken_keys()
        self._of_row: dict[tuple[int, str], list[Draft]] = defaultdict(list)
        self._stands_for: dict[Draft, Draft] = {}
        self._distinct: dict[str, Draft] = {}
        self.merged: set[Draft] = set()
        """The drafts that added something to an earlier row's record."""

    def place(self, drafts: list[Draft]) -> list[Draft]:
        """One that points at a record of its own row waits for it, as that key is part of what it is."""
        for draft in drafts:
            self._of_row[draft.rows[0], draft.claim].append(draft)
        waiting = drafts
        while waiting:
            ready = [
                draft for draft in waiting if all(mate in self._stands_for for mate in self._mates(draft))
            ]
            ready = self._with_their_rivals(ready, waiting) or waiting
            self._settle(ready)
            waiting = [draft for draft in waiting if draft not in self._stands_for]
        placed = [draft for draft in drafts if self._stands_for[draft] is draft]
        self._link(placed)
        self._warn_of_rivals(placed)
        return placed

    def record_of(self, draft: Draft) -> Draft:
        return self._stands_for[draft]

    def _with_their_rivals(self, ready: list[Draft], waiting: list[Draft]) -> list[Draft]:
        """Drafts that claim one key are settled together, or the first to be ready would take it."""
        are_ready = set(ready)
        later = {(draft.cls, draft.claim) for draft in waiting if draft not in are_ready}
        return [draft for draft in ready if (draft.cls, draft.claim) not in later] or ready

    def _mate(self, draft: Draft, target: str) -> Draft | None:
        same = self._of_row.get((draft.rows[0], plain_key(as_key(target))), ())
        return next((other for other in same if other is not draft), None)

    def _mates(self, draft: Draft) -> Iterator[Draft]:
        return (mate for target in targets(draft.data) if (mate := self._mate(draft, target)))

    def _settle(self, drafts: list[Draft]) -> None:
        groups: dict[str, list[Draft]] = defaultdict(list)
        for draft in drafts:
            self._follow_own_row(draft)
            draft.digest = digest_of([draft.cls, draft.claim, draft.data])
            groups[f"{draft.cls} {draft.claim}" if self._merge else draft.digest].append(draft)
        new = [self._as_one(group) for identity, group in groups.items() if self._is_new(identity, group)]
        self._update.matcher.match(new)
        for draft, key in keys.assign(new, self._taken).items():
            draft.key = key
            self._taken.add(key)

    def _is_new(self, identity: str, group: list[Draft]) -> bool:
        first = self._distinct.setdefault(identity, group[0])
        if first is not group[0]:
            self._as_one([first, *group])
        return first is group[0]

    def _follow_own_row(self, draft: Draft) -> None:
        def key_for(target: str) -> str:
            if (mate := self._mate(draft, target)) and mate in self._stands_for:
                return _SETTLED + self._stands_for[mate].key
            return target

        draft.data = retargeted(draft.data, key_for)

    def _as_one(self, group: list[Draft]) -> Draft:
        first = group[0]
        self._stands_for |= dict.fromkeys(group, first)
        editions = list({draft.digest: draft for draft in reversed(group)}.values())
        if len(editions) > 1:
            editions.sort(key=lambda draft: draft.rows[0])
            first.data, clashes = united(first.cls, [draft.data for draft in editions])
            first.digest = digest_of(sorted(draft.digest for draft in editions))
            self.merged.update(editions[1:])
            for at, clash in clashes:
                kept = f"an earlier row of this record has {quoted(clash.kept)}, which is kept"
                message = f"{clash.element} is {quoted(clash.offered)} here, but {kept}"
                self._update.say(editions[at], "rows-disagree", message, (clash.element,))
        return first

    def _link(self, placed: list[Draft]) -> None:
        holders: dict[str, Draft] = {}
        for draft in sorted(placed, key=lambda draft: (draft.key != draft.claim, draft.key)):
            holders.setdefault(draft.claim, draft)
        for draft in placed:
            draft.data = retargeted(draft.data, partial(self._key_for, draft, holders))

    def _key_for(self, draft: Draft, holders: dict[str, Draft], target: str) -> str:
        if target.startswith(_SETTLED):
            return target.removeprefix(_SETTLED)
        plain = plain_key(as_key(target))
        if other := self._mate(draft, target) or holders.get(plain):
            return self._stands_for[other].key
        is_as_typed = fold(target) in self._taken or is_uri(target) or not plain
        return target if is_as_typed and plain not in self._taken else plain

    def _warn_of_rivals(self, placed: list[Draft]) -> None:
        claims: dict[str, int] = defaultdict(int)
        for draft in placed:
            claims[draft.claim] += 1
        for draft in placed:
            is_new = draft not in self._update.matcher.matches
            if draft.key != draft.claim and (is_new or claims[draft.claim] > 1):
                message = f'a different record also claims the key "{draft.claim}", so this is "{draft.key}"'
                self._update.say(draft, "key-taken", message, ("key",))
