"""What a record says of itself, not of its object (ISO 2146 5.7, 5.8, 14)."""

from functools import lru_cache

from repertory.model.dates import timestamp
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.publish.pages.record import elements
from repertory.publish.rendering.localizer import Wording
from repertory.publish.site import Site

_DAY = 24 * 60 * 60


def dates(site: Site, words: Wording, record: Record) -> dict[str, str]:
    """A time that the record gives is shown as it was typed; one that git supplies, as its day."""
    data, versions = record.data, site.history.versions[fold(record.key)]
    return {
        "created": words.time(data["created"]) if "created" in data else _day(words, versions[0][0] // _DAY),
        "modified": words.time(data["modified"])
        if "modified" in data
        else _day(words, versions[-1][0] // _DAY),
    }


@lru_cache(maxsize=8192)
def _day(words: Wording, day: int) -> str:
    return words.time(timestamp(day * _DAY)[:10])


def details(words: Wording, record: Record) -> str:
    data, rows = record.data, ""
    if "record_details" in data:
        rows = elements.rows(
            words, elements.shape_within(record.cls, "record_details"), data["record_details"]
        )
    if "metadata" in data:
        rows += elements.row(
            words.say("Embedded metadata"), [elements.metadata(words, each) for each in data["metadata"]]
        )
    return elements.facts(rows)
