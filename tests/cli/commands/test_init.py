import json
import re

import pytest
import yaml

from repertory.model.record import FOLDERS
from repertory.scaffold import provenance
from tests.needs import PROJECT
from tests.registries import Folder, run

SOURCE = "git+https://git.example.org/repertory@v1"


@pytest.fixture
def started(tmp_path):
    assert run("init", tmp_path / "Ours: #1", "--from", SOURCE).code == 0
    return Folder(tmp_path / "Ours: #1", settings=None)


def sources_in(root):
    files = (root / ".github/workflows" / name for name in ("check.yml", "publish.yml"))
    return {yaml.safe_load(file.read_bytes())["env"]["REPERTORY_SOURCE"] for file in files}


def test_a_new_registry_builds_as_it_is(started):
    assert set(started.codes()) == {"setting-missing"}
    assert "Ours: #1" in (started.build() / "parties/example-library/index.html").read_text(encoding="utf-8")
    assert sources_in(started.root) == {SOURCE}


def test_init_overwrites_nothing_and_adds_no_example_to_real_records(registry):
    registry.party("mill", "name: Mill")
    registry.write(".github/workflows/check.yml", "ours")
    before = {file: file.read_bytes() for file in registry.root.rglob("*") if file.is_file()}
    result = registry.run("init", ".")
    assert {file: file.read_bytes() for file in before} == before
    assert "kept  registry.yaml" in result.out
    assert (registry.root / ".github/workflows/publish.yml").exists()
    assert [file.name for file in registry.root.glob("records/*/*")] == ["mill.yaml"]


def test_init_takes_the_repository_and_branch_from_git_without_credentials(tmp_path):
    folder = Folder(tmp_path, settings=None)
    folder.git("init", "--quiet", "--initial-branch=trunk")
    folder.git("remote", "add", "origin", "https://me:s3cret@git.example.org/us/ours.git")
    run("init", tmp_path, "--from", "https://me:s3cret@git.example.org/repertory?token=s3cret")
    settings = yaml.safe_load((tmp_path / "registry.yaml").read_bytes())
    assert (settings["repository"], settings["branch"]) == ("https://git.example.org/us/ours", "trunk")
    assert "branches: [trunk]" in (tmp_path / ".github/workflows/publish.yml").read_text()
    assert sources_in(tmp_path) == {"git+https://git.example.org/repertory"}


def test_inside_another_repository_init_says_where_workflows_must_lie(registry):
    registry.commit()
    assert "REGISTRY: data/ours" in registry.run("init", "data/ours").err


@pytest.mark.parametrize("source", ["repertory", "repertory==1.0", "${{ secrets.X }}/x", "a/b\nc", "-r/x"])
def test_a_source_that_is_no_plain_address_is_refused(tmp_path, source):
    assert run("init", tmp_path / "new", f"--from={source}").code == 2
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    ("recorded", "source"),
    [
        (
            {"url": "https://t0ken@example.org/r.git", "vcs_info": {"vcs": "git", "commit_id": "abc"}},
            "git+https://example.org/r.git@abc",
        ),
        (
            {
                "url": "ssh://git@example.org/r",
                "vcs_info": {"vcs": "git", "commit_id": "abc"},
                "subdirectory": "tool",
            },
            "git+https://example.org/r@abc#subdirectory=tool",
        ),
        ({"url": "https://example.org/r.whl?signature=x", "archive_info": {}}, "https://example.org/r.whl"),
        ({"url": "file:///gone/a%20b", "dir_info": {}}, "/gone/a b"),
        ([], None),
    ],
)
def test_an_installed_copy_knows_where_it_came_from(recorded, source):
    assert provenance.from_direct_url(json.dumps(recorded)) == source


def test_a_checkout_is_installed_from_its_remote_at_a_commit_that_is_there(registry):
    registry.commit()
    pushed = registry.git("rev-parse", "HEAD").strip()
    registry.git("remote", "add", "origin", "git@example.org:us/repertory.git")
    registry.git("update-ref", "refs/remotes/origin/main", "HEAD")
    registry.git("branch", "--set-upstream-to=origin/main")
    registry.commit()
    assert provenance.from_checkout(registry.root) == f"git+https://example.org/us/repertory.git@{pushed}"


def test_the_projects_own_github_files_are_the_scaffolds(tmp_path):
    run("init", tmp_path, "--from", ".")
    for file in filter(lambda path: path.is_file(), (tmp_path / ".github").rglob("*")):
        ours = (PROJECT / file.relative_to(tmp_path)).read_bytes()
        assert ours == file.read_bytes() or file.name in ("requirements.txt", ".python-version"), file.name
    assert (PROJECT / "CONTRIBUTING.md").read_bytes().startswith((tmp_path / "CONTRIBUTING.md").read_bytes())


def test_the_guides_example_is_a_valid_record(registry):
    registry.party(
        "mill", re.search("```yaml\n(.*?)```", (PROJECT / "CONTRIBUTING.md").read_text("utf-8"), re.S)[1]
    )
    assert registry.findings() == []


@pytest.mark.parametrize("cls", FOLDERS)
def test_a_new_record_is_valid_with_its_comments_and_without(registry, cls):
    registry.party("key-of-a-party", "name: Holder")
    assert registry.run("new", cls, "mill-lane").code == 0
    file = registry.root / "records" / FOLDERS[cls] / "mill-lane.yaml"
    assert registry.findings() == []
    comments, _, rest = file.read_text(encoding="utf-8").partition("name: Mill Lane\n")
    assert f"$schema=https://example.org/dir/schema/{cls}.json" in comments
    file.write_text("name: Mill Lane\n" + re.sub("(?m)^# ", "", rest), encoding="utf-8")
    assert set(registry.codes()) <= {"isci-holder-unknown"}


def test_every_schema_that_an_editor_is_pointed_at_is_there(started):
    started.run("new", "service", "desk")
    files = [started.root / "registry.yaml", *started.root.glob("records/*/*")]
    named = [
        file.parent / re.search(r"\$schema=(\S+)", file.read_text(encoding="utf-8"))[1] for file in files
    ]
    named += map(
        started.root.joinpath,
        json.loads((started.root / ".vscode/settings.json").read_bytes())["yaml.schemas"],
    )
    for schema in named:
        for other in re.findall(r'"\$ref": "([^"#]+)', schema.read_text(encoding="utf-8")):
            assert (schema.parent / other).is_file()
    assert len(named) == 8


@pytest.mark.parametrize("key", ["../../x", "CON", "con.x", "a: b", ".hidden", "x" * 300, "007", "Bücherei"])
def test_any_key_makes_a_file_in_its_folder_that_has_that_key(registry, key):
    assert registry.run("new", "party", key).code == 0
    assert len(list(registry.root.glob("records/parties/*.yaml"))) == 1
    assert registry.findings() == []
    again = registry.run("new", "collection", key.upper())
    assert (again.code, "already" in again.err) == (1, True)


def test_an_unknown_class_is_a_wrong_call(registry):
    assert registry.run("new", "library", "mill").code == 2
