"""Findings for GitHub Actions: an annotation on each line, and a summary of the job."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from repertory.cli.reports import changes
from repertory.cli.reports.changes import in_markdown
from repertory.cli.reports.findings import has_errors, summary_line
from repertory.cli.terminal import counted, escape_controls
from repertory.model.finding import Finding
from repertory.source.folder import Source
from repertory.source.git.revision import Revision, folder_in_repository

MAX_SUMMARY_BYTES = 1_000_000
"""GitHub discards a step's whole summary if it is larger than 1 MiB."""
_IN_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_DATA | str.maketrans({":": "%3A", ",": "%2C"})


def report(source: Source, findings: Sequence[Finding], revision: Revision | None) -> None:
    """Errors come first, since GitHub shows only the first ten annotations of each kind."""
    folder = folder_in_repository(source.root)
    findings = sorted(findings, key=lambda finding: finding.severity != "error")
    for finding in findings:
        print(_annotation(finding, folder))
    if path := os.environ.get("GITHUB_STEP_SUMMARY"):
        with Path(path).open("a", encoding="utf-8") as summary:
            summary.writelines(_within_limit(_summary(len(source.readings), findings, folder, revision)))


def _annotation(finding: Finding, folder: str) -> str:
    line, column = finding.line, finding.column
    place = f"line={line},endLine={line},col={column},endColumn={column + finding.width - 1}"
    file = (folder + finding.file).translate(_IN_PROPERTY)
    message = f"{finding.message}.\n{finding.fix}".strip().translate(_IN_DATA)
    return "::" + escape_controls(f"{finding.severity} file={file},{place},title={finding.code}::{message}")


def _summary(
    records: int, findings: Sequence[Finding], folder: str, revision: Revision | None
) -> Iterator[str]:
    yield f"## {'There are errors to fix' if has_errors(findings) else 'The check has passed'}\n"
    advice = "You must fix errors. Warnings are advice, and you may ignore them." if findings else ""
    yield f"{summary_line(records, findings)}. {advice}".strip() + "\n"
    for finding in findings:
        where = f"{folder}{finding.file}, line {finding.line}"
        yield (
            f"**{finding.severity.title()}** in {in_markdown(where)}: {in_markdown(finding.message)}. "
            f"(`{finding.code}`)\n\n{_fix(finding.fix)}"
        )
    if revision:
        yield "## What changes\n"
        yield from changes.as_markdown(changes.list_changes(revision))


def _fix(fix: str) -> str:
    """A fix of several lines is put in a code block, so that it can be copied with its indentation."""
    if "\n" not in fix:
        return f"> How to fix it: {in_markdown(fix)}\n" if fix else ""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", fix))])
    return f"{fence}text\n{fix}\n{fence}\n"


def _within_limit(blocks: Iterable[str]) -> Iterator[str]:
    room, blocks = MAX_SUMMARY_BYTES, iter(blocks)
    for block in blocks:
        text = escape_controls(block) + "\n"
        room -= len(text.encode())
        if room < 0:
            left = counted(1 + sum(1 for _ in blocks), "more entry", "more entries")
            yield f"There is no room here for {left}. The log of this step has every finding.\n"
            return
        yield text
