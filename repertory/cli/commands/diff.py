"""`repertory diff`."""

from enum import StrEnum
from typing import Annotated

import typer

from repertory.cli.options import base_commit
from repertory.cli.reports import changes
from repertory.cli.terminal import progress_bar, say
from repertory.source.folder import read_folder
from repertory.source.git.revision import Revision, default_base

app = typer.Typer(add_completion=False)


class DiffFormat(StrEnum):
    TEXT = "text"
    MARKDOWN = "markdown"


@app.command()
def diff(
    ctx: typer.Context,
    base: Annotated[
        str | None,
        typer.Option(
            metavar="REF", help="The branch or commit to compare with. Default: the published branch."
        ),
    ] = None,
    format_: Annotated[
        DiffFormat, typer.Option("--format", help="How to show the changes.")
    ] = DiffFormat.TEXT,
) -> None:
    """Describe in words what has changed in each record."""
    with progress_bar() as progress:
        source = read_folder(ctx.obj, progress)
    root = source.root
    commit = default_base(root, source.settings.branch) if base is None else base_commit(root, base)
    found = changes.list_changes(Revision(source, commit))
    say("\n".join(changes.as_text(found) if format_ is DiffFormat.TEXT else changes.as_markdown(found)))
