"""Traces a path in a record's normal form back to the path of what was typed."""

from typing import Any

from repertory.model.finding import ElementPath
from repertory.model.settings import Settings
from repertory.model.text import Data
from repertory.source.schema.normalize import Normalizer, Reader
from repertory.source.schema.shapes import Element, Shape


class Tracer(Normalizer):
    """A normalizer that records where each value came from. It does not share values between elements."""

    def __init__(self, settings: Settings):
        super().__init__(settings)
        self._origins: dict[int, tuple[ElementPath, object]] = {}

    def origins(self, document: str, plain: Data, paths: list[ElementPath]) -> list[ElementPath]:
        self._origins.clear()
        normal, _ = self.normalize(document, plain)
        return [self._origin(normal, path) for path in paths]

    def _note(self, value: Any, path: ElementPath) -> None:
        """Keeps a reference to the value, so that no other object can reuse its `id`."""
        if isinstance(value, dict):
            self._origins[id(value)] = path, value

    def _wrapped(self, read: Reader, element: Element) -> Reader:
        def traced(given: Any, path: ElementPath) -> Any:
            value = read(given, path)
            self._note(value, path)
            return value

        return traced

    def _write_out(
        self, normal: Data, shape: Shape, shorthands: dict[str, list[Data]], path: ElementPath
    ) -> None:
        typed = [(*path, name, n) for name in shorthands for n in range(len(normal.get(name, ())))]
        super()._write_out(normal, shape, shorthands, path)
        for written, origin in zip(
            reversed(normal.get("electronic_address", ())), reversed(typed), strict=False
        ):
            self._note(written, origin)

    def _origin(self, normal: Any, path: ElementPath) -> ElementPath:
        """The result may have steps that were not typed. `Document.place` then uses the enclosing element."""
        origin: ElementPath = ()
        for step in path:
            try:
                normal = normal[step]
            except (LookupError, TypeError):
                return (*origin, step)
            origin = self._origins.get(id(normal), ((*origin, step),))[0]
        return origin
