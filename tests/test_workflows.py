"""Checks the workflows with third-party tools, and runs a contributor's steps with real git."""

import json
import os
import re
import shutil
import subprocess
import sys
from datetime import datetime
from pathlib import Path

import pytest
import yaml
from lxml import etree

from tests.gateway.sites import listening
from tests.needs import PROJECT, lacking
from tests.registries import Folder, run

SOURCE = "git+https://git.example.org/repertory@v1"


def tool(name, *arguments):
    path = shutil.which(name, path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    done = subprocess.run([path or lacking(f"needs {name}"), *arguments], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.fixture
def origin(tmp_path):
    run("init", tmp_path / "origin", "--from", SOURCE)
    return Folder(tmp_path / "origin", settings=None)


@pytest.mark.parametrize(
    ("schema", "folder"), [("github-workflows", "workflows"), ("github-issue-forms", "ISSUE_TEMPLATE")]
)
def test_both_sets_fit_githubs_schemas(origin, schema, folder):
    files = [file for root in (PROJECT, origin.root) for file in (root / ".github" / folder).glob("*.yml")]
    assert len(files) >= 4
    tool("check-jsonschema", "--builtin-schema", schema, *files)


def test_dependabots_file_fits_its_schema_and_finds_the_pins(origin):
    file = origin.root / ".github/dependabot.yml"
    tool("check-jsonschema", "--builtin-schema", "dependabot", file)
    folders = {
        each["package-ecosystem"]: each["directory"] for each in yaml.safe_load(file.read_bytes())["updates"]
    }
    assert folders["github-actions"] == "/"
    assert Path(f"{origin.root}{folders['pip']}/requirements.txt").is_file()


def test_both_sets_pass_zizmor_at_its_strictest(origin):
    files = [file for root in (PROJECT, origin.root) for file in (root / ".github/workflows").glob("*.yml")]
    files.append(origin.root / ".github/dependabot.yml")
    tool("zizmor", "--offline", "--persona", "auditor", "--strict-collection", *files)


class Pages:
    """A static host. Each site is a folder under `root`."""

    def __init__(self, root):
        self.root, self.is_down = root, False

    def __call__(self, environ, start_response):
        file = self.root / environ["PATH_INFO"].lstrip("/")
        start_response("503 Down" if self.is_down else "200 OK" if file.is_file() else "404 Not Found", [])
        return [file.read_bytes() if file.is_file() else b""]


@pytest.fixture
def runner(origin, tmp_path):
    pages = Pages(tmp_path / "pages")
    with listening(pages) as address:
        yield Runner(origin, tmp_path / "runner", pages, address)


class Runner:
    """Checks out as actions/checkout does, and runs a job's shell steps. Its pip and gh only echo."""

    def __init__(self, origin, folder, pages, host):
        self.origin, self.temp, self.pages, self.host = origin, folder, pages, host
        self.site, self.variables = "ours", {}
        (folder / "bin").mkdir(parents=True)
        for name, line in (
            ("pip", 'echo "pip $*"; test -f "$4"'),
            ("gh", 'echo "gh $*" >&2; echo "$STATE"'),
            ("repertory", f'exec "{sys.executable}" -m repertory "$@"'),
        ):
            (folder / "bin" / name).write_text(f"#!/bin/sh\n{line}\n")
            (folder / "bin" / name).chmod(0o755)

    def job(self, file, name, branch=None):
        """The exit status and the log. A pull request is checked on its merge with main."""
        workflow = yaml.safe_load((self.origin.root / ".github/workflows" / file).read_bytes())
        steps = workflow["jobs"][name]["steps"]
        self._check_out(steps[0].get("with", {}).get("fetch-depth", 1), branch)
        (self.temp / "summary.md").write_text("")
        self.variables["GITHUB_EVENT_NAME"] = "pull_request" if branch else "push"
        log = ""
        for step in filter(lambda step: "run" in step, steps):
            done = self._shell(step["run"], workflow.get("env", {}) | step.get("env", {}))
            log += done.stdout + done.stderr
            if done.returncode:
                break
        return done.returncode, log

    def publish(self, day):
        """Run the publishing job on a day, deploy its site, and return each record's OAI header."""
        self.variables["SOURCE_DATE_EPOCH"] = str(int(datetime.fromisoformat(f"{day}T00:23Z").timestamp()))
        status, log = self.job("publish.yml", "build")
        assert status == 0, log
        shutil.rmtree(self.pages.root, ignore_errors=True)
        shutil.copytree(self.temp / "site", self.pages.root / self.site)
        headers = etree.parse(self.temp / "site/oai/oai_dc.xml").iter("{*}header")
        return {each[0].text.rpartition(":")[2]: (each[1].text, each.get("status")) for each in headers}

    @property
    def summary(self):
        return (self.temp / "summary.md").read_text("utf-8")

    def _check_out(self, depth, branch):
        for name in ("work", "site"):
            shutil.rmtree(self.temp / name, ignore_errors=True)
        self.origin.git(
            "clone",
            "--quiet",
            *[f"--depth={depth}"] * bool(depth),
            self.origin.root.as_uri(),
            self.temp / "work",
        )
        if branch:
            work = Folder(self.temp / "work", settings=None)
            work.git("switch", "--quiet", "--detach")
            work.git("branch", "--delete", "main")
            work.git("merge", "--no-ff", "--message=Merge", f"origin/{branch}")

    def _shell(self, script, env):
        context = {
            "github.base_ref": "main",
            "github.token": "none",
            "steps.pages.outputs.base_url": f"{self.host}/{self.site}",
        }
        filled = {
            name: re.sub(r"\$\{\{ (\S+) \}\}", lambda found: context[found[1]], value)
            for name, value in env.items()
        }
        filled |= {
            "PATH": f"{self.temp / 'bin'}{os.pathsep}{os.environ['PATH']}",
            "PYTHONPATH": str(PROJECT),
            "RUNNER_TEMP": str(self.temp),
            "GITHUB_STEP_SUMMARY": str(self.temp / "summary.md"),
            "GITHUB_ACTIONS": "true",
            "GITHUB_SERVER_URL": "https://github.example",
            "GITHUB_REPOSITORY": "us/ours",
            "GITHUB_REF_NAME": "main",
            **self.variables,
        }
        return subprocess.run(
            ["bash", "-e", "-c", script],
            cwd=self.temp / "work",
            env=os.environ | filled,
            capture_output=True,
            text=True,
        )


def test_a_contributors_day(origin, runner):
    origin.commit("2024-01-10")

    origin.git("switch", "--quiet", "--create", "bücherei")
    assert origin.run("new", "party", "bücherei").code == 0
    new = origin.root / "records/parties/bücherei.yaml"
    new.write_text(new.read_text("utf-8") + "location: {address: {country: UK}}\n", "utf-8")
    origin.git("mv", "records/parties/example-library.yaml", "records/parties/renamed.yaml")
    origin.commit("2024-03-01")
    origin.git("switch", "--quiet", "main")
    origin.party("meanwhile", "name: Meanwhile Library")
    origin.commit("2024-03-05")

    status, log = runner.job("check.yml", "check", "bücherei")
    line = len((runner.temp / "work/records/parties/bücherei.yaml").read_text("utf-8").splitlines())
    assert (status, f"pip install {SOURCE}" in log, "meanwhile" in log) == (1, True, False)
    assert re.findall(r"^::(\w+) file=([^,]+),line=(\d+).*title=([\w-]+)", log, re.MULTILINE) == [
        ("error", "records/parties/bücherei.yaml", str(line), "unknown-country"),
        ("warning", "records/parties/renamed.yaml", "3", "key-changed"),
    ]

    origin.git("switch", "--quiet", "bücherei")
    new.write_text(new.read_text("utf-8").replace("country: UK", "country: GB"), "utf-8")
    with (origin.root / "records/parties/renamed.yaml").open("a") as renamed:
        renamed.write("relation: {type: replaces, target: example-library}\n")
    origin.commit("2024-03-06")
    origin.git("switch", "--quiet", "main")
    status, log = runner.job("check.yml", "check", "bücherei")
    assert status == 0, log
    assert (runner.temp / "site/parties/renamed/index.html").exists()
    assert "country: GB" in runner.summary

    origin.git("merge", "--no-ff", "--message=Merge", "bücherei", date="2024-03-20T12:00:00Z")
    status, log = runner.job("publish.yml", "build")
    assert status == 0, log
    record = json.loads(next(runner.temp.glob("site/parties/bucherei_*/record.json")).read_bytes())
    assert record["created"][:10] == "2024-03-20"
    assert record["derived"]["url"].startswith(f"{runner.host}/ours/")
    assert "url=/ours/parties/renamed/" in (
        runner.temp / "site/parties/example-library/index.html"
    ).read_text("utf-8")


def fill_in(origin, file, empty, filled):
    text = (origin.root / file).read_text("utf-8")
    assert empty in text
    origin.write(file, text.replace(empty, filled))


def test_a_site_is_published_again_and_again_against_its_last_publication(origin, runner):
    fill_in(origin, "registry.yaml", "admin_email:", "admin_email: registry@example.org")
    origin.party(
        "closing", "name: Closing Library\nlocation: {website: 'https://a.example', date_range: /2024-02}"
    )
    origin.party("gone", "name: Gone Library")
    origin.commit("2024-01-10")
    first = runner.publish("2024-01-11")
    assert "first publication" in runner.summary
    page = (runner.temp / "site/parties/closing/index.html").read_text("utf-8")
    assert "https://github.example/us/ours/edit/main/records/parties/closing.yaml" in page

    # The history is rewritten without one record, and a date passes.
    origin.git("rm", "--quiet", "records/parties/gone.yaml")
    origin.git("commit", "--quiet", "--amend", "--no-edit", date="2024-01-10T12:00:00Z")
    second = runner.publish("2024-03-02")
    assert "first publication" not in runner.summary
    assert second == first | {"closing": ("2024-03-02", None), "gone": ("2024-03-02", "deleted")}

    runner.pages.is_down = True
    status, log = runner.job("publish.yml", "build")
    assert (status, "503" in log, (runner.temp / "site").exists()) == (1, True, False)

    runner.pages.is_down, runner.site = False, "moved"
    fill_in(
        origin, ".github/workflows/publish.yml", 'FORMER_ADDRESS: ""', f"FORMER_ADDRESS: {runner.host}/ours"
    )
    origin.commit("2024-04-01")
    assert runner.publish("2024-04-02")["gone"] == ("2024-03-02", "deleted")


@pytest.mark.parametrize("state", ["active", "disabled_manually", "disabled_inactivity"])
def test_a_push_resumes_publishing_only_if_github_has_paused_it(origin, runner, state):
    origin.commit()
    runner.variables["STATE"] = state
    status, log = runner.job("resume.yml", "resume")
    calls = re.findall(r"--method (\w+) repos/us/ours/actions/workflows/publish.yml/(.*)", log)
    expected = [("PUT", "enable"), ("POST", "dispatches --raw-field ref=main")]
    assert (status, calls) == (0, expected if state == "disabled_inactivity" else [])


def test_after_a_rewrite_the_check_learns_the_lost_keys_from_the_site(origin, runner):
    fill_in(origin, "registry.yaml", "admin_email:", "admin_email: registry@example.org")
    old = origin.party("old", "name: Old Library")
    origin.commit("2024-01-10")
    old.unlink()
    origin.party("new", "name: New Library\nrelation: {type: replaces, target: old}")
    origin.commit("2024-01-11")
    runner.publish("2024-01-12")
    shutil.rmtree(origin.root / ".git")
    origin.commit("2024-01-13")
    origin.git("branch", "change")
    status, log = runner.job("check.yml", "check", "change")
    assert (status, "set SITE_ADDRESS in check.yml" in log) == (1, True)

    fill_in(origin, ".github/workflows/check.yml", 'SITE_ADDRESS: ""', f"SITE_ADDRESS: {runner.host}/ours")
    status, log = runner.job("check.yml", "check", "change")
    assert status == 0, log

    origin.party("typo", "name: Typo Library\nrelation: {type: replaces, target: odl}")
    found = origin.findings("--previous", f"{runner.host}/ours")
    assert [(each["file"], each["code"]) for each in found if each["severity"] == "error"] == [
        ("records/parties/typo.yaml", "missing-target")
    ]
