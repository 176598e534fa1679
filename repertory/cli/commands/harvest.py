"""`repertory harvest`: copy another registry's records into this registry."""

import re
from collections import Counter
from enum import StrEnum
from functools import partial
from typing import Annotated

import typer

from repertory.cli.terminal import counted, say
from repertory.ingest.feeds.harvest import HarvestOptions
from repertory.ingest.feeds.harvest import harvest as run_harvest
from repertory.ingest.report import Remark
from repertory.model.slug import slug
from repertory.net.http import is_web_address

_MAX_SIMILAR = 10
app = typer.Typer(add_completion=False)


class MetadataFormat(StrEnum):
    rif = "rif"
    dccap = "dccap"
    oai_dc = "oai_dc"


@app.command()
def harvest(
    ctx: typer.Context,
    url: Annotated[
        str, typer.Argument(help="An OAI-PMH base URL, a static repository, or a published registry.")
    ],
    name: Annotated[
        str | None, typer.Option(help="The subfolder for this source. Default: a name made from its address.")
    ] = None,
    format_: Annotated[
        MetadataFormat | None,
        typer.Option("--format", help="Default: the most detailed format that the source offers."),
    ] = None,
    set_spec: Annotated[
        str | None, typer.Option("--set", help="Harvest only this set, such as country:NO.")
    ] = None,
    full: Annotated[
        bool,
        typer.Option("--full", help="Fetch all records, and delete those that the source no longer has."),
    ] = False,
    moved: Annotated[
        bool, typer.Option("--moved", help="The source that --name names is now at this URL.")
    ] = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would change, but write nothing.")
    ] = False,
    verbose: Annotated[bool, typer.Option("--verbose", help="Show every warning.")] = False,
) -> None:
    """Harvest the records of an OAI-PMH source. After the first harvest, only changes are fetched."""
    if not is_web_address(url):
        raise typer.BadParameter(
            "give an http or https address. For a file, use `repertory import`.", param_hint="URL"
        )
    if name is not None and (slug(name) != name or not re.match("[a-z0-9]", name)):
        raise typer.BadParameter("use only lowercase letters, digits and hyphens", param_hint="--name")
    if moved and name is None:
        raise typer.BadParameter("add --name to say which source has moved", param_hint="--moved")
    options = HarvestOptions(url, name, format_ and format_.value, set_spec, full, dry_run, moved)
    source, plan = run_harvest(ctx.obj, options, partial(say, err=True))
    result = plan.result
    _print_warnings(result.remarks, len(result.remarks) if verbose else _MAX_SIMILAR)
    for advice in result.decisions:
        say(advice)
    heading = f"{source} ({result.read_as})" if result.read_as else source
    say(
        f"{heading}: {counted(len(result.created), 'record')} created, {len(result.updated):,} updated, "
        f"{len(plan.deleted):,} deleted, {len(result.unchanged):,} unchanged."
    )
    if dry_run:
        say("This was a dry run: nothing was written.")


def _print_warnings(remarks: list[Remark], limit: int) -> None:
    seen: Counter[str] = Counter()
    for remark in remarks:
        seen[remark.code] += 1
        if seen[remark.code] <= limit:
            place = f"{remark.key}: " if remark.key else ""
            say(f"{place}warning: {remark.message} [{remark.code}]", err=True)
    for code, number in seen.items():
        if number > limit:
            say(f"warning: and {number - limit:,} more [{code}]; --verbose shows them", err=True)
