"""Random git histories, each harvested on the days on which it is published.

REPERTORY_TEST_HISTORIES=200 tries more of them.
"""

import copy
import json
import os
import random
from datetime import UTC, date, datetime, timedelta

import pytest
from lxml import etree

from repertory.model.record import FOLDERS
from tests.formats.harvesting import Invalid, Publication
from tests.xsd import valid_response

DAYS = 30
SEEDS = range(int(os.environ.get("REPERTORY_TEST_HISTORIES", "3")))
KEYS = ("a", "b", "c", "d", "é f", "g%h")
CLASSES = ("party", "party", "collection", "collection", "collection", "service", "activity")
IDENTIFIERS = ({"authority": "Local", "value": "1"}, {"authority": "URI", "value": "https://example.net/2"})
TYPES = ("owns", "is owned by", "has part", "is part of", "has association with", "manages", "Sponsors")
UPWARD = ("is located at", "is managed by", "is part of", "is owned by", "is location for")
SETTINGS = {
    "name": ("One", "Two", {"eng": "One", "fre": "Un"}),
    "base_url": ("https://example.org/", "https://example.org/dir/", "https://example.com/"),
    "admin_email": ("a@example.org", "b@example.org"),
    "text_language": ("eng", "fre"),
    "profile": (
        {"vocabulary": {"party.type": ["Kiosk"]}},
        {"vocabulary": {"party.type": ["kiosk", "barge"]}},
        {},
        {"relation": {"sponsors": "is sponsored by"}},
        {"relation": {"sponsors": "is backed by"}},
    ),
}


