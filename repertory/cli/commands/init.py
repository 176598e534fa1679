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
) -> None:
    """Create a registry with settings, a first record, workflows and editor settings.

    Existing files are never overwritten.
    """
    root = ctx.obj / folder
    if root.exists() and not root.is_dir():
        raise InputError(f"{root} is a file. Name a new or existing folder.")
    source = source or provenance.install_source() or _UNKNOWN_SOURCE
    values = {"source": source, "name": name or root.resolve().name or "Registry", **_from_git(root)}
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
        for warning in _warnings(root, source):
            say(f"\nwarning: {warning}", err=True)
    if written["registry.yaml"]:
        say(_next_steps(root, values["branch"]))


def _from_git(root: Path) -> dict[str, str]:
    if not (root / ".git").exists():
        return {"repository": "", "branch": "main"}
    address = provenance.remote_address(root) or ""
    return {"repository": address.removesuffix(".git"), "branch": provenance.branch_of(root) or "main"}


def _warnings(root: Path, source: str) -> Iterator[str]:
    if "://" not in source or "file://" in source:
        origin = "an unknown place" if source == _UNKNOWN_SOURCE else f'"{source}"'
        yield (
            f"the workflows install Repertory from {origin}, but GitHub can reach only a web address or a "
            f"path in the registry's repository. If necessary, set REPERTORY_SOURCE in both files in "
            f".github/workflows/ to an address such as git+https://github.com/OWNER/repertory@COMMIT"
        )
    if inner := folder_in_repository(root).rstrip("/"):
        yield (
            f"this folder is inside a git repository, and GitHub reads workflows only from the top folder. "
            f"Either run `git init` in this folder, or move .github/ to the top folder and write REGISTRY: "
            f"{inner} in both workflows."
        )


def _next_steps(root: Path, branch: str) -> str:
    start = "" if git.is_in_git(root) else f"  git init --initial-branch={branch}\n"
    return (
        f"\nNext:\n  cd {shlex.quote(str(root))}\n{start}  repertory serve\n\n"
        "Fill in registry.yaml, and add records with `repertory new` or `repertory import`. To publish,\n"
        'push to GitHub, and set Settings > Pages > Source to "GitHub Actions" there.'
    )
