"""Measures how long an import takes, and whether the time is proportional to the number of rows.

    python benchmarks/import_speed.py [--rows 40000] [--repeats 3]

Each seeded row has an ISIL, a name, an address, coordinates and three contacts. Each size of list is
imported into an empty registry, then again unchanged, then with a tenth of its rows changed.
"""

import argparse
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HEADER = ["ISIL", "Name", "Street", "Town", "Postcode", "Latitude", "Longitude", "Phone", "Email", "Website"]
MAP = """\
party:
  key: "{ISIL}"
  name: "{Name}"
  type: [group, library]
  identifier: {authority: ISIL, value: "{ISIL}"}
  location:
    address: {street: "{Street}", city: "{Town}", postal_code: "{Postcode}", country: DE}
    coordinates: {latitude: "{Latitude}", longitude: "{Longitude}"}
    phone: "{Phone}"
    email: "{Email}"
    website: "{Website}"
"""
SYLLABLES = ["al", "berg", "dorf", "en", "feld", "gü", "hau", "kir", "lin", "mün", "ros", "stadt", "wei"]


def row(number: int, edition: int) -> list[str]:
    chance = random.Random(number)
    town = "".join(chance.choices(SYLLABLES, k=3)).title()
    house = chance.randrange(1, 200) + (edition if number % 10 == 0 else 0)
    point = [f"{chance.uniform(*span):.5f}".replace(".", ",") for span in ((47, 55), (6, 15))]
    address = [f"Hauptstraße {house}", town, f"{chance.randrange(1000, 99999):05}"]
    contacts = [f"+49 555 {number:07}", f"ask{number}@example.org", f"www.example.org/{number}"]
    return [f"DE-X{number}", f"Stadtbücherei {town}", *address, *point, *contacts]


def timed_import(folder: Path, rows: int, edition: int) -> tuple[float, float]:
    """Return the wall-clock time and the processor time, in seconds."""
    with (folder / "list.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows([HEADER, *(row(number, edition) for number in range(rows))])
    (folder / "list.yaml").write_text(MAP)
    start, used = time.perf_counter(), sum(os.times()[2:4])
    command = [
        sys.executable,
        "-m",
        "repertory",
        "-C",
        str(folder),
        "import",
        "list.csv",
        "--map",
        "list.yaml",
    ]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    assert f"{rows:,} records" in output, output
    return time.perf_counter() - start, sum(os.times()[2:4]) - used


def three_imports(rows: int) -> list[tuple[float, float]]:
    with tempfile.TemporaryDirectory() as folder:
        return [timed_import(Path(folder), rows, edition) for edition in (0, 0, 1)]


def shown(timings: tuple[tuple[float, float], ...]) -> str:
    clock, processor = map(statistics.median, zip(*timings, strict=True))
    return f"{clock:.1f} s ({processor:.1f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--rows", type=int, default=40_000)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    print("| rows | first import | the same again | a tenth changed |\n|---|---|---|---|")
    for rows in (options.rows // 4, options.rows // 2, options.rows):
        runs = [three_imports(rows) for _ in range(options.repeats)]
        medians = (shown(timings) for timings in zip(*runs, strict=True))
        print(f"| {rows:,} | {' | '.join(medians)} |", flush=True)


if __name__ == "__main__":
    main()
