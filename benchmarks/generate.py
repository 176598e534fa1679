"""Generates a realistic registry from a seed: `python -m benchmarks.generate DIR RECORDS [COMMITS]`.

The records are about 1 KB each, cover all four classes and five scripts, are related to each other, and have
a git history.
"""

import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from repertory.model.codes.bounds import country_boxes
from repertory.model.record import FOLDERS
from repertory.source.yaml.dumping import dump_yaml

SETTINGS = """\
name: Generated registry
base_url: https://example.org/directory/
text_language: eng
admin_email: registry@example.org
repository: https://github.com/example/directory
time_zone: Europe/Berlin
"""
_START = 1_600_000_000
_SHARES = {"party": 55, "collection": 33, "service": 9, "activity": 3}
_RECORDS_PER_FOLDER = 250


class _Country(NamedTuple):
    code: str
    language: str
    library: str
    regions: tuple[str, ...]
    syllables: str


_COUNTRIES = (
    _Country(
        "DE", "ger", "Stadtbibliothek", ("DE-BY", "DE-HE"), "ber mün gie ßen hau dorf lin wald öh rin bach"
    ),
    _Country("IT", "ita", "Biblioteca civica", ("IT-52", "IT-82"), "san ta mon te ri va cas tel lo pie tà"),
    _Country("PL", "pol", "Biblioteka Miejska", ("PL-10", "PL-14"), "łó dź kra ków gór ska wie lin ża by no"),
    _Country(
        "GB", "eng", "Public Library", ("GB-KEN", "GB-SCT"), "ash ford mill ton brook ley wick ham by new"
    ),
    _Country("JP", "jpn", "市立図書館", ("JP-01", "JP-13"), "青 川 山 田 北 浜 松 原 高 島 野"),
    _Country("UA", "ukr", "Міська бібліотека", ("UA-30", "UA-46"), "но во бі ло гір ськ лів ка чер ні"),
    _Country("GR", "gre", "Δημοτική Βιβλιοθήκη", ("GR-A", "GR-B"), "κα λα μά τα νέ α πό λη λι θο"),
    _Country("EG", "ara", "مكتبة", ("EG-C", "EG-ALX"), "نو ر سل ام قا هر من صو"),
)
_SUBJECTS = str.split(
    "local history, maritime history, music, law, medicine, cartography, folklore, agriculture, railways, "
    "theatre, photography, geology, theology, children's literature, textiles, mining, astronomy, migration",
    ", ",
)
_PROSE = str.split(
    "holds keeps lends collects preserves letters diaries maps prints scores newspapers records "
    "minutes of the "
    "from and with for town parish county harbour guild school family readers researchers early modern rare "
    "regional printed bound since founded reading room open visitors catalogue deposit bequest archive",
    " ",
)


class Generated(NamedTuple):
    cls: str
    key: str
    file: str
    plain: dict[str, Any]


