"""Applies a map to the rows of a table, which makes one draft for each row and pattern."""

from collections.abc import Sequence

from repertory.ingest.drafts import Draft
from repertory.ingest.maps.columns import MappedColumn, mapped_columns
from repertory.ingest.maps.compiler import PatternCompiler
from repertory.ingest.maps.map_file import ImportMap, RecordPattern, scalars
from repertory.ingest.maps.nodes import RowState
from repertory.ingest.maps.template import ValueTemplate
from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import TableRow
from repertory.ingest.tables.table import Table
from repertory.ingest.update.keys import from_name_and_place, plain_key
from repertory.model.finding import ElementPath, Finding
from repertory.model.spelling import fold
from repertory.source.cells.numbers import digits
from repertory.source.schema.normalize import Normalizer


class RecordMapper:
    """One pattern of a map, compiled for the columns of one table."""

    def __init__(
        self,
        map_: ImportMap,
        pattern: RecordPattern,
        columns: dict[str, MappedColumn],
        normalizer: Normalizer,
    ):
        self.cls, self._map, self._pattern, self._normalizer = pattern.cls, map_, pattern, normalizer
        self._part = PatternCompiler(map_, columns).pattern(pattern)
        if not isinstance(key := pattern.elements.get("key") or "", str):
            raise map_.fault(
                (*pattern.path, "key"), 'key takes a plain value. Put a column in quotes: "{Code}"'
            )
        self.key = ValueTemplate(key)
        self._key_columns = [columns[name] for name in self.key.columns]
        self._sources = [
            (tuple(step for step in path if isinstance(step, str)), columns[name])
            for path, text in scalars(pattern.elements, ())
            for name in ValueTemplate(text).columns
        ]
        self.is_constant = not self._sources

    def map_row(self, row: TableRow, remarks: list[Remark]) -> Draft | None:
        state = RowState(row)
        filled = self._part.fill(state)
        remarks += state.remarks
        if not filled:
            return None
        data, findings = self._normalizer.normalize(self.cls, filled[0])
        remarks += [self._remark(finding, row) for finding in findings]
        if "name" not in data:
            return None
        return Draft(self.cls, self._claim(row) or from_name_and_place(self.cls, data), data, [row.number])

    def _claim(self, row: TableRow) -> str:
        values = [" ".join(column.read(row.cells[column.position]).values) for column in self._key_columns]
        return (
            plain_key(self.key.render([as_key(value) for value in values]))
            if any(values) or not values
            else ""
        )

    def _remark(self, finding: Finding, row: TableRow) -> Remark:
        column, cell = self.locate(row, finding.path, finding.message)
        if finding.severity == "error" and self._is_in_map(finding):
            raise self._map.fault((*self._pattern.path, *finding.path), f"{finding.message}. {finding.fix}")
        consequence = "it was left out" if finding.severity == "error" else "it was kept as it is"
        return Remark(row.number, column, finding.code, f"{finding.message}; {consequence}", cell)

    def _is_in_map(self, finding: Finding) -> bool:
        """Return whether the error is in a constant in the map, so that it affects every row."""
        names = tuple(step for step in finding.path if isinstance(step, str))
        return not any(names[: len(own)] == own[: len(names)] for own, _ in self._sources)

    def locate(self, row: TableRow, path: ElementPath, message: str) -> tuple[str, str]:
        """Return the header and cell that an element came from. A cell quoted in the message is preferred."""
        names = tuple(step for step in path if isinstance(step, str))

        def nearness(source: tuple[tuple[str, ...], MappedColumn]) -> tuple[bool, int, bool]:
            cell = row.cells[source[1].position].strip()
            is_quoted = bool(cell) and fold(cell[:60]) in fold(message)
            return is_quoted, sum(a == b for a, b in zip(names, source[0], strict=False)), bool(cell)

        sources = [source for source in self._sources if source[0][:1] == names[:1]]
        column = max(sources, key=nearness)[1] if sources else None
        return (column.header, row.cells[column.position].strip()) if column else ("", "")

    def has_values(self, row: TableRow) -> bool:
        """Return whether the row has values for this pattern, which are lost if the row has no name."""
        return any(column.read(row.cells[column.position]).values for _, column in self._sources)


def as_key(value: str) -> str:
    return next(iter(digits(value).values), value) if value[-2:] == ".0" else value


def compile_mappers(
    map_: ImportMap, table: Table, date_order: str | None, normalizer: Normalizer
) -> list[RecordMapper]:
    columns = mapped_columns(map_, table, date_order)
    return [RecordMapper(map_, pattern, columns, normalizer) for pattern in map_.patterns]


def map_rows(mappers: list[RecordMapper], rows: Sequence[TableRow]) -> tuple[list[Draft], list[Remark]]:
    """Skip patterns without columns. They are the same for every row, so the caller maps them once."""
    drafts: list[Draft] = []
    remarks: list[Remark] = []
    varying = [(at, mapper) for at, mapper in enumerate(mappers) if not mapper.is_constant]
    for row in rows:
        mapped = [(at, mapper, mapper.map_row(row, remarks)) for at, mapper in varying]
        has_no_draft = not any(draft for *_, draft in mapped)
        for at, mapper, draft in mapped:
            if draft:
                draft.pattern = at
                drafts.append(draft)
            elif mapper.has_values(row) or (has_no_draft and at == varying[-1][0]):
                column, cell = mapper.locate(row, ("name",), "")
                remarks.append(
                    Remark(row.number, column, "no-name", f"has no name, so no {mapper.cls} was made", cell)
                )
    return drafts, remarks
