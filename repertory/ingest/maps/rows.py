"""The rows of a table poured through a map: a draft for each row and pattern."""

from collections.abc import Sequence

from repertory.ingest.drafts import Draft
from repertory.ingest.maps.columns import MappedColumn, mapped_columns
from repertory.ingest.maps.compiler import Compiler
from repertory.ingest.maps.map_file import Map, Pattern, scalars
from repertory.ingest.maps.nodes import Filling
from repertory.ingest.maps.template import Template
from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import Row
from repertory.ingest.tables.table import Table
from repertory.ingest.update.keys import from_name_and_place, plain_key
from repertory.model.finding import ElementPath, Finding
from repertory.model.spelling import fold
from repertory.source.cells.numbers import digits
from repertory.source.schema.normalize import Normalizer


class Mould:
    """One pattern, ready for the rows of one table."""

    def __init__(self, map_: Map, pattern: Pattern, columns: dict[str, MappedColumn], normalizer: Normalizer):
        self.cls, self._map, self._pattern, self._normalizer = pattern.cls, map_, pattern, normalizer
        self._part = Compiler(map_, columns).pattern(pattern)
        if not isinstance(key := pattern.elements.get("key") or "", str):
            raise map_.fault(
                (*pattern.path, "key"), 'key takes a plain value. A column stands in quotes: "{Code}"'
            )
        self.key = Template(key)
        self._key_columns = [columns[name] for name in self.key.columns]
        self._sources = [
            (tuple(step for step in path if isinstance(step, str)), columns[name])
            for path, text in scalars(pattern.elements, ())
            for name in Template(text).columns
        ]
        self.is_constant = not self._sources

    def pour(self, row: Row, remarks: list[Remark]) -> Draft | None:
        filling = Filling(row)
        filled = self._part.fill(filling)
        remarks += filling.remarks
        if not filled:
            return None
        data, findings = self._normalizer.normalize(self.cls, filled[0])
        remarks += [self._remark(finding, row) for finding in findings]
        if "name" not in data:
            return None
        return Draft(self.cls, self._claim(row) or from_name_and_place(self.cls, data), data, [row.number])

    def _claim(self, row: Row) -> str:
        values = [" ".join(column.read(row.cells[column.position]).values) for column in self._key_columns]
        return (
            plain_key(self.key.render([as_key(value) for value in values]))
            if any(values) or not values
            else ""
        )

    def _remark(self, finding: Finding, row: Row) -> Remark:
        column, cell = self.locate(row, finding.path, finding.message)
        if finding.severity == "error" and self._is_the_maps(finding):
            raise self._map.fault((*self._pattern.path, *finding.path), f"{finding.message}. {finding.fix}")
        fate = "it was left out" if finding.severity == "error" else "it was kept as it is"
        return Remark(row.number, column, finding.code, f"{finding.message}; {fate}", cell)

    def _is_the_maps(self, finding: Finding) -> bool:
        """Whether the fault lies in a constant, and so in every row."""
        names = tuple(step for step in finding.path if isinstance(step, str))
        return not any(names[: len(own)] == own[: len(names)] for own, _ in self._sources)

    def locate(self, row: Row, path: ElementPath, message: str) -> tuple[str, str]:
        """The header and the cell that an element came from: of those that may be meant, the one quoted."""
        names = tuple(step for step in path if isinstance(step, str))

        def nearness(source: tuple[tuple[str, ...], MappedColumn]) -> tuple[bool, int, bool]:
            cell = row.cells[source[1].position].strip()
            is_quoted = bool(cell) and fold(cell[:60]) in fold(message)
            return is_quoted, sum(a == b for a, b in zip(names, source[0], strict=False)), bool(cell)

        sources = [source for source in self._sources if source[0][:1] == names[:1]]
        column = max(sources, key=nearness)[1] if sources else None
        return (column.header, row.cells[column.position].strip()) if column else ("", "")

    def lacks_a_name(self, row: Row) -> bool:
        """Whether the row says something for this pattern, which is lost for want of a name."""
        return any(column.read(row.cells[column.position]).values for _, column in self._sources)


def as_key(value: str) -> str:
    return next(iter(digits(value).values), value) if value[-2:] == ".0" else value


def moulds(map_: Map, table: Table, date_order: str | None, normalizer: Normalizer) -> list[Mould]:
    columns = mapped_columns(map_, table, date_order)
    return [Mould(map_, pattern, columns, normalizer) for pattern in map_.patterns]


def pour(all_moulds: list[Mould], rows: Sequence[Row]) -> tuple[list[Draft], list[Remark]]:
    """A pattern with no column is the same for every row, so it is poured once, and not here."""
    drafts: list[Draft] = []
    remarks: list[Remark] = []
    varying = [(at, mould) for at, mould in enumerate(all_moulds) if not mould.is_constant]
    for row in rows:
        poured = [(at, mould, mould.pour(row, remarks)) for at, mould in varying]
        is_barren = not any(draft for *_, draft in poured)
        for at, mould, draft in poured:
            if draft:
                draft.pattern = at
                drafts.append(draft)
            elif mould.lacks_a_name(row) or (is_barren and at == varying[-1][0]):
                column, cell = mould.locate(row, ("name",), "")
                remarks.append(
                    Remark(row.number, column, "no-name", f"has no name, so no {mould.cls} was made", cell)
                )
    return drafts, remarks
