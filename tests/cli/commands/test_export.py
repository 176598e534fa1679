import pytest

from tests.registries import contents, run


@pytest.mark.parametrize(
    ("arguments", "dump"),
    [
        ("jsonl", "registry.jsonl"),
        ("RIF-CS", "rif-cs.xml"),
        ("csv --class collection", "collections.csv"),
        ("geojson", "places.geojson"),
        ("iso2709", "parties.iso2709"),
    ],
)
def test_an_export_is_the_sites_dump(example_site, arguments, dump):
    result = run("-C", example_site.parent, "export", *arguments.split())
    assert (result.code, result.out.encode()) == (0, (example_site / "data" / dump).read_bytes())


def test_out_names_a_file_in_the_registrys_folder(registry):
    registry.party("mill", "name: Mill")
    assert registry.run("export", "csv", "--out", "new/all.csv").out == ""
    assert [file.name for file in (registry.root / "new").iterdir()] == ["all.csv"]
    assert (registry.root / "new/all.csv").read_bytes().decode() == registry.run("export", "csv").out


def test_a_registry_with_errors_is_not_exported(registry):
    registry.party("mill", "nmae: Mill")
    old = registry.write("all.jsonl", "old")
    result = registry.run("export", "jsonl", "--out", "all.jsonl")
    assert (result.code, result.out, old.read_text()) == (1, "", "old")
    assert "mill.yaml:1" in result.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("marc", "jsonl"),
        ("csv --class book", "party"),
        ("rif --class party", "csv"),
        ("csv --out records", "folder"),
    ],
)
def test_a_wrong_call_names_its_cause(registry, arguments, cause):
    result = registry.run("export", *arguments.split())
    assert result.code == 2
    assert cause in result.err


@pytest.mark.parametrize("out", ["registry.yaml", "records/parties/mill.yaml", "new/../records/all.csv"])
def test_an_export_never_replaces_the_registrys_own_files(registry, out):
    registry.party("mill", "name: Mill")
    before = contents(registry.root)
    assert registry.run("export", "jsonl", "--out", out).code == 2
    assert contents(registry.root) == before
