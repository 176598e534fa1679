"""Searches a real list for its own records, as people would. The tests and benchmarks/search.py use it."""

import dataclasses
import random
import unicodedata

from repertory.model.dates import is_active
from repertory.model.history import History
from repertory.model.record import addresses
from repertory.model.registry import Registry
from repertory.model.text import tag_of
from repertory.publish.data import assets
from repertory.publish.pages.search import map as map_step
from repertory.publish.pages.search import pages as search
from repertory.publish.site import Site

_TODAY = 1_780_000_000
_RANKS = """async (asked) => {
  const { loadDetails, loadDirectory } = await import(new URL("../static/js/search/loading.js", location));
  const [directory] = await Promise.all([loadDirectory(), loadDetails()]);
  const pathOf = (record) => directory.identifiers.pathOf(record);
  const paths = (query) => directory.search({ query }).first(3).map(pathOf);
  return asked.map(([query, path]) => paths(query).indexOf(path) + 1);
}"""


def publish_finding_aids(records, settings, out, address):
    """Builds only the search and the map, without tiles, because the other outputs take far longer."""
    settings = dataclasses.replace(settings, base_url=address, map_tiles=None)
    site = Site(Registry(settings, records), History([], _TODAY), out)
    for job in (job for step in (search, map_step, assets) for job in step.jobs(site)):
        for path, content in job.files():
            (out / path).parent.mkdir(parents=True, exist_ok=True)
            (out / path).write_bytes(content if isinstance(content, bytes) else content.encode())


def sample_of(records, count=200):
    parties = [record for record in records if record.cls == "party"]
    return random.Random(2146).sample(parties, min(count, len(parties)))


def queries_of(records):
    """Returns, for each kind of query, the queries with the address that each should find."""
    kinds = {}
    for record in records:
        for kind, query in _ways_to_ask(record):
            kinds.setdefault(kind, []).append((query, record.path))
    return {kind: asked for kind, asked in kinds.items() if 2 * len(asked) >= len(records)}


def _ways_to_ask(record):
    for identifier in [each for each in record.data.get("identifier", ()) if is_active(each)][:1]:
        yield "identifier", identifier["value"]
    city = next((address.get("city", "") for address in addresses(record.data.get("location", ()))), "")
    name = record.name[0]["value"]
    yield "name and city", _without_accents(f"{name} {city}")
    yield "name and city, with a typo", _with_a_typo(f"{name} {city}")
    for string in record.name[1:]:
        yield f"name in {tag_of(string)}", string["value"]
        if tag_of(string) == "ja-Kana":
            hiragana = (chr(ord(c) - 0x60) if "ァ" <= c <= "ヶ" else c for c in string["value"])
            yield "name in hiragana", "".join(hiragana)


def _without_accents(text):
    bare = (c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    return unicodedata.normalize("NFC", "".join(bare))


def _with_a_typo(text):
    """Swaps two letters of the longest word."""
    word = max(text.split(), key=len)
    at = len(word) // 2
    return (
        text.replace(word, word[: at - 1] + word[at] + word[at - 1] + word[at + 1 :], 1)
        if len(word) > 4
        else text
    )


def ranks(page, asked):
    """Returns each record's rank from 1 to 3, or 0 if it is lower. `page` must be at /search/."""
    return page.evaluate(_RANKS, [list(pair) for pair in asked])
