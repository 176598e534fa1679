"""`repertory build`."""

from pathlib import Path
from typing import Annotated

import typer

from repertory.cache import Cache
from repertory.checks import check_for_publishing
from repertory.cli.previous import following, places_named
from repertory.cli.reports.findings import has_errors, print_findings, summary_line
from repertory.cli.reports.previous import UPGRADE, announce, describe_previous
from repertory.cli.terminal import counted, progress_bar, say
from repertory.model.dates import timestamp
from repertory.model.finding import InputError
from repertory.parallel import collector_off
from repertory.publish.engine.build import build as write_site
from repertory.publish.engine.output import refuse_to_overwrite_source
from repertory.source.folder import Source, read_folder
from repertory.source.git.history import DAY, clock_time, head_time
from repertory.source.hosting import is_publishing_job
from repertory.source.schema.scalars import Fault
from repertory.source.schema.strings import read_site_address

app = typer.Typer(add_completion=False)

_GITHUB_PAGES_LIMIT = 1_000_000_000
_WARN_AT_SHARE = 0.8


def _site_address(typed: str | None) -> str | None:
    try:
        return typed and read_site_address(typed)
    except Fault as fault:
        raise typer.BadParameter(f"{fault.message}. {fault.fix}") from None


def _warn_about_the_future(source: Source) -> None:
    limit = clock_time() + DAY
    if source.history.now > limit:
        say(
            f"warning: the last change is dated {source.today}, which is in the future, and the site takes "
            "that day as today. Build with --previous, or make another commit with a correct clock."
        )
    elif source.clock is None and (time := head_time(source.root) or 0) > limit:
        say(
            f"warning: the last commit is dated {timestamp(time)[:10]}, which is in the future, so its "
            f"changes are dated {source.today}. Check the clock, and SOURCE_DATE_EPOCH if it is set."
        )


@app.command()
@collector_off()
def build(
    ctx: typer.Context,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The folder to write to. Default: site/ in the registry."),
    ] = None,
    base_url: Annotated[
        str | None,
        typer.Option(
            metavar="URL", callback=_site_address, help="The address where the site will be published."
        ),
    ] = None,
    previous: Annotated[
        list[str] | None,
        typer.Option(
            metavar="SITE",
            callback=places_named,
            help="The folder or address of the last publication. Comparing with it lets harvesters see "
            "every change. If it is given several times, the first that has a publication is used.",
        ),
    ] = None,
) -> None:
    """Check the registry, then build its site. If there are errors, nothing is written."""
    folder = ctx.obj / (out or "site")
    if out is None and folder.is_symlink():
        raise InputError(
            f"{folder} is a symbolic link. To write to the folder it points to, name that folder with --out."
        )
    refuse_to_overwrite_source(folder, ctx.obj)
    with progress_bar() as progress:
        source = read_folder(ctx.obj, progress, base_url, Cache.for_output(folder))
        source, places = following(source, previous, folder) if previous else (source, [])
        findings = check_for_publishing(source)
    print_findings(source.root, findings, summarize=True)
    if has_errors(findings):
        say(f"{summary_line(len(source.readings), findings)}. Nothing was written.")
        raise typer.Exit(1)
    with progress_bar() as progress:
        built = write_site(source, folder, progress)
    if places or is_publishing_job():
        announce(describe_previous(source, places) if places else UPGRADE)
    _warn_about_the_future(source)
    if built.size > _WARN_AT_SHARE * _GITHUB_PAGES_LIMIT:
        say(
            f"warning: the site is {built.size / 1e6:,.0f} MB, and GitHub Pages allows at most "
            f"{_GITHUB_PAGES_LIMIT / 1e6:,.0f} MB. Publish it in fewer languages, or on another static host."
        )
    if not source.readings:
        say(
            "The registry has no records yet. No OAI-PMH repository was written, "
            "because that format requires at least one record."
        )
    written = f"The site in {folder} has {counted(built.files, 'file')}; {built.changed:,} changed."
    say(f"{summary_line(len(source.readings), findings)}. {written}")
