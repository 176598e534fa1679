"""The mappings of a compiled pattern, and the rules on what is left out of them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from repertory.ingest.maps.columns import MappedColumn
from repertory.ingest.maps.nodes import Filling, Part, nth
from repertory.model.dates import ends_before_it_starts, is_date
from repertory.source.cells import codes
from repertory.source.schema.shapes import Shape


@dataclass
class Mapping:
    """An object's parts, or a text's languages."""

    shape: Shape | None
    parts: dict[str, Part]
    repeating: set[str]
    may_repeat: bool
    columns: list[MappedColumn]
    is_record: bool = False

    def fill(self, filling: Filling) -> list[Any]:
        fed, noted, warned = filling.fed, len(filling.notes), len(filling.remarks)
        given = {name: values for name, part in self.parts.items() if (values := part.fill(filling))}
        if self.shape and self.shape.name in _FINISH:
            _FINISH[self.shape.name](self, given, filling, noted)
        if self.columns and (filling.fed == fed or not self._is_whole(given, filling, warned)):
            filling.fed = fed
            return []
        if len(filling.notes) > noted and self.shape and "notes" in self.shape.elements:
            _add_notes(given, "notes", filling, noted)
        return list(self._objects(given, filling))

    def _is_whole(self, given: dict[str, list[Any]], filling: Filling, warned: int) -> bool:
        if self.shape is None:
            return True
        for name, part in self.parts.items():
            if name not in given and (self.shape.elements[name].required or self._is_main(name, given)):
                if len(filling.remarks) == warned and not self.is_record and part.columns:
                    message = f"is empty, so the {self.shape.title.lower()} that needs it was left out"
                    filling.warn(part.columns[0], "missing-part", message)
                return False
        return bool(given)

    def _is_main(self, name: str, given: dict[str, list[Any]]) -> bool:
        choice = self.shape.choice if self.shape else None
        return bool(choice and choice[1] and name in choice[0] and given.keys().isdisjoint(choice[0]))

    def _objects(self, given: dict[str, list[Any]], filling: Filling) -> Iterator[dict[str, Any]]:
        """Several values where one belongs make several objects: two identifiers of one authority."""
        count = max((len(values) for name, values in given.items() if name not in self.repeating), default=1)
        if count > 1 and not self.may_repeat:
            self._keep_one(given, filling)
        for position in range(count if self.may_repeat else 1):
            yield {
                name: values if name in self.repeating else nth(values, position, None)
                for name, values in given.items()
            }

    def _keep_one(self, given: dict[str, list[Any]], filling: Filling) -> None:
        for name, values in given.items():
            if len(values) > 1 and name not in self.repeating:
                kind = self.shape.elements[name].kind if self.shape else "text"
                if kind in ("string", "text", "notes") and all(isinstance(value, str) for value in values):
                    given[name] = ["; ".join(values)]
                elif columns := self.parts[name].columns:
                    filling.warn(
                        columns[0], "several-values", f"has several values, and {name} takes only the first"
                    )


def _add_notes(given: dict[str, list[Any]], name: str, filling: Filling, noted: int) -> None:
    own = given.get(name, [])
    if all(isinstance(note, str) for note in own):
        given[name] = ["\n\n".join(dict.fromkeys(own + filling.notes[noted:]))]
        del filling.notes[noted:]


def _finish_coordinates(mapping: Mapping, given: dict[str, list[Any]], filling: Filling, noted: int) -> None:
    if (
        mapping.columns
        and len(given) == 2
        and not any(str(values[0]).strip("-0.") for values in given.values())
    ):
        filling.warn(
            mapping.columns[0], "null-island", "puts the point at 0,0, which means unknown; it was left out"
        )
        given.clear()


def _finish_address(mapping: Mapping, given: dict[str, list[Any]], filling: Filling, noted: int) -> None:
    if "postal_code" in given and "country" in given and (columns := mapping.parts["postal_code"].columns):
        reading = codes.postal_code_in(given["postal_code"][0], str(given["country"][0]))
        given["postal_code"][0] = reading.values[0]
        if reading.doubt:
            filling.warn(columns[0], "doubtful-postal-code", reading.doubt)


def _finish_location(mapping: Mapping, given: dict[str, list[Any]], filling: Filling, noted: int) -> None:
    for name, value in filling.misfiled:
        given.setdefault(name, []).append(value)
    filling.misfiled.clear()
    for name in ("website", "email", "phone", "fax"):
        if len(given.get(name, ())) > 1:
            given[name] = list(dict.fromkeys(given[name]))


def _finish_service_times(
    mapping: Mapping, given: dict[str, list[Any]], filling: Filling, noted: int
) -> None:
    """It has no notes, so hours that were not understood go into its description."""
    if len(filling.notes) > noted:
        given["description"] = [*given.get("description", ()), *dict.fromkeys(filling.notes[noted:])]
        del filling.notes[noted:]
        filling.fed += 1


def _finish_date_range(mapping: Mapping, given: dict[str, list[Any]], filling: Filling, noted: int) -> None:
    start, end = (given.get(name, [""])[0] for name in ("start", "end"))
    if mapping.columns and is_date(start) and is_date(end) and ends_before_it_starts(start, end):
        filling.warn(
            mapping.columns[-1],
            "end-before-start",
            f"ends before the start, {start}; both were kept as a note",
        )
        filling.notes.append(f"Dates as given: from {start} to {end}")
        given.clear()


def _finish_hours(mapping: Mapping, given: dict[str, list[Any]], filling: Filling, noted: int) -> None:
    day = ", ".join(map(str, given.get("day", ()))).capitalize()
    filling.notes[noted:] = [note.replace(":", f" ({day}):", 1) for note in filling.notes[noted:]]


_FINISH = {
    "coordinates": _finish_coordinates,
    "address": _finish_address,
    "date_range": _finish_date_range,
    "location": _finish_location,
    "service_times": _finish_service_times,
    "hours": _finish_hours,
}
