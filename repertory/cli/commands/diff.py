"""`repertory diff`."""

from enum import StrEnum
from typing import Annotated

import typer

from repertory.cli.base_option import base_commit
from repertory.cli.reports import changes
from repertory.cli.terminal import progress_bar, say
from repertory.source.folder import read_folder
from repertory.source.git.revision import Revision, default_base

app = typer.Typer(add_completion=False)


class Format(StrEnum):
    TEXT = "text"
    MARKDOWN = "markdown"


@app.command()
def diff(
    ctx: typer.Context,
    base: Annotated[
        str | None,
        typer.Option(metavar="REF", help="What to compare with. By default, the published branch."),
    ] = None,
    format_: Annotated[Format, typer.Option("--format", help="How to show the changes.")] = Format.TEXT,
) -> None:
    """Say what has changed, by record and in words."""
    with progress_bar() as progress:
        source = read_folder(ctx.obj, progress)
    root = source.root
    commit = default_base(root, source.settings.branch) if base is None else base_commit(root, base)
    entries = changes.entries(Revision(source, commit))
    say("\n".join(changes.as_text(entries) if format_ is Format.TEXT else changes.as_markdown(entries)))
