"""Validates against the JSON Schema itself, to catch anything that the normalizer has no message for."""

from functools import cache
from typing import Any

import jsonschema_rs

from repertory.model.finding import Finding
from repertory.model.pasted import cleaned
from repertory.source.schema.shapes import schema_file

_BASE = "https://schema.invalid/"


def _retrieve(uri: str) -> dict[str, Any]:
    return schema_file(uri.removeprefix(_BASE))


@cache
def _validator(document: str) -> Any:
    return jsonschema_rs.validator_for({"$ref": f"{_BASE}{document}.json"}, retriever=_retrieve)


def schema_findings(document: str, plain: dict[str, Any]) -> list[Finding]:
    is_valid = _validator(document).is_valid
    return [] if is_valid(plain) or is_valid(_cleaned(plain)) else [_explained(document, plain)]


def _cleaned(plain: Any) -> Any:
    if isinstance(plain, dict):
        return {name: _cleaned(part) for name, part in plain.items()}
    return list(map(_cleaned, plain)) if isinstance(plain, list) else plain and cleaned(plain)


def _explained(document: str, plain: dict[str, Any]) -> Finding:
    """Uses jsonschema, which is slow but finds the deepest invalid element."""
    import jsonschema
    import referencing

    def retrieve(uri: str) -> referencing.Resource[Any]:
        return referencing.Resource.from_contents(_retrieve(uri))

    schemas: referencing.Registry[Any] = referencing.Registry(retrieve=retrieve)  # type: ignore[call-arg]
    validator = jsonschema.Draft202012Validator({"$ref": f"{_BASE}{document}.json"}, registry=schemas)
    path = tuple(jsonschema.exceptions.best_match(validator.iter_errors(plain)).absolute_path)
    name = next((step for step in reversed(path) if isinstance(step, str)), document)
    fix = "Delete any part of it that is empty, and compare it with the element reference."
    return Finding("error", "wrong-form", "", f"{name} is not written in an allowed form", fix, path)
