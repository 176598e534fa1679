"""The vocabularies and the relation pairs, from their data files."""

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
        spellings = {**(synonyms or {}), **{term: term for term in self.terms}}
        self._by_fold = {fold_term(spelling): term for spelling, term in spellings.items()}

    def known(self, typed: str) -> str | None:
        """The term as the vocabulary spells it."""
        return self._by_fold.get(fold_term(typed))

    def meant(self, typed: str) -> str | None:
        """The term that `typed` is a slip away from. Short words and numbers differ by one on purpose."""
        folded = fold_term(typed)
        if not self.closed and (len(folded) < 4 or any(c.isdigit() for c in folded)):
            return None
        found = nearest(folded, list(self._by_fold), None if self.closed else 1)
        return self._by_fold[found] if found else None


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
    """The pairs of classes that it may lead from and to."""


def relation_types(own_pairs: Mapping[str, str]) -> dict[str, RelationType]:
    """Every relation type by name: the built-in ones, and a registry's own, which join any classes."""
    own: dict[str, Any] = {"from": _ANY_CLASS, "to": _ANY_CLASS, "pairs": own_pairs}
    types = {}
    for group in (*vocabulary_file("relations"), own):
        joins = frozenset((a, a if b == "same" else b) for a in group["from"] for b in group["to"])
        for name, inverse in group["pairs"].items():
            types[inverse] = RelationType(name, frozenset((b, a) for a, b in joins))
            types[name] = RelationType(inverse, joins)
    return types
