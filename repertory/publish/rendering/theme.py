"""The files under templates/: the built-in ones, and a registry's own files that override them."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from repertory.model.finding import InputError
from repertory.shipped import shipped
from repertory.source.yaml.decoding import Unreadable, decode, symbolic_link

TEMPLATES = "templates"
MAX_ASSET_BYTES = 20_000_000


class Theme:
    """File names are relative to templates/, with forward slashes."""

    def __init__(self, root: Path):
        folder = root / TEMPLATES
        is_built_in = not folder.is_symlink() and folder.resolve() == shipped("templates")
        self.own = {} if is_built_in else dict(_files_in(folder))
        self.files = {**built_in_files(), **self.own}

    def names(self, folder: str) -> list[str]:
        return sorted(name for name in self.files if name.startswith(folder))

    def content(self, name: str) -> bytes:
        try:
            with self.files[name].open("rb") as file:
                content = file.read(MAX_ASSET_BYTES + 1)
        except OSError as error:
            raise InputError(f"{TEMPLATES}/{name}: this file cannot be read: {error.strerror}") from None
        if len(content) > MAX_ASSET_BYTES:
            raise InputError(f"{TEMPLATES}/{name}: this file is larger than {MAX_ASSET_BYTES:,} bytes")
        return content

    def text(self, name: str) -> str:
        try:
            return decode(self.content(name))
        except Unreadable as fault:
            raise unusable(name, fault) from None


@cache
def built_in_files() -> dict[str, Path]:
    folder = shipped("templates")
    return {path.relative_to(folder).as_posix(): path for path in folder.rglob("[!.]*") if path.is_file()}


def unusable(name: str, fault: Unreadable) -> InputError:
    finding = fault.finding(f"{TEMPLATES}/{name}".rstrip("/"))
    return InputError(f"{finding.file}:{finding.line}: {finding.message}. {finding.fix}")


def _files_in(folder: Path, below: str = "") -> Iterator[tuple[str, Path]]:
    if folder.is_symlink():
        raise unusable(below, symbolic_link())
    if folder.is_file():
        yield below, folder
    elif folder.is_dir():
        for path in sorted(folder.iterdir()):
            if not path.name.startswith("."):
                yield from _files_in(path, f"{below}/{path.name}".lstrip("/"))
