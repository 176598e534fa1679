"""Recognizes a new edition of a table that was imported before, even if the table or its map was renamed."""

from itertools import count
from pathlib import Path

from repertory.ingest.drafts import leaves
from repertory.ingest.maps.map_file import ImportMap, read_map
from repertory.ingest.tables import Dialect, read_table
from repertory.ingest.tables.table import Table, header_key
from repertory.ingest.update.keys import plain_key
from repertory.ingest.update.ledger import FOLDER, Ledger, ledger_names, read_ledger
from repertory.model.finding import InputError
from repertory.source.cells.text import clean, one_line

_SAMPLE = 500


def name_of(path: Path) -> str:
    return plain_key(path.stem)[:80].strip("-") or "list"


def free_name(root: Path, name: str) -> str:
    used = {*ledger_names(root), *(path.stem for path in (root / FOLDER).glob("*.y*ml"))}
    return next(free for n in count(1) if (free := f"{name}-{n}" if n > 1 else name) not in used)


def saved_map(root: Path, path: Path, dialect: Dialect) -> Path | None:
    """Find the map in imports/ that has the table's name, or else one that wrote mostly the same records."""
    own = root / FOLDER / f"{name_of(path)}.yaml"
    for candidate in sorted((root / FOLDER).glob("*.y*ml"), key=lambda found: (found != own, found)):
        try:
            map_ = read_map(candidate)
            table = read_table(path, map_.dialect | dialect, map_.recognizes)
        except InputError:
            if candidate == own:
                raise
            continue
        present = sum(table.position(column) is not None for column in map_.columns)
        if 2 * present > len(map_.columns) and (
            candidate == own or _is_new_edition(read_ledger(root, name_of(candidate)), table)
        ):
            return candidate
    return None


def ledger_for(root: Path, map_: ImportMap, table: Table) -> Ledger:
    """Return the ledger with the map's name, unless it belongs to a different map.

    If the map was renamed, return the ledger that it had under its old name.
    """
    name, columns = name_of(Path(map_.document.file)), sorted({header_key(column) for column in map_.columns})
    heads = [read_ledger(root, other, head_only=True) for other in ledger_names(root)]
    namesakes = [
        head for head in heads if name in (head.name, head.name.rstrip("0123456789").removesuffix("-"))
    ]
    alike = [
        head
        for head in namesakes
        if 2 * len({*head.columns} & {*columns}) >= min(len(head.columns), len(columns))
    ]
    ledger = next((read_ledger(root, head.name) for head in alike if head.name == name), None)
    candidates = (read_ledger(root, head.name) for head in heads if head in alike or head.columns == columns)
    ledger = ledger or next(
        (candidate for candidate in candidates if _is_new_edition(candidate, table)), None
    )
    ledger = ledger or Ledger(free_name(root, name) if any(head.name == name for head in heads) else name)
    ledger.columns = columns
    return ledger


def _is_new_edition(ledger: Ledger, table: Table) -> bool:
    """Return whether the table still has half of the ledger's records, judged by names and towns."""
    entries = [entry for entry in ledger.entries.values() if entry.cls != "service"] or [
        *ledger.entries.values()
    ]
    cells = {one_line(text) for row in table.rows for cell in row.cells for text in clean(cell).values}
    sample = entries[:: len(entries) // _SAMPLE + 1]
    marks = (
        [value for names, value in leaves(entry.record) if names[0] == "name" or names[-1] == "city"]
        for entry in sample
    )
    return bool(sample) and 2 * sum(
        2 * sum(value in cells for value in own) > len(own) for own in marks
    ) >= len(sample)
