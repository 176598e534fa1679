"""A registry on disk for a test to write, commit and run commands in."""

import contextlib
import io
import json
import os
import shutil
import subprocess
import textwrap
from dataclasses import dataclass
from pathlib import Path

from repertory.cli import main

SETTINGS = """\
name: Test registry
base_url: https://example.org/dir/
admin_email: registry@example.org
text_language: eng
"""


@dataclass
class Result:
    code: int
    out: str
    err: str

    @property
    def text(self):
        return self.out + self.err


def run(*arguments):
    """Runs the command line in this process. An uncaught exception propagates and fails the test."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", newline="") for _ in range(2))
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as end:
            code = end.code or 0
    out.flush()
    err.flush()
    return Result(code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


class Folder:
    def __init__(self, root, settings=SETTINGS):
        self.root = Path(root)
        (self.root / "records").mkdir(parents=True, exist_ok=True)
        if settings is not None:
            self.write("registry.yaml", settings)

    @classmethod
    def copy_of(cls, source, root):
        shutil.copytree(source / "records", root / "records", copy_function=shutil.copyfile)
        for folder, _, _ in os.walk(root):
            Path(folder).chmod(0o755)
        return cls(root, (source / "registry.yaml").read_text(encoding="utf-8"))

    def write(self, file, content):
        path = self.root / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).encode())
        return path

    def party(self, key, content):
        return self.write(f"records/parties/{key}.yaml", content)

    def collection(self, key, content):
        return self.write(f"records/collections/{key}.yaml", content)

    def activity(self, key, content):
        return self.write(f"records/activities/{key}.yaml", content)

    def service(self, key, content):
        return self.write(f"records/services/{key}.yaml", content)

    def git(self, *arguments, date=None):
        dates = {"GIT_AUTHOR_DATE": date, "GIT_COMMITTER_DATE": date} if date else {}
        command = ["git", "-C", self.root, *arguments]
        return subprocess.run(
            command, env=os.environ | dates, check=True, capture_output=True, text=True
        ).stdout

    def commit(self, date="2024-01-10"):
        """Commit all but the site, at noon UTC of a day or at a given time. Runs git init if needed."""
        if not any((folder / ".git").exists() for folder in (self.root, *self.root.parents)):
            self.git("init", "--quiet", "--initial-branch=main")
        self.git("add", "--all", "--", ".", ":!site/**")
        self.git(
            "commit",
            "--quiet",
            "--allow-empty",
            "-m",
            "Change",
            date=date if "T" in date else f"{date}T12:00:00Z",
        )

    def run(self, *arguments):
        return run("-C", self.root, *arguments)

    def findings(self, *arguments):
        return json.loads(self.run("validate", "--format", "json", *arguments).out)["findings"]

    def codes(self, *arguments):
        return [finding["code"] for finding in self.findings(*arguments)]

    def build(self, *arguments):
        """Build into site/, which must succeed, and return that folder."""
        result = self.run("build", *arguments)
        assert result.code == 0, result.text
        return self.root / "site"


def contents(folder):
    """Every file below a folder, by its path."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }
