"""The saved state of each harvested source. It is stored next to the ledger of the source's records."""

import json
import re
from dataclasses import asdict, dataclass, field
from pathlib import Path

from repertory.ingest.drafts import digest_of
from repertory.ingest.update.writing import write_file
from repertory.model.finding import InputError
from repertory.model.slug import slug
from repertory.source.yaml.decoding import Unreadable, symbolic_link

FORMAT = 1
FOLDER = "imports/harvests"


@dataclass(slots=True)
class HarvestState:
    address: str
    set_spec: str | None = None
    prefix: str | None = None
    since: str | None = None
    """The `from` argument of the next request."""
    changed_on: str | None = None
    """The date of the last harvest that brought a change."""
    items: dict[str, list[str]] = field(default_factory=dict)
    """The source's keys in each of its items, by OAI identifier."""


def load_state(
    root: Path, address: str, set_spec: str | None, wanted: str | None
) -> tuple[str, HarvestState]:
    """Return the source's name and its saved state, which is empty for the first harvest."""
    known = {file.stem: _read(file) for file in sorted((root / FOLDER).glob("*.json"))}
    for name, state in known.items():
        if (_without_scheme(state.address), state.set_spec) == (_without_scheme(address), set_spec):
            if wanted not in (None, name):
                raise InputError(f"This source is already harvested under the name {name}. Leave out --name.")
            return name, state
    if wanted in known:
        raise InputError(
            f"The name {wanted} is already used for {known[wanted].address}. Choose another name."
        )
    name = wanted or _name_for(address, set_spec)
    if name in known:
        name += f"-{digest_of([address, set_spec])[:6]}"
    return name, HarvestState(address, set_spec)


def save_state(root: Path, name: str, state: HarvestState) -> None:
    stored = {"format": FORMAT, **asdict(state), "items": dict(sorted(state.items.items()))}
    write_file(root, f"{FOLDER}/{name}.json", json.dumps(stored, ensure_ascii=False, indent=1) + "\n")


def _without_scheme(address: str) -> str:
    """A source is still the same source after it moves from http to https."""
    return address.partition("://")[2].rstrip("/")


def _name_for(address: str, set_spec: str | None) -> str:
    place = re.sub(r"^www\.|/oai(/repository\.xml)?$", "", _without_scheme(address))
    return slug(f"{place} {set_spec or ''}").partition("_")[0]


def _read(file: Path) -> HarvestState:
    try:
        if file.is_symlink():
            raise symbolic_link()
        stored = json.loads(file.read_bytes())
        if stored.pop("format") != FORMAT:
            raise InputError(f"{FOLDER}/{file.name} is in a newer format. Upgrade Repertory.")
        return _checked(HarvestState(**stored))
    except (Unreadable, ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(
            f"{FOLDER}/{file.name} cannot be read ({error}). Restore it from git, or delete it."
        ) from error


def _checked(state: HarvestState) -> HarvestState:
    texts = [
        state.address,
        state.set_spec or "",
        state.prefix or "",
        state.since or "",
        state.changed_on or "",
    ]
    if not all(
        isinstance(text, str) for text in (*texts, *(key for keys in state.items.values() for key in keys))
    ):
        raise TypeError("a value is not text")
    return state
