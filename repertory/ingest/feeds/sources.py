"""The saved state of each harvested source. It is stored next to the ledger of the source's records."""

import json
import re
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from repertory.ingest.drafts import digest_of
from repertory.ingest.update.writing import write_file
from repertory.model.finding import InputError
from repertory.model.slug import slug
from repertory.source.yaml.decoding import Unreadable, symbolic_link

FORMAT = 1
FOLDER = "imports/harvests"
_OPTIONAL = ("former_addresses", "copies", "ended_early")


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
    former_addresses: list[str] = field(default_factory=list)
    copies: dict[str, str] = field(default_factory=dict)
    """The source's keys for records that it copied, with the address of each original's page."""
    ended_early: bool = False
    """Whether the last list ended before it was complete."""


def load_state(
    root: Path, address: str, set_spec: str | None, wanted: str | None
) -> tuple[str, HarvestState]:
    """Return the source's name and its saved state, which is empty for the first harvest."""
    known = _known_sources(root)
    if name := _name_of(known, address, set_spec):
        if wanted not in (None, name):
            raise InputError(f"This source is already harvested under the name {name}. Leave out --name.")
        return name, known[name]
    if wanted in known:
        raise InputError(
            f"The name {wanted} is already used for {_described(known[wanted])}. If that source has "
            "moved to this address, add --moved. Otherwise, choose another name."
        )
    name = wanted or _name_for(address, set_spec)
    if name in known:
        name += f"-{digest_of([address, set_spec])[:6]}"
    return name, HarvestState(address, set_spec)


def moved_state(root: Path, name: str, address: str, set_spec: str | None) -> HarvestState:
    """Return a source's state at its new address. It keeps its set unless another is given."""
    known = _known_sources(root)
    if name not in known:
        names = f"The sources are: {', '.join(known)}." if known else "Nothing has been harvested yet."
        raise InputError(f"No source has the name {name}. {names}")
    state = known[name]
    set_spec = set_spec or state.set_spec
    if (other := _name_of(known, address, set_spec)) not in (None, name):
        raise InputError(f"This address is already harvested under the name {other}.")
    former = [each for each in dict.fromkeys([*state.former_addresses, state.address]) if each != address]
    return replace(state, address=address, set_spec=set_spec, since=None, former_addresses=former)


def _known_sources(root: Path) -> dict[str, HarvestState]:
    return {file.stem: _read(file) for file in sorted((root / FOLDER).glob("*.json"))}


def _name_of(known: dict[str, HarvestState], address: str, set_spec: str | None) -> str | None:
    wanted = _without_scheme(address), set_spec
    return next(
        (name for name, s in known.items() if (_without_scheme(s.address), s.set_spec) == wanted), None
    )


def _described(state: HarvestState) -> str:
    return f"{state.address} with --set {state.set_spec}" if state.set_spec else state.address


def save_state(root: Path, name: str, state: HarvestState) -> None:
    given = {part: value for part, value in asdict(state).items() if value or part not in _OPTIONAL}
    stored = {"format": FORMAT, **given, "items": dict(sorted(state.items.items()))}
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
        *state.former_addresses,
        *state.copies.values(),
    ]
    if not all(
        isinstance(text, str) for text in (*texts, *(key for keys in state.items.values() for key in keys))
    ):
        raise TypeError("a value is not text")
    return state
