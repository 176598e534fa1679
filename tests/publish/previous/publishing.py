"""Publishes a registry again and again, and reads what a harvester then finds."""

import shutil
from datetime import datetime

from lxml import etree

from tests.xsd import valid_response


def publish(registry, monkeypatch, day, *options):
    """Build on a day, with the output folder as the previous publication unless the options name another."""
    set_clock(monkeypatch, day)
    return registry.build(*(options if "--previous" in options else ("--previous", "site", *options)))


def set_clock(monkeypatch, day):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(datetime.fromisoformat(f"{day}T18:00Z").timestamp())))


def squash(registry, day):
    """Replace the whole history with one commit."""
    shutil.rmtree(registry.root / ".git")
    registry.commit(day)


def headers(site, prefix="oai_dc"):
    """By key: the datestamp, with "deleted" before it for a deletion."""
    return {
        header[0].text.removeprefix(
            "oai:example.org:"
        ): f"{header.get('status', '')} {header[1].text}".strip()
        for header in valid_response(site / f"oai/{prefix}.xml").iter("{*}header")
    }


def sets_of(site, key):
    found = valid_response(site / "oai/oai_dc.xml").iter("{*}header")
    return next([each.text for each in header[2:]] for header in found if header[0].text.endswith(f":{key}"))


def feed_ids(site):
    return [each.text for each in etree.parse(site / "feed.atom").iter("{*}id")]
