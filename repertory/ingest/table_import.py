"""Imports a table: reads it, applies a map to its rows, and writes the records."""

from pathlib import Path

from repertory.ingest.drafts import Draft
from repertory.ingest.maps.map_file import ImportMap, parse_map, read_map
from repertory.ingest.maps.rows import RecordMapper, compile_mappers, map_rows
from repertory.ingest.report import ROW_RESULTS, ImportResult
from repertory.ingest.tables import Dialect, read_table
from repertory.ingest.tables.table import Table
from repertory.ingest.update import editions
from repertory.ingest.update.key_assignment import KeyAssigner
from repertory.ingest.update.ledger import FOLDER
from repertory.ingest.update.plan import RegistryUpdate, open_registry
from repertory.ingest.update.writing import write_file
from repertory.model.finding import InputError
from repertory.parallel import Progress, batches, collector_off, no_progress, spread

_BATCH = 1000


def import_table(
    root: Path,
    path: Path,
    map_path: Path | None = None,
    dialect: Dialect | None = None,
    *,
    dry_run: bool = False,
    progress: Progress = no_progress,
) -> ImportResult:
    """Nothing is written until the whole table has been read and checked."""
    result, dialect = ImportResult(), dialect or Dialect()
    with collector_off():
        map_path = map_path or _saved_map(root, path, dialect, result)
        map_, proposed = (read_map(map_path), "") if map_path else _proposed_map(root, path, dialect, result)
        dialect = map_.dialect | dialect
        table = read_table(path, dialect, map_.recognizes)
        map_.refuse_missing_columns(table)
        _refuse_if_empty(table, path)
        update = RegistryUpdate(
            open_registry(root, progress), editions.ledger_for(root, map_, table), result, progress
        )
        _plan(update, map_, table, compile_mappers(map_, table, dialect.date_order, update.normalizer))
        if not dry_run:
            if proposed:
                write_file(root, map_.document.file, proposed)
            update.write()
    return result


def _refuse_if_empty(table: Table, path: Path) -> None:
    if not table.rows:
        raise InputError(f"{path.name} has a header but no rows (read as {table.read_as}).")


def _saved_map(root: Path, path: Path, dialect: Dialect, result: ImportResult) -> Path | None:
    found = editions.saved_map(root, path, dialect)
    if found:
        result.decisions.append(f"Using the map {FOLDER}/{found.name}, which was saved for this list.")
    return found


def _proposed_map(root: Path, path: Path, dialect: Dialect, result: ImportResult) -> tuple[ImportMap, str]:
    from repertory.ingest.proposal import headers, propose

    table = read_table(path, dialect, headers.recognizes)
    _refuse_if_empty(table, path)
    name = editions.free_name(root, editions.name_of(path))
    proposal, file = propose(table, name, dialect), f"{FOLDER}/{name}.yaml"
    result.decisions += [
        f"No map was given, so one was proposed: {file}. You can edit it and import again.",
        *proposal.guesses,
    ]
    if proposal.left_out:
        result.decisions += [
            "Columns left out:",
            *(f'  "{c}": {why}' for c, why in proposal.left_out.items()),
        ]
    return parse_map(proposal.text, file), proposal.text


def _plan(update: RegistryUpdate, map_: ImportMap, table: Table, mappers: list[RecordMapper]) -> None:
    result, rows = update.result, {row.number: row for row in table.rows}
    update.locate = lambda draft, path, message: mappers[draft.pattern].locate(
        rows[draft.rows[0]], path, message
    )
    drafts = _map_table(update, table, mappers)
    assigner = KeyAssigner(update, map_.merge)
    lost = set(update.plan(assigner.assign(drafts)))
    result.read_as = table.read_as
    result.rows = dict.fromkeys(rows, "reported")
    for draft in drafts:
        if not mappers[draft.pattern].is_constant and (record := assigner.record_of(draft)) not in lost:
            row_result = (
                "written" if record is draft else "merged" if draft in assigner.merged else "repeated"
            )
            result.rows[draft.rows[0]] = min(result.rows[draft.rows[0]], row_result, key=ROW_RESULTS.index)
    for remark in result.remarks:
        if remark.code == "no-name" and result.rows[remark.row] == "repeated":
            result.rows[remark.row] = "reported"
    result.remarks = sorted(dict.fromkeys(table.remarks + result.remarks), key=lambda remark: remark.row)


def _map_table(update: RegistryUpdate, table: Table, mappers: list[RecordMapper]) -> list[Draft]:
    drafts: list[Draft] = []
    for at, mapper in enumerate(mappers):
        if mapper.is_constant and (draft := mapper.map_row(table.rows[0], update.result.remarks)):
            draft.pattern = at
            drafts.append(draft)
    groups, done = batches(table.rows, _BATCH), 0
    for mapped, remarks in spread(lambda rows: map_rows(mappers, rows), groups, len(groups) > 3):
        drafts += mapped
        update.result.remarks += remarks
        update.progress("Reading rows", done := min(done + _BATCH, len(table.rows)), len(table.rows))
    return drafts