class _Maker:
    def __init__(self, seed: int):
        self.random = random.Random(seed)
        self.parties: list[tuple[str, str, _Country]] = []
        self.collections: list[str] = []

    def word(self, country: _Country) -> str:
        return "".join(
            self.random.choices(country.syllables.split(), k=self.random.randint(2, 4))
        ).capitalize()

    def prose(self, words: int) -> str:
        chosen = self.random.choices(_PROSE, k=words)
        chosen[words // 2] = self.word(_COUNTRIES[3])
        if self.random.random() < 0.1:
            chosen[2] = f"*{chosen[2]}*"
        return " ".join(chosen).capitalize() + "."

    def holder(self) -> tuple[str, str, _Country]:
        """A few parties hold most of the records, as in a real country."""
        return self.parties[int(len(self.parties) * self.random.random() ** 3)]

    def party(self, key: str, number: int) -> dict[str, Any]:
        pick, country = self.random, self.random.choice(_COUNTRIES)
        city, isil = self.word(country), f"{country.code}-X{number}"
        address = {
            "street": f"{self.word(country)} {pick.randint(1, 200)}",
            "city": city,
            "region": pick.choice(country.regions),
            "postal_code": f"{pick.randrange(100_000):05}",
            "country": country.code,
        }
        south, west, north, east = country_boxes(country.code)[0]
        record = {
            "name": {
                country.language: f"{country.library} {city}",
                "eng": f"{self.word(_COUNTRIES[3])} Library",
            },
            "type": [
                "group",
                pick.choice(["public library", "academic library", "archive", "special library"]),
            ],
            "identifier": [f"ISIL {isil}", {"authority": "Union catalogue", "value": f"U{number}"}],
            "description": self.prose(52),
            "subject": pick.sample(_SUBJECTS, 2),
            "language": country.language,
            "date_range": f"{pick.randint(1750, 2010)}/",
            "location": {
                "address": address,
                "coordinates": f"{pick.uniform(south, north):.5f}, {pick.uniform(west, east):.5f}",
                "website": f"https://{key}.example.org/",
                "email": f"desk@{key}.example.org",
                "phone": f"+49 {pick.randrange(100, 999)} {pick.randrange(10**6, 10**7)}",
            },
        }
        if self.parties and pick.random() < 0.3:
            record["relation"] = {"type": "is part of", "target": self.holder()[0]}
        self.parties.append((key, isil, country))
        return record

    def collection(self, key: str, number: int) -> dict[str, Any]:
        pick, (holder, isil, country) = self.random, self.holder()
        relations = [{"type": type_, "target": holder} for type_ in ("is owned by", "is located at")]
        if self.collections and pick.random() < 0.2:
            relations.append({"type": "is part of", "target": pick.choice(self.collections)})
        self.collections.append(key)
        return {
            "name": f"Papers of the {self.word(country)} family",
            "identifier": f"ISCI [{isil}]MS {number}",
            "description": [self.prose(40), {"role": "custodial history", "value": self.prose(14)}],
            "subject": pick.sample(_SUBJECTS, 2),
            "language": country.language,
            "date_range": f"{pick.randint(1700, 1900)}/{pick.randint(1901, 2000)}",
            "collection_profile": {
                "measurement_type": "items",
                "number_of_units": str(pick.randint(1, 90_000)),
                "coverage": {"type": "subject", "area": pick.choice(_SUBJECTS), "current_strength": "3"},
            },
            "relation": relations,
        }

    def service(self, key: str, number: int) -> dict[str, Any]:
        holder, _, country = self.holder()
        charge = {
            "currency": "EUR",
            "amount": f"{self.random.randint(1, 20)}.{self.random.randrange(100):02}",
        }
        weekdays = (
            f"{self.random.randint(7, 11):02}:00-{self.random.randint(16, 21)}:{self.random.choice('03')}0"
        )
        return {
            "name": f"Lending at {self.word(country)}",
            "type": "interlending",
            "description": self.prose(45),
            "function": ["loan", "copy"],
            "service_times": {
                "hours": [{"day": "mon-fri", "open": weekdays}, {"day": "sat", "open": "10:00-14:00"}],
                **({"time_zone": "Europe/Kyiv"} if country.code == "UA" else {}),  # It has two zones.
            },
            "access_policy": {
                "effect": "permit",
                "user_category": "library",
                "service_description": "normal",
            },
            "service_description": {
                "key": "normal",
                "service_level": "normal",
                "obligation": {"charge_type": "service charge", "charge": charge},
            },
            "relation": {"type": "is managed by", "target": holder},
        }

    def activity(self, key: str, number: int) -> dict[str, Any]:
        holder, _, country = self.holder()
        return {
            "name": f"Digitizing {self.word(country)}",
            "type": "project",
            "description": self.prose(110),
            "subject": self.random.sample(_SUBJECTS, 2),
            "date_range": f"{self.random.randint(2000, 2020)}/2040",
            "relation": {"type": "is run by", "target": holder},
        }


def records(count: int, seed: int = 1) -> Iterator[Generated]:
    maker = _Maker(seed)
    for number in range(count):
        cls = maker.random.choices(list(_SHARES), list(_SHARES.values()))[0] if number else "party"
        key = f"{cls}-{number}"
        file = f"records/{FOLDERS[cls]}/{number // _RECORDS_PER_FOLDER}/{key}.yaml"
        yield Generated(cls, key, file, getattr(maker, cls)(key, number))


def write_registry(root: Path, count: int, commits: int = 1, seed: int = 1) -> None:
    """The first commit adds all records and each later one edits one. `commits` never alters the result."""
    files = {record.file: dump_yaml(record.plain) for record in records(count, seed)}
    edits = random.Random(seed).choices(list(files), k=commits - 1)
    drafts_left = dict.fromkeys(files, 0)
    for file in edits:
        drafts_left[file] += 1

    def version(file: str) -> str:
        return files[file] + (f"notes: Draft {drafts_left[file]}\n" if drafts_left[file] else "")

    stream = [_commit(0, {"registry.yaml": SETTINGS, **{file: version(file) for file in files}})]
    for number, file in enumerate(edits, 1):
        drafts_left[file] -= 1
        stream.append(_commit(number, {file: version(file)}))
    root.mkdir(parents=True)
    subprocess.run(["git", "init", "--quiet", "--initial-branch=main"], cwd=root, check=True)
    subprocess.run(["git", "fast-import", "--quiet"], cwd=root, input=b"".join(stream), check=True)
    subprocess.run(["git", "repack", "-adfq"], cwd=root, check=True)
    subprocess.run(["git", "reset", "--quiet", "--hard"], cwd=root, check=True)


def _commit(number: int, files: dict[str, str]) -> bytes:
    committer = f"committer Example <git@example.org> {_START + number * 7200} +0000"
    head = f"commit refs/heads/main\n{committer}\ndata 5\nEdit\n"
    changes = ((file.encode(), text.encode()) for file, text in files.items())
    return head.encode() + b"".join(b"M 100644 inline %b\ndata %d\n%b\n" % (f, len(t), t) for f, t in changes)


if __name__ == "__main__":
    write_registry(Path(sys.argv[1]), *map(int, sys.argv[2:]))
