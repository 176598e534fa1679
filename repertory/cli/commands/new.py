"""`repertory new`."""

import re
import unicodedata
from pathlib import Path
from typing import Annotated

import typer

from repertory.cli.terminal import progress_bar, say
from repertory.model.finding import InputError, quoted
from repertory.model.record import FOLDERS
from repertory.model.settings import Settings
from repertory.model.slug import slug
from repertory.model.spelling import fold
from repertory.scaffold.starter_files import EDITOR_SCHEMAS, record_file, write_new
from repertory.shipped import shipped
from repertory.source.folder import read_folder
from repertory.source.layout import RECORDS
from repertory.source.yaml.decoding import symbolic_link
from repertory.source.yaml.dumping import dump_yaml

app = typer.Typer(add_completion=False)
_MAX_FILE_NAME_LENGTH = 60


def _class(typed: str) -> str:
    for cls, folder in FOLDERS.items():
        if typed.lower() in (cls, folder):
            return cls
    raise typer.BadParameter(f"write one of {', '.join(FOLDERS)}. A library or an archive is a party.")


def _key(typed: str) -> str:
    key = re.sub(r"\.ya?ml$", "", unicodedata.normalize("NFC", typed).strip(), flags=re.IGNORECASE)
    if not key or not key.isprintable():
        raise typer.BadParameter("write a key such as mill-lane-library")
    return key


@app.command()
def new(
    ctx: typer.Context,
    cls: Annotated[str, typer.Argument(metavar="CLASS", callback=_class, help=", ".join(FOLDERS))],
    key: Annotated[
        str,
        typer.Argument(
            callback=_key, help="The key is part of the record's address, so it should never change."
        ),
    ],
    name: Annotated[
        str | None, typer.Option(help="The record's name. Default: a name made from the key.")
    ] = None,
) -> None:
    """Create a record: a short file that shows the usual elements as comments."""
    with progress_bar() as progress:
        source = read_folder(ctx.obj, progress)
    if other := source.registry.get(key):
        raise InputError(
            f"{quoted(key)} is already the key of {other.file}. Edit that file, or choose another key."
        )
    folder = source.root / RECORDS / FOLDERS[cls]
    if folder.is_symlink() or folder.parent.is_symlink():
        raise InputError(f"{folder}: {symbolic_link().message}")
    stem = key if _is_portable(key) else slug(key)
    text = (
        f"# yaml-language-server: $schema={_schema_address(source.root, source.settings, cls)}\n"
        + ("" if stem == key else dump_yaml({"key": key}))
        + record_file(cls, name or _name_from(key))
    )
    path = folder / f"{stem}.yaml"
    if not write_new(path, text):
        raise InputError(f"{path} already exists. Edit it, or choose another key.")
    say(f"Wrote {path}. Fill it in, then run `repertory validate`.")


def _is_portable(key: str) -> bool:
    """Return whether the key is a valid file name on every operating system."""
    first = re.sub(r"[^a-z0-9]", "-", fold(key).partition(".")[0])
    return (
        len(key) <= _MAX_FILE_NAME_LENGTH and bool(re.fullmatch(r"\w[\w.-]*", key)) and slug(first) == first
    )


def _name_from(key: str) -> str:
    return re.sub(r"[-_]+", " ", key).strip().title() or key if key.islower() else key


def _schema_address(root: Path, settings: Settings, cls: str) -> str:
    """Prefer an address that also works on other computers, because the record will be shared."""
    for folder in ("schema", EDITOR_SCHEMAS):
        if (root / folder / f"{cls}.json").is_file():
            return f"../../{folder}/{cls}.json"
    if settings.base_url:
        return f"{settings.base_url}schema/{cls}.json"
    return (shipped("schema") / f"{cls}.json").as_uri()
