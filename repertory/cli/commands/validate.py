"""`repertory validate`."""

from enum import StrEnum
from typing import Annotated

import typer

from repertory.checks import check, check_revision
from repertory.cli.options import base_commit
from repertory.cli.previous import following, places_named
from repertory.cli.reports import github
from repertory.cli.reports.findings import as_json, has_errors, print_findings, summary_line
from repertory.cli.terminal import progress_bar, say
from repertory.parallel import collector_off
from repertory.source.folder import read_folder
from repertory.source.git.revision import Revision

app = typer.Typer(add_completion=False)


class FindingsFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    GITHUB = "github"


@app.command()
@collector_off()
def validate(
    ctx: typer.Context,
    base: Annotated[
        str | None,
        typer.Option(
            metavar="REF",
            help="Also check the changes since this branch, and show warnings only for those changes.",
        ),
    ] = None,
    previous: Annotated[
        list[str] | None,
        typer.Option(
            metavar="SITE",
            callback=places_named,
            help="The folder or address of the last publication. It knows the keys and ISCIs that a "
            "rewritten history has lost.",
        ),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Also fail if there are warnings.")] = False,
    format_: Annotated[
        FindingsFormat, typer.Option("--format", help="How to show the findings.")
    ] = FindingsFormat.TEXT,
) -> None:
    """Check every record, and report all errors and warnings."""
    with progress_bar() as progress:
        source = read_folder(ctx.obj, progress)
        source, places = following(source, previous, source.root / "site") if previous else (source, [])
        revision = None if base is None else Revision(source, base_commit(source.root, base))
        findings = check_revision(revision) if revision else check(source)
    if places and not source.previous:
        say(f"Nothing is published at {' or at '.join(places)}, so only git's history was used.", err=True)
    if format_ is FindingsFormat.JSON:
        print(as_json(len(source.readings), findings))
    else:
        if format_ is FindingsFormat.GITHUB:
            github.report(source, findings, revision)
        else:
            print_findings(source.root, findings)
        say(summary_line(len(source.readings), findings))
    if has_errors(findings) or (strict and findings):
        raise typer.Exit(1)
