"""`repertory validate`."""

from enum import StrEnum
from typing import Annotated

import typer

from repertory.checks import check, check_revision
from repertory.cli.base_option import base_commit
from repertory.cli.reports import github
from repertory.cli.reports.findings import as_json, has_errors, print_findings, tally
from repertory.cli.terminal import progress_bar, say
from repertory.parallel import collector_off
from repertory.source.folder import read_folder
from repertory.source.git.revision import Revision

app = typer.Typer(add_completion=False)


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    GITHUB = "github"


@app.command()
@collector_off()
def validate(
    ctx: typer.Context,
    base: Annotated[
        str | None,
        typer.Option(metavar="REF", help="Check the change from this branch too, and warn only of that."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    format_: Annotated[Format, typer.Option("--format", help="How to show the findings.")] = Format.TEXT,
) -> None:
    """Check every record, and report all that is wrong."""
    with progress_bar() as progress:
        source = read_folder(ctx.obj, progress)
        revision = None if base is None else Revision(source, base_commit(source.root, base))
        findings = check_revision(revision) if revision else check(source)
    if format_ is Format.JSON:
        print(as_json(len(source.readings), findings))
    else:
        if format_ is Format.GITHUB:
            github.report(source, findings, revision)
        else:
            print_findings(source.root, findings)
        say(tally(len(source.readings), findings))
    if has_errors(findings) or (strict and findings):
        raise typer.Exit(1)
