"""`repertory export`."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from repertory.cli.checked import sound_source
from repertory.cli.terminal import harmless, say
from repertory.model.record import FOLDERS
from repertory.model.settings import SETTINGS_FILE
from repertory.parallel import collector_off
from repertory.publish.data.dumps import DUMPS, csv
from repertory.publish.site import Site
from repertory.source.layout import RECORDS

app = typer.Typer(add_completion=False)

_FORMATS = {
    "jsonl": "registry.jsonl",
    "csv": None,
    "geojson": "places.geojson",
    "rif": "rif-cs.xml",
    "iso2709": "parties.iso2709",
}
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
        raise typer.BadParameter(f"{harmless(typed)!r} is not one of {', '.join(_FORMATS)}.")
    return name


def _class(typed: str | None) -> str | None:
    classes = {name: cls for cls, folder in FOLDERS.items() for name in (cls, folder)}
    if typed is not None and typed.lower() not in classes:
        raise typer.BadParameter(f"{harmless(typed)!r} is not one of {', '.join(FOLDERS)}.")
    return typed and classes[typed.lower()]


@app.command()
def export(
    ctx: typer.Context,
    format_: Annotated[str, typer.Argument(metavar="FORMAT", callback=_format, help=", ".join(_FORMATS))],
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="FILE", help="By default, standard output.")
    ] = None,
    cls: Annotated[
        str | None,
        typer.Option("--class", metavar="CLASS", callback=_class, help="For csv: only this class."),
    ] = None,
) -> None:
    """Write the whole registry in an exchange format, as the site's /data/ has it."""
    dump = _FORMATS[format_]
    if cls and dump:
        raise typer.BadParameter("only csv is written by class.", param_hint="--class")
    if format_ == "iso2709" and not out and sys.stdout.isatty():
        raise typer.BadParameter("ISO 2709 is not for a terminal. Name a file.", param_hint="--out")
    if out and _is_a_source(ctx.obj / out, ctx.obj):
        message = f"{harmless(str(out))} is the registry's own file or folder, or in one. Name another."
        raise typer.BadParameter(message, param_hint="--out")
    source = sound_source(ctx.obj)
    site = Site(source.registry, source.history, source.root)
    with collector_off():
        pieces = DUMPS[dump](site) if dump else csv(site, cls)
        if out and str(out) != "-":
            _save(pieces, ctx.obj / out)
        else:
            _print(pieces)


def _is_a_source(path: Path, root: Path) -> bool:
    return any(path.resolve().is_relative_to((root / name).resolve()) for name in (SETTINGS_FILE, RECORDS))


def _save(pieces: Iterable[str], path: Path) -> None:
    """A file that is there stays whole until the new one is."""
    if path.is_dir():
        raise typer.BadParameter(f"{harmless(str(path))} is a folder. Name a file.", param_hint="--out")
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
    """As bytes, whatever the console's encoding and line ends."""
    sys.stdout.buffer.writelines(map(str.encode, pieces))
    sys.stdout.buffer.flush()
