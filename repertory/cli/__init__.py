"""The command line: arguments, progress, messages and exit status.

A command's module is imported only when that command runs.
"""

import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer
from typer.core import TyperGroup

import repertory
from repertory.cli.terminal import say
from repertory.model.finding import InputError

_COMMANDS = (
    "validate",
    "build",
    "import",
    "init",
    "new",
    "diff",
    "serve",
    "harvest",
    "export",
    "gateway",
    "quote",
    "rfid",
)


class _LazyCommands(TyperGroup):
    def list_commands(self, ctx: Any) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        if cmd_name not in _COMMANDS:
            return None
        module = importlib.import_module(
            f"{__name__}.commands.{'import_' if cmd_name == 'import' else cmd_name}"
        )
        command = typer.main.get_command(module.app)
        command.name = cmd_name
        return command


app = typer.Typer(
    cls=_LazyCommands, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False
)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        say(f"repertory {repertory.__version__}")
        raise typer.Exit


@app.callback(context_settings={"help_option_names": ["-h", "--help"]})
def _registry(
    ctx: typer.Context,
    folder: Annotated[
        Path, typer.Option("-C", metavar="DIR", exists=True, file_okay=False, help="The registry's folder.")
    ] = Path(),
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Publish a git repository of YAML records as a registry of libraries, archives and their collections."""
    ctx.obj = folder


# A final garbage collection would spend seconds freeing memory that is freed anyway when the process ends.
atexit.register(gc.freeze)


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(args=arguments, prog_name="repertory")
    except InputError as error:
        say(f"error: {error}", err=True)
    except OSError as error:
        where = f"{os.fsdecode(error.filename)}: " if isinstance(error.filename, str | bytes | Path) else ""
        say(f"error: {where}{error.strerror or error}", err=True)
    sys.exit(1)
