"""Loads the vocabularies and the relation types from their data files."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from repertory.model.spelling import fold_term, nearest
from repertory.shipped import shipped

_ANY_CLASS = ("party", "collection", "activity", "service")


@cache
def vocabulary_file(name: str) -> Any:
    text = (shipped("schema") / "vocabularies" / f"{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, yaml.CBaseLoader)


class Vocabulary:
    def __init__(self, terms: Iterable[str], closed: bool = False, synonyms: Mapping[str, str] | None = None):
        self.terms = tuple(terms)
        self.closed = closed
        self.synonyms = dict(synonyms or {})
        spellings = {**self.synonyms, **{term: term for term in self.terms}}
        self._by_fold = {fold_term(spelling): term for spelling, term in spellings.items()}

    def known(self, typed: str) -> str | None:
        """Returns the listed term that `typed` is a spelling or a synonym of."""
        return self._by_fold.get(fold_term(typed))

    def meant(self, typed: str) -> str | None:
        """Returns the term that `typed` is probably a typo of.

        Short words, numbers and short synonyms are skipped, because they often differ from another real word
        by one character: "estate" is not a typo of "state".
        """
        folded = fold_term(typed)
        if not self.closed and (len(folded) < 4 or any(c.isdigit() for c in folded)):
            return None
        spellings = [each for each, term in self._by_fold.items() if len(each) > 5 or each == fold_term(term)]
        found = nearest(folded, spellings, None if self.closed else 1)
        return self._by_fold[found] if found else None

    def closed_to(self, allowed: Iterable[str]) -> "Vocabulary":
        """Returns a closed list. Known terms keep their synonyms, and the spelling that the code compares."""
        terms = dict.fromkeys(self.known(term) or term for term in allowed)
        synonyms = {synonym: term for synonym, term in self.synonyms.items() if term in terms}
        return Vocabulary(terms, closed=True, synonyms=synonyms)


@cache
def vocabulary(name: str) -> Vocabulary:
    lists = vocabulary_file("terms")
    if name in lists["closed"]:
        return Vocabulary(lists["closed"][name], closed=True)
    return Vocabulary(lists["starter"][name], synonyms=lists["synonyms"].get(name))


@dataclass(frozen=True, slots=True)
class RelationType:
    inverse: str
    joins: frozenset[tuple[str, str]]
    """The (source, target) pairs of classes that this relation type may join."""


def relation_types(own_pairs: Mapping[str, str]) -> dict[str, RelationType]:
    """Returns the built-in relation types and the registry's own, by name. Its own may join any classes."""
    own: dict[str, Any] = {"from": _ANY_CLASS, "to": _ANY_CLASS, "pairs": own_pairs}
    types = {}
    for group in (*vocabulary_file("relations"), own):
        joins = frozenset((a, a if b == "same" else b) for a in group["from"] for b in group["to"])
        for name, inverse in group["pairs"].items():
            types[inverse] = RelationType(name, frozenset((b, a) for a, b in joins))
            types[name] = RelationType(inverse, joins)
    return types