class Editor:
    """A registry as plain data, and the things that people do to one."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.settings = {name: values[0] for name, values in SETTINGS.items()}
        self.records, self.folders = {}, {}
        for key, cls in zip(KEYS, ("party", "collection", "collection", "service"), strict=False):
            self.records[key] = cls, {"name": key}
        self.records["b"][1]["relation"] = [{"type": "is available via", "target": "d"}]

    def edit(self):
        key = self.random.choice(sorted(self.records))
        common = [self.relate] * 5 + [self.rename, self.identify, self.add, self.set_policy] * 2
        common += [self.locate] * 3 + [self.schedule] * 3 + [self.close]
        rare = [
            self.describe,
            self.unrelate,
            self.move,
            self.delete,
            self.recase,
            self.reclass,
            self.configure,
            self.withdraw,
        ]
        self.random.choice(common + rare)(key)

    def pick(self, *values):
        return copy.deepcopy(self.random.choice(values))

    def add(self, _):
        key = self.pick(*KEYS)
        if key.upper() not in self.records:
            self.records.setdefault(key, (self.pick(*CLASSES), {"name": key}))
            self.relate(key)

    def rename(self, key):
        names = ("X", "Y", {"eng": "X", "ger": "Z"}, ["X", {"value": "Q", "role": "acronym"}])
        self.records[key][1]["name"] = self.pick(*names)

    def describe(self, key):
        self.records[key][1][self.pick("description", "type")] = self.pick("KIOSK", "barge")

    def identify(self, key):
        isci = {"authority": "ISCI", "value": f"[DE-1]{self.pick(1, 2)}"}
        identifier = self.pick(*IDENTIFIERS, isci) | self.pick({}, {"is_active": "false"})
        self.records[key][1]["identifier"] = self.pick([], [identifier], [identifier])

    def relate(self, key):
        cls, data = self.records[key]
        offer = {"service": ["makes available"] * 4, "collection": ["is available via"] * 2}.get(cls, [])
        target = self.pick(*self.records, *self.records, *IDENTIFIERS, "https://example.net/2")
        remarks = self.pick({}, {}, {}, {"qualifier": "partly"}, {"is_active": "false"}, {"notes": "Seen."})
        data.setdefault("relation", []).append(
            {"type": self.pick(*TYPES, *UPWARD, *offer), "target": target, **remarks}
        )

    def unrelate(self, key):
        relations = self.records[key][1].get("relation", [])
        self.random.shuffle(relations)
        del relations[: self.pick(0, 1)]

    def set_policy(self, _):
        for cls, data in self.records.values():
            if cls == "service":
                scope = self.pick({}, {"target_collection": self.pick(*self.records, *IDENTIFIERS)})
                data["access_policy"] = {"effect": self.pick("permit", "deny"), **scope}

    def locate(self, key):
        places = [
            {"address": {"city": town, "country": country}} for town, country in (("P", "FI"), ("Q", "SE"))
        ]
        places += [{"coordinates": "60, 20"}, {"email": "desk@example.org"}]
        self.records[key][1]["location"] = self.pick(
            [], *([each] for each in places), places[:2], [places[0] | {"date_range": "/2024-03"}, places[1]]
        )

    def schedule(self, key):
        """Dates that begin or end during the history, or that have passed."""
        data = self.records[key][1]
        first, last = sorted(f"2024-03-{self.random.randint(1, DAYS):02}" for _ in range(2))
        dates = self.pick(f"{first}/", f"/{last}", f"{first}/{last}", "/2024-03")
        data["name"] = self.pick(data["name"], [{"value": "Early", "date_range": dates}, "Late"])
        self.random.choice(
            [data, *data.get("relation", ()), *data.get("location", ()), *data.get("identifier", ())]
        )["date_range"] = dates

    def close(self, key):
        self.records[key][1]["is_active"] = self.pick("false", "true")

    def withdraw(self, key):
        status = {"type": "record status", "value": self.pick("deleted", "new") if key != "a" else "new"}
        self.records[key][1]["record_details"] = {"status": status}

    def move(self, key):
        self.folders[key] = self.pick("", "north/", "south/")

    def delete(self, key):
        if len(self.records) > 3:
            del self.records[key]
            for _, data in self.records.values():
                data["relation"] = [each for each in data.get("relation", ()) if each["target"] != key]

    def recase(self, key):
        self.records[key.swapcase()] = self.records.pop(key)

    def reclass(self, key):
        self.records[key] = self.pick(*CLASSES), self.records[key][1]

    def configure(self, _):
        name = self.pick(*SETTINGS)
        self.settings[name] = self.pick(*SETTINGS[name])

    def files(self):
        records = {
            f"records/{FOLDERS[cls]}/{self.folders.get(key, '')}{key}.yaml": data
            for key, (cls, data) in self.records.items()
        }
        return {file: json.dumps(data) for file, data in {"registry.yaml": self.settings, **records}.items()}


def commit(folder, editor, day, is_late):
    for file in folder.root.glob("records/**/*.yaml"):
        file.unlink()
    for file, content in editor.files().items():
        folder.write(file, content)
    folder.commit(str(day - timedelta(20) if is_late else day))
    if is_late:
        parents = ("-p", "HEAD^", "-p", "HEAD")
        merge = folder.git("commit-tree", *parents, "-m", "Merge", "HEAD^{tree}", date=f"{day}T23:00:00Z")
        folder.git("update-ref", "HEAD", merge.strip())


def publish_a_change(folder, editor, day):
    """A change with errors never reaches the published branch."""
    while True:
        kept = copy.deepcopy((editor.settings, editor.records))
        for _ in range(editor.pick(1, 1, 1, 2, 3)):
            editor.edit()
        commit(folder, editor, day, is_late=editor.random.random() < 0.2)
        try:
            return kept, Publication(folder)
        except Invalid:
            folder.git("update-ref", "HEAD", "HEAD^")
            editor.settings, editor.records = kept


def by_identifier(publication):
    found = {}
    for (prefix, identifier), record in publication.records.items():
        found.setdefault(identifier, {})[prefix] = record.metadata
    return found


@pytest.mark.parametrize("seed", SEEDS)
def test_a_datestamp_moves_exactly_when_the_metadata_does(registry, seed):
    editor, start = Editor(seed), date(2024, 3, 1)
    commit(registry, editor, start, is_late=False)
    before = Publication(registry)
    held = {name: record.metadata for name, record in before.records.items()}
    for day in (start + timedelta(n) for n in range(1, DAYS)):
        (old_settings, old_records), now = publish_a_change(registry, editor, day)

        assert not now.deleted().keys() & now.records.keys()
        held = {name: xml for name, xml in held.items() if now.deleted().get(name, "") < str(day)}
        held |= {name: each.metadata for name, each in now.records.items() if each.datestamp >= str(day)}
        assert held == {name: each.metadata for name, each in now.records.items()}, f"missed on {day}"

        # History is read by today's settings, so these two restamp whatever they may have changed.
        is_same = all(editor.settings[name] == old_settings[name] for name in ("profile", "text_language"))
        # A date may change the XML at midnight, and the day's commit may change it back.
        turns = f"'{day}/" in str(old_records) or any(
            f"/{day - timedelta(n)}" in str(old_records) for n in (0, 1)
        )
        if is_same and not turns:
            old, new = by_identifier(before), by_identifier(now)
            for name, record in now.records.items():
                if old.get(name[1]) == new[name[1]]:
                    assert record.datestamp == before.records[name].datestamp, f"{name} moved on {day}"
        for name, datestamp in now.deleted().items():
            assert name[0] == "dccap" or datestamp == before.deleted().get(name, str(day))
        before = now


class Maintainer:
    """The ways in which changes reach the published branch, or do not."""

    def __init__(self, folder, editor):
        self.folder, self.editor, self.base_url = folder, editor, None

    def act(self, day):
        events = [self.push, self.fast_forward, self.pull, self.squash, self.drop_commit]
        self.editor.random.choice([*events, self.push, self.move_site, self.wait, self.wait])(day)

    def push(self, day):
        for _ in range(self.editor.pick(1, 2, 3)):
            self.editor.edit()
        commit(self.folder, self.editor, day, is_late=False)

    def fast_forward(self, day):
        self.push(day - timedelta(40))

    def pull(self, day):
        """The published branch becomes the second parent of a merge with an older local commit."""
        published = self.folder.git("rev-parse", "HEAD").strip()
        self.push(day)
        older = self.folder.git("rev-list", "--max-count=4", published).split()[-1]
        local = self._commit_tree(day - timedelta(9), "-p", older, "-m", "Local")
        message = "Merge branch 'main' of example.org:directory"
        self._set_head(self._commit_tree(day, "-p", local, "-p", published, "-m", message))

    def squash(self, day):
        self._set_head(self._commit_tree(day - timedelta(self.editor.pick(0, 60)), "-m", "Start again"))

    def drop_commit(self, day):
        """A forced push that replaces the last commit, and keeps the date of the one before it."""
        self.editor.edit()
        self.folder.git("reset", "--soft", self.folder.git("rev-list", "--max-count=2", "HEAD").split()[-1])
        commit(self.folder, self.editor, day - timedelta(5), is_late=False)

    def move_site(self, _):
        self.base_url = self.editor.pick(None, "https://example.net/", "https://example.com/new/")

    def wait(self, _):
        """Only the clock moves."""

    def _commit_tree(self, day, *options):
        return self.folder.git("commit-tree", *options, "HEAD^{tree}", date=f"{day}T10:00:00Z").strip()

    def _set_head(self, name):
        self.folder.git("update-ref", "HEAD", name)

    def change_and_build(self, day, previous):
        """A change with errors is taken back."""
        now = int(datetime(*day.timetuple()[:3], 23, tzinfo=UTC).timestamp())
        while True:
            kept = copy.deepcopy((self.editor.settings, self.editor.records))
            head = self.folder.git("rev-parse", "HEAD").strip()
            self.act(day)
            try:
                return Publication(self.folder, base_url=self.base_url, previous=previous, now=now)
            except Invalid:
                self.folder.git("reset", "--hard", head)
                self.editor.settings, self.editor.records = kept


def listed(publication):
    """The datestamp, and then the sets and the metadata or None, of each record in the fixed lists."""
    found = {}
    for prefix in ("oai_dc", "dccap", "rif"):
        for record in valid_response(publication.files[f"oai/{prefix}.xml"]).iter("{*}record"):
            identifier, datestamp, *sets = (each.text for each in record[0])
            metadata = etree.tostring(record[1][0]) if len(record) > 1 else None
            found[prefix, identifier] = datestamp, (sets, metadata)
    return found


def live_item(records, identifier):
    return {name: content for name, (_, content) in records.items() if name[1] == identifier and content[1]}


@pytest.mark.parametrize("seed", SEEDS)
def test_with_the_previous_publication_an_incremental_harvest_equals_a_full_one(registry, seed):
    editor, day = Editor(seed), date(2024, 3, 1)
    commit(registry, editor, day, is_late=False)
    maintainer, previous, last_visit = Maintainer(registry, editor), Publication(registry), day
    before = listed(previous)
    held = {name: content for name, (_, content) in before.items()}
    for _ in range(DAYS):
        day += timedelta(editor.pick(0, 1, 1, 2))
        publication = maintainer.change_and_build(day, previous)
        if editor.random.random() < 0.2:
            continue  # The deployment failed.
        now = listed(publication)

        held |= {name: content for name, (datestamp, content) in now.items() if datestamp >= str(last_visit)}
        assert held == {name: content for name, (_, content) in now.items()}, f"missed on {day}"
        assert all(identifier.startswith("oai:example.org:") for _, identifier in now)
        for name, (datestamp, (sets, metadata)) in now.items():
            old_stamp, (old_sets, old_metadata) = before.get(name, (str(day), (None, None)))
            if metadata:
                is_same = live_item(before, name[1]) == live_item(now, name[1])
                assert datestamp == (old_stamp if is_same else str(day)), f"{name} on {day}"
            elif old_metadata:
                assert (datestamp, sets) == (str(day), old_sets)
            elif name[0] != "dccap":
                assert datestamp == old_stamp
        previous, before, last_visit = publication, now, day
