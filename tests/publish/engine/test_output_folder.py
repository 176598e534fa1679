"""Whose files a build may touch, and that it leaves a whole site whatever happens to it."""

import errno
import os
import shutil
import signal
import subprocess
import sys

import pytest

from repertory.publish.engine import output
from tests.needs import PROJECT
from tests.registries import contents

# Runs a build that kills itself at the Nth call of one function of the writer.
KILLED_BUILD = """
import os, signal, sys
from repertory.cli import main
from repertory.publish.engine import output

owner = output.Output if sys.argv[1][0] == "." else output
name, calls = sys.argv[1].lstrip("."), int(sys.argv[2])
real, output._FEW = getattr(owner, name), 0

def fatal(*arguments, **options):
    global calls
    result = real(*arguments, **options)
    if (calls := calls - 1) == 0:
        os.kill(os.getpid(), signal.SIGKILL)
    return result

setattr(owner, name, fatal)
main(sys.argv[3:])
"""


@pytest.fixture
def built(registry):
    registry.party("a", "name: First name")
    registry.party("b", "name: Secret name")
    registry.commit()
    registry.build()
    return registry


@pytest.fixture(params=["one by one", "all at once"])
def either_way(request, monkeypatch):
    monkeypatch.setattr(output, "_FEW", 10**6 if request.param == "one by one" else 0)


def test_with_errors_nothing_is_written(built):
    before = contents(built.root / "site")
    built.party("a", "name: Other\nlanguage: english")
    assert built.run("build").code == built.run("build", "--out", "other").code == 1
    assert contents(built.root / "site") == before
    assert not (built.root / "other").exists()


def test_a_deleted_record_does_not_stay_live_and_the_hosts_files_survive(built, either_way):
    for file in (".git/HEAD", "CNAME", ".nojekyll"):
        built.write(f"site/{file}", "theirs")
    (built.root / "records/parties/b.yaml").unlink()
    after = contents(built.build())
    assert [path for path, content in after.items() if b"Secret" in content] == []
    assert after[".git/HEAD"] == after["CNAME"] == after[".nojekyll"] == b"theirs"
    assert sorted(path.name for path in built.root.iterdir()) == [".git", "records", "registry.yaml", "site"]


@pytest.mark.parametrize("out", [".", "..", "records", "records/parties/site", "templates", "registry.yaml"])
def test_the_registrys_own_folders_are_refused(built, out):
    before = contents(built.root)
    result = built.run("build", "--out", out)
    assert (result.code, "output folder" in result.err) == (1, True)
    assert contents(built.root) == before


@pytest.mark.parametrize("file", ["other/thesis.txt", "other/index.html", "site/parties/a/thesis.txt"])
def test_a_folder_with_someone_elses_files_is_refused(built, file):
    built.write(file, "mine")
    result = built.run("build", "--out", file.partition("/")[0])
    assert (result.code, file.partition("/")[2] in result.err) == (1, True)
    assert (built.root / file).read_text() == "mine"


def test_a_forged_list_of_files_reaches_nothing_outside(built, either_way):
    precious = built.write("precious.txt", "mine")
    with (built.root / "site" / output.MANIFEST).open("a") as manifest:
        manifest.write(f"../precious.txt\n{precious}\n")
    built.build()
    assert precious.exists()


def test_planted_links_move_nothing_in_or_out(built, either_way, tmp_path):
    (tmp_path / "home/.ssh").mkdir(parents=True)
    (built.root / ".site.repertory-building").mkdir()
    (built.root / ".site.repertory-building/new").symlink_to(tmp_path / "home")
    shutil.rmtree(built.root / "site/parties/a")
    (built.root / "site/parties/a").symlink_to(tmp_path / "home")
    with (built.root / "site" / output.MANIFEST).open("a") as manifest:
        manifest.write("parties/a\n")
    assert (built.build() / "parties/a/record.json").exists()
    assert [path.name for path in (tmp_path / "home").iterdir()] == [".ssh"]


def test_a_page_that_was_changed_or_lost_is_written_again(built, either_way):
    before = contents(built.root / "site")
    built.write("site/parties/a/index.html", "defaced")
    (built.root / "site/parties/b/record.json").unlink()
    assert contents(built.build()) == before


def test_a_site_near_the_limit_of_github_pages_gets_a_warning(built, monkeypatch):
    size = sum(map(len, contents(built.root / "site").values()))
    assert "GitHub Pages" not in built.run("build").out
    monkeypatch.setattr("repertory.cli.commands.build._GITHUB_PAGES_LIMIT", size * 1.1)
    assert "GitHub Pages" in built.run("build").out


def test_a_full_disk_leaves_the_old_site(built, monkeypatch):
    before, real = contents(built.root / "site"), output.Output._stage

    def until_full(self, path, pieces):
        if path.endswith(".xml"):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return real(self, path, pieces)

    built.party("a", "name: Second name")
    monkeypatch.setattr(output.Output, "_stage", until_full)
    result = built.run("build")
    assert (result.code, "No space left" in result.err) == (1, True)
    assert contents(built.root / "site") == before


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux lets two folders change places in one step")
@pytest.mark.parametrize(
    ("function", "calls", "is_new"),
    [("._stage", 3, False), ("_write_manifest", 1, False), ("exchange", 1, True)],
)
def test_a_killed_build_leaves_a_whole_site_and_the_next_cleans_up(built, function, calls, is_new):
    old = contents(built.root / "site")
    built.write("site/.git/HEAD", "theirs")
    built.party("a", "name: Second name")
    built.build("--out", built.root.parent / "new")
    new = contents(built.root.parent / "new")
    command = [sys.executable, "-c", KILLED_BUILD, function, str(calls), "-C", built.root, "build"]
    assert subprocess.run(command, cwd=PROJECT).returncode == -signal.SIGKILL
    left = contents(built.root / "site")
    left.pop(".git/HEAD", None)
    assert left == (new if is_new else old)
    assert contents(built.build()) == new | {".git/HEAD": b"theirs"}
    assert [path.name for path in built.root.glob(".site*")] == []


def test_two_builds_at_once_do_not_mix(built):
    addresses = [f"https://example.org/{name}/" for name in ("one", "two")]
    command = [sys.executable, "-m", "repertory", "-C", built.root, "build", "--base-url"]
    builds = [subprocess.Popen([*command, address], cwd=PROJECT) for address in addresses]
    assert [build.wait() for build in builds] == [0, 0]
    result = contents(built.root / "site")
    assert result in [contents(built.build("--base-url", address)) for address in addresses]
