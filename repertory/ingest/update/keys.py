"""Makes the keys of imported records. No key depends on the order of the rows."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from anyascii import anyascii

from repertory.ingest.drafts import Draft, digest_of, leaves, targets
from repertory.model.dates import is_active
from repertory.model.record import Record, addresses
from repertory.model.text import Data

_MAX_KEY_LENGTH = 200
_MAX_NAME_LENGTH = 60
_MAX_SUFFIX_LENGTH = 30
_PLACES = ("city", "district", "region", "postal_code", "country")
_DISTINGUISHING = (
    "end",
    "target",
    "city",
    "district",
    "street",
    "postal_code",
    "name",
    "identifier",
    "start",
)


def plain_key(text: str) -> str:
    """Transliterate to lowercase ASCII, and replace each run of other characters with one hyphen."""
    key = re.sub("[^a-z0-9]+", "-", (text if text.isascii() else anyascii(text)).lower()).strip("-")
    return key if len(key) <= _MAX_KEY_LENGTH else f"{_cut(key, _MAX_KEY_LENGTH - 9)}-{digest_of(key)[:8]}"


def _cut(key: str, length: int) -> str:
    return key if len(key) <= length else key[: length + 1].rpartition("-")[0] or key[:length]


def from_name_and_place(cls: str, data: Data) -> str:
    """A name in Latin letters is preferred, since transliteration reads Japanese as if it were Chinese."""
    names = [string["value"] for string in Record(cls, "", "", data).name]
    name = _cut(plain_key(min(names, key=lambda name: max(name) > "\u036f")), _MAX_NAME_LENGTH)
    address = next(addresses(data.get("location", ())), {})
    place = _cut(
        plain_key(next((address[part] for part in _PLACES if part in address), "")), _MAX_SUFFIX_LENGTH
    )
    return (name if f"-{place}-" in f"-{name}-" else f"{name}-{place}").strip("-") or cls


def assign(drafts: Iterable[Draft], taken: set[str]) -> dict[Draft, str]:
    """Choose a key that is not `taken` for each draft without one.

    Drafts that already have keys are still compared when a distinguishing suffix is chosen.
    """
    competitors: dict[str, list[Draft]] = defaultdict(list)
    for draft in drafts:
        competitors[draft.claim].append(draft)
    keys = {}
    for claim, group in competitors.items():
        if claim not in taken and (waiting := [draft for draft in group if not draft.key]):
            keys[waiting[0] if len(waiting) == 1 else _preferred(waiting)] = claim
    used = taken | set(keys.values())
    for claim in sorted(competitors):
        if waiting := [draft for draft in competitors[claim] if not draft.key and draft not in keys]:
            keys |= _suffixed(claim, waiting, competitors[claim], used)
    return keys


def _preferred(competitors: list[Draft]) -> Draft:
    """Choose the draft that gets the plain key: the active one, or else the last to close.

    Among services, it is the service of the party that got its own plain key.
    """

    def precedence(draft: Draft) -> tuple[bool, str, int]:
        end = draft.data.get("date_range", {}).get("end", "")
        return is_active(draft.data), end, -sum(map(len, targets(draft.data)))

    return max(
        sorted(competitors, key=lambda draft: (_distinguishing_values(draft), draft.digest)), key=precedence
    )


def _suffixed(claim: str, waiting: list[Draft], group: list[Draft], used: set[str]) -> dict[Draft, str]:
    marks = {draft: _distinguishing_values(draft) for draft in group}
    counts = Counter(mark for own in marks.values() for mark in set(own))
    keys = {}
    for draft in sorted(waiting, key=lambda draft: draft.digest):
        suffixes = [mark[1] for mark in marks[draft] if counts[mark] == 1]
        suffixes += [draft.digest[:6], draft.digest, *(f"{draft.digest}-{n}" for n in range(2, 9))]
        keys[draft] = next(key for suffix in suffixes if (key := f"{claim}-{suffix}") not in used)
        used.add(keys[draft])
    return keys


def _distinguishing_values(draft: Draft) -> list[tuple[int, str]]:
    """Return the values that may distinguish a draft from others, best first, without the key's words."""
    key_words = set(draft.claim.split("-"))
    ranked = []
    for names, value in leaves(draft.data):
        ranks = [_DISTINGUISHING.index(name) for name in names if name in _DISTINGUISHING]
        if ranks and names[-1] in ("value", *_DISTINGUISHING) and not {"role", "type", "notes"} & set(names):
            words = [word for word in plain_key(value).split("-") if word not in key_words]
            ranked.append((min(ranks), _cut("-".join(words), _MAX_SUFFIX_LENGTH)))
    return sorted(mark for mark in ranked if mark[1])
