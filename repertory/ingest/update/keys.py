"""The keys of imported records. None depends on the order of the rows."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from anyascii import anyascii

from repertory.ingest.drafts import Draft, digest_of, leaves, targets
from repertory.model.dates import is_active
from repertory.model.record import Record, addresses
from repertory.model.text import Data

_LONGEST = 200
_LONGEST_NAME = 60
_LONGEST_SUFFIX = 30
_PLACES = ("city", "district", "region", "postal_code", "country")
_TELLING = ("end", "target", "city", "district", "street", "postal_code", "name", "identifier", "start")


def plain_key(text: str) -> str:
    """Transliterated, in lower case, each run of other characters one hyphen."""
    key = re.sub("[^a-z0-9]+", "-", (text if text.isascii() else anyascii(text)).lower()).strip("-")
    return key if len(key) <= _LONGEST else f"{_cut(key, _LONGEST - 9)}-{digest_of(key)[:8]}"


def _cut(key: str, length: int) -> str:
    return key if len(key) <= length else key[: length + 1].rpartition("-")[0] or key[:length]


def from_name_and_place(cls: str, data: Data) -> str:
    """A name in Latin letters is preferred, since transliteration reads Japanese as if it were Chinese."""
    names = [string["value"] for string in Record(cls, "", "", data).name]
    name = _cut(plain_key(min(names, key=lambda name: max(name) > "\u036f")), _LONGEST_NAME)
    address = next(addresses(data.get("location", ())), {})
    place = _cut(plain_key(next((address[part] for part in _PLACES if part in address), "")), _LONGEST_SUFFIX)
    return (name if f"-{place}-" in f"-{name}-" else f"{name}-{place}").strip("-") or cls


def assign(drafts: Iterable[Draft], taken: set[str]) -> dict[Draft, str]:
    """A key for each draft that has none, and none of those `taken`. Drafts with keys count as rivals."""
    rivals: dict[str, list[Draft]] = defaultdict(list)
    for draft in drafts:
        rivals[draft.claim].append(draft)
    keys = {}
    for claim, group in rivals.items():
        if claim not in taken and (waiting := [draft for draft in group if not draft.key]):
            keys[waiting[0] if len(waiting) == 1 else _first(waiting)] = claim
    used = taken | set(keys.values())
    for claim in sorted(rivals):
        if waiting := [draft for draft in rivals[claim] if not draft.key and draft not in keys]:
            keys |= _suffixed(claim, waiting, rivals[claim], used)
    return keys


def _first(rivals: list[Draft]) -> Draft:
    """The active one, or the last to close; among services, that of the party which kept its own key."""

    def precedence(draft: Draft) -> tuple[bool, str, int]:
        end = draft.data.get("date_range", {}).get("end", "")
        return is_active(draft.data), end, -sum(map(len, targets(draft.data)))

    return max(sorted(rivals, key=lambda draft: (_marks(draft), draft.digest)), key=precedence)


def _suffixed(claim: str, waiting: list[Draft], group: list[Draft], used: set[str]) -> dict[Draft, str]:
    marks = {draft: _marks(draft) for draft in group}
    counts = Counter(mark for own in marks.values() for mark in set(own))
    keys = {}
    for draft in sorted(waiting, key=lambda draft: draft.digest):
        suffixes = [mark[1] for mark in marks[draft] if counts[mark] == 1]
        suffixes += [draft.digest[:6], draft.digest, *(f"{draft.digest}-{n}" for n in range(2, 9))]
        keys[draft] = next(key for suffix in suffixes if (key := f"{claim}-{suffix}") not in used)
        used.add(keys[draft])
    return keys


def _marks(draft: Draft) -> list[tuple[int, str]]:
    """The values that may tell a draft from its rivals, best first, without the words of the key."""
    said = set(draft.claim.split("-"))
    ranked = []
    for names, value in leaves(draft.data):
        telling = [_TELLING.index(name) for name in names if name in _TELLING]
        if telling and names[-1] in ("value", *_TELLING) and not {"role", "type", "notes"} & set(names):
            words = [word for word in plain_key(value).split("-") if word not in said]
            ranked.append((min(telling), _cut("-".join(words), _LONGEST_SUFFIX)))
    return sorted(mark for mark in ranked if mark[1])
