"""Finds the record files under records/ and their classes, and reports every other file."""

import os
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from repertory.model.finding import Finding, quoted
from repertory.model.record import FOLDERS
from repertory.model.spelling import nearest
from repertory.source.yaml.decoding import symbolic_link

RECORDS = "records"
_CLASSES = {folder: cls for cls, folder in FOLDERS.items()}
_ENDINGS = (".yaml", ".yml")


def class_of(file: str) -> str | None:
    """Returns the class of a record file, or None for any other file. `file` is relative to the registry."""
    steps = file.split("/")
    is_record = (
        len(steps) > 2 and steps[0] == RECORDS and "/." not in file and file.lower().endswith(_ENDINGS)
    )
    return _CLASSES.get(steps[1]) if is_record else None


def is_readme(name: str) -> bool:
    return bool(re.fullmatch(r"readme(\.(?!ya?ml)\w+)*", name.lower()))


def stem_of(file: str) -> str:
    return unicodedata.normalize("NFC", file[file.rfind("/") + 1 : file.rfind(".")]).strip()


def record_files(root: Path) -> tuple[list[str], list[Finding]]:
    files, findings = [], []
    for file, is_link in _walk(root):
        if is_link:
            findings.append(symbolic_link().finding(file))
        elif class_of(file):
            files.append(file)
        elif not is_readme(file.rpartition("/")[2]):
            findings.append(_stray(file))
    return sorted(files), findings


def _walk(root: Path) -> Iterator[tuple[str, bool]]:
    if (root / RECORDS).is_symlink():
        yield RECORDS, True
        return
    folders = [RECORDS] if (root / RECORDS).is_dir() else []
    while folders:
        folder = folders.pop()
        with os.scandir(root / folder) as entries:
            for entry in entries:
                if entry.name.startswith("."):
                    continue
                if entry.is_dir(follow_symlinks=False):
                    folders.append(f"{folder}/{entry.name}")
                else:
                    yield f"{folder}/{entry.name}", entry.is_symlink()


def _stray(file: str) -> Finding:
    """Gives an error if a record would be lost, and a warning if the file is clearly not a record."""
    _, *folders, name = file.split("/")
    if name.lower().endswith(_ENDINGS):
        typed = folders[0].lower() if folders else ""
        meant = FOLDERS.get(typed) or nearest(typed, list(_CLASSES))
        places = (
            f"{RECORDS}/{meant}/" if meant else "one of " + ", ".join(f"{RECORDS}/{f}/" for f in _CLASSES)
        )
        message = f"{quoted(name)} is not read, because it is not in the folder of a class"
        return Finding("error", "misplaced-file", file, message, f"Move it to {places}", line=1, column=1)
    is_a_record = re.search(r"^[^.]+$|\.(txt|json|yam|ymal|yalm)$", name.lower())
    message = f"{quoted(name)} is not read, because a record's file name must end with .yaml"
    fix = f"If it is a record, rename it {name.partition('.')[0]}.yaml. If not, move it out of {RECORDS}/."
    return Finding("error" if is_a_record else "warning", "not-yaml", file, message, fix, line=1, column=1)
