"""`repertory import`."""

import sys
from collections import Counter
from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from repertory.cli.terminal import counted, progress_bar, say
from repertory.ingest import feeds
from repertory.ingest.report import ROW_RESULTS, ImportResult, Remark, as_csv
from repertory.ingest.table_import import import_table
from repertory.ingest.tables import Dialect

app = typer.Typer(add_completion=False)

_MAX_SIMILAR = 5


class DateOrder(StrEnum):
    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"


@app.command()
def import_(
    ctx: typer.Context,
    file: Annotated[Path, typer.Argument(help="CSV, TSV, XLSX, XLS, ODS, JSON, JSON Lines or RIF-CS.")],
    map_: Annotated[
        Path | None,
        typer.Option(
            "--map",
            metavar="MAP",
            help="A file that says what each column means. If none is given, one is proposed.",
        ),
    ] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would change, but write nothing.")
    ] = False,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Save every warning as a CSV table.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(help="The file's encoding, such as cp1252. Default: detect it.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The name or number of a workbook's sheet.")] = None,
    separator: Annotated[str | None, typer.Option(help="The character between cells, or `tab`.")] = None,
    date_order: Annotated[DateOrder | None, typer.Option(help="How to read 01/02/2024.")] = None,
) -> None:
    """Create records from a table or an exchange file, or update them from a new edition of that file."""
    root, path = ctx.obj, _input_path(ctx.obj, file)
    map_path = map_ and _input_path(root, map_)
    if report:
        _refuse_to_overwrite(root / report, path, map_path)
    with progress_bar() as progress:
        if map_path is None and path.is_file() and feeds.recognizes(path):
            result = feeds.import_feed(root, path, dry_run=dry_run)
        else:
            dialect = Dialect(encoding, sheet, separator, date_order and date_order.value)
            result = import_table(root, path, map_path, dialect, dry_run=dry_run, progress=progress)
    say("\n".join(report_lines(result, path.name, dry_run)))
    if report:
        (root / report).write_bytes(as_csv(result.remarks))


def _input_path(root: Path, path: Path) -> Path:
    """As in git, a path is relative to the -C folder. If no file is there, the current folder is used."""
    return root / path if (root / path).exists() and root != Path() else path


def _refuse_to_overwrite(report: Path, *inputs: Path | None) -> None:
    if not report.parent.is_dir() or report.is_dir():
        raise typer.BadParameter(f"{report} must be a file in an existing folder", param_hint="--report")
    if any(path and path.resolve() == report.resolve() for path in inputs):
        raise typer.BadParameter(
            "the report would overwrite the imported file or its map", param_hint="--report"
        )


def report_lines(result: ImportResult, source: str, dry_run: bool) -> Iterator[str]:
    """Long lists are shortened on a terminal, and printed in full elsewhere."""
    limit = _MAX_SIMILAR if sys.stdout.isatty() else None
    yield from _warnings(result.remarks, source, limit)
    if result.read_as:
        yield f"Read {source} as {result.read_as}."
    yield from result.decisions
    if dry_run:
        yield from _listed("Would be created:", result.created, limit and 4 * limit)
    yield from _listed("Would be updated:" if dry_run else "Updated:", result.updated, limit and 4 * limit)
    yield from _listed("No longer in the source, and not deleted:", result.missing_from_source, None)
    yield _summary_line(result) + (" This was a dry run: nothing was written." if dry_run else "")


def _warnings(remarks: list[Remark], source: str, limit: int | None) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for remark in remarks:
        seen[remark.code] += 1
        if limit is None or seen[remark.code] <= limit:
            place = ": ".join(filter(None, (source, remark.place() or remark.key)))
            yield f"{place}: warning: {remark.message} [{remark.code}]"
    for code, total in seen.items():
        if limit and total > limit:
            yield f"... and {total - limit:,} more warnings [{code}]. To save them all: --report warnings.csv"


def _listed(heading: str, files: list[str], limit: int | None) -> Iterator[str]:
    if files:
        yield heading
        yield from (f"  {file}" for file in sorted(files)[:limit])
        if limit and len(files) > limit:
            yield f"  ... and {len(files) - limit:,} more"


def _summary_line(result: ImportResult) -> str:
    row_counts = Counter(result.rows.values())
    rows = (
        f"{counted(len(result.rows), 'row')} "
        f"({_breakdown({row_result: row_counts[row_result] for row_result in ROW_RESULTS})}), "
    )
    groups = {
        "new": len(result.created),
        "updated": len(result.updated),
        "unchanged": len(result.unchanged),
    }
    records = counted(sum(groups.values()), "record") + (
        f" ({_breakdown(groups)})" if any(groups.values()) else ""
    )
    return f"{rows if result.rows else ''}{records}, {counted(len(result.remarks), 'warning')}."


def _breakdown(counts: dict[str, int]) -> str:
    return ", ".join(f"{count:,} {name}" for name, count in counts.items() if count)
