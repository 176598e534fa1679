"""The files that a new registry or a new record starts from. They lie in repertory/scaffold/."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from repertory.shipped import shipped
from repertory.source.yaml.dumping import dump_yaml

EDITOR_SCHEMAS = ".vscode/schema"
"""A registry's own copy of the schema, which an editor finds on any machine, with nothing published yet."""
_SCAFFOLD = Path(__file__).resolve().parent / "files"


def registry_files(values: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Dot files are kept as `dot-...`, so that neither git nor a packaging tool obeys or drops them."""
    folder = _SCAFFOLD / "registry"
    for path in sorted(filter(Path.is_file, folder.rglob("*"))):
        yield path.relative_to(folder).as_posix().replace("dot-", "."), _filled(path, values)
    for path in sorted(shipped("schema").glob("*.json")):
        yield f"{EDITOR_SCHEMAS}/{path.name}", path.read_text(encoding="utf-8")


def record_file(kind: str, name: str = "") -> str:
    """`kind` is a class, or `first` for a new registry's example."""
    return _filled(_SCAFFOLD / "records" / f"{kind}.yaml", {"name": name})


def write_new(path: Path, text: str) -> bool:
    """Whether the file was written: one that is there already is left alone."""
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True


def _filled(path: Path, values: Mapping[str, str]) -> str:
    text = re.sub(r"@(\w+)@", lambda found: _in_yaml(values[found[1]]), path.read_text(encoding="utf-8"))
    return text.replace(": \n", ":\n")


def _in_yaml(value: str) -> str:
    return value and dump_yaml({"v": " ".join(value.splitlines())}).removeprefix("v: ").removesuffix("\n")
