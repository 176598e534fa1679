"""Reads a registry's own RFID profiles from rfid/profiles/. They are used together with the built-in ones."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from repertory.model.finding import ElementPath, Finding, error, quoted
from repertory.model.record import FORMAT
from repertory.model.settings import Settings
from repertory.model.spelling import fold, nearest
from repertory.model.text import Data
from repertory.rfid.elements import find_element, nearest_element
from repertory.rfid.profile import ENCODINGS, STATUSES, Profile, built_in_profiles, profile_from
from repertory.shipped import shipped
from repertory.source.layout import is_readme, stem_of
from repertory.source.schema.conformance import schema_findings
from repertory.source.schema.tracing import Tracer
from repertory.source.yaml.decoding import Unreadable, decode, read_bytes, symbolic_link
from repertory.source.yaml.document import parse

FOLDER = "rfid/profiles"
MAX_PROFILES = 200
MAX_RULES = 100
MAX_VALUES = 500
_SCHEMA = "rfid-profile"
_CHOICES = {
    "format": [str(FORMAT)],
    "kind": ["regional", "business"],
    "other_elements": ["optional", "forbidden"],
}


class OwnProfile(NamedTuple):
    profile: Profile
    place: Callable[[Finding], Finding]
    """Adds the file and line to a finding whose path is in the profile's normal form."""


@dataclass
class Profiles:
    own: list[OwnProfile] = field(default_factory=list)
    """The registry's own profiles that were read without errors."""
    findings: list[Finding] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)
    """The files of all the registry's own profiles, including unreadable ones, by folded key."""

    @property
    def by_key(self) -> dict[str, Profile]:
        """The profiles by folded key. A registry's own profile replaces a built-in one with the same key."""
        built_in = {key: profile for key, profile in built_in_profiles().items() if key not in self.files}
        return built_in | {fold(each.profile.key): each.profile for each in self.own}

    def fix_for(self, key: str) -> str:
        """Suggests what to write instead of an unknown profile key."""
        known = sorted({*built_in_profiles(), *self.files})
        if meant := nearest(fold(key), known):
            return f"Write {meant}."
        return f"Write one of {', '.join(known)}, or add your own profile in {FOLDER}/."


def read_profiles(root: Path, settings: Settings) -> Profiles:
    profiles, folder = Profiles(), root / FOLDER
    if folder.is_symlink() or folder.parent.is_symlink():
        profiles.findings.append(symbolic_link().finding(FOLDER))
    elif folder.is_dir():
        tracer = Tracer(settings)
        for path in sorted(folder.iterdir(), key=lambda path: path.name):
            if not (path.name.startswith(".") or is_readme(path.name)):
                try:
                    _add(profiles, root, f"{FOLDER}/{path.name}", tracer)
                except Unreadable as unreadable:
                    profiles.findings.append(unreadable.finding(f"{FOLDER}/{path.name}"))
    return profiles


def _add(profiles: Profiles, root: Path, file: str, tracer: Tracer) -> None:
    key = _claim_key(profiles, file)
    content = read_bytes(root, file)
    if _is_built_in(key, content):  # a fork of the tool has the built-in profiles in this same folder
        del profiles.files[key]
        return
    document = parse(decode(content), file)
    data, findings = tracer.normalize(_SCHEMA, document.value)
    if not findings and not document.findings:
        findings = schema_findings(_SCHEMA, document.value)
    rules = [rule for name in (*STATUSES, "local_data") for rule in data.get(name, ())]
    if len(rules) + len(_lists(data)) > MAX_RULES or any(
        len(rule.get("value", ())) > MAX_VALUES for rule in rules
    ):
        message = f"a profile may name at most {MAX_RULES} elements, each with at most {MAX_VALUES} values"
        raise Unreadable("too-large", message, "Name each element once, and use prefix for a long list.")

    def place(finding: Finding) -> Finding:
        return document.place(finding.moved(tracer.origins(_SCHEMA, document.value, [finding.path])[0]))

    errors = [*_choices_are_known(data), *_encodings_are_known(data), *_elements_are_known(data)]
    placed = [*document.findings, *map(document.place, findings), *map(place, errors)]
    profiles.findings += placed
    if all(finding.severity != "error" for finding in placed):
        profiles.own.append(OwnProfile(profile_from(key, file, data), place))


def _claim_key(profiles: Profiles, file: str) -> str:
    if not file.lower().endswith((".yaml", ".yml")):
        message = (
            f"{quoted(file.rpartition('/')[2])} is not read, because a profile must be a .yaml file "
            f"directly in {FOLDER}/"
        )
        raise Unreadable("not-yaml", message, "Rename it, or move it.")
    key = stem_of(file)
    if other := profiles.files.get(fold(key)):
        raise Unreadable(
            "duplicate-key", f"the key {quoted(key)} is already used by {other}", "Rename one of the files."
        )
    if len(profiles.files) == MAX_PROFILES:
        raise Unreadable(
            "too-large", f"a registry may have at most {MAX_PROFILES} RFID profiles", "Remove some of them."
        )
    profiles.files[fold(key)] = file
    return key


def _is_built_in(key: str, content: bytes) -> bool:
    return (
        key in built_in_profiles() and content == (shipped("rfid") / "profiles" / f"{key}.yaml").read_bytes()
    )


def _choices_are_known(data: Data) -> Iterator[Finding]:
    for name, choices in _CHOICES.items():
        if name in data:
            data[name] = data[name].lower()
            if data[name] not in choices:
                message = f"{name} cannot be {quoted(data[name])}"
                yield error("bad-profile", "", (name,), message, f"Write {' or '.join(choices)}.")


def _encodings_are_known(data: Data) -> Iterator[Finding]:
    for position, typed in enumerate(data.get("encoding", ())):
        if found := re.fullmatch(r"(?:iso)?[ -]*(?:28560)?[ -]*(?:part)? *([23])", typed.lower()):
            data["encoding"][position] = f"ISO 28560-{found[1]}"
        else:
            message = f"{quoted(typed)} is not an encoding that Repertory supports"
            fix = f"Write {' or '.join(ENCODINGS)}."
            yield error("bad-profile", "", ("encoding", position), message, fix)


def _elements_are_known(data: Data) -> Iterator[Finding]:
    named: list[tuple[ElementPath, str]] = [
        ((group, position, "element"), rule["element"])
        for group in (*STATUSES, "local_data")
        for position, rule in enumerate(data.get(group, ()))
    ]
    for path, name in [*named, *_lists(data)]:
        if not find_element(name):
            message = f"{quoted(name)} is not an element of ISO 28560-1"
            listed = "Put a list in square brackets: [title, order_number]." if "," in name else ""
            yield error("unknown-rfid-element", "", path, message, listed or nearest_element(name))


def _lists(data: Data) -> list[tuple[ElementPath, str]]:
    return [
        ((group, part, position), name)
        for group, part in (("locking", "element"), ("privacy", "acquisition_only"))
        for position, name in enumerate(data.get(group, {}).get(part, ()))
    ]
