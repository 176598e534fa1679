"""Harvesters that we did not write, against the command itself over a built site."""

import re
import subprocess
import sys

import pytest
from oaipmh_scythe import Scythe

from tests.gateway.sites import Harvester, found
from tests.needs import lacking, program
from tests.registries import run

PERL = r"""
use HTTP::OAI;
my $list = HTTP::OAI::Harvester->new(baseURL => $ARGV[0])
    ->ListRecords(metadataPrefix => $ARGV[1], onRecord => sub { print shift->identifier, "\n" });
die $list->message if $list->is_error;
"""
COUNTS = {"oai_dc": 11, "dccap": 3, "rif": 11}


@pytest.fixture(scope="module")
def url(example_site):
    command = [sys.executable, "-m", "repertory", "gateway", example_site, "--port", "0", "--page-size", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.findall(r"http://127\.0\.0\.1:\d+/oai", process.stdout.readline())[0]
        finally:
            process.terminate()


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_scythe_harvests_every_record(url, method):
    with Scythe(url, http_method=method) as scythe:
        harvested = {prefix: list(scythe.list_records(metadata_prefix=prefix)) for prefix in COUNTS}
        assert {
            prefix: len({each.header.identifier for each in harvested[prefix]}) for prefix in COUNTS
        } == COUNTS
        assert "isci:au-xhcl" in [each.setSpec for each in scythe.list_sets()]


@pytest.mark.parametrize("prefix", COUNTS)
def test_perls_http_oai_harvests_every_record(url, prefix):
    if subprocess.run([program("perl"), "-MHTTP::OAI", "-e1"], capture_output=True).returncode:
        lacking("needs libhttp-oai-perl")
    printed = subprocess.run(["perl", "-e", PERL, url, prefix], capture_output=True, check=True).stdout
    assert len(set(printed.split())) == COUNTS[prefix]


def test_every_format_of_a_built_site_is_valid_on_every_page(example_site):
    harvester = Harvester(example_site, page_size=4)
    for prefix, count in COUNTS.items():
        pages = harvester.pages("ListRecords", f"metadataPrefix={prefix}")
        assert sum(len(found(page, "//o:record")) for page in pages) == count
    assert harvester.keys("set=country:NO") == ["nordvik-bibliotek"]
    assert found(harvester.ask("verb=Identify"), "//*[local-name()='source']/text()") == [
        "https://example.org/directory/oai/repository.xml"
    ]


def test_a_port_in_use_and_a_folder_with_no_site_are_clear_errors(url, example_site, tmp_path):
    taken = run("gateway", example_site, "--port", re.findall(r":(\d+)", url)[0])
    assert (taken.code, "Cannot listen" in taken.err) == (1, True)
    empty = run("gateway", tmp_path)
    assert (empty.code, "has no oai/repository.xml" in empty.err) == (1, True)
