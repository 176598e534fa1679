"""A build is a function of the files and their history, whatever was built before."""

import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.generate import SETTINGS, records
from repertory.publish.engine import build
from repertory.source.yaml.dumping import dump_yaml
from tests.needs import PROJECT
from tests.registries import Folder, contents


def cold_build(registry):
    out = registry.root.parent / "cold"
    shutil.rmtree(out, ignore_errors=True)
    registry.build("--out", out)
    return contents(out)


def differences(one, other):
    return sorted(path for path in one.keys() | other.keys() if one.get(path) != other.get(path))


class Editor:
    """Makes the edits that contributors make, at random, and keeps the registry free of errors."""

    def __init__(self, registry, seed):
        self.registry, self.pick, self.edits = registry, random.Random(seed), 0
        self.records = {record.file: record.plain for record in records(40, seed)}
        registry.write("registry.yaml", SETTINGS + "site_languages: [eng, ger]\n")
        for file in self.records:
            self.save(file)

    def save(self, file):
        self.registry.write(file, dump_yaml(self.records[file]).encode())

    def edit(self):
        self.edits += 1
        # The first parties are those that most others point at.
        files = list(self.records)
        file = files[int(len(files) * self.pick.random() ** 2)]
        ways = [self.content] * 8 + [self.relate, self.add_or_remove, self.settings]
        self.pick.choice(ways)(file, f"Zeta {self.edits}")

    def content(self, file, word):
        changes = {
            "name": word,
            "description": f"*{word}*",
            "subject": word,
            "type": word,
            "is_active": "false",
            "location": {"address": {"city": word, "country": "FI"}, "coordinates": f"{self.edits}, 20"},
        }
        if self.edits % 3 == 0:
            changes["location"] = {"phone": f"09 555 01{self.edits:02}"}
        if "/services/" in file:
            changes["service_times"] = {"hours": {"day": "sun", "open": f"{self.edits % 20}:00-23:00"}}
            changes["access_policy"] = {"effect": "deny", "user_category": word}
        self.records[file] |= dict(self.pick.sample(sorted(changes.items()), 3))
        self.save(file)

    def relate(self, file, word):
        self.records[file]["relation"] = {"type": "has association with", "target": "party-0"}
        self.save(file)

    def add_or_remove(self, file, word):
        path = self.registry.root / "records/parties/newcomer.yaml"
        if path.exists():
            path.unlink()
        else:
            path.write_text(f"name: {word}\nrelation: {{type: is part of, target: party-0}}")

    def settings(self, file, word):
        self.registry.write(
            "registry.yaml", SETTINGS.replace("Generated", word) + "site_languages: [eng, ger]\n"
        )


@pytest.mark.parametrize("seed", [1, 2])
def test_after_any_run_of_edits_a_rebuild_equals_a_cold_build(registry, monkeypatch, seed):
    monkeypatch.setattr(build, "_BATCH", 1)
    editor = Editor(registry, seed)
    registry.commit("2024-01-01T00:00:00Z")
    registry.build()
    for step in range(1, 9):
        editor.edit()
        if editor.pick.random() < 0.7:
            registry.commit(f"2024-01-0{1 + step // 7}T{step:02}:00:00Z")
        assert differences(contents(registry.build()), cold_build(registry)) == [], step


def test_a_rebuild_rewrites_only_the_files_that_changed(example):
    def stamps():
        return {
            path: (example.root / "site" / path).stat().st_mtime_ns
            for path in contents(example.root / "site")
        }

    example.commit()
    before, times = contents(example.build()), stamps()
    example.party("north-branch", "name: Renamed\nrelation: {type: is part of, target: harbour-library}")
    changed = differences(before, contents(example.build()))
    assert "parties/harbour-library/index.html" in changed
    assert "parties/nordvik-bibliotek/index.html" not in changed
    assert differences(times, stamps()) == changed


@pytest.mark.parametrize(
    "damage", [lambda b: b[: len(b) // 2], lambda b: b.replace(b"Harbour", b"Harbxur"), lambda b: b""]
)
def test_a_damaged_cache_is_thrown_away(example, monkeypatch, tmp_path, damage):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    example.commit()
    example.build()
    entries = [path for path in (tmp_path / "cache").rglob("*") if path.is_file()]
    assert len(entries) > 3
    for path in entries:
        path.write_bytes(damage(path.read_bytes()))
    example.party("nordvik-bibliotek", "name: Renamed")
    assert differences(contents(example.build()), cold_build(example)) == []


def test_a_build_needs_no_cache(example, monkeypatch):
    example.commit()
    with_cache = cold_build(example)
    monkeypatch.setenv("XDG_CACHE_HOME", str(example.root / "registry.yaml"))
    assert differences(contents(example.build()), with_cache) == []


def test_two_builds_of_one_commit_are_the_same_anywhere(tmp_path):
    first = Folder.copy_of(PROJECT, tmp_path / "first")
    first.commit()
    first.git("clone", "--quiet", ".", str(tmp_path / "second"))
    machines = {"first": ("1", "UTC", "C"), "second": ("2", "Pacific/Kiritimati", "sv_SE.UTF-8")}
    for name, machine in machines.items():
        environment = os.environ | dict(zip(("PYTHONHASHSEED", "TZ", "LC_ALL"), machine, strict=True))
        command = [sys.executable, "-m", "repertory", "-C", tmp_path / name, "build"]
        subprocess.run(command, cwd=PROJECT, env=environment, check=True)
    assert differences(*(contents(Path(tmp_path, name, "site")) for name in machines)) == []
