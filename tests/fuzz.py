"""Coverage-guided fuzzing, outside CI: `python -m tests.fuzz TARGET -max_total_time=180`.

Any exception but our own errors is a crash. libFuzzer saves its input in the current folder.
"""

import contextlib
import io
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["repertory"]):
    from repertory import rfid
    from repertory.checks import RECORD_RULES
    from repertory.gateway.app import Gateway
    from repertory.ingest.table_import import import_table
    from repertory.model.finding import InputError
    from repertory.model.settings import Settings
    from repertory.rfid import conformance, decoding
    from repertory.source.cells import dates, hours
    from repertory.source.record_file import read_record
    from repertory.source.schema.normalize import Normalizer
    from repertory.source.settings import read_settings
    from repertory.source.yaml.decoding import decode
    from repertory.source.yaml.document import parse
    from repertory.source.yaml.plain_document import parse_if_plain

from tests.gateway.sites import item, publish
from tests.needs import PROJECT
from tests.xsd import valid_response

WORK = Path(tempfile.mkdtemp(prefix="repertory-fuzz-"))
NORMALIZER = Normalizer(Settings())
GATEWAY = Gateway(
    publish(WORK / "site", [item(key, "2024-03-05", "country:NO") for key in "abc"]), page_size=1
)
MAP = """\
party:
  key: "{a}"
  name: {ita: "{a}"}
  identifier: {authority: ISIL, value: "{b}"}
  date_range: "{b}"
  location: {website: "{c}"}
  relation: {type: owns, target: "{a}"}
columns:
  c: {split: ",", values: {DE: x}}
empty: [x]
merge: true
"""
TABLE = WORK / "table.csv"
TABLE.write_text('a,b,c\nLibrary,1920 - 1970,"9-5, DE"\nArchive,IT-RM1,www.example.org\n')


def records(data):
    read_settings(data)
    for folder in ("parties", "collections", "services"):
        record, findings, _ = read_record(f"records/{folder}/a.yaml", data, NORMALIZER)
        assert findings or "name" in record.data
        for rule in RECORD_RULES:
            list(rule(record))
    if plain := parse_if_plain(decode(data)):
        document = parse(decode(data))
        assert (document.value, document.findings) == (plain, [])


def check_raw_and_parsed(text, cls, place, readers):
    """A cell's reader gives only values that a record accepts."""
    NORMALIZER.normalize(cls, {"name": "A", **place(text)})
    for value in (value for reader in readers for value in reader(text).values):
        assert NORMALIZER.normalize(cls, {"name": "A", **place(value)})[1] == [], value


def dates_(data):
    readers = (dates.date, dates.date_range, dates.date_ranges)
    check_raw_and_parsed(data.decode(errors="ignore"), "party", lambda value: {"date_range": value}, readers)


def hours_(data):
    def place(value):
        return {
            "service_times": {"hours": value if isinstance(value, dict) else {"day": "mon", "open": value}}
        }

    check_raw_and_parsed(data.decode(errors="ignore"), "service", place, (hours.of_a_day, hours.of_a_week))


def identifiers(data):
    normal, findings = NORMALIZER.normalize(
        "collection", {"name": "A", "identifier": data.decode(errors="ignore")}
    )
    assert findings or "identifier" in normal or not data.decode(errors="ignore")


def maps(data):
    (WORK / "map.yaml").write_bytes(data)
    import_table(WORK / "registry", TABLE, WORK / "map.yaml", dry_run=True)


def tags(data):
    with contextlib.suppress(rfid.TagError):
        for part in (None, 2, 3):
            conformance.check(decoding.decode(data, part=part), rfid.built_in_profiles()["danish"])


def gateway(data):
    statuses = []
    environ = {
        "REQUEST_METHOD": "GET",
        "PATH_INFO": "/oai",
        "QUERY_STRING": data.decode("latin-1"),
        "HTTP_HOST": "gw.test",
        "wsgi.url_scheme": "http",
        "wsgi.input": io.BytesIO(),
    }
    body = b"".join(GATEWAY(environ, lambda status, headers: statuses.append(status)))
    assert statuses[0].startswith("200") or b"ate=" in data, statuses
    if statuses[0].startswith("200"):
        valid_response(body)


TARGETS = {
    "records": (
        records,
        [path.read_text(encoding="utf-8") for path in PROJECT.glob("records/*/**/*.yaml")]
        + [(PROJECT / "registry.yaml").read_text(encoding="utf-8")],
    ),
    "dates": (
        dates_,
        [
            "c. 1868-1895",
            "1 March 1902",
            "1888/1954",
            "2014-07-01T09:30:00+10:00",
            "1920s",
            "2011/10/1 0:00:00",
        ],
    ),
    "hours": (hours_, ["9.30am - 1pm, 2pm-5pm", "Mon & Wed 10-6; Sat noon-4", "Mo-Fr 9-17 Uhr", "Closed"]),
    "identifiers": (
        identifiers,
        ["ISCI [FI-H]Hebraica", "ISIL DE-1", "ROR 05dxps055", "ORCID 0000-0002-1825-0097", "DOI 10.1000/1"],
    ),
    "maps": (
        maps,
        [
            MAP,
        ],
    ),
    "tags": (tags, [rfid.encode({1: "123", 3: "DK-718500", 17: "Title"}, part=part) for part in (2, 3)]),
    "gateway": (
        gateway,
        [
            "verb=ListRecords&metadataPrefix=oai_dc&from=2024-01-01&until=2025-01-01&set=country:NO",
            "verb=GetRecord&identifier=oai:example.org:a&metadataPrefix=oai_dc",
            "verb=ListIdentifiers&resumptionToken=x",
        ],
    ),
}


def main():
    target, seeds = TARGETS[sys.argv[1]]
    (WORK / "corpus").mkdir()
    for number, seed in enumerate(seeds):
        (WORK / "corpus" / str(number)).write_bytes(seed if isinstance(seed, bytes) else seed.encode())

    def try_one(data):
        with contextlib.suppress(InputError):
            target(data)

    atheris.Setup([sys.argv[0], "-timeout=20", *sys.argv[2:], str(WORK / "corpus")], try_one)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
