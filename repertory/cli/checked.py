"""The first step of every command that needs a sound registry."""

from pathlib import Path

import typer

from repertory.checks import check
from repertory.cli.reports.findings import as_text, has_errors, tally
from repertory.cli.terminal import progress_bar, say
from repertory.source.folder import Source, read_folder


def sound_source(root: Path) -> Source:
    """The registry, read and checked. With errors, they go to standard error and the command ends."""
    with progress_bar() as progress:
        source = read_folder(root, progress)
        findings = check(source)
    if has_errors(findings):
        for text in as_text(root, [finding for finding in findings if finding.severity == "error"]):
            say(text + "\n", err=True)
        say(tally(len(source.readings), findings), err=True)
        raise typer.Exit(1)
    return source
