"""A built site's outputs, each read as its own readers would read it."""

import csv
import json
from functools import cached_property

import pymarc
from lxml import etree

from tests.publish.sites import parsed, words_in
from tests.xsd import valid_repository

TODAY = "1797854400"
"""21 December 2026."""


class Outputs:
    def __init__(self, site):
        self.site = site
        self.records = {
            each["key"]: each for each in map(json.loads, self.text("data/registry.jsonl").splitlines())
        }

    def text(self, path):
        return (self.site / path).read_text(encoding="utf-8-sig")

    def json(self, path):
        return json.loads(self.text(path))

    def path(self, key):
        return "/".join(self.records[key]["derived"]["url"].split("/")[-3:])

    def page(self, key):
        return parsed(self.site / self.path(key) / "index.html")

    def json_ld(self, key):
        return json.loads(self.page(key).findtext(".//script[@type='application/ld+json']"))

    def line(self, key):
        """In the list of its class."""
        page = parsed(self.site / self.path(key).partition("/")[0] / "index.html")
        (found,) = page.xpath(
            "//ul[@class='entries']/li[contains(a/@href, $path)]", path="/" + self.path(key)
        )
        return words_in(found)

    @cached_property
    def book(self):
        return parsed(self.site / "print/index.html")

    def printed(self, key):
        (item,) = self.book.xpath(
            "//p[starts-with(@id, 'n')][contains(a[1]/@href, $path)]", path="/" + self.path(key)
        )
        return item

    @cached_property
    def rows(self):
        files = sorted(file for file in self.site.glob("data/*.csv") if file.stem != "identifiers")
        return {row["key"]: row for file in files for row in csv.DictReader(self.text(file).splitlines(True))}

    def features(self, key):
        return [
            each for each in self.json("data/places.geojson")["features"] if each["properties"]["key"] == key
        ]

    @cached_property
    def repository(self):
        return valid_repository(self.site / "oai/repository.xml")

    def xml(self, prefix, key):
        for record in self.repository.iterfind(f"{{*}}ListRecords[@metadataPrefix='{prefix}']/*"):
            if record.findtext("{*}header/{*}identifier").endswith(f":{key}"):
                return record.find("{*}metadata")[0]
        return None

    def sets(self, key):
        sets = self.json("oai/extras.json")["sets"]
        return {each["spec"] for each in sets if f"oai:example.org:{key}" in each["members"]}

    @cached_property
    def iso2709(self):
        return {
            each["001"].data: each
            for each in pymarc.MARCReader((self.site / "data/parties.iso2709").read_bytes())
        }

    def tagged(self, key, *tags):
        return [field["a"] for field in self.iso2709[key].get_fields(*tags)]

    def searched(self, key):
        """The record's row in the search index and on the map."""
        names, slugs = self.json("search/names.json"), self.json("search/identifiers.json")["slugs"]
        row = slugs.index(self.path(key).split("/")[1])
        tables = {"cities": names["cities"], "namings": names["namings"], **names["facets"]}
        found = {name: [table["values"][n] for n in table["rows"][row]] for name, table in tables.items()}
        shown, parent = int(found["namings"][0].split(";")[1].split()[0]), names["parents"][row]
        steps = self.json("map/points.json")["points"][row]
        return found | {
            "name": names["names"][row][shown],
            "parent": slugs[parent] if parent >= 0 else None,
            "points": [
                (north / 100_000, east / 100_000) for north, east in zip(steps[::2], steps[1::2], strict=True)
            ],
        }

    def exported(self, key):
        """The text of every output about a record that claims to give today's facts, but for the page."""
        found = {
            "list": self.line(key),
            "print": words_in(self.printed(key)),
            "csv": str(self.rows[key]),
            "geojson": str(self.features(key)),
            "json-ld": str(self.json_ld(key)),
            "search": str(self.searched(key)),
            "iso2709": str(self.iso2709.get(key, "")),
        }
        metadata = {prefix: self.xml(prefix, key) for prefix in ("oai_dc", "dccap", "rif")}
        return found | {
            name: etree.tostring(xml, encoding=str) for name, xml in metadata.items() if xml is not None
        }

    def holding(self, key, words):
        """Which of those outputs hold some words."""
        return {name for name, text in self.exported(key).items() if words in text}
