"""Reads registry.yaml into `Settings`."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from repertory.model.codes.languages import language_code
from repertory.model.finding import Finding, quoted
from repertory.model.licenses import spdx_identifier
from repertory.model.record import FOLDERS, FORMAT
from repertory.model.settings import SETTINGS_FILE, Settings
from repertory.model.spelling import fold_term, nearest
from repertory.model.text import Data
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.shapes import element_at, shape_of
from repertory.source.schema.terms import profiled_element
from repertory.source.yaml.decoding import Unreadable, decode
from repertory.source.yaml.document import NAME, Document, parse
from repertory.source.yaml_mistakes import with_mistakes


def settings_document(content: bytes) -> Document:
    """An empty file is valid here, because no setting is required."""
    try:
        return parse(decode(content), SETTINGS_FILE)
    except Unreadable as error:
        return Document(
            SETTINGS_FILE, findings=[] if error.code == "empty-file" else [error.finding(SETTINGS_FILE)]
        )


def read_settings(content: bytes) -> tuple[Settings, list[Finding]]:
    document = settings_document(content)
    language = document.value.get("text_language")
    text_language = (isinstance(language, str) and language_code(language)) or "und"
    given, findings = Normalizer(Settings(text_language=text_language)).normalize("registry", document.value)
    findings = [*findings, *_format_is_known(given), *_profile_names_elements(given.get("profile", {}))]
    findings = [*document.findings, *map(document.place, findings)]
    return _settings(given), with_mistakes(findings, document, shape_of("registry"))


def with_base_url(settings: Settings, base_url: str) -> Settings:
    """Returns the settings for a site that is published at another URL. Its OAI identifiers do not change."""
    return replace(settings, base_url=base_url.rstrip("/") + "/", oai_namespace=settings.namespace)


def _settings(given: Data) -> Settings:
    values: dict[str, Any] = {
        name: given[name] for name in given if name not in ("format", "oai", "map", "profile")
    }
    values |= {
        f"{group}_{name}": value for group in ("oai", "map") for name, value in given.get(group, {}).items()
    }
    values |= given.get("profile", {})
    if "base_url" in values:
        values["base_url"] = values["base_url"].rstrip("/") + "/"
    if "license" in values:
        values["license"] = spdx_identifier(values["license"]) or values["license"]
    if "repository" in values:
        values["repository"] = values["repository"].rstrip("/").removesuffix(".git")
    for name in values.keys() & {"site_languages", "forget"}:
        values[name] = tuple(dict.fromkeys(values[name]))
    if "policy_combining_algorithm" in values:
        values["policy_combining_algorithm"] = values["policy_combining_algorithm"]["value"]
    if "relation" in values:
        values["relation"] = {fold_term(a): fold_term(b) for a, b in values["relation"].items()}
    if values.get("map_tiles") == "none":
        values["map_tiles"] = None
    return Settings(**values)


def _format_is_known(given: Data) -> Iterator[Finding]:
    if given.get("format", str(FORMAT)) != str(FORMAT):
        message = f"this version of Repertory reads format {FORMAT}, not {quoted(given['format'])}"
        fix = f"Install a newer Repertory, or write format: {FORMAT}."
        yield Finding("error", "bad-setting", "", message, fix, ("format",))


def _profile_names_elements(profile: Data) -> Iterator[Finding]:
    for cls, names in profile.get("required", {}).items():
        if cls not in FOLDERS:
            yield _unknown(cls, "a class", list(FOLDERS), ("profile", "required", cls, NAME))
            continue
        for position, name in enumerate(names):
            if not element_at(shape_of(cls), name.split(".")):
                path = ("profile", "required", cls, position)
                yield _unknown(name, f"an element of the class {cls}", list(shape_of(cls).elements), path)
    for name in profile.get("vocabulary", {}):
        if not any(element.kind == "label" for element in profiled_element(name)):
            known = [f"{cls}.{element}" for cls in FOLDERS for element in ("type", "subject")]
            yield _unknown(name, "an element that takes terms", known, ("profile", "vocabulary", name, NAME))


def _unknown(name: str, what: str, known: list[str], path: tuple[str | int, ...]) -> Finding:
    meant = nearest(name, known)
    fix = f"Write {meant}." if meant else f"Write a name such as one of these: {', '.join(known)}."
    return Finding("error", "bad-setting", "", f"{quoted(name)} is not {what}", fix, path)
