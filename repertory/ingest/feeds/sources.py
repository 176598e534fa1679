"""What is remembered of each harvested source, beside the ledger of its records."""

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
class Memory:
    address: str
    set_spec: str | None = None
    prefix: str | None = None
    since: str | None = None
    """The `from` of the next request."""
    changed_on: str | None = None
    """The day of the last visit that brought a change."""
    items: dict[str, list[str]] = field(default_factory=dict)
    """The source's keys in each of its items, by OAI identifier."""


def recall(root: Path, address: str, set_spec: str | None, wanted: str | None) -> tuple[str, Memory]:
    """The source's name, and its memory: a blank one, the first time."""
    known = {file.stem: _read(file) for file in sorted((root / FOLDER).glob("*.json"))}
    for name, memory in known.items():
        if (_place(memory.address), memory.set_spec) == (_place(address), set_spec):
            if wanted not in (None, name):
                raise InputError(f"This source is already harvested under the name {name}. Leave out --name.")
            return name, memory
    if wanted in known:
        raise InputError(f"The name {wanted} is that of {known[wanted].address}. Choose another.")
    name = wanted or _name_for(address, set_spec)
    if name in known:
        name += f"-{digest_of([address, set_spec])[:6]}"
    return name, Memory(address, set_spec)


def remember(root: Path, name: str, memory: Memory) -> None:
    stored = {"format": FORMAT, **asdict(memory), "items": dict(sorted(memory.items.items()))}
    write_file(root, f"{FOLDER}/{name}.json", json.dumps(stored, ensure_ascii=False, indent=1) + "\n")


def _place(address: str) -> str:
    """A source stays the same one when it moves to https."""
    return address.partition("://")[2].rstrip("/")


def _name_for(address: str, set_spec: str | None) -> str:
    place = re.sub(r"^www\.|/oai(/repository\.xml)?$", "", _place(address))
    return slug(f"{place} {set_spec or ''}").partition("_")[0]


def _read(file: Path) -> Memory:
    try:
        if file.is_symlink():
            raise symbolic_link()
        stored = json.loads(file.read_bytes())
        if stored.pop("format") != FORMAT:
            raise InputError(f"{FOLDER}/{file.name} is in a newer format. Upgrade Repertory.")
        return _checked(Memory(**stored))
    except (Unreadable, ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(
            f"{FOLDER}/{file.name} cannot be read ({error}). Restore it from git, or delete it."
        ) from error


def _checked(memory: Memory) -> Memory:
    texts = [
        memory.address,
        memory.set_spec or "",
        memory.prefix or "",
        memory.since or "",
        memory.changed_on or "",
    ]
    if not all(
        isinstance(text, str) for text in (*texts, *(key for keys in memory.items.values() for key in keys))
    ):
        raise TypeError("a value is not text")
    return memory
