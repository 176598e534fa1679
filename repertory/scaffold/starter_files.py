"""The files that a new registry or a new record starts from. They are stored in files/."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from repertory.shipped import shipped
from repertory.source.yaml.dumping import dump_yaml

EDITOR_SCHEMAS = ".vscode/schema"
"""A registry's own copy of the schema. Editors find it on any computer, even before publication."""
PINS = ".github/requirements.txt"
PYTHON_VERSION = ".github/.python-version"
_SCAFFOLD = Path(__file__).resolve().parent / "files"


def registry_files(values: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Dot files are stored as `dot-...`, so that git and packaging tools neither apply nor skip them."""
    from repertory.scaffold.pins import pinned_dependencies, python_version  # `new` does not need these.

    folder = _SCAFFOLD / "registry"
    for path in sorted(filter(Path.is_file, folder.rglob("*"))):
        file = path.relative_to(folder).as_posix().replace("dot-", ".")
        pins = "".join(f"{pin}\n" for pin in pinned_dependencies()) if file == PINS else ""
        yield file, _fill_in(path, values) + pins
    yield PYTHON_VERSION, f"{python_version()}\n"
    for path in sorted(shipped("schema").glob("*.json")):
        yield f"{EDITOR_SCHEMAS}/{path.name}", path.read_text(encoding="utf-8")


def record_file(kind: str, name: str = "") -> str:
    """`kind` is a class, or `first` for a new registry's example."""
    return _fill_in(_SCAFFOLD / "records" / f"{kind}.yaml", {"name": name})


def write_new(path: Path, text: str) -> bool:
    """Write the file unless it already exists, and return whether it was written."""
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True


def _fill_in(path: Path, values: Mapping[str, str]) -> str:
    text = re.sub(
        r"@(\w+)@", lambda found: _as_yaml_value(values[found[1]]), path.read_text(encoding="utf-8")
    )
    return text.replace(": \n", ': ""\n' if path.parent.name == "workflows" else ":\n")


def _as_yaml_value(value: str) -> str:
    return value and dump_yaml({"v": " ".join(value.splitlines())}).removeprefix("v: ").removesuffix("\n")
