"""`repertory init`."""

import re
import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from repertory.cli.terminal import say
from repertory.model.finding import InputError
from repertory.scaffold import provenance
from repertory.scaffold.starter_files import EDITOR_SCHEMAS, record_file, registry_files, write_new
from repertory.scaffold.upgrade import PUBLISH, present_values, upgrade, workflows_root
from repertory.source.git import commands as git
from repertory.source.git.revision import folder_in_repository
from repertory.source.layout import record_files

app = typer.Typer(add_completion=False)
_UNKNOWN_SOURCE = "./set-REPERTORY_SOURCE-in-the-workflows"


def _source(typed: str | None) -> str | None:
    if typed is None:
        return None
    if re.search(r"\$\{\{|[\0-\x1f]|^-", typed) or not re.search(r"[/\\]|^\.$|\.whl$", typed):
        raise typer.BadParameter(
            "give an address or a path, such as git+https://github.com/OWNER/repertory@TAG. "
            "Repertory is not on any package index, so a name alone could install someone else's code."
        )
    if provenance.without_credentials(typed) != typed:
        say(
            "warning: the user name, password or query in --from was removed, because workflows are public.",
            err=True,
        )
    return provenance.as_requirement(typed)


@app.command()
def init(
    ctx: typer.Context,
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the registry.")],
    source: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="SOURCE",
            callback=_source,
            help="Where the workflows install Repertory from. Default: where this copy came from.",
        ),
    ] = None,
    name: Annotated[str | None, typer.Option(help="The registry's name. Default: the folder's name.")] = None,
    is_upgrade: Annotated[
        bool,
        typer.Option(
            "--upgrade",
            help="Replace the workflows, the pinned dependencies and the editor's schema.",
        ),
    ] = False,
) -> None:
    """Create a registry with settings, a first record, workflows and editor settings.

    Existing files are overwritten only with --upgrade.
    """
    root = ctx.obj / folder
    if root.exists() and not root.is_dir():
        raise InputError(f"{root} is a file. Name a new or existing folder.")
    values = {
        "source": source or provenance.install_source() or _UNKNOWN_SOURCE,
        "name": name or root.resolve().name or "Registry",
        "registry": ".",
        "former_address": "",
        "site_address": "",
        **_from_git(root),
    }
    if is_upgrade:
        _upgrade(root, values, is_source_given=source is not None)
    else:
        _create(root, values)


def _upgrade(root: Path, values: dict[str, str], is_source_given: bool) -> None:
    top = workflows_root(root)
    present = present_values(top)
    # A fork of Repertory installs itself from ".".
    if is_source_given or (_is_on_the_web(values["source"]) and present.get("source") != "."):
        present["source"] = values["source"]
    elif _is_on_the_web(present.get("source", "")):
        raise InputError(
            "GitHub cannot reach the place that this copy of Repertory came from. Say where the workflows "
            "can get this version, as in --from git+https://github.com/OWNER/repertory@TAG"
        )
    elif not _is_in_the_repository(present.get("source", _UNKNOWN_SOURCE)):
        present["source"] = values["source"]
    lines = list(upgrade(root, top, values | present))
    for line in lines:
        say(line)
    say(
        "\nRun `git diff` to see the changes. Put back any steps that you had added, then commit and push."
        if lines
        else "The files are up to date."
    )
    source = present["source"]
    if not _is_on_the_web(source) and not _is_in_the_repository(source):
        say(f"\nwarning: {_out_of_reach(source)}", err=True)
    elif not _is_on_the_web(source) and source != "." and not is_source_given:
        say(
            f'\nwarning: the workflows still install Repertory from "{source}". Put this version there, or '
            "name another place with --from. An older version cannot run the new workflows.",
            err=True,
        )


def _create(root: Path, values: dict[str, str]) -> None:
    files = dict(registry_files(values))
    if not record_files(root)[0]:
        files["records/parties/example-library.yaml"] = record_file("first")
    written = {file: write_new(root / file, text) for file, text in files.items()}
    shown = (
        (f"{EDITOR_SCHEMAS}/" if file.startswith(EDITOR_SCHEMAS) else file, w) for file, w in written.items()
    )
    for file, is_new in dict.fromkeys(shown):
        say(f"wrote {file}" if is_new else f"kept  {file}, which already existed")
    if written[".github/workflows/check.yml"]:
        for warning in _warnings(root, values["source"]):
            say(f"\nwarning: {warning}", err=True)
    if not written[PUBLISH] and b"--previous" not in (root / PUBLISH).read_bytes():
        say(f"\nwarning: {PUBLISH} is from an older version. To replace it, add --upgrade.", err=True)
    if written["registry.yaml"]:
        say(_next_steps(root, values["branch"]))


def _from_git(root: Path) -> dict[str, str]:
    if not (root / ".git").exists():
        return {"repository": "", "branch": "main"}
    address = provenance.remote_address(root) or ""
    return {"repository": address.removesuffix(".git"), "branch": provenance.branch_of(root) or "main"}


def _is_on_the_web(source: str) -> bool:
    return "://" in source and "file://" not in source


def _is_in_the_repository(source: str) -> bool:
    return source != _UNKNOWN_SOURCE and not re.match(r"[/\\~]|\.\.|[\w+]+:", source)


def _out_of_reach(source: str) -> str:
    origin = "an unknown place" if source == _UNKNOWN_SOURCE else f'"{source}"'
    return (
        f"the workflows install Repertory from {origin}, but GitHub can reach only a web address or a "
        f"path in the registry's repository. If necessary, set REPERTORY_SOURCE in check.yml and "
        f"publish.yml to an address such as git+https://github.com/OWNER/repertory@COMMIT"
    )


def _warnings(root: Path, source: str) -> Iterator[str]:
    if not _is_on_the_web(source):
        yield _out_of_reach(source)
    if inner := folder_in_repository(root).rstrip("/"):
        yield (
            f"this folder is inside a git repository, and GitHub reads workflows only from the top folder. "
            f"Either run `git init` in this folder, or move .github/ to the top folder and write REGISTRY: "
            f"{inner} in check.yml and publish.yml."
        )


def _next_steps(root: Path, branch: str) -> str:
    start = "" if git.is_in_git(root) else f"  git init --initial-branch={branch}\n"
    return (
        f"\nNext:\n  cd {shlex.quote(str(root))}\n{start}  repertory serve\n\n"
        "Fill in registry.yaml, and add records with `repertory new` or `repertory import`. To publish:\n"
        "  1. Create an empty repository on GitHub.\n"
        '  2. There, set Settings > Pages > Source to "GitHub Actions".\n'
        "  3. Commit and push.\n"
        "If you push before step 2, the first run fails. After step 2, start it again under\n"
        "Actions > Publish > Run workflow."
    )
