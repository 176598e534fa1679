"""What a harvester finds in a registry's /oai/, read with lxml or by Perl's HTTP::OAI."""

import json
import subprocess
from typing import NamedTuple

from lxml import etree

from repertory.checks import check, check_for_publishing
from repertory.publish.data import repository
from repertory.publish.previous.manifest import read_manifest
from repertory.publish.site import Site
from repertory.source.folder import read_folder
from tests.needs import lacking, program
from tests.xsd import valid_repository

HARVEST = r"""
use HTTP::OAI;
my $r = HTTP::OAI::Harvester->new(baseURL => $ARGV[0])->ListRecords(metadataPrefix => $ARGV[1]);
die $r->message if $r->is_error;
while (my $record = $r->next) { print $record->identifier, " ", $record->datestamp, "\n" }
"""


class Harvested(NamedTuple):
    datestamp: str
    metadata: bytes


class Invalid(AssertionError):
    pass


class Publication:
    """The repository step alone, which is much quicker than a build, and valid by the official schemas."""

    def __init__(self, folder, **options):
        site = site_of(folder, **options)
        self.files = files = {
            path: content if isinstance(content, bytes) else "".join(content).encode()
            for job in repository.jobs(site)
            for path, content in job.files()
        }
        if not site.registry.records:
            raise Invalid("a static repository cannot be empty")
        self.root = valid_repository(files["oai/repository.xml"])
        self.extras = json.loads(files["oai/extras.json"])
        self.records = records_in(self.root)

    def datestamp(self, key):
        return self.records["oai_dc", f"oai:example.org:{key}"].datestamp

    def metadata(self, prefix, key):
        return etree.fromstring(self.records[prefix, f"oai:example.org:{key}"].metadata)

    def deleted(self):
        """The datestamp of each deletion, by prefix and identifier."""
        return {
            (prefix, gone["identifier"]): gone["datestamp"]
            for gone in self.extras["deleted"]
            for prefix in gone["prefixes"] or ("oai_dc", "dccap", "rif")
        }


def site_of(folder, base_url=None, previous=None, now=None):
    """`now` asks for what `build --previous` does."""
    source = read_folder(folder.root, base_url=base_url)
    if now:
        source = source.following(previous and read_manifest(previous.files["publication.json"]), now)
    findings = check_for_publishing(source) if now else check(source)
    if errors := [finding for finding in findings if finding.severity == "error"]:
        raise Invalid(errors)
    return Site(source.registry, source.history, source.root)


def records_in(root):
    return {
        (listed.get("metadataPrefix"), record.findtext("{*}header/{*}identifier")): Harvested(
            record.findtext("{*}header/{*}datestamp"), etree.tostring(record.find("{*}metadata")[0])
        )
        for listed in root.iterfind("{*}ListRecords")
        for record in listed
    }


def texts(root, name):
    return [element.text for element in root.iter(f"{{*}}{name}")]


def perl_harvest(url, prefix):
    if subprocess.run([program("perl"), "-MHTTP::OAI", "-e1"], capture_output=True).returncode:
        lacking("needs libhttp-oai-perl")
    done = subprocess.run(["perl", "-e", HARVEST, url, prefix], capture_output=True, text=True, check=True)
    return [tuple(line.split()) for line in done.stdout.splitlines()]
