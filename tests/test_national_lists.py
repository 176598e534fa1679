"""The libraries of Italy and the UK and the National Library of Australia's collections, in one site."""

import pytest

from tests.formats.harvesting import perl_harvest
from tests.needs import shared
from tests.registries import Folder
from tests.xsd import valid_repository

RECORDS = {"parties": 16_052, "collections": 2_332, "services": 4_230}


@pytest.fixture(scope="module")
def national(tmp_path_factory):
    registry = Folder(tmp_path_factory.mktemp("national"))
    for name in ("it-iccu-anagrafe-territorio", "uk-libraries-with-hours", "au-nla-finding-aids-collections"):
        result = registry.run("import", shared(f"data/{name}.csv"), "--map", shared(f"data/maps/{name}.yaml"))
        assert result.code == 0, result.text
    return registry.build()


def test_each_row_with_a_name_is_a_page(national):
    assert {folder: len(list(national.glob(f"{folder}/*/index.html"))) for folder in RECORDS} == RECORDS


def test_the_static_repository_is_valid_and_has_every_record(national):
    root = valid_repository(national / "oai/repository.xml")
    counts = {each.get("metadataPrefix"): len(each) for each in root.iterfind("{*}ListRecords")}
    assert counts == {
        "oai_dc": sum(RECORDS.values()),
        "dccap": RECORDS["collections"],
        "rif": sum(RECORDS.values()),
    }


def test_perls_harvester_reads_every_record(national, serve):
    found = perl_harvest(serve(national) + "oai/repository.xml", "oai_dc")
    assert len(set(found)) == sum(RECORDS.values())
