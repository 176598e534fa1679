"""The first step of every command that needs a valid registry."""

from pathlib import Path

import typer

from repertory.checks import check
from repertory.cli.reports.findings import as_text, has_errors, summary_line
from repertory.cli.terminal import progress_bar, say
from repertory.source.folder import Source, read_folder


def load_valid_registry(root: Path) -> Source:
    """Read and check the registry. If it has errors, print them to standard error and exit."""
    with progress_bar() as progress:
        source = read_folder(root, progress)
        findings = check(source)
    if has_errors(findings):
        for text in as_text(root, [finding for finding in findings if finding.severity == "error"]):
            say(text + "\n", err=True)
        say(summary_line(len(source.readings), findings), err=True)
        raise typer.Exit(1)
    return source
