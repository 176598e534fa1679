"""Tells whether a provider has a set, and if it does not, which sets it has."""

from collections.abc import Iterable

from rapidfuzz import fuzz

from repertory.formats.xml.reading import children, line_of
from repertory.ingest.feeds.paging import next_page, token_of
from repertory.ingest.feeds.provider import ProviderError, RemoteProvider
from repertory.model.finding import InputError, quoted

MAX_SETS_SHOWN = 50
MAX_PAGES = 200


def has_set(specs: Iterable[str], wanted: str) -> bool:
    """OAI-PMH 2.6: the set `a` contains the set `a:b`."""
    return any(spec == wanted or spec.startswith(f"{wanted}:") for spec in specs)


def missing_set(provider: RemoteProvider, wanted: str) -> str | None:
    """Return a message if the provider does not have the set. Return None if it has it, or does not say."""
    try:
        names = _set_names(provider)
    except InputError:
        return None
    if has_set(names, wanted):
        return None
    if not names:
        return f"{provider.address} has no sets, so it has no set {quoted(wanted)}. Leave out --set."
    shown = sorted(sorted(names, key=lambda spec: -_likeness(wanted, spec, names[spec]))[:MAX_SETS_SHOWN])
    heading = (
        "Its sets are" if len(shown) == len(names) else f"Of its {len(names):,} sets, the most similar are"
    )
    listed = ", ".join(f"{spec} ({quoted(names[spec])})" if names[spec] else spec for spec in shown)
    return f"{provider.address} has no set {quoted(wanted)}. {heading}: {listed}"


def _likeness(wanted: str, *texts: str) -> float:
    return max(fuzz.ratio(wanted.casefold(), text.casefold()) for text in texts)


def _set_names(provider: RemoteProvider) -> dict[str, str]:
    try:
        page = provider.ask("ListSets")
    except ProviderError as error:
        if error.code != "noSetHierarchy":
            raise
        return {}
    names: dict[str, str] = {}
    for _ in range(MAX_PAGES):
        if page is None:
            return names
        names |= {line_of(each, "setSpec"): line_of(each, "setName") for each in children(page, "set")}
        page = next_page(provider, "ListSets", token) if (token := token_of(page)) else None
    raise InputError("the list of sets does not end")
