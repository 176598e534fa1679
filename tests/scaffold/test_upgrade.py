import pytest
import yaml

from repertory.scaffold import provenance
from tests.registries import Folder, contents, run

SOURCE = "git+https://git.example.org/repertory@v2"
PUBLISH = ".github/workflows/publish.yml"
OLD = """\
on: {push: {branches: [trunk]}}
env: {REPERTORY_SOURCE: "git+https://git.example.org/repertory@v1", REGISTRY: data}
"""


@pytest.fixture
def top(tmp_path):
    """A repository with an old workflow, and a registry in its folder `data`."""
    Folder(tmp_path / "data").party("mill", "name: Mill")
    folder = Folder(tmp_path, settings=None)
    folder.write(PUBLISH, OLD)
    folder.commit()
    return folder


def upgrade(top, *options):
    return run("init", top.root / "data", "--upgrade", *options)


def test_an_upgrade_writes_the_workflows_and_pins_and_keeps_what_was_set(top):
    assert upgrade(top, "--from", SOURCE).code == 0
    publish, check = (
        yaml.safe_load((top.root / PUBLISH).with_stem(s).read_bytes()) for s in ("publish", "check")
    )
    assert check["env"].pop("SITE_ADDRESS") == ""
    assert check["env"] == {"REPERTORY_SOURCE": SOURCE, "REGISTRY": "data"}
    assert publish["env"] == check["env"] | {"FORMER_ADDRESS": ""}
    assert (publish[True]["push"], "schedule" in publish[True]) == ({"branches": ["trunk"]}, True)
    changed = sorted(line[3:] for line in top.git("status", "--porcelain").splitlines())
    github = [".python-version", "dependabot.yml", "requirements.txt", "workflows/check.yml"]
    github += ["workflows/publish.yml", "workflows/resume.yml"]
    assert changed == [*(f".github/{name}" for name in github), "data/.vscode/"]
    assert upgrade(top, "--from", SOURCE).out == "The files are up to date.\n"


def test_an_upgrade_loses_nothing_that_git_does_not_have(top):
    edited = OLD.replace("data}", "data, FORMER_ADDRESS: 'https://old.example/'}")
    top.write(PUBLISH, edited)
    ours = top.write(".github/dependabot.yml", "ours")
    assert "publish.yml.old" in upgrade(top, "--from", SOURCE).out
    assert ((top.root / f"{PUBLISH}.old").read_text(), ours.read_text()) == (edited, "ours")
    assert "FORMER_ADDRESS: https://old.example/" in (top.root / PUBLISH).read_text()


def test_an_upgrade_never_replaces_an_address_with_a_path_that_github_cannot_reach(top, monkeypatch):
    monkeypatch.setattr(provenance, "install_source", lambda: "/home/me/repertory")
    before = contents(top.root)
    result = upgrade(top)
    assert (result.code, "--from" in result.err, contents(top.root)) == (1, True, before)


def test_a_fork_of_repertory_goes_on_installing_itself(top, monkeypatch):
    monkeypatch.setattr(provenance, "install_source", lambda: SOURCE)
    top.write(PUBLISH, "env: {REPERTORY_SOURCE: .}")
    upgrade(top)
    assert "REPERTORY_SOURCE: .\n" in (top.root / PUBLISH).read_text()


def test_an_upgrade_needs_a_readable_workflow(top):
    top.write(PUBLISH, "env: [").with_name("other.yml").touch()
    assert "not valid YAML" in upgrade(top, "--from", SOURCE).err
    (top.root / PUBLISH).unlink()
    assert "leave out --upgrade" in upgrade(top, "--from", SOURCE).err


def test_init_points_out_an_old_workflow(top):
    assert "add --upgrade" in top.run("init", ".", "--from", SOURCE).err


@pytest.mark.parametrize(
    ("present", "written", "warning"),
    [
        ("/home/me/old", "/home/me/new", "GitHub can reach only"),
        ("file:///home/me/old.whl", "/home/me/new", "GitHub can reach only"),
        ("./set-REPERTORY_SOURCE-in-the-workflows", "/home/me/new", "GitHub can reach only"),
        ("./vendor/repertory", "./vendor/repertory", "Put this version there"),
    ],
)
def test_an_upgrade_never_keeps_the_path_of_an_old_copy_in_silence(
    top, monkeypatch, present, written, warning
):
    monkeypatch.setattr(provenance, "install_source", lambda: "/home/me/new")
    top.write(PUBLISH, f"env: {{REPERTORY_SOURCE: '{present}'}}")
    assert warning in upgrade(top).err
    assert yaml.safe_load((top.root / PUBLISH).read_bytes())["env"]["REPERTORY_SOURCE"] == written


def test_an_upgrade_keeps_the_checks_site_address(top):
    check = top.write(".github/workflows/check.yml", "env: {SITE_ADDRESS: 'https://example.org/dir/'}")
    upgrade(top, "--from", SOURCE)
    assert "SITE_ADDRESS: https://example.org/dir/\n" in check.read_text()
