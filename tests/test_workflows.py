"""Checks the workflows with third-party tools, and runs a contributor's steps with real git."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.needs import PROJECT, lacking
from tests.registries import Folder, run

SOURCE = "git+https://git.example.org/repertory@v1"
PAGES = "https://example.github.io/ours"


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


def test_both_sets_pass_zizmor_at_its_strictest(origin):
    files = [file for root in (PROJECT, origin.root) for file in (root / ".github/workflows").glob("*.yml")]
    tool("zizmor", "--offline", "--persona", "auditor", "--strict-collection", *files)


class Runner:
    """Checks out as actions/checkout does, and runs a job's shell steps. Its pip only echoes."""

    def __init__(self, origin, folder):
        self.origin, self.temp = origin, folder
        (folder / "bin").mkdir(parents=True)
        for name, line in (
            ("pip", 'echo "pip $*"'),
            ("repertory", f'exec "{sys.executable}" -m repertory "$@"'),
        ):
            (folder / "bin" / name).write_text(f"#!/bin/sh\n{line}\n")
            (folder / "bin" / name).chmod(0o755)

    def job(self, file, name, branch=None):
        """The exit status and the log. A pull request is checked on its merge with main."""
        workflow = yaml.safe_load((self.origin.root / ".github/workflows" / file).read_bytes())
        checkout, *steps = workflow["jobs"][name]["steps"]
        self._check_out(checkout["with"].get("fetch-depth", 1), branch)
        log = ""
        for step in filter(lambda step: "run" in step, steps):
            done = self._shell(step["run"], workflow["env"] | step.get("env", {}))
            log += done.stdout + done.stderr
            if done.returncode:
                break
        return done.returncode, log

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
        context = {"github.base_ref": "main", "steps.pages.outputs.base_url": PAGES}
        filled = {
            name: re.sub(r"\$\{\{ (\S+) \}\}", lambda found: context[found[1]], value)
            for name, value in env.items()
        }
        filled |= {
            "PATH": f"{self.temp / 'bin'}{os.pathsep}{os.environ['PATH']}",
            "PYTHONPATH": str(PROJECT),
            "RUNNER_TEMP": str(self.temp),
            "GITHUB_STEP_SUMMARY": str(self.temp / "summary.md"),
        }
        return subprocess.run(
            ["bash", "-e", "-c", script],
            cwd=self.temp / "work",
            env=os.environ | filled,
            capture_output=True,
            text=True,
        )


def test_a_contributors_day(origin, tmp_path):
    runner = Runner(origin, tmp_path / "runner")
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
    assert "country: GB" in (runner.temp / "summary.md").read_text("utf-8")

    origin.git("merge", "--no-ff", "--message=Merge", "bücherei", date="2024-03-20T12:00:00Z")
    status, log = runner.job("publish.yml", "build")
    assert status == 0, log
    record = json.loads(next(runner.temp.glob("site/parties/bucherei_*/record.json")).read_bytes())
    assert (record["created"][:10], record["derived"]["url"][: len(PAGES)]) == ("2024-03-20", PAGES)
    assert "url=/ours/parties/renamed/" in (
        runner.temp / "site/parties/example-library/index.html"
    ).read_text("utf-8")
