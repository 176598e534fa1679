"""The object nodes of a compiled pattern, and the rules for leaving out incomplete objects."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from repertory.ingest.maps.columns import MappedColumn
from repertory.ingest.maps.nodes import PatternNode, RowState, nth
from repertory.model.dates import ends_before_it_starts, is_date
from repertory.source.cells import codes
from repertory.source.schema.shapes import Shape


@dataclass
class ObjectNode:
    """The parts of an object, or the languages of a text."""

    shape: Shape | None
    parts: dict[str, PatternNode]
    repeating: set[str]
    may_repeat: bool
    columns: list[MappedColumn]
    is_record: bool = False

    def fill(self, state: RowState) -> list[Any]:
        cells_used, noted, warned = state.cells_used, len(state.notes), len(state.remarks)
        given = {name: values for name, part in self.parts.items() if (values := part.fill(state))}
        if self.shape and self.shape.name in _FINISH:
            _FINISH[self.shape.name](self, given, state, noted)
        if self.columns and (state.cells_used == cells_used or not self._is_complete(given, state, warned)):
            state.cells_used = cells_used
            return []
        if len(state.notes) > noted and self.shape and "notes" in self.shape.elements:
            _add_notes(given, "notes", state, noted)
        return list(self._objects(given, state))

    def _is_complete(self, given: dict[str, list[Any]], state: RowState, warned: int) -> bool:
        if self.shape is None:
            return True
        for name, part in self.parts.items():
            if name not in given and (self.shape.elements[name].required or self._is_main(name, given)):
                if len(state.remarks) == warned and not self.is_record and part.columns:
                    message = f"is empty, so the {self.shape.title.lower()} that needs it was left out"
                    state.warn(part.columns[0], "missing-part", message)
                return False
        return bool(given)

    def _is_main(self, name: str, given: dict[str, list[Any]]) -> bool:
        choice = self.shape.choice if self.shape else None
        return bool(choice and choice[1] and name in choice[0] and given.keys().isdisjoint(choice[0]))

    def _objects(self, given: dict[str, list[Any]], state: RowState) -> Iterator[dict[str, Any]]:
        """Several values for a single-valued part make several objects, such as two identifiers."""
        count = max((len(values) for name, values in given.items() if name not in self.repeating), default=1)
        if count > 1 and not self.may_repeat:
            self._keep_one(given, state)
        for position in range(count if self.may_repeat else 1):
            yield {
                name: values if name in self.repeating else nth(values, position, None)
                for name, values in given.items()
            }

    def _keep_one(self, given: dict[str, list[Any]], state: RowState) -> None:
        for name, values in given.items():
            if len(values) > 1 and name not in self.repeating:
                kind = self.shape.elements[name].kind if self.shape else "text"
                if kind in ("string", "text", "notes") and all(isinstance(value, str) for value in values):
                    given[name] = ["; ".join(values)]
                elif columns := self.parts[name].columns:
                    state.warn(
                        columns[0], "several-values", f"has several values, and {name} takes only the first"
                    )


def _add_notes(given: dict[str, list[Any]], name: str, state: RowState, noted: int) -> None:
    own = given.get(name, [])
    if all(isinstance(note, str) for note in own):
        given[name] = ["\n\n".join(dict.fromkeys(own + state.notes[noted:]))]
        del state.notes[noted:]


def _finish_coordinates(node: ObjectNode, given: dict[str, list[Any]], state: RowState, noted: int) -> None:
    if node.columns and len(given) == 2 and not any(str(values[0]).strip("-0.") for values in given.values()):
        state.warn(
            node.columns[0], "null-island", "puts the point at 0,0, which means unknown; it was left out"
        )
        given.clear()


def _finish_address(node: ObjectNode, given: dict[str, list[Any]], state: RowState, noted: int) -> None:
    if "postal_code" in given and "country" in given and (columns := node.parts["postal_code"].columns):
        parsed = codes.postal_code_in(given["postal_code"][0], str(given["country"][0]))
        given["postal_code"][0] = parsed.values[0]
        if parsed.doubt:
            state.warn(columns[0], "doubtful-postal-code", parsed.doubt)


def _finish_location(node: ObjectNode, given: dict[str, list[Any]], state: RowState, noted: int) -> None:
    for name, value in state.misfiled:
        given.setdefault(name, []).append(value)
    state.misfiled.clear()
    for name in ("website", "email", "phone", "fax"):
        if len(given.get(name, ())) > 1:
            given[name] = list(dict.fromkeys(given[name]))


def _finish_service_times(node: ObjectNode, given: dict[str, list[Any]], state: RowState, noted: int) -> None:
    """Service times have no notes, so hours that could not be parsed go into the description."""
    if len(state.notes) > noted:
        given["description"] = [*given.get("description", ()), *dict.fromkeys(state.notes[noted:])]
        del state.notes[noted:]
        state.cells_used += 1


def _finish_date_range(node: ObjectNode, given: dict[str, list[Any]], state: RowState, noted: int) -> None:
    start, end = (given.get(name, [""])[0] for name in ("start", "end"))
    if node.columns and is_date(start) and is_date(end) and ends_before_it_starts(start, end):
        state.warn(
            node.columns[-1],
            "end-before-start",
            f"ends before the start, {start}; both were kept as a note",
        )
        state.notes.append(f"Dates as given: from {start} to {end}")
        given.clear()


def _finish_hours(node: ObjectNode, given: dict[str, list[Any]], state: RowState, noted: int) -> None:
    day = ", ".join(map(str, given.get("day", ()))).capitalize()
    state.notes[noted:] = [note.replace(":", f" ({day}):", 1) for note in state.notes[noted:]]


_FINISH = {
    "coordinates": _finish_coordinates,
    "address": _finish_address,
    "date_range": _finish_date_range,
    "season": _finish_date_range,
    "location": _finish_location,
    "service_times": _finish_service_times,
    "hours": _finish_hours,
}
