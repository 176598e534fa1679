"""Replaces the files of an existing registry that depend on the version of Repertory."""

from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import Path
from typing import Any

import yaml

from repertory.model.finding import InputError
from repertory.scaffold.provenance import git_output
from repertory.scaffold.starter_files import EDITOR_SCHEMAS, PINS, PYTHON_VERSION, registry_files, write_new

PUBLISH = ".github/workflows/publish.yml"
_CHECK = ".github/workflows/check.yml"
_DEPENDABOT = ".github/dependabot.yml"
_REPLACED = (".github/workflows/", PINS, PYTHON_VERSION, f"{EDITOR_SCHEMAS}/")
_VARIABLES = {"source": "REPERTORY_SOURCE", "registry": "REGISTRY", "former_address": "FORMER_ADDRESS"}


def workflows_root(root: Path) -> Path:
    """A registry in a sub-folder has its workflows at the top of the repository."""
    top = git_output(root, "rev-parse", "--show-cdup") if root.is_dir() else ""
    for folder in (root, root / top):
        if (folder / PUBLISH).is_file():
            return folder
    raise InputError(f"{root} has no {PUBLISH} to upgrade. To add the workflows, leave out --upgrade.")


def present_values(top: Path) -> dict[str, str]:
    """Return what the maintainer has set in the workflows."""
    workflow = _read_workflow(top, PUBLISH)
    branches = _at(workflow, "on", "push", "branches")
    values = {name: _at(workflow, "env", variable) for name, variable in _VARIABLES.items()}
    if (top / _CHECK).is_file():
        values["site_address"] = _at(_read_workflow(top, _CHECK), "env", "SITE_ADDRESS")
    values["branch"] = branches[0] if branches and isinstance(branches, list) else branches
    return {name: value for name, value in values.items() if value and isinstance(value, str)}


def upgrade(root: Path, top: Path, values: Mapping[str, str]) -> Iterator[str]:
    """Yield a line for each file that is written."""
    for file, text in registry_files(values):
        path = (top if file.startswith(".github/") else root) / file
        is_missing = file == _DEPENDABOT and not (path.exists() or path.with_suffix(".yaml").exists())
        if (file.startswith(_REPLACED) or is_missing) and not _has_text(path, text):
            saved = None if file.startswith(EDITOR_SCHEMAS) else _save_if_not_in_git(path)
            path.unlink(missing_ok=True)
            write_new(path, text)
            yield f"wrote {file}, and saved the former one as {saved.name}" if saved else f"wrote {file}"


def _read_workflow(top: Path, file: str) -> Any:
    try:
        return yaml.load((top / file).read_bytes(), yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise InputError(f"{file} is not valid YAML. Fix it, or restore it from git. {error}") from error


def _at(value: Any, *keys: str) -> Any:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _has_text(path: Path, text: str) -> bool:
    return path.is_file() and path.read_bytes().replace(b"\r\n", b"\n") == text.encode()


def _save_if_not_in_git(path: Path) -> Path | None:
    if not path.exists():
        return None
    committed = git_output(path.parent, "rev-parse", "--verify", f"HEAD:./{path.name}")
    if committed and committed == git_output(path.parent, "hash-object", "--", path.name):
        return None
    names = (path.with_name(f"{path.name}.old{number or ''}") for number in count())
    return path.rename(next(name for name in names if not name.exists()))
