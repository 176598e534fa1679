import json

from tests.registries import Folder


def test_a_registry_in_a_sub_folder_keeps_its_dates_inside_a_hook(registry, monkeypatch):
    registry.commit("2024-01-01")
    inner = Folder(registry.root / "inner")
    inner.party("a", "name: A")
    inner.commit("2024-02-01")
    monkeypatch.setenv("GIT_DIR", str(registry.root / ".git"))
    assert json.loads(inner.run("export", "jsonl").out)["created"] == "2024-02-01T12:00:00Z"
