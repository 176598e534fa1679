"""Findings as text for a person, and as JSON for a program."""

import json
import sys
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from repertory.cli.terminal import counted, say
from repertory.model.finding import Finding
from repertory.model.pasted import with_code_points
from repertory.source.yaml.decoding import Unreadable, decode, read_bytes

_MAX_SIMILAR = 5
_EXCERPT = 120


def has_errors(findings: Sequence[Finding]) -> bool:
    return any(finding.severity == "error" for finding in findings)


def summary_line(records: int, findings: Sequence[Finding]) -> str:
    errors = sum(finding.severity == "error" for finding in findings)
    return (
        f"{counted(records, 'record')}, {counted(errors, 'error')}, "
        f"{counted(len(findings) - errors, 'warning')}"
    )


def as_json(records: int, findings: Sequence[Finding]) -> str:
    listed = [
        {
            "severity": finding.severity,
            "code": finding.code,
            "file": finding.file,
            "line": finding.line,
            "column": finding.column,
            "message": f"{finding.message}. {finding.fix}".strip(),
        }
        for finding in findings
    ]
    return json.dumps({"records": records, "findings": listed}, indent=1)


def print_findings(root: Path, findings: Sequence[Finding], summarize: bool | None = None) -> None:
    """Print errors last, next to the prompt. On a terminal, many similar warnings are summarized."""
    for text in as_text(root, findings, sys.stdout.isatty() if summarize is None else summarize):
        say(text + "\n")


def as_text(root: Path, findings: Sequence[Finding], summarize: bool = False) -> Iterator[str]:
    lines_of = _line_reader(root)
    warnings = [finding for finding in findings if finding.severity == "warning"]
    seen: Counter[str] = Counter()
    totals = Counter(finding.code for finding in warnings)
    frequent = [code for code, total in totals.items() if summarize and total > 4 * _MAX_SIMILAR]
    for finding in warnings:
        seen[finding.code] += 1
        if finding.code not in frequent or seen[finding.code] <= _MAX_SIMILAR:
            yield _describe(finding, lines_of(finding.file))
    for code in frequent:
        more = totals[code] - _MAX_SIMILAR
        yield f"... and {more:,} more warnings [{code}]. To see all: repertory validate > findings.txt"
    yield from (
        _describe(finding, lines_of(finding.file)) for finding in findings if finding.severity == "error"
    )


def _line_reader(root: Path) -> Callable[[str], list[str]]:
    @lru_cache(maxsize=1)
    def lines_of(file: str) -> list[str]:
        try:
            return (
                decode(read_bytes(root, file)).split("\n") if file.lower().endswith((".yaml", ".yml")) else []
            )
        except Unreadable:
            return []

    return lines_of


def _describe(finding: Finding, lines: list[str]) -> str:
    file = finding.file.replace("\n", "\\n")
    parts = [
        f"{file}:{finding.line}:{finding.column}: {finding.severity}: {finding.message} [{finding.code}]"
    ]
    if finding.line <= len(lines) and lines[finding.line - 1].strip():
        parts += _excerpt(lines[finding.line - 1], finding)
    return "\n".join([*parts, *(f"  {line}" for line in finding.fix.split("\n") if line)])


def _excerpt(line: str, finding: Finding) -> list[str]:
    start = max(0, finding.column - 1 - _EXCERPT * 2 // 3)
    part, at = line[start : start + _EXCERPT].replace("\t", "→"), finding.column - 1 - start
    shown, before, marked = map(with_code_points, (part, part[:at], part[at : at + finding.width]))
    marks = " " * _width(before) + "^" * max(1, _width(marked))
    return [f"{finding.line:>5} | {shown}", f"{'':>5} | {marks}"]


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)
