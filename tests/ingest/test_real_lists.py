"""The six real lists. Every row of each is accounted for; cuts of them are written, validated and built."""

import csv
import re
from collections import Counter

import pytest

from repertory.ingest.table_import import import_table
from repertory.source.cells import dates, hours
from tests.ingest.lists import imported, snapshot
from tests.needs import shared
from tests.registries import Folder

# The counts follow from the lists' own README: rows, distinct items, exact copies, rows with no title.
LISTS = {
    "it-iccu-anagrafe-territorio.csv": ({"written": 11_613}, 11_613),
    "au-nla-finding-aids-collections.csv": ({"written": 2_332, "reported": 5}, 2_333),
    "jp-ndl-isil-public-libraries-2023.csv": ({"written": 4_975}, 4_975),
    "uk-libraries-with-hours.csv": ({"written": 4_230, "repeated": 1}, 208 + 2 * 4_230),
    "us-repodata-archives-ny.xlsx": ({"written": 4_202, "merged": 631, "repeated": 2}, 4_202),
    "world-wikidata-isil-lookup.tsv": ({"written": 38_340, "merged": 3_426}, 38_340),
}


def map_of(name):
    return shared(f"data/maps/{name.rpartition('.')[0]}.yaml")


def column(name, header):
    with shared(f"data/{name}").open(encoding="utf-8", newline="") as file:
        return [
            cell
            for row in csv.DictReader(file)
            for own, cell in row.items()
            if re.fullmatch(header, own) and cell
        ]


@pytest.mark.parametrize("name", LISTS)
def test_every_row_is_written_merged_repeated_or_reported(tmp_path, name):
    outcome = import_table(tmp_path, shared(f"data/{name}"), map_of(name), dry_run=True)
    assert (Counter(outcome.rows.values()), len(set(outcome.created))) == LISTS[name]
    reported = {row for row, fate in outcome.rows.items() if fate == "reported"}
    assert reported == {remark.row for remark in outcome.remarks if remark.code == "no-name"}


def cut(name):
    if name.endswith(".xlsx"):
        from python_calamine import CalamineWorkbook

        from tests.ingest.tables.test_tables import as_xlsx

        return as_xlsx(
            CalamineWorkbook.from_path(shared(f"data/{name}")).get_sheet_by_index(0).to_python(nrows=20)
        )
    return b"".join(shared(f"data/{name}").read_bytes().splitlines(keepends=True)[:20])


@pytest.mark.parametrize("has_map", [True, False], ids=["with their maps", "with none"])
def test_cuts_of_all_six_make_one_registry_that_validates_and_builds(tmp_path, has_map):
    registry = Folder(tmp_path / "registry")
    for name in LISTS:
        options = ("--map", map_of(name)) if has_map else ()
        assert "reported" not in imported(registry, cut(name), None, *options, name=name).out
        before = snapshot(registry)
        registry.run("import", tmp_path / name, *options)
        assert snapshot(registry) == before
    assert (
        len(list(registry.build().glob("*/*/record.json")))
        == len(list(registry.root.glob("records/*/*")))
        > 110
    )


def test_every_hours_cell_of_the_uk_list_is_read_as_typed_or_reported():
    cells = column("uk-libraries-with-hours.csv", r"\w+day (un)?staffed hours")
    readings = {cell: hours.of_a_day(cell) for cell in set(cells)}
    assert len(cells) == 15_183
    assert {cell for cell, reading in readings.items() if reading.doubt} == {"00:00", "1:00-18:00"}
    assert all(",".join(reading.values) == cell for cell, reading in readings.items() if not reading.doubt)


def test_nine_in_ten_australian_dates_become_ranges_that_start_and_end_in_their_cells_years():
    cells = column("au-nla-finding-aids-collections.csv", "date_range")
    readings = [(cell, reading) for cell in cells if (reading := dates.date_ranges(cell)).values]
    assert len(readings) >= 0.9 * len(cells)
    for cell, reading in readings:
        if not reading.worth_a_note:
            years = re.findall(r"\d{4}", " ".join(reading.values))
            assert set(years) == set(re.findall(r"\d{4}", cell)), cell
