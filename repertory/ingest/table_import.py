"""`repertory import` for a table: read it, pour it through a map, and bring the records in."""

from pathlib import Path

from repertory.ingest.drafts import Draft
from repertory.ingest.maps.map_file import Map, parse_map, read_map
from repertory.ingest.maps.rows import Mould, moulds, pour
from repertory.ingest.report import FATES, Outcome
from repertory.ingest.tables import Dialect, read_table
from repertory.ingest.tables.table import Table
from repertory.ingest.update import editions
from repertory.ingest.update.key_assignment import Placing
from repertory.ingest.update.ledger import FOLDER
from repertory.ingest.update.plan import Update, open_registry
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
) -> Outcome:
    """Nothing is written until all has been read and checked."""
    outcome, dialect = Outcome(), dialect or Dialect()
    with collector_off():
        map_path = map_path or _saved_map(root, path, dialect, outcome)
        map_, proposed = (read_map(map_path), "") if map_path else _proposed_map(root, path, dialect, outcome)
        dialect = map_.dialect | dialect
        table = read_table(path, dialect, map_.recognizes)
        map_.refuse_missing_columns(table)
        _refuse_if_empty(table, path)
        update = Update(
            open_registry(root, progress), editions.ledger_for(root, map_, table), outcome, progress
        )
        _plan(update, map_, table, moulds(map_, table, dialect.date_order, update.normalizer))
        if not dry_run:
            if proposed:
                write_file(root, map_.document.file, proposed)
            update.write()
    return outcome


def _refuse_if_empty(table: Table, path: Path) -> None:
    if not table.rows:
        raise InputError(f"{path.name} has a header but no rows (read as {table.read_as}).")


def _saved_map(root: Path, path: Path, dialect: Dialect, outcome: Outcome) -> Path | None:
    found = editions.saved_map(root, path, dialect)
    if found:
        outcome.choices.append(f"Using the map {FOLDER}/{found.name}, which was saved for this list.")
    return found


def _proposed_map(root: Path, path: Path, dialect: Dialect, outcome: Outcome) -> tuple[Map, str]:
    from repertory.ingest.proposal import headers, propose

    table = read_table(path, dialect, headers.recognizes)
    _refuse_if_empty(table, path)
    name = editions.free_name(root, editions.name_of(path))
    proposal, file = propose(table, name, dialect), f"{FOLDER}/{name}.yaml"
    outcome.choices += [
        f"No map was given, so one is proposed: {file}. Edit it and import again.",
        *proposal.guesses,
    ]
    if proposal.left_out:
        outcome.choices += ["Columns left out:", *(f'  "{c}": {why}' for c, why in proposal.left_out.items())]
    return parse_map(proposal.text, file), proposal.text


def _plan(update: Update, map_: Map, table: Table, all_moulds: list[Mould]) -> None:
    outcome, rows = update.outcome, {row.number: row for row in table.rows}
    update.locate = lambda draft, path, message: all_moulds[draft.pattern].locate(
        rows[draft.rows[0]], path, message
    )
    drafts = _poured(update, table, all_moulds)
    placing = Placing(update, map_.merge)
    lost = set(update.plan(placing.place(drafts)))
    outcome.read_as = table.read_as
    outcome.rows = dict.fromkeys(rows, "reported")
    for draft in drafts:
        if not all_moulds[draft.pattern].is_constant and (record := placing.record_of(draft)) not in lost:
            fate = "written" if record is draft else "merged" if draft in placing.merged else "repeated"
            outcome.rows[draft.rows[0]] = min(outcome.rows[draft.rows[0]], fate, key=FATES.index)
    for remark in outcome.remarks:
        if remark.code == "no-name" and outcome.rows[remark.row] == "repeated":
            outcome.rows[remark.row] = "reported"
    outcome.remarks = sorted(dict.fromkeys(table.remarks + outcome.remarks), key=lambda remark: remark.row)


def _poured(update: Update, table: Table, all_moulds: list[Mould]) -> list[Draft]:
    drafts: list[Draft] = []
    for at, mould in enumerate(all_moulds):
        if mould.is_constant and (draft := mould.pour(table.rows[0], update.outcome.remarks)):
            draft.pattern = at
            drafts.append(draft)
    groups, done = batches(table.rows, _BATCH), 0
    for poured, remarks in spread(lambda rows: pour(all_moulds, rows), groups, len(groups) > 3):
        drafts += poured
        update.outcome.remarks += remarks
        update.progress("Reading rows", done := min(done + _BATCH, len(table.rows)), len(table.rows))
    return drafts
