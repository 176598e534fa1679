"""`repertory export`."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from repertory.cli.checked import load_valid_registry
from repertory.cli.terminal import escape_controls, say
from repertory.entries.edition import Edition
from repertory.formats.exports import EXPORTS
from repertory.model.record import FOLDERS
from repertory.model.settings import SETTINGS_FILE
from repertory.parallel import collector_off
from repertory.source.layout import RECORDS

app = typer.Typer(add_completion=False)

_FORMATS = list(dict.fromkeys(export.format for export in EXPORTS))
_OTHER_NAMES = {
    "rif-cs": "rif",
    "rifcs": "rif",
    "json-lines": "jsonl",
    "ndjson": "jsonl",
    "iso-2709": "iso2709",
}


def _format(typed: str) -> str:
    name = _OTHER_NAMES.get(typed.lower(), typed.lower())
    if name not in _FORMATS:
        raise typer.BadParameter(f"{escape_controls(typed)!r} is not one of {', '.join(_FORMATS)}.")
    return name


def _class(typed: str | None) -> str | None:
    classes = {name: cls for cls, folder in FOLDERS.items() for name in (cls, folder)}
    if typed is not None and typed.lower() not in classes:
        raise typer.BadParameter(f"{escape_controls(typed)!r} is not one of {', '.join(FOLDERS)}.")
    return typed and classes[typed.lower()]


@app.command()
def export(
    ctx: typer.Context,
    format_: Annotated[str, typer.Argument(metavar="FORMAT", callback=_format, help=", ".join(_FORMATS))],
    out: Annotated[
        Path | None,
        typer.Option("--out", "-o", metavar="FILE", help="The file to write. Default: standard output."),
    ] = None,
    cls: Annotated[
        str | None,
        typer.Option("--class", metavar="CLASS", callback=_class, help="Export only this class (csv only)."),
    ] = None,
) -> None:
    """Export the whole registry in an exchange format. The output is the same as in the site's /data/."""
    chosen = next((each for each in EXPORTS if (each.format, each.cls) == (format_, cls)), None)
    if not chosen:
        raise typer.BadParameter("this option works only with the csv format.", param_hint="--class")
    if format_ == "iso2709" and not out and sys.stdout.isatty():
        raise typer.BadParameter("ISO 2709 cannot be shown on a terminal. Name a file.", param_hint="--out")
    if out and _is_source_path(ctx.obj / out, ctx.obj):
        message = (
            f"{escape_controls(str(out))} is one of the registry's source files or folders, "
            f"or is inside one. Choose another file."
        )
        raise typer.BadParameter(message, param_hint="--out")
    source = load_valid_registry(ctx.obj)
    with collector_off():
        pieces = chosen.write(Edition(source.registry, source.history))
        if out and str(out) != "-":
            _save(pieces, ctx.obj / out)
        else:
            _print(pieces)


def _is_source_path(path: Path, root: Path) -> bool:
    return any(path.resolve().is_relative_to((root / name).resolve()) for name in (SETTINGS_FILE, RECORDS))


def _save(pieces: Iterable[str], path: Path) -> None:
    """An existing file is replaced only when the new file is complete."""
    if path.is_dir():
        raise typer.BadParameter(
            f"{escape_controls(str(path))} is a folder. Name a file.", param_hint="--out"
        )
    is_device = path.exists() and not path.is_file()
    path = path if is_device else path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path if is_device else path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with unfinished.open("w", encoding="utf-8", newline="") as file:
            file.writelines(pieces)
        if not is_device:
            unfinished.replace(path)
    finally:
        if not is_device:
            unfinished.unlink(missing_ok=True)
    say(f"Wrote {path}", err=True)


def _print(pieces: Iterable[str]) -> None:
    """Write bytes, so that the console's encoding and line endings do not change the output."""
    sys.stdout.buffer.writelines(map(str.encode, pieces))
    sys.stdout.buffer.flush()
