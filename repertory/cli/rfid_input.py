"""The input of the rfid commands: tags, a profile's key, and the registry in which they run."""

import sys
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from repertory.entries.builder import Entries
from repertory.model.finding import InputError, quoted
from repertory.model.spelling import fold
from repertory.rfid import Profile, Tag, TagError, decode
from repertory.rfid.dumps import DumpedTag, dumps_in
from repertory.rfid.hexadecimal import parse_hex
from repertory.rfid.tag import Damage, Value
from repertory.source.folder import is_registry, read_folder, read_folder_settings
from repertory.source.rfid_profiles import read_profiles
from repertory.source.yaml.decoding import encoding_of

MAX_FILE_BYTES = 64_000_000


class InputTag(NamedTuple):
    """A tag, the place it was read from, and its system data (AFI and DSFID) if they were given."""

    tag: Tag
    file: str = ""
    line: int = 0
    label: str = ""
    afi: int | None = None
    dsfid: int | None = None

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}: " if self.file else ""


def read_tags(
    words: list[str], root: Path, *, part: int | None, dsfid: int | None = None, afi: int | None = None
) -> list[InputTag]:
    """Read the arguments as one tag, which the shell may have split, or else as the names of files."""
    try:
        if words != ["-"]:
            return [InputTag(decode(" ".join(words), part=part, dsfid=dsfid), afi=afi, dsfid=dsfid)]
    except TagError as error:
        if len(dumps := dumps_in("\n".join(words))) == 1 and "\n" in words[0].strip():
            return [_decode_dump(dumps[0], "", part, dsfid, afi)]  # The user pasted an RFID reader's listing.
        if not all(_file_named(word, root) for word in words):
            raise TagError(
                f"{error} There is also no file with that name." if "." in words[0] else error
            ) from None
    return [_decode_dump(dump, word, part, dsfid, afi) for word in words for dump in _dumps(word, root)]


def _file_named(name: str, root: Path) -> Path | None:
    try:
        return next((path for path in (root / name, Path(name)) if name and path.exists()), None)
    except (OSError, ValueError):  # A tag in hexadecimal can be too long for a file name.
        return None


def _dumps(name: str, root: Path) -> list[DumpedTag]:
    try:
        with sys.stdin.buffer if name == "-" else (_file_named(name, root) or root).open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{name} cannot be read: {error.strerror}.") from None
    if len(content) > MAX_FILE_BYTES:
        raise InputError(f"{name} is larger than the limit of {MAX_FILE_BYTES:,} bytes. Split it.")
    # Hexadecimal is the same in every code page, so a wrong encoding can only affect a label.
    if dumps := dumps_in(content.decode(encoding_of(content), "replace")):
        return dumps
    raise InputError(f"{name} contains no tags. Write one tag on each line, in hexadecimal.")


def _decode_dump(
    dump: DumpedTag, file: str, part: int | None, dsfid: int | None, afi: int | None
) -> InputTag:
    afi, dsfid = dump.afi if afi is None else afi, dump.dsfid if dsfid is None else dsfid
    try:
        tag = decode(parse_hex(dump.hex), part=part, dsfid=dsfid)
    except TagError as error:  # One bad line must not hide the other lines.
        tag = Tag(None, b"", damage=[Damage("unreadable", 0, str(error))])
    return InputTag(tag, file, dump.line, dump.label, afi, dsfid)


def load_profile(key: str | None, root: Path) -> Profile | None:
    if key is None:
        return None
    profiles = read_profiles(root, read_folder_settings(root)[0])
    if file := profiles.files.get(fold(key)):
        from repertory.checks.rfid import profile_findings

        if errors := [f for f in profile_findings(profiles) if f.file == file and f.severity == "error"]:
            raise InputError("\n".join(f"{f.file}:{f.line}:{f.column}: {f.message}. {f.fix}" for f in errors))
    if profile := profiles.by_key.get(fold(key)):
        return profile
    raise InputError(f"There is no RFID profile {quoted(key)}. {profiles.fix_for(key)}")


class Library(NamedTuple):
    key: str
    name: str


class LibraryFinder:
    """Looks up parties by ISIL. The registry is not read until a tag contains an ISIL."""

    def __init__(self, root: Path):
        self._root = root

    @cached_property
    def _entries(self) -> Entries | None:
        if not is_registry(self._root):
            return None
        source = read_folder(self._root)
        return Entries.published(source.registry, source.today)

    def by_isil(self, isil: Value | None) -> Library | None:
        if not isil or not self._entries:
            return None
        registry = self._entries.registry
        record = registry.holder_of({"authority": "ISIL", "value": str(isil)})
        return (
            Library(record.key, self._entries[record].title(registry.settings.site_languages))
            if record
            else None
        )
